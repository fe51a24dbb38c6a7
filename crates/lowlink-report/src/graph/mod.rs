//! Answers about a graph, in the names and lines of its file.

pub mod cycles;
pub mod endless;
pub mod evidence;
pub mod findings;
pub mod grouping;
pub mod inspection;
pub mod listing;
pub mod longest;
pub mod lookup;
pub mod names;
pub mod order;
pub mod paths;
pub mod route;
pub mod summary;
pub mod values;
