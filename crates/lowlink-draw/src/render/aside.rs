//! The graph with its tables and charts to the right.

use super::shapes::{self, Medium, SAMPLE_SIZE, placed, rect, text};
use crate::layout::{self, COLUMN_WIDTH, Layout, Point, Rect};
use crate::scene::{AsideSection, Rows, Scene};
use crate::text::{columns, thousands};

const ROW_HEIGHT: f64 = 21.0;
const BAR_LENGTH: f64 = 130.0;
const GAP: f64 = 44.0;

/// SVG with its corner at the origin.
pub(super) struct SvgFragment {
    pub svg: String,
    pub size: Point,
}

/// A generous guess at the width of words in proportional type of some size.
pub(super) fn prose_width(words: &str, size: f64) -> f64 {
    let ems = |character| match character {
        'M' | 'W' | 'm' | 'w' | '@' | '%' => 0.95,
        'A'..='Z' => 0.75,
        ' ' | ',' | '.' | ':' | 'i' | 'l' | 't' | 'f' | 'r' => 0.36,
        '!'..='~' => 0.6,
        _ => 1.0,
    };
    words.chars().map(ems).sum::<f64>() * size
}

/// Lays out the graph, with room for the rest.
pub(crate) fn place(scene: &Scene) -> Layout {
    layout::place(scene, scene.aside.iter().map(|each| block(each).size.x + GAP).fold(0.0, f64::max))
}

pub(super) fn body(scene: &Scene, layout: &Layout, usage: Medium) -> SvgFragment {
    let graph = shapes::graph(scene, layout, usage);
    if scene.aside.is_empty() {
        return SvgFragment { svg: graph, size: Point { x: layout.width, y: layout.height } };
    }
    let (mut svg, mut size) = (String::new(), Point::default());
    for part in scene.aside.iter().map(block) {
        svg += &placed(Point { x: 0.0, y: size.y }, 1.0, &part.svg);
        size = Point { x: size.x.max(part.size.x), y: size.y + part.size.y + ROW_HEIGHT };
    }
    let scale = layout.prose_scale();
    let (left, depth) = (layout.width + GAP * scale, (size.y - ROW_HEIGHT) * scale);
    let height = layout.height.max(depth);
    SvgFragment {
        svg: placed(Point { x: 0.0, y: (height - layout.height) / 2.0 }, 1.0, &graph)
            + &placed(Point { x: left, y: (height - depth) / 2.0 }, scale, &svg),
        size: Point { x: left + size.x * scale, y: height },
    }
}

fn block(block: &AsideSection) -> SvgFragment {
    let indent = if block.sample.is_some() { SAMPLE_SIZE.x + 8.0 } else { 0.0 };
    let rows = match &block.rows {
        Rows::Table(rows) => table(rows),
        Rows::Histogram(bars) => histogram(bars),
    };
    let svg = block.sample.map(shapes::sample).unwrap_or_default()
        + &text("prose heading", indent, 13.0, &block.heading)
        + &placed(Point { x: 0.0, y: ROW_HEIGHT + 4.0 }, 1.0, &rows.svg);
    let width = rows.size.x.max(indent + prose_width(&block.heading, 14.0));
    SvgFragment { svg, size: Point { x: width, y: rows.size.y + ROW_HEIGHT + 4.0 } }
}

fn widest<'a>(cells: impl Iterator<Item = &'a String>) -> f64 {
    cells.map(|cell| columns(cell)).max().unwrap_or(0) as f64 * COLUMN_WIDTH
}

fn table(rows: &[[String; 2]]) -> SvgFragment {
    let [first, second] = [0, 1].map(|column| widest(rows.iter().map(|row| &row[column])));
    let mut svg = String::new();
    for (index, [statement, reason]) in rows.iter().enumerate() {
        let y = index as f64 * ROW_HEIGHT + 13.0;
        svg += &text("", 0.0, y, statement);
        if !reason.is_empty() {
            svg += &text("muted", first + 20.0, y, reason);
        }
    }
    SvgFragment { svg, size: Point { x: first + 20.0 + second, y: rows.len() as f64 * ROW_HEIGHT } }
}

fn histogram(bars: &[(String, usize)]) -> SvgFragment {
    let left = widest(bars.iter().map(|bar| &bar.0)) + 10.0;
    let most = bars.iter().map(|bar| bar.1).max().unwrap_or(1);
    let mut svg = String::new();
    for (index, (label, tally)) in bars.iter().enumerate() {
        let top = index as f64 * ROW_HEIGHT;
        let end = left + (BAR_LENGTH * *tally as f64 / most as f64).max(2.0);
        let bar =
            rect(Rect { min: Point { x: left, y: top + 1.0 }, max: Point { x: end, y: top + 16.0 } }, 1.0);
        svg += &text("", left - 10.0 - columns(label) as f64 * COLUMN_WIDTH, top + 13.0, label);
        svg += &format!("<g class=\"bar\">{bar}</g>");
        svg += &text("muted", end + 6.0, top + 13.0, &thousands(*tally));
    }
    let width = left + BAR_LENGTH + 6.0 + thousands(most).len() as f64 * COLUMN_WIDTH;
    SvgFragment { svg, size: Point { x: width, y: bars.len() as f64 * ROW_HEIGHT } }
}
