//! A picture as one SVG image: heading, graph and key.

use super::aside::{SvgFragment, body, prose_width};
use super::shapes::{Medium, SAMPLE_SIZE, placed, sample, text};
use super::{put, style};
use crate::layout::{Layout, Point};
use crate::scene::Scene;
use crate::text::{clipped, xml};

const MARGIN: f64 = 24.0;
const MAX_TITLE_CHARS: usize = 60;

pub(crate) fn poster(scene: &Scene, layout: &Layout) -> String {
    let (heading, body, scale) = (heading(scene), body(scene, layout, Medium::Image), layout.prose_scale());
    let inner = body.size.x.max(heading.size.x * scale).max(360.0);
    let key = key(scene, inner / scale);
    let margin = MARGIN * scale;
    let body_top = 2.0 * margin + heading.size.y * scale;
    let key_top = body_top + body.size.y + margin;
    let width = (inner + 2.0 * margin).ceil();
    let height = (key_top + if scene.key.is_empty() { 0.0 } else { key.size.y * scale + margin }).ceil();

    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"lowlink\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{}\">\n",
        xml(&scene.summary),
    );
    put!(out, "<style>\n{}</style>\n", style::sheet());
    put!(out, "<rect class=\"paper\" width=\"{width}\" height=\"{height}\"/>\n");
    out += &placed(Point { x: margin, y: margin }, scale, &heading.svg);
    out += &placed(Point { x: margin + (inner - body.size.x) / 2.0, y: body_top }, 1.0, &body.svg);
    out += &placed(Point { x: margin, y: key_top }, scale, &key.svg);
    out + "</svg>\n"
}

fn heading(scene: &Scene) -> SvgFragment {
    let title = clipped(&scene.title, MAX_TITLE_CHARS);
    let left_out = scene.left_out.as_deref().unwrap_or_default();
    let lines =
        [("prose title", 20.0, &*title), ("prose", 13.0, &scene.summary), ("prose muted", 13.0, left_out)];
    let mut part = SvgFragment { svg: String::new(), size: Point::default() };
    for (class, size, words) in lines.into_iter().filter(|line| !line.2.is_empty()) {
        part.svg += &text(class, 0.0, part.size.y + size * 0.8, words);
        part.size = Point { x: part.size.x.max(prose_width(words, size)), y: part.size.y + size + 6.0 };
    }
    part
}

/// In as many rows as the width needs.
fn key(scene: &Scene, width: f64) -> SvgFragment {
    let (mut svg, mut corner) = (String::new(), Point::default());
    for &(example, words) in &scene.key {
        let length = SAMPLE_SIZE.x + 7.0 + prose_width(words, 13.0);
        if corner.x > 0.0 && corner.x + length > width {
            corner = Point { x: 0.0, y: corner.y + SAMPLE_SIZE.y + 8.0 };
        }
        svg +=
            &placed(corner, 1.0, &(sample(example) + &text("prose muted", SAMPLE_SIZE.x + 7.0, 12.5, words)));
        corner.x += length + 14.0;
    }
    SvgFragment { svg, size: Point { x: width, y: corner.y + SAMPLE_SIZE.y } }
}
