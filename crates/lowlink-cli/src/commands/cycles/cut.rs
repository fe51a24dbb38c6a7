//! The flags of `lowlink cycles` that ask what to remove.

use std::num::NonZeroU32;

use lowlink::cycles::{self, CutOptions};
use lowlink_io::select::EdgePattern;
use lowlink_report::graph::cycles::repairs::Repairs;
use lowlink_report::graph::evidence::Evidence;

use crate::cutting::{cut_edges, kept_edges};
use crate::{Context, Result};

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
        let keep = kept_edges(evidence.file, &self.keep, self.keep_children, context)?;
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
}
