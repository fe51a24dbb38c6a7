"""Findings for CI."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal

from lowlink._cuts import Cut
from lowlink._graph import GraphLike, as_graph
from lowlink._select import find_ends
from lowlink._text import as_texts, brief


def report(
    graph: GraphLike,
    format: Literal["github", "sarif"],
    *,
    cut: Cut | Iterable[tuple[Any, Any]] | None = None,
    forbid: tuple[Any, Any] | None = None,
    root: str = "",
    lines: Mapping[tuple[Any, Any], int] | None = None,
) -> str:
    """GitHub annotations or a SARIF log, with a finding for each cyclic component, at the importing file.

    With `cut`, a `Cut` or edges, the findings are those edges. With `forbid`, a source and a target as for
    `why`, they are the edges that start a path between the two. `root` is the folder that the names start
    from, and `lines` has the line of each import by its two ungrouped names. O(V + E), and as much again for
    each of the first 1,000 edges of a cut.

    >>> print(report([("db.js", "ui.js")], "github", forbid=("db.js", "ui.js"))[:46])
    ::error file=db.js,title=Forbidden dependency:
    """
    if format not in ("github", "sarif"):
        raise ValueError("format must be 'github' or 'sarif'")
    if forbid is not None and (cut is not None or isinstance(forbid, str) or len(forbid) != 2):
        raise ValueError("forbid must be a pair of a source and a target, and does not go with cut")
    known = as_graph(graph)
    forbidden = None if forbid is None else find_ends(known, forbid[0], forbid[1])
    pairs = cut.edges if isinstance(cut, Cut) else cut or ()
    numbers: dict[tuple[Any, Any], list[int]] = {(source, target): [] for source, target in pairs}
    for number, edge in enumerate(known.edges() if numbers else ()):
        numbers.get(edge, []).append(number)
    if strays := [edge for edge, found in numbers.items() if not found]:
        raise ValueError(f"the graph has no edge {brief(strays[0])} to cut")
    edges = [number for found in numbers.values() for number in found]
    by_text = {tuple(as_texts(edge)): line for edge, line in (lines or {}).items()}
    return known._with_texts.report(format == "sarif", root, forbidden, edges, by_text)
