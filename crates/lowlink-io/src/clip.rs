//! Shortening text between characters.

/// The longest start of `text` that has at most `bytes`.
pub(crate) fn clipped(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}
