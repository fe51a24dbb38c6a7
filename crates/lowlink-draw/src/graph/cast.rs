//! What might be drawn, in order of importance, and the scene of any first part of it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};

use lowlink::{Vertex, reach, scc};

use super::findings;
use super::survey::Survey;
use crate::render;
use crate::scene::{Gauge, KeySymbol, Link, LinkKind, Node, NodeKind, Region, Scene};
use crate::text::{count, some_vertices};

/// The arrows that hold this many of the best cuts are the last to be left out.
const CUTS_TO_SHOW: usize = 6;

#[derive(Default)]
pub(super) struct Cast {
    /// Each with its vertex, if it stands for just one.
    nodes: Vec<(Node, Option<Vertex>)>,
    node_of: HashMap<Vertex, usize>,
    /// Between the nodes, with every edge that they stand for.
    links: Vec<Link>,
    /// The edges of walks that are drawn thick.
    pub marked: HashSet<(Vertex, Vertex)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Arrows {
    All,
    /// Without those that others imply, and of the rest no more than this many.
    Reduced(usize),
    /// Only those at the focus.
    AtFocus,
}

impl Cast {
    /// Every vertex of the subject, in order, with a cycle of each tangle marked.
    pub fn whole(survey: &Survey<'_>) -> Self {
        let mut cast = Self::default();
        survey.graph.vertices().filter(|&v| survey.is_subject(v)).for_each(|v| cast.add_vertex(survey, v));
        for cycle in survey.tangles.iter().map(|tangle| tangle.cycle_vertices()) {
            if cycle.iter().all(|&vertex| survey.is_subject(vertex)) && !survey.drawing.is_grouped() {
                cast.marked.extend(cycle.iter().copied().zip(cycle.iter().copied().cycle().skip(1)));
            }
        }
        cast.linked(survey)
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn node_of(&self, vertex: Vertex) -> Option<usize> {
        self.node_of.get(&vertex).copied()
    }

    /// Those that have a node of their own.
    pub fn vertices(&self) -> impl Iterator<Item = Vertex> {
        self.nodes.iter().filter_map(|&(_, vertex)| vertex)
    }

    /// Does nothing if it has a node already.
    pub fn add_vertex(&mut self, survey: &Survey<'_>, vertex: Vertex) {
        if self.node_of(vertex).is_none() {
            let mut node = Node::new(&survey.drawing.full_name(vertex), &survey.label(vertex));
            if survey.drawing.focus.binary_search(&vertex).is_ok() {
                node.kind = NodeKind::Focus;
            }
            node.region = survey.tangles.index_of(vertex).filter(|&at| survey.members(at).len() > 1);
            self.node_of.insert(vertex, self.len());
            self.nodes.push((node, Some(vertex)));
        }
    }

    /// The `region` of the node is the number of its tangle, if it has one.
    pub fn add_many(&mut self, node: Node, members: &[Vertex]) {
        let index = self.len();
        self.node_of.extend(members.iter().map(|&member| (member, index)));
        self.nodes.push((node, None));
    }

    /// Gathers the edges between the nodes, once all of those are added.
    pub fn linked(mut self, survey: &Survey<'_>) -> Self {
        let mut links = BTreeMap::new();
        for (&v, &source) in &self.node_of {
            for (edge, w) in survey.graph.out_edges(v) {
                let Some(target) = self.node_of(w) else { continue };
                let is_marked = self.marked.contains(&(v, w));
                let is_group = |node: usize| self.nodes[node].0.kind == NodeKind::Group;
                // A group is a stretch of a walk, and has only that walk's edges.
                if source == target && self.nodes[source].1.is_none()
                    || (is_group(source) || is_group(target)) && !is_marked
                {
                    continue;
                }
                let link = links.entry((source, target)).or_insert(Link::new(source, target, LinkKind::Edge));
                link.edges += 1;
                link.cut_edges += usize::from(survey.plan.cuts(edge));
                link.main_edges += usize::from(survey.is_in_main(v) && survey.is_in_main(w));
                link.is_cut = link.cut_edges == link.edges;
                link.kind = if is_marked { LinkKind::Witness } else { link.kind };
            }
        }
        self.links = links.into_values().collect();
        self
    }

    /// The scene of the first `size` nodes.
    pub fn scene(&self, survey: &Survey<'_>, size: usize, arrows: Arrows) -> Scene {
        let mut scene = findings::scene(survey);
        scene.nodes = self.nodes[..size].iter().map(|(node, _)| node.clone()).collect();
        scene.cast_size = size;
        scene.links = self.links.iter().filter(|link| link.source.max(link.target) < size).cloned().collect();
        let has_folders = scene.nodes.iter().any(|node| node.kind == NodeKind::Folder);
        scene.shows_counts = has_folders || survey.drawing.is_grouped();
        self.add_regions(survey, &mut scene);
        match arrows {
            Arrows::All => {}
            Arrows::AtFocus => {
                let Scene { nodes, links, .. } = &mut scene;
                links.retain(|link| is_at_focus(nodes, link));
            }
            Arrows::Reduced(most) => {
                reduce(&mut scene);
                self.keep_heaviest(survey, &mut scene, most);
            }
        }
        scene.key = key(survey, &scene);
        scene
    }

    /// The first of these attempts that can be read, or else the last. `complete` has the last word on each.
    pub fn best(
        self,
        survey: &Survey<'_>,
        attempts: impl IntoIterator<Item = (usize, Arrows)>,
        complete: impl Fn(&Self, &mut Scene, Arrows),
    ) -> (Self, Scene) {
        let mut scene = Scene::default();
        let mut tried = HashSet::new();
        for (size, arrows) in attempts.into_iter().chain([(1, Arrows::All)]) {
            scene = self.scene(survey, size.min(self.len()), arrows);
            complete(&self, &mut scene, arrows);
            if tried.insert((scene.nodes.len(), scene.links.len())) && render::is_legible(&scene) {
                break;
            }
        }
        (self, scene)
    }

    /// How many links join the first `size` nodes.
    pub fn links_among(&self, size: usize) -> usize {
        self.links.iter().filter(|link| link.source.max(link.target) < size).count()
    }

    /// Says what a scene of single vertices shows, and counts what it does not.
    pub fn admit(&self, survey: &Survey<'_>, scene: &mut Scene, shown: &str) {
        let is_single = |node: usize| scene.nodes[node].kind != NodeKind::Group;
        let vertices = survey.graph.vertex_count() - (0..scene.nodes.len()).filter(|&n| is_single(n)).count();
        let drawn = scene.links.iter().filter(|link| is_single(link.source) && is_single(link.target));
        let edges = survey.graph.edge_count() - drawn.map(|link| link.edges).sum::<usize>();
        scene.left_out = (vertices + edges > 0).then(|| {
            format!("Shown: {shown}. Left out: {} and {}.", count(vertices, "vertex"), count(edges, "edge"))
        });
    }

    /// Numbers the boxes from 0, where the nodes had the numbers of their tangles.
    fn add_regions(&self, survey: &Survey<'_>, scene: &mut Scene) {
        let mut drawn = BTreeMap::new();
        for (node, vertex) in &self.nodes[..scene.nodes.len()] {
            if let Some(tangle) = node.region {
                *drawn.entry(tangle).or_insert(0) += usize::from(vertex.is_some());
            }
        }
        let tangles: Vec<_> = drawn.keys().copied().collect();
        for node in scene.nodes.iter_mut().filter(|node| node.region.is_some()) {
            node.region = node.region.and_then(|tangle| tangles.binary_search(&tangle).ok());
            node.hue = node.region;
        }
        for (region, (tangle, members)) in drawn.into_iter().enumerate() {
            scene.regions.push(Region {
                number: tangle + 1,
                size: some_vertices(members, survey.members(tangle).len()),
                hue: Some(region),
            });
        }
    }

    /// Keeps the arrows of the best cuts, then the heaviest into and out of each node, then the heaviest of all.
    /// Edges in the main tangle weigh most.
    fn keep_heaviest(&self, survey: &Survey<'_>, scene: &mut Scene, most: usize) {
        let links = &mut scene.links;
        if links.len() <= most {
            return;
        }
        let steps = survey.main.map_or(&[][..], |main| survey.plan.steps_in(main)).iter().take(CUTS_TO_SHOW);
        let best: Vec<_> =
            steps.filter_map(|s| Some((self.node_of(s.ends.0)?, self.node_of(s.ends.1)?))).collect();
        links.sort_by_key(|link| Reverse((link.main_edges, link.edges)));
        let (mut left, mut entered) = (HashSet::new(), HashSet::new());
        let rank = |link: &Link| {
            let is_lone = |node| !left.contains(node) && !entered.contains(node);
            let joins_lone = is_lone(&link.source) || is_lone(&link.target);
            let is_first = left.insert(link.source) | entered.insert(link.target);
            Reverse((best.contains(&link.ends()), joins_lone, is_first))
        };
        let mut ranked: Vec<_> = links.iter().map(rank).zip(links.iter().cloned()).collect();
        ranked.sort_by_key(|&(rank, _)| rank);
        *links = ranked.into_iter().take(most).map(|(_, link)| link).collect();
        links.sort_by_key(Link::ends);
    }
}

fn is_at_focus(nodes: &[Node], link: &Link) -> bool {
    [link.source, link.target].iter().any(|&end| nodes[end].kind == NodeKind::Focus)
}

/// Drops the arrows between components that a longer way implies, and says so.
fn reduce(scene: &mut Scene) {
    let graph = scene.graph_of(scene.links.iter().map(Link::ends));
    let labels = scc::components(&graph).into_labels();
    let reduced = reach::transitive_reduction(&graph);
    let needed: HashSet<_> =
        reduced.graph().edges().map(|(v, w)| (labels[v.index()], labels[w.index()])).collect();
    let Scene { nodes, links, .. } = scene;
    let before = links.len();
    // A link can lie on a cycle that is not drawn.
    let is_tangled = |link: &Link| {
        link.cut_edges > 0 || nodes[link.source].region.is_some_and(|r| nodes[link.target].region == Some(r))
    };
    links.retain(|link| {
        needed.contains(&(labels[link.source], labels[link.target]))
            || link.kind != LinkKind::Edge
            || is_tangled(link)
            || is_at_focus(nodes, link)
    });
    let dropped = before - links.len();
    if dropped > 0 {
        scene.note = format!(
            "Acyclic parts show their transitive reduction, without {}.",
            count(dropped, "implied arrow")
        );
    }
}

fn key(survey: &Survey<'_>, scene: &Scene) -> Vec<(KeySymbol, &'static str)> {
    let has_link = |wanted: fn(&Link) -> bool| scene.links.iter().any(wanted);
    let has_node = |kind| scene.nodes.iter().any(|node| node.kind == kind);
    let has_gauge =
        |part: fn(Gauge) -> usize| scene.nodes.iter().filter_map(|node| node.gauge).any(|g| part(g) > 0);
    let walk = if survey.tangles.is_empty() { "a longest path" } else { "one of its cycles" };
    let is_counted = scene.links.iter().any(|link| scene.label_of(link).is_some());
    let entries = [
        (has_node(NodeKind::Focus), KeySymbol::Node("subject"), "focus"),
        (!scene.regions.is_empty(), KeySymbol::Region("h0"), "tangle: all reach each other"),
        (has_gauge(|gauge| gauge.in_main), KeySymbol::Gauge("main"), "vertices in the main tangle"),
        (has_gauge(|gauge| gauge.in_others), KeySymbol::Gauge("other"), "in others"),
        (has_gauge(|gauge| gauge.cut_edges), KeySymbol::Cell("diagonal", "3"), "to cut inside"),
        (has_link(|link| link.kind == LinkKind::Witness), KeySymbol::Link("witness"), walk),
        (is_counted, KeySymbol::Count(0, 12), "edges"),
        (has_link(|link| !link.is_cut && link.cut_edges > 0), KeySymbol::Count(2, 9), "2 of 9 to cut"),
        (has_link(|link| link.is_cut), KeySymbol::Link("cut"), "to cut"),
    ];
    entries.into_iter().filter(|entry| entry.0).map(|(_, sample, words)| (sample, words)).collect()
}
