//! Pictures of formulas.

mod drawing;
mod evidence;
mod excerpt;
mod sketch;
#[cfg(test)]
mod tests;

use lowlink::sat::Lit;

pub use self::drawing::FormulaDrawing;
use self::excerpt::Excerpt;
use self::sketch::Sketch;
use crate::limits::{SMALL, STEPS, TooLarge, WHOLE};
use crate::picture::Picture;
use crate::steps::{self, Search};

impl FormulaDrawing<'_> {
    /// Whether [`picture`](Self::picture) shows all of the formula: up to 60 variables and 300 distinct
    /// implications. It reads clauses only until they pass that.
    pub fn is_small(&self) -> bool {
        Excerpt::whole(self.formula, SMALL).is_some()
    }

    /// The implication graph with a model, or with the two chains that contradict each other.
    ///
    /// Of a formula that is not [small](Self::is_small), it shows just those chains, or a few connected
    /// clauses with their part of the model. O(the size of the formula).
    pub fn picture(&self) -> Picture {
        Picture(evidence::scene(self, Excerpt::whole(self.formula, SMALL)))
    }

    /// Like [`picture`](Self::picture), but never an excerpt.
    ///
    /// # Errors
    ///
    /// Past 500 variables or 2,000 implications, or if those are so long that the layout would be slow.
    pub fn whole_picture(&self) -> Result<Picture, TooLarge> {
        match Excerpt::whole(self.formula, WHOLE) {
            _ if self.is_small() => Ok(self.picture()),
            None => Err(WHOLE.refuse_formula("a whole picture")),
            whole => Picture::checked(evidence::scene(self, whole)),
        }
    }

    /// A self-contained HTML page that steps through a search for the components of the implication
    /// graph, and then through the assignment.
    ///
    /// # Errors
    ///
    /// Past 32 variables or 300 distinct implications.
    pub fn steps(&self, search: Search) -> Result<String, TooLarge> {
        let whole = Excerpt::whole(self.formula, STEPS).ok_or_else(|| STEPS.refuse_formula("stepping"))?;
        let mut sketch = Sketch::of(self, &whole);
        sketch.add_regions();
        let has_empty_clause = self.formula.clauses().any(<[Lit]>::is_empty);
        Ok(steps::formula_page(sketch.scene, has_empty_clause, search))
    }
}
