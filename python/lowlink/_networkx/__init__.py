"""The NetworkX backend. NetworkX looks these functions up by name, and calls them with its own arguments."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

import networkx as nx  # type: ignore[import-untyped]

from lowlink._networkx.components import (
    condensation,
    is_strongly_connected,
    kosaraju_strongly_connected_components,
    number_strongly_connected_components,
    strongly_connected_components,
)
from lowlink._networkx.orders import (
    has_cycle,
    is_directed_acyclic_graph,
    lexicographical_topological_sort,
    topological_generations,
    topological_sort,
)
from lowlink._networkx.paths import (
    all_pairs_bellman_ford_path,
    all_pairs_bellman_ford_path_length,
    bellman_ford_path,
    bellman_ford_path_length,
    bellman_ford_predecessor_and_distance,
    negative_edge_cycle,
    single_source_bellman_ford,
    single_source_bellman_ford_path,
    single_source_bellman_ford_path_length,
)
from lowlink._networkx.reach import (
    ancestors,
    dag_longest_path,
    descendants,
    simple_cycles,
    transitive_reduction,
)
from lowlink._networkx.wrapper import can_be_watched, convert_from_nx, convert_to_nx

__all__ = [
    "all_pairs_bellman_ford_path",
    "all_pairs_bellman_ford_path_length",
    "ancestors",
    "bellman_ford_path",
    "bellman_ford_path_length",
    "bellman_ford_predecessor_and_distance",
    "can_run",
    "condensation",
    "convert_from_nx",
    "convert_to_nx",
    "dag_longest_path",
    "descendants",
    "has_cycle",
    "is_directed_acyclic_graph",
    "is_strongly_connected",
    "kosaraju_strongly_connected_components",
    "lexicographical_topological_sort",
    "negative_edge_cycle",
    "number_strongly_connected_components",
    "should_run",
    "simple_cycles",
    "single_source_bellman_ford",
    "single_source_bellman_ford_path",
    "single_source_bellman_ford_path_length",
    "strongly_connected_components",
    "topological_generations",
    "topological_sort",
    "transitive_reduction",
]

# Below this many nodes, NetworkX is done before we have converted the graph.
FEW_NODES = 500
PROBE_STEPS = 5000

ORDERS = {"topological_sort", "topological_generations", "lexicographical_topological_sort"}


def _arguments(name: str, args: Any, kwargs: Any) -> Mapping[str, Any]:
    """The arguments by name. A call that does not fit is refused when it is made."""
    code = globals()[name].__code__
    return dict(zip(code.co_varnames[: code.co_argcount], args, strict=False), **kwargs)


def can_run(name: str, args: Any, kwargs: Any) -> bool | str:
    given = _arguments(name, args, kwargs)
    if name != "dag_longest_path" and not isinstance(given.get("weight", "weight"), str):
        return "the weight must be the name of an attribute"
    if name == "condensation" and given.get("scc") is not None:
        return "the components are given"
    if name == "kosaraju_strongly_connected_components" and given.get("source") is not None:
        return "a source is given"
    if given.get("topo_order") is not None:
        return "the order is given"
    if not isinstance(given.get("length_bound"), int | None):
        return "the bound is not an integer"
    if name in ORDERS | {"has_cycle", "simple_cycles"} and not given["G"].is_directed():
        return "the graph is undirected"
    return True


def should_run(name: str, args: Any, kwargs: Any) -> bool | str:
    given = _arguments(name, args, kwargs)
    graph = convert_to_nx(given["G"])
    if name == "simple_cycles":
        return True
    if len(graph) < FEW_NODES:
        return "the graph is small"
    if name in ("descendants", "ancestors"):
        return "NetworkX searches in the time that it takes to convert the graph"
    if name == "is_strongly_connected":
        return "NetworkX stops at the first component"
    if name == "is_directed_acyclic_graph" and not graph.is_directed():
        return "the graph is undirected"
    if given.get("source") is not None:
        if given["source"] not in graph or given["source"] == given.get("target"):
            return "there is nothing to search"
        enough = len(graph) // 3
        if len(list(islice(nx.bfs_edges(graph, given["source"], backend="networkx"), enough))) < enough:
            return "the source reaches a small part of the graph"
    if name in ORDERS and not can_be_watched(graph):
        return "a change to the graph would go unseen"
    if name in ORDERS | {"has_cycle", "is_directed_acyclic_graph"} and _shows_a_cycle(graph):
        return "NetworkX stops where the cycles begin"
    if name == "condensation" and not _shows_a_cycle(graph):
        return "the time goes into building a result as large as the graph"
    return True


def _shows_a_cycle(graph: Any) -> bool:
    """Whether a short depth-first search meets a cycle, as it soon does where cycles are common."""
    on_path: dict[Any, bool] = {}
    stack: list[tuple[Any, Iterator[Any]]] = [(None, iter(graph))]
    for _ in range(PROBE_STEPS):
        # None is never a node.
        node = next(stack[-1][1], None)
        if node is None:
            on_path[stack.pop()[0]] = False
            if not stack:
                break
        elif node not in on_path:
            on_path[node] = True
            stack.append((node, iter(graph[node])))
        elif on_path[node]:
            return True
    return False
