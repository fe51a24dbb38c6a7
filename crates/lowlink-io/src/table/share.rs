//! One process's share of an edge list whose names are integers, read by the same rules as the whole.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::Path;

use super::layout::{Layout, Shape};
use super::parse::carry::Carry;
use super::parse::rows::Rows;
use super::row::{is_comment, split};
use super::{check, recognise};
use crate::blocks::{Block, Blocks};
use crate::diagnostic::DiagnosticKind;
use crate::scan::integer_name;
use crate::source::Input;
use crate::{Error, ReadOptions, Warning};

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// Gives `each` the source and target of every row, or its one name. With `range`, which needs an `input`
/// that is plain, only the rows that start in those bytes of the file at `path` are read.
pub(crate) fn read(
    path: &Path,
    mut input: Input,
    range: Option<Range<u64>>,
    options: &ReadOptions,
    each: impl FnMut(u64, Option<u64>) + Send,
) -> Result<Vec<Warning>, Error> {
    let extension = input.extension().map(str::to_owned);
    let mut blocks = Blocks::new(&mut input, None);
    let Shape::Edges(mut layout) = recognise::shape(&mut blocks, extension.as_deref(), options)? else {
        return Err(Error::new("several processes can share only a table with one edge a row")
            .with_kind(DiagnosticKind::Unsupported)
            .with_advice("run on one machine, or write the graph with two integers a line"));
    };
    layout.warnings.extend(check::warnings(&layout, None));
    let Some(range) = range else {
        let doubts = parse(blocks, &layout, options, each)?;
        return Ok([input.take_warnings(), layout.warnings, doubts].concat());
    };

    let mut file = File::open(path)?;
    let mut head = Vec::new();
    (&file).take(BYTE_ORDER_MARK.len() as u64).read_to_end(&mut head)?;
    let body = (layout.body_start + if head == BYTE_ORDER_MARK { head.len() } else { 0 }) as u64;
    let (first, end) = (line_start(&file, range.start)?.max(body), line_start(&file, range.end)?.max(body));
    file.seek(SeekFrom::Start(first))?;
    let mut text = (&file).take(end - first);
    let outcome = parse(Blocks::new(&mut text, None), &layout, options, each);
    if outcome.is_ok() && text.limit() > 0 {
        return Err(Error::new("the file shrank while it was read"));
    }

    // Counting the lines before the share means reading them, so it waits until there is something to place.
    let lines_before = if outcome.as_ref().is_ok_and(Vec::is_empty) { 0 } else { count_lines(&file, first)? };
    let in_file = |line: Option<u64>| line.map_or(0, |line| line + lines_before);
    let doubts = outcome.map_err(|error| error.clone().at_line(in_file(error.line())))?;
    let doubts = doubts.into_iter().map(|doubt| doubt.clone().at_line(in_file(doubt.line())));
    Ok(layout.warnings.into_iter().filter(|_| range.start == 0).chain(doubts).collect())
}

/// Where the first line that starts at or after `position` does, or else the end of the file.
fn line_start(mut file: &File, position: u64) -> io::Result<u64> {
    let Some(mut at) = position.checked_sub(1) else { return Ok(0) };
    file.seek(SeekFrom::Start(at))?;
    let mut bytes = BufReader::new(file).bytes();
    while let Some(byte) = bytes.next().transpose()? {
        at += 1;
        match byte {
            b'\n' => break,
            b'\r' => return Ok(at + u64::from(bytes.next().transpose()? == Some(b'\n'))),
            _ => {}
        }
    }
    Ok(at)
}

/// How many lines end in the first `bytes` of the file. A line ends at LF, CR LF or CR.
fn count_lines(mut file: &File, bytes: u64) -> io::Result<u64> {
    file.rewind()?;
    let mut reader = BufReader::with_capacity(1 << 18, file.take(bytes));
    let (mut count, mut last) = (0, 0);
    while let text @ [.., end] = reader.fill_buf()? {
        let follows_cr = |at: usize| at.checked_sub(1).map_or(last, |before| text[before]) == b'\r';
        let ends =
            memchr::memchr2_iter(b'\n', b'\r', text).filter(|&at| text[at] == b'\r' || !follows_cr(at));
        count += ends.count() as u64;
        let length;
        (last, length) = (*end, text.len());
        reader.consume(length);
    }
    Ok(count)
}

/// Gives the first doubt of each kind.
fn parse(
    blocks: Blocks,
    layout: &Layout,
    options: &ReadOptions,
    mut each: impl FnMut(u64, Option<u64>) + Send,
) -> Result<Vec<Warning>, Error> {
    let mut carry = Carry::default();
    blocks.parse(
        |block, rows: &mut Rows| rows.parse(block, layout, options, false),
        |block, rows| {
            let joined = carry.rejoin(block, rows, layout, options)?;
            let block = joined.as_ref().unwrap_or(block);
            if rows.names.as_text {
                return Err(not_an_integer(block, layout));
            }
            carry.settle(block, rows, layout)?;
            let mut lone = rows.lone.iter().peekable();
            for (row, &[source, target]) in rows.names.integers.as_chunks().0.iter().enumerate() {
                each(source, lone.next_if_eq(&&row).is_none().then_some(target));
            }
            Ok(())
        },
    )?;
    let advice = "close it; a file with line breaks in its cells can be shared only if it is compressed";
    carry.finish().map_err(|open_quote| open_quote.with_advice(advice))
}

/// Finds the first such name in a block that has one.
fn not_an_integer(block: &Block, layout: &Layout) -> Error {
    let error = Error::new("this name is not an integer from 0 to 18446744073709551615")
        .with_kind(DiagnosticKind::Unsupported)
        .with_advice(
            "several processes need names of digits alone, with no leading zero; one machine takes any names",
        );
    let (text, mut cells, mut next_row) = (block.text(), Vec::new(), 0);
    for start in block.line_starts().iter().map(|&start| start as usize) {
        if start < next_row || is_comment(&text[start..]) {
            continue;
        }
        let Ok(end) = split(text, start, layout.dialect, &mut cells) else { break };
        next_row = end;
        let names = [layout.columns.source, layout.columns.target].into_iter().filter_map(|at| cells.get(at));
        let mut names = names.filter(|name| !name.is_blank());
        if let Some(name) = names.find(|name| integer_name(&name.value(text)).is_none()) {
            return block.place(error, name.start);
        }
    }
    error.at_line(block.first_line())
}
