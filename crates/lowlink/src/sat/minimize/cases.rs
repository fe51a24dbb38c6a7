//! Splits a piece into cases until it falls apart into narrow ones. In a feature model, a few choices at the
//! top decide most of the rest, and the bound from cores is weak among many alternatives.

use super::problem::{FORBIDDEN, HARD, Owned, Problem};
use super::reduce::reduce;
use super::split::Split;
use super::tables::{Plan, Rule};
use crate::hitting::{Budget, Cost};
use crate::sat::Var;
use crate::tuning::threshold;

/// The calls nest no deeper than this.
const MAX_DEPTH: usize = 128;

/// For each unit of size, about what it takes to reduce one case.
pub(super) const STEPS_PER_CASE: usize = 1 << 8;

/// The budget ran out, or the cases got too deep.
pub(super) struct Unfinished;

/// The cheapest values, if they cost less than the limit.
type Found = Result<Option<Vec<bool>>, Unfinished>;

pub(super) fn cheapest_below(problem: &Problem, limit: Cost, budget: &mut Budget) -> Found {
    in_cases(problem, limit, 0, budget)
}

fn in_cases(problem: &Problem, mut limit: Cost, depth: usize, budget: &mut Budget) -> Found {
    let var = busiest_var(problem).filter(|_| depth < MAX_DEPTH).ok_or(Unfinished)?;
    let mut best = None;
    for value in [true, false] {
        budget.spend(STEPS_PER_CASE * problem.size());
        if budget.is_spent() {
            return Err(Unfinished);
        }
        let mut case = problem.clone();
        case.add(FORBIDDEN, [[var.lit(value); 2]]);
        if case.formula(|owner| owner == HARD).solve().is_err() {
            continue;
        }
        if let Some(values) = in_pieces(case, limit, depth, budget)? {
            (limit, best) = (problem.cost(&values), Some(values));
        }
    }
    Ok(best)
}

fn in_pieces(problem: Problem, limit: Cost, depth: usize, budget: &mut Budget) -> Found {
    let (rest, reduction) = reduce(&problem);
    drop(problem);
    let Split { mut values, parts } = Split::apart(rest);
    let mut room = limit - Cost::from(reduction.settled);
    for part in &parts {
        if room <= 0 {
            return Ok(None);
        }
        let steps = threshold(4 * STEPS_PER_CASE, 0) * part.problem.size();
        let found = match Plan::new(&part.problem, Rule::FewestNeighbours, steps as u64, budget) {
            Some(plan) => Some(plan.run(&part.problem, budget)),
            None => in_cases(&part.problem, room, depth + 1, budget)?,
        };
        let Some(found) = found else { return Ok(None) };
        room -= part.problem.cost(&found);
        part.copy_back(&found, &mut values);
    }
    reduction.restore(&mut values);
    Ok((room > 0).then_some(values))
}

/// The variable in most clauses, of those that reductions can remove.
fn busiest_var(problem: &Problem) -> Option<Var> {
    let mut counts = vec![Some(0u32); problem.var_count];
    for clauses in problem.constraints() {
        for var in clauses.iter().flat_map(Owned::vars) {
            let count = &mut counts[var as usize];
            *count = count.filter(|_| clauses.len() == 1).map(|count| count + 1);
        }
    }
    let counted = (0..).zip(counts).filter_map(|(var, count)| Some((count?, var)));
    counted.max().map(|(_, var)| Var::new(var))
}
