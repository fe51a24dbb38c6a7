//! The loop that propagates, merges and probes.
//!
//! Only two kinds of step leave a lemma: a failed literal, and a clause in which two literals have become
//! one. All else is found again by unit propagation on the input, where equivalent literals imply each other.

use std::num::NonZeroU32;

use super::probe::failed_by_propagation;
use crate::hitting::Budget;
use crate::sat::backbone::failed_lits_within;
use crate::sat::cnf::normalize;
use crate::sat::propagator::Propagator;
use crate::sat::{Cnf, Formula, Lit, Var};
use crate::scc;

const BASE_STEPS: u64 = 20_000_000;
const STEPS_PER_SIZE: u64 = 200;

/// What it costs, for each literal and each short clause, to build the implication graph and search it.
const GRAPH_STEPS: usize = 4;

/// Which clauses a literal is followed through, to see whether it fails.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::sat) enum Probing {
    ShortClauses,
    AllClauses,
}

struct Refuted;

#[derive(Clone, Debug)]
pub(in crate::sat) struct Reduction {
    /// In the end each has two or more distinct variables, none forced or merged; or it is the empty clause.
    clauses: Cnf,
    is_true: Vec<bool>,
    /// For each variable, an equivalent literal of a lower one, or itself.
    leaders: Vec<Lit>,
    lemmas: Cnf,
    is_refuted: bool,
    is_complete: bool,
}

impl Reduction {
    pub(in crate::sat) fn new(
        input: &Cnf,
        assumptions: &[Lit],
        probing: Probing,
        effort: NonZeroU32,
    ) -> Self {
        let steps = (BASE_STEPS + STEPS_PER_SIZE * input.size() as u64).saturating_mul(effort.get().into());
        Self::within(input, assumptions, probing, &mut Budget::new(steps))
    }

    pub(in crate::sat) fn within(
        input: &Cnf,
        assumptions: &[Lit],
        probing: Probing,
        budget: &mut Budget,
    ) -> Self {
        let var_count = input.var_count();
        let (mut clauses, mut clause) = (Cnf::with_vars(var_count), Vec::new());
        for lits in input.clauses().chain(assumptions.chunks(1)) {
            budget.spend(lits.len());
            lits.clone_into(&mut clause);
            if normalize(&mut clause) {
                clauses.add_clause(&clause);
            }
        }
        let mut reduction = Self {
            clauses,
            is_true: vec![false; 2 * var_count],
            leaders: crate::memory::collect((0..var_count as u32).map(|var| Var::new(var).into())),
            lemmas: Cnf::with_vars(var_count),
            is_refuted: false,
            is_complete: false,
        };
        match reduction.run(probing, budget) {
            Ok(()) => reduction.follow_leaders(),
            Err(Refuted) => reduction.refute(),
        }
        reduction
    }

    pub(in crate::sat) fn clauses(&self) -> &Cnf {
        &self.clauses
    }

    pub(in crate::sat) fn lemmas(&self) -> &Cnf {
        &self.lemmas
    }

    pub(in crate::sat) fn is_refuted(&self) -> bool {
        self.is_refuted
    }

    pub(in crate::sat) fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// Ascending.
    pub(in crate::sat) fn forced(&self) -> impl Iterator<Item = Lit> {
        self.lits().filter(|lit| self.is_true[lit.index()])
    }

    /// Each variable that is not forced and has a leader, after that leader. Ascending.
    pub(in crate::sat) fn merged(&self) -> impl Iterator<Item = (Lit, Var)> {
        let is_forced = |lit: Lit| self.is_true[lit.index()] || self.is_true[(!lit).index()];
        let all = self.leaders.iter().copied().zip((0..).map(Var::new));
        all.filter(move |&(leader, var)| leader.var() != var && !is_forced(leader))
    }

    /// Solves what is left, if it is all short. Gives the true literal of each variable, if there is a model.
    pub(in crate::sat) fn decide(&mut self) -> Option<Vec<Lit>> {
        if self.clauses.clauses().any(|lits| lits.len() != 2) {
            return None;
        }
        match short_part(&self.clauses).solve() {
            Ok(model) => {
                let holds =
                    |lit: Lit| self.is_true[lit.index()] || !self.is_true[(!lit).index()] && model[lit];
                Some(self.lits().filter(|&lit| holds(self.leader(lit))).collect())
            }
            Err(conflict) => {
                self.lemmas.extend(conflict.var().map(|var| [var.lit(false)]));
                self.refute();
                None
            }
        }
    }

    fn lits(&self) -> impl Iterator<Item = Lit> + Clone + use<> {
        (0..self.leaders.len() as u32).map(Var::new).flat_map(|var| [var.lit(true), var.lit(false)])
    }

    fn leader(&self, lit: Lit) -> Lit {
        let leader = self.leaders[lit.var().index()];
        if lit.is_positive() { leader } else { !leader }
    }

    fn run(&mut self, probing: Probing, budget: &mut Budget) -> Result<(), Refuted> {
        loop {
            self.propagate(budget)?;
            if budget.is_spent() {
                return Ok(());
            }
            let graph = short_part(&self.clauses).implication_graph();
            budget.spend(GRAPH_STEPS * (graph.vertex_count() + graph.edge_count()));
            let components = scc::components(&graph);
            let place = |lit: Lit| components.of(lit.vertex()).index();
            if let Some(lit) = self.lits().find(|&lit| place(lit) == place(!lit)) {
                self.lemmas.add_clause(&[!lit]);
                return Err(Refuted);
            }

            let mut failed = failed_lits_within(&graph, &components, self.lits(), budget);
            // The later in the graph, the more of the others propagation finds again without a lemma.
            failed.sort_by_key(|&lit| std::cmp::Reverse(place(lit)));
            let has_equivalents = components.count() < graph.vertex_count();
            if failed.is_empty() && !has_equivalents {
                if probing == Probing::AllClauses && self.clauses.clauses().any(|lits| lits.len() > 2) {
                    let in_order = components.members();
                    let suspects = in_order.vertices().iter().map(|&vertex| Lit::from_vertex(vertex));
                    failed = failed_by_propagation(&self.clauses, suspects, budget);
                }
                if failed.is_empty() {
                    self.is_complete = !budget.is_spent();
                    return Ok(());
                }
            }
            self.lemmas.extend(failed.iter().map(|&lit| [!lit]));
            self.clauses.extend(failed.iter().map(|&lit| [!lit]));
            if has_equivalents {
                let mut lowest = vec![None; components.count()];
                for lit in self.lits() {
                    let leader = *lowest[place(lit)].get_or_insert(lit);
                    if lit.is_positive() && leader != lit {
                        self.leaders[lit.var().index()] = leader;
                    }
                }
                self.rewrite(budget);
            }
        }
    }

    fn propagate(&mut self, budget: &mut Budget) -> Result<(), Refuted> {
        if self.clauses.clauses().all(|lits| lits.len() > 1) {
            return Ok(());
        }
        let mut propagator = Propagator::new(&self.clauses, budget);
        propagator.start(budget).map_err(|_| Refuted)?;
        propagator.trail().iter().for_each(|lit| self.is_true[lit.index()] = true);
        drop(propagator);
        self.rewrite(budget);
        Ok(())
    }

    /// Puts leaders in the place of their equivalents, and drops what is true or false.
    fn rewrite(&mut self, budget: &mut Budget) {
        let old = std::mem::replace(&mut self.clauses, Cnf::with_vars(self.leaders.len()));
        let mut clause = Vec::new();
        for lits in old.clauses() {
            budget.spend(lits.len());
            clause.clear();
            clause.extend(
                lits.iter().map(|&lit| self.leader(lit)).filter(|&lit| !self.is_true[(!lit).index()]),
            );
            let len = clause.len();
            if !clause.iter().any(|lit| self.is_true[lit.index()]) && normalize(&mut clause) {
                self.clauses.add_clause(&clause);
                if clause.len() < len {
                    self.lemmas.add_clause(&clause);
                }
            }
        }
    }

    /// A leader may have been merged or forced in a later round.
    fn follow_leaders(&mut self) {
        for lit in self.lits() {
            if lit.is_positive() {
                self.leaders[lit.var().index()] = self.leader(self.leader(lit));
            }
            self.is_true[lit.index()] = self.is_true[self.leader(lit).index()];
        }
    }

    fn refute(&mut self) {
        self.clauses = Cnf::with_vars(self.leaders.len());
        self.clauses.add_clause(&[]);
        self.leaders.clear();
        (self.is_refuted, self.is_complete) = (true, true);
    }
}

/// The clauses of two literals.
fn short_part(cnf: &Cnf) -> Formula {
    let mut formula: Formula = cnf.clauses().filter_map(|lits| <[Lit; 2]>::try_from(lits).ok()).collect();
    formula.ensure_vars(cnf.var_count());
    formula
}
