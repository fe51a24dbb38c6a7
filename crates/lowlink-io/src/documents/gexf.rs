//! GEXF, as Gephi writes it. Nested nodes are flattened, and times are ignored.

use hashbrown::HashMap;

use super::document::{Document, Weight};
use super::place::Fault;
use super::xml::{Item, Tag, Xml};

/// An open element.
enum Element {
    Root,
    /// The graph, a list of nodes or edges, or a node, which may hold more of both.
    Holder,
    EdgeAttributes,
    Edge(Edge),
    Values,
    Ignored,
}

struct Edge {
    ends: [u32; 2],
    directed: bool,
    weight: Weight,
    kind: Option<String>,
    at: usize,
}

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let (mut xml, mut open) = (Xml::new(document.text), Vec::new());
    // From the id of an attribute of edges to its title.
    let mut titles = HashMap::new();
    let (mut directed, mut graph_count) = (false, 0);
    while let Some(item) = xml.next()? {
        let tag = match item {
            Item::Open(tag) => tag,
            Item::Close => {
                if let Some(Element::Edge(Edge { ends, directed, weight, kind, at })) = open.pop() {
                    document.edge_of_kinds(ends, directed, weight.get()?, kind.as_deref().as_slice(), at)?;
                }
                continue;
            }
            _ => continue,
        };
        let element = match (&mut open[..], tag.name()) {
            ([], "gexf") => Element::Root,
            ([], _) => return Err(tag.wrong_root("gexf")),
            ([Element::Root], "graph") => {
                directed = is_directed(&tag, "defaultedgetype")?.unwrap_or(false);
                graph_count += 1;
                if graph_count == 2 {
                    document.warn_of_several_graphs(tag.at);
                }
                Element::Holder
            }
            ([.., Element::Holder], "nodes" | "edges") => Element::Holder,
            ([.., Element::Holder], "node") => {
                let [id, label] = tag.attributes(["id", "label"])?;
                let id = tag.required(id, "id")?;
                let vertex = document.vertex(&id, tag.at)?;
                document.label(vertex, &label.filter(|label| *label != id).unwrap_or_default());
                Element::Holder
            }
            ([.., Element::Holder], "edge") => Element::Edge(edge(&tag, directed, document)?),
            (_, name @ ("node" | "edge")) => {
                return Err(Fault::new(tag.at, format!("a `{name}` cannot stand here")));
            }
            ([.., Element::Holder], "attributes")
                if tag.attributes(["class"])?[0].as_deref() == Some("edge") =>
            {
                Element::EdgeAttributes
            }
            ([.., Element::EdgeAttributes], "attribute") => {
                if let [Some(id), Some(title)] = tag.attributes(["id", "title"])? {
                    titles.insert(id.into_owned(), title.into_owned());
                }
                Element::Ignored
            }
            ([.., Element::Edge(_)], "attvalues") => Element::Values,
            ([.., Element::Edge(edge), Element::Values], "attvalue") => {
                if let [Some(id), Some(value)] = tag.attributes(["for", "value"])? {
                    document.offer(
                        &mut edge.weight,
                        titles.get(&*id).map_or(&*id, String::as_str),
                        &value,
                        tag.at,
                    );
                }
                Element::Ignored
            }
            _ => Element::Ignored,
        };
        open.push(element);
    }
    if graph_count == 0 {
        return Err(Fault::new(usize::MAX, "the file has no `graph` element"));
    }
    Ok(())
}

fn edge(tag: &Tag<'_>, directed_by_default: bool, document: &mut Document<'_, '_>) -> Result<Edge, Fault> {
    let [source, target, value, kind] = tag.attributes(["source", "target", "weight", "kind"])?;
    let source = document.vertex(&tag.required(source, "source")?, tag.at)?;
    let target = document.vertex(&tag.required(target, "target")?, tag.at)?;
    let mut weight = Weight::default();
    document.offer(&mut weight, "weight", &value.unwrap_or_default(), tag.at);
    let directed = is_directed(tag, "type")?.unwrap_or(directed_by_default);
    Ok(Edge { ends: [source, target], directed, weight, kind: kind.map(Into::into), at: tag.at })
}

fn is_directed(tag: &Tag<'_>, attribute: &str) -> Result<Option<bool>, Fault> {
    let [value] = tag.attributes([attribute])?;
    match value.map(|value| value.trim().to_ascii_lowercase()).as_deref() {
        None => Ok(None),
        Some("directed") => Ok(Some(true)),
        Some("undirected" | "mutual") => Ok(Some(false)),
        Some(_) => {
            Err(Fault::new(tag.at, format!("`{attribute}` must be `directed`, `undirected` or `mutual`")))
        }
    }
}
