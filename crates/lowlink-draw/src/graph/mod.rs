//! Pictures of graphs.

mod acyclic;
mod bridges;
mod drawing;
mod listing;
mod overview;
mod sketch;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

pub use self::drawing::GraphDrawing;
use self::sketch::Sketch;
use crate::limits::{Limit, SMALL, STEPS, TooLarge, WHOLE};
use crate::picture::Picture;
use crate::scene::Scene;
use crate::steps::{self, Search};

impl GraphDrawing<'_> {
    /// Whether [`picture`](Self::picture) shows all of the graph: up to 120 vertices and 300 edges,
    /// parallel ones counting once. O(1) past that many vertices, otherwise O(E).
    pub fn is_small(&self) -> bool {
        self.fits(SMALL)
    }

    /// The components boxed and in topological order, each with a cycle and the edges to cut.
    ///
    /// A graph that is not [small](Self::is_small) shows as its largest cyclic components and what links
    /// them, or if it has none as its longest path. O(V + E), and the cost of
    /// [`cut`](lowlink::cycles::cut) up to a million edges; past that no cut is sought.
    pub fn picture(&self) -> Picture {
        if self.is_small() {
            return Picture(self.whole_scene());
        }
        let mut sketch = Sketch::new(self);
        if sketch.cycles.is_empty() {
            acyclic::draw(&mut sketch)
        } else {
            overview::draw(&mut sketch)
        }
        Picture(finish(sketch))
    }

    /// Like [`picture`](Self::picture), but never a summary.
    ///
    /// # Errors
    ///
    /// Past 1,000 vertices or 2,000 edges, or if the edges are so long that the layout would be slow.
    pub fn whole_picture(&self) -> Result<Picture, TooLarge> {
        match self.is_small() {
            true => Ok(self.picture()),
            false if self.fits(WHOLE) => Picture::checked(self.whole_scene()),
            false => Err(self.refuse(WHOLE, "a whole picture")),
        }
    }

    /// A self-contained HTML page that steps through a search for the components.
    ///
    /// # Errors
    ///
    /// Past 64 vertices or 300 edges.
    pub fn steps(&self, search: Search) -> Result<String, TooLarge> {
        if self.graph.vertex_count() > STEPS.vertices || self.graph.edge_count() > STEPS.edges {
            return Err(self.refuse(STEPS, "stepping"));
        }
        Ok(steps::graph_page(self.whole_scene(), self.graph, search))
    }

    /// Its nodes are numbered as the vertices are.
    fn whole_scene(&self) -> Scene {
        let mut sketch = Sketch::new(self);
        // A vertex that is only on its own loop needs no box.
        let boxes = sketch.cycles.iter().filter(|component| component.members().len() > 1).count();
        (0..boxes).for_each(|_| sketch.add_region());
        self.graph.vertices().for_each(|vertex| _ = sketch.add_vertex(vertex));
        sketch.add_edges(|_, _| true);
        finish(sketch)
    }

    fn fits(&self, limit: Limit) -> bool {
        let mut distinct = HashSet::new();
        self.graph.vertex_count() <= limit.vertices
            && self.graph.edges().all(|edge| !distinct.insert(edge) || distinct.len() <= limit.edges)
    }

    fn refuse(&self, limit: Limit, what: &str) -> TooLarge {
        limit.refuse_graph(what, self.graph.vertex_count(), self.graph.edge_count())
    }
}

fn finish(mut sketch: Sketch<'_>) -> Scene {
    sketch.annotate();
    Scene { catalogue: listing::catalogue(&sketch), ..sketch.scene }
}
