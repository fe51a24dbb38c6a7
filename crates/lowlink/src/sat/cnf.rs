//! Clauses of any length.

use super::{Clause, Formula, Lit, Var};
use crate::memory;

/// A conjunction of clauses of any length, to be [simplified](Self::simplify).
///
/// A clause may name a variable that the formula does not have yet, which adds it and all below it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cnf {
    var_count: usize,
    lits: Vec<Lit>,
    /// Where in `lits` each clause ends.
    ends: Vec<usize>,
}

impl Cnf {
    /// A formula with no variables and no clauses. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of variables. O(1).
    pub fn var_count(&self) -> usize {
        self.var_count
    }

    /// The number of clauses. O(1).
    pub fn clause_count(&self) -> usize {
        self.ends.len()
    }

    /// Adds variables until there are at least `count`. O(1).
    ///
    /// # Panics
    ///
    /// Past [`Var::MAX_COUNT`].
    pub fn ensure_vars(&mut self, count: usize) {
        assert!(count <= Var::MAX_COUNT, "too many variables");
        self.var_count = self.var_count.max(count);
    }

    /// Requires one of `lits` to be true. Amortised O(their number).
    ///
    /// # Panics
    ///
    /// Past [`Formula::MAX_CLAUSES`].
    #[inline]
    pub fn add_clause(&mut self, lits: &[Lit]) -> Clause {
        assert!(self.ends.len() < Formula::MAX_CLAUSES, "too many clauses");
        memory::reserve(&mut self.lits, lits.len());
        memory::reserve(&mut self.ends, 1);
        self.var_count = lits.iter().fold(self.var_count, |count, lit| count.max(lit.var().index() + 1));
        self.lits.extend_from_slice(lits);
        self.ends.push(self.lits.len());
        Clause::new(self.ends.len() as u32 - 1)
    }

    /// The literals of a clause, as they were given. O(1).
    ///
    /// # Panics
    ///
    /// If the formula has no such clause.
    #[inline]
    pub fn lits(&self, clause: Clause) -> &[Lit] {
        let start = clause.index().checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.lits[start..self.ends[clause.index()]]
    }

    /// The literals of every clause, in order. O(1) each.
    pub fn clauses(&self) -> impl DoubleEndedIterator<Item = &[Lit]> + ExactSizeIterator + Clone {
        (0..self.ends.len() as u32).map(|number| self.lits(Clause::new(number)))
    }

    pub(super) fn with_vars(count: usize) -> Self {
        Self { var_count: count, ..Self::default() }
    }

    /// One clause after another.
    pub(super) fn all_lits(&self) -> &[Lit] {
        &self.lits
    }

    pub(super) fn size(&self) -> usize {
        self.var_count + self.lits.len()
    }

    /// The same clauses on `var_count` other variables.
    pub(super) fn renamed(&self, var_count: usize, rename: impl Fn(Var) -> Var) -> Self {
        let lits = memory::collect(self.lits.iter().map(|lit| rename(lit.var()).lit(lit.is_positive())));
        Self { var_count, lits, ends: memory::collect(self.ends.iter().copied()) }
    }
}

impl<C: AsRef<[Lit]>> FromIterator<C> for Cnf {
    fn from_iter<I: IntoIterator<Item = C>>(clauses: I) -> Self {
        let mut cnf = Self::new();
        cnf.extend(clauses);
        cnf
    }
}

impl<C: AsRef<[Lit]>> Extend<C> for Cnf {
    fn extend<I: IntoIterator<Item = C>>(&mut self, clauses: I) {
        for clause in clauses {
            self.add_clause(clause.as_ref());
        }
    }
}

/// Sorts a clause and drops its repeats. False if it is a tautology.
#[inline]
pub(super) fn normalize(lits: &mut Vec<Lit>) -> bool {
    lits.sort_unstable();
    lits.dedup();
    !lits.windows(2).any(|pair| pair[0] == !pair[1])
}
