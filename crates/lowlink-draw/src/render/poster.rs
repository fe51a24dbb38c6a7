//! A picture as one SVG image: heading, graph or matrix, lists and key.

use super::aside::{BOLD, aside, prose_width};
use super::shapes::{self, Medium, SAMPLE_SIZE, SvgFragment, placed, sample, text};
use super::{matrix, put, style};
use crate::layout::{self, Layout, Point};
use crate::scene::{KeySymbol, Scene};
use crate::text::{clipped, xml};

/// All type is 13 pixels or more. In a window of 1,400 by 900, these sizes leave it at 11: that of an image,
/// and that of a graph beside the page's panel.
const POSTER_ROOM: Point = Point { x: 1640.0, y: 1055.0 };
const GRAPH_ROOM: Point = Point { x: 1140.0, y: 820.0 };
const MARGIN: f64 = 22.0;
const GAP: f64 = 36.0;
const MAX_TITLE_CHARS: usize = 60;
/// The heading may be this wide over a narrow picture.
const HEADING_WIDTH: f64 = 960.0;

/// Lays out the graph, with room for the rest.
pub(crate) fn place(scene: &Scene) -> Layout {
    let beside = aside(&scene.aside).map_or(0.0, |aside| aside.size.x + GAP);
    let width = (POSTER_ROOM.x - 2.0 * MARGIN - beside).clamp(100.0, GRAPH_ROOM.x);
    layout::place(scene, Point { x: width, ..GRAPH_ROOM })
}

/// Whether every word of the graph can be read when all of it is in view, as an image and on a page.
pub(crate) fn is_legible(scene: &Scene) -> bool {
    let layout = place(scene);
    let is_within = |size: Point, room: Point| size.x <= room.x && size.y <= room.y;
    !layout.is_crowded
        && is_within(layout.size(), GRAPH_ROOM)
        && is_within(
            compose(scene, SvgFragment { svg: String::new(), size: layout.size() }).size,
            POSTER_ROOM,
        )
}

pub(crate) fn poster(scene: &Scene) -> String {
    let body = match scene.shown_matrix() {
        Some(table) => matrix::matrix(table),
        None => {
            let layout = place(scene);
            SvgFragment { svg: shapes::graph(scene, &layout, Medium::Image), size: layout.size() }
        }
    };
    let SvgFragment { svg, size: Point { x: width, y: height } } = compose(scene, body);
    // Shrinking a picture of any size would leave nothing to read, so that one scrolls.
    let class = if scene.is_unbounded { "lowlink" } else { "lowlink fitted" };
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"{class}\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{}\">\n",
        xml(&scene.summary),
    );
    put!(out, "<style>\n{}</style>\n", style::sheet());
    put!(out, "<rect class=\"paper\" x=\"-100%\" y=\"-100%\" width=\"300%\" height=\"300%\"/>\n");
    out + &svg + "</svg>\n"
}

fn compose(scene: &Scene, body: SvgFragment) -> SvgFragment {
    let aside = aside(&scene.aside).unwrap_or_default();
    let gap = if aside.svg.is_empty() || body.size.x == 0.0 { 0.0 } else { GAP };
    let used = body.size.x + gap + aside.size.x;
    let heading = heading(scene, used.max(HEADING_WIDTH));
    let inner = used.max(heading.size.x).max(360.0);
    let key = key(scene.shown_matrix().map_or(&scene.key, |matrix| &matrix.key), inner);
    let top = MARGIN + heading.size.y + 16.0;
    let depth = body.size.y.max(aside.size.y);
    let key_top = top + depth + 16.0;

    // What scrolls starts with its lists, which are then on the first screen.
    let (body_left, aside_left) = match scene.is_unbounded {
        true => (MARGIN + aside.size.x + gap, MARGIN),
        false => (MARGIN + (inner - used) / 2.0, MARGIN + inner - aside.size.x),
    };
    let svg = placed(Point { x: MARGIN, y: MARGIN }, &heading.svg)
        + &placed(Point { x: body_left, y: top + (depth - body.size.y) / 2.0 }, &body.svg)
        + &placed(Point { x: aside_left, y: top }, &aside.svg)
        + &placed(Point { x: MARGIN, y: key_top }, &key.svg);
    SvgFragment {
        svg,
        size: Point { x: (inner + 2.0 * MARGIN).ceil(), y: (key_top + key.size.y + MARGIN).ceil() },
    }
}

fn heading(scene: &Scene, width: f64) -> SvgFragment {
    let title = clipped(&scene.title, MAX_TITLE_CHARS);
    let remarks = scene.shown_matrix().map_or_else(|| scene.remarks(), |matrix| matrix.remarks());
    let paragraphs = [
        ("prose title", 20.0, BOLD, &*title),
        ("prose lead", 15.0, BOLD, &scene.lead),
        ("prose", 13.0, 1.0, &scene.summary),
        ("prose muted", 13.0, 1.0, &remarks),
    ];
    let mut part = SvgFragment::default();
    for (class, size, weight, words) in paragraphs.into_iter().filter(|paragraph| !paragraph.3.is_empty()) {
        let measure = |words: &str| prose_width(words, size * weight);
        let mut lines = Vec::<String>::new();
        for word in words.split(' ') {
            match lines.last_mut().filter(|line| measure(line) + measure(word) + size <= width) {
                Some(line) => put!(line, " {word}"),
                None => lines.push(word.into()),
            }
        }
        for line in lines {
            part.svg += &text(class, 0.0, part.size.y + size * 0.8, &line);
            part.size = Point { x: part.size.x.max(measure(&line)), y: part.size.y + size + 6.0 };
        }
    }
    part
}

/// In as many rows as the width needs.
fn key(entries: &[(KeySymbol, &str)], width: f64) -> SvgFragment {
    let (mut svg, mut corner) = (String::new(), Point::default());
    for &(example, words) in entries {
        let length = SAMPLE_SIZE.x + 7.0 + prose_width(words, 13.0);
        if corner.x > 0.0 && corner.x + length > width {
            corner = Point { x: 0.0, y: corner.y + SAMPLE_SIZE.y + 8.0 };
        }
        svg += &placed(corner, &(sample(example) + &text("prose muted", SAMPLE_SIZE.x + 7.0, 13.5, words)));
        corner.x += length + 14.0;
    }
    SvgFragment {
        svg,
        size: Point { x: width, y: if entries.is_empty() { 0.0 } else { corner.y + SAMPLE_SIZE.y } },
    }
}
