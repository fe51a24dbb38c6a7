//! Contracting chains, which a search can only follow one cache miss after another.
//!
//! A *link* has one edge out, and one edge in from a vertex with no other. A *run* is a vertex that is no
//! link, with the links that follow it. Runs never meet, so many can be walked in turn, on all threads.
//! A run lies wholly in one component if its first vertex is on a cycle, and is otherwise a row of
//! single-vertex components. Some links are demoted, to cut long chains into many runs.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use rayon::prelude::*;

use super::components::Components;
use super::tarjan::into_numbers;
use crate::bits::{BitSet, Ranks};
use crate::interrupt::checkpoint;
use crate::memory::{self, prefetch};
use crate::sort::counting::into_starts;
use crate::tuning::threshold;
use crate::{Graph, parallel};

/// A link's slot holds its successor, and later its label with this flag. The slot of a run's first
/// vertex holds the run's number with this flag.
const FLAG: u32 = 1 << 31;
const WALKERS: usize = 32;

#[derive(Clone, Copy)]
struct Run {
    first: u32,
    /// How many links follow.
    links: u32,
    /// If its first vertex has one edge, the run that follows it.
    exit: u32,
}

pub(super) fn components(
    graph: &Graph<'_>,
    solve: impl FnOnce(&Graph<'_>) -> Components,
) -> Option<Components> {
    let n = graph.vertex_count();
    if n >= FLAG as usize {
        return None;
    }
    let firsts = links(graph).complement(n);
    if firsts.count() > n / threshold(4, 1) {
        return None;
    }
    let mut runs: Vec<_> =
        firsts.members().into_iter().map(|first| Run { first, links: 0, exit: 0 }).collect();
    let ranks = Ranks::new(&firsts);
    let slot = |v| {
        if firsts.contains(v) {
            FLAG | ranks.of(v)
        } else {
            graph.targets()[graph.offsets()[v as usize] as usize]
        }
    };
    let mut slots = memory::with_capacity(n);
    slots.par_extend((0..n as u32).into_par_iter().map(|v| AtomicU32::new(slot(v))));
    let task = threshold(1024, 3);
    runs.par_chunks_mut(task).for_each(|runs| measure(graph, &slots, runs));
    checkpoint();

    let contracted = contract(graph, &runs, &ranks);
    let (labels, count) = number(&runs, &solve(&contracted));
    runs.par_chunks(task)
        .zip(labels.par_chunks(task))
        .for_each(|(runs, labels)| label(graph, &slots, runs, labels));
    runs.par_iter()
        .zip(labels)
        .for_each(|(run, (label, _))| slots[run.first as usize].store(FLAG | label, Relaxed));
    Some(finish(into_numbers(slots), count))
}

fn links(graph: &Graph<'_>) -> BitSet {
    let (n, offsets, targets) = (graph.vertex_count(), graph.offsets(), graph.targets());
    let task = threshold(1 << 14, 5);
    // For each 32 vertices: which are entered at all, and which by an edge that rules them out.
    let mark = |marks: &mut Vec<[u32; 2]>, first: usize| {
        for row in offsets[first..=n.min(first + task)].windows(2) {
            let forks = if row[1] - row[0] > 1 { u32::MAX } else { 0 };
            for &target in &targets[row[0] as usize..row[1] as usize] {
                let ([entered, ruled_out], bit) = (&mut marks[target as usize / 32], 1 << (target % 32));
                *ruled_out |= (*entered | forks) & bit;
                *entered |= bit;
            }
        }
    };
    let merge = |marks: &mut Vec<[u32; 2]>, others: Vec<[u32; 2]>| {
        marks.iter_mut().zip(others).for_each(|(a, b)| *a = [a[0] | b[0], a[1] | b[1] | a[0] & b[0]]);
    };
    let marks = parallel::fold((0..n).step_by(task), || memory::zeroed(2 * n.div_ceil(64)), mark, merge);
    let demote_every = threshold(4, 1);
    let word = |(i, marks): (usize, &[[u32; 2]])| {
        let once = |half: usize| u64::from(marks[half][0] & !marks[half][1]);
        let rows = offsets[64 * i..].windows(2).take(64);
        let single =
            rows.enumerate().fold(0, |word, (bit, row)| word | u64::from(row[1] - row[0] == 1) << bit);
        let demoted = u64::from(i % demote_every == 0) << ((i as u32).wrapping_mul(0x9E37_79B9) >> 26);
        (once(0) | once(1) << 32) & single & !demoted
    };
    BitSet::from_words(marks.par_chunks(2).enumerate().map(word).collect())
}

/// Takes turns between walks, each a `(walk, vertex)` pair, so that their cache misses overlap. `step`
/// gives the vertex to go on to, if any.
#[inline]
fn walk<W>(
    slots: &[AtomicU32],
    mut starts: impl Iterator<Item = (W, u32)>,
    step: impl Fn(&mut W, &AtomicU32) -> Option<u32>,
) {
    let mut walkers: Vec<_> = starts.by_ref().take(WALKERS).collect();
    while !walkers.is_empty() {
        walkers.retain_mut(|walker| {
            match step(&mut walker.0, &slots[walker.1 as usize]) {
                Some(next) => walker.1 = next,
                None => match starts.next() {
                    Some(start) => *walker = start,
                    None => return false,
                },
            }
            prefetch(slots, walker.1 as usize);
            true
        });
    }
}

fn only_successor(graph: &Graph<'_>, vertex: u32) -> Option<u32> {
    if let [successor] = graph.targets()[graph.row(vertex)] { Some(successor) } else { None }
}

fn measure(graph: &Graph<'_>, slots: &[AtomicU32], runs: &mut [Run]) {
    let starts = runs.iter_mut().filter_map(|run| only_successor(graph, run.first).map(|next| (run, next)));
    walk(slots, starts, |run, slot| {
        let next = slot.load(Relaxed);
        if next & FLAG != 0 {
            run.exit = next ^ FLAG;
            return None;
        }
        run.links += 1;
        // Rows lent from another language can be written to meanwhile, which must not hang us.
        assert!(run.links as usize <= slots.len(), "the rows changed during the search");
        Some(next)
    });
}

/// The graph with a vertex for each run.
fn contract(graph: &Graph<'_>, runs: &[Run], ranks: &Ranks) -> Graph<'static> {
    let (mut offsets, mut targets) = (vec![0], Vec::new());
    for run in runs {
        match &graph.targets()[graph.row(run.first)] {
            [_] => targets.push(run.exit),
            row => targets.extend(row.iter().map(|&target| ranks.of(target))),
        }
        offsets.push(targets.len() as u32);
    }
    Graph::from_valid_rows(offsets, targets)
}

/// For each run, the label of its first vertex and what each link adds to it; and the number of labels.
fn number(runs: &[Run], found: &Components) -> (Vec<(u32, u32)>, u32) {
    let of = found.labels();
    // A run with links has one edge, so it is on a cycle exactly when that stays in its component.
    let rise = |i: usize| u32::from(of[i] != of[runs[i].exit as usize]);
    let mut starts = vec![1; found.count()];
    (0..runs.len()).for_each(|i| starts[of[i] as usize] += rise(i) * runs[i].links);
    let count = into_starts(&mut starts);
    ((0..runs.len()).map(|i| (starts[of[i] as usize], rise(i))).collect(), count)
}

fn label(graph: &Graph<'_>, slots: &[AtomicU32], runs: &[Run], labels: &[(u32, u32)]) {
    let starts = runs.iter().zip(labels).filter(|(run, _)| run.links > 0);
    let starts = starts.filter_map(|(run, &(label, rise))| {
        Some(((label, rise, run.links), only_successor(graph, run.first)?))
    });
    walk(slots, starts, |(label, rise, left), slot| {
        let next = slot.load(Relaxed);
        *label += *rise;
        slot.store(FLAG | *label, Relaxed);
        *left -= 1;
        (*left > 0).then_some(next)
    });
}

/// Labels the rings of links that no run entered, which touch nothing else, and clears the flags.
fn finish(mut slots: Vec<u32>, mut count: u32) -> Components {
    if !slots.par_chunks(1 << 16).all(|slots| slots.iter().fold(FLAG, |all, slot| all & slot) == FLAG) {
        for start in 0..slots.len() {
            let (mut v, unlabelled) = (start, slots[start] & FLAG == 0);
            while slots[v] & FLAG == 0 {
                v = std::mem::replace(&mut slots[v], FLAG | count) as usize;
            }
            count += u32::from(unlabelled);
        }
    }
    slots.par_chunks_mut(1 << 16).for_each(|slots| slots.iter_mut().for_each(|slot| *slot ^= FLAG));
    Components::new(slots, count as usize)
}
