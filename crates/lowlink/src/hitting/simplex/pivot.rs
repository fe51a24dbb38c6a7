//! One step of the method: a variable leaves the basis, and another enters.

use super::inverse::Line;
use super::program::{OUTSIDE, Program, basic_rows};
use super::tally::Tally;
use crate::hitting::budget::Budget;

/// The length of an element, or of a set.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Variable {
    Element(usize),
    Set(usize),
}

/// The row of the leaving variable and the column of the entering one.
#[derive(Default)]
pub(super) struct Pivot {
    /// How the leaving variable changes with each tight set, and with each element outside the basis.
    pub(super) row: Line,
    pub(super) row_of_elements: Tally,
    /// How each basic element, and each set, changes with the entering variable.
    column: Line,
    column_of_sets: Tally,
    /// The products of `row` with rows of the inverse; NaN until one is needed.
    products: Vec<f64>,
    places: Vec<u32>,
}

impl Pivot {
    pub(super) fn find_row(&mut self, program: &Program, leaving: Variable, budget: &mut Budget) {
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

    pub(super) fn find_column(&mut self, program: &Program, entering: Variable) {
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
    pub(super) fn move_lengths(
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

    pub(super) fn move_shares(&self, program: &mut Program, step: f64) {
        self.row.entries().for_each(|(place, entry)| program.shares[place] -= step * entry);
        for (element, entry) in self.row_of_elements.entries() {
            program.elements[element].reduced_cost -= step * entry;
        }
    }

    /// Changes the basis. The leaving variable gets `price` as its share or its reduced cost.
    pub(super) fn exchange(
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
}
