use fastrand::Rng;

use super::support::*;
use crate::cycles::{self, CutError, CutOptions, cut, cut_weighted, cut_weighted_with};
use crate::{Edge, Graph};

#[test]
fn small_cuts_are_optimal_and_hold_nothing_needless() {
    let mut rng = Rng::with_seed(1);
    for round in 0..3000 {
        let n = rng.u32(1..=10);
        let edges = random_edges(&mut rng, n, [1..=1, 0..=2, 1..=50][round % 3].clone());
        let (graph, weights) = build(n, &edges);
        let found = cut_weighted(&graph, &weights).unwrap();
        assert!(found.is_exact() && found.is_minimal());
        assert_eq!(weight_of(&found, &weights), optimum(n, &edges), "{edges:?}");
        assert_eq!(needless_count(&graph, found.edges()), 0, "{edges:?}");
        if round % 3 == 0 {
            assert_eq!(found, cut(&graph));
        }
        for (part, component) in found.components().zip(cycles::find(&graph).iter()) {
            assert!(part.edges().iter().all(|&edge| component.members().contains(&graph.target(edge))));
        }
    }
}

#[test]
fn tournaments_are_exact_with_weights_of_any_spread() {
    let mut rng = Rng::with_seed(2);
    for round in 0..120 {
        let n = rng.u32(8..=13);
        let mut edges = Weighted::new();
        for (v, w) in (0..n).flat_map(|v| (0..v).map(move |w| (v, w))) {
            let weight = [1, rng.i64(1..1 << 50), (1 << 55) + rng.i64(0..3), 1 << rng.u32(0..55)][round % 4];
            edges.push(if rng.bool() { (v, w, weight) } else { (w, v, weight) });
        }
        let (graph, weights) = build(n, &edges);
        let found = cut_weighted(&graph, &weights).unwrap();
        assert_eq!((found.is_exact(), weight_of(&found, &weights)), (true, optimum(n, &edges)), "{round}");
    }
}

#[test]
fn more_steps_never_make_a_cut_worse_than_the_heuristics() {
    let mut rng = Rng::with_seed(8);
    for round in 0..60 {
        let n = rng.u32(30..=70);
        let (graph, weights) = build(n, &random_edges(&mut rng, n, [1..=1, 0..=9][round % 2].clone()));
        let cuts = [0, 300_000, 1 << 26]
            .map(|steps| cut_under(limits(steps), &graph, &weights, &CutOptions::default()));
        for found in &cuts {
            assert_eq!(needless_count(&graph, found.edges()), 0);
            assert!(weight_of(found, &weights) <= weight_of(&cuts[0], &weights));
            assert!(found.bound().to_u128().unwrap() <= weight_of(&cuts[2], &weights) as u128);
        }
    }
}

#[test]
fn the_order_of_the_edges_does_not_matter() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..100 {
        let n = rng.u32(2..=40);
        let mut edges = random_edges(&mut rng, n, 0..=3);
        let mut answer = || {
            rng.shuffle(&mut edges);
            let (graph, weights) = build(n, &edges);
            let tenths: Vec<f64> = weights.iter().map(|&weight| weight as f64 / 10.0).collect();
            (pairs(&graph, &cut(&graph)), pairs(&graph, &cut_weighted(&graph, &tenths).unwrap()))
        };
        assert_eq!(answer(), answer());
    }
}

#[test]
fn floats_of_any_size_are_compared_exactly() {
    let ring = Graph::from_edges(3, [(0, 1), (1, 2), (2, 0)]).unwrap();
    for small in [0.1, 1e300, 5e-324, 0.0, -0.0] {
        let larger = f64::from_bits(f64::abs(small).to_bits() + 1);
        let found = cut_weighted(&ring, &[larger, small, larger]).unwrap();
        assert_eq!((found.edges(), found.is_exact()), (&[Edge::new(1)][..], true));
    }
    assert!(!cut_weighted(&ring, &[1e300, 1.0, 2.0]).unwrap().is_exact());
}

#[test]
fn bounds_on_floats_are_exact_or_withheld() {
    let pair = Graph::from_edges(2, [(0, 1), (1, 0)]).unwrap();
    let bound = |weights: [f64; 2]| {
        let found =
            cut_weighted_with(&pair, &weights, &CutOptions { prove: true, ..CutOptions::default() }).unwrap();
        assert_eq!(found.components().next().unwrap().proof().unwrap().total(), found.bound());
        found.bound()
    };
    assert_eq!(bound([0.1, 1.0]).to_string(), "0.1000000000000000055511151231257827021181583404541015625");
    assert_eq!(bound([250.0, 300.0]).over_power_of_ten(4).to_string(), "0.025");
    assert_eq!((bound([1e300, 2e300]).to_f64(), bound([5e-324, 1e-323]).to_f64()), (1e300, 5e-324));
    assert_eq!((bound([1e300, 1.0]).to_u128(), bound([0.5, 1.0]).to_u128()), (Some(0), None));
}

#[test]
fn unusable_weights_are_refused() {
    let (pair, edge) = (Graph::from_edges(2, [(0, 1), (1, 0)]).unwrap(), Edge::new(1));
    assert_eq!(cut_weighted(&pair, &[1, -1]), Err(CutError::Negative { edge }));
    assert_eq!(cut_weighted(&pair, &[1.0, -0.5]), Err(CutError::Negative { edge }));
    assert_eq!(cut_weighted(&pair, &[1.0, f64::NAN]), Err(CutError::NotFinite { edge }));
    assert_eq!(cut_weighted(&pair, &[1, i128::MAX]), Err(CutError::Overflow));
    assert_eq!(cut_weighted(&pair, &[i128::MAX - 1, 1]).unwrap().edges(), [edge]);
}
