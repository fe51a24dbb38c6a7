//! CycloneDX bills of materials, in JSON and XML. A vertex is a `bom-ref`. To hold a component is not to need it.

use hashbrown::HashMap;
use serde::Deserialize;

use super::driver::{Export, List, Name};
use crate::documents::place::Fault;
use crate::documents::xml::{Item, Xml, push_reference};

#[derive(Deserialize)]
struct Bom {
    metadata: Option<Metadata>,
    components: List<Component>,
    services: List<Component>,
    dependencies: List<Dependency>,
}

#[derive(Deserialize)]
struct Metadata {
    component: Option<Component>,
}

#[derive(Deserialize)]
struct Component {
    #[serde(rename = "bom-ref")]
    bom_ref: Option<Name>,
    name: Option<Name>,
    version: Option<String>,
    scope: Option<String>,
    properties: List<Property>,
    components: List<Component>,
    services: List<Component>,
}

#[derive(Deserialize)]
struct Property {
    name: Option<String>,
    value: Option<String>,
}

#[derive(Deserialize)]
struct Dependency {
    #[serde(rename = "ref")]
    dependent: Name,
    #[serde(rename = "dependsOn")]
    needed: List<Name>,
}

pub(super) fn json(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    for Bom { metadata, components, services, dependencies } in export.parse()? {
        let subject = metadata.and_then(|metadata| metadata.component);
        let mut all: Vec<_> = subject.into_iter().chain(components.0).chain(services.0).collect();
        let mut next = 0;
        while let Some(Component { components, services, .. }) = all.get_mut(next) {
            let inner: Vec<_> = components.0.drain(..).chain(services.0.drain(..)).collect();
            all.extend(inner);
            next += 1;
        }
        add(export, &all, &dependencies.0)?;
    }
    Ok(())
}

pub(super) fn xml(export: &mut Export<'_, '_, '_>) -> Result<(), Fault> {
    /// An open element, with its position among the components or the dependencies.
    #[derive(Clone, Copy)]
    enum Open {
        Holder,
        Component(usize),
        Properties(usize),
        Field(usize, fn(&mut Component, Name)),
        Dependency(usize),
        Ignored,
    }
    let whole = export.document.text;
    let (mut xml, mut open, mut text) = (Xml::new(whole), Vec::new(), String::new());
    let (mut components, mut dependencies) = (Vec::<Component>::new(), Vec::<Dependency>::new());
    let mut at = 0;
    while let Some(item) = xml.next()? {
        let tag = match (item, open.last().copied()) {
            (Item::Open(tag), _) => tag,
            (Item::Close, parent) => {
                if let Some(Open::Field(component, set)) = parent {
                    set(&mut components[component], Name::at(std::mem::take(&mut text).trim(), &whole[at..]));
                }
                open.pop();
                continue;
            }
            (Item::Text(more), Some(Open::Field(..))) => {
                text += &more;
                continue;
            }
            (Item::Reference(reference, at), Some(Open::Field(..))) => {
                push_reference(&mut text, &reference, at)?;
                continue;
            }
            _ => continue,
        };
        at = tag.at;
        let [bom_ref, dependent, name] = tag.attributes(["bom-ref", "ref", "name"])?;
        open.push(match (open.last().copied(), tag.name()) {
            (None, "bom") => Open::Holder,
            (None, _) => return Err(tag.wrong_root("bom")),
            (
                Some(Open::Holder | Open::Component(_)),
                "metadata" | "components" | "services" | "dependencies",
            ) => Open::Holder,
            (Some(Open::Holder), "component" | "service") => {
                let bom_ref = bom_ref.map(|text| Name::at(text, &whole[at..]));
                let (properties, inner, services) = (List(Vec::new()), List(Vec::new()), List(Vec::new()));
                let (name, version, scope) = (None, None, None);
                components.push(Component {
                    bom_ref,
                    name,
                    version,
                    scope,
                    properties,
                    components: inner,
                    services,
                });
                Open::Component(components.len() - 1)
            }
            (Some(Open::Component(at)), "name") => Open::Field(at, |it, text| it.name = Some(text)),
            (Some(Open::Component(at)), "version") => {
                Open::Field(at, |it, text| it.version = Some(text.text))
            }
            (Some(Open::Component(at)), "scope") => Open::Field(at, |it, text| it.scope = Some(text.text)),
            (Some(Open::Component(at)), "properties") => Open::Properties(at),
            (Some(Open::Properties(at)), "property") if name.as_deref() == Some(NPM_DEV) => {
                Open::Field(at, |it, text| {
                    it.properties.0.push(Property { name: Some(NPM_DEV.into()), value: Some(text.text) });
                })
            }
            (Some(parent @ (Open::Holder | Open::Dependency(_))), "dependency") => {
                let dependent = Name::at(tag.required(dependent, "ref")?, &whole[at..]);
                if let Open::Dependency(parent) = parent {
                    dependencies[parent].needed.0.push(dependent.clone());
                }
                dependencies.push(Dependency { dependent, needed: List(Vec::new()) });
                Open::Dependency(dependencies.len() - 1)
            }
            _ => Open::Ignored,
        });
    }
    if !xml.has_root() {
        return Err(Fault::new(usize::MAX, "the file has no `bom` element"));
    }
    add(export, &components, &dependencies)
}

const NPM_DEV: &str = "cdx:npm:package:development";

/// An edge has the kinds of the component that it leads to, since the format marks only those.
fn add(
    export: &mut Export<'_, '_, '_>,
    components: &[Component],
    dependencies: &[Dependency],
) -> Result<(), Fault> {
    let mut kinds = HashMap::new();
    for Component { bom_ref, name, version, scope, properties, .. } in components {
        let unreferenced = name.as_ref().map(|name| match version {
            Some(version) => name.renamed(format!("{}@{version}", name.text)),
            None => name.clone(),
        });
        let Some(id) = bom_ref.as_ref().or(unreferenced.as_ref()) else { continue };
        let vertex = export.package(id, name.as_ref().map_or("", |name| &name.text), version.as_deref())?;
        let is_dev =
            |it: &Property| it.name.as_deref() == Some(NPM_DEV) && it.value.as_deref() == Some("true");
        let scope = scope.as_deref().filter(|&scope| scope != "required");
        kinds.insert(
            vertex,
            Vec::from_iter(scope.into_iter().chain(properties.0.iter().any(is_dev).then_some("dev"))),
        );
    }
    for Dependency { dependent, needed } in dependencies {
        let source = export.vertex(dependent)?;
        for target in &needed.0 {
            let kinds = kinds.get(&export.vertex(target)?);
            export.needs(source, target, kinds.map_or(&[], Vec::as_slice))?;
        }
    }
    if components.len() > 1 && dependencies.iter().all(|dependency| dependency.needed.0.is_empty()) {
        export.warn_of_no_dependencies();
    }
    Ok(())
}
