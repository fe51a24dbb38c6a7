//! Propagation (Even, Itai and Shamir, 1976): try a literal with all that it implies, and keep them if
//! nothing conflicts; otherwise try its negation. If both fail, each implies the other.
//!
//! The search is breadth first, so its cache misses overlap. Failed tries can add up to quadratic work,
//! and a long thin one has no misses to overlap, so both have a budget.
//!
//! Where implications stay between nearby variables, threads first take a range of variables each, and
//! keep only the tries that stay inside it. Those cannot meet, so their union is consistent.

use rayon::prelude::*;

use super::implications::restore;
use super::{Outcome, POSITIVE, negated};
use crate::bits::BitSet;
use crate::graph::gather::Gather;
use crate::graph::remainder::Remainder;
use crate::interrupt::checkpoint;
use crate::memory::{prefetch, prefetch_ahead};
use crate::scc::probe::is_local;
use crate::sort::sort;
use crate::tuning::{is_tiny, threshold};
use crate::{Graph, memory};

enum Try {
    Kept,
    /// Or it left the range.
    Conflict,
    TooThin,
}

#[derive(Clone, Copy)]
struct Limits {
    /// Failed tries may follow one in this many edges before any try is kept.
    edges_per_credit: usize,
    /// One try may take a thin step for one in this many literals.
    lits_per_thin_step: usize,
    /// With fewer literals queued, a step is thin.
    wide: usize,
    /// A level that covers this much of the graph is read faster in order.
    worth_sorting: usize,
}

struct Propagation<'a> {
    limits: Limits,
    graph: &'a Graph<'a>,
    /// The true literals of the range, which starts at the literal `first`.
    truths: &'a mut [u64],
    first: u32,
    /// The literals of the current try. A slot longer than all literals, for writes that do not count.
    queue: Vec<u32>,
    gather: Gather,
    /// Edges that failed tries may still follow. Tries that are kept earn more.
    credit: i64,
}

/// `solve` gets the implications between the literals that are open when the budget runs out.
pub(super) fn solve(graph: &Graph<'_>, solve: impl FnOnce(&Graph<'_>) -> Outcome) -> Outcome {
    let lit_count = graph.vertex_count();
    let mut truths = BitSet::new(lit_count);
    let limits = Limits {
        edges_per_credit: threshold(64, 8),
        lits_per_thin_step: threshold(256, 8),
        wide: threshold(16, 3),
        worth_sorting: (lit_count / 256).max(threshold(4096, 6)),
    };
    let range_words = threshold(2048, 1);
    // Ranges are right for any graph, so tests take them always.
    if truths.words().len() > range_words && (is_tiny() || is_local(graph)) {
        truths.words_mut().par_chunks_mut(range_words).enumerate().for_each(|(range, words)| {
            // What a range leaves open is tried again below.
            let _ = Propagation::new(graph, words, 64 * range * range_words, limits).assign_all();
        });
    }
    if Propagation::new(graph, truths.words_mut(), 0, limits).assign_all()? {
        return Ok(truths);
    }
    // Copying the open part pays only if the graph is large and that part much smaller.
    if lit_count < threshold(1 << 16, 0) || 2 * truths.count() < lit_count / 4 {
        return solve(graph);
    }
    let open = BitSet::from_words(truths.words().iter().map(|&lits| lits | negated(lits)).collect())
        .complement(lit_count);
    restore(truths, &open, solve(&Remainder::new(graph, &open).graph))
}

impl<'a> Propagation<'a> {
    fn new(graph: &'a Graph<'a>, truths: &'a mut [u64], first: usize, limits: Limits) -> Self {
        let end = graph.vertex_count().min(first + 64 * truths.len());
        let edge_count = (graph.offsets()[end] - graph.offsets()[first]) as usize;
        let (queue, credit) =
            (memory::zeroed(end - first + 1), (edge_count / limits.edges_per_credit) as i64);
        Self { limits, graph, truths, first: first as u32, queue, gather: Gather::new(), credit }
    }

    /// Whether every variable was tried within the budget. In a range that is not the whole, a variable
    /// that fails both ways stays open.
    fn assign_all(&mut self) -> Result<bool, u32> {
        let is_whole = self.queue.len() > self.graph.vertex_count();
        for word in 0..self.truths.len() {
            if word % 1024 == 0 {
                checkpoint();
            }
            let (first, mut untried) = (self.first as usize + 64 * word, POSITIVE);
            self.prefetch_rows(first + 256);
            loop {
                let lits = self.truths[word];
                let open = !(lits | negated(lits)) & untried;
                let lit = first + open.trailing_zeros() as usize;
                if open == 0 || lit >= self.graph.vertex_count() {
                    break;
                }
                untried = open & (open - 1);
                // The literal that implies less is less likely to fail.
                let lit = lit as u32;
                let lit = lit + u32::from(self.graph.row(lit + 1).len() <= self.graph.row(lit).len());
                let outcome = match self.attempt(lit) {
                    Try::Conflict => self.attempt(lit ^ 1),
                    outcome => outcome,
                };
                match outcome {
                    Try::Conflict if is_whole => return Err(lit / 2),
                    Try::Kept | Try::Conflict if self.credit >= 0 => {}
                    _ => return Ok(false),
                }
            }
        }
        Ok(true)
    }

    /// Requests the rows of 64 literals. Tries read them nearly in order, but too unevenly for the
    /// processor to notice.
    fn prefetch_rows(&self, first: usize) {
        let offsets = self.graph.offsets();
        (first + 256..first + 320).step_by(16).for_each(|lit| prefetch(offsets, lit));
        if let Some(rows) = offsets.get(first..=first + 64) {
            let edges = (rows[0] as usize..rows[64] as usize).step_by(16);
            edges.take(32).for_each(|edge| prefetch(self.graph.targets(), edge));
        }
    }

    /// Makes `lit` and all it implies true, or changes nothing.
    #[inline]
    fn attempt(&mut self, lit: u32) -> Try {
        let (graph, truths, first) = (self.graph, &mut *self.truths, self.first);
        let (wide, max_thin_steps) = (self.limits.wide, self.queue.len() / self.limits.lits_per_thin_step);
        let (mut start, mut end) = (0, 0);
        let mut conflict = imply(truths, first, &mut self.queue, &mut end, &[lit]);
        let (mut work, mut thin_steps) = (0, 0);
        while start < end && !conflict && thin_steps <= max_thin_steps {
            if end - start < wide {
                let implied = &graph.targets()[graph.row(self.queue[start])];
                conflict = imply(truths, first, &mut self.queue, &mut end, implied);
                (start, work, thin_steps) = (start + 1, work + implied.len(), thin_steps + 1);
            } else {
                let whole = end - start >= self.limits.worth_sorting;
                let (stop, mut added) = (if whole { end } else { end.min(start + 1024) }, 0);
                if whole {
                    sort(&mut self.queue[start..end]);
                }
                let (known, free) = self.queue.split_at_mut(end);
                self.gather.successors(graph, &known[start..stop], |implied| {
                    conflict |= imply(truths, first, free, &mut added, implied);
                    work += implied.len();
                });
                (start, end) = (stop, end + added);
            }
        }
        if start == end && !conflict {
            self.credit += work as i64;
            return Try::Kept;
        }
        self.credit -= work as i64;
        self.queue[..end].iter().for_each(|&lit| truths[(lit - first) as usize / 64] &= !(1 << (lit % 64)));
        if conflict { Try::Conflict } else { Try::TooThin }
    }
}

/// Makes the literals true and queues the new ones, without a branch. Gives whether one was false,
/// or outside the range that starts at `first`.
#[inline(always)]
fn imply(truths: &mut [u64], first: u32, queue: &mut [u32], end: &mut usize, lits: &[u32]) -> bool {
    let (mut conflict, mut count) = (0, *end);
    for (i, &lit) in lits.iter().enumerate() {
        prefetch_ahead(truths, lits, i, |lit| lit.wrapping_sub(first as usize) / 64);
        let Some(word) = truths.get_mut(lit.wrapping_sub(first) as usize / 64) else {
            conflict = 1;
            continue;
        };
        conflict |= *word >> ((lit ^ 1) % 64);
        queue[count] = lit;
        count += (!*word >> (lit % 64) & 1) as usize;
        *word |= 1 << (lit % 64);
    }
    *end = count;
    conflict & 1 == 1
}
