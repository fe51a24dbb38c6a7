"""Strongly connected components, numbered as NetworkX numbers them."""

from collections.abc import Iterator
from typing import Any

import networkx as nx  # type: ignore[import-untyped]
import numpy as np

from lowlink._components import Components, scc
from lowlink._graph import Graph
from lowlink._networkx.wrapper import Wrapper, simple


def _components(graph: Graph) -> Components:
    """NetworkX runs Tarjan's algorithm too, so it finds these same components, last first."""
    return scc(graph, algorithm="tarjan")


def strongly_connected_components(G: Wrapper) -> Iterator[set[Any]]:
    yield from map(set, reversed(_components(simple(G)).members))


def kosaraju_strongly_connected_components(G: Wrapper, source: None = None) -> Iterator[set[Any]]:
    return strongly_connected_components(G)


def number_strongly_connected_components(G: Wrapper) -> int:
    return scc(simple(G)).count


def is_strongly_connected(G: Wrapper) -> bool:
    if len(G.graph) == 0:
        raise nx.NetworkXPointlessConcept("A graph without nodes is neither connected nor disconnected.")
    return number_strongly_connected_components(G) == 1


def condensation(G: Wrapper, scc: None = None) -> Any:
    found = _components(graph := simple(G))
    members = [set(names) for names in reversed(found.members)]
    result = nx.DiGraph(mapping={node: number for number, nodes in enumerate(members) for node in nodes})
    result.add_nodes_from((number, {"members": nodes}) for number, nodes in enumerate(members))
    numbers = found.count - 1 - found.labels.astype(np.int64)
    sources, targets = numbers[graph._sources()], numbers[graph.targets]
    between = np.flatnonzero(sources != targets)
    # NetworkX adds each edge where it first meets it.
    pairs = sources[between] * found.count + targets[between]
    firsts = between[np.sort(np.unique(pairs, return_index=True)[1])]
    result.add_edges_from(zip(sources[firsts].tolist(), targets[firsts].tolist(), strict=True))
    return result
