//! Orders and walks that follow from the components, and [`Dag`], which keeps an order as edges come and go.
//!
//! ```
//! use lowlink::{Graph, Vertex, dag};
//!
//! let steps = Graph::from_edges(3, [(2, 0), (0, 1)])?;
//! assert_eq!(dag::topological_order(&steps).unwrap(), [2, 0, 1].map(Vertex::new));
//!
//! let stuck = Graph::from_edges(3, [(0, 1), (1, 2), (2, 1)])?;
//! let error = dag::topological_order(&stuck).unwrap_err();
//! assert_eq!(error.cycle().vertices(), [1, 2].map(Vertex::new));
//! # Ok::<(), lowlink::GraphError>(())
//! ```

mod count;
mod dynamic;
mod endless;
mod error;
mod order;
#[cfg(test)]
mod tests;
mod tsort;

pub use count::{PathCount, count_paths};
pub use dynamic::Dag;
pub use endless::{Endless, EndlessWalk, endless};
pub use error::{CycleError, WouldCycle};
pub use order::{component_layers, component_order, layers, smallest_order, topological_order};
pub use tsort::{Tsort, tsort};
