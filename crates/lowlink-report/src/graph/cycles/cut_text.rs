//! What to cut, for a person.

use std::io::{self, Write};

use lowlink::cycles::{Amount, ComponentCut, ComponentVertexCut, Cut, Proof, RankedEdge};
use lowlink::{Edge, Vertex};

use super::repairs::{Repairs, as_written};
use crate::graph::evidence::Evidence;
use crate::text::{FEWEST, LIGHTEST, Palette, RANKING, count, cut_ending, cut_sentence, thousands};

/// The most rows of a shortened cut, and of a shortened proof.
const CUT_ROWS: usize = 10;
const PROOF_ROWS: usize = 5;
/// The most vertices of a shortened cycle.
const CYCLE_NAMES: usize = 6;

/// One sentence on the whole cut.
pub fn verdict(evidence: &Evidence, cut: &Cut) -> String {
    cut_sentence(cut, size(evidence, cut.edges()), Some(best(evidence)), &bound(evidence, cut.bound()))
}

/// The totals over all components.
pub(super) fn write_summary(
    out: &mut impl Write,
    palette: Palette,
    evidence: &Evidence,
    repairs: &Repairs,
) -> io::Result<()> {
    let (mut is_exact, mut is_minimal) = (true, true);
    if let Some(cut) = &repairs.edges {
        let stuck = cut.components().filter(|part| part.uncuttable().is_some()).count();
        // A lone component says for itself that its cut is exact.
        let (size, best) = (
            palette.bold(size(evidence, cut.edges())),
            (cut.components().len() > 1).then_some(best(evidence)),
        );
        writeln!(out, "{}", cut_sentence(cut, size, best, &bound(evidence, cut.bound())))?;
        if stuck > 0 {
            writeln!(out, "Cycles of kept edges remain in {}.", palette.red(count(stuck, "component")))?;
        }
        (is_exact, is_minimal) = (cut.is_exact(), cut.is_minimal());
    }
    if let Some(cut) = &repairs.vertices {
        let ending = cut_ending(
            cut.is_exact(),
            (cut.components().len() > 1).then_some(FEWEST),
            &thousands(cut.bound()),
        );
        writeln!(
            out,
            "Removing {} ends all cycles{ending}",
            palette.bold(count(cut.vertices().len(), "vertex"))
        )?;
        (is_exact, is_minimal) = (is_exact && cut.is_exact(), is_minimal && cut.is_minimal());
    }
    if !is_minimal {
        writeln!(
            out,
            "The check for needless parts of the cut ran out of its work budget, so some could stay."
        )?;
    }
    if !is_exact {
        writeln!(out, "{}", palette.dim("--effort N searches N times as long."))?;
    }
    Ok(())
}

pub(super) fn write_edges(
    out: &mut impl Write,
    palette: Palette,
    evidence: &Evidence,
    part: ComponentCut<'_>,
) -> io::Result<()> {
    if let Some(cycle) = part.uncuttable() {
        writeln!(out, "  {}:", palette.red("a cycle of kept edges, which cannot be cut"))?;
        evidence.write_edges(out, palette, cycle.edges())?;
    }
    if part.edges().is_empty() {
        return Ok(());
    }
    let quality = quality(part.is_exact(), part.is_minimal(), best(evidence), bound(evidence, part.bound()));
    write!(out, "  {} ({quality})", palette.yellow(format!("cut {}", size(evidence, part.edges()))))?;
    match part.ranking().filter(|ranking| ranking.len() > 1 && ranking[0].largest_left().is_some()) {
        Some(ranking) => write_ranking(out, palette, evidence, ranking)?,
        None => {
            writeln!(out, ":")?;
            evidence.write_edges(out, palette, part.edges())?;
        }
    }
    let limit =
        if evidence.file.weights().is_some() { "no edge over its weight" } else { "at most 1 on each edge" };
    let scaled = |amount| as_written(evidence.file, amount);
    part.proof().map_or(Ok(()), |proof| write_proof(out, palette, evidence, proof, limit, scaled))
}

fn write_ranking(
    out: &mut impl Write,
    palette: Palette,
    evidence: &Evidence,
    ranking: &[RankedEdge],
) -> io::Result<()> {
    writeln!(out, ", {RANKING}:")?;
    let shown = shown(evidence, ranking, CUT_ROWS);
    let left = |step: &RankedEdge| step.largest_left().map_or("?".to_owned(), thousands);
    let (width, place_width) =
        (left(&shown[0]).len(), evidence.place_width(shown.iter().map(RankedEdge::edge)));
    for step in shown {
        write!(out, "    {:>width$}  ", left(step))?;
        evidence.write_edge(out, palette, step.edge(), place_width)?;
    }
    write_hidden(out, palette, ranking.len() - shown.len(), "more edge")?;
    if shown.iter().any(|step| step.largest_left().is_none()) {
        writeln!(
            out,
            "    {}",
            palette.dim("? is past the work budget of the ranking, which --effort raises")
        )?;
    }
    Ok(())
}

pub(super) fn write_vertices(
    out: &mut impl Write,
    palette: Palette,
    evidence: &Evidence,
    part: ComponentVertexCut<'_>,
) -> io::Result<()> {
    let (vertices, shown) = (part.vertices(), shown(evidence, part.vertices(), CUT_ROWS));
    let quality = quality(part.is_exact(), part.is_minimal(), FEWEST, thousands(part.bound()));
    writeln!(
        out,
        "  {} ({quality}):",
        palette.yellow(format!("remove {}", count(vertices.len(), "vertex")))
    )?;
    shown.iter().try_for_each(|&vertex| writeln!(out, "    {}", evidence.name(vertex)))?;
    write_hidden(out, palette, vertices.len() - shown.len(), "more vertex")?;
    part.proof().map_or(Ok(()), |proof| {
        write_proof(out, palette, evidence, proof, "at most 1 on each vertex", |share| share)
    })
}

fn write_proof(
    out: &mut impl Write,
    palette: Palette,
    evidence: &Evidence,
    proof: &Proof,
    limit: &str,
    scaled: impl Fn(Amount) -> Amount,
) -> io::Result<()> {
    let mut cycles: Vec<_> = proof.iter().collect();
    cycles.sort_by_key(|(cycle, _)| cycle.len());
    let (number, total) = (count(cycles.len(), "cycle"), scaled(proof.total()));
    writeln!(out, "  proof: {number} with shares that add up to {total}, and {limit}:")?;
    let shown = shown(evidence, &cycles, PROOF_ROWS);
    let width = shown.iter().map(|&(_, share)| scaled(share).to_string().len()).max().unwrap_or(0);
    for &(cycle, share) in shown {
        writeln!(out, "    {:<width$}  {}", scaled(share), round_trip(evidence, cycle))?;
    }
    write_hidden(out, palette, cycles.len() - shown.len(), "more cycle")
}

/// `a -> b -> a`.
fn round_trip(evidence: &Evidence, cycle: &[Vertex]) -> String {
    let shown = shown(evidence, cycle, CYCLE_NAMES);
    let mut names: Vec<String> = shown.iter().map(|&vertex| evidence.name(vertex)).collect();
    names.extend(
        (shown.len() < cycle.len()).then(|| format!("({} more)", thousands(cycle.len() - shown.len()))),
    );
    names.push(evidence.name(cycle[0]));
    names.join(" -> ")
}

/// All of `items`, or so many that they and a line for the rest fit in `rows`.
fn shown<'a, T>(evidence: &Evidence, items: &'a [T], rows: usize) -> &'a [T] {
    if evidence.all || items.len() <= rows { items } else { &items[..rows - 1] }
}

fn write_hidden(out: &mut impl Write, palette: Palette, hidden: usize, noun: &str) -> io::Result<()> {
    if hidden > 0 {
        writeln!(out, "    {}", palette.dim(format!("… {} (--all shows them)", count(hidden, noun))))?;
    }
    Ok(())
}

fn best(evidence: &Evidence) -> &'static str {
    if evidence.file.weights().is_some() { LIGHTEST } else { FEWEST }
}

fn quality(is_exact: bool, is_minimal: bool, best: &str, bound: String) -> String {
    match (is_exact, is_minimal) {
        (true, _) => format!("exact: {best}"),
        (false, true) => format!("no cut is below {bound}"),
        (false, false) => format!("some may be needless; no cut is below {bound}"),
    }
}

fn bound(evidence: &Evidence, bound: Amount) -> String {
    match bound.to_u128().filter(|_| evidence.file.weights().is_none()) {
        Some(edges) => thousands(edges as usize),
        None => format!("weight {}", as_written(evidence.file, bound)),
    }
}

/// `3 edges`, or `3 edges of weight 7.5`.
fn size(evidence: &Evidence, edges: &[Edge]) -> String {
    let number = count(edges.len(), "edge");
    match evidence.cut_weight(edges) {
        Some(weight) => format!("{number} of weight {weight}"),
        None => number,
    }
}
