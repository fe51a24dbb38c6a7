use fastrand::Rng;

use super::{assignments, holds, random_formula, random_lit, satisfies, spread};
use crate::sat::{Clause, Formula, Lit, Model, Preferences, SearchOptions};

fn broken(formula: &Formula, model: &Model) -> Vec<Clause> {
    formula.clause_numbers().filter(|&clause| !holds(formula, clause, |lit| model[lit])).collect()
}

#[test]
fn a_repair_drops_the_fewest_clauses() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1500 {
        let mut formula = random_formula(&mut rng, 8);
        formula.append(&random_formula(&mut rng, 8));
        let fewest = assignments(formula.var_count()).map(|model| broken(&formula, &model).len()).min();
        for formula in [spread(&formula, 1000, 10_000), formula] {
            let repair = formula.repair();
            assert_eq!(repair.clauses(), broken(&formula, repair.model()));
            assert_eq!((Some(repair.count()), repair.is_exact()), (fewest, true), "{formula:?}");
            assert_eq!(repair.model().var_count(), formula.var_count());
        }
    }
}

#[test]
fn a_repair_by_key_drops_the_fewest_groups_and_no_kept_clause() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1500 {
        let mut formula = random_formula(&mut rng, 8);
        formula.append(&random_formula(&mut rng, 8));
        let keys: Vec<_> = formula.clauses().map(|_| Some(rng.u32(..16)).filter(|&key| key < 13)).collect();
        let groups = |clauses: &[Clause]| {
            clauses.iter().try_fold(0u32, |set, clause| Some(set | 1 << keys[clause.index()]?))
        };
        let all = assignments(formula.var_count()).filter_map(|model| groups(&broken(&formula, &model)));
        let repair = formula.repair_by_key(|clause| keys[clause.index()], &SearchOptions::default()).ok();
        assert_eq!(repair.as_ref().map(|repair| repair.count() as u32), all.map(u32::count_ones).min());
        let Some(repair) = repair else { continue };
        let dropped = groups(&broken(&formula, repair.model())).unwrap();
        let goes = |clause: &Clause| keys[clause.index()].is_some_and(|key| dropped >> key & 1 == 1);
        assert!(
            repair.is_exact() && formula.clause_numbers().filter(goes).eq(repair.clauses().iter().copied())
        );
    }
}

#[test]
fn the_cheapest_model_breaks_the_least_weight() {
    let mut rng = Rng::with_seed(3);
    for round in 0..1500 {
        let (formula, mut preferences) = (random_formula(&mut rng, 8), Preferences::new());
        for _ in 0..rng.usize(..16) {
            let weight = if round % 2 == 0 { rng.u64(..6) } else { u64::MAX / 16 - rng.u64(..3) };
            match rng.u8(..6) {
                0 => preferences.add_all(weight, &random_formula(&mut rng, 8)),
                1 | 2 => preferences.add_unit(weight, random_lit(&mut rng, 8)),
                _ => preferences.add_clause(weight, random_lit(&mut rng, 8), random_lit(&mut rng, 8)),
            };
        }
        let unmet = |model: &Model| -> Vec<usize> {
            let is_met = |clause| holds(preferences.formula(), clause, |lit| model[lit]);
            (0..preferences.len()).filter(|&number| !preferences.clauses(number).all(is_met)).collect()
        };
        let cost =
            |model: &Model| unmet(model).iter().map(|&number| preferences.weights()[number]).sum::<u64>();
        let models = assignments(8).filter(|model| satisfies(&formula, |lit| model[lit]));
        let cheapest = formula.cheapest_model(&preferences).ok();
        assert_eq!(cheapest.as_ref().map(|found| found.cost()), models.map(|model| cost(&model)).min());
        let Some(cheapest) = cheapest else { continue };
        assert!(cheapest.is_optimal() && satisfies(&formula, |lit| cheapest.model()[lit]));
        assert_eq!(
            (cheapest.broken(), cheapest.cost()),
            (&unmet(cheapest.model())[..], cost(cheapest.model()))
        );
    }
}

#[test]
fn a_long_chain_with_a_hub_is_repaired() {
    let mut formula = Formula::new();
    let (hub, chain): (Lit, Vec<Lit>) = (formula.new_lit(), (0..50_000).map(|_| formula.new_lit()).collect());
    formula.extend(chain.windows(2).map(|pair| [!pair[0], pair[1]]));
    formula.extend(chain.iter().map(|&lit| [!lit, hub]));
    formula.extend([[chain[0]; 2], [chain[0]; 2], [chain[0]; 2], [!hub; 2], [!hub; 2], [!hub; 2]]);
    let repair = formula.repair();
    assert_eq!((repair.count(), repair.bound()), (2, 2));
}

#[test]
#[should_panic(expected = "the weights add up to too much")]
fn weights_that_overflow_are_refused() {
    let mut preferences = Preferences::new();
    preferences.add_all(Preferences::MAX_TOTAL_WEIGHT, &Formula::new());
    preferences.add_all(1, &Formula::new());
}
