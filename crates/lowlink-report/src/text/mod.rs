//! Small pieces of text that every front end words the same way.

mod nearest;
mod palette;
mod words;

pub use nearest::{nearest, nearest_few};
pub use palette::Palette;
pub use words::{clipped, count, safe, shortened, thousands};
