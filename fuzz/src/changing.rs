//! Graphs that change, against solving afresh after every change.

use std::collections::BTreeSet;

use lowlink::dag::Dag;
use lowlink::scc::{self, IncrementalComponents};
use lowlink::{Graph, Vertex};

/// Each change costs a fresh solve, so longer inputs would slow the search to a crawl.
const MOST_CHANGES: usize = 80;

type Edges = BTreeSet<(Vertex, Vertex)>;

/// The first byte gives from 1 to 32 vertices. Each further three give the kind of a change, and its two vertices.
pub fn changing(data: &[u8]) {
    let Some((&first, rest)) = data.split_first() else { return };
    let count = first % 32 + 1;
    let vertex = |byte: u8| Vertex::new((byte % count).into());
    let changes: Vec<_> = rest
        .as_chunks()
        .0
        .iter()
        .take(MOST_CHANGES)
        .map(|&[kind, a, b]| (kind % 8, vertex(a), vertex(b)))
        .collect();
    dag(count.into(), &changes);
    components(count.into(), &changes);
}

fn afresh(count: usize, edges: &Edges) -> scc::Components {
    let graph = Graph::from_pairs(count, edges.iter().copied()).unwrap();
    scc::components_with(&graph, scc::Algorithm::Kosaraju)
}

fn dag(count: usize, changes: &[(u8, Vertex, Vertex)]) {
    let (mut dag, mut edges) = (Dag::with_vertices(count), Edges::new());
    for &(kind, a, b) in changes {
        match kind {
            0 => assert_eq!(dag.remove_edge(a, b), edges.remove(&(a, b))),
            1 => {
                dag.remove_vertex(a);
                edges.retain(|&(source, target)| source != a && target != a);
                assert_eq!(dag.add_vertex(), a);
            }
            _ => {
                let (before, is_new) = (dag.order().collect::<Vec<_>>(), edges.insert((a, b)));
                let is_acyclic = a != b && afresh(count, &edges).count() == count;
                match dag.add_edge(a, b) {
                    Ok(added) => assert!(is_acyclic && added == is_new),
                    Err(refusal) => {
                        let cycle = refusal.cycle();
                        let steps = cycle.iter().copied().zip(cycle.iter().copied().cycle().skip(1));
                        assert!(cycle[0] == a && steps.collect::<Edges>().is_subset(&edges));
                        assert!(dag.order().eq(before));
                        edges.remove(&(a, b));
                    }
                }
            }
        }
        assert_eq!(dag.to_graph().edges().collect::<Edges>(), edges);
        assert!(dag.order().count() == count && edges.iter().all(|&(a, b)| dag.precedes(a, b)));
    }
}

fn components(count: usize, changes: &[(u8, Vertex, Vertex)]) {
    let (mut growing, mut edges) = (IncrementalComponents::with_vertices(count), Edges::new());
    for batch in changes.split_inclusive(|&(kind, ..)| kind > 1) {
        let pairs = batch.iter().map(|&(_, a, b)| (a, b));
        edges.extend(pairs.clone());
        match *batch {
            [(_, a, b)] => _ = growing.add_edge(a, b),
            _ => growing.add_edges(pairs),
        }
        let (ours, plain) = (growing.components(), afresh(count, &edges));
        assert_eq!(ours.count(), plain.count());
        for &(a, b) in &edges {
            assert!(ours.of(a) <= ours.of(b) && growing.same(a, b) == (plain.of(a) == plain.of(b)));
        }
    }
}
