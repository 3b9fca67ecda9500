//! Keeps the page's relocations, by which `scripts/lib/split-page.sh` cuts it in two.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var_os("CARGO_FEATURE_PAGE").is_some() {
        println!("cargo::rustc-link-arg-bin=page=--emit-relocs");
    }
}
