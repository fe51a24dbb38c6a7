//! Edges shown to a person, each with its place in the file.

use std::io::{self, Write};
use std::path::Path;

use lowlink::{Edge, Vertex};
use lowlink_io::{Decimal, Error, GraphFile, ReadOptions, WeightUnits};

use super::names::VertexNames;
use crate::text::{Palette, clipped, count, safe};

/// The most lines of a shortened list.
const MAX_ROWS: usize = 10;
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
        let (head, tail) = match self.all || edges.len() <= MAX_ROWS {
            true => (edges, &[][..]),
            false => (&edges[..MAX_ROWS - 3], &edges[edges.len() - 2..]),
        };
        let width = self.place_width(head.iter().chain(tail).copied());
        for (row, &edge) in head.iter().chain(tail).enumerate() {
            if row == head.len() {
                let hidden = count(edges.len() - head.len() - tail.len(), "more edge");
                writeln!(out, "    {}", palette.dim(format!("… {hidden} (--all shows them)")))?;
            }
            write!(out, "    ")?;
            self.write_edge(out, palette, edge, width)?;
        }
        Ok(())
    }

    /// Writes the rest of a line: the edge's place, padded to `width`, its ends and any weight.
    pub fn write_edge(
        &self,
        out: &mut impl Write,
        palette: Palette,
        edge: Edge,
        width: usize,
    ) -> io::Result<()> {
        write!(out, "{:width$}  {}", palette.dim(self.place(edge)), self.ends(edge))?;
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
