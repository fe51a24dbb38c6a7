//! Who can see which input, and so who reads what.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::{Path, PathBuf};

use lowlink_io::{Error, ReadOptions, share};

use crate::store::scramble;

/// A fingerprint covers this many blocks, spread from the first byte to the last.
const SAMPLES: u64 = 16;
const SAMPLE_BYTES: u64 = 4096;

/// What a process finds at an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InputSummary {
    pub size: u64,
    pub fingerprint: u64,
    /// Whether it can be read from the middle.
    pub can_split: bool,
}

/// The inputs that a process reads: each whole, or the rows that belong to a range of its bytes.
pub(crate) type Share = Vec<(PathBuf, Option<Range<u64>>)>;

pub(crate) struct Survey(Vec<(PathBuf, Result<InputSummary, Error>)>);

impl Survey {
    pub fn new(inputs: &[PathBuf], options: &ReadOptions) -> Self {
        let summary =
            |path: &Path| look(path, options).map_err(|error| error.in_file(&path.to_string_lossy()));
        Self(inputs.iter().map(|path| (path.clone(), summary(path))).collect())
    }

    pub fn summaries(&self) -> Vec<Option<InputSummary>> {
        self.0.iter().map(|(_, summary)| summary.as_ref().ok().copied()).collect()
    }

    /// The share of process `index`, from the summaries of every process. Largest first, each file goes to
    /// the least loaded process that sees it, unless it is large and can be split among all that do.
    pub fn share(&self, summaries: &[Vec<Option<InputSummary>>], index: usize) -> Result<Share, Error> {
        let mut files = Vec::new();
        for (input, (path, own)) in self.0.iter().enumerate() {
            let summary =
                summaries.iter().find_map(|summaries| summaries[input]).map_or_else(|| own.clone(), Ok)?;
            files.push((input, path, summary));
        }
        files.sort_by_key(|(_, _, summary)| Reverse(summary.size));
        let total: u64 = files.iter().map(|(_, _, summary)| summary.size).sum();
        let small = total / (8 * summaries.len() as u64);

        let mut loads = vec![0; summaries.len()];
        let mut share = Vec::new();
        for (input, path, InputSummary { size, can_split, .. }) in files {
            let readers: Vec<_> =
                (0..summaries.len()).filter(|&reader| summaries[reader][input].is_some()).collect();
            if can_split && size > small {
                let cut = |piece: usize| (u128::from(size) * piece as u128 / readers.len() as u128) as u64;
                for (piece, &reader) in readers.iter().enumerate() {
                    let range = cut(piece)..cut(piece + 1);
                    loads[reader] += range.end - range.start;
                    if reader == index && !range.is_empty() {
                        share.push((path.clone(), Some(range)));
                    }
                }
            } else if let Some(reader) = readers.into_iter().min_by_key(|&reader| loads[reader]) {
                loads[reader] += size;
                if reader == index {
                    share.push((path.clone(), None));
                }
            }
        }
        Ok(share)
    }
}

fn look(path: &Path, options: &ReadOptions) -> Result<InputSummary, Error> {
    // Asked before opening, which would wait on a pipe.
    let metadata = fs::metadata(path)?;
    if metadata.is_file() {
        let (size, can_split) = (metadata.len(), share::can_split(path, options)?);
        return Ok(InputSummary { size, fingerprint: fingerprint(path, size, SAMPLES)?, can_split });
    }
    let parts = if metadata.is_dir() { share::parts(path)? } else { Vec::new() };
    if parts.is_empty() {
        return Err(Error::new(
            "several processes can only share regular files, and folders of Parquet files",
        )
        .with_advice("name the files themselves"));
    }
    let mut summary = InputSummary { size: 0, fingerprint: 0, can_split: true };
    for part in parts {
        let size = fs::metadata(&part)?.len();
        let name = part.strip_prefix(path).unwrap_or(&part).as_os_str().as_encoded_bytes();
        // The last sample holds the footer, which sums a part up.
        let sampled = fingerprint(&part, size, 2).map_err(|error| error.in_file(&part.to_string_lossy()))?;
        summary.fingerprint = mix(mix(summary.fingerprint ^ sampled, name), &size.to_le_bytes());
        summary.size += size;
    }
    Ok(summary)
}

fn fingerprint(path: &Path, size: u64, samples: u64) -> Result<u64, Error> {
    let (mut file, mut block, mut fingerprint) = (File::open(path)?, Vec::new(), 0);
    for sample in 0..samples {
        let start = size.saturating_sub(SAMPLE_BYTES).saturating_mul(sample) / (samples - 1);
        file.seek(SeekFrom::Start(start))?;
        block.clear();
        (&mut file).take(SAMPLE_BYTES).read_to_end(&mut block)?;
        fingerprint = mix(fingerprint, &block);
    }
    Ok(fingerprint)
}

fn mix(hash: u64, bytes: &[u8]) -> u64 {
    bytes.iter().fold(hash, |hash, &byte| scramble(hash + u64::from(byte) + 1) >> 1)
}
