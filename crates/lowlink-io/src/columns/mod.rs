//! The one rule that finds the edges among the columns of a table, the keys of a record or a data frame.

mod choice;
mod field;
mod lists;
mod rule;
#[cfg(test)]
mod tests;
mod words;

pub use choice::{Basis, Choice};
pub use field::{Field, Holds};
pub use lists::{Lists, judge_lists};
pub use rule::choose;
pub(crate) use rule::{is_header, position};
pub(crate) use words::{
    KIND_WORDS, column_words, is_column_word, is_id, is_row_number, is_source_line, named_weight, source_line,
};
pub use words::{named_ends, named_kind};
