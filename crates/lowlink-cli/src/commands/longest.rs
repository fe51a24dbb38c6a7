//! `lowlink longest`.

use std::borrow::Cow;

use lowlink::paths::{self, PathError};
use lowlink_io::WeightUnits;
use lowlink_io::select::Pattern;
use lowlink_report::graph::evidence::{self, Evidence};
use lowlink_report::graph::longest::Longest;
use lowlink_report::graph::paths::weights;

use crate::input::GraphArgs;
use crate::{Context, Error, Exit, Result, names};

/// Find the heaviest path (the critical path); exit 1 if a cycle is in the way
///
/// Weights are added exactly. In a file without any, each edge weighs 1.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink longest tasks.csv                    the heaviest path of all
  lowlink longest --to release tasks.csv       what holds up this step?")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Where the path may start [default: anywhere]; repeats
    #[arg(long, value_name = "PATTERN", allow_negative_numbers = true)]
    from: Vec<Pattern>,
    /// Where it may end [default: anywhere]; repeats
    #[arg(long, value_name = "PATTERN", allow_negative_numbers = true)]
    to: Vec<Pattern>,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let file = args.input.read(context, |options| {
        evidence::prepare(options);
        options.weights = true;
    })?;
    let ends = |flag, patterns: &[Pattern]| match patterns {
        [] => Ok(file.graph().vertices().collect()),
        _ => names::find_all(&file, flag, patterns),
    };
    let (sources, targets) = (ends("--from", &args.from)?, ends("--to", &args.to)?);
    context.phase("search");
    let units: Cow<'_, [i128]> = match weights(&file).units() {
        WeightUnits::I64(units) => units.iter().map(|&unit| i128::from(unit)).collect(),
        WeightUnits::I128(units) => units.into(),
    };
    let answer = match paths::longest_path_between(file.graph(), &units, sources, targets) {
        Ok(path) => path.map_or(Longest::NoPath, Longest::Path),
        Err(PathError::Cycle(cycle)) => Longest::Cycle(cycle),
        Err(PathError::Overflow { .. }) => {
            return Err(Error::new("the weight of the longest path overflows: it has more than 38 digits")
                .advice("round the weights to fewer decimals, or use a larger unit"));
        }
        Err(error) => return Err(Error::new(error.to_string())),
    };

    let mut out = context.output();
    if context.flags.json {
        answer.write_json(&mut out, &file)?;
    } else {
        answer.write_text(&mut out, &Evidence::new(&file, args.input.file.as_deref(), true))?;
    }
    out.finish()?;
    Ok(if matches!(answer, Longest::Cycle(_)) { Exit::CycleFound } else { Exit::Answered })
}
