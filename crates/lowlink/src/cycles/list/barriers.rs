//! The cycles through one vertex, by a depth-first search that remembers its dead ends.
//!
//! Each vertex has a barrier: a lower bound on its distance to the start, along vertices off the current path.
//! The search enters a vertex only if its barrier fits in what is left of the length bound. Barriers are lower
//! bounds, so that no cycle is missed, because along any edge between two vertices off the path they fall by
//! at most that edge's length.
//!
//! A vertex from which no cycle was found gets a barrier one above what was left, so it is entered again only
//! by a shorter path. When a vertex that did lead to a cycle leaves the path, it opens a way for others, whose
//! barriers are lowered to match.
//!
//! With no bound, edges have the length 0 and so has the bound. A barrier of 1 then says "blocked", and this
//! is Johnson's algorithm ("Finding all the elementary circuits of a directed graph", 1975).

use super::remainder::Remainder;
use crate::Vertex;
use crate::work::Work;

/// The barrier of a vertex that is on the path, or has left the graph.
const CLOSED: u32 = u32::MAX;

pub(super) struct Search {
    /// The length of an edge, and the most that a cycle may have.
    step: u32,
    bound: u32,
    barriers: Vec<u32>,
    /// The barrier of a vertex that this search has not touched.
    far: u32,
    touched: Vec<Vertex>,
    is_touched: Vec<bool>,
    /// One longer than `frames` if its last vertex merely closes a cycle.
    path: Vec<Vertex>,
    frames: Vec<Frame>,
    queue: Vec<Vertex>,
    work: Work,
}

/// A vertex on the path.
struct Frame {
    /// How many of its successors have been tried.
    tried: usize,
    old_barrier: u32,
    has_cycle: bool,
    /// Whether any barrier has changed since it was entered.
    has_changes: bool,
}

impl Search {
    pub(super) fn new(vertex_count: usize, max_length: Option<u32>) -> Self {
        // True distances to half the bound prune well, and cost far less than all of them.
        let (step, bound, far) = max_length.map_or((0, 0, 0), |bound| (1, bound, bound / 2 + 1));
        Self {
            step,
            bound,
            barriers: vec![far; vertex_count],
            far,
            touched: Vec::new(),
            is_touched: vec![false; vertex_count],
            path: Vec::new(),
            frames: Vec::new(),
            queue: Vec::new(),
            work: Work::default(),
        }
    }

    pub(super) fn path(&self) -> &[Vertex] {
        &self.path
    }

    pub(super) fn steps(&self) -> u64 {
        self.work.steps()
    }

    /// Closes a vertex for good. Call it between searches.
    pub(super) fn bar(&mut self, vertex: Vertex) {
        self.barriers[vertex.index()] = CLOSED;
    }

    /// Forgets a search that has ended.
    pub(super) fn reset(&mut self) {
        for vertex in self.touched.drain(..) {
            (self.barriers[vertex.index()], self.is_touched[vertex.index()]) = (self.far, false);
        }
    }

    pub(super) fn begin(&mut self, graph: &Remainder, start: Vertex) {
        self.settle(graph, start, 0);
        self.enter(graph, start);
    }

    /// Moves on until the path is the next cycle, and tells whether there is one.
    #[inline]
    pub(super) fn advance(&mut self, graph: &Remainder) -> bool {
        self.path.truncate(self.frames.len());
        while let Some(frame) = self.frames.last_mut() {
            let (start, vertex) = (self.path[0], self.path[self.path.len() - 1]);
            // What may be spent after the next edge.
            let left = self.bound - self.path.len() as u32 * self.step;
            let untried = &graph.successors(vertex)[frame.tried..];
            let is_open = |&next: &Vertex| self.barriers[next.index()] <= left || next == start;
            let Some(position) = untried.iter().position(is_open) else {
                self.leave(graph, left + self.step);
                continue;
            };
            frame.tried += position + 1;
            let next = untried[position];
            // Only a vertex with an edge to the start has the barrier 1, so the last step needs no search.
            if next == start || left == 1 {
                frame.has_cycle = true;
                self.path.extend((next != start).then_some(next));
                return true;
            }
            self.enter(graph, next);
        }
        false
    }

    fn enter(&mut self, graph: &Remainder, vertex: Vertex) {
        self.work.visit(graph.successors(vertex).len());
        let old_barrier = std::mem::replace(&mut self.barriers[vertex.index()], CLOSED);
        self.frames.push(Frame { tried: 0, old_barrier, has_cycle: false, has_changes: false });
        self.path.push(vertex);
    }

    /// Takes the last vertex off the path. From there, `left` could be spent.
    fn leave(&mut self, graph: &Remainder, left: u32) {
        let (frame, vertex) = self.frames.pop().zip(self.path.pop()).expect("the path is not empty");
        let Some(parent) = self.frames.last_mut() else { return };
        parent.has_cycle |= frame.has_cycle;
        parent.has_changes |= frame.has_changes || !frame.has_cycle;
        if !frame.has_cycle {
            self.set(vertex, left + 1);
        } else if frame.has_changes {
            let barrier = |&next: &Vertex| if next == self.path[0] { 0 } else { self.barriers[next.index()] };
            let nearest = graph.successors(vertex).iter().map(barrier).min().expect("it led to a cycle");
            self.settle(graph, vertex, nearest + self.step);
        } else {
            self.barriers[vertex.index()] = frame.old_barrier;
        }
    }

    /// Gives `vertex` this barrier, and lowers those that are now too high, breadth first.
    fn settle(&mut self, graph: &Remainder, vertex: Vertex, barrier: u32) {
        self.set(vertex, barrier);
        self.queue.push(vertex);
        let mut head = 0;
        while let Some(&lowered) = self.queue.get(head) {
            head += 1;
            let highest = self.barriers[lowered.index()] + self.step;
            // At the beginning no barrier is above `far`.
            if self.path.is_empty() && highest >= self.far {
                break;
            }
            self.work.visit(graph.predecessors(lowered).len());
            for &before in graph.predecessors(lowered) {
                if (highest + 1..CLOSED).contains(&self.barriers[before.index()]) {
                    self.set(before, highest);
                    self.queue.push(before);
                }
            }
        }
        self.queue.clear();
    }

    #[inline]
    fn set(&mut self, vertex: Vertex, barrier: u32) {
        self.barriers[vertex.index()] = barrier;
        if !std::mem::replace(&mut self.is_touched[vertex.index()], true) {
            self.touched.push(vertex);
        }
    }
}

impl std::fmt::Debug for Search {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Search").field("path", &self.path).finish_non_exhaustive()
    }
}
