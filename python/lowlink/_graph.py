"""A graph with the caller's names."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any, Self, TypeAlias

import numpy as np

from lowlink import _columns, _native
from lowlink._checks import Numbers, is_integer
from lowlink._convert import Options, Parts, convert, from_ends
from lowlink._pictures import MAX_EDGES, MAX_VERTICES, Painter
from lowlink._text import as_texts, counted
from lowlink._weights import Weights

GraphLike: TypeAlias = Any
"""A `Graph`, or anything that `Graph` takes."""


class Graph:
    """A directed graph, converted once for many questions. It keeps parallel edges and self-loops.

    Every function that takes a graph takes `data` directly too. It may be:

    - an iterable of `(source, target)` or `(source, target, weight)`, with any hashable names;
    - a dict of name to list of names, or to a dict of name to weight;
    - a tuple `(sources, targets)` or `(sources, targets, weights)` of arrays or lists, or an array of
      shape (n, 2), where integers are indices from 0 and `vertex_count` may add isolated vertices;
    - a SciPy sparse matrix, in which every stored entry is an edge;
    - a pandas, polars or Arrow table, or a dict of columns such as `source` and `target`, whose `columns`
      may be chosen by name or by position from 0;
    - a NetworkX graph;
    - the path of a file, for which `format`, `encoding`, `header` and `columns` override detection, and
      `ignore_kinds` leaves out the edges that a file or a table marks with such a kind as `"dev"`.

    `weights=True` keeps the weights; a string names the edge attribute of a NetworkX graph.
    The graph is a copy, which later changes to `data` do not reach. O(V + E).
    """

    def __init__(
        self,
        data: GraphLike,
        *,
        weights: bool | str = False,
        vertex_count: int | None = None,
        columns: Sequence[str | int] | None = None,
        format: str | None = None,
        header: bool | None = None,
        encoding: str | None = None,
        ignore_kinds: str | Iterable[str] | None = None,
    ) -> None:
        if not isinstance(weights, bool | str):
            raise TypeError("weights must be True, False or an attribute's name; values go with the edges")
        options = Options(
            weights, vertex_count, _columns.asked(columns), format, header, encoding, ignore_kinds
        )
        if isinstance(data, Graph):
            options.allow("a Graph")
        parts = data._parts if isinstance(data, Graph) else convert(data, options)
        self._parts: Parts = (
            replace(parts, rows=parts.rows.copy(), borrowed=False) if parts.borrowed else parts
        )
        if weights and self._weights.units.dtype.kind == "f":
            self._refuse(~np.isfinite(self._weights.units), "is not a finite number")

    @property
    def vertex_count(self) -> int:
        """The number of vertices."""
        names = self._parts.names
        return names.count() if isinstance(names, _native.FileNames) else len(names)

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return self._parts.edge_count

    @cached_property
    def names(self) -> Sequence[Any]:
        """The name of each vertex, in the order that arrays of results follow."""
        names = self._parts.names
        if isinstance(names, _native.FileNames):
            return tuple(names.names())
        return names if isinstance(names, range) else tuple(names)

    def edges(self) -> list[tuple[Any, Any]]:
        """Every edge as `(source, target)`, by source."""
        return list(zip(self._named(self._sources()), self._named(self.targets), strict=True))

    @property
    def offsets(self) -> Numbers:
        """Where each vertex's row starts in `targets`, and where the last one ends: SciPy's `indptr`."""
        return self._arrays[0]

    @property
    def targets(self) -> Numbers:
        """The position in `names` of every edge's target, row after row: SciPy's `indices`."""
        return self._arrays[1]

    def __repr__(self) -> str:
        vertices, edges = counted(self.vertex_count, "vertex", "vertices"), counted(self.edge_count, "edge")
        return f"<Graph: {vertices}, {edges}{', weighted' if self._parts.weights else ''}>"

    def _repr_svg_(self) -> str | None:
        paint = self._painter()
        return paint() if paint else None

    def _painter(self, cut: tuple[Numbers, str] | None = None) -> Painter | None:
        """Draws the graph, with these edges to cut and a sentence on them."""
        if self.vertex_count > MAX_VERTICES or self.edge_count > MAX_EDGES:
            return None
        marks = cut and (cut[0].tolist(), cut[1])
        return lambda: _native.graph_svg(self._rows, as_texts(self.names), marks)

    def __reduce__(self) -> tuple[Any, ...]:
        return Graph._restore, (self.offsets, self.targets, self.names, self._parts.weights)

    @classmethod
    def _restore(cls, offsets: Numbers, targets: Numbers, names: Any, weights: Weights | None) -> Self:
        return cls._of(Parts(_native.Rows.borrow(offsets, targets).copy(), len(targets), names, weights))

    @classmethod
    def _of(cls, parts: Parts) -> Self:
        graph = cls.__new__(cls)
        graph._parts = parts
        return graph

    @property
    def _rows(self) -> _native.Rows:
        return self._parts.rows

    @property
    def _weights(self) -> Weights:
        if self._parts.weights is None:
            raise ValueError("this Graph has no weights; make it with Graph(data, weights=True)")
        return self._parts.weights

    @cached_property
    def _arrays(self) -> tuple[Numbers, Numbers]:
        offsets, targets = self._rows.arrays()
        offsets.flags.writeable = targets.flags.writeable = False
        return offsets, targets

    @cached_property
    def _vertices(self) -> dict[Any, int]:
        return dict(zip(self.names, range(self.vertex_count), strict=True))

    def _find(self, name: Any) -> int | None:
        if not isinstance(self._parts.names, range):
            return self._vertices.get(name)
        return int(name) if is_integer(name) and 0 <= name < self.vertex_count else None

    def _vertex(self, name: Any) -> int:
        if (vertex := self._find(name)) is None:
            raise ValueError(f"the graph has no vertex {name!r}{self._hint(name)}")
        return vertex

    def _hint(self, unknown: Any) -> str:
        if self._find(str(unknown)) is not None:
            return f"; its names are text, such as {str(unknown)!r}"
        if isinstance(unknown, str) and all(isinstance(name, str) for name in self.names):
            return f"; {self._with_texts.advice(*as_texts([unknown]))}"
        return ""

    @cached_property
    def _with_texts(self) -> _native.NamedGraph:
        return _native.NamedGraph(self._rows, as_texts(self.names))

    def _named(self, vertices: Numbers) -> list[Any]:
        numbers: list[int] = vertices.tolist()
        names = self.names
        return numbers if isinstance(names, range) else [names[number] for number in numbers]

    def _grouped(self, sizes: Numbers, vertices: Numbers) -> list[list[Any]]:
        names = self._named(vertices)
        return [names[start:end] for start, end in pairwise([0, *np.cumsum(sizes).tolist()])]

    def _sources(self, edges: Numbers | None = None) -> Numbers:
        """The source of each of `edges`, or of every edge."""
        if edges is None:
            return np.repeat(np.arange(self.vertex_count, dtype=np.uint32), np.diff(self.offsets))
        return (np.searchsorted(self.offsets, edges, side="right") - 1).astype(np.uint32)

    def _pairs(self, edges: Numbers) -> list[tuple[Any, Any]]:
        return list(zip(self._named(self._sources(edges)), self._named(self.targets[edges]), strict=True))

    def _refuse(self, faulty: Any, cause: str) -> None:
        if faulty.any():
            [(source, target)] = self._pairs(np.array([faulty.argmax()], np.uint32))
            raise ValueError(f"the weight of the edge {source!r} -> {target!r} {cause}")

    def _renumbered(self, order: Sequence[int]) -> "Graph":
        """The graph in which vertex `i` is this one's `order[i]`."""
        rank = np.empty(self.vertex_count, np.uint32)
        rank[order] = np.arange(self.vertex_count)
        ends = np.column_stack([rank[self._sources()], rank[self.targets]]).reshape(-1)
        return Graph._of(from_ends(ends, self._named(np.array(order, np.uint32))))


def as_graph(graph: GraphLike, *, weights: bool = False) -> Graph:
    return graph if isinstance(graph, Graph) else Graph(graph, weights=weights)


def as_view(graph: GraphLike) -> Graph:
    """Like `as_graph`, but borrows a CSR matrix's arrays."""
    return graph if isinstance(graph, Graph) else Graph._of(convert(graph, Options()))
