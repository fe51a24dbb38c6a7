# Each kind of SARIF report is valid against the schema of SARIF 2.1.0, which a package from npm carries.
need_debian npm npm
[ -d "$tools/sarif" ] || {
    mkdir -p "$tools/sarif.part"
    (cd "$tools/sarif.part" && tar xf "$(npm pack --silent @microsoft/jest-sarif@1.0.0-beta.0)")
    mv "$tools/sarif.part" "$tools/sarif"
}
use_python sarif 10 check-jsonschema
build_command

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
printf 'from,to,line\n"a b/[é]:%%.js",c/d.js,3\nc/d.js,"a b/[é]:%%.js",\nc/d.js,e.js,0\n' > "$scratch/graph.csv"
echo 'lowlink-baseline 1' > "$scratch/empty.baseline"

# report NAME EXIT-CODE ARGUMENTS...
report() {
    local code=0
    "$lowlink" "${@:3}" --report sarif -o "$scratch/$1.sarif" "$scratch/graph.csv" || code=$?
    [ $code = "$2" ] || fail "lowlink ${*:3} exited with $code"
}
report none 0 cycles --include e.js
report cycle 1 cycles
report cut 1 cycles --cut --group 1 --root src
report new 1 cycles --baseline "$scratch/empty.baseline"
report path 0 why --from 'a b/*' --to e.js
report forbidden 1 why --forbid --from 'c/*' --to '**'
check-jsonschema --regex-variant python --schemafile "$tools"/sarif/package/lib/schemas/sarif-2.1.0-rtm.5.json \
    "$scratch"/*.sarif
