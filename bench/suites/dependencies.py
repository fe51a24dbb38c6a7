"""`reduce` against Graphviz's tred and rustworkx, and `cycles --list` against NetworkX and igraph."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import BinaryIO

import numpy as np
import polars as pl
from scipy.sparse import coo_array  # type: ignore[import-untyped, unused-ignore]
from scipy.sparse.csgraph import connected_components  # type: ignore[import-untyped, unused-ignore]

from harness import Bench, Contest, Goal, Runner
from harness.contest import Answer
from harness.data import Family
from harness.graph_files import given_graphs
from harness.inputs import Edges, Ints, Rng, write_columns

PIP = ["igraph", "networkx", "rustworkx"]

PEER_SECONDS = 300
NOTE = "lowlink and tred are timed as whole processes, and the Python libraries for their one call."


def simple(count: int, sources: Ints, targets: Ints) -> Edges:
    """Without loops and parallel edges, on which the peers do not agree."""
    keys = np.unique((sources * count + targets)[sources != targets])
    return Edges(count, keys // count, keys % count)


def deep(rng: Rng, scale: float) -> Edges:
    """Each edge goes at most 50 vertices on."""
    count = max(100, int(10_000 * scale))
    sources = rng.integers(count - 1, size=5 * count)
    targets = np.minimum(sources + rng.integers(1, 51, size=len(sources)), count - 1)
    return simple(count, sources, targets).shuffled(rng)


def wide(rng: Rng, scale: float) -> Edges:
    """Ten layers, and edges to any later one."""
    width = max(10, int(5_000 * scale))
    sources = rng.integers(9 * width, size=50 * width)
    return simple(10 * width, sources, rng.integers((sources // width + 1) * width, 10 * width)).shuffled(rng)


def trust(rng: Rng, scale: float) -> Edges:
    """A few hubs, and most edges returned, as where traders rate each other."""
    count = max(50, int(5_000 * scale))
    sources, targets = (count * rng.random((2, 4 * count)) ** 3).astype(np.int64)
    back = rng.random(len(sources)) < 0.8
    return simple(count, np.append(sources, targets[back]), np.append(targets, sources[back])).shuffled(rng)


def simplified(family: Family, rng: Rng, scale: float) -> Edges:
    edges = family(rng, scale)
    assert isinstance(edges, Edges)
    return simple(edges.vertex_count, edges.sources, edges.targets)


def condensed(family: Family, rng: Rng, scale: float) -> Edges:
    edges = simplified(family, rng, scale)
    shape = (edges.vertex_count, edges.vertex_count)
    matrix = coo_array((np.ones(len(edges.sources)), (edges.sources, edges.targets)), shape)
    count, labels = connected_components(matrix, connection="strong")
    return simple(count, labels[edges.sources].astype(np.int64), labels[edges.targets].astype(np.int64))


def write_dot(family: Family, scale: float, file: BinaryIO, rng: Rng) -> None:
    edges = simplified(family, rng, scale)
    file.write(b"digraph {\n")
    write_columns(file, edges.sources, pl.lit("->"), edges.targets)
    file.write(b"}\n")


def counting(mark: bytes, output: bytes) -> Answer:
    return {"count": output.count(mark)}


def longer_cycles(output: bytes) -> Answer:
    """igraph 1.0 misses some cycles of two edges, so only the others are compared with it."""
    return {"count": sum(line.count(b"->") > 2 for line in output.splitlines())}


def reducers(bench: Bench, stem: str, family: Family, peer: str) -> list[Runner]:
    dot = bench.data.file(f"dag-{stem}.dot", partial(write_dot, family, bench.data.scale))
    arrows = partial(counting, b"->")
    ours = Runner("lowlink", [bench.lowlink(), "reduce", dot], ours=True, answer=arrows)
    if peer == "tred":
        return [ours, Runner(peer, ["tred", dot], answer=arrows, timeout=PEER_SECONDS)]
    line = [*bench.python("dependencies"), "reduce", peer, bench.data.text(f"dag-{stem}.txt", family)]
    return [ours, Runner(peer, line, timeout=PEER_SECONDS)]


def listers(bench: Bench, stem: str, family: Family, peer: str) -> list[Runner]:
    path = bench.data.text(f"simple-{stem}.txt", partial(simplified, family))
    line = [bench.lowlink(), "cycles", "--list", "--max-length", "4", "--no-header", path]
    answer: Callable[[bytes], Answer] = longer_cycles if peer == "igraph" else partial(counting, b"\n")
    return [
        Runner("lowlink", list(map(str, line)), ours=True, answer=answer, exit_codes=(0, 1)),
        Runner(peer, [*bench.python("dependencies"), "cycles", peer.lower(), path], timeout=PEER_SECONDS),
    ]


def contests(bench: Bench) -> Iterator[Contest]:
    given = given_graphs(bench)
    made: dict[str, Family] = {"deep": deep, "wide": wide}
    dags: dict[str, tuple[str, Family]] = {name: (name, made[name]) for name in bench.select(made)}
    dags |= {name: (stem, partial(condensed, family)) for name, (stem, family) in given.items()}
    for peer, goal in [("tred", 10), ("rustworkx", 3)]:
        workloads = {name: reducers(bench, *dag, peer) for name, dag in dags.items()}
        yield Contest(
            f"Transitive reduction, against {peer}", workloads, goal=Goal(each=goal), note=NOTE, runs=1
        )
    cyclic: dict[str, tuple[str, Family]] = {name: (name, trust) for name in bench.select(["trust"])}
    for peer, goal in [("NetworkX", 30), ("igraph", 2)]:
        workloads = {name: listers(bench, *graph, peer) for name, graph in (cyclic | given).items()}
        title = f"Simple cycles of up to four edges, against {peer}"
        yield Contest(title, workloads, goal=Goal(each=goal), note=NOTE, runs=1)
