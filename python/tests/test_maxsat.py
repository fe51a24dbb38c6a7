"""Repairs and cheapest models, against PySAT's RC2."""

import pickle
import random

import lowlink
import numpy as np
import pytest
from lowlink import TwoSat
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF


def random_clauses(rng, n, count):
    return [[rng.choice([-1, 1]) * rng.randint(1, n) for _ in range(2)] for _ in range(count)]


def weighted(hard, soft, weights):
    formula = WCNF()
    formula.extend(hard)
    formula.extend([sorted(set(clause)) for clause in soft], weights)
    return formula


def least_cost(formula):
    with RC2(formula, adapt=True, exhaust=True, minz=True) as solver:
        return None if solver.compute() is None else solver.cost


def broken(clauses, model):
    return [number for number, clause in enumerate(clauses) if not any(model[lit] for lit in clause)]


@pytest.mark.parametrize("n, ratio", [(10, 5), (60, 3), (200, 2), (1000, 1.4)])
def test_a_repair_is_as_small_as_rc2s(n, ratio):
    rng = random.Random(n)
    for _ in range(4):
        clauses = random_clauses(rng, n, int(ratio * n))
        repair = TwoSat(clauses).repair()
        assert repair.is_exact
        assert repair.clauses == broken(clauses, repair.model)
        assert repair.count == least_cost(weighted([], clauses, [1] * len(clauses)))


@pytest.mark.parametrize("n", [5, 30, 120])
def test_the_cheapest_model_costs_what_rc2s_does(n, tmp_path):
    rng = random.Random(n)
    for _ in range(8):
        hard = random_clauses(rng, n, n // 2)
        soft = random_clauses(rng, n, n) + [[-var, -var] for var in range(1, n + 1)]
        weights = [rng.randint(1, 9) for _ in soft]
        theirs, ours = weighted(hard, soft, weights), TwoSat(hard)
        assert ours.prefer_each(np.array(soft), weights=weights) == range(len(soft))
        theirs.to_file(str(tmp_path / "a.wcnf"))
        if (least := least_cost(theirs)) is None:
            assert not ours.solve()
            continue
        for formula in (ours, TwoSat.read(tmp_path / "a.wcnf"), pickle.loads(pickle.dumps(ours))):
            found = formula.cheapest_model()
            assert (found.cost, found.is_optimal, broken(hard, found.model)) == (least, True, [])
            assert found.broken == broken(soft, found.model)


def test_a_preference_of_several_clauses_is_paid_once():
    formula = TwoSat([("!a",), ("!b",)])
    assert (formula.prefer_all([("a",), ("b",), ("c",)], weight=4), formula.prefer("!c")) == (0, 1)
    assert formula.prefer_each([(), ("d",)], weights=10) == range(2, 4)
    found = formula.cheapest_model()
    assert (found.cost, found.broken, found.model.lits()) == (14, [0, 2], ["!a", "!b", "!c", "d"])
    assert formula.cheapest_model(["c"]).cost == 15
    with pytest.raises(lowlink.UnsatisfiableError):
        formula.cheapest_model(["a"])


def test_rules_are_repaired_by_whole_lines(tmp_path):
    (tmp_path / "a.rules").write_text("a and b and c\n!a\n!b\nprefer 2: at_most_one(a, b, c)\n")
    formula = pickle.loads(pickle.dumps(TwoSat.read(tmp_path / "a.rules")))
    repair = formula.repair()
    assert (repair.lines, repair.clauses, repair.count, formula.preference_count) == ([1], [0, 1, 2], 1, 1)
    assert formula.repair(keep=[2]).lines == formula.repair(["a", "b"]).lines == [2, 3]
    with pytest.raises(ValueError, match="no repair"):
        formula.repair(["!a"], keep=[0])


@pytest.mark.parametrize(
    "call",
    [
        lambda formula: formula.prefer("new", weight=-1),
        lambda formula: formula.prefer("new", weight=0.5),
        lambda formula: formula.prefer("new", weight=2**64 - 2),
        lambda formula: formula.prefer("new", "b", "c"),
        lambda formula: formula.prefer_each([("new",)], weights=[1, 2]),
        lambda formula: formula.prefer_each([("new",)], weights=np.array([-1])),
        lambda formula: formula.cheapest_model(effort=0),
        lambda formula: formula.repair(keep=[1]),
    ],
)
def test_a_refused_call_changes_nothing(call):
    formula = TwoSat([("a",)])
    formula.prefer("a")
    with pytest.raises((TypeError, ValueError)):
        call(formula)
    assert (formula.preference_count, dict(formula.cheapest_model().model)) == (1, {"a": True})
