//! The edges of a graph that changes, listed at both ends.

use crate::memory;
use crate::order_keeper::{AHEAD, BEHIND, Neighbours};

#[derive(Clone, Copy)]
struct Entry {
    neighbour: u32,
    /// Where the neighbour lists the same edge, so that removing it from a hub needs no search.
    twin: u32,
}

#[derive(Clone)]
pub(super) struct EdgeLists {
    /// By vertex and direction.
    lists: Vec<[Vec<Entry>; 2]>,
    count: usize,
}

impl EdgeLists {
    pub(super) fn new(vertex_count: usize) -> Self {
        Self { lists: vec![Default::default(); vertex_count], count: 0 }
    }

    pub(super) fn allow(&mut self, vertex_count: usize) {
        memory::resize(&mut self.lists, vertex_count, Default::default());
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
        self.lists[vertex as usize][direction].iter().map(|entry| entry.neighbour)
    }

    /// Where `source` lists the edge.
    #[inline]
    pub(super) fn find(&self, source: u32, target: u32) -> Option<usize> {
        let (leaving, entering) = (&self.lists[source as usize][AHEAD], &self.lists[target as usize][BEHIND]);
        if leaving.len() <= entering.len() {
            leaving.iter().position(|entry| entry.neighbour == target)
        } else {
            entering.iter().find(|entry| entry.neighbour == source).map(|entry| entry.twin as usize)
        }
    }

    #[inline]
    pub(super) fn add(&mut self, source: u32, target: u32) {
        let (leaving, entering) = (self.degree(AHEAD, source) as u32, self.degree(BEHIND, target) as u32);
        self.lists[source as usize][AHEAD].push(Entry { neighbour: target, twin: entering });
        self.lists[target as usize][BEHIND].push(Entry { neighbour: source, twin: leaving });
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
        self.lists[vertex as usize] = Default::default();
    }

    fn take(&mut self, direction: usize, vertex: u32, place: usize) -> Entry {
        let list = &mut self.lists[vertex as usize][direction];
        let entry = list.swap_remove(place);
        let moved = list.get(place).copied();
        // A former hub gives its room back, so that memory follows the edges that there are.
        if list.len() < list.capacity() / 8 {
            list.shrink_to(2 * list.len());
        }
        if let Some(moved) = moved {
            self.lists[moved.neighbour as usize][1 - direction][moved.twin as usize].twin = place as u32;
        }
        entry
    }
}

impl Neighbours for EdgeLists {
    #[inline]
    fn degree(&self, direction: usize, vertex: u32) -> usize {
        self.lists[vertex as usize][direction].len()
    }

    #[inline]
    fn of(&mut self, direction: usize, vertex: u32) -> impl Iterator<Item = u32> {
        self.neighbours(direction, vertex)
    }
}
