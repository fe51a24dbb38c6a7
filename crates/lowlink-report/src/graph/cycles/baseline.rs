//! How the cyclic edges differ from a baseline, for a person.

use std::collections::HashSet;
use std::io;

use lowlink::cycles;
use lowlink_io::baseline::{Baseline, Comparison};

use crate::graph::evidence::Evidence;
use crate::printer::Printer;
use crate::text::{count, safe, shortened, thousands};

const SHOWN_CYCLES: usize = 10;
const SHOWN_ON_A_CYCLE: usize = 3;
const SHOWN_OBSOLETE: usize = 10;

pub fn write(
    out: &mut impl Printer,
    evidence: &Evidence,
    comparison: &Comparison<'_>,
    known: &Baseline,
) -> io::Result<()> {
    let (new, obsolete, palette) = (comparison.new_edges(), comparison.obsolete_edges(), out.palette());
    let accepted = thousands(known.edges().len() - obsolete.len());
    if new.is_empty() {
        writeln!(out, "{}; {accepted} known from the baseline.", palette.green("No new cyclic edges"))?;
    } else {
        let found = palette.red(count(new.len(), "new cyclic edge"));
        writeln!(out, "Found {found}, besides {accepted} known from the baseline.")?;
        write_new_edges(out, evidence, new)?;
    }
    if obsolete.is_empty() {
        return Ok(());
    }
    writeln!(
        out,
        "\nThe baseline no longer needs {} (--write-baseline updates it):",
        count(obsolete.len(), "edge")
    )?;
    let shown = if evidence.all { obsolete.len() } else { obsolete.len().min(SHOWN_OBSOLETE) };
    for (source, target) in &obsolete[..shown] {
        writeln!(out, "    {} -> {}", safe(source), safe(target))?;
    }
    write_remainder(out, obsolete.len() - shown, "    ", "more edge")
}

/// One added edge can make many others cyclic, so a cycle stands for all the new edges on it.
fn write_new_edges(out: &mut impl Printer, evidence: &Evidence, new: &[lowlink::Edge]) -> io::Result<()> {
    let (graph, palette) = (evidence.file.graph(), out.palette());
    let mut unexplained: HashSet<_> = new.iter().copied().collect();
    let mut shown = 0;
    for &edge in new {
        if !unexplained.contains(&edge) {
            continue;
        }
        if shown == SHOWN_CYCLES && !evidence.all {
            break;
        }
        shown += 1;
        let cycle = cycles::through_edge(graph, edge).expect("a new edge is cyclic");
        let on_it: Vec<_> = cycle.edges().iter().filter(|edge| unexplained.remove(edge)).collect();
        let limit = if evidence.all { on_it.len() } else { SHOWN_ON_A_CYCLE };
        let list = shortened(on_it.iter().map(|&&edge| evidence.ends(edge)), limit);
        writeln!(out, "\n{} {list}\n  on the cycle:", palette.bold("New:"))?;
        evidence.write_edges(out, palette, cycle.edges())?;
    }
    write_remainder(out, unexplained.len(), "\n", "more new edge")
}

fn write_remainder(out: &mut impl Printer, hidden: usize, indent: &str, noun: &str) -> io::Result<()> {
    if hidden > 0 {
        writeln!(out, "{indent}… {} (--all shows them)", count(hidden, noun))?;
    }
    Ok(())
}
