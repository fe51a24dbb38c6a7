"""Unit propagation over a formula that grows, for the parts of PySAT's API that expose a solver's search."""

from collections import defaultdict
from collections.abc import Iterable

from lowlink._sat import TwoSat

Assignment = dict[int, None]
"""True literals, in the order in which they were set."""


class Propagator:
    """Reads the clauses only when it is asked something, and each of them once."""

    def __init__(self, formula: TwoSat) -> None:
        self._formula, self._clauses_read = formula, 0
        # A literal excludes all the others of each group that it is in: at most one of them is true.
        self._groups: defaultdict[int, list[list[int]]] = defaultdict(list)
        self._units: Assignment = {}
        self._consistent = True
        self._backbone: list[int] | None = None

    def propagate(self, assumptions: list[int]) -> tuple[bool, list[int]]:
        """Whether no conflict arises, and the literals set that unit clauses had not set already."""
        self._catch_up()
        assigned: Assignment = {}
        return self._consistent and self._assign(assumptions, assigned), list(assigned)

    def choose(self, assumptions: list[int], wishes: Iterable[int]) -> list[int]:
        """Each wish in turn if a model still allows it, or else its negation. There must be a model."""
        assigned, chosen = self._forced(assumptions), []
        for wish in wishes:
            chosen.append(-wish if self._holds(-wish, assigned) else wish)
            self._assign(chosen[-1:], assigned)
        return chosen

    def next_branch(self, assumptions: list[int], last: list[int]) -> list[int] | None:
        """How the first model after all that start with `last` starts, false before true, if there is one.

        There must be a model under the assumptions.
        """
        assigned, turn = self._forced(assumptions), None
        for position, lit in enumerate(last):
            if lit < 0 and not self._holds(lit, assigned):
                turn = position
            if self._holds(-lit, assigned):
                break
            self._assign([lit], assigned)
        return None if turn is None else [*last[:turn], -last[turn]]

    def _forced(self, assumptions: list[int]) -> Assignment:
        """In 2-SAT, what the backbone and the assumptions leave open can be set with no conflict."""
        self._catch_up()
        if self._backbone is None:
            self._backbone = self._formula._solver.backbone() or []
        assigned: Assignment = {}
        self._assign([*self._backbone, *assumptions], assigned)
        return assigned

    def _holds(self, lit: int, assigned: Assignment) -> bool:
        return lit in assigned or lit in self._units

    def _assign(self, lits: Iterable[int], assigned: Assignment) -> bool:
        """Sets each literal and what follows from it, up to the first conflict."""
        for first in lits:
            queue = [first]
            for lit in queue:
                if self._holds(-lit, assigned):
                    return False
                if not self._holds(lit, assigned):
                    assigned[lit] = None
                    queue += (
                        -other for group in self._groups.get(lit, ()) for other in group if other != lit
                    )
        return True

    def _catch_up(self) -> None:
        for number in range(self._clauses_read, self._formula.clause_count):
            lits, is_at_most_one = self._formula._solver.clause(number) or ([], False)
            group = lits if is_at_most_one else [-lit for lit in lits]
            for lit in group:
                self._groups[lit].append(group)
            true = next((lit for lit in group if lit in self._units), None)
            excluded = group if len(group) == 1 else [lit for lit in group if true and lit != true]
            if not group or not self._assign([-lit for lit in excluded], self._units):
                self._consistent = False
            self._clauses_read, self._backbone = number + 1, None
