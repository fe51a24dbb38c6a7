use std::cell::Cell;

use fastrand::Rng;

use super::*;
use crate::testing::{on_small_stack, on_threads};
use crate::tuning::with_tiny_thresholds;

fn random_lit(rng: &mut Rng, vars: u32) -> Lit {
    Var::new(rng.u32(..vars)).lit(rng.bool())
}

/// Random clauses, some of them around a hidden model, and a chain of implications.
fn mixed_formula(rng: &mut Rng, vars: u32) -> Formula {
    let mut hidden: Vec<Lit> = (0..vars).map(|v| Var::new(v).lit(rng.bool())).collect();
    let (planted, mut formula) = (rng.bool(), Formula::new());
    for _ in 0..rng.u32(..=vars * if planted { 4 } else { 3 } / 2) {
        let first = if planted { hidden[rng.usize(..hidden.len())] } else { random_lit(rng, vars) };
        formula.add_clause(first, random_lit(rng, vars));
    }
    rng.shuffle(&mut hidden);
    let chain = &hidden[..rng.usize(..=hidden.len())];
    formula.extend(chain.windows(2).map(|step| [!step[0], step[1]]));
    formula.ensure_vars(vars as usize);
    formula
}

fn satisfies(formula: &Formula, value: impl Fn(Lit) -> bool) -> bool {
    formula.clauses().all(|lits| lits.iter().any(|&lit| value(lit)))
}

/// Checks the evidence: a model against the clauses, a contradiction against Kosaraju's components.
fn assert_justified(formula: &Formula, answer: &Result<Model, Unsatisfiable>) {
    match answer {
        Ok(model) => {
            assert_eq!(model.var_count(), formula.var_count());
            assert!(satisfies(formula, |lit| model[lit]));
            let mut rebuilt = Model::all_false(model.var_count());
            model.lits().for_each(|lit| rebuilt.make_true(lit));
            assert!(*model == rebuilt, "bits are set past the last variable");
        }
        Err(why) => {
            let lit = Lit::from(why.var().unwrap());
            let components = scc::components_with(&formula.implication_graph(), scc::Algorithm::Kosaraju);
            assert_eq!(components.of(lit.vertex()), components.of((!lit).vertex()));
        }
    }
}

#[test]
fn verdicts_match_brute_force() {
    let mut rng = Rng::with_seed(1);
    for round in 0..3000 {
        let vars = round % 9 + 1;
        let formula = mixed_formula(&mut rng, vars);
        let expected = (0..1u32 << vars)
            .any(|bits| satisfies(&formula, |l| (bits >> l.var().get() & 1 == 1) == l.is_positive()));
        for answer in
            [formula.solve(), formula.solve_with(Algorithm::Plain), with_tiny_thresholds(|| formula.solve())]
        {
            assert_eq!(answer.is_ok(), expected, "{formula:?}");
            assert_justified(&formula, &answer);
        }
    }
}

#[test]
fn formulas_that_fit_a_word_get_the_verdict_and_the_variable_of_the_plain_method() {
    let mut rng = Rng::with_seed(5);
    for round in 0..4000 {
        let formula = mixed_formula(&mut rng, round % (small::MAX_VARS as u32 + 2) + 1);
        let answer = formula.solve();
        assert_justified(&formula, &answer);
        assert_eq!(answer.err(), formula.solve_with(Algorithm::Plain).err());
    }
}

#[test]
fn each_shortcut_is_right_when_it_finishes_and_when_it_hands_over() {
    let mut rng = Rng::with_seed(2);
    let (swept, handed_over, shrunk) = (Cell::new(0), Cell::new(0), Cell::new(0));
    for round in 0..1500 {
        let formula = mixed_formula(&mut rng, round % 200 + 1);
        let (clauses, vars) = (bytemuck::must_cast_slice(formula.pairs()), formula.var_count());
        let plain = |graph: &Graph<'_>| implications::solve(graph, scc::Algorithm::Kosaraju);
        let outcomes = with_tiny_thresholds(|| {
            let by_sweeps = pure::solve(clauses, vars, |rest, vars| {
                swept.set(swept.get() + 1);
                plain(&implications::graph(rest, vars))
            });
            let by_tries = propagate::solve(&implications::graph(clauses, vars), |rest| {
                let count = if rest.vertex_count() == 2 * vars { &handed_over } else { &shrunk };
                count.set(count.get() + 1);
                plain(rest)
            });
            [by_sweeps, Some(by_tries)]
        });
        for outcome in outcomes.into_iter().flatten() {
            let answer = outcome.map(|truths| model_of(truths.words(), vars));
            assert_justified(&formula, &answer.map_err(|var| Unsatisfiable { var: Some(Var::new(var)) }));
        }
    }
    assert!(
        swept.get() > 50 && handed_over.get() > 50 && shrunk.get() > 10,
        "{swept:?} {handed_over:?} {shrunk:?}"
    );
}

#[test]
fn auto_gives_the_same_answer_on_any_number_of_threads() {
    let mut rng = Rng::with_seed(3);
    let small: Vec<_> = (1..300).map(|vars| mixed_formula(&mut rng, vars)).collect();
    let large: Vec<_> = (0..8).map(|_| mixed_formula(&mut rng, 100_000)).collect();
    let solve_all = |formulas: &[Formula]| formulas.iter().map(Formula::solve).collect::<Vec<_>>();
    let run = |threads| {
        on_threads(threads, || [with_tiny_thresholds(|| solve_all(&small)), solve_all(&large)].concat())
    };
    let alone = run(1);
    small.iter().chain(&large).zip(&alone).for_each(|(formula, answer)| assert_justified(formula, answer));
    assert!(alone == run(3));
}

#[test]
fn degenerate_clauses_are_right() {
    let mut formula = Formula::new();
    assert_eq!(formula.solve().unwrap().var_count(), 0);
    let [a, b] = formula.new_lits();
    formula.extend([[a, !a], [!b, !b], [a, b], [a, b]]);
    assert!(formula.solve().unwrap().lits().eq([a, !b]));
    formula.add_empty_clause();
    assert_eq!(formula.solve().unwrap_err().var(), None);
}

#[test]
fn the_highest_variable_costs_only_its_bit() {
    let (low, high) = (Lit::from_dimacs(1).unwrap(), Lit::from_dimacs(i32::MAX).unwrap());
    let model = Formula::from_iter([[low, high], [!low, !low]]).solve().unwrap();
    assert!(model[high] && !model[low]);
}

#[test]
fn a_million_implications_in_a_row_need_no_stack_and_no_quadratic_time() {
    let lit = |v: u32| Var::new(v).lit(true);
    let mut formula: Formula = (1..1_000_000).map(|v| [!lit(v - 1), lit(v)]).collect();
    formula.add_clause(!lit(999_999), !lit(999_999));
    for algorithm in [Algorithm::Auto, Algorithm::Plain] {
        assert!(
            on_small_stack(|| formula.solve_with(algorithm)).unwrap().lits().all(|lit| !lit.is_positive())
        );
    }
    formula.add_clause(lit(0), lit(0));
    assert_justified(&formula, &on_small_stack(|| formula.solve()));
}

#[test]
fn neighbour_constraints_are_right_across_the_ranges_that_threads_take() {
    let mut rng = Rng::with_seed(4);
    let hidden: Vec<Lit> = (0..200_000).map(|v| Var::new(v).lit(rng.bool())).collect();
    let mut near = |v: usize| [hidden[v], hidden[v + rng.usize(1..9)].var().lit(rng.bool())];
    let mut formula: Formula = (0..3 * (hidden.len() - 8)).map(|i| near(i / 3)).collect();
    let answer = on_threads(3, || formula.solve());
    assert!(answer.is_ok() && answer == on_threads(1, || formula.solve()));
    assert_justified(&formula, &answer);

    // A contradiction that straddles the end of the first range.
    let (a, b) = (hidden[65_535], hidden[65_536]);
    formula.extend([[a, b], [a, !b], [!a, b], [!a, !b]]);
    let answer = formula.solve();
    assert!(answer.is_err());
    assert_justified(&formula, &answer);
}
