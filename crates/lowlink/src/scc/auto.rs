//! The plan of `Algorithm::Auto`.
//!
//! Where edges lead far, a depth-first search waits for one cache miss at a time. Each shortcut settles
//! most of such a graph in passes that keep many misses in flight, and hands on a smaller graph. Each takes
//! linear time or declines, and decides from the graph alone. The rest goes to Tarjan's algorithm.

use super::components::Components;
use super::probe::{self, Probe, Shape};
use super::{chains, giant, threaded, trim};
use crate::Graph;
use crate::bits::BitSet;
use crate::tuning::threshold;

/// How many shortcuts may follow one another. The bound keeps the whole linear.
const MAX_SHORTCUTS: u32 = 4;

pub(super) fn components(graph: &Graph<'_>) -> Components {
    plan(graph, MAX_SHORTCUTS)
}

fn plan(graph: &Graph<'_>, shortcuts: u32) -> Components {
    // Tarjan's algorithm misses the cache only in a graph that outgrows it.
    let (n, m) = (graph.vertex_count(), graph.edge_count());
    let may_pay = shortcuts > 0 && n >= threshold(1 << 16, 3) && n + m >= threshold(1 << 19, 3);
    let rest = |smaller: &Graph<'_>| plan(smaller, shortcuts - 1);
    may_pay.then(|| shortcut(graph, &rest)).flatten().unwrap_or_else(|| threaded::components(graph))
}

fn shortcut(graph: &Graph<'_>, rest: &dyn Fn(&Graph<'_>) -> Components) -> Option<Components> {
    let (n, far_eighths) = (graph.vertex_count(), probe::far_eighths(graph));
    if far_eighths <= 1 {
        return None;
    }
    if let Some(found) = probe::is_thin(graph).then(|| chains::components(graph, rest)).flatten() {
        return Some(found);
    }
    let mut probe = Probe::new(graph);
    match probe.shape(&BitSet::new(n)) {
        Shape::Tangled(seed) => {
            giant::components(graph, seed, move |settled| probe.shape(settled).seed(), rest)
        }
        // Trimming reads each edge twice, so it pays only where a search would miss the cache at most.
        Shape::MostlyAcyclic if far_eighths > 4 && n >= threshold(1 << 19, 3) => {
            drop(probe);
            trim::components(graph, rest)
        }
        _ => None,
    }
}
