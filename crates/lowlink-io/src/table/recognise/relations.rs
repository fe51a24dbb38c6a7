//! Rows whose second cell names a relation: SIF, and triples such as `a,calls,b`.

use std::collections::HashSet;

use crate::table::row::Dialect;
use crate::table::sample::{Row, Sample, is_number};

/// The types of interaction that Cytoscape's manual lists.
const INTERACTIONS: [&str; 8] = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"];

pub(super) fn is_sif(sample: &Sample, extension: Option<&str>) -> bool {
    let at_tabs = has_tabs(sample).then(|| sample.split_by(Dialect::Separator(b'\t')));
    let sample = at_tabs.as_ref().unwrap_or(sample);
    let split = || sample.rows.iter().filter(|row| row.cells.len() > 1);
    // A score after the target is common, and is no vertex.
    let has_score = |row: &Row| !is_number(row.cell(2)) && is_number(row.cell(3));
    let is_interaction = |row: &Row| row.cells.len() > 2 && INTERACTIONS.contains(&row.cell(1));
    let is_spaced = !matches!(sample.dialect, Dialect::Separator(separator) if separator != b'\t');
    let is_headed = || split().next().is_some_and(|row| crate::columns::named_ends(&row.cells).is_some());
    let by_content = || is_spaced && split().next().is_some() && split().all(is_interaction);
    (extension == Some("sif") && !is_headed() || by_content()) && !split().any(has_score)
}

/// In SIF, names may hold spaces if there are tabs to separate them.
pub(super) fn has_tabs(sample: &Sample) -> bool {
    sample.rows.iter().any(|row| sample.line(row).trim_ascii().contains(&b'\t'))
}

/// Whether the middle one of three cells is one of a few words, and the outer two hold the same names.
pub(super) fn are_triples(rows: &[Row]) -> bool {
    let split: Vec<&Row> = rows.iter().filter(|row| row.cells.len() > 1).collect();
    let Some((first, rest)) = split.split_first() else { return false };
    let column = |at| split.iter().map(|row| row.cell(at)).collect::<HashSet<_>>();
    let (sources, relations, targets) = (column(0), column(1), column(2));
    // Otherwise the first row may be a header.
    let first_fits = || rest.iter().any(|row| row.filled().any(|cell| first.filled().any(|own| own == cell)));
    split.iter().all(|row| row.cells.len() == 3 && row.cell(1).starts_with(char::is_alphabetic))
        && 2 * relations.len() <= split.len()
        && first_fits()
        && relations.is_disjoint(&sources)
        && relations.is_disjoint(&targets)
        && !sources.is_disjoint(&targets)
        && !targets.iter().all(|name| is_number(name))
}
