//! Answers about a formula, in the names and lines of its file.

pub mod answer;
mod model;
pub mod quantified;
pub mod spelling;
