//! The tables and charts that stand to the right of a graph.

use super::put;
use super::shapes::{self, SAMPLE_SIZE, SvgFragment, placed, rect, text};
use crate::layout::{COLUMN_WIDTH, Point, Rect};
use crate::scene::{AsideSection, Bar, CutRow, Rows};
use crate::text::{columns, tail, thousands, xml};

/// How much wider bold type is.
pub(super) const BOLD: f64 = 1.17;
const ROW_HEIGHT: f64 = 21.0;
const CUT_HEIGHT: f64 = 43.0;
const BAR_LENGTH: f64 = 64.0;
const NAME_COLUMNS: usize = 34;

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

/// `None` if there are no sections.
pub(super) fn aside(sections: &[AsideSection]) -> Option<SvgFragment> {
    sections.iter().map(block).reduce(|above, part| SvgFragment {
        svg: above.svg + &placed(Point { x: 0.0, y: above.size.y + ROW_HEIGHT }, &part.svg),
        size: Point { x: above.size.x.max(part.size.x), y: above.size.y + ROW_HEIGHT + part.size.y },
    })
}

fn block(block: &AsideSection) -> SvgFragment {
    let indent = if block.sample.is_some() { SAMPLE_SIZE.x + 8.0 } else { 0.0 };
    let rows = match &block.rows {
        Rows::Table(rows) => table(rows),
        Rows::Bars(bars) => chart(bars),
        Rows::Cuts { size, rows, rest } => cuts(*size, rows, rest),
    };
    let svg = block.sample.map(shapes::sample).unwrap_or_default()
        + &text("prose heading", indent, 13.0, &block.heading)
        + &placed(Point { x: 0.0, y: ROW_HEIGHT + 4.0 }, &rows.svg);
    let width = rows.size.x.max(indent + prose_width(&block.heading, 14.0 * BOLD));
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

fn chart(bars: &[Bar]) -> SvgFragment {
    let left = widest(bars.iter().map(|bar| &bar.label)) + 10.0;
    let most = bars.iter().map(|bar| bar.value).max().unwrap_or(1);
    let mut svg = String::new();
    for (index, Bar { label, value }) in bars.iter().enumerate() {
        let top = index as f64 * ROW_HEIGHT;
        svg += &text("", 0.0, top + 13.0, label);
        svg += &bar(Point { x: left, y: top + 2.0 }, *value, most);
    }
    SvgFragment { svg, size: Point { x: left + bar_width(most), y: bars.len() as f64 * ROW_HEIGHT } }
}

fn cuts(size: usize, rows: &[CutRow], rest: &str) -> SvgFragment {
    let lines = |row: &CutRow| {
        let times = row.times();
        let target = tail(&row.ends[1], NAME_COLUMNS - 2 - columns(&times));
        [tail(&row.ends[0], NAME_COLUMNS), format!("→ {target}{times}")]
    };
    let (lines, indent): (Vec<_>, _) = (rows.iter().map(lines).collect(), 3.5 * COLUMN_WIDTH);
    let left = indent + widest(lines.iter().flatten()).max(28.0 * COLUMN_WIDTH) + 8.0;
    let mut svg = String::new();
    for (index, (row, [from, to])) in rows.iter().zip(&lines).enumerate() {
        let top = index as f64 * CUT_HEIGHT;
        svg += &text("muted end", indent - 4.0, top + 13.0, &format!("{}.", index + 1));
        let names = text("", indent, top + 13.0, from) + &text("", indent, top + 30.0, to);
        put!(svg, "<g class=\"step\"><title>{}</title>{names}</g>\n", xml(&row.ends.join(" → ")));
        svg += &row.left.map(|value| bar(Point { x: left, y: top + 10.0 }, value, size)).unwrap_or_default();
    }
    let mut height = rows.len() as f64 * CUT_HEIGHT;
    if !rest.is_empty() {
        svg += &text("prose muted", indent, height + 13.0, rest);
        height += ROW_HEIGHT;
    }
    SvgFragment {
        svg,
        size: Point { x: (left + bar_width(size)).max(indent + prose_width(rest, 13.0)), y: height },
    }
}

/// A bar on a track that stands for `most`, and its number.
fn bar(corner: Point, value: usize, most: usize) -> String {
    let of_length = |x: f64| rect(Rect { min: corner, max: corner + Point { x, y: 12.0 } }, 2.0);
    let length = if value == 0 { 0.0 } else { (BAR_LENGTH * value as f64 / most as f64).max(2.0) };
    format!("<g class=\"track\">{}</g><g class=\"bar\">{}</g>", of_length(BAR_LENGTH), of_length(length))
        + &text("end", corner.x + bar_width(most), corner.y + 11.0, &thousands(value))
}

fn bar_width(most: usize) -> f64 {
    BAR_LENGTH + 6.0 + thousands(most).len() as f64 * COLUMN_WIDTH
}
