//! JSON: lists of names, node-link and its kin, lists and lines of edges, and the exports of tools.

mod cursor;
mod links;
mod lists;
mod node_link;
mod nodes;
mod outline;
mod rows;
mod unread;
mod value;

use self::cursor::Cursor;
use self::links::Links;
use self::node_link::NodeLink;
use self::outline::Outline;
use super::document::Document;
use super::exports;
use super::place::{Fault, line_end};

/// Names such as `{GUID}` and `[root]` may begin an edge list, so this looks past the first bracket.
pub(super) fn begins(head: &str) -> bool {
    let mut cursor = Cursor::new(head);
    let in_list = cursor.eat(b'[');
    if cursor.eat(b'{') {
        cursor.key().is_ok() || !in_list && cursor.eat(b'}') && cursor.peek().is_none()
    } else if in_list && cursor.eat(b'[') {
        let is_string = cursor.peek() == Some(b'"');
        cursor.scalar("a name").is_ok() && (cursor.eat(b',') || is_string && cursor.eat(b']'))
            || Cursor::new(head).is_alone()
    } else {
        in_list
            && (head.trim_start()[1..].starts_with(['\n', '\r']) && cursor.peek() == Some(b'"')
                || Cursor::new(head).is_alone())
    }
}

/// Whether each of the first two lines is an object or a list.
pub(super) fn begins_lines(head: &str) -> bool {
    let is_value = |line: &str| {
        line.starts_with(['{', '[']) && line.contains([',', ':']) && Cursor::new(line).is_alone()
    };
    let (first, rest) = head.trim_start().split_at(line_end(head.trim_start().as_bytes(), 0));
    let rest = rest.trim_start();
    is_value(first) && is_value(&rest[..line_end(rest.as_bytes(), 0)])
}

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let start = Cursor::new(document.text);
    // The keys that tell the shape and the direction may come last, so a first pass looks for them.
    let mut end = start;
    let outline = Outline::survey(&mut end)?;
    let is_alone = end.peek().is_none();
    let first_item = start.first_inside().filter(|_| start.peek() == Some(b'['));
    if let Some(item) = first_item.filter(|item| item.peek() == Some(b'{')) {
        let first = Outline::of(item);
        if !Links::is_edge(&first, document.options)
            && let Some(outcome) = exports::read_json(|path| first.has(path), document)
        {
            return outcome;
        }
    }
    if start.peek() == Some(b'[') {
        let holds_edges = first_item.is_none_or(|item| matches!(item.peek(), Some(b'[' | b'{')));
        return match (holds_edges, is_alone) {
            (true, true) => Links::read_records(|each| { start }.list("a list of edges", each), document),
            (false, false) => Links::read_records(|each| start.stream(each), document),
            (true, false) => Err(second_document(end)),
            (false, true) => Err(first_item.unwrap_or(start).expected("an edge").with_advice(SHAPES)),
        };
    }
    let node_link = NodeLink::find(&outline)?;
    if node_link.is_none() && !outline.has_only_lists_of_names() {
        if Links::is_edge(&outline, document.options) {
            return Links::read_records(|each| start.stream(each), document);
        }
        if let Some(outcome) = exports::read_json(|path| outline.has(path), document) {
            return outcome;
        }
    }
    match node_link {
        _ if !is_alone && (outline.has_only_lists_of_names() || node_link.is_some()) => {
            Err(second_document(end))
        }
        Some(node_link) => node_link.read(document),
        None if !is_alone => Links::read_records(|each| start.stream(each), document),
        None => lists::read(&outline, document).map_err(|fault| fault.or_advice(SHAPES)),
    }
}

const SHAPES: &str = r#"write {"a": ["b", "c"]}, a list of edges, or node-link with "nodes" and "links""#;

fn second_document(end: Cursor<'_>) -> Fault {
    end.expected("the end of the file").with_advice("keep one graph to a file, or one edge to a line")
}
