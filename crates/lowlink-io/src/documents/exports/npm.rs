//! `package-lock.json` and `npm-shrinkwrap.json`. A vertex is the folder of a package, and `.` is the root.

use hashbrown::HashMap;
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::driver::{Export, Members, Name};
use crate::documents::place::Fault;

#[derive(Deserialize)]
struct Lockfile {
    /// From version 2 on.
    packages: Members<Package>,
    /// All that version 1 has. Version 2 repeats it for old clients.
    dependencies: Members<Nested>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Package {
    link: Option<bool>,
    resolved: Option<serde_json::Value>,
    dependencies: Members<IgnoredAny>,
    dev_dependencies: Members<IgnoredAny>,
    optional_dependencies: Members<IgnoredAny>,
    peer_dependencies: Members<IgnoredAny>,
}

#[derive(Deserialize)]
struct Nested {
    requires: Members<IgnoredAny>,
    dependencies: Members<Nested>,
}

/// A folder, and the names that its package needs, with their kinds.
type Installed = (Name, Vec<(Name, Option<&'static str>)>);

pub(super) fn read(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    for Lockfile { packages, dependencies } in export.parse()? {
        let mut installed = if packages.0.is_empty() { flatten(dependencies) } else { Vec::new() };
        // Where each folder leads: a workspace is linked into `node_modules`.
        let mut folders = HashMap::new();
        for (folder, package) in packages.0 {
            match package.resolved.as_ref().and_then(|to| to.as_str()).filter(|_| package.link == Some(true))
            {
                Some(target) => drop(folders.insert(folder.text, target.to_owned())),
                None => installed.push((folder, package.needed())),
            }
        }
        folders.extend(installed.iter().map(|(folder, _)| (folder.text.clone(), folder.text.clone())));
        for (folder, needed) in &installed {
            let source = export.vertex(&folder.renamed(shown(&folder.text)))?;
            for (name, kind) in needed {
                // What is not installed, such as an optional peer, is left out.
                if let Some(target) = resolve(&folders, &folder.text, &name.text) {
                    export.needs(source, &name.renamed(shown(target)), kind.as_slice())?;
                }
            }
        }
    }
    Ok(())
}

impl Package {
    fn needed(self) -> Vec<(Name, Option<&'static str>)> {
        let lists = [
            (self.dependencies, None),
            (self.dev_dependencies, Some("dev")),
            (self.optional_dependencies, Some("optional")),
            (self.peer_dependencies, Some("peer")),
        ];
        lists
            .into_iter()
            .flat_map(|(list, kind)| list.0.into_iter().map(move |(name, _)| (name, kind)))
            .collect()
    }
}

/// Version 1 nests packages as their folders do, and does not say what the root needs.
fn flatten(top: Members<Nested>) -> Vec<Installed> {
    let (mut installed, mut open) = (Vec::new(), vec![(String::new(), top.0.into_iter())]);
    while let Some((parent, rest)) = open.last_mut() {
        let Some((name, package)) = rest.next() else {
            open.pop();
            continue;
        };
        let folder = inside(parent, &name.text);
        let needed = package.requires.0.into_iter().map(|(name, _)| (name, None));
        installed.push((name.renamed(&folder), needed.collect()));
        open.push((folder, package.dependencies.0.into_iter()));
    }
    installed
}

/// Looks as Node does: in the folder's own `node_modules`, then in that of each folder above it.
fn resolve<'f>(folders: &'f HashMap<String, String>, from: &str, name: &str) -> Option<&'f String> {
    let above = from.rmatch_indices('/').map(|(end, _)| &from[..end]);
    [from].into_iter().chain(above).chain([""]).find_map(|folder| folders.get(&inside(folder, name)))
}

fn inside(folder: &str, name: &str) -> String {
    format!("{folder}{}node_modules/{name}", if folder.is_empty() { "" } else { "/" })
}

fn shown(folder: &str) -> &str {
    if folder.is_empty() { "." } else { folder }
}
