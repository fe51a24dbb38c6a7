# Our own Rust and Python files do not import each other in a loop.
build_command
python=$(find_python 12)
"$python" scripts/imports.py | "$lowlink" cycles --strict --format edges --cut
