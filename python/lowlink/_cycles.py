"""The components that hold a cycle."""

from dataclasses import dataclass
from typing import Any

from lowlink import _native
from lowlink._graph import GraphLike, as_graph


@dataclass(frozen=True, kw_only=True)
class CyclicComponent:
    """A strongly connected component that holds a cycle."""

    members: list[Any]
    cycle: list[Any]
    """A shortest cycle through the first member. The start is not repeated at the end."""


def cycles(graph: GraphLike) -> list[CyclicComponent]:
    """The components that hold a cycle, largest first. A self-loop is a cycle. O(V + E).

    >>> cycles([("a", "b"), ("b", "a"), ("b", "c")])
    [CyclicComponent(members=['a', 'b'], cycle=['a', 'b'])]
    """
    graph = as_graph(graph)
    members, walks = _native.cycles(graph._rows)
    pairs = zip(graph._grouped(*members), graph._grouped(*walks), strict=True)
    return [CyclicComponent(members=names, cycle=cycle) for names, cycle in pairs]
