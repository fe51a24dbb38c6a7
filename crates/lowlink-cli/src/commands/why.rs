//! `lowlink why`.

use lowlink::internal::Routes;
use lowlink_io::select::Pattern;
use lowlink_report::graph::evidence::{self, Evidence};
use lowlink_report::graph::{findings, route};

use crate::findings::ReportArgs;
use crate::input::GraphArgs;
use crate::{Context, Exit, Result, names, text};

/// Show why one vertex depends on another, or check that it does not
///
/// Prints a path of the fewest edges, one at least. Of several, it takes the first by name.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink why --from app/main.py --to app/log.py imports.json
  lowlink why --forbid --from 'db/**' --to 'ui/**' imports.json    fail if one layer needs the other
  lowlink why --forbid --from 'db/**' --to 'ui/**' --report github imports.json")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Where the path starts; repeats
    #[arg(long, value_name = "PATTERN", allow_negative_numbers = true, required = true)]
    from: Vec<Pattern>,
    /// Where it ends; repeats
    #[arg(long, value_name = "PATTERN", allow_negative_numbers = true, required = true)]
    to: Vec<Pattern>,
    /// Exit 1 if there is a path
    #[arg(long)]
    forbid: bool,
    /// Show a path for each edge that leads from --from towards --to, and shorten none
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    report: ReportArgs,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let is_report = args.report.is_wanted(context)?;
    let file = args.input.read(context, |options| {
        evidence::prepare(options);
        args.report.prepare(options);
    })?;
    let sources = names::find_all(&file, "--from", &args.from)?;
    let targets = names::find_all(&file, "--to", &args.to)?;
    context.phase("search");
    let routes = Routes::new(file.graph(), sources, targets);

    let evidence = Evidence::new(&file, args.input.file.as_deref(), args.all);
    let mut out = context.output();
    if is_report {
        args.report.write(&mut out, &findings::of_routes(&evidence, &routes, args.forbid))?;
    } else if context.flags.json {
        route::write_json(&mut out, &file, &routes)?;
    } else {
        let [from, to] =
            [&args.from, &args.to].map(|all| text::safe(&text::shortened(all.iter(), 3)).into_owned());
        route::write_text(
            &mut out,
            &evidence,
            &route::Question { from, to, is_forbidden: args.forbid },
            &routes,
        )?;
    }
    out.finish()?;
    Ok(if args.forbid && !routes.first_edges().is_empty() { Exit::CycleFound } else { Exit::Answered })
}
