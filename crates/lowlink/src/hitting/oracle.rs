//! What the search needs to know of a problem.

use super::budget::Budget;
use super::sets::Sets;

/// Never negative, and the costs of a whole problem add up without overflow.
pub(crate) type Cost = i128;

/// A set whose lengths add up to less than this is too short. The rest of 1 is left to rounding.
pub(crate) const VIOLATED_BELOW: f64 = 1.0 - 1e-6;

/// A family of sets over the elements `0..n`. A choice is feasible if it holds an element of every set.
///
/// Every slice has one entry for each element. Methods spend their steps from `budget`, and stop early
/// where they can once it is spent. Small sets make for better bounds than large ones.
pub(crate) trait Oracle {
    /// Sets with no chosen element: at least one if there is any, however little budget is left.
    fn missed(&mut self, chosen: &[bool], budget: &mut Budget) -> Sets;

    /// Sets whose lengths, each from 0 to 1, add up to less than [`VIOLATED_BELOW`]. To overlook some only
    /// weakens the bound.
    fn too_short(&mut self, lengths: &[f64], budget: &mut Budget) -> Sets;

    /// A feasible choice that is cheap, and that favours the elements whose `guess` is near 1.
    fn complete(&mut self, guess: &[f64], budget: &mut Budget) -> Vec<bool>;

    /// A feasible choice, from a local search of the problem's own. It is called again and again with a
    /// growing budget, and can stop at a cost of `bound`.
    fn improve(&mut self, _best: &[bool], _bound: Cost, _budget: &mut Budget) -> Option<Vec<bool>> {
        None
    }
}
