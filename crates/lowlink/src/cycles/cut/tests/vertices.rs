use fastrand::Rng;

use super::support::*;
use crate::cycles::cut::vertices::cut_vertices_within;
use crate::cycles::{self, CutOptions, cut_vertices};
use crate::{Graph, Vertex};

fn ends_all_cycles(graph: &Graph<'_>, is_cut: impl Fn(Vertex) -> bool) -> bool {
    let rest = graph.edges().filter(|&(v, _)| !is_cut(v)).map(|(v, w)| (v.get(), w.get()));
    cycles::find(&Graph::from_edges(graph.vertex_count(), rest).unwrap()).is_empty()
}

#[test]
fn small_cuts_are_the_smallest() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let n = rng.u32(1..=9);
        let (graph, _) = build(n, &random_edges(&mut rng, n, 1..=1));
        let cuts = (0..1u32 << n).filter(|set| ends_all_cycles(&graph, |v| set >> v.get() & 1 == 1));
        let found = cut_vertices(&graph, &CutOptions::default());
        assert!(found.is_exact() && ends_all_cycles(&graph, |v| found.vertices().contains(&v)));
        assert_eq!(found.vertices().len() as u32, cuts.map(u32::count_ones).min().unwrap());
    }
}

#[test]
fn cuts_are_minimal_and_proofs_hold_on_any_budget() {
    let mut rng = Rng::with_seed(2);
    for round in 0..300 {
        let n = rng.u32(1..=50);
        let (graph, _) = build(n, &random_edges(&mut rng, n, 1..=1));
        let found = cut_vertices_within(&graph, true, limits([0, 1 << 22][round % 2]));
        let cut = found.vertices();
        assert!(found.is_minimal() && ends_all_cycles(&graph, |v| cut.contains(&v)));
        assert!(cut.iter().all(|&spared| !ends_all_cycles(&graph, |v| v != spared && cut.contains(&v))));
        for (part, component) in found.components().zip(cycles::find(&graph).iter()) {
            let mut carried = vec![0; n as usize];
            for ((v, w), load) in loads(part.proof().unwrap()) {
                assert!(graph.successors(v).contains(&w) && component.members().contains(&v));
                carried[v.index()] += load;
            }
            assert!(carried.iter().all(|&load| load <= 1_000_000_000));
            assert!((0.5..=part.bound() as f64).contains(&part.proof().unwrap().total().to_f64()));
            assert!(part.bound() <= part.vertices().len());
        }
    }
}
