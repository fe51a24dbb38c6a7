"""`polars_scipy numbers|names|formula|started FILE`: polars reads the file, and SciPy finds the components.

`started` goes by the file's extension, and reports its time without the start of the interpreter.
"""

import json
import sys

import numpy as np
import polars as pl
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from peers.common import Integers, report, timed


def read_pairs(path: str, kind: pl.DataType, *, dimacs: bool = False) -> tuple[Integers, Integers]:
    schema = {"first": kind, "second": kind} | ({"zero": pl.Int8()} if dimacs else {})
    table = pl.read_csv(path, has_header=False, separator=" ", skip_rows=int(dimacs), schema=schema)
    return table["first"].to_physical().to_numpy(), table["second"].to_physical().to_numpy()


def read_table(path: str) -> tuple[Integers, Integers]:
    if path.endswith(".parquet"):
        table = pl.read_parquet(path).cast(pl.Int32)
    elif path.endswith(".csv"):
        table = pl.read_csv(path, schema={"source": pl.Categorical(), "target": pl.Categorical()})
    else:
        return read_pairs(path, pl.Int32())
    return table["source"].to_physical().to_numpy(), table["target"].to_physical().to_numpy()


def component_labels(vertex_count: int, sources: Integers, targets: Integers) -> Integers:
    # SciPy would convert any other type of value to float64.
    matrix = csr_array((np.ones(len(sources)), (sources, targets)), shape=(vertex_count, vertex_count))
    labels: Integers = connected_components(matrix, connection="strong")[1]
    return labels


def summarise(sources: Integers, targets: Integers) -> dict[str, int]:
    sources, targets = sources.view(np.int32), targets.view(np.int32)
    mentioned = np.zeros(max(int(sources.max()), int(targets.max())) + 1, bool)
    mentioned[sources] = mentioned[targets] = True
    sizes = np.bincount(component_labels(len(mentioned), sources, targets))
    vertex_count = int(np.count_nonzero(mentioned))
    return {
        "vertices": vertex_count,
        "edges": len(sources),
        "components": len(sizes) - (len(mentioned) - vertex_count),
        "largest": int(sizes.max()),
    }


def decide(firsts: Integers, seconds: Integers) -> dict[str, bool]:
    a, b = (np.abs(lits) << 1 | (lits < 0) for lits in (firsts, seconds))
    sources, targets = np.concatenate([a ^ 1, b ^ 1]), np.concatenate([b, a])
    labels = component_labels((int(targets.max()) | 1) + 1, sources, targets)
    return {"satisfiable": not np.any(labels[0::2] == labels[1::2])}


def main(kind: str, path: str) -> None:
    if kind == "started":
        answer, seconds = timed(lambda: summarise(*read_table(path)))
        report(seconds, answer)
    elif kind == "formula":
        print(json.dumps(decide(*read_pairs(path, pl.Int32(), dimacs=True))))
    else:
        print(json.dumps(summarise(*read_pairs(path, pl.Categorical() if kind == "names" else pl.Int32()))))


if __name__ == "__main__":
    main(*sys.argv[1:])
