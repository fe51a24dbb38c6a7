"""Edges added one by one: `Dag` against petgraph and incremental-topo, and `IncrementalComponents`."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from harness import Bench, Contest, Goal, Runner
from harness.code_graphs import CODE_GRAPHS
from harness.families import millions
from harness.graph_files import given_graphs
from harness.inputs import Edges, Rng

PEER_SECONDS = 20


def chain(_rng: Rng, scale: float) -> Edges:
    count = millions(1, scale)
    return Edges(count, np.arange(count - 1), np.arange(1, count))


def contests(bench: Bench) -> Iterator[Contest]:
    own = {"chromium-calls": CODE_GRAPHS["chromium-calls"], "chain": chain}
    graphs = {name: (name, own[name]) for name in bench.select(own)} | given_graphs(bench)
    inputs: dict[str, tuple[Path, str]] = {
        f"{name}, {order}": (bench.data.binary(f"{stem}.rows", family), order)
        for name, (stem, family) in graphs.items()
        for order in (["reversed"] if name == "chain" else ["listed", "shuffled"])
    }

    def race(ours: str, peers: dict[str, str]) -> dict[str, list[Runner]]:
        worker = bench.rust("changing")
        return {
            workload: [
                Runner("lowlink", [worker, ours, *given], ours=True),
                *(Runner(name, [worker, peer, *given], timeout=PEER_SECONDS) for name, peer in peers.items()),
            ]
            for workload, given in inputs.items()
        }

    yield Contest(
        "An order kept as edges come",
        race("lowlink", {"petgraph": "petgraph", "incremental-topo": "incremental-topo"}),
        goal=Goal(each=2),
        note="A vertex is added when an edge first names it. An edge that would close a cycle is refused.",
    )
    yield Contest(
        "Components kept as edges come",
        race("components", {"solving once, at the end": "afresh"}),
        note="The inverse of a speed-up is how many fresh solves all the updates together cost.",
    )
