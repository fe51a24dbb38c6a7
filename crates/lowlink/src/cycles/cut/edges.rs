//! Feedback arc sets.

use super::amount::Amount;
use super::answer::{Cut, Findings};
use super::arrange::{Arrangement, Arranger};
use super::component::{Component, solve_each};
use super::keep::Classes;
use super::network::{Cost, Link, Network};
use super::options::{CutOptions, Limits};
use super::proof::Proof;
use super::rank::rank;
use super::weight::{CutError, CutWeight};
use crate::cycles::cycle::Cycle;
use crate::hitting::{Allowance, Budget, Packing, share_decimals};
use crate::{Edge, Graph};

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

/// Like [`cut`], but seeks the least total weight. `weights` is indexed by [`Edge`].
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

#[derive(Clone, Copy)]
pub(super) struct Costs<'a> {
    /// All 1 if there are none.
    pub(super) values: Option<&'a [Cost]>,
    pub(super) exponent: i32,
    /// Whether some are above the weights, so that a bound on the costs is none on the weights.
    pub(super) rounded: bool,
}

impl Costs<'_> {
    pub(super) const ONES: Self = Self { values: None, exponent: 0, rounded: false };

    fn of(&self, edge: usize) -> Cost {
        self.values.map_or(1, |values| values[edge])
    }
}

pub(super) fn cut_within(
    graph: &Graph<'_>,
    costs: Costs<'_>,
    options: &CutOptions<'_>,
    limits: Limits,
) -> Result<Cut, CutError> {
    let edge_count = graph.edge_count();
    if let Some(keep) = options.keep.filter(|keep| keep.len() != edge_count) {
        return Err(CutError::KeepCount { keep_count: keep.len(), edge_count });
    }
    let is_kept = |edge: usize| options.keep.is_some_and(|keep| keep[edge]);
    let cuttable: Cost = (0..edge_count).filter(|&edge| !is_kept(edge)).map(|edge| costs.of(edge)).sum();
    let kept_cost = cuttable.saturating_mul(2).saturating_add(1);
    let kept_total = kept_cost.checked_mul((0..edge_count).filter(|&edge| is_kept(edge)).count() as Cost);
    let decimals =
        share_decimals(kept_total.and_then(|kept| kept.checked_add(cuttable)).ok_or(CutError::Overflow)?);
    let arranger = Arranger { limits, cuttable, denominator: Cost::pow(10, decimals), prove: options.prove };
    let share = |share| Amount::new(share, costs.exponent).over_power_of_ten(decimals);

    let parts = solve_each(graph, limits.search_steps, |component, allowance| {
        let bundles = || component.edges.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1));
        let cost = |&(_, _, edge): &(u32, u32, Edge)| {
            if is_kept(edge.index()) { kept_cost } else { costs.of(edge.index()) }
        };
        let link = |edges: &[(u32, u32, Edge)]| Link {
            source: edges[0].0,
            target: edges[0].1,
            cost: edges.iter().map(cost).sum(),
        };
        let links: Vec<Link> = bundles().map(link).collect();
        let classes = Classes::new(component.members.len(), &links, cuttable);
        let (is_cut, mut found) = cut_links(&arranger, component, &links, classes.as_ref(), allowance);

        let cut =
            || links.iter().zip(bundles()).zip(&is_cut).filter(|(_, is_cut)| **is_cut).map(|(cut, _)| cut);
        let is_exact = !costs.rounded && cut().map(|(link, _)| link.cost).sum::<Cost>() == found.bound;
        if costs.rounded {
            (found.bound, found.proof) = (0, Packing::default());
        }
        let proof = options.prove.then(|| Box::new(Proof::new(&found.proof, component.members, share)));
        let uncuttable = classes.and_then(|classes| classes.kept_cycle()).map(|cycle| {
            let steps = cycle.iter().zip(cycle.iter().cycle().skip(1));
            let kept_edge = |(&source, &target)| {
                let edges =
                    &component.edges[component.edges.partition_point(|e| (e.0, e.1) < (source, target))..];
                edges
                    .iter()
                    .map(|e| e.2)
                    .find(|edge| is_kept(edge.index()))
                    .expect("a kept link has a kept edge")
            };
            Box::new(Cycle::new(graph, steps.map(kept_edge).collect()))
        });
        let mut ranking = Vec::new();
        if options.rank {
            let mut budget = Budget::new(component.share_by_rank(limits.rank_steps));
            let links: Vec<_> = bundles().collect();
            ranking = rank(component.members.len(), &links, &is_cut, uncuttable.is_some(), &mut budget);
        }
        let edges = cut().flat_map(|(_, edges)| edges).map(|&(_, _, edge)| edge).collect();
        (
            edges,
            ranking,
            Findings { bound: found.bound, is_exact, is_minimal: found.is_minimal, proof, uncuttable },
        )
    });
    let mut cut = Cut::new(costs.exponent, options.rank);
    parts.into_iter().for_each(|(edges, ranking, findings)| cut.push(edges, ranking, findings));
    Ok(cut)
}

/// Which links to cut. The bound and the proof take in the links that every cut has.
fn cut_links(
    arranger: &Arranger,
    component: &Component<'_>,
    links: &[Link],
    classes: Option<&Classes>,
    allowance: &mut Allowance,
) -> (Vec<bool>, Arrangement) {
    let (count, &Arranger { cuttable, denominator, prove, .. }) = (component.members.len(), arranger);
    let network =
        classes.map_or_else(|| Network::new(count, links.to_vec()), |classes| classes.network(links));
    let mut found = arranger.arrange(&network, allowance, count);
    let place = |vertex: u32| found.position[classes.map_or(vertex, |classes| classes.of(vertex)) as usize];
    let is_cut = |link: &Link| link.cost <= cuttable && place(link.source) >= place(link.target);
    for link in links.iter().filter(|link| is_cut(link) && place(link.source) == place(link.target)) {
        found.bound += link.cost;
        if prove && classes.is_none() {
            found.proof.push([link.source], link.cost * denominator);
        }
    }
    if let Some(classes) = classes.filter(|_| prove) {
        found.proof = classes.expand_proof(links, cuttable, &found.proof, denominator);
    }
    (links.iter().map(is_cut).collect(), found)
}
