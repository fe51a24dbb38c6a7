"""Exceptions, each with its evidence, and the one kind of warning."""

import sys
import warnings
from collections.abc import Iterable
from typing import Any

from lowlink._explanation import Explanation
from lowlink._text import round_trip


class CycleError(ValueError):
    """A cycle stands in the way. `cycle` lists it in walking order, without repeating the start."""

    def __init__(self, cycle: list[Any]) -> None:
        super().__init__(cycle)
        self.cycle = cycle

    def __str__(self) -> str:
        return f"a cycle stands in the way: {round_trip(self.cycle)}"


class NegativeCycleError(CycleError):
    """No path is shortest, since going round `cycle` adds the negative `weight`."""

    def __init__(self, cycle: list[Any], weight: float) -> None:
        super().__init__(cycle)
        self.args = (cycle, weight)
        self.weight = weight

    def __str__(self) -> str:
        return f"no path is shortest: the cycle {round_trip(self.cycle)} weighs {self.weight}"


class UnsatisfiableError(ValueError):
    """The formula has no model. `explanation` says why."""

    def __init__(self, explanation: Explanation) -> None:
        super().__init__(explanation)
        self.explanation = explanation

    def __str__(self) -> str:
        return f"the formula has no model\n{self.explanation}"


class InputWarning(UserWarning):
    """Something in the input was doubtful, skipped or guessed, and it was read all the same."""


def warn_about_input(messages: Iterable[str]) -> None:
    """Warns at the first line outside this package. The backend for NetworkX is as silent as NetworkX."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == "lowlink":
        level, frame = level + 1, frame.f_back
    if frame.f_globals.get("__package__") == "lowlink._networkx":
        return
    for message in messages:
        warnings.warn(message, InputWarning, stacklevel=level)
