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

/// The end of a text, in at most `limit` columns, because paths differ at their ends.
pub(crate) fn tail(text: &str, limit: usize) -> String {
    let widths = || text.char_indices().map(|(at, character)| (at, character.width().unwrap_or(1).max(1)));
    if widths().map(|(_, width)| width).sum::<usize>() <= limit {
        return text.to_owned();
    }
    let mut used = "…".width();
    let fitting = widths().rev().take_while(|&(_, width)| {
        used += width;
        used <= limit
    });
    let rest = &text[fitting.last().map_or(text.len(), |(at, _)| at)..];
    // Half of a folder's name is only noise.
    let whole_parts = rest.find(['/', '.', '$']).filter(|&at| 2 * at < rest.len());
    format!("…{}", rest[whole_parts.unwrap_or(0)..].trim_start_matches('.'))
}

/// `3 of 9 vertices`, or `9 vertices` if that is all of them.
pub(crate) fn some_vertices(some: usize, all: usize) -> String {
    let part = if some < all { format!("{} of ", thousands(some)) } else { String::new() };
    part + &count(all, "vertex")
}

/// `a, b +3`, with as many names as fit in `limit` columns.
pub(crate) fn listed(mut names: impl ExactSizeIterator<Item = String>, limit: usize) -> String {
    let rest = |hidden: usize| if hidden == 0 { String::new() } else { format!(" +{}", thousands(hidden)) };
    let Some(first) = names.next() else { return String::new() };
    let (mut hidden, mut list) = (names.len(), tail(&first, limit.saturating_sub(rest(names.len()).len())));
    for name in names {
        if columns(&list) + ", ".len() + columns(&name) + rest(hidden - 1).len() > limit {
            break;
        }
        (list, hidden) = (format!("{list}, {name}"), hidden - 1);
    }
    list + &rest(hidden)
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
        // An early break is worth it if the next line then holds all the rest.
        let is_good = |&at: &usize| at >= end / 3 || text[at + 1..].chars().nth(limit).is_none();
        let after = |separators: &[char]| text[..end].rfind(separators).filter(is_good);
        let end =
            (after(&[' ']).or_else(|| after(&['/', ':', '$'])).or_else(|| after(&['.', '_', '-', ','])))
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
    use super::{label_lines, listed, tail};

    #[test]
    fn names_and_lists_keep_to_their_columns() {
        assert_eq!(
            [tail("db/base.py", 10), tail("db/base.py", 8), tail("語語語", 4)],
            ["db/base.py", "…base.py", "…語"]
        );
        let list = |limit| listed(["core/", "db/", "utils/"].map(String::from).into_iter(), limit);
        assert_eq!([18, 17, 6].map(list), ["core/, db/, utils/", "core/, db/ +1", "…e/ +2"]);
    }

    #[test]
    fn labels_break_at_separators_and_keep_both_ends() {
        assert_eq!(label_lines(""), [""]);
        assert_eq!(
            label_lines("src/components/checkout/Basket.tsx"),
            ["src/components/checkout/", "Basket.tsx"]
        );
        assert_eq!(
            label_lines("hmr/HotModuleReplacementPlugin.js"),
            ["hmr/", "HotModuleReplacementPlugin.js"]
        );
        assert_eq!(label_lines("a\nb\nc\nd\ne"), ["a", "+ 4 more lines"]);
        assert_eq!(label_lines(&"語".repeat(16)), ["語".repeat(15), "語".into()]);
        let lines = label_lines(&format!("start{}end", "x".repeat(500)));
        assert!(lines.len() == 3 && lines[0].starts_with("start") && lines[2].ends_with("end"));
    }
}
