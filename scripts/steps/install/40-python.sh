# The Python package from the checkout, a wheel, the source distribution and git, each with NumPy alone.
python=$(find_python 11)
"$python" -m venv "$trial/python"
export PATH=$trial/python/bin:$PATH PIP_DISABLE_PIP_VERSION_CHECK=1
cd "$trial"

# check_package PIP-ARGUMENTS...
check_package() {
    pip install --quiet "$@"
    check_main_job "$trial/python/bin/lowlink"
    python - <<'END'
import importlib.resources, lowlink

assert lowlink.scc([("a", "b"), ("b", "a"), ("b", "c")]).members == [["a", "b"], ["c"]]
assert lowlink.TwoSat([(1, 2), (-1, 2), (-1, -2)]).solve().model.lits() == [-1, 2]
assert all(importlib.resources.files(lowlink).joinpath(name).is_file() for name in ("py.typed", "_native.pyi"))
END
    pip uninstall --quiet --yes lowlink
}

# One release build, as a user gets it.
check_package "$clone"
pip wheel --quiet --no-deps --wheel-dir wheels "$clone"
check_package wheels/lowlink-*-abi3-*.whl

# Each of the others unpacks the crates in a new place, where Cargo compiles them again.
python -m venv maturin
maturin/bin/pip install --quiet 'maturin>=1.9.4,<2'
(cd "$clone" && "$trial/maturin/bin/maturin" sdist --out "$trial/sdist")
export MATURIN_PEP517_ARGS="--profile $profile"
check_package --no-cache-dir sdist/lowlink-*.tar.gz
check_package --no-cache-dir "git+file://$clone@trial"
