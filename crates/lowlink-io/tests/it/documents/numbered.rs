use super::*;

fn matrix(kind: &str, body: &str) -> String {
    format!("%%MatrixMarket matrix {kind}\n{}\n", body.replace(',', "\n"))
}

#[test]
fn every_layout_and_symmetry() {
    for (kind, body, expected) in [
        ("coordinate pattern general", "3 3 2,1 2,1 2", "1>2 1>2"),
        ("Coordinate REAL general", "2 2 1,,  2\t1  0", "2>1:0"),
        ("coordinate integer symmetric", "2 2 2,1 1 5,2 1 3", "1>1:5 2>1:3 1>2:3"),
        ("coordinate real skew-symmetric", "2 2 1,2 1 .5", "2>1:0.5 1>2:-0.5"),
        ("array real general", "2 2,0,2,3,-0.0e5", "2>1:2 1>2:3"),
        ("array integer symmetric", "2 2,4,5,6", "1>1:4 2>1:5 1>2:5 2>2:6"),
        ("array real skew-symmetric", "3 3,2,0,3", "2>1:2 1>2:-2 3>2:3 2>3:-3"),
    ] {
        assert_eq!(edges(&read(matrix(kind, body))), expected, "{kind}");
    }
    assert_eq!(vertices(&read(" %MatrixMarket matrix coordinate pattern general\n\n3 3 0")), ["1", "2", "3"]);
}

#[test]
fn complex_values_make_edges_but_not_weights() {
    for text in [
        matrix("coordinate complex hermitian", "2 2 1,2 1 0 1"),
        matrix("array complex hermitian", "2 2,0 0,0 1,0 0"),
    ] {
        let file = read_with(&text, &ReadOptions::default()).unwrap();
        assert_eq!(file.graph().targets(), [1, 0]);
        assert_refused(&text, 1, "complex");
    }
}

#[test]
fn dimacs_problems_other_than_shortest_paths() {
    assert_eq!(edges(&read("p edge 2 1\ne 1 2\n")), "1>2 2>1");
    assert_eq!(edges(&read("p tw 2 1\n1 2\n")), "1>2 2>1");
    assert_eq!(edges(&read("p max 2 1\nn 1 s\nn 2 t\na 1 2 9\n")), "1>2:9");
}

#[test]
fn faults_are_placed() {
    let pattern = |body| matrix("coordinate pattern general", body);
    assert_refused(&pattern("2 3 0"), 2, "not square");
    assert_refused(&pattern("2 2 2000000000,1 2"), 2, "entries");
    assert_refused(&pattern("2 2 1,0 1"), 3, "between 1");
    assert_refused(&pattern("2 2 1,1 18446744073709551617"), 3, "between 1");
    assert_refused(&pattern("2 2 1,1 2.0"), 3, "`2.0`");
    assert_refused(&matrix("array real general", "1 1,1,2"), 4, "more entries");
    assert_refused(&matrix("coordinate real lower", "1 1 0"), 1, "`lower`");
    assert_refused("p sp 2 2\na 1 2\na 2 1 1\n", 2, "a value");
    assert_refused("p sp 2 2\na 1 2 1 a 2 1 1\n", 2, "end of the line");
    assert_refused("p sp 2 1\na 1 2 inf\n", 2, "finite");
    assert_warned(&read("c\np sp 2 1\na 1 2 1\na 2 1 1\n"), 2, "has 2");
}

#[test]
fn a_damaged_gr_file_is_not_taken_for_an_edge_list() {
    let read_gr = |text| read_graph(Source::from_bytes("roads.gr", text), &everything());
    assert_eq!(read_gr("Roads\np sp 2 1\na 1 2 3\n").unwrap_err().line(), Some(1));
    assert_eq!(edges(&read_gr("1 2\n").unwrap()), "1>2");
}

#[test]
fn a_small_file_cannot_claim_billions_of_vertices() {
    assert_refused("p sp 4000000000 1\na 1 2 3\n", 1, "limit");
    assert_refused(&matrix("coordinate pattern general", "10000001 10000001 0"), 2, "limit");
    assert_refused(
        &matrix("array real general", "99999999999999999999999 99999999999999999999999"),
        2,
        "limit",
    );
}

#[test]
fn a_file_of_many_blocks_keeps_its_order_lines_and_scale() {
    let mut rng = fastrand::Rng::with_seed(2);
    let count = 20_000;
    let (mut text, mut expected, mut expected_lines) =
        (format!("p sp 900 {count}\r\n"), Vec::new(), Vec::new());
    let mut line = 1;
    for arc in 0..count {
        if rng.u8(..4) == 0 {
            text += &format!("c{}\r\n", " ".repeat(rng.usize(..300)));
            line += 1;
        }
        let (source, target) = (rng.u32(1..=900), rng.u32(1..=900));
        let weight = format!(
            "-{}{}",
            (rng.u32(..) >> rng.u32(..32)).max(1),
            if arc == count / 2 { ".125" } else { "" }
        );
        text += &format!("a {source} {target} {weight}\r\n");
        line += 1;
        expected.push(format!("{source}>{target}:{weight}"));
        expected_lines.push(line);
    }
    let file = read(&text);
    assert!(edges(&file) == expected.join(" ") && lines(&file) == expected_lines);
    assert_refused(&(text + "a 1 901 0"), line + 1, "between 1");
}

#[test]
fn a_dimacs_graph_may_have_its_own_problem_name() {
    assert_reads("p s27.p 3 2\na 1 2 944 29\na 2 3 5 1\n", Format::Gr, "1>2:944 2>3:5");
    assert_reads("c x\np mine 2 1\nn 1 5\ne 1 2\n", Format::Gr, "1>2 2>1");
    assert_refused("p sp 2 1\na 1 2 3 4\n", 2, "end of the line");
}

#[test]
fn a_last_number_that_may_be_cut_earns_a_note_where_that_matters() {
    let pattern = "%%MatrixMarket matrix coordinate pattern general\n12 12 1\n";
    assert_warned(&read(format!("{pattern}3 1")), 3, "cut short");
    assert_warned(&read("p sp 2 1\na 1 2 12"), 2, "cut short");
    assert!(read("p sp 2 1\na 1 2 12").warnings()[0].is_note());
    for whole in [format!("{pattern}3 1\n"), format!("{pattern}3 2"), "p sp 2 1\na 1 2 12\nc 1".into()] {
        assert_eq!(read(whole).warnings(), []);
    }
    assert_eq!(read_with("p sp 20 1\na 1 2 1", &ReadOptions::default()).unwrap().warnings(), []);
}
