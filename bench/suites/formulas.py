"""`simplify` beside CaDiCaL's backbone, and `sat --count` against Ganak. Takes each `--formula` too."""

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import BinaryIO

import numpy as np

from harness import Bench, Contest, Goal, Runner
from harness.contest import Answer, Row, Sheet
from harness.families import lattice, millions, uniform, uniform_clauses
from harness.inputs import Clauses, Edges, Rng
from peers.common import read_dimacs

PIP = ["python-sat==1.9.dev24", "pyganak==2.9.0"]

PEER_SECONDS = 30

type Family = Callable[[Rng, float], Clauses]


def write_dimacs(file: BinaryIO, var_count: int, clauses: Sequence[Sequence[int]]) -> None:
    file.write(f"p cnf {var_count} {len(clauses)}\n".encode())
    file.writelines(" ".join(map(str, [*clause, "0\n"])).encode() for clause in clauses)


def feature_model(count: int, file: BinaryIO, rng: Rng) -> None:
    """A tree of mandatory, optional and alternative features, and a few that need an optional one."""
    clauses, parent, first = [[1]], 1, 2
    while first <= count:
        group, kind = list(range(first, min(first + int(rng.integers(2, 6)), count + 1))), rng.random()
        clauses += [[-child, parent] for child in group]
        if kind < 0.6:
            clauses += [[-parent, child] for child in group if rng.random() < 0.5]
        else:
            clauses += [[-parent, *group], *([-a, -b] for a in group for b in group if a < b)]
        parent, first = parent + 1, first + len(group)
    clauses += (rng.integers(parent, count + 1, (count // 20, 2)) * [-1, 1]).tolist()
    write_dimacs(file, count, clauses)


def side_by_side(path: Path, copies: int, file: BinaryIO, _rng: Rng) -> None:
    count, clauses = read_dimacs(path)
    shifts = range(0, copies * count, count)
    shifted = [[lit + (by if lit > 0 else -by) for lit in clause] for by in shifts for clause in clauses]
    write_dimacs(file, copies * count, shifted)


def independent_sets(graph: Edges) -> Clauses:
    return Clauses(graph.vertex_count, -1 - np.column_stack([graph.sources, graph.targets]))


def grid(rng: Rng, scale: float, *, side: int, shuffled: bool = False) -> Clauses:
    formula = independent_sets(lattice(max(16, int(side * side * scale))))
    return formula.shuffled(rng) if shuffled else formula


def signed(rng: Rng, scale: float, *, count: int, ratio: float) -> Clauses:
    count = max(20, int(count * scale))
    return uniform_clauses(rng, count, int(ratio * count))


def monotone(rng: Rng, scale: float, *, count: int, ratio: float) -> Clauses:
    """Nothing is forced or equivalent here, which makes it far harder than with random signs."""
    count = max(20, int(count * scale))
    return independent_sets(uniform(rng, count, int(ratio * count)))


def band(_rng: Rng, scale: float, *, width: int) -> Clauses:
    vertices, steps = np.arange(millions(1, scale)), range(1, width + 1)
    sources = np.concatenate([vertices[:-step] for step in steps])
    targets = np.concatenate([vertices[step:] for step in steps])
    return independent_sets(Edges(len(vertices), sources, targets))


def tree(rng: Rng, scale: float, *, reach: int) -> Clauses:
    """A vertex's parent is one of the `reach` before it."""
    children = np.arange(1, millions(1, scale))
    parents = rng.integers(np.maximum(0, children - reach), children)
    return independent_sets(Edges(len(children) + 1, parents, children))


HARD: dict[str, Family] = {
    "grid-10": partial(grid, side=10),
    "grid-14": partial(grid, side=14),
    "grid-18": partial(grid, side=18),
    "grid-14-shuffled": partial(grid, side=14, shuffled=True),
    "random-500-0.9": partial(signed, count=500, ratio=0.9),
    "random-1000-0.75": partial(signed, count=1000, ratio=0.75),
    "random-3000-0.65": partial(signed, count=3000, ratio=0.65),
    "monotone-70-8": partial(monotone, count=70, ratio=8),
    "monotone-100-2": partial(monotone, count=100, ratio=2),
    "monotone-200-1.2": partial(monotone, count=200, ratio=1.2),
}
LONG: dict[str, Family] = {
    "path": partial(band, width=1),
    "band-3": partial(band, width=3),
    "band-8": partial(band, width=8),
    "deep-tree": partial(tree, reach=10),
    "random-tree": partial(tree, reach=2**31),
}


def shuffle(family: Family, rng: Rng, scale: float) -> Clauses:
    return family(rng, scale).shuffled(rng)


def forced(output: bytes) -> Answer:
    return {"forced": len(json.loads(output)["forced"])}


def forced_in_each(copies: int, output: bytes) -> Answer:
    return {"forced": len(json.loads(output)["forced"]) / copies}


def model_count(output: bytes) -> Answer:
    return {"count": json.loads(output)["count"]}


def simplify(bench: Bench, name: str, path: Path, answer: Callable[[bytes], Answer]) -> Runner:
    line: list[str | Path] = [bench.lowlink(), "simplify", "--json", "--no-model", path]
    return Runner(name, line, ours=True, answer=answer, exit_codes=(0, 10))


def count(bench: Bench, name: str, path: Path) -> Runner:
    line: list[str | Path] = [bench.lowlink(), "sat", "--count", "--json", path]
    return Runner(name, line, ours=True, answer=model_count, exit_codes=(10, 20))


def shares(rows: Sequence[Row]) -> Sheet:
    lines = []
    for row in rows:
        figures = row.results["CaDiCaL"].samples[0].figures
        found, whole = figures["found"], figures["backbone"]
        lines.append([row.workload, f"{whole:,}", f"{found:,}", f"{found / whole if whole else 1:.0%}"])
    return Sheet("The share of the backbone", ["workload", "backbone", "found", "share"], lines)


def growth(bench: Bench, path: Path) -> Iterator[Runner]:
    digest = hashlib.sha256(path.read_bytes()).hexdigest()[:12]
    for copies in (1, 10, 100):
        file = bench.data.file(f"copies-{digest}-{copies}.cnf", partial(side_by_side, path, copies))
        yield simplify(bench, f"{copies}x", file, partial(forced_in_each, copies))


def contests(bench: Bench) -> Iterator[Contest]:
    given = {path.stem: path for path in bench.formulas if bench.select([path.stem])}
    write_tree = partial(feature_model, max(50, int(3000 * bench.data.scale)))
    models = given | {name: bench.data.file(f"{name}.cnf", write_tree) for name in bench.select(["features"])}
    yield Contest(
        "`simplify` beside CaDiCaL's backbone",
        {
            name: [
                simplify(bench, "lowlink", path, forced),
                Runner("CaDiCaL", [*bench.python("cadical_backbone"), path, bench.lowlink()]),
            ]
            for name, path in models.items()
        },
        note="Our whole process, and CaDiCaL's solves alone. It finds the whole backbone, and we a part.",
        details=shares,
    )
    yield Contest(
        "`simplify` on copies side by side, whole process",
        {name: list(growth(bench, path)) for name, path in models.items()},
    )

    pure = {name: path for name, path in given.items() if max(map(len, read_dimacs(path)[1])) <= 2}
    hard = pure | {name: bench.data.text(f"count-{name}.cnf", HARD[name]) for name in bench.select(HARD)}
    yield Contest(
        "Counting models against Ganak",
        {
            name: [
                count(bench, "lowlink", path),
                Runner("Ganak", [*bench.python("ganak"), path], timeout=PEER_SECONDS),
            ]
            for name, path in hard.items()
        },
        goal=Goal(mean=1),
        note="Our whole process, and Ganak's call to count alone.",
        runs=1,
    )
    text = bench.data.text
    long = {
        name: [
            count(bench, "in order", text(f"count-{name}.cnf", LONG[name])),
            count(bench, "shuffled", text(f"count-{name}-shuffled.cnf", partial(shuffle, LONG[name]))),
        ]
        for name in bench.select(LONG)
    }
    yield Contest("Counting the models of long formulas, whole process", long, memory=True, runs=1)
