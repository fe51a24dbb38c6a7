"""The frames of pandas, polars and Arrow, and dicts of columns, as lists of columns."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, partial
from numbers import Integral, Real
from typing import Any

import numpy as np

from lowlink import _native

# How many values show what a column holds.
SAMPLE_ROWS = 200
# A dict of more lists is no table.
MAX_LISTS = 100


@dataclass(eq=False)
class Column:
    """`first(n)` gives so many values, or all for `None`. Only the columns that are used are converted."""

    label: Any
    first: Callable[[int | None], list[Any]]
    is_float: bool
    is_index: bool = False

    @property
    def name(self) -> str:
        return "" if self.label is None else str(self.label)

    @cached_property
    def values(self) -> list[Any]:
        return self.first(None)

    @cached_property
    def holds(self) -> str:
        sample = [value for value in self.first(SAMPLE_ROWS) if not is_missing(value)]
        if not sample:
            return "fractions" if self.is_float else "unknown"
        if isinstance(sample[0], str | bytes | tuple):
            return "text"
        if isinstance(sample[0], bool) or not all(isinstance(value, Real | Decimal) for value in sample):
            return "other"
        if not all(isinstance(value, Integral) for value in sample):
            return "fractions"
        counts = any(sample == list(range(start, start + len(sample))) for start in (0, 1))
        return "row numbers" if counts and len(sample) > 1 else "integers"

    @property
    def span(self) -> tuple[float, float] | None:
        """The least and the greatest of the first values, if they are integers."""
        if self.holds not in ("integers", "row numbers"):
            return None
        sample = [value for value in self.first(SAMPLE_ROWS) if not is_missing(value)]
        # Python's integers may be too large for a float.
        least, greatest = (float(max(-(2**128), min(end, 2**128))) for end in (min(sample), max(sample)))
        return least, greatest


def is_a(data: object, module: str, *names: str) -> bool:
    """`isinstance`, without importing a library that the caller does not use."""
    return any(isinstance(data, getattr(sys.modules.get(module), name, ())) for name in names)


def is_missing(name: object) -> bool:
    if isinstance(name, float | np.floating):
        return bool(name != name)
    return name is None or type(name).__name__ in ("NAType", "NaTType")


def columns(data: Any) -> list[Column] | None:
    """The columns, then the levels of the index. `None` if `data` is no frame."""
    if is_a(data, "pandas", "DataFrame"):
        return _of_pandas(data)
    if is_a(data, "polars", "DataFrame", "LazyFrame"):
        # A query is run once, since a second run may give its rows in another order.
        frame = data.collect() if is_a(data, "polars", "LazyFrame") else data
        return [Column(one.name, partial(_polars_values, one), one.dtype.is_float()) for one in frame]
    if is_a(data, "pyarrow", "Table", "RecordBatch"):
        return _of_arrow(data)
    return None


def of_lists(data: Mapping[Any, Any]) -> list[Column] | None:
    """The columns of a dict, if it has the shape of a table: a few names, each for a list of one length."""
    if not 2 <= len(data) <= MAX_LISTS:
        return None
    for key, values in data.items():
        is_array = hasattr(values, "tolist") and getattr(values, "ndim", 0) == 1
        if not isinstance(key, str) or not (is_array or isinstance(values, list | tuple | range)):
            return None
    if len(set(map(len, data.values()))) > 1:
        return None
    return [Column(key, partial(_listed, values), is_float=False) for key, values in data.items()]


def _listed(values: Any, count: int | None) -> list[Any]:
    first = getattr(values, "iloc", values)[:count]
    return list(first.tolist() if hasattr(first, "tolist") else first)


def is_adjacency_matrix(data: Any, frame: list[Column]) -> bool:
    """Whether the frame is square and holds only entries, under labels or in a pattern that edges lack."""
    body = [column for column in frame if not column.is_index]
    size = len(body)
    if size < 2 or len(body[0].first(size + 1)) != size or any(column.holds == "text" for column in body):
        return False
    is_labelled = is_a(data, "pandas", "DataFrame") and data.index.equals(data.columns)
    if is_labelled and (size > 3 or not is_a(data.columns, "pandas", "RangeIndex")):
        return True
    is_bits = all(not is_missing(value) and value in (0, 1) for column in body for value in column.values)
    has_no_loop = all(str(column.values[at]) in ("0", "0.0") for at, column in enumerate(body))
    is_headed = _native.names_the_ends([column.name for column in body])
    return size > 2 and not is_headed and (is_bits or has_no_loop)


def _of_pandas(frame: Any) -> list[Column]:
    def column(label: Any, values: Any, *, is_index: bool) -> Column:
        rows = values if is_index else values.iloc
        is_float = str(values.dtype).lower().startswith("float")
        return Column(label, lambda count: rows[:count].to_list(), is_float, is_index)

    index = frame.index
    levels = [(name, index.get_level_values(at)) for at, name in enumerate(index.names)]
    # Unnamed integers number the rows, however they have been filtered or sorted since.
    if index.nlevels == 1 and index.name is None and index.dtype.kind in "iu":
        levels = []
    return [
        *(column(label, values, is_index=False) for label, values in frame.items()),
        *(column(name, values, is_index=True) for name, values in levels),
    ]


def _polars_values(series: Any, count: int | None) -> list[Any]:
    return list(series[:count].to_list())


def _of_arrow(table: Any) -> list[Column]:
    def stored(name: str, values: Any) -> Column:
        is_float = str(values.type) in ("halffloat", "float", "double")
        return Column(name, lambda count: values[:count].to_pylist(), is_float, name in levels)

    def counted(level: dict[str, Any]) -> Column:
        values = range(level["start"], level["stop"], level["step"])
        if len(values) != table.num_rows:
            raise ValueError(f"the table no longer has a row for each value of its index {level['name']!r}")
        return Column(level["name"], lambda count: list(values[:count]), is_float=False, is_index=True)

    levels = (table.schema.pandas_metadata or {}).get("index_columns", [])
    found = list(map(stored, table.schema.names, table.columns))
    return found + [
        counted(level) for level in levels if isinstance(level, dict) and level["name"] is not None
    ]
