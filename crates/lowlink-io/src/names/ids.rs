//! The ids of the ends of edges, in the order of the input.
//!
//! Most real edge lists are sorted by source. Those go straight into the two arrays of the graph, with no
//! pairs to sort. The first edge out of order turns them into pairs after all.

use std::mem::take;

use lowlink::internal::{advise_huge_pages, reserve};
use lowlink::{Graph, GraphError};

use super::ranks::Ranks;

/// Rows are kept while their sources are below this, plus two for each edge: no more room than pairs need.
const SPARE_SOURCES: usize = 1 << 16;

#[derive(Debug)]
pub(super) enum Ids {
    Sorted(SortedRows),
    /// Each edge's source, then its target.
    Pairs(Vec<u32>),
}

#[derive(Debug, Default)]
pub(super) struct SortedRows {
    /// At one past each source, where its edges end in `targets`; elsewhere 0. The last is a source's.
    row_ends: Vec<u32>,
    targets: Vec<u32>,
}

impl Default for Ids {
    fn default() -> Self {
        Self::Sorted(SortedRows::default())
    }
}

impl Ids {
    pub(super) fn len(&self) -> usize {
        match self {
            Self::Sorted(rows) => 2 * rows.targets.len(),
            Self::Pairs(ids) => ids.len(),
        }
    }

    pub(super) fn capacity(&self) -> usize {
        match self {
            Self::Sorted(rows) => 2 * rows.targets.capacity(),
            Self::Pairs(ids) => ids.capacity(),
        }
    }

    /// Reserves addresses for so many in all, if it can. Memory is spent only as they fill.
    pub(super) fn expect(&mut self, total: usize) {
        match self {
            Self::Sorted(rows) => {
                try_reserve(&mut rows.targets, total.div_ceil(2));
                try_reserve(&mut rows.row_ends, total / 2);
            }
            Self::Pairs(ids) => try_reserve(ids, total),
        }
    }

    /// Adds integers below 2³², which are their own ids.
    pub(super) fn extend<T: Copy + Into<u64>>(&mut self, names: &[T]) {
        let narrow = |name: T| name.into() as u32;
        if let (Self::Sorted(rows), (edges, [])) = (&mut *self, names.as_chunks())
            && rows.try_extend(edges, narrow)
        {
            return;
        }
        self.room_for(names.len()).extend(names.iter().copied().map(narrow));
    }

    /// The pairs, with room for `count` more ids.
    pub(super) fn room_for(&mut self, count: usize) -> &mut Vec<u32> {
        let ids = self.pairs();
        reserve(ids, count);
        ids
    }

    pub(super) fn pairs(&mut self) -> &mut Vec<u32> {
        if let Self::Sorted(rows) = self {
            *self = Self::Pairs(take(rows).into_pairs());
        }
        let Self::Pairs(ids) = self else { unreachable!("they were just made pairs") };
        ids
    }
}

impl SortedRows {
    /// False, with nothing changed, if the sources fall or run too high.
    fn try_extend<T: Copy>(&mut self, edges: &[[T; 2]], narrow: impl Fn(T) -> u32) -> bool {
        let Some((first, last)) = edges.first().zip(edges.last()) else { return true };
        let [first, last] = [first, last].map(|edge| narrow(edge[0]) as usize);
        let before = self.targets.len();
        if first + 2 < self.row_ends.len()
            || last >= SPARE_SOURCES + 2 * (before + edges.len())
            || !edges.is_sorted_by_key(|edge| narrow(edge[0]))
        {
            return false;
        }
        let more_sources = last + 2 - self.row_ends.len();
        reserve(&mut self.row_ends, more_sources);
        reserve(&mut self.targets, edges.len());
        self.row_ends.resize(last + 2, 0);
        let row_ends = &mut self.row_ends[1..];
        self.targets.extend(edges.iter().enumerate().map(|(at, &[source, target])| {
            row_ends[narrow(source) as usize] = (before + at + 1) as u32;
            narrow(target)
        }));
        true
    }

    fn into_pairs(self) -> Vec<u32> {
        let mut ids = Vec::new();
        try_reserve(&mut ids, 2 * self.targets.capacity());
        reserve(&mut ids, 2 * self.targets.len());
        ids.extend(self.targets.iter().flat_map(|&target| [u32::MAX, target]));
        // The last edge of each row hands its source back, which spares a mispredicted loop for each row.
        let edges = ids.as_chunks_mut::<2>().0;
        for (source, &end) in (0..).zip(self.row_ends.iter().skip(1)).filter(|(_, end)| **end > 0) {
            edges[end as usize - 1][0] = source;
        }
        let mut source = u32::MAX;
        for edge in edges.iter_mut().rev() {
            source = source.min(edge[0]);
            edge[0] = source;
        }
        ids
    }

    /// Numbers the integers by value, in place. None is above `bound`.
    pub(super) fn into_graph(self, bound: u32) -> Result<(Graph<'static>, Ranks), GraphError> {
        let Self { row_ends: mut offsets, mut targets } = self;
        let ranks = Ranks::of(&targets, offsets.get(1..).unwrap_or_default(), bound);
        let more = (ranks.len() + 1).saturating_sub(offsets.len());
        reserve(&mut offsets, more);
        offsets.resize(offsets.len() + more, 0);
        // A vertex is never above its name, so this writes only where it has read.
        let (mut vertex_count, mut end) = (0, 0);
        ranks.members().for_each(|name| {
            end = end.max(offsets.get(name as usize + 1).copied().unwrap_or(0));
            vertex_count += 1;
            offsets[vertex_count] = end;
        });
        offsets.truncate(vertex_count + 1);
        if ranks.unbroken_from() != Some(0) {
            ranks.rank_all(&mut targets);
        }
        offsets.shrink_to_fit();
        targets.shrink_to_fit();
        Ok((Graph::from_owned_rows(offsets, targets)?, ranks))
    }
}

fn try_reserve(items: &mut Vec<u32>, total: usize) {
    if total > items.capacity() && items.try_reserve_exact(total - items.len()).is_ok() {
        advise_huge_pages(items);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sorted_rows_give_the_graph_and_the_pairs_of_their_edges() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..300 {
            let (low, span) = (random.u32(..3) * 70, random.u32(1..200));
            let mut edges: Vec<_> =
                (0..random.usize(..90)).map(|_| [(); 2].map(|()| low + random.u32(..span))).collect();
            edges.sort_by_key(|edge| edge[0]);
            edges.extend((round % 3 == 0).then_some([low, low]));
            let read = || {
                let mut ids = Ids::default();
                edges.chunks(1 + round % 7).for_each(|edges| ids.extend(edges.as_flattened()));
                ids
            };
            assert_eq!(read().pairs(), edges.as_flattened());
            let Ids::Sorted(rows) = read() else {
                assert!(!edges.is_sorted_by_key(|edge| edge[0]));
                continue;
            };
            let mut names = edges.as_flattened().to_vec();
            names.sort_unstable();
            names.dedup();
            let ranked = edges.iter().map(|edge| edge.map(|name| names.binary_search(&name).unwrap() as u32));
            let (graph, ranks) = rows.into_graph(511).unwrap();
            assert_eq!(graph, Graph::from_edges(names.len(), ranked.map(Into::into)).unwrap());
            assert_eq!(Vec::from_iter(ranks.members()), names);
        }
    }
}
