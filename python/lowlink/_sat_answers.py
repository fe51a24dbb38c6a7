"""What a formula answers with."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lowlink import _native
from lowlink._pictures import MAX_CLAUSES, Painter, Pictured
from lowlink._text import as_texts, listed
from lowlink._variables import Variables


class Model(Mapping[Any, bool]):
    """The value of each variable. A negated literal can be looked up too."""

    def __init__(self, model: _native.Model, variables: Variables, /) -> None:
        self._model, self._variables = model, variables

    def lits(self) -> list[Any]:
        """The true literal of each variable, in order."""
        numbers = np.arange(1, len(self) + 1)
        return self._variables.spell_all(np.where(self.to_numpy(), numbers, -numbers).tolist())

    def to_numpy(self) -> NDArray[np.bool_]:
        """The values in order: that of the variable 1, or of the first name, is at index 0."""
        return self._model.values()

    def __getitem__(self, lit: Any) -> bool:
        value = self._model.value(self._variables.find(lit) or 0)
        if value is None:
            raise KeyError(lit)
        return value

    def __iter__(self) -> Iterator[Any]:
        return islice(self._variables.names or range(1, len(self) + 1), len(self))

    def __len__(self) -> int:
        return self._model.var_count()

    def __repr__(self) -> str:
        return f"Model({{{listed(f'{var!r}: {self[var]}' for var in self)}}})"

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (list(zip(self, self.to_numpy().tolist(), strict=True)),)


@dataclass(frozen=True, kw_only=True)
class Solution(Pictured):
    """What `TwoSat.solve` finds. It is true if there is a model."""

    model: Model | None
    failed_assumptions: list[Any]
    """Assumptions that cannot hold together, as given: at most two, and none if the clauses conflict."""

    @property
    def satisfiable(self) -> bool:
        """Whether there is a model."""
        return self.model is not None

    def __bool__(self) -> bool:
        return self.satisfiable


def formula_painter(
    solver: _native.Solver,
    variables: Variables,
    model: _native.Model | None = None,
    failed: Iterable[int] = (),
) -> Painter | None:
    """Draws the clauses that there are now, with this model or with the assumptions that failed."""
    count, assumed = solver.clause_count(), list(failed)
    if count + len(assumed) > MAX_CLAUSES:
        return None
    return lambda: _native.formula_svg(solver, as_texts(variables.names), count, assumed, model)


@dataclass(frozen=True, kw_only=True)
class Evaluation:
    """What `TwoSat.evaluate` finds. It is true if the quantified formula is."""

    is_true: bool
    certificate: list[Any]
    """Literals of the outermost block that decide it: if existential and true, or universal and false."""

    def __bool__(self) -> bool:
        return self.is_true


@dataclass(frozen=True, kw_only=True)
class Cheapest:
    """What `TwoSat.cheapest_model` finds."""

    model: Model
    broken: list[int]
    """The numbers of the preferences that the model breaks."""
    cost: int
    """Their weights, added up."""
    bound: int
    """No model costs less."""

    @property
    def is_optimal(self) -> bool:
        """Whether the cost meets the bound. If not, the budget ran out first."""
        return self.cost == self.bound


@dataclass(frozen=True, kw_only=True)
class Repair:
    """What `TwoSat.repair` finds."""

    clauses: list[int]
    """The numbers of the clauses to drop."""
    lines: list[int]
    """The lines of those that were read from a file."""
    model: Model
    """A model of the other clauses."""
    count: int
    """How many clauses are dropped. Those of one line of rules count once."""
    bound: int
    """No repair has a lower count."""

    @property
    def is_exact(self) -> bool:
        """Whether the count meets the bound. If not, the budget ran out first."""
        return self.count == self.bound
