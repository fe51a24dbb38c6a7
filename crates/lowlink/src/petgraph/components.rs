//! Components in terms of nodes.

use std::fmt;

use ::petgraph::visit::{GraphBase, IntoNeighbors, IntoNodeIdentifiers, NodeIndexable};

use super::numbering::{HOLE, Numbering};
use crate::scc::{self, Component};
use crate::{GraphError, Groups};

/// Finds the strongly connected components of a `&Graph`, `&StableGraph`, `&GraphMap`, `&Csr` or an adaptor
/// of one. O(V + E) time and memory, with no recursion.
///
/// They come in topological order, where petgraph's `tarjan_scc` gives a reverse topological order. An
/// undirected graph gives its connected components.
///
/// ```
/// use petgraph::graph::{DiGraph, NodeIndex};
///
/// let graph = DiGraph::<(), ()>::from_edges([(0, 1), (1, 0), (1, 2)]);
/// let components = lowlink::petgraph::components(&graph)?;
/// let [a, b, c] = [0, 1, 2].map(NodeIndex::new);
/// assert_eq!(components.iter().collect::<Vec<_>>(), [&[a, b][..], &[c]]);
/// assert_eq!(components.of(a), components.of(b));
/// # Ok::<(), lowlink::GraphError>(())
/// ```
///
/// # Errors
///
/// If the graph has more than [`MAX_VERTICES`](crate::Graph::MAX_VERTICES) nodes or
/// [`MAX_EDGES`](crate::Graph::MAX_EDGES) edges.
pub fn components<G>(graph: G) -> Result<NodeComponents<G>, GraphError>
where
    G: IntoNeighbors + IntoNodeIdentifiers + NodeIndexable,
{
    let Numbering { rows, nodes, vertex_at } =
        Numbering::new(graph, |node, row| row.extend(graph.neighbors(node)))?;
    let found = scc::components(&rows);
    let groups = found.members();
    let members = groups.vertices().iter().map(|vertex| nodes[vertex.index()]).collect();
    let mut labels = vertex_at;
    for label in labels.iter_mut().filter(|label| **label != HOLE) {
        *label = found.labels()[*label as usize];
    }
    Ok(NodeComponents { graph, labels, starts: starts(&groups), members })
}

fn starts(groups: &Groups) -> Vec<u32> {
    let ends = groups.iter().scan(0, |end, group| {
        *end += group.len() as u32;
        Some(*end)
    });
    std::iter::once(0).chain(ends).collect()
}

/// The components of the petgraph graph `G`, in terms of its own node identifiers.
///
/// They are numbered in topological order: every edge goes to an equal or higher component.
#[derive(Clone)]
pub struct NodeComponents<G: GraphBase> {
    graph: G,
    /// By petgraph's index.
    labels: Vec<u32>,
    starts: Vec<u32>,
    members: Vec<G::NodeId>,
}

impl<G: NodeIndexable> NodeComponents<G> {
    /// The number of components. O(1).
    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The component that holds `node`. O(1).
    ///
    /// # Panics
    ///
    /// If the graph has no such node.
    pub fn of(&self, node: G::NodeId) -> Component {
        let label = self.labels.get(self.graph.to_index(node)).filter(|&&label| label != HOLE);
        Component::new(*label.expect("the graph has no such node"))
    }

    /// The nodes of `component`, in the order the graph lists them. O(1).
    ///
    /// # Panics
    ///
    /// If there is no such component.
    pub fn members(&self, component: Component) -> &[G::NodeId] {
        &self.members[self.starts[component.index()] as usize..self.starts[component.index() + 1] as usize]
    }

    /// The nodes of each component, in order. O(1) each.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[G::NodeId]> + ExactSizeIterator + Clone {
        (0..self.count() as u32).map(|number| self.members(Component::new(number)))
    }
}

impl<G: NodeIndexable<NodeId: fmt::Debug>> fmt::Debug for NodeComponents<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use ::petgraph::algo::tarjan_scc;
    use ::petgraph::csr::Csr;
    use ::petgraph::prelude::{DiGraph, DiGraphMap, NodeIndex, StableDiGraph};
    use ::petgraph::visit::{NodeFiltered, Reversed};
    use fastrand::Rng;

    use super::*;
    use crate::testing::random_graph;

    fn check<G>(graph: G)
    where
        G: IntoNeighbors + IntoNodeIdentifiers + NodeIndexable<NodeId: Ord + fmt::Debug>,
    {
        let set = |nodes: &[G::NodeId]| nodes.iter().copied().collect::<BTreeSet<_>>();
        let (ours, theirs) = (components(graph).unwrap(), tarjan_scc(graph));
        assert_eq!(ours.count(), theirs.len());
        assert_eq!(
            ours.iter().map(set).collect::<BTreeSet<_>>(),
            theirs.iter().map(|nodes| set(nodes)).collect()
        );
        for node in graph.node_identifiers() {
            assert!(ours.members(ours.of(node)).contains(&node));
            assert!(graph.neighbors(node).all(|next| ours.of(node) <= ours.of(next)));
        }
    }

    #[test]
    fn every_kind_of_graph_matches_petgraph() {
        for seed in 0..300 {
            let rng = &mut Rng::with_seed(seed);
            let random = random_graph(rng, 20);
            let edges: Vec<_> = random.edges().map(|(v, w)| (v.get(), w.get())).collect();

            let mut plain = DiGraph::<(), ()>::from_edges(&edges);
            plain.add_node(());
            check(&plain);
            check(Reversed(&plain));
            check(&NodeFiltered::from_fn(&plain, |node| node.index() % 3 != 0));
            check(&plain.clone().into_edge_type::<::petgraph::Undirected>());

            let mut stable = StableDiGraph::from(plain);
            stable.retain_nodes(|_, _| rng.u8(..4) != 0);
            check(&stable);

            let mut map: DiGraphMap<i64, ()> =
                edges.iter().map(|&(v, w)| (-i64::from(v), -i64::from(w))).collect();
            map.remove_node(-1);
            check(&map);

            let mut rows = Csr::<(), ()>::with_nodes(random.vertex_count());
            for &(v, w) in &edges {
                rows.add_edge(v, w, ());
            }
            check(&rows);
        }
    }

    #[test]
    #[should_panic(expected = "no such node")]
    fn a_removed_node_has_no_component() {
        let mut graph = StableDiGraph::<(), ()>::from_edges([(0, 1), (1, 2)]);
        graph.remove_node(NodeIndex::new(1));
        components(&graph).unwrap().of(NodeIndex::new(1));
    }
}
