# The API of every crate that the release published, by cargo-semver-checks. Left to itself, that tool
# would build the dependencies twice for each crate, so it is handed rustdoc's JSON.
need_crate cargo-semver-checks cargo-semver-checks@0.51.0 --locked

# JSON is an unstable output. Unlocking it for rustdoc alone keeps the checked dependencies fresh.
printf '#!/bin/sh\nRUSTC_BOOTSTRAP=1 exec rustdoc "$@"\n' >"$old/rustdoc"
chmod +x "$old/rustdoc"
describe_api() {
    local flags=(-Z unstable-options --output-format json --cap-lints allow)
    RUSTDOC=$old/rustdoc RUSTDOCFLAGS="${flags[*]} --document-private-items --document-hidden-items" \
        cargo doc --quiet --locked --workspace --all-features --no-deps --lib
}

# The release gets a target folder of its own, since Cargo would take its crates for today's.
described=$tools/api-$commit-$(rustc --version | cut -d ' ' -f 2)
if [ ! -d "$described" ]; then
    (cd "$old" && export CARGO_TARGET_DIR=$old/target && describe_api)
    mkdir -p "$tools"
    mv "$old/target/doc" "$described"
fi
describe_api

broken=()
for manifest in $(grep -L '^publish = false' "$old"/crates/*/Cargo.toml); do
    name=$(basename "$(dirname "$manifest")" | tr - _)
    cargo semver-checks --release-type minor --baseline-rustdoc "$described/$name.json" \
        --current-rustdoc "${CARGO_TARGET_DIR:-target}/doc/$name.json" || broken+=("$name")
done
[ ${#broken[@]} = 0 ] || fail "the released API is broken in: ${broken[*]}"
