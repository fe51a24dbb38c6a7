//! Signs in the rows that gave no edge, and in how the rows are arranged.

use std::collections::HashSet;

use super::evidence::Evidence;
use crate::advice::{Term, advice};
use crate::columns::Basis;
use crate::table::row::{Dialect, is_comment, is_white};
use crate::table::sample::{Row, is_number};
use crate::{Format, Warning};

/// A lone name declares a vertex, but a file does not consist of those, or declare one twice.
pub(super) fn give_no_edge(evidence: &Evidence) -> Option<Warning> {
    let (first, columns) = (evidence.rows.first()?, evidence.layout.columns);
    let has_no_edge =
        evidence.edges.is_empty() && evidence.file.is_some_and(|file| file.graph().edge_count() == 0);
    if has_no_edge && evidence.is_bare() && first.filled().count() > 1 {
        let filled = (1..=first.cells.len()).filter(|position| !first.cell(position - 1).is_empty());
        let remedy = advice!["choose the columns, as in ", Term::Positions(filled.take(2).collect())];
        return evidence.warn(first, "a column of the ends is empty, so there are no edges", remedy);
    }
    let lacks_source =
        |row: &&Row| row.cell(columns.source).is_empty() && !row.cell(columns.target).is_empty();
    let after_an_edge = evidence
        .rows
        .iter()
        .filter(|row| evidence.edges.first().is_some_and(|edge| edge.row.start < row.start));
    let sourceless: Vec<_> = after_an_edge.filter(lacks_source).collect();
    // `""` is a name, though the sample does not show its quotes.
    let has_empty_name = || evidence.file.is_some_and(|file| file.names().find("").is_some());
    if sourceless.len() > 1 && 5 * sourceless.len() >= evidence.rows.len() && !has_empty_name() {
        let cause = "this row and others have no source, so each only declares a vertex";
        return evidence.warn(sourceless[0], cause, "if the source is the one above, repeat it on every row");
    }

    let lone: Vec<_> =
        evidence.rows.iter().filter(|row| row.cells.len() == 1 && columns.basis == Basis::Position).collect();
    let repeats = lone.iter().map(|row| row.cell(0)).collect::<HashSet<_>>().len() < lone.len();
    let is_nested = lone.iter().any(|row| indent(evidence, row) != indent(evidence, lone[0]));
    let is_word = |row: &&Row| row.cell(0).chars().all(|c| c.is_alphanumeric() || "_-./".contains(c));
    let are_vertices =
        lone.iter().all(|row| is_number(row.cell(0))) || matches!(lone[..], [only] if is_word(&only));
    let has_syntax = lone.iter().any(|row| !row.is_quoted && row.cell(0).contains(['[', '{', '=', '>']));
    let cause = match () {
        () if has_no_edge && !lone.is_empty() && (repeats || !are_vertices) => {
            "no row gave an edge: each was read as one name"
        }
        () if lone.len() > evidence.edges.len() && (repeats || is_nested || has_syntax) => {
            "most rows gave no edge: each was read as one name"
        }
        () => return None,
    };
    let remedy = match is_nested {
        true => advice![Term::Format(Format::Adjacency), " reads successors that are indented below a name"],
        false => "write a source and a target on each row, separated by a space or a comma, with no quotes round both".into(),
    };
    evidence.warn(lone[0], cause, remedy)
}

/// The rows are indented as a tree is, or the first ones only label the numbers that the later ones join.
pub(super) fn are_nested(evidence: &Evidence) -> Option<Warning> {
    let first = evidence.edges.first().filter(|_| evidence.is_bare())?;
    let labels =
        evidence.edges.iter().take_while(|edge| is_number(edge.ends[0]) && !is_number(edge.ends[1])).count();
    let (labelled, joined) = evidence.edges.split_at(labels);
    let numbers: HashSet<_> = labelled.iter().map(|edge| edge.ends[0]).collect();
    if labels > 1
        && numbers.len() == labels
        && !joined.is_empty()
        && joined.iter().all(|edge| edge.ends.iter().all(|end| numbers.contains(end)))
    {
        let cause = "the first rows look like labels of vertices, but were read as edges";
        return evidence.warn(first.row, cause, "keep the rows of edges alone");
    }
    // Names that are aligned on the right are indented unevenly too, but end alike.
    let end = |row: &Row| indent(evidence, row) + row.cell(0).chars().count();
    let deeper =
        evidence.rows.iter().find(|row| indent(evidence, row) > indent(evidence, &evidence.rows[0]))?;
    let is_tree =
        !is_number(deeper.cell(0)) && end(deeper) != end(&evidence.rows[0]) && !evidence.shares_a_name();
    let cause = "this row is indented as in a tree, but was read as an edge of its own";
    is_tree.then(|| evidence.warn(deeper, cause, "write a source and a target on each row"))?
}

fn indent(evidence: &Evidence, row: &Row) -> usize {
    evidence.layout.sample.line(row).iter().take_while(|&&byte| is_white(byte)).count()
}

/// A comment that starts with a name of the graph.
pub(super) fn were_skipped(evidence: &Evidence) -> Option<Warning> {
    let layout = evidence.layout;
    let (text, start) = (layout.sample.text(), layout.body_start);
    let later =
        evidence.rows.iter().map(|row| row.cell(layout.columns.source.max(layout.columns.target)).as_bytes());
    let tags: HashSet<_> = later.filter(|name| name.len() > 1 && is_comment(name)).collect();
    if tags.is_empty() {
        return None;
    }
    let ends_name = |&byte: &u8| match layout.dialect {
        Dialect::Separator(separator) => [separator, b'\n', b'\r'].contains(&byte),
        _ => is_white(byte),
    };
    let later_lines = memchr::memchr2_iter(b'\n', b'\r', &text[start..]).map(|end| start + end + 1);
    let at = std::iter::once(start)
        .chain(later_lines)
        .find(|&at| text[at..].split(ends_name).next().is_some_and(|name| tags.contains(name)))?;
    let warning = Warning::new("this row starts with a vertex's name, but was skipped as a comment");
    Some(
        layout
            .sample
            .place(warning.with_advice("put a name that starts with `#` or `%` in double quotes"), at),
    )
}

/// Where the file says in its own way that edges have no direction: KONECT's first line, SNAP's, or
/// Gephi's column `Type`.
pub(super) fn have_no_direction(evidence: &Evidence) -> Option<Warning> {
    let sample = &evidence.layout.sample;
    let is_announced = ["% sym ", "% bip ", "# Undirected graph"]
        .iter()
        .any(|start| sample.text().starts_with(start.as_bytes()));
    let column = evidence.layout.fields.iter().position(|field| field.name.eq_ignore_ascii_case("type"));
    let typed = column
        .and_then(|at| evidence.rows.iter().find(|row| row.cell(at).eq_ignore_ascii_case("undirected")));
    let at = is_announced.then_some(0).or(typed.map(|row| row.start))?;
    let note = Warning::note("this says that edges have no direction, but each row was read as one edge");
    Some(sample.place(note.with_advice("for an edge both ways, give it a second row"), at))
}
