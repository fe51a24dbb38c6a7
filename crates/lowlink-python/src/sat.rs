//! 2-SAT. Literals cross the border as DIMACS writes them.

use std::borrow::Cow;

use lowlink::sat::{self, Clause, CountOptions, Formula, Lit, Prefix, Quantifier};
use lowlink_report::explanation::Explanation;
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;

use crate::arrays::Array;
use crate::explanation::{Parts, Spelling};
use crate::run::{allocating, run, value_error};

pub(crate) fn lit(number: i32) -> PyResult<Lit> {
    Lit::from_dimacs(number).ok_or_else(|| value_error(format_args!("{number} is not a literal")))
}

pub(crate) fn lits(numbers: &[i32]) -> PyResult<Vec<Lit>> {
    numbers.iter().copied().map(lit).collect()
}

pub(crate) fn numbers(lits: &[Lit]) -> Vec<i32> {
    lits.iter().map(|lit| lit.to_dimacs()).collect()
}

/// Each variable, outermost first: negative if it is universal.
fn prefix(vars: &[i32]) -> PyResult<Prefix> {
    let mut prefix = Prefix::new();
    for lit in lits(vars)? {
        let quantifier = if lit.is_positive() { Quantifier::Exists } else { Quantifier::ForAll };
        prefix.push(quantifier, lit.var()).map_err(value_error)?;
    }
    Ok(prefix)
}

#[pyclass(module = "lowlink._native")]
pub(crate) struct Solver(pub sat::Solver);

impl Solver {
    /// The formula, with the assumptions as further clauses.
    pub(crate) fn assuming(&self, assumptions: &[Lit]) -> Cow<'_, Formula> {
        let mut formula = Cow::Borrowed(self.0.formula());
        if !assumptions.is_empty() {
            lowlink::internal::check_room::<[Lit; 2]>(formula.clause_count());
        }
        for &lit in assumptions {
            formula.to_mut().add_unit(lit);
        }
        formula
    }

    fn make_room(&self, more: usize) -> PyResult<()> {
        if more > Formula::MAX_CLAUSES - self.clause_count() {
            return Err(value_error(format_args!("more than {} clauses", Formula::MAX_CLAUSES)));
        }
        Ok(())
    }

    /// Runs work that changes the solver. Work that was cut short may leave the kept model half repaired,
    /// so then only the clauses are kept.
    fn change<T: Send>(
        &mut self,
        py: Python<'_>,
        work: impl FnOnce(&mut sat::Solver) -> T + Send,
    ) -> PyResult<T> {
        run(py, || work(&mut self.0))
            .inspect_err(|_| self.0 = Formula::from(std::mem::take(&mut self.0)).into())
    }
}

#[pymethods]
impl Solver {
    #[new]
    fn new() -> Self {
        Self(sat::Solver::new())
    }

    fn var_count(&self) -> usize {
        self.0.formula().var_count()
    }

    fn clause_count(&self) -> usize {
        self.0.formula().clause_count()
    }

    fn ensure_var(&mut self, number: i32) -> PyResult<()> {
        self.0.ensure_vars(lit(number)?.var().index() + 1);
        Ok(())
    }

    /// Two zeros stand for the empty clause.
    fn add_clause(&mut self, a: i32, b: i32) -> PyResult<u32> {
        self.make_room(1)?;
        let pair = if (a, b) == (0, 0) { None } else { Some((lit(a)?, lit(b)?)) };
        allocating(|| match pair {
            Some((a, b)) => self.0.add_clause(a, b).get(),
            None => self.0.add_empty_clause().get(),
        })
    }

    /// Two literals a clause, none of them zero. Adds all or none.
    fn add_clauses(&mut self, py: Python<'_>, pairs: PyReadonlyArray1<'_, i32>) -> PyResult<()> {
        let (pairs, _) = pairs.as_slice()?.as_chunks::<2>();
        self.make_room(pairs.len())?;
        self.change(py, |solver| {
            let mut clauses = lowlink::internal::with_capacity(pairs.len());
            for (place, &[a, b]) in pairs.iter().enumerate() {
                let (Some(a), Some(b)) = (Lit::from_dimacs(a), Lit::from_dimacs(b)) else {
                    return Err(value_error(format_args!(
                        "clause {place} is [{a}, {b}], but neither 0 nor -2147483648 is a literal"
                    )));
                };
                clauses.push([a, b]);
            }
            if *solver.formula() == Formula::new() {
                *solver = Formula::from(clauses).into();
            } else {
                solver.extend(clauses);
            }
            Ok(())
        })?
    }

    fn add_at_most_one(&mut self, members: Vec<i32>) -> PyResult<Option<u32>> {
        self.make_room(members.len())?;
        let members = lits(&members)?;
        allocating(|| self.0.add_at_most_one(members).map(Clause::get))
    }

    /// Its literals, and whether it is an at-most-one.
    fn clause(&self, number: u32) -> Option<(Vec<i32>, bool)> {
        let (formula, clause) = (self.0.formula(), Clause::new(number));
        let exists = clause.index() < formula.clause_count();
        exists.then(|| (numbers(formula.lits(clause)), formula.is_at_most_one(clause)))
    }

    /// A model, or the failed assumptions.
    fn solve(&mut self, py: Python<'_>, assumptions: Vec<i32>) -> PyResult<(Option<Model>, Vec<i32>)> {
        let assumptions = lits(&assumptions)?;
        self.change(py, |solver| match solver.solve_assuming(&assumptions) {
            Ok(view) => (Some(Model(view.to_model())), Vec::new()),
            Err(failed) => (None, numbers(failed.lits())),
        })
    }

    fn smallest_model(&self, py: Python<'_>) -> PyResult<Option<Model>> {
        run(py, || self.0.formula().smallest_model().ok().map(Model))
    }

    fn models(&self, py: Python<'_>, assumptions: Vec<i32>) -> PyResult<Models> {
        let assumptions = lits(&assumptions)?;
        run(py, || Models(self.assuming(&assumptions).models()))
    }

    /// In base 256, lowest digit first.
    fn count_models(&self, py: Python<'_>, assumptions: Vec<i32>, memory: usize) -> PyResult<Vec<u8>> {
        let (assumptions, mut options) = (lits(&assumptions)?, CountOptions::default());
        options.memory = memory;
        run(py, || self.assuming(&assumptions).count_models_with(&options, |_| {}).to_le_bytes())
    }

    fn backbone(&self, py: Python<'_>) -> PyResult<Option<Vec<i32>>> {
        run(py, || self.0.formula().backbone().ok().map(|lits| numbers(&lits)))
    }

    fn core(&self, py: Python<'_>) -> PyResult<Option<Array>> {
        run(py, || Some(self.0.formula().core()?.clauses().iter().map(|clause| clause.get()).collect()))
    }

    fn explain(
        &self,
        py: Python<'_>,
        assumptions: Vec<i32>,
        spelling: Spelling<'_>,
    ) -> PyResult<Option<Parts>> {
        let assumptions = lits(&assumptions)?;
        let Some(core) = run(py, || self.assuming(&assumptions).core())? else { return Ok(None) };
        let explanation = Explanation::of_assumptions(core.refutation(), self.clause_count());
        Ok(Some(spelling.describe(self.0.formula(), &explanation)))
    }

    /// Whether the formula is true, and the certificate.
    fn evaluate(&self, py: Python<'_>, vars: Vec<i32>) -> PyResult<(bool, Vec<i32>)> {
        let prefix = prefix(&vars)?;
        let evaluation = run(py, || self.0.formula().evaluate(&prefix))?;
        Ok((evaluation.is_true(), numbers(evaluation.certificate())))
    }

    fn fault(&self, py: Python<'_>, vars: Vec<i32>, spelling: Spelling<'_>) -> PyResult<Option<Parts>> {
        let prefix = prefix(&vars)?;
        let fault = run(py, || self.0.formula().fault(&prefix))?;
        Ok(fault.map(|fault| spelling.describe(self.0.formula(), &Explanation::of_fault(&fault))))
    }
}

#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct Model(pub sat::Model);

#[pymethods]
impl Model {
    fn var_count(&self) -> usize {
        self.0.var_count()
    }

    fn value(&self, number: i32) -> Option<bool> {
        let lit = Lit::from_dimacs(number).filter(|lit| lit.var().index() < self.0.var_count())?;
        Some(self.0.value(lit))
    }

    fn values(&self) -> PyResult<Array<bool>> {
        allocating(|| self.0.lits().map(Lit::is_positive).collect())
    }
}

#[pyclass(module = "lowlink._native")]
pub(crate) struct Models(sat::Models);

#[pymethods]
impl Models {
    fn next_model(&mut self, py: Python<'_>) -> PyResult<Option<Model>> {
        run(py, || self.0.next().map(Model))
    }
}
