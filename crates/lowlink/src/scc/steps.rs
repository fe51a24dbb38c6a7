//! Watching Tarjan's and Kosaraju's algorithms as they run.

use crate::Vertex;

/// One thing that a search did. A low-link is given as the vertex whose index it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// A vertex is reached for the first time, as a new root or by a tree edge.
    Enter {
        /// The vertex reached.
        vertex: Vertex,
        /// Where the tree edge came from.
        parent: Option<Vertex>,
    },
    /// Tarjan: an edge leads to a vertex on the stack.
    EdgeToStack {
        /// The current vertex.
        source: Vertex,
        /// The vertex on the stack.
        target: Vertex,
        /// The current vertex's low-link after this edge.
        low: Vertex,
    },
    /// An edge is passed over: its target's component is complete (Tarjan), or was seen before (Kosaraju).
    EdgeIgnored {
        /// The current vertex.
        source: Vertex,
        /// The other end.
        target: Vertex,
    },
    /// Tarjan: the search goes back up a tree edge.
    Return {
        /// The vertex that has no edge left.
        child: Vertex,
        /// The vertex that it was entered from.
        parent: Vertex,
        /// The parent's low-link after taking the child's into account.
        low: Vertex,
    },
    /// Kosaraju's first pass: a vertex has no edge left, and joins the finishing order.
    Finish(Vertex),
    /// Kosaraju: the second pass starts, and edges are from now on those of the transpose.
    Transpose,
    /// A component is complete: its members, the root first.
    Component(Vec<Vertex>),
}

/// Steps are built lazily, so that [`Unobserved`] compiles to nothing.
pub(super) trait Observer {
    fn see(&mut self, step: impl FnOnce() -> Step);
}

pub(super) struct Unobserved;

impl Observer for Unobserved {
    #[inline(always)]
    fn see(&mut self, _step: impl FnOnce() -> Step) {}
}

impl Observer for &mut Vec<Step> {
    fn see(&mut self, step: impl FnOnce() -> Step) {
        self.push(step());
    }
}
