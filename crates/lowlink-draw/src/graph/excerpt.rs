//! A few vertices of a graph: those of its best cuts, of a longest path, or around a focus.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lowlink::{Vertex, cycles, dag};

use super::cast::{Arrows, Cast};
use super::map;
use super::survey::Survey;
use crate::scene::{AsideSection, Bar, KeySymbol, LinkKind, Node, NodeKind, Rows, Scene};
use crate::text::{count, thousands};

const MAX_VERTICES: usize = 26;
const MAX_ARROWS: usize = 44;
/// A tangle of this size can be drawn whole beside other things.
const SMALL_TANGLE: usize = 12;
/// What a long walk keeps at each end.
const WALK_END_VERTICES: usize = 4;
const MAX_CYCLES: usize = 8;

pub(super) fn draw(survey: &Survey<'_>) -> (Cast, Scene) {
    match survey.main {
        _ if survey.drawing.is_grouped() => draw_busiest(survey),
        Some(main) => draw_tangles(survey, main),
        None => draw_longest_path(survey),
    }
}

/// Each vertex stands for many, so the arrows differ in weight and the heavy ones tell the story.
fn draw_busiest(survey: &Survey<'_>) -> (Cast, Scene) {
    let degrees = degrees(survey);
    let mut vertices: Vec<_> = survey.graph.vertices().collect();
    vertices.sort_by_key(|&vertex| Reverse((survey.is_in_main(vertex), degrees[vertex.index()])));
    let mut cast = Cast::default();
    let best_cut = survey.plan.steps.iter().take(1).flat_map(|step| [step.ends.0, step.ends.1]);
    best_cut.chain(vertices).take(MAX_VERTICES).for_each(|vertex| cast.add_vertex(survey, vertex));
    let cast = cast.linked(survey);
    let attempts = map::attempts(survey, &cast);
    cast.best(survey, attempts, |cast, scene, _| {
        cast.admit(survey, scene, "the busiest groups and their heaviest arrows");
    })
}

fn draw_tangles(survey: &Survey<'_>, main: usize) -> (Cast, Scene) {
    // The sizes at which the cast has no half of a cycle.
    let (mut cast, mut stops) = (Cast::default(), vec![2]);
    let steps = survey.plan.steps_in(main).iter().take(MAX_CYCLES);
    let through_cuts = steps.filter_map(|step| cycles::through_edge(survey.graph, step.edges[0]));
    let witness = survey.tangles.get(main).map(|tangle| tangle.cycle_vertices().to_vec());
    for mut cycle in through_cuts.map(|cycle| cycle.vertices().to_vec()).chain(witness) {
        if cast.len() == 0 {
            cycle.push(cycle[0]);
            add_walk(&mut cast, survey, &cycle, Some(main));
        } else if cast.len() + cycle.len() <= MAX_VERTICES {
            cycle.iter().for_each(|&vertex| cast.add_vertex(survey, vertex));
        }
        stops.push(cast.len());
    }
    let of_cycles = cast.len();
    for members in survey.tangles.iter().map(|tangle| tangle.members()) {
        if members.iter().filter(|&&v| cast.node_of(v).is_none()).count() + cast.len() > MAX_VERTICES {
            break;
        }
        members.iter().for_each(|&member| cast.add_vertex(survey, member));
        stops.push(cast.len());
    }
    let of_tangles = cast.len();
    if survey.members(main).len() <= of_tangles {
        add_neighbours(&mut cast, survey);
        stops.extend((of_tangles..=cast.len()).step_by(3));
    }
    let cast = cast.linked(survey);
    stops.retain(|&size| cast.links_among(size) <= MAX_ARROWS);
    let attempts = stops.into_iter().rev().map(|size| (size, Arrows::Reduced(usize::MAX)));
    cast.best(survey, attempts, |cast, scene, _| {
        let shown = match scene.nodes.len() {
            size if size > of_tangles => "the largest tangles, and the busiest vertices beside them",
            size if size > of_cycles => "the largest tangles",
            _ => "short cycles of the main tangle",
        };
        cast.admit(survey, scene, shown);
    })
}

fn draw_longest_path(survey: &Survey<'_>) -> (Cast, Scene) {
    let (graph, mut cast) = (survey.graph, Cast::default());
    let layers = dag::layers(graph).unwrap_or_else(|_| dag::component_layers(graph));
    let mut layer_of = vec![0; graph.vertex_count()];
    for (layer, vertices) in layers.iter().enumerate() {
        vertices.iter().for_each(|vertex| layer_of[vertex.index()] = layer as u32);
    }
    let mut before = vec![None; graph.vertex_count()];
    for (source, target) in graph.edges().filter(|(v, w)| layer_of[v.index()] + 1 == layer_of[w.index()]) {
        before[target.index()].get_or_insert(source);
    }
    let last = layers.vertices().last().copied();
    let mut path: Vec<Vertex> = std::iter::successors(last, |vertex| before[vertex.index()]).collect();
    path.reverse();
    add_walk(&mut cast, survey, &path, None);
    let of_path = cast.len();
    add_neighbours(&mut cast, survey);

    let heading = format!("{} by size", count(layers.len(), "layer"));
    let chart = AsideSection { heading, sample: None, rows: histogram(layers.iter().map(<[Vertex]>::len)) };
    let attempts = (2..=cast.len()).rev().step_by(2).map(|size| (size, Arrows::Reduced(usize::MAX)));
    cast.linked(survey).best(survey, attempts, |cast, scene, _| {
        let length = count(path.len().saturating_sub(1), "edge");
        let shown = match scene.nodes.len() {
            size if size > of_path => {
                format!("a longest path, of {length}, and the busiest vertices beside it")
            }
            size if size == of_path => format!("a longest path, of {length}"),
            _ => format!("the start of a longest path, of {length}"),
        };
        cast.admit(survey, scene, &shown);
        scene.aside.push(chart.clone());
    })
}

pub(super) fn draw_focus(survey: &Survey<'_>) -> (Cast, Scene) {
    let (focus, degrees, mut cast) = (&survey.drawing.focus, degrees(survey), Cast::default());
    // For each side of the focus, its neighbours and whether an edge to cut joins them.
    let mut sides = [BTreeMap::new(), BTreeMap::new()];
    let is_focus = |vertex: Vertex| focus.binary_search(&vertex).is_ok();
    for v in survey.graph.vertices() {
        for (edge, w) in survey.graph.out_edges(v).filter(|&(_, w)| is_focus(v) != is_focus(w)) {
            let (side, neighbour) = if is_focus(w) { (0, v) } else { (1, w) };
            *sides[side].entry(neighbour).or_insert(false) |= survey.plan.cuts(edge);
        }
    }
    let by_rank = |side: &BTreeMap<Vertex, bool>| {
        let mut vertices: Vec<_> = side.keys().copied().collect();
        vertices.sort_by_cached_key(|&v| Reverse((side[&v], survey.is_in_main(v), degrees[v.index()])));
        vertices
    };
    let [before, after] = sides.each_ref().map(by_rank);
    let mut own = focus.clone();
    own.sort_by_key(|&vertex| Reverse((survey.is_in_main(vertex), degrees[vertex.index()])));
    let tangle = survey.main.map(|main| survey.members(main)).filter(|all| all.len() <= SMALL_TANGLE);
    let in_turn = (0..MAX_VERTICES).flat_map(|at| [before.get(at), after.get(at)]).flatten();
    for &vertex in own.iter().chain(tangle.unwrap_or_default()).chain(in_turn) {
        if cast.len() < MAX_VERTICES {
            cast.add_vertex(survey, vertex);
        }
    }

    let cast = cast.linked(survey);
    let mut attempts = Vec::new();
    for size in (1..=cast.len()).rev().filter(|&size| size < SMALL_TANGLE || (cast.len() - size) % 2 == 0) {
        let is_sparse = cast.links_among(size) <= MAX_ARROWS.min(3 * size);
        attempts.extend(is_sparse.then_some((size, Arrows::Reduced(usize::MAX))));
        attempts.extend((tangle.is_none() && focus.len() == 1).then_some((size, Arrows::AtFocus)));
    }
    cast.best(survey, attempts, |cast, scene, arrows| {
        let size = scene.nodes.len();
        let is_hidden = |&&vertex: &&Vertex| cast.node_of(vertex).is_none_or(|node| node >= size);
        let shown = match (own.iter().filter(is_hidden).count(), arrows) {
            (0, Arrows::AtFocus) => "the edges at the focus".into(),
            (0, _) => "the focus and what lies around it".into(),
            (hidden, _) => format!("{} of the {} in focus", own.len() - hidden, count(own.len(), "vertex")),
        };
        cast.admit(survey, scene, &shown);
        // With several in focus, a group would have no one node to join.
        for (side, words) in [(&before, "in"), (&after, "out")].into_iter().filter(|_| own.len() == 1) {
            let hidden = side.iter().filter(is_hidden).count();
            if hidden > 0 {
                let group = scene.add_node(Node::group(&format!("{} more {words}", thousands(hidden)), None));
                let (source, target) = if words == "in" { (group, 0) } else { (0, group) };
                scene.add_link(source, target, LinkKind::Path);
            }
        }
        if scene.nodes.iter().any(|node| node.kind == NodeKind::Group) {
            scene.key.push((KeySymbol::Node("group"), "neighbours that are not drawn"));
        }
    })
}

/// A long walk keeps its ends, with a group for what lies between.
fn add_walk(cast: &mut Cast, survey: &Survey<'_>, walk: &[Vertex], tangle: Option<usize>) {
    cast.marked.extend(walk.windows(2).map(|pair| (pair[0], pair[1])));
    for (at, &vertex) in walk.iter().enumerate() {
        if at == WALK_END_VERTICES && walk.len() > 2 * WALK_END_VERTICES + 2 {
            let middle = &walk[at..walk.len() - at];
            let label = format!("{}\nalong the way", count(middle.len(), "more vertex"));
            cast.add_many(Node::group(&label, tangle), middle);
        }
        cast.add_vertex(survey, vertex);
    }
}

/// Fills the cast with the busiest vertices beside those that it has singly.
fn add_neighbours(cast: &mut Cast, survey: &Survey<'_>) {
    let mut is_single = vec![false; survey.graph.vertex_count()];
    cast.vertices().for_each(|vertex| is_single[vertex.index()] = true);
    let beside = |end: Vertex, other: Vertex| {
        (is_single[end.index()] && cast.node_of(other).is_none()).then_some(other)
    };
    let mut neighbours: Vec<_> =
        survey.graph.edges().filter_map(|(v, w)| beside(v, w).or(beside(w, v))).collect();
    let degrees = degrees(survey);
    neighbours.sort_unstable_by_key(|&vertex| (Reverse(degrees[vertex.index()]), vertex));
    neighbours.dedup();
    neighbours.truncate(MAX_VERTICES.saturating_sub(cast.len()));
    neighbours.into_iter().for_each(|vertex| cast.add_vertex(survey, vertex));
}

fn degrees(survey: &Survey<'_>) -> Vec<usize> {
    let mut degrees = vec![0; survey.graph.vertex_count()];
    survey.graph.edges().flat_map(<[Vertex; 2]>::from).for_each(|end| degrees[end.index()] += 1);
    degrees
}

/// How many of `values` there are of each order of magnitude.
fn histogram(values: impl Iterator<Item = usize>) -> Rows {
    let mut bins = BTreeMap::new();
    for value in values {
        let (tally, least, most) = bins.entry((value.ilog10(), value.min(3))).or_insert((0, value, value));
        (*tally, *least, *most) = (*tally + 1, value.min(*least), value.max(*most));
    }
    let bar = |(value, least, most)| match least == most {
        true => Bar { label: format!("size {}", thousands(least)), value },
        false => Bar { label: format!("size {}–{}", thousands(least), thousands(most)), value },
    };
    Rows::Bars(bins.into_values().map(bar).collect())
}
