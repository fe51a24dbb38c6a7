//! Clauses of any length, and what follows from the short ones.

use std::num::NonZeroU32;

use lowlink::sat::{self, Argument, Basis, Clause, Deduction, Formula, Lit, SimplifyOptions, Var};
use lowlink_report::argument;
use lowlink_report::explanation::Notation;
use lowlink_report::text::Palette;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict};

use crate::run::{allocating, run, value_error};
use crate::sat::{Model, lit, lits, numbers};

/// The premises, the conclusion, and the clause with its line or the earlier argument.
type Step = (Vec<i32>, Option<i32>, Option<u32>, Option<u64>, Option<usize>);

/// What each argument supposes and deduces, the assumptions that they rest on, and the text.
type Reasoning = (Vec<(Vec<i32>, Vec<Step>)>, Vec<i32>, String);

#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct Cnf {
    pub cnf: sat::Cnf,
    /// By clause. Empty unless it was read from a file.
    pub lines: Vec<u64>,
}

#[pymethods]
impl Cnf {
    #[new]
    fn new(clauses: Vec<Vec<i32>>, var_count: usize) -> PyResult<Self> {
        if clauses.len() > Formula::MAX_CLAUSES || var_count > Var::MAX_COUNT {
            return Err(value_error("too many clauses or variables"));
        }
        let mut cnf: sat::Cnf =
            allocating(|| clauses.iter().map(|clause| lits(clause)).collect::<PyResult<_>>())??;
        cnf.ensure_vars(var_count);
        Ok(Self { cnf, lines: Vec::new() })
    }
}

#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct Simplified {
    input: Py<Cnf>,
    found: sat::Simplified,
}

#[pymethods]
impl Simplified {
    #[new]
    fn new(py: Python<'_>, input: Py<Cnf>, assumptions: Vec<i32>, effort: NonZeroU32) -> PyResult<Self> {
        let mut options = SimplifyOptions::default();
        (options.assumptions, options.effort) = (lits(&assumptions)?, effort);
        let found = run(py, || input.get().cnf.simplify_with(&options))?;
        Ok(Self { input, found })
    }

    fn satisfiable(&self) -> Option<bool> {
        self.found.satisfiable()
    }

    fn is_complete(&self) -> bool {
        self.found.is_complete()
    }

    fn model(&self) -> Option<Model> {
        self.found.model().cloned().map(Model)
    }

    fn forced(&self) -> Vec<i32> {
        numbers(self.found.forced())
    }

    fn equivalent(&self) -> Vec<Vec<i32>> {
        self.found.equivalent().map(numbers).collect()
    }

    /// With `whole`, the units and equivalences too.
    fn clauses(&self, py: Python<'_>, whole: bool) -> PyResult<Vec<Vec<i32>>> {
        run(py, || {
            if whole { self.found.to_cnf() } else { self.found.remaining() }.clauses().map(numbers).collect()
        })
    }

    fn dimacs<'py>(&self, py: Python<'py>, names: Vec<(i32, String)>) -> PyResult<Bound<'py, PyBytes>> {
        let names = names.iter().map(|(number, name)| Ok((lit(*number)?.var(), name.as_str())));
        let (names, mut text) = (names.collect::<PyResult<Vec<_>>>()?, Vec::new());
        run(py, || lowlink_io::write_dimacs(&self.found.to_cnf(), names, &mut text))??;
        Ok(PyBytes::new(py, &text))
    }

    fn drat<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        let mut text = Vec::new();
        run(py, || {
            let (lemmas, output) = (self.found.lemmas(), self.found.to_cnf());
            lowlink_io::proof::write_lemmas(lemmas.clauses().chain(output.clauses()), &mut text)
        })??;
        Ok(PyBytes::new(py, &text))
    }

    /// For a literal, or with none for a conflict. `names` is by number.
    fn why(
        &self,
        py: Python<'_>,
        goal: Option<i32>,
        names: Bound<'_, PyDict>,
    ) -> PyResult<Option<Reasoning>> {
        let goal = goal.map(lit).transpose()?;
        let found = run(py, || goal.map_or_else(|| self.found.refutation(), |lit| self.found.why(lit)))?;
        let Some(arguments) = found else { return Ok(None) };
        let notation = PythonNotation { input: self.input.get(), names };
        let step = |step: &Deduction| {
            let (clause, earlier) = match step.basis() {
                Basis::Clause(clause) => (Some(clause), None),
                Basis::Assumption => (None, None),
                Basis::Argument(position) => (None, Some(position)),
            };
            let line = clause.and_then(|clause| notation.line(clause));
            (
                numbers(step.premises()),
                step.conclusion().map(Lit::to_dimacs),
                clause.map(Clause::get),
                line,
                earlier,
            )
        };
        let parts = |argument: &Argument| {
            (numbers(argument.supposed()), argument.deductions().iter().map(step).collect())
        };
        let text = argument::lines(&arguments, goal, &notation, Palette::PLAIN).join("\n");
        Ok(Some((arguments.iter().map(parts).collect(), numbers(&argument::assumptions(&arguments)), text)))
    }
}

struct PythonNotation<'a> {
    input: &'a Cnf,
    names: Bound<'a, PyDict>,
}

impl PythonNotation<'_> {
    fn line(&self, clause: Clause) -> Option<u64> {
        self.input.lines.get(clause.index()).copied()
    }
}

impl Notation for PythonNotation<'_> {
    const GUTTER: &'static str = "  ";

    fn lit(&self, lit: Lit) -> String {
        match self.names.get_item(lit.to_dimacs().abs()) {
            Ok(Some(name)) => format!("{}{name}", if lit.is_positive() { "" } else { "!" }),
            _ => lit.to_string(),
        }
    }

    fn place(&self, clause: Clause) -> String {
        self.line(clause).map_or_else(|| format!("clause {clause}"), |line| format!("line {line}"))
    }

    fn clause(&self, clause: Clause) -> String {
        match self.input.cnf.lits(clause) {
            [] => "the empty clause".into(),
            lits => lits.iter().map(|&lit| self.lit(lit)).collect::<Vec<_>>().join(" or "),
        }
    }
}
