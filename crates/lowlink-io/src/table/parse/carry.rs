//! What one block of a table hands on to the next.

use super::batch::Stop;
use super::irregular::Irregularity;
use super::rows::Rows;
use crate::blocks::{Block, MAX_LINE_BYTES};
use crate::table::layout::Layout;
use crate::table::row::Broken;
use crate::{Error, ReadOptions, Warning};

/// Each block, in order, goes through [`rejoin`](Self::rejoin) and then [`settle`](Self::settle).
#[derive(Default)]
pub(in crate::table) struct Carry {
    open_row: Option<OpenRow>,
    irregularities: Vec<(Irregularity, Warning)>,
}

/// A row that the last block ended in the middle of.
struct OpenRow {
    text: Vec<u8>,
    line: u64,
    /// What to say if it never ends.
    error: Error,
}

impl Carry {
    /// If a row is open, parses `rows` again from its start, and gives the block that they then refer to.
    pub(in crate::table) fn rejoin(
        &mut self,
        block: &Block,
        rows: &mut Rows,
        layout: &Layout,
        options: &ReadOptions,
    ) -> Result<Option<Block>, Error> {
        let Some(OpenRow { mut text, line, error }) = self.open_row.take() else { return Ok(None) };
        if text.len() > MAX_LINE_BYTES {
            return Err(error);
        }
        text.extend_from_slice(block.text());
        let joined = Block::new(&text, line);
        rows.parse(&joined, layout, options, false);
        Ok(Some(joined))
    }

    /// Gives the block's fault, or keeps its open row and its new irregularities.
    pub(in crate::table) fn settle(
        &mut self,
        block: &Block,
        rows: &mut Rows,
        layout: &Layout,
    ) -> Result<(), Error> {
        match rows.stop.take() {
            Some(Stop::Fault(error, at)) => return Err(block.place(error, at)),
            Some(Stop::OpenQuote(row, quote)) => {
                let error = block.place(Broken::OpenQuote(quote).into_fault().0, quote);
                let index = block.line_starts().partition_point(|&start| (start as usize) < row);
                let line = block.first_line() + index as u64;
                self.open_row = Some(OpenRow { text: block.text()[row..].to_vec(), line, error });
            }
            Some(Stop::TextName) | None => {}
        }
        for &(irregularity, at) in &rows.irregularities {
            if self.irregularities.iter().all(|known| known.0 != irregularity) {
                self.irregularities.push((irregularity, block.place(irregularity.warning(layout), at)));
            }
        }
        Ok(())
    }

    /// The first irregularity of each kind; an error if a quote is still open.
    pub(in crate::table) fn finish(self) -> Result<Vec<Warning>, Error> {
        match self.open_row {
            Some(row) => Err(row.error),
            None => Ok(self.irregularities.into_iter().map(|irregularity| irregularity.1).collect()),
        }
    }
}
