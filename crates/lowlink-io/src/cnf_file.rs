//! A formula with clauses of any length, with what its file said about it.

use std::io::{self, BufWriter, Write};

use lowlink::sat::{Clause, Cnf, Constraint, Var};

use crate::advice::{Term, advice};
use crate::proof::write_clause;
use crate::{DiagnosticKind, Error, Format, FormulaFile, Warning};

/// The most clauses that the at-most-one rules of a file may become.
const MAX_PAIRS: u64 = 10_000_000;

/// What [`read_cnf`](crate::read_cnf) found.
#[derive(Clone, Debug)]
pub struct CnfFile {
    cnf: Cnf,
    /// For the names, lines and warnings. A tautology holds the place of each long clause.
    file: FormulaFile,
    /// For rules, the clause of `file` that each one comes from.
    origins: Vec<Clause>,
}

impl CnfFile {
    pub(crate) fn new(mut file: FormulaFile) -> Result<Self, Error> {
        refuse_what_is_no_cnf(&file)?;
        let (long_clauses, long_places) = std::mem::take(&mut file.long_clauses);
        let mut long = long_places.into_iter().zip(long_clauses.clauses()).peekable();
        let (mut cnf, mut origins) = (Cnf::new(), Vec::new());
        cnf.ensure_vars(file.formula.var_count());
        for (constraint, clause) in file.formula.constraints().zip((0..).map(Clause::new)) {
            if let Constraint::AtMostOne(members) = constraint {
                for (position, &a) in members.iter().enumerate() {
                    cnf.extend(members[position + 1..].iter().map(|&b| [!a, !b]));
                }
            } else {
                let own = long.next_if(|(place, _)| *place == clause.index());
                cnf.add_clause(own.map_or_else(|| file.formula.lits(clause), |(_, lits)| lits));
            }
            if file.format == Format::Rules {
                origins.resize(cnf.clause_count(), clause);
            }
        }
        Ok(Self { cnf, file, origins })
    }

    /// The clauses, in the order of the file. An at-most-one rule is a clause for each pair. O(1).
    pub fn cnf(&self) -> &Cnf {
        &self.cnf
    }

    /// Each variable that has a name, ascending: from rules, or from
    /// [comments](crate::ReadOptions::comment_names). O(1) each.
    pub fn names(&self) -> impl Iterator<Item = (Var, &str)> + Clone {
        let of_rules = (0..).map(Var::new).zip(self.file.var_names.iter().map(String::as_str));
        of_rules.chain(self.file.comment_names())
    }

    /// One of the [names](Self::names). O(log of their number).
    pub fn var_name(&self, var: Var) -> Option<&str> {
        self.file.var_name(var).or_else(|| self.file.comment_name(var))
    }

    /// As [`FormulaFile::clause_line`]. O(1).
    pub fn clause_line(&self, clause: Clause) -> Option<u64> {
        self.file.clause_line(self.origins.get(clause.index()).copied().unwrap_or(clause))
    }

    /// The rule on a line, as it was written. O(log of the number of rules).
    pub fn rule_text(&self, line: u64) -> Option<&str> {
        self.file.rule_text(line)
    }

    /// The format that it was read as. O(1).
    pub fn format(&self) -> Format {
        self.file.format
    }

    /// What was doubtful or guessed. O(1).
    pub fn warnings(&self) -> &[Warning] {
        &self.file.warnings
    }
}

/// Soft clauses and quantifiers would be lost.
fn refuse_what_is_no_cnf(file: &FormulaFile) -> Result<(), Error> {
    let pairs = |constraint| match constraint {
        Constraint::AtMostOne(members) => members.len() as u64 * (members.len() as u64 - 1) / 2,
        _ => 0,
    };
    let (kind, cause) = if file.preferences.is_some() {
        (DiagnosticKind::Unsupported, "a formula with soft clauses or rules is not plain CNF".into())
    } else if file.format == Format::Qdimacs {
        (DiagnosticKind::Unsupported, "a quantified formula is not plain CNF".into())
    } else if file.formula.constraints().map(pairs).sum::<u64>() > MAX_PAIRS {
        (DiagnosticKind::Limit, format!("the at-most-one rules would become more than {MAX_PAIRS} clauses"))
    } else {
        return Ok(());
    };
    Err(Error::new(cause).with_kind(kind).with_advice(advice![Term::Solve, " takes it as it is"]))
}

/// Writes a formula as DIMACS, after a comment `c NUMBER NAME` for each of `names`. A control character in a
/// name becomes a space. O(size).
///
/// ```
/// use lowlink::sat::{Cnf, Var};
///
/// let cnf = Cnf::from_iter([[Var::new(0).lit(false)]]);
/// let mut text = Vec::new();
/// lowlink_io::write_dimacs(&cnf, [(Var::new(0), "tls")], &mut text)?;
/// assert_eq!(text, b"c 1 tls\np cnf 1 1\n-1 0\n");
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
///
/// If `out` refuses a write.
pub fn write_dimacs<'a>(
    cnf: &Cnf,
    names: impl IntoIterator<Item = (Var, &'a str)>,
    out: impl Write,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    for (var, name) in names {
        writeln!(out, "c {var} {}", name.replace(char::is_control, " "))?;
    }
    writeln!(out, "p cnf {} {}", cnf.var_count(), cnf.clause_count())?;
    cnf.clauses().try_for_each(|lits| write_clause(lits, &mut out))?;
    out.flush()
}
