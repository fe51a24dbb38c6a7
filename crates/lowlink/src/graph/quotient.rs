//! A graph with its vertices merged into groups.

use super::{Edge, Graph};
use crate::work::Work;
use crate::{Groups, memory};

/// A graph whose vertices are groups of another's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quotient {
    graph: Graph<'static>,
    members: Groups,
    edges: Vec<Edge>,
}

impl Quotient {
    /// The graph whose vertex `g` is group `g`. O(1).
    pub fn graph(&self) -> &Graph<'static> {
        &self.graph
    }

    /// [`graph`](Self::graph), without a copy. O(1).
    pub fn into_graph(self) -> Graph<'static> {
        self.graph
    }

    /// The original vertices in each group, ascending, indexed by group. O(1).
    pub fn members(&self) -> &Groups {
        &self.members
    }

    /// What each edge is in the original graph, indexed by edge. Ascending within a row. O(1).
    pub fn original_edges(&self) -> &[Edge] {
        &self.edges
    }
}

impl Graph<'_> {
    /// Merges the vertices into the groups `0..group_count`: vertex `v` goes into `groups[v]`. Edges
    /// inside a group go, self-loops too. The others all stay, in parallel. O(V + E + `group_count`).
    ///
    /// ```
    /// use lowlink::{Edge, Graph};
    ///
    /// // Four files without a cycle, in two folders that need each other.
    /// let files = Graph::from_edges(4, [(0, 1), (1, 2), (3, 0)])?;
    /// let folders = files.quotient(2, &[0, 0, 1, 1]);
    /// assert_eq!(folders.graph(), &Graph::from_edges(2, [(0, 1), (1, 0)])?);
    /// assert_eq!(folders.original_edges(), [1, 2].map(Edge::new));
    /// # Ok::<(), lowlink::GraphError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If `groups` does not hold a number below `group_count` for each vertex, or `group_count` is above
    /// [`MAX_VERTICES`](Graph::MAX_VERTICES).
    #[doc(alias = "contract", alias = "merge_vertices", alias = "group")]
    pub fn quotient(&self, group_count: usize, groups: &[u32]) -> Quotient {
        assert!(group_count <= Graph::MAX_VERTICES, "too many groups");
        assert_eq!(groups.len(), self.vertex_count(), "each vertex needs a group");
        assert!(groups.iter().all(|&group| (group as usize) < group_count), "a group is out of range");
        let members = Groups::from_labels(group_count, groups);
        let most = self.edge_count();
        let (mut targets, mut edges) = (memory::with_capacity(most), memory::with_capacity(most));
        let (mut offsets, mut work) = (memory::with_capacity(group_count + 1), Work::default());
        offsets.push(0);
        for (group, sources) in (0..).zip(members.iter()) {
            for &source in sources {
                work.visit(self.successors(source).len());
                for (edge, target) in self.out_edges(source).filter(|&(_, w)| groups[w.index()] != group) {
                    targets.push(groups[target.index()]);
                    edges.push(edge);
                }
            }
            offsets.push(targets.len() as u32);
        }
        targets.shrink_to_fit();
        edges.shrink_to_fit();
        Quotient { graph: Graph::from_valid_rows(offsets, targets), members, edges }
    }
}
