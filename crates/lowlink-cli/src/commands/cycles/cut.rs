//! The flags of `lowlink cycles` that ask what to remove.

use std::num::NonZeroU32;

use lowlink::Edge;
use lowlink::cycles::{self, Cut, CutError, CutOptions};
use lowlink_io::select::EdgePattern;
use lowlink_io::{GraphFile, WeightUnits, packages};
use lowlink_report::graph::cycles::repairs::Repairs;
use lowlink_report::graph::evidence::Evidence;

use crate::{Context, Error, Result, names};

#[derive(Debug, clap::Args)]
pub(super) struct CutArgs {
    /// Also list a feedback arc set: the fewest edges whose removal ends all cycles, best first
    #[arg(long)]
    cut: bool,
    /// As --cut, but seek the least total weight, not the fewest edges
    #[arg(long)]
    pub(super) weighted: bool,
    /// As --cut, but never cut these edges, as in 'ui/** -> db/**'; repeats
    #[arg(long, value_name = "EDGES")]
    keep: Vec<EdgePattern>,
    /// As --cut, but never cut an edge from a package to its own descendants
    #[arg(long)]
    keep_children: bool,
    /// Also list a feedback vertex set: the fewest vertices whose removal ends all cycles
    #[arg(long)]
    cut_vertices: bool,
    /// Give cycles with shares, which show that no cut is below their sum
    #[arg(long)]
    prove: bool,
    /// Search N times as long for a smaller cut and a higher bound [default: 1]
    #[arg(long, value_name = "N", value_parser = crate::args::parse_effort)]
    effort: Option<NonZeroU32>,
}

impl CutArgs {
    pub(super) fn find(&self, evidence: &Evidence, context: &Context) -> Result<Repairs> {
        let keep = self.kept_edges(evidence.file, context)?;
        let mut options = CutOptions::default();
        (options.keep, options.prove, options.rank) = (keep.as_deref(), self.prove, true);
        options.effort = self.effort.unwrap_or(options.effort);

        let mut repairs = Repairs { keeps_edges: keep.is_some(), ..Repairs::default() };
        let is_implied = !self.cut_vertices && (self.prove || self.effort.is_some());
        if self.cut || self.weighted || keep.is_some() || is_implied {
            context.long_phase("cut");
            repairs.edges = Some(cut_edges(evidence, &options)?);
        }
        if self.cut_vertices {
            context.long_phase("cut vertices");
            repairs.vertices = Some(cycles::cut_vertices(evidence.file.graph(), &options));
        }
        Ok(repairs)
    }

    fn kept_edges(&self, file: &GraphFile, context: &Context) -> Result<Option<Vec<bool>>> {
        if self.keep.is_empty() && !self.keep_children {
            return Ok(None);
        }
        let mut kept = names::edges(file, "--keep", &self.keep, context)?;
        if self.keep_children {
            let ungrouped = file.ungrouped();
            let is_inward = packages::edges_to_descendants(ungrouped.graph(), |v| ungrouped.names().get(v));
            for (is_kept, edge) in kept.iter_mut().zip((0..).map(Edge::new)) {
                *is_kept |= is_inward[file.ungrouped_edge(edge).index()];
            }
        }
        Ok(Some(kept))
    }
}

fn cut_edges(evidence: &Evidence, options: &CutOptions<'_>) -> Result<Cut> {
    let graph = evidence.file.graph();
    let Some(weights) = evidence.file.weights() else {
        return Ok(cycles::cut_with(graph, options).expect("each edge is marked as kept or not"));
    };
    let outcome = match weights.units() {
        WeightUnits::I64(units) => cycles::cut_weighted_with(graph, units, options),
        WeightUnits::I128(units) => cycles::cut_weighted_with(graph, units, options),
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
