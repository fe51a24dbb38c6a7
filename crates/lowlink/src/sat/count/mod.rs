//! The exact number of models.
//!
//! Forced and equivalent variables go first, and what is left falls into independent parts. A narrow part is
//! summed up one variable at a time, in [`tables`]. A wide one is split by [`search`].

mod cache;
mod chain;
mod meter;
mod orders;
mod parts;
mod plan;
mod product;
mod search;
mod tables;

use std::fmt;
use std::num::NonZeroU32;

use num_bigint::BigUint;

use self::meter::Meter;
use self::product::Product;
use self::search::Search;
use super::simplify::{Probing, Reduction, without_redundancy};
use super::{Cnf, Formula};
use crate::tuning::threshold;

/// No plan of more steps would ever be run to its end.
const MAX_PLAN_STEPS: u64 = 1 << 40;

/// A row of a table takes as long as some tens of steps of a search, so a vain search adds a fraction.
const SEARCH_STEPS_PER_ROW: u64 = 8;

/// While variables times clauses fit in so many bits, even the worst transitive reduction is quick.
const REDUCTION_SIZE_BITS: usize = 34;

/// A number of models, of any size. It prints in decimal, in less than quadratic time.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ModelCount(BigUint);

impl ModelCount {
    /// The number of its binary digits, which is 0 if there is no model. O(1).
    pub fn bits(&self) -> u64 {
        self.0.bits()
    }

    /// The number, if it fits. O(1).
    pub fn to_u128(&self) -> Option<u128> {
        u128::try_from(&self.0).ok()
    }

    /// The number in base 256, lowest digit first, as big-integer libraries take it. O(digits).
    pub fn to_le_bytes(&self) -> Vec<u8> {
        self.0.to_bytes_le()
    }
}

impl fmt::Display for ModelCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// How to [count models](Formula::count_models_with). Start from the default, and set the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CountOptions {
    /// About how many bytes the tables and the cache may take: 1 GiB by default. Less makes the count slower,
    /// never wrong. Memory in proportion to the formula comes on top.
    pub memory: usize,
}

impl Default for CountOptions {
    fn default() -> Self {
        Self { memory: 1 << 30 }
    }
}

impl Formula {
    /// The exact number of models, without listing them. Each variable that no clause names doubles it.
    ///
    /// This is #P-hard, and the time is exponential in the treewidth at worst. On paths, trees and bands it is
    /// linear, plus some multiplications of numbers as long as the answer.
    ///
    /// ```
    /// use lowlink::sat::Formula;
    ///
    /// let mut formula = Formula::new();
    /// let lits: [_; 200] = formula.new_lits();
    /// formula.extend(lits.windows(2).map(|pair| [pair[0], pair[1]]));
    /// assert_eq!(formula.count_models().to_string(), "734544867157818093234908902110449296423351");
    /// ```
    #[doc(alias = "sharp_sat", alias = "model_count")]
    pub fn count_models(&self) -> ModelCount {
        self.count_models_with(&CountOptions::default(), |_| {})
    }

    /// [`count_models`](Self::count_models) with a cap on memory. During long work, `progress` is told a rough
    /// share of it that is done, from 0 to 1. That falls back when one method is given up for another.
    pub fn count_models_with(&self, options: &CountOptions, mut progress: impl FnMut(f64)) -> ModelCount {
        if self.solve().is_err() {
            return ModelCount(BigUint::ZERO);
        }
        let (cnf, unnamed) = parts::encode(self);
        let reduction = Reduction::new(&cnf, &[], Probing::ShortClauses, NonZeroU32::MIN);
        let open = cnf.var_count() - reduction.forced().count() - reduction.merged().count();
        drop(cnf);
        let left = reduction.clauses();
        let parts = match left.var_count() as u64 * left.clause_count() as u64 {
            size if size >> threshold(REDUCTION_SIZE_BITS, 6) == 0 => parts::split(&without_redundancy(left)),
            _ => parts::split(&parts::without_repeated_pairs(left)),
        };
        drop(reduction);

        let mut product = Product::default();
        product.double(unnamed + open - parts.iter().map(Cnf::var_count).sum::<usize>());
        let mut meter = Meter::new(&mut progress, parts.iter().map(Cnf::size).sum());
        for part in parts {
            meter.start_part(part.size());
            product.push(&count_part(&part, options.memory, &mut meter));
        }
        ModelCount(product.take())
    }
}

/// The cost of tables is known ahead and that of a search is not, so the search gets a share of it first.
fn count_part(part: &Cnf, memory: usize, meter: &mut Meter<'_>) -> BigUint {
    if let Some(plan) = orders::best_plan(part, threshold(MAX_PLAN_STEPS as usize, 64) as u64, memory) {
        let searched = match plan.steps() > orders::narrow_steps(part) {
            true => Search::new(part, memory).run(SEARCH_STEPS_PER_ROW * plan.steps(), meter),
            false => None,
        };
        if let Some(count) = searched.or_else(|| tables::count(&plan, memory, |share| meter.report(share))) {
            return count;
        }
    }
    Search::new(part, memory).run(u64::MAX, meter).expect("it has no limit")
}
