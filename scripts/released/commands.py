"""commands.py record|check BINARY TREE RECORD: what scripts can rely on in a release's command.

TREE holds the released commit's files. Each command in a `console` block of its docs runs as it stands,
and again with `--json`. `record` writes down the exit codes, the JSON keys with their types, and the flags
in the help. `check` fails if BINARY lacks any of those facts. It may have more.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

PLAIN = 'lowlink() { "$BINARY" "$@"; }'
WITH_JSON = 'lowlink() { case " $* " in *" --json "*) "$BINARY" "$@";; *) "$BINARY" "$@" --json;; esac; }'
USAGE_ERROR = 2


def keys(value: object, path: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from keys(item, f"{path}.{key}")
    elif isinstance(value, list):
        yield f"{path} is a list"
        for item in value:
            yield from keys(item, f"{path}[]")
    else:
        yield f"{path} is {'a number' if type(value) in (int, float) else type(value).__name__}"


def run_page(page: Path, tree: Path, binary: Path, prelude: str) -> Iterator[tuple[str, int, bytes]]:
    """The commands of a page run in order, in a folder that holds a copy of `examples/`."""
    blocks = re.findall(r"(?ms)^ *```console\n(.*?)^ *```", page.read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(tree / "examples", Path(folder, "examples"))
        for command in re.findall(r"(?m)^ *\$ ((?:.*\\\n)*.*)", "".join(blocks)):
            done = subprocess.run(
                ["bash", "-c", f"{prelude}; {command}"],
                cwd=folder,
                env=os.environ | {"BINARY": str(binary)},
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=120,
            )
            if "lowlink" in command:
                yield command, done.returncode, done.stdout


def observe(binary: Path, tree: Path) -> dict[str, list[str]]:
    facts: dict[str, set[str]] = {}
    for page in [tree / "README.md", *sorted(tree.glob("docs/*.md"))]:
        for command, code, _ in run_page(page, tree, binary, PLAIN):
            facts.setdefault(command, set()).add(f"exits with {code}")
        for command, code, output in run_page(page, tree, binary, WITH_JSON):
            if code != USAGE_ERROR and output.startswith(b"{"):
                facts[command] |= {f"exits with {code} under --json", *keys(json.loads(output))}

    def help_of(*command: str) -> str:
        return subprocess.run([binary, *command, "--help"], capture_output=True, text=True).stdout

    for name in sorted(set(re.findall(r"(?m)^ +([a-z][a-z-]+)  +\S", help_of())) - {"help"}):
        options = re.findall(r"(?m)^ {2,6}(?:(-\w)(?:, )?)?(--[\w-]+)?", help_of(name))
        facts[f"lowlink {name} --help"] = {f"has {flag}" for flags in options for flag in flags if flag}
    return {command: sorted(found) for command, found in facts.items()}


def main(action: str, binary: str, tree: str, record: str) -> None:
    facts = observe(Path(binary).resolve(), Path(tree))
    if action == "record":
        lines = (f"{json.dumps(command)}: {json.dumps(found)}" for command, found in facts.items())
        Path(record).write_text("{\n" + ",\n".join(lines) + "\n}\n")
        return
    recorded = json.loads(Path(record).read_text())
    promised = [(command, fact) for command, wanted in recorded.items() for fact in wanted]
    lost = [
        f"{command}: no longer: {fact}" for command, fact in promised if fact not in facts.get(command, [])
    ]
    print(f"{len(promised) - len(lost)} of {len(promised)} facts about {len(recorded)} commands hold")
    sys.exit("\n".join(lost) or None)


if __name__ == "__main__":
    main(*sys.argv[1:])
