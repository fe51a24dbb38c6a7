//! Topological orders and counts of walks, or the cycle that stands in their way.

use std::io::{self, Write};

use lowlink::dag::{CycleError, PathCount};
use lowlink::{Groups, Vertex};
use lowlink_io::GraphFile;

use super::evidence::Evidence;
use super::listing;
use crate::json::Document;
use crate::printer::Printer;
use crate::text::Palette;

pub enum Order {
    Vertices(Vec<Vertex>),
    Components(Groups),
    Layers(Groups),
}

impl Order {
    pub fn write_text(&self, out: &mut impl Printer, file: &GraphFile) -> io::Result<()> {
        match self {
            Self::Vertices(order) => listing::write_names(out, file, order),
            Self::Components(groups) | Self::Layers(groups) => listing::write_groups(out, file, groups),
        }
    }
}

pub fn write_json(
    out: &mut impl Printer,
    file: &GraphFile,
    answer: &Result<Order, CycleError>,
) -> io::Result<()> {
    let document = Document::new(out);
    let document = match answer {
        Ok(Order::Vertices(order)) => document.names("order", file, order),
        Ok(Order::Components(groups)) => document.groups("groups", file, groups),
        Ok(Order::Layers(layers)) => document.groups("layers", file, layers),
        Err(error) => with_cycle(document, file, error),
    };
    document?.finish()
}

pub fn write_cycle(
    out: &mut impl Write,
    palette: Palette,
    evidence: &Evidence,
    error: &CycleError,
) -> io::Result<()> {
    writeln!(out, "{}, because of this cycle:", palette.red("There is no order"))?;
    evidence.write_edges(out, palette, error.cycle().edges())?;
    writeln!(out, "`lowlink cycles --cut` lists the edges to remove; --allow-cycles orders the rest.")
}

pub fn write_count(
    out: &mut impl Printer,
    evidence: &Evidence,
    count: &Result<PathCount, CycleError>,
) -> io::Result<()> {
    let palette = out.palette();
    match count {
        Ok(count) => writeln!(out, "{count}"),
        Err(infinite) => {
            writeln!(out, "infinite\n  this cycle lies on the way:")?;
            evidence.write_edges(out, palette, infinite.cycle().edges())
        }
    }
}

pub fn write_count_json(
    out: &mut impl Printer,
    file: &GraphFile,
    count: &Result<PathCount, CycleError>,
) -> io::Result<()> {
    let document = Document::new(out);
    match count {
        Ok(count) => document.field("paths", count.to_string())?.finish(),
        Err(error) => with_cycle(document.field("paths", "infinite")?, file, error)?.finish(),
    }
}

fn with_cycle<'a, P: Printer>(
    document: Document<'a, P>,
    file: &GraphFile,
    error: &CycleError,
) -> io::Result<Document<'a, P>> {
    document.names("cycle", file, error.cycle().vertices())?.originals(file, error.cycle().edges())
}
