//! Edges that are lists, and the signs that such lists mean something else: cycles, paths or a matrix.

use super::cursor::Cursor;
use crate::advice::{Term, advice};
use crate::columns::named_ends;
use crate::documents::document::Document;
use crate::documents::place::Fault;
use crate::format::Format;
use crate::options::ReadOptions;

/// The files that madge reads.
const SCRIPTS: [&str; 9] = [".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts", ".vue"];

#[derive(Default)]
pub(super) struct Rows {
    count: usize,
    first: usize,
    widest: usize,
    /// Whether the first row is a header that puts the target first.
    is_turned: bool,
    /// The first item that can be neither a weight nor attributes.
    unused: Option<usize>,
    has_other_than_bits: bool,
    has_other_than_scripts: bool,
}

impl Rows {
    /// Steps over a row, and gives its first three items. `None` for a header.
    pub(super) fn read<'a>(
        &mut self,
        cursor: &mut Cursor<'a>,
        options: &ReadOptions,
    ) -> Result<Option<[Option<Cursor<'a>>; 3]>, Fault> {
        let (mut items, mut width) = ([None; 3], 0);
        if self.count == 0 {
            self.first = cursor.at();
        }
        cursor.list("an edge", |cursor| {
            let (item, text) = (*cursor, cursor.skip()?);
            let is_spare = match width {
                0 | 1 => false,
                2 => {
                    text.starts_with('"') && text.trim_matches('"').parse::<f64>().is_err()
                        || text.starts_with('[')
                }
                _ => !text.starts_with('{'),
            };
            self.unused = self.unused.or(is_spare.then_some(item.at()));
            self.has_other_than_bits |= !matches!(text, "0" | "1");
            self.has_other_than_scripts = self.has_other_than_scripts
                || !SCRIPTS.iter().any(|end| text.trim_end_matches('"').ends_with(end));
            items.get_mut(width).into_iter().for_each(|slot| *slot = Some(item));
            width += 1;
            Ok(())
        })?;
        self.count += 1;
        self.widest = self.widest.max(width);
        if self.count == 1 && options.header != Some(false) {
            let names: Vec<_> =
                items[..2].iter().flatten().filter_map(|&(mut item)| item.plain_name().ok()).collect();
            if let Some(header) = named_ends(&names).filter(|named| named.are_usual) {
                (self.is_turned, self.unused) = (header.ends[0] == 1, None);
                return Ok(None);
            }
        }
        if self.is_turned {
            items.swap(0, 1);
        }
        Ok(Some(items))
    }

    pub(super) fn check(&self, document: &mut Document<'_, '_>) {
        // madge indents by two, and a cycle of two files looks just like an edge.
        let is_laid_out_as_madge = document
            .text
            .trim_start()
            .get(..12)
            .is_some_and(|start| start.replace('\r', "").starts_with("[\n  [\n    "));
        let (at, cause, advice) = match self.unused {
            _ if self.count == 0 => return,
            _ if !self.has_other_than_scripts && (is_laid_out_as_madge || self.widest > 2) => (
                self.first,
                "this looks like the cycles of `madge --circular`, but each list was read as one edge",
                "use `madge --json` alone",
            ),
            _ if !self.has_other_than_bits && self.count == self.widest && self.count > 2 => (
                self.first,
                "this looks like an adjacency matrix, but each row was read as one edge",
                "write the matrix as CSV",
            ),
            Some(at) => (
                at,
                "this item was not used: each list was read as one edge",
                "write each edge as [source, target]",
            ),
            None => return,
        };
        document.doubt(
            at,
            cause,
            advice![advice, "; ", Term::Format(Format::Json), " says that it is right"],
        );
    }
}
