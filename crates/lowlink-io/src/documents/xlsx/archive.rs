//! The files of a zip archive. Workbooks need no more than this: stored or deflated, and under 4 GiB.

use std::io::Read;

use hashbrown::HashMap;

use crate::diagnostic::{DiagnosticKind, Error};

pub(super) struct Archive<'a> {
    bytes: &'a [u8],
    /// Each name in lower case, with its entry of the central directory.
    entries: HashMap<String, &'a [u8]>,
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("this is no sound xlsx workbook: {cause}"))
        .with_advice("fetch it again, or save the sheet as CSV")
}

/// Takes `bytes` from what a workbook may unpack to.
pub(super) fn spend(budget: &mut usize, bytes: usize) -> Result<(), Error> {
    *budget = budget.checked_sub(bytes).ok_or_else(|| {
        Error::new("the workbook unpacks to more than the limit for its size")
            .with_kind(DiagnosticKind::Limit)
            .with_advice("save the sheet as CSV")
    })?;
    Ok(())
}

/// The little-endian number of `width` bytes at `at`.
fn number(bytes: &[u8], at: usize, width: usize) -> Option<usize> {
    Some(bytes.get(at..)?.get(..width)?.iter().rfold(0, |number, &byte| number << 8 | usize::from(byte)))
}

impl<'a> Archive<'a> {
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let entries = || {
            let end = &bytes[memchr::memmem::rfind(bytes, b"PK\x05\x06")?..];
            let mut rest = bytes.get(number(end, 16, 4)?..)?;
            let mut entries = HashMap::new();
            for _ in 0..number(end, 10, 2)? {
                let name = rest.strip_prefix(b"PK\x01\x02")?.get(42..42 + number(rest, 28, 2)?)?;
                entries.insert(String::from_utf8_lossy(name).to_lowercase().replace('\\', "/"), rest);
                rest = rest.get(46 + name.len() + number(rest, 30, 2)? + number(rest, 32, 2)?..)?;
            }
            Some(entries)
        };
        Ok(Self {
            bytes,
            entries: entries().ok_or_else(|| damaged("it is cut short, or its list of files is damaged"))?,
        })
    }

    /// The text of a file, which is checked against its checksum.
    pub(super) fn text(&self, name: &str, budget: &mut usize) -> Result<String, Error> {
        let entry = self
            .entries
            .get(&name.to_lowercase())
            .ok_or_else(|| damaged(format!("it has no `{name:.60}`")))?;
        let size = number(entry, 24, 4).unwrap_or_default();
        spend(budget, size)?;
        let unpacked = || {
            let header = self.bytes.get(number(entry, 42, 4)?..)?;
            let packed = header.get(30 + number(header, 26, 2)? + number(header, 28, 2)?..)?;
            let mut bytes = Vec::new();
            match number(entry, 10, 2)? {
                0 => bytes.extend(packed.get(..size)?),
                8 => drop(
                    flate2::bufread::DeflateDecoder::new(packed)
                        .take(size as u64)
                        .read_to_end(&mut bytes)
                        .ok()?,
                ),
                _ => return None,
            }
            let mut checksum = flate2::Crc::new();
            checksum.update(&bytes);
            String::from_utf8(bytes).ok().filter(|_| Some(checksum.sum() as usize) == number(entry, 16, 4))
        };
        unpacked().ok_or_else(|| damaged(format!("`{name:.60}` cannot be unpacked")))
    }
}
