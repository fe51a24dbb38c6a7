//! Every model, in lexicographic order.
//!
//! In a satisfiable 2-CNF, any literals whose consequences do not conflict extend to a model, and a
//! literal that conflicts does so whatever else was chosen. So the search never meets a dead end, and a
//! failed literal is never tried twice.

use std::iter::FusedIterator;

use super::backbone::failed_lits;
use super::encoding::{Encoding, VisibleVars};
use super::{Algorithm, Formula, Lit, Model, Unsatisfiable, Var};
use crate::Graph;
use crate::interrupt::checkpoint;

/// The models of a formula, smallest first. It borrows nothing; see [`Formula::models`].
#[derive(Clone, Debug)]
pub struct Models {
    /// `None` once there are no more.
    search: Option<Search>,
    /// Whether the search stands at a model that was given out. An interrupted call must not skip one.
    given: bool,
}

impl Formula {
    /// Every model once, in lexicographic order: false before true, the lowest variable first.
    ///
    /// Each takes O(variables + size), apart from at most twice the cost of the
    /// [backbone](Self::backbone) over the whole run. The iterator keeps its own copy of the clauses.
    ///
    /// ```
    /// use lowlink::sat::Formula;
    ///
    /// let mut formula = Formula::new();
    /// let [a, b] = formula.new_lits();
    /// formula.add_implies(a, b);
    /// let models: Vec<_> = formula.models().map(|model| (model[a], model[b])).collect();
    /// assert_eq!(models, [(false, false), (false, true), (true, true)]);
    /// ```
    #[doc(alias = "all_sat", alias = "enumerate")]
    pub fn models(&self) -> Models {
        Models { search: Search::new(self).ok(), given: false }
    }

    /// The first of the [models](Self::models): each variable in turn is false if it can be.
    ///
    /// O(variables + size), plus at most the cost of the [backbone](Self::backbone).
    ///
    /// # Errors
    ///
    /// [`Unsatisfiable`] if there is no model.
    pub fn smallest_model(&self) -> Result<Model, Unsatisfiable> {
        Ok(Search::new(self)?.complete())
    }
}

impl Iterator for Models {
    type Item = Model;

    fn next(&mut self) -> Option<Model> {
        let search = self.search.as_mut()?;
        if self.given && !search.advance() {
            self.search = None;
            return None;
        }
        self.given = false;
        let model = search.complete();
        self.given = true;
        Some(model)
    }
}

impl FusedIterator for Models {}

/// Decides the visible variables only: helpers can always follow, and must not tell models apart.
#[derive(Clone, Debug)]
struct Search {
    graph: Graph<'static>,
    vars: VisibleVars,
    is_true: Vec<bool>,
    /// The literals known to imply their negation.
    failed: Vec<bool>,
    trail: Vec<Lit>,
    /// Where the trail holds a literal that was chosen and not implied. A negative one is the first try.
    choices: Vec<u32>,
    /// The variables before this one have values.
    next_var: u32,
    /// Those outer variables that have no inner one and are true, ascending.
    free_and_true: Vec<Var>,
    /// How many more steps failures may waste, for negative and for positive literals, before all the
    /// failures of that sign are found at once.
    patience: [usize; 2],
    steps: usize,
}

impl Search {
    fn new(formula: &Formula) -> Result<Self, Unsatisfiable> {
        let encoding = Encoding::new(formula);
        encoding.solve(Algorithm::Auto)?;
        let graph = encoding.cnf().implication_graph();
        Ok(Self {
            vars: encoding.into_vars(),
            is_true: vec![false; graph.vertex_count()],
            failed: vec![false; graph.vertex_count()],
            trail: Vec::new(),
            choices: Vec::new(),
            next_var: 0,
            free_and_true: Vec::new(),
            patience: [graph.edge_count() + 1; 2],
            steps: 0,
            graph,
        })
    }

    /// Gives the remaining variables their smallest values.
    fn complete(&mut self) -> Model {
        while (self.next_var as usize) < self.vars.count() {
            let lit = Var::new(self.next_var).lit(false);
            if !self.is_true[lit.index()] && !self.is_true[(!lit).index()] {
                self.pause(lit);
                let place = self.trail.len() as u32;
                if self.assign(lit) {
                    self.choices.push(place);
                } else {
                    let holds = self.assign(!lit);
                    debug_assert!(holds, "the formula is satisfiable");
                }
            }
            self.next_var += 1;
        }
        let mut model = self.vars.outer_model(self.trail.iter().copied());
        self.free_and_true.iter().for_each(|&var| model.make_true(var.into()));
        model
    }

    /// Makes the last variable true that is false and need not be, and forgets the values after it.
    fn advance(&mut self) -> bool {
        let free = self.last_free_and_false();
        let outer = |search: &Self, place: u32| search.vars.outer(search.trail[place as usize]).map(Lit::var);
        while let Some(&place) = self.choices.last().filter(|&&place| outer(self, place) > free) {
            let (lit, var) = (self.trail[place as usize], outer(self, place));
            self.pause(!lit);
            self.choices.pop();
            self.undo(place as usize);
            self.next_var = lit.var().get();
            if !lit.is_positive() && self.assign(!lit) {
                self.choices.push(place);
                self.free_and_true.retain(|&other| Some(other) < var);
                return true;
            }
        }
        let Some(var) = free else { return false };
        self.free_and_true.retain(|&other| other < var);
        self.free_and_true.push(var);
        true
    }

    fn last_free_and_false(&self) -> Option<Var> {
        if self.vars.count() == self.vars.outer_count() {
            return None;
        }
        let mut vars = (0..self.vars.outer_count() as u32).rev().map(Var::new);
        vars.find(|var| self.vars.inner(*var).is_none() && !self.free_and_true.contains(var))
    }

    /// The work that can be interrupted, done before `lit` is tried.
    fn pause(&mut self, lit: Lit) {
        if self.steps >= 1 << 16 {
            self.steps = 0;
            checkpoint();
        }
        let sign = lit.is_positive();
        if self.patience[usize::from(sign)] == 0 {
            let suspects = (0..self.vars.count() as u32).map(|number| Var::new(number).lit(sign));
            failed_lits(&self.graph, suspects).into_iter().for_each(|lit| self.failed[lit.index()] = true);
            self.patience[usize::from(sign)] = usize::MAX;
        }
    }

    /// Makes `root` and its consequences true. If they conflict, changes nothing and returns false.
    fn assign(&mut self, root: Lit) -> bool {
        if self.failed[root.index()] {
            return false;
        }
        let (start, steps_before) = (self.trail.len(), self.steps);
        self.is_true[root.index()] = true;
        self.trail.push(root);
        let mut place = start;
        while let Some(&lit) = self.trail.get(place) {
            place += 1;
            for next in self.graph.successors(lit.vertex()).iter().map(|&next| Lit::from_vertex(next)) {
                self.steps += 1;
                if self.is_true[(!next).index()] || self.failed[next.index()] {
                    self.undo(start);
                    self.failed[root.index()] = true;
                    let patience = &mut self.patience[usize::from(root.is_positive())];
                    *patience = patience.saturating_sub(self.steps - steps_before);
                    return false;
                }
                if !std::mem::replace(&mut self.is_true[next.index()], true) {
                    self.trail.push(next);
                }
            }
        }
        true
    }

    fn undo(&mut self, start: usize) {
        self.trail.drain(start..).for_each(|lit| self.is_true[lit.index()] = false);
    }
}
