//! The heaviest path: the critical path of a schedule.

use super::answers::Path;
use super::error::PathError;
use super::heaviest::Course;
use super::weight::Weight;
use crate::{Graph, Vertex};

/// Finds the heaviest path in an acyclic graph, or `None` if it has no vertex. O(V + E).
///
/// A path may have no edge, so its weight is never negative. Of equally heavy paths this is one with the most
/// edges, and the lexicographically smallest of those.
///
/// ```
/// use lowlink::{Graph, Vertex, paths};
///
/// let (graph, days) = Graph::from_weighted_edges(4, [(0, 1, 4), (1, 3, 5), (0, 2, 7), (2, 3, 1)])?;
/// let critical = paths::longest_path(&graph, &days)?.unwrap();
/// assert_eq!(critical.weight(), 9);
/// assert_eq!(critical.vertices(), [0, 1, 3].map(Vertex::new));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// As [`longest_path_between`].
#[doc(alias = "critical_path", alias = "dag_longest_path")]
pub fn longest_path<W: Weight>(graph: &Graph<'_>, weights: &[W]) -> Result<Option<Path<W>>, PathError> {
    longest_path_between(graph, weights, graph.vertices(), graph.vertices())
}

/// Finds the heaviest path from one of `sources` to one of `targets`, or `None` if there is no path. Ties go
/// as in [`longest_path`]. O(V + E).
///
/// # Errors
///
/// [`PathError::Cycle`] if a cycle of any weight lies on the way; cycles elsewhere do no harm.
/// [`PathError::Overflow`] if the weight of the path does not fit `W`. The other variants if the arguments are
/// invalid.
pub fn longest_path_between<W: Weight>(
    graph: &Graph<'_>,
    weights: &[W],
    sources: impl IntoIterator<Item = Vertex>,
    targets: impl IntoIterator<Item = Vertex>,
) -> Result<Option<Path<W>>, PathError> {
    let course = Course::new(graph, sources.into_iter().collect(), targets.into_iter().collect())?;
    let Some((start, edges)) = W::heaviest(graph, weights, &course)? else { return Ok(None) };
    let vertices: Vec<_> = [start].into_iter().chain(edges.iter().map(|&edge| graph.target(edge))).collect();
    let weight = W::total(weights, &edges).ok_or(PathError::Overflow { vertex: vertices[edges.len()] })?;
    Ok(Some(Path::new(vertices, edges, weight)))
}

#[cfg(test)]
mod tests {
    use std::cmp::Reverse;

    use fastrand::Rng;

    use super::*;
    use crate::testing::{on_small_stack, random_graph, reachability};

    #[test]
    fn the_path_is_the_best_of_all_paths_unless_a_cycle_is_in_the_way() {
        let mut rng = Rng::with_seed(1);
        for round in 0..3000 {
            let graph = random_graph(&mut rng, 8);
            let graph =
                graph.filter_edges(|_, v, w| v.get() ^ 5 < w.get() ^ 5 || round % 4 == 0).into_graph();
            let weights: Vec<_> = graph.edges().map(|_| rng.i64(-3..5)).collect();
            let [sources, targets] =
                [(); 2].map(|()| graph.vertices().filter(|_| rng.bool()).collect::<Vec<_>>());
            let reach = reachability(&graph);
            let is_on_the_way = |v: Vertex| {
                sources.iter().any(|s| reach[s.index()][v.index()])
                    && targets.iter().any(|t| reach[v.index()][t.index()])
            };
            let found = longest_path_between(&graph, &weights, sources.clone(), targets.clone());
            if graph.edges().any(|(v, w)| is_on_the_way(v) && reach[w.index()][v.index()]) {
                let Err(PathError::Cycle(cycle)) = found else { panic!("no cycle in {graph:?}") };
                assert!(cycle.vertices().iter().all(|&v| is_on_the_way(v)));
                continue;
            }
            let (mut all, mut open) = (Vec::new(), sources.iter().map(|&s| (0, vec![s])).collect::<Vec<_>>());
            while let Some((weight, path)) = open.pop() {
                let last = path[path.len() - 1];
                for (edge, next) in graph.out_edges(last).filter(|&(_, next)| is_on_the_way(next)) {
                    open.push((weight + weights[edge.index()], [&path[..], &[next]].concat()));
                }
                all.extend(targets.contains(&last).then_some((weight, path.len(), Reverse(path))));
            }
            let found = found.unwrap().map(|path| {
                assert_eq!(path.edges().iter().map(|edge| weights[edge.index()]).sum::<i64>(), path.weight());
                (path.weight(), path.vertices().len(), Reverse(path.vertices().to_vec()))
            });
            assert_eq!(found, all.into_iter().max(), "{graph:?}");
        }
    }

    #[test]
    fn sums_are_exact_and_bad_arguments_are_refused() {
        let (graph, weights) =
            Graph::from_weighted_edges(4, [(0, 1, 1e30), (1, 2, 1.0), (2, 3, -1e30), (0, 3, 0.5)]).unwrap();
        let between = |end| longest_path_between(&graph, &weights, [Vertex::new(0)], [Vertex::new(end)]);
        assert_eq!(between(3).unwrap().unwrap().weight(), 1.0);
        assert!(matches!(between(4), Err(PathError::VertexOutOfRange { .. })));
        assert!(matches!(longest_path(&graph, &[u64::MAX; 4]), Err(PathError::Overflow { .. })));
        assert!(matches!(longest_path(&graph, &[1]), Err(PathError::WeightCount { .. })));

        let path = Graph::from_edges(100_000, (1..100_000).map(|v| (v, v - 1))).unwrap();
        assert_eq!(
            on_small_stack(|| longest_path(&path, &vec![1; 99_999]).unwrap().unwrap().weight()),
            99_999
        );
    }
}
