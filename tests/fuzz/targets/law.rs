#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| tamrin_fuzz::law(bytes));
