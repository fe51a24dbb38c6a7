//! One sweep of the transitive reduction: which edges into a batch of targets have a way round them?
//!
//! Each vertex gets a label of one cache line, which says what targets it reaches. Labels flow against
//! the edges, from the highest vertex down. Only ancestors of the targets are touched, and none below the
//! lowest source in question.

use crate::work::Work;
use crate::{Edge, Graph, Vertex, memory};

pub(super) const LANES: usize = 16;

/// A vertex reaches this one if merging `mark` into that lane of its label changes nothing. Marks are
/// single bits, merged by "or", or places on a path counted from its end, merged by "max".
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub(super) vertex: Vertex,
    /// Edges into it from below this vertex are known to be needed.
    pub(super) floor: u32,
    pub(super) lane: usize,
    pub(super) mark: u32,
}

/// Scratch space, which is all zeros between sweeps. It is indexed from the sweep's floor, so that short
/// sweeps touch little of it.
pub(super) struct Sweeper<'a> {
    /// The transpose of a graph whose edges all go to higher vertices. Rows are ascending.
    predecessors: &'a Graph<'a>,
    labels: Vec<[u32; LANES]>,
    /// A bit for each vertex that awaits its turn.
    pending: Vec<u64>,
}

impl<'a> Sweeper<'a> {
    pub(super) fn new(predecessors: &'a Graph<'a>) -> Self {
        let count = predecessors.vertex_count();
        Self { predecessors, labels: memory::zeroed(count), pending: memory::zeroed(count.div_ceil(64)) }
    }

    /// Adds to `needless` the edges into `targets` whose source gets there by a longer way too.
    pub(super) fn run(
        &mut self,
        targets: &[Target],
        merge: impl Fn(u32, u32) -> u32,
        needless: &mut Vec<Edge>,
    ) {
        let Self { predecessors, labels, pending } = self;
        let floor = targets.iter().map(|target| target.floor).min().unwrap_or(0);
        let sources = |vertex| {
            let row = predecessors.out_edges(vertex).rev();
            row.map_while(move |(edge, source)| Some((source.get().checked_sub(floor)?, edge)))
        };
        let mut entering = Vec::new();
        for (target, at) in targets.iter().zip(0_u32..) {
            entering.extend(sources(target.vertex).map(|(source, edge)| (source, edge, at)));
        }
        entering.sort_unstable_by_key(|&(source, ..)| source);
        entering.iter().for_each(|&(source, ..)| pending[source as usize / 64] |= 1 << (source % 64));

        let (mut work, top) = (Work::default(), entering.last().map_or(0, |&(source, ..)| source));
        for word in (0..=top as usize / 64).rev() {
            while let Some(bit) = pending[word].checked_ilog2() {
                pending[word] ^= 1 << bit;
                let current = word as u32 * 64 + bit;
                // So far the label holds the targets that take two edges or more.
                let by_detour = std::mem::take(&mut labels[current as usize]);
                let mut label = by_detour;
                while let Some((_, edge, at)) =
                    entering.last().copied().filter(|&(source, ..)| source == current)
                {
                    entering.pop();
                    let Target { lane, mark, .. } = targets[at as usize];
                    if merge(by_detour[lane], mark) == by_detour[lane] {
                        needless.push(edge);
                    }
                    label[lane] = merge(label[lane], mark);
                }
                let vertex = Vertex::new(floor + current);
                work.visit(predecessors.successors(vertex).len());
                for (source, _) in sources(vertex) {
                    pending[source as usize / 64] |= 1 << (source % 64);
                    labels[source as usize]
                        .iter_mut()
                        .zip(label)
                        .for_each(|(to, from)| *to = merge(*to, from));
                }
            }
        }
    }
}
