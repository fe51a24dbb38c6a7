//! GraphML: nested graphs are flattened, and namespaces are ignored.

use std::rc::Rc;

use hashbrown::HashMap;

use super::document::{Document, Weight};
use super::place::Fault;
use super::xml::{Item, Tag, Xml, push_reference};

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let mut xml = Xml::new(document.text);
    let mut parser = Parser {
        document,
        open: Vec::new(),
        keys: HashMap::new(),
        default_weight: Weight::default(),
        text: None,
        top_graphs: 0,
    };
    while let Some(item) = xml.next()? {
        match (item, &mut parser.text) {
            (Item::Open(tag), _) => {
                let element = parser.open(&tag)?;
                parser.open.push(element);
            }
            (Item::Close, _) => parser.close()?,
            (Item::Text(more), Some(text)) => text.push_str(&more),
            (Item::Reference(reference, at), Some(text)) => push_reference(text, &reference, at)?,
            (_, None) => {}
        }
    }
    if parser.top_graphs == 0 {
        return Err(Fault::new(usize::MAX, "the file has no `graph` element"));
    }
    Ok(())
}

/// An open element.
enum Element {
    Root,
    Key {
        name: Rc<str>,
        for_edges: bool,
    },
    Graph {
        directed: bool,
    },
    Node {
        vertex: u32,
        label: Option<(LabelKind, String)>,
    },
    Edge {
        ends: [u32; 2],
        directed: bool,
        weight: Weight,
        at: usize,
    },
    /// A key's default weight.
    Default {
        name: Rc<str>,
        at: usize,
    },
    /// An edge's data, which may be its weight.
    EdgeData {
        name: Rc<str>,
        at: usize,
    },
    Label(LabelKind),
    /// A node's other data and all inside it, where yEd keeps its labels. Holds the node's depth.
    Drawing(usize),
    Ignored,
}

/// Later kinds win.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum LabelKind {
    Name,
    Drawn,
    Label,
}

struct Parser<'a, 's, 'd> {
    document: &'d mut Document<'a, 's>,
    open: Vec<Element>,
    /// From a key's `id` to its `attr.name`.
    keys: HashMap<String, Rc<str>>,
    default_weight: Weight,
    /// The text so far, inside an element whose text matters.
    text: Option<String>,
    top_graphs: usize,
}

impl Parser<'_, '_, '_> {
    fn open(&mut self, tag: &Tag<'_>) -> Result<Element, Fault> {
        let (options, at) = (self.document.options, tag.at);
        let element = match (self.open.last(), tag.name()) {
            (None, "graphml") => Element::Root,
            (None, _) => return Err(tag.wrong_root("graphml")),
            (Some(Element::Root), "key") => {
                let [id, name, domain] = tag.attributes(["id", "attr.name", "for"])?;
                let id = tag.required(id, "id")?;
                let name: Rc<str> = name.as_deref().unwrap_or(&id).into();
                self.keys.insert(id.into_owned(), name.clone());
                Element::Key { name, for_edges: matches!(domain.as_deref(), None | Some("edge" | "all")) }
            }
            (Some(Element::Key { name, for_edges: true }), "default") if options.weights => {
                Element::Default { name: name.clone(), at }
            }
            (Some(Element::Root | Element::Node { .. } | Element::Edge { .. }), "graph") => {
                self.graph(tag)?
            }
            (Some(Element::Graph { .. }), "node") => {
                let [id] = tag.attributes(["id"])?;
                Element::Node { vertex: self.document.vertex(&tag.required(id, "id")?, at)?, label: None }
            }
            (Some(&Element::Graph { directed }), "edge") => self.edge(tag, directed)?,
            (Some(Element::Graph { .. }), "hyperedge") => {
                return Err(Fault::new(at, "a hyperedge cannot be read as an edge")
                    .with_advice("write it as `edge` elements"));
            }
            (Some(Element::Graph { .. }), "locator") => {
                return Err(Fault::new(at, "this graph's content is in another file, which is not opened"));
            }
            (Some(Element::Root | Element::Node { .. } | Element::Edge { .. }), name @ ("node" | "edge"))
            | (Some(Element::Graph { .. }), name @ "graph") => {
                return Err(Fault::new(at, format!("a `{name}` cannot stand here"))
                    .with_advice("a `graph` holds nodes and edges, and a `node` may hold a `graph`"));
            }
            (Some(Element::Edge { .. }), "data") if options.weights => {
                Element::EdgeData { name: self.key(tag)?, at }
            }
            (Some(Element::Node { .. }), "data") if options.labels => match &*self.key(tag)? {
                name if name.eq_ignore_ascii_case("label") => Element::Label(LabelKind::Label),
                name if name.eq_ignore_ascii_case("name") => Element::Label(LabelKind::Name),
                _ => Element::Drawing(self.open.len() - 1),
            },
            (Some(Element::Drawing(_)), "NodeLabel" | "Label.Text") => Element::Label(LabelKind::Drawn),
            (Some(&Element::Drawing(node)), _) => Element::Drawing(node),
            _ => Element::Ignored,
        };
        if matches!(element, Element::Default { .. } | Element::EdgeData { .. } | Element::Label(_)) {
            self.text = Some(String::new());
        }
        Ok(element)
    }

    fn graph(&mut self, tag: &Tag<'_>) -> Result<Element, Fault> {
        if self.open.len() == 1 {
            self.top_graphs += 1;
            if self.top_graphs == 2 {
                self.document.warn_of_several_graphs(tag.at);
            }
        }
        let [default] = tag.attributes(["edgedefault"])?;
        let directed = match default.as_deref().map(str::trim) {
            Some("directed") => true,
            Some("undirected") => false,
            // A nested graph follows the one round it.
            None => !matches!(self.open[..], [.., Element::Graph { directed: false }, _]),
            Some(_) => return Err(Fault::new(tag.at, "`edgedefault` must be `directed` or `undirected`")),
        };
        Ok(Element::Graph { directed })
    }

    fn edge(&mut self, tag: &Tag<'_>, directed_by_default: bool) -> Result<Element, Fault> {
        let [source, target, directed] = tag.attributes(["source", "target", "directed"])?;
        let source = self.document.vertex(&tag.required(source, "source")?, tag.at)?;
        let target = self.document.vertex(&tag.required(target, "target")?, tag.at)?;
        let directed = match directed.as_deref().map(str::trim) {
            None => directed_by_default,
            Some("true" | "True" | "1") => true,
            Some("false" | "False" | "0") => false,
            Some(_) => return Err(Fault::new(tag.at, "`directed` must be `true` or `false`")),
        };
        Ok(Element::Edge { ends: [source, target], directed, weight: Weight::default(), at: tag.at })
    }

    /// The name of a `data` element's key. Some writers declare none, and put the name there.
    fn key(&self, tag: &Tag<'_>) -> Result<Rc<str>, Fault> {
        let [key] = tag.attributes(["key"])?;
        let key = tag.required(key, "key")?;
        Ok(self.keys.get(&*key).cloned().unwrap_or_else(|| key.into()))
    }

    fn close(&mut self) -> Result<(), Fault> {
        match self.open.pop() {
            Some(Element::Node { vertex, label: Some((_, label)) }) => self.document.label(vertex, &label),
            Some(Element::Edge { ends, directed, weight, at }) => self.document.edge(
                ends,
                directed,
                weight.get()?.or(self.default_weight.clone().get()?),
                at,
            )?,
            Some(Element::Default { name, at }) => {
                self.document.offer(
                    &mut self.default_weight,
                    &name,
                    &self.text.take().unwrap_or_default(),
                    at,
                );
            }
            Some(Element::EdgeData { name, at }) => {
                let text = self.text.take().unwrap_or_default();
                if let Some(Element::Edge { weight, .. }) = self.open.last_mut() {
                    self.document.offer(weight, &name, &text, at);
                }
            }
            Some(Element::Label(kind)) => {
                let node = match self.open.last() {
                    Some(&Element::Drawing(node)) => node,
                    _ => self.open.len() - 1,
                };
                if let Some(text) = self.text.take().filter(|text| !text.trim().is_empty())
                    && let Element::Node { label, .. } = &mut self.open[node]
                    && label.as_ref().is_none_or(|(known, _)| *known < kind)
                {
                    *label = Some((kind, text));
                }
            }
            _ => {}
        }
        Ok(())
    }
}
