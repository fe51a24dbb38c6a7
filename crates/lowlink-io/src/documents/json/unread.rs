//! Where the edges may be, in a node-link document whose list of them is empty.

use hashbrown::HashSet;

use super::cursor::Cursor;
use super::outline::{Member, Outline};

/// How deep inside an attribute a name is looked for.
const DEPTH: usize = 3;

/// The keys that say what a node is called.
const NAMING: [&str; 4] = ["id", "key", "name", "label"];

/// The first member, of a node or beside the nodes, that names another node.
pub(super) fn first_reference<'a>(graph: &Outline<'a>) -> Option<Member<'a>> {
    let list = graph.get("nodes")?;
    let mut names: HashSet<_> = Outline::of(list).members.into_iter().map(|member| member.key).collect();
    let mut attributes = Vec::new();
    for mut node in inside(list) {
        let outer = Outline::of(node);
        let inner = outer.inner("data").or_else(|| outer.inner("attributes"));
        let members =
            outer.members.into_iter().filter(|member| !matches!(&*member.key, "data" | "attributes"));
        let (naming, others): (Vec<_>, Vec<_>) = members
            .chain(inner.into_iter().flat_map(|inner| inner.members))
            .partition(|member| NAMING.contains(&&*member.key));
        let own = naming.into_iter().filter_map(|mut member| member.value.plain_name().ok());
        let own: Vec<_> = own.chain(node.plain_name().ok()).take(NAMING.len()).collect();
        names.extend(own.iter().cloned());
        attributes.extend(others.into_iter().map(|member| (member, own.clone())));
    }
    let beside =
        graph.members.iter().filter(|member| member.key != "nodes" && member.value.first_inside().is_some());
    attributes.extend(beside.map(|member| (member.clone(), Vec::new())));
    let found = attributes.into_iter().find(|(member, own)| {
        // A lone number is rather a size or a group.
        let mut level = Vec::from_iter(Some(member.value).filter(|value| value.word().is_empty()));
        (0..DEPTH).any(|_| {
            let is_other = |value: &Cursor<'a>| {
                { *value }.plain_name().is_ok_and(|name| names.contains(&name) && !own.contains(&name))
            };
            let is_found = level.iter().any(is_other);
            level = level.iter().flat_map(|&value| inside(value)).collect();
            is_found
        })
    });
    found.map(|(member, _)| member)
}

/// The items of a list, or the values of an object.
fn inside(mut value: Cursor<'_>) -> Vec<Cursor<'_>> {
    let mut items: Vec<_> = Outline::of(value).members.iter().map(|member| member.value).collect();
    if value.peek() == Some(b'[') {
        // The document was checked, so this cannot fail.
        let _ = value.list("a list", |item| {
            items.push(*item);
            item.skip().map(drop)
        });
    }
    items
}
