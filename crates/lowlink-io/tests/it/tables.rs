//! Edge lists, CSV and tsort.

use lowlink::Vertex;
use lowlink_io::{Error, Format, GraphFile, MAX_NAME_BYTES, ReadOptions, Source, read_graph};

pub fn read(name: &str, text: &str, set: impl FnOnce(&mut ReadOptions)) -> Result<GraphFile, Error> {
    let mut options = ReadOptions::default();
    options.places = true;
    set(&mut options);
    read_graph(Source::from_bytes(name, text), &options)
}

/// The edges in the order of the file as `a>b` or `a>b:weight`, then the vertices that have none.
pub fn shown(file: &GraphFile) -> String {
    let (graph, names) = (file.graph(), file.names());
    let mut edges: Vec<_> =
        graph.vertices().flat_map(|v| graph.out_edges(v).map(move |(edge, w)| (edge, v, w))).collect();
    edges.sort_by_key(|&(edge, ..)| file.edge_number(edge));
    let lone = graph.vertices().filter(|&u| edges.iter().all(|&(_, v, w)| u != v && u != w));
    let edges = edges.iter().map(|&(edge, v, w)| {
        let weight = file.weights().map_or(String::new(), |weights| format!(":{}", weights.get(edge)));
        format!("{}>{}{weight}", names.get(v), names.get(w))
    });
    edges.chain(lone.map(|v| names.get(v).into_owned())).collect::<Vec<_>>().join(" / ")
}

pub fn remarks(file: &GraphFile) -> String {
    let said = file.warnings().iter().map(|warning| {
        format!(
            "{} {warning} ({})",
            if warning.is_note() { "note" } else { "warning" },
            warning.advice().unwrap_or("")
        )
    });
    said.collect()
}

fn refusal(name: &str, text: &str, set: impl FnOnce(&mut ReadOptions)) -> String {
    let error = read(name, text, set).unwrap_err();
    format!("{error} ({})", error.advice().unwrap_or(""))
}

#[test]
fn ordinary_files_are_read_without_a_word() {
    for (text, wanted) in [
        ("", ""),
        ("a b", "a>b"),
        ("a b\nc\n", "a>b / c"),
        ("7 007\n8.0 +7\nC# F#\n", "7>007 / 8.0>+7 / C#>F#"),
        ("a b\r\n\x1a", "a>b"),
        (" source target\n0 5 6\n1 6 7\n", "5>6 / 6>7"),
        ("  from to weight\n3    a  b      1\n8    b  c      2\n", "a>b / b>c"),
        ("from to\n0 1 5\n1 2 5\n", "0>1 / 1>2"),
        (" from to\n 0 1 5\n 1 2 5\n", "0>1 / 1>2"),
        ("graph [\n*a *b\n", "graph>[ / *a>*b"),
        ("% edges\n% MatrixMarket was the source\n1 5\n", "1>5"),
        ("(a) (b)\n", "(a)>(b)"),
        ("C: D:\nD: E:\n", "C:>D: / D:>E:"),
        ("# SNAP\n% KONECT\n  # indented\n1\t2\t\n2  3 0.5\n", "1>2 / 2>3"),
        ("a b # why\nb c\nc d\n", "a>b / b>c / c>d"),
        ("1 2 {'weight': 3, 'color': 'red'}\n2 3 {'weight': 1, 'color': 'tan'}\n", "1>2 / 2>3"),
        ("a b 0,5\nb c 1,5\n", "a>b / b>c"),
        ("f(a,b) g(c,d)\ng(c,d) h(e,f)\n", "f(a,b)>g(c,d) / g(c,d)>h(e,f)"),
        ("\"New York\" Rome\n\"x b\n", "New York>Rome / \"x>b"),
        ("New York\tRome\nRome\tSão Paulo\n", "New York>Rome / Rome>São Paulo"),
        ("a\t\tb\nb\tc\nc d\n", "a>b / b>c / c>d"),
        ("a, b\nb, New York\n", "a>b / b>New York"),
        ("Paris, France;Rome\nRome;Bern, C H\n", "Paris, France>Rome / Rome>Bern, C H"),
        ("1;2;0,5\n2;3;1,5\n", "1>2 / 2>3"),
        ("Ann Lee,Bo Yu\nBo Yu,Cy Oh\n", "Ann Lee>Bo Yu / Bo Yu>Cy Oh"),
        ("a|b\nb|c\n", "a>b / b>c"),
        ("\"x,1\",y\ny,\"say \"\"x\"\"\"\n", "x,1>y / y>say \"x\""),
        ("sep=;\r\na,1;b\r\n", "a,1>b"),
        (" From , TO \na,b\n,\n\nc,\n", "a>b / c"),
        ("Target,kind,Source\n2,x,1\n3,y,2\n", "1>2 / 2>3"),
        ("dst src\n2 1\n3 2\n", "1>2 / 2>3"),
        (",source,target\n0,a,b\n1,b,c\n", "a>b / b>c"),
        ("\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", "a>b / b>c"),
        (" src | dst \n-----+-----\n a   | b\n(1 row)\n", "a>b"),
        ("| from | to |\n|---|---|\n| a | b |\n", "a>b"),
        ("from,to\n\"'=1+1\",'=2\n\" a\nb\",\"\"\n", "=1+1>'=2 /  a\nb>"),
        ("from\tto\n\"Big\" Apple\tb\n", "\"Big\" Apple>b"),
        ("# lowlink edges\nsource target\n\"a\nb\" \"\"\"\"\n", "source>target / a\nb>\""),
        ("1 2\n2 3\n3 1\n", "1>2 / 2>3 / 3>1"),
    ] {
        let file = read("input", text, |_| {}).unwrap();
        assert_eq!((shown(&file).as_str(), remarks(&file).as_str()), (wanted, ""), "{text:?}");
    }
}

#[test]
fn guesses_and_doubts_are_told() {
    for (text, wanted, remark) in [
        ("My flights\n\nfrom,to\na,b\n", "a>b", "note input:1:1: this row was skipped as a title"),
        ("FromNodeId\tToNodeId\na\tb\n", "a>b", "note input:1:1: this row was taken as a header"),
        ("u v\n1 2\n2 3\n", "1>2 / 2>3", "note input:1:1: this row was taken as a header"),
        (",a,b\n0,x,y\n1,y,z\n", "x>y / y>z", "--no-header"),
        ("3 2\n1 2\n2 3\n", "3>2 / 1>2 / 2>3", "--header"),
        ("Report\n\na,b\nb,c\n", "a>b / b>c / Report", "warning input:1:1: this row looks like a title"),
        ("from,to\na,b\n#N/A,c\n", "a>b", "warning input:3:1: this row starts with a spreadsheet's error"),
        ("from,to\n7,8.0\n8,\n", "7>8.0 / 8", "the name `8.0` differs"),
        ("id,u,v\n0,5,6\n1,6,5\n", "5>6 / 6>5", "from `u` to `v`"),
        ("Modules\n\n,u,v\n0,a,b\n", "a>b", "skipped as a title"),
        (",a,b\n,b,c\n", "a / b", "--columns 2,3"),
        ("\"from,to\"\n\"a,b\"\n", "from,to / a,b", "no row gave an edge"),
        ("from,to\nSmith, Jo,b\n", "Smith>Jo", "more than 2 cells"),
        ("from,to,weight\na,b,1,5\n", "a>b", "more than 3 cells"),
        ("0,1\na,b\n", "0>1 / a>b", "looks like a header"),
        ("(1, 2)\n", "(1>2)", "brackets"),
        ("0 1 0\n0 0 1\n1 0 0\n", "0>1 / 0>0 / 1>0", "adjacency matrix"),
        ("1 2 3 4\n2 1\n3 1 2\n", "1>2 / 2>1 / 3>1", "lists of successors"),
        ("// deps\na b\n", "//>deps / a>b", "looks like a comment"),
        ("from,to\na,#b\n#b,a\n", "a>#b", "warning input:3:1: this row starts with a vertex's name"),
        ("% sym unweighted\n1 5\n", "1>5", "note input:1:1: this says that edges have no direction"),
        ("Source,Target,Type\na,b,Undirected\n", "a>b", "note input:2:1: this says"),
        ("parent,child\na,b\n", "parent>child / a>b", "--header"),
        ("u,v,km\na,b,1\nb,c,2\n", "u>v / a>b / b>c", "--header"),
        ("a b\nfrom to\n", "a>b / from>to", "warning input:2:1: this row looks like a header"),
        ("Ann,Bo Yu\nBo Yu,Cy\n", "Ann>Bo Yu / Bo Yu>Cy", "--format"),
        (
            "from,to\na,b\nWashington, DC,b\n",
            "a>b / Washington>DC",
            "warning input:3:16: this row has more than 2",
        ),
        ("a b\nb c\nNew York Rome\n", "a>b / b>c / New>York", "warning input:3:10"),
        ("from,to\na,b\nb;c\n", "a>b / b;c", "warning input:3:1: this row has no comma"),
        ("from,to\na,b\nfrom,to\n", "a>b / from>to", "repeats the header"),
        ("from,to,weight\na,b,1\nTotal,,1\n", "a>b / Total", "a total"),
        ("from,to\na b,c\nc,a\u{a0}b\n", "a b>c / c>a\u{a0}b", "no-break space"),
    ] {
        let file = read("input", text, |_| {}).unwrap();
        assert_eq!(shown(&file), wanted, "{text:?}");
        assert!(remarks(&file).contains(remark), "{text:?}: {}", remarks(&file));
    }
}

#[test]
fn options_settle_what_is_ambiguous() {
    let check = |text: &str, wanted: &str, set: &dyn Fn(&mut ReadOptions)| {
        let file = read("input", text, set).unwrap();
        assert_eq!((shown(&file).as_str(), remarks(&file).as_str()), (wanted, ""), "{text:?}");
    };
    check("3 2\n1 2\n3  2\n", "1>2 / 3>2", &|options| options.header = Some(true));
    check("from to\nto a\n", "from>to / to>a", &|options| options.header = Some(false));
    check("1,2 3,4\n", "1,2>3,4", &|options| options.format = Some(Format::Edges));
    check("a b,c d\n", "a b>c d", &|options| options.format = Some(Format::Csv));
    check("a b\nc\n", "b>a / c", &|options| options.reverse = true);
    check("a -> b\n", "a>b", &|options| options.columns = "1,3".parse().ok());
    check("x,a,,b\ny,b,,c,z\n", "a>b / b>c", &|options| options.columns = "2,4".parse().ok());
    check("Id,Uses,Module\n1,a,b\n", "b>a", &|options| options.columns = "module,USES".parse().ok());
}

#[test]
fn a_promised_header_is_found_below_a_title() {
    for text in ["Flights, 2024\nto,from\nb,a\n", "Modules\n\nparent,child\na,b\n"] {
        let file = read("input", text, |options| options.header = Some(true)).unwrap();
        assert_eq!(shown(&file), "a>b");
        assert!(remarks(&file).contains("skipped as a title"), "{text:?}");
    }
}

#[test]
fn positions_of_columns_are_not_ignored_in_silence() {
    let said = |columns: &str| {
        remarks(
            &read("input", "digraph { a -> b }", |options| options.columns = columns.parse().ok()).unwrap(),
        )
    };
    assert!(said("2,1").contains("--reverse"));
    assert_eq!(said("1,2"), "");
}

#[test]
fn a_banner_below_comments_still_means_a_matrix() {
    let text = "% made today\n%%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 2\n";
    assert_eq!(shown(&read("input", text, |_| {}).unwrap()), "1>2 / 3");
}

#[test]
fn a_guessed_code_page_is_told_only_where_it_matters() {
    let read =
        |bytes: &[u8]| read_graph(Source::from_bytes("input", bytes), &ReadOptions::default()).unwrap();
    assert_eq!(remarks(&read(b"# caf\xe9\n1 5\n")), "");
    assert_eq!(
        shown(&read(b"\xa3\xf3d\x9f,Krak\xf3w\nKrak\xf3w,\xa3\xf3d\x9f\n")),
        "Łódź>Kraków / Kraków>Łódź"
    );
    for (bytes, wanted) in [(&b"Troms\xf8,Bod\xf8\n"[..], "Tromsø>Bodø"), (b"\xcele,S\xe8te\n", "Île>Sète")]
    {
        let file = read(bytes);
        assert_eq!(shown(&file), wanted);
        assert!(remarks(&file).contains("--encoding windows-1252"));
    }
}

#[test]
fn weights_come_from_the_right_column() {
    for (text, wanted) in [
        ("a b\nb c\n", "a>b:1 / b>c:1"),
        ("a b -0.5 1999\nc\nb c 2e1 2000\n", "a>b:-0.5 / b>c:20"),
        ("Weight,to,from\n3,b,a\n", "a>b:3"),
        ("from,to,kind,minutes\na,b,bus,7\n", "a>b:7"),
        ("from,to,kind\na,b,bus\n", "a>b:1"),
        ("from;to;cost\na;b;1,250\n", "a>b:1.25"),
        ("1 2 {'color': 'red', 'weight': 3}\n", "1>2:3"),
    ] {
        let file = read("input", text, |options| options.weights = true).unwrap();
        assert_eq!(shown(&file), wanted, "{text:?}");
    }
    for (text, wanted) in [
        ("a b 1\nb a NaN\n", "input:2:5"),
        ("a b 1\nb a\n", "input:2:1: this edge has no weight"),
        ("2 1\n1 2 5\n", "--header"),
        ("from,to,cost\na,b,\"1,250\"\n", "decimals or thousands"),
        ("from;to;cost\na;b;0,5\nb;c;1.250\n", "input:3:5"),
    ] {
        let said = refusal("input", text, |options| options.weights = true);
        assert!(said.contains(wanted), "{text:?}: {said}");
    }
}

#[test]
fn faults_are_refused_with_their_place() {
    let long_name = format!("a b\nb {}\n", "x".repeat(MAX_NAME_BYTES + 1));
    for (text, wanted) in [
        ("from,to\na,\"b\nc,d\n", "input:2:3: this quote is never closed"),
        ("from,to\na,\"b\nc,\"d\"\n", "input:2:3: text follows"),
        ("```\na b\n```\n", "code fence"),
        (&long_name, "input:2:3: a name is longer"),
        ("c comment\np cnf 2 1\n1 2 0\n", "lowlink sat"),
        ("2 2\n1 -2\n-1 2\n", "lowlink sat"),
        ("1 -2 0\n-1 2 0\n", "lowlink sat"),
        ("]\0\0\0\u{1}", "xz -dc"),
        ("%PDF-1.4\n1 0 obj\n", "PDF"),
        ("p min 2 1\na 1 2 0 4 1\n", "p min"),
    ] {
        let said = refusal("input", text, |_| {});
        assert!(said.contains(wanted), "{text:.80}: {said}");
    }
    assert!(refusal("a.cnf", "1 2 0\n2 3 0\n", |_| {}).contains("lowlink sat"));
    assert!(
        refusal("a.csv", "u,v\na,b\n", |options| options.columns = "u,w".parse().ok()).contains("`u`, `v`")
    );
    assert!(
        refusal("a.csv", "a,b\n", |options| options.columns = "1,3".parse().ok()).contains("no column 3")
    );
    assert!(
        refusal("a", "a b\nc\n", |options| options.format = Some(Format::Tsort))
            .contains("a:2:1: input contains an odd")
    );
}

#[test]
fn a_row_past_the_limit_is_refused() {
    let text = "a b\n".repeat(30) + &"x".repeat(17 << 20);
    assert!(refusal("input", &text, |_| {}).contains("input:31: a line is longer than 16 MiB"));
}

#[test]
fn a_header_is_found_after_long_comments() {
    let text = "# a licence that goes on and on\n".repeat(4000) + "to;from\nb;a\n";
    let file = read("input", &text, |_| {}).unwrap();
    assert_eq!(shown(&file), "a>b");
    assert_eq!(file.edge_line(lowlink::Edge::new(0)), Some(4002));
}

#[test]
fn names_are_found_in_every_form() {
    for (text, sorted, names) in [
        ("6 5\n7 5\n", false, ["5", "6", "7"]),
        ("9 0\n4 0\n", false, ["0", "4", "9"]),
        ("18446744073709551615 7\n4000000000 7\n", false, ["7", "4000000000", "18446744073709551615"]),
        ("a10 a2\n7 a2\n", false, ["a10", "a2", "7"]),
        ("7 18446744073709551616\n007 7\n", true, ["007", "7", "18446744073709551616"]),
    ] {
        let file = read("input", text, |options| options.sort_by_name = sorted).unwrap();
        assert!(file.names().iter().eq(names), "{text:?}");
        for (number, name) in (0..).zip(names) {
            assert_eq!(file.names().find(name), Some(Vertex::new(number)));
        }
        for absent in ["", "3", "8", "05", "99999", "z"] {
            assert_eq!(file.names().find(absent), None, "{absent} in {text:?}");
        }
    }
}

/// Large enough for threads to share the blocks and the bitmap.
#[test]
fn a_large_file_is_the_same_on_any_number_of_threads() {
    let mut random = fastrand::Rng::with_seed(7);
    let edges: Vec<_> = (0..140_000).map(|_| (random.u32(..200_000), random.u32(..200_000))).collect();
    let text: String = edges.iter().map(|(a, b)| format!("{a} {b}\n")).collect();
    let mut wanted = edges.clone();
    wanted.sort_by_key(|edge| edge.0);
    for threads in [1, 3] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let file = pool.install(|| read("input", &text, |options| options.places = false)).unwrap();
        let names: Vec<u32> = file.names().iter().map(|name| name.parse().unwrap()).collect();
        assert!(
            file.graph()
                .edges()
                .map(|(v, w)| (names[v.index()], names[w.index()]))
                .eq(wanted.iter().copied())
        );
    }
}
