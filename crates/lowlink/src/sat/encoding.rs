//! A formula as the algorithms want it: ordinary clauses over densely numbered variables.

use std::borrow::Cow;

use super::{Clause, Formula, Lit, Model, Var};
use crate::sort::sort_by_key;

/// Whether so few variables are named that they are renumbered, and memory follows the clauses.
pub(super) fn is_sparse(formula: &Formula) -> bool {
    are_sparse(formula.var_count(), formula.lit_count())
}

fn are_sparse(var_count: usize, lit_count: usize) -> bool {
    var_count / 4 > lit_count
}

/// The user's formula is *outer* and the encoded one *inner*. Inner variables are first the visible
/// ones, in the order of their outer numbers, and then the helpers of at-most-one constraints.
#[derive(Clone, Debug)]
pub(super) struct Encoding<'a> {
    cnf: Cow<'a, Formula>,
    /// The outer clause of each inner one, if they differ.
    origins: Option<Vec<Clause>>,
    vars: VisibleVars,
}

/// Which outer variables have an inner one.
#[derive(Clone, Debug)]
pub(super) struct VisibleVars {
    outer_count: usize,
    /// Ascending. `None` if it is all of them.
    named: Option<Vec<Var>>,
    /// Where in `named` each stretch of `stride` numbers starts, which shortens the search.
    starts: Vec<u32>,
    stride: u32,
}

impl VisibleVars {
    pub(super) fn new(formula: &Formula) -> Self {
        Self::among(formula.var_count(), formula.lit_count(), formula.clauses().flatten().copied())
    }

    /// For a formula that names `lits`, of which there are at most `lit_count`.
    pub(super) fn among(outer_count: usize, lit_count: usize, lits: impl Iterator<Item = Lit>) -> Self {
        let named = are_sparse(outer_count, lit_count).then(|| {
            let mut vars: Vec<Var> = lits.map(Lit::var).collect();
            sort_by_key(&mut vars, |var| var.get());
            vars.dedup();
            vars
        });
        let vars = named.as_deref().unwrap_or_default();
        let (mut starts, stride) = (Vec::new(), (outer_count / vars.len().max(1)) as u32 + 1);
        for (var, position) in vars.iter().zip(0..) {
            starts.resize((var.get() / stride) as usize + 1, position);
        }
        starts.extend(named.as_ref().map(|named| named.len() as u32));
        Self { outer_count, named, starts, stride }
    }

    pub(super) fn count(&self) -> usize {
        self.named.as_ref().map_or(self.outer_count, Vec::len)
    }

    pub(super) fn outer_count(&self) -> usize {
        self.outer_count
    }

    /// `None` only for a variable that no clause names.
    #[inline]
    pub(super) fn inner(&self, outer: Var) -> Option<Var> {
        match &self.named {
            Some(named) => {
                let &[start, end] = self.starts.get((outer.get() / self.stride) as usize..)?.first_chunk()?;
                let position = named[start as usize..end as usize].binary_search(&outer).ok()?;
                Some(Var::new(start + position as u32))
            }
            None => (outer.index() < self.outer_count).then_some(outer),
        }
    }

    /// `None` for a helper.
    #[inline]
    pub(super) fn outer(&self, inner: Lit) -> Option<Lit> {
        match &self.named {
            Some(named) => named.get(inner.var().index()).map(|var| var.lit(inner.is_positive())),
            None => (inner.var().index() < self.outer_count).then_some(inner),
        }
    }

    /// The outer model in which these inner literals are true and every other variable is false.
    pub(super) fn outer_model(&self, inner: impl Iterator<Item = Lit>) -> Model {
        let mut model = Model::all_false(self.outer_count);
        inner.filter_map(|lit| self.outer(lit)).for_each(|lit| model.make_true(lit));
        model
    }
}

impl<'a> Encoding<'a> {
    pub(super) fn new(formula: &'a Formula) -> Self {
        let vars = VisibleVars::new(formula);
        if vars.named.is_none() && !formula.has_at_most_ones() {
            return Self { cnf: Cow::Borrowed(formula), origins: None, vars };
        }
        let mut cnf = Formula::new();
        cnf.ensure_vars(vars.count());
        let mut origins = Vec::new();
        for clause in formula.clause_numbers() {
            cnf.add_encoded(formula, clause, |_, lit| {
                vars.inner(lit.var()).expect("a clause names it").lit(lit.is_positive())
            });
            origins.resize(cnf.clause_count(), clause);
        }
        Self { cnf: Cow::Owned(cnf), origins: Some(origins), vars }
    }

    pub(super) fn cnf(&self) -> &Formula {
        &self.cnf
    }

    pub(super) fn vars(&self) -> &VisibleVars {
        &self.vars
    }

    pub(super) fn into_vars(self) -> VisibleVars {
        self.vars
    }

    pub(super) fn outer_clause(&self, inner: Clause) -> Clause {
        self.origins.as_ref().map_or(inner, |origins| origins[inner.index()])
    }
}
