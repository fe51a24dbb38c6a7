use std::collections::HashMap;
use std::num::NonZeroU32;

use fastrand::Rng;

use crate::cycles::cut::cutter::{Costs, cut_within};
use crate::cycles::cut::options::Limits;
use crate::cycles::{Amount, Cut, CutOptions, Proof};
use crate::testing::reachability;
use crate::{Edge, Graph, Vertex};

pub(super) type Weighted = Vec<(u32, u32, i64)>;

/// The usual limits, but with this many steps for the whole search.
pub(super) fn limits(search_steps: u64) -> Limits {
    Limits { search_steps, search_steps_per_link: 0, small_vertices: 0, ..Limits::new(0, NonZeroU32::MIN) }
}

pub(super) fn cut_under(limits: Limits, graph: &Graph<'_>, weights: &[i64], options: &CutOptions<'_>) -> Cut {
    let values: Vec<i128> = weights.iter().map(|&weight| weight.into()).collect();
    cut_within(graph, Costs { values: Some(&values), ..Costs::ONES }, options, limits).unwrap()
}

/// An amount in billionths, read from its text.
pub(super) fn billionths(amount: Amount) -> i64 {
    let text = amount.to_string();
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    assert!(fraction.len() <= 9);
    format!("{whole}{fraction:0<9}").parse().unwrap()
}

/// The billionths that each step of the proof carries. Asserts that its cycles are simple, and its total.
pub(super) fn loads(proof: &Proof) -> HashMap<(Vertex, Vertex), i64> {
    let mut loads = HashMap::new();
    for (cycle, share) in proof.iter() {
        assert!(billionths(share) > 0 && (1..cycle.len()).all(|at| !cycle[..at].contains(&cycle[at])));
        for (&v, &w) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
            *loads.entry((v, w)).or_default() += billionths(share);
        }
    }
    assert_eq!(billionths(proof.total()), proof.iter().map(|(_, share)| billionths(share)).sum::<i64>());
    loads
}

pub(super) fn without(graph: &Graph<'_>, cut: &[Edge]) -> Graph<'static> {
    let rest = graph.edges().zip((0..).map(Edge::new)).filter(|(_, edge)| !cut.contains(edge));
    Graph::from_edges(graph.vertex_count(), rest.map(|((v, w), _)| (v.get(), w.get()))).unwrap()
}

pub(super) fn random_edges(rng: &mut Rng, n: u32, weights: std::ops::RangeInclusive<i64>) -> Weighted {
    let count = rng.u32(n..=5 * n);
    (0..count).map(|_| (rng.u32(0..n), rng.u32(0..n), rng.i64(weights.clone()))).collect()
}

pub(super) fn build(n: u32, edges: &Weighted) -> (Graph<'static>, Vec<i64>) {
    Graph::from_weighted_edges(n as usize, edges.iter().copied()).unwrap()
}

pub(super) fn weight_of(cut: &Cut, weights: &[i64]) -> i64 {
    cut.edges().iter().map(|edge| weights[edge.index()]).sum()
}

/// The least backward weight over all orders, by trying every last vertex of every set.
pub(super) fn optimum(n: u32, edges: &Weighted) -> i64 {
    let mut best = vec![0; 1 << n];
    for set in 1..1usize << n {
        let ending_in = |last: u32| {
            let backward = edges.iter().filter(|edge| edge.0 == last && set >> edge.1 & 1 == 1);
            best[set ^ 1 << last] + backward.map(|edge| edge.2).sum::<i64>()
        };
        best[set] = (0..n).filter(|last| set >> last & 1 == 1).map(ending_in).min().unwrap();
    }
    best[(1 << n) - 1]
}

pub(super) fn pairs(graph: &Graph<'_>, cut: &Cut) -> Vec<(Vertex, Vertex)> {
    cut.edges().iter().map(|&edge| (graph.source(edge), graph.target(edge))).collect()
}

/// Asserts that no cycle is left, and counts the edges that could be put back.
pub(super) fn needless_count(graph: &Graph<'_>, cut: &[Edge]) -> usize {
    let rest = without(graph, cut);
    let reach = reachability(&rest);
    assert!(rest.edges().all(|(v, w)| !reach[w.index()][v.index()]), "a cycle is left");
    cut.iter().filter(|&&edge| !reach[graph.target(edge).index()][graph.source(edge).index()]).count()
}
