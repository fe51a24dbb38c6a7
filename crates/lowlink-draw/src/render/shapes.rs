//! The SVG of nodes, links and boxes.

use super::put;
use super::style::hue_class;
use crate::layout::{LINE_HEIGHT, Layout, Point, Rect, label_size, trace};
use crate::scene::{Gauge, KeySymbol, Link, LinkKind, Node, NodeKind, Region, Scene};
use crate::text::xml;

pub(super) const SAMPLE_SIZE: Point = Point { x: 34.0, y: 18.0 };
const CAPTION_CHAR_WIDTH: f64 = 7.8;

/// SVG with its corner at the origin.
#[derive(Default)]
pub(super) struct SvgFragment {
    pub svg: String,
    pub size: Point,
}

/// What the page needs on top of a plain picture.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Medium {
    Image,
    /// Links are broad enough to click.
    Page,
    /// Links also have an arrowhead at the tail, for when they are reversed.
    Steps,
}

/// Each kind of element comes in the scene's order, except that links with a mark lie on top.
pub(super) fn graph(scene: &Scene, layout: &Layout, usage: Medium) -> String {
    let mut out = String::new();
    for (region, &outline) in scene.regions.iter().zip(&layout.regions) {
        put!(out, "<g class=\"region {}\">{}</g>\n", hue_class(region.hue), rect(outline, 12.0));
    }
    let mut links: Vec<_> = scene.links.iter().enumerate().collect();
    links.sort_by_key(|(_, link)| link.is_cut || link.kind != LinkKind::Edge);
    for &(index, link) in &links {
        let [from, to] = [link.source, link.target].map(|end| xml(&scene.nodes[end].name));
        let id = if usage == Medium::Image { String::new() } else { format!(" data-link=\"{index}\"") };
        let arrow = arrow(&layout.routes[index], usage);
        put!(out, "<g class=\"link {}\"{id}><title>{from} → {to}</title>{arrow}</g>\n", link_class(link));
    }
    for (index, link) in links {
        if let Some((label, area)) = scene.label_of(link).zip(layout.labels[index]) {
            let id = if usage == Medium::Image { String::new() } else { format!(" data-count=\"{index}\"") };
            put!(
                out,
                "<g class=\"count{}\"{id}>{}</g>\n",
                if link.is_cut { " cut" } else { "" },
                count(&label, area)
            );
        }
    }
    for (region, &outline) in scene.regions.iter().zip(&layout.regions) {
        out += &caption(region, outline, layout);
    }
    scene.nodes.iter().zip(&layout.nodes).for_each(|(each, &outline)| out += &node(each, outline));
    out
}

/// A small example for the key, with its corner at the origin.
pub(super) fn sample(sample: KeySymbol) -> String {
    let outline = Rect { min: Point::default(), max: SAMPLE_SIZE }.grown(-1.5);
    let across = |part: f64| Point { x: SAMPLE_SIZE.x * part / 3.0, y: SAMPLE_SIZE.y / 2.0 };
    let (kind, class, shape) = match sample {
        KeySymbol::Node(class) => ("node", class, rect(outline, 4.0)),
        KeySymbol::Region(class) => ("region", class, rect(outline, 5.0)),
        KeySymbol::Link(class) => ("link", class, arrow(&[0.0, 1.0, 2.0, 3.0].map(across), Medium::Image)),
        KeySymbol::Gauge(class) => {
            ("gauge", class, rect(Rect::around(outline.centre(), Point { x: 30.0, y: 6.0 }), 1.0))
        }
        KeySymbol::Cell(class, words) => {
            return cell(class, Rect::around(outline.centre(), Point { x: 24.0, ..SAMPLE_SIZE }), words, "");
        }
        KeySymbol::Count(cut, all) => {
            let label = if cut > 0 { format!("{cut}/{all}") } else { all.to_string() };
            ("count", "", count(&label, Rect::around(outline.centre(), label_size(&label))))
        }
    };
    format!("<g class=\"{kind} {class}\">{shape}</g>")
}

/// A cell of a matrix. The words and the tooltip may be empty.
pub(super) fn cell(class: &str, area: Rect, words: &str, tooltip: &str) -> String {
    let centre = area.centre();
    let words = if words.is_empty() { String::new() } else { text("", centre.x, centre.y + 4.5, words) };
    let tooltip = if tooltip.is_empty() { String::new() } else { format!("<title>{}</title>", xml(tooltip)) };
    format!("<g class=\"cell {class}\">{tooltip}{}{words}</g>\n", rect(area, 2.0))
}

/// The label of a link. What stands before a slash is to be cut.
fn count(label: &str, area: Rect) -> String {
    let words = match label.split_once('/') {
        Some((cut, all)) => format!("<tspan>{cut}</tspan>/{all}"),
        None => label.into(),
    };
    let (x, y) = (round(area.centre().x), round(area.centre().y + 4.5));
    format!("{}<text x=\"{x}\" y=\"{y}\">{words}</text>", rect(area, 8.0))
}

pub(super) fn rect(rect: Rect, radius: f64) -> String {
    let [x, y, width, height] = [rect.min.x, rect.min.y, rect.size().x, rect.size().y].map(round);
    format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\"/>")
}

/// `y` is the baseline.
pub(super) fn text(class: &str, x: f64, y: f64, words: &str) -> String {
    let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
    format!("<text{class} x=\"{}\" y=\"{}\">{}</text>", round(x), round(y), xml(words))
}

/// `content` with its origin moved to `corner`.
pub(super) fn placed(corner: Point, content: &str) -> String {
    format!("<g transform=\"translate({})\">{content}</g>\n", coordinates(corner))
}

fn round(number: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (number * 10.0).round() / 10.0 + 0.0
}

fn coordinates(point: Point) -> String {
    format!("{} {}", round(point.x), round(point.y))
}

fn link_class(link: &Link) -> String {
    let kind = match link.kind {
        LinkKind::Edge => "edge",
        LinkKind::Witness => "witness",
        LinkKind::Path => "path",
        LinkKind::There => "there",
        LinkKind::Back => "back",
    };
    let weight = match link.edges {
        ..10 => "",
        10..50 => " heavy",
        _ => " heaviest",
    };
    format!("{kind}{weight}{}", if link.is_cut { " cut" } else { "" })
}

fn arrow(route: &[Point], usage: Medium) -> String {
    let last = route.len() - 1;
    let (onward, backward) = ((route[last] - route[last - 1]).direction(), (route[0] - route[1]).direction());
    // The line stops short, so that a thick one does not blunt the point.
    let inset = if usage == Medium::Steps { 2.0 } else { 0.0 };
    let mut path = format!("M{}", coordinates(route[0] - backward * inset));
    for (index, curve) in route[1..].chunks(3).enumerate() {
        let is_last = 3 * (index + 1) == last;
        let end = if is_last { curve[2] - onward * 3.5 } else { curve[2] };
        let start = route[3 * index];
        let is_straight = curve.iter().all(|p| (p.x - start.x).abs() < 0.05)
            || curve.iter().all(|p| (p.y - start.y).abs() < 0.05);
        match is_straight {
            true => put!(path, "L{}", coordinates(end)),
            false => put!(path, "C{} {} {}", coordinates(curve[0]), coordinates(curve[1]), coordinates(end)),
        }
    }
    let mut out = format!("<path class=\"line\" d=\"{path}\"/>{}", tip("tip", route[last], onward));
    if usage == Medium::Steps {
        out += &tip("tip tail", route[0], backward);
    }
    if usage != Medium::Image {
        put!(out, "<path class=\"reach\" d=\"{path}\"/>");
    }
    out
}

fn tip(class: &str, point: Point, direction: Point) -> String {
    let (base, side) = (point - direction * 9.0, Point { x: -direction.y, y: direction.x } * 4.2);
    let [a, b, c] = [point, base + side, base - side].map(coordinates);
    format!("<path class=\"{class}\" d=\"M{a}L{b}L{c}Z\"/>")
}

/// The number of a box, with its size if there is room, at the top where no link runs.
fn caption(region: &Region, outline: Rect, layout: &Layout) -> String {
    let strip = Rect { min: outline.min, max: Point { y: outline.min.y + 21.0, ..outline.max } };
    let points = layout.routes.iter().flat_map(|route| trace(route)).map(|point| Rect::at(point).grown(3.0));
    let labels = layout.labels.iter().flatten().copied();
    let obstacles: Vec<Rect> = points.chain(labels).filter(|point| point.overlaps(strip)).collect();
    let area = |words: &str, indent: f64| {
        let min = outline.min + Point { x: 7.0 + indent, y: 4.0 };
        Rect { min, max: min + Point { x: words.chars().count() as f64 * CAPTION_CHAR_WIDTH + 2.0, y: 15.0 } }
    };
    let free_area = |words: &str| {
        let areas = (0..).map(|step| area(words, f64::from(step) * 4.0));
        let mut areas = areas.take_while(|area| area.max.x + 5.0 < outline.max.x);
        areas.find(|&area| !obstacles.iter().any(|obstacle| obstacle.overlaps(area)))
    };
    let (long, short) = (format!("#{} · {}", region.number, region.size), format!("#{}", region.number));
    let (words, area) = match free_area(&long) {
        Some(area) => (&long, area),
        None => (&short, free_area(&short).unwrap_or_else(|| area(&short, 0.0))),
    };
    let words = text("", area.min.x + 2.0, area.min.y + 12.5, words);
    format!("<g class=\"caption {}\">{}{words}</g>\n", hue_class(region.hue), rect(area, 3.0))
}

fn node(node: &Node, outline: Rect) -> String {
    let kind = match node.kind {
        NodeKind::Vertex => "vertex",
        NodeKind::Focus => "vertex subject",
        NodeKind::Folder => "folder",
        NodeKind::Group => "group",
        NodeKind::True => "true",
        NodeKind::False => "false",
        NodeKind::Conflict => "conflict",
    };
    let (hue, name, centre) = (hue_class(node.hue), xml(&node.name), outline.centre());
    let centre = centre - Point { x: 0.0, y: if node.gauge.is_some() { 7.0 } else { 0.0 } };
    let shade = node.gauge.map(|gauge| format!(" shade{}", gauge.shade)).unwrap_or_default();
    let mut out =
        format!("<g class=\"node {kind} {hue}{shade}\"><title>{name}</title>{}", rect(outline, 6.0));
    let lines = node.lines.len() + usize::from(node.has_note);
    let baseline = |line: usize| centre.y + (line as f64 - (lines - 1) as f64 / 2.0) * LINE_HEIGHT + 4.5;
    for (line, words) in node.lines.iter().enumerate() {
        let class = if node.kind == NodeKind::Folder { ["strong", "share"][line] } else { "" };
        out += &text(class, centre.x, baseline(line), words);
    }
    if node.has_note {
        out += &text("note", centre.x, baseline(lines - 1), "");
    }
    out + &node.gauge.map(|each| gauge(each, outline)).unwrap_or_default() + "</g>\n"
}

/// Along the bottom of a folder: a bar, and the number of edges to cut.
fn gauge(gauge: Gauge, folder: Rect) -> String {
    let (min, mut out) = (Point { x: folder.min.x + 8.0, y: folder.max.y - 14.0 }, String::new());
    let cut = if gauge.cut_edges > 0 { gauge.cut_edges.to_string() } else { String::new() };
    let length = folder.size().x - 16.0 - if cut.is_empty() { 0.0 } else { label_size(&cut).x };
    for (class, part) in
        [("all", gauge.all), ("other", gauge.in_main + gauge.in_others), ("main", gauge.in_main)]
    {
        let size = Point { x: length * part as f64 / gauge.all as f64, y: 6.0 };
        put!(out, "<g class=\"gauge {class}\">{}</g>", rect(Rect { min, max: min + size }, 1.0));
    }
    if !cut.is_empty() {
        out += &text("alert strong inside", folder.max.x - 4.0 - label_size(&cut).x / 2.0, min.y + 7.5, &cut);
    }
    out
}
