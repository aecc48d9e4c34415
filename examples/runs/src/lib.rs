//! Expands text such as `3a2b` to `aaabb`. It has a bug, for the fuzzer to find.

pub fn expand(text: &str) -> String {
    let mut expanded = String::new();
    let mut count: u8 = 0;
    for letter in text.chars() {
        match letter.to_digit(10) {
            Some(digit) => count = count * 10 + digit as u8,
            None => {
                expanded.extend(std::iter::repeat(letter).take(count.into()));
                count = 0;
            }
        }
    }
    expanded
}
