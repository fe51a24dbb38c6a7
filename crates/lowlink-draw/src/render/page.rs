//! A picture as one HTML page. Users' text reaches its script only as JSON, and leaves it only as text nodes.

use serde_json::{Value, json};

use super::aside::body;
use super::shapes::{Medium, SAMPLE_SIZE, sample};
use super::style;
use crate::layout::{Layout, Point};
use crate::scene::Scene;
use crate::text::xml;

pub(crate) fn page(scene: &Scene, layout: &Layout, steps: Option<&Value>) -> String {
    let (usage, panel, footer, script) = match steps {
        None => {
            (Medium::Page, include_str!("../assets/explore.html"), "", include_str!("../assets/explore.js"))
        }
        Some(_) => {
            (Medium::Steps, "", include_str!("../assets/steps.html"), include_str!("../assets/steps.js"))
        }
    };
    let body = body(scene, layout, usage);
    let data = json!({
        "size": [body.size.x.ceil(), body.size.y.ceil()],
        "catalogue": scene.catalogue.to_json(),
        "links": scene.links.iter().map(|link| json!([link.source, link.target])).collect::<Value>(),
        "regionOf": scene.nodes.iter().map(|node| node.region).collect::<Value>(),
        "steps": steps,
    });
    let Point { x: width, y: height } = SAMPLE_SIZE;
    let key_entry = |&(example, words)| {
        format!(
            "<li><svg class=\"lowlink\" width=\"{width}\" height=\"{height}\">{}</svg>{words}",
            sample(example)
        )
    };
    format!(
        include_str!("../assets/page.html"),
        title = xml(if scene.title.is_empty() { "lowlink" } else { &scene.title }),
        summary = xml(&scene.summary),
        left_out = xml(scene.left_out.as_deref().unwrap_or_default()),
        style = style::sheet() + include_str!("../assets/page.css"),
        picture = body.svg,
        key = scene.key.iter().map(key_entry).collect::<String>(),
        panel = panel,
        footer = footer,
        // With no `<`, nothing in it can end the element or open a comment.
        data = data.to_string().replace('<', "\\u003c"),
        script = [include_str!("../assets/view.js"), script].concat(),
    )
}
