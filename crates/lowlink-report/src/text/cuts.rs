//! What is known of a cut.

use std::fmt::Display;

use lowlink::cycles::Cut;

use super::words::{count, thousands};

pub const FEWEST: &str = "the fewest possible";
pub const LIGHTEST: &str = "the lightest possible";
pub const RANKING: &str = "best first, with the largest tangle left";

/// `Cutting 3 edges ends all cycles.`, for a cut without weights.
pub fn cut_verdict(cut: &Cut) -> String {
    let bound =
        cut.bound().to_u128().map_or_else(|| cut.bound().to_string(), |edges| thousands(edges as usize));
    cut_sentence(cut, count(cut.edges().len(), "edge"), Some(FEWEST), &bound)
}

/// The same from its parts: the size of the cut, what to call it if it is exact, and the bound.
pub fn cut_sentence(cut: &Cut, size: impl Display, best: Option<&str>, bound: &str) -> String {
    let is_stuck = cut.components().any(|part| part.uncuttable().is_some());
    let cycles = if is_stuck { "all cycles that can be cut" } else { "all cycles" };
    format!("Cutting {size} ends {cycles}{}", cut_ending(cut.is_exact(), best, bound))
}

/// The end of such a sentence.
pub fn cut_ending(is_exact: bool, best: Option<&str>, bound: &str) -> String {
    match best {
        _ if !is_exact => format!("; no cut is below {bound}."),
        Some(best) => format!(". That is {best}."),
        None => ".".to_owned(),
    }
}
