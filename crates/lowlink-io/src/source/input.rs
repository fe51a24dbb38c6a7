//! The text that the readers of every format are given.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read};
use std::path::Path;

use super::compression::{Compression, unpack};
use super::decoder::Decoder;
use super::lookahead::Lookahead;
use crate::{Error, ReadOptions, Warning};

/// [`Input::head`] is at least this long, unless the input is shorter.
const HEAD_BYTES: usize = 64 << 10;

/// A started [`Source`](super::Source). Reading gives its text from the first byte, head included, without
/// a byte-order mark. A read may end inside a character, but the stream as a whole is valid UTF-8: it gives
/// the good bytes before a fault, then an [`Error`] inside an [`io::Error`].
pub(crate) struct Input {
    head: Cursor<Vec<u8>>,
    /// The buffer serves small reads, which the decoder cannot. Large ones pass it by.
    rest: BufReader<Decoder>,
    /// Given again on every later read, so that a fault can never pass for the end.
    fault: Option<Error>,
    extension: Option<String>,
    stored_size: Option<u64>,
    is_compressed: bool,
    #[cfg_attr(not(feature = "parquet"), expect(dead_code))]
    file: Option<File>,
}

impl Input {
    pub(super) fn start(
        name: &str,
        stored: impl Read + Send + 'static,
        stored_size: Option<u64>,
        file: Option<File>,
        options: &ReadOptions,
    ) -> Result<Self, Error> {
        let (extension, named_compression) = extensions(name);
        let (bytes, is_compressed) = unpack(Lookahead::new(stored), named_compression)?;
        let mut rest = BufReader::new(Decoder::new(bytes, options)?);
        let mut head = Vec::with_capacity(HEAD_BYTES);
        if let Err(error) = rest.by_ref().take(HEAD_BYTES as u64).read_to_end(&mut head) {
            return Err(place_after(error.into(), &head));
        }
        Ok(Self { head: Cursor::new(head), rest, fault: None, extension, stored_size, is_compressed, file })
    }

    /// The first bytes of the text, which may end inside a character; of a binary format, the raw ones.
    pub(crate) fn head(&self) -> &[u8] {
        self.head.get_ref()
    }

    /// In lower case, without the dot, and without the suffix of a compression.
    pub(crate) fn extension(&self) -> Option<&str> {
        self.extension.as_deref()
    }

    pub(crate) fn is_compressed(&self) -> bool {
        self.is_compressed
    }

    /// Whether the text so far is the stored bytes themselves, but for a byte-order mark.
    pub(crate) fn is_plain(&self) -> bool {
        !self.is_compressed && self.rest.get_ref().is_verbatim()
    }

    /// About how many bytes of text there are, if that is known.
    pub(crate) fn size_hint(&self) -> Option<u64> {
        self.stored_size.filter(|_| self.is_plain())
    }

    /// The regular file that holds the bytes uncompressed, if there is one. In place of reading.
    #[cfg(feature = "parquet")]
    pub(crate) fn take_file(&mut self) -> Option<File> {
        self.file.take().filter(|_| !self.is_compressed)
    }

    /// All the bytes, decompressed but not decoded. For binary formats, in place of reading.
    pub(crate) fn raw_bytes(&mut self) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::with_capacity(self.stored_size.map_or(0, |size| size as usize));
        self.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// The name of the encoding of the text so far; `None` for a binary format.
    pub(crate) fn encoding(&self) -> Option<&'static str> {
        self.rest.get_ref().encoding.map(|encoding| encoding.name())
    }

    /// What decoding had to guess. Called when reading is over.
    pub(crate) fn take_warnings(&mut self) -> Vec<Warning> {
        self.rest.get_mut().warning.take().into_iter().collect()
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match (self.head.read(buffer)?, &self.fault) {
            (0, Some(fault)) => Err(fault.clone().into()),
            (0, None) => {
                self.rest.read(buffer).map_err(|error| self.fault.insert(error.into()).clone().into())
            }
            (count, _) => Ok(count),
        }
    }
}

/// The extension of the content, and the compression whose extension follows it.
fn extensions(name: &str) -> (Option<String>, Option<Compression>) {
    let extension = |path: &Path| path.extension().map(|text| text.to_string_lossy().to_lowercase());
    let last = extension(Path::new(name));
    match last.as_deref().and_then(Compression::from_extension) {
        Some(compression) => (extension(&Path::new(name).with_extension("")), Some(compression)),
        None => (last, None),
    }
}

/// Places a fault at the end of the good text before it.
fn place_after(error: Error, good: &[u8]) -> Error {
    let ends_line = |&at: &usize| good[at] == b'\n' || good.get(at + 1) != Some(&b'\n');
    let line_ends = memchr::memchr2_iter(b'\n', b'\r', good).filter(ends_line);
    let (line, start) = line_ends.fold((1, 0), |(line, _), at| (line + 1, at + 1));
    error.at_line(line).quoting([&good[start..], "\u{fffd}".as_bytes()].concat(), good.len() - start)
}
