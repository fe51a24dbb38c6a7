//! The views of a large tangle, in a real browser.

use std::collections::BTreeSet;

use super::browser::Browser;
use super::{HOSTILE_NAMES, program};
use crate::support::{Folder, lowlink};

const FILES: usize = 240;
const PREFIX: &str = "shop/src/";

fn folder() -> Folder {
    Folder::new().with("g.txt", program(FILES))
}

/// The size of the largest tangle, by the command that finds them.
fn largest_tangle(edges: &str) -> usize {
    let found = lowlink("cycles --json", edges).json(1);
    found["cycles"][0]["members"].as_array().unwrap().len()
}

/// The edges that the details list, as lines of the input.
fn listed_edges(browser: &mut Browser) -> Vec<String> {
    let names = browser.texts("#details .rows .name");
    names.iter().map(|ends| format!("{PREFIX}{}", ends.replace("→ ", PREFIX))).collect()
}

#[test]
fn every_view_opens_whole_and_can_be_read() {
    let flat: String = program(FILES).replace('/', "_").replace(".py", "");
    let (folder, mut browser) = (folder().with("flat.txt", flat), Browser::start());
    let size = largest_tangle(&program(FILES));
    let views =
        ["g.txt", "g.txt --matrix", "g.txt --focus **/module_number_100.py", "g.txt --group 4", "flat.txt"];
    for (at, view) in views.into_iter().enumerate() {
        for extension in ["svg", "html"] {
            browser.show(&folder, view, &format!("{at}.{extension}"));
            assert!(browser.smallest_type() >= 11.0, "{view} as {extension}");
            assert_eq!(browser.collisions(), [""; 0], "{view} as {extension}");
            let fits = "{ const { right, bottom } = document.documentElement.getBoundingClientRect();
                right <= innerWidth && bottom <= innerHeight }";
            assert_eq!(browser.get(fits), true, "{view} as {extension}");
            if extension == "svg" {
                assert!(
                    browser.get("document.documentElement.viewBox.baseVal.width").as_f64().unwrap() <= 2000.0
                );
            }
            if at < 2 {
                assert!(
                    browser.texts(".lead, #lead")[0]
                        .starts_with(&format!("The main tangle has {size} vertices"))
                );
            }
        }
    }
}

#[test]
fn ticking_a_cut_shrinks_the_tangle_as_removing_its_edge_does() {
    let (folder, mut browser, edges) = (folder(), Browser::start(), program(FILES));
    let size = largest_tangle(&edges);
    let found = folder.run("cycles g.txt --cut --json").json(1);
    let ranking = found["cycles"][0]["cut_ranking"].as_array().unwrap();
    let line = |at: usize| [0, 1].map(|end| ranking[at]["edge"][end].as_str().unwrap()).join(" ");
    let members = found["cycles"][0]["members"].as_array().unwrap();
    let inside = edges.lines().filter(|edge| edge.split(' ').all(|end| members.contains(&end.into())));
    let without = |cuts: &[usize]| {
        let rest = inside.clone().filter(|&edge| cuts.iter().all(|&at| line(at) != edge));
        format!("{size} → {}", largest_tangle(&rest.collect::<Vec<_>>().join("\n")))
    };

    browser.show(&folder, "g.txt", "g.html");
    assert_eq!(browser.texts("#largest"), [size.to_string()]);
    for at in 0..3 {
        browser.click(&format!(".cuts li:nth-child({}) button", at + 1));
        assert_eq!(listed_edges(&mut browser), [line(at)]);
    }
    browser.press("Escape");
    // Out of order, so that the page cannot have been told the answer.
    browser.click(".cuts li:nth-child(3) input");
    assert_eq!(browser.texts("#largest"), [without(&[2])]);
    browser.press("n");
    assert_eq!(browser.texts("#largest"), [without(&[0, 2])]);
    let in_folders = browser.texts(".folder.h0 .share");
    let in_folders: usize =
        in_folders.iter().map(|text| text.split(' ').next().unwrap().parse::<usize>().unwrap()).sum();
    assert_eq!(format!("{size} → {in_folders}"), without(&[0, 2]));
    // On to the next row's box.
    for key in ["Tab", "Tab", " "] {
        browser.press(key);
    }
    assert_eq!(browser.texts("#largest"), [without(&[0, 2, 3])]);

    browser.click("#tick-all");
    assert_eq!(browser.texts("#largest"), [format!("{size} → 0")]);
    browser.press("m");
    browser.settle();
    assert!(browser.texts("#sheet .cell.cut").is_empty() && !browser.texts("#sheet .cell.ticked").is_empty());
    browser.click("#tick-none");
    assert_eq!(browser.texts("#largest"), [size.to_string()]);
    assert!(!browser.texts("#sheet .cell.cut").is_empty());
}

#[test]
fn the_matrix_folds_and_its_cells_list_their_edges() {
    let (folder, mut browser, edges) = (folder(), Browser::start(), program(FILES));
    let rows = |browser: &mut Browser| browser.texts(".row title");
    let marks = |browser: &mut Browser| browser.texts(".cell:has(title):not(.diagonal) text");
    browser.show(&folder, "g.txt --matrix", "g.svg");
    let (first_rows, first_marks) = (rows(&mut browser), marks(&mut browser));
    browser.show(&folder, "g.txt --matrix", "g.html");
    assert_eq!((rows(&mut browser).len(), marks(&mut browser)), (first_rows.len(), first_marks));

    for kind in ["cut", "heat1"] {
        let cell = format!("#sheet .cell.{kind}");
        let number: usize = browser.texts(&format!("{cell} text"))[0].parse().unwrap();
        browser.click(&cell);
        let listed = listed_edges(&mut browser);
        assert!(listed.len() == number && listed.iter().all(|edge| edges.lines().any(|line| line == edge)));
        assert_eq!(browser.texts("#details .to-cut").len(), if kind == "cut" { number } else { 0 });
    }

    let first_rows = rows(&mut browser);
    browser.click(".row.folded");
    let unfolded = rows(&mut browser);
    assert!(unfolded != first_rows && browser.smallest_type() >= 11.0);
    browser.press("-");
    assert_eq!(rows(&mut browser), first_rows);
    browser.press("+");
    assert_eq!(rows(&mut browser), unfolded);
    browser.click("#refold");
    browser.click(".fold:last-of-type");
    assert!(rows(&mut browser).len() < first_rows.len());

    browser.click("#unfold-all");
    browser.click("#matrix");
    for key in ["End", "ArrowUp", "Enter"] {
        browser.press(key);
    }
    let [.., from, to] = &rows(&mut browser)[..] else { panic!("there are no rows") };
    assert_eq!(browser.texts("#details h2")[0], format!("{from} → {to}"));
    assert!(browser.texts(".row.folded").is_empty() && browser.smallest_type() >= 11.0);
}

#[test]
fn a_folder_and_an_arrow_list_what_they_stand_for() {
    let (folder, mut browser, edges) = (folder(), Browser::start(), program(FILES));
    browser.show(&folder, "g.txt", "g.html");
    let title = browser.texts("[data-link='0'] title").concat();
    let (from, to) = title.split_once(" → ").unwrap();
    let is_between = |line: &&str| {
        line.starts_with(&format!("{PREFIX}{from}")) && line.contains(&format!(" {PREFIX}{to}"))
    };
    let expected = BTreeSet::from_iter(edges.lines().filter(is_between).map(String::from));
    assert_eq!(browser.texts("[data-count='0']")[0].rsplit('/').next(), Some(&*expected.len().to_string()));
    browser.click("[data-count='0']");
    assert_eq!(BTreeSet::from_iter(listed_edges(&mut browser)), expected);

    browser.click("#world .folder");
    let start = format!("{PREFIX}{}", browser.texts("#world .folder title")[0]);
    let members = edges.split_whitespace().filter(|name| name.starts_with(&start));
    let expected = BTreeSet::from_iter(members.map(|name| name[PREFIX.len()..].to_owned()));
    assert_eq!(BTreeSet::from_iter(browser.texts("#details .chips button")), expected);
}

#[test]
fn the_names_of_folders_stay_text() {
    let names = HOSTILE_NAMES.map(|name| name.replace('/', "|"));
    let name = |v: usize| format!("<b>/{}/<i>{v}", names[v / 20]);
    let rows = (0..140).map(|v| (name(v), serde_json::json!([name((v + 1) % 140)])));
    let folder = Folder::new().with("g.json", serde_json::Value::Object(rows.collect()).to_string());
    let mut browser = Browser::start();
    for (view, file) in [
        ("", "a.svg"),
        ("--matrix", "b.svg"),
        ("--group 2", "c.html"),
        ("", "a.html"),
        ("--matrix", "b.html"),
    ] {
        browser.show(&folder, &format!("g.json {view}"), file);
        if file.ends_with("html") {
            browser.click(".cuts input");
            browser.click(".cuts button");
        }
        let titles = browser.texts(".node title, .row title").concat();
        assert!(names.iter().all(|name| titles.contains(name)), "{file}: {titles}");
        assert_eq!(browser.texts("img, b, i, svg script, parsererror"), [""; 0]);
    }
}
