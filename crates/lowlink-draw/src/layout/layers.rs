//! The call to dagre, which gives each node a layer and a place across it.

use std::collections::HashMap;
use std::thread;

use dagre::graph::{Graph, GraphOptions};
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, Ranker};

use super::WeakComponent;
use crate::limits::SMALL;
use crate::scene::{LinkKind, Scene};

/// dagre recurses along paths. The limits bound their length, but not to within any caller's stack.
const STACK_BYTES: usize = 64 << 20;

pub(super) struct Layers {
    pub count: usize,
    /// The layer and the centre across it, by node.
    pub nodes: HashMap<usize, (usize, f64)>,
    /// For each of the piece's spans, where it crosses each layer between its ends.
    pub crossings: Vec<Vec<f64>>,
}

/// `breadth` is the room that a node takes across its layer.
pub(super) fn assign(scene: &Scene, piece: &WeakComponent, breadth: impl Fn(usize) -> f64 + Sync) -> Layers {
    if let [node] = piece.nodes[..] {
        return Layers { count: 1, nodes: HashMap::from([(node, (0, 0.0))]), crossings: Vec::new() };
    }
    let run = || run_dagre(scene, piece, &breadth);
    thread::scope(|scope| match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, run) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => run(),
    })
}

fn run_dagre(scene: &Scene, piece: &WeakComponent, breadth: &impl Fn(usize) -> f64) -> Layers {
    let mut graph = Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: true });
    for &node in &piece.nodes {
        let id = node.to_string();
        graph.set_node(&id, Some(NodeLabel { width: breadth(node), height: 10.0, ..NodeLabel::default() }));
        if let Some(region) = scene.nodes[node].region.map(|region| format!("box{region}")) {
            if !graph.has_node(&region) {
                graph.set_node(&region, Some(NodeLabel::default()));
            }
            graph.set_parent(&id, Some(&region));
        }
    }
    let ids = |span: &super::LayeredLink| [span.upper, span.lower, span.link].map(|id| id.to_string());
    for span in &piece.spans {
        let [upper, lower, name] = ids(span);
        // Evidence is kept short and straight.
        let is_plain = matches!(scene.links[span.link].kind, LinkKind::Edge | LinkKind::Path);
        let label = EdgeLabel { weight: if is_plain { 1 } else { 3 }, ..EdgeLabel::default() };
        graph.set_edge(upper, lower, Some(label), Some(&name));
    }
    // Network simplex gives the shortest edges, but takes cubic time.
    let ranker = if piece.nodes.len() <= SMALL.vertices { Ranker::NetworkSimplex } else { Ranker::TightTree };
    let options = LayoutOptions { ranker, nodesep: 16.0, edgesep: 12.0, ..LayoutOptions::default() };
    dagre::layout(&mut graph, Some(options));

    // dagre has more ranks than there are layers of nodes: some hold only the borders of boxes or the
    // middles of edges. Heights tell which are which.
    let centre = |node: usize| {
        let label = graph.node(&node.to_string()).expect("dagre keeps its nodes");
        (label.y.unwrap_or_default().round() as i64, label.x.unwrap_or_default())
    };
    let mut heights: Vec<i64> = piece.nodes.iter().map(|&node| centre(node).0).collect();
    heights.sort_unstable();
    heights.dedup();
    let layer_at = |height: i64| heights.binary_search(&height).ok();
    let place = |node| (layer_at(centre(node).0).expect("it is one of the heights"), centre(node).1);
    let crossings = |span| {
        let [upper, lower, name] = ids(span);
        let points = &graph.edge(&upper, &lower, Some(&name)).expect("dagre keeps its edges").points;
        let inner = points[1..points.len() - 1].iter();
        inner.filter(|point| layer_at(point.y.round() as i64).is_some()).map(|point| point.x).collect()
    };
    Layers {
        count: heights.len(),
        nodes: piece.nodes.iter().map(|&node| (node, place(node))).collect(),
        crossings: piece.spans.iter().map(crossings).collect(),
    }
}
