"""What the Python workers share: the binary inputs, the clock, and the line that the harness reads."""

import json
from collections.abc import Callable, Mapping
from itertools import pairwise
from pathlib import Path
from time import perf_counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

type Integers = NDArray[np.integer[Any]]


def read_rows(path: str) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The offsets and targets of a `.rows` file."""
    words = np.fromfile(path, np.int32)
    return words[1 : words[0] + 2].copy(), words[words[0] + 2 :].copy()


def read_dimacs(path: str | Path) -> tuple[int, list[list[int]]]:
    """The number of variables, and the clauses, of a file that has a header."""
    lines = [line for line in Path(path).read_bytes().splitlines() if line.strip() and line[:1] != b"c"]
    lits = [int(word) for line in lines[1:] for word in line.split()]
    ends = [-1, *(place for place, lit in enumerate(lits) if lit == 0)]
    return int(lines[0].split()[2]), [lits[start + 1 : end] for start, end in pairwise(ends)]


def timed[T](work: Callable[[], T]) -> tuple[T, float]:
    start = perf_counter()
    result = work()
    return result, perf_counter() - start


def report(seconds: float, answer: Mapping[str, object], **figures: float) -> None:
    print(json.dumps({"seconds": seconds, "answer": answer, "figures": figures}))


def fingerprint(values: Integers) -> int:
    """A hash of a sequence. `fingerprint` in `rust/common` computes the same."""
    positions = np.arange(len(values), dtype=np.uint64)
    mixed = (positions << np.uint64(32) | values.astype(np.uint64)) * np.uint64(0x9E37_79B9_7F4A_7C15)
    return int((mixed ^ mixed >> np.uint64(29)).sum())


def partition(count: int, labels: Integers) -> dict[str, int]:
    """A partition as an answer that does not depend on how its components are numbered."""
    lowest_member = np.full(count, len(labels))
    np.minimum.at(lowest_member, labels, np.arange(len(labels)))
    return {"components": int(count), "partition": fingerprint(lowest_member[labels])}
