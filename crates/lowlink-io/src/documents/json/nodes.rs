//! The list of nodes, and what the ends of edges mean by it.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::cursor::Cursor;
use super::outline::Outline;
use crate::advice::{Term, advice};
use crate::documents::document::Document;
use crate::documents::place::Fault;
use crate::format::Format;

#[derive(Default)]
pub(super) struct Nodes {
    by_position: Vec<u32>,
    /// D3 and early NetworkX write the ends of a link as positions in the list of nodes. That is what a
    /// number must be when no node's `id` is one.
    numbers_are_positions: bool,
    /// Vertices are numbered as they come, so the listed ones are those below this.
    listed_count: u32,
    /// Which of them an edge has named.
    is_named: Vec<bool>,
    /// The first end that is not listed, and whether every end so far could be a position.
    stranger: Option<usize>,
    may_be_positions: bool,
}

/// An item of the list of nodes.
#[derive(Default)]
pub(super) struct Node<'a> {
    at: usize,
    pub(super) id: Option<Cow<'a, str>>,
    /// graphology's id. Elsewhere it may be any attribute.
    key: Option<Cow<'a, str>>,
    name: Option<Cow<'a, str>>,
    label: Option<Cow<'a, str>>,
}

impl<'a> Node<'a> {
    /// Cytoscape has all under `data`, and graphology its label under `attributes`.
    pub(super) fn of(outline: &Outline<'a>) -> Result<Self, Fault> {
        let inner = outline.inner("data").or_else(|| outline.inner("attributes"));
        let get = |key| outline.get(key).or_else(|| inner.as_ref()?.get(key));
        let text = |key| {
            get(key).filter(|value| value.peek() == Some(b'"')).map(|mut value| value.name()).transpose()
        };
        let id = outline.get("id").or_else(|| get("id").filter(|_| outline.get("key").is_none()));
        let id = id.map(|mut value| value.name()).transpose()?;
        let key = outline.get("key").and_then(|mut value| value.name().ok());
        Ok(Self { at: outline.at, id, key, name: text("name")?, label: text("label")? })
    }

    pub(super) fn add(&self, id: &str, document: &mut Document<'_, '_>) -> Result<u32, Fault> {
        let vertex = document.vertex(id, self.at)?;
        if let Some(label) = self.label.as_ref().or(self.name.as_ref()).filter(|&label| label != id) {
            document.label(vertex, label);
        }
        Ok(vertex)
    }
}

impl Nodes {
    /// Nodes without an `id` go by their keys or else their names, if those all differ, and otherwise by
    /// their positions.
    pub(super) fn read(list: Option<Cursor<'_>>, document: &mut Document<'_, '_>) -> Result<Self, Fault> {
        let mut all = list.map_or(Ok(Vec::new()), listed)?;
        let mut keys = HashSet::new();
        if all
            .iter()
            .all(|node| node.id.is_none() && node.key.as_ref().is_some_and(|key| keys.insert(key.clone())))
        {
            all.iter_mut().for_each(|node| node.id = node.key.take());
        }
        let mut names = HashSet::new();
        let mut without_id = all.iter().filter(|node| node.id.is_none());
        let names_differ = without_id.all(|node| node.name.as_ref().is_some_and(|name| names.insert(name)));
        let mut nodes =
            Self { numbers_are_positions: !all.is_empty(), may_be_positions: true, ..Self::default() };
        for (position, node) in all.iter().enumerate() {
            nodes.numbers_are_positions &= node.id.as_ref().is_none_or(|id| id.parse::<usize>().is_err());
            let id = node.id.as_deref().or(node.name.as_deref().filter(|_| names_differ));
            let vertex =
                node.add(&id.map_or_else(|| Cow::from(position.to_string()), Cow::from), document)?;
            nodes.listed_count = nodes.listed_count.max(vertex + 1);
            nodes.by_position.push(vertex);
        }
        nodes.is_named = vec![false; nodes.listed_count as usize];
        Ok(nodes)
    }

    pub(super) fn vertex(
        &mut self,
        mut end: Cursor<'_>,
        document: &mut Document<'_, '_>,
    ) -> Result<u32, Fault> {
        let (at, position) = (end.at(), end.word().parse::<usize>().ok());
        let vertex = match position.filter(|_| self.numbers_are_positions) {
            Some(position) => *self
                .by_position
                .get(position)
                .ok_or_else(|| Fault::new(at, format!("no node has the id or the position {position}")))?,
            None => document.vertex(&end.name()?, at)?,
        };
        self.may_be_positions &= position.is_some_and(|position| position < self.by_position.len());
        match self.is_named.get_mut(vertex as usize) {
            Some(is_named) => *is_named = true,
            None => self.stranger = self.stranger.or(Some(at)),
        }
        Ok(vertex)
    }

    /// An edge may name a vertex that is not listed. But the two lists may also call the nodes differently.
    pub(super) fn check(&self, document: &mut Document<'_, '_>) {
        let Some(at) = self.stranger.filter(|_| self.listed_count > 0) else { return };
        let cause = match () {
            () if self.may_be_positions => "no node has this id, so the ends of the edges may be positions",
            () if !self.is_named.contains(&true) => "no edge has a listed node at either end",
            () => return,
        };
        let advice = advice![
            "give each node the `id` that the edges call it by; ",
            Term::Format(Format::Json),
            " says that it is right"
        ];
        document.doubt(at, cause, advice);
    }
}

/// The JSON Graph Format has an object of id to node in place of a list.
fn listed(mut list: Cursor<'_>) -> Result<Vec<Node<'_>>, Fault> {
    let mut outline = Outline::of(list);
    if list.peek() == Some(b'{') {
        let members = outline.members.into_iter();
        return members
            .map(|member| Ok(Node { id: Some(member.key), ..Node::of(&Outline::of(member.value))? }))
            .collect();
    }
    let mut all = Vec::new();
    list.list("a list of nodes", |cursor| {
        all.push(match cursor.peek() {
            Some(b'{') => outline.refill(cursor, "a node").and_then(|()| Node::of(&outline))?,
            _ => Node { at: cursor.at(), id: Some(cursor.name()?), ..Node::default() },
        });
        Ok(())
    })?;
    Ok(all)
}
