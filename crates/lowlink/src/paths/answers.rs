//! What the searches return.

use super::search::NO_EDGE;
use super::weight::Weight;
use crate::cycles::Cycle;
use crate::{Edge, Graph, Vertex};

/// The distances from one source, with a tree of paths that attain them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ShortestPaths<W> {
    source: Vertex,
    /// Zero where out of reach.
    distances: Vec<W>,
    /// The edge into each vertex; `NO_EDGE` for the source and where out of reach.
    parents: Vec<u32>,
}

impl<W: Weight> ShortestPaths<W> {
    pub(super) fn new(source: Vertex, distances: Vec<W>, parents: Vec<u32>) -> Self {
        Self { source, distances, parents }
    }

    /// The vertex where every path starts. O(1).
    pub fn source(&self) -> Vertex {
        self.source
    }

    /// The distance to `vertex`, or `None` if it is out of reach. O(1).
    ///
    /// # Panics
    ///
    /// If the graph had no such vertex.
    pub fn distance(&self, vertex: Vertex) -> Option<W> {
        (vertex == self.source || self.last_edge(vertex).is_some()).then(|| self.distances[vertex.index()])
    }

    /// Every vertex in reach, ascending, with its distance. O(V) in all.
    pub fn distances(&self) -> impl DoubleEndedIterator<Item = (Vertex, W)> + Clone {
        (0..self.parents.len() as u32).map(Vertex::new).filter_map(|v| Some((v, self.distance(v)?)))
    }

    /// The last edge of the path to `vertex`: `None` for the source, and out of reach. O(1).
    ///
    /// # Panics
    ///
    /// If the graph had no such vertex.
    pub fn last_edge(&self, vertex: Vertex) -> Option<Edge> {
        let edge = self.parents[vertex.index()];
        (edge != NO_EDGE).then_some(Edge::new(edge))
    }

    /// A shortest path to `target`, or `None` if it is out of reach. O(log V) for each of its edges.
    ///
    /// # Panics
    ///
    /// If the graph had no such vertex. May panic if `graph` is not the one that was searched.
    pub fn path_to(&self, graph: &Graph<'_>, target: Vertex) -> Option<Path<W>> {
        self.distance(target).map(|distance| Path::trace(graph, &self.parents, target, distance))
    }
}

/// A shortest or a longest path. It visits no vertex twice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path<W> {
    vertices: Vec<Vertex>,
    edges: Vec<Edge>,
    weight: W,
}

impl<W: Weight> Path<W> {
    pub(super) fn new(vertices: Vec<Vertex>, edges: Vec<Edge>, weight: W) -> Self {
        Self { vertices, edges, weight }
    }

    pub(super) fn trace(graph: &Graph<'_>, parents: &[u32], target: Vertex, weight: W) -> Self {
        let (mut vertices, mut edges) = (vec![target], Vec::new());
        let mut vertex = target;
        while parents[vertex.index()] != NO_EDGE {
            assert!(edges.len() < parents.len(), "the paths are of another graph");
            let edge = Edge::new(parents[vertex.index()]);
            vertex = graph.source(edge);
            vertices.push(vertex);
            edges.push(edge);
        }
        vertices.reverse();
        edges.reverse();
        Self { vertices, edges, weight }
    }

    /// The vertices from the source to the target, both included. O(1).
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The edges in walking order: one fewer than the vertices. O(1).
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The sum of the weights of its edges, which is the distance to the target. O(1).
    pub fn weight(&self) -> W {
        self.weight
    }
}

impl Cycle {
    /// The sum of the weights of its edges, or `None` if that does not fit `W`. O(its length).
    ///
    /// # Panics
    ///
    /// If `weights` has no weight for one of its edges.
    pub fn weight<W: Weight>(&self, weights: &[W]) -> Option<W> {
        W::total(weights, self.edges())
    }
}
