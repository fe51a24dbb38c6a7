//! Pictures of formulas.

mod drawing;
mod evidence;
mod excerpt;
mod sketch;
#[cfg(test)]
mod tests;

use lowlink::sat::Lit;

pub use self::drawing::FormulaDrawing;
use self::evidence::Extent;
use self::excerpt::Excerpt;
use self::sketch::Sketch;
use crate::limits::{SMALL, STEPS, TooLarge, WHOLE};
use crate::picture::Picture;
use crate::render;
use crate::scene::Scene;
use crate::steps::{self, Search};

impl FormulaDrawing<'_> {
    /// Whether [`picture`](Self::picture) shows all of the formula, which it does where that can be read on
    /// one screen. Past 60 variables or 300 distinct implications, it reads no further.
    pub fn is_small(&self) -> bool {
        Excerpt::whole(self.formula, SMALL).is_some_and(|all| {
            render::is_legible(&evidence::scene(self, &evidence::answer(self), Extent::Whole(all)))
        })
    }

    /// The implication graph with a model, or with the two chains that contradict each other.
    ///
    /// Of a formula that is not [small](Self::is_small), it shows just those chains, or a few connected
    /// clauses with their part of the model. O(the size of the formula).
    pub fn picture(&self) -> Picture {
        let answer = evidence::answer(self);
        let whole = Excerpt::whole(self.formula, SMALL).map(Extent::Whole);
        let parts =
            [(24, 8), (16, 6), (10, 4), (4, 2)].map(|(vertices, steps)| Extent::Part { vertices, steps });
        let mut scenes = whole.into_iter().chain(parts).map(|extent| evidence::scene(self, &answer, extent));
        let words = || evidence::scene(self, &answer, Extent::Words { steps: 3 });
        Picture(scenes.find(render::is_legible).unwrap_or_else(words))
    }

    /// Like [`picture`](Self::picture), but never an excerpt, at whatever size that takes.
    ///
    /// # Errors
    ///
    /// Past 500 variables or 2,000 implications, or if those are so long that the layout would be slow.
    pub fn whole_picture(&self) -> Result<Picture, TooLarge> {
        let all =
            Excerpt::whole(self.formula, WHOLE).ok_or_else(|| WHOLE.refuse_formula("a whole picture"))?;
        let scene = evidence::scene(self, &evidence::answer(self), Extent::Whole(all));
        Picture::checked(Scene { is_unbounded: true, ..scene })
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
