//! What a formula's clauses say, by kind.

use super::{Formula, Lit};

/// What a [`Formula`] requires under one clause number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Constraint<'a> {
    /// At least one of these distinct literals is true. There are two, one or none.
    Clause(&'a [Lit]),
    /// At most one of these distinct literals is true. There are three or more.
    AtMostOne(&'a [Lit]),
}

impl Formula {
    /// Every constraint with its kind, in the order of the clause numbers. Each costs as [`lits`](Self::lits).
    ///
    /// ```
    /// use lowlink::sat::{Constraint, Formula};
    ///
    /// let mut formula = Formula::new();
    /// let [a, b, c] = formula.new_lits();
    /// formula.add_clause(a, b);
    /// formula.add_at_most_one([a, b, c]);
    /// assert!(formula.constraints().eq([Constraint::Clause(&[a, b]), Constraint::AtMostOne(&[a, b, c])]));
    /// ```
    pub fn constraints(&self) -> impl DoubleEndedIterator<Item = Constraint<'_>> + ExactSizeIterator + Clone {
        self.clauses()
            .map(|lits| if lits.len() > 2 { Constraint::AtMostOne(lits) } else { Constraint::Clause(lits) })
    }
}
