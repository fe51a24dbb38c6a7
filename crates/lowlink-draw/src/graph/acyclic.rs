//! The summary of a large graph without cycles: a longest path, and the busiest vertices beside it.

use std::cmp::Reverse;
use std::collections::HashSet;

use lowlink::{Vertex, dag, reach};

use super::sketch::Sketch;
use crate::scene::LinkKind;
use crate::text::count;

const PATH_END_VERTICES: usize = 5;
const MAX_VERTICES: usize = 20;

pub(super) fn draw(sketch: &mut Sketch<'_>) {
    let graph = sketch.graph;
    let layers = dag::layers(graph).expect("the graph has no cycle");
    let mut layer_of = vec![0; graph.vertex_count()];
    for (layer, vertices) in layers.iter().enumerate() {
        vertices.iter().for_each(|vertex| layer_of[vertex.index()] = layer as u32);
    }
    let (mut before, mut degrees) = (vec![None; graph.vertex_count()], vec![0_u64; graph.vertex_count()]);
    for (source, target) in graph.edges() {
        if layer_of[source.index()] + 1 == layer_of[target.index()] {
            before[target.index()].get_or_insert(source);
        }
        degrees[source.index()] += 1;
        degrees[target.index()] += 1;
    }
    let last = layers[layers.len() - 1][0];
    let mut path: Vec<Vertex> = std::iter::successors(Some(last), |vertex| before[vertex.index()]).collect();
    path.reverse();
    sketch.add_walk(&path, PATH_END_VERTICES, LinkKind::Witness);

    let mut is_on_path = vec![false; graph.vertex_count()];
    path.iter().for_each(|vertex| is_on_path[vertex.index()] = true);
    let beside = |(end, other): (Vertex, Vertex)| {
        (is_on_path[end.index()] && !is_on_path[other.index()] && sketch.node_of.contains_key(&end))
            .then_some(other)
    };
    let mut neighbours: Vec<_> =
        graph.edges().filter_map(|(v, w)| beside((v, w)).or(beside((w, v)))).collect();
    neighbours.sort_unstable_by_key(|&vertex| (Reverse(degrees[vertex.index()]), vertex));
    neighbours.dedup();
    neighbours.truncate(MAX_VERTICES - sketch.node_of.len());
    neighbours.iter().for_each(|&vertex| _ = sketch.add_vertex(vertex));
    // An edge that others imply would only hide the shape.
    let nodes = |sketch: &Sketch<'_>, (v, w): (Vertex, Vertex)| (sketch.node_of[&v], sketch.node_of[&w]);
    let drawn =
        sketch.scene.graph_of(sketch.edges_between_drawn().into_iter().map(|edge| nodes(sketch, edge)));
    let reduced = reach::transitive_reduction(&drawn);
    let needed: HashSet<_> = reduced.graph().edges().map(|(v, w)| (v.index(), w.index())).collect();
    sketch.add_edges(|sketch, edge| needed.contains(&nodes(sketch, edge)));

    let heading = format!("{} by size", count(layers.len(), "layer"));
    sketch.add_histogram(&heading, layers.iter().map(<[Vertex]>::len));
    let beside = if neighbours.is_empty() { "" } else { ", and the busiest vertices beside it" };
    sketch.admit(&format!("a longest path, of {}{beside}", count(path.len() - 1, "edge")));
}
