//! Clauses, in the order they were added.

use super::{Lit, Var};
use crate::graph::index::index_type;

index_type! {
    /// A clause of a [`Formula`], numbered from 0 in the order of adding.
    Clause
}

/// A conjunction of clauses of at most two literals: eight bytes a clause.
///
/// A clause may name a variable that the formula does not have yet, which adds it and all below it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[doc(alias = "TwoSat", alias = "2SAT", alias = "CNF", alias = "Krom")]
pub struct Formula {
    var_count: usize,
    /// A unit clause holds its literal twice. An empty one holds a placeholder, to keep its number.
    pairs: Vec<[Lit; 2]>,
    /// Ascending.
    empty_clauses: Vec<Clause>,
    pub(super) at_most_ones: AtMostOnes,
}

/// The at-most-one constraints of three or more distinct members. Each has a clause number, and a
/// tautology holds its place among the pairs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct AtMostOnes {
    /// Ascending, each with the end of its members.
    pub(super) ends: Vec<(Clause, usize)>,
    pub(super) members: Vec<Lit>,
}

impl AtMostOnes {
    #[inline]
    pub(super) fn get(&self, clause: Clause) -> Option<&[Lit]> {
        let position = self.ends.binary_search_by_key(&clause, |entry| entry.0).ok()?;
        let start = position.checked_sub(1).map_or(0, |before| self.ends[before].1);
        Some(&self.members[start..self.ends[position].1])
    }
}

impl Formula {
    /// The most clauses a formula can have: 2³¹ − 1.
    pub const MAX_CLAUSES: usize = i32::MAX as usize;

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
        self.pairs.len()
    }

    /// Adds variables until there are at least `count`. O(1).
    ///
    /// # Panics
    ///
    /// Past [`Var::MAX_COUNT`].
    #[inline]
    pub fn ensure_vars(&mut self, count: usize) {
        assert!(count <= Var::MAX_COUNT, "too many variables");
        self.var_count = self.var_count.max(count);
    }

    /// Adds a variable, and gives its positive literal. O(1).
    ///
    /// # Panics
    ///
    /// Past [`Var::MAX_COUNT`].
    pub fn new_lit(&mut self) -> Lit {
        self.ensure_vars(self.var_count + 1);
        Var::new(self.var_count as u32 - 1).into()
    }

    /// Adds `N` variables, and gives their positive literals. O(N).
    ///
    /// # Panics
    ///
    /// Past [`Var::MAX_COUNT`].
    pub fn new_lits<const N: usize>(&mut self) -> [Lit; N] {
        std::array::from_fn(|_| self.new_lit())
    }

    /// Adds the clause "`a` or `b`". The same literal twice makes a unit clause. Amortised O(1).
    ///
    /// # Panics
    ///
    /// Past [`Formula::MAX_CLAUSES`].
    #[inline]
    pub fn add_clause(&mut self, a: Lit, b: Lit) -> Clause {
        self.ensure_vars(a.max(b).var().index() + 1);
        self.push([a, b])
    }

    /// Adds the clause with no literals, which nothing satisfies. Amortised O(1).
    ///
    /// # Panics
    ///
    /// Past [`Formula::MAX_CLAUSES`].
    pub fn add_empty_clause(&mut self) -> Clause {
        let clause = self.push([Var::new(0).into(); 2]);
        self.empty_clauses.push(clause);
        clause
    }

    /// The distinct literals of a clause: two, one or none. For an [at-most-one](Self::is_at_most_one),
    /// its members. O(log of the number of empty clauses and at-most-ones).
    ///
    /// # Panics
    ///
    /// If the formula has no such clause.
    #[inline]
    pub fn lits(&self, clause: Clause) -> &[Lit] {
        let pair = &self.pairs[clause.index()];
        if self.empty_clauses.binary_search(&clause).is_ok() {
            return &[];
        }
        if let Some(members) = self.at_most_ones.get(clause) {
            return members;
        }
        &pair[..if pair[0] == pair[1] { 1 } else { 2 }]
    }

    /// The [literals](Self::lits) of every clause, in order.
    ///
    /// An [at-most-one](Self::is_at_most_one) shows here as its members, which are no disjunction.
    /// [`constraints`](Self::constraints) tells the two apart, and [`to_cnf`](Self::to_cnf) has clauses alone.
    pub fn clauses(&self) -> impl DoubleEndedIterator<Item = &[Lit]> + ExactSizeIterator + Clone {
        (0..self.pairs.len() as u32).map(|number| self.lits(Clause::new(number)))
    }

    /// Meaningful only where [`first_empty_clause`](Self::first_empty_clause) is `None`. An
    /// at-most-one shows as a tautology.
    pub(crate) fn pairs(&self) -> &[[Lit; 2]] {
        &self.pairs
    }

    pub(crate) fn first_empty_clause(&self) -> Option<Clause> {
        self.empty_clauses.first().copied()
    }

    #[inline]
    fn push(&mut self, pair: [Lit; 2]) -> Clause {
        assert!(self.pairs.len() < Self::MAX_CLAUSES, "too many clauses");
        crate::memory::reserve(&mut self.pairs, 1);
        self.pairs.push(pair);
        Clause::new(self.pairs.len() as u32 - 1)
    }
}

/// Takes the clauses without a copy. O(clauses). Panics past [`Formula::MAX_CLAUSES`].
impl From<Vec<[Lit; 2]>> for Formula {
    fn from(pairs: Vec<[Lit; 2]>) -> Self {
        assert!(pairs.len() <= Self::MAX_CLAUSES, "too many clauses");
        let highest = pairs.as_flattened().iter().map(|lit| lit.var().get()).max();
        let mut formula = Self { pairs, ..Self::default() };
        formula.ensure_vars(highest.map_or(0, |number| number as usize + 1));
        formula
    }
}

impl FromIterator<[Lit; 2]> for Formula {
    fn from_iter<I: IntoIterator<Item = [Lit; 2]>>(clauses: I) -> Self {
        Vec::from_iter(clauses).into()
    }
}

impl Extend<[Lit; 2]> for Formula {
    fn extend<I: IntoIterator<Item = [Lit; 2]>>(&mut self, clauses: I) {
        let clauses = clauses.into_iter();
        crate::memory::reserve(&mut self.pairs, clauses.size_hint().0);
        for [a, b] in clauses {
            self.add_clause(a, b);
        }
    }
}
