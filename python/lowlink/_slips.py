"""Warnings for input that makes a graph, but hardly the one that was meant."""

from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Any

import numpy as np

from lowlink import _native
from lowlink._checks import Numbers
from lowlink._errors import warn_about_input


def check_names(names: Sequence[Any]) -> None:
    """Each NaN is a vertex of its own, since it equals nothing."""
    floats = tuple(kind for kind in set(map(type, names)) if issubclass(kind, float | np.floating))
    if floats and any(isinstance(name, floats) and name != name for name in names):
        warn_about_input(["a name is NaN, which usually marks a missing value; drop those edges first"])


def check_types(names: Sequence[Any], sources: Numbers, targets: Numbers) -> None:
    """Numbers at one end of the edges, and the same numbers as text at the other."""
    if not len(sources) or isinstance(names[sources[0]], str) == isinstance(names[targets[0]], str):
        return
    texts = {name for name in names if isinstance(name, str)}
    twin = next((name for name in names if isinstance(name, Real) and str(name) in texts), None)
    if twin is not None and not np.isin(sources, targets).any():
        cause = f"sources and targets differ in type, so {twin} and {str(twin)!r} are two vertices"
        warn_about_input([f"{cause}; convert one to the type of the other"])


def check_spellings(rows: _native.Rows, names: object) -> None:
    """The same things at both ends of the edges, spelled in two ways, as `pkg/a.py` and `pkg.a` are."""
    if isinstance(names, list) and (cause := _native.two_spellings(rows, names)):
        warn_about_input([f"{cause}; spell a vertex the same way at both ends"])


def check_attribute(key: str, edges: Iterable[Mapping[Any, Any]]) -> None:
    """No edge has the attribute that was to hold the weights."""
    other, has_edges = None, False
    for attributes in edges:
        if key in attributes:
            return
        has_edges = True
        if other is None and attributes:
            numbers = (name for name, value in attributes.items() if isinstance(value, Real))
            other = next((name for name in numbers if not isinstance(attributes[name], bool)), None)
    cause = f"no edge has the attribute {key!r}, so each weighs 1"
    if other is not None:
        warn_about_input([f"{cause}; to weigh them by {other!r}, pass Graph(..., weights={other!r})"])
    elif has_edges and key != "weight":
        warn_about_input([cause])
