# A baseline that the release wrote opens whole: it covers every cyclic edge of its graph, and no other.
build_command
graph=scripts/released/odd-names.json
"$lowlink" cycles --strict --baseline "$records/odd-names.baseline" $graph >/dev/null ||
    fail "the released baseline no longer covers its graph"

code=0
answer=$(sed 's/"leaf": \[\]/"leaf": ["leaf"]/' $graph |
    "$lowlink" cycles --json --baseline "$records/odd-names.baseline") || code=$?
count=$(python3 -c 'import json, sys; print(len(json.load(sys.stdin)["new_edges"]))' <<<"$answer")
[ "$code $count" = "1 1" ] || fail "one new cyclic edge gave the exit code $code and $count new edges"
