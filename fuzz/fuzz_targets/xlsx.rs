#![no_main]

// Every input starts as a workbook does, and keeps its offsets.
libfuzzer_sys::fuzz_target!(|data: &[u8]| lowlink_fuzz::source(
    &[&b"PK\x03\x04"[..], &[0; 26], b"xl/", data.get(33..).unwrap_or_default()].concat()
));
