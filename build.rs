//! The embedded folders are read by a macro, which Cargo does not watch for new files.

fn main() {
    // The fuzz crate shares these sources, and sets its own way to the same folders.
    println!("cargo::rustc-env=TAMRIN_ROOT={}", std::env::var("CARGO_MANIFEST_DIR").unwrap_or_default());
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=exercises");
    println!("cargo::rerun-if-changed=src/studio/page");
}
