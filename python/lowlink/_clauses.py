"""Building a 2-SAT formula. The questions about it are in `_sat`."""

import copy
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import NDArray

from lowlink import _checks, _native
from lowlink._errors import warn_about_input
from lowlink._text import brief, counted
from lowlink._variables import MAX_VARS, Lit, Variables

_MAX_WEIGHT = 2**64 - 2


@dataclass(frozen=True, kw_only=True)
class Constraint:
    """What a `TwoSat` requires under one clause number."""

    kind: Literal["clause", "at_most_one"]
    """Whether at least one of the literals is true, or at most one."""
    lits: list[Any]


class Clauses:
    """The clauses, preferences and quantifiers of a `TwoSat`."""

    def __init__(self, clauses: Iterable[Iterable[Lit]] = ()) -> None:
        self._solver, self._variables = _native.Solver(), Variables()
        self._preferences = _native.Preferences()
        self._prefix: dict[int, bool] = {}  # whether each variable is universal, outermost first
        self._has_universals = False
        self._lines: NDArray[np.uint64] = np.empty(0, np.uint64)
        self.add_clauses(clauses)

    @classmethod
    def read(
        cls,
        path: str | os.PathLike[str],
        *,
        format: str | None = None,
        encoding: str | None = None,
        ignore_header: bool = False,
    ) -> Self:
        """Reads a file of DIMACS, QDIMACS, WCNF, pairs or rules, compressed or not.

        Soft clauses, and rules that start with `prefer`, become preferences.
        `ignore_header` accepts a file that has fewer clauses than its header declares.
        """
        formula = cls()
        formula._solver, formula._preferences, names, prefix, formula._lines, doubts = _native.read_formula(
            os.fsdecode(path), format, encoding, ignore_header
        )
        formula._variables = Variables.of_file(os.fsdecode(path), names)
        if formula.var_count and not names:
            formula._variables.use_numbers()
        formula._prefix = {abs(number): number < 0 for number in prefix}
        formula._has_universals = any(formula._prefix.values())
        warn_about_input(doubts)
        return formula

    @property
    def var_count(self) -> int:
        """The number of names, or the highest integer variable."""
        return self._solver.var_count()

    @property
    def clause_count(self) -> int:
        """The number of clauses. An at-most-one counts as one."""
        return self._solver.clause_count()

    @property
    def preference_count(self) -> int:
        """The number of preferences."""
        return self._preferences.count()

    def add_vars(self, vars: Iterable[Lit]) -> None:
        """Adds variables that no clause needs to name, so that models have them."""
        with self._variables.all_or_nothing():
            self._ensure(self._vars(vars))

    def add_clause(self, *lits: Lit) -> int:
        """Requires one of at most two literals to be true, and gives the clause's number."""
        # Spelled out, since `all_or_nothing` would cost more than all the rest.
        mark = self._variables.mark()
        try:
            return self._solver.add_clause(*self._pair(lits))
        except BaseException:
            self._variables.go_back(mark)
            raise

    def add_clauses(self, clauses: Iterable[Iterable[Lit]]) -> None:
        """Adds many clauses. An integer array of shape (n, 2) is by far the fastest; `[a, a]` is a unit."""
        if isinstance(clauses, os.PathLike | str):
            raise TypeError(
                f"clauses must be a list or an array, not {brief(clauses)}; for a file use TwoSat.read"
            )
        with self._variables.all_or_nothing():
            if _is_numeric(clauses):
                return self._solver.add_clauses(self._array_pairs(clauses))
            pairs = self._pairs(clauses)
            if (0, 0) in pairs:
                for pair in pairs:
                    self._solver.add_clause(*pair)
            elif pairs:
                self._solver.add_clauses(np.fromiter(chain.from_iterable(pairs), np.int32, 2 * len(pairs)))

    def add_implies(self, a: Lit, b: Lit) -> int:
        """If `a` is true, so is `b`."""
        return self._add_signed(a, b, (-1, 1))[0]

    def add_not_both(self, a: Lit, b: Lit) -> int:
        """`a` and `b` are not both true."""
        return self._add_signed(a, b, (-1, -1))[0]

    def add_equivalent(self, a: Lit, b: Lit) -> list[int]:
        """`a` and `b` have the same value. This takes two clauses."""
        return self._add_signed(a, b, (-1, 1), (1, -1))

    def add_xor(self, a: Lit, b: Lit) -> list[int]:
        """Exactly one of `a` and `b` is true. This takes two clauses."""
        return self._add_signed(a, b, (1, 1), (-1, -1))

    def add_at_most_one(self, lits: Iterable[Lit]) -> int | None:
        """No two of `lits` are true. Linear, with no helper variables. Fewer than two need no clause."""
        with self._variables.all_or_nothing():
            numbers = self._variables.numbers(lits, "the literals")
            clause = self._solver.add_at_most_one(numbers)
            self._ensure(numbers)
            return clause

    def prefer(self, *lits: Lit, weight: int = 1) -> int:
        """Adds a soft clause, which `cheapest_model` breaks only at this cost, and gives its number."""
        return self.prefer_all([lits], weight=weight)

    def prefer_all(self, clauses: Iterable[Iterable[Lit]], *, weight: int = 1) -> int:
        """Adds one preference, whose weight is paid once if any of these clauses is broken."""
        with self._variables.all_or_nothing():
            rule = [pair if pair[0] else () for pair in self._pairs(clauses)]
            number = self._preferences.add(_checks.count(weight, "a weight", _MAX_WEIGHT), rule)
            self._ensure([lit for pair in rule for lit in pair])
            return number

    def prefer_each(self, clauses: Iterable[Iterable[Lit]], *, weights: int | Iterable[int] = 1) -> range:
        """Adds a preference for each clause, with one weight for all or one each. Gives their numbers."""
        with self._variables.all_or_nothing():
            if not _is_numeric(clauses):
                pairs = np.array(self._pairs(clauses), np.int32).reshape(-1)
            elif not (pairs := self._array_pairs(clauses)).all():
                raise ValueError("0 is not a literal")
            first = self.preference_count
            self._preferences.add_each(_weights(weights, len(pairs) // 2), pairs)
            self._ensure([self._preferences.var_count()] if pairs.any() else [])
            return range(first, self.preference_count)

    def exists(self, vars: Iterable[Lit]) -> None:
        """Quantifies variables existentially, inside those so far. Unquantified ones come before all."""
        self._quantify(vars, universal=False)

    def for_all(self, vars: Iterable[Lit]) -> None:
        """Quantifies variables universally, inside those so far. Then use `evaluate`, not `solve`."""
        self._quantify(vars, universal=True)

    def clause(self, number: int) -> list[Any]:
        """The distinct literals of a clause, or the members of an at-most-one; see `constraints`."""
        found = self._solver.clause(_checks.count(number, "a clause's number", MAX_VARS))
        if found is None:
            raise ValueError(f"there is no clause {number} among {counted(self.clause_count, 'clause')}")
        return self._variables.spell_all(found[0])

    def constraints(self) -> Iterator[Constraint]:
        """Each clause or at-most-one with its kind, in the order of their numbers."""
        for lits, is_at_most_one in filter(None, map(self._solver.clause, range(self.clause_count))):
            kind: Literal["clause", "at_most_one"] = "at_most_one" if is_at_most_one else "clause"
            yield Constraint(kind=kind, lits=self._variables.spell_all(lits))

    def __getstate__(self) -> dict[str, Any]:
        clauses = [self._solver.clause(number) for number in range(self.clause_count)]
        preferences = [self._preferences.get(number) for number in range(self.preference_count)]
        native = {"_solver": (self.var_count, clauses), "_preferences": preferences}
        return copy.deepcopy(vars(self) | dict.fromkeys(native)) | native

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _solver=_native.Solver(), _preferences=_native.Preferences())
        for weight, rule in state.get("_preferences", []):
            self._preferences.add(weight, rule)
        var_count, clauses = state["_solver"]
        self._ensure([var_count] if var_count else [])
        for lits, at_most_one in clauses:
            if at_most_one:
                self._solver.add_at_most_one(lits)
            else:
                self._solver.add_clause(*(lits * 2 or [0, 0])[:2])

    def _pair(self, clause: Iterable[Lit]) -> tuple[int, int]:
        """Two numbers for a clause, or two zeros if it is empty."""
        if type(clause) in (tuple, list):
            numbers = list(map(self._variables.number, clause))
        else:
            numbers = self._variables.numbers(clause, "a clause")
        if len(numbers) > 2:
            distinct = dict.fromkeys(numbers)
            tautology = next(([number, -number] for number in distinct if -number in distinct), None)
            if len(distinct) > 2 and not tautology:
                raise ValueError(
                    f"the clause {brief(self._variables.spell_all(numbers))} has more than two literals"
                )
            # Its highest variable must not be lost with the literals that do not matter.
            highest = max(map(abs, numbers))
            numbers = [highest, -highest] if tautology else list(distinct)
        return (numbers[0], numbers[-1]) if numbers else (0, 0)

    def _pairs(self, clauses: Iterable[Iterable[Lit]]) -> list[tuple[int, int]]:
        rows = np.asarray(clauses).tolist() if hasattr(clauses, "__array__") else clauses
        return [self._pair(clause) for clause in _checks.collection(rows, "clauses")]

    def _array_pairs(self, clauses: Any) -> NDArray[np.int32]:
        """Two numbers for each clause, in one row."""
        if np.size(clauses) == 0 and len(clauses) == 0:
            return np.empty(0, np.int32)
        array = _checks.integers(clauses, "an array of clauses", dimensions=2)
        if array.shape[1] not in (1, 2):
            raise ValueError(f"an array of clauses must have the shape (n, 2), not {array.shape}")
        self._variables.use_numbers()
        if not np.can_cast(array.dtype, np.int32) and not -MAX_VARS <= array.min() <= array.max() <= MAX_VARS:
            raise ValueError(f"a literal is out of range: variables run from 1 to {MAX_VARS:,}")
        return np.require(np.broadcast_to(array, (len(array), 2)), np.int32, ["C", "A"]).reshape(-1)

    def _add_signed(self, a: Lit, b: Lit, *signs: tuple[int, int]) -> list[int]:
        with self._variables.all_or_nothing():
            first, second = self._variables.number(a), self._variables.number(b)
            return [self._solver.add_clause(left * first, right * second) for left, right in signs]

    def _vars(self, vars: Iterable[Lit]) -> list[int]:
        numbers = list(map(self._variables.number, _checks.collection(vars, "the variables")))
        if numbers and min(numbers) < 0:
            raise ValueError(f"{self._variables.spell(min(numbers))!r} is a negation, not a variable")
        return numbers

    def _ensure(self, numbers: list[int]) -> None:
        if numbers:
            self._solver.ensure_var(max(map(abs, numbers)))

    def _quantify(self, vars: Iterable[Lit], *, universal: bool) -> None:
        with self._variables.all_or_nothing():
            block: dict[int, bool] = {}
            for number in self._vars(vars):
                if number in self._prefix or number in block:
                    raise ValueError(f"the variable {self._variables.spell(number)!r} is quantified twice")
                block[number] = universal
            self._ensure(list(block))
            self._prefix |= block
            self._has_universals |= universal and bool(block)


def _is_numeric(clauses: Any) -> bool:
    return hasattr(clauses, "__array__") and np.asarray(clauses).dtype.kind not in "OUT"


def _weights(weights: Any, count: int) -> NDArray[np.uint64]:
    if not isinstance(weights, Iterable):
        return np.full(count, _checks.count(weights, "a weight", _MAX_WEIGHT), np.uint64)
    if _is_numeric(weights):
        array = _checks.integers(weights, "weights")
        _checks.index_bound(array, "weights")
    else:
        array = np.array([_checks.count(weight, "a weight", _MAX_WEIGHT) for weight in weights], np.uint64)
    if len(array) != count:
        raise ValueError(f"there are {counted(count, 'clause')} but {counted(len(array), 'weight')}")
    return np.require(array, np.uint64, ["C", "A"])
