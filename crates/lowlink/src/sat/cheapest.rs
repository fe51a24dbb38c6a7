//! The model that breaks the least weight of preferences: weighted partial Max-2-SAT.

use std::num::NonZeroU32;

use super::minimize::{HARD, is_broken, minimize};
use super::{Formula, Model, Preferences, Unsatisfiable};

/// How hard to look for a cheapest model or a smallest repair. Start from the default, and set the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchOptions {
    /// Multiplies the work budget. At 1, the default, the search ends within a few seconds, plus a time
    /// that is linear in the clauses that can conflict.
    pub effort: NonZeroU32,
}

impl Default for SearchOptions {
    fn default() -> Self {
        Self { effort: NonZeroU32::MIN }
    }
}

/// The cheapest model that was found, and how good it is known to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cheapest {
    model: Model,
    broken: Vec<usize>,
    cost: u64,
    bound: u64,
}

impl Cheapest {
    /// It satisfies the formula, and has the variables of the preferences too. O(1).
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The numbers of the preferences that the model breaks, ascending. O(1).
    pub fn broken(&self) -> &[usize] {
        &self.broken
    }

    /// The weights of the broken preferences, added up. O(1).
    pub fn cost(&self) -> u64 {
        self.cost
    }

    /// No model costs less. O(1).
    pub fn bound(&self) -> u64 {
        self.bound
    }

    /// Whether the cost meets the bound. If not, the budget ran out first. O(1).
    pub fn is_optimal(&self) -> bool {
        self.cost == self.bound
    }
}

impl Formula {
    /// Finds the model that breaks the least weight of `preferences`. This is NP-hard, so the search has a
    /// budget of steps: see [`Cheapest::is_optimal`]. O(size) where nothing needs to be broken.
    ///
    /// ```
    /// use lowlink::sat::{Formula, Preferences};
    ///
    /// let (mut formula, mut preferences) = (Formula::new(), Preferences::new());
    /// let [a, b] = formula.new_lits();
    /// formula.add_clause(a, b);
    /// preferences.add_unit(5, !a);
    /// preferences.add_unit(3, !b);
    /// let cheapest = formula.cheapest_model(&preferences)?;
    /// assert!(cheapest.model()[b] && cheapest.cost() == 3 && cheapest.is_optimal());
    /// # Ok::<(), lowlink::sat::Unsatisfiable>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Unsatisfiable`] if the formula itself has no model.
    ///
    /// # Panics
    ///
    /// If the two together pass [`Formula::MAX_CLAUSES`].
    pub fn cheapest_model(&self, preferences: &Preferences) -> Result<Cheapest, Unsatisfiable> {
        self.cheapest_model_with(preferences, &SearchOptions::default())
    }

    /// [`cheapest_model`](Self::cheapest_model), with options.
    ///
    /// # Errors
    ///
    /// [`Unsatisfiable`] if the formula itself has no model.
    pub fn cheapest_model_with(
        &self,
        preferences: &Preferences,
        options: &SearchOptions,
    ) -> Result<Cheapest, Unsatisfiable> {
        self.solve()?;
        let (mut whole, mut owners) = (self.clone(), vec![HARD; self.clause_count()]);
        whole.append(preferences.formula());
        (0..preferences.len())
            .for_each(|number| owners.extend(preferences.clauses(number).map(|_| number as u32)));
        let (model, bound) = minimize(&whole, &owners, preferences.weights(), options.effort);
        let breaks = |&number: &usize| {
            preferences.clauses(number).any(|clause| is_broken(preferences.formula(), clause, &model))
        };
        let broken: Vec<usize> = (0..preferences.len()).filter(breaks).collect();
        let cost = broken.iter().map(|&number| preferences.weights()[number]).sum();
        Ok(Cheapest { model, broken, cost, bound })
    }
}
