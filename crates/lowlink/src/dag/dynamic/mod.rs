//! An acyclic graph that changes.

mod edge_lists;
#[cfg(test)]
mod tests;

use std::fmt;

use self::edge_lists::EdgeLists;
use super::error::{CycleError, WouldCycle};
use super::order::topological_order;
use crate::order_keeper::{AHEAD, BEHIND, OrderKeeper};
use crate::{Graph, Vertex, memory};

/// An acyclic graph that changes, and keeps a topological order throughout.
///
/// An edge is there once or not at all. Memory is O(V + E), at their greatest so far.
///
/// ```
/// use lowlink::dag::Dag;
///
/// let mut steps = Dag::new();
/// let [test, link, compile] = [(); 3].map(|()| steps.add_vertex());
/// steps.add_edge(link, test)?;
/// steps.add_edge(compile, link)?;
/// assert!(steps.order().eq([compile, link, test]));
///
/// let refusal = steps.add_edge(test, compile).unwrap_err();
/// assert_eq!(refusal.cycle(), [test, compile, link]);
/// # Ok::<(), lowlink::dag::WouldCycle>(())
/// ```
///
/// # Panics
///
/// A method that takes a vertex panics if the graph does not have it, unless its name begins with `contains`.
#[derive(Clone)]
#[doc(alias = "Acyclic", alias = "IncrementalTopo", alias = "dynamic_topological_sort")]
pub struct Dag {
    edges: EdgeLists,
    keeper: OrderKeeper,
    is_present: Vec<bool>,
    removed: Vec<u32>,
}

impl Dag {
    /// A graph without vertices. O(1).
    pub fn new() -> Self {
        Self::with_vertices(0)
    }

    /// A graph with the vertices `0..count`, in that order, and no edges. O(V).
    ///
    /// # Panics
    ///
    /// If `count` is above [`Graph::MAX_VERTICES`].
    pub fn with_vertices(count: usize) -> Self {
        assert!(count <= Graph::MAX_VERTICES, "too many vertices");
        Self::in_order(&memory::collect(0..count as u32))
    }

    fn in_order(order: &[u32]) -> Self {
        Self {
            edges: EdgeLists::new(order.len()),
            keeper: OrderKeeper::new(order.len(), order),
            is_present: vec![true; order.len()],
            removed: Vec::new(),
        }
    }

    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.is_present.len() - self.removed.len()
    }

    /// The number of edges. O(1).
    pub fn edge_count(&self) -> usize {
        self.edges.count()
    }

    /// Adds a vertex, last in the order. It gets the number that was removed most recently, or else the next
    /// new one. O(log V) amortised.
    ///
    /// # Panics
    ///
    /// If there are [`Graph::MAX_VERTICES`] already.
    pub fn add_vertex(&mut self) -> Vertex {
        let vertex = self.removed.pop().unwrap_or_else(|| {
            let count = self.is_present.len();
            assert!(count < Graph::MAX_VERTICES, "too many vertices");
            self.edges.add_vertex();
            self.is_present.push(false);
            count as u32
        });
        self.keeper.push(vertex);
        self.is_present[vertex as usize] = true;
        Vertex::new(vertex)
    }

    /// Removes `vertex` with its edges. The others keep their numbers and their order. O(its edges).
    pub fn remove_vertex(&mut self, vertex: Vertex) {
        let vertex = self.checked(vertex);
        self.edges.isolate(vertex);
        self.keeper.remove(vertex);
        self.is_present[vertex as usize] = false;
        self.removed.push(vertex);
    }

    /// Adds an edge, so that `source` stands before `target` from now on. Returns whether it is new.
    ///
    /// An edge that follows the order costs what [`contains_edge`](Self::contains_edge) does, amortised. Any other
    /// searches the vertices that stand between its ends: O(E log V) at worst, and O(√E log V) amortised over the
    /// edges that are accepted, as long as none is removed.
    ///
    /// # Errors
    ///
    /// If the edge would close a cycle. Then nothing changes, not even the order.
    #[inline]
    pub fn add_edge(&mut self, source: Vertex, target: Vertex) -> Result<bool, WouldCycle> {
        let (from, to) = (self.checked(source), self.checked(target));
        if from == to {
            return Err(WouldCycle::along(vec![from]));
        }
        if self.precedes(source, target) && self.edges.find(from, to).is_some() {
            return Ok(false);
        }
        if let Err(meeting) = self.keeper.make_room(&mut self.edges, from, to) {
            return Err(WouldCycle::along(self.keeper.path(meeting)));
        }
        self.edges.add(from, to);
        Ok(true)
    }

    /// Removes an edge, and returns whether it was there. The order stays. It costs what
    /// [`contains_edge`](Self::contains_edge) does.
    pub fn remove_edge(&mut self, source: Vertex, target: Vertex) -> bool {
        let (source, target) = (self.checked(source), self.checked(target));
        self.edges.find(source, target).map(|place| self.edges.remove(AHEAD, source, place)).is_some()
    }

    /// Whether the graph has `vertex`. O(1).
    #[inline]
    pub fn contains_vertex(&self, vertex: Vertex) -> bool {
        self.is_present.get(vertex.index()) == Some(&true)
    }

    /// Whether the graph has this edge. O(the successors of `source` or the predecessors of `target`, whichever
    /// are fewer).
    pub fn contains_edge(&self, source: Vertex, target: Vertex) -> bool {
        self.contains_vertex(source)
            && self.contains_vertex(target)
            && self.edges.find(source.get(), target.get()).is_some()
    }

    /// The targets of the edges that leave `vertex`. O(1) each.
    pub fn successors(&self, vertex: Vertex) -> impl ExactSizeIterator<Item = Vertex> + Clone {
        self.edges.neighbours(AHEAD, self.checked(vertex)).map(Vertex::new)
    }

    /// The sources of the edges that enter `vertex`. O(1) each.
    pub fn predecessors(&self, vertex: Vertex) -> impl ExactSizeIterator<Item = Vertex> + Clone {
        self.edges.neighbours(BEHIND, self.checked(vertex)).map(Vertex::new)
    }

    /// Every vertex, so that all edges point forwards. The same calls give the same order. O(1) each.
    pub fn order(&self) -> impl Iterator<Item = Vertex> + Clone {
        self.keeper.sequence().iter().map(Vertex::new)
    }

    /// Whether `first` stands before `second` in the [`order`](Self::order), which it does if a path leads from
    /// it to `second`, and may otherwise. O(1).
    #[inline]
    pub fn precedes(&self, first: Vertex, second: Vertex) -> bool {
        let key = |vertex| self.keeper.sequence().key(self.checked(vertex));
        key(first) < key(second)
    }

    /// A copy for the other algorithms, with the same numbers. A removed vertex is there without edges. O(V + E).
    ///
    /// # Panics
    ///
    /// If there are more than [`Graph::MAX_EDGES`] edges.
    pub fn to_graph(&self) -> Graph<'static> {
        let row = |source| self.edges.neighbours(AHEAD, source).map(move |target| (source, target));
        let count = self.is_present.len();
        Graph::from_edges(count, (0..count as u32).flat_map(row)).expect("too many edges")
    }

    #[inline]
    #[track_caller]
    fn checked(&self, vertex: Vertex) -> u32 {
        assert!(self.contains_vertex(vertex), "the graph has no vertex {vertex}");
        vertex.get()
    }
}

impl Default for Dag {
    fn default() -> Self {
        Self::new()
    }
}

/// Takes an acyclic graph whole, and parallel edges as one. O(V + E).
impl TryFrom<&Graph<'_>> for Dag {
    type Error = CycleError;

    fn try_from(graph: &Graph<'_>) -> Result<Self, CycleError> {
        let mut dag = Self::in_order(bytemuck::must_cast_slice(&topological_order(graph)?));
        let mut last_source = vec![u32::MAX; graph.vertex_count()];
        for (source, target) in graph.edges() {
            if std::mem::replace(&mut last_source[target.index()], source.get()) != source.get() {
                dag.edges.add(source.get(), target.get());
            }
        }
        Ok(dag)
    }
}

impl fmt::Debug for Dag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row =
            |vertex: Vertex| (vertex.get(), self.edges.neighbours(AHEAD, vertex.get()).collect::<Vec<_>>());
        f.debug_map().entries(self.order().map(row)).finish()
    }
}
