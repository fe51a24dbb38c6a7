//! `lowlink draw`.

mod browser;
mod files;
mod pages;
mod tangles;

/// Names that would run, break out or vanish if they were taken for markup.
const HOSTILE_NAMES: [&str; 7] = [
    "</script><script>alert(1)",
    "<img src=x onerror=alert(1)>",
    "<!--<script>",
    "\"]; a -> b ['",
    "&amp; ]]> \\N\\",
    "{title} ${x} $ink",
    "語 é",
];

/// A cycle through all of them, as JSON.
fn hostile_ring() -> String {
    let next = HOSTILE_NAMES.iter().cycle().skip(1);
    let rows =
        HOSTILE_NAMES.iter().zip(next).map(|(&name, &next)| (name.to_owned(), serde_json::json!([next])));
    serde_json::Value::Object(rows.collect()).to_string()
}

/// The imports of a program with a large tangle, as an edge list. They mostly lead to later files.
fn program(files: usize) -> String {
    let mut random = fastrand::Rng::with_seed(18);
    let folders = ["pages", "admin", "forms", "orders", "catalogue", "database", "network", "utilities"];
    let name = |v: usize| format!("shop/src/{}/part{}/module_number_{v}.py", folders[v * 8 / files], v % 3);
    let mut edges = std::collections::BTreeSet::new();
    for index in 0..4 * files {
        let source = random.usize(..files - 1);
        let target = random.usize(source + 1..files.min(source + files / 3));
        edges.insert(if index % 20 == 0 { (target, source) } else { (source, target) });
    }
    edges.into_iter().map(|(source, target)| format!("{} {}\n", name(source), name(target))).collect()
}
