"""The NetworkX backend beside NetworkX, on random programs that change a graph while they iterate."""

import os
import random
import sys

import networkx as nx
import pytest
from support import random_graphs, run_python

pytestmark = pytest.mark.filterwarnings("error", "ignore:Note. conversions to backend graphs")

VIEWS = [
    lambda graph, hidden: graph,
    lambda graph, hidden: graph,
    lambda graph, hidden: graph.reverse(copy=False),
    lambda graph, hidden: nx.subgraph_view(graph, filter_node=lambda node: node not in hidden),
]


def change(rng, graph, hidden):
    a, b, edges = rng.randrange(13), rng.randrange(13), list(graph.edges())
    match rng.randrange(6):
        case 0:
            graph.add_edge(a, b, weight=rng.randint(0, 5))
        case 1 if edges:
            graph.remove_edge(*rng.choice(edges))
        case 2 if edges:
            source, target = rng.choice(edges)
            graph.remove_edge(source, target)
            graph.add_edge(source, b)
        case 3:
            graph.remove_nodes_from([a])
        case 4:
            graph.add_node(a, seen=True)
        case _:
            hidden.add(a)


def trace(seed, n, edges, function, backend):
    """All that the program sees, up to and with the kind of its exception."""
    rng, hidden, seen = random.Random(seed), set(), []
    graph = rng.choice([nx.DiGraph, nx.MultiDiGraph])()
    graph.add_nodes_from(rng.sample(range(n), n))
    graph.add_edges_from(edges)
    items = function(rng.choice(VIEWS)(graph, hidden), backend=backend)
    try:
        while True:
            if rng.random() < 0.25:
                change(rng, graph, hidden)
            seen.append(next(items))
    except (StopIteration, RuntimeError, KeyError, nx.NetworkXException) as error:
        return seen, type(error)


@pytest.mark.parametrize(
    "function",
    [
        nx.topological_sort,
        nx.topological_generations,
        nx.lexicographical_topological_sort,
        nx.all_pairs_bellman_ford_path_length,
    ],
)
def test_changes_on_the_way_are_seen_as_networkx_sees_them(function):
    for seed, (n, edges) in enumerate([*random_graphs(400, acyclic=True), *random_graphs(40)]):
        assert trace(seed, n, edges, function, "lowlink") == trace(seed, n, edges, function, "networkx")


def test_the_condensation_has_the_same_order():
    for seed, (n, edges) in enumerate([(0, []), *random_graphs(200)]):
        graph = nx.MultiDiGraph() if seed % 2 else nx.DiGraph()
        graph.add_nodes_from(random.Random(seed).sample(range(n), n))
        graph.add_edges_from(edges)
        ours, theirs = nx.condensation(graph, backend="lowlink"), nx.condensation(graph)
        assert nx.utils.graphs_equal(ours, theirs)
        assert (list(ours.edges), list(ours.in_edges)) == (list(theirs.edges), list(theirs.in_edges))


@pytest.mark.parametrize("weight", [sys.float_info.max, float("inf"), 2**200])
@pytest.mark.parametrize("function", [nx.all_pairs_bellman_ford_path, nx.all_pairs_bellman_ford_path_length])
def test_a_generator_does_not_decline_once_it_has_started(function, weight):
    graph = nx.path_graph(10, nx.DiGraph)
    graph[3][4]["weight"] = graph[7][8]["weight"] = weight
    assert list(function(graph, backend="lowlink")) == list(function(graph))


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph, nx.DiGraph])
def test_odd_nodes_and_missing_weights_pass_in_silence(kind):
    graph = kind([(1, "1"), ("1", (2, 3)), ((2, 3), 2.5), (2.5, float("nan")), (2.5, 1, {"other": 7})])
    assert not nx.negative_edge_cycle(graph, backend="lowlink")
    lengths = nx.single_source_bellman_ford_path_length
    assert lengths(graph, 1, backend="lowlink") == lengths(graph, 1)
    if graph.is_directed():
        components = nx.strongly_connected_components
        assert list(components(graph, backend="lowlink")) == list(components(graph))


def test_the_documented_settings_choose_the_backend():
    program = """
        import networkx as nx
        from lowlink import _networkx as backend

        convert = backend.convert_from_nx
        backend.convert_from_nx = lambda *args, **options: print(options["name"]) or convert(*args)
        nx.number_strongly_connected_components(nx.cycle_graph(600, nx.DiGraph))
        nx.condensation(nx.cycle_graph(600, nx.DiGraph))
    """
    settings = {"NETWORKX_BACKEND_PRIORITY": "lowlink", "NETWORKX_BACKEND_PRIORITY_GENERATORS": "lowlink"}
    output = run_python(program, env=os.environ | settings)
    assert output.split() == ["number_strongly_connected_components", "condensation"]
