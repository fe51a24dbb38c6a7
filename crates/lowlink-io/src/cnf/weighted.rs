//! What WCNF adds to DIMACS: a weight, or `h` for hard, before each clause.

use lowlink::sat::{Formula, Preferences};

use crate::{Error, FormulaFile, soft_weight};

/// The weights of the clauses so far, and of the open one once it is read. `None` is hard.
#[derive(Default)]
pub(super) struct Weights {
    /// In the old form, a clause of this weight or more is hard.
    top: Option<u128>,
    /// Under the header `p cnf`, clauses have no weight, and each counts 1.
    pub(super) are_implied: bool,
    list: Vec<Option<u64>>,
    total: u64,
}

impl Weights {
    /// Whether the next word is a weight, once `clause_count` clauses are closed.
    #[inline]
    pub(super) fn is_next(&self, clause_count: usize) -> bool {
        !self.are_implied && self.list.len() == clause_count
    }

    /// Whether a clause has its weight and is not closed.
    pub(super) fn is_pending(&self, clause_count: usize) -> bool {
        self.list.len() > clause_count
    }

    pub(super) fn take_top(&mut self, word: &[u8]) -> Result<(), Error> {
        self.top = Some(soft_weight::parse(word)?);
        Ok(())
    }

    pub(super) fn take(&mut self, word: &[u8]) -> Result<(), Error> {
        let written = if word.eq_ignore_ascii_case(b"h") { None } else { Some(soft_weight::parse(word)?) };
        let soft = written.filter(|&weight| self.top.is_none_or(|top| weight < top));
        let soft = soft.map(|weight| soft_weight::within_limit(weight, self.total)).transpose()?;
        self.total += soft.unwrap_or(0);
        self.list.push(soft);
        Ok(())
    }

    /// Moves the soft clauses of `file` to its preferences.
    pub(super) fn separate(self, file: FormulaFile) -> FormulaFile {
        let (mut formula, mut preferences, mut empty) = (Formula::new(), Preferences::new(), Formula::new());
        formula.ensure_vars(file.formula.var_count());
        empty.add_empty_clause();
        let (mut clause_lines, mut preference_lines, mut hard_before) = (Vec::new(), Vec::new(), Vec::new());
        for (index, lits) in file.formula.clauses().enumerate() {
            let (weight, line) =
                (self.list.get(index).copied().unwrap_or(Some(1)), file.clause_lines.get(index));
            match (weight, lits.first().zip(lits.last())) {
                (None, Some((&a, &b))) => _ = formula.add_clause(a, b),
                (None, None) => _ = formula.add_empty_clause(),
                (Some(weight), Some((&a, &b))) => _ = preferences.add_clause(weight, a, b),
                (Some(weight), None) => _ = preferences.add_all(weight, &empty),
            }
            if weight.is_some() { &mut preference_lines } else { &mut clause_lines }.extend(line.copied());
            hard_before.extend(weight.map(|_| formula.clause_count() as u32));
        }
        FormulaFile {
            formula,
            preferences: Some(preferences),
            clause_lines,
            preference_lines,
            hard_before,
            ..file
        }
    }
}
