//! The keys that a cut adds to a cyclic component.

use lowlink::cycles::{Amount, ComponentCut, ComponentVertexCut, Proof, RankedEdge};
use lowlink::{Edge, Vertex};
use lowlink_io::GraphFile;
use serde::{Serialize, Serializer};

use super::repairs::as_written;
use crate::graph::evidence::Evidence;
use crate::graph::values::{EdgeList, LineList, NameList, original_ends};
use crate::json::Exact;

#[derive(Serialize)]
pub(super) struct CutValue<'a> {
    cut: EdgeList<'a>,
    cut_lines: LineList<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut_originals: Option<Vec<NameList<'a, [Vertex; 2]>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut_weight: Option<Exact>,
    cut_exact: bool,
    cut_minimal: bool,
    cut_bound: Exact<Amount>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut_ranking: Option<Ranking<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut_proof: Option<Vec<Share<'a>>>,
    #[serde(flatten)]
    uncuttable: Option<Uncuttable<'a>>,
}

impl<'a> CutValue<'a> {
    pub(super) fn new(evidence: &Evidence<'a>, part: ComponentCut<'a>, keeps_edges: bool) -> Self {
        let file = evidence.file;
        Self {
            cut: EdgeList(file, part.edges()),
            cut_lines: LineList(file, part.edges()),
            cut_originals: file
                .is_grouped()
                .then(|| part.edges().iter().map(|&edge| original_ends(file, edge)).collect()),
            cut_weight: evidence.cut_weight(part.edges()).map(Exact),
            cut_exact: part.is_exact(),
            cut_minimal: part.is_minimal(),
            cut_bound: Exact(as_written(file, part.bound())),
            cut_ranking: part.ranking().map(|ranking| Ranking(file, ranking)),
            cut_proof: part.proof().map(|proof| shares(file, proof, |share| as_written(file, share))),
            uncuttable: keeps_edges.then(|| Uncuttable {
                uncuttable: part.uncuttable().map(|cycle| NameList(file, cycle.vertices())),
                uncuttable_lines: part.uncuttable().map(|cycle| LineList(file, cycle.edges())),
            }),
        }
    }
}

#[derive(Serialize)]
struct Uncuttable<'a> {
    uncuttable: Option<NameList<'a>>,
    uncuttable_lines: Option<LineList<'a>>,
}

#[derive(Serialize)]
pub(super) struct VertexCutValue<'a> {
    cut_vertices: NameList<'a>,
    cut_vertices_exact: bool,
    cut_vertices_minimal: bool,
    cut_vertices_bound: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut_vertices_proof: Option<Vec<Share<'a>>>,
}

impl<'a> VertexCutValue<'a> {
    pub(super) fn new(file: &'a GraphFile, part: ComponentVertexCut<'a>) -> Self {
        Self {
            cut_vertices: NameList(file, part.vertices()),
            cut_vertices_exact: part.is_exact(),
            cut_vertices_minimal: part.is_minimal(),
            cut_vertices_bound: part.bound(),
            cut_vertices_proof: part.proof().map(|proof| shares(file, proof, |share| share)),
        }
    }
}

#[derive(Serialize)]
struct Share<'a> {
    cycle: NameList<'a>,
    share: Exact<Amount>,
}

fn shares<'a>(file: &'a GraphFile, proof: &'a Proof, scaled: impl Fn(Amount) -> Amount) -> Vec<Share<'a>> {
    proof
        .iter()
        .map(|(cycle, share)| Share { cycle: NameList(file, cycle), share: Exact(scaled(share)) })
        .collect()
}

struct Ranking<'a>(&'a GraphFile, &'a [RankedEdge]);

#[derive(Serialize)]
struct Step<'a> {
    edge: NameList<'a, [Vertex; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    original: Option<NameList<'a, [Vertex; 2]>>,
    largest_left: Option<usize>,
}

impl Serialize for Ranking<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(file, ranking) = *self;
        let ends = |edge: Edge| NameList(file, [file.graph().source(edge), file.graph().target(edge)]);
        serializer.collect_seq(ranking.iter().map(|step| Step {
            edge: ends(step.edge()),
            original: file.is_grouped().then(|| original_ends(file, step.edge())),
            largest_left: step.largest_left(),
        }))
    }
}
