//! How much a document may ask for.

/// The deepest nesting of subgraphs, elements, lists or objects.
pub(super) const MAX_DEPTH: usize = 1000;

/// The most vertices or edges that a text of so many bytes may stand for without listing them.
pub(super) fn allowance(bytes: u64) -> u64 {
    (10 * bytes).max(10_000_000)
}
