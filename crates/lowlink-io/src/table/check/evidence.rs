//! What the signs are looked for in: the first rows, and the whole graph.

use std::cell::OnceCell;
use std::collections::HashSet;

use crate::advice::{Advice, Term, advice};
use crate::table::layout::Layout;
use crate::table::sample::Row;
use crate::{Format, GraphFile, Warning};

pub(super) struct Evidence<'a> {
    pub(super) layout: &'a Layout,
    /// The first rows after the header.
    pub(super) rows: &'a [Row],
    /// Those of them that gave an edge.
    pub(super) edges: Vec<SampleEdge<'a>>,
    pub(super) sources: HashSet<&'a str>,
    pub(super) targets: HashSet<&'a str>,
    pub(super) file: Option<&'a GraphFile>,
    /// How many rows of the whole file had a lone name.
    pub(super) lone_rows: usize,
    shares_a_name: OnceCell<bool>,
}

#[derive(Clone, Copy)]
pub(super) struct SampleEdge<'a> {
    pub(super) ends: [&'a str; 2],
    pub(super) row: &'a Row,
}

impl<'a> Evidence<'a> {
    pub(super) fn new(layout: &'a Layout, whole: Option<(&'a GraphFile, usize)>) -> Self {
        let rows = &layout.sample.rows[..];
        let edge = |row: &'a Row| SampleEdge {
            ends: [layout.columns.source, layout.columns.target].map(|at| row.cell(at)),
            row,
        };
        let edges: Vec<_> = rows.iter().map(edge).filter(|edge| !edge.ends.contains(&"")).collect();
        let [sources, targets] = [0, 1].map(|end| edges.iter().map(|edge| edge.ends[end]).collect());
        let (file, lone_rows) = (whole.map(|whole| whole.0), whole.map_or(0, |whole| whole.1));
        Self { layout, rows, edges, sources, targets, file, lone_rows, shares_a_name: OnceCell::new() }
    }

    /// Whether any name is both a source and a target. Taken to be so if the whole graph is not known.
    pub(super) fn shares_a_name(&self) -> bool {
        let in_whole = || self.file.is_none_or(GraphFile::has_path_of_two_edges);
        *self.shares_a_name.get_or_init(|| !self.sources.is_disjoint(&self.targets) || in_whole())
    }

    pub(super) fn is_vertex(&self, name: &str) -> bool {
        self.sources.contains(name) || self.targets.contains(name)
    }

    /// How many ends of edges have this name in the whole graph. O(V + E).
    pub(super) fn degree(&self, name: &str) -> usize {
        let Some((file, vertex)) = self.file.and_then(|file| Some((file, file.names().find(name)?))) else {
            return 0;
        };
        let graph = file.graph();
        graph.successors(vertex).len()
            + graph.targets().iter().filter(|&&target| target == vertex.get()).count()
    }

    /// Whether the file has no header, and so may be no table at all.
    pub(super) fn is_bare(&self) -> bool {
        self.layout.header_line.is_none()
    }

    /// A warning at `row`. To `remedy` it adds how to say that the reading is right.
    pub(super) fn warn(
        &self,
        row: &Row,
        cause: impl Into<String>,
        remedy: impl Into<Advice>,
    ) -> Option<Warning> {
        let confirm = match self.layout.format() {
            _ if self.is_bare() => Term::NoHeader,
            Format::Csv => Term::Format(Format::Csv),
            _ => Term::Positions(vec![self.layout.columns.source + 1, self.layout.columns.target + 1]),
        };
        let warning =
            Warning::new(cause).with_advice(advice![remedy, "; ", confirm, " says that it is right"]);
        Some(self.layout.sample.place(warning, row.start))
    }
}
