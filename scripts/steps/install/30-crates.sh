# The command and a small program, built from the packaged crates alone.
cd "$clone"
cargo package --locked --workspace --no-verify

mkdir -p "$trial/crates/.cargo"
cd "$trial/crates"
echo '[patch.crates-io]' >.cargo/config.toml
for archive in "$CARGO_TARGET_DIR"/package/*.crate; do
    name=$(basename "$archive" .crate)
    name=${name%-[0-9]*}
    mkdir "$name"
    tar -xzmf "$archive" -C "$name" --strip-components 1
    echo "$name = { path = \"$name\" }" >>.cargo/config.toml
done

cargo build --profile "$profile" --manifest-path lowlink-cli/Cargo.toml
check_main_job "$CARGO_TARGET_DIR/${profile/dev/debug}/lowlink"

cargo new --quiet --vcs none program
cd program
echo 'lowlink = "*"' >>Cargo.toml
cat >src/main.rs <<'END'
use lowlink::{Graph, sat::Formula, scc};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut formula = Formula::new();
    let [a, b] = formula.new_lits();
    formula.extend([[a, b], [!a, b], [!a, !b]]);
    let model = formula.solve()?;
    assert!(!model[a] && model[b]);

    let graph = Graph::from_edges(3, [(0, 1), (1, 0), (1, 2)])?;
    assert_eq!(scc::components(&graph).labels(), [0, 0, 1]);
    Ok(())
}
END
cargo run
