//! What links the boxes of an overview, and what lies before, after and apart from them.

use std::collections::{HashMap, VecDeque};

use lowlink::Vertex;
use lowlink::internal::{Relatives, relatives};
use lowlink::scc::Components;

use super::sketch::Sketch;
use crate::scene::{LinkKind, Node};
use crate::text::count;

/// A set of boxes, a bit each.
pub(super) type RegionSet = u64;

/// A link between boxes shows its vertices if it has no more than this, and if there is room.
const MAX_BRIDGE_VERTICES: usize = 3;
const MAX_DRAWN_VERTICES: usize = 110;
const MAX_EDGES_SEARCHED: usize = 200_000;

/// `hubs` has, for each box, the node at which paths end.
pub(super) fn draw(sketch: &mut Sketch<'_>, components: &Components, hubs: &[usize]) {
    let first_member = |region| sketch.cycles.get(region).expect("each box is a component").members()[0];
    let boxed: Vec<usize> =
        (0..hubs.len()).map(|region| components.of(first_member(region)).index()).collect();
    let Relatives { ancestors, descendants } = relatives(sketch.graph, components, &boxed);

    for (from, &component) in boxed.iter().enumerate() {
        let below = descendants[component];
        let implied = each(below).fold(0, |set, region| set | descendants[boxed[region]]);
        for to in each(below & !implied) {
            let leads_there = |vertex| descendants[components.of(vertex).index()] >> to & 1 == 1;
            match short_path(sketch, from, to, leads_there) {
                Some(path) => draw_path(sketch, &path, [hubs[from], hubs[to]]),
                None => sketch.add_path(hubs[from], hubs[to]),
            }
        }
    }

    // The vertices that are left, by whether a box leads to them and whether they lead to a box.
    let mut groups = [[(0, 0 as RegionSet); 2]; 2];
    for vertex in sketch.graph.vertices() {
        let component = components.of(vertex).index();
        if sketch.region_of(vertex).is_none() && !sketch.node_of.contains_key(&vertex) {
            let (above, below) = (ancestors[component], descendants[component]);
            let (size, regions) = &mut groups[usize::from(above != 0)][usize::from(below != 0)];
            (*size, *regions) = (*size + 1, *regions | above | below);
        }
    }
    let [[apart, before], [after, between]] = groups;
    let mut add_group = |size: usize, words: &str| {
        let label = format!("{}\n{words}", count(size, "vertex"));
        (size > 0).then(|| sketch.scene.add_node(Node::group(&label, None)))
    };
    let nodes = [add_group(before.0, "upstream"), add_group(after.0, "downstream")];
    add_group(between.0, "between the boxes");
    add_group(apart.0, "elsewhere");
    // Boxes that the group reaches through another box need no link of their own.
    let outermost = |regions: RegionSet, relatives: &[RegionSet]| -> Vec<usize> {
        each(regions).filter(|&region| relatives[boxed[region]] & regions == 0).collect()
    };
    if let Some(node) = nodes[0] {
        outermost(before.1, &ancestors).iter().for_each(|&to| sketch.add_path(node, hubs[to]));
    }
    if let Some(node) = nodes[1] {
        for from in outermost(after.1, &descendants) {
            sketch.add_path(hubs[from], node);
        }
    }
}

fn each(regions: RegionSet) -> impl Iterator<Item = usize> {
    (0..RegionSet::BITS as usize).filter(move |region| regions >> region & 1 == 1)
}

/// A path from one box to another with few vertices between, if one is soon found.
fn short_path(
    sketch: &Sketch<'_>,
    from: usize,
    to: usize,
    leads_there: impl Fn(Vertex) -> bool,
) -> Option<Vec<Vertex>> {
    let room = MAX_DRAWN_VERTICES.saturating_sub(sketch.node_of.len()).min(MAX_BRIDGE_VERTICES);
    let members = sketch.cycles.get(from)?.members().iter().take(MAX_EDGES_SEARCHED);
    let mut queue: VecDeque<_> = members.map(|&member| (member, 0)).collect();
    let (mut before, mut work) = (HashMap::new(), MAX_EDGES_SEARCHED);
    while let Some((vertex, between)) = queue.pop_front() {
        for &next in sketch.graph.successors(vertex) {
            work = work.checked_sub(1)?;
            match sketch.region_of(next) {
                Some(region) if region == to => {
                    let back = std::iter::successors(Some(vertex), |vertex| before.get(vertex).copied());
                    let mut path: Vec<_> = std::iter::once(next).chain(back).collect();
                    path.reverse();
                    return Some(path);
                }
                None if between < room && leads_there(next) && !before.contains_key(&next) => {
                    before.insert(next, vertex);
                    queue.push_back((next, between + 1));
                }
                _ => {}
            }
        }
    }
    None
}

/// An end that is folded away is replaced by the hub of its box.
fn draw_path(sketch: &mut Sketch<'_>, path: &[Vertex], hubs: [usize; 2]) {
    path[1..path.len() - 1].iter().for_each(|&vertex| _ = sketch.add_vertex(vertex));
    for pair in path.windows(2) {
        match [pair[0], pair[1]].map(|vertex| sketch.node_of.get(&vertex).copied()) {
            [Some(source), Some(target)] => sketch.add_link(source, target, LinkKind::Edge),
            [source, target] => {
                sketch.add_path(source.unwrap_or(hubs[0]), target.unwrap_or(hubs[1]));
            }
        }
    }
}
