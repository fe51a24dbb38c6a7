//! Shortest paths, longest paths and negative cycles, for weights of either sign.
//!
//! Weights are a slice indexed by [`Edge`](crate::Edge), as [`Graph::from_weighted_edges`] gives them.
//! They are added exactly, floats too (see [`Weight`]), so every [`Algorithm`] gives the same distances
//! and the same verdict. Where several paths tie or several cycles are negative, each may show another.
//!
//! ```
//! use lowlink::paths::{self, PathError};
//! use lowlink::{Graph, Vertex};
//!
//! let (graph, weights) = Graph::from_weighted_edges(3, [(0, 1, 4), (0, 2, 2), (1, 2, -3)])?;
//! let found = paths::shortest_paths(&graph, &weights, Vertex::new(0))?;
//! assert_eq!(found.distance(Vertex::new(2)), Some(1));
//!
//! let (graph, weights) = Graph::from_weighted_edges(2, [(0, 1, 4), (1, 0, -5)])?;
//! match paths::shortest_paths(&graph, &weights, Vertex::new(0)) {
//!     Err(PathError::NegativeCycle(cycle)) => assert_eq!(cycle.weight(&weights), Some(-1)),
//!     other => panic!("expected a negative cycle, not {other:?}"),
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod answers;
mod auto;
mod dijkstra;
mod disassembly;
mod error;
mod heaviest;
mod length;
mod longest;
mod parents;
mod plan;
mod search;
mod sweeps;
#[cfg(test)]
mod tests;
mod textbook;
mod weight;

pub use answers::{Path, ShortestPaths};
pub use error::PathError;
pub use longest::{longest_path, longest_path_between};
pub use plan::Algorithm;
pub use weight::Weight;

use crate::cycles::Cycle;
use crate::{Graph, Vertex};
use search::Goal;

/// Finds the distance from `source` to everything it reaches. O(V · E) at worst; see [`Algorithm::Auto`].
///
/// The [module](self) has an example.
///
/// # Errors
///
/// [`PathError::NegativeCycle`] if `source` reaches one, and failing that [`PathError::Overflow`] if a
/// distance does not fit `W`. The other variants if the arguments are invalid.
#[doc(alias = "bellman_ford", alias = "spfa", alias = "sssp")]
pub fn shortest_paths<W: Weight>(
    graph: &Graph<'_>,
    weights: &[W],
    source: Vertex,
) -> Result<ShortestPaths<W>, PathError> {
    shortest_paths_with(graph, weights, source, Algorithm::Auto)
}

/// [`shortest_paths`] by a chosen algorithm. O(V · E) at worst.
///
/// # Errors
///
/// As [`shortest_paths`].
pub fn shortest_paths_with<W: Weight>(
    graph: &Graph<'_>,
    weights: &[W],
    source: Vertex,
    algorithm: Algorithm,
) -> Result<ShortestPaths<W>, PathError> {
    let (distances, parents) = W::search(graph, weights, Goal::From(source), algorithm)?;
    Ok(ShortestPaths::new(source, distances, parents))
}

/// Finds a shortest path from `source` to `target`, or `None` if there is no path. O(V · E) at worst; see
/// [`Algorithm::Auto`].
///
/// ```
/// use lowlink::{Graph, Vertex, paths};
///
/// // The negative loop at 3 is no obstacle: no walk from 0 to 2 can use it.
/// let edges = [(0, 1, 0.5), (1, 2, -2.0), (0, 2, 1.0), (1, 3, 1.0), (3, 3, -1.0)];
/// let (graph, weights) = Graph::from_weighted_edges(4, edges)?;
/// let path = paths::shortest_path(&graph, &weights, Vertex::new(0), Vertex::new(2))?.unwrap();
/// assert_eq!(path.weight(), -1.5);
/// assert_eq!(path.vertices(), [0, 1, 2].map(Vertex::new));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// [`PathError::NegativeCycle`] if `source` reaches one that reaches `target`, and failing that
/// [`PathError::Overflow`] if the distance to `target` does not fit `W`. The other variants if the
/// arguments are invalid.
pub fn shortest_path<W: Weight>(
    graph: &Graph<'_>,
    weights: &[W],
    source: Vertex,
    target: Vertex,
) -> Result<Option<Path<W>>, PathError> {
    shortest_path_with(graph, weights, source, target, Algorithm::Auto)
}

/// [`shortest_path`] by a chosen algorithm. O(V · E) at worst.
///
/// # Errors
///
/// As [`shortest_path`].
pub fn shortest_path_with<W: Weight>(
    graph: &Graph<'_>,
    weights: &[W],
    source: Vertex,
    target: Vertex,
    algorithm: Algorithm,
) -> Result<Option<Path<W>>, PathError> {
    let (distance, parents) = W::search(graph, weights, Goal::Between(source, target), algorithm)?;
    Ok(distance.first().map(|&distance| Path::trace(graph, &parents, target, distance)))
}

/// Finds a negative cycle anywhere in `graph`, if it has one, starting at its lowest vertex.
/// O(V · E) at worst, and O(V + E) if no edge on
/// a cycle is negative.
///
/// ```
/// use lowlink::{Edge, Graph, paths};
///
/// let (graph, weights) = Graph::from_weighted_edges(2, [(0, 1, 5), (0, 1, -3), (1, 0, 1)])?;
/// let cycle = paths::negative_cycle(&graph, &weights)?.unwrap();
/// assert_eq!(cycle.edges(), [1, 2].map(Edge::new));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Only if the weights are invalid: [`PathError::WeightCount`] or [`PathError::NotFinite`].
#[doc(alias = "find_negative_cycle", alias = "arbitrage")]
pub fn negative_cycle<W: Weight>(graph: &Graph<'_>, weights: &[W]) -> Result<Option<Cycle>, PathError> {
    negative_cycle_with(graph, weights, Algorithm::Auto)
}

/// [`negative_cycle`] by a chosen algorithm. O(V · E) at worst.
///
/// # Errors
///
/// As [`negative_cycle`].
pub fn negative_cycle_with<W: Weight>(
    graph: &Graph<'_>,
    weights: &[W],
    algorithm: Algorithm,
) -> Result<Option<Cycle>, PathError> {
    match W::search(graph, weights, Goal::AnyCycle, algorithm) {
        Ok(_) => Ok(None),
        Err(PathError::NegativeCycle(cycle)) => Ok(Some(cycle)),
        Err(error) => Err(error),
    }
}
