"""Topological orders. NetworkX makes them lazily, so it sees what the caller changes on the way."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice, pairwise
from typing import Any

import networkx as nx  # type: ignore[import-untyped]
import numpy as np

from lowlink import _dag, _native
from lowlink._errors import CycleError
from lowlink._graph import Graph
from lowlink._networkx.wrapper import Wrapper, can_be_watched, simple, watch


def has_cycle(G: Wrapper) -> bool:
    try:
        _native.order(simple(G)._rows, False)
    except _native.CycleFound:
        return True
    return False


def is_directed_acyclic_graph(G: Wrapper) -> bool:
    return G.is_directed() and not has_cycle(G)


def topological_generations(G: Wrapper) -> Iterator[list[Any]]:
    def generations(graph: Graph) -> Iterator[list[Any]]:
        # NetworkX keeps each generation in the order of its queue, which is `topological_order`.
        order, sizes = _dag.topological_order(graph), _native.groups(graph._rows, "layers")[0]
        return (order[start:end] for start, end in pairwise([0, *np.cumsum(sizes).tolist()]))

    return _follow(G.graph, generations, partial(nx.topological_generations, backend="networkx"))


def topological_sort(G: Wrapper) -> Iterator[Any]:
    for generation in topological_generations(G):
        yield from generation


def lexicographical_topological_sort(G: Wrapper, key: Callable[[Any], Any] | None = None) -> Iterator[Any]:
    theirs = partial(nx.lexicographical_topological_sort, key=key, backend="networkx")
    return _follow(G.graph, partial(_dag.smallest_order, key=key), theirs)


def _follow(
    live: Any, ours: Callable[[Graph], Iterable[Any]], theirs: Callable[[Any], Iterator[Any]]
) -> Iterator[Any]:
    """Yields our items for as long as they are sure to be NetworkX's, and then its own."""
    if not can_be_watched(live):
        yield from theirs(live)
        return
    rows = dict(live.adjacency())
    if live.is_multigraph():
        rows = {node: [end for end, keys in row.items() for _ in keys] for node, row in rows.items()}
    graph, is_unchanged = Graph(rows), watch(live)
    try:
        items = ours(graph)
    except (CycleError, TypeError):
        items = None
    if items is None:
        # NetworkX yields what precedes a cycle, and compares only the nodes that are ready together.
        yield from theirs(live)
        return
    for count, item in enumerate(items):
        if not is_unchanged():
            yield from _resume(live, graph, theirs, count)
            return
        yield item


def _resume(live: Any, before: Graph, theirs: Callable[[Any], Iterator[Any]], count: int) -> Iterator[Any]:
    """NetworkX's iterator after `count` items of the graph as it was, now looking at the graph as it is."""
    replay = nx.MultiDiGraph() if live.is_multigraph() else nx.DiGraph()
    replay.add_nodes_from(before.names)
    replay.add_edges_from(before.edges())
    items = theirs(replay)
    next(islice(items, count, count), None)
    # This is how NetworkX makes one graph a view of another.
    replay._node, replay._succ, replay._pred = live._node, live._succ, live._pred
    return items
