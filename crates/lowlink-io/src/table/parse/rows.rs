//! Parsing the rows of one block, with no knowledge of the others.

use std::borrow::Cow;
use std::mem::take;

use memchr::memchr;

use super::batch::{Batch, Stop};
use super::irregular::Irregularity;
use crate::blocks::Block;
use crate::columns::source_line;
use crate::kinds::Kinds;
use crate::lines::Lines;
use crate::scan::{EdgeShape, RowShape, edge_lines, plain_rows};
use crate::table::layout::Layout;
use crate::table::row::{Broken, Cell, Dialect, is_comment, split};
use crate::weights::WeightColumn;
use crate::{Decimal, Error, ReadOptions};

/// What the rows of a block hold. Positions and lines count from the start of the block.
#[derive(Debug, Default)]
pub(in crate::table) struct Rows {
    /// Two names a row. A lone name stands twice.
    pub(in crate::table) names: Batch,
    /// The rows that have a lone name, ascending.
    pub(in crate::table) lone: Vec<usize>,
    /// How many edges were left out for their kind. Each stands as two lone names.
    pub(in crate::table) ignored: usize,
    pub(in crate::table) kinds: Kinds,
    pub(in crate::table) lines: Lines,
    pub(in crate::table) source_lines: Vec<u32>,
    pub(in crate::table) weights: WeightColumn,
    pub(in crate::table) has_weights: bool,
    pub(in crate::table) first_without_weight: Option<usize>,
    /// The first position of each kind.
    pub(in crate::table) irregularities: Vec<(Irregularity, usize)>,
    pub(in crate::table) stop: Option<Stop>,
    cells: Vec<Cell>,
}

impl Rows {
    /// Tries integer names first, unless `as_text`.
    pub(in crate::table) fn parse(
        &mut self,
        block: &Block,
        layout: &Layout,
        options: &ReadOptions,
        as_text: bool,
    ) {
        self.names.reset(as_text);
        self.lone.clear();
        self.lines.clear();
        self.source_lines.clear();
        self.irregularities.clear();
        (self.weights, self.has_weights, self.first_without_weight) = Default::default();
        (self.ignored, self.kinds) = Default::default();
        self.stop = self.parse_rows(block, layout, options).err();
        self.names.close();
        if let Some(Stop::TextName) = self.stop {
            self.parse(block, layout, options, true);
        }
    }

    fn parse_rows(&mut self, block: &Block, layout: &Layout, options: &ReadOptions) -> Result<(), Stop> {
        let shape = if self.names.as_text { None } else { integer_shape(block, layout) };
        let (text, starts) = (block.text(), block.line_starts());
        let mut cells = take(&mut self.cells);
        let line_column = options.source_lines.then(|| layout.source_line_column()).flatten();
        let kind_column = (!options.ignore_kinds.is_empty()).then(|| layout.kind_column()).flatten();
        let mut index = 0;
        loop {
            if !options.weights && line_column.is_none() && kind_column.is_none() {
                let next = self.take_run(block, index, shape, layout);
                self.lines.push_run(index as u64, if options.places { next - index } else { 0 });
                index = next;
            }
            let Some(start) = starts.get(index).map(|&start| start as usize) else { break };
            let mut end = start;
            if is_comment(&text[start..]) {
                self.note(Irregularity::of_comment(text, start));
            } else {
                end = split(text, start, layout.dialect, &mut cells).map_err(|broken| match broken {
                    Broken::OpenQuote(quote) => Stop::OpenQuote(start, quote),
                    _ => broken.into_fault().into(),
                })?;
                if self.take_row(text, &cells, kind_column, layout, options)? && options.places {
                    self.lines.push(index as u64);
                    let cell = |column: usize| {
                        str::from_utf8(&text[cells.get(column)?.start..cells[column].end]).ok()
                    };
                    self.source_lines.extend(line_column.map(|column| cell(column).map_or(0, source_line)));
                }
            }
            while starts.get(index).is_some_and(|&next| next as usize <= end) {
                index += 1;
            }
        }
        self.cells = cells;
        Ok(())
    }

    /// Takes the plain lines from `first` on, and gives the index of the line after them.
    fn take_run(
        &mut self,
        block: &Block,
        mut first: usize,
        integers: Option<EdgeShape>,
        layout: &Layout,
    ) -> usize {
        if let Some(shape) = integers {
            let before = self.names.len();
            let next = edge_lines(block, first, shape, &mut self.names.integers);
            if layout.columns.source == 1 {
                self.names.integers[before..].chunks_exact_mut(2).for_each(<[u64]>::reverse);
            }
            first = next;
        }
        let (text, columns) = (block.text(), [layout.columns.source, layout.columns.target]);
        let shape = RowShape { separator: layout.dialect.separator(), columns, width: layout.width };
        let header = layout.header.as_ref().map_or(&b""[..], |[source, _]| source.as_bytes());
        plain_rows(
            block,
            first,
            shape,
            #[inline(always)]
            |names| text[names[0].clone()] != *header && self.names.push_pair(names, text),
        )
    }

    /// Whether the row is an edge.
    #[inline]
    fn take_row(
        &mut self,
        text: &[u8],
        cells: &[Cell],
        kind_column: Option<usize>,
        layout: &Layout,
        options: &ReadOptions,
    ) -> Result<bool, Stop> {
        let filled = |column: usize| cells.get(column).copied().filter(|cell| !cell.is_blank());
        let (source, target) = match (filled(layout.columns.source), filled(layout.columns.target)) {
            (Some(source), Some(target)) => (source, target),
            (Some(name), None) | (None, Some(name)) => return self.take_lone(text, name, cells, layout),
            (None, None) => {
                self.note(Irregularity::of_nameless_row(cells));
                return Ok(false);
            }
        };
        self.note(Irregularity::of_edge(text, [source, target], cells, layout, options));
        if let Some(kind) = kind_column.and_then(filled)
            && !self.kinds.admit(&[&String::from_utf8_lossy(&kind.value(text))], &options.ignore_kinds)
        {
            self.ignored += 1;
            self.declare(text, source, layout)?;
            self.declare(text, target, layout)?;
            return Ok(false);
        }
        self.push_name(text, source, layout)?;
        self.push_name(text, target, layout)?;
        if options.weights {
            let weight = match layout.columns.weight.and_then(filled).filter(|cell| is_weight(text, *cell)) {
                Some(cell) => {
                    self.has_weights = true;
                    layout.marks.parse(weight_text(text, cell, cells)).map_err(|error| (error, cell.start))?
                }
                None => {
                    self.first_without_weight.get_or_insert(source.start);
                    Decimal::ONE
                }
            };
            self.weights.push(weight).map_err(|error| (Error::from(error), source.start))?;
        }
        Ok(true)
    }

    fn take_lone(&mut self, text: &[u8], name: Cell, cells: &[Cell], layout: &Layout) -> Result<bool, Stop> {
        let is_footer =
            layout.dialect == Dialect::Separator(b'|') && is_row_count(&text[name.start..name.end]);
        // DOS ends a file with Ctrl-Z.
        if !is_footer && text[name.start..] != *b"\x1a" {
            self.note(Irregularity::of_lone_name(text, name, cells, layout));
            self.declare(text, name, layout)?;
        }
        Ok(false)
    }

    fn declare(&mut self, text: &[u8], name: Cell, layout: &Layout) -> Result<(), Stop> {
        self.lone.push(self.names.len() / 2);
        self.push_name(text, name, layout)?;
        self.push_name(text, name, layout)
    }

    #[inline]
    fn push_name(&mut self, text: &[u8], mut cell: Cell, layout: &Layout) -> Result<(), Stop> {
        if !cell.quoted {
            return self.names.push(Cow::Borrowed(&text[cell.start..cell.end]), cell.start, text);
        }
        if matches!(layout.dialect, Dialect::Separator(_)) && is_guarded(&text[cell.start..cell.end]) {
            cell.start += 1;
        }
        self.names.push(cell.value(text), cell.start, text)
    }

    #[inline]
    fn note(&mut self, irregularity: Option<(Irregularity, usize)>) {
        if let Some(irregularity) =
            irregularity.filter(|new| self.irregularities.iter().all(|old| old.0 != new.0))
        {
            self.irregularities.push(irregularity);
        }
    }
}

/// What a line of two short integers looks like, if the layout lets the scanner take such lines.
fn integer_shape(block: &Block, layout: &Layout) -> Option<EdgeShape> {
    let separators = layout.dialect.separator().map_or(*b" \t", |separator| [separator; 2]);
    // The rest of a line can be skipped unseen unless a quote carries it over into the next.
    let more_columns = layout.width > 2 && memchr(b'"', block.text()).is_none();
    matches!([layout.columns.source, layout.columns.target], [0, 1] | [1, 0])
        .then_some(EdgeShape { separators, more_columns })
}

/// Whether an apostrophe was put before the name so that a spreadsheet would not run it.
fn is_guarded(name: &[u8]) -> bool {
    name.starts_with(b"'")
        && name.iter().find(|&&byte| byte != b'\'').is_some_and(|byte| b"=+-@\t\r".contains(byte))
}

/// The `(3 rows)` under a table that psql printed.
fn is_row_count(name: &[u8]) -> bool {
    let count = name.strip_suffix(b" rows)").or_else(|| name.strip_suffix(b" row)"));
    count.and_then(|count| count.strip_prefix(b"(")).is_some_and(|count| count.iter().all(u8::is_ascii_digit))
}

/// A remark after the names is no weight, and nor are NetworkX's empty attributes.
fn is_weight(text: &[u8], cell: Cell) -> bool {
    !matches!(&text[cell.start..cell.end], b"" | b"#" | b"%" | b"{}")
}

/// Finds the number in NetworkX's `{'weight': 3}`.
fn weight_text<'a>(text: &'a [u8], cell: Cell, cells: &[Cell]) -> &'a [u8] {
    let plain = |cell: &Cell| &text[cell.start..cell.end];
    if text[cell.start] != b'{' {
        return plain(&cell);
    }
    let value = cells.iter().skip_while(|cell| !plain(cell).ends_with(b"'weight':")).nth(1).map(plain);
    value
        .and_then(|value| value.strip_suffix(b"}").or_else(|| value.strip_suffix(b",")))
        .unwrap_or(plain(&cell))
}
