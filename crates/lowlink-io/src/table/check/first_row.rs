//! Signs that the first row is a header or a line of counts, and no edge.

use std::collections::{HashMap, HashSet};

use super::evidence::Evidence;
use crate::Warning;
use crate::advice::{Term, advice};
use crate::columns::{Holds, column_words, is_column_word, named_ends};
use crate::table::row::Dialect;
use crate::table::sample::{Row, is_number};

/// The signs that hold whatever the format, since only saying whether there is a header settles them.
pub(super) fn is_no_edge(evidence: &Evidence) -> Option<Warning> {
    let first = evidence.rows.first().filter(|_| evidence.layout.first_row_is_guess)?;
    if let Some(what) = as_counts(evidence, first) {
        let taken = if first.cells.len() == 1 { "a vertex" } else { "an edge" };
        return evidence.warn(first, format!("this row looks like {what}, but was read as {taken}"), skip());
    }
    let is_told = !evidence.layout.warnings.iter().all(Warning::is_note);
    (!is_told && names_columns(evidence, first)).then(|| as_header(evidence, first))?
}

/// The names of the first row never come again, and are not like those that do.
pub(super) fn is_unlike_the_rest(evidence: &Evidence) -> Option<Warning> {
    let (first, rest) = evidence.edges.split_first().filter(|_| evidence.layout.first_row_is_guess)?;
    let mut mentions = HashMap::<&str, usize>::new();
    rest.iter().flat_map(|edge| edge.ends).for_each(|name| *mentions.entry(name).or_default() += 1);
    if rest.is_empty() || first.ends.iter().any(|name| mentions.contains_key(name)) {
        return None;
    }
    let others = || mentions.keys().copied();
    // A header is made of words, and these tell it from the names below it.
    let marks: [fn(&str) -> bool; 5] = [
        |name| name.contains(|c: char| c.is_ascii_digit()),
        |name| name.contains(['.', '/', ':', '\\', '@']),
        |name| name.chars().count() == 1,
        |name| !name.starts_with(char::is_uppercase),
        |name| !name.contains(char::is_lowercase),
    ];
    let stands_out = rest.len() > 1
        && first.ends.iter().all(|name| !is_number(name))
        && marks.iter().any(|mark| others().all(mark) && !first.ends.into_iter().any(mark));

    let has_words = first.ends.into_iter().any(is_column_word);
    let used: HashSet<_> = others().filter(|_| has_words).flat_map(column_words).collect();
    let header_words =
        first.ends.iter().filter(|name| column_words(name).iter().any(|word| !used.contains(word))).count();
    let is_connected = rest.iter().any(|edge| evidence.sources.contains(edge.ends[1]));

    // Among enough rows, it would be chance if the only edge that touches no other came first.
    let enough = match evidence.layout.dialect {
        _ if evidence.layout.fields.get(2).is_some_and(|third| third.holds == Holds::Text) => 2,
        Dialect::Separator(_) => 6,
        _ => 20,
    };
    let is_alone = rest.len() >= enough
        && !first.ends.iter().any(|name| marks[..2].iter().any(|mark| mark(name)))
        && (first.ends.iter().all(|name| !marks[2](name)) || !others().any(marks[2]))
        && rest.iter().all(|edge| edge.ends.iter().any(|name| mentions[name] > 1));

    let is_header = stands_out || header_words == 2 || header_words == 1 && is_connected || is_alone;
    (is_header && first.ends.iter().all(|name| evidence.degree(name) <= 1))
        .then(|| as_header(evidence, first.row))?
}

/// Counts and the rows that they announce make up the file, after a number of cases or before a closing row.
pub(super) fn starts_cases(evidence: &Evidence) -> Option<Warning> {
    let first = evidence
        .rows
        .first()
        .filter(|_| evidence.layout.first_row_is_guess && evidence.layout.sample.is_whole)?;
    let numbers = |row: &Row| row.cells.iter().map(|cell| cell.parse().ok()).collect::<Option<Vec<i64>>>();
    let rows: Vec<_> = evidence.rows.iter().map(numbers).collect::<Option<_>>()?;
    let promised = (rows[0].len() == 1).then(|| rows[0][0]);
    let (mut rest, mut cases) = (&rows[usize::from(promised.is_some())..], 0);
    while let [counts, after @ ..] = rest
        && let [n, m @ (2..)] = counts[..]
        && let Some((edges, after)) = after.split_at_checked(m as usize)
        && edges.iter().all(|edge| edge.len() > 1 && edge[..2].iter().all(|end| (0..=n).contains(end)))
    {
        (rest, cases) = (after, cases + 1);
    }
    let is_closed = matches!(rest, [last] if last.iter().all(|&number| number <= 0));
    let cause = "this looks like counts and cases in a contest's format, but all was read as one graph";
    (cases > 0 && (is_closed || rest.is_empty() && promised == Some(cases)))
        .then(|| evidence.warn(first, cause, "keep the rows of edges alone"))?
}

fn as_header(evidence: &Evidence, row: &Row) -> Option<Warning> {
    evidence.warn(row, "this row looks like a header, but was read as an edge", skip())
}

fn skip() -> crate::Advice {
    advice![Term::Header, " skips it"]
}

/// Whether the row has a pair of names for ends, words above numbers, or pandas' `0,1` above words.
fn names_columns(evidence: &Evidence, first: &Row) -> bool {
    let body = &evidence.rows[1..];
    let comes_again = |at: usize| body.iter().any(|row| row.filled().any(|cell| cell == first.cell(at)));
    let is_pair = named_ends(&first.cells).is_some_and(|named| !named.ends.into_iter().any(comes_again));
    let is_unused_pair = || {
        let used: HashSet<_> = body
            .iter()
            .flat_map(|row| row.cells.iter().take(2))
            .flat_map(|name| column_words(name))
            .collect();
        let is_word = |at| matches!(&column_words(first.cell(at))[..], [word] if word.eq_ignore_ascii_case(first.cell(at)) && !used.contains(word));
        is_word(0) && is_word(1)
    };
    let is_short = first.cells.iter().all(|cell| cell.chars().count() == 1);
    let counts_columns =
        first.cells.len() > 1 && first.cells.iter().enumerate().all(|(at, cell)| cell.parse() == Ok(at));
    is_pair && !is_short
        || first.tops_numbers(body)
        || counts_columns
            && !body.is_empty()
            && body.iter().all(|row| !is_number(row.cell(0)) && !is_number(row.cell(1)))
        || is_column_word(first.cell(0)) && is_unused_pair()
}

/// Contests start a graph with `n`, `n m` or `n m k`, and Matrix Market without its banner with `n n m`.
fn as_counts(evidence: &Evidence, first: &Row) -> Option<&'static str> {
    let file = evidence.file?;
    let numbers: Vec<usize> =
        first.cells.iter().take(5).map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    let rows = (file.graph().edge_count() + evidence.lone_rows).checked_sub(1).filter(|&rows| rows > 0)?;
    let own = &first.cells[..numbers.len().min(2)];
    let vertices = || {
        let only_here = |name: &&String| {
            evidence.degree(name) <= own.len().min(2) / 2 * own.iter().filter(|other| other == name).count()
        };
        file.names().len() - own.iter().filter(only_here).collect::<HashSet<_>>().len()
    };
    let is_wider = evidence.edges.iter().skip(1).all(|edge| edge.row.data().len() != numbers.len());
    // Three numbers are also a weighted edge, so they must fit more closely.
    let fits =
        |n: usize| if is_wider { vertices() <= n } else { rows > 2 && vertices() <= n && n <= 2 * rows };
    let is_counts = match numbers[..] {
        [count] => {
            let may_count_vertices = file.names().len().abs_diff(count) <= 1;
            return (count == rows || may_count_vertices && count == vertices()).then_some("a count");
        }
        [n, m] => m == rows && vertices() <= n,
        _ if evidence.layout.is_believed => false,
        [n, columns, m] if m == rows && n == columns => fits(n),
        [n, m, _] | [n, m, _, _] => m == rows && fits(n),
        _ => false,
    };
    is_counts.then_some("the numbers of vertices and edges")
}
