//! The one rule that finds the edges among the columns of a table, the keys of a record or a data frame.

mod choice;
mod field;
mod rule;
#[cfg(test)]
mod tests;
mod words;

pub use choice::{Basis, Choice};
pub use field::{Field, Holds};
pub use rule::choose;
pub(crate) use rule::{is_header, position};
pub use words::named_ends;
pub(crate) use words::{
    column_words, is_column_word, is_id, is_row_number, is_source_line, named_weight, source_line,
};
