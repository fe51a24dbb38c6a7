//! A satisfiable set of clauses that grows, with a model that follows it.

use super::rows::Rows;
use super::tree::Tree;
use crate::hitting::Budget;
use crate::sat::Lit;
use crate::sat::minimize::problem::{HARD, Problem, holds};

pub(super) struct Growth<'a> {
    problem: &'a Problem,
    rows: &'a Rows,
    pub(super) values: Vec<bool>,
    /// By clause.
    is_in: Vec<bool>,
    tree: Tree,
    flips: Vec<Lit>,
}

impl<'a> Growth<'a> {
    /// Starts with the hard clauses and those of the `included` owners, all of which `values` satisfy.
    pub(super) fn new(
        problem: &'a Problem,
        rows: &'a Rows,
        values: Vec<bool>,
        included: impl Fn(usize) -> bool,
        budget: &mut Budget,
    ) -> Self {
        budget.spend(4 * problem.size());
        let is_in =
            problem.clauses.iter().map(|clause| clause.owner == HARD || included(clause.owner as usize));
        Self {
            problem,
            rows,
            values,
            is_in: is_in.collect(),
            tree: Tree::new(problem.var_count),
            flips: Vec::new(),
        }
    }

    /// Adds all clauses of `owner`. If they do not fit it adds none, and gives the owners of a core.
    pub(super) fn insert(&mut self, owner: u32, budget: &mut Budget) -> Result<(), Vec<u32>> {
        for index in self.rows.clauses_of(owner) {
            let (clause, mut core) = (self.problem.clauses[index], Vec::new());
            let fits = !clause.is_broken(&self.values)
                || clause.implications().any(|(_, lit)| self.make_true(lit, &mut core, budget));
            if !fits {
                self.remove(owner);
                core.push(owner);
                core.sort_unstable();
                core.dedup();
                return Err(core);
            }
            self.is_in[index] = true;
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, owner: u32) {
        self.is_in[self.rows.clauses_of(owner)].fill(false);
    }

    /// Flips `root` and each false literal that it implies, unless that leads to a contradiction. The
    /// search stops at true literals, whose consequences hold already.
    fn make_true(&mut self, root: Lit, core: &mut Vec<u32>, budget: &mut Budget) -> bool {
        self.tree.restart(root);
        self.flips.clear();
        self.flips.push(root);
        let mut next = 0;
        while let Some(&source) = self.flips.get(next) {
            next += 1;
            let arcs = self.rows.out_of(source);
            budget.spend(8 + 4 * arcs.len());
            for arc in arcs.iter().filter(|arc| self.is_in[arc.clause as usize]) {
                if self.tree.has(!arc.target) {
                    self.tree.blame(source, arc.target, arc.owner, core);
                    return false;
                } else if !self.tree.has(arc.target) {
                    self.tree.reach(arc.target, source, arc.owner);
                    self.flips.extend((!holds(arc.target, &self.values)).then_some(arc.target));
                }
            }
        }
        self.flips.iter().for_each(|lit| self.values[lit.var().index()] = lit.is_positive());
        true
    }
}
