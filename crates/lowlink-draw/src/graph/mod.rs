//! Pictures of graphs.
//!
//! A `survey` gathers the facts. `map` and `excerpt` rank what is worth showing as a `cast`, and the
//! largest part of that which can be read becomes the scene. `outline` orders the matrix.

mod batches;
mod cast;
mod drawing;
mod excerpt;
mod findings;
mod folders;
mod listing;
mod map;
mod outline;
mod plan;
mod survey;
mod tabulate;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use self::cast::{Arrows, Cast};
pub use self::drawing::GraphDrawing;
use self::survey::Survey;
use crate::limits::{Limit, SMALL, STEPS, TooLarge, WHOLE};
use crate::picture::Picture;
use crate::render;
use crate::scene::Scene;
use crate::steps::{self, Search};
use crate::text::count;

/// Past this many vertices, folders say more than files.
const MAX_VERTICES_IN_FOLDERS: usize = 24;
/// Past this many arrows, and two for each vertex, no line can be followed.
const MAX_DENSE_ARROWS: usize = 48;

impl GraphDrawing<'_> {
    /// Whether [`picture`](Self::picture) shows every vertex, which it does where they can all be read on
    /// one screen. O(1) past 120 vertices, otherwise O(E) and a layout.
    pub fn is_small(&self) -> bool {
        fits(self, SMALL, |_| true) && self.focus.is_empty() && small(&Survey::new(self)).is_some()
    }

    /// The tangles, which are the cyclic components, and the edges to cut, best first.
    ///
    /// A graph that is not [small](Self::is_small) shows as its [folders](Self::folders), or else as the
    /// shortest cycles through its best cuts, or if it has no cycle as a longest path. O(V + E), and the
    /// cost of the [cut](Self::cut).
    pub fn picture(&self) -> Picture {
        let survey = Survey::new(self);
        let (cast, scene) = match self.focus.is_empty() {
            true => (fits(self, SMALL, |_| true).then(|| small(&survey)).flatten())
                .or_else(|| map::draw(&survey))
                .unwrap_or_else(|| excerpt::draw(&survey)),
            false => excerpt::draw_focus(&survey),
        };
        Picture(finish(&survey, &cast, scene, false))
    }

    /// Like [`picture`](Self::picture), but with every vertex and edge, at whatever size that takes. With a
    /// [focus](Self::focus), that is all of its neighbours and its tangles.
    ///
    /// # Errors
    ///
    /// Past 1,000 vertices. Unless it is a [matrix](Self::matrix), also past 2,000 edges, or if the edges
    /// are so long that the layout would be slow.
    pub fn whole_picture(&self) -> Result<Picture, TooLarge> {
        let subject = survey::subject(self);
        let limit = if self.is_matrix { Limit { edges: usize::MAX, ..WHOLE } } else { WHOLE };
        if !fits(self, limit, |vertex| subject.as_ref().is_none_or(|subject| subject[vertex])) {
            return Err(match self.is_matrix {
                true => TooLarge(format!("a whole matrix is limited to {}", count(WHOLE.vertices, "vertex"))),
                false => self.refuse(WHOLE, "a whole picture"),
            });
        }
        let survey = Survey::new(self);
        if self.is_matrix {
            let (cast, scene) = excerpt::draw(&survey);
            return Ok(Picture(finish(&survey, &cast, scene, true)));
        }
        let cast = Cast::whole(&survey);
        let scene = cast.scene(&survey, cast.len(), Arrows::All);
        Picture::checked(Scene { is_unbounded: true, ..finish(&survey, &cast, scene, false) })
    }

    /// A self-contained HTML page that steps through a search for the components of the whole graph.
    ///
    /// # Errors
    ///
    /// Past 64 vertices or 300 edges.
    pub fn steps(&self, search: Search) -> Result<String, TooLarge> {
        if self.graph.vertex_count() > STEPS.vertices || self.graph.edge_count() > STEPS.edges {
            return Err(self.refuse(STEPS, "stepping"));
        }
        let survey = Survey { subject: None, ..Survey::new(self) };
        let cast = Cast::whole(&survey);
        let mut scene = cast.scene(&survey, cast.len(), Arrows::All);
        scene.catalogue = listing::list(&survey, &cast, &scene).catalogue;
        Ok(steps::graph_page(scene, self.graph, search))
    }

    fn refuse(&self, limit: Limit, what: &str) -> TooLarge {
        limit.refuse_graph(what, self.graph.vertex_count(), self.graph.edge_count())
    }
}

/// Whether the vertices that are `wanted` are within a limit. Parallel edges count once.
fn fits(drawing: &GraphDrawing<'_>, limit: Limit, wanted: impl Fn(usize) -> bool) -> bool {
    let (graph, mut distinct) = (drawing.graph, HashSet::new());
    let mut edges = graph.edges().filter(|(v, w)| wanted(v.index()) && wanted(w.index()));
    graph.vertices().filter(|vertex| wanted(vertex.index())).nth(limit.vertices).is_none()
        && edges.all(|edge| !distinct.insert(edge) || distinct.len() <= limit.edges)
}

/// Every vertex, if that can be read.
fn small(survey: &Survey<'_>) -> Option<(Cast, Scene)> {
    let vertices = survey.graph.vertex_count();
    if vertices > MAX_VERTICES_IN_FOLDERS && map::is_useful(survey) {
        return None;
    }
    let cast = Cast::whole(survey);
    let scene = cast.scene(survey, vertices, Arrows::Reduced(usize::MAX));
    let is_clear = scene.links.len() <= MAX_DENSE_ARROWS.max(2 * vertices);
    (is_clear && render::is_legible(&scene)).then_some((cast, scene))
}

/// Adds what the page can look up, and the matrix.
fn finish(survey: &Survey<'_>, cast: &Cast, mut scene: Scene, is_unfolded: bool) -> Scene {
    let listing::Listing { catalogue, vertices, .. } = listing::list(survey, cast, &scene);
    let (is_matrix, is_complete) = (survey.drawing.is_matrix, catalogue.is_complete());
    if (is_matrix || is_complete) && survey.graph.vertex_count() > 0 {
        let outline = outline::of(survey, is_unfolded);
        scene.matrix = Some(tabulate::matrix(survey, &outline, is_complete.then_some(&vertices)));
        (scene.opens_on_matrix, scene.is_unbounded) = (is_matrix, is_unfolded);
    }
    Scene { catalogue, ..scene }
}
