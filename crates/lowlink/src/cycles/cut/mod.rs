//! Feedback arc sets and feedback vertex sets.
//!
//! The edges that point backwards in any order of the vertices are a cut, and every cheapest cut arises
//! that way, so the work is to find a good order for each cyclic component. `cutter` and `vertices` make a
//! `network` of it, and `arrange` orders that: `reduce` shrinks it, `order` makes a first order of each
//! piece, and `search` improves and bounds it.

mod amount;
mod answer;
mod arrange;
mod component;
mod cutter;
mod edges;
mod keep;
mod network;
mod options;
mod order;
mod proof;
mod rank;
mod reduce;
mod routes;
mod search;
#[cfg(test)]
mod tests;
mod vertices;
mod weight;

pub use amount::Amount;
pub use answer::{ComponentCut, Cut};
pub use edges::{cut, cut_weighted, cut_weighted_with, cut_with, quick_cut};
pub use options::CutOptions;
pub use proof::Proof;
pub use rank::RankedEdge;
pub use vertices::{ComponentVertexCut, VertexCut, cut_vertices};
pub use weight::{CutError, CutWeight};
