//! The user's variables to the repairer's, which are dense and include helpers.

use std::collections::HashMap;

use crate::memory;
use crate::sat::{Formula, Lit, Var};

/// The table has at most this many entries for each literal in the clauses.
const SPARSE: usize = 4;

#[derive(Clone, Debug, Default)]
pub(super) struct VarMap {
    /// For each low variable, the inner number plus one, or zero.
    table: Vec<u32>,
    /// The variables that were beyond the table when they came.
    others: HashMap<Var, Var>,
}

impl VarMap {
    /// Grows the table as far as the formula's size warrants.
    pub(super) fn make_room(&mut self, formula: &Formula) {
        memory::resize(&mut self.table, formula.var_count().min(SPARSE * formula.lit_count()), 0);
    }

    #[inline]
    pub(super) fn get(&self, outer: Lit) -> Option<Lit> {
        let var = match self.table.get(outer.var().index()) {
            Some(&entry) if entry != 0 => Var::new(entry - 1),
            _ => *self.others.get(&outer.var())?,
        };
        Some(var.lit(outer.is_positive()))
    }

    /// The inner literal, for which a variable is added to `inner` if there is none yet.
    #[inline]
    pub(super) fn intern(&mut self, outer: Lit, inner: &mut Formula) -> Lit {
        self.get(outer).unwrap_or_else(|| {
            let var = inner.new_lit().var();
            match self.table.get_mut(outer.var().index()) {
                Some(entry) => *entry = var.get() + 1,
                None => _ = self.others.insert(outer.var(), var),
            }
            var.lit(outer.is_positive())
        })
    }

    /// The variables that have an inner one, in no particular order.
    pub(super) fn outer_vars(&self) -> impl Iterator<Item = Var> {
        let low = (self.table.iter().zip(0..)).filter(|&(&entry, _)| entry != 0);
        low.map(|(_, number)| Var::new(number)).chain(self.others.keys().copied())
    }
}
