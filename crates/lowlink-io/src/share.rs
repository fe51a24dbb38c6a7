//! One process's share of an input whose names are integers: an edge list, a Parquet file or a folder of those.

use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::detect::{Wanted, detect};
use crate::diagnostic::DiagnosticKind;
use crate::source::Input;
use crate::{Error, Format, ReadOptions, Source, Warning, parquet, table};

/// The Parquet files that are the parts of a folder. Its bytes are theirs, end to end in this order.
pub fn parts(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    parquet::part_paths(folder)
}

/// Whether a file can be read from the middle: it is neither compressed nor in need of decoding.
pub fn can_split(path: &Path, options: &ReadOptions) -> Result<bool, Error> {
    let (input, format) = start(path, options)?;
    Ok(if format == Format::Parquet { !input.is_compressed() } else { input.is_plain() })
}

/// Gives `each` the source and target of every row, or its one name. `range` needs a folder, or a file that
/// [`can_split`]. Ranges that cover all its bytes once give each row once.
pub fn read(
    path: &Path,
    range: Option<Range<u64>>,
    options: &ReadOptions,
    each: impl FnMut(u64, Option<u64>) + Send,
) -> Result<Vec<Warning>, Error> {
    let (name, options) =
        (path.display().to_string(), &ReadOptions { weights: false, places: false, ..options.clone() });
    let warnings = if path.is_dir() {
        parquet::read_share(path, None, range, options, each)
    } else {
        start(path, options).and_then(|(mut input, format)| match format {
            Format::Parquet => parquet::read_share(path, Some(&mut input), range, options, each),
            _ => table::share::read(path, input, range, options, each),
        })
    };
    let warnings = warnings.map_err(|error| error.in_file(&name))?;
    Ok(warnings.into_iter().map(|warning| warning.in_file(&name)).collect())
}

fn start(path: &Path, options: &ReadOptions) -> Result<(Input, Format), Error> {
    let input = Source::open(path)?.start(&ReadOptions { progress: None, ..options.clone() })?;
    match detect(input.head(), input.extension(), options, Wanted::Graph)? {
        format @ (Format::Edges | Format::Csv | Format::Parquet) => Ok((input, format)),
        format => Err(Error::new(format!(
            "several processes can share only edge lists and Parquet, and this is {format}"
        ))
        .with_kind(DiagnosticKind::Unsupported)
        .with_advice("run on one machine, or write the graph with two integers a line")),
    }
}
