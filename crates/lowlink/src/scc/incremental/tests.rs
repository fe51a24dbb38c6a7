use fastrand::Rng;

use super::IncrementalComponents;
use crate::scc::{Algorithm, components_with};
use crate::testing::on_small_stack;
use crate::tuning::with_tiny_thresholds;
use crate::{Graph, Vertex};

fn check(kept: &IncrementalComponents, edges: &[(Vertex, Vertex)]) {
    let graph = Graph::from_pairs(kept.vertex_count(), edges.iter().copied()).unwrap();
    let (afresh, now) = (components_with(&graph, Algorithm::Kosaraju), kept.components());
    assert_eq!((kept.count(), now.count()), (afresh.count(), afresh.count()));
    assert!(edges.iter().all(|&(source, target)| now.of(source) <= now.of(target)));
    assert_eq!(kept.condensation(), now.condensation(&graph));
    for group in &afresh.members() {
        let mut members: Vec<_> = kept.members(group[0]).collect();
        members.sort();
        assert_eq!(members, group);
        assert!(graph.vertices().all(|other| kept.same(group[0], other) == group.contains(&other)));
    }
}

fn grow(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let mut kept = IncrementalComponents::with_vertices(rng.usize(1..40));
    // Most edges follow a hidden order, so that the graph gets deep before it collapses.
    let (hidden, against) = (rng.u32(..) | 1, rng.u8(2..30));
    let mut edges = Vec::new();
    for _ in 0..100 {
        let count = kept.vertex_count() as u32;
        let batch_size = if rng.u8(..8) == 0 { rng.usize(..30) } else { 1 };
        let random_edge = |_| {
            let mut ends = [rng.u32(..count), rng.u32(..count)];
            if rng.u8(..against) != 0 {
                ends.sort_by_key(|vertex| vertex.wrapping_mul(hidden));
            }
            (Vertex::new(ends[0]), Vertex::new(ends[1]))
        };
        let batch: Vec<_> = (0..batch_size).map(random_edge).collect();
        edges.extend(&batch);
        if let [(source, target)] = batch[..] {
            let before = kept.count();
            assert_eq!(kept.add_edge(source, target), kept.count() < before);
        } else {
            kept.add_edges(batch);
        }
        if rng.u8(..6) == 0 {
            assert_eq!(kept.add_vertex().get(), count);
        }
        check(&kept, &edges);
    }
}

#[test]
fn every_change_matches_solving_afresh() {
    (0..150).for_each(grow);
    with_tiny_thresholds(|| (150..165).for_each(grow));
}

#[test]
fn chains_take_linear_work_in_any_direction() {
    const LENGTH: u32 = 50_000;
    let down = (1..LENGTH).map(|v| (Vertex::new(v), Vertex::new(v - 1)));
    for chain in [down.clone().collect::<Vec<_>>(), down.rev().collect()] {
        on_small_stack(|| {
            let mut kept = IncrementalComponents::with_vertices(LENGTH as usize);
            assert!(chain.iter().all(|&(source, target)| !kept.add_edge(source, target)));
            // The component grows by one vertex at a time.
            assert!(chain.iter().all(|&(source, target)| kept.add_edge(target, source)));
            assert_eq!(kept.count(), 1);
            assert!(kept.keeper.work().steps() < 100 * u64::from(LENGTH));
        });
    }
}

#[test]
fn a_small_batch_of_dear_edges_is_solved_afresh() {
    // Each edge puts a path before all the paths that stood before it.
    let (paths, length) = (40, 40);
    let along = (0..paths * length).filter(|v| v % length != 0).map(|v| (v - 1, v));
    let mut edges: Vec<_> = along.map(|(v, w)| (Vertex::new(v), Vertex::new(w))).collect();
    let mut kept = IncrementalComponents::with_vertices((paths * length) as usize);
    edges.iter().for_each(|&(source, target)| assert!(!kept.add_edge(source, target)));
    let across =
        (1..paths).map(|path| (Vertex::new((path + 1) * length - 1), Vertex::new((path - 1) * length)));
    kept.add_edges(across.clone());
    edges.extend(across);
    check(&kept, &edges);
    // Solving afresh starts a new count.
    assert_eq!(kept.keeper.work().steps(), 0);
}

#[test]
fn a_batch_with_a_stray_vertex_changes_nothing() {
    let mut kept = IncrementalComponents::with_vertices(30);
    let batch = [(0, 1), (1, 0), (1, 30)].map(|(v, w)| (Vertex::new(v), Vertex::new(w)));
    assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| kept.add_edges(batch))).is_err());
    assert_eq!(kept.count(), 30);
}
