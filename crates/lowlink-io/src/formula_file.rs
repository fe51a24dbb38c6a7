//! A formula, with what its file said about it.

use lowlink::sat::{Clause, Cnf, Formula, Preferences, Prefix, Var};

use crate::{Format, Warning};

/// What [`read_formula`](crate::read_formula) found.
#[derive(Clone, Debug)]
pub struct FormulaFile {
    pub(crate) formula: Formula,
    pub(crate) prefix: Prefix,
    /// By variable. Empty in formats without names.
    pub(crate) var_names: Vec<String>,
    /// Ascending.
    pub(crate) comment_names: Vec<(Var, String)>,
    /// The clauses that `formula` cannot hold, with their places in it. Only on the way to a `CnfFile`.
    pub(crate) long_clauses: (Cnf, Vec<usize>),
    /// By clause. Empty if not kept.
    pub(crate) clause_lines: Vec<u64>,
    pub(crate) preferences: Option<Preferences>,
    /// By preference. Empty if not kept.
    pub(crate) preference_lines: Vec<u64>,
    /// In WCNF, how many hard clauses stand before each soft one.
    pub(crate) hard_before: Vec<u32>,
    /// Each rule's line and text, ascending.
    pub(crate) rule_texts: Vec<(u64, String)>,
    pub(crate) declared_var_count: Option<u64>,
    pub(crate) declared_clause_count: Option<u64>,
    pub(crate) format: Format,
    pub(crate) warnings: Vec<Warning>,
}

impl FormulaFile {
    pub(crate) fn new(formula: Formula, format: Format) -> Self {
        Self {
            formula,
            prefix: Prefix::new(),
            var_names: Vec::new(),
            comment_names: Vec::new(),
            long_clauses: Default::default(),
            clause_lines: Vec::new(),
            preferences: None,
            preference_lines: Vec::new(),
            hard_before: Vec::new(),
            rule_texts: Vec::new(),
            declared_var_count: None,
            declared_clause_count: None,
            format,
            warnings: Vec::new(),
        }
    }

    /// The hard clauses, in the order of the file; a longer tautology stands as `x or !x`. It has the
    /// variables of the [preferences](Self::preferences) too. O(1).
    pub fn formula(&self) -> &Formula {
        &self.formula
    }

    /// The formula, without a copy. O(1).
    pub fn into_formula(self) -> Formula {
        self.formula
    }

    /// The soft clauses of WCNF, or the rules that start with `prefer`; `None` for any other file. O(1).
    pub fn preferences(&self) -> Option<&Preferences> {
        self.preferences.as_ref()
    }

    /// The quantifiers of QDIMACS; empty in other formats. O(1).
    pub fn prefix(&self) -> &Prefix {
        &self.prefix
    }

    /// The name of a variable; `None` in formats that number their variables. O(1).
    pub fn var_name(&self, var: Var) -> Option<&str> {
        self.var_names.get(var.index()).map(String::as_str)
    }

    /// The name that a comment such as `c 12 NAME` gives to a numbered variable, if such names were
    /// [asked for](crate::ReadOptions::comment_names). Several variables may share one. O(log of their number).
    pub fn comment_name(&self, var: Var) -> Option<&str> {
        let position = self.comment_names.binary_search_by_key(&var, |&(var, _)| var).ok()?;
        Some(&self.comment_names[position].1)
    }

    /// Each variable that has a [name from a comment](Self::comment_name), ascending. O(1) each.
    pub fn comment_names(&self) -> impl ExactSizeIterator<Item = (Var, &str)> + Clone {
        self.comment_names.iter().map(|(var, name)| (*var, name.as_str()))
    }

    /// The line on which a clause starts: always for rules, otherwise if
    /// [places](crate::ReadOptions::places) were asked for. O(1).
    pub fn clause_line(&self, clause: Clause) -> Option<u64> {
        self.clause_lines.get(clause.index()).copied()
    }

    /// The line on which a preference starts, if [`clause_line`](Self::clause_line) is known. O(1).
    pub fn preference_line(&self, preference: usize) -> Option<u64> {
        self.preference_lines.get(preference).copied()
    }

    /// Where a clause stands among all of the file's, from 1. In WCNF the soft ones count too. O(log of
    /// their number).
    pub fn clause_number(&self, clause: Clause) -> u64 {
        (clause.index() + 1 + self.hard_before.partition_point(|&before| before <= clause.get())) as u64
    }

    /// Likewise for a soft clause of WCNF; `None` in other formats. O(1).
    pub fn preference_number(&self, preference: usize) -> Option<u64> {
        self.hard_before.get(preference).map(|&before| u64::from(before) + preference as u64 + 1)
    }

    /// The rule on a line, as it was written. O(log of the number of rules).
    pub fn rule_text(&self, line: u64) -> Option<&str> {
        let position = self.rule_texts.binary_search_by_key(&line, |&(line, _)| line).ok()?;
        Some(&self.rule_texts[position].1)
    }

    /// The number of variables that the header declares. O(1).
    pub fn declared_var_count(&self) -> Option<u64> {
        self.declared_var_count
    }

    /// The number of clauses that the header declares. O(1).
    pub fn declared_clause_count(&self) -> Option<u64> {
        self.declared_clause_count
    }

    /// The format that it was read as. A prefix makes it [`Format::Qdimacs`]. O(1).
    pub fn format(&self) -> Format {
        self.format
    }

    /// What was doubtful or guessed. O(1).
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}
