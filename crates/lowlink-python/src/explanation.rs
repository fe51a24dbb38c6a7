//! Why a formula is false, in the terms of the Python package.

use lowlink::sat::{Clause, Formula, Lit, Step};
use lowlink_report::explanation::{Explanation, Notation};
use lowlink_report::text::{Palette, shortened};
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;
use pyo3::types::PyList;

const SHOWN_MEMBERS: usize = 8;

/// The names of the variables, if they have any, and the lines of the clauses that came from a file.
#[derive(FromPyObject)]
pub(crate) struct Spelling<'py>(Bound<'py, PyList>, PyReadonlyArray1<'py, u64>);

/// The kind, the chains of `(from, to, clause)`, the clauses, the failed assumptions, and the text.
pub(crate) type Parts = (&'static str, Vec<Vec<(i32, i32, u32)>>, Vec<u32>, Vec<i32>, String);

impl Spelling<'_> {
    pub(crate) fn describe(&self, formula: &Formula, explanation: &Explanation<'_>) -> Parts {
        let step = |step: &Step| (step.source().to_dimacs(), step.target().to_dimacs(), step.clause().get());
        let chains = explanation.chains().iter().map(|chain| chain.iter().map(step).collect()).collect();
        let clauses = explanation.clauses().into_iter().map(Clause::get).collect();
        let failed = match explanation {
            Explanation::FailedAssumptions(lits, _) => lits.iter().map(|lit| lit.to_dimacs()).collect(),
            _ => Vec::new(),
        };
        let text = explanation.lines(&PythonNotation(self, formula), Palette::PLAIN).join("\n");
        (explanation.kind(), chains, clauses, failed, text)
    }
}

struct PythonNotation<'a>(&'a Spelling<'a>, &'a Formula);

impl Notation for PythonNotation<'_> {
    const GUTTER: &'static str = "  ";

    fn lit(&self, lit: Lit) -> String {
        match self.0.0.get_item(lit.var().index()) {
            Ok(name) => format!("{}{name}", if lit.is_positive() { "" } else { "!" }),
            Err(_) => lit.to_string(),
        }
    }

    fn place(&self, clause: Clause) -> String {
        match self.0.1.get(clause.index()) {
            Some(line @ 1..) => format!("line {line}"),
            _ => format!("clause {}", clause.get()),
        }
    }

    fn clause(&self, clause: Clause) -> String {
        let lits = self.1.lits(clause).iter().map(|&lit| self.lit(lit));
        match self.1.is_at_most_one(clause) {
            true => format!("at_most_one({})", shortened(lits, SHOWN_MEMBERS)),
            false => lits.collect::<Vec<_>>().join(" or "),
        }
    }
}
