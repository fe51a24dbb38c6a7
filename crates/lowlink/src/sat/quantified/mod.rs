//! Quantified formulas in linear time (Aspvall, Plass and Tarjan, 1979).

mod prefix;

pub use prefix::{Prefix, QuantifiedTwice, Quantifier};

use super::encoding::Encoding;
use super::implications::Implications;
use super::{Formula, Lit, Refutation, Step, Var};
use crate::interrupt::checkpoint;
use crate::scc::{self, Components};

/// Whether a quantified formula is true, with the outermost values that make it so.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Evaluation {
    is_true: bool,
    certificate: Vec<Lit>,
}

impl Evaluation {
    /// Whether the formula is true. O(1).
    pub fn is_true(&self) -> bool {
        self.is_true
    }

    /// Values for the outermost block that decide the formula, lowest variable first. O(1).
    ///
    /// There are some if that block is existential and the formula true, or universal and the formula
    /// false. Unquantified variables that a clause names belong to an outermost existential block.
    pub fn certificate(&self) -> &[Lit] {
        &self.certificate
    }
}

/// Why a quantified formula is false. By the theorem of Aspvall, Plass and Tarjan there is no other way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The clauses have no model, whatever the quantifiers.
    Unsatisfiable(Refutation),
    /// An existential literal must equal a universal one that is quantified after it.
    #[non_exhaustive]
    ChosenTooEarly {
        /// The chain from the existential literal to the universal one, and the chain back.
        chains: [Vec<Step>; 2],
    },
    /// A universal literal implies another one, or its own negation.
    #[non_exhaustive]
    UniversalImplied {
        /// The chain from the one to the other.
        chain: Vec<Step>,
    },
}

impl Formula {
    /// Decides the formula under a prefix of any alternation. O(size + prefix).
    ///
    /// ```
    /// use lowlink::sat::{Formula, Prefix, Quantifier};
    ///
    /// let mut formula = Formula::new();
    /// let [x, y] = formula.new_lits();
    /// formula.add_xor(x, y);
    /// let mut prefix = Prefix::new();
    /// prefix.push(Quantifier::ForAll, x.var())?;
    /// assert!(!formula.evaluate(&prefix).is_true()); // y is chosen first
    /// prefix.push(Quantifier::Exists, y.var())?;
    /// assert!(formula.evaluate(&prefix).is_true());
    /// # Ok::<(), lowlink::sat::QuantifiedTwice>(())
    /// ```
    #[doc(alias = "QBF")]
    pub fn evaluate(&self, prefix: &Prefix) -> Evaluation {
        let encoding = Encoding::new(self);
        let mut game = Game::new(&encoding, prefix);
        let flaw = game.find_flaw();
        let (quantifier, vars) = game.outermost_block(prefix);
        let value = |var: Var| {
            let Some(lit) = encoding.vars().inner(var).map(Lit::from) else { return false };
            match flaw {
                None => game.must_hold(lit),
                Some(Flaw::UniversalImplied(from, to)) => lit == from || lit == !to,
                Some(_) => false,
            }
        };
        let decides = flaw.is_none() == (quantifier == Quantifier::Exists);
        let certificate = vars.into_iter().filter(|_| decides).map(|var| var.lit(value(var))).collect();
        Evaluation { is_true: flaw.is_none(), certificate }
    }

    /// Shows why the formula is false under `prefix`, or gives `None` if it is true. O(size + prefix).
    pub fn fault(&self, prefix: &Prefix) -> Option<Fault> {
        let encoding = Encoding::new(self);
        Some(match Game::new(&encoding, prefix).find_flaw()? {
            Flaw::Unsatisfiable => Fault::Unsatisfiable(self.refutation()?),
            Flaw::ChosenTooEarly(existential, universal) => {
                let implications = Implications::new(&encoding);
                let chain = |(from, to)| implications.outer_chain(&implications.chain(from, to));
                Fault::ChosenTooEarly {
                    chains: [(existential, universal), (universal, existential)].map(chain),
                }
            }
            Flaw::UniversalImplied(from, to) => {
                let implications = Implications::new(&encoding);
                Fault::UniversalImplied { chain: implications.outer_chain(&implications.chain(from, to)) }
            }
        })
    }
}

/// A [`Fault`] by its inner literals, before any chain is looked for.
#[derive(Clone, Copy)]
enum Flaw {
    Unsatisfiable,
    ChosenTooEarly(Lit, Lit),
    UniversalImplied(Lit, Lit),
}

struct Game<'a> {
    encoding: &'a Encoding<'a>,
    graph: crate::Graph<'static>,
    components: Components,
    /// How deep each variable is quantified: odd if universal, 0 in the outermost existential block.
    depths: Vec<u32>,
    /// For each component, a universal literal that reaches it.
    reached_by: Vec<Option<Lit>>,
}

impl<'a> Game<'a> {
    fn new(encoding: &'a Encoding<'a>, prefix: &Prefix) -> Self {
        let graph = encoding.cnf().implication_graph();
        let components = scc::components(&graph);
        let mut depths = vec![0; encoding.vars().count()];
        let mut depth = 0;
        for (quantifier, vars) in prefix.blocks() {
            depth += u32::from(depth % 2 != u32::from(quantifier == Quantifier::ForAll));
            vars.iter()
                .filter_map(|&var| encoding.vars().inner(var))
                .for_each(|var| depths[var.index()] = depth);
        }
        // Helpers are existential, and follow everything else.
        depths.resize(encoding.cnf().var_count(), u32::MAX - 1);
        Self { encoding, reached_by: vec![None; components.count()], graph, components, depths }
    }

    fn depth(&self, lit: Lit) -> u32 {
        self.depths[lit.var().index()]
    }

    /// Goes through the components in topological order, passing on which universal reaches them.
    fn find_flaw(&mut self) -> Option<Flaw> {
        let labels = self.components.labels();
        if self.encoding.cnf().first_empty_clause().is_some() {
            return Some(Flaw::Unsatisfiable);
        }
        for (component, members) in self.components.members().iter().enumerate() {
            if component % (1 << 16) == 0 {
                checkpoint();
            }
            let lits = members.iter().map(|&vertex| Lit::from_vertex(vertex));
            for universal in lits.clone().filter(|&lit| self.depths[lit.var().index()] % 2 == 1) {
                if let Some(other) = self.reached_by[component].replace(universal) {
                    return Some(Flaw::UniversalImplied(other, universal));
                }
                let depth = self.depths[universal.var().index()];
                let is_early = |early: u32| early < depth && early % 2 == 0;
                if let Some(early) = lits.clone().find(|lit| is_early(self.depths[lit.var().index()])) {
                    return Some(Flaw::ChosenTooEarly(early, universal));
                }
            }
            if let Some(universal) = self.reached_by[component] {
                for next in members.iter().flat_map(|&vertex| self.graph.successors(vertex)) {
                    self.reached_by[labels[next.index()] as usize] = Some(universal);
                }
            }
        }
        labels.chunks_exact(2).any(|pair| pair[0] == pair[1]).then_some(Flaw::Unsatisfiable)
    }

    /// The value of an outermost existential literal in a true formula. What a universal implies has to be
    /// true; the rest follows the order of the components, as without quantifiers.
    fn must_hold(&self, lit: Lit) -> bool {
        let rank = |lit: Lit| {
            let component = self.components.of(lit.vertex());
            (self.reached_by[component.index()].is_some(), component)
        };
        rank(lit) > rank(!lit)
    }

    /// Its quantifier and its outer variables, ascending.
    fn outermost_block(&self, prefix: &Prefix) -> (Quantifier, Vec<Var>) {
        let is_named = |lit: Lit| self.graph.out_edges(lit.vertex()).len() > 0;
        let mut vars: Vec<Var> = (0..self.encoding.vars().count() as u32)
            .map(|number| Lit::from(Var::new(number)))
            .filter(|&lit| self.depth(lit) == 0 && (is_named(lit) || is_named(!lit)))
            .filter_map(|lit| self.encoding.vars().outer(lit).map(Lit::var))
            .collect();
        let (quantifier, first) = match prefix.blocks().next() {
            Some((Quantifier::ForAll, _)) if !vars.is_empty() => (Quantifier::Exists, &[][..]),
            block => block.unwrap_or((Quantifier::Exists, &[])),
        };
        vars.extend(first);
        vars.sort();
        vars.dedup();
        (quantifier, vars)
    }
}
