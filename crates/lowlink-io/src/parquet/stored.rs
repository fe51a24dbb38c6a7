//! The bytes of a Parquet file, which are read from any position.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex};

use bytes::Bytes;
use parquet::errors::{ParquetError, Result as ParquetResult};
use parquet::file::reader::{ChunkReader, Length};

use crate::ordered::lock;

/// Enough for most page headers.
const HEADER_BYTES: usize = 512;

#[derive(Clone)]
pub(super) enum Stored {
    /// With its size.
    File(Arc<Mutex<File>>, u64),
    /// What came through a pipe or a decompressor.
    Memory(Bytes),
}

impl Stored {
    pub(super) fn from_file(file: File) -> io::Result<Self> {
        let size = file.metadata()?.len();
        Ok(Self::File(Arc::new(Mutex::new(file)), size))
    }
}

impl Length for Stored {
    fn len(&self) -> u64 {
        match self {
            Self::File(_, size) => *size,
            Self::Memory(bytes) => bytes.len() as u64,
        }
    }
}

impl ChunkReader for Stored {
    type T = BufReader<Tail>;

    fn get_read(&self, start: u64) -> ParquetResult<Self::T> {
        Ok(BufReader::with_capacity(HEADER_BYTES, Tail { stored: self.clone(), position: start }))
    }

    fn get_bytes(&self, start: u64, length: usize) -> ParquetResult<Bytes> {
        let cut_short = || ParquetError::EOF("its data reaches past its end".into());
        if start.saturating_add(length as u64) > self.len() {
            return Err(cut_short());
        }
        match self {
            Self::Memory(bytes) => Ok(bytes.slice(start as usize..start as usize + length)),
            Self::File(file, _) => {
                let (mut bytes, mut file) = (Vec::with_capacity(length), lock(file));
                file.seek(SeekFrom::Start(start))?;
                let count = (&*file).take(length as u64).read_to_end(&mut bytes)?;
                if count == length { Ok(bytes.into()) } else { Err(cut_short()) }
            }
        }
    }
}

/// The bytes from a position on.
pub(super) struct Tail {
    stored: Stored,
    position: u64,
}

impl Read for Tail {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = match &self.stored {
            _ if self.position >= self.stored.len() => 0,
            Stored::Memory(bytes) => (&bytes[self.position as usize..]).read(buffer)?,
            Stored::File(file, _) => {
                let mut file = lock(file);
                file.seek(SeekFrom::Start(self.position))?;
                file.read(buffer)?
            }
        };
        self.position += count as u64;
        Ok(count)
    }
}
