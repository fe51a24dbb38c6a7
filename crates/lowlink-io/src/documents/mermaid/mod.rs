//! Mermaid's flowcharts. A vertex is a node's id, and its text is the label.

mod charts;
mod scanner;

use hashbrown::{HashMap, HashSet};

pub(super) use self::charts::begins;
use self::scanner::{Heads, Link, Scanner, plain_text};
use super::document::Document;
use super::place::Fault;
use crate::weights::Decimal;

/// Few names can be ids. After this comment, a node whose id starts with [`STAND_IN`] goes by its text.
pub(crate) const OWN_MARK: &str = "%% lowlink: a node v_N is named by its text";
pub(crate) const STAND_IN: &str = "v_";

/// Statements that only change the picture.
const STYLING: [&str; 6] = ["style", "linkStyle", "classDef", "class", "click", "direction"];

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let text = document.text;
    let charts = charts::find(text);
    let mut flow = Flow { budget: document.allowance(), ..Flow::default() };
    let (mut flowcharts, mut other) = (Vec::new(), None);
    for chart in &charts {
        if let Some(at) = chart.unclosed {
            return Err(Fault::cut_short(at, "this block is never closed"));
        }
        match &chart.body {
            Ok(body) => {
                flow.statements(&mut Scanner::new(&text[..body.end], body.start))?;
                flowcharts.push(body.start);
            }
            Err(heading) => other = other.or(Some(heading)),
        }
    }
    match other {
        Some((at, word)) if flowcharts.is_empty() => return Err(charts::not_a_flowchart(*at, word)),
        Some(&(at, _)) => {
            document.warn(at, "this diagram is no flowchart, and was skipped", "give each its own file")
        }
        None => {}
    }
    if let Some(&at) = flowcharts.get(1) {
        document.warn_of_several_graphs(at);
    }
    flow.hand_over(document)
}

/// What the statements say. It is held back, because an id may turn out to be a subgraph's.
#[derive(Default)]
struct Flow<'a> {
    /// Each id, with its first place and its last text.
    nodes: Vec<(&'a str, usize, Option<&'a str>)>,
    positions: HashMap<&'a str, usize>,
    edges: Vec<Edge>,
    subgraphs: HashSet<&'a str>,
    link_ids: HashSet<&'a str>,
    /// How many more edges there may be: `a & b --> c & d` multiplies.
    budget: u64,
}

struct Edge {
    ends: [usize; 2],
    directed: bool,
    stroke: Option<&'static str>,
    weight: Option<Decimal>,
    at: usize,
}

impl<'a> Flow<'a> {
    fn statements(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Fault> {
        let mut open = Vec::new();
        let ends_line = |char| matches!(char, '\n' | '\r');
        let ends_statement = |rest: &[u8]| matches!(rest[0], b';' | b'\n' | b'\r');
        loop {
            scanner.skip_space();
            if scanner.eat(";") {
                continue;
            }
            if scanner.rest().is_empty() {
                return open
                    .pop()
                    .map_or(Ok(()), |at| Err(Fault::cut_short(at, "this subgraph has no `end`")));
            }
            let start = scanner.at;
            let word = scanner.id();
            let is_spaced = scanner.rest().starts_with([' ', '\t']);
            scanner.skip_blanks();
            let has_argument =
                is_spaced && !scanner.rest().starts_with(['-', '=', '<', '~', '&', '.', '\n', '\r']);
            match word.split(':').next().unwrap_or_default() {
                "subgraph" => {
                    let title = scanner.before(ends_statement);
                    self.subgraphs.insert(title.split('[').next().unwrap_or_default().trim());
                    open.push(start);
                }
                "end" if open.pop().is_some() => {}
                "end" => return Err(Fault::new(start, "this `end` closes no subgraph")),
                "accDescr" if scanner.eat("{") => drop(scanner.until(&["}"])?),
                "accTitle" | "accDescr" => drop(scanner.take_while(|char| !ends_line(char))),
                _ if STYLING.contains(&word) && has_argument => drop(scanner.before(ends_statement)),
                _ => {
                    scanner.at = start;
                    self.chain(scanner)?;
                }
            }
        }
    }

    /// Reads `a & b --> c --> d`.
    fn chain(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Fault> {
        let mut sources = self.group(scanner)?;
        while let Some(link) = scanner.link()? {
            self.link_ids.extend(link.id);
            scanner.skip_space();
            let at = scanner.at;
            let targets = self.group(scanner)?;
            if link.heads != Heads::Invisible {
                self.join(&sources, &targets, &link, at)?;
            }
            sources = targets;
        }
        match scanner.rest().chars().next() {
            None | Some(';' | '\n' | '\r') => Ok(()),
            _ if scanner.rest().starts_with("%%") => Ok(()),
            _ => Err(scanner.expected("a link such as `-->`, or the end of the statement")),
        }
    }

    fn group(&mut self, scanner: &mut Scanner<'a>) -> Result<Vec<usize>, Fault> {
        let mut group = Vec::new();
        loop {
            let (at, id) = (scanner.at, scanner.id());
            if id.is_empty() {
                return Err(scanner.expected("the id of a node"));
            }
            let text = scanner.shape()?;
            let position = *self.positions.entry(id).or_insert_with(|| {
                self.nodes.push((id, at, None));
                self.nodes.len() - 1
            });
            self.nodes[position].2 = text.or(self.nodes[position].2);
            group.push(position);
            scanner.skip_blanks();
            if !scanner.eat("&") {
                return Ok(group);
            }
            scanner.skip_space();
        }
    }

    fn join(
        &mut self,
        sources: &[usize],
        targets: &[usize],
        link: &Link<'_>,
        at: usize,
    ) -> Result<(), Fault> {
        let left = self.budget.checked_sub((sources.len() as u64).saturating_mul(targets.len() as u64));
        self.budget = left.ok_or_else(|| Fault::too_many_edges(at))?;
        let weight = link.text.and_then(|text| Decimal::parse(plain_text(text).as_bytes(), false).ok());
        let (directed, stroke) = (link.heads == Heads::One, link.stroke);
        for &source in sources {
            self.edges.extend(targets.iter().map(|&target| Edge {
                ends: [source, target],
                directed,
                stroke,
                weight,
                at,
            }));
        }
        Ok(())
    }

    fn hand_over(self, document: &mut Document<'_, '_>) -> Result<(), Fault> {
        let is_own = document.text.contains(OWN_MARK);
        let mut is_linked = vec![false; self.nodes.len()];
        self.edges.iter().flat_map(|edge| edge.ends).for_each(|end| is_linked[end] = true);
        let (mut vertices, mut linked_subgraph) = (vec![0; self.nodes.len()], None);
        for (position, &(id, at, text)) in self.nodes.iter().enumerate() {
            if !is_linked[position] && (self.subgraphs.contains(id) || self.link_ids.contains(id)) {
                continue;
            }
            linked_subgraph = linked_subgraph.or(self.subgraphs.contains(id).then_some(at));
            let mut label = text.map(plain_text);
            let name = label.take_if(|_| is_own && id.starts_with(STAND_IN));
            vertices[position] = document.vertex(name.as_deref().unwrap_or(id), at)?;
            if let Some(label) = label.filter(|label| label != id) {
                document.label(vertices[position], &label);
            }
        }
        if let Some(at) = linked_subgraph {
            let cause = "a subgraph at the end of a link is one vertex, apart from the nodes in it";
            document.note(at, cause, "to count them, link to those nodes");
        }
        self.edges.into_iter().try_for_each(|Edge { ends, directed, stroke, weight, at }| {
            document.edge_of_kinds(ends.map(|end| vertices[end]), directed, weight, stroke.as_slice(), at)
        })
    }
}
