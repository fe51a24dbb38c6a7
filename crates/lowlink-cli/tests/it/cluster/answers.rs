//! Several processes give what one machine does.

use std::collections::BTreeMap;
use std::fs;

use super::{families, text};
use crate::support::{Folder, repository};

/// Checks the summary and the labels against one machine's on `all.txt`, and gives the steps.
fn check(folder: &Folder, count: usize, arguments: &str) -> String {
    let run = folder.run(&format!("scc --processes {count} --verbose --labels -o out {arguments}"));
    assert_eq!(run.text(0), folder.run("scc all.txt").text(0));

    let mut smallest = BTreeMap::new();
    for members in folder.run("scc --members --algorithm tarjan all.txt").text(0).lines() {
        let members: Vec<u64> = members.split('\t').map(|name| name.parse().unwrap()).collect();
        let least = *members.iter().min().unwrap();
        smallest.extend(members.into_iter().map(|name| (name, least)));
    }
    let parts: String = (0..count).map(|index| folder.read(&format!("out/labels-{index:05}.tsv"))).collect();
    assert_eq!(parts, text(&Vec::from_iter(smallest)).replace(' ', "\t"));
    assert!(folder.path("out/_SUCCESS").exists());
    assert_eq!(fs::read_dir(folder.path("out")).unwrap().count(), count + 1);
    run.stderr
}

#[test]
fn six_families_on_four_to_one_processes() {
    for (name, edges) in families::all() {
        // The same folder each time: the parts of a run with more processes must not stay.
        let folder = Folder::new().with("all.txt", text(&edges));
        for (count, budget) in [(4, "0"), (3, "4K"), (2, "0"), (1, "0")] {
            let steps = check(&folder, count, &format!("all.txt --gather-budget {budget}"));
            assert!(steps.lines().count() > 3, "{name} was gathered at once: {steps}");
            assert!(budget != "0" || !steps.contains("gather"), "{name}: {steps}");
        }
    }
}

#[test]
fn parts_of_every_kind_with_wide_names() {
    let wide = |name: u64| u64::MAX - name * 0x1234_5678_9abc;
    let edges: Vec<_> = families::all()[0].1.iter().map(|&(a, b)| (wide(a), wide(b))).collect();
    let folder = Folder::new()
        .with("all.txt", text(&edges) + "42\n7 7\n")
        .with("large.txt", text(&edges[2000..]).replace('\n', "\r\n"))
        .with("packed", text(&edges[..1000]))
        .with("table.csv", format!("source,target\n{}", text(&edges[1000..2000]).replace(' ', ",")))
        .with("small.txt", "# a vertex and a loop\n42\n7 7")
        .with("empty.txt", "");
    assert!(folder.program("gzip").arg("packed").status().unwrap().success());
    let steps = check(&folder, 3, "large.txt packed.gz table.csv small.txt empty.txt");
    assert!(steps.contains("gather"), "{steps}");
}

#[test]
fn json_is_the_same_too() {
    for edges in ["", "1 2\n2 1\n2 3\n"] {
        let folder = Folder::new().with("a.txt", edges);
        assert_eq!(folder.run("scc --json --processes 3 a.txt"), folder.run("scc --json a.txt"));
    }
}

#[test]
fn a_bad_line_in_any_share_is_shown_once_with_its_place() {
    for (before, after) in [(300, 2700), (1500, 1500), (3000, 0)] {
        let folder = Folder::new().with("a.txt", "1 2\n".repeat(before) + "3 007\n" + &"1 2\n".repeat(after));
        let run = folder.run("scc --processes 3 a.txt --labels -o out");
        run.assert_refused(&[&format!("a.txt:{}:3", before + 1), "3 007", "leading zero"]);
        assert_eq!(run.stderr.matches("not an integer").count(), 1);
        assert_eq!(fs::read_dir(folder.path("out")).unwrap().count(), 0);
    }
}

#[test]
fn a_warning_in_any_share_is_shown_and_can_be_an_error() {
    let folder = Folder::new().with("a.txt", "1 2\n".repeat(1000) + "2 1 4 5\n");
    let run = folder.run("scc --processes 2 a.txt --json");
    assert_eq!(run.json(0)["largest"], 2);
    assert!(run.stderr.contains("a.txt:1001:"), "{}", run.stderr);
    folder.run("scc --processes 2 a.txt --strict").assert_refused(&["a.txt:1001:"]);
}

#[test]
fn what_cannot_be_shared_is_refused() {
    let folder = Folder::new()
        .with("a.txt", "1 2\n")
        .with("a.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n")
        .with("bad-hosts", "127.0.0.1:2101\n127.0.0.1\n")
        .with("twice", "127.0.0.1:2101\n127.0.0.1:2101\n")
        .with("hosts", "127.0.0.1:2101\n");
    for (arguments, message) in [
        ("--processes 2", "standard input"),
        ("--processes 2 a.mtx", "only edge lists"),
        ("--processes 2 a.txt missing.txt", "missing.txt"),
        ("--processes 2 .", "regular files"),
        ("--processes 2 a.txt --labels", "-o"),
        ("--processes 2 a.txt --labels -o a.txt", "cannot write a.txt"),
        ("--processes 2 a.txt --members", "--members"),
        ("--processes 2 a.txt --gather-budget 1X", "bytes"),
        ("a.txt a.txt", "--hosts"),
        ("--hosts hosts a.txt", "--process"),
        ("--hosts hosts --process 1 a.txt", "no process 1"),
        ("--hosts bad-hosts --process 0 a.txt", "bad-hosts:2"),
        ("--hosts twice --process 0 a.txt", "listed twice"),
    ] {
        folder.run(&format!("scc {arguments}")).assert_refused(&[message]);
    }
}

#[test]
fn a_folder_of_parquet_parts() {
    let folder = Folder::new().with("all.txt", fs::read(repository().join("examples/links.txt")).unwrap());
    std::os::unix::fs::symlink(repository().join("examples/links"), folder.path("links")).unwrap();
    for (count, inputs) in [(3, "links"), (2, "links"), (2, "links/part-0.parquet links/part-1.parquet")] {
        check(&folder, count, inputs);
    }
    for command in ["scc --labels", "largest"] {
        let [parts, whole] = ["links", "all.txt"].map(|input| folder.run(&format!("{command} {input}")));
        assert_eq!(parts.text(0), whole.text(0));
    }
}
