//! Graphviz's DOT language, read as Graphviz reads it, with an explicit stack for subgraphs.

mod edges;
mod label;
mod lexer;
mod scopes;

use std::borrow::Cow;
use std::rc::Rc;

use hashbrown::HashMap;

use self::edges::{Attributes, Edges};
use self::lexer::{Kind, Lexer, Token};
use self::scopes::{End, Scopes};
use super::document::{Document, Weight};
use super::jdeps;
use super::place::Fault;

/// Attributes that are numbers for the sake of the picture, and so are never offered as the weight.
const STYLING: [&str; 6] = ["arrowsize", "fontsize", "id", "labelfontsize", "minlen", "penwidth"];

pub(super) fn begins(head: &str) -> bool {
    Lexer::new(head).is_ok_and(|mut lexer| heading(&mut lexer).is_ok() && lexer.next.kind == Kind::Mark(b'{'))
}

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let mut parser = Parser {
        lexer: Lexer::new(document.text)?,
        budget: document.allowance(),
        is_jdeps: jdeps::is_dot(document.text),
        document,
        scopes: Scopes::default(),
        edges: Edges::default(),
        ends: Vec::new(),
        labels: HashMap::new(),
    };
    parser.graph()?;
    let second_graph = Some(parser.lexer.next.at).filter(|_| parser.lexer.next.kind != Kind::End);
    while parser.lexer.next.kind != Kind::End {
        parser.graph()?;
    }

    let Parser { lexer, labels, .. } = parser;
    for (vertex, (name, label)) in labels {
        document.label(vertex, &label.map(|label| label::plain_text(&label, &name)).unwrap_or_default());
    }
    if let Some(at) = lexer.split_numeral {
        let cause = "a name that starts with a digit ends with its digits, so this is read as two names";
        document.warn(at, cause, "put the name in double quotes");
    }
    if let Some(at) = second_graph {
        document.warn_of_several_graphs(at);
    }
    Ok(())
}

/// Reads `[strict] (graph | digraph) [name]`.
fn heading(lexer: &mut Lexer<'_>) -> Result<Edges, Fault> {
    let strict = lexer.eat(Kind::Strict)?;
    let directed = lexer.eat(Kind::Digraph)?;
    if !directed && !lexer.eat(Kind::Graph)? {
        return Err(lexer.expected("`digraph` or `graph`"));
    }
    lexer.optional_id()?;
    Ok(Edges::new(directed, strict))
}

struct Parser<'a, 's, 'd> {
    lexer: Lexer<'a>,
    document: &'d mut Document<'a, 's>,
    scopes: Scopes<'a>,
    edges: Edges,
    /// The ends read so far of every unfinished statement, outermost first, each with its place.
    ends: Vec<(End, usize)>,
    /// Every vertex with its name and label, if labels are wanted.
    labels: HashMap<u32, (Cow<'a, str>, Option<Rc<Token<'a>>>)>,
    /// How much more work subgraphs and lists at the ends of edges may cause.
    budget: u64,
    is_jdeps: bool,
}

impl<'a> Parser<'a, '_, '_> {
    fn graph(&mut self) -> Result<(), Fault> {
        self.edges = heading(&mut self.lexer)?;
        self.lexer.mark(b'{')?;
        self.scopes.open(None);
        // For each open subgraph: where in `ends` the statement that holds it begins, and its place.
        let mut suspended: Vec<(usize, usize)> = Vec::new();
        // Where in `ends` the current statement begins. It has ends only after an edge operator.
        let mut first = 0;
        loop {
            let at = self.lexer.next.at;
            let at_start = self.ends.len() == first;
            let end = match self.lexer.next.kind {
                Kind::Id | Kind::Html => {
                    let mut name = self.lexer.take()?;
                    if self.is_jdeps && !at_start {
                        name.text = jdeps::without_archive(&name.text).to_owned().into();
                    }
                    if at_start && self.lexer.eat(Kind::Mark(b'='))? {
                        self.lexer.id("a value")?;
                        continue;
                    }
                    (self.node_list(name)?, at)
                }
                Kind::Subgraph | Kind::Mark(b'{') => {
                    Fault::check_depth(suspended.len(), at)?;
                    let name = if self.lexer.eat(Kind::Subgraph)? { self.lexer.optional_id()? } else { None };
                    self.lexer.mark(b'{')?;
                    self.scopes.open(name.map(|name| name.text));
                    suspended.push((first, at));
                    first = self.ends.len();
                    continue;
                }
                _ if !at_start => return Err(self.lexer.expected("a name or a subgraph")),
                Kind::Mark(b'}') => {
                    self.lexer.take()?;
                    let subgraph = self.scopes.close();
                    let Some((outer, at)) = suspended.pop() else { break };
                    first = outer;
                    (subgraph, at)
                }
                Kind::Graph | Kind::Node | Kind::Edge => {
                    self.defaults()?;
                    continue;
                }
                Kind::Mark(b';') => {
                    self.lexer.take()?;
                    continue;
                }
                _ => return Err(self.lexer.expected("a statement or `}`")),
            };
            self.ends.push(end);
            if !self.edge_operator()? {
                if self.ends.len() - first > 1 {
                    self.edge_statement(first)?
                } else {
                    self.node_statement(first)?
                }
                self.ends.truncate(first);
            }
        }
        self.lexer.eat(Kind::Mark(b';'))?;
        std::mem::take(&mut self.edges).hand_over(self.document)
    }

    /// Reads the rest of `a:port:compass, b, …`.
    fn node_list(&mut self, mut name: Token<'a>) -> Result<End, Fault> {
        let start = self.scopes.mentions.len();
        loop {
            let vertex = self.document.vertex(&name.text, name.at)?;
            self.scopes.mentions.push(vertex);
            if self.document.options.labels {
                self.labels
                    .entry(vertex)
                    .or_insert_with(|| (name.text, self.scopes.defaults().label.clone()));
            }
            for _ in 0..2 {
                if self.lexer.eat(Kind::Mark(b':'))? {
                    self.lexer.id("a port")?;
                }
            }
            if !self.lexer.eat(Kind::Mark(b','))? {
                return Ok(End::List(start..self.scopes.mentions.len()));
            }
            name = self.lexer.id("a name")?;
        }
    }

    fn edge_operator(&mut self) -> Result<bool, Fault> {
        let at = self.lexer.next.at;
        match (self.lexer.next.kind, self.edges.directed()) {
            (Kind::Arrow, true) | (Kind::Dashes, false) => self.lexer.take().map(|_| true),
            (Kind::Dashes, true) => Err(Fault::new(at, "`--` cannot stand in a `digraph`")
                .with_advice("write `->`, or begin the file with `graph`")),
            (Kind::Arrow, false) => Err(Fault::new(at, "`->` cannot stand in an undirected `graph`")
                .with_advice("write `--`, or begin the file with `digraph`")),
            _ => Ok(false),
        }
    }

    /// Reads any number of `[name=value, …]`.
    fn attributes(
        &mut self,
        mut each: impl FnMut(&mut Self, &str, Token<'a>) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        while self.lexer.eat(Kind::Mark(b'['))? {
            while !self.lexer.eat(Kind::Mark(b']'))? {
                let name = self.lexer.id("an attribute or `]`")?;
                self.lexer.mark(b'=')?;
                let value = self.lexer.id("a value")?;
                each(self, &name.text, value)?;
                if !self.lexer.eat(Kind::Mark(b','))? {
                    self.lexer.eat(Kind::Mark(b';'))?;
                }
            }
        }
        Ok(())
    }

    /// Reads `graph […]`, `node […]` or `edge […]`.
    fn defaults(&mut self) -> Result<(), Fault> {
        let keyword = self.lexer.take()?;
        if self.lexer.next.kind != Kind::Mark(b'[') {
            let advice = format!("to use `{}` as a name, put it in double quotes", keyword.text);
            return Err(self.lexer.expected("`[`").with_advice(advice));
        }
        let mut weight = None;
        self.attributes(|parser, name, value| {
            if keyword.kind == Kind::Node && name == "label" {
                let label = Rc::new(value);
                parser.scopes.set_default(|defaults| defaults.label = Some(label.clone()));
            } else if keyword.kind == Kind::Edge && parser.document.is_weight(name) {
                parser.document.offer(weight.get_or_insert_default(), name, &value.text, value.at);
            }
            Ok(())
        })?;
        if let Some(weight) = weight.map(Weight::get).transpose()? {
            self.scopes.set_default(|defaults| defaults.weight = weight);
        }
        Ok(())
    }

    fn node_statement(&mut self, first: usize) -> Result<(), Fault> {
        let mut label = None;
        self.attributes(|parser, name, value| {
            if parser.document.options.labels && name == "label" {
                label = Some(Rc::new(value));
            }
            Ok(())
        })?;
        if let (Some(label), End::List(list)) = (label, &self.ends[first].0) {
            for &vertex in &self.scopes.mentions[list.clone()] {
                self.labels.entry(vertex).and_modify(|known| known.1 = Some(label.clone()));
            }
        }
        Ok(())
    }

    fn edge_statement(&mut self, first: usize) -> Result<(), Fault> {
        let mut attributes =
            Attributes { default_weight: self.scopes.defaults().weight, ..Attributes::default() };
        let mut weight = Weight::default();
        self.attributes(|parser, name, value| {
            if name == "key" {
                attributes.key = parser.edges.key(&value.text);
            } else if parser.document.is_weight(name) || !STYLING.contains(&name) {
                parser.document.offer(&mut weight, name, &value.text, value.at);
            }
            Ok(())
        })?;
        attributes.weight = weight.get()?;
        for ((from, _), (to, at)) in self.ends[first..].iter().zip(self.ends[first..].iter().skip(1)) {
            if self.scopes.is_empty(from) || self.scopes.is_empty(to) {
                continue;
            }
            let ((sources, source_work), (targets, target_work)) =
                (self.scopes.vertices(from), self.scopes.vertices(to));
            let work = (sources.len() as u64)
                .saturating_mul(targets.len() as u64)
                .max((source_work + target_work) as u64);
            self.budget = self.budget.checked_sub(work).ok_or_else(|| Fault::too_many_edges(*at))?;
            for &source in sources.iter() {
                targets.iter().for_each(|&target| self.edges.add([source, target], &attributes, *at));
            }
        }
        Ok(())
    }
}
