//! Ending the process tidily when a signal comes or memory runs out. Holds this crate's `unsafe`.

mod cleanup;
mod exhaustion;

pub(crate) use cleanup::RemoveOnExit;
pub(crate) use exhaustion::THREAD_ADVICE;
pub use exhaustion::{Allocator, is_thread_refusal, own_the_process};
