//! Soft constraints, with their weights.

use super::{Clause, Formula, Lit};

/// Constraints that a model may break, each at the cost of its weight: the soft clauses of MaxSAT.
/// They are numbered from 0 in the order of adding. See [`Formula::cheapest_model`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Preferences {
    formula: Formula,
    /// Where the clauses of each preference end.
    ends: Vec<u32>,
    weights: Vec<u64>,
    total_weight: u64,
}

impl Preferences {
    /// The most that all weights can add up to: 2⁶⁴ − 2.
    pub const MAX_TOTAL_WEIGHT: u64 = u64::MAX - 1;

    /// No preferences. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// Prefers "`a` or `b`", and gives the preference's number. Amortised O(1).
    ///
    /// # Panics
    ///
    /// Past [`Self::MAX_TOTAL_WEIGHT`] or [`Formula::MAX_CLAUSES`].
    pub fn add_clause(&mut self, weight: u64, a: Lit, b: Lit) -> usize {
        self.push(weight, |formula| _ = formula.add_clause(a, b))
    }

    /// Prefers `lit` to be true. Costs and panics as [`add_clause`](Self::add_clause).
    pub fn add_unit(&mut self, weight: u64, lit: Lit) -> usize {
        self.add_clause(weight, lit, lit)
    }

    /// Prefers all of `rule` to hold. The weight is paid once, however many of its clauses are broken.
    /// O(its size), and it panics as [`add_clause`](Self::add_clause).
    pub fn add_all(&mut self, weight: u64, rule: &Formula) -> usize {
        self.push(weight, |formula| formula.append(rule))
    }

    /// The number of preferences. O(1).
    pub fn len(&self) -> usize {
        self.weights.len()
    }

    /// Whether there is none. O(1).
    pub fn is_empty(&self) -> bool {
        self.weights.is_empty()
    }

    /// The weight of each preference. O(1).
    pub fn weights(&self) -> &[u64] {
        &self.weights
    }

    /// The sum of the weights. O(1).
    pub fn total_weight(&self) -> u64 {
        self.total_weight
    }

    /// The clauses of all preferences, in order. O(1).
    pub fn formula(&self) -> &Formula {
        &self.formula
    }

    /// The clauses of [`formula`](Self::formula) that make up one preference. O(1) each.
    ///
    /// # Panics
    ///
    /// If there is no such preference.
    pub fn clauses(&self, preference: usize) -> impl ExactSizeIterator<Item = Clause> + Clone + use<> {
        (preference.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[preference])
            .map(Clause::new)
    }

    fn push(&mut self, weight: u64, add: impl FnOnce(&mut Formula)) -> usize {
        assert!(weight <= Self::MAX_TOTAL_WEIGHT - self.total_weight, "the weights add up to too much");
        assert!(self.len() < Formula::MAX_CLAUSES, "too many preferences");
        add(&mut self.formula);
        crate::memory::reserve(&mut self.weights, 1);
        self.ends.push(self.formula.clause_count() as u32);
        self.weights.push(weight);
        self.total_weight += weight;
        self.len() - 1
    }
}

impl Formula {
    pub(super) fn append(&mut self, other: &Self) {
        self.ensure_vars(other.var_count());
        other.clause_numbers().for_each(|clause| self.add_copy(other, clause));
    }

    pub(super) fn add_copy(&mut self, source: &Self, clause: Clause) {
        match *source.lits(clause) {
            [] => _ = self.add_empty_clause(),
            [a] => _ = self.add_clause(a, a),
            [a, b] => _ = self.add_clause(a, b),
            ref members => _ = self.add_at_most_one(members.iter().copied()),
        }
    }
}
