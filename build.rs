//! Lists the atlas's files for embedding, and keeps the page's relocations, by which `scripts/lib/split-page.sh` cuts
//! it in two.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-changed=atlas/countries.txt");
    if env::var_os("CARGO_FEATURE_PAGE").is_some() {
        println!("cargo::rustc-link-arg-bin=page=--emit-relocs");
    }
    let countries = fs::read_to_string("atlas/countries.txt")?;
    let names = countries.lines().filter_map(|line| line.split('|').next()).chain(["places"]);
    let entry =
        |name| format!(r#"("{name}", include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/atlas/{name}.txt"))),"#);
    let folder = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(folder.join("atlas.rs"), format!("&[{}]", names.map(entry).collect::<String>()))
}
