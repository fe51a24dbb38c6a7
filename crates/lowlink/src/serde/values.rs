//! What can be read back too, since it can be checked by itself.

use ::serde::de::Error;
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::sat::{Clause, Lit, Model, Var};
use crate::scc::{Component, Components};
use crate::{Edge, Graph, Groups, Vertex};

/// `Type as Form: how to write it, how to read it`.
macro_rules! both_ways {
    ($($type:ty as $form:ty: |$value:ident| $write:expr, $read:expr;)*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $value = self;
                $write.serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let read: fn($form) -> Result<Self, String> = $read;
                read(<$form>::deserialize(deserializer)?).map_err(D::Error::custom)
            }
        }
    )*};
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Graph")]
struct Rows<T> {
    offsets: T,
    targets: T,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Components")]
struct Labels<T> {
    count: usize,
    labels: T,
}

both_ways! {
    Vertex as u32: |vertex| vertex.get(), |number| Ok(Vertex::new(number));
    Edge as u32: |edge| edge.get(), |number| Ok(Edge::new(number));
    Component as u32: |component| component.get(), |number| Ok(Component::new(number));
    Clause as u32: |clause| clause.get(), |number| Ok(Clause::new(number));
    Lit as i32: |lit| lit.to_dimacs(), |n| Lit::from_dimacs(n).ok_or_else(|| format!("{n} is not a literal"));
    Var as Lit: |var| var.lit(true), read_var;
    Model as Vec<Lit>: |model| super::Items(model.lits()), read_model;
    Groups as Vec<Vec<Vertex>>: |groups| super::Items(groups.iter()), read_groups;
    Components as Labels<Vec<u32>>: |found| Labels { count: found.count(), labels: found.labels() }, read_labels;
    Graph<'_> as Rows<Vec<u32>>: |graph| Rows { offsets: graph.offsets(), targets: graph.targets() },
        |rows| Graph::from_owned_rows(rows.offsets, rows.targets).map_err(|error| error.to_string());
}

fn read_var(lit: Lit) -> Result<Var, String> {
    if lit.is_positive() { Ok(lit.var()) } else { Err(format!("{} is not a variable", lit.to_dimacs())) }
}

fn read_model(lits: Vec<Lit>) -> Result<Model, String> {
    if lits.iter().enumerate().any(|(index, lit)| lit.var().index() != index) {
        return Err("a model must list every variable once, in order".into());
    }
    let mut model = Model::all_false(lits.len());
    lits.into_iter().for_each(|lit| model.make_true(lit));
    Ok(model)
}

fn read_groups(lists: Vec<Vec<Vertex>>) -> Result<Groups, String> {
    let (mut starts, mut vertices) = (vec![0], Vec::new());
    for list in lists {
        vertices.extend(list);
        starts.push(u32::try_from(vertices.len()).map_err(|_| "too many vertices")?);
    }
    Ok(Groups::new(starts, vertices))
}

fn read_labels(Labels { count, labels }: Labels<Vec<u32>>) -> Result<Components, String> {
    let fits = count <= labels.len() && labels.iter().all(|&label| (label as usize) < count);
    let components = Components::new(labels, count);
    if fits && !components.sizes().contains(&0) {
        Ok(components)
    } else {
        Err(format!("the labels must be the numbers below {count}, each at least once"))
    }
}
