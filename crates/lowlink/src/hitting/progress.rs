//! What all stages of a search share.

use super::oracle::{Cost, Oracle};
use super::packing::Packing;
use super::sets::Pool;

/// The best choice that was found, and how good it is known to be.
pub(crate) struct Solution {
    pub(crate) chosen: Vec<bool>,
    pub(crate) cost: Cost,
    /// No feasible choice costs less. Branching can raise it above what `packing` shows.
    pub(crate) bound: Cost,
    pub(crate) packing: Packing,
}

pub(super) struct Progress<'a> {
    pub(super) costs: &'a [Cost],
    pub(super) denominator: Cost,
    /// Divides the cost of every choice that is no dearer than the first.
    pub(super) grain: Cost,
    pub(super) oracle: &'a mut dyn Oracle,
    pub(super) pool: Pool,
    pub(super) best: Solution,
}

impl<'a> Progress<'a> {
    pub(super) fn new(
        costs: &'a [Cost],
        denominator: Cost,
        start: Vec<bool>,
        oracle: &'a mut dyn Oracle,
    ) -> Self {
        let cost = cost_of(costs, &start);
        let grain = costs.iter().filter(|&&each| each <= cost).fold(0, |grain, &each| gcd(grain, each));
        let best = Solution { chosen: start, cost, bound: 0, packing: Packing::default() };
        Self { costs, denominator, grain: grain.max(1), oracle, pool: Pool::default(), best }
    }

    pub(super) fn is_solved(&self) -> bool {
        self.best.bound >= self.best.cost
    }

    /// `chosen` must be feasible.
    pub(super) fn offer_choice(&mut self, chosen: Vec<bool>) {
        let cost = cost_of(self.costs, &chosen);
        if cost < self.best.cost {
            (self.best.chosen, self.best.cost) = (chosen, cost);
        }
    }

    pub(super) fn offer_packing(&mut self, packing: Packing) {
        let total = packing.total();
        if total > self.best.packing.total() {
            let step = self.grain * self.denominator;
            let grains = total / step + Cost::from(total % step != 0);
            self.best.bound = self.best.bound.max(grains * self.grain);
            self.best.packing = packing;
        }
    }

    /// The most that a better choice can cost.
    pub(super) fn target(&self) -> Cost {
        self.best.cost - self.grain
    }
}

fn cost_of(costs: &[Cost], chosen: &[bool]) -> Cost {
    costs.iter().zip(chosen).filter(|(_, chosen)| **chosen).map(|(cost, _)| cost).sum()
}

fn gcd(mut a: Cost, mut b: Cost) -> Cost {
    while b != 0 && a != 1 {
        (a, b) = (b, a % b);
    }
    a
}
