# The wheel, in a virtual environment of its own: its tests, the manual's examples, SciPy's and NetworkX's own
# tests, and its types.
use_wheel -r python/tests/requirements.txt

python -m pytest -q
mypy --strict
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
(cd "$scratch" && python -m mypy.stubtest lowlink)
