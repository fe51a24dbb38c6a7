use std::collections::BTreeSet;

use fastrand::Rng;

use super::Dag;
use crate::dag::topological_order;
use crate::testing::{on_small_stack, random_graph};
use crate::tuning::with_tiny_thresholds;
use crate::{Graph, Vertex, interruptible};

type Edges = BTreeSet<(Vertex, Vertex)>;

fn check(dag: &Dag, vertices: &[Vertex], edges: &Edges) {
    let order: Vec<_> = dag.order().collect();
    assert_eq!(order.iter().collect::<BTreeSet<_>>(), vertices.iter().collect());
    assert_eq!(
        (order.len(), dag.vertex_count(), dag.edge_count()),
        (vertices.len(), vertices.len(), edges.len())
    );
    assert!(order.is_sorted_by(|&a, &b| dag.precedes(a, b)));
    assert!(edges.iter().all(|&(v, w)| dag.precedes(v, w) && dag.contains_edge(v, w)));
    let leaving: Edges = order.iter().flat_map(|&v| dag.successors(v).map(move |w| (v, w))).collect();
    let entering: Edges = order.iter().flat_map(|&w| dag.predecessors(w).map(move |v| (v, w))).collect();
    assert_eq!([&leaving, &entering, &dag.to_graph().edges().collect()], [edges; 3]);
}

fn add(dag: &mut Dag, edges: &mut Edges, (source, target): (Vertex, Vertex)) {
    let with_it = Graph::from_pairs(200, edges.iter().copied().chain([(source, target)])).unwrap();
    let before: Vec<_> = dag.order().collect();
    match dag.add_edge(source, target) {
        Ok(is_new) => {
            assert!(topological_order(&with_it).is_ok());
            assert_eq!(is_new, edges.insert((source, target)));
        }
        Err(refusal) => {
            let cycle = refusal.cycle();
            assert_eq!((cycle[0], cycle[1 % cycle.len()]), (source, target));
            assert!((1..cycle.len()).all(|i| edges.contains(&(cycle[i], cycle[(i + 1) % cycle.len()]))));
            assert_eq!(cycle.iter().collect::<BTreeSet<_>>().len(), cycle.len());
            assert!(dag.order().eq(before));
        }
    }
}

fn change(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let mut dag = Dag::with_vertices(rng.usize(1..30));
    let (mut vertices, mut edges) = (dag.order().collect::<Vec<_>>(), Edges::new());
    for _ in 0..150 {
        let [v, w] = [(); 2].map(|()| vertices[rng.usize(..vertices.len())]);
        match rng.u8(..20) {
            0 => vertices.push(dag.add_vertex()),
            1 if vertices.len() > 1 => {
                dag.remove_vertex(v);
                vertices.retain(|&other| other != v);
                edges.retain(|&(source, target)| source != v && target != v);
                assert!(!dag.contains_vertex(v) && !dag.contains_edge(v, w));
            }
            2 => assert_eq!(dag.remove_edge(v, w), edges.remove(&(v, w))),
            3 | 4 if !edges.is_empty() => {
                let edge = *edges.iter().nth(rng.usize(..edges.len())).unwrap();
                assert!(dag.remove_edge(edge.0, edge.1) && edges.remove(&edge));
            }
            _ => add(&mut dag, &mut edges, (v, w)),
        }
        check(&dag, &vertices, &edges);
    }
}

#[test]
fn every_change_matches_solving_afresh() {
    for seed in 0..100 {
        change(seed);
        with_tiny_thresholds(|| change(1000 + seed));
    }
}

#[test]
fn a_whole_graph_is_taken_if_it_is_acyclic() {
    for seed in 0..300 {
        let graph = random_graph(&mut Rng::with_seed(seed), 12);
        assert_eq!(Dag::try_from(&graph).err(), topological_order(&graph).err());
        let falling = Graph::from_pairs(graph.vertex_count(), graph.edges().filter(|(v, w)| v > w)).unwrap();
        let vertices: Vec<_> = graph.vertices().collect();
        check(&Dag::try_from(&falling).unwrap(), &vertices, &falling.edges().collect());
    }
}

/// Quadratic work would not end.
#[test]
fn a_long_chain_can_come_from_either_end() {
    const LENGTH: u32 = 200_000;
    let (first, last) = (Vertex::new(0), Vertex::new(LENGTH + 1));
    let down = (2..=LENGTH).map(|v| (Vertex::new(v), Vertex::new(v - 1)));
    for chain in [down.clone().collect::<Vec<_>>(), down.rev().collect()] {
        on_small_stack(|| {
            let mut dag = Dag::with_vertices(LENGTH as usize + 2);
            for &(source, target) in &chain {
                // The hubs hem the chain in, so that the keys between them run out again and again.
                for (v, w) in [(first, source), (target, last), (source, target)] {
                    assert_eq!(dag.add_edge(v, w), Ok(true));
                }
            }
            let refusal = dag.add_edge(Vertex::new(1), Vertex::new(LENGTH)).unwrap_err();
            assert_eq!(refusal.cycle().len(), LENGTH as usize);
            assert!(chain.iter().all(|&(source, _)| dag.remove_edge(first, source)));
            dag.remove_vertex(last);
            assert_eq!(dag.edge_count(), chain.len());
        });
    }
}

#[test]
fn an_interrupted_search_changes_nothing() {
    let path = Graph::from_edges(50_000, (1..50_000).map(|v| (v - 1, v))).unwrap();
    let mut dag = Dag::try_from(&path).unwrap();
    let (source, target) = (Vertex::new(49_999), Vertex::new(0));
    assert!(interruptible(|| true, || dag.add_edge(source, target)).is_err());
    assert_eq!(dag.to_graph(), path);
    assert_eq!(dag.add_edge(source, target).unwrap_err().cycle().len(), 50_000);
}

#[test]
#[should_panic(expected = "no vertex 1")]
fn a_removed_vertex_takes_no_edge() {
    let mut dag = Dag::with_vertices(2);
    dag.remove_vertex(Vertex::new(1));
    let _ = dag.add_edge(Vertex::new(0), Vertex::new(1));
}
