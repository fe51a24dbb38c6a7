//! Cutting a stream into blocks, so that it is never whole in memory and several threads can parse it.

mod block;
mod pipeline;
#[cfg(test)]
pub(crate) mod testing;

use std::io::{self, Cursor, Read};

pub(crate) use block::{Block, PADDING, Placeable};
use memchr::{memrchr, memrchr2};

use crate::Error;
use crate::diagnostic::DiagnosticKind;

/// With what is parsed from it, a block stays in a core's own cache.
const BLOCK_BYTES: usize = 256 << 10;

/// The longest row of a table, or word of any other text.
pub(crate) const MAX_LINE_BYTES: usize = 16 << 20;

/// A stream that is handed out in blocks of whole lines.
pub(crate) struct Blocks<'a> {
    input: &'a mut (dyn Read + Send),
    /// What `peek` has read.
    ahead: Cursor<Vec<u8>>,
    /// The unfinished line after the last block.
    carry: Vec<u8>,
    block_bytes: usize,
    cuts_lines: bool,
    size_hint: Option<u64>,
    /// The line on which the next block to be merged starts.
    line: u64,
    lead: usize,
    input_ended: bool,
    finished: bool,
    /// Reported after the blocks before it are merged, so that the first fault in the file wins.
    failure: Option<Error>,
}

impl<'a> Blocks<'a> {
    pub(crate) fn new(input: &'a mut (dyn Read + Send), size_hint: Option<u64>) -> Self {
        Self {
            input,
            ahead: Cursor::default(),
            carry: Vec::new(),
            block_bytes: BLOCK_BYTES,
            cuts_lines: false,
            size_hint,
            line: 1,
            lead: 0,
            input_ended: false,
            finished: false,
            failure: None,
        }
    }

    #[cfg(test)]
    pub(crate) fn with_block_bytes(self, block_bytes: usize) -> Self {
        Self { block_bytes, ..self }
    }

    /// Lets a line that is longer than a block be cut between two words.
    pub(crate) fn cutting_lines(self) -> Self {
        Self { cuts_lines: true, ..self }
    }

    /// For sizing the array that the blocks are parsed into.
    pub(crate) fn forecast(&self) -> Forecast {
        Forecast { total_bytes: self.size_hint.unwrap_or(0), seen_bytes: 0 }
    }

    /// The whole lines among the first `bytes` or more, and whether they are all. Only before `parse`.
    pub(crate) fn peek(&mut self, bytes: usize) -> Result<(&[u8], bool), Error> {
        let ahead = self.ahead.get_mut();
        if !self.input_ended && ahead.len() < bytes {
            let wanted = bytes - ahead.len();
            match self.input.take(wanted as u64).read_to_end(ahead) {
                Ok(count) => self.input_ended = count < wanted,
                Err(error) => return Err(placed_after(error.into(), ahead, self.line)),
            }
        }
        let end = if self.input_ended { ahead.len() } else { after_last_line(ahead).unwrap_or(0) };
        Ok((&ahead[..end], self.input_ended))
    }

    /// Leaves out the first `bytes` of what was peeked at, which are whole lines. Only once.
    pub(crate) fn skip(&mut self, bytes: usize) {
        self.line = Block::new(&self.ahead.get_ref()[..bytes], self.line).next_line();
        self.ahead.set_position(bytes as u64);
    }

    /// Puts the next piece into `block`. False at the end, and after a failure.
    fn fill(&mut self, block: &mut Block) -> bool {
        if self.finished {
            return false;
        }
        let mut len = self.carry.len();
        let mut wanted = len + self.block_bytes;
        block.room(wanted)[..len].copy_from_slice(&self.carry);
        let cut = loop {
            let room = block.room(wanted);
            if let Err(error) = self.read_into(room, &mut len) {
                return self.fail(error.into(), &room[..len]);
            }
            if len < wanted {
                self.finished = true;
                break len;
            }
            let after_word = || memrchr2(b' ', b'\t', room).filter(|_| self.cuts_lines).map(|at| at + 1);
            if let Some(cut) = after_last_line(room).or_else(after_word) {
                break cut;
            }
            if len > MAX_LINE_BYTES {
                let what = if self.cuts_lines { "word" } else { "line" };
                let error = Error::new(format!("a {what} is longer than {} MiB", MAX_LINE_BYTES >> 20))
                    .with_kind(DiagnosticKind::Limit);
                return self.fail(error.with_advice("check that this is a text file, and its format"), b"");
            }
            wanted = (2 * wanted).min(MAX_LINE_BYTES + 2);
        };
        self.carry.clear();
        self.carry.extend_from_slice(&block.room(len)[cut..]);
        block.end_at(cut);
        block.lead = self.lead;
        self.lead = if block.ends_line() { 0 } else { self.lead + cut };
        cut > 0
    }

    /// Fills `room` from `len` on, unless the input ends: where blocks end must not depend on timing.
    fn read_into(&mut self, room: &mut [u8], len: &mut usize) -> io::Result<()> {
        *len += self.ahead.read(&mut room[*len..])?;
        while *len < room.len() && !self.input_ended {
            match self.input.read(&mut room[*len..]) {
                Ok(0) => self.input_ended = true,
                Ok(count) => *len += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn fail(&mut self, error: Error, unparsed: &[u8]) -> bool {
        (self.failure, self.carry, self.finished) = (Some(error), unparsed.to_vec(), true);
        false
    }
}

/// Where the last line that is sure to be whole ends. A final CR may yet be followed by its LF.
fn after_last_line(text: &[u8]) -> Option<usize> {
    let end = memrchr(b'\n', text).or_else(|| memrchr(b'\r', &text[..text.len().saturating_sub(1)]));
    end.map(|at| at + 1)
}

/// Places a fault of the stream after the last `good` bytes, which start on `line`.
fn placed_after(error: Error, good: &[u8], line: u64) -> Error {
    if error.line().is_some() || error.io_kind().is_some() {
        return error;
    }
    error.at_line(Block::new(good, line).next_line())
}

/// Guesses how long an array will get from how much of the input has gone into it, so that it is seldom
/// moved. The guess only reserves addresses: memory is spent as the array fills.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Forecast {
    total_bytes: u64,
    seen_bytes: u64,
}

impl Forecast {
    /// Takes note of `block`, and gives what turns the length of an array after it into a guess at the last.
    pub(crate) fn after(&mut self, block: &Block) -> impl Fn(usize) -> usize + use<> {
        self.seen_bytes += block.text().len() as u64;
        let factor = (1.05 * self.total_bytes as f64 / self.seen_bytes.max(1) as f64).max(1.5);
        move |len| (len as f64 * factor) as usize
    }

    /// Makes room in `items` for the `count` that were parsed from `block`.
    pub(crate) fn reserve<T>(&mut self, items: &mut Vec<T>, count: usize, block: &Block) {
        let (needed, guess) = (items.len() + count, self.after(block));
        if needed > items.capacity() {
            if items.try_reserve_exact(guess(needed) - items.len()).is_err() {
                items.reserve_exact(count);
            }
            lowlink::internal::advise_huge_pages(items);
        }
    }
}
