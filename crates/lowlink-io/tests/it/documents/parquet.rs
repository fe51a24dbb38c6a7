use std::sync::Arc;

use ::parquet::basic::{Compression, Encoding};
use ::parquet::column::writer::ColumnWriter;
use ::parquet::data_type::ByteArray;
use ::parquet::file::properties::{WriterProperties, WriterVersion};
use ::parquet::file::writer::SerializedFileWriter;
use ::parquet::schema::parser::parse_message_type;

use super::*;

/// A file with these optional fields and row groups. Rows are separated by commas; `_` is null.
fn table(fields: &str, groups: &[&str], compression: Compression) -> Vec<u8> {
    table_with(fields, groups, WriterProperties::builder().set_compression(compression).build())
}

pub(super) fn table_with(fields: &str, groups: &[&str], properties: WriterProperties) -> Vec<u8> {
    let fields: String = fields.split(", ").map(|field| format!("optional {field};")).collect();
    let schema = Arc::new(parse_message_type(&format!("message table {{ {fields} }}")).unwrap());
    let mut writer = SerializedFileWriter::new(Vec::new(), schema, Arc::new(properties)).unwrap();
    for rows in groups {
        let mut group = writer.next_row_group().unwrap();
        let mut index = 0;
        while let Some(mut column) = group.next_column().unwrap() {
            let cells = rows.split(',').map(|row| row.split(' ').nth(index).unwrap());
            let levels: Vec<i16> = cells.clone().map(|cell| i16::from(cell != "_")).collect();
            let values = cells.filter(|&cell| cell != "_");
            macro_rules! write {
                ($writer:ident, $convert:expr) => {
                    $writer
                        .write_batch(&values.map($convert).collect::<Vec<_>>(), Some(&levels), None)
                        .unwrap()
                };
            }
            match column.untyped() {
                ColumnWriter::BoolColumnWriter(writer) => write!(writer, |cell| cell == "1"),
                ColumnWriter::Int32ColumnWriter(writer) => write!(writer, |cell| cell.parse().unwrap()),
                ColumnWriter::Int64ColumnWriter(writer) => write!(writer, |cell| cell.parse().unwrap()),
                ColumnWriter::DoubleColumnWriter(writer) => write!(writer, |cell| cell.parse().unwrap()),
                ColumnWriter::ByteArrayColumnWriter(writer) => write!(writer, ByteArray::from),
                _ => unreachable!(),
            };
            column.close().unwrap();
            index += 1;
        }
        group.close().unwrap();
    }
    writer.into_inner().unwrap()
}

pub(super) fn plain(fields: &str, rows: &str) -> Vec<u8> {
    table(fields, &[rows], Compression::UNCOMPRESSED)
}

#[test]
fn columns_are_found_by_name_in_every_compression() {
    let fields = "double Weight, binary Target (UTF8), boolean flag, binary Source (UTF8)";
    for compression in
        [Compression::SNAPPY, Compression::ZSTD(Default::default()), Compression::GZIP(Default::default())]
    {
        let file = read(table(fields, &["0.1 b 1 é,-2 é 0 b", "1e-7 c 1 b"], compression));
        assert_eq!((file.format(), edges(&file)), (Format::Parquet, "é>b:0.1 b>é:-2 b>c:0.0000001".into()));
    }
}

#[test]
fn numbers_of_every_type_are_names_and_weights() {
    let fields = "int64 __index_level_0__, int32 a (UINT_32), double b, int64 c (DECIMAL(9,2))";
    let bytes = plain(fields, "0 -1 7.0 -250");
    assert_eq!(edges(&read(&bytes)), "4294967295>7:-2.5");
    assert_eq!(edges(&read_with(&bytes, &with_columns("B,1,a")).unwrap()), "7>0:4294967295");
}

#[test]
fn an_unnamed_weight_is_the_first_column_of_numbers() {
    let file =
        read(plain("int32 id, int32 src, int32 dst, binary kind (UTF8), int32 miles", "9 1 2 road 40"));
    assert_eq!(edges(&file), "1>2:40");
    assert!(file.warnings()[0].is_note() && file.warnings()[0].cause().contains("`miles`"));
}

#[test]
fn nulls() {
    let file = read(plain("int64 src, double dst", "1 2,3 _,_ _,4 NaN,_ 5"));
    assert_eq!((edges(&file), file.graph().vertex_count()), ("1>2".into(), 5));
    assert!(file.warnings()[0].cause().contains("row 5"));
    let unweighted = plain("int64 src, int64 dst, double weight", "1 2 3,2 1 _");
    assert!(read_with(&unweighted, &everything()).unwrap_err().cause().contains("row 2"));
    assert!(read_with(&unweighted, &ReadOptions::default()).is_ok());
}

#[test]
fn more_rows_than_a_batch() {
    let rows: Vec<String> = (0..8192).map(|row| format!("{row} {}", row + 1)).collect();
    let file = read(plain("int32 from, int64 to", &rows.join(",")));
    assert!(edges(&file) == rows.join(",").replace(' ', ">").replace(',', " "));
}

#[test]
fn unusable_tables_are_refused() {
    let cause = |bytes| read_with(bytes, &everything()).unwrap_err().cause().to_owned();
    assert!(cause(plain("int32 only", "1")).contains("too few"));
    assert!(cause(plain("int32 a, boolean b", "1 1")).contains("`b`"));
    let wide: Vec<String> = (0..5000).map(|field| format!("int32 f{field}")).collect();
    assert!(cause(table(&wide.join(", "), &[], Compression::UNCOMPRESSED)).contains("limit"));
}

#[test]
fn damage_never_panics_or_loses_rows() {
    let bytes = plain("binary source (UTF8), int32 target", "a 1,b 2,a 3");
    for length in 8..bytes.len() {
        assert!(read_with(&bytes[..length], &everything()).is_err(), "cut to {length}");
    }
    for position in 4..bytes.len() {
        for mask in [0x02, 0x80, 0xFF] {
            let mut damaged = bytes.clone();
            damaged[position] ^= mask;
            // Without checksums a changed name or null cannot be told, but each row still leaves a vertex.
            if let Ok(file) = read_with(damaged, &everything()) {
                assert!(file.graph().vertex_count() >= 2, "byte {position} ^ {mask}");
            }
        }
    }
}

/// Small pages, and dictionaries that overflow, so that one column has pages of both kinds.
fn layouts() -> [WriterProperties; 4] {
    let small = || WriterProperties::builder().set_data_page_row_count_limit(700).set_write_batch_size(100);
    [
        small().build(),
        small().set_dictionary_page_size_limit(3000).set_bloom_filter_enabled(true).build(),
        small().set_dictionary_enabled(false).set_encoding(Encoding::PLAIN).build(),
        small().set_writer_version(WriterVersion::PARQUET_2_0).set_dictionary_page_size_limit(900).build(),
    ]
}

#[test]
fn a_table_is_the_same_graph_as_its_csv_in_any_layout_and_on_any_threads() {
    let mut random = fastrand::Rng::with_seed(1);
    // The odd name comes late, so that the names change their form on the way.
    for (kind, suffix, odd) in [
        ("int32", "", "7"),
        ("int64", "", "9000000000"),
        ("int64", "", "-3"),
        ("double", "", "0.5"),
        ("binary", " (UTF8)", "12"),
        ("binary", " (UTF8)", "é"),
    ] {
        let mut name = |row| match random.u32(..2000) {
            _ if row == 11_000 => odd.to_owned(),
            0 if row > 0 => "_".to_owned(),
            name => name.to_string(),
        };
        let rows: Vec<_> =
            (0..17_000).map(|row| format!("{} {} {}", name(row), name(row), row % 9)).collect();
        let csv = format!("from,to,weight\n{}", rows.join("\n").replace(' ', ",").replace('_', ""));
        let expected = read(csv);
        let groups: Vec<_> = rows.chunks(5000).map(|rows| rows.join(",")).collect();
        let groups: Vec<_> = groups.iter().map(String::as_str).collect();
        let fields = format!("{kind} from{suffix}, {kind} to{suffix}, int32 weight");
        for (layout, threads) in layouts().into_iter().zip([1, 2, 3, 5]) {
            let bytes = table_with(&fields, &groups, layout);
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let options = if threads == 2 { ReadOptions::default() } else { everything() };
            let file = pool.install(|| read_with(&bytes, &options)).unwrap();
            assert!(file.graph() == expected.graph(), "{kind} with {odd} on {threads} threads");
            assert!(file.names().iter().eq(expected.names().iter()));
            assert!(threads == 2 || file.weights() == expected.weights());
        }
    }
}

#[test]
fn files_joined_end_to_end_are_refused() {
    let part = |rows: usize, layout| table_with("int64 a, int64 b", &[&vec!["1 2"; rows].join(",")], layout);
    let empty = table("int64 a, int64 b", &[], Compression::UNCOMPRESSED);
    for layout in layouts() {
        let (small, large) = (part(1, layout.clone()), part(3000, layout));
        for parts in
            [[&small, &small], [&small, &large], [&large, &small], [&small, &empty], [&empty, &small]]
        {
            let error = read_with(parts.map(Vec::as_slice).concat(), &everything()).unwrap_err();
            assert!(error.cause().contains("joined"), "{error}");
        }
    }
}

#[test]
fn a_panic_of_the_caller_is_not_taken_for_damage() {
    let mut options = ReadOptions::default();
    options.progress = Some(lowlink_io::Progress::new(|done, total| {
        // Only the report on a row group lies short of the end.
        assert!(Some(done) == total || lowlink_io::panic_is_expected(), "our own");
    }));
    let attempt = std::panic::AssertUnwindSafe(|| read_with(plain("int32 a, int32 b", "1 2"), &options));
    assert_eq!(std::panic::catch_unwind(attempt).unwrap_err().downcast_ref(), Some(&"our own"));
}

#[test]
fn reading_can_be_interrupted() {
    let bytes = plain("int32 a, int32 b", "1 2");
    assert!(lowlink::interruptible(|| true, || read(&bytes)).is_err());
}
