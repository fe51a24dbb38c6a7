//! A topological order that keeps like with like.

use std::cell::Cell;
use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use lowlink::{Graph, Vertex};

const OUTSIDE: u32 = u32::MAX;

pub(super) struct Sorter {
    dag: Graph<'static>,
    /// Each vertex's position among those being sorted.
    slots: Vec<Cell<u32>>,
}

#[derive(Default)]
struct Kind {
    /// In order, those that wait for nothing of another kind.
    ready: Vec<usize>,
    /// How many are not taken yet.
    left: usize,
}

impl Sorter {
    pub fn new(dag: Graph<'static>) -> Self {
        Self { slots: vec![Cell::new(OUTSIDE); dag.vertex_count()], dag }
    }

    /// Orders some vertices along the edges between them, as runs of one kind each. It always takes the
    /// kind that comes nearest to being finished in one run. O(n log n), and their edges.
    pub fn batches(&self, items: &[Vertex], kind_of: impl Fn(Vertex) -> usize) -> Vec<(usize, Vec<Vertex>)> {
        items.iter().zip(0..).for_each(|(item, at)| self.slots[item.index()].set(at));
        let next = |at: usize| {
            let slots = self.dag.successors(items[at]).iter().map(|next| self.slots[next.index()].get());
            slots.filter(|&slot| slot != OUTSIDE).map(|slot| slot as usize)
        };
        let kind_at: Vec<_> = items.iter().map(|&item| kind_of(item)).collect();
        let (mut kinds, mut waits) = (HashMap::<_, Kind>::new(), vec![0_usize; items.len()]);
        for (at, &kind) in kind_at.iter().enumerate() {
            kinds.entry(kind).or_default().left += 1;
            next(at).for_each(|other| waits[other] += 1);
        }

        let mut freed: Vec<_> = (0..items.len()).rev().filter(|&at| waits[at] == 0).collect();
        let (mut offers, mut batches) = (BinaryHeap::new(), Vec::new());
        loop {
            while let Some(at) = freed.pop() {
                let kind = kinds.entry(kind_at[at]).or_default();
                kind.ready.push(at);
                offers.push((kind.score(), Reverse(kind_at[at])));
                for other in next(at).filter(|&other| kind_at[other] == kind_at[at]) {
                    waits[other] -= 1;
                    freed.extend((waits[other] == 0).then_some(other));
                }
            }
            let Some((score, Reverse(name))) = offers.pop() else { break };
            let kind = kinds.entry(name).or_default();
            if kind.ready.is_empty() || kind.score() != score {
                continue;
            }
            let batch = std::mem::take(&mut kind.ready);
            kind.left -= batch.len();
            for other in batch.iter().flat_map(|&at| next(at)).filter(|&other| kind_at[other] != name) {
                waits[other] -= 1;
                freed.extend((waits[other] == 0).then_some(other));
            }
            batches.push((name, batch.into_iter().map(|at| items[at]).collect()));
        }
        items.iter().for_each(|item| self.slots[item.index()].set(OUTSIDE));
        batches
    }
}

impl Kind {
    fn score(&self) -> (bool, u64) {
        let ready = self.ready.len() as u64;
        (
            self.ready.len() == self.left,
            ready * ready / self.left as u64 * 1024 + ready * 1023 / self.left as u64,
        )
    }
}
