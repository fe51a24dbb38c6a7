"""`simplify` against CaDiCaL, and `count_models` against brute force and recurrences."""

import random

import lowlink
import numpy as np
import pytest
from pysat.formula import CNF, WCNF, CNFPlus
from pysat.solvers import Cadical195
from support import EXAMPLES, all_models, random_formulas, run_python

PHONE = EXAMPLES / "phone.cnf"


def random_cnf(rng):
    """Too large for brute force, and near the point where models run out."""
    n, clauses = rng.randint(20, 120), []
    for _ in range(int(n * rng.uniform(1, 2.6))):
        lits = [rng.choice([1, -1]) * rng.randint(1, n) for _ in range(rng.choice([2, 2, 3, 3, 3, 5]))]
        clauses += [lits, [-lit for lit in lits]] if len(lits) == 2 and rng.random() < 0.15 else [lits]
    return clauses


def implies(clauses, others):
    with Cadical195(bootstrap_with=filter(None, clauses)) as solver:
        return [] in clauses or not any(solver.solve([-lit for lit in other]) for other in others)


def test_simplify_keeps_the_models_as_cadical_says():
    verdicts = set()
    for seed in range(300):
        rng = random.Random(seed)
        clauses = random_cnf(rng)
        assumed = [clause[0] for clause in rng.sample(clauses, seed % 3)]
        found, whole = lowlink.simplify(clauses, assumed), clauses + [[lit] for lit in assumed]
        assert implies(whole, found.clauses()) and implies(found.clauses(), whole)
        assert implies(whole, [[lit] for lit in found.forced])
        assert implies(
            whole, [[-lits[i - 1], lits[i]] for lits in found.equivalent for i in range(len(lits))]
        )
        assert found.satisfiable in (None, not implies(whole, [[]])) and found.is_complete
        assert (found.satisfiable is None) == any(len(clause) > 2 for clause in found.remaining())
        if found.satisfiable:
            assert all(set(clause) & set(found.model.lits()) for clause in whole)
        verdicts.add(found.satisfiable)

        for goal, why in [([], found.explain()), *(([lit], found.why(lit)) for lit in found.forced[-2:])]:
            assert (why is None) == (not goal and found.satisfiable is not False)
            if why is not None:
                steps = [step for argument in why.arguments for step in argument.deductions]
                cited = [clauses[step.clause] for step in steps if step.clause is not None]
                assert implies(cited + [[lit] for lit in why.assumptions], [goal])
    assert verdicts == {True, False, None}


def test_a_file_has_names_and_lines(tmp_path):
    found = lowlink.simplify(PHONE, ["Camera", -7])
    assert found.named(found.forced[2:6]) == ["!Basic", "!Colour", "HighResolution", "Camera"]
    last = found.why("!Basic").arguments[-1].deductions[-1]
    assert last == lowlink.Deduction(premises=[5], conclusion=-3, clause=5, line=16, argument=None)
    assert found.why("GPS") is None and found.explain() is None

    (tmp_path / "out.cnf").write_text(found.to_dimacs())
    again = lowlink.simplify(tmp_path / "out.cnf")
    assert (again.forced, again.names) == (found.forced, found.names)
    assert found.to_drat().endswith(found.to_dimacs().split("p cnf")[1].split("\n", 1)[1])
    with pytest.raises(ValueError, match=r"lowlink\.simplify"):
        lowlink.TwoSat.read(PHONE)


def test_other_kinds_of_input():
    assert lowlink.simplify(np.array([[1, 2, 3], [-1, -1, -1], [-2, 1, 1]])).forced == [-1, -2, 3]
    assert lowlink.simplify(CNF(from_file=str(PHONE))).forced == lowlink.simplify(PHONE).forced
    assert lowlink.simplify(EXAMPLES / "features.rules").equivalent == [["tls", "certificates"]]
    assert lowlink.simplify([]).satisfiable and lowlink.simplify([[]]).satisfiable is False


def test_what_is_no_plain_cnf_is_refused():
    for name in ["wishes.rules", "guess.qdimacs", "formats/small.wcnf"]:
        with pytest.raises(ValueError, match="not plain CNF"):
            lowlink.simplify(EXAMPLES / name)
    bounded, weighted = CNFPlus(), WCNF()
    bounded.append([[1, 2, 3], 1], is_atmost=True)
    weighted.append([1], weight=2)
    for formula in [bounded, weighted, [[1, 0]], [[1, "a"]], [[1.5]], [1, 2], ["ab"], None]:
        with pytest.raises((TypeError, ValueError)):
            lowlink.simplify(formula)
    with pytest.raises(ValueError, match="Camrea"):
        lowlink.simplify(PHONE, ["Camrea"])


def test_counts_are_those_of_brute_force():
    for n, clauses in random_formulas():
        formula, models = lowlink.TwoSat(clauses), all_models(n, clauses)
        formula.add_vars([n])
        assert formula.count_models() == formula.count_models(memory=0) == len(models)
        assert formula.count_models([-n]) == sum(-n in model for model in models)


def test_a_long_path_counts_as_fibonacci_says():
    n, before, count = 50_000, 1, 2
    for _ in range(n - 1):
        before, count = count, before + count
    assert lowlink.TwoSat(np.arange(1, n)[:, None] + [0, 1]).count_models() == count


def test_constraints_have_kinds_and_helpers_never_count():
    formula = lowlink.TwoSat([(1, 2)])
    formula.add_at_most_one(range(1, 100))
    kinds = [(constraint.kind, len(constraint.lits)) for constraint in formula.constraints()]
    assert kinds == [("clause", 2), ("at_most_one", 99)] and formula.count_models() == 2


def test_preferences_and_quantifiers_have_no_count():
    for name, word in [("wishes.rules", "preferences"), ("guess.qdimacs", "evaluate")]:
        with pytest.raises(ValueError, match=word):
            lowlink.TwoSat.read(EXAMPLES / name).count_models()


def test_ctrl_c_stops_a_count():
    program = """
        import signal, lowlink
        grid = lowlink.TwoSat((cell, cell + step) for cell in range(1, 10_000) for step in (1, 100))
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, 0.5)
        try:
            grid.count_models()
        except KeyboardInterrupt:
            print("interrupted", bool(grid.solve()))
    """
    assert run_python(program) == "interrupted True\n"
