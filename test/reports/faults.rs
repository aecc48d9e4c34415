// Each input is the name of a way to fail. record-languages.ts records what Rust then prints.
use std::hint::black_box;

fn recurse(depth: u64) -> u64 {
    black_box(recurse(black_box(depth + 1))) + 1
}

pub fn fail(name: &[u8]) {
    let size = black_box(name.len());
    match name {
        b"index" => drop(black_box(name[size])),
        b"range" => drop(black_box(&name[size + 1..])),
        b"boundary" => drop(black_box(&"\u{e9}"[black_box(1)..])),
        b"overflow" => drop(black_box(size - 100)),
        b"divide" => drop(black_box(size / black_box(0))),
        b"unwrap" => drop(black_box(name.get(size).unwrap())),
        b"expect" => drop(black_box(name.get(size).expect("no closing brace"))),
        b"assert" => assert_eq!(size, 0),
        b"lookalike" => panic!("first\n==1==ERROR: AddressSanitizer: SEGV\n    #0 0x1 (/forged+0x1)"),
        b"thread" => drop(std::thread::spawn(|| unreachable!()).join()),
        b"recursion" => drop(recurse(0)),
        b"allocation" => drop(black_box(Vec::<u8>::with_capacity(size << 56))),
        b"abort" => std::process::abort(),
        _ => {}
    }
}
