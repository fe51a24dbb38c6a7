//! One column of one row group, a batch of rows at a time.
//!
//! The values of a dictionary are converted once, so the rows that refer to it cost no look-up of a name.

use std::sync::Arc;

use parquet::basic::Encoding;
use parquet::column::page::{Page, PageReader};
use parquet::file::metadata::ColumnChunkMetaData;
use parquet::file::serialized_reader::SerializedPageReader;
use parquet::schema::types::ColumnDescPtr;

use super::cells::{Cells, Conversion, Gap};
use super::decoder::Decoder;
use super::guard::{corrupt, guarded};
use super::positions::PositionPage;
use super::stored::Stored;
use super::values::{Meaning, Values};
use crate::Error;

/// How many values are decoded at a time: they stay in a core's own cache.
pub(super) const BATCH_ROWS: usize = 4096;

/// Where a column's values are.
pub(super) enum Origin {
    Chunk(Box<ColumnChunkMetaData>, Meaning),
    /// In the name of a folder, for all rows at once. Empty for a null.
    Partition(Vec<u8>),
    /// Nowhere: they count on from `first`.
    Range {
        first: i64,
        step: i64,
    },
}

pub(super) struct Column<C: Conversion> {
    conversion: C,
    /// `None` if the values are a range, or else every row has the first value of the dictionary.
    chunk: Option<Chunk>,
    /// The next value, and the step.
    range: Option<(i64, i64)>,
    dictionary: Cells<C::Value>,
    /// What the last [`read`](Self::read) found.
    pub(super) cells: Cells<C::Value>,
}

struct Chunk {
    column: ColumnDescPtr,
    meaning: Meaning,
    pages: SerializedPageReader<Stored>,
    values: Decoder,
    has_dictionary: bool,
    /// The current page, if it refers to the dictionary, and room for its levels and positions.
    positions: Option<PositionPage>,
    room: [Vec<u32>; 2],
    left_in_page: usize,
    /// The rows of the group that later pages must hold.
    left_after_page: u64,
}

impl<C: Conversion> Column<C> {
    pub(super) fn open(
        stored: &Stored,
        origin: &Origin,
        rows: u64,
        mut conversion: C,
    ) -> Result<Self, Error> {
        let (mut dictionary, mut range) = (Cells::default(), None);
        let chunk = match origin {
            Origin::Partition(value) => {
                conversion.convert(
                    &Values::Bytes(vec![value.clone().into()]),
                    Meaning::Plain,
                    &mut dictionary,
                )?;
                None
            }
            &Origin::Range { first, step } => {
                range = Some((first, step));
                None
            }
            Origin::Chunk(chunk, meaning) => Some(Chunk {
                column: chunk.column_descr_ptr(),
                meaning: *meaning,
                pages: guarded(|| {
                    SerializedPageReader::new(Arc::new(stored.clone()), chunk, rows as usize, None)
                })?,
                values: Decoder::new(chunk.column_descr(), chunk.column_descr().max_def_level())?,
                positions: None,
                has_dictionary: false,
                room: Default::default(),
                left_in_page: 0,
                left_after_page: rows,
            }),
        };
        Ok(Self { conversion, chunk, range, dictionary, cells: Cells::default() })
    }

    /// Replaces the cells with those of the next `rows`, which the group must have.
    pub(super) fn read(&mut self, rows: usize) -> Result<(), Error> {
        let Self { conversion, chunk, range, dictionary, cells } = self;
        cells.values.clear();
        cells.gaps.clear();
        if let Some((next, step)) = range {
            let values = (0..rows).map(|_| std::mem::replace(next, next.wrapping_add(*step))).collect();
            return conversion.convert(&Values::Int64(values), Meaning::Plain, cells);
        }
        let Some(chunk) = chunk else {
            (0..rows).for_each(|_| cells.push(dictionary.get(0), C::FILLER));
            return Ok(());
        };
        while cells.values.len() < rows {
            if chunk.left_in_page == 0 && !chunk.turn_page(conversion, dictionary)? {
                return Err(corrupt("a column is shorter than its row group"));
            }
            let (start, count) = (cells.values.len(), chunk.left_in_page.min(rows - cells.values.len()));
            chunk.left_in_page -= count;
            let present = chunk.column.max_def_level();
            if let (Some(page), [levels, positions]) = (&mut chunk.positions, &mut chunk.room) {
                page.read(count, levels, positions)
                    .ok_or_else(|| corrupt("a page has fewer values than it claims"))?;
                look_up(positions, dictionary, cells, C::FILLER)?;
                insert_nulls(cells, start, levels, present, C::FILLER)?;
            } else {
                chunk.values.read(count)?;
                conversion.convert(&chunk.values.values, chunk.meaning, cells)?;
                insert_nulls(cells, start, &chunk.values.levels, present, C::FILLER)?;
            }
        }
        Ok(())
    }

    /// Call after the last row of the group: it fails if there are more.
    pub(super) fn close(&mut self) -> Result<(), Error> {
        let Some(chunk) = &mut self.chunk else { return Ok(()) };
        chunk.turn_page(&mut self.conversion, &mut self.dictionary).map(drop)
    }
}

impl Chunk {
    /// Moves to the next page that has rows, and tells whether there is one.
    fn turn_page<C: Conversion>(
        &mut self,
        conversion: &mut C,
        dictionary: &mut Cells<C::Value>,
    ) -> Result<bool, Error> {
        while let Some(page) = guarded(|| self.pages.get_next_page())? {
            let count = page.num_values();
            if page.is_dictionary_page() {
                self.read_dictionary(&page, conversion, dictionary)?;
            } else if count > 0 {
                let left = self.left_after_page.checked_sub(count.into());
                self.left_after_page =
                    left.ok_or_else(|| corrupt("a column is longer than its row group"))?;
                self.left_in_page = count as usize;
                self.positions = None;
                if matches!(page.encoding(), Encoding::PLAIN_DICTIONARY | Encoding::RLE_DICTIONARY) {
                    let page = PositionPage::new(&page, self.column.max_def_level() as u32);
                    self.positions = Some(page.ok_or_else(|| corrupt("a page is malformed"))?);
                } else {
                    self.values.feed(page);
                }
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A dictionary is laid out as a plain page with no nulls.
    fn read_dictionary<C: Conversion>(
        &mut self,
        page: &Page,
        conversion: &mut C,
        dictionary: &mut Cells<C::Value>,
    ) -> Result<(), Error> {
        let (buf, count) = (page.buffer().clone(), page.num_values());
        let is_plain = matches!(page.encoding(), Encoding::PLAIN | Encoding::PLAIN_DICTIONARY);
        if self.has_dictionary || !is_plain || count as usize > buf.len() {
            return Err(corrupt("a dictionary is malformed"));
        }
        let mut decoder = Decoder::new(&self.column, 0)?;
        decoder.feed(Page::DataPage {
            buf,
            num_values: count,
            encoding: Encoding::PLAIN,
            def_level_encoding: Encoding::RLE,
            rep_level_encoding: Encoding::RLE,
            statistics: None,
        });
        for done in (0..count as usize).step_by(BATCH_ROWS) {
            decoder.read(BATCH_ROWS.min(count as usize - done))?;
            conversion.convert(&decoder.values, self.meaning, dictionary)?;
        }
        self.has_dictionary = true;
        Ok(())
    }
}

fn look_up<T: Copy>(
    positions: &[u32],
    dictionary: &Cells<T>,
    cells: &mut Cells<T>,
    filler: T,
) -> Result<(), Error> {
    let (values, len) = (&dictionary.values[..], dictionary.values.len() as u32);
    if positions.iter().fold(false, |is_past, &at| is_past | (at >= len)) {
        return Err(corrupt("a value is missing from a dictionary"));
    }
    if dictionary.gaps.is_empty() {
        cells.values.extend(positions.iter().map(move |&at| values[at as usize]));
    } else {
        positions.iter().for_each(|&at| cells.push(dictionary.get(at as usize), filler));
    }
    Ok(())
}

/// Spreads the cells from `start` on over the rows whose definition level is `present`.
fn insert_nulls<T: Copy>(
    cells: &mut Cells<T>,
    start: usize,
    levels: &[impl Copy + Into<i64>],
    present: i16,
    filler: T,
) -> Result<(), Error> {
    if levels.is_empty() || levels.len() == cells.values.len() - start {
        return Ok(());
    }
    let present = i64::from(present);
    let mut values = (start..).zip(cells.values.split_off(start));
    let mut gaps =
        cells.gaps.split_off(cells.gaps.partition_point(|gap| gap.0 < start)).into_iter().peekable();
    for level in levels.iter().map(|&level| level.into()) {
        let cell = if level == present {
            let (at, value) = values.next().ok_or_else(|| corrupt("a value is missing"))?;
            gaps.next_if(|gap| gap.0 == at).map_or(Ok(value), |(_, gap)| Err(gap))
        } else if (0..present).contains(&level) {
            Err(Gap::Null)
        } else {
            return Err(corrupt("a definition level is out of range"));
        };
        cells.push(cell, filler);
    }
    Ok(())
}
