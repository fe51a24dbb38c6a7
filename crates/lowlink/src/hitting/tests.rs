use fastrand::Rng;

use super::*;

/// A family that is listed, and that gives away only a few sets at a time.
struct Listed {
    sets: Vec<Vec<u32>>,
    measures_lengths: bool,
}

impl Listed {
    fn random(rng: &mut Rng, n: u32) -> Self {
        let set = |rng: &mut Rng| {
            let size = rng.usize(2..=4);
            rng.choose_multiple(0..n, size)
        };
        Self { sets: (0..rng.u32(1..=5 * n)).map(|_| set(rng)).collect(), measures_lengths: rng.u8(0..4) > 0 }
    }

    fn shorter_than_one(&self, length: impl Fn(usize) -> f64) -> Sets {
        let mut found = Sets::default();
        let is_short =
            |set: &&Vec<u32>| set.iter().map(|&e| length(e as usize)).sum::<f64>() < VIOLATED_BELOW;
        self.sets.iter().filter(is_short).take(3).for_each(|set| found.push(set.iter().copied()));
        found
    }

    fn cheapest(&self, costs: &[Cost]) -> Cost {
        let masks: Vec<u32> = self.sets.iter().map(|set| set.iter().map(|e| 1 << e).sum()).collect();
        let feasible = (0..1u32 << costs.len()).filter(|choice| masks.iter().all(|mask| mask & choice != 0));
        let cost = |choice: u32| (0..costs.len()).filter(|e| choice >> e & 1 == 1).map(|e| costs[e]).sum();
        feasible.map(cost).min().unwrap()
    }
}

impl Oracle for Listed {
    fn missed(&mut self, chosen: &[bool], budget: &mut Budget) -> Sets {
        budget.spend(self.sets.len());
        self.shorter_than_one(|element| f64::from(chosen[element]))
    }

    fn too_short(&mut self, lengths: &[f64], _: &mut Budget) -> Sets {
        self.shorter_than_one(|element| if self.measures_lengths { lengths[element] } else { 1.0 })
    }

    /// As poor as can be, so that the search has to do the work.
    fn complete(&mut self, guess: &[f64], _: &mut Budget) -> Vec<bool> {
        vec![true; guess.len()]
    }
}

fn random_costs(rng: &mut Rng, n: u32, round: usize) -> Vec<Cost> {
    let cost = |rng: &mut Rng| match round % 6 {
        0 => 1,
        1 => rng.i128(0..4) * 6,
        2 => rng.i128(1..1000),
        3 => (1 << 90) + rng.i128(0..3),
        4 => 1 << rng.u32(0..100),
        _ => Cost::MAX / Cost::from(n) - rng.i128(0..3),
    };
    (0..n).map(|_| cost(rng)).collect()
}

#[test]
fn choices_and_bounds_agree_with_brute_force_on_any_budget() {
    let mut rng = Rng::with_seed(1);
    for round in 0..3000 {
        let n = rng.u32(4..=12);
        let (mut family, costs) = (Listed::random(&mut rng, n), random_costs(&mut rng, n, round));
        let (least, denominator) = (family.cheapest(&costs), 10i128.pow(share_decimals(costs.iter().sum())));
        for steps in [0, 20_000, 1 << 30] {
            let found =
                solve(&costs, denominator, vec![true; n as usize], &mut family, &mut Budget::new(steps));
            assert!(family.missed(&found.chosen, &mut Budget::new(0)).is_empty());
            assert_eq!(found.cost, (0..costs.len()).filter(|&e| found.chosen[e]).map(|e| costs[e]).sum());
            assert!(found.bound <= least, "round {round}");
            assert!(steps < 1 << 30 || found.bound == found.cost, "round {round}");

            let mut room: Vec<Cost> = costs.iter().map(|cost| cost * denominator).collect();
            for (set, share) in found.packing.iter() {
                assert!(share > 0 && family.sets.iter().any(|known| known == set));
                set.iter().for_each(|&element| room[element as usize] -= share);
            }
            assert!(room.iter().all(|&room| room >= 0) && found.packing.total() <= found.bound * denominator);
        }
    }
}

#[test]
fn each_search_finds_the_cheapest_choice_alone() {
    let mut rng = Rng::with_seed(2);
    for round in 0..600 {
        let n = rng.u32(4..=12);
        let (mut family, costs) = (Listed::random(&mut rng, n), random_costs(&mut rng, n, round % 3));
        let least = family.cheapest(&costs);

        let mut state = progress::Progress::new(&costs, 1000, vec![true; n as usize], &mut family);
        local::LocalSearch::new(&costs).search(&mut state, &mut Budget::new(300_000));
        assert_eq!(state.best.cost, least, "round {round}");

        let mut state = progress::Progress::new(&costs, 1000, vec![true; n as usize], &mut family);
        let mut tree = branch::Tree::new(relaxation::Relaxation::new(&state));
        while !state.is_solved() {
            assert!(tree.search(&mut state, &mut Budget::new(3000)));
        }
        assert_eq!(state.best.cost, least, "round {round}");
    }
}

#[test]
fn an_odd_ring_of_pairs_is_packed_in_halves() {
    let mut family = Listed { sets: (0..7).map(|e| vec![e, (e + 1) % 7]).collect(), measures_lengths: true };
    let found = solve(&[1; 7], 10, vec![true; 7], &mut family, &mut Budget::new(1 << 20));
    assert_eq!((found.cost, found.bound, found.packing.shares), (4, 4, vec![5; 7]));
}

#[test]
fn inverting_the_basis_anew_changes_no_value() {
    let mut rng = Rng::with_seed(3);
    for round in 0..60 {
        let (family, costs) = (Listed::random(&mut rng, 40), random_costs(&mut rng, 40, round % 3));
        let value = || {
            let (mut program, mut budget) = (simplex::Program::new(&costs, 1e-6), Budget::new(1 << 30));
            family.sets.iter().for_each(|set| program.add(set, &mut budget));
            let outcome = simplex::Simplex::default().run(&mut program, f64::INFINITY, &mut budget);
            let length = |set: &Vec<u32>| set.iter().map(|&e| program.lengths()[e as usize]).sum::<f64>();
            assert!(
                outcome == simplex::Outcome::Optimal && family.sets.iter().all(|set| length(set) > 0.999)
            );
            program.value()
        };
        assert!((value() - crate::tuning::with_tiny_thresholds(value)).abs() < 1e-3, "round {round}");
    }
}
