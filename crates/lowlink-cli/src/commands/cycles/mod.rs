//! `lowlink cycles`.

mod baseline;

use std::io::Write;
use std::path::PathBuf;

use lowlink::cycles::{self, Cut, CutError};
use lowlink_io::WeightUnits;
use lowlink_report::graph::cycles as report;
use lowlink_report::graph::evidence::{self, Evidence};

use crate::input::GraphArgs;
use crate::text::count;
use crate::{Context, Error, Exit, Result};

/// Find circular dependencies, with a shortest cycle as evidence, and what to cut
///
/// Exits 1 if there is a cycle, or with --baseline, a cyclic edge that the baseline lacks.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink cycles imports.dot                                  where are the cycles?
  lowlink cycles --cut imports.dot                            which edges should go?
  lowlink cycles --write-baseline known.baseline imports.dot  accept today's cycles
  lowlink cycles --baseline known.baseline imports.dot        fail on new ones only")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Also list a feedback arc set: edges whose removal ends all cycles, none of them needless
    #[arg(long)]
    cut: bool,
    /// As --cut, but seek the least total weight, not the fewest edges
    #[arg(long)]
    weighted: bool,
    /// Fail only for a cyclic edge that FILE does not list
    #[arg(long, value_name = "FILE", conflicts_with = "write_baseline")]
    baseline: Option<PathBuf>,
    /// List today's cyclic edges in FILE, and exit 0
    #[arg(long, value_name = "FILE")]
    write_baseline: Option<PathBuf>,
    /// Shorten no list
    #[arg(long)]
    all: bool,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let known = args.baseline.as_deref().map(baseline::read).transpose()?;
    let record =
        args.write_baseline.as_deref().map(|path| baseline::PendingBaseline::prepare(path, &args.input));
    let record = record.transpose()?;
    let file = args.input.read(context, |options| {
        evidence::prepare(options);
        options.weights = args.weighted;
    })?;
    let evidence = Evidence::new(&file, args.input.file.as_deref(), args.all);

    context.phase("cycles");
    let found = cycles::find(file.graph());
    let cut = (args.cut || args.weighted).then(|| find_cut(&evidence, context)).transpose()?;
    let comparison = known.as_ref().map(|known| known.compare(&file, &found));
    let recorded = record.map(|record| record.write(&file, &found)).transpose()?;

    let mut out = context.output();
    if recorded.as_ref().is_some_and(|recorded| recorded.took_stdout) && context.flags.output.is_none() {
        return Ok(Exit::Answered);
    }
    if context.flags.json {
        report::json::write(&mut out, &evidence, &found, cut.as_ref(), comparison.as_ref())?;
    } else {
        let about_baseline = comparison.is_some() || recorded.is_some();
        if let Some((comparison, known)) = comparison.as_ref().zip(known.as_ref()) {
            report::baseline::write(&mut out, &evidence, comparison, known)?;
        }
        if let Some(recorded) = &recorded {
            writeln!(out, "Wrote {} to {}.", count(recorded.edge_count, "cyclic edge"), recorded.name)?;
        }
        if about_baseline && cut.is_some() {
            writeln!(out)?;
        }
        if !about_baseline || cut.is_some() {
            report::text::write(&mut out, &evidence, &found, cut.as_ref())?;
        }
    }
    out.finish()?;
    let passes = comparison.map_or(found.is_empty(), |comparison| comparison.new_edges().is_empty());
    Ok(if passes || recorded.is_some() { Exit::Answered } else { Exit::CycleFound })
}

fn find_cut(evidence: &Evidence, context: &Context) -> Result<Cut> {
    context.phase("cut");
    let graph = evidence.file.graph();
    let Some(weights) = evidence.file.weights() else { return Ok(cycles::cut(graph)) };
    let outcome = match weights.units() {
        WeightUnits::I64(units) => cycles::cut_weighted(graph, units),
        WeightUnits::I128(units) => cycles::cut_weighted(graph, units),
    };
    outcome.map_err(|error| match error {
        CutError::Negative { edge, .. } => Error::from(evidence.error_at(
            edge,
            format!("{} has the negative weight {}", evidence.ends(edge), weights.get(edge)),
        ))
        .advice("a weight is the cost of cutting an edge, so it must be 0 or more; or use --cut alone"),
        other => Error::new(other.to_string()).advice("round the weights to fewer digits"),
    })
}
