"""Builds and installs the programs that are measured."""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from harness.contest import BenchError

BENCH = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("LOWLINK_BENCH_CACHE", BENCH / "target"))


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def call(*command: str | Path, folder: Path | None = None) -> str:
    """The standard output of a command that must succeed."""
    try:
        return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout
    except (OSError, subprocess.CalledProcessError) as error:
        raise BenchError(f"{command[0]} failed: {error}") from error


def install(requirements: Sequence[str]) -> None:
    record = Path(sys.prefix) / "suite-requirements.txt"
    installed = record.read_text().splitlines() if record.exists() else []
    if missing := [requirement for requirement in requirements if requirement not in installed]:
        progress(f"installing {', '.join(missing)}")
        call(sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *missing)
        record.write_text("\n".join(installed + missing))


@cache
def install_package() -> None:
    """This checkout, or the wheel that `LOWLINK_WHEEL` names."""
    progress("installing the Python package")
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    call(*pip, "--force-reinstall", "--no-deps", os.environ.get("LOWLINK_WHEEL", BENCH.parent))


def cargo_build(folder: Path, package: str, *options: str | Path) -> Path:
    progress(f"building {package}")
    build = ["cargo", "build", "--quiet", "--release", "--message-format=json-render-diagnostics"]
    messages = map(json.loads, call(*build, "--package", package, *options, folder=folder).splitlines())
    return [Path(message["executable"]) for message in messages if message.get("executable")][-1]


@cache
def lowlink() -> Path:
    if prebuilt := os.environ.get("LOWLINK"):
        return Path(prebuilt).resolve()
    return cargo_build(BENCH.parent, "lowlink-cli")


@cache
def rust(package: str) -> Path:
    # Cargo judges by modification times, and would take another checkout's build for this one's.
    record = CACHE / "target" / f"{package}.checkout"
    if record.exists() and record.read_text() != str(BENCH):
        for name in (package, "common"):
            for source in (BENCH / "rust" / name).rglob("*.rs"):
                source.touch()
    binary = cargo_build(BENCH, package, "--target-dir", record.parent)
    record.write_text(str(BENCH))
    return binary
