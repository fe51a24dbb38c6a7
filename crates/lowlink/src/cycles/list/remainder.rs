//! The part of the graph that can still hold a cycle, as vertices leave it.

use crate::tuning::threshold;
use crate::{Graph, Vertex, scc};

#[derive(Debug)]
pub(super) struct Remainder {
    /// Rows are ascending and free of repeats. They may still name vertices that have left.
    forward: Graph<'static>,
    backward: Graph<'static>,
    /// The edges out of and into each vertex whose other end is still here. Both are 0 once it has left.
    degrees: Vec<[u32; 2]>,
    largest_component: usize,
}

impl Remainder {
    /// The edges that lie on a cycle.
    pub(super) fn new(graph: &Graph<'_>) -> Self {
        let components = scc::components(graph);
        let cyclic = graph.filter_edges(|_, v, w| components.of(v) == components.of(w)).into_graph();
        let mut last = None;
        let backward =
            cyclic.transpose().filter_edges(|_, w, v| last.replace((w, v)) != Some((w, v))).into_graph();
        let forward = backward.transpose();
        let degrees = |v| [&forward, &backward].map(|rows| rows.successors(v).len() as u32);
        let degrees = graph.vertices().map(degrees).collect();
        let largest_component = components.sizes().into_iter().max().unwrap_or(0) as usize;
        Self { forward, backward, degrees, largest_component }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.degrees.len()
    }

    pub(super) fn largest_component(&self) -> usize {
        self.largest_component
    }

    pub(super) fn contains(&self, vertex: Vertex) -> bool {
        self.degrees[vertex.index()] != [0, 0]
    }

    #[inline]
    pub(super) fn successors(&self, vertex: Vertex) -> &[Vertex] {
        self.forward.successors(vertex)
    }

    #[inline]
    pub(super) fn predecessors(&self, vertex: Vertex) -> &[Vertex] {
        self.backward.successors(vertex)
    }

    /// Removes `vertex`, and all that this leaves with no edge in or no edge out. `on_gone` is told of each.
    pub(super) fn remove(&mut self, vertex: Vertex, mut on_gone: impl FnMut(Vertex)) {
        self.degrees[vertex.index()] = [0, 0];
        let mut leaving = vec![vertex];
        while let Some(gone) = leaving.pop() {
            on_gone(gone);
            for (side, rows) in [&self.backward, &self.forward].into_iter().enumerate() {
                for &other in rows.successors(gone) {
                    match &mut self.degrees[other.index()] {
                        [0, 0] => {}
                        degrees if degrees[side] > 1 => degrees[side] -= 1,
                        degrees => {
                            *degrees = [0, 0];
                            leaving.push(other);
                        }
                    }
                }
            }
        }
    }

    /// Drops the edges that no longer lie on a cycle.
    pub(super) fn tighten(&mut self) {
        *self = Self::new(self.forward.filter_edges(|_, v, w| self.contains(v) && self.contains(w)).graph());
    }

    /// In steps of a search.
    pub(super) fn tightening_cost(&self) -> u64 {
        (threshold(16, 0) * (self.vertex_count() + self.forward.edge_count())) as u64
    }
}
