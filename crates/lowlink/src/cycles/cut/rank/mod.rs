//! The edges of a cut, best first.
//!
//! A tangle is a strongly connected part that still has a cycle. Each step takes from the largest tangle
//! the link that leaves its largest part smallest. A link can split a tangle only if every path from some
//! root to a vertex has it, or every path back, and it frees no more vertices than those. So few links have
//! to be tried.

mod reliance;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use self::reliance::{Reliance, Rows, add_reliance};
use crate::cycles::cut::component::LocalEdge;
use crate::hitting::Budget;
use crate::scc::{self, Algorithm, Components};
use crate::{Edge, Graph};

/// What a step costs however small its tangle is.
const STEPS_TO_ALLOCATE: usize = 500;

/// An edge of a cut, and what is left once it and the edges ranked before it are gone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RankedEdge {
    edge: Edge,
    largest_left: Option<u32>,
}

impl RankedEdge {
    /// The edge to remove. O(1).
    pub fn edge(&self) -> Edge {
        self.edge
    }

    /// The number of vertices in the largest cyclic component that is left of this edge's own; 0 if there
    /// is none. `None` for the edges past the ranking's work budget, which follow by source and target. O(1).
    pub fn largest_left(&self) -> Option<usize> {
        self.largest_left.map(|size| size as usize)
    }
}

/// Its source and target in the tangle, and its number in the component.
type Arc = (u32, u32, u32);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Tangle {
    size: u32,
    /// Ascending.
    arcs: Reverse<Vec<Arc>>,
}

/// `links` has the parallel edges of each link of a component.
pub(super) fn rank(
    size: usize,
    links: &[&[LocalEdge]],
    is_cut: &[bool],
    has_kept_cycle: bool,
    budget: &mut Budget,
) -> Vec<RankedEdge> {
    let cut = || links.iter().zip(is_cut).filter(|(_, is_cut)| **is_cut).flat_map(|(edges, _)| *edges);
    let is_one_edge = !has_kept_cycle && cut().count() == 1;
    if is_one_edge || !affords_step(budget, links.len()) {
        return cut()
            .map(|&(_, _, edge)| RankedEdge { edge, largest_left: is_one_edge.then_some(0) })
            .collect();
    }
    let arcs = links.iter().zip(0..).map(|(edges, link)| (edges[0].0, edges[0].1, link));
    let mut tangles = BinaryHeap::from([Tangle { size: size as u32, arcs: Reverse(arcs.collect()) }]);
    let (mut ranking, mut is_waiting, mut largest_kept) = (Vec::new(), is_cut.to_vec(), 0);
    let mut append = |link: usize, before: Option<u32>, after: Option<u32>| {
        ranking.extend(links[link].iter().map(|&(_, _, edge)| RankedEdge { edge, largest_left: before }));
        ranking.last_mut().expect("a link has an edge").largest_left = after;
    };
    while tangles.peek().is_some_and(|tangle| affords_step(budget, tangle.arcs.0.len())) {
        let Tangle { size, arcs: Reverse(mut arcs) } = tangles.pop().expect("it was just seen");
        let Some((at, parts)) = best_arc(size, &arcs, is_cut, budget) else {
            largest_kept = largest_kept.max(size);
            continue;
        };
        let link = arcs.remove(at).2 as usize;
        match parts {
            Some(parts) => tangles.extend(split(&arcs, &parts)),
            None => tangles.extend((!arcs.is_empty()).then_some(Tangle { size, arcs: Reverse(arcs) })),
        }
        let largest = tangles.peek().map_or(0, |tangle| tangle.size);
        append(link, Some(size.max(largest_kept)), Some(largest.max(largest_kept)));
        is_waiting[link] = false;
    }
    let largest = tangles.is_empty().then_some(largest_kept);
    (0..links.len()).filter(|&link| is_waiting[link]).for_each(|link| append(link, largest, largest));
    ranking
}

fn affords_step(budget: &Budget, arc_count: usize) -> bool {
    budget.left() >= (STEPS_TO_ALLOCATE + 8 * arc_count) as u64
}

/// The position of the cut arc to take next, and the components without it if it splits the tangle. Where
/// none does, it is the one on which most paths depend.
fn best_arc(
    size: u32,
    arcs: &[Arc],
    is_cut: &[bool],
    budget: &mut Budget,
) -> Option<(usize, Option<Components>)> {
    let is_cut = |at: usize| is_cut[arcs[at].2 as usize];
    let (forward, backward) =
        (Rows::new(size, arcs, |&(v, w, _)| (v, w)), Rows::new(size, arcs, |&(v, w, _)| (w, v)));
    let root = (0..size).max_by_key(|&v| forward.of(v).len() * backward.of(v).len())?;
    budget.spend(STEPS_TO_ALLOCATE);
    let mut reliance = vec![Reliance::default(); arcs.len()];
    add_reliance([&forward, &backward], root, is_cut, &mut reliance, budget);
    add_reliance([&backward, &forward], root, is_cut, &mut reliance, budget);

    let cut = || (0..arcs.len()).filter(|&at| is_cut(at));
    let mut candidates: Vec<usize> = cut().filter(|&at| reliance[at].wholly > 0).collect();
    candidates.sort_by_key(|&at| Reverse((reliance[at].wholly, reliance[at].in_tree)));
    let first =
        candidates.first().copied().or_else(|| cut().min_by_key(|&at| Reverse(reliance[at].in_tree)))?;
    let (mut best, mut most_freed) = ((first, None), 0);
    for (tried, at) in candidates.into_iter().enumerate() {
        if reliance[at].wholly <= most_freed || (tried > 0 && budget.is_spent()) {
            break;
        }
        // As a self-loop it joins nothing.
        let targets = arcs.iter().enumerate().map(|(other, arc)| if other == at { arc.0 } else { arc.1 });
        let rest = Graph::from_valid_rows(forward.starts.clone(), targets.collect());
        let parts = scc::components_with(&rest, Algorithm::Tarjan);
        budget.spend(arcs.len() + 2 * size as usize);
        let freed = size - parts.sizes().into_iter().max().unwrap_or(0);
        if freed > most_freed {
            (best, most_freed) = ((at, Some(parts)), freed);
        }
    }
    Some(best)
}

fn split(arcs: &[Arc], parts: &Components) -> impl Iterator<Item = Tangle> {
    let (labels, mut sizes) = (parts.labels(), vec![0; parts.count()]);
    let number = |&label: &u32| {
        sizes[label as usize] += 1;
        sizes[label as usize] - 1
    };
    let local: Vec<u32> = labels.iter().map(number).collect();
    let mut inner = vec![Vec::new(); sizes.len()];
    for &(source, target, link) in arcs.iter().filter(|arc| labels[arc.0 as usize] == labels[arc.1 as usize])
    {
        inner[labels[source as usize] as usize].push((local[source as usize], local[target as usize], link));
    }
    let tangles = sizes.into_iter().zip(inner).filter(|(_, arcs)| !arcs.is_empty());
    tangles.map(|(size, arcs)| Tangle { size, arcs: Reverse(arcs) })
}
