//! Users' text, made fit to show and to measure.

pub(crate) use lowlink_report::text::{clipped, count, safe, shortened, thousands};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

const MAX_NAME_CHARS: usize = 300;
const LABEL_COLUMNS: usize = 30;
const MAX_LABEL_LINES: usize = 3;

/// A name for tooltips, lists and search.
pub(crate) fn name(text: &str) -> String {
    safe(&clipped(text, MAX_NAME_CHARS)).into_owned()
}

/// The width in a monospaced font.
pub(crate) fn columns(text: &str) -> usize {
    text.width()
}

/// The lines to write in a node. A long label loses its middle, because paths differ at their ends.
pub(crate) fn label_lines(label: &str) -> Vec<String> {
    let given: Vec<_> = label.trim_end_matches('\n').split('\n').collect();
    let mut lines: Vec<_> = given.iter().take(MAX_LABEL_LINES + 1).flat_map(|line| wrapped(line)).collect();
    if lines.len() > MAX_LABEL_LINES {
        lines = wrapped(given[0]);
        lines.push(format!("+ {}", count(given.len() - 1, "more line")));
    }
    lines
}

fn wrapped(line: &str) -> Vec<String> {
    let mut lines = wrap(&safe(line), LABEL_COLUMNS);
    if lines.len() > MAX_LABEL_LINES {
        lines.drain(1..lines.len() - (MAX_LABEL_LINES - 1));
        lines[0].push('…');
    }
    lines
}

/// Breaks text into lines of at most `limit` columns, after a separator where there is one.
pub(crate) fn wrap(mut text: &str, limit: usize) -> Vec<String> {
    let mut lines = Vec::new();
    loop {
        let mut width = 0;
        let overflow = text.char_indices().find(|&(_, character)| {
            // Marks count too, so that no line is endless.
            width += character.width().unwrap_or(1).max(1);
            width > limit
        });
        let Some((end, _)) = overflow else {
            lines.push(text.to_owned());
            return lines;
        };
        let after = |separators: &[char]| text[..end].rfind(separators).filter(|&at| at >= end / 3);
        let end = (after(&[' ']).or_else(|| after(&['/', ':'])).or_else(|| after(&['.', '_', '-', ','])))
            .map_or(end, |at| at + 1);
        lines.push(text[..end].trim_end().to_owned());
        text = &text[end..];
    }
}

/// Safe text, for XML or HTML content or a quoted attribute.
pub(crate) fn xml(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => escaped.extend(character.escape_default()),
            _ => escaped.push(character),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::label_lines;

    #[test]
    fn labels_break_at_separators_and_keep_both_ends() {
        assert_eq!(label_lines(""), [""]);
        assert_eq!(
            label_lines("src/components/checkout/Basket.tsx"),
            ["src/components/checkout/", "Basket.tsx"]
        );
        assert_eq!(label_lines("a\nb\nc\nd\ne"), ["a", "+ 4 more lines"]);
        assert_eq!(label_lines(&"語".repeat(16)), ["語".repeat(15), "語".into()]);
        let lines = label_lines(&format!("start{}end", "x".repeat(500)));
        assert!(lines.len() == 3 && lines[0].starts_with("start") && lines[2].ends_with("end"));
    }
}
