//! What some vertices reach, by breadth-first search.

use crate::bits::BitSet;
use crate::work::Work;
use crate::{Graph, Vertex};

/// The vertices that one or more edges lead to from any of `starts`, ascending. So a start is among them
/// only if it lies on a cycle, or another start leads to it. O(V + E).
///
/// # Panics
///
/// If the graph lacks one of the starts.
#[doc(alias = "reachable", alias = "transitive_dependencies", alias = "bfs")]
pub fn descendants(graph: &Graph<'_>, starts: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
    let (mut reached, mut work) = (BitSet::new(graph.vertex_count()), Work::default());
    let mut frontier: Vec<_> = starts.into_iter().collect();
    frontier.sort_unstable();
    frontier.dedup();
    let mut next = Vec::new();
    while !frontier.is_empty() {
        for vertex in frontier.drain(..) {
            work.visit(graph.successors(vertex).len());
            for &target in graph.successors(vertex) {
                if !reached.contains(target.get()) {
                    reached.insert_all(&[target.get()]);
                    next.push(target);
                }
            }
        }
        std::mem::swap(&mut frontier, &mut next);
    }
    bytemuck::cast_vec(reached.members())
}

/// The vertices from which one or more edges lead to any of `ends`, ascending. O(V + E). For several
/// calls, keep the [transpose](Graph::transpose) and ask for its [`descendants`].
///
/// # Panics
///
/// If the graph lacks one of the ends.
#[doc(alias = "dependents", alias = "reverse_dependencies")]
pub fn ancestors(graph: &Graph<'_>, ends: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
    descendants(&graph.transpose(), ends)
}
