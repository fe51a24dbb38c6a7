//! Local search over the sets found so far, with the row weighting of Gao, Yao, Weise and Li, "An efficient
//! local search heuristic with row weighting for the unicost set covering problem" (2015).
//!
//! The choice always costs less than the best. Each step hits a missed set and drops what is least needed,
//! and sets that stay missed grow more urgent. When none is missed, the oracle accepts the choice or has more.

use super::budget::Budget;
use super::oracle::Cost;
use super::progress::Progress;
use super::random::Random;
use super::sets::Sets;

/// How many chosen elements are compared to find one to drop.
const SAMPLE: usize = 64;

/// A set of numbers with a list of them.
#[derive(Default)]
struct Bag {
    members: Vec<u32>,
    places: Vec<u32>,
}

impl Bag {
    fn insert(&mut self, member: u32) {
        self.places.resize(self.places.len().max(member as usize + 1), 0);
        self.places[member as usize] = self.members.len() as u32;
        self.members.push(member);
    }

    fn remove(&mut self, member: u32) {
        let place = self.places[member as usize];
        self.members.swap_remove(place as usize);
        self.members.get(place as usize).inspect(|&&moved| self.places[moved as usize] = place);
    }
}

struct Hits {
    count: u32,
    /// The chosen elements of the set, combined by exclusive or: the element itself, if there is just one.
    mixed: u32,
    urgency: i64,
}

#[derive(Clone)]
struct Standing {
    /// The urgency of the sets that a flip would newly hit, or newly miss.
    stake: i64,
    per_cost: f64,
    flipped_at: u64,
}

pub(super) struct LocalSearch {
    is_chosen: Vec<bool>,
    chosen: Bag,
    cost: Cost,
    standings: Vec<Standing>,
    sets_of: Vec<Vec<u32>>,
    hits: Vec<Hits>,
    missed: Bag,
    clock: u64,
    random: Random,
}

impl LocalSearch {
    pub(super) fn new(costs: &[Cost]) -> Self {
        let standing =
            |&cost: &Cost| Standing { stake: 0, per_cost: 1.0 / (cost as f64).max(0.5), flipped_at: 0 };
        Self {
            is_chosen: vec![false; costs.len()],
            chosen: Bag::default(),
            cost: 0,
            standings: costs.iter().map(standing).collect(),
            sets_of: vec![Vec::new(); costs.len()],
            hits: Vec::new(),
            missed: Bag::default(),
            clock: 0,
            random: Random::default(),
        }
    }

    pub(super) fn search(&mut self, progress: &mut Progress<'_>, budget: &mut Budget) {
        if self.clock == 0 || self.cost > progress.best.cost {
            for element in 0..self.is_chosen.len() {
                if self.is_chosen[element] != progress.best.chosen[element] {
                    self.flip(element as u32, progress, budget);
                }
            }
        }
        self.learn(&progress.pool.sets, budget);
        let mut added = None;
        while !budget.is_spent() && !progress.is_solved() {
            while self.cost > progress.target() {
                self.flip(self.least_needed(added), progress, budget);
                budget.spend(4 * SAMPLE);
            }
            if self.missed.members.is_empty() {
                let missed = progress.oracle.missed(&self.is_chosen, budget);
                if missed.is_empty() {
                    progress.offer_choice(self.is_chosen.clone());
                }
                progress.pool.extend(&missed);
                self.learn(&progress.pool.sets, budget);
                continue;
            }
            for &set in &self.missed.members {
                let elements = &progress.pool.sets[set as usize];
                budget.spend(2 * elements.len());
                self.hits[set as usize].urgency += 1;
                elements.iter().for_each(|&element| self.standings[element as usize].stake += 1);
            }
            let set = self.missed.members[self.random.below(self.missed.members.len())];
            let affordable = |element: &&u32| progress.costs[**element as usize] <= progress.target();
            let merit = |element: &&u32| {
                let Standing { stake, per_cost, flipped_at } = self.standings[**element as usize];
                (flipped_at + 2 < self.clock, (stake as f64 * per_cost).to_bits(), !flipped_at)
            };
            added = progress.pool.sets[set as usize].iter().filter(affordable).max_by_key(merit).copied();
            match added {
                Some(element) => self.flip(element, progress, budget),
                None => progress.best.bound = progress.best.cost,
            }
        }
    }

    /// Takes in the sets that are new in the pool.
    fn learn(&mut self, sets: &Sets, budget: &mut Budget) {
        for index in self.hits.len()..sets.len() {
            let (set, mut hits) = (&sets[index], Hits { count: 0, mixed: 0, urgency: 1 });
            budget.spend(8 * set.len());
            for &element in set {
                self.sets_of[element as usize].push(index as u32);
                if self.is_chosen[element as usize] {
                    (hits.count, hits.mixed) = (hits.count + 1, hits.mixed ^ element);
                }
            }
            if hits.count == 0 {
                self.missed.insert(index as u32);
                set.iter().for_each(|&element| self.standings[element as usize].stake += 1);
            } else if hits.count == 1 {
                self.standings[hits.mixed as usize].stake += 1;
            }
            self.hits.push(hits);
        }
    }

    /// A chosen element, and not `spared` unless there is no other.
    fn least_needed(&self, spared: Option<u32>) -> u32 {
        let members = &self.chosen.members;
        let first = super::random::mix(self.clock) as usize % members.len();
        let sample = members[first..].iter().chain(&members[..first]).take(SAMPLE).copied();
        let need = |&element: &u32| {
            let Standing { stake, per_cost, flipped_at } = self.standings[element as usize];
            (Some(element) == spared, (stake as f64 * per_cost).to_bits(), flipped_at)
        };
        sample.min_by_key(need).expect("a choice that costs something has an element")
    }

    fn flip(&mut self, element: u32, progress: &Progress<'_>, budget: &mut Budget) {
        let index = element as usize;
        let adds = !self.is_chosen[index];
        let sign = if adds { 1 } else { -1 };
        self.is_chosen[index] = adds;
        self.cost += Cost::from(sign) * progress.costs[index];
        if adds {
            self.chosen.insert(element)
        } else {
            self.chosen.remove(element)
        }
        self.clock += 1;
        budget.spend(20 + 5 * self.sets_of[index].len());
        let stake = self.standings[index].stake;
        for &set in &self.sets_of[index] {
            let hits = &mut self.hits[set as usize];
            let (others, other) =
                if adds { (hits.count, hits.mixed) } else { (hits.count - 1, hits.mixed ^ element) };
            (hits.count, hits.mixed) = (others + u32::from(adds), hits.mixed ^ element);
            if others == 1 {
                self.standings[other as usize].stake -= sign * hits.urgency;
            } else if others == 0 {
                for &member in &progress.pool.sets[set as usize] {
                    self.standings[member as usize].stake -= sign * hits.urgency;
                }
                budget.spend(20);
                if adds { self.missed.remove(set) } else { self.missed.insert(set) }
            }
        }
        self.standings[index] = Standing { stake, flipped_at: self.clock, ..self.standings[index] };
    }
}
