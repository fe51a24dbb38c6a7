//! Trimming sources, for graphs that are nearly acyclic.
//!
//! A vertex that no remaining edge enters is a component by itself, and the next in topological order
//! (Kahn, 1962). In-degrees are kept in single bytes, to stay in cache. A vertex whose count saturates is
//! left to the remainder, where it is counted afresh.

use rayon::prelude::*;

use super::components::Components;
use crate::arrays::arrays;
use crate::bits::BitSet;
use crate::graph::gather::Gather;
use crate::graph::remainder::Remainder;
use crate::interrupt::checkpoint;
use crate::memory::{self, prefetch_ahead};
use crate::tuning::threshold;
use crate::{Graph, parallel};

const SATURATED: u8 = u8::MAX;
/// With more edges a vertex than this, two passes over them cost as much as the search that they save.
const MAX_MEAN_DEGREE: usize = 24;

pub(super) fn components(
    graph: &Graph<'_>,
    solve: impl FnOnce(&Graph<'_>) -> Components,
) -> Option<Components> {
    let n = graph.vertex_count();
    if graph.edge_count() / MAX_MEAN_DEGREE > n {
        return None;
    }
    let mut degrees = count_entries(n, graph.targets().chunks(threshold(1 << 16, 4)), tally);
    let order = remove_sources(graph, &mut degrees);
    if order.len() < (n / threshold(8, usize::MAX)).max(1) {
        return None;
    }
    let kept = sources(&degrees).complement(n);
    let rest = Remainder::new(graph, &kept);
    let found = solve(&rest.graph);

    // The remainder's last vertex is isolated, and its label must not leave a gap.
    let (gap, trimmed) = (found.labels()[rest.graph.vertex_count() - 1], order.len() as u32);
    let label = |v| {
        let label = found.labels()[rest.vertex_of(v) as usize];
        trimmed + label - u32::from(label > gap)
    };
    let mut labels = memory::with_capacity(n);
    labels.par_extend((0..n as u32).into_par_iter().map(label));
    for (position, &v) in order.iter().enumerate() {
        prefetch_ahead(&labels, &order, position, |v| v);
        labels[v as usize] = position as u32;
    }
    Some(Components::new(labels, order.len() + found.count() - 1))
}

/// How often each vertex is a target in the tasks.
fn count_entries<Task>(
    vertex_count: usize,
    tasks: impl ExactSizeIterator<Item = Task> + Send,
    count: impl Fn(&mut [u8], Task) + Sync,
) -> Vec<u8> {
    let merge = |counts: &mut Vec<u8>, others: Vec<u8>| {
        counts.iter_mut().zip(others).for_each(|(count, other)| *count = count.saturating_add(other));
    };
    parallel::fold(tasks, || memory::zeroed(vertex_count), |counts, task| count(counts, task), merge)
}

fn tally(counts: &mut [u8], targets: &[u32]) {
    update(counts, targets, |count, _| *count = count.saturating_add(1));
}

/// The vertices of degree zero.
fn sources(degrees: &[u8]) -> BitSet {
    // Flags in bytes compile to vector instructions, and a multiplication gathers eight into a byte.
    let word = |degrees: &[u8]| {
        let mut flags = [0; 64];
        flags.iter_mut().zip(degrees).for_each(|(flag, &degree)| *flag = u8::from(degree == 0));
        let byte = |flags: &[u8; 8]| u64::from_le_bytes(*flags).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        arrays(&flags).iter().rev().fold(0, |word, flags| word << 8 | byte(flags))
    };
    BitSet::from_words(degrees.par_chunks(64).map(word).collect())
}

/// The vertices removed, in order. Just those end with a degree of zero.
fn remove_sources(graph: &Graph<'_>, degrees: &mut [u8]) -> Vec<u32> {
    let n = degrees.len();
    let (mut order, mut listed) = (memory::with_capacity(n + 1), BitSet::new(n));
    loop {
        checkpoint();
        let mut level = sources(degrees);
        level.subtract(&listed);
        listed.add(&level);
        let start = order.len();
        order.extend(level.members());
        // A level on all threads costs passes over every degree, so narrow ones go through a queue.
        if order.len() - start <= n / threshold(128, 8) {
            return drain_queue(graph, degrees, order, start);
        }
        let leaving = count_entries(n, order[start..].chunks(threshold(1 << 12, 4)), |counts, vertices| {
            Gather::new().successors(graph, vertices, |targets| tally(counts, targets));
        });
        let lower =
            |(degree, leaving): (&mut u8, u8)| *degree -= if *degree == SATURATED { 0 } else { leaving };
        degrees.iter_mut().zip(leaving).for_each(lower);
    }
}

/// Removes the sources in `queue[start..]`, and those that become sources in turn.
fn drain_queue(graph: &Graph<'_>, degrees: &mut [u8], mut queue: Vec<u32>, mut start: usize) -> Vec<u32> {
    // Every candidate is written after the queue's end, which moves only if it belongs: no branch.
    let (mut end, mut gather) = (queue.len(), Gather::new());
    queue.resize(degrees.len() + 1, 0);
    // With only a few sources at a time there are no misses to overlap, and a search does as well.
    let mut narrow_steps = degrees.len() / threshold(256, 8);
    while start < end && narrow_steps > 0 {
        narrow_steps -= usize::from(end - start < threshold(8, 2));
        let stop = end.min(start + (1 << 16));
        if start >> 16 != stop >> 16 {
            checkpoint();
        }
        let (sources, free) = queue.split_at_mut(end);
        let mut added = 0;
        gather.successors(graph, &sources[start..stop], |targets| {
            let mut count = added;
            update(degrees, targets, |degree, target| {
                *degree -= u8::from(*degree != SATURATED);
                free[count] = target;
                count += usize::from(*degree == 0);
            });
            added = count;
        });
        (start, end) = (stop, end + added);
    }
    queue.truncate(end);
    queue
}

#[inline(always)]
fn update(degrees: &mut [u8], targets: &[u32], mut change: impl FnMut(&mut u8, u32)) {
    for (i, &target) in targets.iter().enumerate() {
        prefetch_ahead(degrees, targets, i, |v| v);
        change(&mut degrees[target as usize], target);
    }
}
