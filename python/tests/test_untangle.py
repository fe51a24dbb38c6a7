"""Choosing, grouping and asking, against NetworkX's own algorithms."""

import itertools
import json
import pickle
import random
from decimal import Decimal

import lowlink
import networkx as nx
import pytest
from support import random_graphs

APP = [
    ("ui/a.js", "db/x.js", 1),
    ("ui/b.js", "db/x.js", 2),
    ("db/y.js", "ui/c.js", 9),
    ("test/t.js", "ui/a.js", 4),
    ("db/x.js", "log.js", 5),
]


def both(n, edges):
    theirs = nx.DiGraph()
    theirs.add_nodes_from(range(n))
    theirs.add_edges_from(edges)
    return lowlink.Graph(theirs), theirs


def test_reachability_and_paths():
    for n, edges in random_graphs():
        graph, theirs = both(n, edges)
        closure, index = (
            nx.transitive_closure(theirs),
            pickle.loads(pickle.dumps(lowlink.Reachability(graph))),
        )
        pairs = list(itertools.product(range(n), repeat=2))
        assert index.reaches_each(pairs).tolist() == [closure.has_edge(*pair) for pair in pairs]
        for a, b in pairs:
            path = lowlink.why(graph, a, b)
            assert (path is not None) == index.reaches(a, b) == closure.has_edge(a, b)
            if path and a != b:
                assert path == min(nx.all_shortest_paths(theirs, a, b))
        assert lowlink.descendants(graph, [0, n - 1]) == sorted({*closure[0], *closure[n - 1]})
        assert lowlink.ancestors(graph, 0) == sorted(closure.pred[0])


def test_reductions_and_longest_paths():
    rng = random.Random(0)
    for n, edges in random_graphs(acyclic=True):
        _, theirs = both(n, edges)
        nx.set_edge_attributes(theirs, {edge: rng.randint(-2, 9) for edge in theirs.edges}, "weight")
        graph = lowlink.Graph(theirs, weights=True)
        reduced, wanted = lowlink.transitive_reduction(graph), nx.transitive_reduction(theirs).edges
        assert sorted(reduced.edges()) == sorted(wanted)
        for ours, same in [(graph, theirs), (reduced, theirs.edge_subgraph(wanted))]:
            path = lowlink.longest_path(ours)
            assert (
                path.weight
                == nx.dag_longest_path_length(same)
                == nx.path_weight(theirs, path.vertices, "weight")
            )
    tenths = [("a", "b", Decimal("0.1")), ("b", "c", Decimal("0.2")), ("x", "x", 1)]
    assert lowlink.longest_path(tenths, "a").weight == 0.3
    assert lowlink.longest_path(tenths, "c", "a") is None
    assert lowlink.longest_path([(0, 1, 2**62), (1, 2, 2**62)]).weight == 2**63
    with pytest.raises(lowlink.CycleError, match="'x' -> 'x'"):
        lowlink.longest_path(tenths)


def test_simple_cycles_are_complete_and_lazy():
    for (n, edges), bound in itertools.product(random_graphs(), [None, 0, 1, 2, 4]):
        graph, theirs = both(n, edges)
        turned = [c[c.index(min(c)) :] + c[: c.index(min(c))] for c in nx.simple_cycles(theirs, bound)]
        assert list(lowlink.simple_cycles(graph, max_length=bound)) == sorted(turned)
    endless = lowlink.simple_cycles(list(itertools.permutations(range(40), 2)))
    assert list(itertools.islice(endless, 2)) == [[0, 1], [0, 1, 2]]
    with pytest.raises(ValueError, match="max_length"):
        lowlink.simple_cycles([], max_length=-1)


def test_a_selection_keeps_names_weights_and_the_edges_behind_it():
    folders = pickle.loads(
        pickle.dumps(lowlink.select(lowlink.Graph(APP, weights=True), exclude="test/**", group=1))
    )
    assert folders.names == ("db", "log.js", "ui")
    assert folders.originals("ui", "db") == [("ui/a.js", "db/x.js"), ("ui/b.js", "db/x.js")]
    assert lowlink.cut(folders, weighted=True).edges == [("ui", "db")] * 2
    assert lowlink.matching(folders, "**/[xa].js") == ["db", "ui"]
    for ignore in ["db/** -> ui/**", ["db/*->**"], [("db/*", "ui/*")], ("db/*", "ui/*")]:
        assert lowlink.cycles(lowlink.select(APP, ignore=ignore, group=1)) == []
    assert lowlink.select([(1, 12), (1, 2)], include="?").edges() == [(1, 2)]


def test_a_grouping_that_hides_the_answer_is_told():
    with pytest.warns(lowlink.InputWarning, match="try group=2"):
        lowlink.select([("src/a", "src/b")], group=1)
    with pytest.warns(lowlink.InputWarning, match="separator='.' gives"):
        lowlink.select([("a.x", "b.y"), ("b.y", "a.z"), ("lib/q", "a.x")], group=1)
    folders = lowlink.select([("db/m", "db/b"), ("ui/a", "db/m")], group=1)
    with pytest.warns(lowlink.InputWarning, match="both ends lie in the group 'db'"):
        assert lowlink.why(folders, "db/m", "db/b") is None


def test_names_that_are_no_text_are_chosen_as_text():
    assert lowlink.select([(1, 2), (2, 3)], ignore=[(1, 2)]).edges() == [(2, 3)]
    assert lowlink.select([(1, 2), (2, 3)], exclude=[3]).edges() == [(1, 2)]
    with pytest.raises(ValueError, match="include is empty"):
        lowlink.select(APP, include=[])


def test_mistakes_are_told():
    with pytest.warns(lowlink.InputWarning, match=r"exclude= names `tests/\*\*`.*`test/\*\*`"):
        lowlink.select(APP, exclude="tests/**")
    with pytest.raises(ValueError, match="did you mean `log.js`"):
        lowlink.count_paths(APP, "ui/a.js", "lgo.js")
    with pytest.raises(ValueError, match=r"did you mean `db/\*\*`"):
        lowlink.why(APP, "bd/**", "ui/**")
    for options in [{"group": 0}, {"separator": "."}, {"ignore": "db/**"}]:
        with pytest.raises(ValueError):
            lowlink.select(APP, **options)
    with pytest.raises(ValueError, match="same as text"):
        lowlink.select([(1, "1"), ("1", 1)], group=1)


def test_reports():
    folders = lowlink.select(APP, group=1)
    text = lowlink.report(
        folders, "github", cut=[("ui", "db")], root="src", lines={("ui/b.js", "db/x.js"): 3}
    )
    places = [line.split(",title")[0] for line in text.splitlines()]
    assert places == ["::error file=src/ui/a.js", "::error file=src/ui/b.js,line=3"]
    [result] = json.loads(lowlink.report(APP, "sarif", forbid=("db/**", "ui/**")))["runs"][0]["results"]
    assert result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "db/y.js"
    assert lowlink.report(APP, "github") == ""
    found = lowlink.cut(folders)
    assert lowlink.report(folders, "github", cut=found) == lowlink.report(folders, "github", cut=found.edges)
    with pytest.raises(ValueError, match="no edge"):
        lowlink.report(folders, "github", cut=[("log.js", "db")])
