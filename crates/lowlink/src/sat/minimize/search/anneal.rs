//! Simulated annealing. A move flips a variable, and then those that the hard clauses demand.

use super::rows::Rows;
use crate::hitting::{Budget, Random};
use crate::sat::minimize::problem::{HARD, Problem, holds};
use crate::sat::{Lit, Var};

/// There are two to this power temperatures, and then a last stage that takes no loss.
const LOG_STAGES: u32 = 4;
/// The first temperature as a share of a high weight, and the last as a share of a low one. A loss as large
/// as the temperature is taken half of the time.
const HOT: f64 = 0.25;
const COLD: f64 = 0.07;
const MAX_FLIPS: usize = 16;

/// Spends all of `budget`. `values` and the result satisfy the hard clauses.
pub(super) fn anneal(
    problem: &Problem,
    rows: &Rows,
    values: &[bool],
    random: &mut Random,
    budget: &mut Budget,
) -> Vec<bool> {
    let mut weights = problem.weights.clone();
    let mut quantile =
        |eighths: usize| *weights.select_nth_unstable(problem.weights.len() * eighths / 8).1 as f64;
    let mut temperature = HOT * quantile(6);
    // Square roots are rounded alike on every machine, and powers are not.
    let cooling = (0..LOG_STAGES).fold(COLD * quantile(1) / temperature, |ratio, _| ratio.sqrt());

    let mut walk = Walk::new(problem, rows, values);
    let mut vars = (0..problem.var_count as u32).map(Var::new).cycle();
    for stages_left in (0..=1 << LOG_STAGES).rev() {
        budget.lend(budget.left() / (stages_left + 1), |budget| {
            while !budget.is_spent() {
                let allowed = if stages_left == 0 { 0.0 } else { temperature * halvings(random) };
                // Were every move that changes nothing taken, neighbours would chase each other for ever.
                let is_skipped = random.bits() < u64::MAX / 16;
                vars.next().filter(|_| !is_skipped).inspect(|&var| walk.try_move(var, allowed, budget));
            }
        });
        temperature *= cooling;
    }
    walk.values
}

/// About −log₂ of a random fraction.
fn halvings(random: &mut Random) -> f64 {
    f64::from(random.bits().leading_zeros()) + random.fraction()
}

struct Walk<'a> {
    rows: &'a Rows,
    weights: Vec<f64>,
    values: Vec<bool>,
    /// For each owner, how many of its clauses are broken.
    broken: Vec<u32>,
    /// The literals that the move in hand has made true, and those that it still must.
    flipped: Vec<Lit>,
    demanded: Vec<Lit>,
}

impl<'a> Walk<'a> {
    fn new(problem: &Problem, rows: &'a Rows, values: &[bool]) -> Self {
        let mut broken = vec![0; problem.weights.len()];
        for clause in problem.clauses.iter().filter(|clause| clause.is_broken(values)) {
            broken[clause.owner as usize] += 1;
        }
        let weights = problem.weights.iter().map(|&weight| weight as f64).collect();
        Self { rows, weights, values: values.to_vec(), broken, flipped: Vec::new(), demanded: Vec::new() }
    }

    fn try_move(&mut self, var: Var, allowed: f64, budget: &mut Budget) {
        self.flipped.clear();
        self.demanded.clear();
        self.demanded.push(var.lit(!self.values[var.index()]));
        let mut loss = 0.0;
        while let Some(lit) = self.demanded.pop() {
            if holds(lit, &self.values) {
                continue;
            } else if self.flipped.len() == MAX_FLIPS || self.flipped.contains(&!lit) {
                loss = f64::INFINITY;
                break;
            }
            loss += self.make_true(lit, budget);
            self.flipped.push(lit);
        }
        while let Some(lit) = self.flipped.pop().filter(|_| loss > allowed) {
            self.make_true(!lit, budget);
        }
    }

    /// Gives the rise in cost. `lit` must be false.
    #[inline]
    fn make_true(&mut self, lit: Lit, budget: &mut Budget) -> f64 {
        let (mended, strained, mut loss) = (self.rows.out_of(!lit), self.rows.out_of(lit), 0.0);
        budget.spend(8 + 2 * (mended.len() + strained.len()));
        for arc in mended.iter().filter(|arc| arc.owner != HARD && !holds(arc.target, &self.values)) {
            self.broken[arc.owner as usize] -= 1;
            if self.broken[arc.owner as usize] == 0 {
                loss -= self.weights[arc.owner as usize];
            }
        }
        self.values[lit.var().index()] = lit.is_positive();
        for arc in strained.iter().filter(|arc| !holds(arc.target, &self.values)) {
            if arc.owner == HARD {
                self.demanded.push(arc.target);
                continue;
            }
            self.broken[arc.owner as usize] += 1;
            if self.broken[arc.owner as usize] == 1 {
                loss += self.weights[arc.owner as usize];
            }
        }
        loss
    }
}
