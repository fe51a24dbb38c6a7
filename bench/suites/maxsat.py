"""The cheapest model against PySAT's RC2, on label placement and on nearly satisfiable formulas."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import BinaryIO

import numpy as np
from scipy.spatial import KDTree  # type: ignore[import-untyped, unused-ignore]

from harness import Bench, Contest, Goal, Runner
from harness.families import around_a_model, uniform_clauses
from harness.inputs import Ints, Rng

PIP = ["python-sat==1.9.dev24"]

PEER_SECONDS = 60
CORNERS = {2: [(0.0, -0.5), (0.0, 0.5)], 4: [(-0.5, -0.5), (-0.5, 0.5), (0.5, -0.5), (0.5, 0.5)]}
"""Where the centre of a label can be, from its point. A label is a unit square."""


@dataclass(frozen=True)
class Weighted:
    """Hard and soft clauses, each a row of two DIMACS literals."""

    hard: Ints
    soft: Ints
    weights: Ints

    def write(self, file: BinaryIO) -> None:
        weights = ["h"] * len(self.hard) + self.weights.tolist()
        for weight, (a, b) in zip(weights, np.concatenate([self.hard, self.soft]).tolist(), strict=True):
            file.write((f"{weight} {a} 0\n" if a == b else f"{weight} {a} {b} 0\n").encode())


def all_soft(pairs: Ints) -> Weighted:
    return Weighted(pairs[:0], pairs, np.ones(len(pairs), np.int64))


def overlaps(rng: Rng, count: int, places: int, density: float) -> Ints:
    """Pairs of places, of two different points, whose labels overlap. `density` is points a label's area."""
    points = rng.random((count, 1, 2)) * np.sqrt(count / density)
    centres = (points + np.array(CORNERS[places])).reshape(-1, 2)
    pairs: Ints = KDTree(centres).query_pairs(1, p=np.inf, output_type="ndarray")
    return np.compress(pairs[:, 0] // places != pairs[:, 1] // places, pairs, axis=0)


def fewest_overlaps(rng: Rng, count: int, *, density: float) -> Weighted:
    """Every point is labelled, above or below."""
    pairs = overlaps(rng, count, 2, density)
    return all_soft((pairs // 2 + 1) * (1 - 2 * (pairs % 2)))


def most_labels(rng: Rng, count: int, *, places: int, density: float, heaviest: int = 1) -> Weighted:
    """No two labels overlap, and a point has one at most."""
    own = np.arange(count)[:, None, None] * places + np.column_stack(np.triu_indices(places, 1))
    hard = -1 - np.concatenate([overlaps(rng, count, places, density), own.reshape(-1, 2)])
    wanted = np.arange(1, count * places + 1)
    weights = rng.integers(1, heaviest + 1, count).repeat(places)
    return Weighted(hard, np.column_stack([wanted, wanted]), weights)


def noisy(rng: Rng, count: int, *, noise: float) -> Weighted:
    """Three clauses a variable around a hidden model, and a few at random."""
    clean = around_a_model(rng, uniform_clauses(rng, count, 4 * count)).pairs
    extra = uniform_clauses(rng, count, int(noise * len(clean)) + 1).pairs
    return all_soft(rng.permutation(np.concatenate([clean, extra])))


def past_threshold(rng: Rng, count: int, *, ratio: float) -> Weighted:
    return all_soft(uniform_clauses(rng, count, int(ratio * count)).pairs)


type Family = Callable[[Rng, int], Weighted]

LABELS: dict[str, tuple[int, Family]] = {
    "overlaps-sparse": (10_000, partial(fewest_overlaps, density=0.5)),
    "overlaps-dense": (1_000, partial(fewest_overlaps, density=1.0)),
    "two-places": (5_000, partial(most_labels, places=2, density=0.6)),
    "four-places": (1_000, partial(most_labels, places=4, density=0.4)),
    "four-places-weighted": (1_000, partial(most_labels, places=4, density=0.3, heaviest=10)),
}
NEARLY_SATISFIABLE: dict[str, tuple[int, Family]] = {
    "noise-0.1%": (30_000, partial(noisy, noise=0.001)),
    "noise-2%": (3_000, partial(noisy, noise=0.02)),
    "ratio-1.1": (50_000, partial(past_threshold, ratio=1.1)),
    "ratio-1.3": (3_000, partial(past_threshold, ratio=1.3)),
}


def write(family: Family, count: int, file: BinaryIO, rng: Rng) -> None:
    family(rng, count).write(file)


def optimum(output: bytes) -> dict[str, list[str]]:
    return {"lines": sorted(line for line in output.decode().splitlines() if line[:2] in ("o ", "s "))}


def runners(bench: Bench, name: str, count: int, family: Family) -> list[Runner]:
    path = bench.data.file(
        f"maxsat-{name}.wcnf", partial(write, family, max(20, int(count * bench.data.scale)))
    )
    peer = partial(Runner, answer=optimum, timeout=PEER_SECONDS)
    return [
        Runner("lowlink", [bench.lowlink(), "sat", path], ours=True, answer=optimum, exit_codes=(30,)),
        peer("RC2", [*bench.python("rc2"), path]),
        peer("RC2, tuned", [*bench.python("rc2"), path, "tuned"]),
    ]


def contests(bench: Bench) -> Iterator[Contest]:
    note = (
        "Each proves its optimum. Tuned, RC2 finds at-most-ones, exhausts and shrinks cores, and stratifies."
    )
    for title, families in [("Label placement", LABELS), ("Nearly satisfiable formulas", NEARLY_SATISFIABLE)]:
        workloads = {name: runners(bench, name, *families[name]) for name in bench.select(families)}
        yield Contest(f"{title}, whole process", workloads, goal=Goal(each=1), note=note, runs=1)
