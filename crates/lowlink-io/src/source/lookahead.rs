//! A reader that can look ahead and take bytes back, and otherwise copies nothing.

use std::io::{self, BufRead, Read};

/// How much [`BufRead::fill_buf`] asks for.
const FILL_BYTES: usize = 64 << 10;

/// About what it takes to recognise a format, in lists that are each too small for a check of their own.
const RECOGNISING_BYTES: usize = 1 << 20;

pub(super) struct Lookahead {
    reader: Box<dyn Read + Send>,
    /// `held[next..]` comes before what the reader gives.
    held: Vec<u8>,
    next: usize,
    /// A terminal tells of its end only once.
    ended: bool,
}

impl Lookahead {
    pub(super) fn new(reader: impl Read + Send + 'static) -> Self {
        lowlink::internal::check_room::<u8>(RECOGNISING_BYTES);
        Self { reader: Box::new(reader), held: Vec::new(), next: 0, ended: false }
    }

    /// The next `count` bytes, or fewer at the end, which stay unread.
    pub(super) fn peek(&mut self, count: usize) -> io::Result<&[u8]> {
        let missing = count.saturating_sub(self.held.len() - self.next);
        if missing > 0 && !self.ended {
            self.held.drain(..self.next);
            self.next = 0;
            self.held.reserve(missing);
            self.ended = self.reader.by_ref().take(missing as u64).read_to_end(&mut self.held)? < missing;
        }
        Ok(&self.held[self.next..self.held.len().min(self.next + count)])
    }

    /// Makes `bytes` the next to be read.
    pub(super) fn unread(&mut self, bytes: &[u8]) {
        self.held.splice(..self.next, bytes.iter().copied());
        self.next = 0;
    }
}

impl Read for Lookahead {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.next < self.held.len() || self.ended || buffer.is_empty() {
            let count = (&self.held[self.next..]).read(buffer)?;
            self.next += count;
            return Ok(count);
        }
        let count = self.reader.read(buffer)?;
        self.ended = count == 0;
        Ok(count)
    }
}

impl BufRead for Lookahead {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.next == self.held.len() {
            self.peek(FILL_BYTES)?;
        }
        Ok(&self.held[self.next..])
    }

    fn consume(&mut self, count: usize) {
        self.next += count;
    }
}
