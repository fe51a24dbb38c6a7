//! A graph as its folders, with the number of edges on each arrow.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lowlink::Vertex;

use super::cast::{Arrows, Cast};
use super::folders::ROOT;
use super::survey::Survey;
use crate::scene::{Gauge, Node, NodeKind, Scene};
use crate::text::{count, tail, thousands};

const MIN_FOLDERS: usize = 3;
/// With fewer than this, the largest folder gives way to those in it.
const ENOUGH_FOLDERS: usize = 5;
const MAX_FOLDERS: usize = 16;
const MAX_ARROWS: usize = 26;
const LABEL_COLUMNS: usize = 26;
/// The folders at the ends of this many cuts come first.
const BEST_CUTS: usize = 2;

struct Place {
    name: String,
    members: Vec<Vertex>,
    gauge: Gauge,
}

/// Whether the names fall into folders: not just into pairs such as `a.c` and `a.h`, nor mostly into one heap.
pub(super) fn is_useful(survey: &Survey<'_>) -> bool {
    are_useful(survey, &places(survey))
}

fn are_useful(survey: &Survey<'_>, places: &[Place]) -> bool {
    let third = survey.graph.vertex_count() / 3;
    (MIN_FOLDERS..=third).contains(&places.len())
        && places.iter().all(|place| place.members.len() <= 2 * third)
}

pub(super) fn draw(survey: &Survey<'_>) -> Option<(Cast, Scene)> {
    let mut places = places(survey);
    if !are_useful(survey, &places) {
        return None;
    }
    let steps = survey.plan.steps.iter().take(BEST_CUTS);
    let ends: Vec<_> = steps.flat_map(|step| [step.ends.0, step.ends.1]).collect();
    let has_best_cut = |place: &Place| ends.iter().any(|end| place.members.binary_search(end).is_ok());
    places.sort_by_cached_key(|place| Reverse((has_best_cut(place), place.gauge)));

    let (mut cast, most) =
        (Cast::default(), places.iter().map(|place| place.gauge.in_main).max().unwrap_or(0));
    places
        .iter()
        .take(MAX_FOLDERS)
        .for_each(|place| cast.add_many(node(survey, place, most), &place.members));
    let cast = cast.linked(survey);
    let attempts = attempts(survey, &cast);
    Some(cast.best(survey, attempts, |cast, scene, _| {
        let (size, rest) = (scene.nodes.len(), &places[scene.nodes.len()..]);
        let folders = match rest.len() {
            0 => count(size, "folder"),
            _ => format!("{size} of {}", count(places.len(), "folder")),
        };
        let (drawn, all) = (scene.links.len(), cast.links_among(size));
        let some = if drawn < all { format!("{drawn} of ") } else { String::new() };
        let mut words = format!("Shown: {folders}, and {some}the {} between them.", count(all, "arrow"));
        let in_main: usize = rest.iter().map(|place| place.gauge.in_main).sum();
        let vertices: usize = rest.iter().map(|place| place.gauge.all).sum();
        if vertices > 0 {
            let share = if in_main == 0 { "none".into() } else { thousands(in_main) };
            let tangled = survey.main.map(|_| format!(", {share} of them in the main tangle"));
            words += &format!(" Left out: {}{}.", count(vertices, "vertex"), tangled.unwrap_or_default());
        }
        scene.left_out = Some(words);
    }))
}

/// Ever fewer nodes and arrows. Many nodes are only tried with all their arrows.
pub(super) fn attempts(survey: &Survey<'_>, cast: &Cast) -> Vec<(usize, Arrows)> {
    let all = Arrows::Reduced(usize::MAX);
    let is_sparse = cast.scene(survey, cast.len(), all).links.len() <= MAX_ARROWS;
    let sizes = [12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map(|size| size.min(cast.len()));
    let some = sizes.into_iter().flat_map(|size| {
        let fewest = if size > 8 { 2 * size } else { size * 3 / 2 };
        [2 * size + 4, 2 * size + 2, fewest].map(|most| (size, Arrows::Reduced(most.min(MAX_ARROWS))))
    });
    is_sparse.then_some((cast.len(), all)).into_iter().chain(some).collect()
}

/// `most` is the most vertices of the main tangle that any folder has.
fn node(survey: &Survey<'_>, place: &Place, most: usize) -> Node {
    let Gauge { in_main, all, .. } = place.gauge;
    let tally = if in_main > 0 {
        format!("{} of {}", thousands(in_main), thousands(all))
    } else {
        count(all, "vertex")
    };
    let shade =
        [in_main > 0, 4 * in_main > most, 5 * in_main > 3 * most].into_iter().filter(|&is| is).count();
    Node {
        lines: vec![tail(&place.name, LABEL_COLUMNS), tally],
        kind: NodeKind::Folder,
        gauge: survey.main.map(|_| Gauge { shade, ..place.gauge }),
        hue: (in_main > 0).then_some(0),
        ..Node::new(&place.name, "")
    }
}

/// Deals out the vertices to the outermost folders that are not open.
fn places(survey: &Survey<'_>) -> Vec<Place> {
    let folders = &survey.folders;
    if folders.all.len() == 1 {
        return Vec::new();
    }
    let is_open = open_folders(survey);
    let mut place_of = vec![ROOT; folders.all.len()];
    for (index, folder) in folders.all.iter().enumerate().skip(1) {
        let is_own = is_open[folder.parent] && !folders.is_class(index);
        place_of[index] = if is_own { index } else { place_of[folder.parent] };
    }
    let mut members = BTreeMap::<_, Vec<_>>::new();
    survey.graph.vertices().for_each(|v| members.entry(place_of[folders.home(v)]).or_default().push(v));
    let mut cut_inside = vec![0; folders.all.len()];
    for step in &survey.plan.steps {
        let [from, to] = [step.ends.0, step.ends.1].map(|end| place_of[folders.home(end)]);
        cut_inside[from] += if from == to { step.edges.len() } else { 0 };
    }
    let place = |(folder, members): (usize, Vec<Vertex>)| {
        let name = match members[..] {
            [only] => survey.short_name(only),
            _ if is_open[folder] => folders.loose_name(folder),
            _ => folders.name(folder),
        };
        let in_main = members.iter().filter(|&&member| survey.is_in_main(member)).count();
        let tangled = members.iter().filter_map(|&member| survey.tangles.index_of(member)).count();
        let (in_others, cut_edges) = (tangled - in_main, cut_inside[folder]);
        Place { name, gauge: Gauge { in_main, in_others, all: members.len(), cut_edges, shade: 0 }, members }
    };
    members.into_iter().map(place).collect()
}

/// Opens the largest folder that has folders in it, while it holds most vertices or there are few to show.
fn open_folders(survey: &Survey<'_>) -> Vec<bool> {
    let folders = &survey.folders;
    let mut children = vec![Vec::new(); folders.all.len()];
    for (index, folder) in folders.all.iter().enumerate().skip(1) {
        if folder.size > 1 && !folders.is_class(index) {
            children[folder.parent].push(index);
        }
    }
    let (mut is_open, mut shown) = (vec![false; folders.all.len()], vec![ROOT]);
    loop {
        let parents = shown.iter().copied().filter(|&folder| !children[folder].is_empty());
        let largest = parents.max_by_key(|&folder| (folders.all[folder].size, Reverse(folder)));
        let holds_most = |folder: usize| 2 * folders.all[folder].size > survey.graph.vertex_count();
        let Some(folder) = largest.filter(|&folder| shown.len() < ENOUGH_FOLDERS || holds_most(folder))
        else {
            is_open[ROOT] = true;
            return is_open;
        };
        is_open[folder] = true;
        shown.retain(|&other| other != folder);
        shown.extend(&children[folder]);
    }
}
