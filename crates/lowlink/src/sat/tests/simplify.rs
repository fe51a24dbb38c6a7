//! `simplify` against brute force, with a plain checker for its lemmas and one for its arguments.

use std::collections::{BTreeSet, HashSet};

use fastrand::Rng;

use super::{assignments, random_lit, spread_lit};
use crate::hitting::Budget;
use crate::sat::simplify::{Probing, Reduction};
use crate::sat::{Argument, Basis, Cnf, Lit, Model, SimplifyOptions, Var};

/// Mostly short clauses, with equivalences, repeats and tautologies, and now and then an empty clause.
fn random_cnf(rng: &mut Rng, n: usize) -> Cnf {
    let mut cnf = Cnf::with_vars(n);
    for _ in 0..rng.usize(0..=3 * n) {
        let lits: Vec<Lit> = (0..5).map(|_| random_lit(rng, n)).collect();
        match rng.u32(0..1000) {
            0 => cnf.extend([[]]),
            1..15 => cnf.extend([&lits[..1]]),
            15..80 => cnf.extend([[lits[0], lits[1]], [!lits[0], !lits[1]]]),
            80..420 => cnf.extend([&lits[..2]]),
            420..900 => cnf.extend([&lits[..3]]),
            _ => cnf.extend([lits]),
        }
    }
    cnf
}

fn models(cnf: &Cnf) -> Vec<Model> {
    assignments(cnf.var_count())
        .filter(|model| cnf.clauses().all(|lits| lits.iter().any(|&lit| model[lit])))
        .collect()
}

fn propagates_to_conflict(cnf: &Cnf, supposed: impl Iterator<Item = Lit>) -> bool {
    let mut known: HashSet<Lit> = supposed.collect();
    loop {
        let before = known.len();
        for lits in cnf.clauses() {
            let open: BTreeSet<Lit> = lits.iter().copied().filter(|&lit| !known.contains(&!lit)).collect();
            match open.len() {
                0 => return true,
                1 => known.extend(open),
                _ => {}
            }
        }
        if known.len() == before {
            return false;
        }
    }
}

fn check_proof<'a>(cnf: &Cnf, lemmas: impl Iterator<Item = &'a [Lit]>) {
    let mut known = cnf.clone();
    for lemma in lemmas {
        assert!(propagates_to_conflict(&known, lemma.iter().map(|&lit| !lit)), "{lemma:?} in {cnf:?}");
        known.add_clause(lemma);
    }
}

/// Gives what the arguments establish, where `None` is a conflict.
fn check_arguments(cnf: &Cnf, assumptions: &[Lit], arguments: &[Argument]) -> HashSet<Option<Lit>> {
    let mut facts = HashSet::new();
    for (position, argument) in arguments.iter().enumerate() {
        let mut known = facts.clone();
        known.extend(argument.supposed().iter().copied().map(Some));
        for step in argument.deductions() {
            assert!(
                step.premises().iter().all(|&lit| known.contains(&Some(lit))),
                "{step:?} in {arguments:?}"
            );
            let said: BTreeSet<Lit> =
                step.premises().iter().map(|&lit| !lit).chain(step.conclusion()).collect();
            match step.basis() {
                Basis::Clause(clause) => assert_eq!(said, cnf.lits(clause).iter().copied().collect()),
                Basis::Assumption => {
                    assert!(said.len() == 1 && said.iter().all(|lit| assumptions.contains(lit)))
                }
                Basis::Argument(earlier) => {
                    assert_eq!(
                        said,
                        arguments[..position][earlier].supposed().iter().map(|&lit| !lit).collect()
                    )
                }
            }
            known.insert(step.conclusion());
        }
        assert!(argument.supposed().is_empty() || known.contains(&None));
        match *argument.supposed() {
            [] => facts = known,
            [lit] => _ = facts.insert(Some(!lit)),
            _ => {}
        }
    }
    facts
}

#[test]
fn all_that_it_says_holds_and_nothing_is_left_to_find() {
    let (mut rng, mut verdicts, mut cited) = (Rng::with_seed(1), HashSet::new(), 0);
    for _ in 0..4000 {
        let n = rng.usize(1..=9);
        let cnf = random_cnf(&mut rng, n);
        let assumptions: Vec<Lit> =
            (0..rng.usize(0..7).saturating_sub(4)).map(|_| random_lit(&mut rng, n)).collect();
        let simplified =
            cnf.simplify_with(&SimplifyOptions { assumptions: assumptions.clone(), ..Default::default() });
        let mut whole = cnf.clone();
        whole.extend(assumptions.chunks(1));
        let (wanted, output, remaining) = (models(&whole), simplified.to_cnf(), simplified.remaining());

        assert_eq!(models(&output), wanted, "{whole:?}");
        assert!(simplified.is_complete());
        verdicts.insert(simplified.satisfiable());
        assert_eq!(simplified.satisfiable().is_none(), remaining.clauses().any(|lits| lits.len() > 2));
        assert!(simplified.satisfiable().is_none_or(|is_satisfiable| is_satisfiable != wanted.is_empty()));
        assert!(simplified.model().is_none_or(|model| wanted.contains(model)));
        check_proof(&whole, simplified.lemmas().clauses().chain(output.clauses()));
        if let Some(arguments) = simplified.refutation() {
            assert!(check_arguments(&cnf, &assumptions, &arguments).contains(&None), "{whole:?}");
            assert!(simplified.forced().is_empty() && simplified.equivalent().len() == 0);
            continue;
        }

        let merged = simplified.equivalent().flat_map(|class| &class[1..]);
        let gone: HashSet<Var> = simplified.forced().iter().chain(merged).map(|lit| lit.var()).collect();
        assert!(remaining.all_lits().iter().all(|lit| !gone.contains(&lit.var())));
        assert!(
            simplified
                .equivalent()
                .all(|class| class.is_sorted() && class[0].is_positive() && !gone.contains(&class[0].var()))
        );
        for lit in (0..n as u32).flat_map(|var| [true, false].map(|value| Var::new(var).lit(value))) {
            let is_forced = simplified.forced().contains(&lit);
            assert_eq!(propagates_to_conflict(&output, [!lit].into_iter()), is_forced, "{lit} in {whole:?}");
            assert!(simplified.model().is_none() || is_forced == wanted.iter().all(|model| model[lit]));
            assert_eq!(simplified.why(lit).is_some(), is_forced);
            if let Some(arguments) = simplified.why(lit) {
                assert!(
                    check_arguments(&cnf, &assumptions, &arguments).contains(&Some(lit)),
                    "{lit} in {whole:?}"
                );
                cited += arguments.iter().filter(|argument| argument.supposed().len() > 1).count();
            }
        }
        for short in remaining.clauses().filter(|lits| lits.len() == 2) {
            let mut others = Cnf::with_vars(n);
            others.extend(remaining.clauses().filter(|&lits| lits.len() == 2 && !std::ptr::eq(lits, short)));
            assert!(
                !propagates_to_conflict(&others, short.iter().map(|&lit| !lit)),
                "{short:?} in {whole:?}"
            );
        }
    }
    assert!(verdicts.len() == 3 && cited > 10, "{verdicts:?}, {cited}");
}

#[test]
fn a_spent_budget_leaves_the_same_models() {
    let (mut rng, mut stopped) = (Rng::with_seed(2), 0);
    for _ in 0..3000 {
        let cnf = random_cnf(&mut rng, 8);
        let mut reduction =
            Reduction::within(&cnf, &[], Probing::AllClauses, &mut Budget::new(rng.u64(0..600)));
        let (wanted, model) = (models(&cnf), reduction.decide());
        assert!(model.is_none_or(|lits| wanted.iter().any(|model| model.lits().eq(lits.iter().copied()))));
        let mut output = reduction.clauses().clone();
        output.extend(reduction.forced().map(|lit| [lit]));
        output.extend(
            reduction.merged().flat_map(|(leader, var)| [[leader, var.lit(false)], [!leader, var.into()]]),
        );
        assert_eq!(models(&output), wanted, "{cnf:?}");
        check_proof(&cnf, reduction.lemmas().clauses().chain(output.clauses()));
        stopped += usize::from(!reduction.is_complete());
    }
    assert!(stopped > 500);
}

#[test]
fn unused_variables_change_nothing() {
    let (mut rng, stride) = (Rng::with_seed(3), 200_000_000);
    for _ in 0..200 {
        let mut cnf = random_cnf(&mut rng, 6);
        // This one stays, so no model of two billion variables is made.
        cnf.extend([[6, 7, 8].map(|var| Lit::from(Var::new(var)))]);
        let spread = |cnf: &Cnf| cnf.renamed(Var::MAX_COUNT, |var| Var::new(var.get() * stride));
        let (dense, sparse) = (cnf.simplify(), spread(&cnf).simplify());
        assert_eq!(sparse.to_cnf(), spread(&dense.to_cnf()));
        for &lit in dense.forced() {
            let arguments = sparse.why(spread_lit(lit, stride)).unwrap();
            assert!(check_arguments(&spread(&cnf), &[], &arguments).contains(&Some(spread_lit(lit, stride))));
        }
    }
}

#[test]
fn long_chains_and_clauses_stay_within_the_budget() {
    let (mut rng, n) = (Rng::with_seed(4), 100_000);
    let mut lits: Vec<Lit> = (0..n as u32 + 2).map(|var| Var::new(var).lit(rng.bool())).collect();
    rng.shuffle(&mut lits);
    let (chain, [a, b]) = lits.split_last_chunk::<2>().map(|(chain, ends)| (chain, *ends)).unwrap();
    // The chain's last literal fails only through a long clause. Then one of n + 1 literals is left.
    let mut cnf: Cnf = chain.windows(2).map(|pair| [!pair[0], pair[1]]).collect();
    cnf.extend([[!chain[n - 1], a, b], [!chain[n - 1], a, !b]]);
    cnf.extend([[!chain[n - 1], !a]]);
    cnf.add_clause(&lits[..=n]);
    let simplified = cnf.simplify();
    assert!(simplified.is_complete());
    assert_eq!((simplified.forced().len(), simplified.satisfiable()), (n + 1, Some(true)));
    assert!(check_arguments(&cnf, &[], &simplified.why(a).unwrap()).contains(&Some(a)));
}
