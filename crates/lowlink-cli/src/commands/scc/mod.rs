//! `lowlink scc`.

mod children;
mod cluster;

use lowlink::{Vertex, scc};
use lowlink_report::graph::{listing, summary};

use crate::input::GraphArgs;
use crate::{Context, Error, Exit, Result};

/// Find the strongly connected components (SCCs) of a graph
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink scc edges.txt                         a summary
  lowlink scc --labels edges.txt.gz -o out.tsv  each vertex with its component
  lowlink scc --min-size 2 imports.dot          the components of several vertices
  lowlink scc --processes 4 part-*.gz           on four processes, as across machines")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Print each name, a tab, and the number of its component; no edge goes to a lower number
    #[arg(long)]
    labels: bool,
    /// Print each component on a line, with tabs between the names, in topological order
    #[arg(long)]
    members: bool,
    /// As --members, but only components of at least N vertices
    #[arg(long, value_name = "N")]
    min_size: Option<u64>,
    /// How to find the components; all give the same ones
    #[arg(long, value_enum, value_name = "NAME", default_value_t)]
    algorithm: Algorithm,
    #[command(flatten)]
    cluster: cluster::ClusterArgs,
}

impl Args {
    pub fn writes_a_folder(&self) -> bool {
        self.cluster.is_requested()
    }
}

#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
enum Algorithm {
    #[default]
    Auto,
    Tarjan,
    Kosaraju,
}

impl From<Algorithm> for scc::Algorithm {
    fn from(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Auto => Self::Auto,
            Algorithm::Tarjan => Self::Tarjan,
            Algorithm::Kosaraju => Self::Kosaraju,
        }
    }
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    if args.cluster.is_requested() {
        return cluster::run(args, context);
    }
    let json = context.flags.json;
    let min_size = args.min_size.or(args.members.then_some(1));
    if args.labels && min_size.is_some() && !json {
        return Err(Error::new("labels and members cannot share one text output")
            .advice("choose --labels, or --members and --min-size; --json can hold both"));
    }
    let is_summary = !(json || args.labels || min_size.is_some());
    let file = args.input.read(context, |options| options.labels = is_summary)?;
    context.phase("components");
    let components = scc::components_with(file.graph(), args.algorithm.into());

    let labels = components.labels();
    let label = |index: usize| (Vertex::new(index as u32), labels[index]);
    let mut out = context.output();
    if json {
        let mut document = summary::Totals::of(file.graph(), &components).document(&mut out)?;
        if args.labels {
            document = document.by_name("labels", &file, labels.len(), label)?;
        }
        if let Some(min_size) = min_size {
            document = document.members("members", &file, &components, min_size)?;
        }
        document.finish()?;
    } else if args.labels {
        listing::write_by_name(&mut out, &file, labels.len(), label)?;
    } else if let Some(min_size) = min_size {
        listing::write_members(&mut out, &file, &components, min_size)?;
    } else {
        summary::Summary::of(&file, &components).write(&mut out)?;
    }
    out.finish()?;
    Ok(Exit::Answered)
}
