//! The line `n m` with which programming contests start a graph.

use super::layout::Layout;
use super::row::{is_comment, split};
use crate::Warning;
use crate::advice::{Term, advice};
use crate::blocks::Block;
use crate::scan::integer_name;

/// A first row of one or two integers, which may be counts and not names.
pub(super) struct Counts {
    numbers: Vec<u64>,
    warning: Warning,
}

impl Counts {
    /// The outer `None` says that the block has no row.
    pub(super) fn in_first_row(block: &Block, layout: &Layout) -> Option<Option<Self>> {
        let (text, mut cells) = (block.text(), Vec::new());
        let start = block.line_starts().iter().map(|&start| start as usize).find(|&start| {
            !is_comment(&text[start..])
                && (split(text, start, layout.dialect, &mut cells).is_err()
                    || cells.iter().any(|cell| !cell.is_blank()))
        })?;
        let numbers: Option<Vec<u64>> =
            cells.iter().map(|cell| integer_name(&text[cell.start..cell.end])).collect();
        Some(numbers.filter(|numbers| matches!(numbers.len(), 1 | 2)).map(|numbers| {
            let what = if numbers.len() == 2 { "the numbers of vertices and edges" } else { "a count" };
            let taken = if numbers.len() == 2 { "an edge" } else { "a vertex" };
            let warning =
                Warning::new(format!("this row looks like {what}, but was read as {taken}")).with_advice(
                    advice![Term::Header, " skips it, and ", Term::NoHeader, " says that it is right"],
                );
            Self { numbers, warning: block.place(warning, start) }
        }))
    }

    /// Warns if the numbers fit the rest of the file. `ids` has two for each row, this one included.
    pub(super) fn check(self, ids: &[u32], vertex_count: usize) -> Option<Warning> {
        let (own, rest) = ids.split_at_checked(2).filter(|(_, rest)| !rest.is_empty())?;
        let row_count = rest.len() as u64 / 2;
        let other_vertex_count = || {
            let distinct = if own[0] == own[1] { &own[..1] } else { own };
            (vertex_count - distinct.iter().filter(|id| !rest.contains(id)).count()) as u64
        };
        let fits = match self.numbers[..] {
            [vertices, edges] => edges == row_count && other_vertex_count() <= vertices,
            [count] => count == row_count || count == other_vertex_count(),
            _ => false,
        };
        fits.then_some(self.warning)
    }
}
