use lowlink::{Graph, scc};

use super::*;
use crate::GraphDrawing;

fn touches(rect: Rect, point: Point) -> bool {
    Rect::overlaps(rect.grown(0.01), Rect::at(point)) && !Rect::overlaps(rect.grown(-0.01), Rect::at(point))
}

fn check(graph: &Graph<'_>, scene: &Scene, flow: Direction) {
    let layout = place_flowing(
        scene,
        &pieces(scene),
        flow,
        if graph.edge_count().is_multiple_of(3) { 1.5 } else { 1.0 },
    );
    let edges: Vec<_> = graph.edges().map(|(a, b)| (a.get(), b.get())).collect();
    for (index, &rect) in layout.nodes.iter().enumerate() {
        assert!(!layout.nodes[..index].iter().any(|&other| Rect::overlaps(rect, other)), "{edges:?}");
        for (region, &outline) in layout.regions.iter().enumerate() {
            assert_eq!(Rect::overlaps(rect, outline), scene.nodes[index].region == Some(region), "{edges:?}");
        }
    }
    for (index, &outline) in layout.regions.iter().enumerate() {
        assert!(!layout.regions[..index].iter().any(|&other| Rect::overlaps(outline, other)), "{edges:?}");
    }
    let labels = scc::components(graph).into_labels();
    for (link, route) in scene.links.iter().zip(&layout.routes) {
        let (from, to) = (layout.nodes[link.source], layout.nodes[link.target]);
        assert!(touches(from, route[0]) && touches(to, route[route.len() - 1]), "{edges:?}");
        let is_clear =
            |point| !layout.nodes.iter().any(|rect| Rect::overlaps(rect.grown(-0.1), Rect::at(point)));
        assert!(trace(route).all(is_clear), "{edges:?}");
        if labels[link.source] != labels[link.target] {
            let is_onward =
                if flow == Direction::Down { from.max.y < to.min.y } else { from.max.x < to.min.x };
            assert!(is_onward, "{edges:?}");
        }
    }
}

#[test]
fn nothing_overlaps_and_components_come_in_topological_order() {
    let mut random = fastrand::Rng::with_seed(8);
    for round in 0..48 {
        let n = random.u32(1..24);
        // Mostly short edges, which make several components.
        let mut edge = || {
            let source = random.u32(..n);
            (
                source,
                if random.u8(..4) == 0 { random.u32(..n) } else { (source / 4 * 4 + random.u32(..4)) % n },
            )
        };
        let edges: Vec<_> = (0..n + round % 24).map(|_| edge()).collect();
        let graph = Graph::from_edges(n as usize, edges).unwrap();
        let drawing = GraphDrawing::new(&graph).names(|v| "name/".repeat(v.index() * 7 % 11));
        check(
            &graph,
            &drawing.whole_picture().unwrap().0,
            if round % 2 == 0 { Direction::Down } else { Direction::Right },
        );
    }
}
