//! The values that break the least weight of soft constraints.
//!
//! Only clauses in a contradictory component can conflict, so `split` keeps just those. `reduce` removes
//! the variables whose best value is plain, and what is left falls into independent pieces. A narrow
//! `piece` is solved by `tables`, and so is one that a few `cases` make narrow. Any other goes to the `search`
//! for a set that hits every core.

mod cases;
mod piece;
mod problem;
mod reduce;
mod search;
mod split;
mod tables;
#[cfg(test)]
mod tests;

use std::num::NonZeroU32;

pub(super) use problem::HARD;
use problem::{Owned, Problem};
use split::Split;

use super::encoding::Encoding;
use super::{Clause, Formula, Model, Var};
use crate::hitting::Cost;

/// The budget at an effort of 1, besides what each piece gets for its size.
const STEPS: u64 = 1 << 31;

/// A cheap model of the [`HARD`] clauses, which must have one, and a cost that none is below.
///
/// Every other clause has an owner, whose weight is paid once if any of its clauses is broken. The weights
/// add up to less than `u64::MAX`.
pub(super) fn minimize(
    formula: &Formula,
    owners: &[u32],
    weights: &[u64],
    effort: NonZeroU32,
) -> (Model, u64) {
    if let Ok(model) = formula.solve() {
        return (model, 0);
    }
    let encoding = Encoding::new(formula);
    let (problem, lost) = encode(&encoding, owners, weights);
    let (values, bound) = solve(problem, STEPS.saturating_mul(effort.get().into()));
    let lits = (0..).zip(values).map(|(number, value)| Var::new(number).lit(value));
    (encoding.vars().outer_model(lits), lost + bound as u64)
}

pub(super) fn is_broken(formula: &Formula, clause: Clause, model: &Model) -> bool {
    let true_count = formula.lits(clause).iter().filter(|&&lit| model[lit]).count();
    if formula.is_at_most_one(clause) { true_count > 1 } else { true_count == 0 }
}

/// Also gives the weight of the owners of empty clauses, which every model pays.
fn encode(encoding: &Encoding<'_>, owners: &[u32], weights: &[u64]) -> (Problem, u64) {
    let (cnf, mut weights) = (encoding.cnf(), weights.to_vec());
    let owner = |clause| owners[encoding.outer_clause(clause).index()];
    let empty = cnf.clause_numbers().filter(|&clause| cnf.lits(clause).is_empty());
    let lost = empty.map(|clause| std::mem::take(&mut weights[owner(clause) as usize])).sum();
    let owned =
        cnf.clause_numbers().zip(cnf.pairs()).map(|(clause, &lits)| Owned { lits, owner: owner(clause) });
    let mut clauses = crate::memory::collect(owned);
    clauses.retain(|&Owned { lits: [a, b], owner }| a != !b && weights.get(owner as usize) != Some(&0));
    clauses.sort_by_key(|clause| clause.owner);
    (Problem { var_count: cnf.var_count(), clauses, weights }, lost)
}

fn solve(problem: Problem, steps: u64) -> (Vec<bool>, Cost) {
    let mut whole = Split::together(problem);
    let Some(part) = whole.parts.pop() else { return (whole.values, 0) };
    let (rest, reduction) = reduce::reduce(&part.problem);
    let Split { mut values, parts } = Split::apart(rest);
    let pieces = piece::solve_all(parts.iter().map(|part| &part.problem), steps);
    let mut bound = Cost::from(reduction.settled);
    for (part, piece) in parts.iter().zip(&pieces) {
        part.copy_back(piece.values(), &mut values);
        bound += piece.bound();
    }
    reduction.restore(&mut values);
    part.copy_back(&values, &mut whole.values);
    (whole.values, bound)
}
