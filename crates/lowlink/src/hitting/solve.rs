//! The stages of a search, and how they share the budget.

use super::branch::Tree;
use super::budget::Budget;
use super::local::LocalSearch;
use super::oracle::{Cost, Oracle};
use super::packing::Packer;
use super::progress::{Progress, Solution};
use super::relaxation::Relaxation;
use super::simplex::Outcome;

/// With fewer steps than this for each element, only the greedy packing gets anywhere.
const MIN_STEPS_PER_ELEMENT: u64 = 1 << 10;
/// The length of the first turn of local search and of branching. Each turn is half as long again.
const FIRST_TURN_PER_ELEMENT: u64 = 1 << 10;

/// Improves the feasible choice `start` until it is proved the cheapest or `budget` is spent.
///
/// Shares are whole numbers over `denominator`, which times the sum of the costs must not overflow.
pub(crate) fn solve(
    costs: &[Cost],
    denominator: Cost,
    start: Vec<bool>,
    oracle: &mut dyn Oracle,
    budget: &mut Budget,
) -> Solution {
    let mut progress = Progress::new(costs, denominator, start, oracle);
    let is_rich = budget.left() / MIN_STEPS_PER_ELEMENT >= costs.len() as u64;
    let mut packer = Packer::new(costs, denominator);
    let steps = if is_rich { budget.left() / 8 } else { budget.left() };
    budget.lend(steps, |budget| packer.fill(progress.oracle, &mut progress.pool, budget));
    progress.offer_packing(packer.packing);
    if is_rich && !progress.is_solved() {
        search(&mut progress, budget);
    }
    progress.best
}

fn search(progress: &mut Progress<'_>, budget: &mut Budget) {
    let mut relaxation = Relaxation::new(progress);
    let outcome = budget.lend(budget.left() / 3 * 2, |budget| relaxation.solve_root(progress, budget));
    if progress.is_solved() {
        return;
    }
    let mut tree = matches!(outcome, Outcome::Optimal | Outcome::CutOff).then(|| Tree::new(relaxation));
    let mut local = LocalSearch::new(progress.costs);
    // Short turns find a choice that meets a tight bound soonest. Without one, long turns get further.
    let mut turn = match tree {
        Some(_) => FIRST_TURN_PER_ELEMENT * progress.costs.len() as u64,
        None => budget.left() / 2 + 1,
    };
    while !budget.is_spent() && !progress.is_solved() {
        tree.take_if(|tree| !budget.lend(turn, |budget| tree.search(progress, budget)));
        if !progress.is_solved() {
            let Solution { chosen, bound, .. } = &progress.best;
            let improved = budget.lend(turn, |budget| progress.oracle.improve(chosen, *bound, budget));
            improved.into_iter().for_each(|chosen| progress.offer_choice(chosen));
            budget.lend(turn, |budget| local.search(progress, budget));
        }
        turn = turn.saturating_add(turn / 2);
    }
}
