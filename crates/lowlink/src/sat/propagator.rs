//! Unit propagation over clauses of any length, by two watched literals.

use super::cnf::normalize;
use super::{Cnf, Lit, Var};
use crate::hitting::Budget;
use crate::memory;

const NONE: u32 = u32::MAX;

/// The number of a clause whose literals are all false.
pub(super) type Conflict = u32;

/// Watch `2 * c + i` is on literal `i` of clause `c`.
#[derive(Clone, Copy)]
struct Watch {
    /// The next watch on the same literal.
    next: u32,
    /// Another literal of the clause. While it is true, the clause need not be read.
    blocker: Lit,
}

struct Span {
    start: usize,
    len: u32,
    /// Where the last search for a literal to watch ended. Starting there keeps a long clause linear.
    resume: u32,
}

pub(super) struct Propagator {
    lits: Vec<Lit>,
    spans: Vec<Span>,
    watches: Vec<Watch>,
    first_watch: Vec<u32>,
    is_true: Vec<bool>,
    /// For each variable with a value, the clause that forced it, or `NONE`.
    reasons: Vec<u32>,
    trail: Vec<Lit>,
    /// So much of the trail has been propagated.
    done: usize,
}

impl Propagator {
    /// Clauses keep their numbers. Nothing has a value before [`start`](Self::start).
    pub(super) fn new(cnf: &Cnf, budget: &mut Budget) -> Self {
        let mut propagator = Self {
            lits: memory::with_capacity(cnf.all_lits().len()),
            spans: memory::with_capacity(cnf.clause_count()),
            watches: memory::with_capacity(2 * cnf.clause_count()),
            first_watch: vec![NONE; 2 * cnf.var_count()],
            is_true: vec![false; 2 * cnf.var_count()],
            reasons: vec![NONE; cnf.var_count()],
            trail: Vec::new(),
            done: 0,
        };
        let mut clause = Vec::new();
        for lits in cnf.clauses() {
            budget.spend(lits.len());
            lits.clone_into(&mut clause);
            normalize(&mut clause);
            propagator.attach(&clause);
        }
        propagator
    }

    /// Propagates the unit clauses.
    pub(super) fn start(&mut self, budget: &mut Budget) -> Result<(), Conflict> {
        for clause in 0..self.spans.len() as u32 {
            match *self.clause(clause) {
                [] => return Err(clause),
                [lit] => self.force(lit, clause)?,
                _ => {}
            }
        }
        self.propagate(budget)
    }

    /// Adds a clause of distinct variables under the next number, and propagates it. The values that there
    /// are now must never be undone.
    pub(super) fn add(&mut self, lits: &[Lit], budget: &mut Budget) -> Result<(), Conflict> {
        let mut lits = lits.to_vec();
        lits.sort_by_key(|&lit| self.is_true(!lit));
        let clause = self.attach(&lits);
        if lits.get(1).is_none_or(|&second| self.is_true(!second)) {
            self.force(*lits.first().ok_or(clause)?, clause)?;
        }
        self.propagate(budget)
    }

    #[inline]
    pub(super) fn is_true(&self, lit: Lit) -> bool {
        self.is_true[lit.index()]
    }

    #[inline]
    pub(super) fn is_open(&self, var: Var) -> bool {
        !(self.is_true(var.lit(true)) | self.is_true(var.lit(false)))
    }

    /// The true literals, in the order in which they became so.
    pub(super) fn trail(&self) -> &[Lit] {
        &self.trail
    }

    /// Its distinct literals, in any order.
    pub(super) fn clause(&self, clause: u32) -> &[Lit] {
        let span = &self.spans[clause as usize];
        &self.lits[span.start..][..span.len as usize]
    }

    /// The clause that made `lit` true, unless it was supposed.
    pub(super) fn reason(&self, lit: Lit) -> Option<u32> {
        Some(self.reasons[lit.var().index()]).filter(|&reason| reason != NONE)
    }

    /// Makes an open literal true, for the next [`propagate`](Self::propagate).
    #[inline]
    pub(super) fn suppose(&mut self, lit: Lit) {
        self.assign(lit, NONE);
    }

    /// Goes back to when the trail was `len` long, and wholly propagated.
    pub(super) fn undo(&mut self, len: usize) {
        self.trail.drain(len..).for_each(|lit| self.is_true[lit.index()] = false);
        self.done = len;
    }

    pub(super) fn propagate(&mut self, budget: &mut Budget) -> Result<(), Conflict> {
        while let Some(&lit) = self.trail.get(self.done) {
            self.done += 1;
            let (mut before, mut watch, mut steps) = (NONE, self.first_watch[(!lit).index()], 0);
            let mut outcome = Ok(());
            while watch != NONE && outcome.is_ok() {
                let Watch { next, blocker } = self.watches[watch as usize];
                steps += 1;
                if self.is_true(blocker) {
                    before = watch;
                } else if let Some(last) = self.move_watch(watch, &mut steps) {
                    (outcome, before) = (self.force(last, watch / 2), watch);
                } else if before == NONE {
                    self.first_watch[(!lit).index()] = next;
                } else {
                    self.watches[before as usize].next = next;
                }
                watch = next;
            }
            budget.spend(steps);
            outcome?;
        }
        Ok(())
    }

    /// Moves a watch off its false literal, or gives the other watched one, which must then be true.
    #[inline]
    fn move_watch(&mut self, watch: u32, steps: &mut usize) -> Option<Lit> {
        let (span, side) = (&mut self.spans[watch as usize / 2], watch as usize % 2);
        if span.len == 2 {
            return Some(self.watches[watch as usize].blocker);
        }
        let lits = &mut self.lits[span.start..][..span.len as usize];
        let other = lits[1 - side];
        self.watches[watch as usize].blocker = other;
        if self.is_true[other.index()] {
            return Some(other);
        }
        let resume = span.resume as usize;
        for place in (resume..lits.len()).chain(2..resume) {
            *steps += 1;
            if !self.is_true[(!lits[place]).index()] {
                span.resume = place as u32;
                lits.swap(side, place);
                self.watches[watch as usize].next =
                    std::mem::replace(&mut self.first_watch[lits[side].index()], watch);
                return None;
            }
        }
        Some(other)
    }

    #[inline]
    fn force(&mut self, lit: Lit, reason: u32) -> Result<(), Conflict> {
        if self.is_true(!lit) {
            return Err(reason);
        } else if !self.is_true(lit) {
            self.assign(lit, reason);
        }
        Ok(())
    }

    #[inline]
    fn assign(&mut self, lit: Lit, reason: u32) {
        self.is_true[lit.index()] = true;
        self.reasons[lit.var().index()] = reason;
        self.trail.push(lit);
    }

    fn attach(&mut self, lits: &[Lit]) -> u32 {
        assert!(self.spans.len() < NONE as usize / 2, "too many clauses");
        let clause = self.spans.len() as u32;
        self.spans.push(Span { start: self.lits.len(), len: lits.len() as u32, resume: 2 });
        self.lits.extend_from_slice(lits);
        for side in 0..2 {
            self.watches.push(match lits.first_chunk::<2>() {
                Some(pair) => Watch {
                    next: std::mem::replace(
                        &mut self.first_watch[pair[side].index()],
                        2 * clause + side as u32,
                    ),
                    blocker: pair[1 - side],
                },
                None => Watch { next: NONE, blocker: Var::new(0).into() },
            });
        }
        clause
    }
}
