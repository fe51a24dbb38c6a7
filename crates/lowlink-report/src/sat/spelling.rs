//! Literals, models and clauses in the terms of the user's file: numbers, or the names in rules.

use std::io;

use lowlink::sat::{Clause, Core, Formula, Lit, Model, Step, Var};
use lowlink_io::{Format, FormulaFile, rules};
use serde::Serialize;

use super::model::{self, MAX_COLUMNS};
use crate::explanation::{Explanation, Notation};
use crate::json::{Document, List, Map};
use crate::printer::Printer;
use crate::text;

pub struct Spelling<'a> {
    pub file: &'a FormulaFile,
}

/// One thing where variables have names, and another where they are numbered.
#[derive(Serialize)]
#[serde(untagged)]
enum ByFormat<A, B> {
    Named(A),
    Numbered(B),
}

#[derive(Serialize)]
struct ExplanationValue<C> {
    kind: &'static str,
    chains: Vec<C>,
}

#[derive(Serialize)]
struct StepValue<L> {
    from: L,
    to: L,
    clause: Option<u64>,
    line: Option<u64>,
}

impl<'a> Spelling<'a> {
    pub fn new(file: &'a FormulaFile) -> Self {
        Self { file }
    }

    pub fn has_names(&self) -> bool {
        self.file.format() == Format::Rules
    }

    pub fn var_count(&self) -> usize {
        self.file.formula().var_count()
    }

    /// In the order of their variables; none if those are numbered.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &'a str> {
        let count = if self.has_names() { self.var_count() as u32 } else { 0 };
        (0..count).map(|number| self.file.var_name(Var::new(number)).unwrap_or_default())
    }

    /// `-3` or `!sqlite`, safe for a terminal.
    pub fn show(&self, lit: Lit) -> String {
        text::safe(&self.lit(lit)).into_owned()
    }

    /// A number, or a string that `--assume` reads.
    pub fn lit_value(&self, lit: Lit) -> impl Serialize + use<> {
        if self.has_names() { ByFormat::Named(self.lit(lit)) } else { ByFormat::Numbered(lit.to_dimacs()) }
    }

    /// Whether the clause is one of the file's, and not the unit clause of an assumption.
    pub fn is_in_file(&self, clause: Clause) -> bool {
        clause.index() < self.file.formula().clause_count()
    }

    /// `v` lines.
    pub fn write_model(&self, out: &mut impl Printer, model: &Model) -> io::Result<()> {
        if self.has_names() {
            self.write_wrapped(out, "v", model.lits())
        } else {
            model::write_v_lines(out, model)
        }
    }

    pub(super) fn write_model_json(&self, out: &mut impl Printer, model: &Model) -> io::Result<()> {
        if self.has_names() {
            Ok(serde_json::to_writer(out, &self.values(model.lits()))?)
        } else {
            model::write_json(out, model)
        }
    }

    /// Lines that each begin with `start`, and are too long only where one name is.
    pub fn write_wrapped(
        &self,
        out: &mut impl Printer,
        start: &str,
        lits: impl Iterator<Item = Lit>,
    ) -> io::Result<()> {
        out.write_all(start.as_bytes())?;
        let mut columns = start.len();
        for word in lits.map(|lit| self.show(lit)) {
            if columns > start.len() && columns + 1 + word.len() > MAX_COLUMNS {
                write!(out, "\n{start}")?;
                columns = start.len();
            }
            write!(out, " {word}")?;
            columns += 1 + word.len();
        }
        writeln!(out)
    }

    /// A list of signed integers, or an object of name to boolean.
    pub fn values(&self, lits: impl Iterator<Item = Lit> + Clone) -> impl Serialize {
        let named = |lit: Lit| (self.file.var_name(lit.var()).unwrap_or_default(), lit.is_positive());
        match self.has_names() {
            true => ByFormat::Named(Map(lits.map(named))),
            false => ByFormat::Numbered(List(lits.map(Lit::to_dimacs))),
        }
    }

    /// As `c` lines.
    pub fn write_explanation(&self, out: &mut impl Printer, explanation: &Explanation<'_>) -> io::Result<()> {
        explanation.lines(self, out.palette()).iter().try_for_each(|line| writeln!(out, "c {line}"))
    }

    /// Nothing is shortened.
    pub fn explanation_value(&self, explanation: &Explanation<'_>) -> impl Serialize {
        let step = |step: &Step| StepValue {
            from: self.lit_value(step.source()),
            to: self.lit_value(step.target()),
            clause: (self.is_in_file(step.clause()) && !self.has_names())
                .then(|| self.file.clause_number(step.clause())),
            line: self.file.clause_line(step.clause()),
        };
        let chains = explanation.chains().into_iter().map(|chain| List(chain.iter().map(step))).collect();
        ExplanationValue { kind: explanation.kind(), chains }
    }

    /// Ascending clauses as the numbers that users know them by: from 1, or for rules their lines.
    pub fn clause_numbers(&self, clauses: &[Clause]) -> Vec<u64> {
        let number = |&clause: &Clause| match self.has_names() {
            true => self.file.clause_line(clause),
            false => self.is_in_file(clause).then(|| self.file.clause_number(clause)),
        };
        let mut numbers: Vec<u64> = clauses.iter().filter_map(number).collect();
        numbers.dedup();
        numbers
    }

    /// DIMACS comments that name the variables of a core.
    pub fn write_legend(&self, out: &mut impl Printer, formula: &Formula, core: &Core) -> io::Result<()> {
        if !self.has_names() {
            return Ok(());
        }
        let mut vars: Vec<Var> =
            core.clauses().iter().flat_map(|&c| formula.lits(c)).map(|lit| lit.var()).collect();
        vars.sort_unstable();
        vars.dedup();
        vars.into_iter().try_for_each(|var| writeln!(out, "c {var} {}", self.show(var.into())))
    }
}

impl<P: Printer> Document<'_, P> {
    pub fn model(self, key: &str, spelling: &Spelling<'_>, model: &Model) -> io::Result<Self> {
        self.stream(key, |out| spelling.write_model_json(out, model))
    }
}

impl Notation for Spelling<'_> {
    const WHERE_THE_REST_IS: &'static str = "; --json has them all";

    fn lit(&self, lit: Lit) -> String {
        match self.file.var_name(lit.var()) {
            Some(name) => format!("{}{}", if lit.is_positive() { "" } else { "!" }, rules::quote(name)),
            None => lit.to_string(),
        }
    }

    fn place(&self, clause: Clause) -> String {
        match self.file.clause_line(clause) {
            Some(line) if self.has_names() => format!("line {line}"),
            Some(line) => format!("clause {}, line {line}", self.file.clause_number(clause)),
            None => format!("clause {}", self.file.clause_number(clause)),
        }
    }

    fn reason(&self, step: Step) -> String {
        match self.is_in_file(step.clause()) {
            true => self.cite(step.clause()),
            false => format!("assumed: {}", self.show(step.target())),
        }
    }

    fn clause(&self, clause: Clause) -> String {
        match self.file.clause_line(clause).and_then(|line| self.file.rule_text(line)) {
            Some(rule) => rule.into(),
            None => {
                self.file.formula().lits(clause).iter().map(|lit| format!("{lit} ")).collect::<String>() + "0"
            }
        }
    }
}
