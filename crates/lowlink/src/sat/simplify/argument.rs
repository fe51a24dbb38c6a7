//! Reasoning that a person can follow, over clauses of any length.

use crate::sat::{Clause, Lit};

/// A run of deductions. If it supposes something, it ends in a conflict, which shows that the supposed
/// literals are not all true. If not, what it deduces holds in every model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Argument {
    pub(super) supposed: Vec<Lit>,
    pub(super) deductions: Vec<Deduction>,
}

impl Argument {
    /// The literals that are taken as true within this argument. O(1).
    pub fn supposed(&self) -> &[Lit] {
        &self.supposed
    }

    /// Each premise is supposed or deduced here, or is known from an earlier argument: one that supposes
    /// nothing and deduces it, or one that supposes its negation alone. O(1).
    pub fn deductions(&self) -> &[Deduction] {
        &self.deductions
    }

    pub(super) fn rename(&mut self, rename: impl Fn(Lit) -> Lit) {
        let deduced =
            self.deductions.iter_mut().flat_map(|step| step.premises.iter_mut().chain(&mut step.conclusion));
        self.supposed.iter_mut().chain(deduced).for_each(|lit| *lit = rename(*lit));
    }
}

/// One step: if all the [premises](Self::premises) are true, so is the [conclusion](Self::conclusion).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Deduction {
    pub(super) premises: Vec<Lit>,
    pub(super) conclusion: Option<Lit>,
    pub(super) basis: Basis,
}

impl Deduction {
    /// The negations of the clause's other literals, ascending. O(1).
    pub fn premises(&self) -> &[Lit] {
        &self.premises
    }

    /// `None` for a conflict: the premises cannot all be true. O(1).
    pub fn conclusion(&self) -> Option<Lit> {
        self.conclusion
    }

    /// What says so. O(1).
    pub fn basis(&self) -> Basis {
        self.basis
    }
}

/// What a [`Deduction`] rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub enum Basis {
    /// A clause of the formula.
    Clause(Clause),
    /// An assumption: the conclusion, or in a conflict the negation of the premise.
    Assumption,
    /// The earlier argument at this position, which shows that what it supposes is not all true.
    Argument(usize),
}
