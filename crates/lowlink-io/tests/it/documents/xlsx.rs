use super::*;

/// Each sheet is a name and the XML of its rows.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let (mut zip, mut directory) = (Vec::new(), Vec::new());
    let mut add = |name: &str, text: String| {
        let mut checksum = flate2::Crc::new();
        checksum.update(text.as_bytes());
        let [sum, size, name_size, start] = [checksum.sum() as usize, text.len(), name.len(), zip.len()]
            .map(|number| (number as u32).to_le_bytes());
        let fields = [&[0; 10][..], &sum, &size, &size, &name_size].concat();
        directory.extend([&b"PK\x01\x02\0\0"[..], &fields, &[0; 10], &start, name.as_bytes()].concat());
        zip.extend([&b"PK\x03\x04"[..], &fields, name.as_bytes(), text.as_bytes()].concat());
    };
    let relationships = |targets: Vec<(&str, String)>| {
        let schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        let one = |(at, (kind, target))| {
            format!(r#"<Relationship Id="r{at}" Type="{schema}/{kind}" Target="{target}"/>"#)
        };
        format!(
            "<Relationships>{}</Relationships>",
            targets.into_iter().enumerate().map(one).collect::<String>()
        )
    };
    add("_rels/.rels", relationships(vec![("officeDocument", "xl/workbook.xml".into())]));
    add(
        "xl/_rels/workbook.xml.rels",
        relationships((0..sheets.len()).map(|at| ("worksheet", format!("worksheets/{at}.xml"))).collect()),
    );
    let listed: String = sheets
        .iter()
        .enumerate()
        .map(|(at, (name, _))| format!(r#"<sheet name="{name}" sheetId="{at}" r:id="r{at}"/>"#))
        .collect();
    add("xl/workbook.xml", format!("<workbook><sheets>{listed}</sheets></workbook>"));
    for (at, (_, rows)) in sheets.iter().enumerate() {
        add(
            &format!("xl/worksheets/{at}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        );
    }
    let count = (sheets.len() as u16 + 3).to_le_bytes();
    let sizes = [directory.len(), zip.len()].map(|size| (size as u32).to_le_bytes());
    [&zip[..], &directory, b"PK\x05\x06\0\0\0\0", &count, &count, sizes.as_flattened(), &[0, 0]].concat()
}

/// From `B2=text C2=7`.
fn rows(cells: &str) -> String {
    let cell = |cell: &str| match cell.split_once('=').unwrap() {
        (at, number) if number.parse::<f64>().is_ok() => {
            format!(r#"<row><c r="{at}"><v>{number}</v></c></row>"#)
        }
        (at, text) => format!(r#"<row><c r="{at}" t="inlineStr"><is><t>{text}</t></is></c></row>"#),
    };
    cells.split(' ').map(cell).collect()
}

#[test]
fn a_sheet_is_read_as_a_table_with_its_rows_for_lines() {
    let sheet = rows("B2=To C2=From D2=Weight B3=a,\"b\" C3=7.0 D3=0.5 B5=7 C5=#c D5=2");
    let file = read(workbook(&[("Sheet1", &sheet), ("Empty", "")]));
    assert_eq!(
        (file.format(), &*edges(&file), lines(&file)),
        (Format::Xlsx, "7>a,\"b\":0.5 #c>7:2", vec![3, 5])
    );
    assert_eq!(file.warnings(), []);
}

#[test]
fn the_sheet_with_the_usual_header_is_chosen() {
    let (nodes, links) = (rows("A1=x B1=y"), rows("A1=source B1=target A2=a B2=b"));
    let file = read(workbook(&[("One", &nodes), ("Two", &links)]));
    assert!(edges(&file) == "a>b" && matches!(file.warnings(), [only] if only.is_note()));
    let file = read(workbook(&[("One", &nodes), ("Two", &nodes)]));
    assert!(edges(&file) == "x>y" && matches!(file.warnings(), [only] if !only.is_note()));
}

#[test]
fn a_damaged_workbook_is_refused_or_read_whole() {
    let whole =
        std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/formats/deps.xlsx")).unwrap();
    let wanted = edges(&read(&whole));
    assert_eq!(wanted, "app>lib:1.5 lib>util:2 util>lib:0.25");
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..400 {
        let (mut bytes, at) = (whole.clone(), rng.usize(50..whole.len()));
        assert!(read_with(&bytes[..at], &everything()).is_err() || at >= whole.len() - 2);
        bytes[at] ^= 1 << rng.u8(..8);
        if let Ok(file) = read_with(&bytes, &everything()) {
            assert_eq!(edges(&file), wanted, "byte {at}");
        }
    }
    assert!(read_with(workbook(&[("Far", &rows("A1=a A9999999=b"))]), &everything()).is_err());
}
