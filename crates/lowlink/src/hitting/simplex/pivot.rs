//! The steps of the method. What is furthest out of bounds leaves the basis, by the steepest-edge rule of
//! Forrest and Goldfarb (1992), and what enters is chosen by the ratio test of Harris (1973).

use super::inverse::Line;
use super::program::{OUTSIDE, Program, basic_rows};
use super::tally::Tally;
use crate::hitting::budget::Budget;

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

/// The length of an element, or of a set.
#[derive(Clone, Copy, PartialEq)]
enum Variable {
    Element(usize),
    Set(usize),
}

/// Scratch space for the steps.
#[derive(Default)]
pub(in crate::hitting) struct Simplex {
    /// How the leaving variable changes with each tight set, and with each element outside the basis.
    row: Line,
    row_of_elements: Tally,
    /// How each basic element, and each set, changes with the entering variable.
    column: Line,
    column_of_sets: Tally,
    /// The products of `row` with rows of the inverse; NaN until one is needed.
    products: Vec<f64>,
    candidates: Vec<(Variable, f64, f64)>,
    places: Vec<u32>,
}

impl Simplex {
    pub(in crate::hitting) fn run(
        &mut self,
        program: &mut Program,
        cutoff: f64,
        budget: &mut Budget,
    ) -> Outcome {
        loop {
            if program.recompute(budget) > MAX_DRIFT {
                self.invert_anew(program, budget);
                program.recompute(budget);
            }
            let mut value = program.value();
            for _ in 0..PIVOTS_PER_CHECK {
                budget.spend(program.constraints.len() + 6 * program.basic.len() + 50);
                let Some((leaving, gap)) = furthest_out(program) else { return Outcome::Optimal };
                if value > cutoff {
                    return Outcome::CutOff;
                } else if budget.is_spent() {
                    return Outcome::OutOfBudget;
                }
                self.find_row(program, leaving, budget);
                let entering = self.ratio_test(program, gap.signum());
                let Some((entering, pivot, ratio)) = entering.filter(|_| program.basic.len() < MAX_BASIS)
                else {
                    return Outcome::Stuck;
                };
                value += ratio * gap.abs();
                self.find_column(program, entering);
                self.move_lengths(program, leaving, entering, gap / pivot, pivot, budget);
                self.move_shares(program, ratio * gap.signum());
                self.exchange(program, leaving, entering, pivot, ratio * gap.signum(), budget);
            }
        }
    }

    fn find_row(&mut self, program: &Program, leaving: Variable, budget: &mut Budget) {
        self.row_of_elements.reset(program.elements.len());
        match leaving {
            Variable::Element(element) => {
                program.inverse.sum_rows(basic_rows(&program.elements, &[element as u32]), &mut self.row);
            }
            Variable::Set(set) => {
                program.inverse.sum_rows(basic_rows(&program.elements, &program.sets[set]), &mut self.row);
                self.row_of_elements.add(&program.sets[set], 1.0);
            }
        }
        for (place, value) in self.row.entries() {
            let set = &program.sets[program.tight[place] as usize];
            budget.spend(6 * set.len());
            self.row_of_elements.add(set, -value);
        }
    }

    /// The variable whose share or reduced cost reaches zero first as the leaving one moves in `direction`,
    /// with its entry in the row and the size of that step. Of near ties it takes the largest entry.
    fn ratio_test(&mut self, program: &Program, direction: f64) -> Option<(Variable, f64, f64)> {
        let sets = self.row.entries().filter(|(_, entry)| entry * direction > SMALLEST_PIVOT);
        let sets =
            sets.map(|(at, entry)| (Variable::Set(program.tight[at] as usize), entry, program.shares[at]));
        let elements = self.row_of_elements.entries().filter_map(|(index, entry)| {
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

    fn find_column(&mut self, program: &Program, entering: Variable) {
        let place = |set: usize| program.constraints[set].place;
        match entering {
            Variable::Set(set) => program.inverse.sum_columns(&[place(set)], 1.0, &mut self.column),
            Variable::Element(element) => {
                self.places.clear();
                let places = program.sets_of[element].iter().map(|&set| place(set as usize));
                self.places.extend(places.filter(|&place| place != OUTSIDE));
                program.inverse.sum_columns(&self.places, -1.0, &mut self.column);
            }
        }
    }

    /// Moves the entering variable by `step`, and updates the lengths and the norms that change with it.
    fn move_lengths(
        &mut self,
        program: &mut Program,
        leaving: Variable,
        entering: Variable,
        step: f64,
        pivot: f64,
        budget: &mut Budget,
    ) {
        let Program { elements, lengths, sets, constraints, sets_of, basic, inverse, .. } = program;
        let leaving_norm = self.row.squared_norm() + f64::from(matches!(leaving, Variable::Set(_)));
        let updated = |norm: f64, entry: f64, product: f64| {
            let ratio = entry / pivot;
            norm + ratio * (ratio * leaving_norm - 2.0 * product)
        };
        self.products.clear();
        self.products.resize(basic.len(), f64::NAN);
        let mut steps = 0;
        let mut product = |row: usize| {
            if self.products[row].is_nan() {
                steps += self.row.steps();
                self.products[row] = inverse.dot(row, &self.row);
            }
            self.products[row]
        };

        self.column_of_sets.reset(sets.len());
        for (row, entry) in self.column.entries() {
            let element = basic[row] as usize;
            lengths[element] += step * entry;
            elements[element].norm = updated(elements[element].norm, entry, product(row)).max(1e-4);
            budget.spend(sets_of[element].len());
            self.column_of_sets.add(&sets_of[element], entry);
        }
        if let Variable::Element(element) = entering {
            lengths[element] += step;
            self.column_of_sets.add(&sets_of[element], 1.0);
        }
        for (set, entry) in self.column_of_sets.entries().filter(|(_, entry)| entry.abs() > 1e-11) {
            let constraint = &mut constraints[set];
            constraint.length += step * entry;
            budget.spend(8 + 3 * sets[set].len());
            let product = basic_rows(elements, &sets[set]).map(|(row, _)| product(row)).sum();
            constraint.norm = updated(constraint.norm, entry, product).max(1.0);
        }
        budget.spend(steps);
        match entering {
            Variable::Element(element) => elements[element].norm = leaving_norm / (pivot * pivot),
            Variable::Set(set) => constraints[set].norm = leaving_norm / (pivot * pivot),
        }
    }

    fn move_shares(&self, program: &mut Program, step: f64) {
        self.row.entries().for_each(|(place, entry)| program.shares[place] -= step * entry);
        for (element, entry) in self.row_of_elements.entries() {
            program.elements[element].reduced_cost -= step * entry;
        }
    }

    /// Changes the basis. The leaving variable gets `price` as its share or its reduced cost.
    fn exchange(
        &self,
        program: &mut Program,
        leaving: Variable,
        entering: Variable,
        pivot: f64,
        price: f64,
        budget: &mut Budget,
    ) {
        let Program { elements, lengths, constraints, basic, tight, shares, inverse, .. } = program;
        budget.spend(self.column.support.len() * self.row.steps());
        inverse.eliminate(&self.column, &self.row, pivot);
        if let Variable::Element(element) = entering {
            inverse.push_row(self.row.values.iter().map(|entry| -entry / pivot));
            elements[element].place = basic.len() as u32;
            basic.push(element as u32);
        }
        let mut freed = match entering {
            Variable::Set(set) => Some(std::mem::replace(&mut constraints[set].place, OUTSIDE) as usize),
            Variable::Element(_) => None,
        };
        match leaving {
            Variable::Set(set) => {
                let place = freed.take().unwrap_or(tight.len());
                inverse.set_column(place, self.column.values.iter().chain(&[1.0]).map(|entry| entry / pivot));
                tight.resize(tight.len().max(place + 1), 0);
                shares.resize(tight.len(), 0.0);
                (tight[place], shares[place], constraints[set].place) = (set as u32, price, place as u32);
            }
            Variable::Element(element) => {
                let place = std::mem::replace(&mut elements[element].place, OUTSIDE);
                (lengths[element], elements[element].reduced_cost) = (lengths[element].round(), price);
                inverse.remove_row(place as usize);
                basic.swap_remove(place as usize);
                basic.get(place as usize).inspect(|&&moved| elements[moved as usize].place = place);
            }
        }
        if let Some(place) = freed {
            inverse.remove_column(place);
            tight.swap_remove(place);
            shares.swap_remove(place);
            tight.get(place).inspect(|&&moved| constraints[moved as usize].place = place as u32);
        }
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
            self.find_row(program, leaving, budget);
            let entries = self.row_of_elements.entries().filter(|&(element, _)| waiting[element]);
            let largest = entries.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()));
            if let Some((element, pivot)) = largest.filter(|(_, pivot)| pivot.abs() > SMALLEST_PIVOT) {
                waiting[element] = false;
                self.find_column(program, Variable::Element(element));
                self.exchange(program, leaving, Variable::Element(element), pivot, 0.0, budget);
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
