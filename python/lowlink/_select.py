"""Choosing vertices and edges by name, and grouping them."""

from collections.abc import Iterable
from typing import Any, Literal

from lowlink import _checks, _native
from lowlink._convert import Parts
from lowlink._errors import warn_about_input
from lowlink._graph import Graph, GraphLike, as_graph
from lowlink._text import as_texts

Patterns = str | Iterable[str]


class Selection(Graph):
    """What `select` gives: a graph that remembers the edges behind its own."""

    def __init__(self, whole: Graph, options: dict[str, Any], /) -> None:
        self._whole, self._options = whole, options
        patterns = options["include"], options["exclude"], options["ignore"]
        texts = as_texts(whole.names)
        found = _native.NamedGraph(whole._rows, texts).select(
            patterns, options["group"], options["separator"]
        )
        self._with_texts, rows, names, self._before, self._doubts = found
        if options["group"] is None:
            names = list(map(dict(zip(texts, whole.names, strict=True)).__getitem__, names))
        weights = whole._parts.weights
        self._parts = Parts(rows, len(self._before), names, weights and weights.reordered(self._before))

    def originals(self, source: Any, target: Any) -> list[tuple[Any, Any]]:
        """The edges of the whole graph behind those from `source` to `target`. O(the edges of `source`)."""
        vertex = self._vertex(source)
        row = slice(self.offsets[vertex], self.offsets[vertex + 1])
        return self._whole._pairs(self._before[row][self.targets[row] == self._vertex(target)])

    def __reduce__(self) -> tuple[Any, ...]:
        return Selection, (self._whole, self._options)


def select(
    graph: GraphLike,
    *,
    include: Patterns = (),
    exclude: Patterns = (),
    ignore: str | Iterable[str | tuple[str, str]] = (),
    group: int | None = None,
    separator: str | None = None,
) -> Selection:
    """A part of a graph, perhaps with its vertices merged into groups. O(V + E) for each pattern.

    A pattern is a name or a glob, in which `*` stops at `/` and `**` does not. One that matches nothing earns
    an `InputWarning`. `ignore` drops edges, given as `"PATTERN -> PATTERN"` or in a list of pairs. `group`
    then merges the vertices by so many leading parts of their names.

    >>> imports = [("ui/a.js", "db/x.js"), ("db/y.js", "ui/b.js"), ("test/t.js", "ui/a.js")]
    >>> folders = select(imports, exclude="test/**", group=1)
    >>> folders.edges(), folders.originals("db", "ui")
    ([('db', 'ui'), ('ui', 'db')], [('db/y.js', 'ui/b.js')])
    """
    if group is not None and _checks.count(group, "group", 2**31) == 0:
        raise ValueError("group must be 1 or more")
    if separator is not None and not (separator and group):
        raise ValueError("separator must not be empty, and needs group")
    # A lone pair of patterns is one edge pattern.
    if isinstance(ignore, tuple) and len(ignore) == 2 and all("->" not in end for end in ignore):
        source, target = ignore
        ignore = [(source, target)] if isinstance(source, str) and isinstance(target, str) else ignore
    options = {"include": _listed(include), "exclude": _listed(exclude), "ignore": _listed(ignore)}
    selection = Selection(as_graph(graph), {**options, "group": group, "separator": separator})
    warn_about_input(selection._doubts)
    return selection


def _listed(patterns: Any) -> list[Any]:
    return [patterns] if isinstance(patterns, str) else list(_checks.collection(patterns, "patterns"))


def matching(graph: GraphLike, pattern: str) -> list[Any]:
    """The names that a pattern matches. In a grouped `Selection`, the groups that hold a match. O(V).

    >>> matching([("ui/a.js", "db/x.js"), ("ui/b.js", "db/x.js")], "ui/*")
    ['ui/a.js', 'ui/b.js']
    """
    known = as_graph(graph)
    return known._named(known._with_texts.find(pattern))


def export(graph: GraphLike, format: Literal["edges", "csv", "dot", "graphml", "json", "mermaid"]) -> str:
    """The vertices and edges as the text of a file, without weights. O(V + E).

    >>> export([("a", "b")], "csv")
    'source,target\\na,b\\n'
    """
    return as_graph(graph)._with_texts.export(format)


def find_all(graph: Graph, wanted: Any) -> list[int]:
    """The vertices that a name, a pattern, or a list or set of those stands for."""
    found: list[int] = []
    for name in wanted if isinstance(wanted, list | set) else [wanted]:
        is_pattern = isinstance(name, str) and graph._find(name) is None
        matches = graph._with_texts.find(*as_texts([name])).tolist() if is_pattern else []
        found += matches or [graph._vertex(name)]
    return found
