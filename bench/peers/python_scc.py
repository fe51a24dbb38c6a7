"""`python_scc TASK LIBRARY FILE.rows`: one call from Python, with all that it has to convert."""

import sys
from collections.abc import Callable, Iterable
from importlib import import_module
from statistics import median
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from peers.common import fingerprint, partition, read_rows, report, timed

type Pairs = list[tuple[str, str]]


def read_edges(path: str) -> tuple[int, list[int], list[int]]:
    """The edges in a shuffled order, as a program would have come by them."""
    offsets, targets = read_rows(path)
    sources = np.repeat(np.arange(len(offsets) - 1), np.diff(offsets))
    order = np.random.default_rng(0).permutation(len(targets))
    return len(offsets) - 1, sources[order].tolist(), targets[order].tolist()


def matrix(library: str, path: str, connection: str, calls: int = 1) -> None:
    offsets, targets = read_rows(path)
    graph = csr_array((np.ones(len(targets)), targets, offsets), shape=(len(offsets) - 1,) * 2)
    graph.has_canonical_format = True
    module = import_module(library)

    def call() -> Any:
        if library == "lowlink":
            return (found := module.scc(graph)).count, found.labels
        return module.connected_components(graph, connection=connection)

    earlier = [timed(call)[1] for _ in range(calls - 1)]
    (count, labels), seconds = timed(call)
    report(median([*earlier, seconds]), partition(count, labels))


def by_lowlink(lowlink: Any, pairs: Pairs) -> Any:
    return lowlink.scc(pairs).members


def by_networkx(nx: Any, pairs: Pairs) -> Any:
    return list(nx.strongly_connected_components(nx.DiGraph(pairs)))


def by_igraph(igraph: Any, pairs: Pairs) -> Any:
    names, edges = numbered(pairs)
    found = igraph.Graph(len(names), edges, directed=True).connected_components("strong")
    return [[names[vertex] for vertex in members] for members in found]


def by_rustworkx(rustworkx: Any, pairs: Pairs) -> Any:
    names, edges = numbered(pairs)
    graph = rustworkx.PyDiGraph()
    graph.extend_from_edge_list(edges)
    return [
        [names[vertex] for vertex in members] for members in rustworkx.strongly_connected_components(graph)
    ]


def numbered(pairs: Pairs) -> tuple[list[str], list[tuple[int, int]]]:
    numbers: dict[str, int] = {}
    number = numbers.setdefault
    edges = [(number(source, len(numbers)), number(target, len(numbers))) for source, target in pairs]
    return list(numbers), edges


BY_LIBRARY = {"lowlink": by_lowlink, "networkx": by_networkx, "igraph": by_igraph, "rustworkx": by_rustworkx}


def named_pairs(library: str, path: str) -> None:
    _, sources, targets = read_edges(path)
    # Each mention is a string of its own, as when the pairs come from a file.
    pairs = [(f"mod{source}", f"mod{target}") for source, target in zip(sources, targets, strict=True)]
    module = import_module(library)
    BY_LIBRARY[library](module, [("a", "b")])
    groups, seconds = timed(lambda: BY_LIBRARY[library](module, pairs))
    report(seconds, grouping([int(name[3:]) for name in group] for group in groups))


def grouping(groups: Iterable[Iterable[int]]) -> dict[str, int]:
    lowest = {vertex: least for group in map(list, groups) for least in [min(group)] for vertex in group}
    return digest(least for _, least in sorted(lowest.items()))


def digest(numbers: Iterable[int]) -> dict[str, int]:
    array = np.fromiter(numbers, np.int64)
    return {"count": len(array), "fingerprint": fingerprint(array)}


def backend(function: str, library: str, path: str) -> None:
    nx = import_module("networkx")
    vertex_count, sources, targets = read_edges(path)
    graph = nx.DiGraph()
    graph.add_nodes_from(range(vertex_count))
    graph.add_weighted_edges_from(
        (a, b, 1 + (31 * a + b) % 100) for a, b in zip(sources, targets, strict=True)
    )
    if function in ("topological_sort", "lexicographical_topological_sort", "is_directed_acyclic_graph"):
        graph.remove_edges_from([(a, b) for a, b in graph.edges if a >= b])
    if library == "lowlink":
        import_module("lowlink._networkx")
        nx.config.backend_priority = [library]
    call, start = getattr(nx, function), max(graph, key=graph.out_degree)
    tasks: dict[str, tuple[Callable[[], Any], Callable[[Any], dict[str, int]]]] = {
        "strongly_connected_components": (lambda: list(call(graph)), grouping),
        "condensation": (lambda: call(graph), lambda dag: digest(np.ravel(sorted(dag.edges)))),
        "topological_sort": (lambda: list(call(graph)), digest),
        "lexicographical_topological_sort": (lambda: list(call(graph)), digest),
        "is_directed_acyclic_graph": (lambda: [call(graph)], digest),
        "single_source_bellman_ford_path_length": (
            lambda: call(graph, start),
            lambda distances: digest(distance for _, distance in sorted(distances.items())),
        ),
    }
    work, answer = tasks[function]
    result, seconds = timed(work)
    report(seconds, answer(result))


def main(task: str, library: str, path: str) -> None:
    if task in ("strong", "weak"):
        matrix(library, path, task)
    elif task == "repeated":
        matrix(library, path, "strong", calls=5)
    elif task == "pairs":
        named_pairs(library, path)
    else:
        backend(task, library, path)


if __name__ == "__main__":
    main(*sys.argv[1:])
