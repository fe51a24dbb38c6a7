//! Cycles and cuts in terms of nodes and edges.

use crate::cycles::Cut;

/// A cycle of a petgraph graph, with its node identifiers `N` and edge identifiers `E`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the graph has a cycle of length {}", edges.len())]
pub struct NodeCycle<N, E> {
    pub(super) nodes: Vec<N>,
    pub(super) edges: Vec<E>,
}

impl<N, E> NodeCycle<N, E> {
    /// The nodes in walking order. The start is not repeated at the end. O(1).
    pub fn nodes(&self) -> &[N] {
        &self.nodes
    }

    /// The edges in walking order: each leaves the node at the same position. O(1).
    pub fn edges(&self) -> &[E] {
        &self.edges
    }
}

/// Edges whose removal leaves a petgraph graph without cycles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EdgeCut<E> {
    pub(super) edges: Vec<E>,
    pub(super) evidence: Cut,
}

impl<E> EdgeCut<E> {
    /// The edges to remove, highest first, so that `petgraph::Graph` renumbers none of them on the way. O(1).
    pub fn edges(&self) -> &[E] {
        &self.edges
    }

    /// The same cut in the [bridge's numbers](super::Bridge::graph), with its bound. O(1).
    pub fn evidence(&self) -> &Cut {
        &self.evidence
    }
}
