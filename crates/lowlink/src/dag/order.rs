//! Topological orders, by Kahn's method: a vertex is ready once all that points to it is placed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::CycleError;
use crate::work::Work;
use crate::{Graph, Groups, Vertex, memory, scc};

/// An order of the vertices in which every edge points forwards. O(V + E).
///
/// See the [module](super) for an example.
///
/// # Errors
///
/// With a cycle, if there is one.
#[doc(alias = "toposort", alias = "topological_sort", alias = "kahn")]
pub fn topological_order(graph: &Graph<'_>) -> Result<Vec<Vertex>, CycleError> {
    let mut waiting = Waiting::new(graph);
    let sources = waiting.sources().collect();
    complete(graph, waiting.drain(sources, |vertex| graph.successors(vertex).iter()))
}

/// The lexicographically smallest topological order: always the lowest vertex that is ready.
/// O(V log V + E).
///
/// ```
/// use lowlink::{Graph, Vertex, dag};
///
/// let graph = Graph::from_edges(3, [(1, 0)])?;
/// assert_eq!(dag::smallest_order(&graph)?, [1, 0, 2].map(Vertex::new));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// With a cycle, if there is one.
#[doc(alias = "lexicographical_topological_sort")]
pub fn smallest_order(graph: &Graph<'_>) -> Result<Vec<Vertex>, CycleError> {
    complete(graph, lowest_first(graph, Vertex::get))
}

/// What can run side by side: layer `k` holds the vertices whose longest incoming path has `k`
/// edges, ascending. O(V + E).
///
/// ```
/// use lowlink::{Graph, Vertex, dag};
///
/// let layers = dag::layers(&Graph::from_edges(3, [(0, 1), (2, 1)])?)?;
/// assert_eq!(layers[0], [0, 2].map(Vertex::new));
/// assert_eq!(layers[1], [Vertex::new(1)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// With a cycle, if there is one.
#[doc(alias = "topological_generations", alias = "levels")]
pub fn layers(graph: &Graph<'_>) -> Result<Groups, CycleError> {
    Ok(group_by_depth(&depths(graph, topological_order(graph)?)))
}

/// The components in topological order, always taking the ready one with the lowest vertex. Each is
/// ascending. Without cycles this is [`smallest_order`]. O(V log V + E).
///
/// ```
/// use lowlink::{Graph, Vertex, dag};
///
/// let groups = dag::component_order(&Graph::from_edges(3, [(0, 1), (1, 0), (2, 1)])?);
/// assert_eq!(groups[0], [Vertex::new(2)]);
/// assert_eq!(groups[1], [0, 1].map(Vertex::new));
/// # Ok::<(), lowlink::GraphError>(())
/// ```
pub fn component_order(graph: &Graph<'_>) -> Groups {
    let components = scc::components(graph);
    let members = components.members();
    let (mut starts, mut vertices) = (vec![0], Vec::with_capacity(graph.vertex_count()));
    for component in lowest_first(&components.condensation(graph), |c| members[c.index()][0].get()) {
        vertices.extend(&members[component.index()]);
        starts.push(vertices.len() as u32);
    }
    Groups::new(starts, vertices)
}

/// [`layers`] for any graph: each component counts as one step, and its vertices share a layer. O(V + E).
pub fn component_layers(graph: &Graph<'_>) -> Groups {
    let components = scc::components(graph);
    let condensed = components.condensation(graph);
    let depth = depths(&condensed, condensed.vertices());
    group_by_depth(&components.labels().iter().map(|&label| depth[label as usize]).collect::<Vec<_>>())
}

fn complete(graph: &Graph<'_>, order: Vec<Vertex>) -> Result<Vec<Vertex>, CycleError> {
    if order.len() == graph.vertex_count() { Ok(order) } else { Err(CycleError::of(graph)) }
}

fn lowest_first(graph: &Graph<'_>, key: impl Fn(Vertex) -> u32) -> Vec<Vertex> {
    let entry = |vertex: Vertex| Reverse(u64::from(key(vertex)) << 32 | u64::from(vertex.get()));
    let mut waiting = Waiting::new(graph);
    let mut ready: BinaryHeap<_> = waiting.sources().map(entry).collect();
    let mut order = Vec::with_capacity(graph.vertex_count());
    while let Some(Reverse(lowest)) = ready.pop() {
        let vertex = Vertex::new(lowest as u32);
        order.push(vertex);
        waiting.release(graph.successors(vertex).iter(), |next| ready.push(entry(next)));
    }
    order
}

fn depths(graph: &Graph<'_>, topological: impl IntoIterator<Item = Vertex>) -> Vec<u32> {
    let (mut depth, mut work): (Vec<u32>, _) = (memory::zeroed(graph.vertex_count()), Work::default());
    for vertex in topological {
        let below = depth[vertex.index()] + 1;
        work.visit(graph.successors(vertex).len());
        graph.successors(vertex).iter().for_each(|next| depth[next.index()] = depth[next.index()].max(below));
    }
    depth
}

fn group_by_depth(depth: &[u32]) -> Groups {
    Groups::from_labels(depth.iter().max().map_or(0, |&deepest| deepest as usize + 1), depth)
}

/// For each vertex, how many edges come from vertices that are not placed yet.
pub(super) struct Waiting {
    counts: Vec<u32>,
    work: Work,
}

impl Waiting {
    pub(super) fn new(graph: &Graph<'_>) -> Self {
        let mut counts: Vec<u32> = memory::zeroed(graph.vertex_count());
        graph.targets().iter().for_each(|&target| counts[target as usize] += 1);
        Self { counts, work: Work::default() }
    }

    pub(super) fn sources(&self) -> impl Iterator<Item = Vertex> {
        self.counts.iter().zip(0..).filter(|&(&count, _)| count == 0).map(|(_, vertex)| Vertex::new(vertex))
    }

    /// Extends `queue` with each vertex as it becomes ready. What a cycle reaches never does.
    pub(super) fn drain<'a, Row: ExactSizeIterator<Item = &'a Vertex>>(
        &mut self,
        mut queue: Vec<Vertex>,
        successors: impl Fn(Vertex) -> Row,
    ) -> Vec<Vertex> {
        let mut head = 0;
        while let Some(&vertex) = queue.get(head) {
            head += 1;
            self.release(successors(vertex), |next| queue.push(next));
        }
        queue
    }

    fn release<'a>(&mut self, row: impl ExactSizeIterator<Item = &'a Vertex>, mut ready: impl FnMut(Vertex)) {
        self.work.visit(row.len());
        for &next in row {
            self.counts[next.index()] -= 1;
            if self.counts[next.index()] == 0 {
                ready(next);
            }
        }
    }
}
