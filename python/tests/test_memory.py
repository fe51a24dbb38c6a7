"""Running out of memory raises MemoryError, and the interpreter goes on."""

import os
import sys

import pytest
from support import run_python

pytestmark = pytest.mark.skipif(
    sys.platform != "linux", reason="only Linux enforces a limit on address space"
)

PRELUDE = """
        import resource, numpy as np, lowlink, lowlink.csgraph
        from scipy.sparse import csr_array

        def with_room(megabytes, call):
            '''Whether the call ends with an answer when the process may grow by so much.'''
            with open("/proc/self/statm") as sizes:
                used = int(sizes.read().split()[0]) * resource.getpagesize()
            usual = resource.getrlimit(resource.RLIMIT_AS)
            resource.setrlimit(resource.RLIMIT_AS, (used + (megabytes << 20), usual[1]))
            try:
                call()
            except MemoryError:
                return False
            finally:
                resource.setrlimit(resource.RLIMIT_AS, usual)
            return True

        n = 2_000_000
        ends = np.arange(n, dtype=np.int32)
        ring, path = (ends, np.roll(ends, -1)), (ends[:-1], ends[1:])
        clauses = np.stack([-ends[1:], ends[1:] + 1], axis=1)
"""

# What to prepare, and what to call.
CALLS = {
    "graph": ("", "lowlink.Graph(ring)"),
    "names": ("x = [(-i, -i - 1) for i in range(n // 4)]", "lowlink.Graph(x)"),
    "file": ("open(FILE, 'w').write(''.join(f'{i} {i + 1}\\n' for i in range(n)))", "lowlink.Graph(FILE)"),
    "matrix": ("x = csr_array((np.ones(n), ring))", "lowlink.scc(x)"),
    "csgraph": ("x = csr_array((np.ones(n), ring))", "lowlink.csgraph.connected_components(x)"),
    "condensation": ("x = lowlink.Graph(path)", "lowlink.scc(x).condensation"),
    "order": ("x = lowlink.Graph(path)", "lowlink.topological_order(x)"),
    "endless": ("x = lowlink.Graph(ring)", "lowlink.endless(x)"),
    "paths": ("x = lowlink.Graph((*path, ends[1:]), weights=True)", "lowlink.shortest_paths(x, 0)"),
    "solve": ("", "lowlink.TwoSat(clauses).solve()"),
    "model": ("x = lowlink.TwoSat(clauses)", "x.smallest_model()"),
    "sort": ("x = np.uint64(ends) * 2654435761 % 2**40", "lowlink.sort(x)"),
}

# One arena, and no freed blocks kept back, so that the room given is all that there is.
TIGHT = os.environ | {"RAYON_NUM_THREADS": "2", "MALLOC_ARENA_MAX": "1", "MALLOC_MMAP_THRESHOLD_": "131072"}


@pytest.mark.parametrize("name", CALLS)
def test_a_call_raises_memory_error_until_it_has_room(name, tmp_path):
    prepare, call = CALLS[name]
    program = f"""
        FILE = {str(tmp_path / "edges.txt")!r}
        {prepare}
        with_room(100_000, lambda: lowlink.scc([(1, 2)]))
        room = next(room for room in range(2, 1000, 6) if with_room(room, lambda: {call}))
        print(room > 2, lowlink.scc([(1, 2), (2, 1)]).count)
    """
    assert run_python(PRELUDE + program, env=TIGHT) == "True 1\n"


def test_threads_that_could_not_start_do_so_later():
    program = """
        matrix = csr_array((np.ones(n), (ends, np.random.default_rng(0).permutation(n))))
        call = lambda: lowlink.scc(matrix).count
        print(with_room(500, call), with_room(100_000, call))
    """
    assert run_python(PRELUDE + program, env=TIGHT | {"RUST_MIN_STACK": str(1 << 30)}) == "False True\n"
