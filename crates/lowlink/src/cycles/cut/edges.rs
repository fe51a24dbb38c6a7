//! Feedback arc sets.

use super::answer::Cut;
use super::cutter::{Costs, cut_within};
use super::options::{CutOptions, Limits};
use super::weight::{CutError, CutWeight};
use crate::Graph;

/// Finds the fewest edges whose removal leaves no cycle, or as few as a fixed budget of work allows.
///
/// The problem is NP-hard, so the result has a [`bound`](Cut::bound) below which no cut exists, and
/// [`is_exact`](Cut::is_exact) where the two meet. Parallel edges each count, and are cut all together or
/// not at all. O(E log E), and the budget: a few seconds at most, and none once the bound is met.
///
/// See the [module](crate::cycles) for an example.
///
/// # Panics
///
/// If one component has 2³¹ distinct edges or more.
pub fn cut(graph: &Graph<'_>) -> Cut {
    cut_with(graph, &CutOptions::default()).expect("the default options suit every graph")
}

/// A cut by the heuristics alone, for callers to whom its size hardly matters. O(E log E).
pub fn quick_cut(graph: &Graph<'_>) -> Cut {
    let options = CutOptions::default();
    let limits = Limits { search_steps: 0, ..Limits::new(graph.edge_count(), options.effort) };
    cut_within(graph, Costs::ONES, &options, limits).expect("the default options suit every graph")
}

/// Like [`cut`], with edges to keep, a proof, a ranking or more effort.
///
/// ```
/// use lowlink::Graph;
/// use lowlink::cycles::{self, CutOptions};
///
/// // Two cycles share the edge 0 → 1, which has to stay.
/// let graph = Graph::from_edges(4, [(0, 1), (1, 2), (1, 3), (2, 0), (3, 0)])?;
/// let mut options = CutOptions::default();
/// options.keep = Some(&[true, false, false, false, false]);
/// options.prove = true;
/// let cut = cycles::cut_with(&graph, &options)?;
/// assert_eq!((cut.edges().len(), cut.bound().to_u128()), (2, Some(2)));
/// let proof = cut.components().next().unwrap().proof().unwrap();
/// assert_eq!((proof.iter().len(), proof.total()), (2, cut.bound()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If `options.keep` does not have one entry for each edge.
///
/// # Panics
///
/// As [`cut`].
pub fn cut_with(graph: &Graph<'_>, options: &CutOptions<'_>) -> Result<Cut, CutError> {
    cut_within(graph, Costs::ONES, options, Limits::new(graph.edge_count(), options.effort))
}

/// Like [`cut`], but seeks the least total weight. `weights` is indexed by [`Edge`](crate::Edge).
///
/// An edge of weight zero is still cut only where that is needed.
///
/// ```
/// use lowlink::{Graph, cycles};
///
/// let (graph, weights) = Graph::from_weighted_edges(3, [(0, 1, 9.0), (1, 2, 0.5), (2, 0, 4.0)])?;
/// let cut = cycles::cut_weighted(&graph, &weights)?;
/// assert_eq!(cut.edges().iter().map(|edge| weights[edge.index()]).sum::<f64>(), 0.5);
/// assert!(cut.is_exact());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If there is not one weight for each edge, a weight is negative or not finite, or integer weights add
/// up to more than `i128` holds.
///
/// # Panics
///
/// As [`cut`].
pub fn cut_weighted<W: CutWeight>(graph: &Graph<'_>, weights: &[W]) -> Result<Cut, CutError> {
    cut_weighted_with(graph, weights, &CutOptions::default())
}

/// Like [`cut_weighted`], with the options of [`cut_with`].
///
/// # Errors
///
/// As those two.
///
/// # Panics
///
/// As [`cut`].
pub fn cut_weighted_with<W: CutWeight>(
    graph: &Graph<'_>,
    weights: &[W],
    options: &CutOptions<'_>,
) -> Result<Cut, CutError> {
    if weights.len() != graph.edge_count() {
        return Err(CutError::WeightCount { weight_count: weights.len(), edge_count: graph.edge_count() });
    }
    let costs = W::costs(weights)?;
    let costs = Costs { values: Some(&costs.values), exponent: costs.exponent, rounded: costs.rounded };
    cut_within(graph, costs, options, Limits::new(graph.edge_count(), options.effort))
}
