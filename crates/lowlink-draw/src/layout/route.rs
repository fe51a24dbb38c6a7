//! Spacing the layers of a piece, and leading its links between them.
//!
//! A link runs straight through each layer and bends only in the gaps, so it never crosses a label.
//! The work is done as if the layers ran down the page, and transposed at the end if they run right.

use std::collections::{BTreeMap, HashMap};

use super::compact::compact;
use super::layers::{self, Layers};
use super::{Direction, Point, Rect, WeakComponent, node_size};
use crate::scene::Scene;

const LOOP_REACH: f64 = 20.0;
const PORT_SPACING: f64 = 12.0;
/// The same where links have labels, and what those add to the gap between layers.
const LABELLED_PORT_SPACING: f64 = 30.0;
const LABEL_ROOM: f64 = 16.0;
const MAX_HUB_BREADTH: f64 = 110.0;
/// The straight end of a link, which holds its arrowhead.
const STUB: f64 = 8.0;
const REGION_PADDING: f64 = 10.0;
/// Room beside the members of a box for its caption.
const CAPTION_ROOM: f64 = 14.0;

/// A piece in coordinates of its own. Each item comes with its index in the scene.
pub(super) struct PlacedComponent {
    pub nodes: Vec<(usize, Rect)>,
    pub regions: Vec<(usize, Rect)>,
    pub routes: Vec<(usize, Vec<Point>)>,
}

impl PlacedComponent {
    pub fn bounds(&self) -> Rect {
        let nodes = self.nodes.iter().map(|&(_, rect)| rect);
        let regions = self.regions.iter().map(|&(_, rect)| rect);
        let points = self.routes.iter().flat_map(|(_, route)| route).map(|&point| Rect::at(point));
        nodes.chain(regions).chain(points).reduce(Rect::union).expect("a piece has a node")
    }
}

/// `spread` multiplies the distances across the layers.
pub(super) fn draw(scene: &Scene, piece: &WeakComponent, flow: Direction, spread: f64) -> PlacedComponent {
    let sizes = sizes(scene, piece, flow);
    // Room that a node needs before and after itself in its layer.
    let margins = |node: usize| {
        let has_loop = piece.loops.iter().any(|&link| scene.links[link].source == node);
        let has_caption = flow == Direction::Right && scene.nodes[node].region.is_some();
        (if has_caption { CAPTION_ROOM } else { 0.0 }, if has_loop { LOOP_REACH } else { 0.0 })
    };
    let breadth = |node| margins(node).0 + sizes[&node].x + margins(node).1;
    let mut layers = layers::assign(scene, piece, breadth);
    compact(scene, piece, &mut layers, breadth);
    let bands = bands(scene, piece, &layers, &sizes, flow);
    layers
        .nodes
        .values_mut()
        .map(|(_, x)| x)
        .chain(layers.crossings.iter_mut().flatten())
        .for_each(|x| *x *= spread);
    let rect = |node: usize| {
        let ((layer, x), (before, after)) = (layers.nodes[&node], margins(node));
        let centre = Point { x: x + (before - after) / 2.0, y: (bands[layer].0 + bands[layer].1) / 2.0 };
        (node, Rect::around(centre, sizes[&node]))
    };
    let rects: BTreeMap<usize, Rect> = piece.nodes.iter().map(|&node| rect(node)).collect();

    let mut routes = span_routes(scene, piece, &layers, &bands, &rects);
    routes.extend(piece.loops.iter().map(|&link| (link, loop_route(rects[&scene.links[link].source]))));
    let mut nodes: Vec<_> = rects.into_iter().collect();
    if flow == Direction::Right {
        nodes.iter_mut().for_each(|(_, rect)| *rect = rect.transposed());
        routes.iter_mut().flat_map(|(_, route)| route).for_each(|point| *point = point.transposed());
    }
    PlacedComponent { regions: regions(scene, &nodes, &routes), nodes, routes }
}

/// Each node's size across and along the flow. One with many links is broadened for their arrowheads.
fn sizes(scene: &Scene, piece: &WeakComponent, flow: Direction) -> HashMap<usize, Point> {
    let size = |node: usize| {
        let size = node_size(&scene.nodes[node]);
        let size = if flow == Direction::Down { size } else { size.transposed() };
        let above = piece.spans.iter().filter(|span| span.lower == node).count();
        let below = piece.spans.iter().filter(|span| span.upper == node).count();
        Point { x: size.x.max((above.max(below) as f64 * 7.0 + 6.0).min(MAX_HUB_BREADTH)), y: size.y }
    };
    piece.nodes.iter().map(|&node| (node, size(node))).collect()
}

/// Where each layer starts and ends. A gap grows with how far links move sideways in it.
fn bands(
    scene: &Scene,
    piece: &WeakComponent,
    layers: &Layers,
    sizes: &HashMap<usize, Point>,
    flow: Direction,
) -> Vec<(f64, f64)> {
    let (mut depths, mut sideways) = (vec![0.0_f64; layers.count], vec![0.0_f64; layers.count]);
    let mut extents = HashMap::new();
    for &node in &piece.nodes {
        let layer = layers.nodes[&node].0;
        depths[layer] = depths[layer].max(sizes[&node].y);
        if let Some(region) = scene.nodes[node].region {
            let (first, last) = extents.entry(region).or_insert((layer, layer));
            (*first, *last) = (layer.min(*first), layer.max(*last));
        }
    }
    for (span, crossings) in piece.spans.iter().zip(&layers.crossings) {
        let (first, mut x) = layers.nodes[&span.upper];
        for (layer, &next) in (first..).zip(crossings.iter().chain([&layers.nodes[&span.lower].1])) {
            sideways[layer] = sideways[layer].max((next - x).abs());
            x = next;
        }
    }
    let label_room = if has_labels(scene) { LABEL_ROOM } else { 0.0 };
    let least_gap = if flow == Direction::Down { 26.0 } else { 36.0 + label_room } + label_room;
    let mut start = 0.0;
    let band = |layer: usize| {
        let ends_box = extents.values().any(|&(_, last)| last == layer);
        let starts_box = extents.values().any(|&(first, _)| first == layer + 1);
        let borders = if ends_box { 10.0 } else { 0.0 } + if starts_box { 20.0 } else { 0.0 };
        let band = (start, start + depths[layer]);
        start = band.1 + (least_gap + 0.12 * sideways[layer]).min(160.0).round() + borders;
        band
    };
    (0..layers.count).map(band).collect()
}

fn span_routes(
    scene: &Scene,
    piece: &WeakComponent,
    layers: &Layers,
    bands: &[(f64, f64)],
    rects: &BTreeMap<usize, Rect>,
) -> Vec<(usize, Vec<Point>)> {
    let spans = || piece.spans.iter().zip(&layers.crossings);
    let heading = |crossing: Option<&f64>, end: usize| crossing.copied().unwrap_or(rects[&end].centre().x);
    let spacing = if has_labels(scene) { LABELLED_PORT_SPACING } else { PORT_SPACING };
    let exits =
        ports(spans().map(|(span, xs)| (span.upper, heading(xs.first(), span.lower))), rects, spacing);
    let entries =
        ports(spans().map(|(span, xs)| (span.lower, heading(xs.last(), span.upper))), rects, spacing);
    let route = |(index, (span, crossings)): (usize, (&super::LayeredLink, &Vec<f64>))| {
        let first = layers.nodes[&span.upper].0;
        let mut route = vec![Point { x: exits[index], y: rects[&span.upper].max.y }];
        for (layer, &x) in (first..).zip(crossings.iter().chain([&entries[index]])) {
            let from = Point { x: route[route.len() - 1].x, y: bands[layer].1 + STUB / 2.0 };
            let to = Point { x, y: bands[layer + 1].0 - STUB };
            if (from.x - x).abs() > 0.01 {
                push_line(&mut route, from);
                let middle = (from.y + to.y) / 2.0;
                route.extend([Point { y: middle, ..from }, Point { y: middle, ..to }, to]);
            }
        }
        push_line(&mut route, Point { x: entries[index], y: rects[&span.lower].min.y });
        if scene.links[span.link].source != span.upper {
            route.reverse();
        }
        (span.link, route)
    };
    spans().enumerate().map(route).collect()
}

fn has_labels(scene: &Scene) -> bool {
    scene.links.iter().any(|link| scene.label_of(link).is_some())
}

/// Spreads links along the sides of their nodes. Each comes as its node and where it is heading.
fn ports(ends: impl Iterator<Item = (usize, f64)>, rects: &BTreeMap<usize, Rect>, widest: f64) -> Vec<f64> {
    let mut ends: Vec<_> = ends.enumerate().collect();
    ends.sort_by(|(_, a), (_, b)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let mut ports = vec![0.0; ends.len()];
    for side in ends.chunk_by(|(_, a), (_, b)| a.0 == b.0) {
        let rect = rects[&side[0].1.0];
        let gaps = side.len() as f64 - 1.0;
        let spacing = ((rect.size().x - 12.0) / gaps.max(1.0)).min(widest);
        for (position, &(index, _)) in side.iter().enumerate() {
            ports[index] = rect.centre().x + (position as f64 - gaps / 2.0) * spacing;
        }
    }
    ports
}

fn push_line(route: &mut Vec<Point>, to: Point) {
    let from = route[route.len() - 1];
    route.extend([from + (to - from) * (1.0 / 3.0), from + (to - from) * (2.0 / 3.0), to]);
}

fn loop_route(node: Rect) -> Vec<Point> {
    let at = |out: f64, along: f64| Point { x: node.max.x + out, y: node.centre().y + along };
    let mut route = vec![at(0.0, -7.0)];
    push_line(&mut route, at(STUB, -7.0));
    route.extend([at(LOOP_REACH, -7.0), at(LOOP_REACH, 7.0), at(STUB, 7.0)]);
    push_line(&mut route, at(0.0, 7.0));
    route
}

/// The box around the members of each component and the links between them.
fn regions(scene: &Scene, nodes: &[(usize, Rect)], routes: &[(usize, Vec<Point>)]) -> Vec<(usize, Rect)> {
    let mut regions = BTreeMap::new();
    let mut include = |region: usize, rect: Rect| {
        regions.entry(region).and_modify(|whole: &mut Rect| *whole = whole.union(rect)).or_insert(rect);
    };
    for &(node, rect) in nodes {
        if let Some(region) = scene.nodes[node].region {
            let mut rect = rect.grown(REGION_PADDING);
            rect.min.y -= CAPTION_ROOM;
            include(region, rect);
        }
    }
    for (link, route) in routes {
        let [from, to] = <[usize; 2]>::from(scene.links[*link].ends()).map(|end| scene.nodes[end].region);
        if let Some(region) = from.filter(|_| from == to) {
            route.iter().for_each(|&point| include(region, Rect::at(point).grown(9.0)));
        }
    }
    regions.into_iter().collect()
}
