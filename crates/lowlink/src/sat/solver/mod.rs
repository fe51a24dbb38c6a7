//! Solving again and again, as clauses arrive and assumptions change.

mod answer;
mod repair;
mod var_map;

pub use answer::{FailedAssumptions, ModelView};

use self::repair::Repairer;
use self::var_map::VarMap;
use super::{Clause, Formula, Lit};

/// A formula that keeps a model between solves, and repairs it instead of starting again.
///
/// A solve costs the clauses added since the last one, plus the clauses of each variable that it has to
/// flip. It does not depend on the size of the formula, except that it is O(size) at worst. What a failed
/// literal teaches is kept, so no later solve follows it again.
///
/// ```
/// use lowlink::sat::Solver;
///
/// let mut solver = Solver::new();
/// let [a, b, c] = solver.new_lits();
/// solver.add_implies(a, b);
/// assert!(solver.solve_assuming(&[a, !c])?[b]);
///
/// solver.add_implies(b, c);
/// assert_eq!(solver.solve_assuming(&[a, b, !c]).unwrap_err().lits(), [b, !c]);
/// assert_eq!(solver.formula().models().count(), 4);
/// # Ok::<(), lowlink::sat::FailedAssumptions>(())
/// ```
#[derive(Clone, Debug, Default)]
#[doc(alias = "incremental")]
pub struct Solver {
    formula: Formula,
    /// How many clauses of `formula` the repairer has.
    handed_over: usize,
    vars: VarMap,
    repairer: Repairer,
}

impl Solver {
    /// A solver with no variables and no clauses. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// Everything added so far: ask it for a core, the backbone or all models. O(1).
    pub fn formula(&self) -> &Formula {
        &self.formula
    }

    /// See [`Formula::ensure_vars`].
    pub fn ensure_vars(&mut self, count: usize) {
        self.formula.ensure_vars(count);
    }

    /// See [`Formula::new_lit`].
    pub fn new_lit(&mut self) -> Lit {
        self.formula.new_lit()
    }

    /// See [`Formula::new_lits`].
    pub fn new_lits<const N: usize>(&mut self) -> [Lit; N] {
        self.formula.new_lits()
    }

    /// See [`Formula::add_clause`].
    pub fn add_clause(&mut self, a: Lit, b: Lit) -> Clause {
        self.formula.add_clause(a, b)
    }

    /// See [`Formula::add_empty_clause`].
    pub fn add_empty_clause(&mut self) -> Clause {
        self.formula.add_empty_clause()
    }

    /// See [`Formula::add_at_most_one`].
    pub fn add_at_most_one(&mut self, lits: impl IntoIterator<Item = Lit>) -> Option<Clause> {
        self.formula.add_at_most_one(lits)
    }

    /// Finds a model, at the cost given for [`Solver`].
    ///
    /// # Errors
    ///
    /// If there is none. No assumption is to blame, so the error lists none.
    pub fn solve(&mut self) -> Result<ModelView<'_>, FailedAssumptions> {
        self.solve_assuming(&[])
    }

    /// Finds a model in which every assumption is true, at the cost given for [`Solver`]. Assumptions
    /// last for this call. Like a clause, one may name a new variable, which adds it.
    ///
    /// # Errors
    ///
    /// If there is none, the assumptions to blame.
    pub fn solve_assuming(&mut self, assumptions: &[Lit]) -> Result<ModelView<'_>, FailedAssumptions> {
        if let Some(highest) = assumptions.iter().max() {
            self.formula.ensure_vars(highest.var().index() + 1);
        }
        self.vars.make_room(&self.formula);
        let clauses = self.repairer.clauses_mut();
        for clause in (self.handed_over..self.formula.clause_count()).map(|n| Clause::new(n as u32)) {
            clauses.add_encoded(&self.formula, clause, |clauses, lit| self.vars.intern(lit, clauses));
        }
        self.handed_over = self.formula.clause_count();
        let inner: Vec<Lit> = assumptions.iter().map(|&lit| self.vars.intern(lit, clauses)).collect();
        match self.repairer.solve(&inner) {
            Ok(()) => Ok(ModelView::new(self)),
            Err(blamed) => {
                Err(FailedAssumptions::new(blamed.into_iter().map(|at| assumptions[at]).collect()))
            }
        }
    }

    fn value(&self, lit: Lit) -> bool {
        self.vars.get(lit).map_or(!lit.is_positive(), |inner| self.repairer.is_true(inner))
    }
}

/// Takes the clauses without a copy. O(1); the first solve takes O(size).
impl From<Formula> for Solver {
    fn from(formula: Formula) -> Self {
        Self { formula, ..Self::default() }
    }
}

/// Gives the clauses back. O(1).
impl From<Solver> for Formula {
    fn from(solver: Solver) -> Self {
        solver.formula
    }
}

impl Extend<[Lit; 2]> for Solver {
    fn extend<I: IntoIterator<Item = [Lit; 2]>>(&mut self, clauses: I) {
        self.formula.extend(clauses);
    }
}
