//! The first rows of a table, from which its layout is judged.

use super::row::{Dialect, is_comment, next_line, split};
use crate::Decimal;
use crate::blocks::{Block, Placeable};

const SAMPLE_ROWS: usize = 200;

/// The start of a table, as one dialect splits it.
#[derive(Debug)]
pub(super) struct Sample {
    head: Block,
    /// Whether `head` is the whole input.
    is_all: bool,
    /// Where the rows were first looked for.
    pub(super) start: usize,
    pub(super) dialect: Dialect,
    pub(super) rows: Vec<Row>,
    /// Whether the table has no other rows.
    pub(super) is_whole: bool,
}

impl Sample {
    pub(super) fn new(head: &[u8], is_all: bool, start: usize, dialect: Dialect) -> Self {
        let rows = rows(head, start, dialect);
        let is_whole =
            is_all && (rows.len() < SAMPLE_ROWS || head[rows[SAMPLE_ROWS - 1].end..].trim_ascii().is_empty());
        Self { head: Block::new(head, 1), is_all, start, dialect, rows, is_whole }
    }

    pub(super) fn split_by(&self, dialect: Dialect) -> Self {
        Self::new(self.text(), self.is_all, self.start, dialect)
    }

    pub(super) fn text(&self) -> &[u8] {
        self.head.text()
    }

    pub(super) fn line(&self, row: &Row) -> &[u8] {
        &self.text()[row.start..row.end]
    }

    pub(super) fn line_number(&self, row: &Row) -> u64 {
        self.head.line_starts().partition_point(|&start| start as usize <= row.start) as u64
    }

    pub(super) fn place<T: Placeable>(&self, item: T, at: usize) -> T {
        self.head.place(item, at)
    }
}

/// A row that is neither a comment nor empty.
#[derive(Debug)]
pub(super) struct Row {
    pub(super) start: usize,
    /// Where the next line starts.
    pub(super) end: usize,
    /// Without the empty cells at the end.
    pub(super) cells: Vec<String>,
    data_count: usize,
    /// Whether a separator was found, even if only before empty cells.
    pub(super) is_split: bool,
    pub(super) is_quoted: bool,
    pub(super) follows_gap: bool,
}

impl Row {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    /// The cells before a remark, or before NetworkX's `{'weight': 3}`.
    pub(super) fn data(&self) -> &[String] {
        &self.cells[..self.data_count]
    }

    /// Whether it has no number, yet stands above a column of them.
    pub(super) fn tops_numbers(&self, body: &[Self]) -> bool {
        let tops = |at| !self.cell(at).is_empty() && body.iter().all(|row| is_number(row.cell(at)));
        body.len() >= 2 && !self.has_number() && (0..self.cells.len()).any(tops)
    }

    pub(super) fn is_all_numbers(&self) -> bool {
        self.filled().all(is_number)
    }

    pub(super) fn has_number(&self) -> bool {
        self.filled().any(is_number)
    }
}

pub(super) fn is_number(cell: &str) -> bool {
    Decimal::parse(cell.as_bytes(), true).is_ok()
}

/// The first rows from `at`, up to one that this dialect cannot split.
pub(super) fn rows(text: &[u8], mut at: usize, dialect: Dialect) -> Vec<Row> {
    let (mut rows, mut cells, mut follows_gap) = (Vec::new(), Vec::new(), false);
    while at < text.len() && rows.len() < SAMPLE_ROWS {
        let start = at;
        if is_comment(&text[at..]) {
            at = next_line(text, at);
            continue;
        }
        let Ok(ending) = split(text, at, dialect, &mut cells) else { break };
        at = next_line(text, ending);
        let is_split = cells.len() > 1;
        while cells.pop_if(|cell| cell.start == cell.end).is_some() {}
        if !cells.is_empty() {
            let is_quoted = cells.iter().all(|cell| cell.quoted);
            let cells = cells.iter().map(|cell| String::from_utf8_lossy(&cell.value(text)).into_owned());
            let cells: Vec<_> = cells.collect();
            let remark =
                cells.iter().skip(2).position(|cell| cell.starts_with(['#', '%', '{']) || cell == "//");
            let data_count = remark.map_or(cells.len(), |at| at + 2);
            rows.push(Row { start, end: at, cells, data_count, is_split, is_quoted, follows_gap });
        }
        follows_gap = cells.is_empty();
    }
    rows
}
