//! How far a run has come, and how that reaches the caller.

use std::any::Any;

use crate::{Error, Event, Summary};

/// What the other threads tell the caller's.
pub(crate) enum Notice {
    Event(Event),
    Done(Summary),
    Failed(Error),
    Panicked(Box<dyn Any + Send>),
}

/// How large a graph is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub vertices: u64,
    pub edges: u64,
}

impl Size {
    /// About what one process needs to solve it. This also serves as the measure of progress.
    pub fn bytes(self) -> u64 {
        32 * self.vertices + 8 * self.edges
    }
}
