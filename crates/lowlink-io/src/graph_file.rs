//! A graph, with what its file said about it.

use lowlink::{Edge, Graph, Vertex};

use crate::kinds::Kinds;
use crate::lines::Lines;
use crate::provenance::Provenance;
use crate::reading::Reading;
use crate::{Format, Names, Warning, Weights};

/// What [`read_graph`](crate::read_graph) found.
#[derive(Clone, Debug)]
pub struct GraphFile {
    pub(crate) graph: Graph<'static>,
    pub(crate) names: Names,
    pub(crate) weights: Option<Weights>,
    /// For each `Edge`, its position in the file, from 0. Empty unless places were asked for.
    pub(crate) file_order: Vec<u32>,
    /// By position in the file. Empty where the format has no lines.
    pub(crate) lines: Lines,
    /// Ascending by vertex.
    pub(crate) labels: Vec<(Vertex, String)>,
    pub(crate) kinds: Kinds,
    pub(crate) format: Format,
    pub(crate) reading: Reading,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) provenance: Provenance<GraphFile>,
}

impl GraphFile {
    /// The graph. O(1).
    pub fn graph(&self) -> &Graph<'static> {
        &self.graph
    }

    /// The name of each vertex. O(1).
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The weights, if [asked for](crate::ReadOptions::weights). O(1).
    pub fn weights(&self) -> Option<&Weights> {
        self.weights.as_ref()
    }

    /// The number of an edge as it stands in the file, from 1, if [places](crate::ReadOptions::places)
    /// were asked for. O(1).
    pub fn edge_number(&self, edge: Edge) -> Option<u64> {
        self.file_order.get(edge.index()).map(|&position| u64::from(position) + 1)
    }

    /// The line of an edge, if [places](crate::ReadOptions::places) were asked for and the format has
    /// lines. O(log E).
    pub fn edge_line(&self, edge: Edge) -> Option<u64> {
        let position = *self.file_order.get(edge.index())?;
        self.lines.get(position as usize)
    }

    /// The kinds that the file marks an edge with, such as `dev` or `type-only`, if
    /// [places](crate::ReadOptions::places) were asked for. O(log E).
    pub fn edge_kinds(&self, edge: Edge) -> impl Iterator<Item = &str> {
        let position = self.file_order.get(edge.index());
        position.into_iter().flat_map(|&position| self.kinds.at(position as usize)).map(String::as_str)
    }

    /// The line in the source code at which an edge arises, if the file has it in a column `line`, and both
    /// [places](crate::ReadOptions::places) and [such lines](crate::ReadOptions::source_lines) were asked for.
    /// O(1).
    pub fn source_line(&self, edge: Edge) -> Option<u32> {
        let position = *self.file_order.get(edge.index())?;
        self.provenance.source_lines.get(position as usize).copied().filter(|&line| line > 0)
    }

    /// The label of a vertex, if it has one and they were [asked for](crate::ReadOptions::labels).
    /// O(log V).
    pub fn label(&self, vertex: Vertex) -> Option<&str> {
        let position = self.labels.binary_search_by_key(&vertex, |&(labelled, _)| labelled).ok()?;
        Some(&self.labels[position].1)
    }

    /// The format that it was read as. O(1).
    pub fn format(&self) -> Format {
        self.format
    }

    /// The choices that the reader made. O(1).
    #[doc(hidden)]
    pub fn reading(&self) -> &Reading {
        &self.reading
    }

    /// Whether any vertex is both a source and a target. O(E), and usually O(1).
    pub(crate) fn has_path_of_two_edges(&self) -> bool {
        self.graph.targets().iter().any(|&target| !self.graph.successors(Vertex::new(target)).is_empty())
    }

    /// What was doubtful, skipped or guessed. O(1).
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The graph, its names and its weights, without a copy. O(1).
    pub fn into_parts(self) -> (Graph<'static>, Names, Option<Weights>) {
        (self.graph, self.names, self.weights)
    }
}
