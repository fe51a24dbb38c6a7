//! A part of a graph, with the way back to the whole.

use super::{Edge, Graph, Vertex};
use crate::bits::{BitSet, Ranks};
use crate::memory;
use crate::work::Work;

/// Some of a graph's vertices and edges, numbered from 0 in their original order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subgraph {
    graph: Graph<'static>,
    vertices: Vec<Vertex>,
    edges: Vec<Edge>,
}

impl Subgraph {
    /// The part, as a graph of its own. O(1).
    pub fn graph(&self) -> &Graph<'static> {
        &self.graph
    }

    /// [`graph`](Self::graph), without a copy. O(1).
    pub fn into_graph(self) -> Graph<'static> {
        self.graph
    }

    /// What each vertex is in the original graph, indexed by vertex. Ascending. O(1).
    pub fn original_vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// What each edge is in the original graph, indexed by edge. Ascending. O(1).
    pub fn original_edges(&self) -> &[Edge] {
        &self.edges
    }

    /// What a vertex of the original graph is here, if it was kept. O(log V).
    pub fn vertex(&self, original: Vertex) -> Option<Vertex> {
        self.vertices.binary_search(&original).ok().map(|position| Vertex::new(position as u32))
    }
}

impl Graph<'_> {
    /// The induced subgraph: the vertices that `keep` accepts, and the edges between them. O(V + E).
    ///
    /// ```
    /// use lowlink::{Edge, Graph, Vertex};
    ///
    /// let graph = Graph::from_edges(3, [(0, 1), (0, 2), (1, 2)])?;
    /// let part = graph.subgraph(|vertex| vertex.get() != 1);
    /// assert_eq!(part.graph(), &Graph::from_edges(2, [(0, 1)])?);
    /// assert_eq!(part.original_vertices(), [0, 2].map(Vertex::new));
    /// assert_eq!(part.original_edges(), [Edge::new(1)]);
    /// # Ok::<(), lowlink::GraphError>(())
    /// ```
    #[doc(alias = "induced_subgraph", alias = "filter_vertices")]
    pub fn subgraph(&self, mut keep: impl FnMut(Vertex) -> bool) -> Subgraph {
        let vertices: Vec<_> = self.vertices().filter(|&vertex| keep(vertex)).collect();
        let ranks =
            Ranks::new(&BitSet::from_members(self.vertex_count(), bytemuck::must_cast_slice(&vertices)));
        self.select(vertices, |_, _, target| {
            Some(ranks.of(target.get())).filter(|&rank| (rank as usize) < ranks.count())
        })
    }

    /// Every vertex, under its own number, and the edges that `keep` accepts. It is given each edge in
    /// turn, with its source and its target. O(V + E).
    ///
    /// ```
    /// let graph = lowlink::Graph::from_edges(2, [(0, 0), (0, 1)])?;
    /// let without_loops = graph.filter_edges(|_, source, target| source != target);
    /// assert_eq!(without_loops.graph().targets(), [1]);
    /// # Ok::<(), lowlink::GraphError>(())
    /// ```
    #[doc(alias = "edge_subgraph", alias = "remove_edges")]
    pub fn filter_edges(&self, mut keep: impl FnMut(Edge, Vertex, Vertex) -> bool) -> Subgraph {
        let vertices = memory::collect(self.vertices());
        self.select(vertices, |edge, source, target| keep(edge, source, target).then_some(target.get()))
    }

    /// The rows of `vertices`, with the edges for which there is a new target.
    fn select(
        &self,
        vertices: Vec<Vertex>,
        mut new_target: impl FnMut(Edge, Vertex, Vertex) -> Option<u32>,
    ) -> Subgraph {
        let most = vertices.iter().map(|vertex| self.row(vertex.get()).len()).sum();
        let (mut targets, mut edges) = (memory::with_capacity(most), memory::with_capacity(most));
        let (mut offsets, mut work) = (memory::with_capacity(vertices.len() + 1), Work::default());
        offsets.push(0);
        for &source in &vertices {
            work.visit(self.successors(source).len());
            for (edge, target) in self.out_edges(source) {
                if let Some(target) = new_target(edge, source, target) {
                    targets.push(target);
                    edges.push(edge);
                }
            }
            offsets.push(targets.len() as u32);
        }
        targets.shrink_to_fit();
        edges.shrink_to_fit();
        Subgraph { graph: Graph::from_valid_rows(offsets, targets), vertices, edges }
    }
}
