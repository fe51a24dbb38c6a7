//! The list of commands in `lowlink --help`, under headings. Clap has only one heading for commands.

use std::fmt::Write;

/// A command that is not listed here goes under the last heading.
const HEADINGS: [(&str, &[&str]); 5] = [
    ("Formulas", &["sat", "simplify"]),
    ("Components", &["scc", "largest", "condense"]),
    ("Cycles and dependencies", &["cycles", "reach", "why", "reduce"]),
    (
        "Orders and paths",
        &["order", "tsort", "longest", "shortest", "negative-cycle", "count-paths", "endless"],
    ),
    ("Other commands", &[]),
];

const WIDTH: usize = 100;

pub(crate) fn with_headings(program: clap::Command) -> clap::Command {
    let (header, literal) = (program.get_styles().get_header(), program.get_styles().get_literal());
    let commands: Vec<_> = program.get_subcommands().filter(|command| !command.is_hide_set()).collect();
    let column = commands.iter().map(|command| command.get_name().len()).max().unwrap_or(0);
    let is_listed = |name: &str| HEADINGS.iter().any(|(_, names)| names.contains(&name));

    let mut template = String::from("{about-with-newline}\n{usage-heading} {usage}\n");
    for (heading, names) in HEADINGS {
        let _ = writeln!(template, "\n{header}{heading}:{header:#}");
        let listed = names.iter().filter_map(|&name| program.find_subcommand(name));
        let others =
            commands.iter().copied().filter(|command| names.is_empty() && !is_listed(command.get_name()));
        for command in listed.chain(others) {
            let about =
                wrapped(&command.get_about().map(ToString::to_string).unwrap_or_default(), column + 4);
            let _ = writeln!(template, "  {literal}{:column$}{literal:#}  {about}", command.get_name());
        }
    }
    let _ = write!(template, "\n{header}Options of every command:{header:#}\n{{options}}{{after-help}}");
    program.help_template(template)
}

/// `text`, which starts at the column `indent`, broken between words.
fn wrapped(text: &str, indent: usize) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if indent + line.len() + 1 + word.len() <= WIDTH => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines.join(&format!("\n{:indent$}", ""))
}
