//! Parsing the blocks of a stream on all threads.

use super::{Block, Blocks, placed_after};
use crate::Error;
use crate::ordered::run_in_order;

/// An input of no more blocks than this starts no thread.
const SERIAL_BLOCKS: usize = 4;

impl Blocks<'_> {
    /// Calls `parse` on every block, on the threads of the current pool, and `merge` on each block with what
    /// was parsed from it, one at a time and in order. A `P` is used again for later blocks, so `parse`
    /// must reset it. Neither may call into rayon, which could hand their thread a task that waits for them.
    pub(crate) fn parse<P: Default + Send>(
        mut self,
        parse: impl Fn(&Block, &mut P) + Sync,
        mut merge: impl FnMut(&Block, &mut P) -> Result<(), Error> + Send,
    ) -> Result<(), Error> {
        let mut line = self.line;
        let parse = |(block, parsed): &mut (Block, P)| {
            block.find_lines();
            parse(block, parsed);
        };
        let mut merge = |(block, parsed): &mut (Block, P)| {
            block.first_line = line;
            line = block.next_line();
            merge(block, parsed)
        };
        let mut slot = <(Block, P)>::default();
        for _ in 0..SERIAL_BLOCKS {
            if self.fill(&mut slot.0) {
                parse(&mut slot);
                merge(&mut slot)?;
            }
        }
        if !self.finished {
            drop(slot);
            run_in_order(2, |slot: &mut (Block, P)| self.fill(&mut slot.0), |slot, _| parse(slot), merge)?;
        }
        self.failure.map_or(Ok(()), |error| Err(placed_after(error, &self.carry, line)))
    }
}
