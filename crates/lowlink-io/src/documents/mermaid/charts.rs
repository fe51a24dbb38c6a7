//! Finding the flowcharts in a text: the whole of it, or fenced blocks of Markdown.

use std::ops::Range;

use crate::documents::place::{Fault, lines};

const OTHER_DIAGRAMS: [&str; 14] = [
    "classDiagram",
    "stateDiagram",
    "sequenceDiagram",
    "erDiagram",
    "requirementDiagram",
    "gitGraph",
    "C4Context",
    "C4Container",
    "C4Component",
    "architecture-beta",
    "block-beta",
    "sankey-beta",
    "mindmap",
    "gantt",
];

/// A diagram.
pub(super) struct Chart {
    /// What follows the heading of a flowchart, or else the place and the first word of the heading.
    pub(super) body: Result<Range<usize>, (usize, String)>,
    /// Where its fence opens, if that never closes.
    pub(super) unclosed: Option<usize>,
}

pub(in crate::documents) fn begins(head: &str) -> bool {
    let start = heading_start(head);
    let rest = &head[start..];
    let first_line = lines(rest).next().map_or("", |(_, line)| line.trim_end());
    // Without a direction, `graph` may be a name in an edge list.
    heading_length(rest).is_some_and(|length| rest[..length].contains([' ', '\t']) || rest.contains("--"))
        || OTHER_DIAGRAMS[..12].contains(&first_line.trim_end_matches("-v2"))
        || memchr::memchr2(b'`', b'~', head.as_bytes()).is_some() && !fenced(head).is_empty()
}

/// All the diagrams, which are at least one.
pub(super) fn find(text: &str) -> Vec<Chart> {
    let whole = chart(text, 0..text.len(), None);
    let fenced = if whole.body.is_ok() { Vec::new() } else { fenced(text) };
    if fenced.is_empty() { vec![whole] } else { fenced }
}

pub(super) fn not_a_flowchart(at: usize, word: &str) -> Fault {
    if !OTHER_DIAGRAMS.contains(&word.trim_end_matches("-v2")) {
        return Fault::new(at, "expected `flowchart` or `graph`, and perhaps a direction");
    }
    Fault::unsupported(at, format!("this is Mermaid's `{word}`, but only its flowcharts are read"))
        .with_advice("write it as a `flowchart` or as DOT, as `pyreverse -o dot` does")
}

fn chart(text: &str, range: Range<usize>, unclosed: Option<usize>) -> Chart {
    let start = range.start + heading_start(&text[range.clone()]);
    let rest = &text[start..range.end];
    let word = || rest.split_whitespace().next().unwrap_or_default().to_owned();
    Chart {
        body: heading_length(rest).map(|length| start + length..range.end).ok_or_else(|| (start, word())),
        unclosed,
    }
}

/// The blocks that are marked `mermaid`, and unmarked ones that hold a flowchart.
fn fenced(text: &str) -> Vec<Chart> {
    let (mut charts, mut lines) = (Vec::new(), lines(text));
    while let Some((at, line)) = lines.next() {
        let opener = line.trim();
        let Some(mark) = opener.chars().next().filter(|mark| "`~".contains(*mark)) else { continue };
        let info = opener.trim_start_matches(mark);
        let fence = &opener[..opener.len() - info.len()];
        if fence.len() < 3 || info.contains('`') {
            continue;
        }
        let closes = |line: &str| line.starts_with(fence) && line.chars().all(|char| char == mark);
        let end = lines.find(|(_, line)| closes(line.trim())).map(|(end, _)| end);
        let chart = chart(text, at + line.len()..end.unwrap_or(text.len()), end.is_none().then_some(at));
        if info.trim_start_matches([' ', '{', '.']).starts_with("mermaid")
            || info.is_empty() && chart.body.is_ok()
        {
            charts.push(chart);
        }
    }
    charts
}

/// Past front matter, directives and comments.
fn heading_start(text: &str) -> usize {
    let mut rest = text.trim_start();
    if lines(rest).next().is_some_and(|(_, line)| line.trim_end() == "---")
        && let Some((at, line)) = lines(rest).skip(1).find(|(_, line)| line.trim() == "---")
    {
        rest = rest[at + line.len()..].trim_start();
    }
    while let Some(length) = comment_length(rest) {
        rest = rest[length..].trim_start();
    }
    text.len() - rest.len()
}

/// Of `%% …` or `%%{ … }%%`, if the text starts with one.
pub(super) fn comment_length(text: &str) -> Option<usize> {
    match text.strip_prefix("%%")?.strip_prefix('{') {
        Some(_) => text.find("}%%").map(|end| end + 3),
        None => Some(text.find(['\n', '\r']).unwrap_or(text.len())),
    }
}

/// Of `flowchart LR` and its like, if the text starts with one.
fn heading_length(text: &str) -> Option<usize> {
    let bare = ["flowchart-elk", "flowchart", "graph"].iter().find_map(|word| text.strip_prefix(word))?;
    let directions = ["TB", "TD", "BT", "BR", "RL", "LR", "<", ">", "^", "v"];
    let spaced = bare.strip_prefix([' ', '\t']).map(|rest| rest.trim_start_matches([' ', '\t']));
    let rest = directions.iter().find_map(|word| spaced?.strip_prefix(word)).unwrap_or(bare);
    let after = rest.trim_start_matches([' ', '\t']);
    (after.is_empty() || after.starts_with([';', '\n', '\r']) || after.starts_with("%%"))
        .then(|| text.len() - rest.len())
}
