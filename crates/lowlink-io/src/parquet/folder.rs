//! The part files of a table that was written as a folder, as Spark, DuckDB, Dask and Arrow do.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use lowlink::internal::checkpoint;

use super::footer::MAGIC;
use crate::diagnostic::DiagnosticKind;
use crate::{Error, Warning, natural_order};

/// What Hive writes in a folder's name for a null.
const NULL_PARTITION: &str = "__HIVE_DEFAULT_PARTITION__";

pub(super) struct PartFile {
    pub(super) path: PathBuf,
    /// The columns that the folders above it name, as `day=7`, with their values.
    pub(super) partitions: Vec<(String, Vec<u8>)>,
}

/// The Parquet files in a folder and below it, in the natural order of their paths, so that nothing depends
/// on the order in which the system lists them. The warning is about other files.
pub(super) fn part_files(folder: &Path) -> Result<(Vec<PartFile>, Option<Warning>), Error> {
    let (mut parts, mut others, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    let mut pending = vec![PartFile { path: folder.to_owned(), partitions: Vec::new() }];
    while let Some(entry) = pending.pop() {
        checkpoint();
        let name = entry.path.display().to_string();
        let visit = || -> Result<(), Error> {
            let about = fs::metadata(&entry.path)?;
            if about.is_dir() {
                // Links may lead to a folder twice, or round in a loop.
                if seen.insert(fs::canonicalize(&entry.path)?) {
                    pending.extend(children(&entry)?.into_iter().rev());
                }
            } else if about.is_file() && is_parquet(&entry.path)? {
                parts.push(entry);
            } else {
                others.push(entry.path);
            }
            Ok(())
        };
        visit().map_err(|error| error.in_file(&name))?;
    }
    let warning = others.first().map(|first| {
        let more = if others.len() > 1 { format!(", with {} more", others.len() - 1) } else { String::new() };
        Warning::new(format!("this is not a Parquet file, and was left out{more}"))
            .in_file(&first.display().to_string())
            .with_advice("move it out of the folder, or start its name with `_`")
    });
    Ok((parts, warning))
}

/// What a folder holds, in order, without the markers, checksums and summaries that writers add.
fn children(folder: &PartFile) -> Result<Vec<PartFile>, Error> {
    let mut children = Vec::new();
    for entry in fs::read_dir(&folder.path)? {
        let entry = entry?;
        children.push((entry.file_name().to_string_lossy().into_owned(), entry.path()));
    }
    children.sort_by(|a, b| natural_order(&a.0, &b.0).then_with(|| a.1.cmp(&b.1)));
    let mut kept = Vec::new();
    for (name, path) in children {
        refuse_unless_plain(&name, &path)?;
        let partition = name.split_once('=').filter(|_| path.is_dir());
        let is_hidden = name.starts_with('.') || name.starts_with('_') && partition.is_none();
        if !is_hidden && !name.ends_with(".crc") && !name.ends_with("_$folder$") {
            let partition = partition.map(|(column, value)| {
                let value = if value == NULL_PARTITION { Vec::new() } else { unescape(value) };
                (String::from_utf8_lossy(&unescape(column)).into_owned(), value)
            });
            kept.push(PartFile {
                path,
                partitions: folder.partitions.iter().cloned().chain(partition).collect(),
            });
        }
    }
    Ok(kept)
}

/// In some folders the table is more, or less, than the files.
fn refuse_unless_plain(name: &str, path: &Path) -> Result<(), Error> {
    let has = |is_sign: fn(&str) -> bool| {
        let mut entries = fs::read_dir(path).into_iter().flatten().flatten();
        entries.any(|entry| is_sign(&entry.file_name().to_string_lossy()))
    };
    let kind = match name {
        "_temporary" if has(|_| true) && !path.with_file_name("_SUCCESS").exists() => {
            return Err(Error::new(
                "the job that writes this folder has not finished: it holds `_temporary`",
            )
            .with_advice("wait for the job, or run it again"));
        }
        "_delta_log" => "a Delta Lake",
        ".hoodie" => "a Hudi",
        "metadata" if has(|name| name.ends_with(".metadata.json")) => "an Iceberg",
        _ => return Ok(()),
    };
    Err(Error::new(format!("this is {kind} table, whose files may hold rows that were deleted"))
        .with_kind(DiagnosticKind::Unsupported)
        .with_advice("export it as plain Parquet"))
}

/// A file with the extension counts whatever it holds, so that a damaged part is an error.
fn is_parquet(path: &Path) -> Result<bool, Error> {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    if name.split('.').skip(1).any(|extension| matches!(extension, "parquet" | "parq" | "pq")) {
        return Ok(true);
    }
    let mut head = Vec::new();
    File::open(path)?.take(MAGIC.len() as u64).read_to_end(&mut head)?;
    Ok(head == MAGIC)
}

/// Undoes `%2F` and the like.
fn unescape(text: &str) -> Vec<u8> {
    let (mut rest, mut bytes) = (text.as_bytes(), Vec::new());
    while let [first, after @ ..] = rest {
        let digit = |at: usize| char::from(*after.get(at)?).to_digit(16);
        let escaped = digit(0).zip(digit(1)).filter(|_| *first == b'%');
        bytes.push(escaped.map_or(*first, |(high, low)| (high << 4 | low) as u8));
        rest = &after[if escaped.is_some() { 2 } else { 0 }..];
    }
    bytes
}
