"""`FORMULA LOWLINK`: the backbone by CaDiCaL, and how many of `simplify`'s forced literals are in it."""

import json
import subprocess
import sys
from functools import partial

from pysat.solvers import Cadical195  # type: ignore[import-not-found, import-untyped, unused-ignore]

from peers.common import read_dimacs, report, timed


def main() -> None:
    solver = Cadical195(bootstrap_with=read_dimacs(sys.argv[1])[1])
    is_satisfiable, seconds = timed(solver.solve)
    if not is_satisfiable:
        sys.exit("the formula has no model")
    suspects, backbone = set(solver.get_model()), set()
    while suspects:
        lit = suspects.pop()
        # A model that differs in many places clears many suspects.
        solver.set_phases([-other for other in suspects])
        can_be_false, taken = timed(partial(solver.solve, [-lit]))
        seconds += taken
        if can_be_false:
            suspects.intersection_update(solver.get_model())
        else:
            backbone.add(lit)
            solver.add_clause([lit])

    ours = subprocess.run([sys.argv[2], "simplify", "--json", sys.argv[1]], capture_output=True, check=False)
    found = len(backbone.intersection(json.loads(ours.stdout)["forced"]))
    report(seconds, {"forced": found}, backbone=len(backbone), found=found)


if __name__ == "__main__":
    main()
