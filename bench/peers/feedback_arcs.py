"""Cuts an edge list's cycles, and checks the cut.

Usage: feedback_arcs FILE (eades | ip | LOWLINK), for one of igraph's methods or a lowlink binary.
"""

import json
import subprocess
import sys
from collections import Counter

import igraph  # type: ignore[import-untyped, import-not-found, unused-ignore]

from peers.common import report, timed


def igraph_cut(path: str, method: str) -> list[tuple[int, int]]:
    """Self-loops are cut beforehand: where there are any, igraph 1.0 can leave other cycles in place."""
    graph = igraph.Graph.Read_Edgelist(path)
    loops = [graph.es[number].tuple for number, is_loop in enumerate(graph.is_loop()) if is_loop]
    graph.simplify(multiple=False, loops=True)
    return loops + [graph.es[number].tuple for number in graph.feedback_arc_set(method=method)]


def main(path: str, program: str) -> None:
    graph = igraph.Graph.Read_Edgelist(path)
    edges = graph.get_edgelist()
    figures = {"edges": len(edges)}
    if program in ("eades", "ip"):
        cut, seconds = timed(lambda: igraph_cut(path, program))
    else:
        line = [program, "cycles", "--cut", "--json", path]
        run, seconds = timed(lambda: subprocess.run(line, stdout=subprocess.PIPE, check=False))
        components = json.loads(run.stdout)["cycles"]
        cut = [(int(source), int(target)) for component in components for source, target in component["cut"]]
        figures["minimal"] = all(component["cut_minimal"] for component in components)
        figures["bound"] = sum(component["cut_bound"] for component in components)
    kept = Counter(edges) - Counter(cut)
    if not igraph.Graph(list(kept), directed=True).is_dag():
        sys.exit("the cut leaves a cycle")
    report(seconds, {"edges": len(edges)}, cut=len(cut), **figures)


if __name__ == "__main__":
    main(*sys.argv[1:])
