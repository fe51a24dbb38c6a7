//! The order of the matrix, as a tree whose every part is a stretch of that order.
//!
//! The order is topological once the cut is gone, and keeps each tangle together. Folders stay together as far
//! as that allows, so one can come up more than once. Folding parts never moves a mark across the diagonal.

use std::cmp::Reverse;

use lowlink::internal::quick_cut;
use lowlink::{Graph, Vertex, reach, scc};

use super::batches::Sorter;
use super::folders::{Folders, ROOT};
use super::survey::Survey;

/// The rows of the first screen, and how many of them the parts before and after the main tangle can claim.
const ROWS: usize = 32;
const ROWS_BEFORE: usize = 6;
const ROWS_AFTER: usize = 3;
/// The most rows that unfolding a part adds.
const MAX_CHILDREN: usize = 48;

pub(super) struct Part {
    pub kind: Kind,
    /// How many vertices it holds.
    pub size: usize,
    pub children: Vec<Part>,
    pub is_open: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Vertex(Vertex),
    Folder(usize),
    /// What lies in a folder but in none of its children.
    Loose(usize),
    Tangle(usize),
    /// Neighbours in the order that are too many to show singly.
    Band,
}

/// The outermost parts.
pub(super) fn of(survey: &Survey<'_>, is_unfolded: bool) -> Vec<Part> {
    let [before, main, after] = sections(survey).map(without_giant);
    let main = banded(main, ROWS - before.len().min(ROWS_BEFORE) - after.len().min(ROWS_AFTER));
    let room = ROWS - main.len();
    let [size_before, size_after] =
        [&before, &after].map(|side| side.iter().map(|part| part.size).sum::<usize>());
    let share = (room * size_after / (size_before + size_after).max(1)).clamp(room / 3, 2 * room / 3);
    let after_rows = after.len().min(share.max(room.saturating_sub(before.len())).max(1));
    let mut parts = banded(before, room - after_rows);
    let at = parts.len();
    parts.extend(survey.main.map(|tangle| Part::of(Kind::Tangle(tangle), main)));
    parts.extend(banded(after, after_rows));
    parts.iter_mut().for_each(|part| part.settle(is_unfolded));
    if survey.main.is_some() {
        parts[at].is_open = true;
    }
    unfold_to_fill(&mut parts);
    parts
}

/// What comes before the main tangle, what is in it, and what it leads to.
fn sections(survey: &Survey<'_>) -> [Vec<Part>; 3] {
    let (graph, folders) = (survey.graph, &survey.folders);
    let components = scc::components(graph);
    let (members, inside) = (components.members(), Sorter::new(without_cycles(survey)));
    let inner_parts = |members: &[Vertex]| {
        let members: Vec<_> = members.iter().copied().filter(|&member| survey.is_subject(member)).collect();
        let leaf = |vertex| Part { size: 1, ..Part::of(Kind::Vertex(vertex), Vec::new()) };
        Level { folders, sorter: &inside, home: &|vertex| folders.home(vertex), leaf: &leaf }
            .parts(&members, ROOT)
    };
    let leaf = |component: Vertex| match members[component.index()] {
        [only] => Part { size: 1, ..Part::of(Kind::Vertex(only), Vec::new()) },
        ref all => {
            let tangle = survey.tangles.index_of(all[0]).expect("several members make a cycle");
            Part::of(Kind::Tangle(tangle), inner_parts(all))
        }
    };
    let homes: Vec<_> = members.iter().map(|members| folders.common(members)).collect();
    let sorter = Sorter::new(components.condensation(graph));
    let outside =
        Level { folders, sorter: &sorter, home: &|component| homes[component.index()], leaf: &leaf };

    let main = survey.main.map_or(&[][..], |main| survey.members(main));
    let mut is_after = vec![false; graph.vertex_count()];
    reach::descendants(graph, main.iter().copied()).iter().for_each(|vertex| is_after[vertex.index()] = true);
    let (mut sides, mut is_taken) = ([Vec::new(), Vec::new()], vec![false; components.count()]);
    for vertex in graph.vertices().filter(|&v| survey.is_subject(v) && !survey.is_in_main(v)) {
        let component = components.of(vertex).index();
        if !std::mem::replace(&mut is_taken[component], true) {
            sides[usize::from(is_after[vertex.index()])].push(Vertex::new(component as u32));
        }
    }
    [outside.parts(&sides[0], ROOT), inner_parts(main), outside.parts(&sides[1], ROOT)]
}

/// The graph without the cut, and without enough edges of any cycles that are kept.
fn without_cycles(survey: &Survey<'_>) -> Graph<'static> {
    let rest = survey.graph.filter_edges(|edge, _, _| !survey.plan.cuts(edge)).into_graph();
    let mut is_kept = vec![false; rest.edge_count()];
    quick_cut(&rest).edges().iter().for_each(|edge| is_kept[edge.index()] = true);
    rest.filter_edges(|edge, _, _| !is_kept[edge.index()]).into_graph()
}

/// Vertices or components, to be sorted into folders.
struct Level<'a> {
    folders: &'a Folders,
    sorter: &'a Sorter,
    home: &'a dyn Fn(Vertex) -> usize,
    leaf: &'a dyn Fn(Vertex) -> Part,
}

impl Level<'_> {
    /// The depth of folders is limited, and so is this recursion.
    fn parts(&self, items: &[Vertex], folder: usize) -> Vec<Part> {
        let batches = self.sorter.batches(items, |item| self.folders.towards(folder, (self.home)(item)));
        let (is_alone, mut parts) = (batches.len() == 1, Vec::new());
        for (child, batch) in batches {
            let (kind, children) = match child == folder {
                true => (Kind::Loose(folder), batch.into_iter().map(self.leaf).collect()),
                false => (Kind::Folder(child), self.parts(&batch, child)),
            };
            if is_alone || children.len() == 1 {
                parts.extend(children)
            } else {
                parts.push(Part::of(kind, children))
            }
        }
        parts
    }
}

impl Part {
    fn of(kind: Kind, children: Vec<Self>) -> Self {
        Self { kind, size: children.iter().map(|child| child.size).sum(), children, is_open: false }
    }

    fn settle(&mut self, is_open: bool) {
        self.children = banded(std::mem::take(&mut self.children), MAX_CHILDREN);
        self.children.iter_mut().for_each(|child| child.settle(is_open));
        self.is_open = is_open && !self.children.is_empty();
    }
}

/// Replaces a folder that holds most of the vertices by what is in it.
fn without_giant(mut parts: Vec<Part>) -> Vec<Part> {
    let total: usize = parts.iter().map(|part| part.size).sum();
    let is_giant = |part: &Part| matches!(part.kind, Kind::Folder(_)) && 4 * part.size > 3 * total;
    while let Some(at) = parts.iter().position(is_giant) {
        let children = std::mem::take(&mut parts[at].children);
        parts.splice(at..=at, children);
    }
    parts
}

/// Joins small neighbours until there are no more than `most` parts.
fn banded(parts: Vec<Part>, most: usize) -> Vec<Part> {
    if parts.len() <= most {
        return parts;
    }
    // For each part, whether it starts a band when none may grow past `limit`.
    let starts = |limit: usize| {
        parts.iter().scan(usize::MAX, move |filled, part| {
            let is_start = filled.saturating_add(part.size) > limit;
            *filled = if is_start { part.size } else { *filled + part.size };
            Some(is_start)
        })
    };
    let (mut low, mut high) = (1, parts.iter().map(|part| part.size).sum());
    while low < high {
        let limit = usize::midpoint(low, high);
        if starts(limit).filter(|&is| is).count() <= most { high = limit } else { low = limit + 1 }
    }
    let (starts, mut bands) = (starts(low).collect::<Vec<_>>(), Vec::<Vec<Part>>::new());
    for (part, is_start) in parts.into_iter().zip(starts) {
        match bands.last_mut().filter(|_| !is_start) {
            Some(band) => band.push(part),
            None => bands.push(vec![part]),
        }
    }
    let join =
        |mut band: Vec<Part>| if band.len() == 1 { band.remove(0) } else { Part::of(Kind::Band, band) };
    bands.into_iter().map(join).collect()
}

/// Unfolds rows while the first screen has room: tangles and what is in them first, then the largest.
fn unfold_to_fill(parts: &mut [Part]) {
    fn gather<'a>(parts: &'a mut [Part], is_tangled: bool, rows: &mut Vec<(bool, &'a mut Part)>) {
        for part in parts {
            let is_tangled = is_tangled || matches!(part.kind, Kind::Tangle(_));
            if part.is_open {
                gather(&mut part.children, is_tangled, rows)
            } else {
                rows.push((is_tangled, part))
            }
        }
    }
    loop {
        let mut rows = Vec::new();
        gather(parts, false, &mut rows);
        let room = (ROWS + 1).saturating_sub(rows.len());
        let fitting = rows.into_iter().filter(|(_, part)| (1..=room).contains(&part.children.len()));
        match fitting.min_by_key(|(is_tangled, part)| Reverse((*is_tangled, part.size))) {
            Some((_, part)) => part.is_open = true,
            None => return,
        }
    }
}
