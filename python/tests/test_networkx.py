"""The NetworkX backend."""

import os
import pickle
import random
import re
from collections.abc import Iterator

import networkx as nx
import pytest
from lowlink import _networkx as backend
from support import partition, random_graphs, run_python

pytestmark = pytest.mark.filterwarnings("ignore:Note. conversions to backend graphs")


def graphs():
    rng = random.Random(0)
    for n, edges in [*random_graphs(30), *random_graphs(30, acyclic=True)]:
        graph = rng.choice([nx.DiGraph, nx.MultiDiGraph])()
        graph.add_nodes_from(rng.sample(range(n), n))
        graph.add_weighted_edges_from((a, b, rng.randint(-2, 6)) for a, b in edges)
        yield graph


def outcome(function, *args, **options):
    """All that a call gives, up to and with the kind of its exception."""
    items = []
    try:
        result = function(*args, **options)
        if not isinstance(result, Iterator):
            return result
        for item in result:
            items.append(item)
    except nx.NetworkXException as error:
        items.append(type(error))
    return items


@pytest.mark.parametrize(
    ("function", "args"),
    [
        (nx.strongly_connected_components, ()),
        (nx.number_strongly_connected_components, ()),
        (nx.is_strongly_connected, ()),
        (nx.topological_sort, ()),
        (nx.topological_generations, ()),
        (nx.lexicographical_topological_sort, ()),
        (nx.lexicographical_topological_sort, (lambda node: node % 3,)),
        (nx.is_directed_acyclic_graph, ()),
        (nx.dag.has_cycle, ()),
        (nx.negative_edge_cycle, ()),
        (nx.single_source_bellman_ford_path_length, (0,)),
        (nx.all_pairs_bellman_ford_path_length, ()),
        (nx.bellman_ford_path_length, (0, 3)),
        (nx.bellman_ford_path_length, (5, 5)),
        (nx.descendants, (3,)),
        (nx.ancestors, (3,)),
    ],
)
def test_answers_are_those_of_networkx(function, args):
    for graph in graphs():
        assert outcome(function, graph, *args, backend="lowlink") == outcome(function, graph, *args)


def test_answers_that_may_differ_in_order_or_ties():
    for graph in graphs():
        kosaraju = nx.kosaraju_strongly_connected_components
        assert partition(kosaraju(graph, backend="lowlink")) == partition(kosaraju(graph))
        assert nx.utils.graphs_equal(nx.condensation(graph, backend="lowlink"), nx.condensation(graph))
        if nx.negative_edge_cycle(graph):
            continue
        before, distances = nx.bellman_ford_predecessor_and_distance(graph, 0)
        ours = nx.bellman_ford_predecessor_and_distance(graph, 0, backend="lowlink")
        assert ours[1] == distances
        assert {v: sorted(us) for v, us in ours[0].items()} == {
            v: sorted(set(us)) for v, us in before.items()
        }
        paths = nx.single_source_bellman_ford_path(graph, 0, backend="lowlink")
        assert {node: nx.path_weight(graph, path, "weight") for node, path in paths.items()} == distances


def test_reductions_longest_paths_and_simple_cycles():
    for graph in graphs():
        for bound in [None, 3]:
            both = [nx.simple_cycles(graph, bound, backend=name) for name in ("lowlink", "networkx")]
            ours, theirs = (
                sorted(sorted(nx.utils.pairwise(c, cyclic=True)) for c in found) for found in both
            )
            assert ours == theirs
        if not nx.is_directed_acyclic_graph(graph):
            for function in [nx.transitive_reduction, nx.dag_longest_path]:
                assert outcome(function, graph, backend="lowlink") == outcome(function, graph)
            continue
        reduced = nx.transitive_reduction(graph, backend="lowlink")
        assert nx.utils.graphs_equal(reduced, nx.transitive_reduction(graph))
        steps = nx.utils.pairwise(nx.dag_longest_path(graph, backend="lowlink"))
        weights = list(graph.edges(data="weight"))
        weight = sum(max(w for *ends, w in weights if ends == [a, b]) for a, b in steps)
        assert weight == nx.dag_longest_path_length(graph)


def test_a_cached_graph_is_never_stale_and_may_gain_attributes_on_the_way():
    graph = nx.DiGraph([(0, 1), (1, 2)])
    assert nx.bellman_ford_path_length(graph, 0, 2, backend="lowlink") == 2
    graph[0][1]["weight"] = 5
    assert nx.bellman_ford_path_length(graph, 0, 2, backend="lowlink") == 6
    for node in nx.topological_sort(pickle.loads(pickle.dumps(graph)), backend="lowlink"):
        graph.add_node(node, seen=True)
    for node in nx.topological_sort(graph, backend="lowlink"):
        graph.remove_node(node)
    assert len(graph) == 0


def test_what_is_declined():
    small, large = nx.DiGraph([(0, 1, {"weight": float("inf")})]), nx.path_graph(2000, nx.DiGraph)
    assert backend.should_run("strongly_connected_components", (large,), {}) is True
    assert backend.should_run("strongly_connected_components", (small,), {}) is not True
    assert backend.should_run("bellman_ford_path", (large, 0, 9), {}) is True
    assert backend.should_run("bellman_ford_path", (large,), {"source": 1990, "target": 1999}) is not True
    ring = nx.DiGraph([(1, 0), *large.edges])
    assert [backend.should_run("topological_sort", (graph,), {}) is True for graph in (large, ring)] == [
        True,
        False,
    ]
    assert [backend.should_run("condensation", (graph,), {}) is True for graph in (large, ring)] == [
        False,
        True,
    ]
    for weight in ["weight", lambda *_: 1]:
        with pytest.raises(NotImplementedError):
            nx.single_source_bellman_ford(small, 0, weight=weight, backend="lowlink")


def test_the_tests_of_networkx_pass(tmp_path):
    """Prints how many of them reach the library: see it with `pytest -s`."""
    program = """
        import sys, pytest, lowlink

        class Plugin:
            reached, current = set(), None

            def pytest_runtest_call(self, item):
                Plugin.current = item.nodeid

            def pytest_runtest_teardown(self):
                Plugin.current = None

        convert = lowlink.Graph.__init__
        def counting(*args, **options):
            convert(*args, **options)
            Plugin.reached.add(Plugin.current)
        lowlink.Graph.__init__ = counting

        modules = ["components.tests.test_strongly_connected", "shortest_paths.tests.test_weighted"]
        modules += ["tests.test_dag", "tests.test_cycles"]
        tests = [f"networkx.algorithms.{module}" for module in modules]
        options = ["-q", "-p", "no:cacheprovider", "-p", "networkx.conftest", "--noconftest", "--pyargs"]
        code = pytest.main([*options, *tests], plugins=[Plugin()])
        print(len(Plugin.reached - {None}), "ran on lowlink")
        sys.exit(code)
    """
    settings = {"NETWORKX_TEST_BACKEND": "lowlink", "NETWORKX_FALLBACK_TO_NX": "True"}
    output = run_python(program, cwd=tmp_path, env=os.environ | settings)
    print(*output.splitlines()[-2:], sep="\n")
    assert int(re.search(r"(\d+) ran on lowlink", output)[1]) >= 50
