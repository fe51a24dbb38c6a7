# The crates build with the compilers that their `rust-version` names.

# check_as_declared MANIFEST CARGO-ARGUMENTS...
check_as_declared() {
    local version cargo
    version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' "$1")
    [ -n "$version" ] || fail "$1 names no rust-version"
    if command -v micromamba >/dev/null; then
        local prefix=$tools/rust-$version
        [ -x "$prefix/bin/cargo" ] || micromamba create --quiet --yes --prefix "$prefix" -c conda-forge "rust=$version"
        cargo=(env "PATH=$prefix/bin:$PATH" cargo)
    elif command -v rustup >/dev/null; then
        rustup toolchain install --profile minimal --no-self-update "$version"
        cargo=(rustup run "$version" cargo)
    else
        fail "Rust $version is needed; install rustup or micromamba to fetch it"
    fi
    "${cargo[@]}" --version | grep -F "cargo $version." || fail "that is not Rust $version"
    "${cargo[@]}" check --locked --all-features --target-dir "${CARGO_TARGET_DIR:-target}/rust-$version" "${@:2}"
}

check_as_declared crates/lowlink/Cargo.toml -p lowlink
check_as_declared Cargo.toml --workspace
