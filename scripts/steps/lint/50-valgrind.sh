# Drives the `unsafe` modules under Valgrind: vector scanning, prefetching, huge pages, the allocator and
# the list of temporary files. The inputs are large enough for the paths that use threads.
need_debian valgrind valgrind
build_command

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
awk 'BEGIN { for (i = 0; i < 900000; i++) print int(rand() * 600000), int(rand() * 600000) }' >"$scratch/graph"
awk 'BEGIN { print "p cnf 600000 900000" } { print $1 + 1, -1 - $2, 0 }' "$scratch/graph" >"$scratch/formula"
head -n 100000 "$scratch/graph" | sed 's/[0-9][0-9]*/v&/g' >"$scratch/named"

# memcheck EXIT-CODE ARGUMENTS...
memcheck() {
    local code=0
    valgrind --quiet --error-exitcode=99 "$lowlink" "${@:2}" -o "$scratch/out" || code=$?
    [ $code = "$1" ] || fail "lowlink ${*:2} exited with $code under Valgrind"
}
memcheck 0 scc --labels "$scratch/graph"
memcheck 0 scc --algorithm tarjan "$scratch/named"
memcheck 10 sat "$scratch/formula"
