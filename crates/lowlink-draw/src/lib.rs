//! Pictures of graphs, formulas and component searches, as SVG, DOT or a page that needs no network.
//!
//! ```
//! use lowlink::Graph;
//! use lowlink_draw::{GraphDrawing, Search};
//!
//! let graph = Graph::from_edges(3, [(0, 1), (1, 0), (1, 2)])?;
//! let names = ["app", "lib", "log"];
//! let drawing = GraphDrawing::new(&graph).names(|vertex| names[vertex.index()].into());
//! let svg = drawing.picture().to_svg();
//! let page = drawing.steps(Search::Tarjan)?;
//! assert!(svg.contains(">app<") && page.starts_with("<!doctype html>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The same input always gives the same bytes. How things look, and the sizes past which they are
//! summarised, may change between versions.

// `graph` and `formula` choose what to show and describe it as a `scene`; `layout` places that, and
// `render` writes it. `steps` adds a narrated search to a scene.
mod catalogue;
mod formula;
mod graph;
mod layout;
mod limits;
mod picture;
mod render;
mod scene;
mod steps;
mod text;

pub use formula::FormulaDrawing;
pub use graph::GraphDrawing;
pub use limits::TooLarge;
pub use picture::Picture;
pub use steps::Search;
