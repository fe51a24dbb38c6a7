//! Splitting a row into cells.

use std::borrow::Cow;

use memchr::{memchr, memchr2, memchr3};

use crate::Error;
use crate::advice::{Term, advice};
use crate::scan::next_stop;

/// How the cells of a row are separated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// Runs of white space. A quote that is not closed on its line is an ordinary character.
    Blanks,
    /// As `Blanks`, but a quote may run over several lines: what lowlink itself writes.
    QuotedBlanks,
    /// Tabs where they separate a row's first two names, otherwise as `Blanks`.
    TabsOrBlanks,
    /// This byte, with quotes as in RFC 4180. White space round a cell does not count.
    Separator(u8),
}

impl Dialect {
    /// What its separator is called.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Separator(b',') => "comma",
            Self::Separator(b';') => "semicolon",
            Self::Separator(b'\t') => "tab",
            Self::Separator(b'|') => "bar",
            Self::Separator(_) => "separator",
            Self::TabsOrBlanks | Self::Blanks | Self::QuotedBlanks => "white space",
        }
    }

    /// The byte between the cells of a tidy row; `None` if a space and a tab both do.
    pub(crate) fn separator(self) -> Option<u8> {
        match self {
            Self::Separator(separator) => Some(separator),
            Self::TabsOrBlanks => Some(b'\t'),
            Self::Blanks | Self::QuotedBlanks => None,
        }
    }
}

/// Where a cell lies in the text: inside its quotes, or without the white space round it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) quoted: bool,
}

impl Cell {
    /// `""` is not blank: it is the empty name.
    #[inline]
    pub(crate) fn is_blank(self) -> bool {
        self.start == self.end && !self.quoted
    }

    /// What the cell says: doubled quotes are single.
    #[inline]
    pub(crate) fn value(self, text: &[u8]) -> Cow<'_, [u8]> {
        let raw = &text[self.start..self.end];
        if self.quoted { unescaped(raw) } else { Cow::Borrowed(raw) }
    }
}

fn unescaped(raw: &[u8]) -> Cow<'_, [u8]> {
    if memchr(b'"', raw).is_none() {
        return Cow::Borrowed(raw);
    }
    let mut after_quote = false;
    let single = raw.iter().copied().filter(|&byte| {
        after_quote = byte == b'"' && !after_quote;
        byte != b'"' || after_quote
    });
    Cow::Owned(single.collect())
}

/// Why a row could not be split, with the position at fault.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Broken {
    /// The text ends inside this quote; more text may close it.
    OpenQuote(usize),
    StrayQuote(usize),
    Nul(usize),
}

impl Broken {
    pub(crate) fn into_fault(self) -> (Error, usize) {
        let quoting = "put the whole cell in quotes, and double each quote inside it";
        let (cause, advice, at) = match self {
            Self::OpenQuote(at) => ("this quote is never closed", quoting.into(), at),
            Self::StrayQuote(at) => ("text follows the quote that closes this one", quoting.into(), at),
            Self::Nul(at) => (
                "there is a NUL byte here",
                advice!["check that this is text, and its ", Term::AnyEncoding],
                at,
            ),
        };
        (Error::new(cause).with_advice(advice), at)
    }
}

/// Whether the line that `rest` starts with is a comment. A name may start with `#` if it is indented.
#[inline]
pub(crate) fn is_comment(rest: &[u8]) -> bool {
    match rest.first() {
        Some(b'#' | b'%') => true,
        Some(b' ' | b'\t') => matches!(rest[skip_blanks(rest, 0, b'\n')..], [b'#' | b'%', b' ', ..]),
        _ => false,
    }
}

/// Replaces `cells` with those of the row at `start`. Gives the position of the row's line ending.
#[inline]
pub(crate) fn split(
    text: &[u8],
    start: usize,
    dialect: Dialect,
    cells: &mut Vec<Cell>,
) -> Result<usize, Broken> {
    match dialect {
        Dialect::Blanks => split_at_blanks(text, start, false, cells),
        Dialect::QuotedBlanks => split_at_blanks(text, start, true, cells),
        Dialect::Separator(separator) => split_at(separator, text, start, true, cells),
        Dialect::TabsOrBlanks => match (split_at(b'\t', text, start, false, cells), &cells[..]) {
            (Ok(end), [source, target, ..]) if !source.is_blank() && !target.is_blank() => Ok(end),
            _ => split_at_blanks(text, start, false, cells),
        },
    }
}

#[inline]
fn split_at_blanks(
    text: &[u8],
    mut at: usize,
    many_lines: bool,
    cells: &mut Vec<Cell>,
) -> Result<usize, Broken> {
    cells.clear();
    loop {
        at = skip_blanks(text, at, b'\n');
        match byte(text, at) {
            b'\n' | b'\r' => return Ok(at),
            b'"' => match closing_quote(text, at, many_lines) {
                Some(end) if is_white(byte(text, end + 1)) => {
                    cells.push(Cell { start: at + 1, end, quoted: true });
                    at = end + 1;
                    continue;
                }
                Some(_) if many_lines => return Err(Broken::StrayQuote(at)),
                None if many_lines => return Err(Broken::OpenQuote(at)),
                _ => {}
            },
            _ => {}
        }
        let end = word_end(text, at)?;
        cells.push(Cell { start: at, end, quoted: false });
        at = end;
    }
}

#[inline]
fn split_at(
    separator: u8,
    text: &[u8],
    mut at: usize,
    many_lines: bool,
    cells: &mut Vec<Cell>,
) -> Result<usize, Broken> {
    cells.clear();
    loop {
        at = skip_blanks(text, at, separator);
        let quoted =
            if byte(text, at) == b'"' { quoted_cell(separator, text, at, many_lines)? } else { None };
        let cell;
        (cell, at) = match quoted {
            Some(found) => found,
            None => plain_cell(separator, text, at)?,
        };
        cells.push(cell);
        if byte(text, at) != separator {
            return Ok(at);
        }
        at += 1;
    }
}

/// The cell and the position after it; `None` if its quotes are only part of it, as in `"Big" Apple`.
fn quoted_cell(
    separator: u8,
    text: &[u8],
    at: usize,
    many_lines: bool,
) -> Result<Option<(Cell, usize)>, Broken> {
    let end = closing_quote(text, at, many_lines).ok_or(Broken::OpenQuote(at))?;
    let next = skip_blanks(text, end + 1, separator);
    if [separator, b'\n', b'\r'].contains(&byte(text, next)) {
        return Ok(Some((Cell { start: at + 1, end, quoted: true }, next)));
    }
    memchr3(separator, b'\n', b'\r', &text[at..end]).map_or(Ok(None), |_| Err(Broken::StrayQuote(at)))
}

#[inline]
fn plain_cell(separator: u8, text: &[u8], start: usize) -> Result<(Cell, usize), Broken> {
    let mut next = start;
    loop {
        next = next_stop(text, next, b'\r' + 1, separator);
        match byte(text, next) {
            b'\n' | b'\r' => break,
            0 => return Err(Broken::Nul(next)),
            stop if stop == separator => break,
            _ => next += 1,
        }
    }
    let end = start + text[start..next].iter().rposition(|&byte| !is_white(byte)).map_or(0, |last| last + 1);
    Ok((Cell { start, end, quoted: false }, next))
}

fn closing_quote(text: &[u8], opening: usize, many_lines: bool) -> Option<usize> {
    let mut at = opening + 1;
    loop {
        let rest = &text[at..];
        at += if many_lines { memchr(b'"', rest) } else { memchr3(b'"', b'\n', b'\r', rest) }?;
        match (text[at], byte(text, at + 1)) {
            (b'"', b'"') => at += 2,
            (b'"', _) => return Some(at),
            _ => return None,
        }
    }
}

/// The first white space from `at`.
#[inline]
pub(crate) fn word_end(text: &[u8], mut at: usize) -> Result<usize, Broken> {
    loop {
        at = next_stop(text, at, b' ' + 1, b' ');
        match byte(text, at) {
            0 => return Err(Broken::Nul(at)),
            stop if is_white(stop) => return Ok(at),
            _ => at += 1,
        }
    }
}

/// The position after the line ending that is next from `at`.
pub(crate) fn next_line(text: &[u8], at: usize) -> usize {
    let Some(distance) = memchr2(b'\n', b'\r', &text[at..]) else { return text.len() };
    at + distance + if text[at + distance..].starts_with(b"\r\n") { 2 } else { 1 }
}

/// Skips white space within the line, other than `separator`.
#[inline]
pub(crate) fn skip_blanks(text: &[u8], mut at: usize, separator: u8) -> usize {
    while matches!(byte(text, at), blank @ (b' ' | b'\t' | 0x0b | 0x0c) if blank != separator) {
        at += 1;
    }
    at
}

#[inline]
pub(crate) fn is_white(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// The end of the text ends a line.
#[inline]
fn byte(text: &[u8], at: usize) -> u8 {
    text.get(at).copied().unwrap_or(b'\n')
}
