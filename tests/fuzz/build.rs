fn main() {
    println!("cargo::rustc-env=TAMRIN_ROOT=../..");
}
