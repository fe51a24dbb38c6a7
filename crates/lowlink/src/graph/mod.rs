//! The directed graph that every algorithm reads.

pub(crate) mod build;
mod error;
pub(crate) mod gather;
pub(crate) mod index;
mod quotient;
pub(crate) mod remainder;
mod subgraph;
#[cfg(test)]
mod tests;
mod validate;

use std::borrow::Cow;
use std::ops::Range;

pub use error::GraphError;
pub use index::{Edge, Vertex};
pub use quotient::Quotient;
pub use subgraph::Subgraph;

/// A directed graph in compressed sparse rows (CSR): four bytes a vertex and four an edge.
///
/// Parallel edges and self-loops are kept. The rows are owned (`Graph<'static>`) or borrowed from the
/// caller.
///
/// ```
/// use lowlink::{Graph, Vertex};
///
/// let graph = Graph::from_edges(3, [(0, 1), (1, 2), (0, 2)])?;
/// assert_eq!(graph.successors(Vertex::new(0)), [Vertex::new(1), Vertex::new(2)]);
/// assert_eq!(graph, Graph::from_rows(&[0, 2, 3, 3], &[1, 2, 2])?);
/// # Ok::<(), lowlink::GraphError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias = "CSR", alias = "DiGraph", alias = "adjacency_list")]
pub struct Graph<'a> {
    /// Never empty; rises from 0 to `targets.len()`.
    offsets: Cow<'a, [u32]>,
    /// Each is below the number of vertices.
    targets: Cow<'a, [u32]>,
}

impl Graph<'static> {
    /// The most vertices a graph can have: 2³² − 2.
    pub const MAX_VERTICES: usize = u32::MAX as usize - 1;
    /// The most edges a graph can have: 2³² − 1.
    pub const MAX_EDGES: usize = u32::MAX as usize;

    /// Builds a graph on the vertices `0..vertex_count` from `(source, target)` pairs. O(V + E).
    ///
    /// # Errors
    ///
    /// If an edge names a vertex out of range, or a limit is passed.
    pub fn from_edges(
        vertex_count: usize,
        edges: impl IntoIterator<Item = (u32, u32)>,
    ) -> Result<Self, GraphError> {
        let mut edges = build::collect_edges(vertex_count, edges.into_iter().map(<[u32; 2]>::from))?;
        build::graph_from_blocks(vertex_count, &mut [&mut edges], |vertex| vertex)
    }

    /// [`from_edges`](Self::from_edges) for pairs of [`Vertex`], as [`edges`](Graph::edges) yields them. O(V + E).
    ///
    /// ```
    /// use lowlink::Graph;
    ///
    /// let graph = Graph::from_edges(2, [(0, 0), (0, 1)])?;
    /// let without_loops = Graph::from_pairs(2, graph.edges().filter(|(source, target)| source != target))?;
    /// assert_eq!(without_loops, Graph::from_owned_rows(vec![0, 1, 1], vec![1])?);
    /// # Ok::<(), lowlink::GraphError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an edge names a vertex out of range, or a limit is passed.
    pub fn from_pairs(
        vertex_count: usize,
        edges: impl IntoIterator<Item = (Vertex, Vertex)>,
    ) -> Result<Self, GraphError> {
        Self::from_edges(vertex_count, edges.into_iter().map(|(source, target)| (source.get(), target.get())))
    }

    /// [`from_rows`](Graph::from_rows) for arrays that the graph takes over, without a copy. O(V + E), to check them.
    ///
    /// # Errors
    ///
    /// If the offsets do not rise from 0 to `targets.len()`, a target is out of range, or a limit is passed.
    #[doc(alias = "from_csr", alias = "from_parts")]
    pub fn from_owned_rows(offsets: Vec<u32>, targets: Vec<u32>) -> Result<Self, GraphError> {
        validate::check_rows(&offsets, &targets)?;
        Ok(Self::from_valid_rows(offsets, targets))
    }

    /// Builds a graph from `(source, target, weight)`, and gives the weights indexed by [`Edge`]. A
    /// weight can be any value that should follow its edge, such as a line number. O(V + E).
    ///
    /// # Errors
    ///
    /// If an edge names a vertex out of range, or a limit is passed.
    pub fn from_weighted_edges<W: Copy + Send + Sync>(
        vertex_count: usize,
        edges: impl IntoIterator<Item = (u32, u32, W)>,
    ) -> Result<(Self, Vec<W>), GraphError> {
        build::weighted(vertex_count, build::collect_edges(vertex_count, edges.into_iter())?)
    }

    pub(crate) fn from_valid_rows(offsets: Vec<u32>, targets: Vec<u32>) -> Self {
        debug_assert_eq!(offsets.last().map(|&end| end as usize), Some(targets.len()));
        Self { offsets: offsets.into(), targets: targets.into() }
    }
}

impl<'a> Graph<'a> {
    /// Borrows CSR arrays without a copy: the successors of `v` are
    /// `targets[offsets[v]..offsets[v + 1]]`. O(V + E), to check them.
    ///
    /// # Errors
    ///
    /// If the offsets do not rise from 0 to `targets.len()`, a target is out of range, or a limit is passed.
    #[doc(alias = "from_csr")]
    pub fn from_rows(offsets: &'a [u32], targets: &'a [u32]) -> Result<Self, GraphError> {
        validate::check_rows(offsets, targets)?;
        Ok(Self { offsets: offsets.into(), targets: targets.into() })
    }

    /// The same graph, owning its rows. O(V + E) if they were borrowed, otherwise O(1).
    pub fn into_owned(self) -> Graph<'static> {
        Graph::from_valid_rows(self.offsets.into_owned(), self.targets.into_owned())
    }

    /// The number of vertices. O(1).
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.offsets.len() - 1
    }

    /// The number of edges. O(1).
    #[inline]
    pub fn edge_count(&self) -> usize {
        self.targets.len()
    }

    /// Every vertex, ascending. O(1) each.
    pub fn vertices(&self) -> impl DoubleEndedIterator<Item = Vertex> + ExactSizeIterator + Clone + use<> {
        (0..self.vertex_count() as u32).map(Vertex::new)
    }

    /// Every edge as `(source, target)`, in the order of their [`Edge`] numbers. O(V + E) in all.
    pub fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Clone {
        self.vertices().flat_map(|v| self.successors(v).iter().map(move |&w| (v, w)))
    }

    /// The targets of the edges that leave `vertex`, in the order they were given. O(1).
    ///
    /// # Panics
    ///
    /// If the graph has no such vertex.
    #[inline]
    #[doc(alias = "neighbors")]
    pub fn successors(&self, vertex: Vertex) -> &[Vertex] {
        bytemuck::must_cast_slice(&self.targets[self.row(vertex.get())])
    }

    /// The edges that leave `vertex`, each with its target. O(1) each.
    ///
    /// # Panics
    ///
    /// If the graph has no such vertex.
    #[inline]
    pub fn out_edges(
        &self,
        vertex: Vertex,
    ) -> impl DoubleEndedIterator<Item = (Edge, Vertex)> + ExactSizeIterator + Clone {
        let row = self.row(vertex.get());
        (row.start as u32..row.end as u32).map(Edge::new).zip(self.successors(vertex).iter().copied())
    }

    /// The vertex that `edge` leaves. O(log V).
    ///
    /// # Panics
    ///
    /// If the graph has no such edge.
    pub fn source(&self, edge: Edge) -> Vertex {
        assert!(edge.index() < self.edge_count(), "the graph has no edge {edge}");
        Vertex::new(self.offsets.partition_point(|&start| start <= edge.get()) as u32 - 1)
    }

    /// The vertex that `edge` enters. O(1).
    ///
    /// # Panics
    ///
    /// If the graph has no such edge.
    #[inline]
    pub fn target(&self, edge: Edge) -> Vertex {
        Vertex::new(self.targets[edge.index()])
    }

    /// Where each vertex's row starts in [`targets`](Self::targets), and where the last one ends. O(1).
    #[inline]
    #[doc(alias = "indptr")]
    pub fn offsets(&self) -> &[u32] {
        &self.offsets
    }

    /// The target of every edge, row after row. O(1).
    #[inline]
    #[doc(alias = "indices")]
    pub fn targets(&self) -> &[u32] {
        &self.targets
    }

    /// The graph with every edge turned round. Each row is ascending. O(V + E).
    #[doc(alias = "reverse")]
    pub fn transpose(&self) -> Graph<'static> {
        let (offsets, targets) = (self.offsets(), self.targets());
        build::graph_from_writer(self.vertex_count(), self.edge_count(), |first, edges| {
            let mut source = offsets.partition_point(|&start| start as usize <= first) - 1;
            for (position, edge) in (first..).zip(edges) {
                while offsets[source + 1] as usize <= position {
                    source += 1;
                }
                *edge = [targets[position], source as u32];
            }
        })
    }

    #[inline]
    pub(crate) fn row(&self, vertex: u32) -> Range<usize> {
        self.offsets[vertex as usize] as usize..self.offsets[vertex as usize + 1] as usize
    }
}
