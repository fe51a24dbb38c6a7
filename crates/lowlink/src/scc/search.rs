//! Tarjan's depth-first search (1972), without recursion. Components complete in reverse topological order.
//!
//! One mark holds all that an edge needs to know of its target (after Tarjan and Zwick, "Finding strong
//! components using depth-first search", 2024): 0 if it is unseen, its height if it is on the stack, or
//! something above every height once its component is complete. Heights order the stack as indices
//! would, so one `min` serves both cases.

use bytemuck::Zeroable;

use super::steps::{Observer, Step};
use crate::interrupt::checkpoint;
use crate::memory::{self, prefetch};
use crate::tuning::threshold;
use crate::{Graph, Vertex};

pub(super) const UNSEEN: u32 = 0;

/// Where a search keeps its marks, and what becomes of the components that it finds. The search takes
/// them by value, so that their fields can live in registers.
pub(super) trait Marks {
    fn vertex_count(&self) -> usize;

    fn get(&mut self, vertex: u32) -> u32;

    fn enter(&mut self, vertex: u32, height: u32);

    /// Called for each member of a component in turn, the root last.
    fn complete(&mut self, vertex: u32, is_root: bool);

    fn prefetch(&self, vertex: usize);
}

/// A vertex on the path from the root.
#[derive(Clone, Copy, Zeroable)]
struct Frame {
    /// The edges still to follow.
    next: u32,
    end: u32,
    /// Its place on the stack, from 1.
    height: u32,
    low: u32,
}

pub(super) struct Search<'a> {
    graph: &'a Graph<'a>,
    /// These two are equally long, and in use up to `height` and `depth`. They grow between bursts, which
    /// keeps calls out of the inner loop.
    stack: Vec<u32>,
    path: Vec<Frame>,
    height: u32,
    depth: u32,
    /// The vertex that a search which has paused enters next.
    pending: Option<u32>,
}

impl<'a> Search<'a> {
    /// The stack can reach `height` vertices before it has to move.
    pub(super) fn new(graph: &'a Graph<'a>, height: usize) -> Self {
        let (stack, path) = (memory::with_capacity(height), memory::with_capacity(height));
        Self { graph, stack, path, height: 0, depth: 0, pending: None }
    }

    /// Searches from each root in turn, and takes one off `steps` for each vertex that it enters. If they
    /// run out, [`abandon`](Self::abandon) must follow.
    #[inline]
    pub(super) fn run<M: Marks>(
        &mut self,
        roots: &mut impl Iterator<Item = u32>,
        mut marks: M,
        observer: &mut impl Observer,
        steps: &mut usize,
    ) -> M {
        loop {
            let burst = threshold(1 << 12, 5).min(*steps);
            let needed = (self.height as usize + burst).min(self.graph.vertex_count());
            if needed > self.stack.len() {
                self.stack.resize(needed, 0);
                self.path.resize(needed, Frame::zeroed());
            }
            let left;
            (marks, left) = self.burst(roots, marks, observer, burst);
            *steps -= burst - left;
            if self.pending.is_none() || *steps == 0 {
                return marks;
            }
            checkpoint();
        }
    }

    /// Enters up to `steps` vertices, and gives the steps that are left.
    #[inline(never)]
    fn burst<M: Marks>(
        &mut self,
        roots: &mut impl Iterator<Item = u32>,
        marks: M,
        observer: &mut impl Observer,
        mut steps: usize,
    ) -> (M, usize) {
        let mut marks = { marks };
        // With lengths that are visibly equal, one bounds check serves several arrays.
        let n = marks.vertex_count();
        let (starts, ends) = (&self.graph.offsets()[..n], &self.graph.offsets()[1..][..n]);
        let (targets, stack) = (self.graph.targets(), &mut self.stack[..]);
        let path = &mut self.path[..stack.len()];
        let (mut height, mut depth) = (self.height, self.depth as usize);
        let at = |stack: &[u32], height: u32| Vertex::new(stack[height as usize - 1]);
        let mut pending = self.pending.take();
        'roots: while let Some(mut v) = pending.take().or_else(|| roots.find(|&v| marks.get(v) == UNSEEN)) {
            'enter: loop {
                if steps == 0 {
                    self.pending = Some(v);
                    break 'roots;
                }
                steps -= 1;
                observer.see(|| Step::Enter {
                    vertex: Vertex::new(v),
                    parent: path[..depth].last().map(|f| at(stack, f.height)),
                });
                stack[height as usize] = v;
                height += 1;
                marks.enter(v, height);
                let mut top = Frame { next: starts[v as usize], end: ends[v as usize], height, low: height };
                look_ahead(&marks, starts, targets, v as usize, top.next as usize);
                loop {
                    while top.next < top.end {
                        let w = targets[top.next as usize];
                        top.next += 1;
                        let seen = marks.get(w);
                        if seen == UNSEEN {
                            path[depth] = top;
                            depth += 1;
                            v = w;
                            continue 'enter;
                        }
                        top.low = top.low.min(seen);
                        observer.see(|| match (at(stack, top.height), Vertex::new(w)) {
                            (source, target) if seen > height => Step::EdgeIgnored { source, target },
                            (source, target) => Step::EdgeToStack { source, target, low: at(stack, top.low) },
                        });
                    }
                    let child = top.height;
                    if top.low == top.height {
                        observer.see(|| Step::Component((child..=height).map(|h| at(stack, h)).collect()));
                        while height > top.height {
                            height -= 1;
                            marks.complete(stack[height as usize], false);
                        }
                        height -= 1;
                        marks.complete(stack[height as usize], true);
                    }
                    if depth == 0 {
                        continue 'roots;
                    }
                    depth -= 1;
                    top = Frame { low: path[depth].low.min(top.low), ..path[depth] };
                    observer.see(|| Step::Return {
                        child: at(stack, child),
                        parent: at(stack, top.height),
                        low: at(stack, top.low),
                    });
                }
            }
        }
        (self.height, self.depth) = (height, depth as u32);
        (marks, steps)
    }

    /// The root that the search was at when its steps ran out.
    pub(super) fn unfinished_root(&self) -> Option<u32> {
        self.stack[..self.height as usize].first().copied().or(self.pending)
    }

    /// Drops a search whose steps ran out. `visit` gets its stack, in sets shown to be strongly connected.
    pub(super) fn abandon(&mut self, mut visit: impl FnMut(&[u32])) {
        let mut low = u32::MAX;
        for frame in self.path[..self.depth as usize].iter().rev() {
            low = low.min(frame.low);
            if low == frame.height {
                visit(&self.stack[frame.height as usize - 1..self.height as usize]);
                self.height = frame.height - 1;
            }
        }
        (self.depth, self.pending) = (0, None);
    }
}

/// Prefetches, on entering `vertex`, what its successors and its neighbours will need.
#[inline(always)]
fn look_ahead(marks: &impl Marks, offsets: &[u32], targets: &[u32], vertex: usize, row: usize) {
    for step in [24, -24] {
        marks.prefetch(vertex.wrapping_add_signed(step));
        prefetch(offsets, vertex.wrapping_add_signed(step));
        prefetch(targets, row.wrapping_add_signed(step));
    }
    // Fixed places, even past the row's end, because a loop over the row would mispredict. The first
    // target is needed too soon to gain, and the last two serve the vertices that follow.
    let Some(ahead) = targets.get(row..row + 8) else { return };
    for target in [1, 2, 6, 7].map(|at| ahead[at] as usize) {
        marks.prefetch(target);
        prefetch(offsets, target);
    }
}
