//! The flags of `lowlink sat`.

use std::path::PathBuf;

use lowlink_report::sat::answer::Wanted;

/// Solve 2-SAT: a formula whose clauses have at most two literals
///
/// Reads DIMACS, QDIMACS, pairs and rules. Exits with 10 if the formula is satisfiable, and 20 if not.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink sat formula.cnf
  lowlink sat --explain features.rules
  lowlink sat --assume=-3,7 --backbone formula.cnf
  lowlink sat --all --limit 10 formula.cnf
  lowlink sat --core core.cnf --proof proof.drat formula.cnf.xz")]
pub(crate) struct Args {
    /// The formula; with no file or `-`, standard input
    pub(super) file: Option<PathBuf>,
    /// Solve with these literals true, such as `-3,7` or `tls,!sqlite`
    #[arg(long, value_name = "LITERALS", allow_hyphen_values = true)]
    pub(super) assume: Vec<String>,
    /// Read the clauses whatever counts the header declares
    #[arg(long)]
    pub(super) ignore_header: bool,

    /// Print no model; with --all, only count the models
    #[arg(long, help_heading = IF_SATISFIABLE)]
    pub(super) no_model: bool,
    /// Give the lexicographically smallest model: false first, lowest variable first
    #[arg(long, conflicts_with_all = ["all", "no_model"], help_heading = IF_SATISFIABLE)]
    pub(super) smallest: bool,
    /// Enumerate each model once, smallest first
    #[arg(long, help_heading = IF_SATISFIABLE)]
    pub(super) all: bool,
    /// Stop after this many models
    #[arg(long, value_name = "N", requires = "all", help_heading = IF_SATISFIABLE)]
    pub(super) limit: Option<usize>,
    /// Give the literals that are true in every model
    #[arg(long, help_heading = IF_SATISFIABLE)]
    pub(super) backbone: bool,

    /// Show why, as chains of implications with their clauses and lines
    #[arg(long, help_heading = IF_UNSATISFIABLE)]
    pub(super) explain: bool,
    /// Write an unsat core, the clauses at fault, to this file as DIMACS
    #[arg(long, value_name = "FILE", help_heading = IF_UNSATISFIABLE)]
    pub(super) core: Option<PathBuf>,
    /// Write a DRAT proof to this file
    #[arg(long, value_name = "FILE", help_heading = IF_UNSATISFIABLE)]
    pub(super) proof: Option<PathBuf>,
}

const IF_SATISFIABLE: &str = "If there is a model";
const IF_UNSATISFIABLE: &str = "If there is none";

impl Args {
    pub(super) fn wanted(&self) -> Wanted {
        let model_limit = self.all.then(|| self.limit.unwrap_or(usize::MAX));
        Wanted { model_limit, values: !self.no_model, explanation: self.explain }
    }
}
