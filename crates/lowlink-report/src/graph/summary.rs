//! The components, summed up for a person.

use std::collections::BTreeMap;
use std::io;

use lowlink::Graph;
use lowlink::scc::Components;
use lowlink_io::GraphFile;

use super::names::VertexNames;
use crate::json::Document;
use crate::printer::Printer;
use crate::text::{clipped, count, shortened, thousands};

const SHOWN_MEMBERS: usize = 5;
const MAX_NAME_CHARS: usize = 100;

/// With more distinct sizes than this, those of as many digits share a row.
const MAX_EXACT_ROWS: usize = 10;

/// The figures that every summary has.
pub struct Totals {
    vertices: usize,
    edges: usize,
    components: usize,
    largest: usize,
}

impl Totals {
    pub fn of(graph: &Graph<'_>, components: &Components) -> Self {
        Self {
            vertices: graph.vertex_count(),
            edges: graph.edge_count(),
            components: components.count(),
            largest: components.sizes().into_iter().max().unwrap_or(0) as usize,
        }
    }

    /// Leaves the document open for more keys.
    pub fn document<'a, P: Printer>(&self, out: &'a mut P) -> io::Result<Document<'a, P>> {
        Document::new(out)
            .field("vertices", self.vertices)?
            .field("edges", self.edges)?
            .field("components", self.components)?
            .field("largest", self.largest)
    }
}

/// All that the text says. One machine and several give the same.
pub struct Summary {
    pub vertex_count: usize,
    pub edge_count: usize,
    /// Each size, descending, with the number of components that have it.
    pub tally: Vec<(usize, usize)>,
    /// The first members of the largest component: one more than are shown, if it has that many.
    pub first_of_largest: Vec<String>,
}

impl Summary {
    pub fn of(file: &GraphFile, components: &Components) -> Self {
        let (graph, sizes) = (file.graph(), components.sizes());
        let tally = tally(&sizes);
        let size = tally.first().map_or(0, |&(size, _)| size);
        // Of several as large, the one with the first vertex: their numbers depend on the algorithm.
        let largest = components.labels().iter().find(|&&label| sizes[label as usize] as usize == size);
        let members = graph.vertices().filter(|&vertex| Some(&components.of(vertex).get()) == largest);
        let first = members.take(size.min(SHOWN_MEMBERS + 1));
        let first_of_largest = first.map(|vertex| clipped(&file.show(vertex), MAX_NAME_CHARS)).collect();
        Self { vertex_count: graph.vertex_count(), edge_count: graph.edge_count(), tally, first_of_largest }
    }

    pub fn totals(&self) -> Totals {
        Totals {
            vertices: self.vertex_count,
            edges: self.edge_count,
            components: self.tally.iter().map(|&(_, number)| number).sum(),
            largest: self.tally.first().map_or(0, |&(size, _)| size),
        }
    }

    pub fn write(&self, out: &mut impl Printer) -> io::Result<()> {
        let (Totals { vertices, edges, components, largest }, palette) = (self.totals(), out.palette());
        let found = palette.bold(count(components, "strongly connected component"));
        writeln!(out, "{} and {} form {found}.", count(vertices, "vertex"), count(edges, "edge"))?;
        let Some(&(_, equals)) = self.tally.first() else { return Ok(()) };
        if largest == 1 {
            return writeln!(out, "No two vertices reach each other.");
        }
        if components == 1 {
            return writeln!(out, "Every vertex reaches every other.");
        }
        let names = shortened((0..largest).map(|at| &self.first_of_largest[at]), SHOWN_MEMBERS);
        let which = if equals == 1 { "The largest" } else { "One of the largest" };
        writeln!(out, "{which} has {}: {names}\n", palette.bold(count(largest, "vertex")))?;
        write_table(out, &self.tally, vertices)
    }
}

fn tally(sizes: &[u32]) -> Vec<(usize, usize)> {
    let (mut small, mut large) = ([0; 256], BTreeMap::new());
    for &size in sizes {
        *small.get_mut(size as usize).unwrap_or_else(|| large.entry(size as usize).or_insert(0)) += 1;
    }
    small.into_iter().enumerate().chain(large).filter(|&(_, number)| number > 0).rev().collect()
}

fn write_table(out: &mut impl Printer, tally: &[(usize, usize)], vertex_count: usize) -> io::Result<()> {
    let share_a_row = |&(a, _): &(usize, usize), &(b, _): &(usize, usize)| {
        tally.len() > MAX_EXACT_ROWS && b > 1 && a.ilog10() == b.ilog10()
    };
    let mut rows = vec![["size", "components", "vertices", "share"].map(String::from)];
    for group in tally.chunk_by(share_a_row) {
        let (high, low) = (thousands(group[0].0), thousands(group[group.len() - 1].0));
        let vertices: usize = group.iter().map(|(size, number)| size * number).sum();
        rows.push([
            if low == high { high } else { format!("{low} to {high}") },
            thousands(group.iter().map(|(_, number)| number).sum()),
            thousands(vertices),
            format!("{:.1}%", 100.0 * vertices as f64 / vertex_count as f64),
        ]);
    }
    let widths = [0, 1, 2, 3].map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    for row in &rows {
        for (cell, width) in row.iter().zip(widths) {
            write!(out, "  {cell:>width$}")?;
        }
        writeln!(out)?;
    }
    Ok(())
}
