//! Judging the shape of a table from its first rows.

mod dialect;
mod edges;
mod header;
mod matrix;
mod relations;

use super::layout::{OWN_EDGES_MARK, Shape};
use super::row::{Dialect, is_comment, next_line};
use super::sample::Sample;
use crate::blocks::{Blocks, MAX_LINE_BYTES};
use crate::{Error, Format, ReadOptions};

/// Looks far enough into `blocks` to get past long comments. `blocks` then starts at the body.
pub(super) fn shape(
    blocks: &mut Blocks,
    extension: Option<&str>,
    options: &ReadOptions,
) -> Result<Shape, Error> {
    let mut bytes = 64 << 10;
    let shape = loop {
        let (head, is_all) = blocks.peek(bytes)?;
        let lines = head.split(|&byte| byte == b'\n' || byte == b'\r');
        let mut rows = lines.filter(|line| !line.trim_ascii().is_empty() && !is_comment(line));
        if is_all || bytes >= MAX_LINE_BYTES || rows.nth(header::TITLE_ROWS + 2).is_some() {
            break judge(head, is_all, extension, options)?;
        }
        bytes *= 4;
    };
    blocks.skip(match &shape {
        Shape::Edges(layout) => layout.body_start,
        Shape::Matrix(matrix) => matrix.body_start,
        Shape::Sif { .. } => 0,
    });
    Ok(shape)
}

/// `head` holds whole lines.
fn judge(head: &[u8], is_all: bool, extension: Option<&str>, options: &ReadOptions) -> Result<Shape, Error> {
    let first_line = &head[..next_line(head, 0)];
    let is_own =
        first_line.trim_ascii_end() == OWN_EDGES_MARK.as_bytes() && options.format != Some(Format::Csv);
    let (start, (dialect, rival)) = match dialect::declared(first_line) {
        Some(separator) => (first_line.len(), (Dialect::Separator(separator), None)),
        None if is_own => (0, (Dialect::QuotedBlanks, None)),
        None => (0, dialect::choose(head, matches!(extension, Some("csv" | "tsv")), options)),
    };
    let sample = Sample::new(head, is_all, start, dialect);
    let is_open = !is_own && options.columns.is_none() && options.header != Some(false);
    let may_be_sif = is_open && options.format.is_none() && options.header.is_none();
    if options.format == Some(Format::Sif) || may_be_sif && relations::is_sif(&sample, extension) {
        return Ok(Shape::Sif { has_tabs: relations::has_tabs(&sample) });
    }
    let found = match options.format {
        Some(Format::Matrix) => Some(matrix::promised(&sample, options)),
        None | Some(Format::Csv) if is_open => matrix::find(&sample, options),
        _ => None,
    };
    Ok(match found {
        Some(matrix) => Shape::Matrix(matrix),
        None => Shape::Edges(edges::layout(sample, rival, options)?),
    })
}
