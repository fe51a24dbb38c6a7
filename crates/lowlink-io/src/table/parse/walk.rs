//! Going through the rows of a table one by one, for the shapes that have many edges a row.

use crate::Error;
use crate::blocks::Blocks;
use crate::table::row::{Cell, Dialect, is_comment, split};

/// A row that is neither a comment nor empty.
pub(super) struct Line<'a> {
    text: &'a [u8],
    /// Without the empty cells at the end.
    pub(super) cells: &'a [Cell],
    pub(super) number: u64,
}

impl Line<'_> {
    pub(super) fn bytes(&self, cell: Cell) -> &[u8] {
        &self.text[cell.start..cell.end]
    }

    pub(super) fn name(&self, cell: Cell) -> String {
        String::from_utf8_lossy(&cell.value(self.text)).into_owned()
    }
}

/// `dialect` is given each line. `take` gives an error with the position at fault. No cell may hold a line end.
pub(super) fn for_each_row(
    blocks: Blocks,
    dialect: impl Fn(&[u8]) -> Dialect + Sync,
    mut take: impl FnMut(&Line) -> Result<(), (Error, usize)> + Send,
) -> Result<(), Error> {
    let mut cells = Vec::new();
    blocks.parse(
        |_, (): &mut ()| {},
        |block, ()| {
            for (index, &start) in block.line_starts().iter().enumerate() {
                let (text, number) = (block.line(index), block.first_line() + index as u64);
                let place = |(error, at): (Error, usize)| block.place(error, start as usize + at);
                if is_comment(text) {
                    continue;
                }
                split(text, 0, dialect(text), &mut cells).map_err(|broken| place(broken.into_fault()))?;
                while cells.pop_if(|cell| cell.start == cell.end).is_some() {}
                if !cells.is_empty() {
                    take(&Line { text, cells: &cells, number }).map_err(place)?;
                }
            }
            Ok(())
        },
    )
}
