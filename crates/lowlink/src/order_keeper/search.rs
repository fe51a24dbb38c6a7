//! The two searches that an edge against the order starts.
//!
//! One goes ahead from the edge's target, lowest key first, and one behind from its source, highest first,
//! until their fronts have passed each other. They meet if and only if the edge closes a cycle.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::sequence::{END, Sequence};
use crate::memory;
use crate::work::Work;

/// Along the edges.
pub(crate) const AHEAD: usize = 0;
/// Against the edges.
pub(crate) const BEHIND: usize = 1;

const SEEN_BY_BOTH: u8 = 1 << AHEAD | 1 << BEHIND;

/// Taking a vertex through a heap costs about as much as this many plain steps.
const STEPS_PER_SCAN: usize = 8;

/// The edges of an acyclic graph, in both directions.
pub(crate) trait Neighbours {
    /// What [`of`](Self::of) will cost.
    fn degree(&self, direction: usize, vertex: u32) -> usize;
    fn of(&mut self, direction: usize, vertex: u32) -> impl Iterator<Item = u32>;
}

/// A key as one side sees it, so that both search upwards. Its own inverse.
#[inline]
fn facing(direction: usize, key: u64) -> u64 {
    if direction == AHEAD { key } else { !key }
}

/// Beyond every vertex.
const NO_FRONT: (u64, u32) = (u64::MAX, END);

#[derive(Clone, Debug, Default)]
struct Side {
    waiting: BinaryHeap<Reverse<(u64, u32)>>,
    /// Ascending by facing key.
    scanned: Vec<u32>,
    /// The nearest neighbour that was passed over for lying beyond the other front.
    passed_over: Option<(u64, u32)>,
}

/// The edge on which the searches met.
#[derive(Clone, Copy)]
pub(crate) struct Meeting([u32; 2]);

#[derive(Clone, Debug, Default)]
pub(super) struct Search {
    sides: [Side; 2],
    /// A bit for each direction.
    seen: Vec<u8>,
    parents: Vec<u32>,
    pub(super) work: Work,
}

impl Search {
    pub(super) fn allow(&mut self, vertex_count: usize) {
        if vertex_count > self.seen.len() {
            memory::resize(&mut self.seen, vertex_count, 0);
            memory::resize(&mut self.parents, vertex_count, END);
        }
    }

    /// `target` must stand before `source`. Unless `TO_THE_END`, it stops where the searches first meet.
    pub(super) fn run<const TO_THE_END: bool>(
        &mut self,
        sequence: &Sequence,
        neighbours: &mut impl Neighbours,
        source: u32,
        target: u32,
    ) -> Option<Meeting> {
        // Clearing comes first, so that an interrupted search leaves nothing amiss.
        self.clear();
        for (direction, start) in [(AHEAD, target), (BEHIND, source)] {
            self.sides[direction].waiting.push(Reverse((facing(direction, sequence.key(start)), start)));
            (self.seen[start as usize], self.parents[start as usize]) = (1 << direction, END);
        }
        let (mut spent, mut meeting) = ([0, 0], None);
        while let [Some(&Reverse(ahead)), Some(&Reverse(behind))] =
            self.sides.each_ref().map(|side| side.waiting.peek())
        {
            if ahead.0 >= !behind.0 {
                break;
            }
            // The side that will have spent less goes next, so that a hub is scanned only as a last resort.
            let fronts = [ahead, behind];
            let degrees = [AHEAD, BEHIND].map(|direction| neighbours.degree(direction, fronts[direction].1));
            let direction = usize::from(spent[BEHIND] + degrees[BEHIND] < spent[AHEAD] + degrees[AHEAD]);
            spent[direction] += degrees[direction] + 1;
            self.work.visit(STEPS_PER_SCAN + degrees[direction]);

            let (vertex, other_front) = (fronts[direction].1, !fronts[1 - direction].0);
            let side = &mut self.sides[direction];
            side.waiting.pop();
            side.scanned.push(vertex);
            let mut passed_over = side.passed_over.unwrap_or(NO_FRONT);
            for next in neighbours.of(direction, vertex) {
                let key = facing(direction, sequence.key(next));
                if key > other_front {
                    passed_over = if key < passed_over.0 { (key, next) } else { passed_over };
                    continue;
                }
                let seen = &mut self.seen[next as usize];
                if *seen & 1 << direction != 0 {
                    continue;
                }
                if *seen != 0 {
                    meeting = Some(Meeting(if direction == AHEAD { [vertex, next] } else { [next, vertex] }));
                    if !TO_THE_END {
                        return meeting;
                    }
                }
                *seen |= 1 << direction;
                self.parents[next as usize] = vertex;
                side.waiting.push(Reverse((key, next)));
            }
            side.passed_over = Some(passed_over);
        }
        meeting
    }

    fn clear(&mut self) {
        for side in &mut self.sides {
            let found = side.scanned.drain(..).chain(side.waiting.drain().map(|Reverse((_, vertex))| vertex));
            found.for_each(|vertex| self.seen[vertex as usize] = 0);
            side.passed_over = None;
        }
    }

    /// In the order in which they were scanned.
    pub(super) fn scanned(&self, direction: usize) -> &[u32] {
        &self.sides[direction].scanned
    }

    pub(super) fn is_exhausted(&self, direction: usize) -> bool {
        self.sides[direction].waiting.is_empty()
    }

    /// The nearest vertex that this side can reach and has not scanned, or [`END`].
    pub(super) fn front(&self, direction: usize) -> u32 {
        let side = &self.sides[direction];
        let waiting = side.waiting.peek().map_or(NO_FRONT, |&Reverse(front)| front);
        waiting.min(side.passed_over.unwrap_or(NO_FRONT)).1
    }

    /// The path from the target to the source, after a search that stopped at `meeting`.
    pub(super) fn path(&self, Meeting(ends): Meeting) -> Vec<u32> {
        let parent = |vertex: &u32| Some(self.parents[*vertex as usize]).filter(|&parent| parent != END);
        let mut path: Vec<u32> = std::iter::successors(Some(ends[AHEAD]), parent).collect();
        path.reverse();
        path.extend(std::iter::successors(Some(ends[BEHIND]), parent));
        path
    }

    /// Lists the vertices on all paths from the target to the source, after a search to the end. Each was
    /// scanned, apart from one that is the front of both sides.
    pub(super) fn find_joined(&mut self, neighbours: &mut impl Neighbours, joined: &mut Vec<u32>) {
        if self.front(AHEAD) == self.front(BEHIND) {
            joined.push(self.front(AHEAD));
        }
        for (direction, side) in self.sides.iter().enumerate() {
            for &vertex in side.scanned.iter().rev() {
                let leads_on = |next: u32| self.seen[next as usize] & 1 << (1 - direction) != 0;
                if neighbours.of(direction, vertex).any(leads_on) {
                    self.seen[vertex as usize] = SEEN_BY_BOTH;
                    joined.push(vertex);
                }
            }
        }
    }

    pub(super) fn is_joined(&self, vertex: u32) -> bool {
        self.seen[vertex as usize] == SEEN_BY_BOTH
    }
}
