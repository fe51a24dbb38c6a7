# The release's Python tests, and its manual's examples, against today's wheel.
use_wheel -r "$old/python/tests/requirements.txt"

mapfile -t corrected < <(sed -n 's/^\([^# ]\+\) \+# .\+/--deselect=\1/p' "$records/corrected.txt")
cd "$old"
python -m pytest -q "${corrected[@]}"
