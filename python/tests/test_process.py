"""Threads, signals, forks and the command. Each runs in a process of its own, under a time limit."""

import json
import os
import re
import resource
import shutil
import signal
import subprocess
import sys
import sysconfig

import numpy as np
import pytest
from lowlink import _native
from support import run_python

PRELUDE = """
        import os, re, signal, sys, threading, time
        import numpy as np, lowlink
        rng = np.random.default_rng(0)

        def endless_work():
            '''A call that takes hours: each round of Bellman-Ford settles one more vertex of a long path.'''
            n = 1_000_000
            ends = np.arange(n)
            path = lowlink.Graph((ends[1:], ends[:-1], np.ones(n - 1, int)), weights=True)
            return lambda: lowlink.shortest_paths(path, n - 1, algorithm="bellman-ford")

        def interrupt(call):
            # The timer's thread could not run if the call held the GIL.
            signal.signal(signal.SIGINT, signal.default_int_handler)
            threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
            try:
                call()
            except KeyboardInterrupt:
                print("interrupted", lowlink.scc([(1, 2), (2, 1)]).count, flush=True)
"""


def test_ctrl_c_stops_a_long_call():
    assert run_python(PRELUDE + "        interrupt(endless_work())") == "interrupted 1\n"


def test_ctrl_c_stops_an_endless_input():
    program = """
        import itertools
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, 0.2)
        try:
            lowlink.scc(itertools.repeat((1, 2)))
        except KeyboardInterrupt:
            print("interrupted")
    """
    assert run_python(PRELUDE + program) == "interrupted\n"


def test_threads_and_ctrl_c_work_after_forks():
    program = """
        import warnings
        warnings.simplefilter("ignore", DeprecationWarning)
        edges = tuple(rng.integers(0, 200_000, (2, 1_000_000)))
        labels, call = lowlink.scc(edges).labels, endless_work()
        for generation in range(2):
            if os.fork():
                sys.exit(os.waitstatus_to_exitcode(os.wait()[1]))
            signal.alarm(200)
            assert (lowlink.scc(edges).labels == labels).all()
        interrupt(call)
    """
    assert run_python(PRELUDE + program, env=os.environ | {"RAYON_NUM_THREADS": "2"}) == "interrupted 1\n"


@pytest.mark.parametrize("shape", ["random", "ring", "acyclic"])
def test_writing_to_a_borrowed_matrix_gives_an_answer_or_a_value_error(shape):
    program = f"""
        from scipy.sparse import csr_array
        from lowlink.csgraph import connected_components
        n = 100_000
        order = rng.permutation(n)
        ends = rng.integers(0, n, (2, 4 * n))
        ends = {{"random": ends, "ring": (order, np.roll(order, 1)), "acyclic": order[np.sort(ends, axis=0)]}}
        sources, targets = np.int32(ends["{shape}"])
        matrix = csr_array((np.ones(len(sources)), (sources, targets)), shape=(n, n))
        arrays = [(array, array.copy()) for array in (matrix.indices, matrix.indptr)]
        calls = [lambda: lowlink.scc(matrix).condensation, lambda: connected_components(matrix)]

        def scribble(array, delay, high):
            time.sleep(delay)
            places = rng.integers(0, len(array), 2000)
            # In a ring, a target equal to its place is a self-loop, which could trap a walk.
            array[places] = rng.integers(0, high, 2000) if high else places

        refused = 0
        for attempt in range(48):
            for array, original in arrays:
                array[:] = original
            array, high = arrays[attempt % 3 == 0][0], [n, 2**31, 0, 0][attempt % 4]
            writer = threading.Thread(target=scribble, args=(array, rng.random() * 0.01, high))
            writer.start()
            try:
                repr(calls[attempt % 8 > 5]())
            except ValueError as error:
                # A failed index or assertion is quoted, so that a fault of our own cannot hide here.
                assert re.match("(?s)malformed|.* in place: .+ Unless the matrix changed", str(error)), error
                refused += 1
            writer.join()
        print(refused > 0)
    """
    assert run_python(PRELUDE + program) == "True\n"


def test_a_panic_over_a_borrowed_matrix_keeps_its_message():
    owned = _native.Rows.borrow(np.uint32([0, 1, 1]), np.uint32([1])).copy()
    with pytest.raises(RuntimeError, match="internal error in lowlink: ") as plain:
        _native.count_paths(owned, 0, 77)
    message = str(plain.value).partition(": ")[2]
    with pytest.raises(ValueError, match=re.escape(message)):
        _native.count_paths(_native.Rows.borrow(*owned.arrays()), 0, 77)
    assert len(message) > 10


def test_the_package_needs_only_numpy_and_the_command_not_even_that():
    program = """
        import sys
        sys.modules.update(dict.fromkeys(["scipy", "networkx", "pandas", "polars"]))
        import lowlink.__main__
        assert "numpy" not in sys.modules
        from lowlink import *
        print(scc({1: [1]}).count, lowlink.csgraph.connected_components([[0]])[0], "Graph" in dir(lowlink))
    """
    assert run_python(program) == "1 1 True\n"


@pytest.fixture(params=["script", "module"])
def command(request):
    script = shutil.which("lowlink", path=sysconfig.get_path("scripts"))
    return [script] if request.param == "script" else [sys.executable, "-m", "lowlink"]


def test_the_command(command):
    done = subprocess.run([*command, "sat"], input="p cnf 2 2\n1 2 0\n-1 0\n", capture_output=True, text=True)
    assert done.returncode == 10 and "v -1 2 0" in done.stdout
    done = subprocess.run([*command, "scc", "--nonsense"], capture_output=True, text=True)
    assert done.returncode == 2 and "Usage: lowlink scc" in done.stderr


def test_the_command_can_start_copies_of_itself(command, tmp_path):
    (tmp_path / "edges").write_text("1 2\n2 1\n2 3\n")
    args = [*command, "scc", "--json", "--processes", "2", tmp_path / "edges"]
    done = subprocess.run(args, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout)["components"] == 2


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a limit on address space")
def test_the_command_ends_cleanly_when_memory_runs_out(command, tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20))

    (tmp_path / "out").write_text("old")
    with subprocess.Popen(["yes", "1 2"], stdout=subprocess.PIPE) as endless:
        args = [*command, "scc", "-o", tmp_path / "out"]
        done = subprocess.run(args, stdin=endless.stdout, capture_output=True, text=True, preexec_fn=limit)
    assert (done.returncode, done.stdout) == (2, "") and re.search("error: .*out of memory", done.stderr)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_ctrl_c_stops_the_command(command):
    def allow_ctrl_c():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*command, "scc"], preexec_fn=allow_ctrl_c, **pipes) as process:
        # More than a pipe holds, so the command is reading by the time that this returns.
        process.stdin.write(b"a b\n" * 500_000)
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        assert process.wait(timeout=60) == -signal.SIGINT
        assert process.stderr.read() == b""
