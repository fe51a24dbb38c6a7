//! Which method each piece gets, and how the pieces share the budget.

use super::cases::{STEPS_PER_CASE, cheapest_below};
use super::problem::{HARD, Problem};
use super::search::{Best, CoreOracle};
use super::tables::{Plan, Rule};
use crate::hitting::{Allowance, Budget, Cost};

/// Up to here, tables are quicker than the start of a search.
const FEW_VARS: usize = 24;

/// A budget for fewer cases than this is better left to the search.
const MIN_CASES: usize = 32;

// These count steps for each unit of a piece's size.
const FIRST_ANNEALING: u64 = 1 << 8;
const FIRST_PACKING: u64 = 1 << 8;
const FIRST_PLANNING: u64 = 1 << 8;
const FIRST_TABLES: u64 = 1 << 11;
const SHORT_SEARCH: u64 = 1 << 12;

pub(super) struct Piece<'a> {
    problem: &'a Problem,
    best: Best,
    bound: Cost,
}

/// Every piece gets a first try in time linear in its size. Those that stay open share `steps`.
pub(super) fn solve_all<'a>(problems: impl Iterator<Item = &'a Problem>, steps: u64) -> Vec<Piece<'a>> {
    let mut pieces: Vec<Piece<'_>> = problems.map(Piece::first_try).collect();
    let mut left = steps;
    // While pieces get solved, what they leave is a larger share for the others.
    let mut open_before = usize::MAX;
    loop {
        let open: Vec<_> = pieces.iter_mut().filter(|piece| !piece.is_solved()).collect();
        if open.is_empty() || open.len() == open_before || left < steps / 4 {
            return pieces;
        }
        open_before = open.len();
        let mut allowance = Allowance::new(left, open.iter().map(|piece| piece.problem.size()));
        for piece in open {
            let mut budget = Budget::new(allowance.next(piece.problem.size()));
            piece.try_harder(&mut budget);
            allowance.deduct(budget.spent());
            left = left.saturating_sub(budget.spent());
        }
    }
}

impl<'a> Piece<'a> {
    pub(super) fn values(&self) -> &[bool] {
        self.best.values()
    }

    pub(super) fn bound(&self) -> Cost {
        self.bound
    }

    fn is_solved(&self) -> bool {
        self.bound == self.best.cost()
    }

    fn first_try(problem: &'a Problem) -> Self {
        let mut piece = Self { problem, best: Best::new(problem), bound: 0 };
        let (size, budget) = (problem.size() as u64, &mut Budget::new(u64::MAX));
        let try_tables = |piece: &mut Self, budget: &mut Budget| {
            let limit = FIRST_TABLES * size;
            let plan = |budget: &mut Budget| Plan::new(problem, Rule::FewestNeighbours, limit, budget);
            if let Some(plan) = budget.lend(FIRST_PLANNING * size + (1 << 20), plan) {
                piece.fill_tables(&plan, budget);
            }
        };
        if problem.var_count <= FEW_VARS {
            try_tables(&mut piece, budget);
        }
        if !piece.is_solved() {
            piece.search(FIRST_ANNEALING * size, FIRST_PACKING * size, budget);
        }
        if !piece.is_solved() && problem.var_count > FEW_VARS {
            try_tables(&mut piece, budget);
        }
        piece
    }

    fn try_harder(&mut self, budget: &mut Budget) {
        let short = SHORT_SEARCH * self.problem.size() as u64;
        if short <= budget.left() / 8 {
            self.search(short / 4, short, budget);
        }
        if self.is_solved() {
            return;
        }
        let limit = budget.left() / 8 * 7;
        let plan = budget.lend(budget.left() / 8, |budget| {
            let first = Plan::new(self.problem, Rule::FewestNeighbours, limit, budget);
            let limit = first.as_ref().map_or(limit, Plan::steps);
            budget
                .lend(limit / 2, |budget| Plan::new(self.problem, Rule::FewestNewEdges, limit, budget))
                .or(first)
        });
        match plan {
            Some(plan) => {
                // The search may be far quicker, and costs little more if it is not.
                let steps = (plan.steps() / 4).min(budget.left().saturating_sub(plan.steps()));
                if steps > 2 * short {
                    self.search(steps / 8, steps / 8 * 7, budget);
                }
                if !self.is_solved() {
                    self.fill_tables(&plan, budget);
                }
            }
            None => {
                budget.lend(budget.left() / 4, |budget| self.try_cases(budget));
                if !self.is_solved() {
                    self.search((budget.left() / 8).min(short), u64::MAX, budget);
                }
            }
        }
    }

    /// Only hard clauses let one value decide many others.
    fn try_cases(&mut self, budget: &mut Budget) {
        let is_affordable = (MIN_CASES * STEPS_PER_CASE * self.problem.size()) as u64 <= budget.left();
        if !is_affordable || self.problem.clauses.iter().all(|clause| clause.owner != HARD) {
            return;
        }
        if let Ok(cheaper) = cheapest_below(self.problem, self.best.cost(), budget) {
            cheaper.into_iter().for_each(|values| self.best = Best::of(self.problem, values));
            self.bound = self.best.cost();
        }
    }

    fn fill_tables(&mut self, plan: &Plan, budget: &mut Budget) {
        self.best = Best::of(self.problem, plan.run(self.problem, budget));
        self.bound = self.best.cost();
    }

    fn search(&mut self, annealing: u64, hitting: u64, budget: &mut Budget) {
        let mut oracle = CoreOracle::new(self.problem, &mut self.best);
        budget.lend(annealing, |budget| oracle.anneal(budget));
        self.bound = self.bound.max(budget.lend(hitting, |budget| oracle.hit_every_core(budget)));
    }
}
