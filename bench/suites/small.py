"""A million formulas of 20 variables against ac-library-rs, and the time that the command takes to start."""

from collections.abc import Iterator
from functools import partial

from harness import Bench, Contest, Goal, Runner
from harness.answers import checked_verdict
from harness.families import around_a_model, millions, uniform_clauses
from harness.inputs import Clauses, Rng
from harness.kissat import kissat

VAR_COUNT = 20
# Formulas that are nearly always, usually and seldom satisfiable.
CLAUSE_COUNTS = {"20-clauses": 20, "30-clauses": 30, "60-clauses": 60}
STARTS = 101


def end_to_end(clause_count: int, rng: Rng, scale: float) -> Clauses:
    return uniform_clauses(rng, VAR_COUNT, clause_count * millions(1, scale))


def tiny(rng: Rng, _scale: float) -> Clauses:
    return around_a_model(rng, uniform_clauses(rng, VAR_COUNT, 2 * VAR_COUNT))


def contests(bench: Bench) -> Iterator[Contest]:
    workloads = {}
    for name in bench.select(CLAUSE_COUNTS):
        each = CLAUSE_COUNTS[name]
        path = bench.data.binary(f"{name}.clauses", partial(end_to_end, each))
        workloads[name] = [
            Runner("lowlink", [bench.rust("ours"), "batch", path, str(each)], ours=True),
            Runner("ac-library-rs", [bench.rust("acl-sat"), "batch", path, str(each)]),
        ]
    title = f"{millions(1, bench.data.scale):,} random formulas of {VAR_COUNT} variables"
    yield Contest(title, workloads, goal=Goal(each=2), note="Each is built and solved on the clock, in turn.")

    if bench.select(["start"]):
        path = bench.data.text("tiny.cnf", tiny)
        answer = partial(checked_verdict, bench.data.binary("tiny.clauses", tiny))
        runners = [
            Runner("lowlink", [bench.lowlink(), "sat", path], ours=True, answer=answer, exit_codes=[10]),
            Runner("Kissat", [kissat(), path], answer=answer, exit_codes=[10]),
        ]
        note = f"The median of {STARTS} whole processes on {VAR_COUNT} variables. The goal is under 5 ms."
        yield Contest("Start-up", {"start": runners}, runs=STARTS, note=note)
