//! `lowlink negative-cycle`.

use lowlink::paths;
use lowlink_io::WeightUnits;
use lowlink_report::graph::evidence::Evidence;
use lowlink_report::graph::paths::{weights, write_cycle, write_cycle_json};

use crate::input::GraphArgs;
use crate::{Context, Error, Exit, Result};

/// Find a negative cycle, whose weights add up to less than zero; exit 1 if there is one
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink negative-cycle trades.csv                       the cycle, with the line of each edge
  lowlink negative-cycle --columns from,to,cost fx.csv    choose the column of weights")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let file = args.input.read(context, |options| (options.weights, options.places) = (true, true))?;
    context.phase("search");
    let found = match weights(&file).units() {
        WeightUnits::I64(units) => paths::negative_cycle(file.graph(), units),
        WeightUnits::I128(units) => paths::negative_cycle(file.graph(), units),
    };
    let found = found.map_err(|error| Error::new(error.to_string()))?;

    let mut out = context.output();
    if context.flags.json {
        write_cycle_json(&mut out, &file, found.as_ref())?;
    } else {
        write_cycle(&mut out, &Evidence::new(&file, args.input.file.as_deref(), true), found.as_ref())?;
    }
    out.finish()?;
    Ok(if found.is_some() { Exit::CycleFound } else { Exit::Answered })
}
