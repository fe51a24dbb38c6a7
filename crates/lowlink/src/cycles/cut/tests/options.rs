use fastrand::Rng;

use super::support::*;
use crate::cycles::cut::options::Limits;
use crate::cycles::{self, CutError, CutOptions, cut_weighted_with, cut_with};
use crate::testing::reachability;
use crate::{Edge, Graph};

fn ends(graph: &Graph<'_>, edge: Edge) -> (crate::Vertex, crate::Vertex) {
    (graph.source(edge), graph.target(edge))
}

fn all_edges(graph: &Graph<'_>) -> impl Iterator<Item = Edge> + Clone + use<> {
    (0..graph.edge_count() as u32).map(Edge::new)
}

/// For each edge, whether it or one parallel to it is marked.
fn with_parallels(graph: &Graph<'_>, keep: &[bool]) -> Vec<bool> {
    let kept: Vec<_> = graph.edges().zip(keep).filter(|(_, keep)| **keep).map(|(ends, _)| ends).collect();
    graph.edges().map(|ends| kept.contains(&ends)).collect()
}

fn only_kept_edges_are_cyclic(graph: &Graph<'_>, stays: &[bool], cut: &[Edge]) -> bool {
    let reach = reachability(&without(graph, cut));
    let is_cyclic = |edge: Edge| reach[graph.target(edge).index()][graph.source(edge).index()];
    all_edges(graph).all(|edge| stays[edge.index()] || cut.contains(&edge) || !is_cyclic(edge))
}

#[test]
fn proofs_hold_as_printed_on_any_budget() {
    let mut rng = Rng::with_seed(1);
    let (mut fractional, mut tight) = (0, 0);
    for round in 0..900 {
        let n = rng.u32(1..=30);
        let (graph, weights) =
            build(n, &random_edges(&mut rng, n, [1..=1, 0..=2, 1..=50][round % 3].clone()));
        let keep: Vec<bool> = weights.iter().map(|_| rng.usize(0..8) < round % 5).collect();
        let (stays, limits) = (with_parallels(&graph, &keep), limits([0, 1 << 24][round % 2]));
        let options = CutOptions { keep: Some(&keep), prove: true, ..CutOptions::default() };
        let found = cut_under(limits, &graph, &weights, &options);
        assert!(only_kept_edges_are_cyclic(&graph, &stays, found.edges()));
        assert!(found.edges().iter().all(|edge| !stays[edge.index()]));
        assert_eq!(
            found.edges(),
            cut_under(limits, &graph, &weights, &CutOptions { prove: false, ..options }).edges()
        );
        for (part, component) in found.components().zip(cycles::find(&graph).iter()) {
            let proof = part.proof().unwrap();
            for (step, load) in loads(proof) {
                let edges = all_edges(&graph).filter(|&edge| ends(&graph, edge) == step);
                let weight: i64 = edges.clone().map(|edge| weights[edge.index()]).sum();
                assert!(component.members().contains(&step.0));
                assert!(load <= weight * 1_000_000_000 || edges.clone().any(|edge| keep[edge.index()]));
            }
            let weight = part.edges().iter().map(|edge| weights[edge.index()] * 1_000_000_000).sum();
            let (total, bound) = (billionths(proof.total()), billionths(part.bound()));
            assert!(total <= bound && bound <= weight && part.is_exact() == (bound == weight));
            fractional += usize::from(proof.iter().any(|(_, share)| share.to_u128().is_none()));
            tight += usize::from(round % 2 == 1 && n > 10 && weight - total < 1_000_000_000);
        }
    }
    assert!(fractional > 0 && tight > 250, "{fractional} {tight}");
}

#[test]
fn kept_edges_stay_and_the_rest_is_cut_at_least_cost() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1500 {
        let n = rng.u32(1..=6);
        let mut edges = random_edges(&mut rng, n, 0..=3);
        edges.truncate(11);
        let (graph, weights) = build(n, &edges);
        let keep: Vec<bool> = weights.iter().map(|_| rng.u8(0..3) == 0).collect();
        let stays = with_parallels(&graph, &keep);
        let free: Vec<Edge> = all_edges(&graph).filter(|edge| !stays[edge.index()]).collect();
        let subset = |bits: usize| {
            (0..free.len()).filter(|at| bits >> at & 1 == 1).map(|at| free[at]).collect::<Vec<_>>()
        };
        let cuts =
            (0..1 << free.len()).map(subset).filter(|cut| only_kept_edges_are_cyclic(&graph, &stays, cut));
        let least = cuts.map(|cut| cut.iter().map(|edge| weights[edge.index()]).sum::<i64>()).min().unwrap();

        let options = CutOptions { keep: Some(&keep), ..CutOptions::default() };
        let found = cut_weighted_with(&graph, &weights, &options).unwrap();
        assert_eq!((weight_of(&found, &weights), found.is_exact()), (least, true));
        let reach = reachability(&without(&graph, found.edges()));
        assert!(
            pairs(&graph, &found).iter().all(|(v, w)| reach[w.index()][v.index()]),
            "an edge is needless"
        );

        let stuck = cycles::find(&without(&graph, &free));
        for (part, component) in found.components().zip(cycles::find(&graph).iter()) {
            let first = component.members().iter().find(|&&vertex| stuck.index_of(vertex).is_some());
            assert_eq!(part.uncuttable().map(|cycle| &cycle.vertices()[0]), first);
            for cycle in part.uncuttable().iter() {
                assert!(cycle.edges().iter().all(|edge| keep[edge.index()]));
                assert!(
                    cycle.edges().iter().map(|&edge| graph.source(edge)).eq(cycle.vertices().iter().copied())
                );
            }
        }
    }
}

#[test]
fn options_that_do_not_fit_are_refused() {
    let pair = Graph::from_edges(2, [(0, 1), (1, 0)]).unwrap();
    let keeping = |keep| CutOptions { keep: Some(keep), ..CutOptions::default() };
    assert_eq!(cut_with(&pair, &keeping(&[true])), Err(CutError::KeepCount { keep_count: 1, edge_count: 2 }));
    assert_eq!(
        cut_weighted_with(&pair, &[1, i128::MAX / 2], &keeping(&[true, false])),
        Err(CutError::Overflow)
    );
}

#[test]
fn the_ranking_frees_the_most_at_each_step() {
    let mut rng = Rng::with_seed(3);
    for round in 0..600 {
        let n = rng.u32(1..=24);
        let ring = (0..n).map(|v| (v, (v + 1) % n, 1));
        let chords = random_edges(&mut rng, n, 1..=1).into_iter().take(round % 40);
        let (graph, weights) = build(n, &ring.chain(chords).collect());
        let keep: Vec<bool> = weights.iter().map(|_| rng.usize(0..6) < round % 3).collect();
        let is_ample = round % 4 > 0;
        let limits = Limits { rank_steps: if is_ample { u64::MAX } else { rng.u64(0..4000) }, ..limits(0) };
        let found = cut_under(
            limits,
            &graph,
            &weights,
            &CutOptions { keep: Some(&keep), rank: true, ..CutOptions::default() },
        );
        let ranking = found.components().next().unwrap().ranking().unwrap();
        let order: Vec<Edge> = ranking.iter().map(|ranked| ranked.edge()).collect();
        assert!(order.len() == found.edges().len() && found.edges().iter().all(|edge| order.contains(edge)));

        let largest =
            |cut: &[Edge]| cycles::find(&without(&graph, cut)).get(0).map_or(0, |part| part.members().len());
        for (at, ranked) in ranking.iter().enumerate() {
            assert!(ranked.largest_left().map_or(!is_ample, |left| left == largest(&order[..=at])));
            let parallels = |edge: Edge| {
                order
                    .iter()
                    .copied()
                    .filter(|&other| ends(&graph, other) == ends(&graph, edge))
                    .collect::<Vec<_>>()
            };
            let left_by = |edge: Edge| largest(&[&order[..at], &parallels(edge)].concat());
            if is_ample && parallels(order[at])[0] == order[at] {
                assert!(order[at..].iter().all(|&other| left_by(other) >= left_by(order[at])), "{round}");
            }
        }
    }
}
