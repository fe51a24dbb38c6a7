//! Signs that the cells are not the names: they are syntax, lists or values.

use std::collections::HashSet;

use super::evidence::{Evidence, SampleEdge};
use crate::advice::{Term, advice};
use crate::columns::Basis;
use crate::spellings::bare;
use crate::table::sample::is_number;
use crate::{Format, Warning};

const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

/// The separator runs through brackets, as in `(1, 2)` and `edge(a,b).`
pub(super) fn cut_brackets(evidence: &Evidence) -> Option<Warning> {
    let is_cut = |name: &str| {
        BRACKETS.iter().any(|&(open, close)| name.matches(open).count() != name.matches(close).count())
            || name.starts_with('<') && !name.contains('>')
    };
    let cut: Vec<_> = evidence
        .edges
        .iter()
        .filter(|edge| !edge.row.is_quoted && edge.ends.into_iter().any(is_cut))
        .collect();
    let cause = "the cells end inside brackets, which were read as part of the names";
    let remedy = "remove the brackets round a row, or put each name in double quotes";
    (evidence.layout.columns.basis == Basis::Position && 2 * cut.len() > evidence.edges.len())
        .then(|| evidence.warn(cut[0].row, cause, remedy))?
}

/// Bullets, rules, operators and the marks of comments were read as names.
pub(super) fn are_markup(evidence: &Evidence) -> Option<Warning> {
    let is_sign =
        |c: char| c.is_ascii_punctuation() || ('\u{2010}'..='\u{27ff}').contains(&c) && !c.is_alphanumeric();
    let is_markup = |name: &&str| {
        let is_both = evidence.sources.contains(name) && evidence.targets.contains(name);
        let is_cut_out = ["...", "…"].contains(name);
        let is_rule = name.chars().count() > 2 && name.chars().all(|c| "-=+─━═".contains(c));
        let is_guess = evidence.layout.columns.basis == Basis::Position;
        is_cut_out
            || is_guess
                && name.chars().all(is_sign)
                && ![".", "..", "/"].contains(name)
                && (is_rule || !is_both)
    };
    let starts_comment = |edge: &&SampleEdge| {
        let mark = edge.ends[0].split(' ').next().unwrap_or_default();
        ["//", "/*", "--", ";", ";;"].contains(&mark)
            && evidence.is_bare()
            && !evidence.targets.contains(edge.ends[0])
    };
    if let Some(edge) = evidence.edges.iter().find(starts_comment) {
        let cause = "this row looks like a comment, but was read as names";
        return evidence.warn(edge.row, cause, "start a comment with `#` or `%`");
    }
    let marked = evidence.edges.iter().filter(|edge| !edge.row.is_quoted);
    let marked: Vec<_> =
        marked.filter_map(|edge| Some((edge.ends.into_iter().find(is_markup)?, edge.row))).collect();
    let is_common = marked.len() > 1 && 3 * marked.len() >= evidence.edges.len();
    let (name, row) = marked.into_iter().find(|(name, _)| is_common || name.chars().count() > 2)?;
    let remedy = advice!["keep the names alone, or choose their columns with ", Term::AnyColumns];
    evidence.warn(row, format!("`{name:.20}` looks like punctuation, but was read as a name"), remedy)
}

/// A cell holds several names, which are vertices on their own.
pub(super) fn hold_lists(evidence: &Evidence) -> Option<Warning> {
    let firsts: HashSet<_> =
        evidence.rows.iter().map(|row| row.cell(evidence.layout.columns.source)).collect();
    let is_known = |name: &str| firsts.contains(name) || evidence.is_vertex(name);
    let is_list = |edge: &&SampleEdge, end: usize, joint: char| {
        let items = || edge.ends[end].split(joint).map(bare).filter(|item| !item.is_empty());
        let is_other = |item: &str| is_known(item) && item != edge.ends[1 - end];
        // Names often hold a space, so there every word must be one.
        items().count() > 1 && if joint == ' ' { items().all(is_known) } else { items().any(is_other) }
    };
    let edge = [1, 0].into_iter().flat_map(|end| [',', ';', '|', ' '].map(|joint| (end, joint))).find_map(
        |(end, joint)| {
            let is_in_names = evidence.edges.iter().any(|edge| edge.ends[1 - end].contains(joint));
            evidence.edges.iter().find(|edge| !is_in_names && is_list(edge, end, joint))
        },
    )?;
    let remedy =
        advice!["write one edge a row, or `name: successors` with ", Term::Format(Format::Adjacency)];
    evidence.warn(edge.row, "a cell of this row lists several vertices, but was read as one name", remedy)
}

/// A placeholder for a missing value joins rows that have nothing in common. Or the targets are amounts.
pub(super) fn are_no_names(evidence: &Evidence) -> Option<Warning> {
    let is_joint = |name: &&str| evidence.sources.contains(name) && evidence.targets.contains(name);
    if let Some(null) = ["NULL", "\\N", "<NA>", "N/A", "NaN"].into_iter().find(is_joint) {
        let row = evidence.edges.iter().find(|edge| edge.ends.contains(&null))?.row;
        let cause =
            format!("`{null}` looks like a missing value, but was read as a vertex that paths run through");
        return evidence.warn(row, cause, "leave such cells empty");
    }
    let holds_pair = |name: &str| {
        name.split([',', ';']).filter(|part| is_number(part.trim_matches(['(', ')', '[', ']', ' ']))).count()
            == 2
    };
    let is_amounts = evidence.layout.columns.basis == Basis::Position
        && evidence
            .edges
            .iter()
            .all(|edge| holds_pair(edge.ends[0]) && !is_number(edge.ends[0]) && is_number(edge.ends[1]));
    let first = evidence.edges.first().filter(|_| is_amounts)?;
    let cause = "each source looks like two vertices and each target like a weight";
    evidence.warn(first.row, cause, "give the source, the target and the weight a cell each")
}
