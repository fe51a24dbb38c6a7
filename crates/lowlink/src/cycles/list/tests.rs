use fastrand::Rng;

use super::simple_cycles;
use crate::testing::{on_small_stack, random_graph};
use crate::tuning::with_tiny_thresholds;
use crate::{Graph, Vertex};

/// Extends every simple path from its lowest vertex.
fn by_brute_force(graph: &Graph<'_>) -> Vec<Vec<Vertex>> {
    let (mut cycles, mut paths) = (Vec::new(), graph.vertices().map(|v| vec![v]).collect::<Vec<_>>());
    while let Some(path) = paths.pop() {
        let successors = graph.successors(path[path.len() - 1]);
        let is_new = |next: &Vertex| *next > path[0] && successors.contains(next) && !path.contains(next);
        paths.extend(graph.vertices().filter(is_new).map(|next| [&path[..], &[next]].concat()));
        if successors.contains(&path[0]) {
            cycles.push(path);
        }
    }
    cycles.sort();
    cycles
}

#[test]
fn every_bound_agrees_with_brute_force() {
    let mut rng = Rng::with_seed(1);
    for round in 0..3000 {
        let mut graph = random_graph(&mut rng, 14);
        if round % 2 == 0 {
            // Edges both ways make the dead ends that open again.
            let edges = graph.edges().take(16).flat_map(|(v, w)| [(v.get(), w.get()), (w.get(), v.get())]);
            let edges: Vec<_> = edges.filter(|_| rng.u8(..8) > 0).collect();
            graph = Graph::from_edges(graph.vertex_count(), edges).unwrap();
        }
        let all = by_brute_force(&graph);
        for bound in (0..=graph.vertex_count()).map(Some).chain([None]) {
            let wanted = || all.iter().filter(|cycle| bound.is_none_or(|most| cycle.len() <= most)).cloned();
            assert!(simple_cycles(&graph, bound).eq(wanted()), "{bound:?} {graph:?}");
            assert!(
                with_tiny_thresholds(|| simple_cycles(&graph, bound).eq(wanted())),
                "{bound:?} {graph:?}"
            );
        }
    }
}

/// The number of cycles, and the steps that the search took for them.
fn cost(graph: &Graph<'_>, bound: Option<usize>) -> (usize, u64) {
    let mut cycles = simple_cycles(graph, bound);
    (cycles.by_ref().count(), cycles.search.steps())
}

#[test]
fn exponentially_many_dead_ends_cost_little() {
    // 0 ⇄ 1. From 1, a ladder of 2⁴⁰ paths leads back to 1 alone, so 0 lies on one cycle.
    let rungs = 40;
    let rung = |level: u32| [2 + 2 * level, 3 + 2 * level];
    let ladder = (1..rungs).flat_map(|at| rung(at - 1).map(|v| rung(at).map(|w| (v, w)))).flatten();
    let ends = rung(0).map(|w| (1, w)).into_iter().chain(rung(rungs - 1).map(|v| (v, 1)));
    let graph =
        Graph::from_edges(2 + 2 * rungs as usize, ladder.chain(ends).chain([(0, 1), (1, 0)])).unwrap();
    for bound in [None, Some(45), Some(80)] {
        let mut cycles = simple_cycles(&graph, bound);
        assert_eq!(cycles.by_ref().take(2).map(|cycle| cycle.len()).collect::<Vec<_>>(), [2, 41]);
        assert!(cycles.search.steps() < 10_000, "{bound:?}");
    }
    assert!(matches!(cost(&graph, Some(40)), (1, ..10_000)));
}

#[test]
fn long_rings_take_linear_work_and_no_stack() {
    let count = 100_000;
    let ring = Graph::from_edges(count as usize, (0..count).map(|v| (v, (v + 1) % count))).unwrap();
    for graph in [ring.transpose(), ring] {
        assert!(matches!(on_small_stack(|| cost(&graph, None)), (1, ..1_000_000)));
    }
}

#[test]
fn vertices_that_lie_on_no_cycle_any_more_are_dropped() {
    // Once 0 has left, a long path lies between two loops, and trimming does not reach it.
    let last = 20_000;
    let path = (1..last - 1).flat_map(|v| [(v, v + 1), (last, v)]);
    let ends = [(0, last), (last, last), (last - 1, last - 1), (last - 1, 0)];
    let mut cycles = simple_cycles(&Graph::from_edges(last as usize + 1, path.chain(ends)).unwrap(), None);
    cycles.remainder.remove(Vertex::new(0), |gone| cycles.search.bar(gone));
    assert_eq!(cycles.by_ref().count(), 2);
    assert!(cycles.search.steps() < 2_000_000);
}
