//! The answer for a quantified formula, as QDIMACS output or as JSON.

use std::io;

use lowlink::sat::{Evaluation, Fault};

use super::answer::Wanted;
use super::spelling::Spelling;
use crate::explanation::Explanation;
use crate::json::Document;
use crate::printer::{Printer, push_number};

pub struct Verdict {
    pub evaluation: Evaluation,
    pub fault: Option<Fault>,
}

impl Verdict {
    pub fn write_text(
        &self,
        out: &mut impl Printer,
        spelling: &Spelling<'_>,
        wanted: Wanted,
    ) -> io::Result<()> {
        let (formula, certificate) = (spelling.file.formula(), self.evaluation.certificate());
        let verdict = u8::from(self.evaluation.is_true());
        writeln!(out, "s cnf {verdict} {} {}", formula.var_count(), formula.clause_count())?;
        out.write_each(if wanted.values { certificate.len() } else { 0 }, |position, buffer| {
            buffer.extend_from_slice(b"V ");
            push_number(buffer, certificate[position].to_dimacs());
            buffer.extend_from_slice(b" 0\n");
        })?;
        self.fault.iter().try_for_each(|fault| spelling.write_explanation(out, &Explanation::of_fault(fault)))
    }

    pub fn write_json(
        &self,
        out: &mut impl Printer,
        spelling: &Spelling<'_>,
        wanted: Wanted,
    ) -> io::Result<()> {
        let certificate = spelling.values(self.evaluation.certificate().iter().copied());
        let why = self.fault.as_ref().map(Explanation::of_fault);
        let explanation = why.as_ref().filter(|_| wanted.explanation);
        Document::new(out)
            .field("satisfiable", self.evaluation.is_true())?
            .optional("names", spelling.comment_names())?
            .optional("certificate", wanted.values.then_some(certificate))?
            .optional("core", why.as_ref().map(|why| spelling.clause_numbers(&why.clauses())))?
            .optional("explanation", explanation.map(|why| spelling.explanation_value(why)))?
            .finish()
    }
}
