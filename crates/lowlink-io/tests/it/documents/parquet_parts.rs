//! Folders of Parquet files, whole and in shares.

use std::fs;
use std::path::Path;

use lowlink_io::share;
use tempfile::TempDir;

use super::parquet::{plain, table_with};
use super::*;

const ENDS: &str = "int64 source, int64 target";

fn folder(files: &[(&str, Vec<u8>)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn read_path(path: impl AsRef<Path>) -> Result<GraphFile, Error> {
    read_graph(Source::open(&path)?, &everything())
}

#[test]
fn parts_are_one_graph_in_the_natural_order_of_their_paths() {
    let mut files = [
        ("part-10.snappy.parquet", plain(ENDS, "3 4")),
        ("_SUCCESS", vec![]),
        ("part-2.snappy.parquet", plain("int32 target, binary source (UTF8)", "3 x")),
        (".part-2.snappy.parquet.crc", b"crc".to_vec()),
        ("_metadata", plain(ENDS, "9 9")),
        ("day=1/000000_0", plain(ENDS, "1 2")),
        ("part-3.parquet", table_with(ENDS, &[], Default::default())),
    ];
    for _ in 0..2 {
        let file = read_path(folder(&files)).unwrap();
        assert_eq!((edges(&file).as_str(), file.warnings()), ("1>2 x>3 3>4", &[][..]));
        assert_eq!(Vec::from_iter(file.names().iter()), ["1", "2", "x", "3", "4"]);
        files.reverse();
    }
}

#[test]
fn a_folder_may_name_an_end() {
    let part = || plain("binary target (UTF8), int32 weight", "t 5");
    let parts =
        ["source=a%2Fb/0.parquet", "source=100%/0.parquet", "source=__HIVE_DEFAULT_PARTITION__/0.parquet"];
    let file = read_path(folder(&parts.map(|name| (name, part())))).unwrap();
    assert_eq!(edges(&file), "100%>t:5 a/b>t:5");
    assert!(file.warnings()[0].file().contains("HIVE"));
    let floats = folder(&[("source=1.0/0.parquet", plain("double target", "1"))]);
    assert!(read_path(floats).unwrap_err().cause().contains("cannot be matched"));
}

#[test]
fn what_would_give_another_graph_is_refused_or_told() {
    let good = plain(ENDS, "1 2");
    for (name, bytes, cause) in [
        ("b.parquet", vec![], "cut short"),
        ("b.parquet", good[..good.len() - 1].to_vec(), "cut short"),
        ("b.parquet", good.repeat(2), "joined"),
        ("b.parquet", [&good[..good.len() - 20], &good].concat(), "joined"),
        ("b.parquet", plain("int64 id, int64 size", "1 2"), "`id`, `size`"),
        ("_temporary/0/b.parquet", good.clone(), "not finished"),
        ("_delta_log/0.json", vec![], "Delta"),
        ("metadata/v1.metadata.json", vec![], "Iceberg"),
    ] {
        let error = read_path(folder(&[("a.parquet", good.clone()), (name, bytes)])).unwrap_err();
        assert!(error.cause().contains(cause), "{error}");
        assert_eq!(error.file().ends_with(name), name == "b.parquet");
    }
    let file = read_path(folder(&[("a.parquet", good), ("b.csv", b"3,4".to_vec())])).unwrap();
    assert!(file.warnings()[0].file().ends_with("b.csv") && !file.warnings()[0].is_note());
    let error = read_path(folder(&[("b.csv", b"3,4".to_vec())])).unwrap_err();
    assert_eq!(error.io_kind(), Some(std::io::ErrorKind::IsADirectory));
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_is_walked_once() {
    let folder = folder(&[("a/0.parquet", plain(ENDS, "1 2"))]);
    std::os::unix::fs::symlink(folder.path(), folder.path().join("a/up")).unwrap();
    assert_eq!(edges(&read_path(&folder).unwrap()), "1>2");
}

#[test]
fn every_cut_gives_each_row_once() {
    let first = table_with(ENDS, &["1 2,3 _", "_ _", "4 5,9000000000 6"], Default::default());
    let second = plain("double source, binary target (UTF8)", "7 8");
    let sizes = [first.len() as u64, (first.len() + second.len()) as u64];
    let folder = folder(&[("0.parquet", first), ("1.parquet", second)]);
    let all = [(1, Some(2)), (3, None), (4, Some(5)), (9_000_000_000, Some(6)), (7, Some(8))];
    let file = folder.path().join("0.parquet");
    for (path, size, expected) in [(&*file, sizes[0], &all[..4]), (folder.path(), sizes[1], &all)] {
        for cut in (0..size).step_by(29).chain([size]) {
            let mut rows = Vec::new();
            for range in [0..cut, cut..size] {
                share::read(path, Some(range), &ReadOptions::default(), |a, b| rows.push((a, b))).unwrap();
            }
            assert_eq!(rows, expected, "cut at {cut}");
        }
    }
}

#[test]
fn a_share_refuses_other_names_with_their_row() {
    let folder = folder(&[("0.parquet", table_with(ENDS, &["1 2", "3 4,5 -6"], Default::default()))]);
    let error = share::read(folder.path(), None, &ReadOptions::default(), |_, _| ()).unwrap_err();
    assert!(error.file().ends_with("0.parquet") && error.cause().starts_with("row 3"), "{error}");
}
