//! The edges of a graph that changes, listed at both ends.

use crate::order_keeper::{AHEAD, BEHIND, Lists, Neighbours};

#[derive(Clone, Copy, Default)]
struct Entry {
    neighbour: u32,
    /// Where the neighbour lists the same edge, so that removing it from a hub needs no search.
    twin: u32,
}

#[derive(Clone)]
pub(super) struct EdgeLists {
    lists: Lists<Entry>,
    count: usize,
}

impl EdgeLists {
    pub(super) fn new(vertex_count: usize) -> Self {
        Self { lists: Lists::new(vertex_count), count: 0 }
    }

    pub(super) fn add_vertex(&mut self) {
        self.lists.add_vertex();
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    #[inline]
    pub(super) fn neighbours(
        &self,
        direction: usize,
        vertex: u32,
    ) -> impl ExactSizeIterator<Item = u32> + Clone {
        self.lists.get(direction, vertex).iter().map(|entry| entry.neighbour)
    }

    /// Where `source` lists the edge.
    #[inline]
    pub(super) fn find(&self, source: u32, target: u32) -> Option<usize> {
        let (leaving, entering) = (self.lists.get(AHEAD, source), self.lists.get(BEHIND, target));
        if leaving.len() <= entering.len() {
            leaving.iter().position(|entry| entry.neighbour == target)
        } else {
            entering.iter().find(|entry| entry.neighbour == source).map(|entry| entry.twin as usize)
        }
    }

    #[inline]
    pub(super) fn add(&mut self, source: u32, target: u32) {
        let (leaving, entering) = (self.degree(AHEAD, source) as u32, self.degree(BEHIND, target) as u32);
        let entries =
            [Entry { neighbour: target, twin: entering }, Entry { neighbour: source, twin: leaving }];
        self.lists.push_both([source, target], entries);
        self.count += 1;
    }

    /// Removes the edge that `vertex` lists at `place`.
    pub(super) fn remove(&mut self, direction: usize, vertex: u32, place: usize) {
        let entry = self.take(direction, vertex, place);
        self.take(1 - direction, entry.neighbour, entry.twin as usize);
        self.count -= 1;
    }

    pub(super) fn isolate(&mut self, vertex: u32) {
        for direction in [AHEAD, BEHIND] {
            (0..self.degree(direction, vertex)).rev().for_each(|place| self.remove(direction, vertex, place));
        }
    }

    fn take(&mut self, direction: usize, vertex: u32, place: usize) -> Entry {
        let list = self.lists.get_mut(direction, vertex);
        let (last, entry) = (list.len() - 1, list[place]);
        if place < last {
            let moved = list[last];
            list[place] = moved;
            self.lists.get_mut(1 - direction, moved.neighbour)[moved.twin as usize].twin = place as u32;
        }
        self.lists.truncate(direction, vertex, last);
        entry
    }
}

impl Neighbours for EdgeLists {
    #[inline]
    fn degree(&self, direction: usize, vertex: u32) -> usize {
        self.lists.len(direction, vertex)
    }

    #[inline]
    fn of(&mut self, direction: usize, vertex: u32) -> impl Iterator<Item = u32> {
        self.neighbours(direction, vertex)
    }
}
