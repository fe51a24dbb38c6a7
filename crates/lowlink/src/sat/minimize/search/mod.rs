//! The cheapest owners to give up so that no core is left, by the search for a hitting set.
//!
//! A core is a clause whose literals each lead to a contradiction. Every core has a clause that the best
//! model so far breaks, so the searches for cores start from those.

mod anneal;
mod best;
mod growth;
mod oracle;
mod rows;
mod short;
mod tree;

pub(super) use best::Best;
pub(super) use oracle::CoreOracle;
