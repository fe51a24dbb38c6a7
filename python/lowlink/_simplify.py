"""What follows from the short clauses of a formula with clauses of any length."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lowlink import _checks, _native
from lowlink._errors import warn_about_input
from lowlink._sat_answers import Model
from lowlink._text import as_texts, brief, counted
from lowlink._variables import MAX_VARS, Lit, Variables, lit_list


@dataclass(frozen=True, kw_only=True)
class Deduction:
    """One step: if all the premises are true, so is the conclusion. One with no basis is an assumption."""

    premises: list[Any]
    conclusion: Any
    """None for a conflict."""
    clause: int | None
    """The number of the clause that says so, from 0."""
    line: int | None
    """That clause's line, if it was read from a file."""
    argument: int | None
    """In place of a clause, the position of the earlier argument that says so."""


@dataclass(frozen=True, kw_only=True)
class Argument:
    """A run of deductions. One that supposes literals ends in a conflict, so they are not all true."""

    supposed: list[Any]
    deductions: list[Deduction]


@dataclass(frozen=True, kw_only=True, repr=False)
class Reasoning:
    """Why a literal is forced, or why there is no model. It prints as text that a person can follow."""

    arguments: list[Argument]
    assumptions: list[Any]
    """The assumptions that it rests on."""
    _text: str

    def __repr__(self) -> str:
        return self._text


class Simplified:
    """What `simplify` finds. All of it holds for the formula together with the assumptions."""

    def __init__(self, found: _native.Simplified, variables: Variables, names: dict[int, str], /) -> None:
        self._found, self._variables, self._names = found, variables, names

    @property
    def satisfiable(self) -> bool | None:
        """False after a conflict, True if only short clauses are left and have a model, and else None."""
        return self._found.satisfiable()

    @property
    def is_complete(self) -> bool:
        """Whether the work ended by itself. If not, the budget ran out, and more effort may find more."""
        return self._found.is_complete()

    @cached_property
    def forced(self) -> list[Any]:
        """Literals that are true in every model, first variable first."""
        return self._variables.spell_all(self._found.forced())

    @cached_property
    def equivalent(self) -> list[list[Any]]:
        """Sets of literals with the same value in every model. The first of each stands for the others."""
        return list(map(self._variables.spell_all, self._found.equivalent()))

    @cached_property
    def model(self) -> Model | None:
        """A model of the whole formula, if `satisfiable` is True."""
        model = self._found.model()
        return None if model is None else Model(model, self._variables)

    @property
    def names(self) -> dict[int, str]:
        """The name of each variable that has one, by its number in DIMACS."""
        return dict(self._names)

    def named(self, lits: Iterable[Lit]) -> list[Any]:
        """The literals as `"name"` or `"!name"`, where their variables have names."""
        numbers = _numbers(lits, "the literals", self._variables, self._names)
        return [("!" * (n < 0) + self._names[abs(n)]) if abs(n) in self._names else n for n in numbers]

    def remaining(self) -> list[list[Any]]:
        """The clauses that are left, without repeats and without implications that follow from others."""
        return list(map(self._variables.spell_all, self._found.clauses(False)))

    def clauses(self) -> list[list[Any]]:
        """A formula with the same models: the remaining clauses, then the units and the equivalences."""
        return list(map(self._variables.spell_all, self._found.clauses(True)))

    def to_dimacs(self) -> str:
        """`clauses` as the text of a DIMACS file, with the names in comments."""
        names = zip(self._names, as_texts(self._names.values()), strict=True)
        return self._found.dimacs(list(names)).decode()

    def to_drat(self) -> str:
        """A DRAT proof that `clauses` follow from the input, with a unit clause for each assumption."""
        return self._found.drat().decode()

    def why(self, lit: Lit) -> Reasoning | None:
        """What forces a literal, or None if it is not among `forced`."""
        return self._reasoning(_numbers([lit], "the literal", self._variables, self._names)[0])

    def explain(self) -> Reasoning | None:
        """Why there is no model, or None unless `satisfiable` is False."""
        return self._reasoning(None)

    def __repr__(self) -> str:
        if self.satisfiable is False:
            return "<Simplified: unsatisfiable>"
        verdict = "satisfiable" if self.satisfiable else "undecided"
        sets = counted(len(self.equivalent), "set")
        return f"<Simplified: {verdict}, {len(self.forced):,} forced, {sets} of equivalents>"

    def _reasoning(self, goal: int | None) -> Reasoning | None:
        found = self._found.why(goal, self._names)
        if found is None:
            return None
        spell, spell_all = self._variables.spell, self._variables.spell_all
        arguments = []
        for supposed, steps in found[0]:
            deductions = [
                Deduction(
                    premises=spell_all(premises),
                    conclusion=conclusion and spell(conclusion),
                    clause=clause,
                    line=line,
                    argument=earlier,
                )
                for premises, conclusion, clause, line, earlier in steps
            ]
            arguments.append(Argument(supposed=spell_all(supposed), deductions=deductions))
        return Reasoning(arguments=arguments, assumptions=spell_all(found[1]), _text=found[2])


def simplify(
    formula: str | os.PathLike[str] | Iterable[Iterable[Lit]],
    assumptions: Iterable[Lit] = (),
    *,
    effort: int = 1,
    format: str | None = None,
    encoding: str | None = None,
    ignore_header: bool = False,
) -> Simplified:
    """Finds forced and equivalent literals in clauses of any length, in time linear in their size.

    `formula` is a file of DIMACS, pairs or rules, or clauses of signed integers or of names. Where comments
    name the variables of DIMACS, literals stay integers, and a name may be given for any of them.
    `effort` multiplies the budget. The other keywords are those of `TwoSat.read`.

    >>> found = simplify([("a", "b", "c"), ("!a", "d"), ("!a", "!d")], ["!b"])
    >>> found.forced, found.satisfiable
    (['!a', '!b', 'c'], True)
    """
    if isinstance(formula, str | os.PathLike):
        cnf, variables, names = _read(os.fsdecode(formula), format, encoding, ignore_header)
    elif format is not None or encoding is not None or ignore_header:
        raise TypeError("format, encoding and ignore_header apply only to a file")
    else:
        variables = Variables()
        clauses = [variables.numbers(clause, "a clause") for clause in _checks.collection(formula, "clauses")]
        # PySAT's formulas know how many variables they have.
        declared = _checks.count(getattr(formula, "nv", 0), "the number of variables", MAX_VARS)
        cnf, names = _native.Cnf(clauses, declared), dict(enumerate(variables.names, 1))
    assumed = _numbers(assumptions, "assumptions", variables, names)
    return Simplified(_native.Simplified(cnf, assumed, _checks.search_effort(effort)), variables, names)


def _read(
    path: str, format: str | None, encoding: str | None, ignore_header: bool
) -> tuple[_native.Cnf, Variables, dict[int, str]]:
    cnf, names, is_rules, doubts = _native.read_cnf(path, format, encoding, ignore_header)
    variables = Variables.of_file(path, [name for _, name in names] if is_rules else [])
    warn_about_input(doubts)
    return cnf, variables, dict(names)


def _numbers(lits: Iterable[Lit], what: str, variables: Variables, names: dict[int, str]) -> list[int]:
    """Also takes the names that comments give."""
    lits = lit_list(lits, what)
    if variables.names or not any(isinstance(lit, str) for lit in lits):
        return variables.known(lits, what)
    by_name: dict[str, list[int]] = {}
    for number, name in names.items():
        by_name.setdefault(name, []).append(number)

    def numbered(lit: Lit) -> Lit:
        if not isinstance(lit, str) or (found := by_name.get(lit.removeprefix("!"))) is None:
            return lit
        if len(found) > 1:
            raise ValueError(f"{lit.removeprefix('!')!r} is the name of the variables {brief(found)}")
        return -found[0] if lit.startswith("!") else found[0]

    return variables.known(map(numbered, lits), what)
