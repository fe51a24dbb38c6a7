import itertools
import random
from collections import Counter
from fractions import Fraction

import lowlink
import networkx as nx
import pytest


def random_edges(seed, vertices, weight):
    rng = random.Random(seed)
    return [(rng.randrange(vertices), rng.randrange(vertices), weight(rng)) for _ in range(4 * vertices)]


def steps(cycle):
    return zip(cycle, cycle[1:] + cycle[:1], strict=True)


WEIGHTS = [lambda rng: rng.randrange(9), lambda rng: Fraction(rng.randrange(9), 3), random.Random.random]


@pytest.mark.parametrize("weight", WEIGHTS)
def test_a_weighted_cut_is_the_lightest_and_its_proof_holds_exactly(weight):
    for seed in range(20):
        edges = random_edges(seed, 5, weight)
        cut = lowlink.cut(edges, weighted=True, prove=True)
        room = Counter()
        for source, target, amount in edges:
            room[source, target] += Fraction(amount)
        orders = itertools.permutations(range(5))
        least = min(sum(amount for (a, b), amount in room.items() if at[a] >= at[b]) for at in orders)
        assert sum(room[edge] for edge in set(cut.edges)) == least
        assert cut.is_exact and cut.bound == float(least)
        for cycle, share in cut.proof:
            room.subtract(dict.fromkeys(steps(cycle), share))
        assert min(room.values()) >= 0
        assert least * 0.9 <= sum(share for _, share in cut.proof) <= least


def test_kept_patterns_match_the_edges_behind_groups():
    edges = [("ui/a", "db/x"), ("db/x", "ui/b"), ("db/y", "ui/b")]
    folders = lowlink.select(edges, group=1)
    assert lowlink.cut(folders).edges == [("ui", "db")]
    for keep in ["ui/* -> db/*", ("ui/a", "db/x"), [("ui", "db")]]:
        assert lowlink.cut(folders, keep=keep).edges == [("db", "ui")] * 2


def test_kept_edges_are_given_as_pairs_or_by_a_function_or_by_packages():
    edges = [("p", "p.a"), ("p.a", "p"), ("p.a", "p")]
    assert lowlink.cut(edges).edges == [("p", "p.a")]
    for options in [{"keep": [["p", "p.a"]]}, {"keep": lambda a, b: a < b}, {"keep_children": True}]:
        assert lowlink.cut(edges, **options).edges == [("p.a", "p")] * 2
    stuck = lowlink.cut([*edges, (1, 1)], keep=[("p.a", "p")], keep_children=True)
    assert (stuck.edges, stuck.uncuttable) == ([(1, 1)], [["p", "p.a"]])
    with pytest.raises(ValueError, match="no edge"):
        lowlink.cut(edges, keep=[("p", "q")])
    with pytest.raises(TypeError, match="an edge to keep"):
        lowlink.cut(edges, keep=[1, 2])
    with pytest.raises(ValueError, match="effort"):
        lowlink.cut(edges, effort=0)


def test_the_ranking_tells_what_is_left():
    graph = nx.DiGraph([*steps(list(range(20))), *((a, b) for a, b, _ in random_edges(1, 20, id)[:25])])
    cut = lowlink.cut(graph, rank=True)
    assert sorted(edge for edge, _ in cut.ranking) == sorted(cut.edges)
    for edge, left in cut.ranking:
        graph.remove_edge(*edge)
        tangles = [part for part in nx.strongly_connected_components(graph) if graph.subgraph(part).edges]
        assert left == max(map(len, tangles), default=0)


def test_a_cut_of_vertices_is_the_smallest():
    for seed in range(20):
        graph = nx.DiGraph((a, b) for a, b, _ in random_edges(seed, 7, id)[:16])
        cut = lowlink.cut_vertices(graph, prove=True)
        assert nx.is_directed_acyclic_graph(graph.subgraph(set(graph) - set(cut.vertices)))
        larger = itertools.combinations(graph, len(graph) - cut.bound + 1)
        assert not any(nx.is_directed_acyclic_graph(graph.subgraph(rest)) for rest in larger)
        assert cut.is_exact and sum(share for _, share in cut.proof) <= cut.bound == len(cut.vertices)


def test_a_cut_can_be_made_and_compared_without_its_evidence():
    assert lowlink.cut([(1, 1)], prove=True) == lowlink.Cut(edges=[(1, 1)], is_exact=True, is_minimal=True)
