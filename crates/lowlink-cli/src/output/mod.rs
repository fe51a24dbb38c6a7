//! Where answers go: standard output, or a file that is replaced only once it is whole.

mod destination;
mod replacement;
mod side_files;

use std::io::{self, Write};
use std::path::Path;

use destination::Destination;
use lowlink_report::printer::Printer;

pub(crate) use self::side_files::create_side_files;
use crate::Result;
use crate::text::{self, Palette};

const BUFFER_BYTES: usize = 64 << 10;

/// A buffered writer. Dropping it without [`finish`](Self::finish) discards the buffer and leaves an
/// old file as it was. Standard output cannot be taken back, so find every error before writing.
pub(crate) struct Output {
    destination: Destination,
    /// For messages.
    name: String,
    buffer: Vec<u8>,
}

impl Output {
    pub fn stdout() -> Self {
        Self { destination: Destination::Stdout, name: "standard output".into(), buffer: Vec::new() }
    }

    /// Fails at once if the file cannot be written, but leaves nothing on disk before the first write,
    /// so it can be called ahead of long work. `-` is standard output.
    pub fn create(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            return Ok(Self::stdout());
        }
        let name = text::safe(&path.to_string_lossy()).into_owned();
        let destination = Destination::choose(path).map_err(|cause| write_error(&name, &cause))?;
        Ok(Self { destination, name, buffer: Vec::new() })
    }

    pub fn is_stdout(&self) -> bool {
        matches!(self.destination, Destination::Stdout)
    }

    /// Writes what is left, and puts a file in its place.
    pub fn finish(mut self) -> Result<()> {
        self.flush()?;
        Ok(self.destination.commit().map_err(|cause| write_error(&self.name, &cause))?)
    }

    /// Empties the buffer, then writes `more`.
    fn send(&mut self, more: &[u8]) -> io::Result<()> {
        let sent = self.destination.write_all(&self.buffer).and_then(|()| self.destination.write_all(more));
        self.buffer.clear();
        sent.map_err(|cause| write_error(&self.name, &cause))
    }
}

impl Printer for Output {
    fn palette(&self) -> Palette {
        if self.is_stdout() { Palette::stdout() } else { Palette::PLAIN }
    }
}

impl Write for Output {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.buffer.len() + bytes.len() > BUFFER_BYTES {
            return self.send(bytes);
        }
        self.buffer.extend_from_slice(bytes);
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.send(&[])
    }
}

fn write_error(name: &str, cause: &io::Error) -> io::Error {
    io::Error::new(cause.kind(), format!("cannot write {name}: {}", cause))
}
