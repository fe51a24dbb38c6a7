//! Solving a formula by way of its encoding, with the answer in the user's variables.

use super::encoding::Encoding;
use super::implications::Implications;
use super::{Algorithm, Formula, Lit, Model, Unsatisfiable, Var};

impl Formula {
    /// [`solve_with`](Self::solve_with) for a formula that is sparse or has at-most-one constraints.
    pub(super) fn solve_encoded(&self, algorithm: Algorithm) -> Result<Model, Unsatisfiable> {
        let encoding = Encoding::new(self);
        Ok(encoding.vars().outer_model(encoding.solve(algorithm)?.lits()))
    }
}

impl Encoding<'_> {
    /// An inner model, or an error that names an outer variable.
    pub(super) fn solve(&self, algorithm: Algorithm) -> Result<Model, Unsatisfiable> {
        self.cnf().solve_with(algorithm).map_err(|error| {
            let outer = |var: Var| {
                let visible = self.vars().outer(var.into());
                visible.or_else(|| self.vars().outer(Implications::new(self).visible_on_conflict(var.into())))
            };
            Unsatisfiable { var: error.var().and_then(outer).map(Lit::var) }
        })
    }
}
