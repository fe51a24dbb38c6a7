//! Why a formula has no model.

use super::encoding::Encoding;
use super::implications::Implications;
use super::{Clause, Formula, Lit, Step};

/// Evidence that a formula has no model: two chains of implications, from a literal to its negation and
/// back. The only other reason is an empty clause, and then both chains are empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refutation {
    chains: [Vec<Step>; 2],
    empty_clause: Option<Clause>,
}

impl Refutation {
    /// The literal that can be neither true nor false; `None` if the reason is an empty clause. O(1).
    pub fn lit(&self) -> Option<Lit> {
        self.chains[0].first().map(Step::source)
    }

    /// The chain from [`lit`](Self::lit) to its negation, and the chain back. O(1).
    pub fn chains(&self) -> [&[Step]; 2] {
        [&self.chains[0], &self.chains[1]]
    }

    /// The clause without literals, if that is the reason. O(1).
    pub fn empty_clause(&self) -> Option<Clause> {
        self.empty_clause
    }

    /// The clauses it rests on, ascending.
    pub(super) fn clauses(&self) -> Vec<Clause> {
        let mut clauses: Vec<_> = self.chains.iter().flatten().map(Step::clause).collect();
        clauses.extend(self.empty_clause);
        clauses.sort_unstable();
        clauses.dedup();
        clauses
    }

    pub(super) fn map_steps(mut self, rename: impl Fn(Step) -> Step) -> Self {
        self.chains.iter_mut().flatten().for_each(|step| *step = rename(*step));
        self
    }
}

impl Formula {
    /// Shows why the formula has no model, or gives `None` if it has one. O(size).
    ///
    /// ```
    /// use lowlink::sat::Formula;
    ///
    /// let mut formula = Formula::new();
    /// let [a, b] = formula.new_lits();
    /// formula.add_equivalent(a, b);
    /// formula.add_xor(a, b);
    /// let refutation = formula.refutation().unwrap();
    /// for step in refutation.chains().concat() {
    ///     println!("{} implies {} by clause {}", step.source(), step.target(), step.clause());
    /// }
    /// ```
    #[doc(alias = "proof", alias = "explain")]
    pub fn refutation(&self) -> Option<Refutation> {
        let encoding = Encoding::new(self);
        let Some(var) = encoding.cnf().solve().err()?.var() else {
            return Some(Refutation { chains: Default::default(), empty_clause: self.first_empty_clause() });
        };
        let implications = Implications::new(&encoding);

        // Starting at the fork leaves out the steps that only lead up to the conflict.
        let conflict = implications.conflict(implications.visible_on_conflict(var.into()), None);
        let lit = conflict.fork(|lit| implications.is_visible(lit));
        let there = conflict.chain_from(lit);

        // Going back by the same clauses where possible keeps the core small.
        let mut used = vec![false; encoding.cnf().clause_count()];
        there.iter().for_each(|step| used[step.clause().index()] = true);
        let back = implications.conflict(!lit, Some(&used)).chain_from(!lit);

        let chains = [there, back].map(|chain| implications.outer_chain(&chain));
        Some(Refutation { chains, empty_clause: None })
    }
}
