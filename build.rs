//! The embedded folders are read by a macro, which Cargo does not watch for new files.

fn main() {
    // The fuzz crate shares these sources, and sets its own way to the same folders.
    // It is relative, since Cargo reuses this output when the checkout moves.
    println!("cargo::rustc-env=TAMRIN_ROOT=.");
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=exercises");
    println!("cargo::rerun-if-changed=src/studio/page");
}
