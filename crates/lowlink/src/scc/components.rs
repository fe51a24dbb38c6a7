//! The partition that every algorithm returns.

use crate::graph::index::index_type;
use crate::sort::sort;
use crate::{Graph, Groups, Vertex, memory};

index_type! {
    /// A strongly connected component, numbered from 0 in topological order.
    Component
}

/// The strongly connected components of a graph, or its [weak](super::weak_components) ones.
///
/// They are numbered in topological order: every edge goes to an equal or higher component.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Components {
    labels: Vec<u32>,
    count: usize,
}

impl Components {
    pub(crate) fn new(labels: Vec<u32>, count: usize) -> Self {
        Self { labels, count }
    }

    /// The number of components. O(1).
    #[inline]
    pub fn count(&self) -> usize {
        self.count
    }

    /// The component that holds `vertex`. O(1).
    ///
    /// # Panics
    ///
    /// If the graph had no such vertex.
    #[inline]
    pub fn of(&self, vertex: Vertex) -> Component {
        Component::new(self.labels[vertex.index()])
    }

    /// The number of each vertex's component, indexed by vertex. O(1).
    #[inline]
    pub fn labels(&self) -> &[u32] {
        &self.labels
    }

    /// [`labels`](Self::labels), without a copy. O(1).
    pub fn into_labels(self) -> Vec<u32> {
        self.labels
    }

    /// How many vertices each component has, indexed by component. O(V).
    pub fn sizes(&self) -> Vec<u32> {
        let mut sizes = memory::zeroed(self.count);
        for &label in &self.labels {
            sizes[label as usize] += 1;
        }
        sizes
    }

    /// The vertices of each component, ascending, indexed by component. O(V).
    pub fn members(&self) -> Groups {
        Groups::from_labels(self.count, &self.labels)
    }

    /// The acyclic graph whose vertex `c` is component `c`, without repeated edges or self-loops.
    /// Each row is ascending. O(V + E).
    ///
    /// # Panics
    ///
    /// If `graph` has another number of vertices than the one these components came from.
    #[doc(alias = "component_graph")]
    pub fn condensation(&self, graph: &Graph<'_>) -> Graph<'static> {
        assert_eq!(graph.vertex_count(), self.labels.len(), "the components are of another graph");
        let between =
            graph.edges().map(|(v, w)| (self.of(v).get(), self.of(w).get())).filter(|(a, b)| a != b);
        let repeated = Graph::from_edges(self.count, between).expect("no larger than the graph");
        let (mut offsets, mut targets, mut row) =
            (memory::with_capacity(self.count + 1), Vec::new(), Vec::new());
        offsets.push(0);
        for component in 0..self.count as u32 {
            row.extend_from_slice(&repeated.targets()[repeated.row(component)]);
            sort(&mut row);
            row.dedup();
            targets.append(&mut row);
            offsets.push(targets.len() as u32);
        }
        Graph::from_valid_rows(offsets, targets)
    }
}
