"""Every kind of input that stands for a graph, turned into rows, names and weights."""

import os
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, fields, replace
from itertools import chain, compress
from typing import Any

import numpy as np

from lowlink import _checks, _columns, _frames, _matrix, _native, _slips, _weights
from lowlink._checks import Numbers
from lowlink._errors import warn_about_input
from lowlink._text import brief
from lowlink._weights import Weights

# Indices this far above the number of edges are almost surely identifiers, and would fill the memory.
SPARE_VERTICES = 1 << 26


@dataclass(frozen=True)
class Options:
    weights: bool | str = False
    vertex_count: int | None = None
    columns: Sequence[str | int] | None = None
    format: str | None = None
    header: bool | None = None
    encoding: str | None = None
    ignore_kinds: str | Iterable[str] | None = None

    def kinds(self) -> list[str]:
        kinds = self.ignore_kinds
        return [kinds] if isinstance(kinds, str) else [*(kinds or ())]

    def allow(self, kind: str, *allowed: str) -> None:
        """Refuses the options that mean nothing for this kind of input."""
        for option in fields(self)[1:]:
            if getattr(self, option.name) is not None and option.name not in allowed:
                raise TypeError(f"{option.name}= does not apply to {kind}")
        if isinstance(self.weights, str) and "attribute" not in allowed:
            raise TypeError(f"weights must be True or False for {kind}")


@dataclass(frozen=True)
class Parts:
    rows: _native.Rows
    edge_count: int
    names: Sequence[Any] | _native.FileNames
    weights: Weights | None = None
    borrowed: bool = False


def convert(data: Any, options: Options) -> Parts:
    parts = _convert(data, options)
    # Columns that are asked for are believed, and NetworkX has declared its nodes.
    if not options.columns and not _frames.is_a(data, "networkx", "Graph"):
        _slips.check_spellings(parts.rows, parts.names)
    return parts


def _convert(data: Any, options: Options) -> Parts:
    if isinstance(data, str | os.PathLike):
        options.allow("a file", "columns", "format", "header", "encoding", "ignore_kinds")
        return _from_file(data, options)
    if _matrix.is_sparse(data):
        options.allow("a matrix")
        return _from_matrix(data, options)
    if _frames.is_a(data, "networkx", "Graph"):
        options.allow("a NetworkX graph", "attribute")
        return _from_networkx(data, options)
    if (frame := _frames.columns(data)) is not None:
        return _from_frame(data, frame, options)
    if isinstance(data, np.ndarray):
        if data.ndim != 2 or data.shape[1] != 2:
            raise ValueError(
                f"an array of edges must have the shape (n, 2), not {data.shape}; "
                "pass an adjacency matrix through scipy.sparse.csr_array"
            )
        return _from_arrays(tuple(_checks.plain_array(data, "edges").T), options)
    if isinstance(data, tuple) and len(data) in (2, 3) and all(map(_is_column, data)):
        return _from_arrays(data, options)
    if isinstance(data, Mapping) and isinstance(data, Set):
        # NetworkX's `G.edges` maps edges to attributes, and in a multigraph a third item is a key.
        data = (edge[:2] if isinstance(edge, tuple) else edge for edge in data)
    if isinstance(data, Mapping):
        lists = _frames.of_lists(data)
        if lists and (columns := options.columns or _columns.ends_among_lists(lists)):
            return _from_frame(data, lists, replace(options, columns=columns))
        options.allow("a mapping")
        return _from_mapping(data, options)
    if isinstance(data, Iterable) and not isinstance(data, bytes | bytearray):
        options.allow("an iterable of edges")
        interner, weights = _native.Interner(), list[Any]() if options.weights else None
        ends = interner.add_edges(data, weights)
        names = interner.names()
        _slips.check_names(names)
        _slips.check_types(names, ends[::2], ends[1::2])
        return from_ends(ends, names, weights)
    raise TypeError(
        f"cannot make a graph of {type(data).__name__}; pass pairs of names, a dict of lists, "
        "two integer arrays, a sparse matrix, a frame, a NetworkX graph or a path"
    )


def from_ends(ends: Numbers, names: Sequence[Any], values: Any = None) -> Parts:
    """`ends` holds each edge's source and target in turn, and `values` its weight."""
    weights = None if values is None else _weights.from_values(values)
    if weights and len(weights.units) != len(ends) // 2:
        raise ValueError(f"there are {len(weights.units)} weights for {len(ends) // 2} edges")
    rows, places = _native.Rows.from_edges(len(names), ends, weights is not None)
    return Parts(rows, len(ends) // 2, names, weights and weights.reordered(places))


def _is_column(item: Any) -> bool:
    return isinstance(item, list | range) or (hasattr(item, "__array__") and np.ndim(item) > 0)


def _from_file(path: Any, options: Options) -> Parts:
    for column in options.columns or ():
        if not isinstance(column, str):
            _checks.count(column, "a column's position", 2**31)
    columns: Any = options.columns and (*options.columns, None)[:3]
    rows, edge_count, names, units, doubts = _native.read_graph(
        os.fsdecode(path),
        options.format,
        options.encoding,
        options.header,
        columns,
        bool(options.weights),
        options.kinds(),
    )
    warn_about_input(doubts)
    return Parts(rows, edge_count, names, units and _weights.from_units(units[0], 10 ** units[1]))


def _from_matrix(data: Any, options: Options) -> Parts:
    matrix = _matrix.compressed(data)
    offsets, targets = _matrix.rows(matrix)
    weights = _weights.from_values(matrix.data[: len(targets)]) if options.weights else None
    if weights and len(weights.units) != len(targets):
        raise ValueError("malformed CSR matrix: data is shorter than indices")
    return Parts(_native.Rows.borrow(offsets, targets), len(targets), range(len(offsets) - 1), weights, True)


def _from_arrays(columns: Sequence[Any], options: Options) -> Parts:
    if options.weights and len(columns) < 3:
        raise ValueError("the weights are missing; pass (sources, targets, weights)")
    weights = columns[2] if options.weights else None
    ends = [_column(column) for column in columns[:2]]
    if len(ends[0]) != len(ends[1]):
        raise ValueError(f"there are {len(ends[0])} sources but {len(ends[1])} targets")
    if len(columns) == 3 and len(columns[2]) != len(ends[0]):
        raise ValueError(f"there are {len(columns[2])} weights for {len(ends[0])} edges")
    if any(column.dtype.kind in "OSUT" for column in ends):
        options.allow("arrays of names")
        return _from_named_columns(ends[0].tolist(), ends[1].tolist(), weights)
    options.allow("integer arrays", "vertex_count")
    ends = [_checks.integers(column, "vertex indices") for column in ends]
    bound = max(_checks.index_bound(column, "vertex indices") for column in ends)
    if options.vertex_count is not None:
        vertex_count = _checks.count(options.vertex_count, "vertex_count", _matrix.MAX_VERTICES)
        if bound > vertex_count:
            raise ValueError(f"an edge names vertex {bound - 1}, but there are only {vertex_count} vertices")
    elif (vertex_count := bound) > min(SPARE_VERTICES + 8 * len(ends[0]), _matrix.MAX_VERTICES):
        raise ValueError(
            f"the index {bound - 1} would make that many vertices; pass zip(sources, targets) to take "
            "the integers as names, or confirm it with Graph(..., vertex_count=)"
        )
    pairs = np.empty((len(ends[0]), 2), np.uint32)
    pairs[:, 0], pairs[:, 1] = ends
    return from_ends(pairs.reshape(-1), range(vertex_count), weights)


def _column(values: Any) -> Any:
    # NumPy would turn the 1 of [1, "a"] into text, and a list of tuples into a table.
    if isinstance(values, list) and not all(
        issubclass(kind, int | float | np.number) for kind in set(map(type, values))
    ):
        return np.fromiter(values, object, len(values))
    array = _checks.plain_array(values, "sources and targets")
    if array.ndim != 1:
        raise ValueError(f"sources and targets must be 1-dimensional, not of shape {array.shape}")
    return array


def _from_named_columns(
    sources: list[Any], targets: list[Any], weights: Any, kept: list[bool] | None = None
) -> Parts:
    interner = _native.Interner()
    ends = interner.add(chain.from_iterable(zip(sources, targets, strict=True)))
    names = interner.names()
    for name in names:
        if type(name) is not str and _frames.is_missing(name):
            raise ValueError(f"a source or target is missing ({name!r}); drop those rows first")
    _slips.check_types(names, ends[::2], ends[1::2])
    if kept:
        ends, weights = ends[np.repeat(kept, 2)], weights and list(compress(weights, kept))
    return from_ends(ends, names, weights)


def _from_frame(data: Any, frame: list[_frames.Column], options: Options) -> Parts:
    options.allow("a frame", "columns", "ignore_kinds")
    if not options.columns and _frames.is_adjacency_matrix(data, frame):
        raise ValueError(
            "the frame looks like an adjacency matrix; pass that through scipy.sparse.csr_array, "
            "or name the columns of the edges with Graph(..., columns=)"
        )
    chosen = _columns.choose(frame, options.columns, weights=bool(options.weights))
    for column in chosen[:2]:
        if column.is_float and column.values:
            raise TypeError(f"the column {column.label!r} holds floats, not names; is a value missing?")
    weights = chosen[2].values if options.weights else None
    kept = _columns.kept_rows(frame, chosen, kinds) if (kinds := options.kinds()) else None
    return _from_named_columns(chosen[0].values, chosen[1].values, weights, kept)


def _from_mapping(successors: Mapping[Any, Any], options: Options) -> Parts:
    weights = _weights_in(successors) if options.weights else None
    parts = _from_rows(successors, successors.values(), weights)
    if isinstance(parts.names, list):
        _slips.check_names(parts.names)
    return parts


def _weights_in(successors: Mapping[Any, Any]) -> list[Any]:
    for name, row in successors.items():
        if not isinstance(row, Mapping):
            raise TypeError(f"the successors of {name!r} must be a dict of name to weight, not {brief(row)}")
    return [weight for row in successors.values() for weight in row.values()]


def _from_networkx(graph: Any, options: Options) -> Parts:
    adjacency = dict(graph.adjacency())
    rows: Iterable[Any] = adjacency.values()
    attributes: Iterable[Any] = (data for row in rows for data in row.values())
    if graph.is_multigraph():
        rows = [[target for target, parallel in row.items() for _ in parallel] for row in rows]
        attributes = (data for parallel in attributes for data in parallel.values())
    if not options.weights:
        return _from_rows(adjacency, rows, None)
    key, attributes = options.weights if isinstance(options.weights, str) else "weight", list(attributes)
    _slips.check_attribute(key, attributes)
    key = str(key)
    return _from_rows(adjacency, rows, [data.get(key, 1) for data in attributes])


def _from_rows(keys: Iterable[Any], rows: Iterable[Any], values: list[Any] | None) -> Parts:
    interner = _native.Interner()
    interner.add(keys)
    offsets, targets = interner.add_rows(rows)
    weights = None if values is None else _weights.from_values(values)
    return Parts(_native.Rows.borrow(offsets, targets).copy(), len(targets), interner.names(), weights)
