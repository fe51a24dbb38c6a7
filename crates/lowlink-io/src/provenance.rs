//! Where the parts of a graph come from: its file, and the source code that the file describes.

use std::sync::Arc;

use lowlink::{Edge, Subgraph, Vertex};

use crate::Names;

/// `F` is the type of a graph file.
#[derive(Clone, Debug)]
pub(crate) struct Provenance<F> {
    pub(crate) is_reversed: bool,
    /// By position in the file: the line in the source code, or 0. May be shorter than the edges.
    pub(crate) source_lines: Arc<[u32]>,
    /// All the names of the file, if some vertices were dropped.
    pub(crate) unfiltered_names: Option<Arc<Names>>,
    pub(crate) grouping: Option<Grouping<F>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Grouping<F> {
    pub(crate) ungrouped: Arc<F>,
    /// For each vertex of `ungrouped`, its group, unless that was dropped.
    pub(crate) groups: Vec<Option<Vertex>>,
    /// What each edge between groups is in `ungrouped`. Those that join the same two groups are neighbours.
    pub(crate) edges: Vec<Edge>,
}

impl<F> Provenance<F> {
    pub(crate) fn new(is_reversed: bool, source_lines: Vec<u32>) -> Self {
        Self { is_reversed, source_lines: source_lines.into(), unfiltered_names: None, grouping: None }
    }

    /// That of a graph made from this one, but for the grouping.
    pub(crate) fn inherited(&self) -> Self {
        let (source_lines, unfiltered_names) = (self.source_lines.clone(), self.unfiltered_names.clone());
        Self { is_reversed: self.is_reversed, source_lines, unfiltered_names, grouping: None }
    }
}

impl<F> Grouping<F> {
    pub(crate) fn restrict(&self, part: &Subgraph) -> Self {
        Self {
            ungrouped: Arc::clone(&self.ungrouped),
            groups: self.groups.iter().map(|&group| part.vertex(group?)).collect(),
            edges: part.original_edges().iter().map(|edge| self.edges[edge.index()]).collect(),
        }
    }
}
