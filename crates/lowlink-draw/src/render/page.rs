//! A picture as one HTML page. Users' text reaches its script only as JSON, and leaves it only as text nodes.

use serde_json::{Value, json};

use super::shapes::{self, Medium, SAMPLE_SIZE, sample};
use super::{matrix, style};
use crate::layout::{Layout, Point};
use crate::scene::{KeySymbol, Rows, Scene};
use crate::text::xml;

const EXPLORE: &str = concat!(
    include_str!("../assets/explore.js"),
    include_str!("../assets/tangles.js"),
    include_str!("../assets/matrix.js"),
    include_str!("../assets/cuts.js"),
    include_str!("../assets/tabs.js"),
);

pub(crate) fn page(scene: &Scene, layout: &Layout, steps: Option<&Value>) -> String {
    let (usage, panel, footer, script) = match steps {
        None => (Medium::Page, include_str!("../assets/explore.html"), "", EXPLORE),
        Some(_) => {
            (Medium::Steps, "", include_str!("../assets/steps.html"), include_str!("../assets/steps.js"))
        }
    };
    let table = |section: &crate::scene::AsideSection| match &section.rows {
        Rows::Table(rows) => Some(json!([section.heading, rows])),
        _ => None,
    };
    let data = json!({
        "size": [layout.width.ceil(), layout.height.ceil()],
        "catalogue": scene.catalogue.to_json(),
        "links": scene.links.iter().map(|link| json!([link.source, link.target])).collect::<Value>(),
        "regionOf": scene.nodes.iter().map(|node| node.region).collect::<Value>(),
        "tables": scene.aside.iter().filter_map(table).collect::<Value>(),
        "hasMatrix": scene.matrix.is_some(),
        "opensOnMatrix": scene.opens_on_matrix,
        "outline": scene.matrix.as_ref().map(|matrix| &matrix.outline),
        "steps": steps,
    });
    // Without all the edges the script cannot draw the matrix, so it comes drawn.
    let still = scene.matrix.as_ref().filter(|matrix| matrix.outline.is_none()).map(|table| {
        let drawn = matrix::matrix(table);
        format!(
            "<svg class=\"lowlink\" viewBox=\"0 0 {} {}\">{}</svg>",
            drawn.size.x, drawn.size.y, drawn.svg
        )
    });
    format!(
        include_str!("../assets/page.html"),
        title = xml(if scene.title.is_empty() { "lowlink" } else { &scene.title }),
        lead = xml(&scene.lead),
        summary = xml(&scene.summary),
        remarks = xml(&scene.remarks()),
        matrix_note = xml(scene.matrix.as_ref().map_or("", |matrix| &matrix.note)),
        style = style::sheet() + include_str!("../assets/page.css"),
        picture = shapes::graph(scene, layout, usage),
        still = still.unwrap_or_default(),
        key = key(&scene.key),
        matrix_key = key(scene.matrix.as_ref().map_or(&[], |matrix| &matrix.key)),
        panel = panel,
        footer = footer,
        // With no `<`, nothing in it can end the element or open a comment.
        data = data.to_string().replace('<', "\\u003c"),
        script = [include_str!("../assets/view.js"), script].concat(),
    )
}

fn key(entries: &[(KeySymbol, &str)]) -> String {
    let Point { x: width, y: height } = SAMPLE_SIZE;
    let entry = |&(example, words)| {
        format!(
            "<li><svg class=\"lowlink\" width=\"{width}\" height=\"{height}\">{}</svg>{words}",
            sample(example)
        )
    };
    entries.iter().map(entry).collect()
}
