//! Edges shown to a person, each with its place in the file.

use std::io::{self, Write};
use std::path::Path;

use lowlink::{Edge, Vertex};
use lowlink_io::{Decimal, Error, GraphFile, ReadOptions, WeightUnits};

use super::names::VertexNames;
use crate::text::{Palette, clipped, count, safe};

/// The most lines of a shortened list.
const MAX_ROWS: usize = 10;
/// The same, for the edges behind a pair of groups.
const MAX_BEHIND: usize = 3;
const MAX_NAME_CHARS: usize = 160;

/// Asks for what evidence needs: places, and vertices numbered by name so that ties go by name.
pub fn prepare(options: &mut ReadOptions) {
    options.places = true;
    options.sort_by_name = true;
}

pub struct Evidence<'a> {
    pub file: &'a GraphFile,
    /// Whether to shorten nothing.
    pub all: bool,
    /// `None` for standard input.
    path: Option<String>,
}

impl<'a> Evidence<'a> {
    pub fn new(file: &'a GraphFile, path: Option<&Path>, all: bool) -> Self {
        let path = path.filter(|&path| path != Path::new("-"));
        Self { file, all, path: path.map(|path| safe(&path.to_string_lossy()).into_owned()) }
    }

    pub fn name(&self, vertex: Vertex) -> String {
        let name = self.file.show(vertex);
        if self.all { name } else { clipped(&name, MAX_NAME_CHARS) }
    }

    /// `a -> b`.
    pub fn ends(&self, edge: Edge) -> String {
        let graph = self.file.graph();
        format!("{} -> {}", self.name(graph.source(edge)), self.name(graph.target(edge)))
    }

    /// As [`ends`](Self::ends), but by the names in the file where the vertices are groups.
    pub fn original_ends(&self, edge: Edge) -> String {
        Evidence::new(self.file.ungrouped(), None, self.all).ends(self.file.ungrouped_edge(edge))
    }

    pub fn error_at(&self, edge: Edge, cause: String) -> Error {
        let error = Error::new(cause).in_file(self.path.as_deref().unwrap_or("<stdin>"));
        error.at_line(self.file.edge_line(edge).unwrap_or(0))
    }

    /// The sum of the weights of some edges of a cut, if there are weights. The cut has checked that it fits.
    pub fn cut_weight(&self, edges: &[Edge]) -> Option<Decimal> {
        let weights = self.file.weights()?;
        let units = edges.iter().map(|edge| match weights.units() {
            WeightUnits::I64(units) => i128::from(units[edge.index()]),
            WeightUnits::I128(units) => units[edge.index()],
        });
        Some(weights.decimal(units.sum::<i128>()))
    }

    /// Writes an edge a line. A long list loses its middle, so that a cycle is still seen to close.
    pub fn write_edges(&self, out: &mut impl Write, palette: Palette, edges: &[Edge]) -> io::Result<()> {
        if self.file.is_grouped() {
            return self.write_steps_between_groups(out, palette, edges);
        }
        let (head, tail) = self.both_ends(edges);
        let width = self.place_width(head.iter().chain(tail).copied());
        for (row, &edge) in head.iter().chain(tail).enumerate() {
            if row == head.len() {
                write_hidden(out, palette, "    ", edges.len() - head.len() - tail.len(), "more edge")?;
            }
            write!(out, "    ")?;
            self.write_edge(out, palette, edge, width)?;
        }
        Ok(())
    }

    /// Writes each pair of groups, and under it the file's edges that join them. Where weights tell those
    /// apart, only the given ones count.
    fn write_steps_between_groups(
        &self,
        out: &mut impl Write,
        palette: Palette,
        edges: &[Edge],
    ) -> io::Result<()> {
        let all_parallel = |edge| self.file.parallel_group_edges(edge);
        let steps: Vec<_> =
            edges.chunk_by(|&a, &b| all_parallel(a).next() == all_parallel(b).next()).collect();
        let (head, tail) = self.both_ends(&steps);
        for (row, &step) in head.iter().chain(tail).enumerate() {
            if row == head.len() {
                write_hidden(out, palette, "    ", steps.len() - head.len() - tail.len(), "more pair")?;
            }
            let behind =
                if self.file.weights().is_some() { step.to_vec() } else { all_parallel(step[0]).collect() };
            writeln!(out, "    {}, by {}:", self.ends(step[0]), count(behind.len(), "edge"))?;
            let shown =
                if self.all || behind.len() <= MAX_BEHIND { &behind } else { &behind[..MAX_BEHIND - 1] };
            let width = self.place_width(shown.iter().copied());
            for &edge in shown {
                write!(out, "      ")?;
                self.write_edge(out, palette, edge, width)?;
            }
            write_hidden(out, palette, "      ", behind.len() - shown.len(), "more edge")?;
        }
        Ok(())
    }

    /// What is shown of a list: its start and its end.
    fn both_ends<'r, T>(&self, rows: &'r [T]) -> (&'r [T], &'r [T]) {
        match self.all || rows.len() <= MAX_ROWS {
            true => (rows, &[]),
            false => (&rows[..MAX_ROWS - 3], &rows[rows.len() - 2..]),
        }
    }

    /// Writes the rest of a line: the edge's place, padded to `width`, its ends and any weight.
    pub fn write_edge(
        &self,
        out: &mut impl Write,
        palette: Palette,
        edge: Edge,
        width: usize,
    ) -> io::Result<()> {
        write!(out, "{:width$}  {}", palette.dim(self.place(edge)), self.original_ends(edge))?;
        if let Some(weights) = self.file.weights() {
            write!(out, "  {}", palette.dim(format!("weight {}", weights.get(edge))))?;
        }
        writeln!(out)
    }

    pub fn place_width(&self, edges: impl Iterator<Item = Edge>) -> usize {
        edges.map(|edge| self.place(edge).chars().count()).max().unwrap_or(0)
    }

    /// `FILE:LINE`, which editors and terminals can follow, or as much of that as there is.
    fn place(&self, edge: Edge) -> String {
        match (&self.path, self.file.edge_line(edge)) {
            (Some(path), Some(line)) => format!("{path}:{line}"),
            (None, Some(line)) => format!("line {line}"),
            (_, None) => format!("edge {}", self.file.edge_number(edge).expect("places were asked for")),
        }
    }
}

fn write_hidden(
    out: &mut impl Write,
    palette: Palette,
    indent: &str,
    hidden: usize,
    noun: &str,
) -> io::Result<()> {
    if hidden > 0 {
        writeln!(out, "{indent}{}", palette.dim(format!("… {} (--all shows them)", count(hidden, noun))))?;
    }
    Ok(())
}
