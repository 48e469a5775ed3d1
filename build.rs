//! The embedded folders are read by a macro, which Cargo does not watch for new files.

fn main() {
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=exercises");
}
