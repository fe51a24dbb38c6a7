//! An acyclic set of links that grows, with an order in which all point forwards.
//!
//! A backward link closes a cycle when a path leads from its target to its source. Two searches take
//! turns to look for one: ahead from the target, lowest key first, and behind from the source, highest
//! first. Once their fronts have passed each other there is none, and what they scanned on the wrong
//! side of that point moves to it. This is the ordered search of Haeupler, Kavitha, Mathew, Sen and
//! Tarjan, "Incremental cycle detection, topological ordering, and strong component maintenance" (2012).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::cycles::cut::network::{Link, order_by, positions};
use crate::work::Work;
use crate::{Graph, memory};

const AHEAD: usize = 0;
const BEHIND: usize = 1;
const UNSEEN: u8 = 2;

/// Leaves room for all the vertices between any two.
pub(in crate::cycles::cut) const WIDE_SPACING: u64 = 1 << 32;

/// Taking a vertex through a heap costs about as much as this many plain steps.
const STEPS_PER_SCAN: usize = 8;

/// A key as one side sees it, so that both search upwards. Its own inverse.
fn facing(which: usize, key: u64) -> u64 {
    if which == AHEAD { key } else { !key }
}

/// The links in one direction, and a search along them.
struct Side {
    /// The filled part of each vertex's row in `neighbours`. Rows have room for every link.
    rows: Vec<(u32, u32)>,
    neighbours: Vec<u32>,
    waiting: BinaryHeap<Reverse<(u64, u32)>>,
    /// Ascending by facing key.
    scanned: Vec<u32>,
    /// At most the facing key of any neighbour that was passed over for lying beyond the other front.
    limit: u64,
}

impl Side {
    fn new(graph: &Graph<'_>) -> Self {
        let rows = graph.offsets().iter().map(|&start| (start, start)).collect();
        let neighbours = memory::zeroed(graph.edge_count());
        Self { rows, neighbours, waiting: BinaryHeap::new(), scanned: Vec::new(), limit: 0 }
    }

    fn add(&mut self, vertex: u32, neighbour: u32) {
        let end = &mut self.rows[vertex as usize].1;
        self.neighbours[*end as usize] = neighbour;
        *end += 1;
    }

    /// Everything that this side can reach below this facing key is scanned.
    fn front(&self) -> u64 {
        self.waiting.peek().map_or(self.limit, |&Reverse((key, _))| key.min(self.limit))
    }
}

pub(in crate::cycles::cut) struct AcyclicLinks {
    sides: [Side; 2],
    /// Rises along every link. Keys have gaps, so that a few vertices can move without the rest.
    keys: Vec<u64>,
    spacing: u64,
    seen_by: Vec<u8>,
    pub(in crate::cycles::cut) work: Work,
}

impl AcyclicLinks {
    /// No links yet, and room for those of `graph`. `spacing` must exceed the number of vertices.
    pub(in crate::cycles::cut) fn new(graph: &Graph<'_>, position: &[u32], spacing: u64) -> Self {
        Self {
            sides: [Side::new(graph), Side::new(&graph.transpose())],
            keys: spread(position, spacing),
            spacing,
            seen_by: vec![UNSEEN; position.len()],
            work: Work::default(),
        }
    }

    /// `link` must point forwards.
    pub(in crate::cycles::cut) fn add(&mut self, link: &Link) {
        self.sides[AHEAD].add(link.source, link.target);
        self.sides[BEHIND].add(link.target, link.source);
    }

    pub(in crate::cycles::cut) fn positions(&self) -> Vec<u32> {
        positions(&order_by(self.keys.len(), |vertex| self.keys[vertex]))
    }

    /// Reorders so that `link` points forwards, unless it would close a cycle.
    pub(in crate::cycles::cut) fn make_room(&mut self, link: &Link) -> bool {
        while self.keys[link.source as usize] >= self.keys[link.target as usize] {
            let met = self.searches_meet(link);
            if !met && !self.move_between_fronts() {
                self.work.visit(STEPS_PER_SCAN * self.keys.len());
                self.keys = spread(&self.positions(), self.spacing);
            }
            for side in &mut self.sides {
                let found =
                    side.scanned.drain(..).chain(side.waiting.drain().map(|Reverse((_, vertex))| vertex));
                found.for_each(|vertex| self.seen_by[vertex as usize] = UNSEEN);
            }
            if met {
                return false;
            }
        }
        true
    }

    fn searches_meet(&mut self, link: &Link) -> bool {
        for (which, start, end) in [(AHEAD, link.target, link.source), (BEHIND, link.source, link.target)] {
            let side = &mut self.sides[which];
            side.waiting.push(Reverse((facing(which, self.keys[start as usize]), start)));
            side.limit = facing(which, self.keys[end as usize]).saturating_add(self.spacing);
            self.seen_by[start as usize] = which as u8;
        }
        for which in [AHEAD, BEHIND].into_iter().cycle() {
            let other_front = !self.sides[1 - which].front();
            let side = &mut self.sides[which];
            if side.front() > other_front {
                break;
            }
            let Reverse((_, vertex)) = side.waiting.pop().expect("the limit lies beyond the other front");
            side.scanned.push(vertex);
            let (start, end) = side.rows[vertex as usize];
            self.work.visit(STEPS_PER_SCAN + (end - start) as usize);
            for &next in &side.neighbours[start as usize..end as usize] {
                let key = facing(which, self.keys[next as usize]);
                match self.seen_by[next as usize] {
                    UNSEEN if key > other_front => side.limit = side.limit.min(key),
                    UNSEEN => {
                        self.seen_by[next as usize] = which as u8;
                        memory::prefetch(&side.rows, next as usize);
                        side.waiting.push(Reverse((key, next)));
                    }
                    other if other as usize != which => return true,
                    _ => {}
                }
            }
        }
        false
    }

    /// Returns false, and moves nothing, if the gap just above the front behind is too narrow.
    fn move_between_fronts(&mut self) -> bool {
        let [ahead, behind] = &self.sides;
        let (low, key) = (!behind.front(), |vertex: &u32| self.keys[*vertex as usize]);
        let (rising, staying) = ahead.scanned.split_at(ahead.scanned.partition_point(|v| key(v) <= low));
        let sinking = &behind.scanned[..behind.scanned.partition_point(|v| key(v) > low)];
        let high = staying.first().into_iter().chain(sinking.last()).map(key).fold(ahead.front(), u64::min);
        let step = (high - low) / (sinking.len() + rising.len() + 1) as u64;
        if step > 0 {
            for (&vertex, rank) in sinking.iter().rev().chain(rising).zip(1..) {
                self.keys[vertex as usize] = low + rank * step;
            }
        }
        step > 0
    }
}

fn spread(position: &[u32], spacing: u64) -> Vec<u64> {
    position.iter().map(|&place| (u64::from(place) + 1) * spacing).collect()
}
