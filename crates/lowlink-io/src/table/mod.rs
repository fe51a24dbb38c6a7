//! Edge lists, CSV, adjacency matrices, SIF and tsort's pairs.
//!
//! A table is read in three steps: [`recognise`] judges its shape from the first rows, [`parse`] turns every
//! row into edges, and [`check`] asks whether the graph that came out accounts for the file.

mod check;
mod layout;
mod marks;
mod parse;
mod read;
mod recognise;
pub(crate) mod row;
mod sample;
pub(crate) mod share;
#[cfg(test)]
mod tests;

pub(crate) use layout::OWN_EDGES_MARK;
pub(crate) use parse::tsort;
pub(crate) use read::read;
