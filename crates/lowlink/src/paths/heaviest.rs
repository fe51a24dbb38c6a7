//! The search for the heaviest path: one sweep against the topological order.

use std::cmp::Reverse;

use super::error::PathError;
use super::length::Length;
use crate::cycles::Cycle;
use crate::cycles::membership::on_cycle;
use crate::cycles::search::Search;
use crate::work::Work;
use crate::{Edge, Graph, Vertex, reach, scc};

/// Where a path starts, and its edges.
pub(super) type Walk = (Vertex, Vec<Edge>);

/// The acyclic part of a graph that lies between some sources and targets.
#[derive(Debug)]
pub struct Course {
    sources: Vec<Vertex>,
    is_target: Vec<bool>,
    /// The vertices on the way, in topological order.
    order: Vec<Vertex>,
}

/// The best path from a vertex.
#[derive(Clone, Copy)]
struct Best<L> {
    weight: L,
    edge_count: u32,
    first_edge: Option<Edge>,
}

impl Course {
    pub(super) fn new(
        graph: &Graph<'_>,
        sources: Vec<Vertex>,
        targets: Vec<Vertex>,
    ) -> Result<Self, PathError> {
        let vertex_count = graph.vertex_count();
        if let Some(&vertex) = sources.iter().chain(&targets).find(|vertex| vertex.index() >= vertex_count) {
            return Err(PathError::VertexOutOfRange { vertex, vertex_count });
        }
        let marks = |some: &[Vertex], more: &[Vertex]| {
            let mut marks = vec![false; vertex_count];
            some.iter().chain(more).for_each(|vertex| marks[vertex.index()] = true);
            marks
        };
        let is_after = marks(&sources, &reach::descendants(graph, sources.iter().copied()));
        let is_before = marks(&targets, &reach::ancestors(graph, targets.iter().copied()));
        let is_on_the_way = |vertex: &Vertex| is_after[vertex.index()] && is_before[vertex.index()];

        let components = scc::components(graph);
        let is_cyclic = on_cycle(graph, &components);
        if let Some(start) = graph.vertices().filter(is_on_the_way).find(|vertex| is_cyclic[vertex.index()]) {
            return Err(PathError::Cycle(Cycle::new(
                graph,
                Search::new(graph).cycle(start, components.labels()),
            )));
        }
        let order = components.members().vertices().iter().copied().filter(is_on_the_way).collect();
        Ok(Self { sources, is_target: marks(&targets, &[]), order })
    }

    pub(super) fn heaviest<L: Length>(&self, graph: &Graph<'_>, steps: &[L::Step]) -> Option<Walk> {
        let (mut best, mut work) = (vec![None::<Best<L>>; graph.vertex_count()], Work::default());
        let merit = |&(vertex, path): &(Vertex, Best<L>)| (path.weight, path.edge_count, Reverse(vertex));
        for &vertex in self.order.iter().rev() {
            work.visit(graph.successors(vertex).len());
            // Backwards, so that the first of parallel edges wins a tie.
            let onward = graph.out_edges(vertex).rev().filter_map(|(edge, next)| {
                let Best { weight, edge_count, .. } = best[next.index()]?;
                let weight = weight.plus(steps[edge.index()]);
                Some((next, Best { weight, edge_count: edge_count + 1, first_edge: Some(edge) }))
            });
            let stay = (vertex, Best { weight: L::ZERO, edge_count: 0, first_edge: None });
            let choices = onward.chain(self.is_target[vertex.index()].then_some(stay));
            best[vertex.index()] = choices.max_by_key(merit).map(|(_, path)| path);
        }
        let starts = self.sources.iter().filter_map(|&source| Some((source, best[source.index()]?)));
        let (start, path) = starts.max_by_key(merit)?;
        let next = |&edge: &Edge| best[graph.target(edge).index()]?.first_edge;
        Some((start, std::iter::successors(path.first_edge, next).collect()))
    }
}
