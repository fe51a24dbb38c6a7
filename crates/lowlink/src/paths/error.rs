//! Why there is no distance to give.

use crate::cycles::Cycle;
use crate::{Edge, Vertex};

/// Why a search gave no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PathError {
    /// Going round this cycle makes a walk ever shorter, so none is shortest.
    #[error("no path is shortest: a negative cycle passes through vertex {}", .0.vertices()[0])]
    NegativeCycle(Cycle),
    /// A distance that was asked for lies outside the range of the weight type.
    #[error("the distance to vertex {vertex} overflows the type of the weights")]
    #[non_exhaustive]
    Overflow {
        /// The lowest vertex with such a distance.
        vertex: Vertex,
    },
    /// A weight is NaN or infinite.
    #[error("the weight of edge {edge} is not a finite number")]
    #[non_exhaustive]
    NotFinite {
        /// The lowest edge with such a weight.
        edge: Edge,
    },
    /// There is not exactly one weight for each edge.
    #[error("{weight_count} weights were given for {edge_count} edges")]
    #[non_exhaustive]
    WeightCount {
        /// The number of weights given.
        weight_count: usize,
        /// The number of edges in the graph.
        edge_count: usize,
    },
    /// The source or the target is not in the graph.
    #[error("vertex {vertex} is out of range for a graph of {vertex_count} vertices")]
    #[non_exhaustive]
    VertexOutOfRange {
        /// The vertex given.
        vertex: Vertex,
        /// The number of vertices in the graph.
        vertex_count: usize,
    },
    /// A longest path was asked for, and this cycle lies on the way.
    #[error("no path is longest: a cycle passes through vertex {}", .0.vertices()[0])]
    Cycle(Cycle),
}
