//! How a file was read.

use crate::columns::{Choice, Field};

/// The choices that a reader made, for showing to people.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reading {
    /// The name of the text's encoding; `None` for a binary format.
    pub encoding: Option<&'static str>,
    /// What separates the cells of a table, such as `comma`.
    pub separator: Option<&'static str>,
    /// The line of a table's header.
    pub header_line: Option<u64>,
    /// The columns or keys, and which of them were used. Without a header their names are empty.
    pub columns: Option<(Vec<Field>, Choice)>,
}
