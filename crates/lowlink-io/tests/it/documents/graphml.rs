use super::*;

fn graphml(keys: &str, graph: &str) -> String {
    format!("<graphml>{keys}<graph edgedefault='directed'>\n{graph}</graph></graphml>")
}

#[test]
fn nested_graphs_and_directions() {
    let file = read(
        "<g:graphml xmlns:g='http://graphml.graphdrawing.org/xmlns'><g:graph edgedefault='undirected'>
           <g:edge source='a' target='b'/>
           <g:node id='a'><g:graph><g:node id='a::&#x78;&amp;'/><g:edge source='c' target='d'/></g:graph></g:node>
           <g:node id='b'><g:graph edgedefault='directed'><g:edge source='e' target='f'/></g:graph></g:node>
           <g:edge source='b' target='c' directed='true'/>
           <g:data key='x'><node id='decoy'/></g:data>
         </g:graph></g:graphml>",
    );
    assert_eq!(edges(&file), "a>b b>a c>d d>c e>f b>c");
    assert_eq!(vertices(&file), ["a", "a::x&", "b", "c", "d", "e", "f"]);
}

#[test]
fn weights_come_from_their_key_or_its_default() {
    let text = graphml(
        "<key id='d0' for='node' attr.name='weight'><default>9</default></key>
         <key id='d1' for='edge' attr.name='Weight'><default>4</default></key>
         <key id='d2' for='edge' attr.name='cost'/>",
        "<edge source='a' target='b'><data key='d1'> <![CDATA[2]]>.5 </data><data key='d2'>7</data></edge>
         <edge source='b' target='c'/>",
    );
    assert_eq!(edges(&read(&text)), "a>b:2.5 b>c:4");
    let by_cost = read_with(&text, &with_columns("source,target,cost")).unwrap();
    assert_eq!(edges(&by_cost), "a>b:7 b>c");
    assert_warned(&by_cost, 5, "no `cost`");
}

#[test]
fn labels_come_from_keys_and_from_yed() {
    let file = read(graphml(
        "<key id='n' attr.name='name'/><key id='l' attr.name='label'/><key id='y' yfiles.type='nodegraphics'/>",
        "<node id='n0'><data key='l'>R&amp;D</data><data key='n'>other</data></node>
         <node id='n1'><data key='n'>named</data></node>
         <node id='n2'><data key='y'><y:ShapeNode><y:NodeLabel/><y:NodeLabel>two\nlines<y:LabelModel/>
           </y:NodeLabel><y:NodeLabel>second</y:NodeLabel></y:ShapeNode></data></node>",
    ));
    assert_eq!(vertices(&file), ["n0=R&D", "n1=named", "n2=two lines"]);
}

#[test]
fn a_declared_encoding_is_followed() {
    let file = read(
        b"<?xml version='1.0' encoding='ISO-8859-15'?><graphml><graph><node id='\xA4'/></graph></graphml>",
    );
    assert_eq!(vertices(&file), ["€"]);
}

#[test]
fn entities_are_never_expanded() {
    let doctype = "<!DOCTYPE graphml [<!ENTITY a 'xx'><!ENTITY b '&a;&a;'>]>";
    for node in ["<node id='&b;'/>", "<node id='n'><data key='label'>&b;</data></node>"] {
        assert_refused(&format!("{doctype}{}", graphml("", node)), 2, "entity");
    }
    assert_eq!(vertices(&read(format!("{doctype}{}", graphml("", "<desc>&b;</desc><node id='n'/>")))), ["n"]);
}

#[test]
fn faults_are_placed() {
    assert_refused(&graphml("", "<edge source='a'/>"), 2, "no `target`");
    assert_refused(&graphml("", "<node id='a'>"), 2, "malformed");
    assert_refused(&graphml("", "<hyperedge/>"), 2, "hyperedge");
    assert_refused(&graphml("", "<node id='a'><edge source='a' target='a'/></node>"), 2, "cannot stand here");
    assert_refused(&graphml("", "<edge source='a' target='b' directed='maybe'/>"), 2, "directed");
    assert_refused(&graphml("", &"<x>".repeat(5000)), 2, "nesting");
    assert_refused("<?xml version='1.0'?>\n<svg/>", 2, "svg");
}
