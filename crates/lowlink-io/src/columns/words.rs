//! What the names of columns mean.

/// Any of the first with any of the second is a header. Earlier words are preferred.
const SOURCE_WORDS: &[&str] = &["source", "from", "src"];
const TARGET_WORDS: &[&str] = &["target", "to", "dst", "dest", "destination", "tgt"];

/// The ones that belong together.
const USUAL_PAIRS: &[[&str; 2]] = &[
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["src", "tgt"],
    ["source", "destination"],
    ["source", "dest"],
];

/// Neo4j's bulk import, Neptune's and ArangoDB's.
const DATABASE_PAIRS: &[[&str; 2]] = &[[":start_id", ":end_id"], ["~from", "~to"], ["_from", "_to"]];

/// Pairs that name the ends, but could as well be two vertices.
const DIRECTED_PAIRS: &[[&str; 2]] = &[
    ["origin", "destination"],
    ["origin", "dest"],
    ["caller", "callee"],
    ["importer", "imported"],
    ["predecessor", "successor"],
    ["sender", "receiver"],
    ["sender", "recipient"],
    ["citing", "cited"],
    ["subject", "object"],
    ["startid", "endid"],
    ["startnode", "endnode"],
    ["initnode", "termnode"],
];

/// The same, where fields differ on the direction. The edge runs from the left one to the right one.
const UNORDERED_PAIRS: &[[&str; 2]] =
    &[["u", "v"], ["parent", "child"], ["head", "tail"], ["node1", "node2"], ["nodea", "nodeb"]];

/// As in `source_id` and `FromNodeId`. A name without a suffix is preferred.
const SUFFIXES: &[&str] = &["", "id", "node", "nodeid", "vertex", "name"];

const WEIGHT_WORDS: &[&str] = &["weight", "weights", "cost", "distance", "length", "value"];

/// Further words for numbers that measure an edge.
const AMOUNT_WORDS: &str = "w wt amount count n num total size capacity cap flow duration time timestamp minutes \
    seconds days km dist len price score rating priority rank level depth year";

/// The names of the column or the key that holds the kind of each edge. Earlier ones are preferred.
pub(crate) const KIND_WORDS: [&str; 5] = ["kind", "type", "relation", "interaction", ":type"];

/// Further words that headers are made of.
const COLUMN_WORDS: &str = "id name node vertex package pkg module file class function table task job target \
    service component project depends dependency dependencies dependent dep deps requires required prerequisite \
    imports uses calls needs upstream downstream before after blocks blocked references referenced follower \
    followee employee manager column col";

/// The source and the target, by position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NamedEnds {
    pub(crate) ends: [usize; 2],
    /// Whether the names are so usual that a row which holds them is a header.
    pub(crate) are_usual: bool,
}

/// The pair of names that best spells the ends of an edge. Linear.
pub fn named_ends(names: &[impl AsRef<str>]) -> Option<NamedEnds> {
    let names = Spellings::new(names);
    let matching = |pairs: &[[&str; 2]]| {
        SUFFIXES.iter().find_map(|suffix| pairs.iter().find_map(|pair| names.pair(*pair, suffix)))
    };
    let any = |words: &[&str]| {
        SUFFIXES.iter().find_map(|suffix| words.iter().find_map(|word| names.best(word, suffix)))
    };
    let usual = DATABASE_PAIRS.iter().find_map(|pair| names.pair(*pair, ""));
    let usual =
        usual.or_else(|| matching(USUAL_PAIRS)).or_else(|| Some([any(SOURCE_WORDS)?, any(TARGET_WORDS)?]));
    let unordered = || matching(UNORDERED_PAIRS).map(|[a, b]| [a.min(b), a.max(b)]);
    let ends = usual.or_else(|| matching(DIRECTED_PAIRS)).or_else(unordered)?;
    Some(NamedEnds { ends, are_usual: usual.is_some() })
}

/// Whether two names differ only in one word, which is the source's in the first and the target's in the
/// second: `page_from` and `page_to`, `StartStation` and `EndStation`.
pub(super) fn are_counterparts(source: &str, target: &str) -> bool {
    let (source, target) = (words(source), words(target));
    let mut differences = source.iter().zip(&target).filter(|(a, b)| a != b);
    let is_pair = |(a, b): (&String, &String)| {
        USUAL_PAIRS.iter().chain(DIRECTED_PAIRS).chain(&[["start", "end"]]).any(|pair| *pair == [a, b])
    };
    source.len() == target.len() && differences.next().is_some_and(is_pair) && differences.next().is_none()
}

/// The name that best spells a weight, other than those at `ends`.
pub(crate) fn named_weight(names: &[impl AsRef<str>], ends: [usize; 2]) -> Option<usize> {
    let others =
        names.iter().enumerate().map(|(at, name)| if ends.contains(&at) { "" } else { name.as_ref() });
    let others: Vec<_> = others.collect();
    let others = Spellings::new(&others);
    WEIGHT_WORDS.iter().find_map(|word| others.best(word, ""))
}

/// The name that best spells the kind of an edge, other than those at `ends`. Linear.
pub fn named_kind(names: &[impl AsRef<str>], ends: [usize; 2]) -> Option<usize> {
    let names = Spellings::new(names);
    KIND_WORDS.iter().find_map(|word| names.best(word, "").filter(|at| !ends.contains(at)))
}

/// Whether a name says that its numbers are no vertices.
pub(super) fn is_amount(name: &str) -> bool {
    let is_known = |word: &String| {
        WEIGHT_WORDS.contains(&&**word) || AMOUNT_WORDS.split_whitespace().any(|known| known == word)
    };
    is_source_line(name) || words(name).last().is_some_and(is_known)
}

/// Whether two names are a pair that says which is the source.
pub(super) fn is_directed_pair(source: &str, target: &str) -> bool {
    are_counterparts(source, target) || DIRECTED_PAIRS.contains(&[&plain(source), &plain(target)])
}

/// What pandas, polars, dask and R call the numbers of the rows.
pub(crate) fn is_row_number(name: &str) -> bool {
    matches!(name.trim(), "" | "index" | "level_0" | "row_nr" | "rowid" | "__null_dask_index__" | "...1")
        || name.starts_with("Unnamed: ")
        || name.starts_with("__index_level_")
}

/// Whether a column holds the line in the source code at which each edge arises.
pub(crate) fn is_source_line(name: &str) -> bool {
    matches!(&*plain(name), "line" | "lineno" | "linenumber")
}

/// The line that a cell of such a column gives, or 0. In a column with gaps, pandas writes `12.0`.
pub(crate) fn source_line(cell: &str) -> u32 {
    cell.strip_suffix(".0").unwrap_or(cell).parse().unwrap_or(0)
}

/// As in `id`, `edge_id`, `tripId` and OSMnx's `osmid`.
pub(crate) fn is_id(name: &str) -> bool {
    let ids = ["id", "ids", "key", "index", "idx", "uid", "uuid", "osmid", "eid", "fid", "gid", "objectid"];
    words(name).last().is_some_and(|last| ids.contains(&last.as_str()))
}

/// The words of a cell that are common in headers. A path or a version has none.
pub(crate) fn column_words(cell: &str) -> Vec<String> {
    let pairs = USUAL_PAIRS.iter().chain(DIRECTED_PAIRS).chain(UNORDERED_PAIRS).flatten().copied();
    let known = pairs.filter(|word| word.len() > 1).chain(COLUMN_WORDS.split_whitespace());
    let mut words = if cell.contains(['/', '.', '@', '\\', ':']) { Vec::new() } else { words(cell) };
    words.retain(|word| known.clone().any(|known| known == word));
    words
}

/// Whether a cell has any such word.
pub(crate) fn is_column_word(cell: &str) -> bool {
    !column_words(cell).is_empty()
}

/// The ID space that Neo4j's `:START_ID(Person)` names.
pub(super) fn id_space(name: &str) -> Option<&str> {
    name.split_once("_ID(")?.1.trim_end().strip_suffix(')')
}

/// In lower case, split at punctuation and where a capital follows a small letter.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for character in name.chars() {
        if last.is_lowercase() && character.is_uppercase() {
            spaced.push(' ');
        }
        spaced.extend(character.to_lowercase());
        last = character;
    }
    spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// The names of the columns, each with its plain form and its case.
struct Spellings(Vec<(String, Case)>);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Case {
    Lower,
    Mixed,
    Upper,
}

impl Spellings {
    fn new(names: &[impl AsRef<str>]) -> Self {
        let case = |name: &str| match (name.contains(char::is_uppercase), name.contains(char::is_lowercase)) {
            (false, _) => Case::Lower,
            (true, true) => Case::Mixed,
            (true, false) => Case::Upper,
        };
        Self(names.iter().map(|name| (plain(name.as_ref()), case(name.as_ref()))).collect())
    }

    fn all(&self, word: &str, suffix: &str) -> impl Iterator<Item = (Case, usize)> {
        let fits = move |plain: &str| plain.strip_prefix(word) == Some(suffix);
        self.0.iter().enumerate().filter(move |(_, name)| fits(&name.0)).map(|(at, name)| (name.1, at))
    }

    /// The exact spelling beats another case.
    fn best(&self, word: &str, suffix: &str) -> Option<usize> {
        self.all(word, suffix).min().map(|(_, at)| at)
    }

    /// Two names in one case beat two in different cases.
    fn pair(&self, [source, target]: [&str; 2], suffix: &str) -> Option<[usize; 2]> {
        let best = [self.best(source, suffix)?, self.best(target, suffix)?];
        let find = |word, case| self.all(word, suffix).find(|found| found.0 == case).map(|(_, at)| at);
        let in_case = |case| Some([find(source, case)?, find(target, case)?]);
        [Case::Lower, Case::Mixed, Case::Upper].into_iter().find_map(in_case).or(Some(best))
    }
}

/// In lower case, and without the spacing inside it. Of Neo4j's `NAME:TYPE`, the part that says what it is.
fn plain(name: &str) -> String {
    let name = name.trim().to_lowercase();
    match name.split_once(':').map(|(name, kind)| (name, kind.split_once('(').map_or(kind, |kind| kind.0))) {
        Some((_, end @ ("start_id" | "end_id"))) => format!(":{end}"),
        Some((name, "int" | "long" | "float" | "double" | "short" | "byte")) => name.to_owned(),
        _ if name.starts_with(['_', '-', '.']) || name.ends_with(['_', '-', '.']) => name,
        _ => name.replace([' ', '_', '-', '.'], ""),
    }
}
