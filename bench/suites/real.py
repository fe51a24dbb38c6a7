"""Real graphs, in memory from Python against SciPy, and from four kinds of file against polars + SciPy."""

import gzip
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import BinaryIO

import polars as pl

from harness import Bench, Contest, Goal, Runner, tools
from harness.answers import graph_summary
from harness.code_graphs import CODE_GRAPHS
from harness.graph_files import given_graphs
from harness.inputs import Rng
from harness.phases import phase_sheet
from harness.runners import ONE_THREAD, command, library

LARGEST = "chromium-blocks"
FORMS = {"text": "txt", "gzip": "txt.gz", "Parquet": "parquet", "names": "csv"}
FILES_TITLE = f"Components of {LARGEST}, from a file"


def convert(text: Path, form: str, file: BinaryIO, _rng: Rng) -> None:
    table = pl.read_csv(text, separator=" ", has_header=False, new_columns=["source", "target"])
    if form == "gzip":
        file.write(gzip.compress(text.read_bytes(), 4))
    elif form == "Parquet":
        table.write_parquet(file)
    else:
        table.select(pl.format("block_{}", end).alias(end) for end in table.columns).write_csv(file)


def from_python(bench: Bench, rows: Path) -> list[Runner]:
    def line(module: str) -> list[str | Path]:
        return [*bench.python("python_scc"), "repeated", module, rows]

    return [
        Runner("lowlink", line("lowlink"), ours=True),
        Runner("lowlink, 1 thread", line("lowlink"), ours=True, environment=ONE_THREAD),
        Runner("lowlink.csgraph", line("lowlink.csgraph"), ours=True),
        Runner("SciPy", line("scipy.sparse.csgraph")),
    ]


def contests(bench: Bench) -> Iterator[Contest]:
    tools.install_package()
    graphs = {name: (name, CODE_GRAPHS[name]) for name in bench.select(CODE_GRAPHS)} | given_graphs(bench)
    rows = {name: bench.data.binary(f"{stem}.rows", family) for name, (stem, family) in graphs.items()}
    yield Contest(
        "Components of real graphs, in memory",
        {name: from_python(bench, path) for name, path in rows.items()},
        goal=Goal(each=1.25, mean=1.8),
        note="A CSR matrix, from Python. A run is the median of five calls. SciPy has one thread.",
        chart=True,
    )
    yield Contest(
        "Real graphs: `auto` against our own Tarjan",
        {
            name: [
                *library(bench, "scc", path),
                Runner("Tarjan", [bench.rust("ours"), "scc", path, "tarjan"]),
            ]
            for name, path in rows.items()
        },
        goal=Goal(each=1 / 1.1),
        note="The first call in a process, which starts the threads.",
        runs=9,
    )

    files = {}
    for form in bench.select(FORMS):
        text = bench.data.text(f"{LARGEST}.txt", CODE_GRAPHS[LARGEST])
        files[form] = bench.data.file(f"{LARGEST}.{FORMS[form]}", partial(convert, text, form))
    yield Contest(
        FILES_TITLE,
        {
            form: [
                *command(bench, "scc", path, "--json", answer=graph_summary),
                Runner("polars + SciPy", [*bench.python("polars_scipy"), "started", path]),
            ]
            for form, path in files.items()
        },
        goal=Goal(each=1.5, mean=2.5),
        note="lowlink is a whole process. The peer's interpreter has started, and polars uses every core.",
        memory=True,
        chart=True,
        details=partial(phase_sheet, FILES_TITLE, files),
    )
