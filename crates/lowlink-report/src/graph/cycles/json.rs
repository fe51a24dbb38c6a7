//! The cyclic components, for a program.

use std::io;

use lowlink::cycles::{self, Cycles};
use lowlink_io::GraphFile;
use lowlink_io::baseline::Comparison;
use serde::Serialize;

use super::cut_json::{CutValue, VertexCutValue};
use super::repairs::Repairs;
use crate::graph::evidence::Evidence;
use crate::graph::values::{EdgeList, LineList, NameList, Originals};
use crate::json::Document;
use crate::printer::Printer;

/// Each cycle through a new edge takes a search of the graph, so without `--all` there are at most this many.
const MAX_NEW_CYCLES: usize = 100;

#[derive(Serialize)]
struct ComponentValue<'a> {
    members: NameList<'a>,
    cycle: NameList<'a>,
    lines: LineList<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    originals: Option<Originals<'a>>,
    #[serde(flatten)]
    cut: Option<CutValue<'a>>,
    #[serde(flatten)]
    vertex_cut: Option<VertexCutValue<'a>>,
}

pub fn write(
    out: &mut impl Printer,
    evidence: &Evidence,
    found: &Cycles,
    repairs: &Repairs,
    comparison: Option<&Comparison<'_>>,
) -> io::Result<()> {
    let file = evidence.file;
    let parts: Vec<_> = repairs.parts().take(if repairs.is_empty() { 0 } else { found.len() }).collect();
    let document = Document::new(out).list("cycles", found.len(), |index| {
        let component = found.get(index).expect("the index is below the length");
        let (edges, vertices) = parts.get(index).copied().unwrap_or_default();
        ComponentValue {
            members: NameList(file, component.members()),
            cycle: NameList(file, component.cycle_vertices()),
            lines: LineList(file, component.cycle_edges()),
            originals: Originals::of(file, component.cycle_edges()),
            cut: edges.map(|part| CutValue::new(evidence, part, repairs.keeps_edges)),
            vertex_cut: vertices.map(|part| VertexCutValue::new(file, part)),
        }
    })?;
    let Some(comparison) = comparison else { return document.finish() };
    let new = comparison.new_edges();
    let searched = if evidence.all { new.len() } else { new.len().min(MAX_NEW_CYCLES) };
    document
        .field("new_edges", EdgeList(file, new))?
        .field("new_lines", LineList(file, new))?
        .optional("new_originals", Originals::of(file, new))?
        .list("new_cycles", searched, |index| cycle_through(file, new[index]))?
        .field("obsolete_edges", comparison.obsolete_edges())?
        .finish()
}

fn cycle_through(file: &GraphFile, edge: lowlink::Edge) -> impl Serialize {
    let cycle = cycles::through_edge(file.graph(), edge).expect("a new edge is cyclic");
    NameList(file, cycle.vertices().to_vec())
}
