//! The cheapest choice of elements that hits every set of a family too large to list, such as the cycles
//! of a graph or the cores of a formula. An [`Oracle`] finds the sets as they are needed.
//!
//! `solve` runs the stages, and stops as soon as a choice meets the bound: a greedy `packing` of sets, the
//! linear `relaxation`, and then `local` search and `branch` and bound in turns. Floating point only
//! guides: every bound that is returned, or that ends a branch, is computed in integers.
//!
//! Callers reduce their problem and split it into independent pieces first, since they know its structure.

mod branch;
mod budget;
mod local;
mod oracle;
mod packing;
mod progress;
mod random;
mod relaxation;
mod sets;
mod simplex;
mod solve;
#[cfg(test)]
mod tests;

pub(crate) use budget::{Allowance, Budget};
pub(crate) use oracle::{Cost, Oracle, VIOLATED_BELOW};
pub(crate) use packing::{Packing, share_decimals};
pub(crate) use random::Random;
pub(crate) use sets::Sets;
pub(crate) use solve::solve;
