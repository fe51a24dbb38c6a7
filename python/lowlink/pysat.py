"""A stand-in for `pysat.solvers.Solver`, for clauses of at most two literals."""

import time
from collections.abc import Iterable, Iterator
from typing import Any, Self

from lowlink._cardinality import as_two_sat
from lowlink._propagation import Propagator
from lowlink._sat import TwoSat
from lowlink._sat_answers import Solution
from lowlink._variables import lit_list

__all__ = ["Solver"]


class Solver:
    """PySAT's `Solver`, on `lowlink.TwoSat`. A clause of three literals raises `ValueError`.

    `name` and the options that tune PySAT's solvers are accepted and ignored.

    >>> with Solver(bootstrap_with=[[1, 2], [-1]]) as solver:
    ...     solver.solve(), solver.get_model()
    (True, [-1, 2])
    """

    def __init__(
        self, name: str = "lowlink", bootstrap_with: Any = None, use_timer: bool = False, **options: Any
    ) -> None:
        if options.get("with_proof"):
            raise ValueError("with_proof is not supported; `lowlink sat --proof` writes proofs")
        self._formula: TwoSat | None = TwoSat()
        self._propagator = Propagator(self._formula)
        self._phases: dict[int, int] = {}
        self._interrupted = False
        self._solution: Solution | None = None
        self._use_timer, self._time, self._total_time = use_timer, 0.0, 0.0
        if bootstrap_with is not None:
            self.append_formula(bootstrap_with)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.delete()

    def delete(self) -> None:
        """Frees the formula."""
        self._formula = self._solution = None
        self._propagator = Propagator(TwoSat())

    def add_clause(self, clause: Iterable[int], no_return: bool = True) -> bool | None:
        """Adds a clause. With `no_return=False`, says whether the formula still has a model."""
        self._open().add_clause(*clause)
        return self._verdict(no_return)

    def append_formula(self, formula: Any, no_return: bool = True) -> bool | None:
        """Adds a list or array of clauses, or PySAT's `CNF`, `CNFPlus` or any other `Formula`."""
        # A `Formula` makes its clauses only as it is iterated.
        rows = list(formula) if hasattr(formula, "clausify") else getattr(formula, "clauses", formula)
        at_mosts = [] if hasattr(formula, "clausify") else list(getattr(formula, "atmosts", ()))
        if isinstance(rows, list | tuple | Iterator):
            rows = list(rows)
            at_mosts += filter(_is_at_most, rows)
            rows = [row for row in rows if not _is_at_most(row)] if at_mosts else rows
        self._add(rows, at_mosts)
        return self._verdict(no_return)

    def add_atmost(
        self, lits: Iterable[int], k: int, weights: Iterable[int] | bool | None = (), no_return: bool = True
    ) -> bool | None:
        """The true literals number, or weigh, at most `k`. As a rule 2-SAT can say that only if `k` is 1.

        A bool in the place of `weights` is taken for `no_return`.
        """
        if not isinstance(weights, Iterable):
            weights, no_return = (), no_return if weights is None else bool(weights)
        self._add([], [(lits, k, weights)])
        return self._verdict(no_return)

    def supports_atmost(self) -> bool:
        """True: see `add_atmost`."""
        return True

    def solve(self, assumptions: Iterable[int] = ()) -> bool:
        """Whether there is a model in which the assumptions are true."""
        start = time.process_time() if self._use_timer else 0.0
        formula, assumed = self._open(), self._declare(assumptions)
        self._solution = formula.solve(formula._variables.spell_all(assumed))
        if self._phases and self._solution.satisfiable:
            chosen = self._propagator.choose(assumed, self._phases.values())
            self._solution = formula.solve(formula._variables.spell_all(assumed + chosen))
        if self._use_timer:
            self._time = time.process_time() - start
            self._total_time += self._time
        return self._solution.satisfiable

    def solve_limited(self, assumptions: Iterable[int] = (), expect_interrupt: bool = False) -> bool | None:
        """As `solve`, which takes linear time and spends no budget. None while `interrupt` is in force."""
        if self._interrupted:
            self._solution = None
            return None
        return self.solve(assumptions)

    def conf_budget(self, budget: int = -1) -> None:
        """Accepts a budget, which `solve_limited` never runs out of."""

    prop_budget = dec_budget = conf_budget

    def interrupt(self) -> None:
        """Makes later calls of `solve_limited` give None, until `clear_interrupt`."""
        self._interrupted = True

    def clear_interrupt(self) -> None:
        """Undoes `interrupt`."""
        self._interrupted = False

    def set_phases(self, literals: Iterable[int] = (), hard: bool = False) -> None:
        """From now on, `solve` makes each of these literals true in turn, wherever a model allows it."""
        self._phases.update((abs(lit), lit) for lit in self._declare(literals))

    def propagate(self, assumptions: Iterable[int] = (), phase_saving: int = 0) -> tuple[bool, list[int]]:
        """Unit propagation: whether it meets no conflict, and the literals that the assumptions set.

        Those that unit clauses set are left out. With `phase_saving`, the others become phases.
        """
        consistent, lits = self._propagator.propagate(self._declare(assumptions))
        if phase_saving:
            self._phases.update((abs(lit), lit) for lit in lits)
        return consistent, self._open()._variables.spell_all(lits)

    def get_status(self) -> bool | None:
        """The last answer of `solve`, if it was called."""
        return None if self._solution is None else self._solution.satisfiable

    def get_model(self) -> list[int] | None:
        """The true literal of each variable, if the last `solve` found a model."""
        model = None if self._solution is None else self._solution.model
        return None if model is None else model.lits()

    def get_core(self) -> list[int] | None:
        """The assumptions to blame, if the last `solve` failed because of some."""
        return None if self._solution is None else list(self._solution.failed_assumptions) or None

    def enum_models(
        self, assumptions: Iterable[int] = (), projection: Iterable[int] = ()
    ) -> Iterator[list[int]]:
        """Each model once, or each of their values on the variables of `projection`; false before true.

        Clauses added on the way count. Unlike PySAT's, it adds no blocking clauses of its own.
        """
        assumed, shown = self._declare(assumptions), lit_list(projection, "the projection")
        if len(set(shown)) < len(shown) or not all(0 < var <= self.nof_vars() for var in shown):
            raise ValueError("a projection must hold distinct variables of the formula")
        return self._enumerate(assumed, shown)

    def nof_vars(self) -> int:
        """The highest variable."""
        return self._open().var_count

    def nof_clauses(self) -> int:
        """The number of clauses that were added."""
        return self._open().clause_count

    def time(self) -> float:
        """The processor seconds of the last `solve`, with `use_timer`."""
        return self._time

    def time_accum(self) -> float:
        """The processor seconds of all calls of `solve`, with `use_timer`."""
        return self._total_time

    def _open(self) -> TwoSat:
        if self._formula is None:
            raise ValueError("the solver has been deleted")
        return self._formula

    def _verdict(self, no_return: bool) -> bool | None:
        return None if no_return else self._open().solve().satisfiable

    def _declare(self, lits: Iterable[int]) -> list[int]:
        """As in PySAT, a variable exists from its first mention anywhere."""
        numbers = self._open()._assumed(lits)
        self._open()._ensure(numbers)
        return numbers

    def _add(self, clauses: Any, at_mosts: list[Any]) -> None:
        """Adds everything, or nothing if a part is refused."""
        formula = self._open()
        variables, encoded = formula._variables, []
        with variables.all_or_nothing():
            for lits, bound, *weights in at_mosts:
                numbers = variables.numbers(lits, "the literals")
                encoded.append((numbers, *as_two_sat(numbers, bound, list(*weights))))
            formula.add_clauses(clauses)
        for numbers, units, members in encoded:
            formula._ensure(numbers)
            formula.add_clauses(map(variables.spell_all, units))
            formula.add_at_most_one(variables.spell_all(members))

    def _enumerate(self, assumed: list[int], shown: list[int]) -> Iterator[list[int]]:
        """Goes through branches in order: the models that start with the same literals."""
        formula, propagator = self._open(), self._propagator
        spell_all = formula._variables.spell_all
        done: list[int] | None = None
        while self.solve(spell_all(assumed)):
            branch = [] if done is None else propagator.next_branch(assumed, done)
            if branch is None:
                self._solution = Solution(model=None, failed_assumptions=[])
                return
            if shown:
                done = propagator.choose(assumed + branch, (-var for var in shown))
                self._solution = formula.solve(spell_all(assumed + done))
                yield list(spell_all(done))
                continue
            done, size = branch, (formula.clause_count, formula.var_count)
            for model in formula.models(spell_all(assumed + branch)):
                self._solution = Solution(model=model, failed_assumptions=[])
                yield model.lits()
                if size != (formula.clause_count, formula.var_count):
                    done = [var if value else -var for var, value in enumerate(model.to_numpy().tolist(), 1)]
                    break


def _is_at_most(row: Any) -> bool:
    """Among clauses, PySAT writes such a constraint as `[literals, bound]`, perhaps with weights."""
    return isinstance(row, list | tuple) and len(row) > 1 and isinstance(row[0], list | tuple)
