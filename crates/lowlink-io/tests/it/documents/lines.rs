//! Arrows, and lists of successors.

use super::*;

#[test]
fn arrows_in_all_their_spellings() {
    for text in [
        "a -> b\nb -> c\n",
        "a->b\nb->c",
        "# c\na → b → c",
        "a --> b;\n\n// c\nc <- b;",
        "a\t=>\tb\n\"b\" -> \"c\"\nc\n",
    ] {
        assert_reads(text, Format::Arrows, "a>b b>c");
    }
    assert_reads("a -> b, c\nb ↔ c", Format::Arrows, "a>b a>c b>c c>b");
    assert_reads("Step 1 -> Step 2\nStep 2 -> Step 10", Format::Arrows, "Step 1>Step 2 Step 2>Step 10");
    assert_reads("//a:b -> \"x -> y\"\nstd -> std::vec", Format::Arrows, "//a:b>x -> y std>std::vec");
    assert_refused("a -> b\nb -> c\nc ->", 3, "missing");
}

#[test]
fn words_after_a_target_earn_a_warning() {
    for text in [
        "a -> b\nb -> a 3",
        "a -> b\nb -> a[color=red]",
        "a -> b\nb -->|x| a\nc -> a",
        "x y -> b\nb -> x y : calls",
    ] {
        assert_warned(&read(text), 2, "several words");
    }
    for text in
        ["1. a -> b\n2. b -> a", "a[x] --> b\nb -.-> a", "a -> [b]\nb -> [a, c]", "a: b -> c\nc: a -> b"]
    {
        assert_warned(&read(text), 1, "several words");
    }
    assert_eq!(edges(&read_with("a -> b 3", &with_columns("1,3,4")).unwrap()), "a>b:3");
}

#[test]
fn jdeps_is_read_without_its_summary_and_archives() {
    let line = |source, target, archive| format!("   {source:50} -> {target:50} {archive}\n");
    let text = format!(
        "m\n [file:///m.jar]\n   requires mandated java.base\nm -> java.base\nm -> not found\n{}{}",
        line("p", "q", "m"),
        line("q", "r", "not found")
    );
    assert_reads(&text, Format::Arrows, "p>q q>r");
    assert_reads(
        "m.jar -> /jre/rt.jar\n   p (m.jar)\n      -> java.io   \n      -> q   m.jar\n",
        Format::Arrows,
        "p>java.io p>q",
    );
}

#[test]
fn lists_of_successors() {
    for text in [
        "a: b c\nb: c\nc:\n",
        "a : b, c\nb : c",
        "a: [b, c]\nb: ['c'] # last\nc: []",
        "a:\n  - b\n  - c\nb:\n- c\n",
        "a:\n\tb\n\tc\nb:\n\tc\n",
    ] {
        assert_reads(text, Format::Adjacency, "a>b a>c b>c");
    }
    assert_reads(
        "Load data: Clean data, Plot\nPlot:",
        Format::Adjacency,
        "Load data>Clean data Load data>Plot",
    );
    assert_refused("app: lib\nlib: util\nweb:\n  needs: db\n", 4, "nested");
    let mut options = everything();
    options.format = Some(Format::Adjacency);
    for text in ["a b c\nb\nc a\n", "a\n  b\n  c\nc\n  a\n", "a,b,c\nc,a", "a: b c\nc: a"] {
        let file = read_with(text, &options).unwrap();
        assert_eq!((&*edges(&file), file.warnings()), ("a>b a>c c>a", &[][..]));
    }
}

#[test]
fn rules_of_make() {
    let text = "CC = gcc\n.PHONY: all\nall: a.o | out\n\tcc -o $@ $^\na.o a.d: my\\ file.c \\\n C:\\x.h \\\r\n y$$.h\ny$$.h:\n";
    let wanted = "all>a.o all>out a.o>my file.c a.d>my file.c a.o>C:\\x.h a.d>C:\\x.h a.o>y$.h a.d>y$.h";
    assert_reads(text, Format::Adjacency, wanted);
    assert!(!edges(&without_kind(text, "order-only")).contains("out"));
    assert_warned(&read("all: a\napp: $(OBJECTS)\n"), 2, "not expanded");
    assert_warned(&read("a:\n\tb c\nb:\n\ta c\n"), 2, "skipped");
}

#[test]
fn tables_with_arrows_and_colons_in_their_names_stay_tables() {
    for (text, wanted) in [
        ("p->next q->next\n", "p->next>q->next"),
        ("a,b,x -> y\n", "a>b"),
        ("a->b,c\n", "a->b>c"),
        ("C: D:\n", "C:>D:"),
        ("std::a std::b\n", "std::a>std::b"),
        ("a b {'weight': 3}\n", "a>b"),
        ("a,b,note: x\n", "a>b"),
        ("source,target,note\na,b,\"\nx: 1\ny: 2\nz: 3\nw: 4\"\n", "a>b"),
        ("source,target,note\na,b,\"\n```mermaid\ngraph TD\nx --> y\n```\n\"\n", "a>b"),
        ("source,target,note\na,b,\"\nSPDXVersion: SPDX-2.3\n\"\n", "a>b"),
        ("source,target,note\na,b,\"\n+-- x\n[[package]]\nx or y\n\"\n", "a>b"),
        ("Source: wiki\nfrom,to\na,b\n", "a>b"),
        ("<s> a\na </s>\n", "<s>>a a></s>"),
        ("[1,2] [3,4]\n[3,4] [1,2]\n", ""),
    ] {
        let file = read_with(text, &ReadOptions::default()).unwrap();
        assert!(matches!(file.format(), Format::Edges | Format::Csv), "{text}");
        assert!(wanted.is_empty() || edges(&file) == wanted, "{text}");
    }
}

#[test]
fn a_title_that_resembles_a_header_hides_no_chart() {
    assert_reads("From, To\n\n```mermaid\ngraph TD\na --> b\n```\n", Format::Mermaid, "a>b");
}

#[test]
fn punctuation_stays_out_of_names() {
    assert_reads("a -> b; c -> d;\nb -> \"a;\"", Format::Arrows, "a>b c>d b>a;");
    assert_reads("a -> [b, c] -> d", Format::Arrows, "a>b a>c b>d c>d");
    assert_warned(&read("a -> b\nb -> c, d -> a"), 2, "commas");
    assert_reads("a: b;\nb: [a, c],\n", Format::Adjacency, "a>b b>a b>c");
    assert_reads("f(): g()\ng(): h()\n", Format::Adjacency, "f()>g() g()>h()");
    assert_reads("a: \"b(3)\"\n", Format::Adjacency, "a>b(3)");
    for successors in ["a(1) c(2)", "a (1)", "a=1", "a>=1.0, c", "a; c", "a[x]"] {
        let text = format!("a: b\nb: {successors}\n");
        assert_warned(&read(text), 2, "more than a name");
    }
    assert_warned(&read("a: b\nb: c ; a\n"), 2, "skipped");
}
