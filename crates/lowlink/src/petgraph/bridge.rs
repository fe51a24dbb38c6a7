//! A directed graph, converted once.

use std::fmt;

use ::petgraph::Directed;
use ::petgraph::visit::{EdgeRef, GraphProp, IntoEdges, IntoNodeIdentifiers, NodeIndexable};

use super::answers::{EdgeCut, NodeCycle};
use super::numbering::{HOLE, Numbering};
use crate::cycles::{self, Cut, CutError, CutWeight};
use crate::{Edge, Graph, GraphError, Vertex, dag, reach};

/// A directed `&Graph`, `&StableGraph`, `&GraphMap`, `&Csr` or an adaptor of one, with a copy of its edges as a
/// lowlink [`Graph`]. The [module](super) has an example.
///
/// For a question that has no method here, pass [`graph`](Self::graph) to any function of this crate, and turn its
/// answer back with [`node`](Self::node) and [`edge`](Self::edge).
#[derive(Clone)]
pub struct Bridge<G: IntoEdges> {
    original: G,
    numbering: Numbering<G::NodeId>,
    /// By [`Edge`].
    edges: Vec<G::EdgeRef>,
}

impl<G: IntoEdges + IntoNodeIdentifiers + NodeIndexable + GraphProp<EdgeType = Directed>> Bridge<G> {
    /// Converts `graph`. O(V + E).
    ///
    /// # Errors
    ///
    /// If it has more than [`Graph::MAX_VERTICES`] nodes or [`Graph::MAX_EDGES`] edges.
    pub fn new(graph: G) -> Result<Self, GraphError> {
        let mut edges = Vec::new();
        let numbering = Numbering::new(graph, |node, row| {
            row.extend(graph.edges(node).inspect(|&edge| edges.push(edge)).map(|edge| edge.target()));
        })?;
        Ok(Self { original: graph, numbering, edges })
    }

    /// The copy. Its vertices are the nodes in the order that the graph lists them. O(1).
    pub fn graph(&self) -> &Graph<'static> {
        &self.numbering.rows
    }

    /// The vertex that stands for `node`. O(1).
    ///
    /// # Panics
    ///
    /// If the graph has no such node.
    pub fn vertex(&self, node: G::NodeId) -> Vertex {
        let vertex = self.numbering.vertex_at.get(self.original.to_index(node)).filter(|&&v| v != HOLE);
        Vertex::new(*vertex.expect("the graph has no such node"))
    }

    /// The node that `vertex` stands for. O(1).
    ///
    /// # Panics
    ///
    /// If the copy has no such vertex.
    pub fn node(&self, vertex: Vertex) -> G::NodeId {
        self.numbering.nodes[vertex.index()]
    }

    /// The edge that `edge` stands for, with its identifier and weight. O(1).
    ///
    /// # Panics
    ///
    /// If the copy has no such edge.
    pub fn edge(&self, edge: Edge) -> G::EdgeRef {
        self.edges[edge.index()]
    }

    /// A cycle in each component that has one, the largest component first, by [`cycles::find`]. O(V + E).
    pub fn cycles(&self) -> Vec<NodeCycle<G::NodeId, G::EdgeId>> {
        cycles::find(self.graph()).iter().map(|component| self.cycle(component.cycle_edges())).collect()
    }

    /// Few edges whose removal ends all cycles, by [`cycles::cut`] and at its cost.
    #[doc(alias = "feedback_arc_set", alias = "greedy_feedback_arc_set")]
    pub fn cut(&self) -> EdgeCut<G::EdgeId>
    where
        G::EdgeId: Ord,
    {
        self.named_cut(cycles::cut(self.graph()))
    }

    /// Light edges whose removal ends all cycles, by [`cycles::cut_weighted`] and at its cost.
    ///
    /// # Errors
    ///
    /// If a weight is negative or not finite, or their sum is too large.
    pub fn cut_weighted<W: CutWeight>(
        &self,
        weight: impl FnMut(G::EdgeRef) -> W,
    ) -> Result<EdgeCut<G::EdgeId>, CutError>
    where
        G::EdgeId: Ord,
    {
        let weights: Vec<W> = self.edges.iter().copied().map(weight).collect();
        cycles::cut_weighted(self.graph(), &weights).map(|cut| self.named_cut(cut))
    }

    /// An order in which every edge points forwards, by [`dag::topological_order`]. O(V + E).
    ///
    /// # Errors
    ///
    /// A cycle, if there is one.
    #[doc(alias = "toposort")]
    #[allow(clippy::type_complexity, reason = "an alias would hide from readers what they get")]
    pub fn topological_order(&self) -> Result<Vec<G::NodeId>, NodeCycle<G::NodeId, G::EdgeId>> {
        let order =
            dag::topological_order(self.graph()).map_err(|error| self.cycle(error.cycle().edges()))?;
        Ok(order.into_iter().map(|vertex| self.node(vertex)).collect())
    }

    /// The edges that no others imply, by [`reach::transitive_reduction`] and at its cost. Those inside a cyclic
    /// component all stay.
    #[doc(alias = "tred")]
    pub fn transitive_reduction(&self) -> Vec<G::EdgeId> {
        self.identifiers(reach::transitive_reduction(self.graph()).original_edges())
    }

    fn identifiers(&self, edges: &[Edge]) -> Vec<G::EdgeId> {
        edges.iter().map(|&edge| self.edge(edge).id()).collect()
    }

    fn cycle(&self, edges: &[Edge]) -> NodeCycle<G::NodeId, G::EdgeId> {
        let nodes = edges.iter().map(|&edge| self.edge(edge).source()).collect();
        NodeCycle { nodes, edges: self.identifiers(edges) }
    }

    fn named_cut(&self, cut: Cut) -> EdgeCut<G::EdgeId>
    where
        G::EdgeId: Ord,
    {
        let mut edges = self.identifiers(cut.edges());
        edges.sort_unstable_by(|a, b| b.cmp(a));
        EdgeCut { edges, evidence: cut }
    }
}

impl<G: IntoEdges> fmt::Debug for Bridge<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bridge").field("graph", &self.numbering.rows).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use ::petgraph::algo::{has_path_connecting, is_cyclic_directed, tarjan_scc};
    use ::petgraph::prelude::{DiGraph, DiGraphMap, StableDiGraph};
    use ::petgraph::visit::{EdgeFiltered, NodeFiltered, Reversed};
    use fastrand::Rng;

    use super::*;
    use crate::testing::random_graph;

    /// It has holes among its nodes and its edges.
    fn random_stable(seed: u64) -> StableDiGraph<(), u32> {
        let rng = &mut Rng::with_seed(seed);
        let random = random_graph(rng, 14);
        let mut graph =
            StableDiGraph::from_edges(random.edges().map(|(v, w)| (v.get(), w.get(), rng.u32(1..9))));
        graph.retain_nodes(|_, _| rng.u8(..6) != 0);
        graph
    }

    #[test]
    fn cycles_and_cuts_hold_in_petgraph() {
        for graph in (0..200).map(random_stable) {
            let bridge = Bridge::new(&graph).unwrap();
            let is_cyclic = |nodes: &&Vec<_>| nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]);
            assert_eq!(bridge.cycles().len(), tarjan_scc(&graph).iter().filter(is_cyclic).count());
            assert_eq!(bridge.topological_order().is_err(), is_cyclic_directed(&graph));
            for cycle in bridge.cycles().into_iter().chain(bridge.topological_order().err()) {
                let (nodes, edges) = (cycle.nodes(), cycle.edges());
                let step = |i: usize| Some((nodes[i], nodes[(i + 1) % nodes.len()]));
                assert!((0..nodes.len()).all(|i| graph.edge_endpoints(edges[i]) == step(i)));
            }
            let lightest = bridge.cut_weighted(|edge| *edge.weight()).unwrap();
            let weight: u32 = lightest.edges().iter().map(|&edge| graph[edge]).sum();
            assert_eq!(lightest.evidence().bound().to_u128(), Some(weight.into()));
            for cut in [bridge.cut(), lightest] {
                assert!(!is_cyclic_directed(&EdgeFiltered::from_fn(&graph, |e| !cut
                    .edges()
                    .contains(&e.id()))));
            }
        }
    }

    #[test]
    fn a_cut_can_be_removed_in_turn_from_a_graph_that_renumbers() {
        for mut graph in (0..200).map(random_stable).map(DiGraph::from) {
            let cut = Bridge::new(&graph).unwrap().cut();
            assert!(cut.edges().iter().all(|&edge| graph.remove_edge(edge).is_some()));
            assert!(!is_cyclic_directed(&graph));
        }
    }

    #[test]
    fn orders_and_reductions_hold_in_petgraph() {
        for mut graph in (0..200).map(random_stable) {
            graph.retain_edges(|graph, edge| graph.edge_endpoints(edge).is_some_and(|(v, w)| v > w));
            let bridge = Bridge::new(&graph).unwrap();
            let (order, kept) = (bridge.topological_order().unwrap(), bridge.transitive_reduction());
            assert_eq!(order.len(), graph.node_count());
            for edge in graph.edge_indices() {
                let (v, w) = graph.edge_endpoints(edge).unwrap();
                assert!(order.iter().position(|&n| n == v) < order.iter().position(|&n| n == w));
                let others = EdgeFiltered::from_fn(&graph, |e| e.id() != edge && kept.contains(&e.id()));
                assert_eq!(has_path_connecting(&others, v, w, None), !kept.contains(&edge));
                assert_eq!(bridge.node(bridge.vertex(v)), v);
            }
        }
    }

    #[test]
    fn adaptors_and_maps_are_taken() {
        let graph = DiGraph::<(), ()>::from_edges([(0, 1), (1, 2), (2, 3), (3, 2)]);
        let part = NodeFiltered::from_fn(Reversed(&graph), |node| node.index() < 3);
        assert_eq!(Bridge::new(&part).unwrap().topological_order().unwrap(), [2.into(), 1.into(), 0.into()]);
        let map = DiGraphMap::<_, ()>::from_edges([("a", "b"), ("b", "c"), ("a", "c")]);
        assert_eq!(Bridge::new(&map).unwrap().transitive_reduction(), [("a", "b"), ("b", "c")]);
    }
}
