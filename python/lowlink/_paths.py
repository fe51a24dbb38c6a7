"""Shortest and longest paths with weights of any sign, and negative cycles."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, TypeVar

import numpy as np
from numpy.typing import NDArray

from lowlink import _native
from lowlink._errors import CycleError, NegativeCycleError
from lowlink._graph import Graph, GraphLike, as_graph
from lowlink._select import find_all
from lowlink._text import counted

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class Path:
    """A shortest or a longest path, from the source to the target, both included."""

    vertices: list[Any]
    weight: float


@dataclass(frozen=True, kw_only=True)
class NegativeCycle:
    """A cycle whose weights add up to less than zero. The start is not repeated at the end."""

    vertices: list[Any]
    weight: float


def _search(graph: Graph, call: Callable[[Any], T]) -> T:
    try:
        return graph._weights.search(call)
    except _native.CycleFound as found:
        vertices, edges = found.args
        raise NegativeCycleError(graph._named(vertices), graph._weights.total(edges)) from None


class ShortestPaths:
    """What `shortest_paths` finds: the distances from one source, and paths that attain them."""

    def __init__(self, graph: Graph, source: int, algorithm: str, /) -> None:
        self._graph, self._source = graph, source
        found = _search(graph, lambda units: _native.shortest_paths(graph._rows, units, source, algorithm))
        self._reached, units, self._last_edges = found
        self._units = np.array(units, object) if isinstance(units, list) else units

    @property
    def source(self) -> Any:
        """The vertex where every path starts."""
        return self._graph.names[self._source]

    @cached_property
    def distances(self) -> dict[Any, float]:
        """The distance to each vertex in reach. O(V)."""
        graph = self._graph
        return dict(zip(graph._named(self._reached), graph._weights.numbers(self._units), strict=True))

    def to_numpy(self) -> NDArray[np.float64]:
        """The distances in the order of `Graph.names`, with infinity for what is out of reach. O(V)."""
        distances, weights = np.full(self._graph.vertex_count, np.inf), self._graph._weights
        distances[self._reached] = self._units if weights.denominator == 1 else weights.numbers(self._units)
        return distances

    def path_to(self, target: Any) -> Path | None:
        """A shortest path to `target`, or None if it is out of reach. O(its length), after O(V + E) once."""
        graph, previous = self._graph, self._previous
        walk = [graph._vertex(target)]
        if previous[walk[0]] < 0:
            return None
        while walk[-1] != self._source:
            walk.append(previous[walk[-1]])
        weight = graph._weights.number(self._units.item(self._reached.searchsorted(np.uint32(walk[0]))))
        return Path(vertices=graph._named(np.array(walk[::-1], np.uint32)), weight=weight)

    @cached_property
    def _previous(self) -> list[int]:
        """The vertex before each on its path; the source for itself, and -1 for what is out of reach."""
        previous = np.full(self._graph.vertex_count, -1)
        previous[self._reached] = self._graph._sources(self._last_edges)
        previous[self._source] = self._source
        return list(previous.tolist())

    def __repr__(self) -> str:
        vertices = counted(self._graph.vertex_count, "vertex", "vertices")
        return f"<ShortestPaths: {self.source!r} reaches {len(self._reached):,} of {vertices}>"


def shortest_paths(
    graph: GraphLike, source: Any, *, algorithm: Literal["auto", "bellman-ford", "spfa"] = "auto"
) -> ShortestPaths:
    """Finds the distance to all that `source` reaches. O(V E) at worst, and near linear as a rule.

    Raises `NegativeCycleError` if it reaches a negative cycle.

    >>> shortest_paths([("a", "b", 2), ("b", "c", -1), ("a", "c", 3)], "a").distances
    {'a': 0, 'b': 2, 'c': 1}
    """
    graph = as_graph(graph, weights=True)
    return ShortestPaths(graph, graph._vertex(source), algorithm)


def shortest_path(
    graph: GraphLike, source: Any, target: Any, *, algorithm: Literal["auto", "bellman-ford", "spfa"] = "auto"
) -> Path | None:
    """Finds a shortest path, or None if there is no path. O(V E) at worst.

    Raises `NegativeCycleError` if a negative cycle lies on the way.
    """
    graph = as_graph(graph, weights=True)
    start, end = graph._vertex(source), graph._vertex(target)
    found = _search(graph, lambda units: _native.shortest_path(graph._rows, units, start, end, algorithm))
    return found and Path(vertices=graph._named(found[0]), weight=graph._weights.number(found[1]))


def longest_path(graph: GraphLike, source: Any = None, target: Any = None) -> Path | None:
    """Finds the heaviest path (the critical path), or None if there is no path. O(V + E).

    `source` and `target` say where it may start and end, as for `why`; by default anywhere. Raises
    `CycleError` if a cycle lies on the way.

    >>> longest_path([("a", "b", 4), ("b", "d", 5), ("a", "c", 7), ("c", "d", 1)])
    Path(vertices=['a', 'b', 'd'], weight=9)
    """
    graph = as_graph(graph, weights=True)
    sources, targets = (None if end is None else find_all(graph, end) for end in (source, target))
    try:
        found = graph._weights.search(
            lambda units: _native.longest_path(graph._rows, units, sources, targets)
        )
    except _native.CycleFound as cycle:
        raise CycleError(graph._named(cycle.args[0])) from None
    return found and Path(vertices=graph._named(found[0]), weight=graph._weights.number(found[1]))


def negative_cycle(
    graph: GraphLike, *, algorithm: Literal["auto", "bellman-ford", "spfa"] = "auto"
) -> NegativeCycle | None:
    """Finds a negative cycle anywhere in the graph, if there is one. O(V E) at worst."""
    graph = as_graph(graph, weights=True)
    found = _search(graph, lambda units: _native.negative_cycle(graph._rows, units, algorithm))
    return found and NegativeCycle(vertices=graph._named(found[0]), weight=graph._weights.total(found[1]))
