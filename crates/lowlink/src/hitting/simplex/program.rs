//! The program and its basis.
//!
//! Most sets are longer than 1 and most lengths are 0 or 1. The basis is the rest: the tight sets, and as
//! many basic elements. Only that square part of the matrix is inverted, with a row for each basic element
//! and a column for each tight set.

use super::inverse::{Inverse, Line, dot};
use crate::hitting::budget::Budget;
use crate::hitting::oracle::Cost;
use crate::hitting::random::Random;
use crate::hitting::sets::Sets;

pub(super) const OUTSIDE: u32 = u32::MAX;

pub(super) struct Element {
    /// A little under the true cost, at random, since equal costs make the method stall.
    pub(super) cost: f64,
    /// The cost less the shares of its sets.
    pub(super) reduced_cost: f64,
    pub(super) fixed: Option<bool>,
    /// Its place in `basic`, or `OUTSIDE`.
    pub(super) place: u32,
    /// The squared norm of its row of the inverse.
    pub(super) norm: f64,
}

impl Element {
    pub(super) fn limits(&self) -> (f64, f64) {
        self.fixed.map_or((0.0, 1.0), |chosen| (f64::from(chosen), f64::from(chosen)))
    }
}

pub(super) struct Constraint {
    pub(super) length: f64,
    /// The squared norm of its row in the inverse of the whole basis.
    pub(super) norm: f64,
    /// Its place in `tight`, or `OUTSIDE`.
    pub(super) place: u32,
}

pub(in crate::hitting) struct Program {
    pub(super) elements: Vec<Element>,
    pub(super) lengths: Vec<f64>,
    pub(super) sets: Sets,
    pub(super) constraints: Vec<Constraint>,
    pub(super) sets_of: Vec<Vec<u32>>,
    pub(super) basic: Vec<u32>,
    pub(super) tight: Vec<u32>,
    /// Parallel to `tight`.
    pub(super) shares: Vec<f64>,
    pub(super) inverse: Inverse,
    /// A share or a reduced cost can be this far on the wrong side of zero.
    pub(super) tolerance: f64,
    scratch: Line,
}

impl Program {
    /// Each cost is lowered by a fraction of at most `jitter`.
    pub(in crate::hitting) fn new(costs: &[Cost], jitter: f64) -> Self {
        let mut random = Random::default();
        let elements = costs.iter().map(|&cost| {
            let cost = cost as f64 * (1.0 - jitter * random.fraction());
            Element { cost, reduced_cost: cost, fixed: None, place: OUTSIDE, norm: 1.0 }
        });
        let cheapest = costs.iter().filter(|&&cost| cost > 0).min().map_or(1.0, |&cost| cost as f64);
        Self {
            elements: elements.collect(),
            lengths: vec![0.0; costs.len()],
            sets: Sets::default(),
            constraints: Vec::new(),
            sets_of: vec![Vec::new(); costs.len()],
            basic: Vec::new(),
            tight: Vec::new(),
            shares: Vec::new(),
            inverse: Inverse::default(),
            tolerance: cheapest * jitter * 1e-4,
            scratch: Line::default(),
        }
    }

    pub(in crate::hitting) fn lengths(&self) -> &[f64] {
        &self.lengths
    }

    pub(in crate::hitting) fn sets(&self) -> &Sets {
        &self.sets
    }

    pub(in crate::hitting) fn fixed(&self, element: usize) -> Option<bool> {
        self.elements[element].fixed
    }

    pub(in crate::hitting) fn fix(&mut self, element: usize, chosen: Option<bool>) {
        self.elements[element].fixed = chosen;
    }

    /// About the cost of the lengths, which no solution of the program is below.
    pub(in crate::hitting) fn value(&self) -> f64 {
        self.elements.iter().zip(&self.lengths).map(|(element, length)| element.cost * length).sum()
    }

    pub(in crate::hitting) fn shares(&self) -> impl Iterator<Item = (&[u32], f64)> {
        self.tight.iter().zip(&self.shares).map(|(&set, &share)| (&self.sets[set as usize], share))
    }

    /// The shares that this basis has without jitter: round numbers, but some may not quite fit.
    pub(in crate::hitting) fn true_shares(&self, costs: &[Cost]) -> impl Iterator<Item = (&[u32], f64)> {
        let mut shares = Line::default();
        self.inverse.sum_rows(self.basic.iter().map(|&e| costs[e as usize] as f64).enumerate(), &mut shares);
        self.tight.iter().map(|&set| &self.sets[set as usize]).zip(shares.values)
    }

    pub(in crate::hitting) fn add(&mut self, set: &[u32], budget: &mut Budget) {
        self.inverse.sum_rows(basic_rows(&self.elements, set), &mut self.scratch);
        budget.spend(8 * set.len() + 2 * self.tight.len());
        let length = set.iter().map(|&element| self.lengths[element as usize]).sum();
        self.push(set, Constraint { length, norm: 1.0 + self.scratch.squared_norm(), place: OUTSIDE });
    }

    fn push(&mut self, set: &[u32], constraint: Constraint) {
        set.iter().for_each(|&element| self.sets_of[element as usize].push(self.sets.len() as u32));
        self.sets.push(set.iter().copied());
        self.constraints.push(constraint);
    }

    /// Forgets the sets that are well over 1 long, once they slow every step.
    pub(in crate::hitting) fn drop_slack_sets(&mut self, budget: &mut Budget) {
        if self.sets.len() <= 2 * self.tight.len() + 16 {
            return;
        }
        budget.spend(2 * self.sets.size() + self.sets_of.len());
        let (sets, constraints) = (std::mem::take(&mut self.sets), std::mem::take(&mut self.constraints));
        self.sets_of.iter_mut().for_each(Vec::clear);
        for (set, constraint) in sets.iter().zip(constraints) {
            if constraint.place != OUTSIDE {
                self.tight[constraint.place as usize] = self.sets.len() as u32;
            }
            if constraint.place != OUTSIDE || constraint.length < 1.01 {
                self.push(set, constraint);
            }
        }
    }

    /// Computes the shares and the lengths anew. Returns how far rounding has put the inverse off.
    pub(super) fn recompute(&mut self, budget: &mut Budget) -> f64 {
        budget.spend(self.basic.len().pow(2) / 2 + 2 * self.sets.size() + 4 * self.elements.len());
        let costs = self.basic.iter().map(|&element| self.elements[element as usize].cost);
        self.inverse.sum_rows(costs.enumerate(), &mut self.scratch);
        self.shares.clone_from(&self.scratch.values);
        self.elements.iter_mut().for_each(|element| element.reduced_cost = element.cost);
        for (&set, share) in self.tight.iter().zip(&self.shares) {
            self.sets[set as usize].iter().for_each(|&e| self.elements[e as usize].reduced_cost -= share);
        }
        for (element, length) in self.elements.iter().zip(&mut self.lengths) {
            let is_long = element.reduced_cost < self.tolerance * if *length > 0.5 { 10.0 } else { -10.0 };
            *length = f64::from(element.place == OUTSIDE && element.fixed.unwrap_or(is_long));
        }
        let length_of = |lengths: &[f64], set: &[u32]| set.iter().map(|&e| lengths[e as usize]).sum::<f64>();
        let lacking: Vec<f64> =
            self.tight.iter().map(|&set| 1.0 - length_of(&self.lengths, &self.sets[set as usize])).collect();
        for (row, &element) in self.basic.iter().enumerate() {
            self.lengths[element as usize] = dot(self.inverse.row(row), &lacking);
        }
        for (constraint, set) in self.constraints.iter_mut().zip(self.sets.iter()) {
            constraint.length = length_of(&self.lengths, set);
        }
        self.tight.iter().map(|&set| (self.constraints[set as usize].length - 1.0).abs()).sum()
    }
}

/// The rows of the inverse that belong to elements of `set`, each with the factor 1.
pub(super) fn basic_rows(elements: &[Element], set: &[u32]) -> impl Iterator<Item = (usize, f64)> {
    let places = set.iter().map(|&element| elements[element as usize].place);
    places.filter(|&place| place != OUTSIDE).map(|place| (place as usize, 1.0))
}
