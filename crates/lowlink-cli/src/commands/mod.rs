//! One module a command. Each has its `Args`, whose doc comment is its help, and a `run`.

mod completions;
mod condense;
mod count_paths;
mod cycles;
mod draw;
mod endless;
mod inspect;
mod largest;
mod longest;
mod man;
mod negative_cycle;
mod order;
mod reach;
mod reduce;
mod sat;
mod scc;
mod shortest;
mod simplify;
mod tsort;
mod why;

use crate::args::CommonArgs;
use crate::{Context, Exit, Result};

/// Solve 2-SAT and find strongly connected components, fast, with evidence for every answer
#[derive(Debug, clap::Parser)]
#[command(name = "lowlink", bin_name = "lowlink", version, propagate_version = true, max_term_width = 100)]
#[command(after_help = "\
Examples:
  lowlink sat formula.cnf       solve a formula
  lowlink scc edges.txt         count a graph's components
  lowlink cycles imports.dot    find circular dependencies")]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: CommonArgs,
}

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    Sat(sat::Args),
    Simplify(simplify::Args),
    Scc(scc::Args),
    Largest(largest::Args),
    Condense(condense::Args),
    Cycles(cycles::Args),
    Reach(reach::Args),
    Why(why::Args),
    Reduce(reduce::Args),
    Order(order::Args),
    Tsort(tsort::Args),
    Endless(endless::Args),
    CountPaths(count_paths::Args),
    Longest(longest::Args),
    Shortest(shortest::Args),
    NegativeCycle(negative_cycle::Args),
    Inspect(inspect::Args),
    Draw(draw::Args),
    Completions(completions::Args),
    Man(man::Args),
}

impl Command {
    /// Whether `-o` names a folder.
    pub fn writes_a_folder(&self) -> bool {
        matches!(self, Self::Scc(args) if args.writes_a_folder())
    }

    pub fn run(&self, context: &Context) -> Result<Exit> {
        match self {
            Self::Sat(args) => sat::run(args, context),
            Self::Simplify(args) => simplify::run(args, context),
            Self::Scc(args) => scc::run(args, context),
            Self::Largest(args) => largest::run(args, context),
            Self::Condense(args) => condense::run(args, context),
            Self::Cycles(args) => cycles::run(args, context),
            Self::Reach(args) => reach::run(args, context),
            Self::Why(args) => why::run(args, context),
            Self::Reduce(args) => reduce::run(args, context),
            Self::Order(args) => order::run(args, context),
            Self::Tsort(args) => tsort::run(args, context),
            Self::Endless(args) => endless::run(args, context),
            Self::CountPaths(args) => count_paths::run(args, context),
            Self::Longest(args) => longest::run(args, context),
            Self::Shortest(args) => shortest::run(args, context),
            Self::NegativeCycle(args) => negative_cycle::run(args, context),
            Self::Inspect(args) => inspect::run(args, context),
            Self::Draw(args) => draw::run(args, context),
            Self::Completions(args) => completions::run(args, context),
            Self::Man(args) => man::run(args, context),
        }
    }
}
