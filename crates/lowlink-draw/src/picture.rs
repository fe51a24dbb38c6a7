//! A picture whose content is settled.

use std::fmt;

use crate::limits::MAX_LAYERS_CROSSED;
use crate::scene::Scene;
use crate::text::thousands;
use crate::{TooLarge, layout, render};

/// A picture of a [graph](crate::GraphDrawing) or a [formula](crate::FormulaDrawing), ready to be written.
///
/// Its size is bounded whatever it was made from, and so is the time that each method takes.
#[derive(Clone)]
pub struct Picture(pub(crate) Scene);

impl Picture {
    /// Refuses a scene whose layout would take too long.
    pub(crate) fn checked(scene: Scene) -> Result<Self, TooLarge> {
        match layout::layers_crossed(&scene) {
            0..=MAX_LAYERS_CROSSED => Ok(Self(scene)),
            crossed => Err(TooLarge(format!(
                "the edges of a whole picture may cross {} layers in all, and these cross {}",
                thousands(MAX_LAYERS_CROSSED),
                thousands(crossed),
            ))),
        }
    }

    /// An SVG image with a heading and a key. It follows the viewer's light or dark setting, and can
    /// stand as a file or inside HTML. Unless the picture is a whole one, it shrinks to fit its window.
    pub fn to_svg(&self) -> String {
        render::poster(&self.0)
    }

    /// A self-contained page with search and details on a click. For a graph it has both the map and the
    /// matrix, and the cuts to tick.
    pub fn to_html(&self) -> String {
        render::page(&self.0, &render::place(&self.0), None)
    }

    /// The same boxes, colours and marks for Graphviz to lay out.
    pub fn to_dot(&self) -> String {
        render::dot(&self.0)
    }

    /// A sentence on what the picture leaves out; `None` if it shows all but edges that others imply.
    pub fn left_out(&self) -> Option<&str> {
        self.0.shown_matrix().map_or(&self.0.left_out, |matrix| &matrix.left_out).as_deref()
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Picture").field("summary", &self.0.summary).finish_non_exhaustive()
    }
}
