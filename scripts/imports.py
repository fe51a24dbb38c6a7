"""Prints which of the project's Rust and Python files import which, as an edge list for `lowlink cycles`.

A Rust file imports the modules that its paths name, and a name that a module only re-exports counts for the
file that defines it. Declaring a module or re-exporting from it imports nothing, and neither does using what
an enclosing module defines. Tests are left out.
"""

import ast
import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

Names = list[str]


@cache
def rust_code(file: Path) -> str:
    code = re.sub(r"(?m)^\s*//.*", "", file.read_text(encoding="utf-8"))
    return re.sub(r"(?ms)^(pub(\(\w+\))? )?mod \w+ \{.*?^\}", "", code)


def spread(tree: str) -> Iterator[Names]:
    """`a::{b, c::d}` is `a::b` and `a::c::d`."""
    prefixes: list[Names] = [[]]
    path: Names = []
    for token in re.findall(r"\w+|[{},]", re.sub(r"\bas \w+", "", tree)) + [","]:
        if token == "{":
            prefixes.append(prefixes[-1] + path)
            path = []
        elif token in ",}":
            if path:
                yield prefixes[-1] + path
            path = []
            prefixes = prefixes[:-1] if token == "}" else prefixes
        else:
            path.append(token)


def folder_of(module: Path) -> Path:
    return module.parent if module.name in ("mod.rs", "lib.rs") else module.with_suffix("")


def module_at(folder: Path) -> Path | None:
    return next(filter(Path.is_file, [folder / "mod.rs", folder / "lib.rs", folder.with_suffix(".rs")]), None)


def resolve(module: Path, path: Names) -> Path:
    """The file that defines what `path` names inside `module`."""
    for position, name in enumerate(path):
        if name == "crate":
            module = next(folder for folder in module.parents if folder.name == "src") / "lib.rs"
        elif name == "super":
            module = module_at(folder_of(module).parent) or module
        elif name.islower() and (child := module_at(folder_of(module) / name)):
            module = child
        elif name != "self":
            trees = re.findall(r"(?m)^(?:pub\S* )?use ([^;]+);", rust_code(module)) if position else []
            origin = next((each for tree in trees for each in spread(tree) if each[-1] == name), None)
            return resolve(module, origin) if origin else module
    return module


def rust_imports(file: Path) -> Iterator[Path]:
    code = re.sub(r"(?m)^pub\S* use [^;]+;", "", rust_code(file))
    use = re.compile(r"(?m)^ *use ([\w\s:{},*]+);")
    trees = use.findall(code) + re.findall(r"(?<![:\w])(?:\w+::)+\w+", use.sub("", code))
    found = (resolve(file, path) for tree in trees for path in spread(tree))
    return (module for module in found if folder_of(module) not in file.parents)


def python_imports(file: Path) -> Iterator[Path]:
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            level = getattr(node, "level", 0)
            start = file.parents[level - 1] if level else Path(file.parts[0])
            package = (getattr(node, "module", None) or "").split(".")
            for alias in node.names:
                named = start.joinpath(*package, *alias.name.split("."))
                candidates = [
                    (stem.with_suffix(".py"), stem / "__init__.py") for stem in (named, named.parent)
                ]
                found = [path for paths in candidates for path in paths if path.is_file()]
                if found and not named.with_suffix(".pyi").is_file():
                    yield found[0]


def main() -> None:
    sources = [(file, rust_imports) for file in Path().glob("crates/*/src/**/*.rs")]
    for folder in ("python/lowlink", "bench/harness", "bench/peers", "bench/suites"):
        sources += [(file, python_imports) for file in Path(folder).rglob("*.py")]
    for file, imports in sorted(sources, key=lambda source: source[0]):
        if not {"tests", "tests.rs", "testing.rs"} & set(file.parts):
            sys.stdout.writelines(f"{file} {other}\n" for other in sorted(set(imports(file)) - {file}))


if __name__ == "__main__":
    main()
