//! Cutting the edges of each cyclic component, and gathering what is known of the cut.

use super::amount::Amount;
use super::answer::{Cut, Findings};
use super::arrange::{Arrangement, Arranger};
use super::component::{Component, LocalEdge, solve_each};
use super::keep::Classes;
use super::network::{Cost, Link, Network};
use super::options::{CutOptions, Limits};
use super::proof::Proof;
use super::rank::{RankedEdge, rank};
use super::weight::CutError;
use crate::cycles::cycle::Cycle;
use crate::hitting::{Allowance, Budget, Packing, share_decimals};
use crate::{Edge, Graph};

/// What it costs to cut each edge.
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
    let cutter = Cutter::new(graph, costs, options, limits)?;
    let parts =
        solve_each(graph, limits.search_steps, |component, allowance| cutter.cut(component, allowance));
    let mut cut = Cut::new(costs.exponent, options.rank);
    parts.into_iter().for_each(|(edges, ranking, findings)| cut.push(edges, ranking, findings));
    Ok(cut)
}

struct Cutter<'a> {
    graph: &'a Graph<'a>,
    costs: Costs<'a>,
    options: &'a CutOptions<'a>,
    kept_cost: Cost,
    arranger: Arranger,
}

impl<'a> Cutter<'a> {
    fn new(
        graph: &'a Graph<'a>,
        costs: Costs<'a>,
        options: &'a CutOptions<'a>,
        limits: Limits,
    ) -> Result<Self, CutError> {
        let edge_count = graph.edge_count();
        if let Some(keep) = options.keep.filter(|keep| keep.len() != edge_count) {
            return Err(CutError::KeepCount { keep_count: keep.len(), edge_count });
        }
        let free = (0..edge_count).filter(|&edge| options.keep.is_none_or(|keep| !keep[edge]));
        let cuttable: Cost = free.clone().map(|edge| costs.of(edge)).sum();
        let kept_cost = cuttable.saturating_mul(2).saturating_add(1);
        let total = kept_cost
            .checked_mul((edge_count - free.count()) as Cost)
            .and_then(|kept| kept.checked_add(cuttable));
        let denominator = Cost::pow(10, share_decimals(total.ok_or(CutError::Overflow)?));
        let arranger = Arranger { limits, cuttable, denominator, prove: options.prove };
        Ok(Self { graph, costs, options, kept_cost, arranger })
    }

    fn is_kept(&self, edge: Edge) -> bool {
        self.options.keep.is_some_and(|keep| keep[edge.index()])
    }

    fn link(&self, parallel: &[LocalEdge]) -> Link {
        let cost = |&(_, _, edge): &LocalEdge| {
            if self.is_kept(edge) { self.kept_cost } else { self.costs.of(edge.index()) }
        };
        Link { source: parallel[0].0, target: parallel[0].1, cost: parallel.iter().map(cost).sum() }
    }

    fn cut(
        &self,
        component: &Component<'_>,
        allowance: &mut Allowance,
    ) -> (Vec<Edge>, Vec<RankedEdge>, Findings) {
        let (size, Arranger { limits, cuttable, denominator, prove }) =
            (component.members.len(), self.arranger);
        let bundles: Vec<_> = component.edges.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).collect();
        let links: Vec<Link> = bundles.iter().map(|parallel| self.link(parallel)).collect();
        let classes = Classes::new(size, &links, cuttable);
        let (is_cut, mut found) = self.cut_links(size, &links, classes.as_ref(), allowance);

        let cut = || (0..links.len()).filter(|&link| is_cut[link]);
        let is_exact = !self.costs.rounded && cut().map(|link| links[link].cost).sum::<Cost>() == found.bound;
        if self.costs.rounded {
            (found.bound, found.proof) = (0, Packing::default());
        }
        let share = |share| Amount::new(share, self.costs.exponent).over_power_of_ten(denominator.ilog10());
        let proof = prove.then(|| Box::new(Proof::new(&found.proof, component.members, share)));
        let kept_cycle = classes.and_then(|classes| classes.kept_cycle());
        let uncuttable = kept_cycle.map(|cycle| Box::new(self.along_kept_edges(component, &cycle)));
        let mut ranking = Vec::new();
        if self.options.rank {
            let mut budget = Budget::new(component.share_by_rank(limits.rank_steps));
            ranking = rank(size, &bundles, &is_cut, uncuttable.is_some(), &mut budget);
        }
        let edges = cut().flat_map(|link| bundles[link]).map(|&(_, _, edge)| edge).collect();
        (
            edges,
            ranking,
            Findings { bound: found.bound, is_exact, is_minimal: found.is_minimal, proof, uncuttable },
        )
    }

    fn along_kept_edges(&self, component: &Component<'_>, cycle: &[u32]) -> Cycle {
        let kept_edge = |(&source, &target)| {
            let first = component.edges.partition_point(|&(v, w, _)| (v, w) < (source, target));
            let mut edges = component.edges[first..].iter().map(|&(_, _, edge)| edge);
            edges.find(|&edge| self.is_kept(edge)).expect("a kept link has a kept edge")
        };
        Cycle::new(self.graph, cycle.iter().zip(cycle.iter().cycle().skip(1)).map(kept_edge).collect())
    }

    /// Which links to cut. The bound and the proof take in the links that every cut has.
    fn cut_links(
        &self,
        size: usize,
        links: &[Link],
        classes: Option<&Classes>,
        allowance: &mut Allowance,
    ) -> (Vec<bool>, Arrangement) {
        let Arranger { cuttable, denominator, prove, .. } = self.arranger;
        let network =
            classes.map_or_else(|| Network::new(size, links.to_vec()), |classes| classes.network(links));
        let mut found = self.arranger.arrange(&network, allowance, size);
        let place =
            |vertex: u32| found.position[classes.map_or(vertex, |classes| classes.of(vertex)) as usize];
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
}
