"""`tsort` against GNU's on a million named edges, and `cycles --cut` against igraph's two methods."""

import hashlib
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from typing import BinaryIO

import numpy as np
import polars as pl

from harness import Bench, Contest, Goal, Runner
from harness.contest import Answer, BenchError, Row, Sheet
from harness.data import Family
from harness.families import GRAPHS, millions, uniform
from harness.graph_files import given_graphs
from harness.inputs import Edges, Rng, write_columns

PIP = ["igraph"]

EDGES_PER_NAME = {"tsort-dense": 5, "tsort-sparse": 1}
CUT_FAMILIES = ["random", "social", "web", "grid"]
CUT_SCALE = 1 / 20
"""Brings the standard graphs down to about a million edges."""
EXACT_MAX_EDGES = 50_000
"""Graphs given by `--graph` up to this size also meet igraph's exact method."""
EXACT_TIMEOUT = 60


def write_pairs(edges_per_name: int, scale: float, file: BinaryIO, rng: Rng) -> None:
    count = millions(1, scale)
    edges = uniform(rng, count // edges_per_name, count)
    number = pl.lit(rng.permutation(edges.vertex_count))
    names = pl.select(pl.format("src/pkg{}/mod{}.py", number // 1000, number % 1000)).to_series()
    earlier, later = np.sort([edges.sources, edges.targets], axis=0)
    write_columns(file, names.gather(earlier), names.gather(later))


def digest(output: bytes) -> Answer:
    return {"sha256": hashlib.sha256(output).hexdigest()}


def tsort_runners(bench: Bench, name: str) -> list[Runner]:
    path = bench.data.file(f"{name}.txt", partial(write_pairs, EDGES_PER_NAME[name], bench.data.scale))
    return [
        Runner("lowlink", [bench.lowlink(), "tsort", path], ours=True, answer=digest),
        Runner("GNU tsort", ["tsort", path], answer=digest),
    ]


def smaller(name: str, rng: Rng, scale: float) -> Edges:
    return GRAPHS[name](rng, scale * CUT_SCALE)


def cut_runners(bench: Bench, method: str, stem: str, family: Family) -> list[Runner]:
    line = [*bench.python("feedback_arcs"), bench.data.text(f"{stem}.txt", family)]
    peer = Runner("igraph", [*line, method], timeout=EXACT_TIMEOUT if method == "ip" else 0)
    return [Runner("lowlink", [*line, bench.lowlink()], ours=True), peer]


def suits_exact_method(bench: Bench, stem: str, family: Family) -> bool:
    with bench.data.text(f"{stem}.txt", family).open("rb") as lines:
        return next(islice(lines, EXACT_MAX_EDGES, None), None) is None


def cut_sizes(rows: Sequence[Row]) -> Sheet:
    lines = []
    for row in rows:
        ours, theirs = (row.results[name].samples[0].figures for name in ("lowlink", "igraph"))
        if ours["cut"] > theirs.get("cut", ours["cut"]):
            raise BenchError(f"on {row.workload}, our cut of {ours['cut']} is larger than {theirs['cut']}")
        sizes = [f"{ours[key]:,.0f}" for key in ("edges", "bound", "cut")]
        peer = f"{theirs['cut']:,.0f}" if theirs else "stopped"
        lines.append([row.workload, *sizes, peer, "yes" if ours["minimal"] else "budget ran out"])
    return Sheet("Edges cut", ["workload", "edges", "our bound", "lowlink", "igraph", "none needless"], lines)


def contests(bench: Bench) -> Iterator[Contest]:
    if names := bench.select(EDGES_PER_NAME):
        yield Contest(
            "tsort on named edges, whole process",
            {name: tsort_runners(bench, name) for name in names},
            goal=Goal(each=5),
            note="Acyclic, with five edges a name or one. The outputs are the same bytes.",
            memory=True,
            runs=3,
        )
    graphs: dict[str, tuple[str, Family]] = {
        name: (f"cut-{name}", partial(smaller, name)) for name in bench.select(CUT_FAMILIES)
    }
    given = given_graphs(bench)
    if graphs := graphs | given:
        yield Contest(
            "Cutting all cycles, from the file to the cut",
            {name: cut_runners(bench, "eades", *graph) for name, graph in graphs.items()},
            note="Size is what counts: igraph stops at the greedy order, which lowlink goes on to improve.",
            runs=1,
            details=cut_sizes,
        )
    if small := {name: graph for name, graph in given.items() if suits_exact_method(bench, *graph)}:
        yield Contest(
            "The smallest cut, from the file to the cut",
            {name: cut_runners(bench, "ip", *graph) for name, graph in small.items()},
            goal=Goal(mean=3),
            note="igraph solves an integer program, in a process that is already running.",
            runs=1,
            details=cut_sizes,
        )
