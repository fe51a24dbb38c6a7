//! What is left of a graph once a shortcut has settled most of it.

use rayon::prelude::*;

use super::Graph;
use super::gather::{copy_row, for_each_row};
use crate::bits::{self, BitSet, Ranks};
use crate::tuning::threshold;
use crate::{memory, parallel};

/// The kept vertices, renumbered in order, then one vertex for each set of the others.
pub(crate) struct Remainder {
    pub(crate) graph: Graph<'static>,
    numbers: Numbers,
}

struct Numbers {
    ranks: Ranks,
    /// Bit by bit, the number of the set that a vertex is in: none for one set.
    set_bits: Vec<BitSet>,
}

impl Numbers {
    #[inline]
    fn of(&self, vertex: u32) -> u32 {
        let set = self.set_bits.iter().rev().fold(0, |set, bits| set << 1 | u32::from(bits.contains(vertex)));
        self.ranks.of(vertex) + set
    }
}

impl Remainder {
    /// One last vertex, with no edge out, stands for all that are not kept.
    pub(crate) fn new(graph: &Graph<'_>, kept: &BitSet) -> Self {
        Self::build(graph, kept, Numbers { ranks: Ranks::new(kept), set_bits: Vec::new() }, &[Vec::new()])
    }

    /// Each vertex that is not kept is in one of `sets`, which come with the vertices that they lead to.
    pub(crate) fn merging(
        graph: &Graph<'_>,
        kept: &BitSet,
        sets: impl ExactSizeIterator<Item = (BitSet, Vec<u32>)>,
    ) -> Self {
        let mut set_bits =
            vec![BitSet::new(graph.vertex_count()); sets.len().next_power_of_two().ilog2() as usize];
        let mut exits = Vec::new();
        for (number, (members, targets)) in sets.enumerate() {
            let ones = set_bits.iter_mut().enumerate().filter(|(bit, _)| number >> bit & 1 == 1);
            ones.for_each(|(_, bits)| bits.add(&members));
            exits.push(targets);
        }
        Self::build(graph, kept, Numbers { ranks: Ranks::new(kept), set_bits }, &exits)
    }

    /// The vertex that stands for one of the original graph.
    #[inline]
    pub(crate) fn vertex_of(&self, vertex: u32) -> u32 {
        self.numbers.of(vertex)
    }

    fn build(graph: &Graph<'_>, kept: &BitSet, numbers: Numbers, exits: &[Vec<u32>]) -> Self {
        let task = threshold(1024, 1);
        let list = |(i, words): (usize, &[u64])| {
            let vertices = bits::members(i * task, words.iter().copied());
            let edge_count: usize = vertices.iter().map(|&v| graph.row(v).len()).sum();
            (vertices, edge_count)
        };
        let parts: Vec<_> = kept.words().par_chunks(task).enumerate().map(list).collect();
        let lengths: Vec<_> = parts.iter().map(|part| part.1).collect();
        let (starts, kept_edges) = (parallel::starts(&lengths), lengths.iter().sum::<usize>());

        let mut offsets = memory::zeroed(1 + numbers.ranks.count() + exits.len());
        let mut targets = memory::zeroed(kept_edges + exits.iter().map(Vec::len).sum::<usize>());
        let ends = parallel::split(&mut offsets[1..], parts.iter().map(|part| part.0.len()));
        let rows = parallel::split(&mut targets, lengths);
        (&parts, &starts, ends, rows).into_par_iter().for_each(|((vertices, _), &first, ends, rows)| {
            copy_rows(graph, vertices, first, ends, rows);
            rows.iter_mut().for_each(|target| *target = numbers.of(*target));
        });
        let mut filled = kept_edges;
        for (end, exits) in offsets[1 + numbers.ranks.count()..].iter_mut().zip(exits) {
            targets[filled..].iter_mut().zip(exits).for_each(|(target, &exit)| *target = numbers.of(exit));
            filled += exits.len();
            *end = filled as u32;
        }
        Self { graph: Graph::from_valid_rows(offsets, targets), numbers }
    }
}

fn copy_rows(graph: &Graph<'_>, vertices: &[u32], first: usize, ends: &mut [u32], rows: &mut [u32]) {
    let (mut done, mut filled) = (0, 0);
    for_each_row(graph, vertices, |start, len| {
        copy_row(&graph.targets()[start..], len, &mut rows[filled..]);
        filled += len;
        ends[done] = (first + filled) as u32;
        done += 1;
    });
}
