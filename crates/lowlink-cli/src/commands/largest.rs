//! `lowlink largest`.

use std::cmp::Reverse;

use lowlink::scc;
use lowlink_io::write::GraphView;
use lowlink_io::{GraphFile, read_graph};

use crate::export::{self, ExportArgs};
use crate::input::{GraphArgs, Rereadable};
use crate::message::Message;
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
    let file =
        if args.no_weights { args.input.read(context, |_| {})? } else { read_weighted(args, context)? };
    context.phase("components");
    let components = scc::components(file.graph());
    let sizes = components.sizes();
    let largest = (0..sizes.len()).min_by_key(|&component| Reverse(sizes[component]));
    let view = GraphView::induced(&file, |vertex| Some(components.of(vertex).index()) == largest);
    export::write(&view, plan.format(file.format()), context)?;
    Ok(Exit::Answered)
}

/// A third column need not be a weight, so a file that fails with weights is read again without.
fn read_weighted(args: &Args, context: &Context) -> Result<GraphFile> {
    let input = Rereadable::new(args.input.file.as_deref(), context)?;
    let mut options = args.input.options(context);
    options.weights = true;
    let file = match read_graph(input.source()?, &options) {
        Ok(file) => file,
        Err(error) if options.columns.as_ref().is_some_and(|columns| columns.weight.is_some()) => {
            return Err(error.into());
        }
        Err(error) => {
            options.weights = false;
            let file = read_graph(input.source()?, &options)?;
            context.note(Message::from(&*error).advice("no weights are written; --no-weights asks for that"));
            file
        }
    };
    context.report(file.warnings())?;
    Ok(file)
}
