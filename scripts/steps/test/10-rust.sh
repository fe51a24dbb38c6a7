# Every crate's tests and examples, and the commands that the documentation shows.
need_crate rate rate@0.3.0  # checks DRAT proofs
need_debian depqbf depqbf   # decides quantified formulas
need_debian gvpr graphviz   # reads DOT
need_debian script bsdutils # gives the command a terminal
need_debian "${CHROMIUM:-chromium}" chromium # opens the pages that `draw` writes
need_node_script scripts/parse-mermaid.mjs mermaid@11.17.2 # reads Mermaid

cargo test --locked --workspace --features lowlink/petgraph,lowlink/serde --no-fail-fast
