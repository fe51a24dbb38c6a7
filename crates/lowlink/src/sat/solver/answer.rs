//! What a [`Solver`] answers.

use std::fmt;
use std::ops::Index;

use super::Solver;
use crate::sat::{Lit, Model};

/// The model that a [`Solver`] holds, read in place. `view[lit]` is the value of a literal.
#[derive(Clone, Copy)]
pub struct ModelView<'a> {
    solver: &'a Solver,
}

impl<'a> ModelView<'a> {
    pub(super) fn new(solver: &'a Solver) -> Self {
        Self { solver }
    }

    /// The number of variables. O(1).
    pub fn var_count(&self) -> usize {
        self.solver.formula.var_count()
    }

    /// Whether a literal or variable is true. O(1).
    ///
    /// # Panics
    ///
    /// If the solver has no such variable.
    pub fn value(&self, lit: impl Into<Lit>) -> bool {
        let lit = lit.into();
        assert!(lit.var().index() < self.var_count(), "the model has no variable {}", lit.var());
        self.solver.value(lit)
    }

    /// A copy that outlives the next change to the solver. O(variables).
    pub fn to_model(&self) -> Model {
        let mut model = Model::all_false(self.var_count());
        for var in self.solver.vars.outer_vars() {
            model.make_true(var.lit(self.value(var)));
        }
        model
    }
}

impl<L: Into<Lit>> Index<L> for ModelView<'_> {
    type Output = bool;

    fn index(&self, lit: L) -> &bool {
        if self.value(lit) { &true } else { &false }
    }
}

impl fmt::Debug for ModelView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ModelView").field(&self.to_model()).finish()
    }
}

/// The formula has no model in which the assumptions are true.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the formula is unsatisfiable{}", match &self.lits[..] {
    [] => String::new(),
    [a] => format!(" when assuming {a}"),
    [a, .., b] => format!(" when assuming {a} and {b}"),
})]
#[doc(alias = "unsat_core")]
pub struct FailedAssumptions {
    lits: Vec<Lit>,
}

impl FailedAssumptions {
    pub(super) fn new(lits: Vec<Lit>) -> Self {
        Self { lits }
    }

    /// Assumptions that cannot hold together, as given and in their order. Each is needed, so there are
    /// at most two, and none exactly when the formula itself has no model. O(1).
    pub fn lits(&self) -> &[Lit] {
        &self.lits
    }
}
