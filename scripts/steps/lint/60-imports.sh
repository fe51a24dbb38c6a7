# Our own Rust and Python files do not import each other in a loop.
build_command
python=$(find_python 12)
"$python" scripts/imports.py | "$lowlink" cycles --strict --format edges --cut

# The Python package, checked as docs/cycles.md tells its users to: no loop between its parts, and the
# drop-ins, which need other libraries, stay out of what `import lowlink` loads.
use_python ruff 9 ruff==0.17.8
imports=$(mktemp)
trap 'rm -f "$imports"' EXIT
ruff analyze graph --quiet python/lowlink > "$imports"
"$lowlink" cycles --strict --group 3 --cut --baseline python/cycles.baseline "$imports"
"$lowlink" why --strict --forbid --from python/lowlink/__init__.py --to 'python/lowlink/{_networkx/**,csgraph.py,pysat.py}' \
    "$imports"
