"""Why a formula is false, as data and as text."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, kw_only=True)
class Step:
    """One implication: if the literal `source` is true, so is `target`."""

    source: Any
    target: Any
    clause: int
    """The number of the clause that says so, from 0."""
    line: int | None
    """That clause's line, if it was read from a file."""


@dataclass(frozen=True, kw_only=True, repr=False)
class Explanation:
    """Evidence that a formula is false. It prints as an argument that a person can follow.

    `kind` is one of:

    - "contradiction": a chain from a literal to its negation, and one back;
    - "failed_assumptions": a chain from one assumption to the negation of another or of itself, or no
      chain if one is the negation of the other;
    - "empty_clause": no chains, and that clause in `clauses`;
    - "chosen_too_early": chains from an existential literal to a later universal one, and back;
    - "universal_implied": a chain from one universal literal to another.
    """

    kind: str
    chains: list[list[Step]]
    clauses: list[int]
    """The clauses that it rests on, ascending."""
    failed_assumptions: list[Any]
    """The assumptions that it rests on."""
    _text: str

    def __repr__(self) -> str:
        return self._text
