//! Cycles of parent edges, each of which is negative.

use super::search::NO_EDGE;
use crate::cycles::Cycle;
use crate::{Edge, Graph, Vertex};

/// The cycle that follows `parents` back from `closing` to its target, starting at its lowest vertex.
pub(super) fn trace(graph: &Graph<'_>, parents: &[u32], closing: Edge) -> Cycle {
    let (mut vertex, mut edges) = (graph.source(closing), vec![closing]);
    while vertex != graph.target(closing) {
        let edge = Edge::new(parents[vertex.index()]);
        vertex = graph.source(edge);
        edges.push(edge);
    }
    edges.reverse();
    let into_lowest = (0..edges.len()).min_by_key(|&at| graph.target(edges[at])).unwrap_or(0);
    edges.rotate_left(into_lowest + 1);
    Cycle::new(graph, edges)
}

/// Follows up to `steps` parents from `start`, and fails if they lead round a cycle (Brent, 1980).
pub(super) fn climb(graph: &Graph<'_>, parents: &[u32], start: Vertex, steps: usize) -> Result<(), Cycle> {
    let (mut vertex, mut landmark) = (start, start);
    for step in 1..=steps {
        if parents[vertex.index()] == NO_EDGE {
            break;
        }
        let edge = Edge::new(parents[vertex.index()]);
        vertex = graph.source(edge);
        if vertex == landmark {
            return Err(trace(graph, parents, edge));
        }
        if step.is_power_of_two() {
            landmark = vertex;
        }
    }
    Ok(())
}
