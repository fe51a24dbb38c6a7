//! The fewest clauses to drop, so that the rest has a model.

use std::collections::HashMap;
use std::hash::Hash;

use super::minimize::{HARD, is_broken, minimize};
use super::{Clause, Formula, Model, SearchOptions, Unsatisfiable};
use crate::memory;

/// The smallest repair that was found, and how good it is known to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Repair {
    clauses: Vec<Clause>,
    model: Model,
    count: usize,
    bound: usize,
}

impl Repair {
    /// The clauses to drop, ascending; none if the formula has a model. O(1).
    pub fn clauses(&self) -> &[Clause] {
        &self.clauses
    }

    /// A model of the other clauses. O(1).
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// How many clauses are dropped or, [by key](Formula::repair_by_key), how many groups. O(1).
    pub fn count(&self) -> usize {
        self.count
    }

    /// No repair drops fewer. O(1).
    pub fn bound(&self) -> usize {
        self.bound
    }

    /// Whether the count meets the bound. If not, the budget ran out first. O(1).
    pub fn is_exact(&self) -> bool {
        self.count == self.bound
    }
}

impl Formula {
    /// Finds the fewest clauses to drop so that the rest has a model. This is NP-hard, so the search has a
    /// budget of steps: see [`Repair::is_exact`]. O(size) where nothing needs to be dropped.
    ///
    /// ```
    /// use lowlink::sat::Formula;
    ///
    /// let mut formula = Formula::new();
    /// let [a, b, c] = formula.new_lits();
    /// let culprit = formula.add_unit(a);
    /// formula.extend([[!a, b], [!a, !b], [!a, c], [!a, !c]]);
    /// let repair = formula.repair();
    /// assert!(repair.clauses() == [culprit] && repair.is_exact());
    /// ```
    pub fn repair(&self) -> Repair {
        self.repair_with(&SearchOptions::default())
    }

    /// [`repair`](Self::repair), with options.
    pub fn repair_with(&self, options: &SearchOptions) -> Repair {
        let owners = memory::collect(0..self.clause_count() as u32);
        self.repair_owned(&owners, owners.len(), options)
    }

    /// A [repair](Self::repair) that drops the fewest whole groups. Clauses with the same `key` form a
    /// group, such as those that came from one line of a file. A clause whose key is `None` must stay.
    ///
    /// # Errors
    ///
    /// [`Unsatisfiable`] if the clauses that must stay have no model.
    pub fn repair_by_key<K: Eq + Hash>(
        &self,
        mut key: impl FnMut(Clause) -> Option<K>,
        options: &SearchOptions,
    ) -> Result<Repair, Unsatisfiable> {
        let (mut numbers, mut kept) = (HashMap::new(), Self::new());
        let owners = memory::collect(self.clause_numbers().map(|clause| {
            let Some(key) = key(clause) else {
                kept.add_copy(self, clause);
                return HARD;
            };
            let next = numbers.len() as u32;
            *numbers.entry(key).or_insert(next)
        }));
        kept.solve()?;
        Ok(self.repair_owned(&owners, numbers.len(), options))
    }

    fn repair_owned(&self, owners: &[u32], owner_count: usize, options: &SearchOptions) -> Repair {
        let (model, bound) = minimize(self, owners, &vec![1; owner_count], options.effort);
        let mut is_dropped = vec![false; owner_count];
        for clause in self.clause_numbers().filter(|&clause| is_broken(self, clause, &model)) {
            is_dropped[owners[clause.index()] as usize] = true;
        }
        let goes = |clause: &Clause| is_dropped.get(owners[clause.index()] as usize) == Some(&true);
        let count = is_dropped.iter().filter(|&&is_dropped| is_dropped).count();
        Repair { clauses: self.clause_numbers().filter(goes).collect(), model, count, bound: bound as usize }
    }
}
