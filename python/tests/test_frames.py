"""Frames are read by the rule for files, and likely slips are not silent."""

import warnings

import lowlink
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

pytestmark = pytest.mark.filterwarnings("error")

LINKS = pd.DataFrame({"a": ["x", "y", "z"], "b": ["y", "z", "x"], "weight": [5, 6, 7]})
NAMED = LINKS.rename(columns={"a": "source", "b": "target"})
COUNTED = pd.DataFrame({"source": range(3), "target": [1, 2, 0], "weight": [5, 6, 7]})


def weighted_edges(data):
    graph = lowlink.Graph(data, weights=True)
    return sorted((str(a), str(b), lowlink.shortest_path(graph, a, b).weight) for a, b in graph.edges())


@pytest.mark.parametrize(
    "frame",
    [
        LINKS,
        LINKS.reset_index(),
        LINKS.set_index("a"),
        LINKS.set_index(["a", "b"]),
        LINKS.assign(year=[3, 1, 2]).set_index("year"),
        LINKS.assign(lanes=2)[["a", "b", "lanes", "weight"]],
        NAMED.set_index("target"),
        NAMED.assign(Source="wiki", src="web")[["Source", "src", "target", "source", "weight"]],
        NAMED.set_axis(["u", "v", "weight"], axis=1).assign(id=[9, 8, 7])[["id", "weight", "u", "v"]],
    ],
)
def test_every_form_of_a_table_gives_the_same_edges(frame, tmp_path):
    frame.to_parquet(tmp_path / "edges.parquet")
    flat = frame if frame.index.names == [None] else frame.reset_index(drop="year" in frame.index.names)
    flat.to_csv(tmp_path / "edges.csv")
    wanted = [("x", "y", 5), ("y", "z", 6), ("z", "x", 7)]
    polars = pl.from_pandas(flat)
    for data in [frame, pa.Table.from_pandas(frame), polars, polars.lazy()]:
        assert weighted_edges(data) == wanted
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*(edges are read from|taken as a header)")
        assert weighted_edges(tmp_path / "edges.parquet") == weighted_edges(tmp_path / "edges.csv") == wanted


@pytest.mark.parametrize("rows", [slice(None), slice(None, None, -1), slice(1, None), slice(None, None, 2)])
def test_an_index_that_is_stored_as_a_range(rows, tmp_path):
    frame = COUNTED.drop(columns="source").set_axis(pd.RangeIndex(3, name="source"))[rows]
    frame.to_parquet(tmp_path / "edges.parquet", row_group_size=2)
    wanted = weighted_edges(COUNTED[rows])
    assert weighted_edges(tmp_path / "edges.parquet") == weighted_edges(pa.Table.from_pandas(frame)) == wanted


def test_an_id_is_no_weight():
    frame = NAMED.rename(columns={"weight": "edge_id"})
    with pytest.raises(ValueError, match="cannot tell the weights"):
        lowlink.Graph(frame, weights=True)
    with pytest.warns(lowlink.InputWarning, match="`km`"):
        assert weighted_edges(frame.assign(km=1))[0] == ("x", "y", 1)


def test_guessed_columns_that_share_no_name(tmp_path):
    frame = LINKS.assign(kind="call")[["kind", "a", "b"]]
    frame.to_parquet(tmp_path / "edges.parquet")
    for data in [frame, tmp_path / "edges.parquet"]:
        with pytest.warns(lowlink.InputWarning) as caught:
            lowlink.Graph(data)
        assert "no name is in both" in str(caught[-1].message)
        assert lowlink.Graph(data, columns=["kind", "a"]).vertex_count == 4


def test_a_square_frame_is_a_matrix_only_if_it_looks_like_one():
    assert lowlink.scc(pd.DataFrame([(1, 2, 5), (2, 3, 5), (3, 1, 5)])).count == 1
    pair = nx.to_pandas_adjacency(nx.DiGraph(["ab", "ba"]), dtype=int)
    for frame in [pair, pd.DataFrame(np.eye(3, k=1, dtype=int)), pl.DataFrame(np.eye(4, k=1, dtype=int) * 7)]:
        with pytest.raises(ValueError, match="adjacency matrix"):
            lowlink.scc(frame)


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        (pd.DataFrame({"source": [1, 2], "target": ["2", "1"]}), {}, "1 and '1'"),
        ([("1", 2), ("2", 1)], {}, "2 and '2'"),
        ({"pkg/a.py": ["pkg.b"], "pkg/b.py": ["pkg.a"]}, {}, "spelled differently"),
        ([("a.js", "./b"), ("b.js", "./a")], {}, "spelled differently"),
        (pl.DataFrame({"from": ["a.py", "b.py"], "to": ["b", "a"]}), {}, "spelled differently"),
        ({"source": ["a.py", "b.py"], "target": ["b", "a"]}, {}, "spelled differently"),
        ({"module": ["a", "b"], "imports": ["b", "a"]}, {}, "look like columns"),
        (NAMED.assign(kind="run"), {"ignore_kinds": "dev"}, "the kinds are"),
        ([(1, float("nan"))], {}, "NaN"),
        ({1: [np.float32("nan")]}, {}, "NaN"),
        (nx.DiGraph([(1, 2, {"w": -2})]), {"weights": "W"}, "weights='w'"),
        (nx.MultiDiGraph([(1, 2, {"km": 2})]), {"weights": True}, "weights='km'"),
        (nx.DiGraph([(1, 2)]), {"weights": "km"}, "each weighs 1"),
    ],
)
def test_a_likely_slip_warns(data, options, cause):
    with pytest.warns(lowlink.InputWarning, match=cause):
        lowlink.Graph(data, **options)


def test_what_may_well_be_meant_is_silent():
    assert lowlink.Graph([(1, "a"), (2, "b"), (0.5, None)]).vertex_count == 6
    assert lowlink.Graph(nx.DiGraph([(1, 2, {"colour": "red"})]), weights=True).edge_count == 1
    assert lowlink.Graph(pd.DataFrame({"user": ["u"], "item": ["i"], "stars": [4]})).edge_count == 1


@pytest.mark.parametrize("kind", [list, tuple, np.array, pd.Series])
def test_a_dict_of_columns_is_a_table(kind):
    def table(*keys):
        return dict(zip(keys, map(kind, [["a", "b"], ["b", "c"], [5, 6]]), strict=True))

    wanted = [("a", "b", 5), ("b", "c", 6)]
    assert weighted_edges(table("source", "target", "weight")) == wanted
    assert weighted_edges(table("caller", "callee", "cost")) == wanted
    assert list(lowlink.Graph(table("x", "y", "z"), columns=["y", "x"]).edges()) == [("b", "a"), ("c", "b")]


def test_a_dict_of_successors_stays_one():
    assert lowlink.cycles({"source": ["target"], "target": ["source"]})
    assert lowlink.Graph({"ann": ["x", "y"], "ben": ["y", "x"]}).edge_count == 4
    assert lowlink.Graph({"source": [], "target": []}).vertex_count == 2


def test_a_counter_is_hardly_the_source(tmp_path):
    frame = pd.DataFrame({"tx": [1, 2, 3, 4], "payer": [3, 4, 5, 1], "payee": [4, 5, 3, 2]})
    frame.to_parquet(tmp_path / "edges.parquet")
    for data in [frame, pl.from_pandas(frame), tmp_path / "edges.parquet"]:
        with pytest.warns(lowlink.InputWarning) as caught:
            lowlink.Graph(data)
        assert "only counts the rows" in str(caught[-1].message)
        assert lowlink.Graph(data, columns=["tx", "payer"]).edge_count == 4
    assert lowlink.Graph(frame.rename(columns={"payee": "amount"})).edge_count == 4


def test_a_line_is_no_weight():
    with pytest.raises(ValueError, match="cannot tell the weights"):
        lowlink.Graph(NAMED.rename(columns={"weight": "line"}), weights=True)


def test_a_column_gives_the_kinds():
    graph = lowlink.Graph(NAMED.assign(kind=["dev", None, "DEV"]), weights=True, ignore_kinds="dev")
    assert (graph.vertex_count, list(graph.edges())) == (3, [("y", "z")])
    assert lowlink.shortest_path(graph, "y", "z").weight == 6
