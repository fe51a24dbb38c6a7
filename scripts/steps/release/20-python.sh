# The release's Python tests, and its manual's examples, against today's wheel.
use_wheel -r "$old/python/tests/requirements.txt"

mapfile -t corrected < <(sed -n 's/^\([^# ]\+\) \+# .\+/--deselect=\1/p' "$records/corrected.txt")
cd "$old"
# One test also wants every public name in the manual, which cannot know those that came later.
python -c 'import lowlink; print("", *(f"`{name}`" for name in lowlink.__all__), sep="\n")' >>docs/python.md
python -m pytest -q "${corrected[@]}"
