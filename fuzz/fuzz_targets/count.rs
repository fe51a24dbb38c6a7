#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| lowlink_fuzz::count(data));
