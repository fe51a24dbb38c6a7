"""Bellman-Ford. A call that raises `NotImplementedError` falls back to NetworkX."""

from collections.abc import Callable, Iterator
from typing import Any

import networkx as nx  # type: ignore[import-untyped]
import numpy as np

from lowlink import _paths
from lowlink._errors import NegativeCycleError
from lowlink._graph import Graph
from lowlink._networkx.wrapper import Wrapper, watch


def _weighted(G: Wrapper, weight: str) -> Graph:
    try:
        graph = Graph(G.graph, weights=weight or True)
    except (TypeError, ValueError) as error:
        raise NotImplementedError(str(error)) from error
    if graph._weights.denominator != 1 or not weight:
        raise NotImplementedError("the weights must be integers or floats, in an attribute with a name")
    return graph


def _require(G: Wrapper, source: Any) -> None:
    if source not in G.graph:
        raise nx.NodeNotFound(f"Source {source} is not in the graph")


def _search(graph: Graph, source: Any) -> _paths.ShortestPaths:
    try:
        return _paths.shortest_paths(graph, source)
    except NegativeCycleError as error:
        raise nx.NetworkXUnbounded("Negative cycle detected.") from error
    except OverflowError as error:
        raise NotImplementedError(str(error)) from error


def _every_path(found: _paths.ShortestPaths) -> dict[Any, list[Any]]:
    names, previous, reached = found._graph.names, found._previous, found._reached.tolist()
    paths = {found._source: [found.source]}
    for vertex in reached:
        pending = []
        while vertex not in paths:
            pending.append(vertex)
            vertex = previous[vertex]
        for later in reversed(pending):
            paths[later] = [*paths[previous[later]], names[later]]
    return {names[vertex]: path for vertex, path in paths.items()}


def single_source_bellman_ford(G: Wrapper, source: Any, target: Any = None, weight: str = "weight") -> Any:
    _require(G, source)
    if source == target:
        return 0, [source]
    found = _search(_weighted(G, weight), source)
    if target is None:
        return found.distances, _every_path(found)
    if target not in G.graph or (path := found.path_to(target)) is None:
        raise nx.NetworkXNoPath(f"Node {target} not reachable from {source}")
    return path.weight, path.vertices


def bellman_ford_path(G: Wrapper, source: Any, target: Any, weight: str = "weight") -> Any:
    return single_source_bellman_ford(G, source, target, weight)[1]


def bellman_ford_path_length(G: Wrapper, source: Any, target: Any, weight: str = "weight") -> Any:
    return single_source_bellman_ford(G, source, target, weight)[0]


def single_source_bellman_ford_path(G: Wrapper, source: Any, weight: str = "weight") -> dict[Any, list[Any]]:
    _require(G, source)
    return _every_path(_search(_weighted(G, weight), source))


def single_source_bellman_ford_path_length(
    G: Wrapper, source: Any, weight: str = "weight"
) -> dict[Any, float]:
    _require(G, source)
    return _search(_weighted(G, weight), source).distances


def all_pairs_bellman_ford_path(G: Wrapper, weight: str = "weight") -> Iterator[Any]:
    return _from_each_source(G, weight, _every_path, nx.single_source_bellman_ford_path)


def all_pairs_bellman_ford_path_length(G: Wrapper, weight: str = "weight") -> Iterator[Any]:
    theirs = nx.single_source_bellman_ford_path_length
    return _from_each_source(G, weight, lambda found: found.distances, theirs)


def _from_each_source(
    G: Wrapper, weight: str, ours: Callable[[_paths.ShortestPaths], Any], theirs: Callable[..., Any]
) -> Iterator[Any]:
    """Once this is iterated it is too late to decline, so it hands NetworkX the sources that it cannot do."""
    graph, is_unchanged = None, None
    for source in G.graph:
        try:
            if is_unchanged is None or not is_unchanged():
                graph, is_unchanged = None, watch(G.graph)
                graph = _weighted(G, weight)
            answer = None if graph is None else ours(_search(graph, source))
        except NotImplementedError:
            answer = None
        yield source, answer or theirs(G.graph, source, weight=weight, backend="networkx")


def bellman_ford_predecessor_and_distance(
    G: Wrapper, source: Any, target: Any = None, weight: str = "weight", heuristic: bool = False
) -> tuple[dict[Any, list[Any]], dict[Any, float]]:
    _require(G, source)
    graph = _weighted(G, weight)
    sources, targets, units = graph._sources(), graph.targets, graph._weights.units
    if units.dtype != np.int64 or np.abs(units, dtype=float).sum() >= 2**61:
        raise NotImplementedError("ties between predecessors are matched only for integers of usual size")
    if (units[sources == targets] < 0).any():
        raise nx.NetworkXUnbounded("Negative cycle detected.")
    found = _search(graph, source)
    if graph.vertex_count == 1:
        return {source: []}, found.distances
    distances, reached = np.zeros(graph.vertex_count, np.int64), np.zeros(graph.vertex_count, np.bool_)
    distances[found._reached], reached[found._reached] = found._units, True
    tight = np.flatnonzero(reached[sources] & (distances[sources] + units == distances[targets]))
    predecessors: dict[Any, list[Any]] = {node: [] for node in found.distances}
    for before, after in dict.fromkeys(graph._pairs(tight.astype(np.uint32))):
        predecessors[after].append(before)
    return predecessors, found.distances


def negative_edge_cycle(G: Wrapper, weight: str = "weight", heuristic: bool = True) -> bool:
    return _paths.negative_cycle(_weighted(G, weight)) is not None
