//! Keeping a model by local repairs.
//!
//! To make a literal true, flip it, then flip each false literal that it implies, and so on. The search
//! stops at literals that are true already, since the model satisfies all that follows from them. If it
//! needs a variable both ways, the literal is false in every model; otherwise the result is a model.

use crate::memory;
use crate::sat::{Formula, Lit, Var};

const NONE: u32 = u32::MAX;

#[derive(Clone, Debug, Default)]
pub(super) struct Repairer {
    /// Ordinary clauses over dense variables. Edge `2c + s` leads from the negation of side `s` of
    /// clause `c` to its other side.
    clauses: Formula,
    vars: Vec<VarState>,
    /// For each edge, the next one from the same literal. Clauses past its end are not linked yet.
    next_edge: Vec<u32>,
    /// How many clauses the model is known to satisfy.
    satisfied: usize,
    unsatisfiable: bool,
    trail: Vec<Pin>,
    /// The edges followed so far.
    work: usize,
}

/// All that a search needs of a variable lies in one cache line.
#[derive(Clone, Copy, Debug)]
struct VarState {
    first_edge: [u32; 2],
    /// Its place in the trail, or `NONE`.
    pin: u32,
    value: bool,
    /// It has this value in every model. What a fixed literal implies is fixed too.
    fixed: bool,
}

/// A literal that the current search needs to be true.
#[derive(Clone, Copy, Debug)]
struct Pin {
    lit: Lit,
    /// The place of the pin that implied it; its own for a root.
    reason: u32,
    /// The position of the root that it follows from.
    root: u32,
    flipped: bool,
}

enum Outcome {
    Repaired,
    OutOfBudget,
    /// The root at this position is false in every model.
    Fails(usize),
    /// The roots at these positions cannot both be true.
    Clash(usize, usize),
}

impl Repairer {
    /// For adding variables and clauses, which the next solve takes in.
    pub(super) fn clauses_mut(&mut self) -> &mut Formula {
        &mut self.clauses
    }

    pub(super) fn is_true(&self, lit: Lit) -> bool {
        self.state(lit).value == lit.is_positive()
    }

    /// Reaches a model of the clauses and assumptions, or gives the ascending positions of a minimal set of
    /// assumptions that has none.
    pub(super) fn solve(&mut self, assumptions: &[Lit]) -> Result<(), Vec<usize>> {
        self.unsatisfiable = self.unsatisfiable || !self.take_in_clauses();
        if self.unsatisfiable {
            return Err(Vec::new());
        }
        match self.search(assumptions, usize::MAX) {
            Outcome::Repaired => Ok(()),
            Outcome::Fails(position) => Err(vec![position]),
            Outcome::Clash(a, b) => {
                let both = [a.min(b), a.max(b)];
                let fails =
                    |&at: &usize| matches!(self.search(&[assumptions[at]], usize::MAX), Outcome::Fails(_));
                Err(both.into_iter().find(fails).map_or(both.to_vec(), |alone| vec![alone]))
            }
            Outcome::OutOfBudget => unreachable!("the budget has no limit"),
        }
    }

    /// Mends the model clause by clause while that is cheaper than solving afresh. False if none is left.
    fn take_in_clauses(&mut self) -> bool {
        let unnamed = VarState { first_edge: [NONE; 2], pin: NONE, value: false, fixed: false };
        memory::resize(&mut self.vars, self.clauses.var_count(), unnamed);
        if self.clauses.first_empty_clause().is_some() {
            return false;
        }
        let count = self.clauses.clause_count();
        if count <= 2 * self.satisfied {
            self.work = 0;
            while self.satisfied < count && self.work <= 2 * count {
                if !self.satisfy(self.clauses.pairs()[self.satisfied]) {
                    return false;
                }
                self.link_up_to(self.satisfied + 1);
            }
        }
        if self.satisfied < count {
            // The one point where the call can be interrupted, and all is consistent here.
            let Ok(model) = self.clauses.solve() else { return false };
            self.vars.iter_mut().zip(0..).for_each(|(state, number)| state.value = model[Var::new(number)]);
            self.link_up_to(count);
        }
        true
    }

    /// Tries both literals with doubling budgets, which costs about as much as the cheaper repair.
    fn satisfy(&mut self, pair: [Lit; 2]) -> bool {
        let mut budget = 2;
        while !pair.iter().any(|&lit| self.is_true(lit)) {
            if pair.iter().all(|&lit| self.state(lit).fixed) {
                return false;
            }
            if !matches!(self.search(&pair[..1], budget), Outcome::Repaired) {
                self.search(&pair[1..], budget);
            }
            budget = budget.saturating_mul(2);
        }
        true
    }

    /// Adds the edges of clauses that the model satisfies.
    fn link_up_to(&mut self, count: usize) {
        for clause in self.satisfied..count {
            let [a, b] = self.clauses.pairs()[clause];
            for from in [!a, !b] {
                let first = &mut self.vars[from.var().index()].first_edge[usize::from(from.is_positive())];
                let edge = self.next_edge.len() as u32;
                memory::reserve(&mut self.next_edge, 1);
                self.next_edge.push(std::mem::replace(first, edge));
            }
            if a == b || self.is_fixed_false(b) {
                self.fix(a);
            } else if self.is_fixed_false(a) {
                self.fix(b);
            }
        }
        self.satisfied = count;
    }

    /// Makes all `roots` true, or leaves the model as it was.
    fn search(&mut self, roots: &[Lit], budget: usize) -> Outcome {
        if let Some(position) = roots.iter().position(|&root| self.is_fixed_false(root)) {
            return Outcome::Fails(position);
        }
        let mut failed = None;
        let outcome = self.propagate(roots, budget, &mut failed);
        let undo = !matches!(outcome, Outcome::Repaired);
        for pin in self.trail.drain(..) {
            let state = &mut self.vars[pin.lit.var().index()];
            state.pin = NONE;
            state.value ^= undo && pin.flipped;
        }
        if let Some(lit) = failed {
            self.fix(!lit);
        }
        outcome
    }

    /// Where a root fails, `failed` receives the last literal on the way that fails too.
    fn propagate(&mut self, roots: &[Lit], budget: usize, failed: &mut Option<Lit>) -> Outcome {
        let limit = self.work.saturating_add(budget);
        for (position, &root) in roots.iter().enumerate() {
            match self.state(root).pin {
                NONE => self.pin(root, self.trail.len() as u32, position as u32),
                _ if self.is_true(root) => {}
                other => return Outcome::Clash(self.trail[other as usize].root as usize, position),
            }
        }
        let mut place = 0;
        while let Some(&Pin { lit, root, flipped, .. }) = self.trail.get(place as usize) {
            let mut edge = if flipped { self.first_edge(lit) } else { NONE };
            while let Some(next) = self.follow(&mut edge) {
                self.work += 1;
                if self.work > limit {
                    return Outcome::OutOfBudget;
                }
                if self.is_true(next) {
                    continue;
                }
                match self.state(next).pin {
                    NONE => self.pin(next, place, root),
                    other if self.trail[other as usize].root == root => {
                        *failed = Some(self.fork(place, other));
                        return Outcome::Fails(root as usize);
                    }
                    other => return Outcome::Clash(self.trail[other as usize].root as usize, root as usize),
                }
            }
            place += 1;
        }
        Outcome::Repaired
    }

    fn pin(&mut self, lit: Lit, reason: u32, root: u32) {
        let flipped = !self.is_true(lit);
        let state = &mut self.vars[lit.var().index()];
        (state.pin, state.value) = (self.trail.len() as u32, lit.is_positive());
        memory::reserve(&mut self.trail, 1);
        self.trail.push(Pin { lit, reason, root, flipped });
    }

    /// The last literal that led to both places.
    fn fork(&self, mut a: u32, mut b: u32) -> Lit {
        while a != b {
            (a, b) = (a.min(b), self.trail[a.max(b) as usize].reason);
        }
        self.trail[a as usize].lit
    }

    /// Records that `lit`, which is true, is so in every model. Each variable is fixed once at most.
    fn fix(&mut self, lit: Lit) {
        let mut todo = vec![lit];
        while let Some(lit) = todo.pop() {
            debug_assert!(self.is_true(lit));
            if !std::mem::replace(&mut self.vars[lit.var().index()].fixed, true) {
                let mut edge = self.first_edge(lit);
                todo.extend(std::iter::from_fn(|| self.follow(&mut edge)));
            }
        }
    }

    fn state(&self, lit: Lit) -> &VarState {
        &self.vars[lit.var().index()]
    }

    fn is_fixed_false(&self, lit: Lit) -> bool {
        self.state(lit).fixed && !self.is_true(lit)
    }

    fn first_edge(&self, lit: Lit) -> u32 {
        self.state(lit).first_edge[usize::from(lit.is_positive())]
    }

    /// The target of `edge`, which moves on to the next edge from the same literal.
    fn follow(&self, edge: &mut u32) -> Option<Lit> {
        let next = *self.next_edge.get(*edge as usize)?;
        Some(self.clauses.pairs().as_flattened()[std::mem::replace(edge, next) as usize ^ 1])
    }
}
