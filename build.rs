//! Lists the ids of the messages and the atlas's files.

use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    println!("cargo::rerun-if-changed=atlas/countries.txt");
    println!("cargo::rerun-if-changed=locales");
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    let countries = fs::read_to_string("atlas/countries.txt")?;
    let codes: Vec<&str> = countries.lines().filter_map(|line| line.split('|').next()).collect();
    fs::write(folder.join("atlas.rs"), atlas_files(&codes))?;
    fs::write(folder.join("country_names.rs"), country_names(&codes))?;
    fs::write(folder.join("messages.rs"), format!("&{:?}", message_ids()?))?;
    Ok(())
}

fn atlas_files(codes: &[&str]) -> String {
    let entry =
        |name| format!(r#"("{name}", include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/atlas/{name}.txt"))),"#);
    let names = codes.iter().flat_map(|code| [(*code).to_owned(), format!("outlines/{code}")]);
    format!("&[{}]", names.chain(["places".to_owned()]).map(entry).collect::<String>())
}

fn country_names(codes: &[&str]) -> String {
    format!("&[{}]", codes.iter().map(|code| format!(r#"msg!("country-{code}"),"#)).collect::<String>())
}

/// In order. Fails unless all languages have the same.
fn message_ids() -> Outcome<Vec<String>> {
    let english = ids_in(Path::new("locales/en"))?;
    for language in fs::read_dir("locales")? {
        let folder = language?.path();
        if !folder.is_dir() {
            continue;
        }
        let own = ids_in(&folder)?;
        let differing: Vec<_> = own.symmetric_difference(&english).collect();
        if !differing.is_empty() {
            return Err(format!("only one of {} and locales/en has {differing:?}", folder.display()).into());
        }
    }
    Ok(english.into_iter().collect())
}

fn ids_in(folder: &Path) -> Outcome<BTreeSet<String>> {
    let mut ids = BTreeSet::new();
    for file in fs::read_dir(folder)? {
        let path = file?.path();
        if path.extension().is_none_or(|extension| extension != "ftl") {
            continue;
        }
        for line in fs::read_to_string(path)?.lines().filter(|line| line.starts_with(char::is_alphabetic)) {
            ids.extend(line.split_once('=').map(|(id, _)| id.trim().to_owned()));
        }
    }
    Ok(ids)
}
