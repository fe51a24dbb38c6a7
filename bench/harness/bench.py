"""What a suite is given: the options, the data and the programs."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from harness import tools
from harness.data import Data


@dataclass(frozen=True)
class Bench:
    data: Data
    only: Sequence[str] = ()
    graphs: Sequence[Path] = ()
    formulas: Sequence[Path] = ()

    def select(self, workloads: Iterable[str]) -> list[str]:
        """Those of `workloads` that `--only` leaves."""
        return [name for name in workloads if not self.only or name in self.only]

    def lowlink(self) -> Path:
        """The command, built for release."""
        return tools.lowlink()

    def rust(self, package: str) -> Path:
        """The binary of `rust/PACKAGE`, built for release."""
        return tools.rust(package)

    def python(self, script: str) -> list[str | Path]:
        """The command that runs `peers/SCRIPT.py`."""
        return [sys.executable, "-P", "-m", f"peers.{script}"]
