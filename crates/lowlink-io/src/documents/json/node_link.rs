//! Node-link JSON, as NetworkX and D3 write it.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::cursor::Cursor;
use super::plain_name;
use crate::Column;
use crate::advice::{Term, advice};
use crate::documents::Document;
use crate::documents::place::Fault;
use crate::weights::Decimal;

const END_KEYS: [[&str; 3]; 2] = [["source", "from", "src"], ["target", "to", "dst"]];

/// Where the parts of a node-link document are.
pub(super) struct NodeLink<'a> {
    nodes: Option<Cursor<'a>>,
    links: Cursor<'a>,
    directed: bool,
}

impl<'a> NodeLink<'a> {
    /// Steps over the document. `None` if it is an object of another shape; there `nodes` and `edges` may
    /// be vertices, whose lists hold names.
    pub(super) fn survey(cursor: &mut Cursor<'a>) -> Result<Option<Self>, Fault> {
        let start = *cursor;
        if cursor.peek() == Some(b'[') {
            cursor.skip()?;
            return Ok(Some(Self { nodes: None, links: start, directed: true }));
        }
        let (mut nodes, mut links, mut directed) = (None, Vec::new(), true);
        let (mut keys, mut only_names) = (0, true);
        cursor.object("an object or a list", |cursor, key, _| {
            keys += 1;
            match key {
                "nodes" => nodes = Some(*cursor),
                "links" | "edges" => links.push(*cursor),
                "directed" => directed = !matches!(cursor.word(), "false" | "0"),
                _ => {}
            }
            let mut inside = *cursor;
            only_names &= inside.eat(b'[') && !matches!(inside.peek(), Some(b'[' | b'{'));
            cursor.skip().map(drop)
        })?;

        let is_filled = |list: &Cursor<'_>| {
            let mut list = *list;
            !(list.eat(b'[') && list.eat(b']'))
        };
        let mut filled = links.iter().copied().filter(is_filled);
        let (first, second) = (filled.next(), filled.next());
        let is_empty_graph = keys == 2 && first.is_none() && nodes.is_some_and(|nodes| !is_filled(&nodes));
        match (first.or(links.first().copied()), second) {
            (None, _) if nodes.is_some() && !only_names => {
                Err(Fault::new(start.at(), r#"this has "nodes", but neither "links" nor "edges""#))
            }
            _ if only_names && !is_empty_graph => Ok(None),
            (_, Some(second)) => Err(Fault::new(second.at(), "this is a second list of edges")),
            (links, None) => Ok(links.map(|links| Self { nodes, links, directed })),
        }
    }

    pub(super) fn read(mut self, document: &mut Document<'_, '_>) -> Result<(), Fault> {
        let nodes = Nodes::read(self.nodes, document)?;
        self.links.list("a list of edges", |cursor| {
            let at = cursor.at();
            let link = Link::read(cursor, document)?;
            let [Some((_, source)), Some((_, target))] = link.ends else {
                let missing = if link.ends[0].is_none() { "source" } else { "target" };
                return Err(Fault::new(at, format!("this edge has no {missing}")).with_advice(advice![
                    "if its keys have other names, give them with ",
                    Term::AnyColumns
                ]));
            };
            let ends = [nodes.vertex(source, document)?, nodes.vertex(target, document)?];
            document.edge(ends, self.directed, link.weight, at)
        })
    }
}

struct Nodes {
    by_position: Vec<u32>,
    /// D3 and early NetworkX write the ends of a link as positions in the list of nodes. That is what a
    /// number must be when no node's `id` is one.
    numbers_are_positions: bool,
}

/// An item of the list of nodes.
#[derive(Default)]
struct Node<'a> {
    at: usize,
    id: Option<Cow<'a, str>>,
    name: Option<Cow<'a, str>>,
    label: Option<Cow<'a, str>>,
}

impl<'a> Node<'a> {
    fn read(cursor: &mut Cursor<'a>) -> Result<Self, Fault> {
        let mut node = Self { at: cursor.at(), ..Self::default() };
        if cursor.peek() != Some(b'{') {
            return Ok(Self { id: Some(name(cursor)?), ..node });
        }
        cursor.object("a node", |cursor, key, _| {
            let is_text = cursor.peek() == Some(b'"');
            match key {
                "id" => node.id = Some(name(cursor)?),
                "name" if is_text => node.name = Some(name(cursor)?),
                "label" if is_text => node.label = Some(name(cursor)?),
                _ => drop(cursor.skip()?),
            }
            Ok(())
        })?;
        Ok(node)
    }
}

impl Nodes {
    /// Nodes without an `id` go by their names if those all differ, and otherwise by their positions.
    fn read(list: Option<Cursor<'_>>, document: &mut Document<'_, '_>) -> Result<Self, Fault> {
        let mut all = Vec::new();
        if let Some(mut list) = list {
            list.list("a list of nodes", |cursor| Node::read(cursor).map(|node| all.push(node)))?;
        }
        let mut names = HashSet::new();
        let mut without_id = all.iter().filter(|node| node.id.is_none());
        let names_differ = without_id.all(|node| node.name.as_ref().is_some_and(|name| names.insert(name)));
        let mut nodes = Self { by_position: Vec::new(), numbers_are_positions: true };
        for (position, node) in all.iter().enumerate() {
            nodes.numbers_are_positions &= node.id.as_ref().is_none_or(|id| id.parse::<usize>().is_err());
            let id = node.id.as_deref().or(node.name.as_deref().filter(|_| names_differ));
            let id = id.map_or_else(|| Cow::from(position.to_string()), Cow::from);
            let vertex = document.vertex(&id, node.at)?;
            let label = node.label.as_ref().or(node.name.as_ref());
            if let Some(label) = label.filter(|&label| document.options.labels && *label != id) {
                document.label(vertex, label);
            }
            nodes.by_position.push(vertex);
        }
        Ok(nodes)
    }

    fn vertex(&self, mut cursor: Cursor<'_>, document: &mut Document<'_, '_>) -> Result<u32, Fault> {
        let at = cursor.at();
        if self.numbers_are_positions
            && !self.by_position.is_empty()
            && let Ok(position) = cursor.word().parse::<usize>()
        {
            let vertex = self.by_position.get(position).copied();
            return vertex
                .ok_or_else(|| Fault::new(at, format!("no node has the id or the position {position}")));
        }
        document.vertex(&name(&mut cursor)?, at)
    }
}

/// One edge of the list.
#[derive(Default)]
struct Link<'a> {
    /// Where each end is, and the rank of its key: `source` wins over an attribute called `from`.
    ends: [Option<(usize, Cursor<'a>)>; 2],
    weight: Option<Decimal>,
}

impl<'a> Link<'a> {
    /// Reads `{"source": …, "target": …, "weight": …}` or `[source, target, weight]`.
    fn read(cursor: &mut Cursor<'a>, document: &mut Document<'_, '_>) -> Result<Self, Fault> {
        let mut link = Self::default();
        if cursor.peek() != Some(b'[') {
            cursor.object("an edge", |cursor, key, _| link.member(cursor, key, document))?;
            return Ok(link);
        }
        let mut positions = 0..;
        cursor.list("an edge", |cursor| match positions.next() {
            Some(end @ 0..2) => link.end(end, 0, cursor),
            Some(2) if cursor.peek() == Some(b'{') => {
                cursor.object("attributes", |cursor, key, _| link.attribute(cursor, key, document))
            }
            Some(2) => link.attribute(cursor, "weight", document),
            _ => cursor.skip().map(drop),
        })?;
        Ok(link)
    }

    fn member(
        &mut self,
        cursor: &mut Cursor<'a>,
        key: &str,
        document: &mut Document<'_, '_>,
    ) -> Result<(), Fault> {
        let chosen = document.options.columns.as_ref().map(|columns| [&columns.source, &columns.target]);
        for (end, usual) in END_KEYS.iter().enumerate() {
            let rank = match chosen.map(|chosen| chosen[end]) {
                Some(Column::Name(name)) => key.eq_ignore_ascii_case(name).then_some(0),
                _ => usual.iter().position(|word| key.eq_ignore_ascii_case(word)),
            };
            if let Some(rank) = rank.filter(|&rank| self.ends[end].is_none_or(|(best, _)| rank < best)) {
                return self.end(end, rank, cursor);
            }
        }
        self.attribute(cursor, key, document)
    }

    fn end(&mut self, end: usize, rank: usize, cursor: &mut Cursor<'a>) -> Result<(), Fault> {
        self.ends[end] = Some((rank, *cursor));
        cursor.skip().map(drop)
    }

    fn attribute(
        &mut self,
        cursor: &mut Cursor<'_>,
        key: &str,
        document: &mut Document<'_, '_>,
    ) -> Result<(), Fault> {
        let at = cursor.at();
        let value =
            if cursor.peek() == Some(b'"') { cursor.scalar("a value")? } else { cursor.skip()?.into() };
        if value != "null" && !matches!(key, "key" | "id") {
            self.weight = document.weight(key, &value, at)?.or(self.weight);
        }
        Ok(())
    }
}

/// NetworkX writes a tuple as a list. Its name is that list without white space.
fn name<'a>(cursor: &mut Cursor<'a>) -> Result<Cow<'a, str>, Fault> {
    if cursor.peek() != Some(b'[') {
        return plain_name(cursor);
    }
    let (mut quoted, mut escaped) = (false, false);
    let mut name = cursor.skip()?.to_owned();
    name.retain(|char| {
        quoted ^= char == '"' && !escaped;
        escaped = char == '\\' && !escaped;
        quoted || !char.is_ascii_whitespace()
    });
    Ok(name.into())
}
