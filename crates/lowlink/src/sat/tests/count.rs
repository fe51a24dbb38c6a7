//! Counts against brute force, against each other's methods, and against recurrences.

use std::cell::Cell;
use std::rc::Rc;

use fastrand::Rng;
use num_bigint::BigUint;

use super::{brute_force_models, random_formula, random_lit, spread};
use crate::interrupt::interruptible;
use crate::sat::{CountOptions, Formula, Lit, Var};
use crate::tuning::with_tiny_thresholds;

fn count_in(formula: &Formula, memory: usize) -> BigUint {
    let count =
        formula.count_models_with(&CountOptions { memory }, |share| assert!((0.0..=1.0).contains(&share)));
    BigUint::from_bytes_le(&count.to_le_bytes())
}

/// Without memory there are no tables and no cache. Tiny thresholds bring in matrices, and tables within a search.
fn count_every_way(formula: &Formula, least_memory: usize) -> BigUint {
    let count = count_in(formula, 1 << 30);
    for memory in [least_memory, 1 << 13, 1 << 30] {
        assert_eq!(count_in(formula, memory), count, "in {memory} bytes: {formula:?}");
        assert_eq!(with_tiny_thresholds(|| count_in(formula, memory)), count, "tiny, {memory}: {formula:?}");
    }
    count
}

fn lit(number: usize) -> Lit {
    Var::new(number as u32).into()
}

fn shuffled(rng: &mut Rng, count: usize) -> Vec<Lit> {
    let mut lits: Vec<Lit> = (0..count as u32).map(|var| Var::new(var).lit(rng.bool())).collect();
    rng.shuffle(&mut lits);
    lits
}

fn grid(side: usize) -> Formula {
    let across = (0..side * side).filter(|at| at % side > 0).map(|at| [lit(at - 1), lit(at)]);
    across.chain((side..side * side).map(|at| [lit(at - side), lit(at)])).collect()
}

#[test]
fn small_formulas_count_as_brute_force_does() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1500 {
        let formula = random_formula(&mut rng, 11);
        let wanted = BigUint::from(brute_force_models(&formula).len());
        assert_eq!(count_every_way(&formula, 0), wanted, "{formula:?}");
        assert_eq!(count_in(&spread(&formula, 90, 1000), 1 << 20), wanted << (1000 - formula.var_count()));
    }
}

#[test]
fn formulas_with_many_models_count_as_enumeration_does() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let n = rng.usize(8..22);
        let mut formula = Formula::new();
        formula.ensure_vars(n);
        let mostly_false = |rng: &mut Rng| Var::new(rng.u32(0..n as u32)).lit(rng.u8(0..8) == 0);
        for _ in 0..rng.usize(n..3 * n) {
            formula.add_clause(mostly_false(&mut rng), mostly_false(&mut rng));
        }
        for _ in 0..rng.usize(0..4) {
            formula.add_at_most_one((0..rng.usize(3..10)).map(|_| !mostly_false(&mut rng)));
        }
        assert_eq!(count_every_way(&formula, 0), formula.models().count().into(), "{formula:?}");
    }
}

#[test]
fn tables_and_search_agree_on_larger_formulas() {
    let mut rng = Rng::with_seed(3);
    for round in 0..40 {
        let n = rng.usize(30..56);
        let mut formula = Formula::new();
        for _ in 0..n + round % 2 * n / 2 {
            let [a, b] = [(); 2].map(|()| random_lit(&mut rng, n));
            formula.add_clause(
                a.var().lit(round % 2 == 1 || a.is_positive()),
                b.var().lit(round % 2 == 1 || b.is_positive()),
            );
        }
        count_every_way(&formula, 1 << 11);
    }
}

#[test]
fn long_bands_follow_their_recurrence() {
    let mut rng = Rng::with_seed(4);
    for (n, width) in [(40_000, 1), (30_000, 3), (300, 70)] {
        let lits = shuffled(&mut rng, n);
        let pairs = (0..n).flat_map(|a| (a + 1..n.min(a + width + 1)).map(move |b| (a, b)));
        let formula: Formula = pairs.map(|(a, b)| [lits[a], lits[b]]).collect();
        let mut last = std::collections::VecDeque::from(vec![BigUint::from(1u8); width + 1]);
        for _ in 0..n {
            let next = last.pop_front().unwrap() + last.back().unwrap();
            last.push_back(next);
        }
        assert_eq!(Some(count_in(&formula, 1 << 30)), last.pop_back(), "width {width}");
    }
}

#[test]
fn deep_and_bushy_trees_follow_their_recurrence() {
    let (mut rng, n) = (Rng::with_seed(5), 30_000);
    for reach in [2, 50, n] {
        let lits = shuffled(&mut rng, n);
        let (mut formula, mut counts) = (Formula::new(), vec![[1u8, 1].map(BigUint::from); n]);
        for child in (1..n).rev() {
            let parent =
                if child % 3 == 0 && reach == n { 0 } else { rng.usize(child.saturating_sub(reach)..child) };
            formula.add_clause(lits[parent], lits[child]);
            let [if_false, if_true] = std::mem::take(&mut counts[child]);
            counts[parent][1] *= if_false + &if_true;
            counts[parent][0] *= if_true;
        }
        assert_eq!(count_in(&formula, 1 << 30), &counts[0][0] + &counts[0][1], "reach {reach}");
    }
}

#[test]
fn hubs_and_large_at_most_ones_are_counted() {
    let n = 20_000;
    let mut one = Formula::new();
    one.add_at_most_one((0..n).map(lit));
    assert_eq!(one.count_models().to_u128(), Some(n as u128 + 1));

    let star: Formula = (0..=n).filter(|&leaf| leaf != n / 2).map(|leaf| [lit(n / 2), lit(leaf)]).collect();
    assert_eq!(count_in(&star, 1 << 30), (BigUint::from(1u8) << n) + 1u8);

    // Each of three hubs implies all the others.
    let hubs: Formula = (3..n).flat_map(|leaf| (0..3).map(move |hub| [!lit(hub), lit(leaf)])).collect();
    assert_eq!(count_in(&hubs, 1 << 30), (BigUint::from(1u8) << (n - 3)) + 7u8);
}

#[test]
fn grids_have_the_known_numbers_of_independent_sets() {
    assert_eq!(count_every_way(&grid(6), 1 << 11), 5_598_861u32.into());
    assert_eq!(grid(10).count_models().to_u128(), Some(2_030_049_051_145_980_050));
}

#[test]
fn a_hopeless_count_reports_and_can_be_stopped() {
    let reports = Rc::new(Cell::new(0));
    let seen = Rc::clone(&reports);
    let count = || grid(40).count_models_with(&CountOptions::default(), |_| reports.set(reports.get() + 1));
    assert!(interruptible(move || seen.get() > 2, count).is_err());
}
