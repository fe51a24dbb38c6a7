//! A cycle where none may be.

use crate::cycles::{self, Cycle};
use crate::{Graph, Vertex};

/// A cycle stands in the way of the answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a cycle of length {} passes through vertex {}", cycle.edges().len(), cycle.vertices()[0])]
pub struct CycleError {
    pub(super) cycle: Cycle,
}

impl CycleError {
    /// `graph` must have a cycle. This is the first one that [`cycles::find`] gives.
    pub(super) fn of(graph: &Graph<'_>) -> Self {
        let found = cycles::find(graph);
        let first = found.get(0).expect("the graph has a cycle");
        Self { cycle: Cycle::new(graph, first.cycle_edges().to_vec()) }
    }

    /// The cycle: a shortest one through the lowest vertex of its component. O(1).
    pub fn cycle(&self) -> &Cycle {
        &self.cycle
    }

    /// [`cycle`](Self::cycle), without a copy. O(1).
    pub fn into_cycle(self) -> Cycle {
        self.cycle
    }
}

/// A [`Dag`](super::Dag) refused an edge, which would have closed a cycle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the edge {} -> {} would close a cycle of length {}", cycle[0], cycle[1 % cycle.len()], cycle.len())]
pub struct WouldCycle {
    cycle: Vec<Vertex>,
}

impl WouldCycle {
    /// `path` leads from the edge's target to its source.
    pub(super) fn along(mut path: Vec<u32>) -> Self {
        path.rotate_right(1);
        Self { cycle: bytemuck::cast_vec(path) }
    }

    /// The cycle in walking order: the edge's source, its target, and a path of the graph from there. The
    /// start is not repeated at the end. It need not be the shortest. O(1).
    pub fn cycle(&self) -> &[Vertex] {
        &self.cycle
    }
}
