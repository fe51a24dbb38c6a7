"""What a notebook shows."""

import copy
import pickle
from xml.etree import ElementTree

import lowlink
import numpy as np
import pytest

NAMES = ["<b>&", "lone\ud800"]


@pytest.mark.parametrize("make", [lowlink.Graph, lowlink.scc, lowlink.TwoSat])
def test_a_small_thing_is_drawn_with_its_names_as_text(make):
    picture = ElementTree.fromstring(make([NAMES, NAMES[::-1]])._repr_svg_())
    assert picture.tag.endswith("svg")
    assert "<b>&" in "".join(picture.itertext())


@pytest.mark.parametrize("make", [lowlink.Graph, lowlink.scc, lowlink.TwoSat])
def test_a_large_thing_is_not(make):
    assert make(np.arange(1, 20_001).reshape(-1, 2))._repr_svg_() is None


def texts(answer):
    picture = ElementTree.fromstring(answer._repr_svg_())
    return [text.text for text in picture.iterfind(".//{*}text")]


def titles(answer, kind):
    groups = ElementTree.fromstring(answer._repr_svg_()).iterfind(".//{*}g[@class]")
    return {title.text for g in groups if kind in g.get("class").split() for title in g.iterfind("{*}title")}


@pytest.mark.parametrize("make", [lowlink.cut, lowlink.cycles, lambda pairs: lowlink.TwoSat(pairs).solve()])
def test_an_answer_is_drawn_unless_its_input_is_large(make):
    assert "<b>&" in texts(make([NAMES, NAMES[::-1]]))
    assert make(np.arange(1, 20_001).reshape(-1, 2))._repr_svg_() is None


def test_a_cut_shows_its_own_edges():
    edges = [("a", "b", 5), ("b", "c", 1), ("c", "a", 5)]
    assert titles(lowlink.cut(edges, weighted=True), "cut") == {"b → c"}
    pairs = [edge[:2] for edge in edges]
    for source, target in pairs:
        kept = [pair for pair in pairs if pair != (source, target)]
        assert titles(lowlink.cut(pairs, keep=kept), "cut") == {f"{source} → {target}"}


def test_a_solution_shows_its_own_model_and_the_clauses_of_its_time():
    formula = lowlink.TwoSat([("a", "b")])
    formula.add_at_most_one(["a", "b"])
    with_a, with_b, neither = formula.solve(["a"]), formula.solve(["b"]), formula.solve(["a", "b"])
    formula.add_clause("c", "c")
    assert titles(with_a, "true") == {"a", "¬b"}
    assert titles(with_b, "true") == {"¬a", "b"}
    assert any("assumed" in text for text in texts(neither))
    assert "c" in texts(formula) and "c" not in texts(neither)


def test_answers_with_pictures_are_still_plain_values():
    ring = [("a", "b"), ("b", "a")]
    found = lowlink.cycles(ring)
    assert isinstance(found, list) and repr(found) == repr(list(found))
    assert type(pickle.loads(pickle.dumps(found))) is list
    for answer in (found, lowlink.cut(ring), lowlink.TwoSat(ring).solve()):
        assert pickle.loads(pickle.dumps(answer)) == answer == copy.deepcopy(answer)
    assert copy.deepcopy(lowlink.cut(ring)).bound == 1
    assert lowlink.Cut(edges=[], is_exact=True, is_minimal=True)._repr_svg_() is None


def test_a_graph_of_some_size_shows_as_its_folders():
    names = [f"shop.{folder}.m{number}" for folder in ("ui", "db", "net") for number in range(100)]
    ring = lowlink.Graph(list(zip(names, names[1:] + names[:1], strict=True)))
    assert titles(ring, "folder") == {"ui", "db", "net"}
    assert any("Cutting 1 edge ends all cycles" in text for text in texts(ring))
