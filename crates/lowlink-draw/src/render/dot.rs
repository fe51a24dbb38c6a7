//! A scene for Graphviz. Nodes go by number, so users' text stands only in labels and tooltips.

use super::put;
use super::style::{LIGHT, hex};
use crate::scene::{Link, LinkKind, Node, NodeKind, Rows, Scene};
use crate::text::thousands;

pub(crate) fn dot(scene: &Scene) -> String {
    let mut out = String::from("digraph lowlink {\n");
    put!(
        out,
        "  graph [rankdir=LR, fontname=Helvetica, labelloc=t, labeljust=l, label=\"{}\"];\n",
        caption(scene)
    );
    out += "  node [shape=box, fontname=Helvetica];\n";
    for (index, each) in scene.nodes.iter().enumerate() {
        put!(out, "  n{index} [{}];\n", node(each));
    }
    for (index, region) in scene.regions.iter().enumerate() {
        let hue = LIGHT.hue(region.hue);
        let (number, size, line, fill) = (region.number, &region.size, hex(hue), hex(LIGHT.tint(hue, 8)));
        put!(out, "  subgraph cluster_{number} {{\n    graph [label=\"#{number} · {size}\", ");
        put!(out, "style=\"rounded,filled\", color=\"{line}\", fillcolor=\"{fill}\"];\n   ");
        for member in (0..scene.nodes.len()).filter(|&node| scene.nodes[node].region == Some(index)) {
            put!(out, " n{member};");
        }
        out += "\n  }\n";
    }
    for each in &scene.links {
        let label = scene.label_of(each).map(|label| format!(", label=\"{label}\"")).unwrap_or_default();
        put!(out, "  n{} -> n{} [{}];\n", each.source, each.target, link(each) + &label);
    }
    out + "}\n"
}

/// Graphviz reads entities as well as backslashes in a label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}

fn caption(scene: &Scene) -> String {
    let mut lines = vec![scene.title.clone(), scene.lead.clone(), scene.summary.clone(), scene.remarks()];
    for block in &scene.aside {
        lines.push(format!("{}:", block.heading));
        match &block.rows {
            Rows::Table(rows) => lines.extend(rows.iter().map(|row| format!("    {}", row.join("    ")))),
            Rows::Bars(bars) => {
                lines.extend(bars.iter().map(|bar| format!("    {}: {}", bar.label, thousands(bar.value))));
            }
            Rows::Cuts { rows, rest, .. } => {
                let left = |left: Option<usize>| {
                    left.map(|left| format!(": {}", thousands(left))).unwrap_or_default()
                };
                lines.extend(
                    rows.iter()
                        .map(|row| format!("    {}{}{}", row.ends.join(" → "), row.times(), left(row.left))),
                );
                lines.push(rest.clone());
            }
        }
    }
    // One string a line, since Graphviz limits the length of each.
    let lines = lines.iter().filter(|line| !line.is_empty()).map(|line| escape(line) + "\\l");
    lines.collect::<Vec<_>>().join("\"\n    + \"")
}

fn node(node: &Node) -> String {
    let (style, percent, pen) = match node.kind {
        NodeKind::Vertex | NodeKind::Folder => ("", if node.hue.is_some() { 24 } else { 0 }, 1),
        NodeKind::Group | NodeKind::False => (",dashed", 0, 1),
        NodeKind::True => ("", 50, 2),
        NodeKind::Conflict | NodeKind::Focus => ("", 24, 3),
    };
    let hue = LIGHT.hue(node.hue);
    format!(
        "label=\"{}\", tooltip=\"{}\", style=\"rounded,filled{style}\", color=\"{}\", fillcolor=\"{}\", \
         penwidth={pen}",
        node.lines.iter().map(|line| escape(line)).collect::<Vec<_>>().join("\\n"),
        escape(&node.name),
        hex(hue),
        hex(LIGHT.tint(hue, percent)),
    )
}

fn link(link: &Link) -> String {
    let (colour, style, pen) = match link.kind {
        LinkKind::Edge => (LIGHT.line, "solid", 1),
        LinkKind::Witness => (LIGHT.ink, "solid", 3),
        LinkKind::Path => (LIGHT.line, "dotted", 2),
        LinkKind::There => (LIGHT.hues[0], "solid", 3),
        LinkKind::Back => (LIGHT.alert, "dashed", 3),
    };
    let (colour, style) = if link.is_cut { (LIGHT.alert, "dashed") } else { (colour, style) };
    format!("color=\"{}\", style={style}, penwidth={pen}", hex(colour))
}
