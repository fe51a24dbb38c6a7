//! A list for each vertex and direction, for graphs that change.
//!
//! The lists of a direction share one array, which spares an allocation for each and keeps them close. A full
//! list moves to the array's end with twice the room. Growth alone so leaves at most half of the array as gaps.

use std::ops::Range;

use crate::memory;
use crate::tuning::threshold;

const LEAST_ROOM: usize = 4;

#[derive(Clone, Copy, Default)]
struct Span {
    start: usize,
    len: u32,
    room: u32,
}

impl Span {
    #[inline]
    fn range(self) -> Range<usize> {
        self.start..self.start + self.len as usize
    }
}

#[derive(Clone)]
pub(crate) struct Lists<T> {
    /// By vertex and direction.
    spans: Vec<[Span; 2]>,
    /// By direction.
    entries: [Vec<T>; 2],
    /// How many of the entries are in no list's room.
    gaps: [usize; 2],
}

impl<T: Copy + Default> Lists<T> {
    pub(crate) fn new(vertex_count: usize) -> Self {
        Self { spans: vec![Default::default(); vertex_count], entries: Default::default(), gaps: [0; 2] }
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.spans.len()
    }

    pub(crate) fn add_vertex(&mut self) {
        memory::reserve(&mut self.spans, 1);
        self.spans.push(Default::default());
    }

    #[inline]
    pub(crate) fn len(&self, direction: usize, vertex: u32) -> usize {
        self.spans[vertex as usize][direction].len as usize
    }

    #[inline]
    pub(crate) fn get(&self, direction: usize, vertex: u32) -> &[T] {
        &self.entries[direction][self.spans[vertex as usize][direction].range()]
    }

    #[inline]
    pub(crate) fn get_mut(&mut self, direction: usize, vertex: u32) -> &mut [T] {
        &mut self.entries[direction][self.spans[vertex as usize][direction].range()]
    }

    /// Lists an edge at both ends. If memory runs out, it is at neither.
    #[inline]
    pub(crate) fn push_both(&mut self, ends: [u32; 2], entries: [T; 2]) {
        for (direction, vertex) in ends.into_iter().enumerate() {
            let span = self.spans[vertex as usize][direction];
            if span.len == span.room {
                memory::reserve(&mut self.entries[direction], 2 * span.room as usize + LEAST_ROOM);
                self.grow(direction, vertex, 1);
            }
        }
        for direction in 0..2 {
            let span = &mut self.spans[ends[direction] as usize][direction];
            self.entries[direction][span.range().end] = entries[direction];
            span.len += 1;
        }
    }

    /// A list that has become short gives up its room, so that memory follows the edges that there are.
    #[inline]
    pub(crate) fn truncate(&mut self, direction: usize, vertex: u32, len: usize) {
        let span = &mut self.spans[vertex as usize][direction];
        span.len = len as u32;
        if span.len < span.room / 8 {
            self.gaps[direction] += (span.room - 2 * span.len) as usize;
            span.room = 2 * span.len;
        }
    }

    /// Moves all that `other` lists to `vertex`. It copies the shorter list, so an entry moves O(log E) times.
    /// It never unwinds for want of memory, since its caller is halfway through a change.
    pub(crate) fn merge(&mut self, direction: usize, vertex: u32, other: u32) {
        let (kept, moved) = (vertex as usize, other as usize);
        if self.len(direction, other) > self.len(direction, vertex) {
            let longer = self.spans[moved][direction];
            self.spans[moved][direction] = std::mem::replace(&mut self.spans[kept][direction], longer);
        }
        let (span, more) = (self.spans[kept][direction], self.spans[moved][direction].len);
        if more > span.room - span.len {
            self.grow(direction, vertex, more);
        }
        let moved = std::mem::take(&mut self.spans[moved][direction]);
        let kept = &mut self.spans[kept][direction];
        self.entries[direction].copy_within(moved.range(), kept.range().end);
        kept.len += moved.len;
        self.gaps[direction] += moved.room as usize;
    }

    fn grow(&mut self, direction: usize, vertex: u32, more: u32) {
        if self.gaps[direction] > self.entries[direction].len() / 3 * 2 + self.spans.len() {
            self.pack(direction);
        }
        let (span, entries) = (&mut self.spans[vertex as usize][direction], &mut self.entries[direction]);
        let needed = span.len.checked_add(more).expect("too many edges at one vertex");
        let room = needed.max(span.room.saturating_mul(2)).max(threshold(LEAST_ROOM, 1) as u32);
        if span.start + span.room as usize != entries.len() {
            let start = entries.len();
            entries.extend_from_within(span.range());
            self.gaps[direction] += span.room as usize;
            span.start = start;
        }
        entries.resize(span.start + room as usize, T::default());
        span.room = room;
    }

    /// Every list keeps its room, or the next entry of a hub would pay for this again.
    #[cold]
    fn pack(&mut self, direction: usize) {
        let entries = &mut self.entries[direction];
        let mut packed = Vec::with_capacity(entries.len() - self.gaps[direction]);
        for span in self.spans.iter_mut().map(|spans| &mut spans[direction]) {
            let start = std::mem::replace(&mut span.start, packed.len());
            packed.extend_from_slice(&entries[start..start + span.room as usize]);
        }
        (*entries, self.gaps[direction]) = (packed, 0);
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::tuning::with_tiny_thresholds;

    fn churn(seed: u64) {
        const VERTICES: u32 = 6;
        let mut rng = Rng::with_seed(seed);
        let mut lists = Lists::new(VERTICES as usize);
        let mut plain = [(); 2].map(|()| std::vec![Vec::new(); VERTICES as usize]);
        let mut most = 0;
        for entry in 0..3000 {
            let (direction, ends) = (rng.usize(..2), [rng.u32(..VERTICES), rng.u32(..VERTICES)]);
            let [vertex, other] = ends.map(|end| end as usize);
            match rng.u8(..12) {
                0 => {
                    let len = rng.usize(..=plain[direction][vertex].len()) / rng.usize(1..20);
                    lists.truncate(direction, ends[0], len);
                    plain[direction][vertex].truncate(len);
                }
                1 if vertex != other => {
                    lists.merge(direction, ends[0], ends[1]);
                    let mut both = [vertex, other].map(|end| std::mem::take(&mut plain[direction][end]));
                    both.sort_by_key(|list| std::cmp::Reverse(list.len()));
                    plain[direction][vertex] = both.concat();
                }
                _ => {
                    lists.push_both(ends, [entry, -entry]);
                    plain[0][vertex].push(entry);
                    plain[1][other].push(-entry);
                }
            }
            for (direction, expected) in plain.iter().enumerate() {
                assert!((0..VERTICES).all(|v| lists.get(direction, v) == expected[v as usize]));
                let room: usize = lists.spans.iter().map(|spans| spans[direction].room as usize).sum();
                assert_eq!(room + lists.gaps[direction], lists.entries[direction].len());
                most = most.max(room);
                assert!(lists.entries[direction].len() <= 4 * (most + VERTICES as usize));
            }
        }
    }

    #[test]
    fn lists_hold_what_vectors_do_in_bounded_room() {
        for seed in 0..10 {
            churn(seed);
            with_tiny_thresholds(|| churn(seed));
        }
    }
}
