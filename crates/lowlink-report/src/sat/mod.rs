//! Answers about a formula, in the names and lines of its file.

pub mod answer;
mod cheapest;
mod model;
pub mod quantified;
mod repair;
pub mod simplified;
pub mod spelling;
