"""`FORMULA`: the number of models, by Ganak."""

import sys

from pyganak import Counter  # type: ignore[import-not-found, import-untyped, unused-ignore]

from peers.common import read_dimacs, report, timed


def main() -> None:
    sys.set_int_max_str_digits(0)
    var_count, clauses = read_dimacs(sys.argv[1])
    counter = Counter()
    counter.new_vars(var_count)
    counter.add_clauses(clauses)
    count, seconds = timed(counter.count)
    report(seconds, {"count": str(count)})


if __name__ == "__main__":
    main()
