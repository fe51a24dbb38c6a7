//! The sign that the sources and the targets are the same things, spelled differently.

use super::evidence::Evidence;
use crate::{Warning, spellings};

/// As in `b:` and `b`, or `./b` and `b.js`.
pub(super) fn differ(evidence: &Evidence) -> Option<Warning> {
    let first = evidence.edges.first()?;
    let all_end = |end: usize, mark: char| {
        evidence
            .edges
            .iter()
            .all(|edge| edge.ends[end].ends_with(mark) && !edge.ends[1 - end].ends_with(mark))
    };
    if let Some(mark) = [':', ';', ','].into_iter().find(|&mark| all_end(0, mark) || all_end(1, mark)) {
        let cause = format!("the `{mark}` after a name on every row was read as part of it");
        return evidence.warn(first.row, cause, "remove it");
    }
    let in_whole = || {
        spellings::in_file(
            evidence.file.filter(|_| !evidence.layout.sample.is_whole && !evidence.shares_a_name())?,
        )
    };
    let twins = spellings::among(&evidence.edges.iter().map(|edge| edge.ends).collect::<Vec<_>>())
        .or_else(in_whole)?;
    let row = evidence.edges.iter().find(|edge| edge.ends[1] == twins.target).unwrap_or(first).row;
    evidence.warn(row, twins.cause(), "spell a vertex the same way in both columns")
}
