//! Removes the variables whose best value is plain, or follows from the values of two others.

mod flow;
mod network;
mod rules;

pub(super) use rules::reduce;
