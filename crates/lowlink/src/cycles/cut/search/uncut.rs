//! Short cycles that a cut leaves: one through each back link of a depth-first search.

use super::adjacency::{Adjacency, INCOMING, OUTGOING};
use crate::hitting::{Budget, Sets};

const STEPS_PER_LINK: usize = 4;
const UNSEEN: u8 = 2;

pub(super) fn cycles(adjacency: &Adjacency<'_>, is_cut: &[bool], budget: &mut Budget) -> Sets {
    let count = adjacency.network.vertex_count;
    budget.spend(STEPS_PER_LINK * (is_cut.len() + 4 * count));
    let mut search =
        Search { seen_by: vec![UNSEEN; count], came_by: vec![0; count], queues: Default::default() };
    let (mut found, mut cycle) = (Sets::default(), Vec::new());
    for link in back_links(adjacency, is_cut) {
        search.close(adjacency, is_cut, link, &mut cycle, budget);
        found.push(cycle.drain(..));
        if budget.is_spent() {
            break;
        }
    }
    found
}

/// Each lies on a cycle, and every cycle has one.
fn back_links(adjacency: &Adjacency<'_>, is_cut: &[bool]) -> Vec<u32> {
    let (graph, count) = (&adjacency.graph, adjacency.network.vertex_count);
    let (mut seen, mut on_path) = (vec![false; count], vec![false; count]);
    let (mut back, mut path) = (Vec::new(), Vec::new());
    for root in 0..count {
        let mut entering = (!seen[root]).then_some(root);
        loop {
            if let Some(vertex) = entering.take() {
                (seen[vertex], on_path[vertex]) = (true, true);
                path.push((vertex, graph.row(vertex as u32)));
            }
            let Some((vertex, links)) = path.last_mut() else { break };
            match links.find(|&link| !is_cut[link]).map(|link| (link, graph.targets()[link] as usize)) {
                Some((link, next)) if on_path[next] => back.push(link as u32),
                Some((_, next)) => entering = (!seen[next]).then_some(next),
                None => {
                    on_path[*vertex] = false;
                    path.pop();
                }
            }
        }
    }
    back
}

/// Breadth-first search from both ends of a link.
struct Search {
    seen_by: Vec<u8>,
    came_by: Vec<u32>,
    queues: [Vec<u32>; 2],
}

impl Search {
    /// Writes a shortest cycle through `link`, which must lie on one.
    fn close(
        &mut self,
        adjacency: &Adjacency<'_>,
        is_cut: &[bool],
        link: u32,
        cycle: &mut Vec<u32>,
        budget: &mut Budget,
    ) {
        let links = &adjacency.network.links;
        let (source, target) = links[link as usize].ends();
        for (direction, start) in [(OUTGOING, target), (INCOMING, source)] {
            self.seen_by[start as usize] = direction as u8;
            self.queues[direction].push(start);
        }
        let mut heads = [0; 2];
        let bridge = 'search: loop {
            let waiting = |direction: usize| self.queues[direction].len() - heads[direction];
            let direction = if waiting(OUTGOING) <= waiting(INCOMING) { OUTGOING } else { INCOMING };
            let level = heads[direction]..self.queues[direction].len();
            assert!(!level.is_empty(), "a back link lies on a cycle");
            heads[direction] = level.end;
            for at in level {
                let row = adjacency.links(self.queues[direction][at], direction);
                budget.spend(STEPS_PER_LINK * (row.len() + 3));
                for (step, next) in row.filter(|&(step, _)| !is_cut[step as usize]) {
                    match self.seen_by[next as usize] {
                        UNSEEN => {
                            (self.seen_by[next as usize], self.came_by[next as usize]) =
                                (direction as u8, step);
                            self.queues[direction].push(next);
                        }
                        other if other as usize != direction => break 'search step,
                        _ => {}
                    }
                }
            }
        };
        adjacency.trace(&self.came_by, links[bridge as usize].source, target, OUTGOING, cycle);
        cycle.reverse();
        cycle.push(bridge);
        adjacency.trace(&self.came_by, links[bridge as usize].target, source, INCOMING, cycle);
        cycle.push(link);
        for queue in &mut self.queues {
            queue.drain(..).for_each(|vertex| self.seen_by[vertex as usize] = UNSEEN);
        }
    }
}
