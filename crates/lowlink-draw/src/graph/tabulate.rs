//! The rows and cells of an outline.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use lowlink::Vertex;
use serde_json::{Value, json};

use super::findings::whereabouts;
use super::folders::ROOT;
use super::outline::{Kind, Part};
use super::survey::Survey;
use crate::scene::{Block, KeySymbol, Matrix, MatrixRow};
use crate::text::{self, count, some_vertices};

const LABEL_COLUMNS: usize = 28;

/// `entries` has each vertex's place in the page's catalogue, if the page holds the whole graph.
pub(super) fn matrix(
    survey: &Survey<'_>,
    outline: &[Part],
    entries: Option<&HashMap<Vertex, usize>>,
) -> Matrix {
    let mut matrix = Matrix::default();
    let mut row_of = vec![None; survey.graph.vertex_count()];
    add_rows(survey, outline, &mut matrix, &mut row_of);
    for source in survey.graph.vertices() {
        for (edge, target) in survey.graph.out_edges(source) {
            if let (Some(row), Some(column)) = (row_of[source.index()], row_of[target.index()]) {
                let (edges, cut_edges) = matrix.cells.entry((row as usize, column as usize)).or_default();
                (*edges, *cut_edges) = (*edges + 1, *cut_edges + usize::from(survey.plan.cuts(edge)));
            }
        }
    }
    matrix.key = key(survey, &matrix);
    matrix.note = "A row has edges to the columns marked in it, which are numbered as the rows are.".into();
    let shown: usize = matrix.rows.iter().map(|row| row.size).sum();
    if survey.graph.vertex_count() > matrix.rows.len() {
        let (vertices, rows) =
            (some_vertices(shown, survey.graph.vertex_count()), count(matrix.rows.len(), "row"));
        matrix.left_out = Some(format!("Shown: {vertices}, in {rows}."));
    }
    matrix.outline =
        entries.map(|entries| outline.iter().map(|part| to_json(survey, part, entries)).collect());
    matrix
}

fn add_rows(survey: &Survey<'_>, parts: &[Part], matrix: &mut Matrix, row_of: &mut [Option<u32>]) {
    for part in parts {
        let first = matrix.rows.len();
        if part.is_open {
            add_rows(survey, &part.children, matrix, row_of);
            if let Kind::Tangle(tangle) = part.kind {
                let (size, is_main) =
                    (some_vertices(part.size, survey.members(tangle).len()), survey.main == Some(tangle));
                matrix.blocks.push(Block {
                    number: tangle + 1,
                    size,
                    is_main,
                    rows: first..matrix.rows.len(),
                });
            }
            continue;
        }
        let mut row = MatrixRow { label: label(survey, part), size: part.size, ..MatrixRow::default() };
        each_vertex(part, &mut |vertex| {
            row_of[vertex.index()] = Some(first as u32);
            row.is_in_main |= survey.is_in_main(vertex);
            row.is_tangled |= survey.tangles.index_of(vertex).is_some();
            row.has_focus |= survey.drawing.focus.binary_search(&vertex).is_ok();
        });
        row.name = match part.kind {
            Kind::Vertex(vertex) => text::name(&survey.drawing.full_name(vertex)),
            _ => name(survey, part, 4 * LABEL_COLUMNS),
        };
        matrix.rows.push(row);
    }
}

fn each_vertex(part: &Part, visit: &mut impl FnMut(Vertex)) {
    match part.kind {
        Kind::Vertex(vertex) => visit(vertex),
        _ => part.children.iter().for_each(|child| each_vertex(child, visit)),
    }
}

fn label(survey: &Survey<'_>, part: &Part) -> String {
    text::tail(&name(survey, part, LABEL_COLUMNS), LABEL_COLUMNS)
}

/// Lists take no more than `columns`.
fn name(survey: &Survey<'_>, part: &Part, columns: usize) -> String {
    match part.kind {
        Kind::Vertex(vertex) => survey.short_name(vertex),
        Kind::Folder(folder) => folder_name(survey, part, &survey.folders.name(folder)),
        Kind::Loose(folder) => folder_name(survey, part, &survey.folders.loose_name(folder)),
        Kind::Tangle(tangle) => {
            let number = format!("#{} ", tangle + 1);
            number.clone() + &whereabouts(survey, tangle, columns - number.len())
        }
        Kind::Band => text::listed(band_names(survey, part, columns).into_iter(), columns),
    }
}

fn folder_name(survey: &Survey<'_>, part: &Part, name: &str) -> String {
    let first = std::iter::successors(Some(part), |part| part.children.first()).last().map(|leaf| leaf.kind);
    let is_in_main = matches!(first, Some(Kind::Vertex(vertex)) if survey.is_in_main(vertex));
    text::name(if is_in_main { survey.inner(name) } else { name })
}

/// The folders over which a band spreads, or if it lies in one, its parts. Largest first.
fn band_names(survey: &Survey<'_>, band: &Part, columns: usize) -> Vec<String> {
    let (folders, mut members) = (&survey.folders, Vec::new());
    each_vertex(band, &mut |vertex| members.push(vertex));
    // A folder that holds nearly all says less than those in it, unless it is the only one to name.
    let mut sizes = BTreeMap::new();
    members
        .iter()
        .flat_map(|&member| folders.lineage(folders.home(member)))
        .for_each(|f| *sizes.entry(f).or_insert(0) += 1);
    let has_nearly_all =
        |&folder: &usize| 4 * sizes[&folder] > 3 * members.len() && !folders.is_class(folder);
    let is_parent = |folder: usize| {
        sizes.keys().any(|&f| f != folder && folders.all[f].parent == folder && !folders.is_class(f))
    };
    let giant = sizes.keys().copied().filter(has_nearly_all).filter(|&folder| is_parent(folder)).max();
    let (common, mut places) = (giant.unwrap_or(ROOT).max(folders.common(&members)), BTreeMap::new());
    for member in members {
        let outer = folders.meet(common, folders.home(member));
        let place = folders.towards(outer, folders.home(member));
        let (size, _) =
            places.entry(if place == outer { Err(member) } else { Ok(place) }).or_insert((0, member));
        *size += 1;
    }
    let mut places: Vec<_> = places.into_iter().collect();
    places.sort_by_key(|&(_, (size, _))| Reverse(size));
    // Those past the room are only counted.
    let name = |(at, (place, (_, member)))| match place {
        _ if at > columns => String::new(),
        Ok(folder) => folder_name(survey, band, &folders.name(folder)),
        Err(_) => survey.short_name(member),
    };
    places.into_iter().enumerate().map(name).collect()
}

/// A vertex is its entry and its label. Other parts also have their tangle and how much of it, and whether they start open.
fn to_json(survey: &Survey<'_>, part: &Part, entries: &HashMap<Vertex, usize>) -> Value {
    let tangle = match part.kind {
        Kind::Vertex(vertex) => return json!([entries[&vertex], label(survey, part)]),
        Kind::Tangle(tangle) => Some(tangle),
        _ => None,
    };
    let mut value = json!({
        "label": label(survey, part), "name": name(survey, part, 4 * LABEL_COLUMNS),
        "tangle": tangle, "isOpen": part.is_open,
    });
    if let Some(tangle) = tangle {
        value["extent"] = some_vertices(part.size, survey.members(tangle).len()).into();
    }
    value["parts"] = part.children.iter().map(|child| to_json(survey, child, entries)).collect();
    value
}

fn key(survey: &Survey<'_>, matrix: &Matrix) -> Vec<(KeySymbol, &'static str)> {
    let has_kept = matrix.cells.iter().any(|(&(row, column), &(edges, cut))| row > column && edges > cut);
    let main = if survey.drawing.focus.is_empty() { "main tangle" } else { "tangle of the focus" };
    let has_others = matrix.rows.iter().any(|row| row.is_tangled && !row.is_in_main);
    let is_folded = |row: usize| matrix.rows[row].size > 1;
    let hides_cuts =
        matrix.cells.iter().any(|(&(row, column), cell)| row == column && cell.1 > 0 && is_folded(row));
    let entries = [
        (true, KeySymbol::Cell("heat1", "4"), "edges from row to column"),
        (matrix.cells.values().any(|cell| cell.1 > 0), KeySymbol::Cell("cut", "1"), "edges to cut"),
        (hides_cuts, KeySymbol::Cell("diagonal", "2"), "to cut inside a row"),
        (has_kept, KeySymbol::Cell("kept", "1"), "kept edges on a cycle"),
        (survey.main.is_some(), KeySymbol::Cell("diagonal h0", ""), main),
        (has_others, KeySymbol::Cell("diagonal h2", ""), "other tangles"),
    ];
    entries.into_iter().filter(|entry| entry.0).map(|(_, sample, words)| (sample, words)).collect()
}
