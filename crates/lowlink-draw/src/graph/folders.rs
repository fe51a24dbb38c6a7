//! The tree of folders that names imply, without the prefix that all of them share.

use std::collections::HashMap;

use lowlink::Vertex;

use crate::text::safe;

pub(super) const ROOT: usize = 0;
pub(super) const TOP_LEVEL: &str = "(top level)";
/// Deeper folders count as part of the name.
const MAX_DEPTH: usize = 12;
/// After this, a class of the JVM holds its nested classes.
const NESTING: &str = "$";

pub(super) struct Folders {
    pub prefix: String,
    /// A folder comes after its parent.
    pub all: Vec<Folder>,
    /// By vertex; empty if all lie in the root.
    homes: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Folder {
    pub parent: usize,
    pub depth: usize,
    /// How many vertices lie in it, at any depth.
    pub size: usize,
    /// With the separator at its end.
    pub path: String,
}

impl Folders {
    pub fn flat(size: usize) -> Self {
        Self { prefix: String::new(), all: vec![Folder { size, ..Folder::default() }], homes: Vec::new() }
    }

    pub fn new(names: &[String], separator: &str) -> Self {
        let mut folders = Self { prefix: shared_prefix(names, separator), ..Self::flat(0) };
        let (mut by_path, mut homes) = (HashMap::new(), Vec::with_capacity(names.len()));
        let short_names: Vec<_> = names.iter().map(|name| folders.shorten(name)).collect();
        for name in &short_names {
            let mut home = ROOT;
            for (end, depth) in folder_ends(name, separator).zip(1..=MAX_DEPTH) {
                home = *by_path.entry(&name[..end]).or_insert_with(|| {
                    folders.all.push(Folder { parent: home, depth, size: 0, path: name[..end].into() });
                    folders.all.len() - 1
                });
            }
            homes.push(home);
        }
        for (home, name) in homes.iter_mut().zip(&short_names) {
            // A package lies in its own folder.
            let own = [separator, NESTING].iter().find_map(|end| by_path.get(&*format!("{name}{end}")));
            *home = own.copied().unwrap_or(*home);
            folders.all[*home].size += 1;
        }
        for folder in (1..folders.all.len()).rev() {
            let Folder { parent, size, .. } = folders.all[folder];
            folders.all[parent].size += size;
        }
        let is_shared = |&folder: &usize| folders.all[folder].size > 1;
        let home = |&own: &usize| folders.lineage(own).find(is_shared).unwrap_or(ROOT) as u32;
        folders.homes = homes.iter().map(home).collect();
        folders
    }

    pub fn shorten<'a>(&self, name: &'a str) -> &'a str {
        name.strip_prefix(&self.prefix).filter(|rest| !rest.is_empty()).unwrap_or(name)
    }

    /// The deepest folder that the vertex shares with another.
    pub fn home(&self, vertex: Vertex) -> usize {
        self.homes.get(vertex.index()).map_or(ROOT, |&home| home as usize)
    }

    /// The folder, its parent, and so on up to the root.
    pub fn lineage(&self, folder: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(folder), |&folder| (folder != ROOT).then(|| self.all[folder].parent))
    }

    /// The child of `outer` that holds `inner`, or `outer` if the two are one.
    pub fn towards(&self, outer: usize, inner: usize) -> usize {
        let depth = self.all[outer].depth + 1;
        self.lineage(inner).find(|&folder| self.all[folder].depth <= depth).unwrap_or(outer)
    }

    /// The deepest folder that holds both.
    pub fn meet(&self, mut a: usize, mut b: usize) -> usize {
        while a != b {
            (a, b) = (a.min(b), self.all[a.max(b)].parent);
        }
        a
    }

    /// The deepest folder that holds all of them.
    pub fn common(&self, vertices: &[Vertex]) -> usize {
        vertices.iter().map(|&vertex| self.home(vertex)).reduce(|a, b| self.meet(a, b)).unwrap_or(ROOT)
    }

    pub fn is_class(&self, folder: usize) -> bool {
        self.all[folder].path.ends_with(NESTING)
    }

    /// `db/` or `db.models`.
    pub fn name(&self, folder: usize) -> String {
        let path = &self.all[folder].path;
        match self.is_class(folder) {
            true => self.loose_name(folder),
            false => safe(path.trim_end_matches(['.', ':'])).into_owned(),
        }
    }

    /// For what lies in the folder but in none of its children.
    pub fn loose_name(&self, folder: usize) -> String {
        if folder == ROOT { TOP_LEVEL.into() } else { format!("{}*", safe(&self.all[folder].path)) }
    }
}

/// Whole parts only. Numbers such as `1.5` and `1.7` have no prefix.
fn shared_prefix(names: &[String], separator: &str) -> String {
    let Some(longest) = names.iter().max_by_key(|name| name.len()).filter(|_| names.len() > 1) else {
        return String::new();
    };
    let shared_bytes = |name: &String| {
        let bytes = name.bytes().chain(separator.bytes());
        bytes.zip(longest.bytes()).take_while(|(a, b)| a == b).count()
    };
    let shared = names.iter().map(shared_bytes).min().unwrap_or(0);
    let ends = longest.match_indices(separator).map(|(at, _)| at + separator.len());
    let prefix = &longest[..ends.take_while(|&end| end <= shared).last().unwrap_or(0)];
    if prefix.contains(char::is_alphabetic) { prefix.into() } else { String::new() }
}

/// Where the path of each folder around a name ends, outermost first.
fn folder_ends<'a>(name: &'a str, separator: &'a str) -> impl Iterator<Item = usize> + 'a {
    let last_part = name.rfind(separator).map_or(0, |at| at + separator.len());
    let nesting = name[last_part..].find(NESTING).filter(|&at| at > 0 && separator == ".");
    let ends = name.match_indices(separator).map(move |(at, _)| at + separator.len());
    ends.chain(nesting.map(|at| last_part + at + NESTING.len()))
}
