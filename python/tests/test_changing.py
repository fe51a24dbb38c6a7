import copy
import pickle
import random

import lowlink
import networkx as nx
import pytest
from support import EXAMPLES, is_cycle, partition

NAMES = [*range(5), *"abcde", (1, 2), 2.5]


def assert_same_graph(dag, plain):
    order = dag.order()
    assert (set(order), len(order), dag.vertex_count) == (set(plain), len(plain), len(plain))
    assert dag.edge_count == plain.number_of_edges() and set(dag.edges()) == set(plain.edges)
    for a, b in plain.edges:
        assert order.index(a) < order.index(b) and dag.precedes(a, b)
        assert dag.has_edge(a, b) and not dag.has_edge(b, a)
    for name in plain:
        assert set(dag.successors(name)) == set(plain.succ[name])
        assert set(dag.predecessors(name)) == set(plain.pred[name])


@pytest.mark.parametrize("seed", range(20))
def test_a_dag_follows_networkx_after_every_change(seed):
    rng, dag, plain = random.Random(seed), lowlink.Dag(), nx.DiGraph()
    for _ in range(150):
        a, b, kind = rng.choice(NAMES), rng.choice(NAMES), rng.randrange(12)
        if kind == 0 and a in dag:
            dag.remove_vertex(a), plain.remove_node(a)
        elif kind == 1:
            dag.add_vertex(a), plain.add_node(a)
        elif kind < 4 and plain.edges:
            edge = rng.choice(list(plain.edges))
            dag.remove_edge(*edge), plain.remove_edge(*edge)
        elif a == b or (a in plain and b in plain and nx.has_path(plain, b, a)):
            before = dag.order()
            with pytest.raises(lowlink.CycleError) as refusal:
                dag.add_edge(a, b)
            assert is_cycle(refusal.value.cycle, [*plain.edges, (a, b)]) and refusal.value.cycle[0] == a
            assert dag.order() == before
        else:
            dag.add_edge(a, b), plain.add_edge(a, b)
        assert_same_graph(dag, plain)
    assert set(dag.to_graph().edges()) == set(plain.edges)
    assert_same_graph(lowlink.Dag(plain), plain)
    for twin in (pickle.loads(pickle.dumps(dag)), copy.copy(dag), copy.deepcopy(dag)):
        assert twin.order() == dag.order()
        twin.add_edge("new", "newer")
        twin.remove_vertex("new"), twin.remove_vertex("newer")
        assert_same_graph(twin, plain)


def test_a_failed_change_adds_no_vertex():
    dag = lowlink.Dag([("a", "b")])
    for error, change, arguments in [
        (lowlink.CycleError, dag.add_edge, ("new", "new")),
        (TypeError, dag.add_edge, ("new", [])),
        (ValueError, dag.remove_edge, ("b", "a")),
        (ValueError, dag.remove_edge, ("a", "new")),
        (ValueError, dag.remove_vertex, ("new",)),
    ]:
        with pytest.raises(error):
            change(*arguments)
    assert not dag.has_edge("a", "new")
    assert repr(dag) == "<Dag: 2 vertices, 1 edge>"
    assert pickle.loads(pickle.dumps(lowlink.Dag())).order() == []


def test_a_dag_does_not_start_from_a_cycle():
    with pytest.raises(lowlink.CycleError) as refusal:
        lowlink.Dag(EXAMPLES / "calls.txt")
    assert refusal.value.cycle == ["expr", "term", "factor"]


@pytest.mark.parametrize("seed", range(20))
def test_components_follow_networkx_after_every_change(seed):
    rng, kept, plain = random.Random(seed), lowlink.IncrementalComponents(), nx.DiGraph()
    for _ in range(20):
        edges = [(rng.choice(NAMES), rng.choice(NAMES)) for _ in range(rng.choice([0, 1, 1, 1, 1, 4]))]
        if len(edges) == 1:
            plain.add_nodes_from(edges[0])
            [(a, b)] = edges
            assert kept.add_edge(a, b) == (nx.has_path(plain, b, a) and not nx.has_path(plain, a, b))
        else:
            kept.add_edges(edges)
        plain.add_edges_from(edges)
        if rng.randrange(4) == 0:
            kept = pickle.loads(pickle.dumps(kept))

        afresh = partition(nx.strongly_connected_components(plain))
        assert (partition(kept.order()), kept.count) == (afresh, len(afresh))
        place = {name: index for index, group in enumerate(kept.order()) for name in group}
        assert all(place[a] <= place[b] for a, b in plain.edges)
        assert partition(map(kept.component, plain)) == afresh
        for a in NAMES:
            assert all(kept.same(a, b) == (a == b or any({a, b} <= group for group in afresh)) for b in NAMES)
        assert kept.vertex_count == len(plain)
