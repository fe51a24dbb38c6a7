//! The edges to cut, best first.

use std::collections::HashMap;

use lowlink::cycles::{self, Cut, CutOptions, Cycles};
use lowlink::internal::quick_cut;
use lowlink::{Edge, Graph, Vertex};
use lowlink_report::text::cut_verdict;

use super::drawing::GraphDrawing;

/// Past this many edges on cycles, the search for the least cut seldom ends before its budget does.
const MAX_EDGES_TO_SEARCH: usize = 20_000;
const MAX_EDGES_TO_RANK: usize = 100_000;
/// Past this many, only a matrix is worth the wait for a cut.
const MAX_EDGES_TO_CUT: usize = 1_000_000;

#[derive(Default)]
pub(super) struct Plan {
    /// Tangle after tangle.
    pub steps: Vec<Step>,
    /// By edge; empty if no cut was sought.
    is_cut: Vec<bool>,
    pub verdict: String,
}

/// Parallel edges go together.
pub(super) struct Step {
    pub tangle: usize,
    pub ends: (Vertex, Vertex),
    pub edges: Vec<Edge>,
    /// The size of the largest part of the tangle after this step and those before it, if that is known.
    pub largest_left: Option<usize>,
}

impl Plan {
    pub fn new(drawing: &GraphDrawing<'_>, tangles: &Cycles) -> Self {
        let graph = drawing.graph;
        let cyclic_edges = graph.edges().filter(|&(v, w)| tangles.is_cyclic_edge(v, w)).count();
        let given = |edges: &[Edge], verdict: String| {
            let ranked = (cyclic_edges <= MAX_EDGES_TO_RANK).then(|| rank(graph, edges));
            Self::of(graph, tangles, edges, ranked.as_ref(), verdict)
        };
        match &drawing.cut {
            _ if tangles.is_empty() => Self::default(),
            Some((edges, verdict)) => given(edges, verdict.clone()),
            None if cyclic_edges <= MAX_EDGES_TO_SEARCH => {
                let cut = ranked_cut(graph, None);
                Self::of(graph, tangles, cut.edges(), Some(&cut), cut_verdict(&cut))
            }
            None if cyclic_edges <= MAX_EDGES_TO_CUT || drawing.is_matrix => {
                let cut = quick_cut(graph);
                given(cut.edges(), cut_verdict(&cut))
            }
            None => Self { verdict: "At this size, edges to cut are not marked.".into(), ..Self::default() },
        }
    }

    fn of(
        graph: &Graph<'_>,
        tangles: &Cycles,
        edges: &[Edge],
        ranked: Option<&Cut>,
        verdict: String,
    ) -> Self {
        let ranking = ranked.iter().flat_map(|cut| cut.components()).filter_map(|part| part.ranking());
        let ranking = ranking.flatten().map(|step| (step.edge(), step.largest_left()));
        let mut plan = Self { steps: Vec::new(), is_cut: vec![false; graph.edge_count()], verdict };
        let mut step_of = HashMap::new();
        for (edge, largest_left) in ranking.chain(edges.iter().map(|&edge| (edge, None))) {
            let ends = (graph.source(edge), graph.target(edge));
            let is_new = !std::mem::replace(&mut plan.is_cut[edge.index()], true);
            let Some(tangle) = tangles.index_of(ends.0).filter(|_| is_new) else { continue };
            let step = *step_of.entry(ends).or_insert_with(|| {
                plan.steps.push(Step { tangle, ends, edges: Vec::new(), largest_left });
                plan.steps.len() - 1
            });
            plan.steps[step].edges.push(edge);
            plan.steps[step].largest_left = largest_left;
        }
        plan.steps.sort_by_key(|step| step.tangle);
        plan
    }

    pub fn cuts(&self, edge: Edge) -> bool {
        self.is_cut.get(edge.index()) == Some(&true)
    }

    pub fn steps_in(&self, tangle: usize) -> &[Step] {
        let start_of = |tangle| self.steps.partition_point(|step| step.tangle < tangle);
        &self.steps[start_of(tangle)..start_of(tangle + 1)]
    }
}

fn ranked_cut(graph: &Graph<'_>, keep: Option<&[bool]>) -> Cut {
    let mut options = CutOptions::default();
    (options.keep, options.rank) = (keep, true);
    cycles::cut_with(graph, &options).expect("each edge is marked as kept or not")
}

/// With every other edge kept, the search has no choice but these.
fn rank(graph: &Graph<'_>, edges: &[Edge]) -> Cut {
    let mut keep = vec![true; graph.edge_count()];
    edges.iter().for_each(|edge| keep[edge.index()] = false);
    ranked_cut(graph, Some(&keep))
}
