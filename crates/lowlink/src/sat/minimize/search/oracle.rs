//! What the search asks of a piece. Its elements are the owners.

use std::cmp::Reverse;

use super::anneal::anneal;
use super::best::Best;
use super::growth::Growth;
use super::rows::Rows;
use super::short::ShortCores;
use crate::hitting::{self, Budget, Cost, Oracle, Random, Sets, VIOLATED_BELOW};
use crate::sat::minimize::problem::{HARD, Problem};

/// Every feasible choice that it meets ends up in `best`.
pub(in crate::sat::minimize) struct CoreOracle<'a> {
    problem: &'a Problem,
    rows: Rows,
    best: &'a mut Best,
    short: ShortCores,
    random: Random,
}

impl<'a> CoreOracle<'a> {
    /// The problem has a soft clause.
    pub(in crate::sat::minimize) fn new(problem: &'a Problem, best: &'a mut Best) -> Self {
        Self {
            problem,
            rows: Rows::new(problem),
            best,
            short: ShortCores::new(problem),
            random: Random::default(),
        }
    }

    /// Gives a bound.
    pub(in crate::sat::minimize) fn hit_every_core(&mut self, budget: &mut Budget) -> Cost {
        let costs: Vec<Cost> = self.problem.weights.iter().map(|&weight| weight.into()).collect();
        let denominator = Cost::pow(10, hitting::share_decimals(costs.iter().sum()));
        hitting::solve(&costs, denominator, self.choice(), self, budget).bound
    }

    pub(in crate::sat::minimize) fn anneal(&mut self, budget: &mut Budget) {
        let values = budget.lend(budget.left() / 4 * 3, |budget| {
            anneal(self.problem, &self.rows, self.best.values(), &mut self.random, budget)
        });
        self.grow(values, &vec![0.0; self.problem.weights.len()], budget);
    }

    fn choice(&self) -> Vec<bool> {
        self.problem.broken(self.best.values())
    }

    /// Takes in the owners that fit, lowest `guess` first.
    fn grow(&mut self, values: Vec<bool>, guess: &[f64], budget: &mut Budget) {
        let broken = self.problem.broken(&values);
        let is_safe = |owner: usize| guess[owner] == 0.0 && !broken[owner];
        let mut growth = Growth::new(self.problem, &self.rows, values, is_safe, budget);
        let mut doubtful: Vec<usize> = (0..guess.len()).filter(|&owner| !is_safe(owner)).collect();
        doubtful.sort_by_key(|&owner| {
            ((guess[owner] * 1e4).round() as u16, broken[owner], Reverse(self.problem.weights[owner]))
        });
        for owner in doubtful {
            if budget.is_spent() {
                break;
            }
            // An owner that does not fit stays out.
            let _ = growth.insert(owner as u32, budget);
        }
        self.best.merge(self.problem, &growth.values, budget);
    }

    /// One core or none, in linear time.
    fn any_core(&mut self, chosen: &[bool], budget: &mut Budget) -> Sets {
        let is_in = |owner: u32| owner == HARD || !chosen[owner as usize];
        let (formula, mut found) = (self.problem.formula(is_in), Sets::default());
        if let Ok(model) = formula.solve() {
            let values: Vec<bool> = model.lits().map(|lit| lit.is_positive()).collect();
            self.best.merge(self.problem, &values, budget);
        } else if let Some(refutation) = formula.refutation() {
            let owners: Vec<u32> = self
                .problem
                .clauses
                .iter()
                .map(|clause| clause.owner)
                .filter(|&owner| is_in(owner))
                .collect();
            let mut core: Vec<u32> =
                refutation.clauses().iter().map(|clause| owners[clause.index()]).collect();
            core.retain(|&owner| owner != HARD);
            core.dedup();
            found.push(core);
        }
        found
    }
}

impl Oracle for CoreOracle<'_> {
    /// Cores that share no owner.
    fn missed(&mut self, chosen: &[bool], budget: &mut Budget) -> Sets {
        let (broken, mut found) = (self.choice(), Sets::default());
        let is_safe = |owner: usize| !chosen[owner] && !broken[owner];
        let mut growth = Growth::new(self.problem, &self.rows, self.best.values().to_vec(), is_safe, budget);
        for owner in (0..chosen.len()).filter(|&owner| broken[owner] && !chosen[owner]) {
            if budget.is_spent() {
                return if found.is_empty() { self.any_core(chosen, budget) } else { found };
            }
            if let Err(core) = growth.insert(owner as u32, budget) {
                core.iter().for_each(|&owner| growth.remove(owner));
                found.push(core);
            }
        }
        if found.is_empty() {
            self.best.merge(self.problem, &growth.values, budget);
        }
        found
    }

    fn too_short(&mut self, lengths: &[f64], budget: &mut Budget) -> Sets {
        let found = self.short.find(self.problem, &self.rows, self.best.values(), lengths, budget);
        if !found.is_empty() {
            return found;
        }
        self.missed(&lengths.iter().map(|&length| length > 1.0 - VIOLATED_BELOW).collect::<Vec<_>>(), budget)
    }

    fn complete(&mut self, guess: &[f64], budget: &mut Budget) -> Vec<bool> {
        self.grow(self.best.values().to_vec(), guess, budget);
        self.choice()
    }

    fn improve(&mut self, _best: &[bool], _bound: Cost, budget: &mut Budget) -> Option<Vec<bool>> {
        self.anneal(budget);
        Some(self.choice())
    }
}
