//! `lowlink largest`.

use std::cmp::Reverse;

use lowlink::scc;
use lowlink_io::write::GraphView;

use crate::export::{self, ExportArgs};
use crate::input::GraphArgs;
use crate::{Context, Exit, Result};

/// Write the largest strongly connected component as a graph
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink largest follows.txt.gz -o core.csv
  lowlink largest imports.json --to dot | dot -Tsvg -o tangle.svg")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    #[command(flatten)]
    export: ExportArgs,
    /// Leave out the weights, which saves time and memory
    #[arg(long)]
    no_weights: bool,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let plan = args.export.plan(context)?;
    let file = args.input.read_to_export(context, !args.no_weights)?;
    context.phase("components");
    let components = scc::components(file.graph());
    let sizes = components.sizes();
    let largest = (0..sizes.len()).min_by_key(|&component| Reverse(sizes[component]));
    let view = GraphView::induced(&file, |vertex| Some(components.of(vertex).index()) == largest);
    export::write(&view, plan.format(file.format()), context)?;
    Ok(Exit::Answered)
}
