//! At-most-one constraints. A formula keeps them as they were given, and helper variables exist only
//! inside a call, so no helper takes a variable's number or shows in an answer.

use std::collections::HashSet;

use super::{Clause, Formula, Lit};

/// Up to here, a clause for each pair takes no more clauses than a ladder.
pub(super) const MOST_FOR_PAIRS: usize = 5;

impl Formula {
    /// Requires that no two of `lits` are true. O(k) time and space for k literals.
    ///
    /// A repeated literal counts once. Of a literal and its negation one is always true, so they make
    /// all the others false.
    ///
    /// The constraint takes one clause number and adds no variable. With three or more members,
    /// [`is_at_most_one`](Self::is_at_most_one) holds for it and [`lits`](Self::lits) gives the members;
    /// with two it is an ordinary clause. With fewer it requires nothing, and the result is `None`.
    ///
    /// ```
    /// use lowlink::sat::Formula;
    ///
    /// let mut formula = Formula::new();
    /// let sizes: [_; 9] = formula.new_lits();
    /// formula.add_at_most_one(sizes);
    /// assert_eq!(formula.var_count(), 9);
    /// assert_eq!(formula.models().count(), 10);
    /// ```
    ///
    /// # Panics
    ///
    /// Past [`Formula::MAX_CLAUSES`].
    pub fn add_at_most_one(&mut self, lits: impl IntoIterator<Item = Lit>) -> Option<Clause> {
        let mut seen = HashSet::new();
        let members: Vec<Lit> = lits.into_iter().filter(|&lit| seen.insert(lit)).collect();
        self.ensure_vars(members.iter().max()?.var().index() + 1);
        match members[..] {
            [] | [_] => None,
            [a, b] => Some(self.add_clause(!a, !b)),
            [first, ..] => {
                let clause = self.add_clause(first, !first);
                self.at_most_ones.members.extend(members);
                self.at_most_ones.ends.push((clause, self.at_most_ones.members.len()));
                Some(clause)
            }
        }
    }

    /// Whether `clause` is an [at-most-one constraint](Self::add_at_most_one) on its
    /// [literals](Self::lits), and not their disjunction. O(log of the number of such constraints).
    pub fn is_at_most_one(&self, clause: Clause) -> bool {
        self.at_most_ones.get(clause).is_some()
    }

    /// The same formula in ordinary clauses alone, for other tools. O(size).
    ///
    /// A large at-most-one constraint becomes about three clauses and one new variable a member. The new
    /// variables follow this formula's own, on which the two formulas have the same models.
    ///
    /// # Panics
    ///
    /// If the result would pass [`Var::MAX_COUNT`](super::Var::MAX_COUNT) or [`Formula::MAX_CLAUSES`].
    pub fn to_cnf(&self) -> Self {
        let mut cnf = Self::new();
        cnf.ensure_vars(self.var_count());
        self.clause_numbers().for_each(|clause| cnf.add_encoded(self, clause, |_, lit| lit));
        cnf
    }

    pub(super) fn has_at_most_ones(&self) -> bool {
        !self.at_most_ones.ends.is_empty()
    }

    /// At least the number of variables that the clauses name.
    pub(super) fn lit_count(&self) -> usize {
        2 * self.clause_count() + self.at_most_ones.members.len()
    }

    pub(super) fn clause_numbers(&self) -> impl Iterator<Item = Clause> + use<> {
        (0..self.clause_count() as u32).map(Clause::new)
    }

    /// The same formula with a clause for each pair of members: quadratic, but free of helpers.
    pub(super) fn pairwise(&self) -> Self {
        let pairs = |lits: &[Lit]| (lits.len() as u64).pow(2) / 2 - lits.len() as u64 / 2;
        assert!(self.clauses().map(pairs).sum::<u64>() <= Self::MAX_CLAUSES as u64, "too many clauses");
        let mut cnf = Self::new();
        cnf.ensure_vars(self.var_count());
        for clause in self.clause_numbers() {
            match self.at_most_ones.get(clause) {
                Some(members) => cnf.add_pairs(members),
                None => cnf.add_encoded(self, clause, |_, lit| lit),
            }
        }
        cnf
    }

    /// Adds a clause of `source`, renamed, as ordinary clauses. Helpers are new variables of `self`.
    #[inline]
    pub(super) fn add_encoded(
        &mut self,
        source: &Self,
        clause: Clause,
        mut rename: impl FnMut(&mut Self, Lit) -> Lit,
    ) {
        match *source.lits(clause) {
            [] => {
                self.add_empty_clause();
            }
            [a, .., _] | [a] if !source.is_at_most_one(clause) => {
                let b = source.pairs()[clause.index()][1];
                let (a, b) = (rename(self, a), rename(self, b));
                self.add_clause(a, b);
            }
            ref members => {
                let members: Vec<Lit> = members.iter().map(|&lit| rename(self, lit)).collect();
                if members.len() <= MOST_FOR_PAIRS {
                    self.add_pairs(&members);
                } else {
                    self.add_ladder(&members);
                }
            }
        }
    }

    fn add_pairs(&mut self, members: &[Lit]) {
        for (position, &a) in members.iter().enumerate() {
            self.extend(members[position + 1..].iter().map(|&b| [!a, !b]));
        }
    }

    /// The sequential encoding: each helper says "one of the members so far is true".
    fn add_ladder(&mut self, members: &[Lit]) {
        let [first, middle @ .., last] = members else { return };
        let mut any_before = *first;
        for &member in middle {
            let any_so_far = self.new_lit();
            self.extend([[!any_before, !member], [!any_before, any_so_far], [!member, any_so_far]]);
            any_before = any_so_far;
        }
        self.add_clause(!any_before, !*last);
    }
}
