"""Orders, layers, endless walks and path counts."""

from collections.abc import Callable, Iterable, Iterator, Set
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lowlink import _native
from lowlink._errors import CycleError
from lowlink._graph import Graph, GraphLike, as_graph
from lowlink._text import counted


@contextmanager
def naming_cycles(graph: Graph) -> Iterator[None]:
    try:
        yield
    except _native.CycleFound as found:
        raise CycleError(graph._named(found.args[0])) from None


def topological_order(graph: GraphLike) -> list[Any]:
    """An order in which every edge points forwards, or `CycleError`. O(V + E).

    >>> topological_order({"link": ["test"], "compile": ["link"]})
    ['compile', 'link', 'test']
    """
    return _order(as_graph(graph), smallest=False)


def smallest_order(graph: GraphLike, *, key: Callable[[Any], Any] | None = None) -> list[Any]:
    """The topological order that always takes the smallest ready name, or `CycleError`. O(V log V + E).

    Names compare as in `sorted(names, key=key)`. Without a key, those of a file keep their natural order.
    """
    graph = as_graph(graph)
    if key or not isinstance(graph._parts.names, range | _native.FileNames):
        keys = list(map(key, graph.names)) if key else graph.names
        try:
            order = sorted(range(len(keys)), key=keys.__getitem__)
        except TypeError as error:
            raise TypeError(f"cannot sort the names ({error}); pass a key, such as str") from None
        graph = graph._renumbered(order)
    return _order(graph, smallest=True)


def _order(graph: Graph, *, smallest: bool) -> list[Any]:
    with naming_cycles(graph):
        return graph._named(_native.order(graph._rows, smallest))


def layers(graph: GraphLike) -> list[list[Any]]:
    """What can run side by side, or `CycleError`. O(V + E).

    Layer `k` holds the vertices whose longest incoming path has `k` edges.
    """
    return _groups(graph, "layers")


def component_order(graph: GraphLike) -> list[list[Any]]:
    """The components in topological order, always taking the ready one with the earliest vertex.

    O(V log V + E).
    """
    return _groups(graph, "component_order")


def component_layers(graph: GraphLike) -> list[list[Any]]:
    """`layers` for any graph: a component counts as one step, and its vertices share a layer. O(V + E)."""
    return _groups(graph, "component_layers")


def _groups(data: GraphLike, kind: str) -> list[list[Any]]:
    graph = as_graph(data)
    with naming_cycles(graph):
        return graph._grouped(*_native.groups(graph._rows, kind))


def count_paths(graph: GraphLike, source: Any, target: Any) -> int:
    """The exact number of walks from `source` to `target`. O(V + E) additions.

    Raises `CycleError` if there are infinitely many, with a cycle that lies on the way.
    """
    graph = as_graph(graph)
    with naming_cycles(graph):
        digits = _native.count_paths(graph._rows, graph._vertex(source), graph._vertex(target))
    return int.from_bytes(digits, "little")


@dataclass(frozen=True, kw_only=True)
class EndlessWalk:
    """A path that runs into a cycle."""

    lead_in: list[Any]
    """The vertices before the cycle; empty if the walk starts on it."""
    cycle: list[Any]


class Endless(Set[Any]):
    """What `endless` finds: the set of vertices from which a walk can go on for ever."""

    def __init__(self, graph: Graph, /) -> None:
        self._graph, self._found = graph, _native.Endless(graph._rows)
        self._mask = self._found.mask()
        self._count = int(self._mask.sum())

    def walk(self, start: Any) -> EndlessWalk | None:
        """The shortest way from `start` to a cycle, and that cycle, if there is one. O(V + E)."""
        graph = self._graph
        walk = self._found.walk(graph._rows, graph._vertex(start))
        return walk and EndlessWalk(lead_in=graph._named(walk[0]), cycle=graph._named(walk[1]))

    def to_numpy(self) -> NDArray[np.bool_]:
        """Whether each vertex belongs, in the order of `Graph.names`."""
        return self._mask.copy()

    def __contains__(self, name: object) -> bool:
        vertex = self._graph._find(name)
        return vertex is not None and bool(self._mask[vertex])

    def __iter__(self) -> Iterator[Any]:
        return iter(self._graph._named(np.flatnonzero(self._mask).astype(np.uint32)))

    def __len__(self) -> int:
        return self._count

    def __repr__(self) -> str:
        return f"<Endless: {len(self):,} of {counted(self._graph.vertex_count, 'vertex', 'vertices')}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Endless, (self._graph,)

    @classmethod
    def _from_iterable(cls, it: Iterable[Any], /) -> set[Any]:
        """Makes `&`, `|` and `-` give plain sets."""
        return set(it)


def endless(graph: GraphLike) -> Endless:
    """Finds the vertices that reach a cycle. O(V + E).

    >>> sorted(endless([("a", "b"), ("b", "b"), ("b", "c")]))
    ['a', 'b']
    """
    return Endless(as_graph(graph))
