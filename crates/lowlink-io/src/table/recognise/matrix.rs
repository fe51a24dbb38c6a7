//! Whether a table is an adjacency matrix, and where its names are.

use std::collections::HashSet;

use super::header::TITLE_ROWS;
use crate::advice::{Term, advice};
use crate::columns::named_ends;
use crate::table::layout::{Entry, Matrix};
use crate::table::marks::Marks;
use crate::table::row::Dialect;
use crate::table::sample::{Row, Sample, is_number};
use crate::{ReadOptions, Warning};

/// The matrix, if the rows can hardly be anything else.
pub(super) fn find(sample: &Sample, options: &ReadOptions) -> Option<Matrix> {
    let at_tabs = with_empty_cells(sample);
    let sample = at_tabs.as_ref().unwrap_or(sample);
    let (top, rows) = below_title(sample);
    let (first, body) = rows.split_first()?;
    let width = first.cells.len();
    let is_square = |rows: &[Row]| {
        let has_all_rows = if sample.is_whole { rows.len() == width } else { rows.len() < width };
        has_all_rows && rows.iter().all(|row| row.cells.len() == width) && is_unlike_edges(rows, 0, width)
    };
    let is_headed = named_ends(&first.cells).is_some();
    let (names, has_row_names) = match labels(first, body) {
        Some(names) => (Some(names), true),
        None if options.format.is_some() => return None,
        None if is_header(first) && !is_headed && is_square(body) => (Some(&first.cells[..]), false),
        // Three numbers a row are far more often a weighted edge.
        None if top == 0 && width > 3 && options.header.is_none() && is_square(rows) => (None, false),
        None => return None,
    };
    let mut matrix = build(sample, rows, names, has_row_names);
    if !has_row_names {
        let note = Warning::note("this was read as an adjacency matrix, with edges from rows to columns");
        let note = note.with_advice(advice!["if each row is one edge, pass ", Term::Positions(vec![1, 2])]);
        matrix.warnings.push(sample.place(note, first.start));
    }
    Some(matrix)
}

/// The matrix that the caller says this is.
pub(super) fn promised(sample: &Sample, options: &ReadOptions) -> Matrix {
    let at_tabs = with_empty_cells(sample);
    let sample = at_tabs.as_ref().unwrap_or(sample);
    let (_, rows) = below_title(sample);
    let Some((first, body)) = rows.split_first() else { return build(sample, rows, None, false) };
    let has_corner = first.cell(0).is_empty() && body.iter().all(|row| !row.cell(0).is_empty());
    let labels = labels(first, body);
    let is_headed = labels.is_some() || has_corner || is_header(first) || rows.len() == first.cells.len() + 1;
    if !options.header.unwrap_or(is_headed) {
        return build(sample, rows, None, false);
    }
    let is_wider = !has_corner && body.iter().any(|row| row.cells.len() > first.cells.len());
    let has_row_names =
        labels.is_some() || has_corner || is_wider || body.iter().any(|row| entry(row.cell(0)).is_none());
    let names = labels.unwrap_or(&first.cells[usize::from(has_row_names && !is_wider)..]);
    build(sample, rows, Some(names), has_row_names)
}

/// In a matrix two tabs in a row have an empty cell between them.
fn with_empty_cells(sample: &Sample) -> Option<Sample> {
    (sample.dialect == Dialect::TabsOrBlanks).then(|| sample.split_by(Dialect::Separator(b'\t')))
}

/// How many rows of one cell come first, and the rows after them.
fn below_title(sample: &Sample) -> (usize, &[Row]) {
    let top = sample.rows.iter().take(TITLE_ROWS).position(|row| row.cells.len() > 1).unwrap_or(0);
    (top, &sample.rows[top..])
}

fn entry(cell: &str) -> Option<Entry> {
    Entry::of(cell.as_bytes())
}

fn is_header(row: &Row) -> bool {
    let counts_columns = || row.cells.iter().enumerate().all(|(at, cell)| cell.parse() == Ok(at));
    row.cells.iter().any(|cell| entry(cell).is_none()) || row.cells.len() > 3 && counts_columns()
}

/// The names in `header`, if the rows start with the same ones and go on with entries.
fn labels<'a>(header: &'a Row, body: &[Row]) -> Option<&'a [String]> {
    let lacks_corner = !body.is_empty() && body.iter().all(|row| row.cells.len() == header.cells.len() + 1);
    let names = &header.cells[usize::from(!lacks_corner)..];
    let mut unseen: HashSet<&str> = names.iter().map(String::as_str).collect();
    let fits = |row: &Row| {
        row.cells.len() <= names.len() + 1 && row.cells[1..].iter().all(|cell| entry(cell).is_some())
    };
    let has_blank_corner = !lacks_corner && header.cell(0).is_empty();
    let is_matrix = body.len() >= names.len().clamp(1, 2)
        && (names.len() > 1 || has_blank_corner)
        && body.iter().all(|row| unseen.remove(row.cell(0)) && fits(row))
        && (has_blank_corner || body.iter().any(|row| row.cells.len() > 1));
    // Numbers above numbers could as well be edges, or a frame's default labels.
    let is_clear = || {
        !names.iter().all(|name| is_number(name))
            || names.len() > 2
                && (lacks_corner || !is_number(header.cell(0)))
                && is_unlike_edges(body, 1, names.len())
            || names.len() > 3 && has_blank_corner && unseen.is_empty()
    };
    (is_matrix && is_clear()).then_some(names)
}

/// Whether the entries, from the column `first` on, are all yes or no, or else have an empty diagonal.
fn is_unlike_edges(rows: &[Row], first: usize, size: usize) -> bool {
    let cells = || rows.iter().flat_map(|row| &row.cells[first..]);
    let is_bit = |cell: &String| entry(cell) != Some(Entry::Number) || cell.parse() == Ok(1.0);
    let has_no_loop = |(at, row): (usize, &Row)| entry(row.cell(first + at)) == Some(Entry::NoEdge);
    size > 2
        && cells().all(|cell| entry(cell).is_some())
        && (cells().all(is_bit) || rows.iter().enumerate().all(has_no_loop))
}

/// With `names`, the first of `rows` is the header. Without, the vertices are 1 to n.
fn build(sample: &Sample, rows: &[Row], names: Option<&[String]>, has_row_names: bool) -> Matrix {
    let header = rows.first().filter(|_| names.is_some());
    let body = &rows[usize::from(header.is_some())..];
    let numbers =
        || (1..=body.iter().map(|row| row.cells.len()).max().unwrap_or(0)).map(|number| number.to_string());
    let entries = body.iter().flat_map(|row| &row.cells[usize::from(has_row_names)..]);
    let title = sample.rows.first().filter(|_| rows.len() < sample.rows.len());
    let note =
        |row: &Row| sample.place(Warning::note("this was skipped as a title above the matrix"), row.start);
    Matrix {
        dialect: sample.dialect,
        names: names.map_or_else(|| numbers().collect(), <[String]>::to_vec),
        header_line: header.map(|row| sample.line_number(row)),
        has_row_names,
        marks: Marks::judge(entries.map(String::as_str), sample.dialect),
        body_start: header.map(|row| row.end).or(body.first().map(|row| row.start)).unwrap_or(sample.start),
        warnings: title.map(note).into_iter().collect(),
    }
}
