//! The SVG of a matrix. `assets/matrix.js` draws the same shapes on the page, where they fold.

use super::put;
use super::shapes::{SvgFragment, cell, rect, text};
use crate::layout::{COLUMN_WIDTH, Point, Rect};
use crate::scene::{Matrix, MatrixRow};
use crate::text::{columns, count, thousands, xml};

const CELL: Point = Point { x: 25.0, y: 23.0 };
const BASELINE: f64 = 16.0;

pub(super) fn matrix(matrix: &Matrix) -> SvgFragment {
    let Matrix { rows, cells, blocks, .. } = matrix;
    let widest = |words: &dyn Fn(&MatrixRow) -> String| {
        rows.iter().map(|row| columns(&words(row))).max().unwrap_or(0) as f64 * COLUMN_WIDTH
    };
    let size =
        |row: &MatrixRow| if row.size > 1 { format!("({})", thousands(row.size)) } else { String::new() };
    let sizes_end = widest(&|row| row.label.clone()) + widest(&size) + 4.0;
    let left = (sizes_end + rows.len().to_string().len() as f64 * COLUMN_WIDTH + 12.0).ceil();
    let corner =
        |row: usize, column: usize| Point { x: left + column as f64 * CELL.x, y: (row + 1) as f64 * CELL.y };
    let end = corner(rows.len(), rows.len());

    let mut svg = String::new();
    let hue = |is_main| if is_main { "h0" } else { "h2" };
    let outline = |rows: &std::ops::Range<usize>| {
        rect(Rect { min: corner(rows.start, rows.start), max: corner(rows.end, rows.end) }, 2.0)
    };
    for block in blocks {
        put!(svg, "<g class=\"wash {}\">{}</g>\n", hue(block.is_main), outline(&block.rows));
    }
    let line = |at| format!("M0 {}H{}M{} {}V{}", corner(at, 0).y, end.x, corner(0, at).x, CELL.y, end.y);
    put!(svg, "<path class=\"grid\" d=\"{}\"/>\n", (0..=rows.len()).map(line).collect::<String>());
    for (at, row) in rows.iter().enumerate() {
        let (y, number) = (corner(at, 0).y + BASELINE, (at + 1).to_string());
        let label = text(if row.has_focus { "strong" } else { "" }, 0.0, y, &row.label);
        put!(svg, "<g class=\"row\"><title>{}</title>{label}</g>", xml(&row.name));
        if row.size > 1 {
            svg += &text("muted end", sizes_end, y, &size(row));
        }
        svg += &text("end", left - 5.0, y, &number);
        svg += &text("middle", corner(0, at).x + CELL.x / 2.0, BASELINE, &number);
        let cut_inside = cells.get(&(at, at)).map_or(0, |cell| cell.1);
        let class = format!("diagonal {}", if row.is_tangled { hue(row.is_in_main) } else { "" });
        svg += &cell(
            &class,
            area(corner(at, at)),
            &if cut_inside > 0 { tally(cut_inside) } else { String::new() },
            "",
        );
    }
    for (&(row, column), &(edges, cut_edges)) in cells.iter().filter(|((row, column), _)| row != column) {
        let (class, shown) = match edges {
            _ if cut_edges > 0 => ("cut", cut_edges),
            _ if row > column => ("kept", edges),
            ..3 => ("heat0", edges),
            3..10 => ("heat1", edges),
            10..50 => ("heat2", edges),
            _ => ("heat3", edges),
        };
        let title = format!("{} → {}: {}", rows[row].name, rows[column].name, count(edges, "edge"));
        svg += &cell(class, area(corner(row, column)), &tally(shown), &title);
    }
    for block in blocks {
        put!(svg, "<g class=\"block {}\">{}</g>\n", hue(block.is_main), outline(&block.rows));
        // Under a block there are no marks.
        let under = corner(block.rows.end, block.rows.end);
        let long = format!("#{} · {}", block.number, block.size);
        let has_room = under.x - left > columns(&long) as f64 * COLUMN_WIDTH;
        let caption = if has_room { long } else { format!("#{}", block.number) };
        svg += &text("prose strong end", under.x - 4.0, under.y + BASELINE, &caption);
    }
    let has_last_caption = blocks.iter().any(|block| block.rows.end == rows.len());
    SvgFragment { svg, size: Point { x: end.x, y: end.y + if has_last_caption { CELL.y } else { 0.0 } } }
}

fn area(corner: Point) -> Rect {
    Rect { min: corner, max: corner + CELL }.grown(-1.0)
}

/// At most three characters.
fn tally(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        1000..100_000 => format!("{}k", number / 1000),
        100_000..1_000_000 => format!(".{}M", number / 100_000),
        _ => format!("{}M", (number / 1_000_000).min(99)),
    }
}
