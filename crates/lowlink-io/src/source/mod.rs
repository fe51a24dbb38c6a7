//! Where bytes come from, and how they become UTF-8: read, decompress, decode.

mod compression;
mod decoder;
mod encoding;
mod input;
mod lookahead;
mod read_ahead;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::{Path, PathBuf};

pub(crate) use compression::is_workbook;
pub(crate) use input::Input;

use crate::{Error, Progress, ReadOptions};

/// A file, a folder of Parquet files, standard input or bytes in memory, with the name that diagnostics
/// give it.
///
/// It may be compressed by gzip, zstd, xz or bzip2, and its text may be UTF-8, UTF-16 or in a legacy code
/// page. The content tells which.
pub struct Source {
    name: String,
    reader: Box<dyn Read + Send>,
    size: Option<u64>,
    kind: Kind,
}

enum Kind {
    Stream,
    /// A second handle, for a format that is not read from left to right.
    RegularFile(File),
    Folder(PathBuf),
}

impl Source {
    /// Opens a file, or a folder whose Parquet files are the parts of one graph.
    ///
    /// # Errors
    ///
    /// If it cannot be opened.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let (path, name) = (path.as_ref(), path.as_ref().display().to_string());
        let file = File::open(path).map_err(|error| explain(error).in_file(&name))?;
        let (size, kind) = match file.metadata() {
            Ok(about) if about.is_file() => {
                (Some(about.len()), file.try_clone().map_or(Kind::Stream, Kind::RegularFile))
            }
            Ok(about) if about.is_dir() => (None, Kind::Folder(path.to_owned())),
            _ => (None, Kind::Stream),
        };
        Ok(Self { name, reader: Box::new(file), size, kind })
    }

    /// Standard input.
    pub fn stdin() -> Self {
        Self::from_reader("<stdin>", io::stdin())
    }

    /// Any stream of bytes. The extension of `name` helps detection.
    pub fn from_reader(name: impl Into<String>, reader: impl Read + Send + 'static) -> Self {
        Self { name: name.into(), reader: Box::new(reader), size: None, kind: Kind::Stream }
    }

    /// Bytes in memory. The extension of `name` helps detection.
    pub fn from_bytes(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        Self { size: Some(bytes.len() as u64), ..Self::from_reader(name, Cursor::new(bytes)) }
    }

    /// The name that diagnostics give it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// All its bytes as they are stored, for a caller that must read a pipe twice.
    #[doc(hidden)]
    pub fn into_bytes(mut self) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::new();
        self.reader.read_to_end(&mut bytes).map_err(|error| explain(error).in_file(&self.name))?;
        Ok(bytes)
    }

    pub(crate) fn folder(&self) -> Option<&Path> {
        if let Kind::Folder(path) = &self.kind { Some(path) } else { None }
    }

    /// Reads the head, and with it settles the compression and the encoding.
    pub(crate) fn start(self, options: &ReadOptions) -> Result<Input, Error> {
        let Self { name, reader, size, kind } = self;
        let file = if let Kind::RegularFile(file) = kind { Some(file) } else { None };
        Input::start(
            &name,
            Stored { reader, size, done: 0, progress: options.progress.clone() },
            size,
            file,
            options,
        )
    }
}

impl std::fmt::Debug for Source {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Source").field("name", &self.name).finish_non_exhaustive()
    }
}

/// The bytes as they are stored, which is what progress counts.
struct Stored {
    reader: Box<dyn Read + Send>,
    size: Option<u64>,
    done: u64,
    progress: Option<Progress>,
}

impl Read for Stored {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = loop {
            match self.reader.read(buffer) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                outcome => break outcome.map_err(explain)?,
            }
        };
        self.done += count as u64;
        if let Some(progress) = &self.progress {
            progress.report(self.done, self.size);
        }
        Ok(count)
    }
}

fn explain(error: io::Error) -> Error {
    let advice = match error.kind() {
        ErrorKind::NotFound => "check the spelling of the path",
        ErrorKind::PermissionDenied => "check who may read the file and its folders",
        ErrorKind::IsADirectory => {
            "name a file in this folder; only Parquet files are read as the parts of one graph"
        }
        _ => return error.into(),
    };
    Error::from(error).with_advice(advice)
}
