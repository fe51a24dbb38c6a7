//! What a picture shows, with no word on where. Its text is already [`safe`](crate::text::safe).

use std::collections::BTreeMap;
use std::ops::Range;

use lowlink::Graph;
use serde_json::Value;

use crate::catalogue::Catalogue;
use crate::text;

#[derive(Clone, Default)]
pub(crate) struct Scene {
    pub title: String,
    /// The main finding; may be empty.
    pub lead: String,
    pub summary: String,
    pub left_out: Option<String>,
    /// On how the graph is drawn; may be empty.
    pub note: String,
    pub nodes: Vec<Node>,
    /// How many of the nodes, from the first, stand for vertices of a graph.
    pub cast_size: usize,
    pub links: Vec<Link>,
    /// Whether even a link of one edge says so.
    pub shows_counts: bool,
    pub regions: Vec<Region>,
    pub key: Vec<(KeySymbol, &'static str)>,
    /// Tables and charts to the right of the graph.
    pub aside: Vec<AsideSection>,
    pub catalogue: Catalogue,
    pub matrix: Option<Matrix>,
    pub opens_on_matrix: bool,
    /// Whether it may be of any size.
    pub is_unbounded: bool,
}

#[derive(Clone)]
pub(crate) struct Node {
    pub name: String,
    /// The label, wrapped and shortened.
    pub lines: Vec<String>,
    pub kind: NodeKind,
    pub hue: Option<usize>,
    pub region: Option<usize>,
    /// Whether there is room under the label for a search to write in.
    pub has_note: bool,
    pub gauge: Option<Gauge>,
}

/// How tangled a folder is.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Gauge {
    /// How many of its vertices are in the main tangle, how many in others, and how many it has.
    pub in_main: usize,
    pub in_others: usize,
    pub all: usize,
    /// The edges to cut between its own vertices.
    pub cut_edges: usize,
    /// From 0 to 3, by how much of the main tangle it has beside the folder that has most.
    pub shade: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum NodeKind {
    Vertex,
    Focus,
    Folder,
    /// Stands for many vertices.
    Group,
    True,
    False,
    /// A literal that can be neither true nor false.
    Conflict,
}

#[derive(Clone)]
pub(crate) struct Link {
    pub source: usize,
    pub target: usize,
    pub kind: LinkKind,
    /// Whether all of its edges are to be cut.
    pub is_cut: bool,
    /// How many edges of a graph it stands for, and how many of those are to be cut.
    pub edges: usize,
    pub cut_edges: usize,
    /// How many of them lie in the main tangle.
    pub main_edges: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LinkKind {
    Edge,
    Witness,
    /// Leads through vertices that are not drawn.
    Path,
    /// In the chain from a literal to its negation.
    There,
    /// In the chain back.
    Back,
}

/// The box around a cyclic component.
#[derive(Clone)]
pub(crate) struct Region {
    /// Its position among the cyclic components, from 1.
    pub number: usize,
    pub size: String,
    pub hue: Option<usize>,
}

/// What an entry of the key shows.
#[derive(Clone, Copy)]
pub(crate) enum KeySymbol {
    /// The CSS classes of each.
    Node(&'static str),
    Link(&'static str),
    Region(&'static str),
    Gauge(&'static str),
    /// With its text.
    Cell(&'static str, &'static str),
    /// The label of a link, with so many edges to cut of so many.
    Count(usize, usize),
}

#[derive(Clone)]
pub(crate) struct AsideSection {
    pub heading: String,
    pub sample: Option<KeySymbol>,
    pub rows: Rows,
}

#[derive(Clone)]
pub(crate) enum Rows {
    /// Each row has a statement and its reason, which may be empty.
    Table(Vec<[String; 2]>),
    Bars(Vec<Bar>),
    /// The best cuts of a tangle of some size, and words on the rest.
    Cuts {
        size: usize,
        rows: Vec<CutRow>,
        rest: String,
    },
}

#[derive(Clone)]
pub(crate) struct Bar {
    pub label: String,
    pub value: usize,
}

#[derive(Clone)]
pub(crate) struct CutRow {
    pub ends: [String; 2],
    pub edges: usize,
    /// The size of the largest tangle that is left.
    pub left: Option<usize>,
}

#[derive(Clone, Default)]
pub(crate) struct Matrix {
    pub rows: Vec<MatrixRow>,
    /// By row and column: how many edges, and how many of those are to be cut.
    pub cells: BTreeMap<(usize, usize), (usize, usize)>,
    pub blocks: Vec<Block>,
    pub key: Vec<(KeySymbol, &'static str)>,
    pub left_out: Option<String>,
    pub note: String,
    /// The tree that the page folds, if the page holds the whole graph.
    pub outline: Option<Value>,
}

#[derive(Clone, Default)]
pub(crate) struct MatrixRow {
    pub name: String,
    pub label: String,
    pub size: usize,
    pub is_in_main: bool,
    pub is_tangled: bool,
    pub has_focus: bool,
}

/// The rows of a tangle that is unfolded.
#[derive(Clone)]
pub(crate) struct Block {
    pub number: usize,
    pub size: String,
    pub is_main: bool,
    pub rows: Range<usize>,
}

impl CutRow {
    /// ` ×3`, or nothing for one edge.
    pub fn times(&self) -> String {
        if self.edges > 1 { format!(" ×{}", text::thousands(self.edges)) } else { String::new() }
    }
}

impl Matrix {
    pub fn remarks(&self) -> String {
        joined(self.left_out.as_deref(), &self.note)
    }
}

fn joined(left_out: Option<&str>, note: &str) -> String {
    format!("{} {note}", left_out.unwrap_or_default()).trim().to_owned()
}

impl Scene {
    pub fn add_node(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub fn add_link(&mut self, source: usize, target: usize, kind: LinkKind) -> usize {
        self.links.push(Link::new(source, target, kind));
        self.links.len() - 1
    }

    pub fn shown_matrix(&self) -> Option<&Matrix> {
        self.matrix.as_ref().filter(|_| self.opens_on_matrix)
    }

    pub fn remarks(&self) -> String {
        joined(self.left_out.as_deref(), &self.note)
    }

    /// `12`, or `2/12` where only some of the edges are to be cut.
    pub fn label_of(&self, link: &Link) -> Option<String> {
        match link.cut_edges {
            _ if link.edges <= usize::from(!self.shows_counts) => None,
            some if some > 0 && !link.is_cut => Some(format!("{some}/{}", link.edges)),
            _ => Some(link.edges.to_string()),
        }
    }

    /// The graph of the nodes with these links.
    pub fn graph_of(&self, links: impl Iterator<Item = (usize, usize)>) -> Graph<'static> {
        let edges: Vec<_> = links.map(|(source, target)| (source as u32, target as u32)).collect();
        Graph::from_edges(self.nodes.len(), edges).expect("links join nodes")
    }
}

impl Node {
    /// Both texts are the user's own.
    pub fn new(name: &str, label: &str) -> Self {
        let (name, lines) = (text::name(name), text::label_lines(label));
        Self { name, lines, kind: NodeKind::Vertex, hue: None, region: None, has_note: false, gauge: None }
    }

    pub fn group(label: &str, region: Option<usize>) -> Self {
        Self { kind: NodeKind::Group, region, ..Self::new(&label.replace('\n', " "), label) }
    }
}

impl Link {
    pub fn new(source: usize, target: usize, kind: LinkKind) -> Self {
        Self { source, target, kind, is_cut: false, edges: 0, cut_edges: 0, main_edges: 0 }
    }

    pub fn ends(&self) -> (usize, usize) {
        (self.source, self.target)
    }
}
