//! Where the entries of a table lie.
//!
//! Literals of which the hard clauses allow at most one share a digit of the index, so k of them multiply
//! the size by k + 1 and not by 2ᵏ. Each true literal adds its offset to the index.

use crate::sat::minimize::problem::{HARD, Problem, holds};
use crate::sat::{Lit, Var};

/// A set of the literals of a scope, which is an ascending list of variables.
pub(super) type Mask = u128;

pub(super) const MAX_SCOPE: usize = Mask::BITS as usize / 2;

/// The bit of a literal in a [`Mask`].
pub(super) fn bit(scope: &[u32], lit: Lit) -> Option<usize> {
    Some(2 * scope.binary_search(&lit.var().get()).ok()? + usize::from(!lit.is_positive()))
}

pub(super) fn bits(mut mask: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        lowest
    })
}

/// The pairs of literals that a hard clause forbids, each listed at the variable that has fewer.
pub(super) struct Exclusions(Vec<Vec<[Lit; 2]>>);

impl Exclusions {
    pub(super) fn new(problem: &Problem) -> Self {
        let hard = || {
            problem.clauses.iter().filter(|clause| clause.owner == HARD && clause.lits[0] != clause.lits[1])
        };
        let (mut degrees, mut lists) = (vec![0u32; problem.var_count], vec![Vec::new(); problem.var_count]);
        hard().flat_map(|clause| clause.vars()).for_each(|var| degrees[var as usize] += 1);
        for [a, b] in hard().map(|clause| clause.lits) {
            let pair = if degrees[a.var().index()] <= degrees[b.var().index()] { [!a, !b] } else { [!b, !a] };
            lists[pair[0].var().index()].push(pair);
        }
        Self(lists)
    }

    /// For each literal of `scope`, those that cannot be true with it.
    pub(super) fn within(&self, scope: &[u32]) -> Vec<Mask> {
        let mut masks = vec![0; 2 * scope.len()];
        for (place, &var) in scope.iter().enumerate() {
            for &[own, other] in &self.0[var as usize] {
                let Some(other) = bit(scope, other) else { continue };
                let own = 2 * place + usize::from(!own.is_positive());
                masks[own] |= 1 << other;
                masks[other] |= 1 << own;
            }
        }
        masks
    }

    pub(super) fn steps(&self, scope: &[u32]) -> usize {
        scope.iter().map(|&var| 4 * self.0[var as usize].len() + scope.len()).sum()
    }
}

#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) lit: Lit,
    pub(super) offset: usize,
    /// The offset of the first member of its digit.
    stride: usize,
}

pub(super) struct Layout {
    pub(super) scope: Vec<u32>,
    /// A literal of each variable, lowest digit first.
    pub(super) members: Vec<Member>,
    pub(super) size: usize,
}

impl Layout {
    /// Covers the scope with digits, greedily. `None` if there would be more than `max_size` entries.
    pub(super) fn new(scope: Vec<u32>, exclusions: &Exclusions, max_size: usize) -> Option<Self> {
        if scope.len() > MAX_SCOPE {
            return None;
        }
        let excluded = exclusions.within(&scope);
        let mut left: Mask = (0..excluded.len()).map(|bit| 1 << bit).sum();
        let (mut members, mut size) = (Vec::with_capacity(scope.len()), 1);
        while left != 0 {
            let (stride, mut candidates) = (size, left);
            let rank = |bit: usize, among: Mask| ((excluded[bit] & among).count_ones(), !bit);
            while let Some(best) = bits(candidates).max_by_key(|&bit| rank(bit, candidates)) {
                members.push(Member {
                    lit: Var::new(scope[best / 2]).lit(best % 2 == 0),
                    offset: size,
                    stride,
                });
                size += stride;
                if size > max_size {
                    return None;
                }
                left &= !(3 << (best & !1));
                candidates &= excluded[best] & left;
            }
        }
        Some(Self { scope, members, size })
    }

    /// Lowest first.
    pub(super) fn digits(&self) -> impl Iterator<Item = &[Member]> {
        self.members.chunk_by(|a, b| a.stride == b.stride)
    }

    /// The values must satisfy the hard clauses within the scope.
    pub(super) fn index(&self, values: &[bool]) -> usize {
        self.members.iter().filter(|member| holds(member.lit, values)).map(|member| member.offset).sum()
    }

    /// Gives the variables of the scope the values that `index` stands for.
    pub(super) fn decode(&self, index: usize, values: &mut [bool]) {
        for digit in self.digits() {
            let offset = index / digit[0].stride % (digit.len() + 1) * digit[0].stride;
            for member in digit {
                values[member.lit.var().index()] = (member.offset == offset) == member.lit.is_positive();
            }
        }
    }
}
