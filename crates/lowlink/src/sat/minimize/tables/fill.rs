//! The entries of one table.

use super::layout::{Exclusions, Layout, Mask, Member, bit, bits};
use crate::bits::BitSet;
use crate::sat::Lit;
use crate::sat::minimize::problem::{FORBIDDEN, Owned, Problem};

/// A variable, and all that still names it.
pub(super) struct Bucket<'a> {
    pub(super) var: u32,
    pub(super) clauses: Vec<Owned>,
    pub(super) inputs: Vec<(&'a Layout, Vec<u64>)>,
}

/// What follows once some literals of the scope are true.
#[derive(Clone)]
struct Effect {
    lits: Mask,
    excluded: Mask,
    /// For each value of the bucket's variable.
    costs: [u64; 2],
    /// In each input, and last in the table itself.
    offsets: Vec<usize>,
}

/// The least cost for each assignment to the scope that the hard clauses allow, and whether the bucket's
/// variable is true at that cost. The other entries mean nothing.
pub(super) fn fill(
    problem: &Problem,
    bucket: &Bucket<'_>,
    layout: &Layout,
    exclusions: &Exclusions,
) -> (Vec<u64>, BitSet) {
    let (scope, width) = (&layout.scope, bucket.inputs.len() + 1);
    let nothing = Effect { lits: 0, excluded: 0, costs: [0; 2], offsets: vec![0; width] };
    let of_literal = |(bit, excluded): (usize, Mask)| Effect { lits: 1 << bit, excluded, ..nothing.clone() };
    let mut effects: Vec<Effect> = exclusions.within(scope).into_iter().enumerate().map(of_literal).collect();
    let mut base = [0u64; 2];
    for &Owned { lits: [a, b], owner } in &bucket.clauses {
        let [own, other] = if a.var().get() == bucket.var { [a, b] } else { [b, a] };
        let costs = bit(scope, !other).map_or(&mut base, |bit| &mut effects[bit].costs);
        let cost = &mut costs[usize::from(!own.is_positive())];
        *cost = cost.saturating_add(problem.weight(owner));
    }
    let mut inputs: Vec<_> = bucket.inputs.iter().map(|(_, entries)| (&entries[..], [0; 2])).collect();
    for (table, layout) in bucket.inputs.iter().map(|input| input.0).chain([layout]).enumerate() {
        for member in &layout.members {
            match bit(scope, member.lit) {
                Some(bit) => effects[bit].offsets[table] = member.offset,
                None => inputs[table].1[usize::from(member.lit.is_positive())] = member.offset,
            }
        }
    }

    let mask = |lit: Lit| -> Mask { 1 << bit(scope, lit).expect("a member is in the scope") };
    let choices = |digit: &[Member]| {
        let none: Mask = digit.iter().map(|member| mask(!member.lit)).sum();
        let each = digit.iter().map(|member| none ^ mask(!member.lit) ^ mask(member.lit));
        let combined = |lits| bits(lits).fold(nothing.clone(), |sum, bit| sum.and(&effects[bit]));
        [none]
            .into_iter()
            .chain(each)
            .map(combined)
            .filter(|choice| choice.lits & choice.excluded == 0)
            .collect()
    };
    let mut digits: Vec<Vec<Effect>> = layout.digits().map(choices).collect();
    if digits.is_empty() {
        digits.push(Vec::from([nothing]));
    }
    let mut filler = Filler { inputs, entries: vec![0; layout.size], is_true: BitSet::new(layout.size) };
    filler.descend(&digits, 0, base, &mut vec![0; width * digits.len()]);
    (filler.entries, filler.is_true)
}

impl Effect {
    fn and(mut self, other: &Self) -> Self {
        self.offsets.iter_mut().zip(&other.offsets).for_each(|(own, other)| *own += other);
        let (lits, excluded) = (self.lits | other.lits, self.excluded | other.excluded);
        Self { lits, excluded, costs: sum(self.costs, other.costs), ..self }
    }
}

#[inline]
fn sum(a: [u64; 2], b: [u64; 2]) -> [u64; 2] {
    [a[0].saturating_add(b[0]), a[1].saturating_add(b[1])]
}

struct Filler<'a> {
    /// The entries of each, and the offset of each value of the bucket's variable.
    inputs: Vec<(&'a [u64], [usize; 2])>,
    entries: Vec<u64>,
    is_true: BitSet,
}

impl Filler<'_> {
    /// Tries every value of the highest digit. `indices` starts with those that the digits above it make.
    /// Each digit at least doubles the table, so the calls nest no deeper than its size has bits.
    fn descend(&mut self, digits: &[Vec<Effect>], excluded: Mask, costs: [u64; 2], indices: &mut [usize]) {
        let Some((digit, lower)) = digits.split_last() else { return };
        let (above, below) = indices.split_at_mut(self.inputs.len() + 1);
        for choice in digit.iter().filter(|choice| choice.lits & excluded == 0) {
            let costs = sum(costs, choice.costs);
            if lower.is_empty() {
                self.write(costs, above, &choice.offsets);
            } else {
                let sums = above.iter().zip(&choice.offsets).map(|(index, offset)| index + offset);
                below.iter_mut().zip(sums).for_each(|(index, sum)| *index = sum);
                self.descend(lower, excluded | choice.excluded, costs, below);
            }
        }
    }

    #[inline]
    fn write(&mut self, mut costs: [u64; 2], indices: &[usize], offsets: &[usize]) {
        for (((entries, own), index), offset) in self.inputs.iter().zip(indices).zip(offsets) {
            // A value that the hard clauses forbid may have no entry, and its cost is saturated already.
            let cost =
                |value: usize| entries.get(index + offset + own[value]).map_or(FORBIDDEN, |&cost| cost);
            costs = sum(costs, [cost(0), cost(1)]);
        }
        let index = indices[self.inputs.len()] + offsets[self.inputs.len()];
        self.entries[index] = costs[0].min(costs[1]);
        self.is_true.words_mut()[index / 64] |= u64::from(costs[1] < costs[0]) << (index % 64);
    }
}
