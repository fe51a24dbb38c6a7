"""Real graphs that need no download: the control flow of large programs that are installed."""

from functools import partial
from pathlib import Path
from tempfile import NamedTemporaryFile

import numpy as np

from harness import tools
from harness.contest import BenchError
from harness.data import Family
from harness.inputs import Edges, Rng

CHROMIUM = Path("/usr/lib/chromium/chromium")


def chromium() -> Path:
    if not CHROMIUM.exists():
        raise BenchError(f"there is no {CHROMIUM}; install Debian's package chromium")
    return CHROMIUM


def llvm() -> Path:
    libraries = Path(tools.call("rustc", "--print", "sysroot").strip(), "lib")
    return max(libraries.glob("libLLVM*"), key=lambda path: path.stat().st_size)


def read(program: str, kind: str, _rng: Rng, _scale: float) -> Edges:
    with NamedTemporaryFile(dir=tools.CACHE) as pairs:
        tools.call(tools.rust("codegraph"), kind, llvm() if program == "llvm" else chromium(), pairs.name)
        ends = np.fromfile(pairs.name, np.uint32).astype(np.int64)
    return Edges(int(ends.max()) + 1, ends[0::2], ends[1::2])


CODE_GRAPHS: dict[str, Family] = {
    f"{program}-{kind}": partial(read, program, kind)
    for program, kind in [("chromium", "blocks"), ("chromium", "calls"), ("llvm", "blocks")]
}
