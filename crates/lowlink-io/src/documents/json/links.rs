//! Edges, each an object or a list.

use std::borrow::Cow;

use super::cursor::Cursor;
use super::nodes::{Node, Nodes};
use super::outline::{Member, Outline};
use super::rows::Rows;
use crate::advice::{Term, advice};
use crate::columns::{KIND_WORDS, is_source_line, named_ends, named_weight, position, source_line};
use crate::documents::document::{Document, Weight};
use crate::documents::place::Fault;
use crate::options::{Column, ReadOptions};

/// What is called at each edge, and must step over it.
type Each<'e, 'a> = &'e mut dyn FnMut(&mut Cursor<'a>) -> Result<(), Fault>;

pub(super) struct Links<'a> {
    nodes: Nodes,
    directed: bool,
    /// Whether the edges are all that the file has, and so are the rows of a table.
    is_table: bool,
    /// The keys of the ends of the last edge, which the next is likely to share.
    keys: Option<[Cow<'a, str>; 2]>,
    rows: Rows,
}

/// The positions of the source and the target: as the options name them, or else by the rule for columns.
pub(super) fn ends_among(members: &[Member<'_>], options: &ReadOptions) -> Option<[usize; 2]> {
    let names: Vec<_> = members.iter().map(|member| &*member.key).collect();
    let named = || named_ends(&names).map(|named| named.ends);
    let end = |column: &Column, end: usize| match column {
        Column::Name(_) => position(column, &names).ok(),
        Column::Position(_) => Some(named()?[end]),
    };
    options
        .columns
        .as_ref()
        .map_or_else(named, |asked| Some([end(&asked.source, 0)?, end(&asked.target, 1)?]))
}

impl<'a> Links<'a> {
    pub(super) fn new(nodes: Nodes, directed: bool) -> Self {
        Self { nodes, directed, is_table: false, keys: None, rows: Rows::default() }
    }

    pub(super) fn is_edge(outline: &Outline<'_>, options: &ReadOptions) -> bool {
        let is_name = |end: usize| {
            outline.members[end].value.peek() != Some(b'{')
                && !outline.members[end].value.is_list_of_records()
        };
        ends_among(&outline.members, options).is_some_and(|ends| ends.into_iter().all(is_name))
    }

    /// Reads a file of nothing but edges, over which `walk` steps.
    pub(super) fn read_records(
        walk: impl FnOnce(Each<'_, 'a>) -> Result<(), Fault>,
        document: &mut Document<'_, '_>,
    ) -> Result<(), Fault> {
        Self { is_table: true, ..Self::new(Nodes::default(), true) }.read(walk, document)
    }

    pub(super) fn read(
        mut self,
        walk: impl FnOnce(Each<'_, 'a>) -> Result<(), Fault>,
        document: &mut Document<'_, '_>,
    ) -> Result<(), Fault> {
        let mut outline = Outline { at: 0, members: Vec::new() };
        walk(&mut |cursor| {
            if cursor.peek() == Some(b'[') {
                return self.row(cursor, document);
            }
            outline.refill(cursor, "an edge")?;
            self.object(&outline, document)
        })?;
        self.nodes.check(document);
        if self.is_table {
            self.rows.check(document);
        }
        Ok(())
    }

    /// Reads `[source, target]`, perhaps with a weight or attributes.
    fn row(&mut self, cursor: &mut Cursor<'a>, document: &mut Document<'_, '_>) -> Result<(), Fault> {
        let at = cursor.at();
        let Some(items) = self.rows.read(cursor, document.options)? else { return Ok(()) };
        let [Some(source), Some(target), third] = items else {
            return Err(missing(if items[0].is_none() { "source" } else { "target" }, at));
        };
        let mut weight = Weight::default();
        match third {
            Some(third) if third.peek() == Some(b'{') => {
                offer_all(&Outline::of(third).members, &mut weight, document)?
            }
            Some(third) => third.offer(&mut weight, "weight", document)?,
            None => {}
        }
        let ends = [self.nodes.vertex(source, document)?, self.nodes.vertex(target, document)?];
        document.edge(ends, self.directed, weight.get()?, at)
    }

    /// Reads `{"source": …, "target": …}`, or the same under `data`.
    fn object(&mut self, outer: &Outline<'a>, document: &mut Document<'_, '_>) -> Result<(), Fault> {
        let data = outer.inner("data");
        let known = |outline: &Outline<'a>| {
            let [source, target] = self
                .keys
                .as_ref()?
                .each_ref()
                .map(|key| outline.members.iter().position(|member| member.key == *key));
            Some([source?, target?])
        };
        let levels = [Some(outer), data.as_ref()].into_iter().flatten();
        let found = levels.clone().find_map(|outline| Some((outline, known(outline)?)));
        let found = found.or_else(|| {
            levels
                .clone()
                .find_map(|outline| Some((outline, ends_among(&outline.members, document.options)?)))
        });
        let Some((outline, ends)) = found else { return other_object(outer, data.as_ref(), document) };
        if self.keys.replace(ends.map(|end| outline.members[end].key.clone())).is_none() && self.is_table {
            let names: Vec<_> = outline.members.iter().map(|member| &*member.key).collect();
            let weight =
                named_weight(&names, ends).filter(|&at| !outline.members[at].value.word().is_empty());
            weight.into_iter().for_each(|at| document.weigh_by(names[at]));
        }

        let (mut own, mut nested) = (Weight::default(), Weight::default());
        if document.options.weights {
            let others = outline.members.iter().enumerate().filter(|(at, _)| !ends.contains(at));
            offer_all(others.map(|(_, member)| member), &mut own, document)?;
            for inner in ["data", "attributes", "metadata"].iter().filter_map(|key| outline.inner(key)) {
                offer_all(&inner.members, &mut nested, document)?;
            }
        }
        if document.options.source_lines {
            let member = outline.members.iter().find(|member| is_source_line(&member.key));
            let line = member.and_then(|member| { member.value }.name().ok());
            document.sink.expect_source_line(line.map_or(0, |line| source_line(&line)));
        }
        let says = |key| outline.get(key).and_then(Cursor::truth);
        let directed =
            says("undirected").map(|undirected| !undirected).or(says("directed")).unwrap_or(self.directed);
        let kind =
            KIND_WORDS.iter().find_map(|key| outline.get(key).filter(|kind| kind.peek() == Some(b'"')));
        let kind = kind.map(|mut kind| kind.name()).transpose()?;
        let [source, target] = ends.map(|end| self.nodes.vertex(outline.members[end].value, document));
        document.edge_of_kinds(
            [source?, target?],
            directed,
            own.or(nested).get()?,
            kind.as_deref().as_slice(),
            outer.at,
        )
    }
}

/// An object without both ends is a node among Cytoscape's elements, or else a fault.
fn other_object(
    outer: &Outline<'_>,
    data: Option<&Outline<'_>>,
    document: &mut Document<'_, '_>,
) -> Result<(), Fault> {
    let has = |outline: &Outline<'_>, words: [&str; 3]| words.iter().any(|word| outline.get(word).is_some());
    let [has_source, has_target] =
        [["source", "from", "src"], ["target", "to", "dst"]].map(|words| has(data.unwrap_or(outer), words));
    let is_element = |key: &str| {
        [
            "data",
            "group",
            "position",
            "classes",
            "style",
            "scratch",
            "removed",
            "selected",
            "selectable",
            "locked",
            "grabbable",
            "pannable",
        ]
        .contains(&key)
    };
    let holds_names =
        |data: &Outline<'_>| data.members.iter().any(|member| member.value.peek() == Some(b'['));
    let node = Node::of(outer)?;
    match &node.id {
        Some(id)
            if !has_source
                && !has_target
                && outer.members.iter().all(|member| is_element(&member.key))
                && !data.is_some_and(holds_names) =>
        {
            node.add(id, document).map(drop)
        }
        _ => Err(missing(if has_source { "target" } else { "source" }, outer.at)),
    }
}

fn offer_all<'m>(
    members: impl IntoIterator<Item = &'m Member<'m>>,
    weight: &mut Weight,
    document: &mut Document<'_, '_>,
) -> Result<(), Fault> {
    members.into_iter().try_for_each(|member| member.value.offer(weight, &member.key, document))
}

fn missing(end: &str, at: usize) -> Fault {
    Fault::new(at, format!("this edge has no {end}"))
        .with_advice(advice!["if its keys have other names, give them with ", Term::AnyColumns])
}
