//! Literals that fail by way of the long clauses, which the implication graph does not show.

use crate::hitting::Budget;
use crate::sat::propagator::{Conflict, Propagator};
use crate::sat::{Cnf, Lit};

/// Literals that lead to a conflict, each once the ones before it are false. `cnf` has no unit clause.
///
/// What a harmless literal implies is harmless, so a suspect should come before those that it implies.
pub(super) fn failed_by_propagation(
    cnf: &Cnf,
    suspects: impl Iterator<Item = Lit>,
    budget: &mut Budget,
) -> Vec<Lit> {
    let mut propagator = Propagator::new(cnf, budget);
    let (mut is_cleared, mut is_ahead) = (vec![false; 2 * cnf.var_count()], vec![false; cnf.var_count()]);
    let mut failed = Vec::new();
    for suspect in suspects {
        while !is_cleared[suspect.index()] && propagator.is_open(suspect.var()) && !budget.is_spent() {
            let known = propagator.trail().len();
            propagator.suppose(suspect);
            let Err(conflict) = propagator.propagate(budget) else {
                propagator.trail()[known..].iter().for_each(|lit| is_cleared[lit.index()] = true);
                propagator.undo(known);
                break;
            };
            let culprit = culprit(&propagator, known, conflict, &mut is_ahead);
            failed.push(culprit);
            propagator.undo(known);
            if propagator.add(&[!culprit], budget).is_err() {
                return failed;
            }
        }
    }
    failed
}

/// The last literal that leads to the conflict by itself: the first unique implication point. The trail has
/// a probe from `known` on. `is_ahead` marks its variables until the conflict is traced back to them, and is
/// all false before and after.
fn culprit(propagator: &Propagator, known: usize, conflict: Conflict, is_ahead: &mut [bool]) -> Lit {
    let probe = &propagator.trail()[known..];
    probe.iter().for_each(|lit| is_ahead[lit.var().index()] = true);
    let (mut open, mut clause, mut place) = (0, conflict, probe.len());
    let culprit = loop {
        let reached =
            propagator.clause(clause).iter().filter(|lit| std::mem::take(&mut is_ahead[lit.var().index()]));
        open += reached.count();
        place = probe[..place].iter().rposition(|lit| !is_ahead[lit.var().index()]).unwrap_or(0);
        open -= 1;
        match propagator.reason(probe[place]) {
            Some(reason) if open > 0 => clause = reason,
            _ => break probe[place],
        }
    };
    probe.iter().for_each(|lit| is_ahead[lit.var().index()] = false);
    culprit
}
