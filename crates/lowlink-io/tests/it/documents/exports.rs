//! What dependency tools export.

use std::process::Command;

use super::*;

#[test]
fn cargo_has_an_edge_for_each_kind() {
    let text = r#"{"packages": [{"id": "A", "name": "a", "version": "1.0.0"}], "workspace_members": [], "resolve": {"nodes": [
        {"id": "A", "dependencies": ["B"], "deps": [{"pkg": "B", "dep_kinds": [{"kind": null}, {"kind": "dev"}, {"kind": "dev"}]}]},
        {"id": "B", "dependencies": ["A"], "deps": [{"pkg": "A", "dep_kinds": [{"kind": "dev"}]}]}]}}"#;
    let file = assert_reads(text, Format::Json, "A>B A>B B>A");
    let kinds: Vec<String> =
        in_file_order(&file).into_iter().map(|edge| file.edge_kinds(edge).collect()).collect();
    assert_eq!((kinds, lines(&file)), (vec!["".into(), "dev".into(), "dev".into()], vec![2, 2, 3]));
    assert_eq!(vertices(&file), ["A=a 1.0.0", "B"]);
    let without = without_kind(text, "dev");
    assert_eq!((&*edges(&without), without.warnings()), ("A>B", &[][..]));
}

#[test]
fn cargo_describes_this_workspace() {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--format-version=1", "--no-deps", "--offline"])
        .output();
    let file = read(output.unwrap().stdout);
    let find =
        |name| file.graph().vertices().find(|&vertex| file.names().get(vertex).contains(name)).unwrap();
    assert_eq!(file.graph().successors(find("/lowlink-io#")), [find("crates/lowlink#")]);
}

#[test]
fn a_kind_that_no_edge_has_earns_a_warning() {
    for (text, advice) in [("a b\n", "no kinds"), (r#"[{"from": "a", "to": "b", "type": "test"}]"#, "`test`")]
    {
        let file = without_kind(text, "dev");
        assert!(
            matches!(file.warnings(), [only] if only.advice().unwrap().contains(advice))
                && edges(&file) == "a>b"
        );
    }
}

#[test]
fn npm_resolves_names_as_node_does() {
    let text = r#"{"lockfileVersion": 2, "dependencies": {"a": {"requires": {"a": "1"}}}, "packages": {
        "": {"workspaces": ["w"], "dependencies": {"a": "1"}},
        "node_modules/a": {"dependencies": {"@s/b": "2"}, "peerDependencies": {"absent": "1"}},
        "node_modules/a/node_modules/@s/b": {"peerDependencies": {"a": "1"}},
        "node_modules/@s/b": {"optionalDependencies": {"w": "*"}},
        "node_modules/w": {"link": true, "resolved": "w"},
        "w": {"devDependencies": {"@s/b": "1"}}}}"#;
    let short = |file: &GraphFile| edges(file).replace("node_modules/", "");
    assert_eq!(short(&read(text)), ".>a a>a/@s/b a/@s/b>a @s/b>w w>@s/b");
    assert_eq!(short(&without_kind(text, "peer")), ".>a a>a/@s/b @s/b>w w>@s/b");
    let first = r#"{"lockfileVersion": 1, "dependencies": {
        "a": {"requires": {"b": "2"}, "dependencies": {"b": {"requires": {"a": "1"}}}}, "b": {}}}"#;
    assert_eq!(short(&read(first)), "a>a/b a/b>a");
}

#[test]
fn modules_with_their_imports() {
    let cruise = r#"{"modules": [{"source": "a", "dependencies": [{"resolved": "b", "dynamic": true}]},
        {"source": "b", "dependencies": [{"resolved": "a", "dependencyTypes": ["local", "type-only"]}]}]}"#;
    assert_eq!(
        [edges(&without_kind(cruise, "dynamic")), edges(&without_kind(cruise, "type-only"))],
        ["b>a", "a>b"]
    );
    for text in [
        cruise,
        r#"[{"package": {"key": "a"}, "dependencies": [{"key": "B"}]}, {"package": {"key": "b"}, "dependencies": [{"key": "a"}]}]"#,
        r#"{"a": {"bacon": 0, "imports": ["b"], "path": null}, "b": {"imported_by": ["a"], "imports": ["a"]}}"#,
        "{\n\"ImportPath\": \"a\", \"Imports\": [\"b\"], \"TestImports\": [\"c\"]}\n{\"ImportPath\": \"b\", \"Imports\": [\"a\"]}",
        r#"[{"ImportPath": "a", "Imports": ["b"]}, {"ImportPath": "b", "Imports": ["a"]}]"#,
    ] {
        assert_reads(text, Format::Json, "a>b b>a");
    }
    assert_refused("{\n\"ImportPath\": \"a\"}\n{\"Imports\": []}", 3, "`go list -json`");
    assert_refused("{\n\"ImportPath\": \"a\"}\n{\"ImportPath\": \"b", 3, "EOF");
}

#[test]
fn cyclonedx_with_nested_components() {
    let json = r#"{"metadata": {"component": {"bom-ref": "a", "name": "a"}, "tools": {"components": [{"name": "tool"}]}},
        "components": [{"bom-ref": "b", "name": "bee", "version": "2", "scope": "optional", "components": [{"name": "c", "version": "3"}]}],
        "dependencies": [{"ref": "a", "dependsOn": ["b"]}, {"ref": "b", "dependsOn": ["a"]}], "bomFormat": "CycloneDX"}"#;
    let xml = r#"<bom xmlns="http://cyclonedx.org/schema/bom/1.5"><metadata><component bom-ref="a"><name>a</name></component>
        <tools><components><component><name>tool</name></component></components></tools></metadata>
        <components><component bom-ref="b"><supplier><name>s</name></supplier><name>bee</name><version>2</version><scope>optional</scope>
        <components><component><name>c</name><version>3</version></component></components></component></components>
        <dependencies><dependency ref="a"><dependency ref="b"/></dependency>
        <dependency ref="b"><dependency ref="a"/></dependency></dependencies></bom>"#;
    for (text, format) in [(json, Format::Json), (xml, Format::CyclonedxXml)] {
        assert_eq!(vertices(&assert_reads(text, format, "a>b b>a")), ["a", "b=bee 2", "c@3"]);
        assert_eq!(edges(&without_kind(text, "optional")), "b>a");
    }
    assert_warned(&read(json.replace("dependencies", "compositions")), 1, "which package needs which");
}

#[test]
fn spdx_relationships_point_from_the_dependent() {
    let relationships = [
        "SPDXRef-DOCUMENT DESCRIBES a",
        "a DEPENDS_ON b",
        "a DEV_DEPENDENCY_OF b",
        "a CONTAINS file",
        "b DEPENDS_ON NONE",
    ];
    let objects = relationships.map(|text| {
        let words: Vec<_> = text.split(' ').collect();
        serde_json::json!({"spdxElementId": words[0], "relationshipType": words[1], "relatedSpdxElement": words[2]})
    });
    let json = serde_json::json!({"spdxVersion": "SPDX-2.3", "packages": [{"SPDXID": "a"}, {"SPDXID": "b"}], "relationships": objects});
    let tags = format!(
        "SPDXVersion: SPDX-2.3\nSPDXID: SPDXRef-DOCUMENT\nPackageName: a\nSPDXID: a\nPackageComment: <text>\nRelationship: b DEPENDS_ON b\n</text>\n\
         FileName: f\nSPDXID: file\nPackageName: b\nSPDXID: b\nRelationship: {}",
        relationships.join("\nRelationship: ")
    );
    for (text, format) in [
        (json.to_string(), Format::Json),
        (format!("{{\"sbom\": {json}}}"), Format::Json),
        (tags, Format::SpdxTags),
    ] {
        assert_eq!(vertices(&assert_reads(&text, format, "a>b b>a")), ["a", "b"]);
        assert_eq!(edges(&without_kind(&text, "dev")), "a>b");
    }
    assert_refused(&json.to_string().replace("DEPENDS_ON", "LIKES"), 1, "`LIKES`");
}
