//! Cores that are too short, by Dijkstra's algorithm from each literal of a clause to a contradiction.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rows::Rows;
use super::tree::Tree;
use crate::hitting::{Budget, Sets, VIOLATED_BELOW};
use crate::sat::Lit;
use crate::sat::minimize::problem::{HARD, Problem};

/// A length of 1. Each clause is a little longer, so that of two equal cores the smaller is found.
const UNIT: u64 = 1 << 24;

/// One call ends after about this many steps for each unit of size, once it has found something.
const STEPS_PER_CALL: u64 = 1 << 8;

pub(super) struct ShortCores {
    tree: Tree,
    distances: Vec<u64>,
    queue: BinaryHeap<Reverse<(u64, Lit)>>,
    /// How many cores each owner was found in. Cores that differ tell the most.
    uses: Vec<u8>,
    /// The clause at which the last call stopped.
    cursor: usize,
}

/// What one call measures with.
struct Metric<'a> {
    rows: &'a Rows,
    lengths: Vec<u64>,
    /// Of the literals, among the clauses that are shorter than 1.
    components: Vec<u32>,
}

impl ShortCores {
    pub(super) fn new(problem: &Problem) -> Self {
        Self {
            tree: Tree::new(problem.var_count),
            distances: vec![0; 2 * problem.var_count],
            queue: BinaryHeap::new(),
            uses: vec![0; problem.weights.len()],
            cursor: 0,
        }
    }

    /// Tries the clauses that `values` break, and those that have a length.
    pub(super) fn find(
        &mut self,
        problem: &Problem,
        rows: &Rows,
        values: &[bool],
        lengths: &[f64],
        budget: &mut Budget,
    ) -> Sets {
        let components =
            problem.components(|owner| owner == HARD || lengths[owner as usize] < VIOLATED_BELOW);
        let scaled = |owner: u32| (lengths[owner as usize] * UNIT as f64).round() as u64;
        let mut metric =
            Metric { rows, lengths: (0..lengths.len() as u32).map(scaled).collect(), components };
        budget.spend(16 * problem.size());
        let enough = budget.spent() + STEPS_PER_CALL * problem.size() as u64;
        let (mut found, mut core) = (Sets::default(), Vec::new());
        for _ in 0..problem.clauses.len() {
            self.cursor = (self.cursor + 1) % problem.clauses.len();
            let clause = problem.clauses[self.cursor];
            let Some(&length) = lengths.get(clause.owner as usize) else { continue };
            let conflicts = |lit: &Lit| metric.components[lit.index()] == metric.components[(!*lit).index()];
            if length >= VIOLATED_BELOW
                || length == 0.0 && !clause.is_broken(values)
                || !clause.lits.iter().all(conflicts)
            {
                continue;
            }
            core.clear();
            core.push(clause.owner);
            let is_short = clause.implications().all(|(_, lit)| {
                // What is in the core already is paid for.
                let room = UNIT.saturating_sub(core.iter().map(|&owner| scaled(owner)).sum());
                core.iter().for_each(|&owner| metric.lengths[owner as usize] = 0);
                let is_refuted = self.refute(lit, room, &metric, &mut core, budget);
                core.sort_unstable();
                core.dedup();
                is_refuted && core.iter().map(|&owner| lengths[owner as usize]).sum::<f64>() < VIOLATED_BELOW
            });
            core.iter().for_each(|&owner| metric.lengths[owner as usize] = scaled(owner));
            if is_short {
                core.iter()
                    .for_each(|&owner| self.uses[owner as usize] = (self.uses[owner as usize] + 1).min(4));
                found.push(core.iter().copied());
            }
            if budget.is_spent() || budget.spent() > enough && !found.is_empty() {
                break;
            }
        }
        found
    }

    /// Adds the owners of two short paths from `root`, to a literal and to its negation. Each is shorter
    /// than `room`.
    fn refute(
        &mut self,
        root: Lit,
        room: u64,
        metric: &Metric<'_>,
        core: &mut Vec<u32>,
        budget: &mut Budget,
    ) -> bool {
        self.tree.restart(root);
        self.distances[root.index()] = 0;
        self.queue.clear();
        self.queue.push(Reverse((0, root)));
        let (mut shortest, mut meeting) = (u64::MAX, None);
        while let Some(Reverse((distance, source))) = self.queue.pop().filter(|next| 2 * next.0.0 < shortest)
        {
            if distance > self.distances[source.index()] {
                continue;
            }
            let arcs = metric.rows.out_of(source);
            budget.spend(32 + 6 * arcs.len());
            for arc in arcs
                .iter()
                .filter(|arc| metric.components[arc.target.index()] == metric.components[root.index()])
            {
                let (owner, target) = (arc.owner as usize, arc.target);
                let length = metric
                    .lengths
                    .get(owner)
                    .map_or(1, |length| length + 4 + 2 * u64::from(self.uses[owner]));
                let distance = distance + length;
                if distance >= room {
                    continue;
                }
                if self.tree.has(!target) && distance + self.distances[(!target).index()] < shortest {
                    (shortest, meeting) =
                        (distance + self.distances[(!target).index()], Some((source, *arc)));
                }
                if !self.tree.has(target) || distance < self.distances[target.index()] {
                    self.tree.reach(target, source, arc.owner);
                    self.distances[target.index()] = distance;
                    self.queue.push(Reverse((distance, target)));
                }
            }
        }
        meeting.inspect(|(source, arc)| self.tree.blame(*source, arc.target, arc.owner, core)).is_some()
    }
}
