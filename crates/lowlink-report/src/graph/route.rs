//! Why some vertices lead to others.

use std::io;

use lowlink::Edge;
use lowlink::internal::Routes;
use lowlink_io::GraphFile;

use super::evidence::Evidence;
use super::values::{LineList, NameList};
use crate::json::{Document, List};
use crate::printer::Printer;
use crate::text::count;

/// What was asked, in the user's words.
pub struct Question {
    pub from: String,
    pub to: String,
    pub is_forbidden: bool,
}

pub fn write_text(
    out: &mut impl Printer,
    evidence: &Evidence,
    question: &Question,
    routes: &Routes<'_>,
) -> io::Result<()> {
    let (firsts, palette) = (distinct_first_edges(evidence.file, routes), out.palette());
    if firsts.is_empty() {
        let Question { from, to, .. } = question;
        return match question.is_forbidden {
            true => writeln!(out, "{} leads from {from} to {to}.", palette.green("No path")),
            false => writeln!(out, "No path leads from {from} to {to}."),
        };
    }
    let shown = if evidence.all { firsts.len() } else { 1 };
    for (position, &first) in firsts[..shown].iter().enumerate() {
        let route = routes.route(first);
        let [from, to] = [0, route.edges().len()].map(|end| evidence.name(route.vertices()[end]));
        write!(out, "{}", if position > 0 { "\n" } else { "" })?;
        match question.is_forbidden {
            true => write!(out, "{}", palette.red("A forbidden path"))?,
            false => write!(out, "A path")?,
        }
        writeln!(out, " of {} leads from {from} to {to}:", count(route.edges().len(), "edge"))?;
        evidence.write_edges(out, palette, route.edges())?;
    }
    if shown < firsts.len() {
        let others = count(firsts.len() - shown, "more path");
        writeln!(
            out,
            "{}",
            palette.dim(format!("… {others}, each by another first edge (--all shows them)"))
        )?;
    }
    Ok(())
}

pub fn write_json(out: &mut impl Printer, evidence: &Evidence, routes: &Routes<'_>) -> io::Result<()> {
    let file = evidence.file;
    let route = routes.first_edges().first().map(|&first| routes.route(first));
    let firsts = evidence.all.then(|| distinct_first_edges(file, routes));
    let path = |&first: &Edge| NameList(file, routes.route(first).vertices().to_vec());
    let document = Document::new(out)
        .field("path", route.as_ref().map(|route| NameList(file, route.vertices())))?
        .field("lines", route.as_ref().map(|route| LineList(file, route.edges())))?
        .optional("paths", firsts.as_ref().map(|firsts| List(firsts.iter().map(path))))?;
    match &route {
        Some(route) => document.originals(file, route.edges())?.finish(),
        None => document.finish(),
    }
}

/// Parallel edges start the same path.
fn distinct_first_edges(file: &GraphFile, routes: &Routes<'_>) -> Vec<Edge> {
    let mut firsts = routes.first_edges().to_vec();
    firsts.dedup_by_key(|&mut edge| (file.graph().source(edge), file.graph().target(edge)));
    firsts
}
