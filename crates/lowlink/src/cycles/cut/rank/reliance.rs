//! How many vertices of a strongly connected graph rely on each arc for their way from a root.

use std::collections::VecDeque;

use crate::hitting::Budget;

#[derive(Clone, Copy, Default)]
pub(super) struct Reliance {
    /// The vertices that have no other way.
    pub(super) wholly: u32,
    /// The vertices below it in a tree that takes a cut arc only where it must.
    pub(super) in_tree: u32,
}

/// For each vertex, its neighbours in one direction, each with the number of the arc.
pub(super) struct Rows {
    pub(super) starts: Vec<u32>,
    neighbours: Vec<(u32, u32)>,
}

impl Rows {
    pub(super) fn new<A>(size: u32, arcs: &[A], ends: impl Fn(&A) -> (u32, u32)) -> Self {
        let (mut starts, mut neighbours) = (vec![0; size as usize + 1], vec![(0, 0); arcs.len()]);
        arcs.iter().for_each(|arc| starts[ends(arc).0 as usize] += 1);
        (1..starts.len()).for_each(|vertex| starts[vertex] += starts[vertex - 1]);
        for (at, (from, to)) in arcs.iter().map(ends).enumerate().rev() {
            starts[from as usize] -= 1;
            neighbours[starts[from as usize] as usize] = (to, at as u32);
        }
        Self { starts, neighbours }
    }

    pub(super) fn of(&self, vertex: u32) -> &[(u32, u32)] {
        &self.neighbours[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }
}

/// A vertex of the tree. Those above it come before it.
#[derive(Clone, Copy)]
struct Branch {
    vertex: u32,
    /// A place in the tree.
    above: u32,
    arc: u32,
}

pub(super) fn add_reliance(
    [ahead, behind]: [&Rows; 2],
    root: u32,
    is_cut: impl Fn(usize) -> bool,
    reliance: &mut [Reliance],
    budget: &mut Budget,
) {
    let (mut tree, places) = grow_tree(ahead, root, is_cut);
    budget.spend(2 * (reliance.len() + tree.len()));
    for (branch, size) in tree.iter().zip(sizes_below(&tree)).skip(1) {
        reliance[branch.arc as usize].in_tree += size;
    }
    // The tree becomes that of the dominators, as in Cooper, Harvey and Kennedy, "A simple, fast dominance
    // algorithm" (2001). Stopping early leaves too much below a vertex, which is still an upper bound.
    let (mut has_one_way_in, mut has_changed) = (vec![true; tree.len()], true);
    while std::mem::take(&mut has_changed) && !budget.is_spent() {
        for place in 1..tree.len() {
            let Branch { vertex, mut above, arc } = tree[place];
            let mut steps = 0;
            for &(other, _) in behind.of(vertex).iter().filter(|&&(_, other_arc)| other_arc != arc) {
                let mut other = places[other as usize];
                while other > place as u32 {
                    (other, steps) = (tree[other as usize].above, steps + 1);
                }
                has_one_way_in[place] &= other == place as u32;
                while other != above {
                    (above, other, steps) =
                        (above.min(other), tree[above.max(other) as usize].above, steps + 1);
                }
            }
            has_changed |= std::mem::replace(&mut tree[place].above, above) != above;
            budget.spend(steps / 2);
            if budget.is_spent() {
                break;
            }
        }
    }
    for ((branch, size), is_bridge) in tree.iter().zip(sizes_below(&tree)).zip(has_one_way_in).skip(1) {
        reliance[branch.arc as usize].wholly += if is_bridge { size } else { 0 };
    }
}

/// The tree, and each vertex's place in it.
fn grow_tree(rows: &Rows, root: u32, is_cut: impl Fn(usize) -> bool) -> (Vec<Branch>, Vec<u32>) {
    const OUTSIDE: u32 = u32::MAX;
    let (mut tree, mut places) = (Vec::new(), vec![OUTSIDE; rows.starts.len() - 1]);
    let mut waiting = [VecDeque::from([Branch { vertex: root, above: 0, arc: 0 }]), VecDeque::new()];
    while let Some(branch) = waiting.iter_mut().find_map(VecDeque::pop_front) {
        if places[branch.vertex as usize] == OUTSIDE {
            let above = tree.len() as u32;
            places[branch.vertex as usize] = above;
            tree.push(branch);
            for &(vertex, arc) in
                rows.of(branch.vertex).iter().filter(|next| places[next.0 as usize] == OUTSIDE)
            {
                waiting[usize::from(is_cut(arc as usize))].push_back(Branch { vertex, above, arc });
            }
        }
    }
    (tree, places)
}

fn sizes_below(tree: &[Branch]) -> Vec<u32> {
    let mut sizes = vec![1; tree.len()];
    (1..tree.len()).rev().for_each(|place| sizes[tree[place].above as usize] += sizes[place]);
    sizes
}
