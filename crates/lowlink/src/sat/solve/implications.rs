//! The method of Aspvall, Plass and Tarjan (1979).
//!
//! A formula is unsatisfiable exactly when some variable shares a component of the implication graph
//! with its negation. Otherwise, of each two opposite literals, the one that comes later in topological
//! order is true: no true literal then implies a false one.

use super::{Outcome, POSITIVE, Pairs, negated};
use crate::arrays::arrays;
use crate::bits::BitSet;
use crate::graph::build::graph_from_writer;
use crate::{Graph, scc};

/// Two edges a clause, even for a unit clause.
pub(super) fn graph(clauses: &Pairs, var_count: usize) -> Graph<'static> {
    graph_from_writer(2 * var_count, 2 * clauses.len(), |first, edges| {
        let twins = edges.chunks_exact_mut(2).zip(&clauses[first / 2..]);
        twins.for_each(|(twins, &[a, b])| twins.copy_from_slice(&[[a ^ 1, b], [b ^ 1, a]]));
    })
}

/// A last vertex without a partner stands for no literal, and is ignored.
pub(super) fn solve(graph: &Graph<'_>, algorithm: scc::Algorithm) -> Outcome {
    let components = scc::components_with(graph, algorithm);
    let pairs = arrays(components.labels());
    let mut contradicted = false;
    let word = |pairs: &[[u32; 2]]| {
        contradicted |= pairs.iter().fold(false, |any, [yes, no]| any | (yes == no));
        let positive = pairs.iter().rev().fold(0, |word, [yes, no]| word << 2 | u64::from(yes > no));
        positive | negated(!positive & POSITIVE) & u64::MAX >> (64 - 2 * pairs.len())
    };
    let truths = BitSet::from_words(pairs.chunks(32).map(word).collect());
    match contradicted.then(|| pairs.iter().position(|[yes, no]| yes == no)).flatten() {
        Some(var) => Err(var as u32),
        None => Ok(truths),
    }
}

/// Carries the outcome of a smaller formula back. Its literals were those in `kept`, renumbered in order.
pub(super) fn restore(mut truths: BitSet, kept: &BitSet, smaller: Outcome) -> Outcome {
    let smaller = smaller.map_err(|var| kept.members()[2 * var as usize] / 2)?;
    let mut rank = 0;
    for (truth, &kept) in truths.words_mut().iter_mut().zip(kept.words()) {
        let mut rest = kept & POSITIVE;
        while rest != 0 {
            *truth |= 1 << (rest.trailing_zeros() + u32::from(!smaller.contains(rank)));
            rank += 2;
            rest &= rest - 1;
        }
    }
    Ok(truths)
}
