//! Exports that list each module or package with what it needs: dependency-cruiser, pipdeptree, pydeps, Go.

use hashbrown::HashMap;
use serde::Deserialize;

use super::driver::{Export, List, Members, Name};
use crate::documents::place::Fault;

pub(super) fn dependency_cruiser(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    #[derive(Deserialize)]
    struct Cruise {
        modules: Vec<Module>,
    }
    #[derive(Deserialize)]
    struct Module {
        source: Name,
        dependencies: List<Dependency>,
    }
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Dependency {
        resolved: Name,
        dependency_types: List<String>,
        dynamic: Option<bool>,
        type_only: Option<bool>,
        pre_compilation_only: Option<bool>,
    }
    for module in export.parse::<Cruise>()?.into_iter().flat_map(|cruise| cruise.modules) {
        let source = export.vertex(&module.source)?;
        for dependency in &module.dependencies.0 {
            let mut kinds: Vec<&str> = dependency.dependency_types.0.iter().map(String::as_str).collect();
            // Also under the names that other exports give them.
            for (kind, is_marked) in [
                ("dynamic", dependency.dynamic == Some(true)),
                ("type-only", dependency.type_only == Some(true)),
                ("pre-compilation-only", dependency.pre_compilation_only == Some(true)),
                ("dev", kinds.contains(&"npm-dev") && !kinds.contains(&"npm")),
                ("optional", kinds.contains(&"npm-optional")),
                ("peer", kinds.contains(&"npm-peer")),
            ] {
                if is_marked && !kinds.contains(&kind) {
                    kinds.push(kind);
                }
            }
            export.needs(source, &dependency.resolved, &kinds)?;
        }
    }
    Ok(())
}

pub(super) fn pipdeptree(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    #[derive(Deserialize)]
    struct Entry {
        package: Package,
        dependencies: Vec<Package>,
    }
    #[derive(Deserialize)]
    struct Package {
        key: Name,
        extra: Option<String>,
    }
    // Old versions spell a requirement as its dependent did, which to pip is the same name.
    let normal = |name: &Name| name.text.to_lowercase().replace(['_', '.'], "-");
    let entries: Vec<Entry> = export.parse::<Vec<_>>()?.into_iter().flatten().collect();
    let keys: HashMap<_, _> =
        entries.iter().map(|entry| (normal(&entry.package.key), &entry.package.key)).collect();
    for entry in &entries {
        let source = export.vertex(&entry.package.key)?;
        for Package { key, extra } in &entry.dependencies {
            let target = key.renamed(&keys.get(&normal(key)).unwrap_or(&key).text);
            export.needs(source, &target, extra.as_ref().map(|_| "optional").as_slice())?;
        }
    }
    Ok(())
}

pub(super) fn pydeps(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    #[derive(Deserialize)]
    struct Module {
        imports: List<Name>,
    }
    for (name, module) in export.parse::<Members<Module>>()?.into_iter().flat_map(|modules| modules.0) {
        let source = export.vertex(&name)?;
        module.imports.0.iter().try_for_each(|target| export.needs(source, target, &[]))?;
    }
    Ok(())
}

/// The imports of tests are left out: they may lead back to the package, and Go allows that.
pub(super) fn go_list(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    #[derive(Deserialize)]
    #[serde(rename_all = "PascalCase")]
    struct Package {
        import_path: Name,
        imports: List<Name>,
    }
    // `jq -s` makes a list of them.
    let packages: Vec<Package> = if export.document.text.trim_start().starts_with('[') {
        export.parse::<Vec<_>>()?.into_iter().flatten().collect()
    } else {
        export.parse()?
    };
    for package in packages {
        let source = export.vertex(&package.import_path)?;
        package.imports.0.iter().try_for_each(|target| export.needs(source, target, &[]))?;
    }
    Ok(())
}
