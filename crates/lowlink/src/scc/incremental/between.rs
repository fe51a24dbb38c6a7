//! The edges between components, listed at both leaders.
//!
//! A merge only joins lists. An entry learns its new leader when a search next reads it, and goes if it then
//! lies inside a component.

use super::partition::Partition;
use crate::memory;
use crate::order_keeper::{AHEAD, BEHIND, Neighbours};

#[derive(Clone)]
pub(super) struct EdgesBetween {
    /// By leader and direction.
    lists: Vec<[Vec<u32>; 2]>,
    /// At least the number of entries in either direction.
    count: usize,
}

impl EdgesBetween {
    pub(super) fn new(vertex_count: usize) -> Self {
        Self { lists: vec![Default::default(); vertex_count], count: 0 }
    }

    pub(super) fn allow(&mut self, vertex_count: usize) {
        memory::resize(&mut self.lists, vertex_count, Default::default());
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (u32, u32)> {
        (0..)
            .zip(&self.lists)
            .flat_map(|(source, lists)| lists[AHEAD].iter().map(move |&next| (source, next)))
    }

    #[inline]
    pub(super) fn add(&mut self, source: u32, target: u32) {
        self.lists[source as usize][AHEAD].push(target);
        self.lists[target as usize][BEHIND].push(source);
        self.count += 1;
    }

    /// Copies the shorter list of each pair, so that an entry moves O(log E) times.
    pub(super) fn merge(&mut self, leader: u32, other: u32) {
        let others = std::mem::take(&mut self.lists[other as usize]);
        for (kept, mut moved) in self.lists[leader as usize].iter_mut().zip(others) {
            if moved.len() > kept.len() {
                std::mem::swap(kept, &mut moved);
            }
            kept.append(&mut moved);
        }
    }

    pub(super) fn by_leader(&mut self, partition: &Partition) -> impl Neighbours {
        ByLeader { lists: &mut self.lists, leaders: partition.leaders() }
    }
}

struct ByLeader<'a, 'b> {
    lists: &'a mut [[Vec<u32>; 2]],
    leaders: &'b [u32],
}

impl Neighbours for ByLeader<'_, '_> {
    #[inline]
    fn degree(&self, direction: usize, leader: u32) -> usize {
        self.lists[leader as usize][direction].len()
    }

    #[inline]
    fn of(&mut self, direction: usize, leader: u32) -> impl Iterator<Item = u32> {
        let list = &mut self.lists[leader as usize][direction];
        list.retain_mut(|neighbour| {
            *neighbour = self.leaders[*neighbour as usize];
            *neighbour != leader
        });
        list.iter().copied()
    }
}
