fn main() {
    let archive = std::path::PathBuf::from(env!("CUSTOM_LIBFUZZER_PATH"));
    let name = archive.file_stem().unwrap().to_string_lossy().replacen("lib", "", 1);
    println!("cargo:rustc-link-search=native={}", archive.parent().unwrap().display());
    println!("cargo:rustc-link-lib=static={name}");
}
