//! What stands for the Parquet reader in a build without it.

use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::diagnostic::DiagnosticKind;
use crate::source::Input;
use crate::{Error, GraphFile, ReadOptions, Warning};

fn absent() -> Error {
    Error::new("this build of lowlink does not read parquet")
        .with_kind(DiagnosticKind::Unsupported)
        .with_advice("build it with the feature `parquet`")
}

pub(crate) fn read(_: &mut Input, _: &ReadOptions) -> Result<GraphFile, Error> {
    Err(absent())
}

pub(crate) fn read_folder(_: &Path, _: &ReadOptions) -> Result<Option<GraphFile>, Error> {
    Ok(None)
}

pub(crate) fn part_paths(_: &Path) -> Result<Vec<PathBuf>, Error> {
    Ok(Vec::new())
}

pub(crate) fn read_share(
    _: &Path,
    _: Option<&mut Input>,
    _: Option<Range<u64>>,
    _: &ReadOptions,
    _: impl FnMut(u64, Option<u64>) + Send,
) -> Result<Vec<Warning>, Error> {
    Err(absent())
}

/// Nothing else catches panics.
pub fn panic_is_expected() -> bool {
    false
}
