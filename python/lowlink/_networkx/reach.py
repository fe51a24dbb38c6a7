"""Reachability, the transitive reduction, longest paths and simple cycles."""

from collections.abc import Iterator
from typing import Any

import networkx as nx  # type: ignore[import-untyped]

from lowlink import _cycles, _native, _paths, _reach
from lowlink._errors import CycleError
from lowlink._graph import Graph
from lowlink._networkx.wrapper import Wrapper, simple


def descendants(G: Wrapper, source: Any) -> set[Any]:
    return _reached(G, source, backwards=False)


def ancestors(G: Wrapper, source: Any) -> set[Any]:
    return _reached(G, source, backwards=True)


def _reached(G: Wrapper, source: Any, *, backwards: bool) -> set[Any]:
    if source not in G.graph:
        kind = "digraph" if G.is_directed() else "graph"
        raise nx.NetworkXError(f"The node {source} is not in the {kind}.")
    graph = simple(G)
    return set(graph._named(_native.reached(graph._rows, [graph._vertex(source)], backwards))) - {source}


def transitive_reduction(G: Wrapper) -> Any:
    graph = simple(G)
    try:
        _native.order(graph._rows, False)
    except _native.CycleFound:
        raise nx.NetworkXError("Directed Acyclic Graph required for transitive_reduction") from None
    result = nx.DiGraph()
    result.add_nodes_from(G.graph)
    result.add_edges_from(_reach.transitive_reduction(graph).edges())
    return result


def dag_longest_path(
    G: Wrapper, weight: Any = "weight", default_weight: Any = 1, topo_order: None = None
) -> list[Any]:
    rows = {}
    for node, row in G.graph.adjacency():
        if G.is_multigraph():
            rows[node] = {end: max(d.get(weight, default_weight) for d in row[end].values()) for end in row}
        else:
            rows[node] = {end: data.get(weight, default_weight) for end, data in row.items()}
    try:
        path = _paths.longest_path(Graph(rows, weights=True))
    except CycleError:
        raise nx.NetworkXUnfeasible("Graph contains a cycle or graph changed during iteration") from None
    except (TypeError, ValueError, OverflowError) as error:
        raise NotImplementedError(str(error)) from error
    return [] if path is None else path.vertices


def simple_cycles(G: Wrapper, length_bound: int | None = None) -> Iterator[list[Any]]:
    if length_bound is not None and length_bound < 0:
        raise ValueError("length bound must be non-negative")
    bound = None if length_bound is None else min(length_bound, len(G.graph))
    yield from _cycles.simple_cycles(simple(G), max_length=bound)
