"""The components that hold a cycle."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from lowlink import _checks, _native
from lowlink._graph import Graph, GraphLike, as_graph
from lowlink._pictures import Pictured, pictured

# The most vertices to fetch at once. Batches grow to this from 1, so that the first cycles do not wait.
BATCH_VERTICES = 4096


@dataclass(frozen=True, kw_only=True)
class CyclicComponent:
    """A strongly connected component that holds a cycle."""

    members: list[Any]
    cycle: list[Any]
    """A shortest cycle through the first member. The start is not repeated at the end."""


class _CyclicComponents(Pictured, list[CyclicComponent]):
    """A list that a notebook shows as a picture. A copy or a pickle is a plain list."""

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)


def cycles(graph: GraphLike) -> list[CyclicComponent]:
    """The components that hold a cycle, largest first. A self-loop is a cycle. O(V + E).

    >>> cycles([("a", "b"), ("b", "a"), ("b", "c")])
    [CyclicComponent(members=['a', 'b'], cycle=['a', 'b'])]
    """
    graph = as_graph(graph)
    members, walks = _native.cycles(graph._rows)
    pairs = zip(graph._grouped(*members), graph._grouped(*walks), strict=True)
    found = _CyclicComponents(CyclicComponent(members=names, cycle=cycle) for names, cycle in pairs)
    return pictured(found, graph._painter())


def simple_cycles(graph: GraphLike, *, max_length: int | None = None) -> Iterator[list[Any]]:
    """Each simple cycle of at most `max_length` edges once, lazily. Parallel edges count as one.

    The time between two cycles is polynomial, but there can be exponentially many.

    >>> list(simple_cycles([("a", "b"), ("b", "a"), ("b", "c"), ("c", "a")]))
    [['a', 'b'], ['a', 'b', 'c']]
    """
    bound = None if max_length is None else _checks.count(max_length, "max_length", 2**63 - 1)
    graph = as_graph(graph)
    return _in_batches(graph, _native.SimpleCycles(graph._rows, bound))


def _in_batches(graph: Graph, found: _native.SimpleCycles) -> Iterator[list[Any]]:
    size = 1
    while batch := graph._grouped(*found.take(size)):
        yield from batch
        size = min(2 * size, BATCH_VERTICES)
