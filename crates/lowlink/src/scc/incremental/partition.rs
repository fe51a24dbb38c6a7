//! Sets of vertices that merge. Each vertex knows its set's leader, so a query changes nothing.

use crate::{Vertex, memory};

#[derive(Clone)]
pub(super) struct Partition {
    leaders: Vec<u32>,
    /// The members of each set form a ring.
    next: Vec<u32>,
    /// By leader.
    sizes: Vec<u32>,
    count: usize,
}

impl Partition {
    pub(super) fn new(count: usize) -> Self {
        let own = || memory::collect(0..count as u32);
        Self { leaders: own(), next: own(), sizes: vec![1; count], count }
    }

    pub(super) fn push(&mut self) {
        let vertex = self.leaders.len() as u32;
        self.leaders.push(vertex);
        self.next.push(vertex);
        self.sizes.push(1);
        self.count += 1;
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    #[inline]
    pub(super) fn leaders(&self) -> &[u32] {
        &self.leaders
    }

    #[inline]
    #[track_caller]
    pub(super) fn leader(&self, vertex: Vertex) -> u32 {
        *self.leaders.get(vertex.index()).unwrap_or_else(|| panic!("the graph has no vertex {vertex}"))
    }

    pub(super) fn size(&self, leader: u32) -> u32 {
        self.sizes[leader as usize]
    }

    pub(super) fn members(&self, mut vertex: u32, size: u32) -> impl ExactSizeIterator<Item = u32> + Clone {
        (0..size).map(move |_| {
            let next = self.next[vertex as usize];
            std::mem::replace(&mut vertex, next)
        })
    }

    /// Edges that make each set one component.
    pub(super) fn rings(&self) -> impl Iterator<Item = (u32, u32)> {
        (0..).zip(self.next.iter().copied()).filter(|(vertex, next)| vertex != next)
    }

    /// O(the size of `other`). If that is never the larger set, a vertex changes its leader O(log V) times.
    pub(super) fn merge(&mut self, leader: u32, other: u32) {
        let mut member = other;
        for _ in 0..self.size(other) {
            self.leaders[member as usize] = leader;
            member = self.next[member as usize];
        }
        self.next.swap(leader as usize, other as usize);
        self.sizes[leader as usize] += self.size(other);
        self.count -= 1;
    }
}
