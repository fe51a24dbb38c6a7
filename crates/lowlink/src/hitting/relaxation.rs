//! The linear program over all sets, solved over the few that turn out to matter.

use super::budget::Budget;
use super::oracle::{Cost, VIOLATED_BELOW};
use super::packing::Packer;
use super::progress::Progress;
use super::simplex::{Outcome, Program, Simplex};

/// A round adds a set only while its elements are in at most this many added sets each, on average.
const MAX_MEAN_USES: usize = 4;

pub(super) struct Relaxation {
    pub(super) program: Program,
    simplex: Simplex,
}

impl Relaxation {
    pub(super) fn new(progress: &Progress<'_>) -> Self {
        // All the jitter together should stay well under the least difference between two choices.
        let jitter = (0.02 * progress.grain as f64 / progress.best.cost as f64).clamp(1e-11, 1e-5);
        Self { program: Program::new(progress.costs, jitter), simplex: Simplex::default() }
    }

    /// Solves the program with nothing fixed, and draws choices and a packing from it.
    pub(super) fn solve_root(&mut self, progress: &mut Progress<'_>, budget: &mut Budget) -> Outcome {
        let mut value = 0.0;
        // A packing just above the target would prove this piece, but those of several must add up.
        let ceiling = |progress: &Progress<'_>| progress.best.cost as f64 - 0.03 * progress.grain as f64;
        // There are many rounds, so if one takes this long the rest of the budget is better spent elsewhere.
        let round_steps = budget.left() / 3;
        let outcome = loop {
            let outcome = budget
                .lend(round_steps, |budget| self.simplex.run(&mut self.program, ceiling(progress), budget));
            if outcome != Outcome::Optimal {
                break outcome;
            }
            // Once the value levels off, a choice that meets it saves the remaining rounds.
            let before = std::mem::replace(&mut value, self.program.value());
            if value > 0.0 && value < 1.01 * before {
                self.round(progress, budget);
            }
            if value > ceiling(progress) {
                break Outcome::CutOff;
            } else if !self.add_short_sets(progress, true, budget) {
                break Outcome::Optimal;
            }
        };
        self.pack(progress, budget);
        if !progress.is_solved() {
            self.round(progress, budget);
        }
        outcome
    }

    /// Solves the program over the sets that it has, or until it rules out a better choice.
    pub(super) fn reoptimize(&mut self, progress: &Progress<'_>, budget: &mut Budget) -> Outcome {
        self.simplex.run(&mut self.program, cutoff(progress), budget)
    }

    /// Adds sets that are too short, and tells whether there were any. Unless `thorough`, the oracle is
    /// asked only if the pool has none.
    pub(super) fn add_short_sets(
        &mut self,
        progress: &mut Progress<'_>,
        thorough: bool,
        budget: &mut Budget,
    ) -> bool {
        let lengths = self.lengths();
        let short_from = |progress: &Progress<'_>, first: usize| {
            let sets = &progress.pool.sets;
            let measured =
                (first..sets.len()).map(|set| (sets[set].iter().map(|&e| lengths[e as usize]).sum(), set));
            measured.filter(|&(length, _)| length < VIOLATED_BELOW).collect::<Vec<(f64, usize)>>()
        };
        let (mut short, known) = (short_from(progress, 0), progress.pool.sets.len());
        budget.spend(2 * progress.pool.sets.size());
        if thorough || short.is_empty() {
            let found = progress.oracle.too_short(&lengths, budget);
            progress.pool.extend(&found);
            short.extend(short_from(progress, known));
        }
        self.program.drop_slack_sets(budget);
        let sets = &progress.pool.sets;
        let depth = |&(length, set): &(f64, usize)| (1.0 - length).powi(2) / sets[set].len() as f64;
        short.sort_by(|a, b| depth(b).total_cmp(&depth(a)));
        // Many sets through one element are mostly mended by the same step.
        let mut uses = vec![0u32; lengths.len()];
        for set in short.iter().map(|&(_, set)| &sets[set]) {
            if set.iter().map(|&element| uses[element as usize] as usize).sum::<usize>()
                <= MAX_MEAN_USES * set.len()
            {
                set.iter().for_each(|&element| uses[element as usize] += 1);
                self.program.add(set, budget);
            }
        }
        !short.is_empty()
    }

    pub(super) fn round(&self, progress: &mut Progress<'_>, budget: &mut Budget) {
        let chosen = progress.oracle.complete(&self.lengths(), budget);
        progress.offer_choice(chosen);
    }

    fn lengths(&self) -> Vec<f64> {
        self.program
            .lengths()
            .iter()
            .map(|&length| if length < 1e-9 { 0.0 } else { length.min(1.0) })
            .collect()
    }

    /// Turns the shares into a packing that holds exactly.
    fn pack(&self, progress: &mut Progress<'_>, budget: &mut Budget) {
        let scale = progress.denominator as f64;
        let round: Vec<_> = self.program.true_shares(progress.costs).collect();
        for shares in [round, self.program.shares().collect()] {
            let mut packer = Packer::new(progress.costs, progress.denominator);
            shares.into_iter().for_each(|(set, share)| packer.offer(set, (share * scale + 0.01) as Cost));
            budget.spend(progress.costs.len());
            progress.offer_packing(packer.packing);
        }
    }
}

/// A value above this leaves no room for a better choice, with a margin for rounding.
fn cutoff(progress: &Progress<'_>) -> f64 {
    progress.target() as f64 * (1.0 + 1e-9) + 1e-3 * progress.grain as f64
}
