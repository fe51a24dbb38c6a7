//! What a picture shows, with no word on where. Its text is already [`safe`](crate::text::safe).

use lowlink::Graph;

use crate::catalogue::Catalogue;
use crate::text;

#[derive(Clone, Default)]
pub(crate) struct Scene {
    pub title: String,
    pub summary: String,
    pub left_out: Option<String>,
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    pub regions: Vec<Region>,
    pub key: Vec<(KeySymbol, &'static str)>,
    /// Tables and charts to the right of the graph.
    pub aside: Vec<AsideSection>,
    pub catalogue: Catalogue,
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
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum NodeKind {
    Vertex,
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
    pub is_cut: bool,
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
    Histogram(Vec<(String, usize)>),
}

impl Scene {
    pub fn add_node(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub fn add_link(&mut self, source: usize, target: usize, kind: LinkKind) -> usize {
        self.links.push(Link { source, target, kind, is_cut: false });
        self.links.len() - 1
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
        Self { name, lines, kind: NodeKind::Vertex, hue: None, region: None, has_note: false }
    }

    pub fn group(label: &str, region: Option<usize>) -> Self {
        Self { kind: NodeKind::Group, region, ..Self::new(&label.replace('\n', " "), label) }
    }
}

impl Link {
    pub fn ends(&self) -> (usize, usize) {
        (self.source, self.target)
    }
}
