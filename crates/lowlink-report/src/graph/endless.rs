//! Whether walks can go on for ever: from every vertex, or from given starts and with their walks.

use std::io;

use lowlink::Vertex;
use lowlink::dag::Endless;
use lowlink_io::GraphFile;
use serde::Serialize;

use super::evidence::Evidence;
use super::names::VertexNames;
use super::values::NameList;
use crate::json::{Document, Map};
use crate::printer::Printer;

#[derive(Serialize)]
struct WalkValue<'a> {
    lead_in: NameList<'a, Vec<Vertex>>,
    cycle: NameList<'a, Vec<Vertex>>,
}

pub fn write_json(
    out: &mut impl Printer,
    file: &GraphFile,
    endless: &Endless,
    starts: &[Vertex],
) -> io::Result<()> {
    let count = if starts.is_empty() { file.graph().vertex_count() } else { starts.len() };
    let document = Document::new(out).by_name("endless", file, count, |index| {
        let vertex = starts.get(index).copied().unwrap_or(Vertex::new(index as u32));
        (vertex, endless.contains(vertex))
    })?;
    let walks = starts.iter().map(|&start| {
        let walk = endless.walk(file.graph(), start).map(|walk| WalkValue {
            lead_in: NameList(file, walk.lead_in().to_vec()),
            cycle: NameList(file, walk.cycle().vertices().to_vec()),
        });
        (file.names().get(start), walk)
    });
    document.optional("walks", (!starts.is_empty()).then_some(Map(walks)))?.finish()
}

pub fn write_text(
    out: &mut impl Printer,
    evidence: &Evidence,
    endless: &Endless,
    starts: &[Vertex],
) -> io::Result<()> {
    if !starts.is_empty() {
        return starts.iter().try_for_each(|&start| write_walk(out, evidence, endless, start));
    }
    out.write_each(endless.as_slice().len(), |index, buffer| {
        evidence.file.push_name(buffer, Vertex::new(index as u32));
        buffer.extend(if endless.as_slice()[index] { &b"\tendless\n"[..] } else { b"\tends\n" });
    })
}

fn write_walk(
    out: &mut impl Printer,
    evidence: &Evidence,
    endless: &Endless,
    start: Vertex,
) -> io::Result<()> {
    let palette = out.palette();
    let name = palette.bold(evidence.name(start));
    let Some(walk) = endless.walk(evidence.file.graph(), start) else {
        return writeln!(out, "From {name}, every walk ends.");
    };
    writeln!(out, "From {name}, a walk can go on for ever.")?;
    if !walk.lead_in().is_empty() {
        writeln!(out, "  first:")?;
        evidence.write_edges(out, palette, walk.lead_in_edges())?;
    }
    writeln!(out, "  round and round:")?;
    evidence.write_edges(out, palette, walk.cycle().edges())
}
