//! Repairs, and the cheapest model under preferences.

use std::num::NonZeroU32;

use lowlink::sat::{self, Clause, Formula, SearchOptions};
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;

use crate::arrays::Array;
use crate::run::{allocating, run, value_error};
use crate::sat::{Model, Solver, lit, lits, numbers};

/// The model, what it breaks or drops, the cost, and the bound.
type Found = (Model, Array, u64, u64);

fn options(effort: NonZeroU32) -> SearchOptions {
    let mut options = SearchOptions::default();
    options.effort = effort;
    options
}

#[pyclass(module = "lowlink._native")]
pub(crate) struct Preferences(pub sat::Preferences);

impl Preferences {
    fn make_room(&self, clause_count: usize, weight: u128) -> PyResult<()> {
        let (most_weight, most) = (sat::Preferences::MAX_TOTAL_WEIGHT, Formula::MAX_CLAUSES);
        if weight > (most_weight - self.0.total_weight()).into() {
            return Err(value_error(format_args!("the weights add up to more than {most_weight}")));
        } else if clause_count + self.0.len().max(self.0.formula().clause_count()) >= most {
            return Err(value_error(format_args!("more than {most} clauses")));
        }
        Ok(())
    }
}

#[pymethods]
impl Preferences {
    #[new]
    fn new() -> Self {
        Self(sat::Preferences::new())
    }

    fn count(&self) -> usize {
        self.0.len()
    }

    /// One preference. A list of three or more literals is an at-most-one.
    fn add(&mut self, weight: u64, clauses: Vec<Vec<i32>>) -> PyResult<usize> {
        self.make_room(clauses.len(), weight.into())?;
        let mut rule = Formula::new();
        for clause in clauses {
            match lits(&clause)?[..] {
                [] => _ = rule.add_empty_clause(),
                [a] => _ = rule.add_unit(a),
                [a, b] => _ = rule.add_clause(a, b),
                ref members => _ = rule.add_at_most_one(members.iter().copied()),
            }
        }
        allocating(|| self.0.add_all(weight, &rule))
    }

    /// A preference for each two literals, where two zeros stand for the empty clause. Adds all or none.
    fn add_each(
        &mut self,
        weights: PyReadonlyArray1<'_, u64>,
        pairs: PyReadonlyArray1<'_, i32>,
    ) -> PyResult<()> {
        let (weights, (pairs, _)) = (weights.as_slice()?, pairs.as_slice()?.as_chunks::<2>());
        self.make_room(weights.len(), weights.iter().copied().map(u128::from).sum())?;
        let clause = |&[a, b]: &[i32; 2]| (a != 0).then(|| Ok((lit(a)?, lit(b)?))).transpose();
        let clauses = pairs.iter().map(clause).collect::<PyResult<Vec<_>>>()?;
        let mut empty = Formula::new();
        empty.add_empty_clause();
        allocating(|| {
            for (&weight, clause) in weights.iter().zip(clauses) {
                match clause {
                    Some((a, b)) => self.0.add_clause(weight, a, b),
                    None => self.0.add_all(weight, &empty),
                };
            }
        })
    }

    /// The arguments of `add` that make this preference.
    fn get(&self, number: usize) -> Option<(u64, Vec<Vec<i32>>)> {
        let weight = *self.0.weights().get(number)?;
        Some((weight, self.0.clauses(number).map(|clause| numbers(self.0.formula().lits(clause))).collect()))
    }

    fn var_count(&self) -> usize {
        self.0.formula().var_count()
    }
}

#[pyfunction]
pub(crate) fn cheapest_model(
    py: Python<'_>,
    solver: &Solver,
    preferences: &Preferences,
    assumptions: Vec<i32>,
    effort: NonZeroU32,
) -> PyResult<Option<Found>> {
    let assumptions = lits(&assumptions)?;
    run(py, || {
        let found =
            solver.assuming(&assumptions).cheapest_model_with(&preferences.0, &options(effort)).ok()?;
        let broken = found.broken().iter().map(|&number| number as u32).collect();
        Some((Model(found.model().clone()), broken, found.cost(), found.bound()))
    })
}

/// Clauses with the same key go together. One whose key is negative stays, as do the assumptions.
#[pyfunction]
pub(crate) fn repair(
    py: Python<'_>,
    solver: &Solver,
    keys: PyReadonlyArray1<'_, i64>,
    assumptions: Vec<i32>,
    effort: NonZeroU32,
) -> PyResult<Option<Found>> {
    let (keys, assumptions) = (keys.as_slice()?, lits(&assumptions)?);
    run(py, || {
        let key = |clause: Clause| keys.get(clause.index()).filter(|&&key| key >= 0);
        let found = solver.assuming(&assumptions).repair_by_key(key, &options(effort)).ok()?;
        let clauses = found.clauses().iter().map(|clause| clause.get()).collect();
        Some((Model(found.model().clone()), clauses, found.count() as u64, found.bound() as u64))
    })
}
