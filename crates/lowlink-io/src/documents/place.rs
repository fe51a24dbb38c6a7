//! From a byte offset in a document to a line and column.

use memchr::{memchr2, memchr2_iter};

use super::limits::MAX_DEPTH;
use crate::advice::Advice;
use crate::blocks::Block;
use crate::clip::clipped;
use crate::diagnostic::DiagnosticKind;
use crate::{Error, Warning};

/// What is wrong at one byte of a document. Its line is worked out only if it is reported.
#[derive(Clone, Debug)]
pub(super) struct Fault {
    at: usize,
    error: Error,
}

impl Fault {
    #[cold]
    pub(super) fn new(at: usize, cause: impl Into<String>) -> Self {
        Self::from_error(at, Error::new(cause))
    }

    pub(super) fn from_error(at: usize, error: Error) -> Self {
        Self { at, error }
    }

    pub(super) fn cut_short(at: usize, cause: impl Into<String>) -> Self {
        Self::new(at, cause).with_advice("the file may have been cut short: fetch or write it again")
    }

    pub(super) fn past_limit(at: usize, cause: impl Into<String>) -> Self {
        Self::from_error(at, Error::new(cause).with_kind(DiagnosticKind::Limit))
    }

    pub(super) fn unsupported(at: usize, cause: impl Into<String>) -> Self {
        Self::from_error(at, Error::new(cause).with_kind(DiagnosticKind::Unsupported))
    }

    /// Whether another level may open inside so many.
    pub(super) fn check_depth(open: usize, at: usize) -> Result<(), Self> {
        if open < MAX_DEPTH {
            return Ok(());
        }
        Err(Self::past_limit(at, format!("the nesting is deeper than the limit of {MAX_DEPTH} levels")))
    }

    pub(super) fn too_many_edges(at: usize) -> Self {
        Self::past_limit(
            at,
            "groups at the ends of edges expand past the limit of edges for a file of this size",
        )
        .with_advice("join the two groups through one vertex, or list the edges")
    }

    /// Gives it this advice unless it has some.
    pub(super) fn or_advice(self, advice: &str) -> Self {
        if self.error.advice().is_some() { self } else { self.with_advice(advice) }
    }

    pub(super) fn with_advice(self, advice: impl Into<Advice>) -> Self {
        Self { error: self.error.with_advice(advice), ..self }
    }

    pub(super) fn into_error(self, text: &[u8]) -> Error {
        let (number, line, offset) = locate(text, self.at);
        self.error.at_line(number).quoting(line, offset)
    }

    pub(super) fn in_block(self, block: &Block) -> Error {
        block.place(self.error, self.at)
    }
}

pub(super) fn placed(warning: Warning, text: &[u8], at: usize) -> Warning {
    let (number, line, offset) = locate(text, at);
    warning.at_line(number).quoting(line, offset)
}

/// The line's number and text, and the offset in it. The end of the text counts as part of its last line.
fn locate(text: &[u8], at: usize) -> (u64, &[u8], usize) {
    let at = at.min(text.trim_ascii_end().len());
    let (start, number) =
        line_starts(text).take_while(|&start| start <= at).zip(2..).last().unwrap_or((0, 1));
    (number, &text[start..line_end(text, at)], at - start)
}

/// The start of a name or value, short enough for a message.
pub(super) fn brief(text: &str) -> &str {
    clipped(text, 60)
}

/// Where each line after the first starts. A line ends in LF, CR LF or CR.
pub(super) fn line_starts(text: &[u8]) -> impl Iterator<Item = usize> {
    memchr2_iter(b'\n', b'\r', text).filter(|&end| !text[end..].starts_with(b"\r\n")).map(|end| end + 1)
}

/// The first CR or LF from `at` on, or the end of the text.
pub(super) fn line_end(text: &[u8], at: usize) -> usize {
    memchr2(b'\n', b'\r', &text[at..]).map_or(text.len(), |length| at + length)
}

/// Each line with its place, and without its ending.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let starts = [0].into_iter().chain(line_starts(text.as_bytes()));
    starts.map(|start| (start, &text[start..line_end(text.as_bytes(), start)]))
}

/// The lines that are neither blank, comments nor Markdown's fences.
/// `//src:a` is Bazel's name, and `%.o` make's pattern.
pub(super) fn statements(text: &str) -> impl Iterator<Item = (usize, &str)> {
    lines(text).filter(|(_, line)| {
        !matches!(
            line.trim().as_bytes(),
            [] | [b'#', ..]
                | [b'`', b'`', b'`', ..]
                | [b'%']
                | [b'%', b'%' | b' ', ..]
                | [b'/', b'/']
                | [b'/', b'/', b' ', ..]
        )
    })
}
