"""Inputs on which a shortcut of `auto` spends its effort and gains nothing."""

from functools import partial

import numpy as np

from harness.data import Family
from harness.families import around_a_model, millions, uniform, uniform_clauses
from harness.inputs import Clauses, Edges, Ints, Rng, signs

type Part = tuple[Ints, Ints]


def graph(*parts: Part) -> Edges:
    sources, targets = (np.concatenate(ends) for ends in zip(*parts, strict=True))
    return Edges(int(max(sources.max(), targets.max())) + 1, sources, targets)


def blocks(rng: Rng, vertex_count: int, size: int) -> Part:
    """Separate uniform graphs of `size` vertices, with five edges a vertex."""
    sources = rng.integers(0, vertex_count // size * size, 5 * vertex_count)
    return sources, sources // size * size + rng.integers(0, size, len(sources))


def star(hub: int, leaves: Ints) -> Part:
    return np.full(len(leaves), hub), leaves


def poor_pivot(rng: Rng, scale: float) -> Edges:
    """The vertices of highest degree, in and out, reach the giant component but lie outside it."""
    count = millions(2, scale)
    decoys = [star(count + number, rng.integers(0, count, count // 100)) for number in range(16)]
    fans = [star(count + number, np.arange(count // 100) + count + 16)[::-1] for number in range(16)]
    return graph(blocks(rng, count, count), *decoys, *fans).shuffled(rng)


def no_giant(rng: Rng, scale: float) -> Edges:
    """One uniform edge a vertex: just short of a giant component."""
    count = millions(4, scale)
    return uniform(rng, count, count)


def in_a_row(rng: Rng, scale: float, *, count: int) -> Edges:
    """Equal components, each with edges into the next, so a search reaches far and finds little."""
    size = millions(2, scale) // count
    bridges = rng.integers(0, (count - 1) * size, millions(0.02, scale) + 1000)
    return graph(blocks(rng, count * size, size), (bridges, bridges + size)).shuffled(rng)


def small_cycles(rng: Rng, scale: float) -> Edges:
    """Mutual pairs, joined without further cycles: no giant, no source to trim and no chain."""
    vertices = np.arange(millions(2, scale) & -2)
    users = rng.integers(2, len(vertices), 3 * len(vertices))
    return graph((vertices, vertices ^ 1), (users, rng.integers(0, users & -2))).shuffled(rng)


def thin(rng: Rng, scale: float, *, shuffle: bool) -> Edges:
    """A two-way path: one component, no vertex with a single successor, and a sweep gains a step or two."""
    vertices = np.arange(millions(3, scale))
    edges = graph((vertices, vertices + 1), (vertices + 1, vertices))
    return edges.shuffled(rng) if shuffle else edges


def band(rng: Rng, scale: float, *, shuffle: bool) -> Edges:
    """A ring in which each vertex points at the next two: every way back goes all the way round."""
    vertices = np.arange(millions(3, scale))
    edges = graph((vertices, np.roll(vertices, -1)), (vertices, np.roll(vertices, -2)))
    return edges.shuffled(rng) if shuffle else edges


def path_in_order(_rng: Rng, scale: float) -> Edges:
    """A path that a depth-first search walks with no cache miss, so any other pass is pure cost."""
    vertices = np.arange(millions(8, scale))
    return graph((vertices, vertices + 1))


def long_tails(rng: Rng, scale: float) -> Edges:
    """A giant component with long two-way paths that lead in, lead out, and hang on at both ends."""
    count = millions(1, scale)
    tails = np.arange(count, count + count // 6 * 6).reshape(6, -1)
    near, far = tails[:, :-1].ravel(), tails[:, 1:].ravel()
    joints = rng.integers(0, count, 4)
    ways_in, ways_out = (tails[:4, -1], joints), (joints, tails[2:, 0])
    return graph(blocks(rng, count, count), (near, far), (far, near), ways_in, ways_out).shuffled(rng)


def deep_dag(rng: Rng, scale: float, *, shuffle: bool) -> Edges:
    """Acyclic and a few vertices wide, so that trimming never has a queue to prefetch from."""
    vertices = np.arange(millions(2, scale))
    edges = graph((vertices, vertices + 1), (vertices, vertices + rng.integers(2, 9, len(vertices))))
    return edges.shuffled(rng) if shuffle else edges


def hub(rng: Rng, scale: float) -> Edges:
    """One vertex points at all the others, and half of them point back: one row holds most of the work."""
    leaves = np.arange(1, millions(4, scale))
    return graph(star(0, leaves), star(0, leaves[::2])[::-1]).shuffled(rng)


def formula(*implications: Part) -> Clauses:
    pairs = np.concatenate([np.column_stack([-causes, effects]) for causes, effects in implications])
    return Clauses(int(np.abs(pairs).max()), pairs)


def quadratic(rng: Rng, scale: float, *, shuffle: bool) -> Clauses:
    """Many literals imply the head of one long chain, whose end denies them all: each try walks it and fails.

    Each is the opposite of a partner, so that no literal is pure.
    """
    count = millions(1, scale)
    triggers, links, partners = np.arange(1, 3 * count + 1).reshape(3, -1)
    triggers *= signs(rng, count)  # Whichever sign a solver tries first, half of them fail.
    clauses = formula(
        (triggers, np.full(count, links[0])),
        (links[:-1], links[1:]),
        (np.full(count, links[-1]), -triggers),
        (-triggers, partners),
        (partners, -triggers),
    )
    return clauses.shuffled(rng) if shuffle else clauses


def no_pure(rng: Rng, scale: float) -> Clauses:
    """Every literal occurs exactly once, so that none is pure and the implications form long cycles."""
    variables = np.arange(1, millions(3, scale) + 1)
    return Clauses(len(variables), rng.permutation(np.concatenate([variables, -variables])).reshape(-1, 2))


def slow_peel(rng: Rng, scale: float) -> Clauses:
    """Chains of every length up to forty, so that each sweep for pure literals removes just a little."""
    variables = np.arange(1, millions(3, scale))
    linked = variables[~np.isin(variables, rng.integers(2, 41, len(variables) // 10).cumsum())]
    return formula((linked, linked + 1)).shuffled(rng)


def equivalences(rng: Rng, scale: float, *, shuffle: bool) -> Clauses:
    """Each variable equals the next: two components, each long and thin."""
    variables = np.arange(1, millions(2, scale))
    clauses = formula((variables, variables + 1), (variables + 1, variables))
    return clauses.shuffled(rng) if shuffle else clauses


def late_conflict(rng: Rng, scale: float) -> Clauses:
    """A satisfiable formula with giant components, then four clauses that contradict each other."""
    count = millions(1, scale)
    bulk = around_a_model(rng, uniform_clauses(rng, count, 5 * count))
    conflict = np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]]) * [count + 1, count + 2] * signs(rng, 2)
    return Clauses(count + 2, np.concatenate([bulk.pairs, conflict]))


GRAPH_SHAPES: dict[str, Family] = {
    "poor-pivot": poor_pivot,
    "no-giant": no_giant,
    "eight-giants": partial(in_a_row, count=8),
    "mid-size": partial(in_a_row, count=100),
    "small-cycles": small_cycles,
    "thin": partial(thin, shuffle=True),
    "thin-in-order": partial(thin, shuffle=False),
    "band": partial(band, shuffle=True),
    "band-in-order": partial(band, shuffle=False),
    "path-in-order": path_in_order,
    "long-tails": long_tails,
    "deep-dag": partial(deep_dag, shuffle=True),
    "deep-dag-in-order": partial(deep_dag, shuffle=False),
    "hub": hub,
}
FORMULA_SHAPES: dict[str, Family] = {
    "quadratic": partial(quadratic, shuffle=True),
    "quadratic-in-order": partial(quadratic, shuffle=False),
    "no-pure": no_pure,
    "slow-peel": slow_peel,
    "equivalences": partial(equivalences, shuffle=True),
    "equivalences-in-order": partial(equivalences, shuffle=False),
    "late-conflict": late_conflict,
}
