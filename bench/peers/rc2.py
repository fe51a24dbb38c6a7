"""`FILE [tuned]`: the least cost of a WCNF file, by PySAT's RC2."""

import sys

from pysat.examples import rc2  # type: ignore[import-not-found, import-untyped, unused-ignore]
from pysat.formula import WCNF  # type: ignore[import-not-found, import-untyped, unused-ignore]


def main() -> None:
    formula, is_tuned = WCNF(from_file=sys.argv[1]), sys.argv[2:] == ["tuned"]
    kind = rc2.RC2Stratified if is_tuned and len(set(formula.wght)) > 1 else rc2.RC2
    with kind(formula, adapt=is_tuned, exhaust=is_tuned, minz=is_tuned) as solver:
        solver.compute()
        print(f"o {solver.cost}\ns OPTIMUM FOUND")


if __name__ == "__main__":
    main()
