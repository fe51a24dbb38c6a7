//! Names as paths through packages: `a/b.js`, `a::b` or `a.b`.

use std::num::NonZeroUsize;

use lowlink::{Edge, Vertex};

use crate::GraphFile;

/// The files that stand for the folder that they are in, besides `index` with one of `SCRIPT_EXTENSIONS`.
const PACKAGE_FILES: [&str; 3] = ["__init__.py", "__init__.pyi", "mod.rs"];
const SCRIPT_EXTENSIONS: [&str; 9] = ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts", "d.ts"];

/// What stands between the parts of these names: `/` if any has one, else `::` if any has that, else `.`.
pub fn separator(names: impl Iterator<Item: AsRef<str>> + Clone) -> &'static str {
    let is_used = |separator: &&str| names.clone().any(|name| name.as_ref().contains(separator));
    ["/", "::"].into_iter().find(is_used).unwrap_or(".")
}

/// The first `depth` parts of `name`, or all of it. O(its length).
#[doc(hidden)]
pub fn leading_parts<'a>(name: &'a str, separator: &str, depth: NonZeroUsize) -> &'a str {
    name.match_indices(separator).nth(depth.get() - 1).map_or(name, |(at, _)| &name[..at])
}

/// For each edge, whether it leads from a package to something inside it, as the file has it: before any
/// reversal or grouping. O(V + E) names.
pub fn edges_to_descendants(file: &GraphFile) -> Vec<bool> {
    let names = file.ungrouped().names();
    let separator = separator(names.iter());
    let prefixes: Vec<_> = names.iter().map(|name| prefix_of_descendants(&name, separator)).collect();
    let is_inside = |path: &str| !path.is_empty() && !path.starts_with("../") && !path.starts_with('/');
    let is_inward = |(from, to): (Vertex, Vertex)| {
        let (source, target) = if file.provenance.is_reversed { (to, from) } else { (from, to) };
        source != target && names.get(target).strip_prefix(&prefixes[source.index()]).is_some_and(is_inside)
    };
    let inward: Vec<bool> = file.ungrouped().graph().edges().map(is_inward).collect();
    (0..file.graph().edge_count() as u32)
        .map(|edge| inward[file.ungrouped_edge(Edge::new(edge)).index()])
        .collect()
}

fn prefix_of_descendants(name: &str, separator: &str) -> String {
    let (folder, file) = name.split_at(name.rfind('/').map_or(0, |slash| slash + 1));
    let is_index =
        file.strip_prefix("index.").is_some_and(|extension| SCRIPT_EXTENSIONS.contains(&extension));
    if is_index || PACKAGE_FILES.contains(&file) {
        folder.to_owned()
    } else {
        format!("{}{separator}", name.strip_suffix(separator).unwrap_or(name))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_package_holds_what_lies_below_it() {
        let holds = |package, other| {
            let mut builder = crate::GraphBuilder::new();
            builder.add_edge(package, package).unwrap();
            builder.add_edge(package, other).unwrap();
            edges_to_descendants(&builder.build().unwrap()) == [false, true]
        };
        for (package, inside, outside) in [
            ("p", "p.a.b", "pa.b"),
            ("p", "p/a", "q/p/a"),
            ("p/", "p/a", "pa"),
            ("x/p", "x/p/a.js", "x/p.js"),
            ("c::p", "c::p::a", "c::p.a"),
            ("p/__init__.py", "p/a/__init__.py", "pa/b.py"),
            ("p/index.d.ts", "p/a.ts", "a.ts"),
            ("src/p/mod.rs", "src/p/a.rs", "src/a.rs"),
            ("index.js", "a.js", "../a.js"),
        ] {
            assert!(
                holds(package, inside) && !holds(package, outside) && !holds(inside, package),
                "{package}"
            );
        }
        assert!(!holds("p/index.test.js", "p/a.js") && !holds("p/a.py", "p/b.py"));
    }
}
