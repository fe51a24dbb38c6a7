//! Where the numbers on links go: clear of nodes and of each other, and if possible of other links.

use std::collections::HashMap;

use super::{COLUMN_WIDTH, Layout, Point, Rect, trace};
use crate::scene::Scene;

/// The side of a square of the grid that records where links run.
const CELL: f64 = 4.0;
const MAX_PLACES: usize = 60;
/// The points at the end of a route that its arrowhead covers.
const TIP_POINTS: usize = 4;

pub(crate) fn label_size(label: &str) -> Point {
    Point { x: label.len() as f64 * COLUMN_WIDTH + 7.0, y: 17.0 }
}

pub(super) fn place(scene: &Scene, layout: &mut Layout) {
    layout.labels = vec![None; scene.links.len()];
    let labels =
        scene.links.iter().enumerate().filter_map(|(index, link)| Some((index, scene.label_of(link)?)));
    let mut labels: Vec<_> = labels.collect();
    if labels.is_empty() {
        return;
    }
    let traces: Vec<Vec<Point>> = layout.routes.iter().map(|route| trace(route).collect()).collect();
    let cell = |point: Point| ((point.x / CELL) as i32, (point.y / CELL) as i32);
    // The one link in each cell, or `None` for several.
    let mut grid = HashMap::new();
    for (link, trace) in traces.iter().enumerate() {
        for &point in trace {
            let owner = grid.entry(cell(point)).or_insert(Some(link));
            *owner = owner.filter(|&owner| owner == link);
        }
    }
    let mut taken: Vec<_> = layout.nodes.iter().map(|node| node.grown(2.0)).collect();
    let tips = traces.iter().map(|trace| Rect::at(trace[trace.len().saturating_sub(TIP_POINTS)]).grown(5.0));
    taken.extend(tips);

    // Short links have the least choice.
    labels.sort_by_key(|&(link, _)| traces[link].len());
    for (link, label) in labels {
        let (trace, size) = (&traces[link], label_size(&label));
        let area = |at: usize| Rect::around(trace[at], size);
        let cost = |&at: &usize| {
            let ((left, top), (right, bottom)) = (cell(area(at).min), cell(area(at).max));
            let cells = (left..=right).flat_map(|x| (top..=bottom).map(move |y| (x, y)));
            let crossed =
                cells.filter(|cell| grid.get(cell).is_some_and(|&owner| owner != Some(link))).count();
            (crossed, at.abs_diff(trace.len() / 2))
        };
        let places = (0..trace.len()).step_by(trace.len().div_ceil(MAX_PLACES));
        let free = places.filter(|&at| !taken.iter().any(|other| other.overlaps(area(at))));
        let best = free.min_by_key(cost);
        // Where the numbers only say that an edge is repeated, one can be spared.
        if best.is_none() && !scene.shows_counts {
            continue;
        }
        layout.is_crowded |= best.is_none();
        let area = area(best.unwrap_or(trace.len() / 2));
        taken.push(area.grown(1.0));
        layout.labels[link] = Some(area);
    }
}
