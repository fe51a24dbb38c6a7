//! Signs that the edges are not in the two columns that were read.

use std::collections::HashSet;

use super::evidence::Evidence;
use crate::advice::{Term, advice};
use crate::columns::{Basis, Holds, is_id};
use crate::table::layout::Entry;
use crate::table::sample::{Row, is_number};
use crate::{Format, Warning};

/// How many columns are compared with each other.
const COMPARED_COLUMNS: usize = 16;

/// The cells that were left unused hold vertices too.
pub(super) fn hold_successors(evidence: &Evidence) -> Option<Warning> {
    let columns = evidence.layout.columns;
    if columns.basis != Basis::Position || columns.target != 1 {
        return None;
    }
    let wide = evidence.rows.iter().find(|row| row.data().len() > 2)?;
    let unused: HashSet<&str> =
        evidence.rows.iter().flat_map(|row| row.data().iter().skip(2)).map(String::as_str).collect();
    let firsts: HashSet<&str> = evidence.rows.iter().map(|row| row.cell(0)).collect();
    let known = unused.iter().filter(|cell| firsts.contains(*cell) || evidence.is_vertex(cell)).count();
    let widths: HashSet<usize> = evidence.edges.iter().map(|edge| edge.row.data().len()).collect();
    let has_fractions = unused.iter().any(|cell| is_number(cell) && cell.parse::<u64>().is_err());
    let is_ragged = firsts.len() == evidence.rows.len() && !has_fractions && evidence.is_bare();
    // Lone names, pairs and longer rows in one file: the number of the line may be the source.
    let is_mixed = evidence.is_bare()
        && !has_fractions
        && widths.len() > 1
        && evidence.edges.len() < evidence.rows.len();
    let is_lists = if unused.iter().any(|cell| is_number(cell)) {
        // Weights are numbers too, but every row has one.
        is_mixed || is_ragged && (widths.len() > 2 || widths.len() == 2 && known == unused.len())
    } else {
        is_ragged && widths.len() > 2 || evidence.shares_a_name() && 2 * known >= unused.len()
    };
    let remedy = advice![Term::Format(Format::Adjacency), " reads lists of successors"];
    is_lists.then(|| {
        evidence.warn(wide, "the cells after the second look like vertices too, but were ignored", remedy)
    })?
}

/// Rows of nothing but entries: as many as there are rows, or all yes and no.
pub(super) fn are_a_matrix(evidence: &Evidence) -> Option<Warning> {
    let first = evidence.rows.first().filter(|_| evidence.layout.columns.basis == Basis::Position)?;
    let (width, height) = (evidence.layout.fields.len(), evidence.rows.len());
    let cells = |from: usize| evidence.rows.iter().flat_map(move |row| row.cells.iter().skip(from));
    let is_entry = |cell: &String| Entry::of(cell.as_bytes()).is_some();
    let is_bit = |cell: &String| {
        is_entry(cell)
            && cell.parse::<f64>().ok().is_none_or(|bit| bit == 0.0 || bit == 1.0 || !bit.is_finite())
    };
    let is_bits = || {
        (width == height && width > 2 && cells(0).all(is_bit))
            || width > 3 && height > 1 && cells(1).all(is_bit)
    };
    let is_square = width > 4 && (width == height || width > height && !evidence.layout.sample.is_whole);
    let remedy = advice![Term::Format(Format::Matrix), " reads a matrix"];
    (is_bits() || is_square && cells(0).all(is_entry)).then(|| {
        evidence.warn(first, "this looks like an adjacency matrix, but each row was read as one edge", remedy)
    })?
}

/// Two long rows that hold the same names: the sources, and then the targets.
pub(super) fn are_rows(evidence: &Evidence) -> Option<Warning> {
    let ([first, second] | [first, second, _]) = evidence.rows else { return None };
    let [sources, targets]: [HashSet<_>; 2] = [first, second].map(|row| row.data().iter().collect());
    let loops = first.data().iter().zip(second.data()).filter(|(source, target)| source == target).count();
    let is_sideways = evidence.is_bare()
        && 3 * loops < first.data().len()
        && first.data().len() > 3
        && first.data().len() == second.data().len()
        && 3 * sources.intersection(&targets).count() > 2 * sources.len().min(targets.len());
    let cause = "the edges seem to stand in columns, but each row was read as one edge";
    is_sideways.then(|| evidence.warn(first, cause, "transpose the table"))?
}

/// There is a row for every pair, and an unused column says which of them are edges.
pub(super) fn deny_edges(evidence: &Evidence) -> Option<Warning> {
    let (edges, columns) = (&evidence.edges, evidence.layout.columns);
    let pairs: HashSet<_> = edges.iter().map(|edge| edge.ends).collect();
    let is_complete = pairs.len() >= 9
        && pairs.len() > (evidence.sources.len() - 1) * evidence.targets.len()
        && pairs.iter().any(|[source, target]| source == target);
    let mut others = (0..evidence.layout.fields.len().min(COMPARED_COLUMNS))
        .filter(|&at| is_complete && at != columns.source && at != columns.target);
    let row = others.find_map(|at| {
        let says_no = |cell: &str| !cell.is_empty() && Entry::of(cell.as_bytes()) == Some(Entry::NoEdge);
        let denied = edges.iter().filter(|edge| edge.ends[0] != edge.ends[1] && says_no(edge.row.cell(at)));
        denied.clone().next().filter(|_| 5 * denied.count() >= edges.len()).map(|edge| edge.row)
    })?;
    let cause =
        "every pair has a row, and this one seems to say that there is no edge, but it was read as one";
    evidence.warn(row, cause, "keep the rows of edges alone")
}

/// No name is in both columns, and another column could hold an end. Or the first only numbers the rows.
pub(super) fn are_others(evidence: &Evidence) -> Option<Warning> {
    let (layout, first) = (evidence.layout, evidence.edges.first()?.row);
    let (choice, mut fields) = (layout.columns, layout.fields.clone());
    if choice.basis != Basis::Position {
        let doubt = choice.doubt(&fields, || evidence.shares_a_name())?;
        return Some(layout.sample.place(doubt, first.start));
    }
    if fields.len() < 3 || choice.target != choice.source + 1 {
        return None;
    }
    let column = |at: usize| {
        evidence
            .rows
            .iter()
            .filter_map(|row| Some(row.data().get(at)?.as_str()))
            .filter(|cell| !cell.is_empty())
            .collect()
    };
    let mut values: Vec<HashSet<&str>> = (0..fields.len().min(COMPARED_COLUMNS)).map(column).collect();
    let (sources, targets) = (evidence.sources.len(), evidence.targets.len());
    for (at, field) in fields.iter_mut().enumerate().skip(choice.target + 1) {
        // A few words over and over are the kinds of the edges.
        let is_few = |count: usize| count < targets && 2 * count <= evidence.edges.len();
        if values.get(at).is_some_and(|values| is_few(values.len())) && field.holds == Holds::Text {
            field.holds = Holds::Other;
        }
        if field.name.is_empty() && evidence.is_bare() {
            field.name = at.to_string();
        }
    }

    let source = &fields[choice.source];
    let is_numbering = source.holds == Holds::RowNumbers && is_id(&source.name) && sources > 2;
    if let Some(numbers) = values.get_mut(choice.source).filter(|_| is_numbering) {
        numbers.clear();
    }
    let rival = likeliest_pair(&values, [choice.source, choice.target]);
    let has_rival = rival.is_some_and(|([a, b], shared)| {
        let frees_target = a != choice.source || 2 * targets < values[b].len();
        frees_target
            && (shared >= 10 || !evidence.is_bare())
            && 2 * shared >= values[a].len().max(values[b].len())
    });
    let cause = if is_numbering && has_rival {
        "the sources only count the rows"
    } else if (has_rival || choice.is_suspect(&fields)) && !evidence.shares_a_name() {
        "no name is both a source and a target"
    } else {
        return None;
    };
    let cause = format!(
        "edges were read from column {} to column {}, but {cause}",
        choice.source + 1,
        choice.target + 1
    );
    evidence.warn(first, cause, remedy(rival.map(|(pair, _)| pair), evidence.rows))
}

/// As in `tx,payer,payee`. Without a header, this is what a weighted ring looks like.
pub(super) fn start_with_a_counter(evidence: &Evidence) -> Option<Warning> {
    let (layout, first) = (evidence.layout, evidence.rows.first()?);
    if evidence.is_bare() || evidence.rows.len() < 3 {
        return None;
    }
    let span = |at: usize| {
        let numbers = evidence.rows.iter().filter_map(|row| row.cell(at).parse::<f64>().ok());
        Some([numbers.clone().reduce(f64::min)?, numbers.reduce(f64::max)?])
    };
    Some(layout.sample.place(layout.columns.doubt_of_counter(&layout.fields, span)?, first.start))
}

/// The two columns, other than `chosen`, that have the most values in common; and how many.
fn likeliest_pair(values: &[HashSet<&str>], chosen: [usize; 2]) -> Option<([usize; 2], usize)> {
    let pairs = (0..values.len()).flat_map(|a| (a + 1..values.len()).map(move |b| [a, b]));
    let shared = pairs
        .filter(|&pair| pair != chosen)
        .map(|[a, b]| ([a, b], values[a].intersection(&values[b]).count()));
    shared.rev().max_by_key(|&(_, count)| count).filter(|&(_, count)| count > 0)
}

fn remedy(pair: Option<[usize; 2]>, rows: &[Row]) -> crate::Advice {
    let is_entries =
        rows.iter().all(|row| row.cells[1..].iter().all(|cell| Entry::of(cell.as_bytes()).is_some()));
    match pair {
        _ if is_entries && !is_number(rows[0].cell(0)) => {
            advice!["choose others with ", Term::AnyColumns, ", or pass ", Term::Format(Format::Matrix)]
        }
        Some([a, b]) => advice![Term::Positions(vec![a + 1, b + 1]), " reads two that share names"],
        None => advice!["choose others with ", Term::AnyColumns, ", or name the ", Term::AnyFormat],
    }
}
