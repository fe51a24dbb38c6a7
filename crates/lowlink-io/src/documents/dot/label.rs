//! A DOT label as plain text.

use super::lexer::{Kind, Token};
use crate::clip::clipped;

/// Only so much of a label is looked at, because one default may serve every vertex.
const MAX_BYTES: usize = 4096;

/// Empty if the label says no more than the vertex's name.
pub(super) fn plain_text(label: &Token<'_>, name: &str) -> String {
    let text = clipped(&label.text, MAX_BYTES);
    let plain = if label.kind == Kind::Html { without_tags(text) } else { without_escapes(text, name) };
    let plain = quick_xml::escape::unescape(&plain).unwrap_or(plain.as_str().into());
    if plain == name { String::new() } else { plain.into_owned() }
}

fn without_tags(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for (tag, text) in pieces.filter_map(|piece| piece.split_once('>')) {
        if tag.get(..2).is_some_and(|tag| tag.eq_ignore_ascii_case("br") || tag.eq_ignore_ascii_case("td")) {
            plain.push(' ');
        }
        plain.push_str(text);
    }
    plain
}

fn without_escapes(text: &str, name: &str) -> String {
    let mut plain = String::new();
    let mut chars = text.chars();
    while let Some(char) = chars.next().filter(|_| plain.len() < MAX_BYTES) {
        match (char == '\\').then(|| chars.next()).flatten() {
            Some('N') => plain.push_str(name),
            Some('n' | 'l' | 'r') => plain.push(' '),
            escaped => plain.push(escaped.unwrap_or(char)),
        }
    }
    plain
}
