#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    runs::expand(text);
});
