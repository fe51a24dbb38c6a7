//! The lower bound that anyone can check: sets with shares, such that no element carries more than its
//! cost. A feasible choice pays each set's share at least once.

use super::budget::Budget;
use super::oracle::{Cost, Oracle};
use super::sets::{Pool, Sets};

/// How many decimal places shares can have, if the costs add up to `total`.
pub(crate) fn share_decimals(total: Cost) -> u32 {
    (Cost::MAX / total.max(1)).ilog10().min(9)
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Packing {
    pub(crate) sets: Sets,
    /// Positive. A cost of 1 is worth the problem's `denominator` here.
    pub(crate) shares: Vec<Cost>,
}

impl Packing {
    /// Leaves out a set whose share is zero.
    pub(crate) fn push(&mut self, set: impl IntoIterator<Item = u32>, share: Cost) {
        if share > 0 {
            self.sets.push(set);
            self.shares.push(share);
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&[u32], Cost)> {
        self.sets.iter().zip(self.shares.iter().copied())
    }

    pub(crate) fn total(&self) -> Cost {
        self.shares.iter().sum()
    }
}

/// Builds a packing that holds exactly, whatever it is offered.
pub(super) struct Packer {
    room: Vec<Cost>,
    pub(super) packing: Packing,
}

impl Packer {
    pub(super) fn new(costs: &[Cost], denominator: Cost) -> Self {
        Self { room: costs.iter().map(|cost| cost * denominator).collect(), packing: Packing::default() }
    }

    /// Gives `set` as much of `wanted` as its elements have room for.
    pub(super) fn offer(&mut self, set: &[u32], wanted: Cost) {
        let share = set.iter().map(|&element| self.room[element as usize]).fold(wanted, Cost::min);
        let share = share.max(0);
        set.iter().for_each(|&element| self.room[element as usize] -= share);
        self.packing.push(set.iter().copied(), share);
    }

    /// Packs small sets first, until every set has a full element. Packs one set even with no budget.
    pub(super) fn fill(&mut self, oracle: &mut dyn Oracle, pool: &mut Pool, budget: &mut Budget) {
        loop {
            let full: Vec<bool> = self.room.iter().map(|&room| room == 0).collect();
            let found = oracle.missed(&full, budget);
            budget.spend(full.len() + 8 * found.size());
            let mut by_size: Vec<&[u32]> = found.iter().collect();
            by_size.sort_by_key(|set| set.len());
            by_size.into_iter().for_each(|set| self.offer(set, Cost::MAX));
            pool.extend(&found);
            if found.is_empty() || budget.is_spent() {
                return;
            }
        }
    }
}
