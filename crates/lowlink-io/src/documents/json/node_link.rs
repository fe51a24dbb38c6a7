//! Lists of nodes and of edges, as NetworkX, D3, Cytoscape, graphology and the JSON Graph Format have them.

use super::cursor::Cursor;
use super::links::Links;
use super::nodes::Nodes;
use super::outline::Outline;
use super::unread::first_reference;
use crate::advice::{Term, advice};
use crate::documents::document::Document;
use crate::documents::place::{Fault, brief};
use crate::format::Format;

/// The keys under which the lists may lie, at this depth at most.
const WRAPPERS: [&str; 3] = ["elements", "graph", "data"];

/// Where the parts of a node-link document are.
pub(super) struct NodeLink<'a> {
    nodes: Option<Cursor<'a>>,
    links: Cursor<'a>,
    directed: bool,
    /// Where there are no links: another member that may hold the edges, and its place.
    unused: Option<(String, usize)>,
}

impl<'a> NodeLink<'a> {
    /// `None` if the object has another shape; there `nodes` and `edges` may be vertices, whose lists hold names.
    pub(super) fn find(top: &Outline<'a>) -> Result<Option<Self>, Fault> {
        let (mut inner, mut directed) = (None, true);
        for _ in 0..WRAPPERS.len() {
            let outline = inner.as_ref().unwrap_or(top);
            directed = direction(outline).unwrap_or(directed);
            if let Some(found) = Self::among(outline, directed)? {
                return Ok(Some(found));
            }
            let Some(next) = WRAPPERS.iter().find_map(|key| outline.inner(key)) else { break };
            inner = Some(next);
        }
        if top.get("nodes").is_some_and(|nodes| nodes.peek() == Some(b'[')) && !top.has_only_lists_of_names()
        {
            return Err(Fault::new(top.at, r#"this has "nodes", but neither "links" nor "edges""#));
        }
        Ok(None)
    }

    fn among(outline: &Outline<'a>, directed: bool) -> Result<Option<Self>, Fault> {
        let nodes = outline.get("nodes");
        let lists = outline.members.iter().filter(|member| matches!(&*member.key, "links" | "edges"));
        let mut lists = lists.map(|member| member.value).filter(|value| value.peek() == Some(b'['));
        // Cytoscape may give nodes and edges in one list.
        let elements = outline.get("elements").filter(Cursor::is_list_of_records);
        let mut filled = lists.clone().filter(|list| list.first_inside().is_some());
        let (first, second) = (filled.next(), filled.next());
        let Some(links) = first.or(lists.next()).or(elements) else { return Ok(None) };
        let has_no_links = links.first_inside().is_none();
        let is_graph_without_links = outline.members.len() == 2
            && has_no_links
            && nodes.is_some_and(|nodes| !nodes.lists_any(&["nodes", "links", "edges"]));
        if outline.has_only_lists_of_names() && !is_graph_without_links {
            return Ok(None);
        }
        if let Some(second) = second {
            return Err(Fault::new(second.at(), "this is a second list of edges"));
        }
        let unused = outline
            .members
            .iter()
            .find(|member| has_no_links && member.key != "nodes" && member.value.is_list_of_records());
        let unused = unused.cloned().or_else(|| has_no_links.then(|| first_reference(outline))?);
        Ok(Some(Self {
            nodes,
            links,
            directed,
            unused: unused.map(|member| (brief(&member.key).to_owned(), member.at)),
        }))
    }

    pub(super) fn read(mut self, document: &mut Document<'_, '_>) -> Result<(), Fault> {
        if let Some((key, at)) = self.unused {
            let advice = advice![
                r#"if it holds the edges, list them under "edges"; "#,
                Term::Format(Format::Json),
                " says that it is right"
            ];
            document.doubt(at, format!("the list of edges is empty, and `{key}` was not read"), advice);
        }
        let nodes = Nodes::read(self.nodes, document)?;
        Links::new(nodes, self.directed).read(|each| self.links.list("a list of edges", each), document)
    }
}

/// What a graph says of its direction. graphology has it among its options.
fn direction(outline: &Outline<'_>) -> Option<bool> {
    let kind = outline.inner("options").and_then(|options| options.get("type")?.scalar("a type").ok());
    outline.get("directed").and_then(Cursor::truth).or(kind.map(|kind| kind != "undirected"))
}
