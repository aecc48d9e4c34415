pub use arbitrary;

pub fn abort_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        report(panic);
        std::process::abort()
    }));
}

/// Whether the value was asked for, and has been written in the place of a run.
pub fn shows(value: &dyn std::fmt::Debug) -> bool {
    let path = std::env::var_os("RUST_LIBFUZZER_DEBUG_PATH");
    path.map(|path| std::fs::write(path, format!("{value:#?}")).expect("RUST_LIBFUZZER_DEBUG_PATH")).is_some()
}

#[macro_export]
macro_rules! fuzz_target {
    (|$value:ident: &[u8]| $body:expr) => {
        $crate::fuzz_target!(@ |bytes| Some(bytes), |$value: &[u8]| $body);
    };
    (|$value:ident: $type:ty| $body:expr) => {
        $crate::fuzz_target!(
            @ |bytes| $crate::arbitrary::Arbitrary::arbitrary_take_rest($crate::arbitrary::Unstructured::new(bytes)).ok(),
            |$value: $type| $body
        );
    };
    (@ |$bytes:ident| $decoded:expr, |$value:ident: $type:ty| $body:expr) => {
        #[no_mangle]
        extern "C" fn LLVMFuzzerInitialize(_: usize, _: usize) -> i32 {
            $crate::abort_on_panic();
            0
        }

        #[no_mangle]
        extern "C" fn LLVMFuzzerTestOneInput(data: *const u8, size: usize) -> i32 {
            let $bytes = unsafe { std::slice::from_raw_parts(data, size) };
            let decoded: Option<$type> = $decoded;
            decoded.filter(|value| !$crate::shows(value)).map(__libfuzzer_sys_run).map_or(-1, |()| 0)
        }

        #[inline(never)]
        fn __libfuzzer_sys_run($value: $type) {
            $body
        }
    };
}
