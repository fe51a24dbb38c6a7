//! Every answer against brute force, on formulas small enough to try each assignment, and against known
//! answers on long chains in every numbering.

mod cheapest;
mod count;
mod evidence;
mod long;
mod models;
mod quantified;
mod simplify;
mod solver;

use fastrand::Rng;

use super::{Clause, Formula, Lit, Model, Refutation, Step, Var};

fn random_lit(rng: &mut Rng, var_count: usize) -> Lit {
    Var::new(rng.u32(0..var_count as u32)).lit(rng.bool())
}

/// Around the threshold, with units, tautologies, repeats, at-most-ones and now and then an empty clause.
fn random_formula(rng: &mut Rng, max_vars: usize) -> Formula {
    let n = rng.usize(1..=max_vars);
    let mut formula = Formula::new();
    formula.ensure_vars(n);
    let with_at_most_ones = rng.bool();
    for _ in 0..rng.usize(0..=n * 5 / 2) {
        match rng.u32(0..600) {
            0 => _ = formula.add_empty_clause(),
            1..60 if with_at_most_ones => _ = formula.add_at_most_one(random_members(rng, n)),
            _ => _ = formula.add_clause(random_lit(rng, n), random_lit(rng, n)),
        }
    }
    formula
}

/// Mostly distinct variables, since opposite members leave little to decide.
fn random_members(rng: &mut Rng, var_count: usize) -> Vec<Lit> {
    let mut lits: Vec<Lit> = (0..var_count as u32).map(|v| Var::new(v).lit(rng.u32(0..4) > 0)).collect();
    rng.shuffle(&mut lits);
    lits.truncate(rng.usize(0..=var_count + 2));
    if rng.u32(0..4) == 0 {
        lits.insert(rng.usize(0..=lits.len()), random_lit(rng, var_count));
    }
    lits
}

/// The same clauses with variable `v` renamed to `v * stride`, among `var_count` variables.
fn spread(formula: &Formula, stride: u32, var_count: usize) -> Formula {
    let mut spread = Formula::new();
    spread.ensure_vars(var_count);
    for clause in formula.clause_numbers() {
        let lits: Vec<Lit> = formula.lits(clause).iter().map(|&lit| spread_lit(lit, stride)).collect();
        match lits[..] {
            [] => _ = spread.add_empty_clause(),
            [a] => _ = spread.add_unit(a),
            [a, b] => _ = spread.add_clause(a, b),
            _ => _ = spread.add_at_most_one(lits),
        }
    }
    spread
}

fn spread_lit(lit: Lit, stride: u32) -> Lit {
    Var::new(lit.var().get() * stride).lit(lit.is_positive())
}

fn holds(formula: &Formula, clause: Clause, is_true: impl Fn(Lit) -> bool) -> bool {
    let count = formula.lits(clause).iter().filter(|&&lit| is_true(lit)).count();
    if formula.is_at_most_one(clause) { count <= 1 } else { count >= 1 }
}

fn satisfies(formula: &Formula, is_true: impl Fn(Lit) -> bool) -> bool {
    formula.clause_numbers().all(|clause| holds(formula, clause, &is_true))
}

/// Every assignment, in lexicographic order.
fn assignments(var_count: usize) -> impl Iterator<Item = Model> {
    (0..1u32 << var_count).map(move |bits| {
        let mut model = Model::all_false(var_count);
        for v in 0..var_count {
            model.make_true(Var::new(v as u32).lit(bits >> (var_count - 1 - v) & 1 == 1));
        }
        model
    })
}

fn brute_force_models(formula: &Formula) -> Vec<Model> {
    assignments(formula.var_count()).filter(|model| satisfies(formula, |lit| model[lit])).collect()
}

/// Checks that the steps join up and that each follows from its clause. Gives the two ends.
fn check_chain(formula: &Formula, chain: &[Step]) -> (Lit, Lit) {
    assert!(chain.windows(2).all(|pair| pair[0].target() == pair[1].source()), "a gap in {chain:?}");
    for step in chain {
        let (lits, mut wanted) = (formula.lits(step.clause()), vec![!step.source(), step.target()]);
        if formula.is_at_most_one(step.clause()) {
            assert!(
                step.source() != !step.target() && wanted.iter().all(|&lit| lits.contains(&!lit)),
                "{step:?}"
            );
        } else {
            wanted.dedup();
            assert!(lits.iter().eq(&wanted) || lits.iter().rev().eq(&wanted), "{step:?} by {lits:?}");
        }
    }
    (chain[0].source(), chain[chain.len() - 1].target())
}

fn check_refutation(formula: &Formula, refutation: &Refutation) {
    match refutation.lit() {
        None => assert_eq!(formula.lits(refutation.empty_clause().unwrap()), []),
        Some(lit) => {
            let ends = refutation.chains().map(|chain| check_chain(formula, chain));
            assert_eq!(ends, [(lit, !lit), (!lit, lit)]);
        }
    }
}
