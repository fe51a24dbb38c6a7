//! GML: nested lists of keys and values. A graph is undirected unless it says `directed 1`.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::declared::{Declared, declare};
use super::document::{Document, Weight};
use super::place::{Fault, brief, line_end};
use crate::weights::Decimal;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    Word(&'a str),
    Quoted(&'a str),
    Open,
    Close,
    End,
}

/// Only pairs such as `Creator "yFiles"` may come before `graph [`.
pub(super) fn begins(head: &str) -> bool {
    let mut at = 0;
    for _ in 0..8 {
        match (token(head, &mut at), token(head, &mut at)) {
            (Ok((_, Token::Word("graph"))), Ok((_, Token::Open))) => {
                let is_key = |word: &str| word.starts_with(|char: char| char.is_ascii_alphabetic());
                return matches!(token(head, &mut at), Ok((_, Token::Word(key))) if is_key(key))
                    || head[..at].ends_with(']');
            }
            (Ok((_, Token::Word(_))), Ok((_, Token::Word(_) | Token::Quoted(_)))) => {}
            _ => break,
        }
    }
    false
}

#[derive(Default)]
struct Graph<'a> {
    directed: bool,
    nodes: Vec<Declared<'a>>,
    /// They are held back, because nodes may come after them.
    edges: Vec<([&'a str; 2], Option<Decimal>, usize)>,
}

/// The node or edge that is open.
#[derive(Default)]
struct Item<'a> {
    id: Option<&'a str>,
    label: Option<&'a str>,
    name: Option<&'a str>,
    ends: [Option<&'a str>; 2],
    weight: Weight,
}

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let (text, mut position) = (document.text, 0);
    let (mut graph, mut item, mut graph_count) = (Graph::default(), Item::default(), 0);
    // The keys of the open lists, and their places.
    let (mut open, mut places) = (Vec::new(), Vec::new());
    loop {
        let (at, key) = match token(text, &mut position)? {
            (at, Token::Word(key)) => (at, key),
            (_, Token::Close) if !open.is_empty() => {
                let at = places.pop().unwrap_or_default();
                match open[..] {
                    ["graph", kind @ ("node" | "edge")] => graph.add(kind, std::mem::take(&mut item), at)?,
                    ["graph"] => {
                        std::mem::take(&mut graph).hand_over(document)?;
                        graph_count += 1;
                        if graph_count == 2 {
                            document.warn_of_several_graphs(at);
                        }
                    }
                    _ => {}
                }
                open.pop();
                continue;
            }
            (at, Token::End) if !open.is_empty() => {
                return Err(Fault::cut_short(at, "expected `]`, but the file ends"));
            }
            (at, Token::End) if graph_count == 0 => return Err(Fault::new(at, "the file has no `graph [`")),
            (_, Token::End) => return Ok(()),
            (at, _) => return Err(Fault::new(at, "expected a key")),
        };
        let (value_at, value) = match token(text, &mut position)? {
            (_, Token::Open)
                if matches!(key, "node" | "edge") && open != ["graph"] && open.last() == Some(&"graph") =>
            {
                return Err(Fault::new(at, "a graph inside another list is not read"));
            }
            (_, Token::Open) if matches!(key, "node" | "edge") && open.is_empty() => {
                return Err(Fault::new(at, format!("this `{key}` is outside the graph")));
            }
            (_, Token::Open) => {
                Fault::check_depth(open.len(), at)?;
                open.push(key);
                places.push(at);
                continue;
            }
            (at, Token::Word(value) | Token::Quoted(value)) => (at, value),
            (at, _) => return Err(Fault::new(at, format!("expected the value of `{}`", brief(key)))),
        };
        match (&open[..], key) {
            (["graph"], "directed") => {
                graph.directed = match value {
                    "0" => false,
                    "1" => true,
                    _ => return Err(Fault::new(value_at, "`directed` must be 0 or 1")),
                }
            }
            (["graph", "node"], "id") => item.id = Some(value),
            (["graph", "node"], "label") => item.label = Some(value),
            (["graph", "node"], "name") => item.name = Some(value),
            (["graph", "edge"], "source") => item.ends[0] = Some(value),
            (["graph", "edge"], "target") => item.ends[1] = Some(value),
            (["graph", "edge"], "id" | "key") => {}
            (["graph", "edge"], _) => document.offer(&mut item.weight, key, value, value_at),
            _ => {}
        }
    }
}

impl<'a> Graph<'a> {
    fn add(&mut self, kind: &str, item: Item<'a>, at: usize) -> Result<(), Fault> {
        let required = |value: Option<&'a str>, key| {
            value.ok_or_else(|| Fault::new(at, format!("this {kind} has no `{key}`")))
        };
        if kind == "node" {
            // igraph writes `name`.
            let label =
                item.label.or(item.name).map(|text| quick_xml::escape::unescape(text).unwrap_or(text.into()));
            self.nodes.push(Declared { id: Cow::Borrowed(required(item.id, "id")?), label, at });
        } else {
            let ends = [required(item.ends[0], "source")?, required(item.ends[1], "target")?];
            self.edges.push((ends, item.weight.get()?, at));
        }
        Ok(())
    }

    fn hand_over(self, document: &mut Document<'_, '_>) -> Result<(), Fault> {
        let mut vertices = HashMap::new();
        for (node, vertex) in self.nodes.iter().zip(declare(&self.nodes, document)?) {
            if vertices.insert(&*node.id, vertex).is_some() {
                return Err(Fault::new(node.at, format!("a second node has the id {}", brief(&node.id))));
            }
        }
        for ([source, target], weight, at) in self.edges {
            let vertex = |id| {
                vertices
                    .get(id)
                    .copied()
                    .ok_or_else(|| Fault::new(at, format!("no node has the id {}", brief(id))))
            };
            document.edge([vertex(source)?, vertex(target)?], self.directed, weight, at)?;
        }
        Ok(())
    }
}

/// The token at `position` or after it, with its place. Moves `position` past it.
fn token<'a>(text: &'a str, position: &mut usize) -> Result<(usize, Token<'a>), Fault> {
    let mut rest = text[*position..].trim_start();
    while rest.starts_with('#') {
        rest = rest[line_end(rest.as_bytes(), 0)..].trim_start();
    }
    let at = text.len() - rest.len();
    let (token, length) = match rest.as_bytes().first() {
        None => (Token::End, 0),
        Some(b'[') => (Token::Open, 1),
        Some(b']') => (Token::Close, 1),
        Some(b'"') => {
            let (inside, _) = rest[1..]
                .split_once('"')
                .ok_or_else(|| Fault::cut_short(at, "this string is never closed"))?;
            (Token::Quoted(inside), inside.len() + 2)
        }
        Some(_) => {
            let length =
                rest.find(|char: char| char.is_whitespace() || "[]\"".contains(char)).unwrap_or(rest.len());
            (Token::Word(&rest[..length]), length)
        }
    };
    *position = at + length;
    Ok((at, token))
}
