//! A reading must account for the file: what is no edge list earns a warning, and what is one does not.

use fastrand::Rng;
use lowlink_io::{Format, ReadOptions};

use crate::tables::{read, remarks, shown};

fn warnings(text: &str, set: impl FnOnce(&mut ReadOptions)) -> Vec<String> {
    let file = read("input", text, set).unwrap();
    let doubts = file.warnings().iter().filter(|warning| !warning.is_note());
    doubts.map(|warning| format!("{warning} ({})", warning.advice().unwrap_or(""))).collect()
}

/// Each with what the first warning must say.
const MISREAD: &[(&str, &str)] = &[
    // Rows that gave no edge.
    ("a\n  b\nb\n  a\n", "--format adjacency"),
    ("# a\nb\n# b\na\n", "no row gave an edge"),
    ("a=b\nb=a\n", "no row gave an edge"),
    ("5\n7\n7\n5\n", "no row gave an edge"),
    ("\"a,b\"\n\"b,a\"\n", "no row gave an edge"),
    ("two files\na\n  b\nb\n  a\n", "most rows gave no edge"),
    (",a,b\n,b,c\n", "--columns 2,3"),
    ("from,to\na,b\n,c\nc,a\n,b\n", "have no source"),
    ("app 1.0\n  library 2.0\n    zip 1.1\n", "as in a tree"),
    ("7 a\n9 b\n\n7 9\n9 7\n", "labels of vertices"),
    ("[a]\nneeds=b\n[b]\nneeds=a c\n", "most rows gave no edge"),
    ("Offsets\n0\n1\n1\n0\n", "no row gave an edge"),
    // Cells left unused.
    ("4 4 0\n2\n3\n1 4\n", "look like vertices"),
    ("0,1,2,2\n1,2,0,3\n", "transpose"),
    ("from,to,is\na,a,0\na,b,1\na,c,0\nb,a,0\nb,b,0\nb,c,1\nc,a,0\nc,b,0\nc,c,0\n", "every pair has a row"),
    ("a b c\nb c a\nc a b\n", "--format adjacency"),
    ("1 2 3 4\n2 1\n3 1 2\n", "--format adjacency"),
    ("1 2 3\n2 3\n3 1\n", "--format adjacency"),
    ("0 1 0\n0 0 1\n1 0 0\n", "--format matrix"),
    ("a,1,0,0\nb,0,1,1\n", "--format matrix"),
    // No name at both ends.
    ("call,a,b\nuse,b,a\n", "--columns 2,3"),
    ("a 0.5 b\nb 2 a\n", "--columns 1,3"),
    ("a depends on b\nb depends on a\n", "--columns 1,4"),
    ("trip,x,y\n700,1,2\n800,2,1\n", "--columns 2,3"),
    ("id,x,y\n0,1,2\n1,2,0\n2,0,1\n", "only count the rows"),
    ("tx,payer,payee\n1,3,4\n2,4,5\n3,5,3\n4,1,2\n", "--columns payer,payee"),
    ("nr,fee,von,an\n0,2,510,730\n1,1,720,505\n2,2,600,610\n", "--columns von,an"),
    ("error cannot open file\n", "no name is both"),
    (":START_ID(User),:END_ID(Post)\n1,2\n2,1\n", "ID spaces"),
    // A first row that is no edge.
    ("file;dependsOn\na;b\nb;a\n", "--header"),
    ("Modul,Braucht\nkern,netz\nnetz,kern\n", "--header"),
    ("quien,aquien\nsrc/a.js,src/b.js\nsrc/b.js,src/a.js\n", "--header"),
    ("wer;wen;wie\nanna;ben;oft\nben;anna;nie\n", "--header"),
    ("wer,wen\nann,ben\nben,cay\ncay,dan\ndan,eve\neve,fay\nfay,ann\n", "--header"),
    ("3 3 2\n1 2\n2 3\n", "numbers of vertices and edges"),
    ("3 3 3\n1 2 0.5\n2 3 1\n3 1 1\n", "numbers of vertices and edges"),
    ("3 3 1\n1 2 5\n2 3 5\n3 1 5\n", "numbers of vertices and edges"),
    ("1\n3 2\n1 2\n2 3\n", "contest"),
    ("3 2\n1 2\n2 3\n0 0\n", "contest"),
    // Cells that are not the names.
    ("(0, 1)\t1.0\n(1, 0)\t1.0\n", "like a weight"),
    ("from,to\na,NULL\nNULL,a\n", "missing value"),
    ("a.py:import b\nb.py:import a\n", "spelled differently"),
    ("a.test:5001 b.test:80\nb.test:5002 a.test:80\n", "spelled differently"),
    ("01,2\n02,1\n", "spelled differently"),
    ("(1, 2)\n", "brackets"),
    ("(0, 0) (0, 1) 1\n(0, 1) (0, 0) 1\n", "brackets"),
    ("edge(a,b).\nedge(b,a).\n", "brackets"),
    ("* a\n* b\n", "punctuation"),
    ("// deps\na b\n", "looks like a comment"),
    ("from,to\na,\"b, c\"\nb,a\n", "lists several"),
    ("from,to\na,\"['b', 'c']\"\nb,['a']\n", "lists several"),
    ("a b:\nb a:\n", "`:` after a name"),
    ("src/a.py src.b\nsrc/b.py src.a\n", "spelled differently"),
    ("src/a.js ./b\nsrc/b.js ../src/a\n", "spelled differently"),
    ("Flask,jinja2>=3\nJinja2,flask==2\n", "spelled differently"),
];

#[test]
fn a_wrong_guess_is_not_silent() {
    let told = MISREAD.iter().map(|(text, wanted)| (text, wanted, warnings(text, |_| {})));
    let wrong: Vec<_> =
        told.filter(|(_, wanted, said)| !said.first().is_some_and(|first| first.contains(*wanted))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn an_explicit_choice_is_believed() {
    for (text, _) in MISREAD {
        let file = read("input", text, |_| {}).unwrap();
        let first = file.warnings().iter().find(|warning| !warning.is_note()).unwrap();
        let (header, format) = (file.reading().header_line.is_some(), file.format());
        let columns =
            file.reading().columns.as_ref().map(|(_, at)| format!("{},{}", at.source + 1, at.target + 1));
        let confirmed = read("input", text, |options| match header {
            true => options.columns = columns.unwrap().parse().ok(),
            false => (options.header, options.format) = (Some(false), Some(format)),
        });
        assert!(
            confirmed.unwrap().warnings().iter().all(|warning| warning.cause() != first.cause()),
            "{text:?}"
        );
    }
    assert_eq!(warnings("call,a,b\nuse,b,a\n", |options| options.format = Some(Format::Csv)), [""; 0]);
}

#[test]
fn plain_lists_are_silent_however_small_or_bipartite() {
    for text in [
        "a\n",
        "1\n2\n3\n",
        "a b\nc d\n",
        "a,b\nc,d\nd,c\n",
        "app lib\napp util\n",
        "alice manager\nbob engineer\n",
        "project module\nmodule util\n",
        "node1 node2\nnode2 node3\n",
        "task_a task_b\ntask_c task_d\ntask_d task_c\n",
        "a.o a.c\na.o b.h\nb.o b.c\nb.o a.h\n",
        "app app.c\ntool tool.c\n",
        "!a b\n!b a\n",
        "user:1 item:2\nuser:2 item:1\n",
        ". src\n. docs\n",
        "//a:lib //b:lib\n",
        "u1 i1 5\nu2 i1 3\n",
        "u1,i1,4.5,2024-01-01\nu2,i2,3,2024-01-02\n",
        "a x dev\nb y dev\n",
        "a b calls\nb c uses\n",
        "2 1 5\n1 2 3\n",
        "  a bb\n bb c\nccc a\n",
        "Paris;Paris, TX\nRome;New York\nYork;Rome\n",
    ] {
        assert_eq!(remarks(&read("input", text, |_| {}).unwrap()), "", "{text:?}");
    }
}

#[test]
fn random_edge_lists_are_silent() {
    let mut random = Rng::with_seed(15);
    let styles: [fn(usize) -> String; 5] = [
        |id| (id + 1000).to_string(),
        |id| format!("v{id}"),
        |id| format!("src/part{}/file{id}.js", id % 3),
        |id| format!("org.app.C{id}"),
        |id| char::from(b'a' + (id % 26) as u8).to_string().repeat(1 + id / 26),
    ];
    for round in 0..600 {
        let (name, separator) = (styles[round % 5], [" ", ",", "\t"][round % 3]);
        let (size, is_weighted) = (random.usize(2..40), random.bool());
        let shift = if random.bool() { size } else { 0 };
        let row = |_| {
            let weight = if is_weighted { format!("{separator}{}", random.u8(1..10)) } else { String::new() };
            format!(
                "{}{separator}{}{weight}\n",
                name(random.usize(..size)),
                name(shift + random.usize(..size))
            )
        };
        let text: String = (0..1 + round % 60).map(row).collect();
        assert_eq!(remarks(&read("input", &text, |_| {}).unwrap()), "", "{text}");
    }
}

#[test]
fn a_sign_in_the_first_rows_is_weighed_against_the_whole_file() {
    let rows = |row: fn(usize) -> String| (0..300).map(row).collect::<String>();
    let headed = format!("Alpha,Beta\n{}", rows(|at| format!("n{at},n{}\n", at + 1)));
    assert!(warnings(&headed, |_| {})[0].contains("--header"));
    assert_eq!(warnings(&(headed + "Beta,n1\n"), |_| {}), [""; 0]);
    let labelled = rows(|at| format!("a{at},b{at},note{at}\n"));
    assert!(warnings(&labelled, |_| {})[0].contains("no name is both"));
    assert_eq!(warnings(&(labelled + "b1,a1,late\n"), |_| {}), [""; 0]);
    let far_twins = (0..600).map(|at| format!("m{at}.py m{}\n", (at + 300) % 600)).collect::<String>();
    assert!(warnings(&far_twins, |_| {})[0].contains("spelled differently"));
}

#[test]
fn matrices_and_relations_are_read() {
    for (text, format, wanted) in [
        (",a,b\na,false,true\nb,true,false\n", Format::Matrix, "a>b:1 / b>a:1"),
        (
            "\"\",\"a\",\"b\",\"\"\n\"a\",\"false\",\"warn\",\"\"\n\"b\",\"false\",\"false\",\"\"\n",
            Format::Matrix,
            "a>b:1",
        ),
        ("Uses\n\nfrom\\to;a;b;c\nc;0,5;;\na;;x;\nb;;;\n", Format::Matrix, "c>a:0.5 / a>b:1"),
        ("\ta\tb\na\t\t-2\nb\t3\t\n", Format::Matrix, "a>b:-2 / b>a:3"),
        ("     a    b\na  0.0  1.5\nb  inf  0.0\n", Format::Matrix, "a>b:1.5"),
        (",0,1,2\n0,0,7,0\n1,0,0,8\n2,9,0,0\n", Format::Matrix, "0>1:7 / 1>2:8 / 2>0:9"),
        ("a,b,c\n0,1,0\n0,0,1\n0,0,0\n", Format::Matrix, "a>b:1 / b>c:1"),
        ("0 2 0 0\n0 0 3 0\n0 0 0 0\n4 0 0 0\n", Format::Matrix, "1>2:2 / 2>3:3 / 4>1:4"),
        (",0,1,2\n0,1,2,5\n1,2,3,5\n2,3,1,5\n", Format::Csv, "1>2:5 / 2>3:5 / 3>1:5"),
        ("u,v,w\n0,1,1\n1,0,1\n1,1,0\n", Format::Csv, "0>1:1 / 1>0:1 / 1>1:0"),
        ("a pp b c\nc pd a\nd\n", Format::Sif, "a>b:1 / a>c:1 / c>a:1 / d"),
        ("gene a\tpp\tgene b\ngene c\n", Format::Sif, "gene a>gene b:1 / gene c"),
        ("a,calls,b\nb,calls,a\n", Format::Csv, "a>b:1 / b>a:1"),
        (":TYPE,:END_ID,:START_ID,cost:int\nUSES,b,a,4\n", Format::Csv, "a>b:4"),
    ] {
        let file = read("input", text, |options| options.weights = true).unwrap();
        assert_eq!((file.format(), shown(&file).as_str()), (format, wanted), "{text:?}");
        assert!(file.warnings().iter().all(|warning| warning.is_note()), "{text:?}: {}", remarks(&file));
    }
    assert_eq!(shown(&read("a.sif", "a binds b c\n", |_| {}).unwrap()), "a>b / a>c");
    let ignoring = read("input", "a pp b\nb pd a\n", |options| options.ignore_kinds = vec!["pd".into()]);
    assert_eq!(shown(&ignoring.unwrap()), "a>b");
}

#[test]
fn a_promised_matrix_is_read_or_refused_with_its_place() {
    let matrix = |text: &str| read("input", text, |options| options.format = Some(Format::Matrix));
    for (text, wanted) in
        [("", ""), ("0 1\n1 1\n", "1>2 / 2>1 / 2>2"), ("source,b,c\na,1,0\nb,0,1\n", "a>b / b>c")]
    {
        assert_eq!(shown(&matrix(text).unwrap()), wanted, "{text:?}");
    }
    for (text, wanted) in [
        (",a,b\na,0,maybe\nb,0,0\n", "input:2:5: `maybe` is no entry"),
        (",a,b\na,0,1\nb,0,0,1\n", "input:3:7"),
        (",a,a\na,0,1\n", "two columns"),
        ("0 1 0\n0 0 1\n", "rows for only 2"),
        ("0 1\n0 0\n1 0\n1 1\n", "input:3:1"),
    ] {
        let said = matrix(text).unwrap_err().to_string();
        assert!(said.contains(wanted), "{text:?}: {said}");
    }
    assert!(warnings(",a,b,c\na,0,1,0\nb,1,0,0\n", |_| {})[0].contains("rows for only 2"));
    assert!(read("a.sif", "a pp b\nb a\n", |_| {}).unwrap_err().to_string().contains("a.sif:2:3"));
}

#[test]
fn random_matrices_give_their_entries() {
    let mut random = Rng::with_seed(16);
    for size in (2..30).chain([260]) {
        let entries: Vec<Vec<u8>> =
            (0..size).map(|_| (0..size).map(|_| random.u8(..20).saturating_sub(15)).collect()).collect();
        let mut text = (0..size).map(|at| format!(",v{at}")).collect::<String>();
        let mut wanted = Vec::new();
        for (row, entries) in entries.iter().enumerate() {
            text += &format!("\nv{row}");
            for (column, entry) in entries.iter().enumerate() {
                text += &format!(",{entry}");
                wanted.extend((*entry > 0).then(|| format!("v{row}>v{column}:{entry}")));
            }
        }
        let file = read("input", &text, |options| options.weights = true).unwrap();
        assert_eq!((file.graph().vertex_count(), file.graph().edge_count()), (size, wanted.len()));
        assert!(shown(&file).starts_with(&wanted.join(" / ")), "{text}");
    }
}

#[test]
fn no_text_makes_a_check_or_a_reader_panic() {
    let pieces = [
        "0", "1", "3", "a", "b", "pp", "id", "x.y", "é", "(", "@", "\"", "#", "-", " ", " ", ",", ",", "\t",
        "\n", "\n",
    ];
    let mut random = Rng::with_seed(17);
    for round in 0..4000 {
        let text: String = (0..random.usize(..30)).map(|_| random.choice(pieces).unwrap()).collect();
        let outcome = read("input", &text, |options| {
            options.format = [None, None, Some(Format::Matrix), Some(Format::Sif)][round % 4];
            options.header = [None, None, Some(true)][round % 3];
            options.weights = round % 5 == 0;
        });
        assert!(
            outcome.map_or_else(|error| error.file() == "input", |file| file.names().len() <= text.len())
        );
    }
}

#[test]
fn a_counter_may_be_the_source_if_nothing_else_could_be() {
    for text in ["a,b,w\n1,2,3\n2,3,1\n3,1,2\n", "a,b,c\n1,2,50\n2,3,70\n3,1,90\n", "1 2 3\n2 3 1\n3 1 2\n"] {
        assert_eq!(warnings(text, |_| {}), [""; 0], "{text}");
    }
}

#[test]
fn a_source_line_is_no_weight() {
    for (text, wanted) in [
        ("from,to,line\na,b,10\n", "a>b:1"),
        ("from,to,line,calls\na,b,10,3\n", "a>b:3"),
        (r#"[{"from": "a", "to": "b", "line": 10}]"#, "a>b:1"),
    ] {
        assert_eq!(shown(&read("input", text, |options| options.weights = true).unwrap()), wanted);
        assert_eq!(warnings(text, |options| options.weights = true), [""; 0]);
    }
}

#[test]
fn a_column_gives_the_kinds() {
    let ignoring =
        |kind: &'static str| move |options: &mut ReadOptions| options.ignore_kinds = vec![kind.into()];
    for text in [
        "source,target,kind\na,b,uses\nb,c,dev\n",
        "Type\tfrom\tto\n\ta\tb\n\"DEV\"\tb\tc\n",
        ":START_ID,:END_ID,:TYPE\na,b,USES\nb,c,DEV\n",
        r#"{"source": ["a", "b"], "target": ["b", "c"], "kind": [null, "dev"]}"#,
    ] {
        assert_eq!(shown(&read("input", text, ignoring("dev")).unwrap()), "a>b / c", "{text}");
        assert_eq!(warnings(text, ignoring("dev")), [""; 0]);
        assert!(warnings(text, ignoring("peer"))[0].contains("the kinds in this file are"));
    }
    let triples = "a,uses,b\nb,dev,a\nb,uses,c\nc,dev,a\n";
    assert_eq!(shown(&read("input", triples, ignoring("dev")).unwrap()), "a>b / b>c");
    assert_eq!(warnings("from,to,kind\n1,2,dev\n2,1,dev\n", ignoring("dev")), [""; 0]);

    let rows = (0..100_000).map(|at| format!("{at},{},{}\n", at + 1, ["dev", "run", "run", "run"][at % 4]));
    let file =
        read("input", &format!("from,to,kind\n{}", rows.collect::<String>()), ignoring("dev")).unwrap();
    assert_eq!((file.graph().vertex_count(), file.graph().edge_count()), (100_001, 75_000));
}

#[test]
fn two_spellings_are_seen_in_every_format() {
    for text in [
        r#"{"pkg/a.py": ["pkg.b"], "pkg/b.py": ["pkg.a"]}"#,
        r#"{"src/a.js": ["./b.js"], "src/b.js": ["./a.js"]}"#,
        r#"[{"from": "a@1.0", "to": "b@^2"}, {"from": "b@2.1", "to": "a@^1"}]"#,
        "pkg/a.py -> pkg.b\npkg/b.py -> pkg.a\n",
        "pkg/a.py: pkg.b os\npkg/b.py: pkg.a\n",
        "digraph { \"a.js\" -> b; \"b.js\" -> a }",
    ] {
        for reverse in [false, true] {
            let said = warnings(text, |options| options.reverse = reverse);
            assert!(matches!(&said[..], [only] if only.contains("spelled differently")), "{text}: {said:?}");
        }
        let format = read("input", text, |_| {}).unwrap().format();
        assert_eq!(warnings(text, |options| options.format = Some(format)), [""; 0]);
    }
    for text in ["a.o: a.c b.h\nb.o: b.c a.h\n", "app: app.c\n", r#"{"ann": ["x"], "ben": ["x", "y"]}"#] {
        assert_eq!(warnings(text, |_| {}), [""; 0], "{text}");
    }
}
