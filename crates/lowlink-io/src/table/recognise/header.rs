//! Which row of a table, if any, is its header.

use crate::advice::{Term, advice};
use crate::columns::{is_column_word, is_header, is_row_number};
use crate::table::row::Dialect;
use crate::table::sample::{Row, Sample, is_number};
use crate::{Columns, ReadOptions, Warning};

/// A header is looked for among this many rows.
pub(super) const TITLE_ROWS: usize = 20;

const USUAL_PAIRS: [[&str; 2]; 3] = [["source", "target"], ["from", "to"], ["src", "dst"]];

/// The index of the header among `rows`. What is to be said goes to `remarks`, with the index of its row.
pub(super) fn find(
    rows: &[Row],
    options: &ReadOptions,
    remarks: &mut Vec<(Warning, usize)>,
) -> Option<usize> {
    if rows.is_empty() || options.header == Some(false) {
        return None;
    }
    let is_named = |row: &Row| is_header(&row.cells, options.columns.as_ref());
    let named = rows.iter().take(TITLE_ROWS).position(is_named);
    let asked_by_name = options.columns.as_ref().is_some_and(Columns::has_name);
    let named_header = named.filter(|&index| asked_by_name || is_below_title(rows, index));
    let promised = || options.header.map(|_| named.or_else(|| doubtful_below_title(rows)).unwrap_or(0));
    let header = named_header.or_else(|| by_shape(rows)).or_else(promised);
    let is_sure = |index: usize| {
        let has = |word: &&str| rows[index].filled().any(|cell| cell.eq_ignore_ascii_case(word));
        options.header.is_some() || asked_by_name || USUAL_PAIRS.iter().any(|pair| pair.iter().all(has))
    };
    if let Some(index) = header.filter(|&index| !is_sure(index)) {
        let note = Warning::note("this row was taken as a header");
        remarks.push((note.with_advice(advice!["if it is not, pass ", Term::NoHeader]), index));
    }
    match header {
        Some(0) => {}
        Some(index) => {
            let what =
                if index == 1 { "this row was".into() } else { format!("{index} rows from here were") };
            remarks.insert(0, (Warning::note(format!("{what} skipped as a title above the header")), 0));
        }
        None => remarks.extend(doubt(rows, named)),
    }
    header
}

/// Whether the rows above `index` are set apart from the table, so that they cannot be its edges.
fn is_below_title(rows: &[Row], index: usize) -> bool {
    let (above, header, below) = (&rows[..index], &rows[index], &rows[index + 1..]);
    let is_other_shape = |row: &Row| row.filled().count() != header.filled().count();
    let differs_from_numbers = || {
        below.len() >= 2 && below.iter().all(Row::is_all_numbers) && !above.iter().any(Row::is_all_numbers)
    };
    header.follows_gap || above.iter().all(is_other_shape) || differs_from_numbers()
}

/// The first row with two names, if it is below a title and might be a header.
fn doubtful_below_title(rows: &[Row]) -> Option<usize> {
    let is_table = |row: &Row| row.filled().count() >= 2;
    let index = rows.iter().take(TITLE_ROWS).position(is_table)?;
    let is_titled = rows[..index].iter().all(|row| !row.is_all_numbers());
    let is_header =
        (0..2).all(|at| is_column_word(rows[index].cell(at))) || rows[index].tops_numbers(&rows[index + 1..]);
    (is_titled && is_header).then_some(index)
}

/// A row of words above nothing but numbers, or the header that pandas writes over an index.
fn by_shape(rows: &[Row]) -> Option<usize> {
    let is_titled =
        |index: usize| rows[index].follows_gap || rows[..index].iter().all(|row| row.cells.len() == 1);
    let mut tops = 0..rows.len().min(TITLE_ROWS);
    if let Some(index) = tops.find(|&index| is_titled(index) && has_index_column(&rows[index..])) {
        return Some(index);
    }
    let index = rows.iter().rposition(|row| !row.is_all_numbers())?;
    let is_header = index < TITLE_ROWS && rows.len() - index > 2 && !rows[index].has_number();
    // Rows of words are edges if they have the table's shape, whatever follows them.
    let is_title =
        |row: &Row| rows[index].follows_gap || row.filled().count() != rows[index].filled().count();
    (is_header && rows[..index].iter().all(is_title)).then_some(index)
}

/// Whether the first row leaves a first column without a name, and the other rows hold integers there.
fn has_index_column(rows: &[Row]) -> bool {
    let [header, body @ ..] = rows else { return false };
    is_row_number(header.cell(0))
        && header.cells.len() >= 3
        && !body.is_empty()
        && body.iter().all(|row| row.cell(0).parse::<u64>().is_ok())
}

/// The names of the columns, with an empty one over the numbers of the rows if the header has none.
pub(super) fn names(sample: &Sample, header: &Row, body: &[Row]) -> Vec<String> {
    let is_indented = |row: &Row| sample.dialect == Dialect::Blanks && sample.line(row).starts_with(b" ");
    let lacks_first = has_row_names(header, body, is_indented(header) && !body.iter().any(is_indented));
    lacks_first.then(String::new).into_iter().chain(header.cells.iter().cloned()).collect()
}

/// Whether the rows start with their own numbers and the header has no cell over them, as R and pandas
/// write it. `is_indented` says that white space stands where that cell would.
fn has_row_names(header: &Row, body: &[Row], is_indented: bool) -> bool {
    let is_wider =
        |row: &Row| row.cells.len() == header.cells.len() + 1 && row.cell(0).parse::<u64>().is_ok();
    let counts_from =
        |first: u64| body.iter().zip(first..).all(|(row, number)| row.cell(0).parse() == Ok(number));
    let has_words = |row: &Row| !is_number(row.cell(1)) && !is_number(row.cell(2));
    header.cells.len() >= 2
        && !body.is_empty()
        && body.iter().all(is_wider)
        && (header.is_quoted && counts_from(1) || is_indented && counts_from(0) || body.iter().all(has_words))
}

fn doubt(rows: &[Row], named: Option<usize>) -> Option<(Warning, usize)> {
    let (first, body) = rows.split_first()?;
    if let Some(index) = named {
        let warning =
            Warning::new("this row looks like a header, but rows above it look like edges, so it is one too");
        return Some((
            warning.with_advice(advice![
                Term::Header,
                " skips what is above it, and ",
                Term::NoHeader,
                " says that it is right"
            ]),
            index,
        ));
    }
    let is_word_alone = first.filled().count() == 1 && !first.has_number();
    let is_set_apart = body.first().is_some_and(|row| row.follows_gap) || first.is_split;
    if is_word_alone && is_set_apart && body.len() >= 2 && body.iter().all(|row| row.filled().count() >= 2) {
        let warning = Warning::new("this row looks like a title, but was read as a vertex");
        return Some((
            warning.with_advice(advice![
                Term::Header,
                " skips it, and ",
                Term::NoHeader,
                " says that it is right"
            ]),
            0,
        ));
    }
    None
}
