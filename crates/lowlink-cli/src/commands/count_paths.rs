//! `lowlink count-paths`.

use lowlink::dag;
use lowlink_report::graph::evidence::{self, Evidence};
use lowlink_report::graph::order;

use crate::input::GraphArgs;
use crate::{Context, Exit, Result, names};

/// Count the walks from one vertex to another, exactly
///
/// Prints the number, or `infinite` and a cycle that lies on the way.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink count-paths --from app --to libc deps.txt")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Where the walks start
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    from: String,
    /// Where they end
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    to: String,
    /// Do not shorten a long cycle
    #[arg(long)]
    all: bool,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let file = args.input.read(context, evidence::prepare)?;
    let (source, target) = (names::find(&file, "--from", &args.from)?, names::find(&file, "--to", &args.to)?);
    context.phase("count");
    let count = dag::count_paths(file.graph(), source, target);

    let mut out = context.output();
    if context.flags.json {
        order::write_count_json(&mut out, &file, &count)?;
    } else {
        order::write_count(&mut out, &Evidence::new(&file, args.input.file.as_deref(), args.all), &count)?;
    }
    out.finish()?;
    Ok(Exit::Answered)
}
