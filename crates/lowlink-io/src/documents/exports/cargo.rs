//! `cargo metadata`. A vertex is a package's id.

use hashbrown::HashMap;
use serde::Deserialize;

use super::driver::{Export, List, Name};
use crate::documents::place::Fault;

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
    /// `null` under `--no-deps`.
    resolve: Option<Resolve>,
}

#[derive(Deserialize)]
struct Package {
    id: Name,
    name: String,
    version: Option<String>,
    dependencies: List<Declared>,
}

#[derive(Deserialize)]
struct Declared {
    name: Name,
    kind: Option<String>,
    /// `null` for a dependency by path.
    source: Option<String>,
}

#[derive(Deserialize)]
struct Resolve {
    nodes: Vec<Node>,
}

#[derive(Deserialize)]
struct Node {
    id: Name,
    /// The same packages as `deps`, which old versions lack.
    dependencies: List<Name>,
    deps: List<Dep>,
}

#[derive(Deserialize)]
struct Dep {
    pkg: Name,
    dep_kinds: List<DepKind>,
}

#[derive(Deserialize)]
struct DepKind {
    kind: Option<String>,
}

pub(super) fn read(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    for Metadata { packages, resolve } in export.parse()? {
        for package in &packages {
            export.package(&package.id, &package.name, package.version.as_deref())?;
        }
        match resolve {
            Some(resolve) => resolve.nodes.iter().try_for_each(|node| add_resolved(export, node))?,
            None => add_workspace(export, &packages)?,
        }
    }
    Ok(())
}

fn add_resolved(export: &mut Export<'_, '_, '_>, node: &Node) -> Result<(), Fault> {
    let source = export.vertex(&node.id)?;
    let deps: HashMap<_, _> = node.deps.0.iter().map(|dep| (&dep.pkg.text, dep)).collect();
    let only_in_deps = node.deps.0.iter().map(|dep| &dep.pkg).filter(|_| node.dependencies.0.is_empty());
    for target in node.dependencies.0.iter().chain(only_in_deps) {
        // One edge for each kind, so that ignoring `dev` keeps what is also needed otherwise.
        let listed = deps.get(&target.text).into_iter().flat_map(|dep| &dep.dep_kinds.0);
        let mut kinds: Vec<_> = listed.map(|listed| listed.kind.as_deref()).collect();
        kinds.sort_unstable();
        kinds.dedup();
        if kinds.is_empty() {
            kinds.push(None);
        }
        kinds.iter().try_for_each(|kind| export.needs(source, target, kind.as_slice()))?;
    }
    Ok(())
}

/// The dependencies of the workspace's members on each other.
fn add_workspace(export: &mut Export<'_, '_, '_>, packages: &[Package]) -> Result<(), Fault> {
    let ids: HashMap<_, _> = packages.iter().map(|package| (&package.name, &package.id.text)).collect();
    for package in packages {
        let source = export.vertex(&package.id)?;
        for declared in package.dependencies.0.iter().filter(|declared| declared.source.is_none()) {
            if let Some(&id) = ids.get(&declared.name.text) {
                export.needs(source, &declared.name.renamed(id), declared.kind.as_deref().as_slice())?;
            }
        }
    }
    Ok(())
}
