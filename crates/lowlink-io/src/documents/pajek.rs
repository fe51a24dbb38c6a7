//! Pajek's networks: `*Vertices`, then arcs, edges, lists of either, or a matrix.

use super::declared::{Declared, declare, labels_differ};
use super::document::{Document, Weight};
use super::place::{Fault, brief, lines};

#[derive(Clone, Copy)]
enum Section {
    Vertices,
    Pairs {
        directed: bool,
    },
    Lists {
        directed: bool,
    },
    /// With how many cells are read.
    Matrix(u64),
    /// A partition or a vector of a project file.
    Skipped,
}

/// A line that is no comment: its place, its first word, and the others.
type Row<'a> = (usize, &'a str, Words<'a>);

fn rows(text: &str) -> impl Iterator<Item = Row<'_>> {
    lines(text).filter(|(_, line)| !line.trim_start().starts_with(['%', '#'])).filter_map(|(at, line)| {
        let mut words = Words(line);
        Some((at, words.next()?, words))
    })
}

pub(super) fn begins(head: &str) -> bool {
    let mut headings = rows(head).take(4).take_while(|(_, first, _)| first.starts_with('*'));
    headings.any(|(_, first, mut rest)| {
        first.eq_ignore_ascii_case("*vertices")
            && rest.next().is_some_and(|count| count.parse::<u64>().is_ok())
    })
}

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let mut rows =
        rows(document.text).skip_while(|(_, first, _)| first.eq_ignore_ascii_case("*network")).peekable();
    let (at, count, first_mode) = match rows.next() {
        Some((at, first, mut rest)) if first.eq_ignore_ascii_case("*vertices") => {
            let mut number = || rest.next().and_then(|word| word.parse::<u64>().ok());
            let count = number().ok_or_else(|| Fault::new(at, "expected the number of vertices"))?;
            (at, count, number().filter(|&first| first > 0 && first < count))
        }
        row => return Err(Fault::new(row.map_or(0, |row| row.0), "expected `*Vertices` and their number")),
    };
    if count > document.allowance() {
        let limit = document.allowance();
        return Err(Fault::past_limit(
            at,
            format!("there are more vertices than the limit of {limit} for a file of this size"),
        ));
    }
    let vertex = |word: Option<&str>, at| match word.map(|word| (word, word.parse::<u64>())) {
        Some((_, Ok(number))) if (1..=count).contains(&number) => Ok((number - 1) as u32),
        Some((word, _)) => Err(Fault::new(at, format!("`{}` is no vertex from 1 to {count}", brief(word)))),
        None => Err(Fault::new(at, "expected a second vertex")),
    };
    let mut listed = Vec::new();
    while let Some((at, first, mut rest)) = rows.next_if(|(_, first, _)| !first.starts_with('*')) {
        listed.push((
            vertex(Some(first), at)?,
            Declared { id: first.into(), label: rest.next().map(Into::into), at },
        ));
    }
    add_vertices(listed, count, at, document)?;

    // A matrix of two modes has the first for its rows and the second for its columns.
    let (height, width) = first_mode.map_or((count, count), |first| (first, count - first));
    let check_end = |section, at| match section {
        Section::Matrix(cells) if cells != height * width => {
            Err(Fault::cut_short(at, format!("the matrix has {cells} cells, not {height} rows of {width}")))
        }
        _ => Ok(()),
    };
    let mut section = Section::Vertices;
    for (at, first, mut rest) in rows {
        match &mut section {
            _ if first.starts_with('*') => {
                check_end(section, at)?;
                section = next_section(section, first, at)?;
            }
            &mut Section::Pairs { directed } => {
                let ends = [vertex(Some(first), at)?, vertex(rest.next(), at)?];
                // Words such as `c Red` may stand in place of the weight.
                let value = rest.next().filter(|word| !word.starts_with(char::is_alphabetic));
                add_edge(ends, directed, value, at, document)?;
            }
            &mut Section::Lists { directed } => {
                let source = vertex(Some(first), at)?;
                rest.try_for_each(|target| {
                    document.edge([source, vertex(Some(target), at)?], directed, None, at)
                })?;
            }
            Section::Matrix(cells) => {
                for value in [first].into_iter().chain(rest) {
                    let number = value.parse::<f64>().ok().filter(|_| *cells < height * width);
                    if number.ok_or_else(|| {
                        Fault::new(at, format!("`{}` is no cell of the matrix", brief(value)))
                    })? != 0.0
                    {
                        let ends = [*cells / width, *cells % width + count - width].map(|end| end as u32);
                        add_edge(ends, first_mode.is_none(), Some(value), at, document)?;
                    }
                    *cells += 1;
                }
            }
            Section::Vertices | Section::Skipped => {}
        }
    }
    check_end(section, usize::MAX)
}

/// The vertex numbered `n` gets the id `n - 1`.
fn add_vertices(
    mut listed: Vec<(u32, Declared<'_>)>,
    count: u64,
    at: usize,
    document: &mut Document<'_, '_>,
) -> Result<(), Fault> {
    listed.sort_by_key(|&(vertex, _)| vertex);
    if let Some([_, (_, second)]) = listed.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(Fault::new(second.at, format!("the vertex {} is listed twice", second.id)));
    }
    let (vertices, declared): (Vec<_>, Vec<_>) = listed.into_iter().unzip();
    if declared.len() as u64 == count && labels_differ(&declared) {
        return declare(&declared, document).map(drop);
    }
    for (vertex, declared) in vertices.into_iter().zip(declared) {
        document.label(vertex, &declared.label.unwrap_or_default());
    }
    document.sink.numbered_vertices(count).map_err(|error| Fault::from_error(at, error))
}

fn next_section(current: Section, heading: &str, at: usize) -> Result<Section, Fault> {
    // The number of a relation may follow, as in `*Arcs:2`.
    Ok(match heading.to_ascii_lowercase().split(':').next().unwrap_or_default() {
        "*arcs" => Section::Pairs { directed: true },
        "*edges" => Section::Pairs { directed: false },
        "*arcslist" => Section::Lists { directed: true },
        "*edgeslist" => Section::Lists { directed: false },
        "*matrix" => Section::Matrix(0),
        "*partition" | "*vector" | "*permutation" | "*cluster" | "*hierarchy" => Section::Skipped,
        "*vertices" if matches!(current, Section::Skipped) => Section::Skipped,
        "*network" | "*vertices" => {
            return Err(Fault::new(at, "this is a second network").with_advice("give each its own file"));
        }
        _ => return Err(Fault::new(at, format!("the section `{}` is not read", brief(heading)))),
    })
}

fn add_edge(
    ends: [u32; 2],
    directed: bool,
    value: Option<&str>,
    at: usize,
    document: &mut Document<'_, '_>,
) -> Result<(), Fault> {
    let mut weight = Weight::default();
    document.offer(&mut weight, "weight", value.unwrap_or_default(), at);
    document.edge(ends, directed, weight.get()?, at)
}

/// Words separated by white space. One in double quotes may hold some.
struct Words<'a>(&'a str);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = Some(self.0.trim_start()).filter(|text| !text.is_empty())?;
        let quoted = text.strip_prefix('"').and_then(|rest| rest.split_once('"'));
        let (word, rest) = quoted.or_else(|| text.split_once(char::is_whitespace)).unwrap_or((text, ""));
        self.0 = rest;
        Some(word)
    }
}
