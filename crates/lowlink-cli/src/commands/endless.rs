//! `lowlink endless`.

use std::collections::HashSet;

use lowlink::dag;
use lowlink_io::select::Pattern;
use lowlink_report::graph::endless::{write_json, write_text};
use lowlink_report::graph::evidence::{self, Evidence};

use crate::input::GraphArgs;
use crate::{Context, Exit, Result, names};

/// Tell from which vertices a walk can go on forever
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink endless flights.txt              each name, a tab, and `endless` or `ends`
  lowlink endless --from Oslo flights.txt  the walk from one vertex")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Answer for these vertices only, and show their walks; can be repeated
    #[arg(long, value_name = "PATTERN", allow_negative_numbers = true)]
    from: Vec<Pattern>,
    /// Do not shorten a long walk
    #[arg(long)]
    all: bool,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let file = args.input.read(context, |options| {
        evidence::prepare(options);
        options.places = !args.from.is_empty();
    })?;
    let mut starts = names::find_all(&file, "--from", &args.from)?;
    let mut seen = HashSet::new();
    starts.retain(|&start| seen.insert(start));
    context.phase("endless");
    let endless = dag::endless(file.graph());

    let mut out = context.output();
    if context.flags.json {
        write_json(&mut out, &file, &endless, &starts)?;
    } else {
        write_text(&mut out, &Evidence::new(&file, args.input.file.as_deref(), args.all), &endless, &starts)?;
    }
    out.finish()?;
    Ok(Exit::Answered)
}
