//! A topological order that follows its graph as edges come: for `Dag`, `IncrementalComponents` and cuts.
//!
//! An edge against the order starts a [`search`] from each end. What they scanned on the wrong side of the
//! point where their fronts passed then moves to it. Each edge scanned ahead now follows each one scanned
//! behind, which it did not before, so E edges take O(E^1.5 log V) time in all. This is the ordered search
//! of Haeupler, Kavitha, Mathew, Sen and Tarjan, "Incremental cycle detection, topological ordering, and
//! strong component maintenance" (2012).

mod lists;
mod search;
mod sequence;

pub(crate) use lists::Lists;
pub(crate) use search::{AHEAD, BEHIND, Meeting, Neighbours};
pub(crate) use sequence::Sequence;

use self::search::Search;
use self::sequence::END;
use crate::work::Work;

#[derive(Clone, Debug)]
pub(crate) struct OrderKeeper {
    sequence: Sequence,
    search: Search,
    moving: Vec<u32>,
}

impl OrderKeeper {
    /// `order` lists some of the vertices `0..vertex_count`.
    pub(crate) fn new(vertex_count: usize, order: &[u32]) -> Self {
        let mut search = Search::default();
        search.allow(vertex_count);
        Self { sequence: Sequence::new(vertex_count, order), search, moving: Vec::new() }
    }

    #[inline]
    pub(crate) fn sequence(&self) -> &Sequence {
        &self.sequence
    }

    pub(crate) fn work(&mut self) -> &mut Work {
        &mut self.search.work
    }

    /// Puts `vertex` last. It is one that was removed, or else the next new number.
    pub(crate) fn push(&mut self, vertex: u32) {
        self.search.allow(vertex as usize + 1);
        self.sequence.push(vertex);
    }

    pub(crate) fn remove(&mut self, vertex: u32) {
        self.sequence.remove(vertex);
    }

    /// Reorders so that `source` stands before `target`, another vertex, unless a path leads back.
    #[inline]
    pub(crate) fn make_room(
        &mut self,
        neighbours: &mut impl Neighbours,
        source: u32,
        target: u32,
    ) -> Result<(), Meeting> {
        if self.sequence.key(source) > self.sequence.key(target) {
            self.search.run::<false>(&self.sequence, neighbours, source, target).map_or(Ok(()), Err)?;
            self.reorder(&[]);
        }
        Ok(())
    }

    /// The path back that [`make_room`](Self::make_room) has just found, from the target to the source.
    pub(crate) fn path(&self, meeting: Meeting) -> Vec<u32> {
        self.search.path(meeting)
    }

    /// As [`make_room`](Self::make_room), but where paths lead back, it returns their vertices. Of those only
    /// the first, which has the greatest `size`, stays in the order, and the caller must merge the rest into it.
    #[inline]
    pub(crate) fn make_room_or_join(
        &mut self,
        neighbours: &mut impl Neighbours,
        (source, target): (u32, u32),
        size: impl Fn(u32) -> u32,
    ) -> Vec<u32> {
        let mut joined = Vec::new();
        if self.sequence.key(source) > self.sequence.key(target) {
            if self.search.run::<true>(&self.sequence, neighbours, source, target).is_some() {
                self.search.find_joined(neighbours, &mut joined);
                let largest = (0..joined.len()).max_by_key(|&index| size(joined[index]));
                joined.swap(0, largest.expect("a cycle has a vertex"));
            }
            self.reorder(&joined);
        }
        joined
    }

    /// Moves to one point what is behind the source, then the first of `joined`, then what is ahead of the target.
    fn reorder(&mut self, joined: &[u32]) {
        let Self { sequence, search, moving } = self;
        // Any point between the fronts will do. Going as far as possible leaves fewer later edges against the order.
        let mut anchor = if search.is_exhausted(BEHIND) || !joined.is_empty() {
            search.front(BEHIND)
        } else {
            sequence.previous(search.front(AHEAD))
        };
        let is_after = |vertex: u32| anchor == END || sequence.key(vertex) > sequence.key(anchor);
        let apart = |direction| search.scanned(direction).iter().copied().filter(|&v| !search.is_joined(v));
        moving.clear();
        moving.extend(apart(BEHIND).rev().filter(|&vertex| is_after(vertex)));
        moving.extend(joined.first());
        moving.extend(apart(AHEAD).filter(|&vertex| !is_after(vertex)));
        for &vertex in moving.iter().chain(joined.iter().skip(1)) {
            let previous = sequence.remove(vertex);
            if vertex == anchor {
                anchor = previous;
            }
        }
        sequence.insert_after(anchor, moving);
    }
}
