//! Seeded damage to the examples gives a graph or an error, and asking for more never changes the graph.

use super::*;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\n", "\r", "\t", " ", "é", "→", "\"", "'", "\\", "[", "]", "{", "}", "(", "<", ">", "|", "&", ":", ",", ";", "#", "%%",
    "*", "-", "--", "->", "-.", "@{", "```", "0", "1", "9", "null", "end", "subgraph ", "*Matrix\n", "<text>",
];

#[test]
fn no_damage_to_an_example_makes_a_reader_panic() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/formats");
    let mut paths: Vec<_> = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let texts = paths.iter().filter_map(|path| std::fs::read_to_string(path).ok());
    let seeds = texts.filter_map(|text| Some((read_with(&text, &everything()).ok()?.format(), text)));
    let (mut rng, mut formats) = (fastrand::Rng::with_seed(5), std::collections::HashSet::new());
    let rounds = std::env::var("LOWLINK_MUTATIONS").map_or(300, |count| count.parse().unwrap());
    for (format, seed) in seeds {
        formats.insert(format);
        for round in 0..rounds {
            let mut text = seed.clone();
            for _ in 0..rng.usize(1..5) {
                let boundary = |at: usize| (0..=at).rfind(|&at| text.is_char_boundary(at)).unwrap();
                let start = boundary(rng.usize(..=text.len()));
                let end = boundary(start + [0, 0, 1, 3, 20, 1000][rng.usize(..6)]);
                text.replace_range(start..end, PIECES[rng.usize(..PIECES.len())]);
            }
            let (mut plain, mut full) = (ReadOptions::default(), everything());
            (plain.format, full.format) =
                if round % 2 == 0 { (Some(format), Some(format)) } else { (None, None) };
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                [&plain, &full].map(|options| read_with(&text, options))
            }));
            if let [plain, Ok(full)] = outcome.unwrap_or_else(|_| panic!("{format}: {text:?}")) {
                assert!(plain.unwrap().graph().edges().eq(full.graph().edges()), "{text:?}");
                assert!(lines(&full).iter().all(|&line| line as usize <= text.len()), "{text:?}");
            }
        }
    }
    assert!(formats.len() >= 16, "{formats:?}");
}
