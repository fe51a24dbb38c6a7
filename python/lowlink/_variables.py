"""Literals as the caller writes them, and as the numbers that the library takes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Self, TypeAlias

from lowlink._checks import collection, is_integer
from lowlink._text import brief

MAX_VARS = 2**31 - 1

Lit: TypeAlias = int | str
"""A signed integer as in DIMACS, or a name with or without "!" in front."""


def lit_list(lits: Iterable[Any], what: str) -> list[Any]:
    """Refuses a mapping, whose keys would all pass for true whatever their values."""
    if isinstance(lits, Mapping):
        raise TypeError(
            f"{what} must be a list, not a mapping; write a false variable as '!a' or -1, or use Model.lits()"
        )
    return list(collection(lits, what))


class Variables:
    """The names of a formula's variables, if it has any. A formula has names or numbers, never both."""

    def __init__(self, names: Sequence[str] = ()) -> None:
        self.names = list(names)
        self._numbers = {name: number for number, name in enumerate(names, 1)}
        self._numbered = False

    @classmethod
    def of_file(cls, path: str, names: Sequence[str]) -> Self:
        if stray := next((name for name in names if name.startswith("!")), None):
            raise ValueError(f"{path}: the name {stray!r} would be taken for a negation")
        return cls(names)

    def use_numbers(self) -> None:
        if self.names:
            raise TypeError("this formula has named variables, which cannot be mixed with integers")
        self._numbered = True

    def find(self, lit: Any) -> int | None:
        """The number of a literal, without adding its variable."""
        if isinstance(lit, str):
            number = self._numbers.get(lit.removeprefix("!"))
            return number and (-number if lit.startswith("!") else number)
        return int(lit) if not self.names and is_integer(lit) and 0 < abs(int(lit)) <= MAX_VARS else None

    def number(self, lit: Any) -> int:
        """The number of a literal. A new name is added."""
        if isinstance(lit, str):
            return self.find(lit) or self._add(str(lit))
        if type(lit) is not int and not is_integer(lit):
            raise TypeError(f"a literal is a signed integer or a name such as 'a' or '!a', not {brief(lit)}")
        if not 0 < abs(number := int(lit)) <= MAX_VARS:
            raise ValueError(f"{lit} is not a literal: variables run from 1 to {MAX_VARS:,}")
        if not self._numbered:
            self.use_numbers()
        return number

    def numbers(self, lits: Iterable[Any], what: str) -> list[int]:
        return [self.number(lit) for lit in lit_list(lits, what)]

    def known(self, lits: Iterable[Any], what: str) -> list[int]:
        """Like `numbers`, but a new name is a mistake."""
        lits = lit_list(lits, what)
        for lit in lits:
            if isinstance(lit, str) and self.find(lit) is None:
                raise ValueError(f"the formula has no variable {lit.removeprefix('!')!r}")
        if self.names or self._numbered:
            return self.numbers(lits, what)
        with self.all_or_nothing():
            return self.numbers(lits, what)

    def spell(self, number: int) -> Lit:
        if not self.names:
            return number
        return self.names[number - 1] if number > 0 else "!" + self.names[-number - 1]

    def spell_all(self, numbers: list[int]) -> list[Any]:
        return list(map(self.spell, numbers)) if self.names else numbers

    def mark(self) -> tuple[int, bool]:
        return len(self.names), self._numbered

    def go_back(self, mark: tuple[int, bool]) -> None:
        """Forgets what was learnt since `mark`, so that a refused call leaves no trace."""
        count, self._numbered = mark
        while len(self.names) > count:
            del self._numbers[self.names.pop()]

    @contextmanager
    def all_or_nothing(self) -> Iterator[None]:
        mark = self.mark()
        try:
            yield
        except BaseException:
            self.go_back(mark)
            raise

    def _add(self, lit: str) -> int:
        if self._numbered:
            raise TypeError(f"this formula has integer variables, which cannot be mixed with names: {lit!r}")
        name = lit.removeprefix("!")
        if not name or name.startswith("!"):
            raise ValueError(
                f"{lit!r} is not a literal: a name is not empty, and has at most one '!' in front"
            )
        self.names.append(name)
        self._numbers[name] = len(self.names)
        return len(self.names) if name == lit else -len(self.names)
