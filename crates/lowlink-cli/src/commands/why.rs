//! `lowlink why`.

use lowlink::internal::Routes;
use lowlink_io::GraphFile;
use lowlink_io::select::Pattern;
use lowlink_report::graph::evidence::{self, Evidence};
use lowlink_report::graph::{findings, route};

use crate::findings::ReportArgs;
use crate::input::GraphArgs;
use crate::message::Message;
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
    let (mut file, mut routes) = (&file, Routes::new(file.graph(), sources, targets));
    if let Some(inside) = routes.first_edges().is_empty().then(|| inside_a_group(file, args)).flatten() {
        context.note(Message::new("the path lies inside one group, so it is shown without --group"));
        (file, routes) = (file.ungrouped(), inside);
    }

    let evidence = Evidence::new(file, args.input.file.as_deref(), args.all);
    let mut out = context.output();
    if is_report {
        args.report.write(&mut out, &findings::of_routes(&evidence, &routes, args.forbid))?;
    } else if context.flags.json {
        route::write_json(&mut out, &evidence, &routes)?;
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

/// The paths that grouping hides. A target that is a source too asks only for a way back through other groups.
fn inside_a_group<'a>(file: &'a GraphFile, args: &Args) -> Option<Routes<'a>> {
    let file = file.is_grouped().then(|| file.ungrouped())?;
    let [mut sources, mut targets] = [&args.from, &args.to]
        .map(|all| all.iter().flat_map(|pattern| pattern.find(file)).collect::<Vec<_>>());
    sources.sort_unstable();
    targets.retain(|target| sources.binary_search(target).is_err());
    Some(Routes::new(file.graph(), sources, targets)).filter(|routes| !routes.first_edges().is_empty())
}
