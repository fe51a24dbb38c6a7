//! Bellman-Ford in vertex order, for the few rounds in which much of a component changes at once.
//!
//! In a graph of low diameter most of the work falls in such rounds, and subtrees are too shallow to be
//! worth their upkeep. A sweep reads the rows in order, and has no branch that waits for a label. It goes
//! in waves: all threads read the same labels to find what would improve, and one applies that in order.

use rayon::prelude::*;

use super::length::Length;
use super::parents;
use super::search::{MOST_SWEEPS, Search};
use crate::cycles::Cycle;
use crate::interrupt::checkpoint;
use crate::{Vertex, memory};

/// Fewer vertices than this are in cache however they are visited. Tests sweep small graphs too.
const FEWEST_PENDING: usize = if cfg!(test) { 2 } else { 4096 };

/// Vertices in one task.
const BATCH: usize = if cfg!(test) { 5 } else { 1024 };

/// Vertices whose offers are applied together. Fewer would keep labels fresher, but make threads wait.
const WAVE: usize = if cfg!(test) { 12 } else { 16 * BATCH };

/// Edges handled in one go: enough to keep many loads in flight, few enough to stay in cache.
const ATTEMPTS: usize = if cfg!(test) { 3 } else { 128 };

/// Whether to sweep a component of `size` vertices, of which `pending` wait for a scan.
pub(super) fn are_worthwhile(pending: usize, size: usize) -> bool {
    pending >= FEWEST_PENDING && pending >= size / 32
}

/// Labels that keep falling descend from a negative cycle, if there is one, so the parents of a few of them
/// show it long before it is gone round again. This costs a small part of `scanned` scans.
pub(super) fn look_for_cycle<L: Length>(
    search: &Search<'_, L>,
    changed: impl Iterator<Item = Vertex>,
    scanned: usize,
) -> Result<(), Cycle> {
    let steps = if cfg!(test) { scanned } else { scanned / 256 };
    changed.take(8).try_for_each(|vertex| parents::climb(search.graph, &search.parents, vertex, steps))
}

/// Working memory, shared by all components.
pub(super) struct Sweeps {
    /// Whether a vertex's label fell since its last scan.
    is_pending: Vec<bool>,
}

impl Sweeps {
    pub fn new(vertex_count: usize) -> Self {
        Self { is_pending: memory::zeroed(vertex_count) }
    }

    /// Scans the `pending` members and those they improve. Leaves in `pending` the ones still to scan.
    pub fn run<L: Length>(
        &mut self,
        search: &mut Search<'_, L>,
        members: &[Vertex],
        pending: &mut Vec<Vertex>,
    ) -> Result<(), Cycle> {
        for vertex in pending.drain(..) {
            self.is_pending[vertex.index()] = true;
        }
        let mut before = 0;
        for sweep in 0..MOST_SWEEPS {
            let shared = search.graph.vertex_count() >= 4 * WAVE;
            let mut waves = || members.chunks(WAVE).map(|wave| self.scan_pending(search, wave, shared)).sum();
            // Entering the pool once spares each wave the wait for a sleeping thread.
            let scanned: usize = if shared { rayon::scope(|_| waves()) } else { waves() };
            checkpoint();
            let changed = members.iter().copied().filter(|vertex| self.is_pending[vertex.index()]);
            look_for_cycle(search, changed, scanned)?;
            // Labels that do not calm down hint at a negative cycle, which the tree finds sooner.
            if !are_worthwhile(scanned, members.len()) || (sweep >= 3 && scanned >= before) {
                break;
            }
            before = scanned;
        }
        pending.extend(members.iter().filter(|vertex| self.is_pending[vertex.index()]));
        Ok(())
    }

    /// Gives the number of vertices that were scanned.
    fn scan_pending<L: Length>(
        &mut self,
        search: &mut Search<'_, L>,
        wave: &[Vertex],
        shared: bool,
    ) -> usize {
        let find = |batch| Offers::find(search, &self.is_pending, batch);
        let found: Vec<_> = if shared {
            wave.par_chunks(BATCH).map(find).collect()
        } else {
            wave.chunks(BATCH).map(find).collect()
        };
        wave.iter().for_each(|vertex| self.is_pending[vertex.index()] = false);
        for offers in &found {
            for (at, &Attempt { label, target, edge }) in offers.better.iter().enumerate() {
                if let Some(later) = offers.better.get(at + 16) {
                    memory::prefetch(&search.labels, later.target as usize);
                    memory::prefetch(&search.parents, later.target as usize);
                }
                if label < search.labels[target as usize] {
                    search.labels[target as usize] = label;
                    search.parents[target as usize] = edge;
                    self.is_pending[target as usize] = true;
                }
            }
        }
        found.iter().map(|offers| offers.scanned).sum()
    }
}

/// What the pending vertices of one batch have to offer.
struct Offers<L> {
    /// The attempts that beat their target's label.
    better: Vec<Attempt<L>>,
    scanned: usize,
}

impl<L: Length> Offers<L> {
    fn find(search: &Search<'_, L>, is_pending: &[bool], batch: &[Vertex]) -> Self {
        let (graph, steps) = (search.graph, search.steps);
        let (mut vertices, mut scanned) = ([Vertex::default(); BATCH], 0);
        for &vertex in batch {
            vertices[scanned] = vertex;
            scanned += usize::from(is_pending[vertex.index()]);
        }
        let mut offers = Self { better: Vec::with_capacity(2 * scanned), scanned };
        let blank = Attempt { label: L::ZERO, target: 0, edge: 0 };
        let (mut attempts, mut len) = ([blank; ATTEMPTS], 0);
        for (at, &vertex) in vertices[..scanned].iter().enumerate() {
            search.prefetch(&vertices[at..scanned]);
            let (label, row) = (search.labels[vertex.index()], graph.row(vertex.get()));
            for ((edge, target), &step) in graph.out_edges(vertex).zip(&steps[row]) {
                if len >= ATTEMPTS {
                    offers.keep_better(&search.labels, &mut attempts);
                    len = 0;
                }
                memory::prefetch(&search.labels, target.index());
                attempts[len] = Attempt { label: label.plus(step), target: target.get(), edge: edge.get() };
                len += 1;
            }
        }
        offers.keep_better(&search.labels, &mut attempts[..len]);
        offers
    }

    fn keep_better(&mut self, labels: &[L], attempts: &mut [Attempt<L>]) {
        // Success is too hard to predict for a branch, so every attempt is copied and only some are counted.
        let mut kept = 0;
        for at in 0..attempts.len() {
            let attempt = attempts[at];
            attempts[kept] = attempt;
            kept += usize::from(attempt.label < labels[attempt.target as usize]);
        }
        self.better.extend_from_slice(&attempts[..kept]);
    }
}

/// The label that `edge` offers to its target.
#[derive(Clone, Copy)]
struct Attempt<L> {
    label: L,
    target: u32,
    edge: u32,
}
