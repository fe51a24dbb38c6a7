"""The examples in the manual and in the docstrings print what they show."""

import doctest
import re

import lowlink
import lowlink.csgraph
import lowlink.pysat
import pytest
from support import ROOT

PUBLIC = {name: getattr(lowlink, name) for name in lowlink.__all__}
PUBLIC |= {"Solver": lowlink.pysat.Solver, "connected_components": lowlink.csgraph.connected_components}


def check(text, name, names):
    examples = doctest.DocTestParser().get_doctest(text, names, name, None, 0)
    assert examples.examples
    assert doctest.DocTestRunner().run(examples).failed == 0


def page(name):
    return re.sub(r"(?m)^```.*$", "", (ROOT / "docs" / name).read_text(encoding="utf-8"))


def test_the_manual(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = page("python.md")
    check(text, "python.md", {})
    assert [name for name in lowlink.__all__ if f"`{name}" not in text and f".{name}(" not in text] == []


def test_the_page_on_graphs_that_change():
    check(page("changing.md"), "changing.md", {})


@pytest.mark.parametrize("thing", [lowlink, *(each for each in PUBLIC.values() if ">>>" in each.__doc__)])
def test_docstrings(thing):
    check(thing.__doc__, thing.__name__, dict(PUBLIC))
