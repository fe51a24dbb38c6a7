//! What `simplify` found, as SAT-competition lines or as JSON.

use std::io;

use lowlink::sat::{Argument, Basis, Clause, Deduction, Lit, Simplified};
use lowlink_io::{CnfFile, Format};
use serde::Serialize;

use super::model;
use super::spelling::{self, ByFormat};
use crate::argument;
use crate::explanation::Notation;
use crate::json::{Document, List, Map};
use crate::printer::Printer;
use crate::text::{self, count, thousands};

pub struct Report<'a> {
    pub file: &'a CnfFile,
    pub simplified: &'a Simplified,
    pub assumptions: &'a [Lit],
    /// Under assumptions, the literals that are found to be forced only with them.
    pub chosen: Option<Vec<Lit>>,
    /// The literals that were asked about, each with its arguments if it is forced.
    pub why: Vec<(Lit, Option<Vec<Argument>>)>,
    /// After a conflict, if it is to be explained or there are assumptions.
    pub refutation: Option<Vec<Argument>>,
    pub explains: bool,
    pub shows_model: bool,
}

#[derive(Serialize)]
struct WhyValue<L, A> {
    literal: L,
    arguments: Option<A>,
}

#[derive(Serialize)]
struct ArgumentValue<S, D> {
    supposed: S,
    steps: D,
}

#[derive(Serialize)]
struct StepValue<P, L> {
    from: P,
    to: Option<L>,
    clause: Option<u64>,
    line: Option<u64>,
    argument: Option<usize>,
}

impl Report<'_> {
    pub fn write_text(&self, out: &mut impl Printer) -> io::Result<()> {
        let verdict = match self.simplified.satisfiable() {
            Some(false) => return self.write_conflict(out),
            Some(true) => "SATISFIABLE",
            None => "UNKNOWN",
        };
        writeln!(out, "s {verdict}")?;
        self.write_summary(out)?;
        for (lit, arguments) in &self.why {
            match arguments {
                Some(arguments) => self.write_arguments(out, arguments, Some(*lit))?,
                None => writeln!(out, "c {}", self.why_not(*lit))?,
            }
        }
        if !self.why.is_empty() {
            return Ok(());
        }
        let forced = self.simplified.forced().iter().copied();
        let chosen = self.chosen.as_deref().unwrap_or_default();
        self.write_lits(out, "c forced:", forced.filter(|lit| chosen.binary_search(lit).is_err()))?;
        self.write_lits(out, "c forced by the assumptions:", chosen.iter().copied())?;
        for class in self.simplified.equivalent() {
            let words = class.iter().map(|&lit| self.show(lit));
            spelling::write_wrapped(out, ["c equivalent:", "c            "], words)?;
        }
        match self.simplified.model().filter(|_| self.shows_model) {
            Some(found) if self.is_rules() => self.write_lits(out, "v", found.lits()),
            Some(found) => model::write_v_lines(out, found),
            None => Ok(()),
        }
    }

    fn write_summary(&self, out: &mut impl Printer) -> io::Result<()> {
        let (cnf, simplified) = (self.file.cnf(), self.simplified);
        let merged: usize = simplified.equivalent().map(|class| class.len() - 1).sum();
        let [forced, merged] = [simplified.forced().len(), merged].map(thousands);
        writeln!(
            out,
            "c {}: {forced} forced, {merged} merged with an equivalent",
            count(cnf.var_count(), "variable")
        )?;
        if simplified.satisfiable().is_none() {
            let long = count(simplified.long_clause_count(), "clause");
            writeln!(out, "c {long} of three or more literals left, for a general solver to decide")?;
        }
        if !simplified.is_complete() {
            writeln!(out, "c the budget ran out, and --effort may find more")?;
        }
        Ok(())
    }

    fn write_conflict(&self, out: &mut impl Printer) -> io::Result<()> {
        writeln!(out, "s UNSATISFIABLE")?;
        match self.failed_assumptions().as_deref() {
            None => {}
            Some([]) => writeln!(out, "c no assumption is to blame: the formula itself has no model")?,
            Some(lits) => self.write_lits(out, "c failed assumptions:", lits.iter().copied())?,
        }
        let shown = self.refutation.as_deref().filter(|_| self.explains);
        shown.map_or(Ok(()), |arguments| self.write_arguments(out, arguments, None))
    }

    fn why_not(&self, lit: Lit) -> String {
        let shown = self.show(lit);
        if self.simplified.forced().binary_search(&!lit).is_ok() {
            format!("{shown} is not forced, but {} is: ask why of that", self.show(!lit))
        } else if self.simplified.model().is_some() && self.simplified.is_complete() {
            format!("{shown} is not forced: it can be either true or false")
        } else {
            format!("{shown} was not found to be forced; only a general solver can tell whether it is")
        }
    }

    fn write_arguments(
        &self,
        out: &mut impl Printer,
        arguments: &[Argument],
        goal: Option<Lit>,
    ) -> io::Result<()> {
        argument::lines(arguments, goal, self, out.palette())
            .iter()
            .try_for_each(|line| writeln!(out, "c {line}"))
    }

    /// Nothing for no literals.
    fn write_lits(
        &self,
        out: &mut impl Printer,
        start: &str,
        lits: impl Iterator<Item = Lit>,
    ) -> io::Result<()> {
        let mut words = lits.map(|lit| self.show(lit)).peekable();
        if words.peek().is_some() { spelling::write_wrapped(out, [start; 2], words) } else { Ok(()) }
    }

    pub fn write_json(&self, out: &mut impl Printer) -> io::Result<()> {
        let simplified = self.simplified;
        let why = self.why.iter().map(|(lit, arguments)| WhyValue {
            literal: self.value(*lit),
            arguments: arguments.as_deref().map(|arguments| self.arguments_value(arguments)),
        });
        let (failed, refutation) =
            (self.failed_assumptions(), self.refutation.as_deref().filter(|_| self.explains));
        let has_comments = !self.is_rules() && self.file.names().next().is_some();
        let document = Document::new(out)
            .field("satisfiable", simplified.satisfiable())?
            .field("complete", simplified.is_complete())?
            .field("long_clauses", simplified.long_clause_count())?
            .field("forced", self.values(simplified.forced()))?
            .field("equivalent", List(simplified.equivalent().map(|class| self.values(class))))?
            .optional("forced_by_assumptions", self.chosen.as_deref().map(|lits| self.values(lits)))?
            .optional("failed_assumptions", failed.as_deref().map(|lits| self.values(lits)))?
            .optional("why", (!self.why.is_empty()).then_some(List(why)))?
            .optional("explanation", refutation.map(|arguments| self.arguments_value(arguments)))?
            .optional("names", has_comments.then(|| spelling::names_value(self.file.names())))?;
        match simplified.model().filter(|_| self.shows_model) {
            Some(found) if self.is_rules() => {
                document.field("model", Map(self.file.names().map(|(var, name)| (name, found[var]))))?
            }
            Some(found) => document.stream("model", |out| model::write_json(out, found))?,
            None => document,
        }
        .finish()
    }

    fn arguments_value(&self, arguments: &[Argument]) -> impl Serialize {
        let argument = |argument| {
            let step = |step| {
                let (clause, argument) = match Deduction::basis(step) {
                    Basis::Clause(clause) => (Some(clause), None),
                    Basis::Assumption => (None, None),
                    Basis::Argument(position) => (None, Some(position)),
                };
                StepValue {
                    from: self.values(step.premises()),
                    to: step.conclusion().map(|lit| self.value(lit)),
                    clause: clause.filter(|_| !self.is_rules()).map(|clause| u64::from(clause.get()) + 1),
                    line: clause.and_then(|clause| self.file.clause_line(clause)),
                    argument,
                }
            };
            ArgumentValue {
                supposed: self.values(Argument::supposed(argument)),
                steps: List(argument.deductions().iter().map(step)),
            }
        };
        List(arguments.iter().map(argument))
    }

    /// As they were given. `None` without assumptions or without a conflict.
    fn failed_assumptions(&self) -> Option<Vec<Lit>> {
        let used =
            argument::assumptions(self.refutation.as_deref().filter(|_| !self.assumptions.is_empty())?);
        let mut is_listed = vec![false; used.len()];
        let is_first_use =
            |lit: &Lit| used.binary_search(lit).is_ok_and(|at| !std::mem::replace(&mut is_listed[at], true));
        Some(self.assumptions.iter().copied().filter(is_first_use).collect())
    }

    fn is_rules(&self) -> bool {
        self.file.format() == Format::Rules
    }

    fn show(&self, lit: Lit) -> String {
        text::safe(&self.lit(lit)).into_owned()
    }

    fn value(&self, lit: Lit) -> ByFormat<String, i32> {
        if self.is_rules() { ByFormat::Named(self.lit(lit)) } else { ByFormat::Numbered(lit.to_dimacs()) }
    }

    fn values(&self, lits: &[Lit]) -> impl Serialize {
        List(lits.iter().map(|&lit| self.value(lit)))
    }
}

impl Notation for Report<'_> {
    const WHERE_THE_REST_IS: &'static str = "; --json has them all";

    fn lit(&self, lit: Lit) -> String {
        spelling::spell(lit, self.file.var_name(lit.var()))
    }

    fn place(&self, clause: Clause) -> String {
        spelling::place(
            (!self.is_rules()).then(|| u64::from(clause.get()) + 1),
            self.file.clause_line(clause),
        )
    }

    fn clause(&self, clause: Clause) -> String {
        let rule = self.file.clause_line(clause).and_then(|line| self.file.rule_text(line));
        rule.map_or_else(|| spelling::as_dimacs(self.file.cnf().lits(clause)), Into::into)
    }
}
