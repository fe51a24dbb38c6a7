//! SPDX 2 bills of materials, in JSON and as tags and values. A vertex is an `SPDXID`.

use hashbrown::HashSet;
use serde::Deserialize;

use super::driver::{Export, List, Name};
use crate::documents::place::{Fault, brief, lines};

#[derive(Deserialize)]
struct Bom {
    /// GitHub's API wraps the document.
    sbom: Option<Box<Bom>>,
    packages: List<Package>,
    relationships: List<Relationship>,
}

#[derive(Deserialize)]
struct Package {
    #[serde(rename = "SPDXID")]
    id: Name,
    name: Option<String>,
    #[serde(rename = "versionInfo")]
    version: Option<String>,
}

#[derive(Deserialize)]
struct Relationship {
    #[serde(rename = "spdxElementId")]
    subject: Name,
    #[serde(rename = "relationshipType")]
    verb: Name,
    #[serde(rename = "relatedSpdxElement")]
    object: Name,
}

pub(super) fn json(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    export
        .parse::<Bom>()?
        .iter()
        .map(|bom| bom.sbom.as_deref().unwrap_or(bom))
        .try_for_each(|bom| add(export, &bom.packages.0, &bom.relationships.0))
}

pub(super) fn tags(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    let (mut packages, mut relationships) = (Vec::<Package>::new(), Vec::new());
    let (mut in_package, mut open_text) = (false, None);
    for (at, line) in lines(export.document.text) {
        if open_text.is_some() || line.contains("<text>") && !line.starts_with('#') {
            open_text = open_text.or(Some(at)).filter(|_| !line.contains("</text>"));
            continue;
        }
        let Some((tag, value)) = line.split_once(':').filter(|_| !line.starts_with('#')) else {
            if line.trim().is_empty() || line.starts_with('#') {
                continue;
            }
            return Err(Fault::new(at, "expected `Tag: value`"));
        };
        let value = value.trim();
        match (tag.trim(), packages.last_mut().filter(|_| in_package)) {
            ("PackageName", _) => {
                packages.push(Package {
                    id: Name::at(value, value),
                    name: Some(value.into()),
                    version: None,
                });
                in_package = true;
            }
            ("FileName" | "SnippetSPDXID" | "SPDXVersion", _) => in_package = false,
            ("SPDXID", Some(package)) => package.id = Name::at(value, value),
            ("PackageVersion", Some(package)) => package.version = Some(value.into()),
            ("Relationship", _) => {
                let words: Vec<_> = value.split_whitespace().map(|word| Name::at(word, word)).collect();
                let [subject, verb, object] =
                    words.try_into().map_err(|_| Fault::new(at, "expected `Relationship: ID TYPE ID`"))?;
                relationships.push(Relationship { subject, verb, object });
            }
            _ => {}
        }
    }
    if let Some(at) = open_text {
        return Err(Fault::cut_short(at, "this `<text>` is never closed"));
    }
    add(export, &packages, &relationships)
}

/// Relationships that tell of history or of the document, and not of a need.
const NO_NEED: [&str; 14] = [
    "AMENDS",
    "ANCESTOR_OF",
    "COPY_OF",
    "DESCENDANT_OF",
    "DESCRIBED_BY",
    "DESCRIBES",
    "DISTRIBUTION_ARTIFACT",
    "EXPANDED_FROM_ARCHIVE",
    "FILE_ADDED",
    "FILE_DELETED",
    "FILE_MODIFIED",
    "OTHER",
    "PATCH_APPLIED",
    "VARIANT_OF",
];

/// Whether the object is the dependent, and the edge's kind, which is empty for a plain dependency.
fn meaning(verb: &str) -> Option<(bool, &str)> {
    Some(match verb {
        "DEPENDS_ON" => (false, ""),
        "DEPENDENCY_OF" => (true, ""),
        "HAS_PREREQUISITE" => (false, "PREREQUISITE"),
        "CONTAINED_BY" => (true, "CONTAINS"),
        "GENERATES" => (true, "GENERATED_FROM"),
        "CONTAINS" | "GENERATED_FROM" | "STATIC_LINK" | "DYNAMIC_LINK" => (false, verb),
        _ => (true, ["_DEPENDENCY_OF", "_OF", "_FOR"].iter().find_map(|end| verb.strip_suffix(end))?),
    })
}

fn add(
    export: &mut Export<'_, '_, '_>,
    packages: &[Package],
    relationships: &[Relationship],
) -> Result<(), Fault> {
    for Package { id, name, version } in packages {
        export.package(id, name.as_deref().unwrap_or_default(), version.as_deref())?;
    }
    let ids: HashSet<_> = packages.iter().map(|package| &package.id.text).collect();
    let mut has_dependencies = false;
    for Relationship { subject, verb, object } in relationships {
        let spelled = verb.text.to_ascii_uppercase().replace('-', "_");
        let is_no_element = |end: &Name| matches!(&*end.text, "NONE" | "NOASSERTION" | "SPDXRef-DOCUMENT");
        if NO_NEED.contains(&&*spelled) || is_no_element(subject) || is_no_element(object) {
            continue;
        }
        let (is_turned, kind) = meaning(&spelled).ok_or_else(|| {
            Fault::new(
                verb.offset(export.document),
                format!("SPDX has no relationship `{}`", brief(&verb.text)),
            )
        })?;
        // A file is a vertex only if it needs or is needed, and not for lying in a package.
        let is_dependency =
            spelled == "DEPENDS_ON" || spelled.ends_with("DEPENDENCY_OF") || kind.ends_with("LINK");
        if is_dependency || ids.contains(&subject.text) && ids.contains(&object.text) {
            has_dependencies |= kind != "CONTAINS";
            let (source, target) = if is_turned { (object, subject) } else { (subject, object) };
            let (source, kind) = (export.vertex(source)?, kind.to_ascii_lowercase().replace('_', "-"));
            export.needs(source, target, Some(&*kind).filter(|kind| !kind.is_empty()).as_slice())?;
        }
    }
    if packages.len() > 1 && !has_dependencies {
        export.warn_of_no_dependencies();
    }
    Ok(())
}
