//! Finding the columns of the edges among the names of a header.

use crate::columns::{is_header, named_ends, named_weight, position};
use crate::{Error, ReadOptions};

/// Columns by position, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Picked {
    pub(crate) source: usize,
    pub(crate) target: usize,
    pub(crate) weight: Option<usize>,
    /// Whether the names were recognised, which shows that they are a header.
    pub(crate) by_name: bool,
}

/// The columns that the options ask for, or else those with the usual names, if there are such.
pub(crate) fn find_columns(
    names: &[impl AsRef<str>],
    options: &ReadOptions,
) -> Result<Option<Picked>, Error> {
    let asked = options.columns.as_ref();
    let ends = match (asked, named_ends(names)) {
        (Some(asked), _) => [position(&asked.source, names)?, position(&asked.target, names)?],
        (None, Some(named)) if named.are_usual => named.ends,
        (None, _) => return Ok(None),
    };
    let weight = match asked.and_then(|asked| asked.weight.as_ref()) {
        Some(column) => Some(position(column, names)?),
        None => named_weight(names, ends),
    };
    Ok(Some(Picked { source: ends[0], target: ends[1], weight, by_name: is_header(names, asked) }))
}
