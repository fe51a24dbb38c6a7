"""Components of a graph in memory, against SciPy, petgraph and webgraph-algo."""

from collections.abc import Iterator

from harness import Bench, Contest, Goal, Runner
from harness.data import Family
from harness.families import GRAPHS
from harness.graph_files import given_graphs
from harness.runners import library

TITLE = "Components of generated graphs, in memory"


def runners(bench: Bench, stem: str, family: Family) -> list[Runner]:
    rows = bench.data.binary(f"{stem}.rows", family)
    return [
        *library(bench, "scc", rows),
        Runner("lowlink, tarjan", [bench.rust("ours"), "scc", rows, "tarjan"], ours=True),
        Runner("SciPy", [*bench.python("scipy_memory"), rows]),
        Runner("petgraph", [bench.rust("petgraph-scc"), rows]),
        Runner("webgraph-algo", [bench.rust("webgraph-scc"), "tarjan", rows]),
    ]


def contests(bench: Bench) -> Iterator[Contest]:
    standard = {name: runners(bench, name, GRAPHS[name]) for name in bench.select(GRAPHS)}
    note = "Every peer runs on one thread."
    yield Contest(TITLE, standard, goal=Goal(each=1.2, mean=4), note=note, chart=True)
    given = {name: runners(bench, stem, read) for name, (stem, read) in given_graphs(bench).items()}
    yield Contest("Components of given graphs, in memory", given, goal=Goal(each=1))
