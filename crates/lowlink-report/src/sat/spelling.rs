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
pub(super) enum ByFormat<A, B> {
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

    /// Ascending: those of rules, or those that comments give.
    pub fn names(&self) -> impl Iterator<Item = (Var, &'a str)> {
        let of_rules = (0..).map(Var::new).map_while(|var| Some((var, self.file.var_name(var)?)));
        of_rules.chain(self.file.comment_names())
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

    /// Literals as scripts read them, on lines that each begin with `start`.
    pub fn write_wrapped(
        &self,
        out: &mut impl Printer,
        start: &str,
        lits: impl Iterator<Item = Lit>,
    ) -> io::Result<()> {
        let word = |lit: Lit| if self.has_names() { self.show(lit) } else { lit.to_string() };
        write_wrapped(out, [start; 2], lits.map(word))
    }

    /// The same, and then once more for people if comments name any of them.
    pub fn write_list(&self, out: &mut impl Printer, start: &str, lits: &[Lit]) -> io::Result<()> {
        self.write_wrapped(out, start, lits.iter().copied())?;
        if lits.iter().any(|lit| self.file.comment_name(lit.var()).is_some()) {
            write_wrapped(out, ["c by name:"; 2], lits.iter().map(|&lit| self.show(lit)))?;
        }
        Ok(())
    }

    /// An object of number to name, if comments give any.
    pub fn comment_names(&self) -> Option<impl Serialize> {
        (self.file.comment_names().len() > 0).then(|| names_value(self.file.comment_names()))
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
        spell(lit, self.file.var_name(lit.var()).or_else(|| self.file.comment_name(lit.var())))
    }

    fn place(&self, clause: Clause) -> String {
        let line = self.file.clause_line(clause);
        place((line.is_none() || !self.has_names()).then(|| self.file.clause_number(clause)), line)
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
            None => as_dimacs(self.file.formula().lits(clause)),
        }
    }
}

/// `!sqlite`, or without a name `-3`.
pub(super) fn spell(lit: Lit, name: Option<&str>) -> String {
    match name {
        Some(name) => format!("{}{}", if lit.is_positive() { "" } else { "!" }, rules::quote(name)),
        None => lit.to_string(),
    }
}

/// `clause 2, line 3`, or the half of it that is known.
pub(super) fn place(number: Option<u64>, line: Option<u64>) -> String {
    let parts = [number.map(|number| format!("clause {number}")), line.map(|line| format!("line {line}"))];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

pub(super) fn as_dimacs(lits: &[Lit]) -> String {
    lits.iter().map(|lit| format!("{lit} ")).collect::<String>() + "0"
}

pub(super) fn names_value<'a>(names: impl Iterator<Item = (Var, &'a str)> + Clone) -> impl Serialize {
    Map(names.map(|(var, name)| (var.get() + 1, name)))
}

/// Lines that are too long only where one word is. The two starts are equally long.
pub(super) fn write_wrapped(
    out: &mut impl Printer,
    [first_start, later_start]: [&str; 2],
    words: impl Iterator<Item = String>,
) -> io::Result<()> {
    out.write_all(first_start.as_bytes())?;
    let mut columns = first_start.len();
    for word in words {
        if columns > later_start.len() && columns + 1 + word.len() > MAX_COLUMNS {
            write!(out, "\n{later_start}")?;
            columns = later_start.len();
        }
        write!(out, " {word}")?;
        columns += 1 + word.len();
    }
    writeln!(out)
}
