#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Ok(text) = std::str::from_utf8(data) {
        let _ = std::hint::black_box(regex_syntax::Parser::new().parse(text));
    }
});
