//! Cycles that are less than 1 long, by Dijkstra's search from each vertex.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::adjacency::{Adjacency, INCOMING, OUTGOING};
use crate::hitting::{Budget, Sets, VIOLATED_BELOW};

/// A length of 1.
const UNIT: f64 = (1u64 << 30) as f64;
/// Added to each length at first. It favours cycles of few links, which keep the program sparse, but it
/// can hide some.
const TOLL: f64 = 0.01;
const STEPS_PER_LINK: usize = 3;
const STEPS_PER_SCAN: usize = 50;

pub(super) fn cycles(adjacency: &Adjacency<'_>, lengths: &[f64], roots: &[u32], budget: &mut Budget) -> Sets {
    let mut labels =
        adjacency.network.components_without(|link| lengths[link] >= VIOLATED_BELOW).into_labels();
    budget.spend(30 * lengths.len());
    let found = with_toll(adjacency, lengths, TOLL, roots, &mut labels.clone(), budget);
    if found.is_empty() { with_toll(adjacency, lengths, 0.0, roots, &mut labels, budget) } else { found }
}

fn with_toll(
    adjacency: &Adjacency<'_>,
    lengths: &[f64],
    toll: f64,
    roots: &[u32],
    labels: &mut [u32],
    budget: &mut Budget,
) -> Sets {
    let count = labels.len();
    // The low half of a distance is the length alone, and the high half has the tolls as well.
    let steps =
        lengths.iter().map(|length| ((((length + toll) * UNIT) as u64 + 1) << 32) + (length * UNIT) as u64);
    let steps: Vec<u64> = steps.collect();
    let is_short = |distance: u64| (distance as u32) < (VIOLATED_BELOW * UNIT) as u32 && distance >> 63 == 0;
    let (mut distances, mut came_by) = (vec![u64::MAX; count], vec![0; count]);
    let (mut heap, mut reached, mut cycle, mut found) =
        (BinaryHeap::new(), Vec::new(), Vec::new(), Sets::default());
    for &root in roots {
        let label = labels[root as usize];
        distances[root as usize] = 0;
        reached.push(root);
        heap.push(Reverse((0, root)));
        while let Some(Reverse((distance, vertex))) = heap.pop() {
            if distance > distances[vertex as usize] {
                continue;
            }
            let row = adjacency.links(vertex, OUTGOING);
            budget.spend(STEPS_PER_SCAN + STEPS_PER_LINK * row.len());
            for (link, next) in row {
                let further = distance + steps[link as usize];
                if further < distances[next as usize] && is_short(further) && labels[next as usize] == label {
                    reached.push(next);
                    (distances[next as usize], came_by[next as usize]) = (further, link);
                    heap.push(Reverse((further, next)));
                }
            }
        }
        for (link, last) in adjacency.links(root, INCOMING) {
            if distances[last as usize].checked_add(steps[link as usize]).is_some_and(is_short) {
                cycle.push(link);
                adjacency.trace(&came_by, last, root, OUTGOING, &mut cycle);
                budget.spend(STEPS_PER_SCAN + 10 * cycle.len());
                found.push(cycle.drain(..).rev());
            }
        }
        reached.drain(..).for_each(|vertex| distances[vertex as usize] = u64::MAX);
        // Later searches would find its cycles again.
        labels[root as usize] = u32::MAX;
        if budget.is_spent() {
            break;
        }
    }
    found
}
