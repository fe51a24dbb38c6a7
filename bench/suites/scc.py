"""`lowlink scc` as a whole process, against polars + SciPy."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from harness import Bench, Contest, Goal, Runner
from harness.answers import graph_summary
from harness.families import GRAPHS
from harness.graph_files import given_graphs
from harness.phases import phase_sheet
from harness.runners import command, polars_scipy

TITLE = "Components of generated graphs, whole process"


def runners(bench: Bench, path: Path) -> list[Runner]:
    return [
        *command(bench, "scc", path, "--json", answer=graph_summary),
        polars_scipy(bench, "numbers", path),
    ]


def contests(bench: Bench) -> Iterator[Contest]:
    files = {name: bench.data.text(f"{name}.txt", GRAPHS[name]) for name in bench.select(GRAPHS)}
    yield Contest(
        TITLE,
        {name: runners(bench, path) for name, path in files.items()},
        goal=Goal(each=3, mean=6),
        memory=True,
        chart=True,
        details=partial(phase_sheet, TITLE, files),
    )
    files = {name: bench.data.text(f"{stem}.txt", read) for name, (stem, read) in given_graphs(bench).items()}
    yield Contest(
        "Components of given graphs, whole process",
        {name: runners(bench, path) for name, path in files.items()},
        goal=Goal(each=1),
        memory=True,
        note="Both read the same plain edge list, made from the graph that was given.",
    )
