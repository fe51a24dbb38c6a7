"""2-SAT formulas, and the questions that they answer."""

import sys
from collections.abc import Iterable, Iterator
from typing import Any, NoReturn, TypeAlias

import numpy as np

from lowlink import _checks, _native
from lowlink._clauses import Clauses
from lowlink._errors import UnsatisfiableError
from lowlink._explanation import Explanation, Step
from lowlink._pictures import pictured
from lowlink._sat_answers import Cheapest, Evaluation, Model, Repair, Solution, formula_painter
from lowlink._text import counted
from lowlink._variables import Lit, lit_list

_Step: TypeAlias = tuple[int, int, int]  # source, target, clause


class TwoSat(Clauses):
    """A formula of clauses with at most two literals, which can grow between solves.

    A literal is a signed integer as in DIMACS (`3`, `-3`) or a name (`"tls"`, `"!tls"`); one formula has
    one kind. Clauses are numbered from 0 as they are added. A call that is refused changes nothing.

    >>> formula = TwoSat([("postgres", "sqlite"), ("!sqlite", "!replication")])
    >>> formula.solve(["replication"]).model
    Model({'postgres': True, 'sqlite': False, 'replication': True})
    """

    def solve(self, assumptions: Iterable[Lit] = ()) -> Solution:
        """Finds a model in which the assumptions are true. O(size); later solves repair the last model."""
        model, failed = self._solver.solve(self._assumed(assumptions))
        found = None if model is None else Model(model, self._variables)
        solution = Solution(model=found, failed_assumptions=self._variables.spell_all(failed))
        return pictured(solution, formula_painter(self._solver, self._variables, model, failed))

    def core(self) -> list[int] | None:
        """Clauses that conflict by themselves, or None if there is a model. Minimal up to 10,000 clauses."""
        self._require_plain()
        core = self._solver.core()
        return None if core is None else list(core.tolist())

    def explain(self, assumptions: Iterable[Lit] = ()) -> Explanation | None:
        """Why there is no model, or why a quantified formula is false; otherwise None."""
        assumptions = lit_list(assumptions, "assumptions")
        spelling = self._variables.names, self._lines
        if self._has_universals and not assumptions:
            found = self._solver.fault(self._signed_prefix(), spelling)
        else:
            found = self._solver.explain(self._assumed(assumptions), spelling)
        return found and self._explanation(*found)

    def backbone(self) -> list[Any]:
        """The literals that are true in every model, or `UnsatisfiableError`. Linear as a rule."""
        self._require_plain()
        lits = self._solver.backbone()
        return self._raise_unsatisfiable() if lits is None else self._variables.spell_all(lits)

    def smallest_model(self) -> Model:
        """The first of `models`, or `UnsatisfiableError`."""
        self._require_plain()
        model = self._solver.smallest_model()
        return self._raise_unsatisfiable() if model is None else Model(model, self._variables)

    def models(self, assumptions: Iterable[Lit] = ()) -> Iterator[Model]:
        """Each model of the formula as it is now: false before true, first variable first. O(size) each."""
        models = self._solver.models(self._assumed(assumptions))
        return (Model(model, self._variables) for model in iter(models.next_model, None))

    def count_models(self, assumptions: Iterable[Lit] = (), *, memory: int = 2**30) -> int:
        """The exact number of models, without listing them. A formula with preferences is refused.

        This is #P-hard, but quick where the formula is long and thin, or falls apart. `memory` caps the bytes
        of its tables and its cache.

        >>> TwoSat([(n, n + 1) for n in range(1, 100)]).count_models()
        927372692193078999176
        """
        if self.preference_count:
            raise ValueError("the formula has preferences, which a count of its models would leave out")
        digits = self._solver.count_models(
            self._assumed(assumptions), _checks.count(memory, "memory", sys.maxsize)
        )
        return int.from_bytes(digits, "little")

    def cheapest_model(self, assumptions: Iterable[Lit] = (), *, effort: int = 1) -> Cheapest:
        """The model that breaks the least weight of preferences, or `UnsatisfiableError`.

        No other method weighs preferences. This is NP-hard: the search ends when the cost meets the bound,
        or else after a few seconds times `effort`.

        >>> formula = TwoSat([("a", "b")])
        >>> formula.prefer("!a", weight=5), formula.prefer("!b", weight=3)
        (0, 1)
        >>> formula.cheapest_model()
        Cheapest(model=Model({'a': False, 'b': True}), broken=[1], cost=3, bound=3)
        """
        assumptions, effort = lit_list(assumptions, "assumptions"), _checks.search_effort(effort)
        found = _native.cheapest_model(self._solver, self._preferences, self._assumed(assumptions), effort)
        model, broken, cost, bound = found or self._raise_unsatisfiable(assumptions)
        return Cheapest(model=Model(model, self._variables), broken=broken.tolist(), cost=cost, bound=bound)

    def repair(self, assumptions: Iterable[Lit] = (), *, keep: Iterable[int] = (), effort: int = 1) -> Repair:
        """The fewest clauses to drop so that the rest has a model. Costs as `cheapest_model`.

        The assumptions hold, and the clauses whose numbers are in `keep` stay. Rules that were read from a
        file go or stay by whole lines.

        >>> TwoSat([(1,), (-1, 2), (-1, -2), (-1,)]).repair().clauses
        [0]
        """
        keys = np.arange(self.clause_count, dtype=np.int64)
        if self._variables.names:
            keys[: len(self._lines)] = np.searchsorted(self._lines, self._lines)
        kept = [
            _checks.count(number, "a kept clause", len(keys) - 1)
            for number in _checks.collection(keep, "keep")
        ]
        keys[np.isin(keys, keys[kept])] = -1
        found = _native.repair(self._solver, keys, self._assumed(assumptions), _checks.search_effort(effort))
        if found is None:
            raise ValueError("the kept clauses and the assumptions conflict, so no repair can help")
        model, clauses, count, bound = found
        lines = np.unique(self._lines[clauses[clauses < len(self._lines)]]).tolist()
        rest = Model(model, self._variables)
        return Repair(clauses=clauses.tolist(), lines=lines, model=rest, count=count, bound=bound)

    def evaluate(self) -> Evaluation:
        """Decides the formula under its quantifiers, of any alternation. O(size)."""
        is_true, certificate = self._solver.evaluate(self._signed_prefix())
        return Evaluation(is_true=is_true, certificate=self._variables.spell_all(certificate))

    def __repr__(self) -> str:
        quantified = f", {len(self._prefix):,} quantified" if self._prefix else ""
        clauses, variables = counted(self.clause_count, "clause"), counted(self.var_count, "variable")
        soft = f", {counted(self.preference_count, 'preference')}" if self.preference_count else ""
        return f"<TwoSat: {clauses}{soft}, {variables}{quantified}>"

    def _repr_svg_(self) -> str | None:
        paint = formula_painter(self._solver, self._variables)
        return paint() if paint and not self._has_universals else None

    def _signed_prefix(self) -> list[int]:
        return [-number if universal else number for number, universal in self._prefix.items()]

    def _require_plain(self) -> None:
        if self._has_universals:
            raise ValueError("the formula has universal variables, so only evaluate() and explain() apply")

    def _assumed(self, assumptions: Iterable[Lit]) -> list[int]:
        self._require_plain()
        return self._variables.known(assumptions, "assumptions")

    def _raise_unsatisfiable(self, assumptions: Iterable[Lit] = ()) -> NoReturn:
        explanation = self.explain(assumptions)
        assert explanation is not None, "clauses are never taken away"
        raise UnsatisfiableError(explanation)

    def _explanation(
        self, kind: str, chains: list[list[_Step]], clauses: list[int], failed: list[int], text: str
    ) -> Explanation:
        return Explanation(
            kind=kind,
            chains=[[self._step(*step) for step in steps] for steps in chains],
            clauses=clauses,
            failed_assumptions=self._variables.spell_all(failed),
            _text=text,
        )

    def _step(self, source: int, target: int, clause: int) -> Step:
        spell, line = self._variables.spell, int(self._lines[clause]) if clause < len(self._lines) else 0
        return Step(source=spell(source), target=spell(target), clause=clause, line=line or None)
