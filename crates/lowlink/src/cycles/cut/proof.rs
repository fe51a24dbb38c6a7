//! Cycles with shares, which show that no cut is below their sum.

use super::amount::Amount;
use super::network::Cost;
use crate::Vertex;
use crate::hitting::{Packing, Sets};

/// Cycles with shares, such that no edge carries more than its weight, with parallel edges added up. Every
/// cut has an edge of each cycle, so none weighs less than the sum of the shares.
///
/// A kept edge can carry any amount. For a cut of vertices, no vertex carries more than 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    cycles: Sets,
    shares: Vec<Amount>,
    total: Amount,
}

impl Proof {
    /// `packing` holds cycles of positions in `members`.
    pub(super) fn new(packing: &Packing, members: &[Vertex], amount: impl Fn(Cost) -> Amount) -> Self {
        let from_lowest = |(cycle, share): (&[u32], Cost)| {
            let mut cycle: Vec<u32> = cycle.iter().map(|&vertex| members[vertex as usize].get()).collect();
            let lowest = (0..cycle.len()).min_by_key(|&at| cycle[at]).expect("a cycle has a vertex");
            cycle.rotate_left(lowest);
            (cycle, share)
        };
        let mut sorted: Vec<_> = packing.iter().map(from_lowest).collect();
        sorted.sort_unstable();
        let (mut cycles, mut shares) = (Sets::default(), Vec::new());
        for same in sorted.chunk_by(|a, b| a.0 == b.0) {
            cycles.push(same[0].0.iter().copied());
            shares.push(amount(same.iter().map(|(_, share)| share).sum()));
        }
        Self { cycles, shares, total: amount(packing.total()) }
    }

    /// Each cycle with its share, in lexicographic order. A cycle starts at its lowest vertex, which is not
    /// repeated at the end. O(1) each.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&[Vertex], Amount)> + Clone {
        self.cycles.iter().map(bytemuck::must_cast_slice).zip(self.shares.iter().copied())
    }

    /// The sum of the shares. The bound can be higher, where it was rounded up to a weight that a cut can
    /// have, or raised by branching. O(1).
    pub fn total(&self) -> Amount {
        self.total
    }
}
