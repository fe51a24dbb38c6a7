//! The summary of a large graph with cycles: its largest cyclic components, each whole or folded.

use std::cmp::Reverse;
use std::collections::HashSet;

use lowlink::{Vertex, scc};

use super::bridges;
use super::sketch::Sketch;
use crate::limits::{Limit, SMALL};
use crate::scene::{LinkKind, Node};
use crate::text::{count, thousands};

/// No more than the bits of a [`bridges::RegionSet`].
const MAX_REGIONS: usize = 16;
/// Shared by the components that are drawn whole.
const ROOM: Limit = Limit { vertices: 70, edges: 160 };
/// How many members the largest folded component shows beside its cycle.
const SAMPLED_MEMBERS: usize = 4;
const CYCLE_END_VERTICES: usize = 4;

pub(super) fn draw(sketch: &mut Sketch<'_>) {
    let shown = sketch.cycles.len().min(MAX_REGIONS);
    (0..shown).for_each(|_| sketch.add_region());
    let (mut room, mut samples) = (ROOM, SAMPLED_MEMBERS);
    let mut hubs = Vec::new();
    for region in 0..shown {
        let whole = draw_whole(sketch, region, &mut room);
        hubs.push(whole.unwrap_or_else(|| draw_folded(sketch, region, std::mem::take(&mut samples))));
    }
    let components = scc::components(sketch.graph);
    bridges::draw(sketch, &components, &hubs);
    let is_sparse = sketch.edges_between_drawn().len() <= SMALL.edges;
    sketch.add_edges(|sketch, (v, w)| is_sparse || sketch.cycles.is_cyclic_edge(v, w));

    let heading = format!("{} by size", count(components.count(), "component"));
    sketch.add_histogram(&heading, components.sizes().into_iter().map(|size| size as usize));
    sketch.admit(&match sketch.cycles.len() {
        1 => "the cyclic component and what lies around it".into(),
        all if all == shown => "the cyclic components and what links them".into(),
        all => format!("the largest {shown} of {} cyclic components and what links them", thousands(all)),
    });
}

/// Draws every member if there is room, and gives a node of the component.
fn draw_whole(sketch: &mut Sketch<'_>, region: usize, room: &mut Limit) -> Option<usize> {
    let members = sketch.cycles.get(region)?.members();
    let vertices = room.vertices.checked_sub(members.len())?;
    let edges = members.iter().flat_map(|&v| sketch.graph.successors(v).iter().map(move |&w| (v, w)));
    let inner: HashSet<_> = edges.filter(|&(v, w)| sketch.cycles.is_cyclic_edge(v, w)).collect();
    *room = Limit { vertices, edges: room.edges.checked_sub(inner.len())? };
    let members = members.to_vec();
    members.iter().for_each(|&member| _ = sketch.add_vertex(member));
    Some(sketch.node_of[&members[0]])
}

/// Draws the cycle, the busiest members that it leads to, and a group for the rest. Gives the node at
/// which paths from outside may end.
fn draw_folded(sketch: &mut Sketch<'_>, region: usize, samples: usize) -> usize {
    let (graph, component) = (sketch.graph, sketch.cycles.get(region).expect("each box is a component"));
    let (size, mut walk) = (component.members().len(), component.cycle_vertices().to_vec());
    let mut taken: HashSet<Vertex> = walk.iter().copied().collect();
    walk.push(walk[0]);
    sketch.add_walk(&walk, CYCLE_END_VERTICES, LinkKind::Witness);
    let mut drawn: Vec<_> = walk.iter().copied().filter(|v| sketch.node_of.contains_key(v)).collect();
    drawn.pop();

    let is_rest = |sketch: &Sketch<'_>, taken: &HashSet<_>, vertex| {
        sketch.region_of(vertex) == Some(region) && !taken.contains(&vertex)
    };
    for _ in 0..samples {
        let next = drawn.iter().flat_map(|&v| graph.successors(v)).filter(|&&w| is_rest(sketch, &taken, w));
        let Some(&busiest) = next.max_by_key(|&&w| (graph.successors(w).len(), Reverse(w))) else { break };
        sketch.add_vertex(busiest);
        taken.insert(busiest);
        drawn.push(busiest);
    }
    let first = sketch.node_of[&walk[0]];
    if taken.len() == size {
        return first;
    }
    let rest = sketch.scene.add_node(Node::group(&count(size - taken.len(), "more vertex"), Some(region)));
    // All members lead to each other, so any node will do for the way out and back.
    sketch.add_path(sketch.node_of[&drawn[drawn.len() - 1]], rest);
    sketch.add_path(rest, first);
    rest
}
