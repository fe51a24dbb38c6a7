//! A scene of a graph in the making: which vertices and edges are in it so far.

use std::collections::{BTreeMap, HashMap, HashSet};

use lowlink::cycles::{self, Cut, Cycles, CyclicComponent};
use lowlink::{Edge, Graph, Vertex};

use super::drawing::GraphDrawing;
use crate::layout;
use crate::scene::{AsideSection, KeySymbol, LinkKind, Node, NodeKind, Region, Rows, Scene};
use crate::text::{count, thousands};

const MAX_EDGES_TO_CUT: usize = 1_000_000;

pub(super) struct Sketch<'a> {
    pub drawing: &'a GraphDrawing<'a>,
    pub graph: &'a Graph<'a>,
    pub cycles: Cycles,
    pub cut: Option<Cut>,
    pub scene: Scene,
    pub node_of: BTreeMap<Vertex, usize>,
    /// By the nodes at its ends.
    pub link_of: HashMap<(usize, usize), usize>,
}

impl<'a> Sketch<'a> {
    pub fn new(drawing: &'a GraphDrawing<'a>) -> Self {
        let graph = drawing.graph;
        Self {
            drawing,
            graph,
            cycles: cycles::find(graph),
            cut: (graph.edge_count() <= MAX_EDGES_TO_CUT).then(|| cycles::cut(graph)),
            scene: Scene { title: drawing.title.clone(), ..Scene::default() },
            node_of: BTreeMap::new(),
            link_of: HashMap::new(),
        }
    }

    /// Adds the box of the next cyclic component. Boxes come before their members.
    pub fn add_region(&mut self) {
        let index = self.scene.regions.len();
        let size = self.cycles.get(index).expect("each box is a component").members().len();
        self.scene.regions.push(Region { number: index + 1, size: count(size, "vertex"), hue: Some(index) });
    }

    pub fn region_of(&self, vertex: Vertex) -> Option<usize> {
        self.cycles.index_of(vertex).filter(|&index| index < self.scene.regions.len())
    }

    /// Gives its node, which is new unless the vertex is drawn already.
    pub fn add_vertex(&mut self, vertex: Vertex) -> usize {
        if let Some(&node) = self.node_of.get(&vertex) {
            return node;
        }
        let label = (self.drawing.label)(vertex).filter(|label| !label.trim().is_empty());
        let label = label.unwrap_or_else(|| (self.drawing.name)(vertex));
        let region = self.region_of(vertex);
        let node = Node { region, hue: region, ..Node::new(&self.drawing.full_name(vertex), &label) };
        let node = self.scene.add_node(node);
        self.node_of.insert(vertex, node);
        node
    }

    /// Joins two nodes, unless they are joined already.
    pub fn add_link(&mut self, source: usize, target: usize, kind: LinkKind) {
        self.link_of.entry((source, target)).or_insert_with(|| self.scene.add_link(source, target, kind));
    }

    /// Says that one node leads to another, by edges that are not drawn.
    pub fn add_path(&mut self, source: usize, target: usize) {
        if !self.scene.links.iter().any(|link| link.ends() == (source, target) && link.kind == LinkKind::Path)
        {
            self.scene.add_link(source, target, LinkKind::Path);
        }
    }

    /// The distinct edges between the vertices that are drawn.
    pub fn edges_between_drawn(&self) -> Vec<(Vertex, Vertex)> {
        let mut seen = HashSet::new();
        let edges = self.node_of.keys().flat_map(|&v| self.graph.successors(v).iter().map(move |&w| (v, w)));
        edges.filter(|&(v, w)| self.node_of.contains_key(&w) && seen.insert((v, w))).collect()
    }

    /// Draws those of them that are `wanted`.
    pub fn add_edges(&mut self, wanted: impl Fn(&Self, (Vertex, Vertex)) -> bool) {
        for (source, target) in self.edges_between_drawn() {
            if wanted(self, (source, target)) {
                self.add_link(self.node_of[&source], self.node_of[&target], LinkKind::Edge);
            }
        }
    }

    /// Draws a walk. A long one keeps `kept` vertices at each end, with a group for those between.
    pub fn add_walk(&mut self, walk: &[Vertex], kept: usize, kind: LinkKind) {
        let hidden = if walk.len() > 2 * kept + 2 { walk.len() - 2 * kept } else { 0 };
        let (start, rest) = walk.split_at(kept.min(walk.len()));
        let mut nodes: Vec<_> = start.iter().map(|&vertex| self.add_vertex(vertex)).collect();
        if hidden > 0 {
            let label = format!("{}\nalong the way", count(hidden, "more vertex"));
            nodes.push(self.scene.add_node(Node::group(&label, self.region_of(walk[0]))));
        }
        nodes.extend(rest[hidden..].iter().map(|&vertex| self.add_vertex(vertex)));
        nodes.windows(2).for_each(|pair| self.add_link(pair[0], pair[1], kind));
    }

    /// Charts how many of `values` there are of each order of magnitude.
    pub fn add_histogram(&mut self, heading: &str, values: impl Iterator<Item = usize>) {
        let mut bins = BTreeMap::new();
        for value in values {
            let power = 10_usize.pow(value.ilog10());
            let bin = match value {
                1 | 2 => (value, value),
                3..10 => (3, 9),
                _ => (power, power * 10 - 1),
            };
            let (tally, least, most) = bins.entry(bin).or_insert((0, value, value));
            (*tally, *least, *most) = (*tally + 1, value.min(*least), value.max(*most));
        }
        let bar = |(tally, least, most)| match least == most {
            true => (format!("size {}", thousands(least)), tally),
            false => (format!("size {}–{}", thousands(least), thousands(most)), tally),
        };
        let rows = Rows::Histogram(bins.into_values().map(bar).collect());
        self.scene.aside.push(AsideSection { heading: heading.into(), sample: None, rows });
    }

    /// The link that shows an edge.
    pub fn link(&self, source: Vertex, target: Vertex) -> Option<usize> {
        self.link_of.get(&(*self.node_of.get(&source)?, *self.node_of.get(&target)?)).copied()
    }

    /// The edges that are drawn, parallel ones too.
    pub fn drawn_edges(&self) -> impl Iterator<Item = Edge> {
        let from = move |&v| self.graph.out_edges(v).filter(move |&(_, w)| self.link(v, w).is_some());
        self.node_of.keys().flat_map(from).map(|(edge, _)| edge)
    }

    /// Says what is shown, and counts what is not.
    pub fn admit(&mut self, shown: &str) {
        let vertices = count(self.graph.vertex_count() - self.node_of.len(), "vertex");
        let edges = count(self.graph.edge_count() - self.drawn_edges().count(), "edge");
        self.scene.left_out = Some(format!("Shown: {shown}. Left out: {vertices} and {edges}."));
    }

    /// Marks the cycles and the cut, and adds the summary and the key.
    pub fn annotate(&mut self) {
        let links = |edges: &mut dyn Iterator<Item = &Edge>| -> Vec<usize> {
            edges.filter_map(|&edge| self.link(self.graph.source(edge), self.graph.target(edge))).collect()
        };
        let has_marks = |&(index, component): &(usize, CyclicComponent<'_>)| {
            index < self.scene.regions.len() || component.members().len() == 1
        };
        let boxed = self.cycles.iter().enumerate().filter(has_marks).map(|(_, component)| component);
        let witnesses = links(&mut boxed.flat_map(|component| component.cycle_edges()));
        let cut = links(&mut self.cut.iter().flat_map(|cut| cut.edges()));
        witnesses.into_iter().for_each(|link| self.scene.links[link].kind = LinkKind::Witness);
        cut.into_iter().for_each(|link| self.scene.links[link].is_cut = true);
        self.stretch_paths();
        self.scene.summary = self.summary();
        self.scene.key = self.key();
    }

    /// Makes paths leave a box from its last member and enter at its first, which puts the boxes in
    /// order. Members lead to each other, so the paths stay true.
    fn stretch_paths(&mut self) {
        let layers = layout::rough_layers(&self.scene);
        let Scene { nodes, links, .. } = &mut self.scene;
        let members = |end: usize| {
            let nodes = &*nodes;
            (0..nodes.len()).filter(move |&node| {
                node == end || nodes[end].region.is_some_and(|region| nodes[node].region == Some(region))
            })
        };
        for link in links.iter_mut().filter(|link| link.kind == LinkKind::Path) {
            if nodes[link.source].region != nodes[link.target].region {
                link.source = members(link.source).max_by_key(|&node| layers[node]).unwrap_or(link.source);
                link.target = members(link.target).min_by_key(|&node| layers[node]).unwrap_or(link.target);
            }
        }
    }

    fn summary(&self) -> String {
        let (vertices, edges) = (self.graph.vertex_count(), self.graph.edge_count());
        let size = format!("{}, {}", count(vertices, "vertex"), count(edges, "edge"));
        let cyclic = count(self.cycles.len(), "cyclic component");
        match &self.cut {
            _ if self.cycles.is_empty() => format!("{size}, no cycle."),
            Some(cut) => {
                format!("{size}, {cyclic}. Cutting {} leaves no cycle.", count(cut.edges().len(), "edge"))
            }
            None => format!("{size}, {cyclic}. At this size, edges to cut are not marked."),
        }
    }

    fn key(&self) -> Vec<(KeySymbol, &'static str)> {
        let Scene { nodes, links, regions, .. } = &self.scene;
        let has = |kind| links.iter().any(|link| link.kind == kind);
        let witness = if self.cycles.is_empty() { "a longest path" } else { "one of its cycles" };
        let entries = [
            (!regions.is_empty(), KeySymbol::Region("h0"), "cyclic component"),
            (has(LinkKind::Witness), KeySymbol::Link("witness"), witness),
            (links.iter().any(|link| link.is_cut), KeySymbol::Link("cut"), "edge to cut"),
            (has(LinkKind::Path), KeySymbol::Link("path"), "leads to"),
            (
                nodes.iter().any(|node| node.kind == NodeKind::Group),
                KeySymbol::Node("group"),
                "not drawn singly",
            ),
        ];
        entries.into_iter().filter(|entry| entry.0).map(|(_, sample, words)| (sample, words)).collect()
    }
}
