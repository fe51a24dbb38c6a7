use lowlink::{Edge, reach};
use lowlink_io::{Decimal, GraphBuilder, GraphFile, MAX_NAME_BYTES, ReadOptions, Source, read_graph};

type Row = (Option<u64>, Option<u64>, String, String, Option<String>);

/// Each edge's number, line, ends and weight, by number.
fn rows(file: &GraphFile) -> Vec<Row> {
    let row = |(edge, (source, target))| {
        let weight = file.weights().map(|weights| weights.get(edge).to_string());
        let name = |vertex| file.names().get(vertex).into_owned();
        (file.edge_number(edge), file.edge_line(edge), name(source), name(target), weight)
    };
    let mut rows: Vec<_> = (0..).map(Edge::new).zip(file.graph().edges()).map(row).collect();
    rows.sort();
    rows
}

fn read(text: String, sort_by_name: bool) -> GraphFile {
    let mut options = ReadOptions::default();
    (options.weights, options.places, options.labels) = (true, true, true);
    options.sort_by_name = sort_by_name;
    read_graph(Source::from_bytes("", text), &options).unwrap()
}

#[test]
fn names_places_and_weights_follow() {
    let mut rng = fastrand::Rng::with_seed(1);
    // Every way in which names are stored.
    let spellings: [fn(u64) -> String; 4] =
        [|n| n.to_string(), |n| (3 * n).to_string(), |n| (n << 40).to_string(), |n| format!("m{n}")];
    for round in 0..80 {
        let spell = spellings[round % 4];
        let line = |_| {
            let (gap, huge) = ("\n".repeat(rng.usize(1..3)), "0".repeat(round % 3 * 10));
            format!("{} {} {}{huge}.5{gap}", spell(rng.u64(..9)), spell(rng.u64(..9)), rng.u8(1..))
        };
        let file = read((0..30).map(line).collect(), round % 8 < 4);
        let those = |keep: &dyn Fn(&Row) -> bool| rows(&file).into_iter().filter(keep).collect::<Vec<_>>();

        let dropped = spell(rng.u64(..9));
        let part = file.restrict(&file.graph().subgraph(|vertex| file.names().get(vertex) != dropped));
        assert_eq!(rows(&part), those(&|row| row.2 != dropped && row.3 != dropped));
        assert_eq!(part.names().find(&dropped), None);
        assert!(part.graph().vertices().all(|v| part.names().find(&part.names().get(v)) == Some(v)));

        let odd = file.graph().filter_edges(|edge, _, _| file.edge_number(edge).unwrap() % 2 == 1);
        assert_eq!(rows(&file.restrict(&odd)), those(&|row| row.0.unwrap() % 2 == 1));

        let group = |name: &str| format!("g{}", name.bytes().map(u32::from).sum::<u32>() % 3 + 9);
        let (grouped, quotient) = file.group_by(|vertex| group(&file.names().get(vertex))).unwrap();
        let mut between = those(&|row| group(&row.2) != group(&row.3));
        between.iter_mut().for_each(|row| (row.2, row.3) = (group(&row.2), group(&row.3)));
        assert_eq!(rows(&grouped), between);
        for (name, members) in grouped.names().iter().zip(quotient.members().iter()) {
            assert!(members.iter().all(|&member| group(&file.names().get(member)) == name));
            assert!(grouped.names().find(&name).is_some());
        }
    }
}

#[test]
fn a_built_graph_is_the_one_that_its_file_gives() {
    for (mut builder, sorted) in [(GraphBuilder::new(), false), (GraphBuilder::sorted_by_name(), true)] {
        builder.add_weighted_edge("a10", "a2", "-0.25".parse().unwrap()).unwrap();
        builder.add_edge("a2", "b").unwrap();
        builder.add_weighted_edge("a10", "b", Decimal::from(7)).unwrap();
        builder.add_vertex("a1").unwrap();
        builder.set_label("b", "Bee").unwrap();
        let (built, file) =
            (builder.build().unwrap(), read("a10 a2 -0.25\na2 b 1\na10 b 7\na1\n".into(), sorted));
        assert_eq!((built.graph(), built.weights()), (file.graph(), file.weights()));
        assert!(built.names().iter().eq(file.names().iter()));

        let reduced = built.restrict(&reach::transitive_reduction(built.graph()));
        let numbers: Vec<_> = rows(&reduced).iter().map(|row| (row.0, row.1)).collect();
        assert_eq!(numbers, [(Some(1), None), (Some(2), None)]);
        let part = built.restrict(&built.graph().subgraph(|vertex| built.names().get(vertex) != "a2"));
        let labels: Vec<_> =
            part.graph().vertices().filter_map(|v| Some((part.names().get(v), part.label(v)?))).collect();
        assert_eq!(labels, [("b".into(), "Bee")]);
    }
}

#[test]
fn a_refused_edge_is_left_out() {
    let mut builder = GraphBuilder::new();
    builder.add_edge("a", "b").unwrap();
    assert!(builder.add_edge("a", &"x".repeat(MAX_NAME_BYTES + 1)).is_err());
    assert!(builder.add_weighted_edge("a", "b", "1e-50".parse().unwrap()).is_err());
    assert!("heavy".parse::<Decimal>().is_err());
    let file = builder.build().unwrap();
    assert_eq!(rows(&file), [(Some(1), None, "a".into(), "b".into(), None)]);
    assert!(file.group_by(|_| "x".repeat(MAX_NAME_BYTES + 1)).is_err());
}
