//! From a byte offset in a document to a line and column.

use memchr::{memchr2, memchr2_iter};

use crate::advice::Advice;
use crate::blocks::Block;
use crate::diagnostic::DiagnosticKind;
use crate::{Error, Warning};

/// What is wrong at one byte of a document. Its line is worked out only if it is reported.
#[derive(Debug)]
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

    pub(super) fn too_deep(at: usize) -> Self {
        Self::past_limit(at, format!("the nesting is deeper than the limit of {} levels", super::MAX_DEPTH))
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
    &text[..text.floor_char_boundary(60)]
}

/// Where each line after the first starts. A line ends in LF, CR LF or CR.
pub(super) fn line_starts(text: &[u8]) -> impl Iterator<Item = usize> {
    memchr2_iter(b'\n', b'\r', text).filter(|&end| !text[end..].starts_with(b"\r\n")).map(|end| end + 1)
}

/// The first CR or LF from `at` on, or the end of the text.
pub(super) fn line_end(text: &[u8], at: usize) -> usize {
    memchr2(b'\n', b'\r', &text[at..]).map_or(text.len(), |length| at + length)
}
