//! Each method alone against brute force, and against the others on problems too large for that.

use fastrand::Rng;

use super::cases::cheapest_below;
use super::problem::{FORBIDDEN, HARD, Problem, holds};
use super::search::{Best, CoreOracle};
use super::split::Split;
use super::tables::{Plan, Rule};
use super::{reduce, solve};
use crate::hitting::{Budget, Cost};
use crate::sat::{Lit, Var};
use crate::tuning::with_tiny_thresholds;

/// The hard clauses hold under a hidden model. Every third round is like places for labels, which exclude
/// each other and are each wanted.
fn random_problem(rng: &mut Rng, var_count: usize, round: usize) -> Problem {
    let hidden: Vec<bool> = (0..var_count).map(|_| rng.bool()).collect();
    let weight = |rng: &mut Rng| match round % 4 {
        0 => 1,
        1 => rng.u64(1..4),
        2 => rng.u64(1..1000),
        _ => u64::MAX / (8 * var_count as u64) - rng.u64(0..3),
    };
    let clause = |rng: &mut Rng| loop {
        let [a, b] = [(); 2].map(|()| Var::new(rng.u32(..var_count as u32)).lit(rng.bool()));
        if a != !b {
            return [a, b];
        }
    };
    let (mut problem, is_labels) = (Problem { var_count, ..Problem::default() }, round % 3 == 0);
    let unused = |lit: Lit| lit.var().lit(hidden[lit.var().index()]);
    for var in (0..var_count as u32).filter(|_| is_labels || round % 5 == 0) {
        problem.add(weight(rng), [[!unused(Var::new(var).into()); 2]]);
    }
    for _ in 0..rng.usize(var_count..5 * var_count) {
        let lits = clause(rng);
        match rng.u8(..16) {
            0..14 if is_labels => {
                problem.add(FORBIDDEN, [lits.map(unused)].into_iter().filter(|[a, b]| a != b))
            }
            0..3 if lits.iter().any(|&lit| holds(lit, &hidden)) => problem.add(FORBIDDEN, [lits]),
            3 if round % 2 == 0 => problem.add(weight(rng), [lits, clause(rng), clause(rng)]),
            4 => problem.add(weight(rng), [lits, lits.map(|lit| !lit)]),
            _ => problem.add(weight(rng), [lits]),
        }
    }
    problem.add(1, [clause(rng)]);
    problem
}

fn small_problems(seed: u64, count: usize) -> impl Iterator<Item = (Problem, Cost)> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |round| {
        let var_count = rng.usize(1..=9);
        let problem = random_problem(&mut rng, var_count, round);
        let least = brute_force(&problem).1;
        (problem, least)
    })
}

fn brute_force(problem: &Problem) -> (Vec<bool>, Cost) {
    let all = (0..1u32 << problem.var_count)
        .map(|bits| (0..problem.var_count).map(|v| bits >> v & 1 == 1).collect());
    all.map(|values: Vec<bool>| (problem.cost(&values), values))
        .min()
        .map(|(cost, values)| (values, cost))
        .unwrap()
}

fn checked_cost(problem: &Problem, values: &[bool]) -> Cost {
    assert!(problem.clauses.iter().all(|clause| clause.owner != HARD || !clause.is_broken(values)));
    problem.cost(values)
}

fn by_tables(problem: &Problem, rule: Rule) -> Cost {
    let budget = &mut Budget::new(u64::MAX);
    checked_cost(problem, &Plan::new(problem, rule, u64::MAX, budget).unwrap().run(problem, budget))
}

/// The cost and the bound.
fn by_search(problem: &Problem, steps: u64) -> (Cost, Cost) {
    let mut best = Best::new(problem);
    let bound = CoreOracle::new(problem, &mut best).hit_every_core(&mut Budget::new(steps));
    assert_eq!(best.cost(), checked_cost(problem, best.values()));
    (best.cost(), bound)
}

#[test]
fn the_parts_have_the_least_cost_of_the_whole() {
    for (problem, least) in small_problems(1, 1500) {
        let Split { mut values, parts } = Split::apart(problem.clone());
        parts.iter().for_each(|part| part.copy_back(&brute_force(&part.problem).0, &mut values));
        assert_eq!(checked_cost(&problem, &values), least, "{problem:?}");
    }
}

#[test]
fn reductions_keep_the_least_cost_and_lead_back_to_it() {
    for (problem, least) in small_problems(2, 4000) {
        let (rest, reduction) = reduce::reduce(&problem);
        let (mut values, cost) = brute_force(&rest);
        reduction.restore(&mut values);
        assert_eq!(
            [cost + Cost::from(reduction.settled), checked_cost(&problem, &values)],
            [least; 2],
            "{problem:?}"
        );
    }
}

#[test]
fn reductions_alone_solve_a_minimum_cut() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..40 {
        let mut problem = Problem { var_count: 24, ..Problem::default() };
        for var in 0..24 {
            problem.add(rng.u64(1..40), [[Var::new(var).lit(rng.bool()); 2]]);
            for other in [(); 3].map(|()| (var + rng.u32(1..24)) % 24) {
                problem.add(rng.u64(1..12), [[Var::new(var).lit(false), Var::new(other).lit(true)]]);
            }
        }
        let (rest, reduction) = reduce::reduce(&problem);
        assert!(rest.clauses.is_empty());
        assert_eq!(Cost::from(reduction.settled), by_tables(&problem, Rule::FewestNewEdges));
    }
}

#[test]
fn tables_find_the_least_cost() {
    for (problem, least) in small_problems(3, 1500) {
        let costs = [Rule::FewestNeighbours, Rule::FewestNewEdges].map(|rule| by_tables(&problem, rule));
        assert_eq!(costs, [least; 2], "{problem:?}");
    }
}

#[test]
fn the_search_is_right_on_any_budget_and_proves_the_least_cost_on_a_large_one() {
    for (problem, least) in small_problems(4, 1500) {
        for steps in [0, 2_000, 100_000] {
            assert!(by_search(&problem, steps).1 <= least, "{problem:?}");
        }
        assert_eq!(by_search(&problem, 1 << 30), (least, least), "{problem:?}");
    }
}

#[test]
fn annealing_alone_mostly_finds_the_least_cost() {
    let is_found = |(problem, least): &(Problem, Cost)| {
        let mut best = Best::new(problem);
        CoreOracle::new(problem, &mut best).anneal(&mut Budget::new(100_000));
        assert_eq!(best.cost(), checked_cost(problem, best.values()));
        best.cost() == *least
    };
    assert!(small_problems(5, 300).filter(is_found).count() >= 270);
}

#[test]
fn the_methods_agree_on_larger_problems() {
    let mut rng = Rng::with_seed(6);
    for round in 0..60 {
        let var_count = rng.usize(20..36);
        let problem = random_problem(&mut rng, var_count, round);
        let least = by_tables(&problem, Rule::FewestNewEdges);
        let (cost, bound) = by_search(&problem, 1 << 22);
        let (values, whole_bound) = solve(problem.clone(), 1 << 30);
        assert!(bound <= least && least <= cost, "round {round}");
        assert_eq!([checked_cost(&problem, &values), whole_bound], [least; 2], "round {round}");
    }
}

#[test]
fn cases_find_the_least_cost_and_nothing_below_it() {
    let mut rng = Rng::with_seed(9);
    // Odd rounds have no constraint that is too wide for the reductions.
    for round in (1..200).step_by(2) {
        let var_count = rng.usize(8..24);
        let problem = random_problem(&mut rng, var_count, round);
        let least = by_tables(&problem, Rule::FewestNewEdges);
        let below = |limit| {
            let found = cheapest_below(&problem, limit, &mut Budget::new(u64::MAX)).ok().unwrap();
            found.map(|values| checked_cost(&problem, &values))
        };
        let both = || [below(least), below(2 * least + 1)];
        assert_eq!([both(), with_tiny_thresholds(both)], [[None, Some(least)]; 2], "round {round}");
        assert!(cheapest_below(&problem, least + 1, &mut Budget::new(0)).is_err());
    }
}

#[test]
fn a_spent_budget_leaves_a_model_and_a_lower_bound() {
    let mut rng = Rng::with_seed(7);
    let mut problem = random_problem(&mut rng, 300, 4);
    for _ in 0..2000 {
        let (var, step) = (rng.u32(..300), rng.u32(1..300));
        problem.add(1, [[var, (var + step) % 300].map(|var| Var::new(var).lit(rng.bool()))]);
    }
    let found = [0, 1 << 20, 1 << 25].map(|steps| solve(problem.clone(), steps));
    let least_found = found.iter().map(|(values, _)| checked_cost(&problem, values)).min().unwrap();
    found.iter().for_each(|(_, bound)| assert!((1..least_found).contains(bound), "{bound} of {least_found}"));
}
