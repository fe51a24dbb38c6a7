//! The entry points: start the source, settle the format, and call its reader.

use crate::advice::{Term, advice};
use crate::blocks::Blocks;
use crate::cnf::Width;
use crate::detect::{Wanted, detect};
use crate::sink::GraphSink;
use crate::source::Input;
use crate::{
    CnfFile, Column, Error, Format, FormulaFile, GraphFile, ReadOptions, Source, Warning, cnf, documents,
    parquet, rules, spellings, table,
};

/// What a file of either kind holds.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "there is one for a whole file")]
pub enum Contents {
    /// A graph.
    Graph(GraphFile),
    /// A formula.
    Formula(FormulaFile),
}

/// Reads a graph in any [`Format`], on the threads of the current rayon pool if it is large. Linear in
/// the size of the input, plus a sort where one is [asked for](ReadOptions::sort_by_name).
///
/// ```
/// use lowlink_io::{ReadOptions, Source, read_graph};
///
/// let file = read_graph(Source::from_bytes("ring", "1 2\n2 3\n3 1\n"), &ReadOptions::default())?;
/// assert_eq!(file.graph().edge_count(), 3);
/// # Ok::<(), lowlink_io::Error>(())
/// ```
///
/// # Errors
///
/// If the input cannot be read, is malformed or cut short, is past a limit, or is a formula.
pub fn read_graph(source: Source, options: &ReadOptions) -> Result<GraphFile, Error> {
    match read(source, options, Wanted::Graph, Width::Two)? {
        Contents::Graph(file) => Ok(file),
        Contents::Formula(_) => unreachable!("detection refuses the other kind"),
    }
}

/// Reads a formula in any [`Format`], on the threads of the current rayon pool if it is large. Linear in
/// the size of the input.
///
/// ```
/// use lowlink_io::{ReadOptions, Source, read_formula};
///
/// let source = Source::from_bytes("xor", "p cnf 2 2\n1 2 0\n-1 -2 0\n");
/// assert!(read_formula(source, &ReadOptions::default())?.formula().solve().is_ok());
/// # Ok::<(), lowlink_io::Error>(())
/// ```
///
/// # Errors
///
/// If the input cannot be read, is malformed or cut short, is past a limit, has a clause of three
/// literals, or is a graph.
pub fn read_formula(source: Source, options: &ReadOptions) -> Result<FormulaFile, Error> {
    match read(source, options, Wanted::Formula, Width::Two)? {
        Contents::Formula(file) => Ok(file),
        Contents::Graph(_) => unreachable!("detection refuses the other kind"),
    }
}

/// Reads a formula whose clauses may have any length: DIMACS, and also pairs and rules. Linear in the size of
/// the input, plus the square of each at-most-one rule.
///
/// ```
/// use lowlink_io::{ReadOptions, Source, read_cnf};
///
/// let source = Source::from_bytes("long", "p cnf 3 3\n1 2 3 0\n-1 0\n-2 0\n");
/// assert_eq!(read_cnf(source, &ReadOptions::default())?.cnf().simplify().forced().len(), 3);
/// # Ok::<(), lowlink_io::Error>(())
/// ```
///
/// # Errors
///
/// If the input cannot be read, is malformed or cut short, is past a limit, has soft clauses or quantifiers, or
/// is a graph.
pub fn read_cnf(source: Source, options: &ReadOptions) -> Result<CnfFile, Error> {
    let name = source.name().to_owned();
    match read(source, options, Wanted::Formula, Width::Any)? {
        Contents::Formula(file) => CnfFile::new(file).map_err(|error| error.in_file(&name)),
        Contents::Graph(_) => unreachable!("detection refuses the other kind"),
    }
}

/// Reads a graph or a formula, whichever the input holds; what could be either is a graph.
///
/// # Errors
///
/// As [`read_graph`] and [`read_formula`].
pub fn read_any(source: Source, options: &ReadOptions) -> Result<Contents, Error> {
    read(source, options, Wanted::Either, Width::Two)
}

fn read(source: Source, options: &ReadOptions, wanted: Wanted, width: Width) -> Result<Contents, Error> {
    let name = source.name().to_owned();
    let may_be_parquet = wanted != Wanted::Formula && matches!(options.format, None | Some(Format::Parquet));
    if let Some(folder) = source.folder().filter(|_| may_be_parquet)
        && let Some(mut file) = parquet::read_folder(folder, options).map_err(|error| error.in_file(&name))?
    {
        check_graph(&mut file, options);
        file.warnings = file.warnings.into_iter().map(|warning| warning.in_file(&name)).collect();
        return Ok(Contents::Graph(file));
    }
    let mut input = source.start(options).map_err(|error| error.in_file(&name))?;
    let mut contents = dispatch(&mut input, options, wanted, width).map_err(|error| error.in_file(&name))?;
    let (has_text, warnings) = match &mut contents {
        Contents::Graph(file) => {
            file.reading.encoding = input.encoding();
            check_graph(file, options);
            (!file.names().are_integers() || options.labels && has_labels(file.format()), &mut file.warnings)
        }
        Contents::Formula(file) => {
            let has_names = width == Width::Any && file.comment_names().any(|(_, name)| !name.is_ascii());
            (file.format() == Format::Rules || has_names, &mut file.warnings)
        }
    };
    // A wrong guess at the encoding is harmless where the answer is all numbers.
    let all = input.take_warnings().into_iter().filter(|_| has_text).chain(warnings.drain(..));
    *warnings = all.map(|warning| warning.in_file(&name)).collect();
    Ok(contents)
}

/// Adds the warnings that no one format owns.
fn check_graph(file: &mut GraphFile, options: &ReadOptions) {
    // Tables of text have looked already, and could name the row.
    let is_checked = matches!(file.format(), Format::Edges | Format::Csv | Format::Xlsx);
    if !is_checked && options.format.is_none() && options.columns.is_none() {
        file.warnings.extend(spellings::doubt(file));
    }
    file.warnings.extend(unused_columns(file.format(), options));
    file.warnings.extend(file.kinds.unmatched(&options.ignore_kinds, file.format()));
}

fn has_labels(format: Format) -> bool {
    !matches!(
        format,
        Format::Edges | Format::Csv | Format::Matrix | Format::Sif | Format::Tsort | Format::Mtx | Format::Gr
    )
}

/// Only tables have columns by position, but `1,2` asks for what any format gives.
fn unused_columns(format: Format, options: &ReadOptions) -> Option<Warning> {
    let columns = options.columns.as_ref()?;
    let is_moved = |column: &Column, usual| matches!(*column, Column::Position(at) if at != usual);
    let is_table = matches!(format, Format::Edges | Format::Csv | Format::Parquet | Format::Xlsx);
    (!is_table && (is_moved(&columns.source, 1) || is_moved(&columns.target, 2))).then(|| {
        Warning::new(format!("the format `{format}` has no columns, so their positions were ignored"))
            .with_advice(advice![
                "leave out ",
                Term::AnyColumns,
                "; ",
                Term::Reverse,
                " turns the edges round"
            ])
    })
}

fn dispatch(
    input: &mut Input,
    options: &ReadOptions,
    wanted: Wanted,
    width: Width,
) -> Result<Contents, Error> {
    let format = detect(input.head(), input.extension(), options, wanted)?;
    let (extension, size) = (input.extension().map(str::to_owned), input.size_hint());
    Ok(match format {
        Format::Dimacs | Format::Qdimacs | Format::Wcnf | Format::Pairs => {
            Contents::Formula(cnf::read(format, width, Blocks::new(input, size), options)?)
        }
        Format::Rules => Contents::Formula(rules::read(input, options)?),
        Format::Edges | Format::Csv | Format::Matrix | Format::Sif => {
            Contents::Graph(table::read(Blocks::new(input, size), extension.as_deref(), options)?)
        }
        Format::Parquet => Contents::Graph(parquet::read(input, options)?),
        Format::Tsort => Contents::Graph(table::tsort::read(Blocks::new(input, size), options)?),
        Format::Xlsx => Contents::Graph(read_workbook(input, options)?),
        _ => {
            let mut sink = GraphSink::new(options);
            let kinds = documents::read(format, input, options, &mut sink)?;
            Contents::Graph(GraphFile { kinds, ..sink.finish(format)? })
        }
    })
}

/// A sheet is read as the CSV that it would be saved as.
fn read_workbook(input: &mut Input, options: &ReadOptions) -> Result<GraphFile, Error> {
    let (csv, remark) = documents::xlsx_to_csv(&input.raw_bytes()?)?;
    let options = ReadOptions { format: None, encoding: None, progress: None, ..options.clone() };
    let mut sheet = Source::from_bytes("", csv).start(&options)?;
    let mut file = table::read(Blocks::new(&mut sheet, None), Some("csv"), &options)?;
    file.format = Format::Xlsx;
    file.warnings.extend(remark);
    Ok(file)
}
