//! The cycles of a piece as sets of links, for the search in `hitting`.

mod adjacency;
mod oracle;
mod short;
mod uncut;

pub(super) use oracle::CycleOracle;
