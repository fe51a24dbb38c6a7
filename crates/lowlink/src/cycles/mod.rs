//! Cycles as evidence, and the edges to cut to be rid of them.
//!
//! ```
//! use lowlink::{Graph, Vertex, cycles};
//!
//! // Two cycles share the edge 3 → 0.
//! let graph = Graph::from_edges(5, [(0, 1), (0, 2), (1, 3), (2, 3), (3, 0), (3, 4)])?;
//! let found = cycles::find(&graph);
//! let component = found.get(0).unwrap();
//! assert_eq!(component.members(), [0, 1, 2, 3].map(Vertex::new));
//! assert_eq!(component.cycle_vertices(), [0, 1, 3].map(Vertex::new));
//!
//! let cut = cycles::cut(&graph);
//! let &[edge] = cut.edges() else { panic!("one edge is enough") };
//! assert_eq!((graph.source(edge).get(), graph.target(edge).get()), (3, 0));
//! # Ok::<(), lowlink::GraphError>(())
//! ```
//!
//! Ties go by vertex number, so no answer here depends on the order in which the edges were given,
//! except that a cycle uses the first of several parallel edges.

pub(crate) mod cut;
mod cycle;
mod find;
mod list;
pub(crate) mod membership;
pub(crate) mod search;
#[cfg(test)]
pub(crate) mod tests;

pub use cut::{
    Amount, ComponentCut, ComponentVertexCut, Cut, CutError, CutOptions, CutWeight, Proof, RankedEdge,
    VertexCut, cut, cut_vertices, cut_weighted, cut_weighted_with, cut_with,
};
pub use cycle::{Cycle, through_edge};
pub use find::{Cycles, CyclicComponent, find};
pub use list::{SimpleCycles, simple_cycles};
