//! How a command ends.

use std::io;

use crate::message::Message;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Bad input, bad usage or a failed write.
pub(crate) const FAILURE_CODE: u8 = 2;

/// What a shell reports for a program that a closed pipe ended. Not 0, which would pass for "no cycle".
pub(crate) const CLOSED_PIPE_CODE: u8 = 128 + 13;

/// The exit code of a command that has its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Exit {
    Answered,
    CycleFound,
    Satisfiable,
    Unsatisfiable,
    /// For WCNF, as in the MaxSAT Evaluations.
    OptimumFound,
    /// For `tsort`, whose code can be a count.
    Code(u8),
}

impl Exit {
    pub fn of_formula(is_satisfiable: bool) -> Self {
        if is_satisfiable { Self::Satisfiable } else { Self::Unsatisfiable }
    }

    pub fn code(self) -> u8 {
        match self {
            Self::Answered => 0,
            Self::CycleFound => 1,
            Self::Satisfiable => 10,
            Self::Unsatisfiable => 20,
            Self::OptimumFound => 30,
            Self::Code(code) => code,
        }
    }
}

#[derive(Debug)]
pub(crate) enum Error {
    /// Whoever read the output has stopped, so there is nothing to say.
    ClosedPipe,
    Failed(Box<Message>),
}

impl Error {
    /// The cause starts in lower case and has no full stop. Control characters are escaped on printing.
    pub fn new(cause: impl Into<String>) -> Self {
        Message::new(cause).into()
    }

    /// Says what to do about it.
    pub fn advice(self, advice: impl Into<String>) -> Self {
        match self {
            Self::Failed(message) => message.advice(advice).into(),
            Self::ClosedPipe => self,
        }
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self::Failed(Box::new(message))
    }
}

impl From<lowlink_io::Error> for Error {
    fn from(error: lowlink_io::Error) -> Self {
        Message::from(&*error).into()
    }
}

/// For writes to an [`Output`](crate::output::Output), whose errors name their file.
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        use io::ErrorKind::*;
        let advice = match error.kind() {
            BrokenPipe => return Self::ClosedPipe,
            StorageFull | QuotaExceeded | FileTooLarge => "make room, or write somewhere else",
            NotFound => "create its folder first",
            PermissionDenied | ReadOnlyFilesystem => "both the file and its folder must be writable",
            IsADirectory => "name a file in it",
            _ => return Self::new(error.to_string()),
        };
        Self::new(error.to_string()).advice(advice)
    }
}
