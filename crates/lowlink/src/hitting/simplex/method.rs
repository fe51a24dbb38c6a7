//! Choosing the steps. What is furthest out of bounds leaves the basis, by the steepest-edge rule of Forrest
//! and Goldfarb (1992), and what enters is chosen by the ratio test of Harris (1973).

use super::pivot::{Pivot, Variable};
use super::program::{OUTSIDE, Program};
use crate::hitting::budget::Budget;
use crate::tuning;

/// Keeps the inverse under about 200 MB.
const MAX_BASIS: usize = 4000;
const OUT_OF_BOUNDS: f64 = 1e-7;
const SMALLEST_PIVOT: f64 = 1e-7;
const MAX_DRIFT: f64 = 1e-7;
const PIVOTS_PER_CHECK: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::hitting) enum Outcome {
    Optimal,
    /// The value has passed the cutoff.
    CutOff,
    OutOfBudget,
    /// No step is possible: a set has only elements fixed at 0, or rounding or the size is too much.
    Stuck,
}

/// Scratch space for the steps.
#[derive(Default)]
pub(in crate::hitting) struct Simplex {
    pivot: Pivot,
    candidates: Vec<(Variable, f64, f64)>,
}

impl Simplex {
    pub(in crate::hitting) fn run(
        &mut self,
        program: &mut Program,
        cutoff: f64,
        budget: &mut Budget,
    ) -> Outcome {
        loop {
            if program.recompute(budget) > MAX_DRIFT || tuning::is_tiny() {
                self.invert_anew(program, budget);
                program.recompute(budget);
            }
            let mut value = program.value();
            for _ in 0..tuning::threshold(PIVOTS_PER_CHECK, 3) {
                budget.spend(program.constraints.len() + 6 * program.basic.len() + 50);
                let Some((leaving, gap)) = furthest_out(program) else { return Outcome::Optimal };
                if value > cutoff {
                    return Outcome::CutOff;
                } else if budget.is_spent() {
                    return Outcome::OutOfBudget;
                }
                self.pivot.find_row(program, leaving, budget);
                let entering = self.ratio_test(program, gap.signum());
                let Some((entering, pivot, ratio)) = entering.filter(|_| program.basic.len() < MAX_BASIS)
                else {
                    return Outcome::Stuck;
                };
                value += ratio * gap.abs();
                self.pivot.find_column(program, entering);
                self.pivot.move_lengths(program, leaving, entering, gap / pivot, pivot, budget);
                self.pivot.move_shares(program, ratio * gap.signum());
                self.pivot.exchange(program, leaving, entering, pivot, ratio * gap.signum(), budget);
            }
        }
    }

    /// The variable whose share or reduced cost reaches zero first as the leaving one moves in `direction`,
    /// with its entry in the row and the size of that step. Of near ties it takes the largest entry.
    fn ratio_test(&mut self, program: &Program, direction: f64) -> Option<(Variable, f64, f64)> {
        let sets = self.pivot.row.entries().filter(|(_, entry)| entry * direction > SMALLEST_PIVOT);
        let sets =
            sets.map(|(at, entry)| (Variable::Set(program.tight[at] as usize), entry, program.shares[at]));
        let elements = self.pivot.row_of_elements.entries().filter_map(|(index, entry)| {
            let (element, inwards) = (&program.elements[index], 1.0 - 2.0 * program.lengths[index]);
            let helps = entry * direction * inwards > SMALLEST_PIVOT;
            (helps && element.place == OUTSIDE && element.fixed.is_none()).then_some((
                Variable::Element(index),
                entry,
                element.reduced_cost * inwards,
            ))
        });
        self.candidates.clear();
        self.candidates.extend(sets.chain(elements));
        let ratios =
            self.candidates.iter().map(|&(_, entry, room)| (room.max(0.0) + program.tolerance) / entry.abs());
        let limit = ratios.fold(f64::INFINITY, f64::min);
        let steps = self
            .candidates
            .iter()
            .map(|&(variable, entry, room)| (variable, entry, room.max(0.0) / entry.abs()));
        steps.filter(|step| step.2 <= limit).max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))
    }

    /// Builds the same basis from an empty one, each set with the element that makes the largest pivot.
    fn invert_anew(&mut self, program: &mut Program, budget: &mut Budget) {
        let mut waiting = vec![false; program.elements.len()];
        for element in program.basic.drain(..) {
            (waiting[element as usize], program.elements[element as usize].place) = (true, OUTSIDE);
        }
        let tight = std::mem::take(&mut program.tight);
        tight.iter().for_each(|&set| program.constraints[set as usize].place = OUTSIDE);
        program.inverse.clear();
        for leaving in tight.into_iter().map(|set| Variable::Set(set as usize)) {
            self.pivot.find_row(program, leaving, budget);
            let entries = self.pivot.row_of_elements.entries().filter(|&(element, _)| waiting[element]);
            let largest = entries.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()));
            if let Some((element, pivot)) = largest.filter(|(_, pivot)| pivot.abs() > SMALLEST_PIVOT) {
                waiting[element] = false;
                self.pivot.find_column(program, Variable::Element(element));
                self.pivot.exchange(program, leaving, Variable::Element(element), pivot, 0.0, budget);
            }
        }
    }
}

/// The variable to leave, and how far it must move to be in bounds.
fn furthest_out(program: &Program) -> Option<(Variable, f64)> {
    let (mut best, mut steepest) = (None, 0.0);
    let mut consider = |variable, gap: f64, norm: f64| {
        if gap * gap > steepest * norm {
            (best, steepest) = (Some((variable, gap)), gap * gap / norm);
        }
    };
    for (set, constraint) in program.constraints.iter().enumerate() {
        if constraint.length < 1.0 - OUT_OF_BOUNDS && constraint.place == OUTSIDE {
            consider(Variable::Set(set), 1.0 - constraint.length, constraint.norm);
        }
    }
    for &index in &program.basic {
        let (element, length) = (&program.elements[index as usize], program.lengths[index as usize]);
        let (low, high) = element.limits();
        let gap = length.clamp(low, high) - length;
        if gap.abs() > OUT_OF_BOUNDS {
            consider(Variable::Element(index as usize), gap, element.norm);
        }
    }
    best
}
