//! A graph of groups that remembers the graph behind it.

use std::sync::Arc;

use lowlink::{Edge, Graph, Vertex};

use crate::provenance::Grouping;
use crate::{Error, GraphFile, Names};

impl GraphFile {
    /// Whether the vertices are the [groups](crate::select::Selection::group) of a selection. O(1).
    pub fn is_grouped(&self) -> bool {
        self.provenance.grouping.is_some()
    }

    /// The graph as it was before it was grouped, or else this one. O(1).
    pub fn ungrouped(&self) -> &Self {
        self.provenance.grouping.as_ref().map_or(self, |grouping| &grouping.ungrouped)
    }

    /// What `edge` is in the [ungrouped](Self::ungrouped) graph. O(1).
    ///
    /// # Panics
    ///
    /// It may, if the graph has no such edge.
    pub fn ungrouped_edge(&self, edge: Edge) -> Edge {
        self.provenance.grouping.as_ref().map_or(edge, |grouping| grouping.edges[edge.index()])
    }

    /// The source and target of `edge` as the file has them: in the ungrouped graph, and not reversed. O(log V).
    #[doc(hidden)]
    pub fn written_ends(&self, edge: Edge) -> [Vertex; 2] {
        let (graph, edge) = (self.ungrouped().graph(), self.ungrouped_edge(edge));
        let (source, target) = (graph.source(edge), graph.target(edge));
        if self.provenance.is_reversed { [target, source] } else { [source, target] }
    }

    /// What a vertex of the [ungrouped](Self::ungrouped) graph is here, unless that has been dropped. O(1).
    ///
    /// # Panics
    ///
    /// It may, if there is no such vertex.
    pub fn group_of(&self, ungrouped: Vertex) -> Option<Vertex> {
        self.provenance
            .grouping
            .as_ref()
            .map_or(Some(ungrouped), |grouping| grouping.groups[ungrouped.index()])
    }

    /// Every edge that joins the same two groups as `edge`, in the order of their ungrouped ends. Without
    /// groups, `edge` alone. O(log V + log E).
    #[doc(hidden)]
    pub fn parallel_group_edges(&self, edge: Edge) -> impl ExactSizeIterator<Item = Edge> + Clone + use<> {
        let mut range = edge.get()..edge.get() + 1;
        if self.is_grouped() {
            let (source, target) = (self.graph.source(edge), self.graph.target(edge));
            let (start, row) = (self.graph.offsets()[source.index()], self.graph.successors(source));
            range.start = start + row.partition_point(|&other| other < target) as u32;
            range.end = start + row.partition_point(|&other| other <= target) as u32;
        }
        range.map(Edge::new)
    }

    /// All the names of the file, if a selection dropped some.
    #[doc(hidden)]
    pub fn unfiltered_names(&self) -> Option<&Names> {
        self.provenance.unfiltered_names.as_deref()
    }

    /// As [`group_by`](Self::group_by), with edges in an order that does not depend on that of the lines.
    pub(super) fn into_groups(self, name: impl Fn(&Self, Vertex) -> String) -> Result<Self, Error> {
        let (named, quotient) = self.group_by(|vertex| name(&self, vertex))?;
        let mut groups = vec![None; self.graph.vertex_count()];
        for (group, members) in named.graph.vertices().zip(quotient.members().iter()) {
            members.iter().for_each(|member| groups[member.index()] = Some(group));
        }
        let ends: Vec<_> = self.graph.edges().collect();
        let edges = named.graph.edges().zip(quotient.original_edges());
        let mut edges: Vec<_> = edges.map(|(joined, &edge)| (joined, ends[edge.index()], edge)).collect();
        edges.sort_unstable();
        let edges = edges.into_iter().map(|((source, target), _, edge)| (source.get(), target.get(), edge));
        let (graph, edges) = Graph::from_weighted_edges(named.names.len(), edges)?;
        let mut file = self.follow(&graph, &edges, named.names, Vec::new());
        file.provenance.grouping = Some(Grouping { ungrouped: Arc::new(self), groups, edges });
        Ok(file)
    }
}
