//! Giant components, with no transpose.
//!
//! Search forward from a strongly connected seed. Then sweep what was reached: a vertex joins the seed
//! when one of its successors has. The joined vertices are strongly connected, so they can be contracted
//! to one, with an edge to every other vertex reached. Both phases may stop early, since whatever they
//! miss is still in the contracted graph. A search ends at the giants found before it, so a row of k
//! giants costs about log k passes, as in quicksort.

use rayon::prelude::*;

use super::components::Components;
use crate::bits::{self, BitSet};
use crate::graph::gather::{Gather, SHORT_ROW, copy_row, for_each_row};
use crate::graph::remainder::Remainder;
use crate::interrupt::checkpoint;
use crate::tuning::threshold;
use crate::{Graph, memory, parallel};

/// A sweep publishes what has joined this many times, so that growth compounds within it although
/// threads share nothing while they run.
const WAVES: usize = 16;
const MAX_SWEEPS: usize = 12;
/// A giant has one in this many vertices.
const MAX_GIANTS: usize = 32;

/// A strongly connected set of vertices, and all that it is known to reach.
struct Giant {
    core: BitSet,
    reached: BitSet,
}

/// `seed` is strongly connected. `next_seed` gives another such set, outside the vertices that it is given.
pub(super) fn components(
    graph: &Graph<'_>,
    seed: Vec<u32>,
    mut next_seed: impl FnMut(&BitSet) -> Option<Vec<u32>>,
    solve: impl FnOnce(&Graph<'_>) -> Components,
) -> Option<Components> {
    let n = graph.vertex_count();
    let least = n / threshold(MAX_GIANTS, usize::MAX);
    let (mut giants, mut settled, mut seed) = (Vec::new(), BitSet::new(n), Some(seed));
    while let Some(giant) = seed.and_then(|seed| grow(graph, &seed, &settled, least)) {
        settled.add(&giant.core);
        giants.push(giant);
        let has_room = giants.len() < MAX_GIANTS && n - settled.count() >= 2 * least;
        seed = has_room.then(|| next_seed(&settled)).flatten();
    }
    drop(next_seed);
    if settled.count() < (n / threshold(8, usize::MAX)).max(1) {
        return None;
    }
    let exits: Vec<_> = giants.iter().map(|giant| exits(giant, &giants, &settled)).collect();
    // The exits replace the cores' own edges, which they can outnumber.
    if exits.iter().map(Vec::len).sum::<usize>() > Graph::MAX_EDGES - graph.edge_count() {
        return None;
    }
    let merged = giants.into_iter().map(|giant| giant.core).zip(exits);
    let rest = Remainder::merging(graph, &settled.complement(n), merged);
    let found = solve(&rest.graph);
    let mut labels = memory::with_capacity(n);
    let label = |v| found.labels()[rest.vertex_of(v) as usize];
    labels.par_extend((0..n as u32).into_par_iter().with_min_len(1 << 16).map(label));
    Some(Components::new(labels, found.count()))
}

/// `None` if fewer than `least` vertices join.
fn grow(graph: &Graph<'_>, seed: &[u32], settled: &BitSet, least: usize) -> Option<Giant> {
    let mut core = BitSet::from_members(graph.vertex_count(), seed);
    let (reached, expanded) = search_forward(graph, &core, settled);
    if expanded.count() < least {
        return None;
    }
    sweep_backward(graph, &expanded, &mut core);
    (core.count() >= least).then_some(Giant { core, reached })
}

/// The vertices outside all cores that `giant` reaches, and one of each core that it reaches.
fn exits(giant: &Giant, giants: &[Giant], settled: &BitSet) -> Vec<u32> {
    let mut outside = giant.reached.clone();
    outside.subtract(settled);
    let mut exits = outside.members();
    exits.extend(giants.iter().filter_map(|other| other.core.first_shared(&giant.reached)));
    exits
}

/// Breadth first, for as long as the levels are wide or widening, since each costs a pass over the
/// bitmap. Gives the vertices reached, and those of them whose successors were all reached too.
fn search_forward(graph: &Graph<'_>, seed: &BitSet, settled: &BitSet) -> (BitSet, BitSet) {
    let n = graph.vertex_count();
    let (wide, task) = (n / threshold(256, 8), threshold(256, 1));
    let (mut reached, mut level) = (seed.clone(), seed.clone());
    let mut width = seed.count();
    // Narrow levels allowed: the last few of a search are narrow, and cheaper here than later.
    let mut patience = threshold(8, 1);
    while width > 0 && patience > 0 {
        checkpoint();
        let expand = |(next, gather): &mut (BitSet, Gather), (i, words): (usize, &[u64])| {
            gather.successors(graph, &bits::members(i * task, words.iter().copied()), |found| {
                next.insert_all(found)
            });
        };
        let tasks = level.words().chunks(task).enumerate();
        level = parallel::fold(tasks, || (BitSet::new(n), Gather::new()), expand, |a, b| a.0.add(&b.0)).0;
        level.subtract(&reached);
        reached.add(&level);
        level.subtract(settled);
        let before = std::mem::replace(&mut width, level.count());
        if width <= wide && width <= before + before / 8 {
            patience -= 1;
        }
    }
    let mut expanded = reached.clone();
    expanded.subtract(&level);
    expanded.subtract(settled);
    (reached, expanded)
}

/// Grows `core` within `candidates`, for as long as a sweep doubles it or takes a fair share of the rest.
fn sweep_backward(graph: &Graph<'_>, candidates: &BitSet, core: &mut BitSet) {
    let task = threshold(64, 1);
    let wave = candidates.words().len().div_ceil(WAVES).max(task);
    let mut joined = vec![0; wave];
    let (total, mut size) = (candidates.count(), core.count());
    for _ in 0..threshold(MAX_SWEEPS, 2) {
        checkpoint();
        for (first, words) in (0..).step_by(wave).zip(candidates.words().chunks(wave)) {
            joined.par_chunks_mut(task).zip(words.par_chunks(task)).enumerate().for_each(
                |(i, (joined, words))| {
                    join(graph, core, first + i * task, words, joined);
                },
            );
            core.words_mut()[first..][..words.len()]
                .iter_mut()
                .zip(&joined)
                .for_each(|(word, new)| *word |= new);
        }
        let before = std::mem::replace(&mut size, core.count());
        if size == total || size - before < before.min((total - before) / 8).max(1) {
            return;
        }
    }
}

/// Marks in `joined` the candidates outside `core` that have one of their first few successors in it.
fn join(graph: &Graph<'_>, core: &BitSet, first_word: usize, candidates: &[u64], joined: &mut [u64]) {
    let outside =
        candidates.iter().zip(&core.words()[first_word..]).map(|(candidate, core)| candidate & !core);
    let vertices = bits::members(first_word, outside);
    // Flat passes with no branch on the data: copy the rows, count hits, compare each row's ends.
    let mut hits = vec![0; SHORT_ROW * vertices.len() + 1];
    let mut ends = Vec::with_capacity(vertices.len());
    let mut filled = 1;
    for_each_row(graph, &vertices, |start, len| {
        let len = len.min(SHORT_ROW);
        copy_row(&graph.targets()[start..], len, &mut hits[filled..]);
        filled += len;
        ends.push(filled - 1);
    });
    let mut count = 0;
    for slot in &mut hits[1..filled] {
        count += u32::from(core.contains(*slot));
        *slot = count;
    }
    joined.fill(0);
    let mut before = 0;
    for (&v, end) in vertices.iter().zip(ends) {
        joined[v as usize / 64 - first_word] |= u64::from(hits[end] != before) << (v % 64);
        before = hits[end];
    }
}
