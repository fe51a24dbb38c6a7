//! SARIF 2.1.0, the OASIS format for the results of static analysis.

use std::collections::BTreeSet;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::finding::{Finding, Place, Rule};

const SCHEMA: &str = "https://json.schemastore.org/sarif-2.1.0.json";

/// Writes a SARIF 2.1.0 log with a result for each finding. `root` is the folder, within the repository, that
/// the names start from. `out` should be buffered. Linear in the size of the output.
///
/// # Errors
///
/// If `out` fails.
pub fn write_sarif(mut out: impl Write, findings: &[Finding], root: &str) -> io::Result<()> {
    let rules: BTreeSet<_> = findings.iter().map(|finding| finding.rule).collect();
    let driver = json!({
        "name": "lowlink",
        "version": env!("CARGO_PKG_VERSION"),
        "rules": rules.into_iter().map(descriptor).collect::<Value>(),
    });
    let results: Value = findings.iter().map(|finding| result(finding, root)).collect();
    let mut log = json!({"$schema": SCHEMA, "version": "2.1.0", "runs": [{"tool": {"driver": driver}}]});
    log["runs"][0]["results"] = results;
    serde_json::to_writer_pretty(&mut out, &log)?;
    writeln!(out)
}

fn descriptor(rule: Rule) -> Value {
    let [id, title, meaning] = rule.words();
    json!({
        "id": id,
        "shortDescription": {"text": title},
        "fullDescription": {"text": meaning},
        "help": {"text": meaning},
    })
}

fn result(finding: &Finding, root: &str) -> Value {
    let related = finding.related.iter().zip(1..).map(|(place, id)| {
        let message = message(&format!("{} -> {}", place.source, place.target));
        json!({"id": id, "message": message, "physicalLocation": location(place, root)})
    });
    json!({
        "ruleId": finding.rule.words()[0],
        "level": if finding.rule == Rule::Path { "note" } else { "error" },
        "message": message(&finding.message),
        "locations": [{"physicalLocation": location(&finding.place, root)}],
        "relatedLocations": related.collect::<Value>(),
    })
}

fn location(place: &Place, root: &str) -> Value {
    let mut location = json!({"artifactLocation": {"uri": uri(&place.path(root))}});
    if let Some(line) = place.line.filter(|&line| line > 0) {
        location["region"] = json!({"startLine": line});
    }
    location
}

/// Even in plain text, `{0}` is a placeholder and `[text](target)` a link.
fn message(text: &str) -> Value {
    let mut text = text.replace('{', "{{").replace('}', "}}");
    if text.contains("](") {
        text = text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]");
    }
    json!({"text": text})
}

/// A relative reference, in which nothing passes for a scheme, a host, a query or a fragment.
fn uri(path: &str) -> String {
    let mut uri = String::with_capacity(path.len());
    for byte in path.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~$@+()".contains(&byte) || byte == b'/' && uri != "/" {
            uri.push(byte.into());
        } else {
            uri += &format!("%{byte:02X}");
        }
    }
    uri
}
