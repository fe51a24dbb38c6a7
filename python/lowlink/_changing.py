"""Graphs that change: an order, or components, kept up to date."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np

from lowlink import _native
from lowlink._dag import naming_cycles
from lowlink._errors import CycleError
from lowlink._graph import Graph, GraphLike, as_graph
from lowlink._text import counted


class _Growing:
    """The names of a graph's vertices."""

    _kept: _native.Dag | _native.IncrementalComponents

    def __init__(self, graph: Graph) -> None:
        self._names = list(graph.names)
        self._vertices = dict(zip(self._names, range(len(self._names)), strict=True))

    @property
    def vertex_count(self) -> int:
        """The number of vertices."""
        return len(self._vertices)

    def __contains__(self, name: object) -> bool:
        return name in self._vertices

    def add_vertex(self, name: Any) -> None:
        """Adds a vertex, last in the order, unless it is there. O(log V) amortised."""
        self._found_or_added(name)

    def _found_or_added(self, name: Any) -> int:
        if (vertex := self._vertices.get(name)) is None:
            vertex = self._vertices[name] = self._kept.add_vertex()
            self._names[vertex : vertex + 1] = [name]
        return vertex

    def _ends(self, source: Any, target: Any) -> tuple[int, int]:
        # Both are hashed before either is added.
        first, second = self._vertices.get(source), self._vertices.get(target)
        if first is None or second is None:
            return self._found_or_added(source), self._found_or_added(target)
        return first, second

    def _vertex(self, name: Any) -> int:
        if (vertex := self._vertices.get(name)) is None:
            raise ValueError(f"the graph has no vertex {name!r}")
        return vertex

    def _named(self, vertices: Iterable[int]) -> list[Any]:
        return [self._names[vertex] for vertex in vertices]


class Dag(_Growing):
    """An acyclic graph that changes, and keeps a topological order throughout.

    Names are any hashable values, and an edge is there once or not at all. It starts empty, or from anything
    that `Graph` takes, with `CycleError` if that has a cycle.

    >>> steps = Dag()
    >>> steps.add_edge("link", "test")
    >>> steps.add_edge("compile", "link")
    >>> steps.order()
    ['compile', 'link', 'test']
    """

    _kept: _native.Dag

    def __init__(self, graph: GraphLike = ()) -> None:
        graph = as_graph(graph)
        super().__init__(graph)
        with naming_cycles(graph):
            self._kept = _native.Dag(graph._rows)

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return self._kept.edge_count()

    def add_edge(self, source: Any, target: Any) -> None:
        """Puts `source` before `target`, and adds either if it is new.

        If that would close a cycle, nothing changes, and `CycleError` has the cycle, which starts with this
        edge. O(E log V) at worst; O(√E log V) amortised over accepted edges, as long as none is removed.
        """
        if len({source, target}) == 1:
            raise CycleError([source])
        if cycle := self._kept.add_edge(*self._ends(source, target)):
            raise CycleError(self._named(cycle))

    def remove_edge(self, source: Any, target: Any) -> None:
        """Removes an edge, or raises `ValueError` if it is not there. O(the lesser degree of its ends)."""
        if not self._kept.remove_edge(self._vertex(source), self._vertex(target)):
            raise ValueError(f"the graph has no edge {source!r} -> {target!r}")

    def remove_vertex(self, name: Any) -> None:
        """Removes a vertex with its edges, or raises `ValueError` if it is not there. O(its edges)."""
        self._kept.remove_vertex(self._vertex(name))
        self._names[self._vertices.pop(name)] = None

    def has_edge(self, source: Any, target: Any) -> bool:
        """Whether the graph has this edge. O(the lesser degree of its ends)."""
        return source in self and target in self and self._kept.has_edge(*self._ends(source, target))

    def successors(self, name: Any) -> list[Any]:
        """The targets of the edges that leave a vertex. O(1) each."""
        return self._named(self._kept.successors(self._vertex(name)))

    def predecessors(self, name: Any) -> list[Any]:
        """The sources of the edges that enter a vertex. O(1) each."""
        return self._named(self._kept.predecessors(self._vertex(name)))

    def edges(self) -> list[tuple[Any, Any]]:
        """Every edge, by the order of its source. O(V + E)."""
        return [(source, target) for source in self.order() for target in self.successors(source)]

    def order(self) -> list[Any]:
        """Every vertex, so that all edges point forwards. O(V)."""
        return self._named(self._kept.order())

    def precedes(self, first: Any, second: Any) -> bool:
        """Whether `first` stands before `second` in `order()`, whether or not it leads there. O(1)."""
        return self._kept.precedes(self._vertex(first), self._vertex(second))

    def to_graph(self) -> Graph:
        """A copy for the other functions, with its names in `order()`. O(V + E)."""
        return Graph(self.__getstate__()[0])

    def __repr__(self) -> str:
        vertices = counted(self.vertex_count, "vertex", "vertices")
        return f"<Dag: {vertices}, {counted(self.edge_count, 'edge')}>"

    def __getstate__(self) -> tuple[dict[Any, list[Any]]]:
        return ({name: self.successors(name) for name in self.order()},)

    def __setstate__(self, state: tuple[dict[Any, list[Any]]]) -> None:
        Dag.__init__(self, {name: [] for name in state[0]})
        for source, targets in state[0].items():
            for target in targets:
                self.add_edge(source, target)


class IncrementalComponents(_Growing):
    """The strongly connected components of a graph that grows. Edges cannot be removed.

    Names are any hashable values. It starts empty, or from anything that `Graph` takes.

    >>> cells = IncrementalComponents([("A1", "B1"), ("B1", "C1")])
    >>> cells.add_edge("B1", "A1")
    True
    >>> cells.same("A1", "B1"), cells.count
    (True, 2)
    """

    _kept: _native.IncrementalComponents

    def __init__(self, graph: GraphLike = ()) -> None:
        graph = as_graph(graph)
        super().__init__(graph)
        self._kept = _native.IncrementalComponents(graph._rows)

    @property
    def count(self) -> int:
        """The number of components."""
        return self._kept.count()

    def add_edge(self, source: Any, target: Any) -> bool:
        """Adds an edge, and either end if it is new. Gives whether that merged components.

        O(E log V) at worst, and O(√E log V) amortised.
        """
        return self._kept.add_edge(*self._ends(source, target))

    def add_edges(self, edges: GraphLike) -> None:
        """Adds the vertices and edges of anything that `Graph` takes.

        Where it is quicker, the whole graph is solved afresh, so a call takes O((V + E) log V) at worst.
        """
        batch = as_graph(edges)
        vertices = np.fromiter(map(self._found_or_added, batch.names), np.uint32, batch.vertex_count)
        self._kept.add_edges(vertices[np.column_stack([batch._sources(), batch.targets]).reshape(-1)])

    def same(self, a: Any, b: Any) -> bool:
        """Whether `a` and `b` lie in one component. A name that was never added is alone. O(1)."""
        first, second = self._vertices.get(a), self._vertices.get(b)
        return len({a, b}) == 1 if first is None or second is None else self._kept.same(first, second)

    def component(self, name: Any) -> list[Any]:
        """The component that holds a vertex, that one first. O(its size)."""
        return self._named(self._kept.members(self._vertex(name)))

    def order(self) -> list[list[Any]]:
        """The names in each component, so that every edge goes to the same or a later one. O(V)."""
        sizes, vertices = self._kept.order()
        names = self._named(vertices.tolist())
        return [names[start:end] for start, end in pairwise([0, *np.cumsum(sizes).tolist()])]

    def __repr__(self) -> str:
        vertices = counted(self.vertex_count, "vertex", "vertices")
        return f"<IncrementalComponents: {counted(self.count, 'component')} of {vertices}>"

    def __reduce__(self) -> tuple[Any, ...]:
        """A ring stands for each component."""
        groups = self.order()
        successors = {a: [b] for group in groups for a, b in pairwise([*group, group[0]])}
        for source, target in self._kept.edges_between().reshape(-1, 2).tolist():
            successors[groups[source][0]].append(groups[target][0])
        return IncrementalComponents, (successors,)
