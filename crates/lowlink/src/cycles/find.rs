//! One witness for each component that holds a cycle.

use super::cycle::sources;
use super::membership::{Membership, ON_NO_CYCLE};
use super::search::Search;
use crate::{Edge, Graph, Vertex};

/// Finds the components that hold a cycle, each with a shortest cycle through its lowest vertex.
/// A self-loop is a cycle. O(V + E), and a sort of the cyclic components by size.
///
/// See the [module](super) for an example.
#[doc(alias = "find_cycle", alias = "circular_dependencies", alias = "cycle_detection")]
pub fn find(graph: &Graph<'_>) -> Cycles {
    let membership = Membership::new(graph);
    let mut search = Search::new(graph);
    let (mut starts, mut vertices, mut edges) = (vec![0], Vec::new(), Vec::new());
    for members in membership.members.iter() {
        let cycle = search.cycle(members[0], &membership.labels);
        vertices.extend(sources(graph, &cycle));
        edges.extend(cycle);
        starts.push(edges.len() as u32);
    }
    Cycles { membership, starts, vertices, edges }
}

/// The cyclic components of a graph, largest first and then by lowest vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cycles {
    membership: Membership,
    /// Where each component's cycle starts in `vertices` and in `edges`.
    starts: Vec<u32>,
    vertices: Vec<Vertex>,
    edges: Vec<Edge>,
}

impl Cycles {
    /// The number of cyclic components. O(1).
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Whether the graph is acyclic. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The cyclic component at `index`, if there is one. O(1).
    pub fn get(&self, index: usize) -> Option<CyclicComponent<'_>> {
        (index < self.len()).then(|| self.component(index))
    }

    /// Every cyclic component, in order. O(1) each.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = CyclicComponent<'_>> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| self.component(index))
    }

    /// The index of the cyclic component that holds `vertex`, or `None` if it lies on no cycle. O(1).
    ///
    /// # Panics
    ///
    /// If the graph had no such vertex.
    pub fn index_of(&self, vertex: Vertex) -> Option<usize> {
        let label = self.membership.labels[vertex.index()];
        (label != ON_NO_CYCLE).then_some(label as usize)
    }

    /// Whether an edge of the graph from `source` to `target` lies on some cycle. O(1).
    ///
    /// # Panics
    ///
    /// If the graph had no such vertices.
    pub fn is_cyclic_edge(&self, source: Vertex, target: Vertex) -> bool {
        self.index_of(source).is_some_and(|index| self.index_of(target) == Some(index))
    }

    fn component(&self, index: usize) -> CyclicComponent<'_> {
        let range = self.starts[index] as usize..self.starts[index + 1] as usize;
        CyclicComponent {
            members: &self.membership.members[index],
            cycle: &self.vertices[range.clone()],
            cycle_edges: &self.edges[range],
        }
    }
}

/// A strongly connected component that holds a cycle, and one such cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CyclicComponent<'a> {
    members: &'a [Vertex],
    cycle: &'a [Vertex],
    cycle_edges: &'a [Edge],
}

impl<'a> CyclicComponent<'a> {
    /// Its vertices, ascending. O(1).
    pub fn members(&self) -> &'a [Vertex] {
        self.members
    }

    /// The lexicographically smallest of the shortest cycles through the lowest member, which comes
    /// first and is not repeated at the end. O(1).
    pub fn cycle_vertices(&self) -> &'a [Vertex] {
        self.cycle
    }

    /// The edge that leaves each vertex of [`cycle_vertices`](Self::cycle_vertices). O(1).
    pub fn cycle_edges(&self) -> &'a [Edge] {
        self.cycle_edges
    }
}
