//! Tarjan's algorithm over a whole graph, with marks that end up as the labels.

use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::components::Components;
use super::search::{Marks, Search};
use super::steps::{Observer, Step};
use crate::{Graph, memory};

pub(super) fn components(graph: &Graph<'_>, mut observer: impl Observer) -> Components {
    let marks = memory::zeroed(graph.vertex_count());
    let mut tarjan = Tarjan::new(graph, &marks);
    tarjan.search_from(0..graph.vertex_count() as u32, &mut observer);
    let count = tarjan.labels.count();
    let mut labels = into_numbers(marks);
    count_up(&mut labels, count);
    Components::new(labels, count)
}

/// Runs Tarjan's algorithm, and gives every step that it took. O(V + E).
pub fn tarjan_steps(graph: &Graph<'_>) -> (Components, Vec<Step>) {
    let mut steps = Vec::new();
    (components(graph, &mut steps), steps)
}

/// Marks in which a complete vertex has its label, counting down from `u32::MAX`. Other threads may read
/// them, but only one writes.
#[derive(Clone, Copy)]
pub(super) struct Labels<'a> {
    pub(super) marks: &'a [AtomicU32],
    pub(super) next: u32,
}

impl Labels<'_> {
    /// The number of components found so far.
    pub(super) fn count(&self) -> usize {
        (u32::MAX - self.next) as usize
    }
}

impl Marks for Labels<'_> {
    #[inline(always)]
    fn vertex_count(&self) -> usize {
        self.marks.len()
    }

    #[inline(always)]
    fn get(&mut self, vertex: u32) -> u32 {
        self.marks[vertex as usize].load(Relaxed)
    }

    #[inline(always)]
    fn enter(&mut self, vertex: u32, height: u32) {
        self.marks[vertex as usize].store(height, Relaxed);
    }

    #[inline(always)]
    fn complete(&mut self, vertex: u32, is_root: bool) {
        self.marks[vertex as usize].store(self.next, Relaxed);
        self.next -= u32::from(is_root);
    }

    #[inline(always)]
    fn prefetch(&self, vertex: usize) {
        memory::prefetch(self.marks, vertex);
    }
}

pub(super) struct Tarjan<'a> {
    pub(super) labels: Labels<'a>,
    search: Search<'a>,
}

impl<'a> Tarjan<'a> {
    /// `marks` are all zero.
    pub(super) fn new(graph: &'a Graph<'a>, marks: &'a [AtomicU32]) -> Self {
        Self { labels: Labels { marks, next: u32::MAX }, search: Search::new(graph, marks.len()) }
    }

    /// Labels all that `roots` reach.
    pub(super) fn search_from(&mut self, mut roots: Range<u32>, observer: &mut impl Observer) {
        self.labels = self.search.run(&mut roots, self.labels, observer, &mut { usize::MAX });
    }
}

/// Reuses the memory.
pub(super) fn into_numbers(marks: Vec<AtomicU32>) -> Vec<u32> {
    marks.into_iter().map(AtomicU32::into_inner).collect()
}

/// Moves the labels of `count` components down to start at 0.
pub(super) fn count_up(labels: &mut [u32], count: usize) {
    labels.iter_mut().for_each(|label| *label = label.wrapping_add(count as u32));
}
