//! The heaviest path, or the cycle that stands in its way.

use std::io;

use lowlink::cycles::Cycle;
use lowlink::paths::Path;
use lowlink_io::GraphFile;
use serde_json::json;

use super::evidence::Evidence;
use super::paths::weights;
use crate::json::{self, Document, Exact};
use crate::printer::Printer;
use crate::text::count;

/// The weight is in the units of the file's weights.
pub enum Longest {
    Path(Path<i128>),
    NoPath,
    Cycle(Cycle),
}

impl Longest {
    pub fn write_text(&self, out: &mut impl Printer, evidence: &Evidence) -> io::Result<()> {
        let palette = out.palette();
        match self {
            Self::Path(path) => {
                let [from, to] = [0, path.edges().len()].map(|end| evidence.name(path.vertices()[end]));
                let weight = palette.bold(weights(evidence.file).decimal(path.weight()));
                write!(out, "The longest path leads from {from} to {to} and weighs {weight}")?;
                if path.edges().is_empty() {
                    return writeln!(out, ".");
                }
                writeln!(out, ", over {}:", count(path.edges().len(), "edge"))?;
                evidence.write_edges(out, palette, path.edges())
            }
            Self::NoPath => writeln!(out, "There is no such path."),
            Self::Cycle(cycle) => {
                writeln!(out, "{}, because this cycle lies on the way:", palette.red("No path is longest"))?;
                evidence.write_edges(out, palette, cycle.edges())?;
                writeln!(out, "`lowlink cycles --cut` lists the edges to remove; --ignore leaves them out.")
            }
        }
    }

    pub fn write_json(&self, out: &mut impl Printer, file: &GraphFile) -> io::Result<()> {
        match self {
            Self::Path(path) => Document::new(out)
                .field("distance", Exact(weights(file).decimal(path.weight())))?
                .names("path", file, path.vertices())?
                .list("edges", path.edges().len(), |index| file.edge_number(path.edges()[index]))?
                .originals(file, path.edges())?
                .finish(),
            Self::NoPath => json::write(out, &json!({"distance": null, "path": null, "edges": null})),
            Self::Cycle(cycle) => Document::new(out)
                .names("cycle", file, cycle.vertices())?
                .originals(file, cycle.edges())?
                .finish(),
        }
    }
}
