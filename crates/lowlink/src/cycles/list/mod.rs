//! Every simple cycle, one at a time.
//!
//! The vertices take turns, lowest first. Each starts a [search](barriers) for the cycles through it, and then
//! leaves the [graph](remainder).

mod barriers;
mod remainder;
#[cfg(test)]
mod tests;

use barriers::Search;
use remainder::Remainder;

use crate::{Graph, Vertex};

/// Lists each simple cycle of at most `max_length` edges once. A self-loop is a cycle, and parallel edges
/// count as one.
///
/// Each cycle starts at its lowest vertex, which is not repeated at the end. They come in lexicographic order.
/// Memory is O(V + E). The time from one cycle to the next is O(V · E) at worst and O(V + E) on average.
/// Under a bound of K edges it is O(K² · E), and O(K · E) more for each vertex passed that starts no cycle.
///
/// ```
/// use lowlink::{Graph, Vertex, cycles};
///
/// let graph = Graph::from_edges(3, [(0, 1), (1, 0), (1, 2), (2, 0)])?;
/// assert_eq!(cycles::simple_cycles(&graph, None).count(), 2);
/// assert!(cycles::simple_cycles(&graph, Some(2)).eq([[0, 1].map(Vertex::new)]));
/// # Ok::<(), lowlink::GraphError>(())
/// ```
#[doc(alias = "johnson", alias = "elementary_circuits", alias = "all_cycles")]
pub fn simple_cycles(graph: &Graph<'_>, max_length: Option<usize>) -> SimpleCycles {
    let remainder = Remainder::new(graph);
    let bound = max_length.filter(|&length| length < remainder.largest_component());
    SimpleCycles {
        search: Search::new(graph.vertex_count(), bound.map(|length| length as u32)),
        remainder,
        start: None,
        next_start: if bound == Some(0) { graph.vertex_count() as u32 } else { 0 },
        wasted_steps: 0,
    }
}

/// The cycles that [`simple_cycles`] has yet to give.
#[derive(Debug)]
pub struct SimpleCycles {
    remainder: Remainder,
    search: Search,
    start: Option<Start>,
    next_start: u32,
    /// Spent on vertices that started no cycle, since the remainder was last tightened.
    wasted_steps: u64,
}

/// The vertex whose turn it is.
#[derive(Debug)]
struct Start {
    vertex: Vertex,
    /// The search's count of steps when the turn began, until it finds a cycle.
    fruitless_since: Option<u64>,
}

impl SimpleCycles {
    /// [`next`](Iterator::next), without an allocation.
    pub fn next_cycle(&mut self) -> Option<&[Vertex]> {
        loop {
            if let Some(start) = self.start.as_mut().filter(|_| self.search.advance(&self.remainder)) {
                start.fruitless_since = None;
                return Some(self.search.path());
            }
            self.end_turn();
            let mut waiting = (self.next_start..self.remainder.vertex_count() as u32).map(Vertex::new);
            let Some(vertex) = waiting.find(|&vertex| self.remainder.contains(vertex)) else {
                self.next_start = self.remainder.vertex_count() as u32;
                return None;
            };
            self.next_start = vertex.get() + 1;
            self.start = Some(Start { vertex, fruitless_since: Some(self.search.steps()) });
            self.search.begin(&self.remainder, vertex);
        }
    }

    fn end_turn(&mut self) {
        let Some(Start { vertex, fruitless_since }) = self.start.take() else { return };
        self.search.reset();
        self.remainder.remove(vertex, |gone| self.search.bar(gone));
        self.wasted_steps += fruitless_since.map_or(0, |before| self.search.steps() - before);
        // By now, finding the components again costs about what their absence has cost.
        if self.wasted_steps > self.remainder.tightening_cost() {
            self.remainder.tighten();
            self.wasted_steps = 0;
        }
    }
}

impl Iterator for SimpleCycles {
    type Item = Vec<Vertex>;

    fn next(&mut self) -> Option<Vec<Vertex>> {
        self.next_cycle().map(<[Vertex]>::to_vec)
    }
}

impl std::iter::FusedIterator for SimpleCycles {}
