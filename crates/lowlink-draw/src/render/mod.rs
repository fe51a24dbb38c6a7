//! Scenes as text: SVG, HTML and DOT.

mod aside;
mod dot;
mod matrix;
mod page;
mod poster;
mod shapes;
mod style;

pub(crate) use dot::dot;
pub(crate) use page::page;
pub(crate) use poster::{is_legible, place, poster};
pub(crate) use style::hue_class;

/// `write!` for a `String`, which cannot fail.
macro_rules! put {
    ($out:expr, $($format:tt)*) => { $out.push_str(&format!($($format)*)) };
}
use put;
