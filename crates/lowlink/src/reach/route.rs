//! Paths of the fewest edges from some vertices to others, by one search backwards from the targets.

use crate::work::Work;
use crate::{Edge, Graph, Vertex};

const OUT_OF_REACH: u32 = u32::MAX;

/// A path of at least one edge.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Route {
    vertices: Vec<Vertex>,
    edges: Vec<Edge>,
}

impl Route {
    /// The vertices from the source to the target, both included. O(1).
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The edges in walking order: one fewer than the vertices. O(1).
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }
}

/// Why one of `sources` leads to one of `targets`: a path of the fewest edges, one at least, and the
/// lexicographically smallest of those. So from a vertex to itself it is a shortest cycle. O(V + E), and a
/// sort of the edges that leave the sources.
///
/// ```
/// use lowlink::{Graph, Vertex, reach};
///
/// let graph = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (1, 3)])?;
/// let route = reach::route(&graph, [Vertex::new(0)], [Vertex::new(3)]).unwrap();
/// assert_eq!(route.vertices(), [0, 1, 3].map(Vertex::new));
/// # Ok::<(), lowlink::GraphError>(())
/// ```
///
/// # Panics
///
/// If the graph lacks one of the vertices.
#[doc(alias = "why", alias = "import_chain", alias = "unweighted_shortest_path")]
pub fn route(
    graph: &Graph<'_>,
    sources: impl IntoIterator<Item = Vertex>,
    targets: impl IntoIterator<Item = Vertex>,
) -> Option<Route> {
    let routes = Routes::new(graph, sources, targets);
    routes.first_edges().first().map(|&first| routes.route(first))
}

/// A shortest path for each edge by which the sources lead to a target without passing another source.
#[derive(Debug)]
pub struct Routes<'a> {
    graph: &'a Graph<'a>,
    /// The fewest edges from each vertex to a target.
    distances: Vec<u32>,
    /// The edge by which each vertex goes on, unless it is a target or out of reach.
    next: Vec<Option<Edge>>,
    first_edges: Vec<Edge>,
}

impl<'a> Routes<'a> {
    /// Costs and panics as [`route`].
    pub fn new(
        graph: &'a Graph<'a>,
        sources: impl IntoIterator<Item = Vertex>,
        targets: impl IntoIterator<Item = Vertex>,
    ) -> Self {
        let mut is_source = vec![false; graph.vertex_count()];
        sources.into_iter().for_each(|source| is_source[source.index()] = true);
        let distances = distances(&graph.transpose(), &is_source, targets);
        let step = |vertex: Vertex| {
            let here =
                Some(distances[vertex.index()]).filter(|&here| here != OUT_OF_REACH)?.checked_sub(1)?;
            let nearer = graph.out_edges(vertex).filter(|(_, next)| distances[next.index()] == here);
            nearer.min_by_key(|&(_, next)| next).map(|(edge, _)| edge)
        };
        let next = graph.vertices().map(step).collect();

        let mut first = Vec::new();
        for source in graph.vertices().filter(|vertex| is_source[vertex.index()]) {
            let edges = graph.out_edges(source).map(|(edge, to)| (distances[to.index()], source, to, edge));
            first.extend(edges.filter(|&(distance, ..)| distance != OUT_OF_REACH));
        }
        first.sort_unstable();
        Self { graph, distances, next, first_edges: first.into_iter().map(|(.., edge)| edge).collect() }
    }

    /// The first edge of each path, by the length of the path and then lexicographically. O(1).
    pub fn first_edges(&self) -> &[Edge] {
        &self.first_edges
    }

    /// The number of edges on the path that starts with `first`. O(1).
    pub fn length(&self, first: Edge) -> usize {
        self.distances[self.graph.target(first).index()] as usize + 1
    }

    /// The edges of that path. O(1) each.
    pub fn edges(&self, first: Edge) -> impl Iterator<Item = Edge> {
        std::iter::successors(Some(first), |&edge| self.next[self.graph.target(edge).index()])
    }

    /// That path. O(its length + log V).
    pub fn route(&self, first: Edge) -> Route {
        let edges: Vec<_> = self.edges(first).collect();
        let later = edges.iter().map(|&edge| self.graph.target(edge));
        Route { vertices: [self.graph.source(first)].into_iter().chain(later).collect(), edges }
    }
}

/// A source is out of reach unless it is a target.
fn distances(
    transpose: &Graph<'_>,
    is_source: &[bool],
    targets: impl IntoIterator<Item = Vertex>,
) -> Vec<u32> {
    let mut distances = vec![OUT_OF_REACH; transpose.vertex_count()];
    let is_new = |target: &Vertex| std::mem::replace(&mut distances[target.index()], 0) != 0;
    let mut queue: Vec<_> = targets.into_iter().filter(is_new).collect();
    let (mut head, mut work) = (0, Work::default());
    while let Some(&vertex) = queue.get(head) {
        head += 1;
        work.visit(transpose.successors(vertex).len());
        for &before in transpose.successors(vertex) {
            if distances[before.index()] == OUT_OF_REACH && !is_source[before.index()] {
                distances[before.index()] = distances[vertex.index()] + 1;
                queue.push(before);
            }
        }
    }
    distances
}
