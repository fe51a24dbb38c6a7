//! The cheapest model so far.

use crate::hitting::{Budget, Cost};
use crate::sat::minimize::problem::{HARD, Owned, Problem};

pub(in crate::sat::minimize) struct Best {
    values: Vec<bool>,
    cost: Cost,
}

impl Best {
    /// Any model of the hard clauses.
    pub(in crate::sat::minimize) fn new(problem: &Problem) -> Self {
        let model = problem.formula(|owner| owner == HARD).solve().expect("the hard clauses have a model");
        Self::of(problem, model.lits().map(|lit| lit.is_positive()).collect())
    }

    pub(in crate::sat::minimize) fn of(problem: &Problem, values: Vec<bool>) -> Self {
        Self { cost: problem.cost(&values), values }
    }

    pub(in crate::sat::minimize) fn values(&self) -> &[bool] {
        &self.values
    }

    pub(in crate::sat::minimize) fn cost(&self) -> Cost {
        self.cost
    }

    /// The variables in which another model differs fall into regions that share no constraint. Takes over
    /// each region that costs no more, so the result is as cheap as either model.
    pub(super) fn merge(&mut self, problem: &Problem, other: &[bool], budget: &mut Budget) {
        budget.spend(16 * problem.size());
        let differs = |var: u32| self.values[var as usize] != other[var as usize];
        let (count, regions) = problem.connected(differs);
        let mut changes: Vec<Cost> = vec![0; count];
        for clauses in problem.constraints().filter(|clauses| clauses[0].owner != HARD) {
            let Some(var) = clauses.iter().flat_map(Owned::vars).find(|&var| differs(var)) else { continue };
            let breaks = |values| Cost::from(clauses.iter().any(|clause| clause.is_broken(values)));
            let weight = Cost::from(problem.weight(clauses[0].owner));
            changes[regions[var as usize] as usize] += weight * (breaks(other) - breaks(&self.values));
        }
        for (var, &region) in regions.iter().enumerate() {
            if changes[region as usize] <= 0 {
                self.values[var] = other[var];
            }
        }
        self.cost += changes.iter().filter(|&&change| change < 0).sum::<Cost>();
    }
}
