//! The page's catalogue of a graph. What matters most is listed first, until the page would grow too big.

use std::collections::HashMap;

use lowlink::{Edge, Vertex};

use super::cast::Cast;
use super::findings::whereabouts;
use super::survey::Survey;
use crate::catalogue::{Catalogue, ComponentEntry, CutEntry, EdgeEntry, Unlisted, VertexEntry};
use crate::scene::Scene;
use crate::text;

const MAX_COMPONENTS: usize = 500;
/// Of each component's cycle, and of its cut where the page cannot hold the graph.
const MAX_EVIDENCE_EDGES: usize = 100;
const MAX_EDGES: usize = 50_000;
const MAX_VERTICES: usize = 20_000;
const MAX_TEXT_BYTES: usize = 3_000_000;
const WHEREABOUTS_COLUMNS: usize = 30;

pub(super) struct Listing<'a> {
    survey: &'a Survey<'a>,
    cast: &'a Cast,
    scene: &'a Scene,
    links: HashMap<(usize, usize), usize>,
    pub catalogue: Catalogue,
    pub vertices: HashMap<Vertex, usize>,
    edges: HashMap<Edge, usize>,
    text_bytes: usize,
}

pub(super) fn list<'a>(survey: &'a Survey<'a>, cast: &'a Cast, scene: &'a Scene) -> Listing<'a> {
    let graph = survey.graph;
    let links = scene.links.iter().enumerate().map(|(index, link)| (link.ends(), index)).collect();
    let (catalogue, vertices, edges) = Default::default();
    let mut listing = Listing { survey, cast, scene, links, catalogue, vertices, edges, text_bytes: 0 };
    cast.vertices().for_each(|vertex| _ = listing.vertex(vertex));

    let is_whole = graph.edge_count() <= MAX_EDGES && graph.vertex_count() <= MAX_VERTICES;
    let (mut components, of_interest) = (Vec::new(), survey.tangles_of_interest());
    let others = (0..survey.tangles.len()).filter(|tangle| of_interest.binary_search(tangle).is_err());
    for index in of_interest.iter().copied().chain(others).take(MAX_COMPONENTS) {
        let tangle = survey.tangles.get(index).expect("it is one of them");
        let (cycle, steps) = (tangle.cycle_edges(), survey.plan.steps_in(index));
        let listed_steps = steps.iter().take(if is_whole { usize::MAX } else { MAX_EVIDENCE_EDGES });
        let cut = listed_steps.map_while(|step| {
            let edges: Vec<_> = step.edges.iter().map_while(|&edge| listing.edge(edge)).collect();
            (!edges.is_empty()).then_some(CutEntry { edges, size: step.edges.len(), left: step.largest_left })
        });
        let cut = cut.collect();
        components.push(ComponentEntry {
            number: index + 1,
            size: tangle.members().len(),
            members: Vec::new(),
            whereabouts: whereabouts(survey, index, WHEREABOUTS_COLUMNS),
            folder: text::name(survey.folder_of(index)),
            region: scene.regions.iter().position(|region| region.number == index + 1),
            is_of_interest: of_interest.binary_search(&index).is_ok(),
            cycle_length: cycle.len(),
            cycle: cycle.iter().take(MAX_EVIDENCE_EDGES).map_while(|&edge| listing.edge(edge)).collect(),
            cut_size: steps.len(),
            cut,
        });
    }
    if !is_whole {
        let from = |vertex| graph.out_edges(vertex).map(move |(edge, target)| (edge, vertex, target));
        let drawn = graph.vertices().filter(|&vertex| listing.node(vertex).is_some()).flat_map(from);
        let drawn: Vec<_> =
            drawn.filter(|&(_, v, w)| listing.link(v, w).is_some()).take(MAX_EDGES / 5).collect();
        drawn.into_iter().for_each(|(edge, ..)| _ = listing.edge(edge));
    }
    for entry in &mut components {
        entry.members = survey.members(entry.number - 1).iter().map_while(|&v| listing.vertex(v)).collect();
    }
    _ = graph.vertices().try_for_each(|vertex| listing.vertex(vertex).map(drop));
    if is_whole {
        (0..graph.edge_count() as u32).for_each(|edge| _ = listing.edge(Edge::new(edge)));
    }

    listing.catalogue.unlisted = Unlisted {
        vertices: graph.vertex_count() - listing.vertices.len(),
        edges: graph.edge_count() - listing.edges.len(),
        components: survey.tangles.len() - components.len(),
    };
    listing.catalogue.components = components;
    listing.catalogue.prefix = text::name(&survey.folders.prefix);
    listing.catalogue.focus =
        survey.drawing.focus.iter().filter_map(|v| listing.vertices.get(v)).copied().collect();
    listing
}

impl Listing<'_> {
    fn node(&self, vertex: Vertex) -> Option<usize> {
        self.cast.node_of(vertex).filter(|&node| node < self.scene.cast_size)
    }

    fn link(&self, source: Vertex, target: Vertex) -> Option<usize> {
        self.links.get(&(self.node(source)?, self.node(target)?)).copied()
    }

    /// The text as the page has it, counted with its escapes.
    fn spend(&mut self, text: &str) -> String {
        let text = text::name(text);
        self.text_bytes +=
            text.len() + text.matches(['"', '\\']).count() + text.matches('<').count() * "u003c".len();
        text
    }

    /// Its entry, if it has one or there is room for one.
    fn vertex(&mut self, vertex: Vertex) -> Option<usize> {
        if let Some(&entry) = self.vertices.get(&vertex) {
            return Some(entry);
        }
        if self.vertices.len() == MAX_VERTICES || self.text_bytes > MAX_TEXT_BYTES {
            return None;
        }
        let (name, node) = (self.spend(&self.survey.drawing.full_name(vertex)), self.node(vertex));
        self.vertices.insert(vertex, self.catalogue.vertices.len());
        self.catalogue.vertices.push(VertexEntry { name, node, negation: None });
        Some(self.catalogue.vertices.len() - 1)
    }

    fn edge(&mut self, edge: Edge) -> Option<usize> {
        if self.edges.contains_key(&edge) || self.edges.len() == MAX_EDGES || self.text_bytes > MAX_TEXT_BYTES
        {
            return self.edges.get(&edge).copied();
        }
        let (drawing, graph) = (self.survey.drawing, self.survey.graph);
        let (from, to) = (graph.source(edge), graph.target(edge));
        let (source, target) = (self.vertex(from)?, self.vertex(to)?);
        let line = (drawing.line)(edge).map(|line| format!("line {line}"));
        let origin = drawing
            .origin
            .as_ref()
            .map(|origin| origin(edge).map(|end| self.survey.folders.shorten(&end).to_owned()).join(" → "));
        let place = self.spend(&line.into_iter().chain(origin).collect::<Vec<_>>().join(": "));
        let (link, is_cut) = (self.link(from, to), self.survey.plan.cuts(edge));
        self.edges.insert(edge, self.catalogue.edges.len());
        self.catalogue.edges.push(EdgeEntry { source, target, place, link, is_cut });
        Some(self.catalogue.edges.len() - 1)
    }
}
