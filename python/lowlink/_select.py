"""Choosing vertices and edges by name, and grouping them."""

from collections.abc import Iterable
from typing import Any, Literal

from lowlink import _checks, _native
from lowlink._convert import Parts
from lowlink._errors import warn_about_input
from lowlink._graph import Graph, GraphLike, as_graph
from lowlink._text import as_texts, brief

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
    include: Patterns | None = None,
    exclude: Patterns = (),
    ignore: str | Iterable[str | tuple[Any, Any]] = (),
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
    options = {
        "include": [] if include is None else _listed(include),
        "exclude": _listed(exclude),
        "ignore": [as_edge_text(pattern) for pattern in edge_patterns(ignore, "ignore")],
    }
    if include is not None and not options["include"]:
        raise ValueError("include is empty, so no vertex would be left; None keeps them all")
    selection = Selection(as_graph(graph), {**options, "group": group, "separator": separator})
    warn_about_input(selection._doubts)
    return selection


def _listed(patterns: Any) -> list[str]:
    return as_texts([patterns] if isinstance(patterns, str) else _checks.collection(patterns, "patterns"))


def edge_patterns(given: Any, option: str) -> list[str | tuple[Any, ...]]:
    """Each as `"PATTERN -> PATTERN"` or as a pair. One of either may come without a list."""
    is_pair = isinstance(given, tuple) and len(given) == 2
    if isinstance(given, str) or (is_pair and all(isinstance(end, str) and "->" not in end for end in given)):
        return [given]
    return [
        each if isinstance(each, str) else tuple(_checks.collection(each, f"an edge to {option}"))
        for each in _checks.collection(given, option)
    ]


def as_edge_text(pattern: str | tuple[Any, ...]) -> str | tuple[str, str]:
    if isinstance(pattern, str):
        return pattern
    if len(pattern) != 2:
        raise ValueError(f"an edge has two ends, unlike {brief(pattern)}")
    source, target = as_texts(pattern)
    return source, target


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


def find_ends(graph: Graph, source: Any, target: Any) -> tuple[list[int], list[int]]:
    """The vertices where a path may start, and those where it may end."""
    sources, targets = find_all(graph, source), find_all(graph, target)
    is_grouped = isinstance(graph, Selection) and graph._options["group"] is not None
    if is_grouped and source != target and (shared := set(sources).intersection(targets)):
        cause = f"both ends lie in the group {graph.names[min(shared)]!r}, whose own edges are gone"
        warn_about_input([f"{cause}; to find a path inside it, ask without group="])
    return sources, targets


def find_all(graph: Graph, wanted: Any) -> list[int]:
    """The vertices that a name, a pattern, or a list or set of those stands for."""
    found: list[int] = []
    for name in wanted if isinstance(wanted, list | set) else [wanted]:
        is_pattern = isinstance(name, str) and graph._find(name) is None
        matches = graph._with_texts.find(*as_texts([name])).tolist() if is_pattern else []
        found += matches or [graph._vertex(name)]
    return found
