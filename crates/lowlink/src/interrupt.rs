//! Stopping a long call from outside, without a parameter on every function.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

type Poll = Box<dyn FnMut() -> bool>;

thread_local! {
    static POLL: Cell<Option<Poll>> = const { Cell::new(None) };
}

/// The work given to [`interruptible`] was stopped before it finished.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("interrupted")]
#[non_exhaustive]
pub struct Interrupted;

/// Runs `work`, and abandons it once `should_stop` returns true: for a deadline, a cancel button or Ctrl-C.
///
/// The algorithms call `should_stop` on this thread between steps, so it should be cheap. A stretch that runs
/// on all threads, such as a sort, is finished first. A solver or a graph that `work` was changing stays usable.
///
/// Stopping unwinds the stack (without a panic message), so it needs `panic = "unwind"`, and poisons a mutex
/// that `work` holds. On a rayon worker it would also stop any job that the worker steals, so call it from
/// outside the pool or in a pool of your own.
///
/// ```
/// use std::time::Instant;
///
/// use lowlink::{Graph, interruptible, scc};
///
/// let path = Graph::from_edges(200_000, (1..200_000).map(|v| (v - 1, v)))?;
/// let deadline = Instant::now();
/// assert!(interruptible(move || Instant::now() >= deadline, || scc::components(&path)).is_err());
/// # Ok::<(), lowlink::GraphError>(())
/// ```
///
/// # Errors
///
/// [`Interrupted`] if the work was abandoned.
#[doc(alias = "cancel", alias = "timeout")]
pub fn interruptible<T>(
    should_stop: impl FnMut() -> bool + 'static,
    work: impl FnOnce() -> T,
) -> Result<T, Interrupted> {
    let outer = POLL.replace(Some(Box::new(should_stop)));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    POLL.set(outer);
    outcome.map_err(|payload| if payload.is::<Interrupted>() { Interrupted } else { resume_unwind(payload) })
}

/// Unwinds to the enclosing [`interruptible`] if it asks to stop. Long loops call this about once in
/// 65,536 steps, at a point where what outlives the call is consistent.
pub fn checkpoint() {
    if let Some(mut should_stop) = POLL.take() {
        let stop = should_stop();
        POLL.set(Some(should_stop));
        if stop {
            resume_unwind(Box::new(Interrupted));
        }
    }
}
