//! Where everything goes. Each connected piece is layered by dagre, compacted, routed, and packed with the others.

mod compact;
mod geometry;
mod labels;
mod layers;
mod route;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use lowlink::internal::quick_cut;
use lowlink::{Graph, Vertex, dag, scc};

pub(crate) use self::geometry::{Point, Rect};
pub(crate) use self::labels::label_size;
use crate::scene::{Link, LinkKind, Node, NodeKind, Scene};
use crate::text;

/// Labels are set at 13 pixels in a monospaced font, so they can be measured without the font.
pub(crate) const COLUMN_WIDTH: f64 = 7.9;
pub(crate) const LINE_HEIGHT: f64 = 16.0;
const NOTE_COLUMNS: usize = 8;
const FOLDER_COLUMNS: usize = 11;

/// The shape to aim for: a window, less its heading and its lists.
const ASPECT: f64 = 1.4;
/// The most edges that a link counts for, when the layers are ordered.
const MAX_PULL: usize = 100;
const MAX_SPREAD: f64 = 2.2;
const PIECE_GAP: f64 = 28.0;
/// Past this many layers crossed, laying out in both directions is not worth the wait.
const MAX_CROSSED_TO_COMPARE: usize = 1500;

/// Positions, indexed as in the scene.
#[derive(Clone, Default)]
pub(crate) struct Layout {
    pub width: f64,
    pub height: f64,
    pub nodes: Vec<Rect>,
    pub regions: Vec<Rect>,
    /// Cubic Bézier curves from source to target: a start, then three points for each curve.
    pub routes: Vec<Vec<Point>>,
    pub labels: Vec<Option<Rect>>,
    /// Whether the label of some link found no free place.
    pub is_crowded: bool,
}

impl Layout {
    pub fn size(&self) -> Point {
        Point { x: self.width, y: self.height }
    }
}

/// Points along a route, at most a few pixels apart.
pub(crate) fn trace(route: &[Point]) -> impl Iterator<Item = Point> {
    route.windows(4).step_by(3).flat_map(|p| {
        let steps = (((p[3].x - p[0].x).abs() + (p[3].y - p[0].y).abs()) / 4.0).ceil().max(4.0);
        (0..=steps as usize).map(move |step| {
            let (t, u) = (step as f64 / steps, 1.0 - step as f64 / steps);
            p[0] * (u * u * u) + p[1] * (3.0 * u * u * t) + p[2] * (3.0 * u * t * t) + p[3] * (t * t * t)
        })
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Down,
    Right,
}

/// Nodes that no link or box joins to any other, with their links.
#[derive(Default)]
struct WeakComponent {
    nodes: Vec<usize>,
    /// Each link that is no loop, with its ends in the order of the layers.
    spans: Vec<LayeredLink>,
    loops: Vec<usize>,
}

#[derive(Clone, Copy)]
struct LayeredLink {
    link: usize,
    upper: usize,
    lower: usize,
}

/// Takes the direction that suits the `room`, which the result can still exceed.
pub(crate) fn place(scene: &Scene, room: Point) -> Layout {
    let pieces = pieces(scene);
    let right = place_flowing(scene, &pieces, Direction::Right, 1.0);
    if layers_crossed(scene) > MAX_CROSSED_TO_COMPARE {
        return right;
    }
    let down = place_flowing(scene, &pieces, Direction::Down, 1.0);
    let excess = |layout: &Layout| (layout.width / room.x).max(layout.height / room.y);
    // Labels need what room there is across the layers.
    let spread_out = |tight: Layout, flow, slack: f64| {
        let spread = (slack * 0.9).min(MAX_SPREAD);
        let is_worth_it = scene.shows_counts && spread > 1.0 && excess(&tight) <= 1.0;
        let loose = is_worth_it.then(|| place_flowing(scene, &pieces, flow, spread));
        loose.filter(|loose| excess(loose) <= 1.0 && loose.is_crowded <= tight.is_crowded).unwrap_or(tight)
    };
    let (across_right, across_down) = (room.y / right.height, room.x / down.width);
    let right = spread_out(right, Direction::Right, across_right);
    let down = spread_out(down, Direction::Down, across_down);
    let cost = |layout: &Layout, handicap: f64| {
        (excess(layout) > 1.0 || layout.is_crowded, excess(layout) * handicap)
    };
    // Where it makes little difference, reading left to right wins.
    if cost(&down, 1.15) < cost(&right, 1.0) { down } else { right }
}

/// About how many layers the links cross, all together. The layout's time grows with this.
pub(crate) fn layers_crossed(scene: &Scene) -> usize {
    let spans = spans(scene);
    let graph = scene.graph_of(spans.iter().map(|span| (span.upper, span.lower)));
    let crossed = |graph| {
        let layer_of = depths(graph);
        spans.iter().map(|span| layer_of[span.upper].abs_diff(layer_of[span.lower])).sum::<usize>()
    };
    crossed(&graph).min(crossed(&graph.transpose()))
}

/// The length of the longest path to each vertex of a graph with no cycle.
fn depths(graph: &Graph<'_>) -> Vec<usize> {
    let mut depths = vec![0; graph.vertex_count()];
    for (depth, vertices) in dag::layers(graph).expect("there is no cycle").iter().enumerate() {
        vertices.iter().for_each(|vertex| depths[vertex.index()] = depth);
    }
    depths
}

/// The width of the smallest window that holds a picture.
fn window_width(width: f64, height: f64) -> f64 {
    width.max(height * ASPECT)
}

fn node_size(node: &Node) -> Point {
    let widest = node.lines.iter().map(|line| text::columns(line)).max().unwrap_or(0);
    let is_folder = node.kind == NodeKind::Folder;
    let columns = widest.max(if is_folder {
        FOLDER_COLUMNS
    } else if node.has_note {
        NOTE_COLUMNS - 1
    } else {
        2
    });
    let padding = if node.gauge.is_some() { 25.0 } else { 12.0 };
    let lines = node.lines.len() + usize::from(node.has_note);
    Point { x: (columns as f64 * COLUMN_WIDTH).ceil() + 18.0, y: lines as f64 * LINE_HEIGHT + padding }
}

/// Directs the links so that they make no cycle. Only links on cycles turn, those marked as cut first,
/// so components come in topological order.
fn spans(scene: &Scene) -> Vec<LayeredLink> {
    // In a box, a contradiction reads from its first literal onwards. Alone, its chains run side by side.
    let wanted = |link: &Link| match link.kind {
        _ if link.is_cut => None,
        LinkKind::Back if scene.regions.is_empty() => Some((link.target, link.source)),
        LinkKind::Back if scene.nodes[link.target].kind == NodeKind::Conflict => None,
        _ => Some(link.ends()),
    };
    let pull = |link: &Link| (link.edges - link.cut_edges).clamp(1, MAX_PULL);
    let pulls = scene.links.iter().filter_map(|link| Some(std::iter::repeat_n(wanted(link)?, pull(link))));
    let kept = scene.graph_of(pulls.flatten());
    let ends = |(source, target): (Vertex, Vertex)| (source.index(), target.index());
    let cut = quick_cut(&kept);
    let cut: HashSet<_> = cut.edges().iter().map(|&e| ends((kept.source(e), kept.target(e)))).collect();
    let acyclic = scene.graph_of(kept.edges().map(ends).filter(|ends| !cut.contains(ends)));
    let mut position = vec![0; scene.nodes.len()];
    for (at, node) in dag::topological_order(&acyclic).expect("the cut leaves no cycle").iter().enumerate() {
        position[node.index()] = at;
    }
    let links = scene.links.iter().enumerate().filter(|(_, link)| link.source != link.target);
    links
        .map(|(index, link)| match position[link.source] < position[link.target] {
            true => LayeredLink { link: index, upper: link.source, lower: link.target },
            false => LayeredLink { link: index, upper: link.target, lower: link.source },
        })
        .collect()
}

/// Largest first.
fn pieces(scene: &Scene) -> Vec<WeakComponent> {
    let mut first_member = vec![None; scene.regions.len()];
    let boxed = (scene.nodes.iter().enumerate())
        .filter_map(|(index, node)| Some((*first_member[node.region?].get_or_insert(index), index)));
    let joined = scene.links.iter().map(|link| link.ends()).chain(boxed);
    let components = scc::components(&scene.graph_of(joined.flat_map(|(a, b)| [(a, b), (b, a)])));
    let piece_of = |node: usize| components.labels()[node] as usize;

    let mut pieces: Vec<_> = (0..components.count()).map(|_| WeakComponent::default()).collect();
    (0..scene.nodes.len()).for_each(|node| pieces[piece_of(node)].nodes.push(node));
    spans(scene).into_iter().for_each(|span| pieces[piece_of(span.upper)].spans.push(span));
    for (index, link) in scene.links.iter().enumerate().filter(|(_, link)| link.source == link.target) {
        pieces[piece_of(link.source)].loops.push(index);
    }
    pieces.sort_by_key(|piece| (usize::MAX - piece.nodes.len(), piece.nodes[0]));
    pieces
}

fn place_flowing(scene: &Scene, pieces: &[WeakComponent], flow: Direction, spread: f64) -> Layout {
    let mut layout = Layout {
        nodes: vec![Rect::default(); scene.nodes.len()],
        regions: vec![Rect::default(); scene.regions.len()],
        routes: vec![Vec::new(); scene.links.len()],
        ..Layout::default()
    };
    let drawn: Vec<_> = pieces.iter().map(|piece| route::draw(scene, piece, flow, spread)).collect();
    let (corners, size) = pack(&drawn.iter().map(|piece| piece.bounds().size()).collect::<Vec<_>>());
    for (piece, corner) in drawn.into_iter().zip(corners) {
        let shift = corner - piece.bounds().min;
        piece.nodes.into_iter().for_each(|(node, rect)| layout.nodes[node] = rect.moved(shift));
        piece.regions.into_iter().for_each(|(region, rect)| layout.regions[region] = rect.moved(shift));
        for (link, route) in piece.routes {
            layout.routes[link] = route.into_iter().map(|point| point + shift).collect();
        }
    }
    labels::place(scene, &mut layout);
    Layout { width: size.x, height: size.y, ..layout }
}

/// Puts each box as high and then as far left as it goes, within the width that suits a window best.
/// Gives their corners and the size of it all.
fn pack(sizes: &[Point]) -> (Vec<Point>, Point) {
    let widest = sizes.iter().map(|size| size.x).fold(0.0, f64::max);
    let area: f64 = sizes.iter().map(|size| (size.x + PIECE_GAP) * (size.y + PIECE_GAP)).sum();
    let widths = [0.0, 0.8, 1.0, 1.15, 1.3, 1.6].map(|slack| widest.max((area * ASPECT).sqrt() * slack));
    let packings = widths.into_iter().map(|width| pack_within(sizes, width));
    let cost = |(_, size): &(_, Point)| window_width(size.x, size.y);
    packings.min_by(|a, b| cost(a).total_cmp(&cost(b))).expect("there are widths")
}

fn pack_within(sizes: &[Point], width: f64) -> (Vec<Point>, Point) {
    let (mut placed, mut lefts, mut total) = (Vec::<Rect>::new(), vec![0.0], Point::default());
    for &size in sizes {
        let drop_at = |x: f64| {
            let under = placed.iter().filter(|r| r.min.x < x + size.x + PIECE_GAP && x < r.max.x + PIECE_GAP);
            Point { x, y: under.map(|rect| rect.max.y + PIECE_GAP).fold(0.0, f64::max) }
        };
        let corners = lefts.iter().filter(|&&x| x + size.x <= width).map(|&x| drop_at(x));
        let min = corners.min_by(|a, b| a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x))).unwrap_or_default();
        let rect = Rect { min, max: min + size };
        if !lefts.contains(&(rect.max.x + PIECE_GAP)) {
            lefts.push(rect.max.x + PIECE_GAP);
        }
        total = Point { x: total.x.max(rect.max.x), y: total.y.max(rect.max.y) };
        placed.push(rect);
    }
    (placed.iter().map(|rect| rect.min).collect(), total)
}
