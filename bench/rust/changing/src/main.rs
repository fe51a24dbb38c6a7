//! `changing LIBRARY ROWS ORDER`: the time to add a graph's edges one by one, as `listed`, `reversed` or `shuffled`.
//!
//! A vertex is added when an edge first names it. The answer is which edges were accepted.

use common::{Rows, argument, fingerprint, on_big_stack, report, report_partition, timed};
use incremental_topo::IncrementalTopo;
use lowlink::dag::Dag;
use lowlink::scc::IncrementalComponents;
use petgraph::acyclic::Acyclic;
use petgraph::data::Build;
use petgraph::graph::DiGraph;

/// The edges, with the vertices numbered as they are first named.
fn edges(rows: &Rows, order: &str) -> Vec<[usize; 2]> {
    let mut edges: Vec<_> = rows.edges().collect();
    match order {
        "listed" => {}
        "reversed" => edges.reverse(),
        "shuffled" => fastrand::Rng::with_seed(1).shuffle(&mut edges),
        _ => panic!("no order {order}"),
    }
    let (mut numbers, mut unused) = (vec![None; rows.vertex_count()], 0..);
    let mut number = |end: u32| *numbers[end as usize].get_or_insert_with(|| unused.next().expect("endless"));
    edges.into_iter().map(|(source, target)| [number(source), number(target)]).collect()
}

fn add_all<G, V: Copy>(
    graph: &mut G,
    edges: &[[usize; 2]],
    add_vertex: impl Fn(&mut G) -> V,
    add_edge: impl Fn(&mut G, V, V) -> bool,
) -> (Vec<bool>, f64) {
    let mut vertices = Vec::new();
    let add = |&[source, target]: &[usize; 2]| {
        while vertices.len() <= source.max(target) {
            vertices.push(add_vertex(graph));
        }
        add_edge(graph, vertices[source], vertices[target])
    };
    timed(|| edges.iter().map(add).collect())
}

fn main() {
    on_big_stack(|| {
        let edges = edges(&Rows::read(&argument(2)), &argument(3));
        let (accepted, seconds) = match argument(1).as_str() {
            "lowlink" => {
                add_all(&mut Dag::new(), &edges, Dag::add_vertex, |dag, v, w| dag.add_edge(v, w).is_ok())
            }
            "petgraph" => add_all(
                &mut Acyclic::<DiGraph<(), ()>>::new(),
                &edges,
                |dag| dag.add_node(()),
                |dag, v, w| dag.try_add_edge(v, w, ()).is_ok(),
            ),
            "incremental-topo" => {
                add_all(&mut IncrementalTopo::new(), &edges, IncrementalTopo::add_node, |dag, v, w| {
                    dag.add_dependency(v, w).is_ok()
                })
            }
            library @ ("components" | "afresh") => return components(&edges, library == "afresh"),
            library => panic!("no library {library}"),
        };
        report(seconds, &[("accepted", &fingerprint(accepted.into_iter().map(u32::from)))]);
    });
}

/// Keeps the components after every edge, or else finds them once, after the last.
fn components(edges: &[[usize; 2]], afresh: bool) {
    let (found, seconds) = if afresh {
        let count = edges.as_flattened().iter().max().map_or(0, |highest| highest + 1);
        let pairs = edges.iter().map(|&[source, target]| (source as u32, target as u32));
        timed(|| lowlink::scc::components(&lowlink::Graph::from_edges(count, pairs).expect("a valid graph")))
    } else {
        let mut kept = IncrementalComponents::new();
        let (_, seconds) =
            add_all(&mut kept, edges, IncrementalComponents::add_vertex, IncrementalComponents::add_edge);
        (kept.components(), seconds)
    };
    report_partition(seconds, found.count(), found.labels().iter().map(|&label| label as usize));
}
