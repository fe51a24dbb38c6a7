//! Kosaraju's algorithm (Sharir, 1981): list the vertices as a depth-first search finishes them, then
//! search the transpose from the last finished. Each of those searches finds one component, and they
//! come in topological order.

use super::components::Components;
use super::steps::{Observer, Step};
use crate::interrupt::checkpoint;
use crate::{Graph, Vertex, memory};

const UNSEEN: u32 = u32::MAX;

pub(super) fn components(graph: &Graph<'_>, mut observer: impl Observer) -> Components {
    let mut labels = memory::collect(std::iter::repeat_n(UNSEEN, graph.vertex_count()));
    let mut path = Vec::new();
    let mut finished = memory::with_capacity(graph.vertex_count());
    for root in 0..graph.vertex_count() as u32 {
        search(graph, root, 0, &mut labels, &mut path, &mut observer, |observer, v| {
            observer.see(|| Step::Finish(Vertex::new(v)));
            finished.push(v);
        });
    }

    observer.see(|| Step::Transpose);
    let transpose = graph.transpose();
    labels.fill(UNSEEN);
    let (mut count, mut members) = (0, Vec::new());
    for &root in finished.iter().rev() {
        search(&transpose, root, count, &mut labels, &mut path, &mut observer, |_, v| members.push(v));
        if !members.is_empty() {
            observer.see(|| Step::Component(members.iter().rev().copied().map(Vertex::new).collect()));
            members.clear();
            count += 1;
        }
    }
    Components::new(labels, count as usize)
}

/// Runs Kosaraju's algorithm, and gives every step that it took. O(V + E).
pub fn kosaraju_steps(graph: &Graph<'_>) -> (Components, Vec<Step>) {
    let mut steps = Vec::new();
    (components(graph, &mut steps), steps)
}

/// Gives `label` to every unseen vertex that `root` reaches. `path` holds vertices with their next edge.
fn search<O: Observer>(
    graph: &Graph<'_>,
    root: u32,
    label: u32,
    labels: &mut [u32],
    path: &mut Vec<(u32, u32)>,
    observer: &mut O,
    mut finish: impl FnMut(&mut O, u32),
) {
    if labels[root as usize] != UNSEEN {
        return;
    }
    let (offsets, targets) = (graph.offsets(), graph.targets());
    observer.see(|| Step::Enter { vertex: Vertex::new(root), parent: None });
    labels[root as usize] = label;
    path.push((root, offsets[root as usize]));
    while let Some((v, next)) = path.last_mut() {
        let v = *v;
        if *next == offsets[v as usize + 1] {
            path.pop();
            finish(observer, v);
            continue;
        }
        let w = targets[*next as usize];
        *next += 1;
        if *next % (1 << 16) == 0 {
            checkpoint();
        }
        if labels[w as usize] == UNSEEN {
            observer.see(|| Step::Enter { vertex: Vertex::new(w), parent: Some(Vertex::new(v)) });
            labels[w as usize] = label;
            path.push((w, offsets[w as usize]));
        } else {
            observer.see(|| Step::EdgeIgnored { source: Vertex::new(v), target: Vertex::new(w) });
        }
    }
}
