//! Unsatisfiable cores: the clauses of a refutation, less those that are not needed.

mod rotation;

use std::collections::HashMap;
use std::hash::Hash;

use self::rotation::Rotation;
use super::{Clause, Formula, Lit, Refutation, Step, Var};
use crate::interrupt::checkpoint;

/// Clauses of a formula that have no model by themselves.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Core {
    clauses: Vec<Clause>,
    refutation: Refutation,
}

impl Core {
    /// A core of at most this many clauses (or groups) is minimal: without any one, the rest has a model.
    pub const MINIMAL_UP_TO: usize = 10_000;

    /// The clauses, ascending. O(1).
    pub fn clauses(&self) -> &[Clause] {
        &self.clauses
    }

    /// A refutation that uses no other clause. O(1).
    pub fn refutation(&self) -> &Refutation {
        &self.refutation
    }
}

impl Formula {
    /// Finds clauses that conflict by themselves, or gives `None` if the formula has a model.
    ///
    /// O(size), plus the making minimal of a core of k ≤ [`Core::MINIMAL_UP_TO`] clauses. That solves
    /// the core a few times as a rule, and k times at worst.
    ///
    /// ```
    /// use lowlink::sat::Formula;
    ///
    /// let mut formula = Formula::new();
    /// let [a, b, c] = formula.new_lits();
    /// formula.add_clause(b, c);
    /// let conflict = [formula.add_unit(a), formula.add_implies(a, b), formula.add_not_both(a, b)];
    /// assert_eq!(formula.core().unwrap().clauses(), conflict);
    /// ```
    #[doc(alias = "unsat_core", alias = "MUS")]
    pub fn core(&self) -> Option<Core> {
        let refutation = self.refutation()?;
        let clauses = refutation.clauses();
        let groups = (0..clauses.len() as u32).collect();
        Some(self.minimise(Core { clauses, refutation }, groups))
    }

    /// A [core](Self::core) made of whole groups of clauses, and minimal in groups. Clauses with the same
    /// `key` form a group, such as those that came from one line of a file. The cost is as for `core`.
    pub fn core_by_key<K: Eq + Hash>(&self, mut key: impl FnMut(Clause) -> K) -> Option<Core> {
        let refutation = self.refutation()?;
        let mut numbers = HashMap::new();
        for clause in refutation.clauses() {
            let next = numbers.len() as u32;
            numbers.entry(key(clause)).or_insert(next);
        }
        let (clauses, groups) =
            self.clause_numbers().filter_map(|clause| Some((clause, *numbers.get(&key(clause))?))).unzip();
        Some(self.minimise(Core { clauses, refutation }, groups))
    }

    /// Tries to do without each group in turn. `groups` numbers the group of each clause of `core`.
    fn minimise(&self, mut core: Core, groups: Vec<u32>) -> Core {
        let group_count = groups.iter().max().map_or(0, |&last| last as usize + 1);
        if group_count > Core::MINIMAL_UP_TO || core.refutation.empty_clause().is_some() {
            return core;
        }
        let candidates = Candidates::new(self, &core.clauses);
        let mut rotation = Rotation::new(&candidates.formula, &groups, group_count);
        let mut kept = vec![true; group_count];
        let mut needed = vec![false; group_count];
        for group in 0..group_count {
            if !kept[group] || needed[group] {
                continue;
            }
            checkpoint();
            let in_trial = |clause: &Clause| {
                let other = groups[clause.index()] as usize;
                kept[other] && other != group
            };
            let chosen: Vec<Clause> = candidates.formula.clause_numbers().filter(in_trial).collect();
            let trial = candidates.subset(&chosen);
            if let Ok(model) = trial.solve() {
                rotation.mark_needed(model, &kept, &mut needed);
            } else if let Some(refutation) = trial.refutation() {
                kept.fill(false);
                for clause in refutation.clauses() {
                    kept[groups[chosen[clause.index()].index()] as usize] = true;
                }
                core.refutation = refutation.map_steps(|step| {
                    let clause = core.clauses[chosen[step.clause().index()].index()];
                    Step::new(candidates.original(step.source()), candidates.original(step.target()), clause)
                });
            }
        }
        let mut groups = groups.iter();
        core.clauses.retain(|_| groups.next().is_some_and(|&group| kept[group as usize]));
        core
    }
}

/// Some clauses of a formula, one for one, over variables of their own.
struct Candidates {
    formula: Formula,
    original_vars: Vec<Var>,
}

impl Candidates {
    fn new(source: &Formula, clauses: &[Clause]) -> Self {
        let mut occurrences = HashMap::<Var, usize>::new();
        for lit in clauses.iter().flat_map(|&clause| source.lits(clause)) {
            *occurrences.entry(lit.var()).or_default() += 1;
        }
        let mut formula = Formula::new();
        let mut original_vars = Vec::new();
        let mut renamed = HashMap::new();
        for &clause in clauses {
            let is_at_most_one = source.is_at_most_one(clause);
            // A member that occurs nowhere else can be false. Two stay anyway, to keep the clause's number.
            let lits: Vec<Lit> = (source.lits(clause).iter().enumerate())
                .filter(|&(position, lit)| position < 2 || occurrences[&lit.var()] > 1)
                .map(|(_, lit)| {
                    let var = renamed.entry(lit.var()).or_insert_with(|| {
                        original_vars.push(lit.var());
                        Var::new(original_vars.len() as u32 - 1)
                    });
                    var.lit(lit.is_positive())
                })
                .collect();
            add_copy(&mut formula, &lits, is_at_most_one);
        }
        Self { formula, original_vars }
    }

    fn original(&self, lit: Lit) -> Lit {
        self.original_vars[lit.var().index()].lit(lit.is_positive())
    }

    fn subset(&self, clauses: &[Clause]) -> Formula {
        let mut subset = Formula::new();
        subset.ensure_vars(self.formula.var_count());
        for &clause in clauses {
            add_copy(&mut subset, self.formula.lits(clause), self.formula.is_at_most_one(clause));
        }
        subset
    }
}

/// `lits` is not empty: a formula with an empty clause has that for its core.
fn add_copy(formula: &mut Formula, lits: &[Lit], is_at_most_one: bool) {
    if is_at_most_one {
        formula.add_at_most_one(lits.iter().copied());
    } else {
        formula.add_clause(lits[0], lits[lits.len() - 1]);
    }
}
