"""`dependencies TASK LIBRARY FILE`: one call of a Python library on an edge list, after reading it."""

import sys
from collections.abc import Callable

import numpy as np

from peers.common import report, timed

MAX_LENGTH = 4

type Pairs = list[tuple[int, int]]


def reduce_rustworkx(pairs: Pairs) -> Callable[[], int]:
    import rustworkx  # type: ignore[import-not-found, unused-ignore]

    graph = rustworkx.PyDiGraph()
    graph.extend_from_edge_list(pairs)
    return lambda: int(rustworkx.transitive_reduction(graph)[0].num_edges())


def cycles_igraph(pairs: Pairs) -> Callable[[], list[tuple[int, ...]]]:
    import igraph  # type: ignore[import-untyped, import-not-found, unused-ignore]

    graph = igraph.Graph(pairs, directed=True)
    return lambda: graph.simple_cycles(max=MAX_LENGTH)


def cycles_networkx(pairs: Pairs) -> Callable[[], int]:
    import networkx  # type: ignore[import-untyped, import-not-found, unused-ignore]

    graph = networkx.DiGraph(pairs)
    return lambda: sum(1 for _ in networkx.simple_cycles(graph, MAX_LENGTH))


def main(task: str, library: str, path: str) -> None:
    pairs = [(source, target) for source, target in np.loadtxt(path, np.int64).tolist()]
    found, seconds = timed(globals()[f"{task}_{library}"](pairs))
    report(seconds, {"count": found if isinstance(found, int) else sum(len(cycle) > 2 for cycle in found)})


if __name__ == "__main__":
    main(*sys.argv[1:])
