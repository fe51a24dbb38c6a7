"""The Python package, conversion included, against SciPy, NetworkX, rustworkx and igraph."""

from collections.abc import Iterator
from pathlib import Path

from harness import Bench, Contest, Goal, Runner, tools
from harness.families import GRAPHS, random

PIP = ["igraph==1.0.0", "networkx==3.7", "rustworkx"]

BACKEND_FUNCTIONS = [
    "strongly_connected_components",
    "condensation",
    "topological_sort",
    "lexicographical_topological_sort",
    "is_directed_acyclic_graph",
    "single_source_bellman_ford_path_length",
]

PAIRS_NOTE = """A list of a million pairs of strings in, the names in each component out. rustworkx and \
igraph get their vertex numbers from a dict, on the clock."""
BACKEND_NOTE = """The first call on a `DiGraph` of a million edges, with `backend_priority` set or not. \
For the orders, the edges that point backwards are left out."""


def contests(bench: Bench) -> Iterator[Contest]:
    tools.install_package()

    def runners(task: str, rows: Path, libraries: dict[str, str]) -> list[Runner]:
        return [
            Runner(name, [*bench.python("python_scc"), task, module, rows], ours=module.startswith("lowlink"))
            for name, module in libraries.items()
        ]

    families = {name: bench.data.binary(f"{name}.rows", GRAPHS[name]) for name in bench.select(GRAPHS)}
    drop_in = {"lowlink.csgraph": "lowlink.csgraph", "SciPy": "scipy.sparse.csgraph"}
    strong = {
        name: runners("strong", rows, {"lowlink.scc": "lowlink", **drop_in})
        for name, rows in families.items()
    }
    yield Contest("Python: components of a CSR matrix", strong, goal=Goal(each=1, mean=3.5))
    weak = {name: runners("weak", rows, drop_in) for name, rows in families.items()}
    yield Contest("Python: weak components of a CSR matrix", weak, goal=Goal(each=1))

    rows = bench.data.binary("million.rows", lambda rng, scale: random(rng, scale / 20))
    if bench.select(["pairs"]):
        for peers, goal in [
            ({"NetworkX": "networkx"}, 10),
            ({"rustworkx": "rustworkx", "igraph": "igraph"}, 1),
        ]:
            workloads = {"pairs": runners("pairs", rows, {"lowlink": "lowlink", **peers})}
            title = f"Python: named pairs, against {' and '.join(peers)}"
            yield Contest(title, workloads, goal=Goal(each=goal), note=PAIRS_NOTE)

    libraries = {"lowlink backend": "lowlink", "NetworkX": "networkx"}
    calls = {function: runners(function, rows, libraries) for function in bench.select(BACKEND_FUNCTIONS)}
    yield Contest("Python: the NetworkX backend", calls, goal=Goal(each=1), note=BACKEND_NOTE)
