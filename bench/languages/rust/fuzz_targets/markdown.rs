#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Ok(text) = std::str::from_utf8(data) {
        let events = pulldown_cmark::Parser::new_ext(text, pulldown_cmark::Options::all());
        pulldown_cmark::html::push_html(&mut String::new(), events);
    }
});
