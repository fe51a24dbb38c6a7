//! Cuts of edges and of vertices.

use std::num::NonZeroU32;

use lowlink::cycles::{self, Cut, CutOptions, Proof};
use lowlink_report::text::{LIGHTEST, count, cut_sentence, cut_verdict};
use numpy::{PyArrayMethods, PyReadonlyArray1};
use pyo3::prelude::*;

use crate::arrays::{Array, FlatGroups, edges, flat, vertices};
use crate::graph::Rows;
use crate::run::value_error;
use crate::weights::{Weights, WeightsArgument};

/// The cycles, and each one's share as an exact decimal.
type Shares = (FlatGroups, Vec<String>);

#[derive(IntoPyObject)]
pub(crate) struct FoundCut {
    /// Edges or vertices.
    members: Array,
    is_exact: bool,
    is_minimal: bool,
    /// An exact decimal.
    bound: String,
    proof: Option<Shares>,
    /// The edges best first, and the largest component that each leaves.
    ranking: Option<(Array, Vec<Option<usize>>)>,
    uncuttable: Option<FlatGroups>,
    /// A sentence for the picture of a cut of edges.
    verdict: String,
}

#[pyfunction]
pub(crate) fn cut(
    py: Python<'_>,
    rows: &Rows,
    weights: Option<WeightsArgument<'_>>,
    keep: Option<PyReadonlyArray1<'_, bool>>,
    effort: NonZeroU32,
    prove: bool,
    rank: bool,
) -> PyResult<FoundCut> {
    let weights = weights.map(WeightsArgument::copy).transpose()?;
    let keep = keep.map(|keep| keep.to_vec()).transpose()?;
    let mut options = CutOptions::default();
    (options.keep, options.effort, options.prove, options.rank) = (keep.as_deref(), effort, prove, rank);
    let found = rows.with(py, |graph| {
        let cut = match &weights {
            None => cycles::cut_with(graph, &options),
            Some(Weights::Integers(weights)) => cycles::cut_weighted_with(graph, weights, &options),
            Some(Weights::Floats(weights)) => cycles::cut_weighted_with(graph, weights, &options),
            Some(Weights::Wide(weights)) => cycles::cut_weighted_with(graph, weights, &options),
        };
        cut.map(|cut| found_edges(&cut, &options, weights.is_some()))
    })?;
    found.map_err(value_error)
}

fn found_edges(cut: &Cut, options: &CutOptions<'_>, is_weighted: bool) -> FoundCut {
    let ranked = || cut.components().filter_map(|part| part.ranking()).flatten();
    let ranking = || {
        (ranked().map(|step| step.edge().get()).collect(), ranked().map(|step| step.largest_left()).collect())
    };
    FoundCut {
        members: edges(cut.edges()),
        is_exact: cut.is_exact(),
        is_minimal: cut.is_minimal(),
        bound: cut.bound().to_string(),
        proof: options.prove.then(|| shares(cut.components().filter_map(|part| part.proof()))),
        ranking: options.rank.then(ranking),
        uncuttable: Some(flat(cut.components().filter_map(|part| Some(part.uncuttable()?.vertices())))),
        verdict: match is_weighted {
            true => {
                cut_sentence(cut, count(cut.edges().len(), "edge"), Some(LIGHTEST), "the weight in `bound`")
            }
            false => cut_verdict(cut),
        },
    }
}

#[pyfunction]
pub(crate) fn cut_vertices(
    py: Python<'_>,
    rows: &Rows,
    effort: NonZeroU32,
    prove: bool,
) -> PyResult<FoundCut> {
    let mut options = CutOptions::default();
    (options.effort, options.prove) = (effort, prove);
    rows.with(py, |graph| {
        let cut = cycles::cut_vertices(graph, &options);
        FoundCut {
            members: vertices(cut.vertices()),
            is_exact: cut.is_exact(),
            is_minimal: cut.is_minimal(),
            bound: cut.bound().to_string(),
            proof: prove.then(|| shares(cut.components().filter_map(|part| part.proof()))),
            ranking: None,
            uncuttable: None,
            verdict: String::new(),
        }
    })
}

fn shares<'a>(proofs: impl Iterator<Item = &'a Proof> + Clone) -> Shares {
    let cycles = proofs.flat_map(Proof::iter);
    (flat(cycles.clone().map(|(cycle, _)| cycle)), cycles.map(|(_, share)| share.to_string()).collect())
}
