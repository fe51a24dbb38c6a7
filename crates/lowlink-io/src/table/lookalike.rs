//! Texts that parse as a table of edges, though their first rows suggest another meaning.

use std::collections::HashSet;

use super::columns::Picked;
use super::row::{Dialect, is_comment, is_white};
use super::sample::{Row, is_number};
use crate::Warning;
use crate::advice::{Term, advice};

/// What a table without a header may have been meant as, and what to do then.
pub(super) fn of_bare_rows(rows: &[Row], dialect: Dialect) -> Option<Warning> {
    let one_a_row =
        advice!["write a source and a target on each row; ", Term::NoHeader, " says that it is right"];
    let (cause, advice) = match rows {
        [] => return None,
        _ if rows.iter().all(is_joined_pair) => (
            "no row has a separator, so each was read as one name",
            "part the names by a space or a comma".into(),
        ),
        _ if rows.iter().all(is_bracketed) => (
            "the brackets round each row were read as part of its names",
            "remove them, or write JSON".into(),
        ),
        _ if rows.iter().all(|row| !row.is_split && row.is_quoted && row.cell(0).contains([',', ';'])) => {
            ("each row is in quotes as a whole, so it was read as one name", "remove those quotes".into())
        }
        _ if rows.iter().all(|row| row.cell(0).is_empty() && row.filled().count() >= 2) => (
            "the first column is empty, so there are no edges",
            advice!["choose the columns, as in ", Term::Positions(vec![2, 3])],
        ),
        [_] => return None,
        [first, body @ ..] if is_column_numbers(first, body) => (
            "this row looks like the numbers of the columns, but was read as an edge",
            advice!["say which it is with ", Term::Header, " or ", Term::NoHeader],
        ),
        _ if is_matrix(rows) => (
            "this looks like an adjacency matrix, but each row was read as one edge",
            advice!["write it as Matrix Market; ", Term::NoHeader, " says that it is right"],
        ),
        _ if is_keyed(rows) || dialect == Dialect::Blanks && is_ragged(rows) => {
            ("this looks like lists of successors, but each row was read as one edge", one_a_row)
        }
        [first, ..] if first.cell(0) == "//" || first.cell(0).starts_with("// ") => {
            ("this row looks like a comment, but was read as names", "start a comment with `#` or `%`".into())
        }
        _ => return None,
    };
    Some(Warning::new(cause).with_advice(advice))
}

/// As in `a->b` and `1:2`.
fn is_joined_pair(row: &Row) -> bool {
    let name = row.cell(0);
    !row.is_split
        && !row.is_quoted
        && (["->", "=>", "→", "\u{a0}", "\u{3000}"].iter().any(|joint| name.contains(joint))
            || name.split_once(':').is_some_and(|(a, b)| is_number(a) && is_number(b)))
}

/// As in `(1, 2)`.
fn is_bracketed(row: &Row) -> bool {
    let [first, .., last] = &row.cells[..] else { return false };
    let opens = |(open, close)| {
        first.starts_with(open) && !first.contains(close) && last.ends_with(close) && !last.contains(open)
    };
    !row.is_quoted && [('(', ')'), ('[', ']'), ('{', '}')].into_iter().any(opens)
}

/// pandas writes `0,1` over columns that have no names.
fn is_column_numbers(first: &Row, body: &[Row]) -> bool {
    first.cells.len() >= 2
        && first.cells.iter().enumerate().all(|(column, cell)| *cell == column.to_string())
        && body.iter().all(|row| !is_number(row.cell(0)) && !is_number(row.cell(1)))
}

fn is_matrix(rows: &[Row]) -> bool {
    let is_bits = |row: &Row| row.cells.iter().all(|cell| cell == "0" || cell == "1");
    // The sample may stop short of a large matrix's last row.
    let width = rows[0].cells.len();
    (rows.len() == width && width >= 3 || rows.len() < width && width > 20)
        && rows.iter().all(|row| row.cells.len() == width && is_bits(row))
}

/// As in a Makefile or YAML.
fn is_keyed(rows: &[Row]) -> bool {
    let is_key = |row: &Row| row.cell(0).ends_with(':') && !row.cell(1).ends_with(':');
    is_key(&rows[0]) && rows.iter().all(|row| is_key(row) || row.cell(0) == "-")
}

/// Rows of integers, of many lengths, no two of which start alike.
fn is_ragged(rows: &[Row]) -> bool {
    let widths: HashSet<_> = rows.iter().map(|row| row.cells.len()).collect();
    let sources: HashSet<_> = rows.iter().map(|row| row.cell(0)).collect();
    let is_integers = |row: &Row| row.filled().all(|cell| cell.parse::<u64>().is_ok());
    widths.len() >= 3
        && widths.iter().any(|&width| width > 3)
        && sources.len() == rows.len()
        && rows.iter().all(is_integers)
}

/// A comment in `text`, from `start` on, that starts with a name of the graph; with its position.
pub(super) fn of_comments(
    text: &[u8],
    start: usize,
    body: &[Row],
    columns: Picked,
    dialect: Dialect,
) -> Option<(Warning, usize)> {
    let targets = body.iter().map(|row| row.cell(columns.source.max(columns.target)).as_bytes());
    let tags: HashSet<_> = targets.filter(|name| name.len() > 1 && is_comment(name)).collect();
    if tags.is_empty() {
        return None;
    }
    let ends_name = |&byte: &u8| match dialect {
        Dialect::Separator(separator) => [separator, b'\n', b'\r'].contains(&byte),
        _ => is_white(byte),
    };
    let later_lines = memchr::memchr2_iter(b'\n', b'\r', &text[start..]).map(|end| start + end + 1);
    let at = std::iter::once(start)
        .chain(later_lines)
        .find(|&at| text[at..].split(ends_name).next().is_some_and(|name| tags.contains(name)))?;
    let warning = Warning::new("this row starts with a vertex's name, but was skipped as a comment");
    Some((warning.with_advice("put a name that starts with `#` or `%` in double quotes"), at))
}

/// Where the file says in its own way that edges have no direction: KONECT's first line, SNAP's, or
/// Gephi's column `Type`. With the position.
pub(super) fn of_direction(text: &[u8], names: &[String], body: &[Row]) -> Option<(Warning, usize)> {
    let is_announced =
        ["% sym ", "% bip ", "# Undirected graph"].iter().any(|start| text.starts_with(start.as_bytes()));
    let typed = names.iter().position(|name| name.eq_ignore_ascii_case("type")).and_then(|column| {
        body.iter().find(|row| row.cell(column).eq_ignore_ascii_case("undirected")).map(|row| row.start)
    });
    let at = is_announced.then_some(0).or(typed)?;
    let note = Warning::note("this says that edges have no direction, but each row was read as one edge");
    Some((note.with_advice("for an edge both ways, give it a second row"), at))
}
