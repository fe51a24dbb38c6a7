"""The `columns` argument, and the columns of a frame that hold the edges."""

from collections.abc import Iterable, Sequence, Set
from typing import Any

from lowlink import _checks, _native
from lowlink._errors import warn_about_input
from lowlink._frames import SAMPLE_ROWS, Column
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

    has_counter = any(column.holds == "row numbers" and len(column.first(3)) == 3 for column in frame)
    spans = [column.span for column in frame if has_counter]
    source, target, weight, guess, doubt = _native.choose_columns(fields, positions, spans, share_a_name)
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


def ends_among_lists(lists: list[Column]) -> tuple[str, str] | None:
    """The keys of the ends, if the lists of a dict are columns. Warns if they only may be."""
    keys = [column.name for column in lists]
    firsts = [column.first(SAMPLE_ROWS) for column in lists]
    judged = _native.judge_lists(list(map(_printable, keys)), [list(map(_printable, one)) for one in firsts])
    names = set(keys)
    if not judged or not firsts[0]:
        return None
    if any(isinstance(value, str) and value in names for column in lists for value in column.values):
        return None
    ends = keys[judged[0]], keys[judged[1]]
    if judged[2]:
        return ends
    cause = f"{ends[0]!r} and {ends[1]!r} look like columns, but were read as vertices"
    warn_about_input([f"{cause}; Graph(..., columns={list(ends)}) reads them as a table"])
    return None


def _printable(value: object) -> str:
    """Text that is equal where the values are. Other objects go by their identity."""
    if isinstance(value, str):
        return value.encode(errors="backslashreplace").decode()
    return str(value) if isinstance(value, int) and abs(value) < 2**64 else f"<{id(value)}>"


def kept_rows(frame: list[Column], ends: list[Column], ignored: list[str]) -> list[bool] | None:
    """For each row, whether its kind is none of `ignored`. Warns of a kind that no row has."""
    at = _native.kind_column([column.name for column in frame], (frame.index(ends[0]), frame.index(ends[1])))
    kinds = [] if at is None else [kind if isinstance(kind, str) else "" for kind in frame[at].values]
    seen, unwanted = {kind.lower() for kind in kinds}, {kind.lower() for kind in ignored}
    known = sorted(set(kinds) - {""})
    advice = f"the kinds are {brief(known)}" if known else "the frame gives its edges no kinds"
    warn_about_input(
        f"no edge is of the kind {kind!r}; {advice}" for kind in ignored if kind.lower() not in seen
    )
    return None if at is None else [kind.lower() not in unwanted for kind in kinds]


def _position(labels: list[Any], column: Any) -> int:
    if column in labels:
        return labels.index(column)
    if _checks.is_integer(column) and 0 <= column < len(labels):
        return int(column)
    folded = [label.lower() if isinstance(label, str) else None for label in labels]
    if isinstance(column, str) and column.lower() in folded:
        return folded.index(column.lower())
    raise ValueError(f"the frame has no column {column!r}, only {labels}")
