//! A formula as the counters want it: independent parts, in clauses of two or three literals.
//!
//! The helpers of an at-most-one are defined by its members, so they do not change the count. That takes
//! clauses of three literals, of which no two can be true. So once one is true, propagation gives all three a
//! value, and *every clause with an open variable beside another is still unsatisfied*. The search relies on
//! that: a set of open variables says all about what is left of the formula.

use crate::sat::at_most_one::MOST_FOR_PAIRS;
use crate::sat::encoding::VisibleVars;
use crate::sat::{Clause, Cnf, Constraint, Formula, Lit, Var};
use crate::tuning::threshold;
use crate::{Graph, scc};

/// Components of up to so many variables are narrow in any order, and share one part.
const MOST_TO_SHARE: usize = 5;

/// The clauses, and how many of the formula's variables they leave out.
pub(super) fn encode(formula: &Formula) -> (Cnf, usize) {
    let vars = VisibleVars::new(formula);
    let inner = |lit: &Lit| vars.inner(lit.var()).expect("a clause names it").lit(lit.is_positive());
    let (mut cnf, mut lits) = (Cnf::with_vars(vars.count()), Vec::new());
    for constraint in formula.constraints() {
        let (Constraint::Clause(outer) | Constraint::AtMostOne(outer)) = constraint;
        lits.clear();
        lits.extend(outer.iter().map(inner));
        match constraint {
            Constraint::Clause(_) => _ = cnf.add_clause(&lits),
            Constraint::AtMostOne(_) => add_at_most_one(&mut cnf, &mut lits),
        }
    }
    (cnf, formula.var_count() - vars.count())
}

/// Puts a helper, which says "one of these two", in the place of two members until few are left.
fn add_at_most_one(cnf: &mut Cnf, members: &mut Vec<Lit>) {
    while members.len() > threshold(MOST_FOR_PAIRS, 2) {
        let [a, b] = [members.pop(), members.pop()].map(|member| member.expect("more than two are left"));
        let either = Lit::from(Var::new(cnf.var_count() as u32));
        cnf.extend([[!a, !b], [!a, either], [!b, either]]);
        cnf.add_clause(&[!either, a, b]);
        members.push(either);
    }
    for (position, &a) in members.iter().enumerate() {
        cnf.extend(members[position + 1..].iter().map(|&b| [!a, !b]));
    }
}

/// Merging equivalents can repeat a clause any number of times. Each clause must be sorted.
pub(super) fn without_repeated_pairs(cnf: &Cnf) -> Cnf {
    let mut pairs = crate::memory::with_capacity::<[Lit; 2]>(cnf.clause_count());
    pairs.extend(cnf.clauses().filter_map(|lits| <[Lit; 2]>::try_from(lits).ok()));
    let lit_count = 2 * cnf.var_count() as u64;
    crate::sort::sort_by_key(&mut pairs, |[a, b]| a.index() as u64 * lit_count + b.index() as u64);
    pairs.dedup();
    let mut distinct = Cnf::with_vars(cnf.var_count());
    distinct.extend(pairs);
    distinct.extend(cnf.clauses().filter(|lits| lits.len() != 2));
    distinct
}

/// The variables that share a clause, with an edge each way for each such clause, and the edge's clause.
pub(super) fn neighbours(cnf: &Cnf) -> (Graph<'static>, Vec<u32>) {
    let mut edges = crate::memory::with_capacity(cnf.all_lits().len());
    for (lits, clause) in cnf.clauses().zip(0..) {
        for (position, a) in lits.iter().enumerate() {
            let a = a.var().get();
            edges.extend(
                lits[..position]
                    .iter()
                    .flat_map(|b| [(a, b.var().get(), clause), (b.var().get(), a, clause)]),
            );
        }
    }
    Graph::from_weighted_edges(cnf.var_count(), edges).expect("a formula's limits are within a graph's")
}

/// Each part has variables of its own, in their old order. A variable in no clause is in no part.
pub(super) fn split(cnf: &Cnf) -> Vec<Cnf> {
    let links =
        cnf.clauses().flat_map(|lits| lits.windows(2).map(|pair| (pair[0].var().get(), pair[1].var().get())));
    let graph = Graph::from_edges(cnf.var_count(), links).expect("a formula's limits are within a graph's");
    let components = scc::weak_components(&graph);
    let (count, labels) = (components.count(), components.labels());
    let (mut parts, mut part_of) = (vec![Cnf::new()], vec![0; count]);
    let mut numbers = vec![0; cnf.var_count()];
    for (component, members) in components.members().iter().enumerate() {
        if members.len() > threshold(MOST_TO_SHARE, 2) {
            part_of[component] = parts.len();
            parts.push(Cnf::new());
        }
        if members.len() > 1 {
            let part = &mut parts[part_of[component]];
            members
                .iter()
                .zip(part.var_count() as u32..)
                .for_each(|(var, number)| numbers[var.index()] = number);
            part.ensure_vars(part.var_count() + members.len());
        }
    }
    let mut clause = Vec::new();
    for lits in cnf.clauses() {
        clause.clear();
        clause.extend(lits.iter().map(|lit| Var::new(numbers[lit.var().index()]).lit(lit.is_positive())));
        parts[part_of[labels[lits[0].var().index()] as usize]].add_clause(&clause);
    }
    parts.retain(|part| part.var_count() > 0);
    parts
}

/// What these clauses say of the variables `vars`, which ascend, where all their other literals are false.
pub(super) fn restricted(cnf: &Cnf, clauses: &[u32], vars: &[u32]) -> Cnf {
    let inner =
        |lit: &Lit| Some(Var::new(vars.binary_search(&lit.var().get()).ok()? as u32).lit(lit.is_positive()));
    let (mut part, mut clause) = (Cnf::with_vars(vars.len()), Vec::new());
    for &number in clauses {
        clause.clear();
        clause.extend(cnf.lits(Clause::new(number)).iter().filter_map(inner));
        part.add_clause(&clause);
    }
    part
}
