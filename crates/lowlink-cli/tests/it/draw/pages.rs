//! The pages, in a real browser.

use std::collections::{BTreeMap, BTreeSet};

use super::browser::Browser;
use super::{HOSTILE_NAMES, hostile_ring};
use crate::support::{Folder, path_graph};

fn is_at_end(browser: &mut Browser) -> bool {
    browser.get("document.getElementById('next').disabled") == true
}

#[test]
fn stepping_to_the_end_finds_what_scc_finds() {
    let edges = "a b\nb c\nc a\nb d\nd e\ne d\ne e\nc d\nf a\nf g\ng f\ne h\na b\n";
    let folder = Folder::new().with("g.txt", edges);
    let mut expected = BTreeMap::<String, BTreeSet<String>>::new();
    for line in folder.run("scc g.txt --labels").text(0).lines() {
        let (name, label) = line.split_once('\t').unwrap();
        expected.entry(label.into()).or_default().insert(name.into());
    }
    let expected: BTreeSet<_> = expected.into_values().collect();

    let mut browser = Browser::start();
    for algorithm in ["tarjan", "kosaraju"] {
        browser.show(
            &folder,
            &format!("g.txt --steps --algorithm {algorithm}"),
            &format!("{algorithm}.html"),
        );
        let view = |browser: &mut Browser| browser.texts("#sentence, .note, #panel, #counter");
        let mut views = vec![view(&mut browser)];
        while !is_at_end(&mut browser) {
            if views.len() % 2 == 0 {
                browser.click("#next")
            } else {
                browser.press("ArrowRight")
            }
            views.push(view(&mut browser));
            assert_ne!(views[views.len() - 2], views[views.len() - 1]);
        }
        let members = |at| found_members(&mut browser, at);
        assert_eq!((1..=expected.len()).map(members).collect::<BTreeSet<_>>(), expected);
        assert_eq!(browser.texts("#found li").len(), expected.len());
        assert_eq!(browser.texts(".region.found").len(), 3);
        if algorithm == "tarjan" {
            let notes = ["0 / 0", "1 / 0", "2 / 0", "3 / 3", "4 / 3", "6 / 6", "7 / 6", "5 / 5"];
            assert_eq!(browser.texts(".note"), notes);
        }
        for (step, earlier) in views.iter().enumerate().rev().skip(1) {
            if step % 2 == 0 {
                browser.click("#back")
            } else {
                browser.press("ArrowLeft")
            }
            assert_eq!(&view(&mut browser), earlier);
        }
    }
}

fn found_members(browser: &mut Browser, position: usize) -> BTreeSet<String> {
    browser.texts(&format!("#found li:nth-child({position}) span")).into_iter().collect()
}

#[test]
fn the_steps_of_a_formula_end_in_a_model_or_a_conflict() {
    let clauses = "1 2 0\n-1 3 0\n-3 -2 0\n-3 1 0\n4 -2 0\n-4 -4 0\n";
    let folder = Folder::new().with("yes.cnf", format!("p cnf 4 6\n{clauses}"));
    let folder = folder.with("no.cnf", format!("p cnf 4 7\n{clauses}-3 0\n"));
    let mut browser = Browser::start();
    for algorithm in ["tarjan", "kosaraju"] {
        browser.show(&folder, &format!("yes.cnf --steps --algorithm {algorithm}"), "yes.html");
        browser.press("End");
        // The only model.
        assert_eq!(browser.texts("#world .true title"), ["x1", "¬x2", "x3", "¬x4"]);
        browser.show(&folder, &format!("no.cnf --steps --algorithm {algorithm}"), "no.html");
        browser.click("#last");
        assert!(browser.texts("#sentence")[0].ends_with("unsatisfiable."));
        assert_eq!(browser.texts("#world .conflict title"), ["x1", "¬x1"]);
    }
}

#[test]
fn a_page_can_be_explored() {
    let folder = Folder::new().with("g.txt", "# imports\napp cart\ncart user\nuser cart\nuser log\n");
    let folder = folder.with("large.txt", path_graph(500) + "3 1\n");
    let mut browser = Browser::start();
    browser.show(&folder, "g.txt", "g.html");
    browser.click("[data-link='0']");
    assert_eq!(browser.texts("#details .rows button"), ["app → cartline 2"]);
    browser.click("#components button");
    assert_eq!(browser.texts("#details .chips button"), ["cart", "user"]);
    browser.click("#search");
    browser.type_text("US");
    assert_eq!(browser.texts(".node.focus title"), ["user"]);
    browser.press("Enter");
    assert!(browser.texts("#details button").contains(&"user → logline 5".into()));

    let [x, y] = browser.find(".node");
    for (kind, shift) in [("mousePressed", 0.0), ("mouseMoved", 50.0), ("mouseReleased", 50.0)] {
        browser.mouse(kind, [x + shift, y + shift]);
    }
    let [moved_x, moved_y] = browser.find(".node");
    assert!((moved_x - x - 50.0).abs() < 1.0 && (moved_y - y - 50.0).abs() < 1.0);
    let width = |browser: &mut Browser| {
        browser.get("document.querySelector('.node').getBoundingClientRect().width").as_f64().unwrap()
    };
    let fitted = width(&mut browser);
    browser.click("#zoom-in");
    assert!(width(&mut browser) > fitted * 1.2);
    browser.click("#fit");
    assert!((width(&mut browser) - fitted).abs() < 1.0);

    let fills = ["light", "dark"].map(|scheme| {
        browser.prefer(scheme);
        browser.get("getComputedStyle(document.querySelector('.node text')).fill")
    });
    assert_ne!(fills[0], fills[1]);

    browser.show(&folder, "large.txt", "large.html");
    browser.click("#search");
    browser.type_text("444");
    browser.press("Enter");
    let details = browser.texts("#details").concat();
    assert!(details.contains("Not in the picture") && details.contains("444 → 445line 445"), "{details}");
}

#[test]
fn names_stay_text_and_clear_of_each_other() {
    let rules = format!("\"{0}\" or b\nb -> \"{0}\"\n!\"{0}\"\n", HOSTILE_NAMES[0]);
    let long = "some/long/path/".repeat(9);
    let large: String = (0..300).map(|v| format!("{long}{v} {long}{}\n", (v * 7 + 1) % 211)).collect();
    let folder =
        Folder::new().with("<b>.json", hostile_ring()).with("r.rules", rules).with("large.txt", large);
    let mut browser = Browser::start();
    let names = BTreeSet::from(HOSTILE_NAMES.map(String::from));
    for (arguments, name) in [("", "a.svg"), ("", "a.html"), ("--steps", "b.html")] {
        browser.show(&folder, &format!("<b>.json {arguments}"), name);
        assert_eq!(BTreeSet::from_iter(browser.texts(".node:has(title) text:not(.note)")), names);
        assert_eq!(browser.texts("img, b, parsererror"), [""; 0]);
        assert_eq!(browser.collisions(), [""; 0]);
    }
    browser.press("End");
    assert_eq!(found_members(&mut browser, 1), names);
    browser.open(&folder.path("a.html"));
    browser.click("#components button");
    assert_eq!(BTreeSet::from_iter(browser.texts("#details .chips button")), names);

    for input in ["r.rules", "large.txt"] {
        browser.show(&folder, input, &format!("{input}.svg"));
        assert_eq!(browser.texts("script, parsererror"), [""; 0]);
        assert_eq!(browser.collisions(), [""; 0]);
    }
}
