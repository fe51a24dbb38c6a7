//! How each kind of question starts a search, and which algorithm finishes it.

use super::length::Length;
use super::search::{Goal, Search};
use super::{auto, dijkstra, textbook};
use crate::Graph;
use crate::cycles::Cycle;

/// How to search. All take O(V · E) time at worst, and O(V + E) memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Takes the components in topological order: one pass over acyclic parts, Dijkstra's algorithm
    /// where no weight is negative, and SPFA with Tarjan's subtree disassembly elsewhere. O(V + E) on an
    /// acyclic graph, and O(V + E log E) if no edge on a cycle is negative.
    #[default]
    Auto,
    /// Rounds over every edge, until one changes nothing.
    BellmanFord,
    /// Bellman-Ford with a first-in, first-out queue of the vertices whose distance fell.
    Spfa,
}

pub(super) fn run<'a, L: Length>(
    graph: &'a Graph<'a>,
    steps: &'a [L::Step],
    goal: Goal,
    algorithm: Algorithm,
) -> Result<Search<'a, L>, Cycle> {
    let mut search = Search::new(graph, steps);
    let any_negative = || steps.iter().any(|&step| L::is_negative(step));
    match goal {
        Goal::From(source) => search.labels[source.index()] = L::ZERO,
        Goal::Between(source, target) if algorithm == Algorithm::Auto && !any_negative() => {
            search.labels[source.index()] = L::ZERO;
            dijkstra::settle(&mut search, &[source], |_| true, Some(target));
            return Ok(search);
        }
        Goal::Between(source, target) => {
            search.bar_what_cannot_reach(target);
            if search.labels[source.index()] == L::MIN {
                return Ok(search);
            }
            search.labels[source.index()] = L::ZERO;
        }
        Goal::AnyCycle if !any_negative() => return Ok(search),
        // As if a new source had an edge of weight zero to every vertex.
        Goal::AnyCycle => search.labels.fill(L::ZERO),
    }
    match algorithm {
        Algorithm::Auto => auto::by_components(&mut search, goal)?,
        Algorithm::BellmanFord => textbook::bellman_ford(&mut search)?,
        Algorithm::Spfa => textbook::spfa(&mut search)?,
    }
    Ok(search)
}
