"""The least that must go to end all cycles, with a bound and its proof."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lowlink import _native
from lowlink._checks import Numbers, search_effort
from lowlink._graph import Graph, GraphLike, as_graph
from lowlink._pictures import Pictured, pictured
from lowlink._select import as_edge_text, edge_patterns
from lowlink._text import brief

Keep: TypeAlias = str | Iterable[str | tuple[Any, Any]] | Callable[[Any, Any], bool]
Proof: TypeAlias = list[tuple[list[Any], Fraction]]
Ranking: TypeAlias = list[tuple[tuple[Any, Any], int | None]]


@dataclass(frozen=True, kw_only=True)
class _Findings:
    bound: float = 0
    uncuttable: list[list[Any]] = field(default_factory=list)
    proof: Proof | None = None
    ranking: Ranking | None = None


@dataclass(frozen=True, kw_only=True)
class Cut(Pictured):
    """Edges whose removal leaves no cycle, apart from cycles of kept edges."""

    edges: list[tuple[Any, Any]]
    """Each as `(source, target)`; parallel edges appear once each."""
    is_exact: bool
    """Whether it is proved that no cut is smaller, or lighter with weights."""
    is_minimal: bool
    """Whether it is proved that putting back any one edge closes a cycle."""

    # No field, so that a cut is made, shown and compared by the three above.
    _findings = _Findings()

    @property
    def bound(self) -> float:
        """No cut has fewer edges, or with weights, weighs less. An `int` where the weights are."""
        return self._findings.bound

    @property
    def uncuttable(self) -> list[list[Any]]:
        """A cycle of kept edges for each component that has one."""
        return list(self._findings.uncuttable)

    @property
    def proof(self) -> Proof | None:
        """With `prove`, each `(cycle, share)`. No edge that can be cut carries more than its weight, with
        parallel edges added up, so no cut weighs less than the sum of the shares."""
        return self._findings.proof

    @property
    def ranking(self) -> Ranking | None:
        """With `rank`, the edges of each component best first, largest component first. Each comes with the
        size of the largest tangle left of its component, or `None` past the ranking's work budget."""
        return self._findings.ranking


@dataclass(frozen=True, kw_only=True)
class VertexCut:
    """Vertices whose removal leaves no cycle."""

    vertices: list[Any]
    is_exact: bool
    """Whether it is proved that no cut is smaller."""
    is_minimal: bool
    """Whether it is proved that putting back any one vertex closes a cycle."""
    bound: int
    """No cut has fewer vertices."""
    proof: Proof | None = field(default=None, compare=False, repr=False)
    """With `prove`, each `(cycle, share)`. No vertex carries more than 1."""


def cut(
    graph: GraphLike,
    *,
    weighted: bool = False,
    keep: Keep | None = None,
    keep_children: bool = False,
    effort: int = 1,
    prove: bool = False,
    rank: bool = False,
) -> Cut:
    """Finds a feedback arc set: the fewest edges, or the lightest if `weighted`, that end all cycles.

    `keep` has the `(source, target)` pairs that may not be cut, or is a function of the two that tells.
    It also takes patterns, as `ignore` does in `select`, which match the edges behind those of a `Selection`.
    `keep_children` also keeps a package's edges to its own descendants. O(E log E), and a search that ends
    when the cut meets the bound, or else after a few seconds times `effort`.

    >>> cut([("a", "b", 5), ("b", "a", 1)], weighted=True).edges
    [('b', 'a')]
    >>> found = cut([("a", "b"), ("b", "a")], keep=[("b", "a")], prove=True)
    >>> found.edges, found.bound, found.proof
    ([('a', 'b')], 1, [(['a', 'b'], Fraction(1, 1))])
    """
    graph = as_graph(graph, weights=weighted)
    options = _kept(graph, keep, keep_children), search_effort(effort), bool(prove), bool(rank)
    if weighted:
        graph._refuse(graph._weights.units < 0, "is negative")
        found = graph._weights.search(lambda units: _native.cut(graph._rows, units, *options))
        denominator, has_floats = graph._weights.denominator, graph._weights.units.dtype.kind == "f"
    else:
        found, denominator, has_floats = _native.cut(graph._rows, None, *options), 1, False
    bound, ranking = found["bound"], found["ranking"]
    findings = _Findings(
        bound=float(bound) if has_floats else int(bound) if denominator == 1 else int(bound) / denominator,
        uncuttable=graph._grouped(*found["uncuttable"]) if found["uncuttable"] else [],
        proof=_proof(graph, found["proof"], denominator),
        ranking=list(zip(graph._pairs(ranking[0]), ranking[1], strict=True)) if ranking else None,
    )
    edges = graph._pairs(found["members"])
    answer = Cut(edges=edges, is_exact=found["is_exact"], is_minimal=found["is_minimal"])
    object.__setattr__(answer, "_findings", findings)
    return pictured(answer, graph._painter((found["members"], found["verdict"])))


def cut_vertices(graph: GraphLike, *, effort: int = 1, prove: bool = False) -> VertexCut:
    """Finds a feedback vertex set: the fewest vertices whose removal ends all cycles. Costs as `cut`.

    >>> cut_vertices([("a", "b"), ("b", "a"), ("b", "c"), ("c", "b")])
    VertexCut(vertices=['b'], is_exact=True, is_minimal=True, bound=1)
    """
    graph = as_graph(graph)
    found = _native.cut_vertices(graph._rows, search_effort(effort), bool(prove))
    return VertexCut(
        vertices=graph._named(found["members"]),
        is_exact=found["is_exact"],
        is_minimal=found["is_minimal"],
        bound=int(found["bound"]),
        proof=_proof(graph, found["proof"], 1),
    )


def _kept(graph: Graph, keep: Keep | None, children: bool) -> NDArray[np.bool_] | None:
    """For each edge, whether it stays."""
    if keep is None and not children:
        return None
    kept = graph._with_texts.edges_to_descendants() if children else np.zeros(graph.edge_count, bool)
    if keep is None:
        return kept
    edges = graph.edges()
    if callable(keep):
        marks = [bool(keep(source, target)) for source, target in edges]
    else:
        wanted, known = dict.fromkeys(edge_patterns(keep, "keep")), set(edges)
        marks = [edge in wanted for edge in edges]
        for pattern in (pattern for pattern in wanted if pattern not in known):
            matches = graph._with_texts.find_edges(as_edge_text(pattern))
            if not len(matches):
                raise ValueError(f"the graph has no edge {brief(pattern)} to keep")
            kept[matches] = True
    kept[np.array(marks, bool)] = True
    return kept


def _proof(
    graph: Graph, proof: tuple[tuple[Numbers, Numbers], list[str]] | None, denominator: int
) -> Proof | None:
    if proof is None:
        return None
    shares = (Fraction(share) / denominator for share in proof[1])
    return list(zip(graph._grouped(*proof[0]), shares, strict=True))
