//! A table with an edge a row.
//!
//! Each block is parsed on its own, as if it began with a row. It does not when a quoted cell holds the line
//! break before it; merging sees that, and parses again.

use std::sync::atomic::{AtomicBool, Ordering};

use super::carry::Carry;
use super::rows::Rows;
use crate::advice::{Term, advice};
use crate::blocks::{Block, Blocks, Forecast};
use crate::kinds::Kinds;
use crate::names::Ends;
use crate::sink::Details;
use crate::table::layout::Layout;
use crate::{Error, GraphFile, ReadOptions};

/// The graph, and how many rows had a lone name.
pub(in crate::table) fn read(
    blocks: Blocks,
    layout: &Layout,
    options: &ReadOptions,
) -> Result<(GraphFile, usize), Error> {
    let mut table = Table::new(layout, options, blocks.forecast());
    // Only spares wasted tries: integers that arrive after a text name become the same texts.
    let has_text = AtomicBool::new(false);
    let pool = table.ends.pool();
    blocks.parse(
        |block, rows: &mut Rows| {
            rows.parse(block, layout, options, has_text.load(Ordering::Relaxed));
            rows.names.look_up(&pool, block);
        },
        |block, rows| {
            table.merge(block, rows)?;
            has_text.fetch_or(rows.names.as_text, Ordering::Relaxed);
            Ok(())
        },
    )?;
    table.finish()
}

/// The blocks so far.
struct Table<'a> {
    layout: &'a Layout,
    options: &'a ReadOptions,
    forecast: Forecast,
    ends: Ends,
    lone: Vec<usize>,
    ignored: usize,
    kinds: Kinds,
    details: Details,
    carry: Carry,
    has_weights: bool,
    missing_weight: Option<Error>,
}

impl<'a> Table<'a> {
    fn new(layout: &'a Layout, options: &'a ReadOptions, forecast: Forecast) -> Self {
        Self {
            layout,
            options,
            forecast,
            ends: Ends::default(),
            lone: Vec::new(),
            ignored: 0,
            kinds: Kinds::default(),
            details: Details::default(),
            carry: Carry::default(),
            has_weights: false,
            missing_weight: None,
        }
    }

    fn merge(&mut self, block: &Block, rows: &mut Rows) -> Result<(), Error> {
        let joined = self.carry.rejoin(block, rows, self.layout, self.options)?;
        let block = joined.as_ref().unwrap_or(block);
        self.check_weights(block, rows)?;
        self.carry.settle(block, rows, self.layout)?;
        let row_count = self.ends.len() / 2;
        self.lone.extend(rows.lone.iter().map(|row| row_count + row));
        self.ignored += rows.ignored;
        self.kinds.absorb(&mut rows.kinds);
        self.details.lines.append(&rows.lines, block.first_line());
        self.details.source_lines.append(&mut rows.source_lines);
        self.details.weights.append(std::mem::take(&mut rows.weights))?;
        rows.names.add_to(&mut self.ends, &mut self.forecast, block)
    }

    /// Either every edge has a weight or none has.
    fn check_weights(&mut self, block: &Block, rows: &Rows) -> Result<(), Error> {
        self.has_weights |= rows.has_weights;
        if let Some(at) = rows.first_without_weight.filter(|_| self.missing_weight.is_none()) {
            let may_be_counts = self.layout.first_row_is_guess
                && self
                    .layout
                    .sample
                    .rows
                    .first()
                    .is_some_and(|row| row.cells.len() <= 2 && row.is_all_numbers());
            let advice = if may_be_counts {
                advice!["give every edge a weight; ", Term::Header, " skips a first row of counts"]
            } else {
                "give every edge a weight, or none".into()
            };
            let error = Error::new("this edge has no weight, though others have").with_advice(advice);
            self.missing_weight = Some(block.place(error, at));
        }
        self.missing_weight.take_if(|_| self.has_weights).map_or(Ok(()), Err)
    }

    fn finish(mut self) -> Result<(GraphFile, usize), Error> {
        self.details.warnings.extend(self.carry.finish()?);
        let (edges, numbering) = self.ends.finish(&self.lone, self.options)?;
        let file = self.details.into_file(edges, numbering, self.layout.format(), self.options)?;
        Ok((GraphFile { kinds: self.kinds, ..file }, self.lone.len() - 2 * self.ignored))
    }
}
