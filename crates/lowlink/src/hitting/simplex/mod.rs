//! The dual simplex method for one kind of linear program: give each element a length from 0 to 1, so that
//! every set is at least 1 long, at the least cost.
//!
//! It goes on from where it stood when sets are added or elements are fixed. The shares of the sets are a
//! packing at every step, so it can stop at any time.

mod inverse;
mod method;
mod pivot;
mod program;
mod tally;

pub(super) use method::{Outcome, Simplex};
pub(super) use program::Program;
