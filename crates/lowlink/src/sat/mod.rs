//! 2-SAT: formulas whose clauses have at most two literals.
//!
//! ```
//! use lowlink::sat::Formula;
//!
//! let mut formula = Formula::new();
//! let [a, b] = formula.new_lits();
//! formula.extend([[a, b], [!a, b], [!a, !b]]);
//! let model = formula.solve()?;
//! assert!(model[b] && !model[a]);
//! # Ok::<(), lowlink::sat::Unsatisfiable>(())
//! ```
//!
//! | Question | Call |
//! |---|---|
//! | Is there a model? | [`Formula::solve`] |
//! | Why not? | [`Formula::refutation`], [`Formula::core`] |
//! | What is the least that must go? | [`Formula::repair`] |
//! | Which model best meets my [`Preferences`]? | [`Formula::cheapest_model`] |
//! | What holds in every model? | [`Formula::backbone`] |
//! | Which models are there? | [`Formula::models`], [`Formula::smallest_model`] |
//! | How many are there? | [`Formula::count_models`] |
//! | What is forced or equivalent, if some clauses are longer? | [`Cnf::simplify`] |
//! | What if I add this, or assume that? | [`Solver`] |
//! | Is it true under these quantifiers? | [`Formula::evaluate`], [`Formula::fault`] |
//!
//! In the costs given here, a formula's *size* is its number of clauses plus the members of its
//! [at-most-one constraints](Formula::add_at_most_one). Variables that no clause names cost a bit each
//! in a [`Model`] and nothing else; where they far outnumber the rest, one sort renumbers the others.

mod at_most_one;
mod backbone;
mod cheapest;
mod cnf;
mod constraint;
mod cores;
mod count;
mod elimination;
mod encoding;
mod formula;
mod implications;
mod lit;
mod minimize;
mod model;
mod modelling;
mod models;
mod preferences;
mod propagator;
mod quantified;
mod refutation;
mod repair;
mod simplify;
mod solve;
mod solve_encoded;
mod solver;
#[cfg(test)]
mod tests;

pub use cheapest::{Cheapest, SearchOptions};
pub use cnf::Cnf;
pub use constraint::Constraint;
pub use cores::Core;
pub use count::{CountOptions, ModelCount};
pub use formula::{Clause, Formula};
pub use implications::Step;
pub use lit::{Lit, Var};
pub use model::Model;
pub use models::Models;
pub use preferences::Preferences;
pub use quantified::{Evaluation, Fault, Prefix, QuantifiedTwice, Quantifier};
pub use refutation::Refutation;
pub use repair::Repair;
pub use simplify::{Argument, Basis, Deduction, Simplified, SimplifyOptions};
pub use solve::{Algorithm, Unsatisfiable};
pub use solver::{FailedAssumptions, ModelView, Solver};
