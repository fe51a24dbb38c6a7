//! Mermaid's flowcharts.

use std::io::{self, Write};

use lowlink::Vertex;

use super::view::write_vertices;
use super::{GraphView, Out};
use crate::documents::{MERMAID_MARK, MERMAID_STAND_IN};

/// Mermaid's lexer takes these for keywords, and some of them even at the start of a longer id.
const KEYWORDS: [&str; 15] = [
    "accDescr",
    "accTitle",
    "call",
    "class",
    "click",
    "default",
    "direction",
    "end",
    "flowchart",
    "graph",
    "href",
    "interpolate",
    "linkStyle",
    "style",
    "subgraph",
];

pub(super) fn write(out: &mut Out<'_>, view: &GraphView<'_>) -> io::Result<()> {
    out.write_all(b"flowchart LR\n")?;
    if view.text_names().any(|name| !is_id(&name)) {
        writeln!(out, "  {MERMAID_MARK}")?;
    }
    write_vertices(out, view.vertices(), |buffer, vertex| {
        buffer.extend_from_slice(b"  ");
        let start = buffer.len();
        push_id(buffer, view, vertex);
        if buffer[start..].starts_with(MERMAID_STAND_IN.as_bytes()) {
            view.push_name(buffer, vertex, push_text);
        } else if let Some(label) = view.label(vertex) {
            push_text(buffer, &label);
        }
        buffer.push(b'\n');
    })?;
    view.write_links(out, |buffer, link| {
        buffer.extend_from_slice(b"  ");
        push_id(buffer, view, link.source);
        buffer.extend_from_slice(b" -->");
        view.push_weight(buffer, link, "|\"", "\"|");
        buffer.push(b' ');
        push_id(buffer, view, link.target);
        buffer.push(b'\n');
    })
}

/// Whether Mermaid takes the name as an id and shows it as it is. Its lexer ends a token after leading digits.
fn is_id(name: &str) -> bool {
    let word = name.trim_start_matches(|char: char| char.is_ascii_digit());
    !name.is_empty()
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !name.starts_with(MERMAID_STAND_IN)
        && !word.starts_with('_')
        && !name.contains("direction")
        && !KEYWORDS.iter().any(|keyword| word.starts_with(keyword))
}

fn push_id(buffer: &mut Vec<u8>, view: &GraphView<'_>, vertex: Vertex) {
    view.push_name(buffer, vertex, |buffer, name| {
        if is_id(name) {
            buffer.extend_from_slice(name.as_bytes());
        } else {
            write!(buffer, "{MERMAID_STAND_IN}{}", vertex.get()).expect("a vector takes it");
        }
    });
}

/// Mermaid reads a text as Markdown and HTML, and looks for its own words even in quotes. So all but
/// letters, digits and harmless marks go as entity codes.
fn push_text(buffer: &mut Vec<u8>, text: &str) {
    buffer.extend_from_slice(b"[\"");
    let mut previous = ' ';
    for (at, char) in text.char_indices() {
        let rest = &text[at + char.len_utf8()..];
        let is_in_word = previous.is_alphanumeric() && rest.starts_with(char::is_alphanumeric);
        let is_plain = match char {
            '/' | ',' => true,
            '.' | '-' | '_' | '@' => is_in_word,
            ' ' => is_in_word && !text[..at].ends_with("direction"),
            _ => char.is_alphanumeric(),
        };
        if is_plain {
            buffer.extend_from_slice(char.encode_utf8(&mut [0; 4]).as_bytes());
        } else {
            write!(buffer, "#{};", u32::from(char)).expect("a vector takes it");
        }
        previous = char;
    }
    // Mermaid refuses `""`. The reader drops white space that is no entity code.
    buffer.extend_from_slice(if text.is_empty() { b" \"]" } else { b"\"]" });
}
