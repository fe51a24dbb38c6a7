//! Cyclic components, their cuts, and what a baseline says of them.

pub mod baseline;
mod cut_json;
mod cut_text;
pub mod json;
pub mod list;
pub mod repairs;
pub mod text;

pub use cut_text::verdict;
