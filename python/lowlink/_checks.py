"""Checks of the arguments that several modules take."""

import operator
from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lowlink._text import brief

Numbers: TypeAlias = np.ndarray[Any, np.dtype[np.uint32]]


def is_integer(value: object) -> bool:
    return isinstance(value, int | np.integer) and not isinstance(value, bool)


def count(value: Any, what: str, highest: int) -> int:
    if not is_integer(value):
        raise TypeError(f"{what} must be an integer, not {brief(value)}")
    if not 0 <= value <= highest:
        raise ValueError(f"{what} must lie between 0 and {highest:,}, but is {value}")
    return operator.index(value)


def search_effort(value: Any) -> int:
    if count(value, "effort", 2**32 - 1) == 0:
        raise ValueError("effort must be at least 1")
    return operator.index(value)


def collection(items: Any, what: str) -> Iterable[Any]:
    """Refuses a string, which would pass for a list of its characters."""
    if isinstance(items, str | bytes) or not isinstance(items, Iterable):
        raise TypeError(f"{what} must be a list or another iterable, not {brief(items)}")
    return items


def plain_array(values: Any, what: str) -> NDArray[Any]:
    """Refuses masked entries, which `asarray` would uncover."""
    if hasattr(values, "mask") and np.ma.is_masked(values):
        raise ValueError(f"{what} must not have masked entries")
    return np.asarray(values)


def integers(values: Any, what: str, dimensions: int = 1) -> NDArray[Any]:
    array = plain_array(values, what)
    if array.ndim != dimensions:
        raise ValueError(f"{what} must be {dimensions}-dimensional, not of shape {array.shape}")
    if array.dtype.kind in "iu":
        return array
    if array.size == 0:
        return np.empty(array.shape, np.int64)
    raise TypeError(f"{what} must be integers of at most 64 bits, not {array.dtype}")


def index_bound(indices: NDArray[Any], what: str) -> int:
    """One more than the highest of the indices, of which none may be negative."""
    if indices.size == 0:
        return 0
    if (lowest := indices.min()) < 0:
        raise ValueError(f"{what} must not be negative, but one is {lowest}")
    return int(indices.max()) + 1
