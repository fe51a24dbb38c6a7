use fastrand::Rng;

use super::support::*;
use crate::cycles::cut::network::{Link, Network, Rows, positions};
use crate::cycles::cut::options::Limits;
use crate::cycles::cut::order::{anneal, restore, sweep};
use crate::cycles::{CutOptions, cut_weighted};
use crate::hitting::{Budget, Random};
use crate::testing::reachability;
use crate::work::Work;
use crate::{Edge, Graph};

#[test]
fn the_heuristic_is_minimal_and_near_the_optimum() {
    let mut rng = Rng::with_seed(3);
    let (mut total, mut best_total, mut inexact) = (0, 0, 0);
    for round in 0..600 {
        let n = rng.u32(4..=if round % 10 == 0 { 40 } else { 14 });
        let (graph, weights) =
            build(n, &random_edges(&mut rng, n, [1..=1, 0..=2, 1..=50][round % 3].clone()));
        let found = cut_under(limits(0), &graph, &weights, &CutOptions::default());
        assert!(found.is_minimal());
        assert_eq!(needless_count(&graph, found.edges()), 0);
        let (weight, best) =
            (weight_of(&found, &weights), weight_of(&cut_weighted(&graph, &weights).unwrap(), &weights));
        assert!(weight == best || !found.is_exact());
        (total, best_total, inexact) =
            (total + weight, best_total + best, inexact + usize::from(!found.is_exact()));
    }
    assert!(inexact > 100 && total * 100 <= best_total * 103, "{inexact} {total} {best_total}");
}

#[test]
fn restoring_makes_any_order_minimal() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..2000 {
        let n = rng.u32(2..=25);
        let links = random_edges(&mut rng, n, 1..=3).into_iter();
        let links = links.map(|(source, target, weight)| Link { source, target, cost: weight.into() });
        let network = Network::new(n as usize, links.collect());
        let mut position: Vec<u32> = (0..n).collect();
        let before = network.backward_cost(&position);
        // Keys then have no gaps, and often have to be spread anew.
        assert!(crate::tuning::with_tiny_thresholds(|| restore::needless_links(
            &network,
            &mut position,
            u64::MAX
        )));
        assert!(network.backward_cost(&position) <= before);
        let backward = (0..).zip(&network.links).filter(|(_, link)| link.is_backward(&position));
        let cut: Vec<_> = backward.map(|(edge, _)| Edge::new(edge)).collect();
        assert_eq!(needless_count(&network.graph(), &cut), 0);
    }
}

#[test]
fn sweeps_leave_exactly_the_links_that_close_no_cycle() {
    let mut rng = Rng::with_seed(7);
    let n = 1500;
    let links = (0..6 * n).map(|_| Link { source: rng.u32(0..n), target: rng.u32(0..n), cost: 1 });
    let network = Network::new(n as usize, links.collect());
    let mut position: Vec<u32> = (0..n).collect();
    rng.shuffle(&mut position);
    let (cut, kept): (Vec<&Link>, Vec<&Link>) =
        network.links.iter().partition(|link| link.is_backward(&position));
    let reach = reachability(&Graph::from_edges(n as usize, kept.iter().map(|link| link.ends())).unwrap());
    let doubtful = |budget| {
        let links = sweep::possibly_needless(&network, &position, cut.clone(), &mut Work::default(), budget);
        links.into_iter().map(Link::ends).collect::<std::collections::BTreeSet<_>>()
    };
    let open = cut.iter().map(|link| link.ends()).filter(|&(v, w)| !reach[w as usize][v as usize]).collect();
    assert_eq!(doubtful(u64::MAX), open);
    assert!(doubtful(1).is_superset(&open) && doubtful(1).len() > open.len());
}

#[test]
fn a_spent_budget_is_reported_and_still_ends_all_cycles() {
    let mut rng = Rng::with_seed(5);
    let edges = (0..1000).map(|_| (rng.u32(0..200), rng.u32(0..200), 1)).collect();
    let (graph, weights) = build(200, &edges);
    let found = cut_under(
        Limits { restore_steps: 100, restore_steps_per_link: 0, ..limits(0) },
        &graph,
        &weights,
        &CutOptions::default(),
    );
    assert!(!found.is_minimal() && !found.is_exact());
    assert!(needless_count(&graph, found.edges()) > 0);
}

#[test]
fn annealing_finds_a_best_order_from_any_start() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..100 {
        let n = rng.u32(2..=9);
        let mut edges = random_edges(&mut rng, n, 1..=2);
        edges.retain(|edge| edge.0 != edge.1);
        let links =
            edges.iter().map(|&(source, target, weight)| Link { source, target, cost: weight.into() });
        let (network, start) = (Network::new(n as usize, links.collect()), (0..n).collect::<Vec<_>>());
        let levels = [network.backward_cost(&start), 0, 4];
        let found = anneal::improve(
            &Rows::new(&network),
            &start,
            levels,
            &mut Random::default(),
            &mut Budget::new(1 << 20),
        );
        assert_eq!(network.backward_cost(&positions(&found.unwrap_or(start))), optimum(n, &edges).into());
    }
}
