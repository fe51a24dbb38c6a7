//! The end of a formula: is it all there?

use lowlink::sat::{Formula, Var};

use super::reader::{Expecting, Header, Reader};
use crate::advice::{Term, advice};
use crate::{Error, Format, FormulaFile, Warning};

impl Reader<'_> {
    pub(super) fn finish(mut self) -> Result<FormulaFile, Error> {
        let line = self.line;
        self.end_line().map_err(|error| error.at_line(line))?;
        if let Expecting::Prefix(_) = self.expecting {
            let error = Error::new("the file ends inside a list of quantified variables");
            return Err(error
                .with_advice("end the list with 0, and check that the file is whole")
                .at_line(line));
        }
        if self.has_lone_weight() {
            let error = Error::new("the file ends after the weight of a clause");
            return Err(error.with_advice("check that the file is whole").at_line(line));
        }
        self.close_last_clause()?;
        if !self.options.ignore_header {
            self.check_header()?;
        }
        let header = self.header.unwrap_or_default();
        let mut formula = if self.empty_clauses.is_empty() {
            Formula::from(self.clauses)
        } else {
            let (mut formula, mut empty) = (Formula::new(), self.empty_clauses.into_iter().peekable());
            for (number, [a, b]) in self.clauses.into_iter().enumerate() {
                match empty.next_if_eq(&number) {
                    Some(_) => formula.add_empty_clause(),
                    None => formula.add_clause(a, b),
                };
            }
            formula
        };
        let declared = header.var_count.filter(|&count| count <= Var::MAX_COUNT as u64).unwrap_or(0);
        formula.ensure_vars(self.var_count.max(declared as usize));
        let file = FormulaFile {
            comment_names: self.names.finish(formula.var_count()),
            long_clauses: self.long_clauses,
            prefix: self.prefix,
            clause_lines: self.clause_lines,
            declared_var_count: header.var_count,
            declared_clause_count: header.clause_count,
            warnings: self.warnings,
            ..FormulaFile::new(formula, self.format)
        };
        Ok(match self.weights {
            Some(weights) => weights.separate(file),
            None => file,
        })
    }

    fn close_last_clause(&mut self) -> Result<(), Error> {
        if self.open.is_empty() {
            return Ok(());
        }
        let [start, end] = self.open_lines;
        if start < end && self.open.len() > 2 {
            let error =
                Error::new("the clause that starts here runs to the end of the file with no closing 0");
            return Err(error.with_advice("end each clause with a zero").at_line(start));
        }
        self.close_clause().map_err(|error| error.at_line(end))?;
        let warning = Warning::new("the last clause has no closing 0");
        self.warnings.push(warning.with_advice("add it, and check that the file is whole").at_line(end));
        Ok(())
    }

    fn check_header(&mut self) -> Result<(), Error> {
        let found = self.clauses.len() as u64;
        let Some(Header { line, text, var_count, clause_count }) = &self.header else {
            // The present form of WCNF has no header, and may have no clauses.
            if self.format == Format::Wcnf {
                self.warnings.extend((found == 0).then(|| Warning::new("there are no clauses")));
                return Ok(());
            } else if found == 0 {
                let error = Error::new("there is no formula: the input has no header and no clauses");
                return Err(error.with_advice("the formula with no clauses is written `p cnf 0 0`"));
            }
            let warning = Warning::new("there is no `p cnf` header, so nothing shows that the file is whole");
            self.warnings.push(warning.with_advice(advice!["add one, or pass ", Term::IgnoreHeader]));
            return Ok(());
        };
        let mismatch = |declared: u64| {
            let plural = if declared == 1 { "" } else { "s" };
            format!("the header declares {declared} clause{plural}, but the file has {found}")
        };
        let remark = match (*clause_count, *var_count) {
            (Some(declared), _) if found < declared => {
                let advice = advice![
                    "it may be cut short, which can turn \"no\" into \"yes\"; ",
                    Term::IgnoreHeader,
                    " reads it anyway"
                ];
                return Err(Error::new(mismatch(declared))
                    .with_advice(advice)
                    .at_line(*line)
                    .quoting(text, 0));
            }
            (Some(declared), _) if found > declared => Warning::new(mismatch(declared))
                .with_advice(advice!["correct the header, or pass ", Term::IgnoreHeader]),
            // Courses often mean the one number for both counts.
            (None, Some(count)) if found < count && self.format == Format::Pairs => Warning::note(format!(
                "{count} was taken as the number of variables; the clauses number {found}"
            ))
            .with_advice("if it counts the clauses too, the file is cut short"),
            _ => return Ok(()),
        };
        self.warnings.push(remark.at_line(*line).quoting(text, 0));
        Ok(())
    }
}
