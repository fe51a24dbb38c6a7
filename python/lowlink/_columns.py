"""The `columns` argument, and the columns of a frame that hold the edges."""

from collections.abc import Iterable, Sequence, Set
from typing import Any

from lowlink import _checks, _native
from lowlink._errors import warn_about_input
from lowlink._frames import Column
from lowlink._text import brief


def asked(columns: Iterable[Any] | None) -> tuple[Any, ...] | None:
    """The `columns` argument, checked."""
    if columns is None:
        return None
    if isinstance(columns, Set):
        raise TypeError(f"columns must be a list, since their order matters, not {brief(columns)}")
    columns = tuple(_checks.collection(columns, "columns"))
    if len(columns) not in (2, 3):
        raise ValueError("columns must be (source, target) or (source, target, weight)")
    return columns


def choose(frame: list[Column], columns: Sequence[Any] | None, *, weights: bool) -> list[Column]:
    """The sources, the targets and, with `weights`, the weights, by the rule that files are read by."""
    labels = [column.label for column in frame]
    if len(frame) < 2:
        raise ValueError(f"a frame of edges needs two columns, but this has only {labels}")
    positions: Any = columns and (*(_position(labels, column) for column in columns), None)[:3]
    fields = [(column.name, column.holds, column.is_index) for column in frame]

    def share_a_name(source: int, target: int) -> bool:
        return not set(frame[source].values).isdisjoint(frame[target].values)

    source, target, weight, guess, doubt = _native.choose_columns(fields, positions, share_a_name)
    chosen, doubts = [frame[source], frame[target]], [doubt]
    if weights:
        others = [column for column in frame if column not in chosen and not column.is_index]
        if weight is not None:
            chosen.append(frame[weight])
            doubts.append(guess if len(others) > 1 else None)
        elif len(others) == 1 and others[0].holds not in ("integers", "fractions"):
            chosen += others
        else:
            raise ValueError(f"cannot tell the weights among the columns {labels}; use Graph(..., columns=)")
    for column in chosen:
        if sum(other.label == column.label and other.is_index == column.is_index for other in frame) > 1:
            raise ValueError(f"the frame repeats a column's name: {labels}")
    warn_about_input(filter(None, doubts))
    return chosen


def _position(labels: list[Any], column: Any) -> int:
    if column in labels:
        return labels.index(column)
    if _checks.is_integer(column) and 0 <= column < len(labels):
        return int(column)
    folded = [label.lower() if isinstance(label, str) else None for label in labels]
    if isinstance(column, str) and column.lower() in folded:
        return folded.index(column.lower())
    raise ValueError(f"the frame has no column {column!r}, only {labels}")
