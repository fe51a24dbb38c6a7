use fastrand::Rng;

use super::relatives::relatives;
use super::route::Routes;
use super::{Index, ancestors, descendants, route, transitive_reduction};
use crate::testing::{on_small_stack, on_threads, random_graph, reachability};
use crate::tuning::with_tiny_thresholds;
use crate::{Graph, Vertex, scc};

#[test]
fn searches_agree_with_brute_force() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let graph = random_graph(&mut rng, 14);
        let reach = reachability(&graph);
        let leads = |v: Vertex, w: Vertex| graph.successors(v).iter().any(|x| reach[x.index()][w.index()]);
        let all =
            |wanted: &dyn Fn(Vertex) -> bool| graph.vertices().filter(|&v| wanted(v)).collect::<Vec<_>>();
        let chosen: Vec<_> = graph.vertices().chain(graph.vertices()).filter(|_| rng.u8(..8) == 0).collect();
        assert_eq!(descendants(&graph, chosen.clone()), all(&|w| chosen.iter().any(|&v| leads(v, w))));
        assert_eq!(ancestors(&graph, chosen.clone()), all(&|v| chosen.iter().any(|&w| leads(v, w))));

        let components = scc::components(&graph);
        let numbers: Vec<_> = chosen.iter().map(|&v| components.of(v).index()).collect();
        let found = relatives(&graph, &components, &numbers);
        for (bit, v) in chosen.iter().enumerate() {
            for w in graph.vertices() {
                let (there, back) = (reach[v.index()][w.index()], reach[w.index()][v.index()]);
                assert_eq!(found.ancestors[components.of(w).index()] >> bit & 1 == 1, there && !back);
                assert_eq!(found.descendants[components.of(w).index()] >> bit & 1 == 1, back && !there);
            }
        }
    }
}

/// The edges that stay, by the definition.
fn reduction_by_brute_force(graph: &Graph<'_>) -> Vec<u32> {
    let reach = reachability(graph);
    let same = |v: usize, w: usize| reach[v][w] && reach[w][v];
    let edges: Vec<_> = graph.edges().map(|(v, w)| (v.index(), w.index())).collect();
    let stays = |at: usize| {
        let (v, w) = edges[at];
        let is_between = |x: usize| reach[v][x] && reach[x][w] && !same(v, x) && !same(x, w);
        let is_repeat = || edges[..at].iter().any(|&(a, b)| same(a, v) && same(b, w));
        same(v, w) || !((0..reach.len()).any(is_between) || is_repeat())
    };
    (0..edges.len()).filter(|&at| stays(at)).map(|at| at as u32).collect()
}

/// Each edge goes at most `span` places on in a shuffled order.
fn random_dag(rng: &mut Rng, count: u32, degree: u32, span: u32) -> Graph<'static> {
    let mut order: Vec<_> = (0..count).collect();
    rng.shuffle(&mut order);
    let edges = (0..count * degree).filter_map(|_| {
        let from = rng.u32(..count);
        Some((order[from as usize], *order.get((from + rng.u32(1..=span)) as usize)?))
    });
    Graph::from_edges(count as usize, edges).unwrap()
}

fn kept(graph: &Graph<'_>) -> Vec<u32> {
    transitive_reduction(graph).original_edges().iter().map(|edge| edge.get()).collect()
}

#[test]
fn the_reduction_agrees_with_brute_force() {
    let mut rng = Rng::with_seed(2);
    for round in 0..600 {
        let (count, degree, span) = (rng.u32(1..80), rng.u32(1..6), rng.u32(1..40));
        let graph = if round % 3 == 0 {
            random_graph(&mut rng, 20)
        } else {
            random_dag(&mut rng, count, degree, span)
        };
        let wanted = reduction_by_brute_force(&graph);
        assert_eq!(kept(&graph), wanted, "{graph:?}");
        assert_eq!(with_tiny_thresholds(|| kept(&graph)), wanted, "{graph:?}");
    }
}

#[test]
fn full_labels_give_the_same_on_any_number_of_threads() {
    let mut rng = Rng::with_seed(3);
    for span in [8, 100, 1000] {
        let graph = random_dag(&mut rng, 1200, 4, span);
        let wanted = reduction_by_brute_force(&graph);
        for threads in [1, 3] {
            assert_eq!(on_threads(threads, || kept(&graph)), wanted);
        }
    }
}

#[test]
fn a_long_path_loses_all_its_shortcuts() {
    let (count, mut rng) = (100_000, Rng::with_seed(4));
    let path = || (1..count).map(|v| (v - 1, v));
    let shortcuts = (2..count).map(|v| (rng.u32(..v - 1), v));
    let graph = Graph::from_edges(count as usize, path().chain(shortcuts)).unwrap();
    let reduced = on_small_stack(|| transitive_reduction(&graph).into_graph());
    assert!(reduced == Graph::from_edges(count as usize, path()).unwrap());
}

#[test]
fn the_index_agrees_with_a_search_from_each_vertex() {
    let mut rng = Rng::with_seed(5);
    for round in 0..300 {
        let (count, degree, span) =
            (rng.u32(1..if round % 30 == 1 { 600 } else { 60 }), rng.u32(1..4), rng.u32(1..90));
        let graph = if round % 3 == 0 {
            random_graph(&mut rng, 30)
        } else {
            random_dag(&mut rng, count, degree, span)
        };
        for index in [Index::new(&graph), with_tiny_thresholds(|| Index::new(&graph))] {
            for v in graph.vertices() {
                assert!(
                    graph.vertices().filter(|&w| index.reaches(v, w)).eq(descendants(&graph, [v])),
                    "{graph:?}"
                );
            }
        }
    }
}

#[test]
fn routes_are_the_first_walks_by_length_and_then_by_vertex() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..2000 {
        let graph = random_graph(&mut rng, 8);
        let [sources, targets] =
            [(); 2].map(|()| graph.vertices().filter(|_| rng.u8(..4) == 0).collect::<Vec<_>>());
        let (mut arrived, mut open) = (Vec::new(), sources.iter().map(|&v| vec![v]).collect::<Vec<_>>());
        while let Some(walk) = open.pop() {
            for &next in graph.successors(walk[walk.len() - 1]) {
                if targets.contains(&next) {
                    arrived.push([&walk[..], &[next]].concat());
                } else if !sources.contains(&next) && !walk.contains(&next) {
                    open.push([&walk[..], &[next]].concat());
                }
            }
        }
        arrived.sort_by_key(|walk| (walk.len(), walk.clone()));
        let mut seen = std::collections::HashSet::new();
        arrived.retain(|walk| seen.insert((walk[0], walk[1])));

        let routes = Routes::new(&graph, sources.clone(), targets.clone());
        let mut found: Vec<_> =
            routes.first_edges().iter().map(|&first| routes.route(first).vertices().to_vec()).collect();
        found.dedup();
        assert_eq!(found, arrived, "{graph:?}");
        assert_eq!(
            route(&graph, sources, targets).map(|route| route.vertices().to_vec()).as_ref(),
            arrived.first()
        );
    }
}
