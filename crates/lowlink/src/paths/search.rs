//! The state that all the algorithms share.

use super::length::Length;
use crate::work::Work;
use crate::{Graph, Vertex, memory};

pub(super) const NO_EDGE: u32 = u32::MAX;

/// No label is the length of a walk of more than this many edges for each vertex of the graph. A scan
/// adds one edge at most. `auto` grows two trees with the sweeps between them, and `textbook` looks for a
/// cycle often enough.
pub(super) const LONGEST_WALK_PER_VERTEX: u64 = MOST_SWEEPS + 3;

/// With this limit the sweeps of a component cost O(V + E), whatever it holds.
pub(super) const MOST_SWEEPS: u64 = 12;

/// The question, and which distances answer it.
#[derive(Clone, Copy, Debug)]
pub enum Goal {
    /// One distance for each vertex.
    From(Vertex),
    /// The distance to the second vertex, or none if it is out of reach.
    Between(Vertex, Vertex),
    /// No distances.
    AnyCycle,
}

impl Goal {
    pub(super) fn ends(self) -> impl Iterator<Item = Vertex> {
        let ends = match self {
            Self::From(source) => [Some(source), None],
            Self::Between(source, target) => [Some(source), Some(target)],
            Self::AnyCycle => [None, None],
        };
        ends.into_iter().flatten()
    }
}

pub(super) struct Search<'a, L: Length> {
    pub graph: &'a Graph<'a>,
    pub steps: &'a [L::Step],
    /// The shortest walk so far to each vertex. `MAX` if there is none, and `MIN` for a vertex that is
    /// barred: no walk improves on that, so the inner loops need no test for it.
    pub labels: Vec<L>,
    /// The last edge of that walk.
    pub parents: Vec<u32>,
    pub work: Work,
}

impl<'a, L: Length> Search<'a, L> {
    /// Nothing is reached yet.
    pub fn new(graph: &'a Graph<'a>, steps: &'a [L::Step]) -> Self {
        let count = graph.vertex_count();
        let (labels, parents) = (filled(count, L::MAX), filled(count, NO_EDGE));
        Self { graph, steps, labels, parents, work: Work::default() }
    }

    pub fn bar_what_cannot_reach(&mut self, target: Vertex) {
        let transpose = self.graph.transpose();
        self.labels.fill(L::MIN);
        self.labels[target.index()] = L::MAX;
        let mut queue = vec![target];
        let mut next = 0;
        while let Some(&vertex) = queue.get(next) {
            next += 1;
            self.work.visit(0);
            for &before in transpose.successors(vertex) {
                if self.labels[before.index()] == L::MIN {
                    self.labels[before.index()] = L::MAX;
                    queue.push(before);
                }
            }
        }
    }

    #[inline]
    pub fn is_reached(&self, vertex: Vertex) -> bool {
        let label = self.labels[vertex.index()];
        label != L::MAX && label != L::MIN
    }

    /// Tries each edge out of a reached vertex, and reports each target whose label falls.
    #[inline]
    pub fn scan(&mut self, vertex: Vertex, mut improved: impl FnMut(Vertex, L)) {
        let label = self.labels[vertex.index()];
        let row = self.graph.row(vertex.get());
        self.work.visit(row.len());
        for ((edge, target), &step) in self.graph.out_edges(vertex).zip(&self.steps[row]) {
            let candidate = label.plus(step);
            if candidate < self.labels[target.index()] {
                self.labels[target.index()] = candidate;
                self.parents[target.index()] = edge.get();
                improved(target, candidate);
            }
        }
    }

    /// Starts loading what scans of the `upcoming` vertices will read. Each stage needs the one before.
    #[inline]
    pub fn prefetch(&self, upcoming: &[Vertex]) {
        if let Some(far) = upcoming.get(16) {
            memory::prefetch(self.graph.offsets(), far.index());
            memory::prefetch(&self.labels, far.index());
            let row = self.graph.row(upcoming[8].get());
            memory::prefetch(self.graph.targets(), row.start);
            memory::prefetch(self.steps, row.start);
            memory::prefetch(self.steps, row.end.wrapping_sub(1));
        }
    }
}

fn filled<T: Copy>(len: usize, value: T) -> Vec<T> {
    let mut items = memory::with_capacity(len);
    items.resize(len, value);
    items
}
