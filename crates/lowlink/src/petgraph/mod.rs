//! Answers for a [petgraph](https://docs.rs/petgraph) graph, in its own nodes and edges. Needs the `petgraph` feature.
//!
//! [`components`] takes one call. A [`Bridge`] converts a directed graph once, for every other question.
//!
//! ```
//! use lowlink::petgraph::Bridge;
//! use petgraph::graph::DiGraph;
//!
//! // Two cycles share the edge 3 → 0.
//! let mut graph = DiGraph::<(), ()>::from_edges([(0, 1), (0, 2), (1, 3), (2, 3), (3, 0)]);
//! let bridge = Bridge::new(&graph)?;
//! assert_eq!(bridge.topological_order().unwrap_err().nodes().len(), 3);
//!
//! let cut = bridge.cut();
//! let &[edge] = cut.edges() else { panic!("one edge is enough") };
//! assert!(cut.evidence().is_exact());
//! graph.remove_edge(edge);
//! assert!(Bridge::new(&graph)?.cycles().is_empty());
//! # Ok::<(), lowlink::GraphError>(())
//! ```

mod answers;
mod bridge;
mod components;
mod numbering;

pub use answers::{EdgeCut, NodeCycle};
pub use bridge::Bridge;
pub use components::{NodeComponents, components};
