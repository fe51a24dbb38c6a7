//! Arguments in the input's own clauses, found by checking the lemmas again as a proof checker would.

use std::collections::HashMap;

use super::argument::{Argument, Basis, Deduction};
use crate::hitting::Budget;
use crate::sat::propagator::{Conflict, Propagator};
use crate::sat::{Clause, Cnf, Lit};

/// A clause of the propagator, with the literal that it forced; `None` if it was the conflict.
type Use = (u32, Option<Lit>);

/// How a lemma was shown.
struct Check {
    /// The length of the trail until then.
    known: usize,
    supposed: Vec<Lit>,
    uses: Vec<Use>,
}

pub(super) struct Replay {
    /// Its clauses are the input's, then the assumptions, then one for each of `checks`.
    propagator: Propagator,
    first_assumption: usize,
    first_lemma: usize,
    checks: Vec<Check>,
    /// By variable. All false between calls.
    is_needed: Vec<bool>,
    budget: Budget,
}

impl Replay {
    /// The arguments for `goal`, or with none for a conflict. The lemmas must lead there.
    pub(super) fn run(input: &Cnf, assumptions: &[Lit], lemmas: &Cnf, goal: Option<Lit>) -> Vec<Argument> {
        let mut budget = Budget::new(u64::MAX);
        let mut replay = Self {
            propagator: Propagator::new(input, &mut budget),
            first_assumption: input.clause_count(),
            first_lemma: input.clause_count() + assumptions.len(),
            checks: Vec::new(),
            is_needed: vec![false; input.var_count()],
            budget,
        };
        let conflict = replay.advance(assumptions, lemmas, goal).err();
        match goal {
            Some(goal) => replay.is_needed[goal.var().index()] = true,
            None => assert!(conflict.is_some(), "the lemmas lead to a conflict"),
        }
        let needed = replay.trace(conflict.filter(|_| goal.is_none()));
        replay.arguments(needed)
    }

    fn advance(&mut self, assumptions: &[Lit], lemmas: &Cnf, goal: Option<Lit>) -> Result<(), Conflict> {
        self.propagator.start(&mut self.budget)?;
        assumptions.chunks(1).try_for_each(|unit| self.propagator.add(unit, &mut self.budget))?;
        for lemma in lemmas.clauses() {
            if goal.is_some_and(|goal| self.propagator.is_true(goal)) {
                break;
            } else if !lemma.iter().any(|&lit| self.propagator.is_true(lit)) {
                let check = self.check(lemma);
                let clause: Vec<Lit> = check.supposed.iter().map(|&lit| !lit).collect();
                self.checks.push(check);
                self.propagator.add(&clause, &mut self.budget)?;
            }
        }
        Ok(())
    }

    /// Supposes that the lemma is false, and keeps what the conflict needs.
    fn check(&mut self, lemma: &[Lit]) -> Check {
        let known = self.propagator.trail().len();
        for &lit in lemma {
            if self.propagator.is_open(lit.var()) {
                self.propagator.suppose(!lit);
            }
        }
        let conflict =
            self.propagator.propagate(&mut self.budget).expect_err("a lemma follows by propagation");
        let (mut supposed, mut uses) = (Vec::new(), vec![(conflict, None)]);
        self.mark(conflict, true);
        for place in (known..self.propagator.trail().len()).rev() {
            let lit = self.propagator.trail()[place];
            match self.propagator.reason(lit) {
                _ if !self.is_needed[lit.var().index()] => {}
                Some(reason) => {
                    uses.push((reason, Some(lit)));
                    self.mark(reason, true);
                }
                None => supposed.push(lit),
            }
        }
        uses.iter().for_each(|&(clause, _)| self.mark(clause, false));
        self.propagator.undo(known);
        supposed.reverse();
        uses.reverse();
        Check { known, supposed, uses }
    }

    fn mark(&mut self, clause: u32, is_needed: bool) {
        self.budget.spend(self.propagator.clause(clause).len());
        self.propagator.clause(clause).iter().for_each(|lit| self.is_needed[lit.var().index()] = is_needed);
    }

    /// What the marked variables and the conflict rest on, last first.
    fn trace(&mut self, conflict: Option<Conflict>) -> Vec<Needed> {
        let mut is_used = vec![false; self.checks.len()];
        let need = |replay: &mut Self, clause: u32, is_used: &mut [bool]| {
            replay.mark(clause, true);
            replay.lemma(clause).into_iter().for_each(|lemma| is_used[lemma] = true);
        };
        let mut needed = Vec::new();
        if let Some(conflict) = conflict {
            need(self, conflict, &mut is_used);
            needed.push(Needed::Fact((conflict, None)));
        }
        let (mut place, mut lemma) = (self.propagator.trail().len(), self.checks.len());
        while place > 0 || lemma > 0 {
            if lemma > 0 && self.checks[lemma - 1].known >= place {
                lemma -= 1;
                if is_used[lemma] {
                    for (clause, _) in self.checks[lemma].uses.clone() {
                        need(self, clause, &mut is_used);
                    }
                    needed.push(Needed::Lemma(lemma));
                }
                continue;
            }
            place -= 1;
            let lit = self.propagator.trail()[place];
            if self.is_needed[lit.var().index()] {
                let reason = self.propagator.reason(lit).expect("nothing is supposed now");
                need(self, reason, &mut is_used);
                needed.push(Needed::Fact((reason, Some(lit))));
            }
        }
        needed
    }

    fn lemma(&self, clause: u32) -> Option<usize> {
        (clause as usize).checked_sub(self.first_lemma)
    }

    fn arguments(&self, needed: Vec<Needed>) -> Vec<Argument> {
        let (mut arguments, mut positions) = (Vec::<Argument>::new(), HashMap::new());
        for item in needed.into_iter().rev() {
            match item {
                Needed::Lemma(lemma) => {
                    let Check { supposed, uses, .. } = &self.checks[lemma];
                    let deductions = uses.iter().map(|&used| self.deduction(used, &positions)).collect();
                    positions.insert(lemma, arguments.len());
                    arguments.push(Argument { supposed: supposed.clone(), deductions });
                }
                // The argument for a failed literal has said that already.
                Needed::Fact((clause, _))
                    if self.lemma(clause).is_some() && self.propagator.clause(clause).len() == 1 => {}
                Needed::Fact(used) => {
                    let deduction = self.deduction(used, &positions);
                    match arguments.last_mut() {
                        Some(last) if last.supposed.is_empty() => last.deductions.push(deduction),
                        _ => arguments.push(Argument { supposed: Vec::new(), deductions: vec![deduction] }),
                    }
                }
            }
        }
        arguments
    }

    /// `positions` has the argument of each lemma so far.
    fn deduction(&self, (clause, conclusion): Use, positions: &HashMap<usize, usize>) -> Deduction {
        let others = self.propagator.clause(clause).iter().filter(|&&lit| Some(lit) != conclusion);
        let mut premises: Vec<Lit> = others.map(|&lit| !lit).collect();
        premises.sort_unstable();
        let basis = match self.lemma(clause) {
            Some(lemma) => Basis::Argument(positions[&lemma]),
            None if clause as usize >= self.first_assumption => Basis::Assumption,
            None => Basis::Clause(Clause::new(clause)),
        };
        Deduction { premises, conclusion, basis }
    }
}

enum Needed {
    Fact(Use),
    Lemma(usize),
}
