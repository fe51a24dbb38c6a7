//! A formula to draw, and what to call its parts.

use std::fmt;

use lowlink::sat::{Clause, Formula, Lit, Model, Var};
use lowlink_report::explanation::Notation;

use crate::text;

const MAX_LIT_CHARS: usize = 28;

/// A formula to draw as its implication graph, with what to call its parts.
///
/// ```
/// use lowlink::sat::Formula;
/// use lowlink_draw::FormulaDrawing;
///
/// let mut formula = Formula::new();
/// let [tls, certificates] = formula.new_lits();
/// formula.add_implies(tls, certificates);
/// let names = ["tls", "certificates"];
/// let drawing = FormulaDrawing::new(&formula).names(|var| Some(names[var.index()].into()));
/// assert!(drawing.picture().to_svg().contains("¬certificates"));
/// ```
///
/// Variables that no clause names are not drawn, and count towards no limit.
#[must_use]
pub struct FormulaDrawing<'a> {
    pub(super) formula: &'a Formula,
    pub(super) title: String,
    pub(super) name: Box<dyn Fn(Var) -> Option<String> + 'a>,
    pub(super) line: Box<dyn Fn(Clause) -> Option<u64> + 'a>,
    pub(super) rule: Box<dyn Fn(Clause) -> Option<String> + 'a>,
    pub(super) model: Option<&'a Model>,
}

impl<'a> FormulaDrawing<'a> {
    /// A drawing with no title, whose variables are `x1`, `x2` and so on. O(1).
    pub fn new(formula: &'a Formula) -> Self {
        let (name, line, rule) = (Box::new(|_| None), Box::new(|_| None), Box::new(|_| None));
        Self { formula, title: String::new(), name, line, rule, model: None }
    }

    /// Sets the heading, such as the name of the file.
    pub fn title(self, title: &str) -> Self {
        Self { title: text::name(title), ..self }
    }

    /// Sets the name of each variable that has one.
    pub fn names(self, name: impl Fn(Var) -> Option<String> + 'a) -> Self {
        Self { name: Box::new(name), ..self }
    }

    /// Sets the line of the file on which each clause stands.
    pub fn lines(self, line: impl Fn(Clause) -> Option<u64> + 'a) -> Self {
        Self { line: Box::new(line), ..self }
    }

    /// Sets the rule that each clause came from, to be quoted in place of the clause.
    pub fn rules(self, rule: impl Fn(Clause) -> Option<String> + 'a) -> Self {
        Self { rule: Box::new(rule), ..self }
    }

    /// Sets the model to show, such as one that was found under assumptions. O(the size of the formula).
    ///
    /// # Panics
    ///
    /// If it does not satisfy the formula.
    pub fn model(self, model: &'a Model) -> Self {
        let holds = |(lits, number): (&[Lit], u32)| {
            let mut true_lits = lits.iter().filter(|&&lit| model[lit]);
            let first = true_lits.next();
            match self.formula.is_at_most_one(Clause::new(number)) {
                true => true_lits.all(|other| Some(other) == first),
                false => first.is_some(),
            }
        };
        assert!(self.formula.clauses().zip(0..).all(holds), "the model does not satisfy the formula");
        Self { model: Some(model), ..self }
    }

    pub(super) fn spell(&self, lit: Lit) -> String {
        let name = (self.name)(lit.var()).unwrap_or_else(|| format!("x{}", lit.var().index() + 1));
        if lit.is_positive() { name } else { format!("¬{name}") }
    }
}

impl fmt::Debug for FormulaDrawing<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FormulaDrawing").field("title", &self.title).finish_non_exhaustive()
    }
}

/// The notation of pictures: short, and with the symbols of logic.
pub(super) struct Symbols<'a>(pub &'a FormulaDrawing<'a>);

impl Notation for Symbols<'_> {
    const ARROW: &'static str = "→";
    const MAX_CLAUSE_CHARS: usize = 44;

    fn lit(&self, lit: Lit) -> String {
        text::clipped(&self.0.spell(lit), MAX_LIT_CHARS)
    }

    fn place(&self, clause: Clause) -> String {
        (self.0.line)(clause)
            .map_or_else(|| format!("clause {}", clause.index() + 1), |line| format!("line {line}"))
    }

    fn clause(&self, clause: Clause) -> String {
        (self.0.rule)(clause).unwrap_or_else(|| {
            let lits = self.0.formula.lits(clause).iter().map(|&lit| self.0.spell(lit));
            match lits.len() {
                0 => "the empty clause".into(),
                _ if self.0.formula.is_at_most_one(clause) => {
                    format!("at most one of {}", text::shortened(lits, 3))
                }
                _ => lits.collect::<Vec<_>>().join(" ∨ "),
            }
        })
    }
}
