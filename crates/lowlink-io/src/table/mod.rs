//! Edge lists, CSV and tsort's pairs.
//!
//! The first rows settle the [`Layout`]. After that each block is parsed on its own, as if it began with a
//! row. It does not when a quoted cell holds the line break before it; merging sees that, and parses again.

pub(crate) mod batch;
mod columns;
mod counts;
mod dialect;
mod doubt;
mod header;
pub(crate) mod layout;
mod lookalike;
pub(crate) mod row;
pub(crate) mod rows;
mod sample;
mod seams;
pub(crate) mod share;
#[cfg(test)]
mod tests;
pub(crate) mod tsort;
mod weight;

use std::sync::atomic::{AtomicBool, Ordering};

#[cfg(feature = "parquet")]
pub(crate) use columns::find_columns;
use counts::Counts;
use layout::Layout;
use rows::Rows;
use seams::Seams;

use crate::advice::{Term, advice};
use crate::blocks::{Block, Blocks, Forecast};
use crate::names::Ends;
use crate::sink::{Details, remove_rows};
use crate::{Error, GraphFile, ReadOptions};

/// A first line that turns off all detection, so that any names read back as they were written.
pub(crate) const OWN_EDGES_MARK: &str = "# lowlink edges";

pub(crate) fn read(
    mut blocks: Blocks,
    extension: Option<&str>,
    options: &ReadOptions,
) -> Result<GraphFile, Error> {
    let layout = Layout::read(&mut blocks, extension, options)?;
    let mut table = Table::new(&layout, options, blocks.forecast());
    // Only spares wasted tries: integers that arrive after a text name become the same texts.
    let has_text = AtomicBool::new(false);
    let pool = table.ends.pool();
    blocks.parse(
        |block, rows: &mut Rows| {
            rows.parse(block, &layout, options, has_text.load(Ordering::Relaxed));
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
    details: Details,
    seams: Seams,
    /// `None` until the first row is seen.
    counts: Option<Option<Counts>>,
    has_weights: bool,
    missing_weight: Option<Error>,
}

impl<'a> Table<'a> {
    fn new(layout: &'a Layout, options: &'a ReadOptions, forecast: Forecast) -> Self {
        let mut details = Details::default();
        details.warnings.clone_from(&layout.warnings);
        Self {
            layout,
            options,
            forecast,
            ends: Ends::default(),
            lone: Vec::new(),
            details,
            seams: Seams::default(),
            counts: (!layout.may_start_with_counts).then_some(None),
            has_weights: false,
            missing_weight: None,
        }
    }

    fn merge(&mut self, block: &Block, rows: &mut Rows) -> Result<(), Error> {
        let joined = self.seams.rejoin(block, rows, self.layout, self.options)?;
        let block = joined.as_ref().unwrap_or(block);
        if self.counts.is_none() {
            self.counts = Counts::in_first_row(block, self.layout);
        }
        self.check_weights(block, rows)?;
        self.seams.settle(block, rows, self.layout)?;
        let row_count = self.ends.ids.len() / 2;
        self.lone.extend(rows.lone.iter().map(|row| row_count + row));
        self.details.lines.append(&rows.lines, block.first_line());
        self.details.weights.append(std::mem::take(&mut rows.weights))?;
        rows.names.add_to(&mut self.ends, &mut self.forecast, block)
    }

    /// Either every edge has a weight or none has.
    fn check_weights(&mut self, block: &Block, rows: &Rows) -> Result<(), Error> {
        self.has_weights |= rows.has_weights;
        if let Some(at) = rows.first_without_weight.filter(|_| self.missing_weight.is_none()) {
            let may_be_counts = matches!(self.counts, Some(Some(_)));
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

    fn finish(mut self) -> Result<GraphFile, Error> {
        self.details.warnings.extend(self.seams.finish()?);
        let (mut ids, numbering) = self.ends.finish(self.options.sort_by_name)?;
        let counts = self.counts.flatten().and_then(|counts| counts.check(&ids, numbering.names.len()));
        self.details
            .warnings
            .extend(counts.into_iter().chain(doubt::of_names(&numbering.names, self.layout)));
        remove_rows(&mut ids, &self.lone);
        self.details.into_file(ids, numbering, self.layout.format(), self.options)
    }
}
