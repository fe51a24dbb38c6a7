//! Names as paths through packages: `a/b.js`, `a::b` or `a.b`.

use lowlink::{Graph, Vertex};

/// The files that stand for the folder that they are in, besides `index` with one of `SCRIPT_EXTENSIONS`.
const PACKAGE_FILES: [&str; 3] = ["__init__.py", "__init__.pyi", "mod.rs"];
const SCRIPT_EXTENSIONS: [&str; 9] = ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts", "d.ts"];

/// What stands between the parts of these names: `/` if any has one, else `::` if any has that, else `.`.
pub fn separator(names: impl Iterator<Item: AsRef<str>> + Clone) -> &'static str {
    let is_used = |separator: &&str| names.clone().any(|name| name.as_ref().contains(separator));
    ["/", "::"].into_iter().find(is_used).unwrap_or(".")
}

/// For each edge, whether it leads from a package to something inside it. O(V + E) names.
pub fn edges_to_descendants<N: AsRef<str>>(graph: &Graph<'_>, name: impl Fn(Vertex) -> N) -> Vec<bool> {
    let separator = separator(graph.vertices().map(&name));
    let mut is_inward = Vec::with_capacity(graph.edge_count());
    for source in graph.vertices() {
        let prefix = prefix_of_descendants(name(source).as_ref(), separator);
        let is_inside = |path: &str| !path.is_empty() && !path.starts_with("../") && !path.starts_with('/');
        let is_descendant = |&target: &Vertex| {
            target != source && name(target).as_ref().strip_prefix(&prefix).is_some_and(is_inside)
        };
        is_inward.extend(graph.successors(source).iter().map(is_descendant));
    }
    is_inward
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
            let graph = Graph::from_edges(2, [(0, 0), (0, 1)]).unwrap();
            edges_to_descendants(&graph, |vertex| [package, other][vertex.index()]) == [false, true]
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
