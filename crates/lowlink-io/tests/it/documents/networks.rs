//! GML, Pajek and GEXF.

use super::*;

#[test]
fn gml_goes_by_labels_if_they_differ() {
    let text = r#"# c
graph [ edge [ source 0 target 7 weight 2 graphics [ weight 9 ] ]
  node [ id 0 label "a &amp; &#233;" graphics [ id 5 ] ] node [ id 7 label "b" ] ]"#;
    assert_reads(text, Format::Gml, "a & é>b:2 b>a & é:2");
    let file = read(text.replace("a &amp; &#233;", "b").replace("graph [", "graph[directed 1"));
    assert_eq!((&*edges(&file), vertices(&file)), ("0>7:2", vec!["0=b".into(), "7=b".into()]));
    assert_refused("graph [ node [ id 0 ]\nedge [ source 0 target 1 ] ]", 2, "no node has");
    assert_refused("graph [ node [ id 0 ]\nnode [ id 0 ] ]", 2, "second node");
    assert_refused("graph [ directed 1 ]\nedge [ source 0 target 1 ]", 2, "outside");
    assert_refused(&format!("graph [\n{}", "a [ ".repeat(5000)), 2, "nesting");
}

#[test]
fn pajek_in_all_its_sections() {
    let vertices_ab = "% c\n*Network n\n*vertices 2\n2 b 0.1 0.2 ellipse\n1 \"a z\"\n";
    for (sections, wanted) in [
        ("*Arcs :1 \"r\"\n1 2 2.5 c Red\n*Edges\n", "a z>b:2.5"),
        ("*Edges\n1 2", "a z>b b>a z"),
        ("*Arcslist\n1 1 2\n2\n*Partition p\n*Vertices 2\n1\n1", "a z>a z a z>b"),
        ("*Matrix\n0 2\n1 0", "a z>b:2 b>a z"),
    ] {
        assert_reads(&format!("{vertices_ab}{sections}"), Format::Pajek, wanted);
    }
    let file = assert_reads("*Vertices 3 1\n1 \"a\"\n*Matrix\n0 1\n", Format::Pajek, "1>3 3>1");
    assert_eq!(vertices(&file), ["1=a", "2", "3"]);
    assert_refused("*Vertices 2\n*Arcs\n0 1", 3, "no vertex");
    assert_refused("*Vertices 2\n*Matrix\n0 1\n0", 4, "3 cells");
    assert_refused("*Vertices 2\n*Arcs\n*Vertices 2", 3, "second network");
    assert_refused("*Vertices 4000000000\n", 1, "limit");
}

#[test]
fn gexf_is_undirected_unless_it_says_otherwise() {
    let text = r#"<gexf xmlns="http://gexf.net/1.3"><graph>
        <attributes class="edge"><attribute id="0" title="cost"/></attributes>
        <nodes><node id="a" label="A"><nodes><node id="b"/></nodes></node></nodes>
        <edges><edge source="a" target="b" weight="2"><attvalues><attvalue for="0" value="5"/></attvalues></edge>
        <edge source="b" target="b" type="directed" kind="own" weight="3"/></edges></graph></gexf>"#;
    assert_eq!(vertices(&assert_reads(text, Format::Gexf, "a>b:2 b>a:2 b>b:3")), ["a=A", "b"]);
    assert_eq!(edges(&read_with(text, &with_columns("1,2,cost")).unwrap()), "a>b:5 b>a:5 b>b");
    assert_eq!(edges(&without_kind(text, "own")), "a>b:2 b>a:2");
    assert_refused("<gexf>\n<edge source='a' target='b'/></gexf>", 2, "cannot stand");
}
