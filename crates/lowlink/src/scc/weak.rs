//! Weakly connected components.

use super::components::Components;
use crate::interrupt::checkpoint;
use crate::{Graph, memory};

/// Finds the components that `graph` would have if every edge went both ways, numbered by their lowest
/// vertices. Union-find with path halving: O(V + E log V) at worst, and near linear as a rule.
///
/// ```
/// let graph = lowlink::Graph::from_edges(4, [(2, 0), (2, 3)])?;
/// assert_eq!(lowlink::scc::weak_components(&graph).labels(), [0, 1, 0, 0]);
/// # Ok::<(), lowlink::GraphError>(())
/// ```
#[doc(alias = "connected_components", alias = "weakly_connected_components")]
pub fn weak_components(graph: &Graph<'_>) -> Components {
    // No parent is above its child, so a root is the lowest vertex of its tree.
    let mut parents = memory::collect(0..graph.vertex_count() as u32);
    let targets = graph.targets();
    for vertex in 0..graph.vertex_count() as u32 {
        if vertex % (1 << 16) == 0 {
            checkpoint();
        }
        let mut own = root(&mut parents, vertex);
        for edge in graph.row(vertex) {
            memory::prefetch_ahead(&parents, targets, edge, |target| target);
            let other = root(&mut parents, targets[edge]);
            if other != own {
                parents[own.max(other) as usize] = own.min(other);
                own = own.min(other);
            }
        }
    }
    // Labels replace parents from below, so a vertex's parent holds its label already.
    let mut count = 0;
    for vertex in 0..parents.len() {
        let parent = parents[vertex] as usize;
        parents[vertex] = if parent == vertex { count } else { parents[parent] };
        count += u32::from(parent == vertex);
    }
    Components::new(parents, count as usize)
}

#[inline]
fn root(parents: &mut [u32], mut vertex: u32) -> u32 {
    loop {
        let parent = parents[vertex as usize];
        let grandparent = parents[parent as usize];
        if parent == grandparent {
            return parent;
        }
        parents[vertex as usize] = grandparent;
        vertex = grandparent;
    }
}
