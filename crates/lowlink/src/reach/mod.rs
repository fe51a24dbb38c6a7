//! Reachability: what leads where, by which path, and which edges add nothing to that.
//!
//! ```
//! use lowlink::{Graph, Vertex, reach};
//!
//! let graph = Graph::from_edges(3, [(0, 1), (0, 2), (1, 2)])?;
//! assert_eq!(reach::descendants(&graph, [Vertex::new(0)]), [1, 2].map(Vertex::new));
//! assert_eq!(reach::transitive_reduction(&graph).graph(), &Graph::from_edges(3, [(0, 1), (1, 2)])?);
//! # Ok::<(), lowlink::GraphError>(())
//! ```

mod index;
mod reduction;
pub(crate) mod relatives;
pub(crate) mod route;
mod search;
mod sweep;
#[cfg(test)]
mod tests;

pub use index::Index;
pub use reduction::transitive_reduction;
pub use route::{Route, route};
pub use search::{ancestors, descendants};
