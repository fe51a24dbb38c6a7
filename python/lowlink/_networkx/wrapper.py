"""A NetworkX graph as the backend holds it."""

from collections.abc import Callable
from typing import Any

from lowlink._graph import Graph


class Wrapper:
    """Stands for a graph in NetworkX's cache. Each call reads the graph afresh, so it is never stale."""

    __networkx_backend__ = "lowlink"

    def __init__(self, graph: Any) -> None:
        self.graph = graph

    def is_directed(self) -> bool:
        return bool(self.graph.is_directed())

    def is_multigraph(self) -> bool:
        return bool(self.graph.is_multigraph())


def convert_from_nx(graph: Any, *_args: Any, **_options: Any) -> Wrapper:
    return Wrapper(graph)


def convert_to_nx(result: Any, **_options: Any) -> Any:
    return result.graph if isinstance(result, Wrapper) else result


def simple(G: Wrapper) -> Graph:
    """Without parallel edges, which matter to neither components nor orders."""
    return Graph(dict(G.graph.adjacency()))


def can_be_watched(graph: Any) -> bool:
    """A view changes with the graph and the filters behind it, and is told nothing."""
    return getattr(graph, "__networkx_cache__", None) is not None and not hasattr(graph, "_graph")


def watch(graph: Any) -> Callable[[], bool]:
    """A test of whether the graph has surely kept its nodes and edges since now."""
    if not can_be_watched(graph):
        return lambda: False
    # Every change to a graph empties its cache.
    cache = graph.__networkx_cache__
    token = cache.setdefault("lowlink_unchanged", object())
    return lambda: cache.get("lowlink_unchanged") is token
