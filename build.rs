//! The embedded folders are read by a macro, which Cargo does not watch for new files.

fn main() {
    // The fuzz crate shares these sources, and sets its own way to the same folders.
    // It is relative, since Cargo reuses this output when the checkout moves.
    println!("cargo::rustc-env=TAMRIN_ROOT=.");
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=exercises");
    println!("cargo::rerun-if-changed=src/studio/page");

    // Moving the binary's 115 000 pointers to a random address takes a tenth of a one-page build.
    let is = |name: &str, value: &str| std::env::var(format!("CARGO_CFG_TARGET_{name}")).is_ok_and(|own| own == value);
    if is("OS", "linux") && is("ENV", "gnu") {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
}
