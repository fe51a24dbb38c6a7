//! Components that stay up to date as edges come.

mod between;
mod partition;
#[cfg(test)]
mod tests;

use std::fmt;

use self::between::EdgesBetween;
use self::partition::Partition;
use super::auto;
use super::components::Components;
use crate::order_keeper::OrderKeeper;
use crate::{Graph, Vertex, memory};

/// A batch of more than this share of the graph is solved afresh without trying its edges one by one.
const LARGE_BATCH_DIVISOR: usize = 2;
/// Solving afresh costs about as much as this many steps of a search, for each vertex and edge.
const STEPS_TO_SOLVE_AFRESH: usize = 4;

/// The strongly connected components of a graph that grows, with a topological order of them.
///
/// Edges cannot be removed. Memory is O(V), and O(1) for each edge that was added between two components.
///
/// ```
/// use lowlink::scc::IncrementalComponents;
///
/// let mut cells = IncrementalComponents::new();
/// let [a, b, c] = [(); 3].map(|()| cells.add_vertex());
/// cells.add_edges([(a, b), (b, c)]);
/// assert!(!cells.same(a, b));
///
/// assert!(cells.add_edge(b, a)); // It closes a cycle.
/// assert!(cells.same(a, b));
/// assert_eq!(cells.components().labels(), [0, 0, 1]);
/// ```
///
/// # Panics
///
/// A method that takes a vertex panics if the graph does not have it.
#[derive(Clone)]
#[doc(alias = "incremental_scc", alias = "dynamic_scc")]
pub struct IncrementalComponents {
    partition: Partition,
    edges: EdgesBetween,
    /// Holds the leader of each component.
    keeper: OrderKeeper,
}

impl IncrementalComponents {
    /// A graph without vertices. O(1).
    pub fn new() -> Self {
        Self::with_vertices(0)
    }

    /// A graph with the vertices `0..count`, and no edges. O(V).
    ///
    /// # Panics
    ///
    /// If `count` is above [`Graph::MAX_VERTICES`].
    pub fn with_vertices(count: usize) -> Self {
        assert!(count <= Graph::MAX_VERTICES, "too many vertices");
        Self {
            partition: Partition::new(count),
            edges: EdgesBetween::new(count),
            keeper: OrderKeeper::new(count, &memory::collect(0..count as u32)),
        }
    }

    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.partition.leaders().len()
    }

    /// The number of components. O(1).
    pub fn count(&self) -> usize {
        self.partition.count()
    }

    /// Adds the next vertex, as a component of its own. O(log V) amortised.
    ///
    /// # Panics
    ///
    /// If there are [`Graph::MAX_VERTICES`] already.
    pub fn add_vertex(&mut self) -> Vertex {
        let vertex = self.vertex_count();
        assert!(vertex < Graph::MAX_VERTICES, "too many vertices");
        self.edges.add_vertex();
        self.keeper.push(vertex as u32);
        self.partition.push();
        Vertex::new(vertex as u32)
    }

    /// Adds an edge, and returns whether it merged components.
    ///
    /// O(1) amortised for an edge inside a component or along their order. Any other searches the components that
    /// stand between its ends: O(E log V) at worst, and O(√E log V) amortised.
    #[inline]
    pub fn add_edge(&mut self, source: Vertex, target: Vertex) -> bool {
        let Self { partition, edges, keeper } = self;
        let ends = (partition.leader(source), partition.leader(target));
        if ends.0 == ends.1 {
            return false;
        }
        let joined = keeper.make_room_or_join(&mut edges.by_leader(partition), ends, |v| partition.size(v));
        let Some((&leader, others)) = joined.split_first() else {
            edges.add(ends.0, ends.1);
            return false;
        };
        for &other in others {
            partition.merge(leader, other);
            edges.merge(leader, other);
        }
        true
    }

    /// Adds many edges. If they are many for this graph, or once their searches have cost as much as solving
    /// afresh would, the rest are solved with the graph by [`components`](super::components). So a call takes
    /// O((V + E) log V) at worst. If it is [interrupted](crate::interruptible), some of them have been added.
    ///
    /// # Panics
    ///
    /// Before anything changes, if an edge names a vertex that the graph does not have.
    pub fn add_edges(&mut self, edges: impl IntoIterator<Item = (Vertex, Vertex)>) {
        let batch = memory::collect(edges.into_iter());
        if let Some(highest) = batch.iter().map(|&(source, target)| source.max(target)).max() {
            self.partition.leader(highest);
        }
        let size = self.vertex_count() + self.edges.count();
        let fits_a_graph = size + batch.len() <= Graph::MAX_EDGES;
        let budget = if batch.len() > size / LARGE_BATCH_DIVISOR { 0 } else { STEPS_TO_SOLVE_AFRESH * size };
        let last_step = self.keeper.work().steps() + budget as u64;
        for (index, &(source, target)) in batch.iter().enumerate() {
            if fits_a_graph && self.keeper.work().steps() >= last_step {
                return self.solve_afresh(&batch[index..]);
            }
            self.add_edge(source, target);
        }
    }

    fn solve_afresh(&mut self, batch: &[(Vertex, Vertex)]) {
        let batch = batch.iter().map(|&(source, target)| (source.get(), target.get()));
        let edges = self.partition.rings().chain(self.edges.iter()).chain(batch);
        *self = Self::from(&Graph::from_edges(self.vertex_count(), edges).expect("the edges were checked"));
    }

    /// Whether `a` and `b` lie in one component, so that each leads to the other. O(1).
    #[inline]
    pub fn same(&self, a: Vertex, b: Vertex) -> bool {
        self.partition.leader(a) == self.partition.leader(b)
    }

    /// The vertices of the component that holds `vertex`, that one first. O(1) each.
    pub fn members(&self, vertex: Vertex) -> impl ExactSizeIterator<Item = Vertex> + Clone {
        let size = self.partition.size(self.partition.leader(vertex));
        self.partition.members(vertex.get(), size).map(Vertex::new)
    }

    /// The components as they are now, numbered in topological order. O(V).
    pub fn components(&self) -> Components {
        let mut numbers: Vec<u32> = memory::zeroed(self.vertex_count());
        self.keeper.sequence().iter().zip(0..).for_each(|(leader, number)| numbers[leader as usize] = number);
        let labels = self.partition.leaders().iter().map(|&leader| numbers[leader as usize]);
        Components::new(memory::collect(labels), self.count())
    }

    /// The acyclic graph whose vertex `c` is component `c` of [`components`](Self::components), without repeated
    /// edges. O(V + E).
    ///
    /// # Panics
    ///
    /// If more than [`Graph::MAX_EDGES`] edges were added between components.
    pub fn condensation(&self) -> Graph<'static> {
        let between = Graph::from_edges(self.vertex_count(), self.edges.iter()).expect("too many edges");
        self.components().condensation(&between)
    }
}

impl Default for IncrementalComponents {
    fn default() -> Self {
        Self::new()
    }
}

/// Starts from a whole graph. O(V + E).
impl From<&Graph<'_>> for IncrementalComponents {
    fn from(graph: &Graph<'_>) -> Self {
        let (count, members) = (graph.vertex_count(), auto::components(graph).members());
        let mut partition = Partition::new(count);
        for group in &members {
            group[1..].iter().for_each(|other| partition.merge(group[0].get(), other.get()));
        }
        let (mut edges, mut last_source) = (EdgesBetween::new(count), vec![u32::MAX; count]);
        for &vertex in members.vertices() {
            let source = partition.leader(vertex);
            for target in graph.successors(vertex).iter().map(|&next| partition.leader(next)) {
                if target != source && std::mem::replace(&mut last_source[target as usize], source) != source
                {
                    edges.add(source, target);
                }
            }
        }
        let leaders = memory::collect(members.iter().map(|group| group[0].get()));
        Self { partition, edges, keeper: OrderKeeper::new(count, &leaders) }
    }
}

impl fmt::Debug for IncrementalComponents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(&self.components().members()).finish()
    }
}
