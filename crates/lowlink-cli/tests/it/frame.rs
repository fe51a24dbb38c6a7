//! What every command shares.

use crate::support::{Folder, lowlink};

/// More clauses than its header declares.
const DOUBTFUL: &str = "p cnf 1 1\n1 0\n1 0\n";

fn command_names() -> Vec<String> {
    let help = lowlink("--help", "");
    let list = help.text(0).split("\nOptions").next().unwrap();
    let names = list.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let names: Vec<_> = names.filter(|name| !name.is_empty()).map(String::from).collect();
    assert!(names.len() >= 18, "{names:?}");
    names
}

#[test]
fn every_command_has_an_example_a_manual_page_and_completions() {
    let scripts = ["bash", "zsh", "fish"].map(|shell| lowlink(&format!("completions {shell}"), ""));
    for name in command_names() {
        let help = lowlink(&format!("{name} --help"), "");
        let examples =
            help.text(0).split_once("Examples:").unwrap_or_else(|| panic!("{name} has no example")).1;
        assert!(examples.contains(&format!("lowlink {name} ")), "{name}");
        assert!(
            lowlink(&format!("man {name}"), "").text(0).contains(&format!(".TH lowlink-{name} 1")),
            "{name}"
        );
        assert!(scripts.iter().all(|script| script.text(0).contains(&name)), "{name}");
    }
    assert!(lowlink("man", "").text(0).contains(".TH lowlink 1"));
}

#[test]
fn a_warning_can_be_hidden_or_made_an_error() {
    assert!(lowlink("sat", DOUBTFUL).stderr.contains("warning: "));
    let quiet = lowlink("--quiet sat", DOUBTFUL);
    assert_eq!((quiet.code, quiet.stderr.as_str()), (10, ""));
    lowlink("sat --strict --quiet", DOUBTFUL).assert_refused(&["error: ", "clause"]);
}

#[test]
fn a_guessed_encoding_earns_a_warning_that_the_flag_settles() {
    let bytes = b"Z\xfcrich Besan\xe7on\n";
    lowlink("scc --strict", bytes).assert_refused(&["Zürich", "--encoding windows-1252"]);
    let run = lowlink("scc --labels --strict --encoding latin1", bytes);
    assert_eq!(run.text(0), "Zürich\t0\nBesançon\t1\n");
}

#[test]
fn an_error_quotes_its_line_clipped_and_harmless() {
    let run = lowlink("sat", format!("p cnf 2 1\n{}\x1b[2J {}\n", " ".repeat(100_000), "1 ".repeat(100_000)));
    run.assert_refused(&["<stdin>:2:100001: error: ", "  2 | …", r"\u{1b}[2J", "^"]);
    assert!(run.stderr.len() < 1000 && !run.stderr.contains('\x1b'));
}

#[test]
fn bad_usage_exits_with_2_but_for_tsort() {
    for line in
        ["", "sc", "scc --nothing", "scc --threads 0", "scc --format png", "scc --columns 1", "man sc"]
    {
        lowlink(line, "").assert_refused(&[]);
    }
    for line in ["tsort --nothing", "--quiet tsort a b", "tsort absent"] {
        assert_eq!(lowlink(line, "").text(1), "");
    }
}

#[test]
fn timings_name_each_phase() {
    let run = lowlink("scc --timings", "a b");
    let phases: Vec<_> = run.stderr.lines().map(|line| line.split(' ').collect::<Vec<_>>()).collect();
    assert_eq!(phases.iter().map(|words| words[1]).collect::<Vec<_>>(), ["read", "components", "write"]);
    assert!(phases.iter().all(|words| words[2].parse::<f64>().is_ok()));
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_colour_unless_forbidden_and_never_a_name_s_control_characters() {
    let folder = Folder::new().with("in", "a\x1b[2J b\nb a\x1b[2J\nb c\n");
    let on_terminal = |settings: &str, line: &str| {
        let script =
            format!("env -u NO_COLOR -u CLICOLOR TERM=xterm {settings} script -qec 'lowlink {line} in' log");
        folder.shell(&script).text(0).to_owned()
    };
    assert!(on_terminal("", "scc").contains("\x1b[1m"));
    for line in ["scc", "scc --members", "largest"] {
        let shown = on_terminal("NO_COLOR=1", line);
        assert!(shown.contains(r"a\u{1b}[2J") && !shown.contains('\x1b'), "{shown:?}");
    }
    assert!(!folder.run("scc in").text(0).contains('\x1b'));
}
