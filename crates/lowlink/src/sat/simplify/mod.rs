//! What follows from the short clauses of any formula.

mod argument;
mod probe;
mod redundancy;
mod replay;
mod rounds;

use std::num::NonZeroU32;

pub use self::argument::{Argument, Basis, Deduction};
pub(super) use self::redundancy::without_redundancy;
use self::replay::Replay;
pub(super) use self::rounds::{Probing, Reduction};
use super::encoding::VisibleVars;
use super::{Cnf, Lit, Model, Var};

/// How to [simplify](Cnf::simplify_with). Start from the default, and set the fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SimplifyOptions {
    /// Literals that are taken as true, as if each were a further clause.
    pub assumptions: Vec<Lit>,
    /// Multiplies the budget, which at 1 is 20 million steps, and 200 more for each variable in use and
    /// each literal of a clause. A step is about one visit to a clause.
    pub effort: NonZeroU32,
}

impl Default for SimplifyOptions {
    fn default() -> Self {
        Self { assumptions: Vec::new(), effort: NonZeroU32::MIN }
    }
}

/// What [`Cnf::simplify`] found. All of it holds for the formula together with the assumptions.
#[derive(Clone, Debug)]
pub struct Simplified {
    /// `input`, `assumptions` and `reduction` are on the inner variables, and the rest on the user's.
    vars: VisibleVars,
    input: Cnf,
    assumptions: Vec<Lit>,
    reduction: Reduction,
    forced: Vec<Lit>,
    equivalent: Vec<Vec<Lit>>,
    model: Option<Model>,
}

impl Cnf {
    /// Finds forced and equivalent literals, and shortens the clauses with them, until nothing changes or a
    /// [budget](SimplifyOptions::effort) is spent. O(size × log of the longest clause).
    ///
    /// It propagates units, merges the components of the short clauses' implication graph, and finds failed
    /// literals: those from which propagation alone leads to a conflict. It never searches.
    ///
    /// ```
    /// use lowlink::sat::{Cnf, Lit, Var};
    ///
    /// let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(|number| Lit::from(Var::new(number)));
    /// let mut cnf = Cnf::from_iter([[!a, b], [!a, !b], [!c, d], [c, !d]]);
    /// cnf.add_clause(&[a, b, c, d, e]);
    /// let simplified = cnf.simplify();
    /// assert_eq!(simplified.forced(), [!a]);
    /// assert!(simplified.equivalent().eq([[c, d]]));
    /// assert!(simplified.remaining().clauses().eq([[b, c, e]]));
    /// assert_eq!(simplified.satisfiable(), None);
    /// ```
    #[doc(alias = "preprocess", alias = "probe", alias = "failed_literals")]
    pub fn simplify(&self) -> Simplified {
        self.simplify_with(&SimplifyOptions::default())
    }

    /// [`simplify`](Self::simplify) under assumptions, or with a larger budget.
    pub fn simplify_with(&self, options: &SimplifyOptions) -> Simplified {
        let assumed = options.assumptions.iter().copied();
        let var_count = assumed.clone().fold(self.var_count(), |count, lit| count.max(lit.var().index() + 1));
        let lit_count = self.all_lits().len() + assumed.len();
        let vars =
            VisibleVars::among(var_count, lit_count, self.all_lits().iter().copied().chain(assumed.clone()));
        let inner = |var| vars.inner(var).expect("a clause or an assumption names it");
        let input = self.renamed(vars.count(), inner);
        let assumptions: Vec<Lit> = assumed.map(|lit| inner(lit.var()).lit(lit.is_positive())).collect();

        let mut reduction = Reduction::new(&input, &assumptions, Probing::AllClauses, options.effort);
        let model = reduction.decide().map(|model| vars.outer_model(model.into_iter()));
        let outer = |lit| vars.outer(lit).expect("there are no helpers");
        let forced = reduction.forced().map(outer).collect();
        let mut merged: Vec<(Lit, Var)> = reduction.merged().collect();
        merged.sort_by_key(|(leader, _)| leader.var());
        let class = |members: &[(Lit, Var)]| {
            let others = members.iter().map(|(leader, var)| var.lit(leader.is_positive()));
            std::iter::once(members[0].0.var().into()).chain(others).map(outer).collect()
        };
        let equivalent = merged.chunk_by(|a, b| a.0.var() == b.0.var()).map(class).collect();
        Simplified { vars, input, assumptions, reduction, forced, equivalent, model }
    }
}

impl Simplified {
    /// Whether there is a model. That is known if a conflict appeared, or if no clause of three or more
    /// literals is left. O(1).
    pub fn satisfiable(&self) -> Option<bool> {
        if self.reduction.is_refuted() { Some(false) } else { self.model.is_some().then_some(true) }
    }

    /// A model of the whole formula, if it is known to have one. O(1).
    pub fn model(&self) -> Option<&Model> {
        self.model.as_ref()
    }

    /// Literals that are true in every model, lowest variable first; none after a conflict. They are the
    /// whole backbone if the formula is known to have a model and the work [is complete](Self::is_complete).
    /// O(1).
    pub fn forced(&self) -> &[Lit] {
        &self.forced
    }

    /// Sets of two or more literals that have the same value in every model. None is forced. Each is
    /// ascending and starts with a positive literal, which stands for it in the remaining clauses. O(1) each.
    pub fn equivalent(&self) -> impl DoubleEndedIterator<Item = &[Lit]> + ExactSizeIterator + Clone {
        self.equivalent.iter().map(Vec::as_slice)
    }

    /// Whether the work ended by itself. If not, the budget ran out, and more effort may find more. O(1).
    pub fn is_complete(&self) -> bool {
        self.reduction.is_complete()
    }

    /// How many clauses of three or more literals are left, repeats included. O(clauses).
    pub fn long_clause_count(&self) -> usize {
        self.reduction.clauses().clauses().filter(|lits| lits.len() > 2).count()
    }

    /// The clauses that are left, without repeats and without the implications that follow from others.
    /// After a conflict that is the empty clause. It costs a sort, and a
    /// [transitive reduction](crate::reach::transitive_reduction).
    pub fn remaining(&self) -> Cnf {
        self.outer_cnf(&without_redundancy(self.reduction.clauses()))
    }

    /// A formula with the same variables and the same models: the [remaining](Self::remaining) clauses, a
    /// unit for each forced literal, and two clauses for each merged variable. Costs as `remaining`.
    pub fn to_cnf(&self) -> Cnf {
        let mut cnf = self.remaining();
        cnf.extend(self.forced.chunks(1));
        for class in &self.equivalent {
            cnf.extend(class[1..].iter().flat_map(|&lit| [[class[0], !lit], [!class[0], lit]]));
        }
        cnf
    }

    /// The clauses that were learnt, in order. Each follows by unit propagation from the input, the
    /// assumptions and those before it, and so then does each clause of [`to_cnf`](Self::to_cnf). The two
    /// together are a DRAT proof. O(their size).
    pub fn lemmas(&self) -> Cnf {
        self.outer_cnf(self.reduction.lemmas())
    }

    /// Why `lit` is [forced](Self::forced), or `None` if it is not. The last argument ends with `lit`, or
    /// refutes its negation. It costs a unit propagation for each lemma up to there.
    pub fn why(&self, lit: Lit) -> Option<Vec<Argument>> {
        self.forced.binary_search(&lit).ok()?;
        Some(self.arguments(Some(self.vars.inner(lit.var())?.lit(lit.is_positive()))))
    }

    /// Why there is no model, if a conflict appeared. The last argument supposes nothing, and ends in a
    /// conflict. It costs a unit propagation for each lemma.
    pub fn refutation(&self) -> Option<Vec<Argument>> {
        self.reduction.is_refuted().then(|| self.arguments(None))
    }

    fn arguments(&self, goal: Option<Lit>) -> Vec<Argument> {
        let mut arguments = Replay::run(&self.input, &self.assumptions, self.reduction.lemmas(), goal);
        arguments.iter_mut().for_each(|argument| argument.rename(|lit| self.outer(lit)));
        arguments
    }

    fn outer(&self, lit: Lit) -> Lit {
        self.vars.outer(lit).expect("there are no helpers")
    }

    fn outer_cnf(&self, cnf: &Cnf) -> Cnf {
        cnf.renamed(self.vars.outer_count(), |var| self.outer(var.into()).var())
    }
}
