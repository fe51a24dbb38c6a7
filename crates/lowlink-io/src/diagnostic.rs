//! Errors and warnings: where, why, and what to do.

use std::ops::Deref;
use std::{fmt, io};

use crate::advice::Advice;
use crate::weights::WeightError;

/// The most characters of a line that a diagnostic quotes.
const QUOTED_CHARS: usize = 200;

/// The class of a [`Diagnostic`], for programs that act on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DiagnosticKind {
    /// The input breaks the rules of its format, or is cut short.
    #[default]
    Malformed,
    /// The bytes could not be had.
    Io,
    /// The input may be sound, but is of a kind that is not read, or not the kind that was asked for.
    Unsupported,
    /// The input is past a limit.
    Limit,
    /// The options are invalid, or do not fit the input.
    Options,
    /// The input was read, but perhaps not as it was meant.
    Doubt,
    /// It only tells how the input was read.
    Note,
}

impl DiagnosticKind {
    /// Its name in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Malformed => "malformed",
            Self::Io => "io",
            Self::Unsupported => "unsupported",
            Self::Limit => "limit",
            Self::Options => "options",
            Self::Doubt => "doubt",
            Self::Note => "note",
        }
    }
}

/// What an [`Error`] or a [`Warning`] says. It prints as `FILE:LINE:COLUMN: cause`.
///
/// Any part may quote the input, control characters included: escape them before they reach a terminal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostic {
    kind: DiagnosticKind,
    file: String,
    line: Option<u64>,
    column: Option<usize>,
    /// The quoted part of the line, and the characters in it that come before the fault.
    excerpt: Option<(String, usize)>,
    cause: String,
    advice: Option<Advice>,
}

impl Diagnostic {
    /// Its class.
    pub fn kind(&self) -> DiagnosticKind {
        self.kind
    }

    /// The name of the input.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, from 1.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// The column, in characters from 1.
    pub fn column(&self) -> Option<usize> {
        self.column
    }

    /// The text of the line; of a long line, the part round the fault, with `…` where it is cut.
    pub fn text(&self) -> Option<&str> {
        self.excerpt.as_ref().map(|(text, _)| text.as_str())
    }

    /// How many characters of [`text`](Self::text) come before the fault.
    pub fn text_offset(&self) -> Option<usize> {
        self.excerpt.as_ref().map(|&(_, offset)| offset)
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// What to do about it, with options as the `lowlink` command spells them.
    pub fn advice(&self) -> Option<&str> {
        self.advice.as_ref().map(Advice::as_str)
    }

    /// The same advice, for a front end that has its own names for the options.
    pub fn structured_advice(&self) -> Option<&Advice> {
        self.advice.as_ref()
    }

    fn quote(&mut self, text: &[u8], offset: usize) {
        let (before, after) = text.split_at(offset.min(text.len()));
        let before = String::from_utf8_lossy(before);
        let after = String::from_utf8_lossy(&after[..after.len().min(4 * QUOTED_CHARS + 4)]);
        let column = before.chars().count();
        let skipped = column.saturating_sub(QUOTED_CHARS / 2);
        let mut rest = before.chars().skip(skipped).chain(after.trim_end_matches(['\r', '\n']).chars());
        let mut excerpt = String::from(if skipped > 0 { "…" } else { "" });
        excerpt.extend(rest.by_ref().take(QUOTED_CHARS));
        excerpt.extend(rest.next().map(|_| '…'));
        self.column = Some(column + 1);
        self.excerpt = Some((excerpt, column - skipped + usize::from(skipped > 0)));
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
            if let Some(column) = self.column {
                write!(f, ":{column}")?;
            }
        }
        write!(f, ": {}", self.cause)
    }
}

/// Why an input could not be read. See [`Diagnostic`] for its parts.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{diagnostic}")]
pub struct Error {
    diagnostic: Box<Diagnostic>,
    io_kind: Option<io::ErrorKind>,
}

/// Something doubtful in an input that was read all the same. See [`Diagnostic`] for its parts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    diagnostic: Box<Diagnostic>,
}

macro_rules! builders {
    ($type:ident, $kind:ident) => {
        #[doc(hidden)]
        impl $type {
            pub fn new(cause: impl Into<String>) -> Self {
                let (kind, cause) = (DiagnosticKind::$kind, cause.into());
                Self::from_diagnostic(Box::new(Diagnostic { kind, cause, ..Diagnostic::default() }))
            }

            pub fn with_kind(mut self, kind: DiagnosticKind) -> Self {
                self.diagnostic.kind = kind;
                self
            }

            /// Names the input, unless it has a name. The `read_` functions do this for every reader.
            pub fn in_file(mut self, file: &str) -> Self {
                if self.diagnostic.file.is_empty() {
                    self.diagnostic.file = file.to_owned();
                }
                self
            }

            /// 0 stands for no line.
            pub fn at_line(mut self, line: u64) -> Self {
                self.diagnostic.line = (line > 0).then_some(line);
                self
            }

            /// For readers that know the column but no longer have the line.
            pub fn at_column(mut self, column: usize) -> Self {
                self.diagnostic.column = Some(column);
                self
            }

            /// Quotes the line `text`, of any length, and takes the column from the byte `offset` in it.
            pub fn quoting(mut self, text: impl AsRef<[u8]>, offset: usize) -> Self {
                self.diagnostic.quote(text.as_ref(), offset);
                self
            }

            pub fn with_advice(mut self, advice: impl Into<Advice>) -> Self {
                self.diagnostic.advice = Some(advice.into());
                self
            }
        }

        impl Deref for $type {
            type Target = Diagnostic;

            fn deref(&self) -> &Diagnostic {
                &self.diagnostic
            }
        }
    };
}
builders!(Error, Malformed);
builders!(Warning, Doubt);

impl Error {
    fn from_diagnostic(diagnostic: Box<Diagnostic>) -> Self {
        Self { diagnostic, io_kind: None }
    }

    /// What the operating system said, if it was the one to refuse.
    pub fn io_kind(&self) -> Option<io::ErrorKind> {
        self.io_kind
    }
}

/// An [`Error`] that travelled inside an [`io::Error`] comes out as it went in.
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        error.downcast().unwrap_or_else(|error| Self {
            io_kind: error.raw_os_error().map(|_| error.kind()),
            ..Self::new(error.to_string()).with_kind(DiagnosticKind::Io)
        })
    }
}

impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        Self::new(error.io_kind.unwrap_or(io::ErrorKind::InvalidData), error)
    }
}

impl From<lowlink::GraphError> for Error {
    fn from(error: lowlink::GraphError) -> Self {
        Self::new(error.to_string()).with_kind(DiagnosticKind::Limit)
    }
}

impl From<WeightError> for Error {
    fn from(error: WeightError) -> Self {
        let kind = match error {
            WeightError::NotANumber(_) => DiagnosticKind::Malformed,
            WeightError::TooManyDigits => DiagnosticKind::Limit,
        };
        Self::new(error.to_string()).with_kind(kind).with_advice(error.advice())
    }
}

impl Warning {
    fn from_diagnostic(diagnostic: Box<Diagnostic>) -> Self {
        Self { diagnostic }
    }

    pub(crate) fn note(cause: impl Into<String>) -> Self {
        Self::new(cause).with_kind(DiagnosticKind::Note)
    }

    /// Whether it only tells how the input was read (a title was skipped), and casts no doubt on it.
    pub fn is_note(&self) -> bool {
        self.kind() == DiagnosticKind::Note
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostic.fmt(f)
    }
}

/// For callers who accept no doubt.
impl From<Warning> for Error {
    fn from(warning: Warning) -> Self {
        Self::from_diagnostic(warning.diagnostic)
    }
}
