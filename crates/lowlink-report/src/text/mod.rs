//! Small pieces of text that every front end words the same way.

mod cuts;
mod nearest;
mod palette;
mod words;

pub use cuts::{FEWEST, LIGHTEST, RANKING, cut_ending, cut_sentence, cut_verdict};
pub use nearest::{nearest, nearest_few};
pub use palette::Palette;
pub use words::{clipped, count, safe, shortened, thousands};
