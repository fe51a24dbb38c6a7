//! The cyclic components, for a program.

use std::io;

use lowlink::cycles::{self, ComponentCut, Cut, Cycles};
use lowlink_io::GraphFile;
use lowlink_io::baseline::Comparison;
use serde::Serialize;

use crate::graph::evidence::Evidence;
use crate::graph::values::{EdgeList, LineList, NameList};
use crate::json::{Document, Exact};
use crate::printer::Printer;

/// Each cycle through a new edge takes a search of the graph, so without `--all` there are at most this many.
const MAX_NEW_CYCLES: usize = 100;

#[derive(Serialize)]
struct ComponentValue<'a> {
    members: NameList<'a>,
    cycle: NameList<'a>,
    lines: LineList<'a>,
    #[serde(flatten)]
    cut: Option<CutValue<'a>>,
}

#[derive(Serialize)]
struct CutValue<'a> {
    cut: EdgeList<'a>,
    cut_lines: LineList<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut_weight: Option<Exact>,
    cut_exact: bool,
    cut_minimal: bool,
}

impl<'a> CutValue<'a> {
    fn new(evidence: &Evidence<'a>, part: ComponentCut<'a>) -> Self {
        Self {
            cut: EdgeList(evidence.file, part.edges()),
            cut_lines: LineList(evidence.file, part.edges()),
            cut_weight: evidence.cut_weight(part.edges()).map(Exact),
            cut_exact: part.is_exact(),
            cut_minimal: part.is_minimal(),
        }
    }
}

pub fn write(
    out: &mut impl Printer,
    evidence: &Evidence,
    found: &Cycles,
    cut: Option<&Cut>,
    comparison: Option<&Comparison<'_>>,
) -> io::Result<()> {
    let file = evidence.file;
    let parts: Vec<_> = cut.iter().flat_map(|cut| cut.components()).collect();
    let document = Document::new(out).list("cycles", found.len(), |index| {
        let component = found.get(index).expect("the index is below the length");
        ComponentValue {
            members: NameList(file, component.members()),
            cycle: NameList(file, component.cycle_vertices()),
            lines: LineList(file, component.cycle_edges()),
            cut: parts.get(index).map(|&part| CutValue::new(evidence, part)),
        }
    })?;
    let Some(comparison) = comparison else { return document.finish() };
    let new = comparison.new_edges();
    let searched = if evidence.all { new.len() } else { new.len().min(MAX_NEW_CYCLES) };
    document
        .field("new_edges", EdgeList(file, new))?
        .field("new_lines", LineList(file, new))?
        .list("new_cycles", searched, |index| cycle_through(file, new[index]))?
        .field("obsolete_edges", comparison.obsolete_edges())?
        .finish()
}

fn cycle_through(file: &GraphFile, edge: lowlink::Edge) -> impl Serialize {
    let cycle = cycles::through_edge(file.graph(), edge).expect("a new edge is cyclic");
    NameList(file, cycle.vertices().to_vec())
}
