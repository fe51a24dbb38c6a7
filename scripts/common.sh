# What the scripts and their steps share. Sourcing it moves to the root of the repository.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cd "$root"

# Outside the checkout, so that every clone shares them.
tools=${LOWLINK_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/lowlink/tools}
export PATH=$tools/bin:$PATH

fail() {
    echo "error: $*" >&2
    exit 1
}

# need_debian PROGRAM PACKAGE: installs the package unless the program is there.
need_debian() {
    command -v "$1" >/dev/null && return
    command -v apt-get >/dev/null || fail "$1 is missing; install it (Debian calls the package $2)"
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
    [ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
    "${apt[@]}" update
    "${apt[@]}" install -y --no-install-recommends "$2"
    command -v "$1" >/dev/null || fail "the package $2 did not bring $1"
}

# need_crate PROGRAM CRATE@VERSION [CARGO-ARGUMENTS...]: builds the program unless it is there.
need_crate() {
    # Without optimisation, whatever the crate's own profile says: building it takes far longer than using it.
    command -v "$1" >/dev/null || cargo install --debug --root "$tools" \
        --config profile.dev.debug=false --config 'profile.dev.package."*".opt-level=0' "${@:2}"
}

# need_node_script SCRIPT PACKAGE@VERSION: puts the script on PATH, without its extension, beside the package.
need_node_script() {
    local name
    name=$(basename "${1%.*}")
    need_debian npm npm
    [ -d "$tools/$name/node_modules" ] || npm install --silent --ignore-scripts --prefix "$tools/$name" "$2"
    install -D "$1" "$tools/$name/main.mjs"
    mkdir -p "$tools/bin"
    ln -sf "$tools/$name/main.mjs" "$tools/bin/$name"
}

# find_python MINOR: prints a Python that is 3.MINOR or later.
find_python() {
    local python
    for python in python3 python3.{15,14,13,12} "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.*/bin/python; do
        if "$python" -c "import ensurepip, sys; sys.exit(sys.version_info < (3, $1))" 2>/dev/null; then
            echo "$python"
            return
        fi
    done
    fail "there is no Python 3.$1 or later with the venv module, on PATH or under pyenv"
}

# use_python NAME MINOR PIP-ARGUMENTS...: puts a virtual environment with those packages first on PATH.
use_python() {
    local venv=$tools/python-$1 python
    if ! "$venv/bin/python" -m pip --version >/dev/null 2>&1; then
        python=$(find_python "$2")
        "$python" -m venv --clear "$venv"
    fi
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check "${@:3}"
    export VIRTUAL_ENV=$venv PATH=$venv/bin:$PATH
}

# use_wheel PIP-ARGUMENTS...: as use_python, with those packages and today's wheel. NetworkX and SciPy need a
# newer Python than the package does.
use_wheel() {
    use_python package 12 'maturin>=1.9.4,<2' "$@"
    local wheels
    wheels=$(mktemp -d)
    maturin build --locked --profile dev --out "$wheels"
    pip install --quiet --disable-pip-version-check --force-reinstall --no-deps "$wheels"/*.whl
    rm -r "$wheels"
}

# build_command: builds the release binary, which the steps share, and names it in $lowlink.
build_command() {
    cargo build --locked --release -p lowlink-cli
    lowlink=$(realpath "${CARGO_TARGET_DIR:-target}/release/lowlink")
}

# run_steps KIND [NAME...]: runs scripts/steps/KIND/NUMBER-NAME.sh, all of them if no name is given.
# Each has a shell of its own with these functions. A failed step does not keep the others from running.
run_steps() {
    local folder=scripts/steps/$1 steps=() failed=() name step start
    shift
    for name in "${@:-*}"; do
        for step in "$folder"/*-$name.sh; do
            [ -f "$step" ] || fail "$folder has no step $name"
            steps+=("$step")
        done
    done
    for step in "${steps[@]}"; do
        echo "== $step"
        start=$SECONDS
        bash -c 'source scripts/common.sh; source "$0"' "$step" || failed+=("$step")
        echo "== $step took $((SECONDS - start)) s"
    done
    [ ${#failed[@]} = 0 ] || fail "failed: ${failed[*]}"
}
