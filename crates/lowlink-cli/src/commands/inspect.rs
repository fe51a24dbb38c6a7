//! `lowlink inspect`.

use lowlink_report::graph::inspection::Inspection;

use crate::input::{self, GraphArgs};
use crate::{Context, Exit, Result};

/// Show how a graph's file is read: its format, header, columns, first edges and every doubt
///
/// Try it on a new kind of file before you trust an answer. With --strict, a warning is an error.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink inspect deps.csv                  which columns are the edges?
  lowlink inspect --weights flights.csv     and which are the weights?
  madge --json src | lowlink inspect")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Read the weights too, as `shortest` does
    #[arg(long)]
    weights: bool,
    /// How many edges to show
    #[arg(long, value_name = "N", default_value_t = 5)]
    limit: usize,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let mut options = args.input.options(context);
    (options.places, options.weights) = (true, args.weights);
    let file = lowlink_io::read_graph(input::open(args.input.file.as_deref(), context)?, &options)?;
    // Otherwise the doubts are part of the answer.
    if context.flags.strict && file.warnings().iter().any(|warning| !warning.is_note()) {
        context.report(file.warnings())?;
    }

    let file = args.input.selection.apply(file, context)?;
    let inspection = Inspection::new(&file, args.limit);
    let mut out = context.output();
    if context.flags.json {
        inspection.write_json(&mut out)?;
    } else {
        inspection.write_text(&mut out)?;
    }
    out.finish()?;
    Ok(Exit::Answered)
}
