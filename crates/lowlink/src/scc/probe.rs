//! Cheap looks at a graph, to tell which shortcut will pay before any is paid for.

use std::cell::Cell;

use super::search::{Marks, Search};
use super::steps::Unobserved;
use crate::bits::BitSet;
use crate::tuning::{sample, threshold};
use crate::{Edge, Graph, memory};

const SAMPLES: usize = 256;
const SEARCHES: usize = 3;
/// One of so many roots would have led into a giant component.
const ENOUGH_ROOTS: usize = 128;

/// How many edges in eight lead neither near their source, nor near where the edge before leads. Only at
/// those does a depth-first search miss the cache.
pub(super) fn far_eighths(graph: &Graph<'_>) -> usize {
    let near = |a: u32, b: u32| (a.abs_diff(b) as usize) < threshold(graph.vertex_count() / 256, 0);
    let targets = graph.targets();
    let far = sample(targets.len(), SAMPLES).filter(|&edge| {
        let source = graph.source(Edge::new(edge as u32)).get();
        !near(source, targets[edge]) && !near(targets[edge.saturating_sub(1)], targets[edge])
    });
    (8 * far.count()).div_ceil(targets.len().clamp(1, SAMPLES))
}

/// Whether nearly every edge stays near.
pub(crate) fn is_local(graph: &Graph<'_>) -> bool {
    far_eighths(graph) <= 1
}

/// Whether most vertices have exactly one successor.
pub(super) fn is_thin(graph: &Graph<'_>) -> bool {
    let single = sample(graph.vertex_count(), SAMPLES).filter(|&v| graph.row(v as u32).len() == 1);
    4 * single.count() >= 3 * SAMPLES.min(graph.vertex_count())
}

pub(super) enum Shape {
    /// These many vertices are strongly connected, so they probably lie in a giant component.
    Tangled(Vec<u32>),
    /// Most of the vertices seen lay on no cycle.
    MostlyAcyclic,
    /// Many components of modest size.
    Clustered,
}

impl Shape {
    pub(super) fn seed(self) -> Option<Vec<u32>> {
        if let Self::Tangled(seed) = self { Some(seed) } else { None }
    }
}

/// Short depth-first searches, each of which passes over what the earlier ones saw.
pub(super) struct Probe<'a> {
    graph: &'a Graph<'a>,
    heights: Vec<u32>,
    /// How many of the sampled roots are used up.
    roots_used: Cell<usize>,
}

impl<'a> Probe<'a> {
    pub(super) fn new(graph: &'a Graph<'a>) -> Self {
        Self { graph, heights: memory::zeroed(graph.vertex_count()), roots_used: Cell::new(0) }
    }

    /// Runs Tarjan's algorithm for a few times √V steps, outside `settled`: by the birthday bound, enough
    /// to close long cycles in a well-connected giant component.
    pub(super) fn shape(&mut self, settled: &BitSet) -> Shape {
        let n = self.graph.vertex_count();
        let steps = threshold(4, 1) * n.isqrt();
        let mut marks = ProbeMarks { heights: &mut self.heights, settled, completed: 0 };
        let mut search = Search::new(self.graph, 0);
        let first_root = self.roots_used.get();
        let roots = sample(n, n).skip(first_root).take(SEARCHES * steps);
        let mut roots = roots.map(|v| v as u32).inspect(|_| self.roots_used.set(self.roots_used.get() + 1));
        let mut entered = 0;
        for _ in 0..SEARCHES {
            let mut left = steps;
            marks = search.run(&mut roots, marks, &mut Unobserved, &mut left);
            entered += steps - left;
            let mut largest = Vec::new();
            search.abandon(|members| {
                members.iter().for_each(|&member| marks.complete(member, member == members[0]));
                if members.len() > largest.len() {
                    largest = members.to_vec();
                }
            });
            if largest.len() >= steps.div_ceil(4) {
                return Shape::Tangled(largest);
            }
            if self.roots_used.get() - first_root >= ENOUGH_ROOTS {
                break;
            }
        }
        if 2 * marks.completed >= entered { Shape::MostlyAcyclic } else { Shape::Clustered }
    }
}

struct ProbeMarks<'a> {
    heights: &'a mut [u32],
    settled: &'a BitSet,
    completed: usize,
}

impl Marks for ProbeMarks<'_> {
    fn vertex_count(&self) -> usize {
        self.heights.len()
    }

    fn get(&mut self, vertex: u32) -> u32 {
        if self.settled.contains(vertex) { u32::MAX } else { self.heights[vertex as usize] }
    }

    fn enter(&mut self, vertex: u32, height: u32) {
        self.heights[vertex as usize] = height;
    }

    fn complete(&mut self, vertex: u32, is_root: bool) {
        self.heights[vertex as usize] = u32::MAX;
        self.completed += usize::from(is_root);
    }

    fn prefetch(&self, vertex: usize) {
        memory::prefetch(self.heights, vertex);
    }
}
