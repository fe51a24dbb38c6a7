//! `lowlink cycles`.

mod baseline;
mod cut;
mod list;

use std::io::Write;
use std::path::PathBuf;

use lowlink::cycles;
use lowlink_report::graph::cycles as report;
use lowlink_report::graph::evidence::{self, Evidence};
use lowlink_report::graph::findings;

use self::cut::CutArgs;
use self::list::ListArgs;
use crate::findings::ReportArgs;
use crate::input::GraphArgs;
use crate::message::Message;
use crate::text::count;
use crate::{Context, Exit, Result};

/// Find circular dependencies, with a shortest cycle as evidence, and what to cut
///
/// Exits 1 if there is a cycle, or with --baseline, a cyclic edge that the baseline lacks.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink cycles imports.dot                                  where are the cycles?
  lowlink cycles --cut imports.dot                            which edges should go?
  lowlink cycles --cut --keep-children imports.dot            but a package may import its own
  lowlink cycles --cut-vertices waits.txt                     which vertices should go?
  lowlink cycles --write-baseline known.baseline imports.dot  accept today's cycles
  lowlink cycles --baseline known.baseline imports.dot        fail on new ones only
  lowlink cycles --group 2 --exclude '**/tests/**' deps.json  between folders, without the tests
  lowlink cycles --list --max-length 3 imports.dot            every short cycle")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    #[command(flatten)]
    cut: CutArgs,
    /// Fail only for a cyclic edge that FILE does not list
    #[arg(long, value_name = "FILE", conflicts_with = "write_baseline")]
    baseline: Option<PathBuf>,
    /// List today's cyclic edges in FILE, and exit 0
    #[arg(long, value_name = "FILE", conflicts_with = "report")]
    write_baseline: Option<PathBuf>,
    /// Shorten no list
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    report: ReportArgs,
    #[command(flatten)]
    list: ListArgs,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    if args.list.list {
        return list::run(&args.list, &args.input, context);
    }
    let is_report = args.report.is_wanted(context)?;
    let known = args.baseline.as_deref().map(baseline::read).transpose()?;
    let record =
        args.write_baseline.as_deref().map(|path| baseline::PendingBaseline::prepare(path, &args.input));
    let record = record.transpose()?;
    let file = args.input.read(context, |options| {
        evidence::prepare(options);
        args.report.prepare(options);
        options.weights = args.cut.weighted;
    })?;
    args.input.warn_if_empty(&file, context)?;
    let evidence = Evidence::new(&file, args.input.file.as_deref(), args.all);

    context.phase("cycles");
    let found = cycles::find(file.graph());
    let repairs = args.cut.find(&evidence, context)?;
    let comparison = known.as_ref().map(|known| known.compare(&file, &found));
    let recorded = record.map(|record| record.write(&file, &found)).transpose()?;

    let mut out = context.output();
    if recorded.as_ref().is_some_and(|recorded| recorded.took_stdout) && context.flags.output.is_none() {
        return Ok(Exit::Answered);
    }
    if is_report {
        if repairs.vertices.is_some() {
            context.note(Message::new("--cut-vertices adds no findings to a report"));
        }
        let all = match &comparison {
            Some(comparison) => findings::of_new_edges(&evidence, comparison.new_edges()),
            None => findings::of_cycles(&evidence, &found, &repairs.ranked_edges()),
        };
        args.report.write(&mut out, &all)?;
    } else if context.flags.json {
        report::json::write(&mut out, &evidence, &found, &repairs, comparison.as_ref())?;
    } else {
        let about_baseline = comparison.is_some() || recorded.is_some();
        if let Some((comparison, known)) = comparison.as_ref().zip(known.as_ref()) {
            report::baseline::write(&mut out, &evidence, comparison, known)?;
        }
        if let Some(recorded) = &recorded {
            writeln!(out, "Wrote {} to {}.", count(recorded.edge_count, "cyclic edge"), recorded.name)?;
        }
        if about_baseline && !repairs.is_empty() {
            writeln!(out)?;
        }
        if !about_baseline || !repairs.is_empty() {
            report::text::write(&mut out, &evidence, &found, &repairs)?;
        }
    }
    out.finish()?;
    let passes = comparison.map_or(found.is_empty(), |comparison| comparison.new_edges().is_empty());
    Ok(if passes || recorded.is_some() { Exit::Answered } else { Exit::CycleFound })
}
