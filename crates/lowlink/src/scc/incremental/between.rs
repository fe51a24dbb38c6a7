//! The edges between components, listed at both leaders.
//!
//! A merge only joins lists. An entry learns its new leader when a search next reads it, and goes if it then
//! lies inside a component.

use super::partition::Partition;
use crate::order_keeper::{AHEAD, BEHIND, Lists, Neighbours};

#[derive(Clone)]
pub(super) struct EdgesBetween {
    lists: Lists<u32>,
    /// At least the number of entries in either direction.
    count: usize,
}

impl EdgesBetween {
    pub(super) fn new(vertex_count: usize) -> Self {
        Self { lists: Lists::new(vertex_count), count: 0 }
    }

    pub(super) fn add_vertex(&mut self) {
        self.lists.add_vertex();
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (u32, u32)> {
        (0..self.lists.vertex_count() as u32)
            .flat_map(|source| self.lists.get(AHEAD, source).iter().map(move |&next| (source, next)))
    }

    #[inline]
    pub(super) fn add(&mut self, source: u32, target: u32) {
        self.lists.push_both([source, target], [target, source]);
        self.count += 1;
    }

    pub(super) fn merge(&mut self, leader: u32, other: u32) {
        for direction in [AHEAD, BEHIND] {
            self.lists.merge(direction, leader, other);
        }
    }

    pub(super) fn by_leader(&mut self, partition: &Partition) -> impl Neighbours {
        ByLeader { lists: &mut self.lists, leaders: partition.leaders() }
    }
}

struct ByLeader<'a, 'b> {
    lists: &'a mut Lists<u32>,
    leaders: &'b [u32],
}

impl Neighbours for ByLeader<'_, '_> {
    #[inline]
    fn degree(&self, direction: usize, leader: u32) -> usize {
        self.lists.len(direction, leader)
    }

    #[inline]
    fn of(&mut self, direction: usize, leader: u32) -> impl Iterator<Item = u32> {
        let (list, mut kept) = (self.lists.get_mut(direction, leader), 0);
        for place in 0..list.len() {
            list[kept] = self.leaders[list[place] as usize];
            kept += usize::from(list[kept] != leader);
        }
        self.lists.truncate(direction, leader, kept);
        self.lists.get(direction, leader).iter().copied()
    }
}
