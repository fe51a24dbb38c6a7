cd "$trial"
cargo install --profile "$profile" --config .cargo/config.toml --locked --root from-git --git "file://$clone" --branch trial lowlink-cli
check_main_job "$trial/from-git/bin/lowlink"
