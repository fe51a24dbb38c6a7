"""Which weighted at-most-k constraints 2-SAT can say."""

import heapq
from collections import Counter


def as_two_sat(lits: list[int], bound: int, weights: list[int]) -> tuple[list[list[int]], list[int]]:
    """Clauses and one at-most-one which say that the true literals weigh at most `bound`.

    A literal counts as often as it is given. With no weights, each weighs 1.
    """
    if weights and len(weights) != len(lits):
        raise ValueError(f"there are {len(weights)} weights for {len(lits)} literals")
    given: Counter[int] = Counter()
    for lit, weight in zip(lits, weights or [1] * len(lits), strict=True):
        given[lit] += weight
    # Either value of a variable costs at least the lesser of the two weights.
    bound -= sum(min(given[var], given[-var]) for var in set(map(abs, given)))
    extra = {lit: cost for var in given for lit in (var, -var) if (cost := given[lit] - given[-lit]) > 0}
    if bound < 0:
        return [[]], []
    units = [[-lit] for lit, cost in extra.items() if cost > bound]
    fitting = {lit: cost for lit, cost in extra.items() if cost <= bound}
    if sum(fitting.values()) <= bound:
        return units, []
    if sum(heapq.nsmallest(2, fitting.values())) <= bound:
        raise ValueError(
            "2-SAT can only say that at most one of some literals is true; this bound allows two"
        )
    return units, list(fitting)
