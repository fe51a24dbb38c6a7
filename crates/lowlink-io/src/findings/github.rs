//! The workflow commands of GitHub Actions.

use std::io::{self, Write};

use super::finding::{Finding, Rule};

/// Writes a line for each finding, which GitHub Actions shows as an annotation. `root` is the folder, within
/// the repository, that the names start from. `out` should be buffered. Linear in the size of the output.
///
/// # Errors
///
/// If `out` fails.
pub fn write_github(mut out: impl Write, findings: &[Finding], root: &str) -> io::Result<()> {
    for Finding { rule, place, message, .. } in findings {
        let level = if *rule == Rule::Path { "notice" } else { "error" };
        let file = escaped(&place.path(root), ":,");
        let line = place.line.map(|line| format!(",line={line}")).unwrap_or_default();
        writeln!(out, "::{level} file={file}{line},title={}::{}", rule.words()[1], escaped(message, ""))?;
    }
    Ok(())
}

/// The runner decodes only these escapes, so other control characters are spelled out.
fn escaped(text: &str, separators: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            _ if "%\r\n".contains(character) || separators.contains(character) => {
                escaped += &format!("%{:02X}", u32::from(character));
            }
            _ if character.is_control() => escaped.extend(character.escape_default()),
            _ => escaped.push(character),
        }
    }
    escaped
}
