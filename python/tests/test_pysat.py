"""`lowlink.pysat` beside PySAT, on random programs."""

import itertools
import random

import pysat.solvers
import pytest
from lowlink.pysat import Solver
from pysat.formula import And, Atom, CNFPlus, Equals, Formula, Implies, Or
from support import all_models, random_formulas


def some_lits(rng, n, count):
    return [rng.choice([var, -var]) for var in rng.sample(range(1, n + 1), min(n, count))]


def add_something(rng, n, solvers):
    if rng.random() < 0.25:
        lits = some_lits(rng, n, rng.randint(2, 4))
        for solver in solvers:
            solver.add_atmost(lits, 1)
    else:
        clause = some_lits(rng, n, rng.choice([1, 2, 2, 2, 2]))
        for solver in solvers:
            solver.add_clause(clause)


@pytest.mark.parametrize("seed", range(4))
def test_random_programs(seed):
    rng = random.Random(seed)
    for _ in range(100):
        ours, theirs, n = Solver(), pysat.solvers.Solver("minicard"), rng.randint(2, 9)
        for _ in range(12):
            add_something(rng, n, [ours, theirs])
            if rng.random() < 0.2:
                phases = some_lits(rng, n, 3)
                ours.set_phases(phases)
                theirs.set_phases(phases)
            assumed, method = some_lits(rng, n + 1, rng.randint(0, 3)), rng.choice(["solve", "solve_limited"])
            verdict = getattr(ours, method)(assumed)
            assert verdict == getattr(theirs, method)(assumed) == ours.get_status()
            assert ours.nof_vars() == theirs.nof_vars()
            if verdict:
                model = ours.get_model()
                assert len(model) == len(theirs.get_model()) and set(assumed) <= set(model)
                assert theirs.solve(model)
            else:
                core = ours.get_core() or []
                assert set(core) <= set(assumed) and not theirs.solve(core) and ours.get_model() is None


def test_propagation():
    rng = random.Random(0)
    for _ in range(300):
        ours, theirs, n = Solver(), pysat.solvers.Solver("minicard"), rng.randint(2, 12)
        for _ in range(12):
            add_something(rng, n, [ours, theirs])
            assumed = some_lits(rng, n, rng.randint(0, 3))
            (verdict, lits), wanted = ours.propagate(assumed), theirs.propagate(assumed)
            assert verdict == wanted[0]
            assert not verdict or sorted(lits) == sorted(wanted[1])


def test_phases_are_followed_as_far_as_a_model_allows():
    rng = random.Random(0)
    for n, clauses in random_formulas():
        solver, phases = Solver(bootstrap_with=clauses), some_lits(rng, n, n)
        solver.set_phases(phases)
        solver.solve()
        best = max(all_models(n, clauses), key=lambda model: [lit in model for lit in phases], default=None)
        assert solver.get_model() == best


@pytest.mark.parametrize("projected", [False, True])
def test_enumeration_follows_what_is_added_on_the_way(projected):
    """PySAT is told to block each model that ours gives, and must allow each and end with ours."""
    rng = random.Random(0)
    for n, clauses in random_formulas(400):
        clauses = [*clauses[:n], [n, -n]]
        ours, theirs = Solver(bootstrap_with=clauses), pysat.solvers.Solver("minicard", clauses)
        assumed = some_lits(rng, n, rng.randint(0, 1))
        shown = rng.sample(range(1, n + 1), rng.randint(1, n)) if projected else []
        for model in ours.enum_models(assumed, shown):
            assert [abs(lit) for lit in model] == (shown or list(range(1, ours.nof_vars() + 1)))
            assert set(model + assumed) <= set(ours.get_model()) and theirs.solve(ours.get_model())
            theirs.add_clause([-lit for lit in model])
            if rng.random() < 0.3:
                add_something(rng, n + 2, [ours, theirs])
        assert not theirs.solve(assumed)
        assert (ours.get_status(), ours.get_model()) == (False, None)


def test_an_at_most_is_right_or_refused():
    rng, accepted = random.Random(0), 0
    for _ in range(1500):
        lits = rng.choices([1, 2, 3, 4, -1, -2], k=rng.randint(0, 5))
        weights = [rng.randint(-1, 4) for _ in lits] if rng.random() < 0.5 else []
        bound, solver = rng.randint(-1, 4), Solver(bootstrap_with=[[4, -4]])
        try:
            solver.add_atmost(lits, bound, weights)
        except ValueError:
            assert (weights or bound > 1) and solver.nof_clauses() == 1
            continue
        accepted += 1
        costs = list(zip(lits, weights or itertools.repeat(1), strict=False))
        wanted = [m for m in all_models(4, []) if sum(cost for lit, cost in costs if lit in m) <= bound]
        assert list(solver.enum_models()) == wanted
    assert accepted > 1000


def test_the_third_argument_of_add_atmost_may_be_no_return():
    assert Solver().add_atmost([1, 2], 1, False) is Solver().add_atmost([1, 2], 1, [], False) is True
    assert Solver().add_atmost([1, 2], 1, True) is Solver().add_atmost([1, 2], 1, []) is None


def test_formula_objects():
    rng, verdicts = random.Random(0), set()
    for _ in range(200):
        Formula.cleanup()
        atoms = [Atom(name) for name in "abc"]
        lits = [*atoms, *(~atom for atom in atoms)]
        parts = [rng.choice([Or, Implies, Equals])(*rng.sample(lits, 2)), *rng.sample(lits, 2)]
        formula = rng.choice([parts[0], And(*parts[1:]), And(*parts)])
        try:
            ours = Solver(bootstrap_with=formula)
        except ValueError:
            assert max(map(len, formula)) > 2
            continue
        with pysat.solvers.Solver(bootstrap_with=formula) as theirs:
            verdicts.add(ours.solve())
            assert sorted(ours.enum_models()) == sorted(theirs.enum_models())
    assert verdicts == {False, True}


def test_at_mosts_among_clauses():
    formula = CNFPlus()
    formula.extend([[1, 2], [[1, 2, 3], 1]])
    with pysat.solvers.Solver("minicard", formula) as theirs:
        wanted = sorted(theirs.enum_models())
    for given in [formula, list(formula), iter(formula)]:
        assert list(Solver(bootstrap_with=given).enum_models()) == wanted


def test_an_interrupt_holds_until_it_is_cleared():
    def program(solver):
        solver.add_clause([1, 2])
        solver.conf_budget(1000)
        solver.interrupt()
        stopped = solver.solve_limited(expect_interrupt=True), solver.get_status(), solver.get_model()
        solver.clear_interrupt()
        return stopped, solver.solve_limited([-1]), solver.get_model()

    assert program(Solver()) == program(pysat.solvers.Solver())
