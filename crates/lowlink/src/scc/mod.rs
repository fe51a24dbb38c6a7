//! Strongly connected components: the largest sets of vertices that can all reach each other.
//!
//! ```
//! use lowlink::{Graph, scc};
//!
//! // 2 → 0 ⇄ 1 → 3
//! let graph = Graph::from_edges(4, [(2, 0), (0, 1), (1, 0), (1, 3)])?;
//! let components = scc::components(&graph);
//! assert_eq!(components.labels(), [1, 1, 0, 2]);
//! assert_eq!(components.sizes(), [1, 2, 1]);
//! # Ok::<(), lowlink::GraphError>(())
//! ```

mod auto;
mod chains;
mod components;
mod draft;
mod giant;
mod incremental;
pub(crate) mod kosaraju;
pub(crate) mod probe;
mod search;
pub(crate) mod steps;
pub(crate) mod tarjan;
#[cfg(test)]
mod tests;
mod threaded;
mod trim;
mod weak;

pub use components::{Component, Components};
pub use incremental::IncrementalComponents;
pub use weak::weak_components;

use crate::Graph;

/// How to find the components. All give the same partition in O(V + E) time at worst, though each may
/// number it in a different topological order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Shortcuts that suit the graph, then Tarjan's algorithm on the rest, all on the current rayon pool.
    /// The result does not depend on the number of threads, and a small graph starts none.
    #[default]
    Auto,
    /// Tarjan's one depth-first search, on the calling thread.
    Tarjan,
    /// Kosaraju's two searches, the second on the transpose.
    Kosaraju,
}

/// Finds the components of `graph`, numbered in topological order. O(V + E).
///
/// ```
/// let ring = lowlink::Graph::from_edges(3, [(0, 1), (1, 2), (2, 0)])?;
/// assert_eq!(lowlink::scc::components(&ring).count(), 1);
/// # Ok::<(), lowlink::GraphError>(())
/// ```
#[doc(alias = "strongly_connected_components", alias = "tarjan_scc", alias = "kosaraju_scc")]
pub fn components(graph: &Graph<'_>) -> Components {
    components_with(graph, Algorithm::Auto)
}

/// Finds the components of `graph` by a chosen algorithm. O(V + E).
pub fn components_with(graph: &Graph<'_>, algorithm: Algorithm) -> Components {
    match algorithm {
        Algorithm::Auto => auto::components(graph),
        Algorithm::Tarjan => tarjan::components(graph, steps::Unobserved),
        Algorithm::Kosaraju => kosaraju::components(graph, steps::Unobserved),
    }
}
