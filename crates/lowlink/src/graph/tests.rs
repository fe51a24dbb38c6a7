use fastrand::Rng;

use super::build::graph_from_blocks;
use super::*;
use crate::tuning::with_tiny_thresholds;

fn pairs(graph: &Graph<'_>) -> Vec<(u32, u32)> {
    graph.edges().map(|(v, w)| (v.get(), w.get())).collect()
}

#[test]
fn rows_are_a_stable_sort_of_the_edges() {
    let mut rng = Rng::with_seed(1);
    for round in 0..400 {
        let n = rng.u32(1..40);
        let mut edges: Vec<_> = (0..rng.u32(..80)).map(|i| (rng.u32(..n), rng.u32(..n), i)).collect();
        if round % 4 == 0 {
            edges.sort_by_key(|edge| edge.0 / 4);
        }
        let mut expected = edges.clone();
        expected.sort_by_key(|edge| edge.0);
        let cut = rng.usize(..=edges.len());
        let check = || {
            let (graph, numbers) = Graph::from_weighted_edges(n as usize, edges.iter().copied()).unwrap();
            let found = (0..)
                .map(Edge::new)
                .zip(numbers)
                .map(|(e, i)| (graph.source(e).get(), graph.target(e).get(), i));
            assert_eq!(found.collect::<Vec<_>>(), expected);
            assert_eq!(Graph::from_edges(n as usize, edges.iter().map(|e| (e.0, e.1))).unwrap(), graph);
            assert_eq!(Graph::from_rows(graph.offsets(), graph.targets()).unwrap(), graph);

            let mut shifted: Vec<_> = edges.iter().map(|e| [e.0 + 9, e.1 + 9]).collect();
            let (left, right) = shifted.split_at_mut(cut);
            assert_eq!(graph_from_blocks(n as usize, &mut [left, right], |v| v - 9).unwrap(), graph);

            let mut turned: Vec<_> = edges.iter().map(|e| (e.1, e.0)).collect();
            turned.sort();
            assert_eq!(pairs(&graph.transpose()), turned);
        };
        check();
        with_tiny_thresholds(check);
    }
}

#[test]
fn an_end_out_of_range_is_refused() {
    let check = || {
        for (n, stray) in [(0, (0, 0)), (3, (3, 0)), (3, (1, u32::MAX))] {
            let edges = || std::iter::repeat_n((0, 0), 20).chain([stray]);
            let refusal = GraphError::VertexOutOfRange { vertex: stray.0.max(stray.1), vertex_count: n };
            assert_eq!(Graph::from_edges(n, edges()), Err(refusal.clone()));
            assert_eq!(Graph::from_weighted_edges(n, edges().map(|(a, b)| (a, b, 1))), Err(refusal));
        }
    };
    check();
    with_tiny_thresholds(check);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn sizes_past_the_limits_are_refused_before_anything_is_stored() {
    assert_eq!(Graph::from_edges(Graph::MAX_VERTICES + 1, []), Err(GraphError::TooManyVertices));
    assert_eq!(Graph::from_edges(1, std::iter::repeat_n((0, 0), 1 << 32)), Err(GraphError::TooManyEdges));
}

#[test]
fn malformed_rows_are_refused_with_the_place() {
    let check = || {
        for (offsets, position) in [(&[][..], 0), (&[1, 5], 0), (&[0, 1, 2, 3, 4, 3, 5], 5), (&[0, 2, 4], 2)]
        {
            assert_eq!(Graph::from_rows(offsets, &[0; 5]), Err(GraphError::BadOffsets { position }));
        }
        let refusal = GraphError::VertexOutOfRange { vertex: 2, vertex_count: 2 };
        assert_eq!(Graph::from_rows(&[0, 1, 5], &[0, 1, 1, 0, 2]), Err(refusal));
    };
    check();
    with_tiny_thresholds(check);
}

#[test]
fn a_large_local_graph_with_one_far_edge_is_transposed() {
    let mut rng = Rng::with_seed(2);
    let mut edges: Vec<_> = (0..300_000).map(|i| (i / 3, i / 3 + rng.u32(..50))).collect();
    edges.push((100_049, 0));
    let mut turned: Vec<_> = edges.iter().map(|&(a, b)| (b, a)).collect();
    turned.sort();
    assert!(pairs(&Graph::from_edges(100_050, edges).unwrap().transpose()) == turned);
}

#[test]
fn parts_and_quotients_lead_back_to_the_original() {
    let mut rng = fastrand::Rng::with_seed(9);
    for _ in 0..300 {
        let graph = crate::testing::random_graph(&mut rng, 70);
        let groups: Vec<_> = graph.vertices().map(|_| rng.u32(..5)).collect();
        let edges: Vec<_> = (0..).map(Edge::new).zip(graph.edges()).collect();
        let wanted = |keep: &dyn Fn(u32, u32) -> bool| -> Vec<_> {
            edges.iter().copied().filter(|(_, (v, w))| keep(groups[v.index()], groups[w.index()])).collect()
        };
        let traced = |part: &super::Subgraph| -> Vec<_> {
            let back = |vertex: Vertex| part.original_vertices()[vertex.index()];
            let ends = part.graph().edges().map(|(v, w)| (back(v), back(w)));
            part.original_edges().iter().copied().zip(ends).collect()
        };

        let induced = graph.subgraph(|vertex| groups[vertex.index()] > 0);
        assert_eq!(traced(&induced), wanted(&|a, b| a > 0 && b > 0));
        for vertex in graph.vertices() {
            let back = induced.vertex(vertex).map(|here| induced.original_vertices()[here.index()]);
            assert_eq!(back, (groups[vertex.index()] > 0).then_some(vertex));
        }

        let filtered =
            graph.filter_edges(|edge, v, _| groups[v.index()] < groups[graph.target(edge).index()]);
        assert_eq!(traced(&filtered), wanted(&|a, b| a < b));
        assert_eq!(filtered.graph().vertex_count(), graph.vertex_count());

        let quotient = graph.quotient(6, &groups);
        let group = |vertex: Vertex| Vertex::new(groups[vertex.index()]);
        let mut between = wanted(&|a, b| a != b);
        between.iter_mut().for_each(|(_, ends)| *ends = (group(ends.0), group(ends.1)));
        between.sort_by_key(|&(_, (source, _))| source);
        assert!(quotient.original_edges().iter().copied().zip(quotient.graph().edges()).eq(between));
        for merged in quotient.graph().vertices() {
            let members: Vec<_> = graph.vertices().filter(|&vertex| group(vertex) == merged).collect();
            assert_eq!(quotient.members()[merged.index()], members);
        }
    }
}
