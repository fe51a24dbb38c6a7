//! The flags of `lowlink sat`.

use std::num::NonZeroU32;
use std::path::PathBuf;

use lowlink::sat::SearchOptions;
use lowlink_report::sat::answer::Wanted;

/// Solve 2-SAT: a formula whose clauses have at most two literals
///
/// Reads DIMACS, QDIMACS, WCNF, pairs and rules. Exits with 10 if the formula is satisfiable, and 20 if not.
/// With soft clauses, or rules that start with `prefer`, it finds the cheapest model (MaxSAT). For WCNF, a
/// proved optimum exits with 30. For longer clauses, see `lowlink simplify`.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink sat formula.cnf
  lowlink sat --explain features.rules
  lowlink sat --repair features.rules
  lowlink sat --effort 10 labels.wcnf
  lowlink sat --assume=-3,7 --backbone formula.cnf
  lowlink sat --all --limit 10 formula.cnf
  lowlink sat --count formula.cnf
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
    /// Search N times as long for a cheaper model or a smaller repair, and a higher bound [default: 1]
    #[arg(long, value_name = "N", value_parser = crate::args::parse_effort)]
    pub(super) effort: Option<NonZeroU32>,

    /// Print no model; with --all, only how many were enumerated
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
    /// Give the exact number of models, without listing them
    #[arg(long, conflicts_with = "all", help_heading = IF_SATISFIABLE)]
    pub(super) count: bool,
    /// The most memory for the tables and the cache of --count, in MiB [default: 1024]
    #[arg(long, value_name = "MIB", requires = "count", help_heading = IF_SATISFIABLE)]
    pub(super) count_memory: Option<u32>,
    /// Give the literals that are true in every model
    #[arg(long, help_heading = IF_SATISFIABLE)]
    pub(super) backbone: bool,

    /// Show why, as chains of implications with their clauses and lines
    #[arg(long, help_heading = IF_UNSATISFIABLE)]
    pub(super) explain: bool,
    /// Give the fewest clauses, or lines of rules, to drop, and a model of the rest
    #[arg(long, conflicts_with = "all", help_heading = IF_UNSATISFIABLE)]
    pub(super) repair: bool,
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
        Wanted {
            model_limit,
            values: !self.no_model,
            explanation: self.explain,
            repair: self.repair,
            count: self.count,
        }
    }

    pub(super) fn search_options(&self) -> SearchOptions {
        let mut options = SearchOptions::default();
        options.effort = self.effort.unwrap_or(options.effort);
        options
    }

    /// A flag that was given, and that asks about the models as if all were equally good.
    pub(super) fn flag_about_all_models(&self) -> Option<&'static str> {
        let flags = [
            ("--smallest", self.smallest),
            ("--all", self.all),
            ("--backbone", self.backbone),
            ("--count", self.count),
        ];
        flags.into_iter().find_map(|(flag, is_given)| is_given.then_some(flag))
    }
}
