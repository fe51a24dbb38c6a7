//! The cyclic components, for a person.

use std::io::{self, Write};

use lowlink::Vertex;
use lowlink::cycles::{Cycles, CyclicComponent};

use super::cut_text;
use super::repairs::Repairs;
use crate::graph::evidence::Evidence;
use crate::printer::Printer;
use crate::text::{Palette, count, shortened, thousands};

/// Components after the first are shown while they fit in this many lines.
const SCREEN_LINES: usize = 40;
/// Members are shown while they fit in this many characters.
const MEMBER_CHARS: usize = 70;

pub fn write(
    out: &mut impl Printer,
    evidence: &Evidence,
    found: &Cycles,
    repairs: &Repairs,
) -> io::Result<()> {
    let (graph, palette) = (evidence.file.graph(), out.palette());
    let vertices = count(graph.vertex_count(), "vertex");
    if found.is_empty() {
        return writeln!(
            out,
            "{} in {vertices} and {}, read as the format `{}`.",
            palette.green("No cycles"),
            count(graph.edge_count(), "edge"),
            evidence.file.format()
        );
    }
    let cyclic = thousands(found.iter().map(|component| component.members().len()).sum());
    writeln!(
        out,
        "Found {}, with {cyclic} of {vertices}.",
        palette.red(count(found.len(), "cyclic component"))
    )?;
    cut_text::write_summary(out, palette, evidence, repairs)?;

    let mut lines = 0;
    for (index, (component, (edges, vertices))) in found.iter().zip(repairs.parts()).enumerate() {
        let mut block = Vec::new();
        write_component(&mut block, palette, evidence, found, index, component)?;
        edges.map_or(Ok(()), |part| cut_text::write_edges(&mut block, palette, evidence, part))?;
        vertices.map_or(Ok(()), |part| cut_text::write_vertices(&mut block, palette, evidence, part))?;
        lines += block.iter().filter(|&&byte| byte == b'\n').count();
        if lines > SCREEN_LINES && index > 0 && !evidence.all {
            let hidden = count(found.len() - index, "more cyclic component");
            let largest = count(component.members().len(), "vertex");
            writeln!(out, "\n… {hidden}, of up to {largest} (--all shows them)")?;
            break;
        }
        out.write_all(&block)?;
    }
    if repairs.is_empty() {
        writeln!(out, "\n{}", palette.dim("--cut lists the edges to remove."))?;
    }
    Ok(())
}

fn write_component(
    out: &mut impl Write,
    palette: Palette,
    evidence: &Evidence,
    found: &Cycles,
    index: usize,
    component: CyclicComponent<'_>,
) -> io::Result<()> {
    let (graph, members) = (evidence.file.graph(), component.members());
    let cyclic_degree =
        |&v: &Vertex| graph.successors(v).iter().filter(|&&w| found.is_cyclic_edge(v, w)).count();
    let (vertices, edges) =
        (count(members.len(), "vertex"), count(members.iter().map(cyclic_degree).sum(), "edge"));
    writeln!(out, "\n{}", palette.bold(format!("Component {}: {vertices}, {edges}", index + 1)))?;

    let names = members.iter().map(|&vertex| evidence.name(vertex));
    let mut used = 0;
    let fits = |name: &String| {
        used += name.chars().count() + 2;
        used <= MEMBER_CHARS
    };
    let shown = if evidence.all { members.len() } else { names.clone().take_while(fits).count().max(1) };
    writeln!(out, "  members: {}", shortened(names, shown))?;
    writeln!(out, "  shortest cycle through {}:", evidence.name(members[0]))?;
    evidence.write_edges(out, palette, component.cycle_edges())
}
