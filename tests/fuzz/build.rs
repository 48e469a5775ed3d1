fn main() {
    println!("cargo::rustc-env=TAMRIN_ROOT={}/../..", std::env::var("CARGO_MANIFEST_DIR").unwrap_or_default());
}
