//! Distances, paths and negative cycles, of a file that was read with its weights and places.

use std::io::{self, Write};

use lowlink::cycles::Cycle;
use lowlink::{Edge, Vertex};
use lowlink_io::{Decimal, GraphFile, WeightUnits, Weights};
use serde::Serialize;
use serde_json::json;

use super::evidence::Evidence;
use super::listing::{self, Scalar};
use super::names::VertexNames;
use super::values::{NameList, Originals};
use crate::json::{self, Document, Exact};
use crate::printer::{Printer, push_number};
use crate::text::count;

/// Distances are in the units of the file's weights.
pub enum Shortest {
    Distances(Vec<(Vertex, i128)>),
    Path { vertices: Vec<Vertex>, edges: Vec<Edge>, distance: i128 },
    OutOfReach(Vertex),
    NegativeCycle { cycle: Cycle, target: Option<Vertex> },
}

impl Shortest {
    pub fn write_text(&self, out: &mut impl Printer, evidence: &Evidence, source: Vertex) -> io::Result<()> {
        let (file, palette) = (evidence.file, out.palette());
        let from = file.show(source);
        match self {
            Self::Distances(all) => listing::write_by_name(out, file, all.len(), entry(file, all)),
            Self::Path { vertices, edges, distance } => {
                let to = file.show(vertices[edges.len()]);
                let distance = palette.bold(weights(file).decimal(*distance));
                write!(out, "The distance from {from} to {to} is {distance}")?;
                if edges.is_empty() {
                    return writeln!(out, ".");
                }
                writeln!(out, ", over {}:", count(edges.len(), "edge"))?;
                evidence.write_edges(out, palette, edges)
            }
            Self::OutOfReach(target) => writeln!(out, "No path leads from {from} to {}.", file.show(*target)),
            Self::NegativeCycle { cycle, target } => {
                let why = match target.map(|target| file.show(target)) {
                    Some(to) => {
                        format!("No path from {from} to {to} is shortest: a negative cycle lies on the way")
                    }
                    None => {
                        format!("Some distances from {from} fall without end: it reaches a negative cycle")
                    }
                };
                writeln!(out, "{why}.")?;
                write_cycle(out, evidence, Some(cycle))
            }
        }
    }

    pub fn write_json(&self, out: &mut impl Printer, file: &GraphFile) -> io::Result<()> {
        match self {
            Self::Distances(all) => {
                Document::new(out).by_name("distances", file, all.len(), entry(file, all))?.finish()
            }
            Self::Path { vertices, edges, distance } => Document::new(out)
                .field("distance", Exact(weights(file).decimal(*distance)))?
                .names("path", file, vertices)?
                .list("edges", edges.len(), |index| file.edge_number(edges[index]))?
                .originals(file, edges)?
                .finish(),
            Self::OutOfReach(_) => json::write(out, &json!({"distance": null, "path": null, "edges": null})),
            Self::NegativeCycle { cycle, .. } => write_cycle_json(out, file, Some(cycle)),
        }
    }
}

pub fn write_cycle(out: &mut impl Printer, evidence: &Evidence, cycle: Option<&Cycle>) -> io::Result<()> {
    let Some(cycle) = cycle else { return writeln!(out, "No negative cycle.") };
    let (length, palette) = (count(cycle.edges().len(), "edge"), out.palette());
    let heading = palette.red("A negative cycle");
    match weight_of(evidence.file, cycle).map(|weight| palette.bold(weight)) {
        Some(weight) => writeln!(out, "{heading} of {length}, with a total weight of {weight}:")?,
        None => writeln!(out, "{heading} of {length}, whose total weight has more than 38 digits:")?,
    }
    evidence.write_edges(out, palette, cycle.edges())
}

#[derive(Serialize)]
struct CycleValue<'a> {
    vertices: NameList<'a>,
    edges: Vec<Option<u64>>,
    weight: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    originals: Option<Originals<'a>>,
}

pub fn write_cycle_json(out: &mut impl Printer, file: &GraphFile, cycle: Option<&Cycle>) -> io::Result<()> {
    let value = cycle.map(|cycle| CycleValue {
        vertices: NameList(file, cycle.vertices()),
        edges: cycle.edges().iter().map(|&edge| file.edge_number(edge)).collect(),
        weight: weight_of(file, cycle).map(Exact),
        originals: Originals::of(file, cycle.edges()),
    });
    Document::new(out).field("negative_cycle", value)?.finish()
}

pub fn weights(file: &GraphFile) -> &Weights {
    file.weights().expect("weights were asked for")
}

/// `None` if it has too many digits.
fn weight_of(file: &GraphFile, cycle: &Cycle) -> Option<Decimal> {
    let units = match weights(file).units() {
        WeightUnits::I64(units) => cycle.edges().iter().map(|edge| i128::from(units[edge.index()])).sum(),
        WeightUnits::I128(units) => cycle.weight(units)?,
    };
    Some(weights(file).decimal(units))
}

struct Distance<'a>(&'a Weights, i128);

fn entry<'a>(file: &'a GraphFile, all: &'a [(Vertex, i128)]) -> impl Fn(usize) -> (Vertex, Distance<'a>) {
    let weights = weights(file);
    move |index| (all[index].0, Distance(weights, all[index].1))
}

impl Scalar for Distance<'_> {
    #[inline]
    fn push_to(self, buffer: &mut Vec<u8>) {
        match i64::try_from(self.1) {
            Ok(integer) if self.0.scale() == 0 => push_number(buffer, integer),
            _ => write!(buffer, "{}", self.0.decimal(self.1)).expect("a vector takes every write"),
        }
    }
}
