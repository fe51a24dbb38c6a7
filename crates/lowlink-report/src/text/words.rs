//! Numbers, lists and names as a person reads them.

use std::borrow::Cow;
use std::fmt::Display;

/// `text` with control characters and changes of writing direction spelled out, as `\n` or `\u{1b}`.
pub fn safe(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unsafe) {
        return text.into();
    }
    let mut escaped = String::with_capacity(text.len() + 8);
    for character in text.chars() {
        if is_unsafe(character) {
            escaped.extend(character.escape_default())
        } else {
            escaped.push(character)
        }
    }
    escaped.into()
}

fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// `1,234,567`.
pub fn thousands(number: usize) -> String {
    let digits = number.to_string();
    let mut grouped = String::new();
    for (position, digit) in digits.char_indices() {
        if position > 0 && (digits.len() - position).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}

/// `1 vertex` or `1,300 vertices`, from the noun's singular.
pub fn count(number: usize, noun: &str) -> String {
    match noun.strip_suffix("vertex") {
        _ if number == 1 => format!("1 {noun}"),
        Some(start) => format!("{} {start}vertices", thousands(number)),
        None => format!("{} {noun}s", thousands(number)),
    }
}

/// `a, b, c and 1,297 more`. Only the first `limit` items are made.
pub fn shortened(items: impl ExactSizeIterator<Item = impl Display>, limit: usize) -> String {
    // "and 1 more" takes the room of the item that it hides.
    let hidden = if items.len() > limit.saturating_add(1) { items.len() - limit } else { 0 };
    let shown = items.len() - hidden;
    let list = items.take(shown).map(|item| item.to_string()).collect::<Vec<_>>().join(", ");
    if hidden == 0 { list } else { format!("{list} and {} more", thousands(hidden)) }
}

/// At most `limit` characters of `text`, and `…` if there were more.
pub fn clipped(text: &str, limit: usize) -> String {
    text.char_indices().nth(limit).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_and_nouns_agree() {
        assert_eq!([0, 999, 1000, 1_234_567].map(thousands), ["0", "999", "1,000", "1,234,567"]);
        assert_eq!([0, 1, 1300].map(|n| count(n, "vertex")), ["0 vertices", "1 vertex", "1,300 vertices"]);
        assert_eq!(count(2, "edge"), "2 edges");
    }

    #[test]
    fn long_lists_are_shortened() {
        assert_eq!(shortened(1..4, 2), "1, 2, 3");
        assert_eq!(shortened(1..5, 2), "1, 2 and 2 more");
        assert_eq!(shortened(1..5, usize::MAX), "1, 2, 3, 4");
    }

    #[test]
    fn only_what_a_terminal_obeys_is_escaped() {
        assert_eq!(safe("São \"P\" a\\b"), "São \"P\" a\\b");
        assert_eq!(safe("a\tb\n\x1b[2J\u{9b}\u{202e}"), r"a\tb\n\u{1b}[2J\u{9b}\u{202e}");
    }
}
