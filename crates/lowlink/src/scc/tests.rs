use std::sync::atomic::Ordering::Relaxed;

use fastrand::Rng;

use super::draft::Drafter;
use super::kosaraju::kosaraju_steps;
use super::steps::Step;
use super::tarjan::{Tarjan, tarjan_steps};
use super::*;
use crate::bits::BitSet;
use crate::testing::{on_small_stack, on_threads, random_graph, reachability};
use crate::tuning::with_tiny_thresholds;
use crate::{Vertex, memory};

const ALL: [Algorithm; 3] = [Algorithm::Auto, Algorithm::Tarjan, Algorithm::Kosaraju];

fn kosaraju(graph: &Graph<'_>) -> Components {
    components_with(graph, Algorithm::Kosaraju)
}

/// `found` must be in topological order, leave no number unused, and be as fine as `expected`. With
/// every edge rising, a class can only be a union of components, so equal counts mean equal partitions.
fn assert_same(graph: &Graph<'_>, found: &Components, expected: &Components) {
    assert!(graph.edges().all(|(v, w)| found.of(v) <= found.of(w)), "not in topological order");
    assert_eq!(found.labels().len(), graph.vertex_count());
    assert!(found.sizes().iter().all(|&size| size > 0), "a number is unused");
    assert_eq!(found.count(), expected.count());
}

fn shuffled(rng: &mut Rng, n: u32, edges: Vec<(u32, u32)>) -> Graph<'static> {
    let mut names: Vec<u32> = (0..n).collect();
    rng.shuffle(&mut names);
    Graph::from_edges(n as usize, edges.into_iter().map(|(a, b)| (names[a as usize], names[b as usize])))
        .unwrap()
}

/// Paths, rings, tangles and acyclic parts of random sizes, loosely joined.
fn patchwork(rng: &mut Rng, n: u32) -> Graph<'static> {
    let (mut edges, mut start) = (Vec::new(), 0);
    let kinds = [rng.u8(..4), rng.u8(..4)];
    while start < n {
        let end = rng.u32(start + 1..=n);
        let path = (start + 1..end).map(|v| (v - 1, v));
        let random: Vec<_> =
            (0..3 * (end - start)).map(|_| (rng.u32(start..end), rng.u32(start..end))).collect();
        match kinds[rng.usize(..2)] {
            0 => edges.extend(path),
            1 => edges.extend(path.chain([(end - 1, start)])),
            2 => edges.extend(random),
            _ => edges.extend(random.into_iter().map(|(a, b)| (a.min(b), a.max(b)))),
        }
        start = end;
    }
    edges.extend((0..rng.u32(..5)).map(|_| (rng.u32(..n), rng.u32(..n))));
    shuffled(rng, n, edges)
}

fn mixed_graphs(seed: u64, count: usize) -> impl Iterator<Item = Graph<'static>> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |i| match rng.u32(1..if i % 5 == 0 { 1500 } else { 150 }) {
        n if i % 3 == 0 => random_graph(&mut rng, n),
        n => patchwork(&mut rng, n),
    })
}

#[test]
fn components_are_the_classes_of_mutual_reachability() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1000 {
        let graph = random_graph(&mut rng, 14);
        let reach = reachability(&graph);
        let tiny = with_tiny_thresholds(|| components(&graph));
        for found in ALL.map(|algorithm| components_with(&graph, algorithm)).iter().chain([&tiny]) {
            assert_same(&graph, found, &tiny);
            for (v, w) in graph.vertices().flat_map(|v| graph.vertices().map(move |w| (v, w))) {
                let mutual = reach[v.index()][w.index()] && reach[w.index()][v.index()];
                assert_eq!(found.of(v) == found.of(w), mutual, "{graph:?}");
            }
        }
    }
}

#[test]
fn each_shortcut_agrees_with_kosaraju() {
    let mut taken = [0; 3];
    for graph in mixed_graphs(2, 600).filter(|graph| graph.vertex_count() > 0) {
        let expected = kosaraju(&graph);
        let next_seed = |settled: &BitSet| {
            (0..graph.vertex_count() as u32).find(|&v| !settled.contains(v)).map(|v| vec![v])
        };
        let results = with_tiny_thresholds(|| {
            [
                chains::components(&graph, kosaraju),
                giant::components(&graph, vec![0], next_seed, kosaraju),
                trim::components(&graph, kosaraju),
            ]
        });
        for (found, taken) in results.iter().zip(&mut taken) {
            found.iter().for_each(|found| assert_same(&graph, found, &expected));
            *taken += usize::from(found.is_some());
        }
    }
    assert!(taken.iter().all(|&count| count > 200), "{taken:?}");
}

#[test]
fn drafts_give_the_labels_of_one_search_however_stale_their_view() {
    let mut rng = Rng::with_seed(8);
    for graph in mixed_graphs(8, 600) {
        let (n, size) = (graph.vertex_count() as u32, rng.u32(1..30));
        let (marks, view) = (memory::zeroed(n as usize), memory::zeroed(n as usize));
        let mut tarjan = Tarjan::new(&graph, &marks);
        let mut drafters = [(); 3].map(|()| Drafter::new(&graph, &view, rng.usize(1..200)));
        for start in (0..n).step_by(size as usize) {
            // Other threads see any part of what is marked, also of one component.
            for v in (0..rng.u32(..n)).map(|_| rng.usize(..n as usize)) {
                view[v].store(marks[v].load(Relaxed), Relaxed);
            }
            drafters[rng.usize(..3)].draft(start..n.min(start + size)).commit(&mut tarjan);
        }
        let count = tarjan.labels.count();
        let mut labels = tarjan::into_numbers(marks);
        tarjan::count_up(&mut labels, count);
        assert_eq!(labels, components_with(&graph, Algorithm::Tarjan).labels());
    }
}

#[test]
fn threads_give_the_labels_of_one_search() {
    let mut rng = Rng::with_seed(9);
    let n = 200_000;
    let mut step =
        |v: u32| if rng.u8(..8) == 0 { rng.u32(..=v) } else { (v + rng.u32(..9)).saturating_sub(2) % n };
    let local = Graph::from_edges(n as usize, (0..3 * n / 2).map(|i| (2 * i / 3, step(2 * i / 3)))).unwrap();
    for threads in [2, 5] {
        on_threads(threads, || {
            assert!(threaded::components(&local) == components_with(&local, Algorithm::Tarjan));
            for graph in mixed_graphs(9, 200).chain([local.clone()]) {
                let found = with_tiny_thresholds(|| threaded::components(&graph));
                assert!(found == components_with(&graph, Algorithm::Tarjan));
            }
        });
    }
}

#[test]
fn giants_in_a_row_are_all_contracted() {
    let (mut rng, size, count) = (Rng::with_seed(10), 20_000, 6);
    let mut edges: Vec<_> =
        (0..5 * size * count).map(|i| (i / 5, i / 5 / size * size + rng.u32(..size))).collect();
    edges.extend((0..50).map(|_| rng.u32(..size * (count - 1))).map(|v| (v, v + size)));
    let graph = shuffled(&mut rng, size * count, edges);
    let mut probe = probe::Probe::new(&graph);
    let mut next_seed = |settled: &BitSet| probe.shape(settled).seed();
    let seed = next_seed(&BitSet::new(graph.vertex_count())).unwrap();
    let found = giant::components(&graph, seed, next_seed, |rest| {
        assert!(rest.vertex_count() < size as usize, "a giant is left");
        kosaraju(rest)
    });
    assert_same(&graph, &found.unwrap(), &kosaraju(&graph));
}

#[test]
fn trimming_survives_in_degrees_past_a_byte() {
    for fan in 253..258 {
        let graph =
            Graph::from_edges(fan as usize + 2, (2..fan + 2).map(|v| (v, 1)).chain([(1, 0)])).unwrap();
        assert_same(&graph, &trim::components(&graph, kosaraju).unwrap(), &kosaraju(&graph));
    }
}

#[test]
fn auto_gives_the_same_labels_on_any_number_of_threads() {
    let run = |threads| {
        on_threads(threads, || {
            with_tiny_thresholds(|| mixed_graphs(3, 300).map(|g| components(&g)).collect::<Vec<_>>())
        })
    };
    let alone = run(1);
    mixed_graphs(3, 300).zip(&alone).for_each(|(graph, found)| assert_same(&graph, found, &kosaraju(&graph)));
    assert!(alone == run(3));
}

#[test]
fn auto_is_right_at_its_real_thresholds() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..10 {
        let graph = patchwork(&mut rng, 150_000);
        let found = on_threads(3, || components(&graph));
        assert_same(&graph, &found, &kosaraju(&graph));
        assert!(found == on_threads(1, || components(&graph)));
    }
}

#[test]
fn million_vertex_paths_and_rings_need_no_stack() {
    const N: u32 = 1_000_000;
    let path = || (1..N).map(|v| (v - 1, v));
    let ring = shuffled(&mut Rng::with_seed(5), N, path().chain([(N - 1, 0)]).collect());
    let path = Graph::from_edges(N as usize, path()).unwrap();
    for algorithm in ALL {
        assert_eq!(on_small_stack(|| components_with(&ring, algorithm)).count(), 1);
        assert!(on_small_stack(|| components_with(&path, algorithm)).labels().iter().copied().eq(0..N));
    }
}

#[test]
fn members_and_condensation_follow_from_the_labels() {
    for graph in mixed_graphs(6, 200) {
        let found = components(&graph);
        let (members, condensation) = with_tiny_thresholds(|| (found.members(), found.condensation(&graph)));
        let mut vertices: Vec<Vertex> = graph.vertices().collect();
        vertices.sort_by_key(|&v| found.of(v));
        assert!(members.iter().eq(vertices.chunk_by(|&v, &w| found.of(v) == found.of(w))));
        let between =
            graph.edges().map(|(v, w)| (found.of(v).get(), found.of(w).get())).filter(|(a, b)| a != b);
        let between: std::collections::BTreeSet<_> = between.collect();
        assert_eq!(condensation, Graph::from_edges(found.count(), between).unwrap());
    }
}

#[test]
fn steps_account_for_every_edge_and_component() {
    for graph in mixed_graphs(7, 100) {
        for ((found, steps), passes) in [(tarjan_steps(&graph), 1), (kosaraju_steps(&graph), 2)] {
            let is_edge = |step: &&Step| {
                matches!(
                    step,
                    Step::Enter { parent: Some(_), .. } | Step::EdgeToStack { .. } | Step::EdgeIgnored { .. }
                )
            };
            assert_eq!(steps.iter().filter(is_edge).count(), passes * graph.edge_count());
            let members = found.members();
            let mut completed = 0;
            for step in steps {
                if let Step::Component(mut vertices) = step {
                    vertices.sort();
                    assert_eq!(vertices, members[found.of(vertices[0]).index()]);
                    completed += 1;
                }
            }
            assert_eq!(completed, found.count());
        }
    }
}
