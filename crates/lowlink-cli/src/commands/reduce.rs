//! `lowlink reduce`.

use std::collections::HashSet;

use lowlink::reach;
use lowlink_io::write::GraphView;

use crate::export::{self, ExportArgs};
use crate::input::GraphArgs;
use crate::{Context, Exit, Result};

/// Write the graph without the edges that others imply (the transitive reduction)
///
/// Every vertex still reaches what it reached. Edges inside a cyclic component all stay, and between
/// components none is needless.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink reduce tasks.dot -o plain.dot
  lowlink reduce --group 2 --simple --to mermaid imports.json    a diagram for a README")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    #[command(flatten)]
    export: ExportArgs,
    /// Keep only the first of parallel edges inside a cyclic component, too
    #[arg(long)]
    simple: bool,
    /// Leave out the weights, which saves time and memory
    #[arg(long)]
    no_weights: bool,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let plan = args.export.plan(context)?;
    let mut file = args.input.read_to_export(context, !args.no_weights)?;
    context.phase("reduce");
    file = file.restrict(&reach::transitive_reduction(file.graph()));
    if args.simple {
        let mut seen = HashSet::new();
        file = file.restrict(&file.graph().filter_edges(|_, source, target| seen.insert((source, target))));
    }
    export::write(&GraphView::of(&file), plan.format(file.format()), context)?;
    Ok(Exit::Answered)
}
