//! Running a slow reader, such as a decompressor, on a thread beside the parser.

use std::io::{self, Cursor, Read};
use std::sync::mpsc::{Receiver, Sender, SyncSender, channel, sync_channel};
use std::{mem, thread};

/// An input shorter than this starts no thread.
const INLINE_BYTES: usize = 1 << 20;
const CHUNK_BYTES: usize = 256 << 10;
const QUEUED_CHUNKS: usize = 16;

/// An empty chunk marks the end.
type Chunk = io::Result<Vec<u8>>;

pub(super) enum ReadAhead<R> {
    Inline { reader: R, done: usize },
    Beside { chunks: Receiver<Chunk>, used: Sender<Vec<u8>>, current: Cursor<Vec<u8>> },
    Ended,
}

impl<R: Read + Send + 'static> ReadAhead<R> {
    pub(super) fn new(reader: R) -> Self {
        Self::Inline { reader, done: 0 }
    }

    fn move_to_thread(&mut self) -> io::Result<()> {
        if let Self::Inline { reader, .. } = mem::replace(self, Self::Ended) {
            let (sender, chunks) = sync_channel(QUEUED_CHUNKS);
            let (used, spare) = channel();
            *self = Self::Beside { chunks, used, current: Cursor::default() };
            // Not in the rayon pool, whose threads may all be waiting for this one.
            thread::Builder::new()
                .spawn(move || send_chunks(reader, &sender, &spare))
                .map_err(|error| io::Error::other(format!("cannot start a thread: {error}")))?;
        }
        Ok(())
    }
}

/// Stops at the end, at an error, or when nobody listens. This thread sets the pace, so it fills `spare`
/// buffers, which it need neither allocate nor clear.
fn send_chunks(mut reader: impl Read, sender: &SyncSender<Chunk>, spare: &Receiver<Vec<u8>>) {
    loop {
        let mut bytes = spare.try_recv().unwrap_or_default();
        bytes.resize(CHUNK_BYTES, 0);
        let chunk = fill(&mut reader, &mut bytes).map(|()| bytes);
        let is_last = !chunk.as_ref().is_ok_and(|bytes| !bytes.is_empty());
        if sender.send(chunk).is_err() || is_last {
            return;
        }
    }
}

/// Shortens `bytes` if the reader ends first.
fn fill(reader: &mut impl Read, bytes: &mut Vec<u8>) -> io::Result<()> {
    let mut len = 0;
    while len < bytes.len() {
        match reader.read(&mut bytes[len..])? {
            0 => bytes.truncate(len),
            count => len += count,
        }
    }
    Ok(())
}

impl<R: Read + Send + 'static> Read for ReadAhead<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            match self {
                Self::Inline { reader, done }
                    if *done < INLINE_BYTES || rayon::current_num_threads() == 1 =>
                {
                    return reader.read(buffer).inspect(|count| *done = done.saturating_add(*count));
                }
                Self::Inline { .. } => self.move_to_thread()?,
                Self::Beside { current, .. } if current.position() < current.get_ref().len() as u64 => {
                    return current.read(buffer);
                }
                Self::Beside { chunks, used, current } => {
                    match chunks.recv().map_err(|_| io::Error::other("decompression stopped early"))?? {
                        bytes if bytes.is_empty() => *self = Self::Ended,
                        bytes => drop(used.send(mem::replace(current, Cursor::new(bytes)).into_inner())),
                    }
                }
                Self::Ended => return Ok(0),
            }
        }
    }
}
