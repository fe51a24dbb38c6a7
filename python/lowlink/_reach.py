"""What leads where, by which path, and which edges add nothing to that."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lowlink import _native
from lowlink._graph import Graph, GraphLike, as_graph
from lowlink._select import find_all, find_ends
from lowlink._text import counted


def descendants(graph: GraphLike, source: Any) -> list[Any]:
    """What one or more edges lead to from `source`, in the order of `Graph.names`. O(V + E).

    `source` is a name, a pattern as in `select`, or a list or set of those.

    >>> descendants([("app", "db"), ("db", "log"), ("test", "app")], "app")
    ['db', 'log']
    """
    return _reached(as_graph(graph), source, backwards=False)


def ancestors(graph: GraphLike, target: Any) -> list[Any]:
    """What leads to `target`, and so what a change to it affects. Otherwise as `descendants`. O(V + E)."""
    return _reached(as_graph(graph), target, backwards=True)


def _reached(graph: Graph, start: Any, *, backwards: bool) -> list[Any]:
    return graph._named(_native.reached(graph._rows, find_all(graph, start), backwards))


def why(graph: GraphLike, source: Any, target: Any) -> list[Any] | None:
    """A path of the fewest edges, one at least, or None. The ends are given as in `descendants`. O(V + E).

    >>> why([("db/a.js", "log.js"), ("log.js", "ui/b.js")], "db/**", "ui/**")
    ['db/a.js', 'log.js', 'ui/b.js']
    """
    graph = as_graph(graph)
    path = _native.route(graph._rows, *find_ends(graph, source, target))
    return None if path is None else graph._named(path)


def transitive_reduction(graph: GraphLike) -> Graph:
    """The graph without the edges that others imply. Those inside a cyclic component all stay.

    Memory is O(V + E), and time near that unless the graph is both wide and deep.

    >>> transitive_reduction([("a", "b"), ("b", "c"), ("a", "c")]).edges()
    [('a', 'b'), ('b', 'c')]
    """
    graph = as_graph(graph)
    rows, kept = _native.transitive_reduction(graph._rows)
    weights = graph._parts.weights and graph._parts.weights.reordered(kept)
    return Graph._of(replace(graph._parts, rows=rows, edge_count=len(kept), weights=weights))


class Reachability:
    """An index that tells whether one vertex leads to another. It takes O(V + E) time and memory.

    >>> index = Reachability([("a", "b"), ("b", "c")])
    >>> index.reaches("a", "c"), index.reaches("c", "a")
    (True, False)
    """

    def __init__(self, graph: GraphLike) -> None:
        self._graph = as_graph(graph)
        self._index = _native.ReachIndex(self._graph._rows)

    def reaches(self, source: Any, target: Any) -> bool:
        """Whether one or more edges lead from `source` to `target`. O(1) for most pairs."""
        return self._index.reaches(self._graph._vertex(source), self._graph._vertex(target))

    def reaches_each(self, pairs: Iterable[tuple[Any, Any]]) -> NDArray[np.bool_]:
        """`reaches` for each `(source, target)`."""
        vertex = self._graph._vertex
        return self._index.reaches_each([(vertex(source), vertex(target)) for source, target in pairs])

    def __repr__(self) -> str:
        return f"<Reachability: {counted(self._graph.vertex_count, 'vertex', 'vertices')}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Reachability, (self._graph,)
