//! The rules of `docs/architecture.md` that the compiler does not enforce.

use std::path::{Path, PathBuf};

use regex::Regex;

/// From the top. A module imports only from itself and the rows below it.
const ROWS: &[&[&str]] = &[
    &["bin"],
    &["app", "cli"],
    &["export"],
    &["charts"],
    &["tables", "text"],
    &["study"],
    &["import", "methods", "atlas"],
    &["model"],
];
const ROWS_OF_THE_PAGE: &[&[&str]] =
    &[&["shell"], &["views", "dialogs"], &["components"], &["store"], &["browser"], &["jobs"], &["heap"]];
/// Within one row: a table's cells are worded.
const ALLOWED_SIDEWAYS: [(&str, &str); 1] = [("tables", "text")];
const LONGEST_LINE: usize = 120;

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let all = entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] });
    all.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

/// Without its comments and its tests.
fn code_of(path: &Path) -> String {
    let text = std::fs::read_to_string(path).unwrap();
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    code.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// `src/a/b.rs` and `src/a/b/mod.rs` are both `[a, b]`.
fn module_of(path: &Path) -> Vec<String> {
    let path = path.with_extension("");
    path.iter().skip(1).map(|part| part.to_str().unwrap().to_owned()).filter(|part| part != "mod").collect()
}

/// The modules that some code names by `crate::` or `super::`, each from the crate's root.
fn imports(module: &[String], code: &str) -> Vec<Vec<String>> {
    let paths = Regex::new(r"\b((?:crate|super)(?:::\w+)*)(?:::\{([^;]*)\})?").unwrap();
    let mut found = Vec::new();
    for path in paths.captures_iter(code) {
        let mut whole = module.to_vec();
        for part in path[1].split("::") {
            match part {
                "crate" => whole.clear(),
                "super" => _ = whole.pop(),
                name => whole.push(name.to_owned()),
            }
        }
        let group = path.get(2).map_or("", |group| group.as_str());
        let heads = group.split(',').map(|item| item.trim().split("::").next().unwrap().to_owned());
        found.extend(heads.map(|head| [whole.clone(), vec![head]].concat()));
    }
    found
}

fn may_import(rows: &[&[&str]], from: &str, to: &str) -> bool {
    let row = |name| rows.iter().position(|row| row.contains(&name));
    let own = row(from).unwrap_or_else(|| panic!("{from} is in no row"));
    from == to || row(to).is_none_or(|other| other > own) || ALLOWED_SIDEWAYS.contains(&(from, to))
}

fn upward_imports(module: &[String], code: &str) -> Vec<String> {
    let is_allowed = |target: &Vec<String>| match (module, &target[..]) {
        ([app, from, ..], [other, to, ..]) if app == "app" && other == app => may_import(ROWS_OF_THE_PAGE, from, to),
        ([from, ..], [to, ..]) => may_import(ROWS, from, to),
        _ => true,
    };
    imports(module, code).into_iter().filter(|target| !is_allowed(target)).map(|target| target.join("::")).collect()
}

fn faults_in_sources(faults_of: impl Fn(&Path) -> Vec<String>) -> Vec<String> {
    let named = |path: PathBuf| faults_of(&path).into_iter().map(move |fault| format!("{}: {fault}", path.display()));
    sources(Path::new("src")).into_iter().filter(|path| !path.ends_with("lib.rs")).flat_map(named).collect()
}

#[test]
fn a_module_imports_only_from_the_rows_below_it() {
    assert_eq!(faults_in_sources(|path| upward_imports(&module_of(path), &code_of(path))), [""; 0]);
}

#[test]
fn an_import_that_runs_up_or_sideways_is_found_however_it_is_written() {
    let count = |path: &str, code| upward_imports(&module_of(Path::new(path)), code).len();
    assert_eq!(count("src/charts/mod.rs", "use crate::export::csv; use crate::tables::grid;"), 1);
    assert_eq!(count("src/study/net/mod.rs", "use crate::{model::Sex, text::Text};"), 1);
    assert_eq!(count("src/app/store/results.rs", "super::super::views::net(); use super::Store;"), 1);
    assert_eq!(count("src/app/views/mod.rs", "use crate::app::dialogs::Panels; use crate::app::store::Store;"), 1);
}

#[test]
fn the_stores_decisions_need_no_browser_and_no_id_is_a_bare_string() {
    let faults = faults_in_sources(|path| {
        let mut banned = vec!["Notice::new(\"", ".code() ==", ".code() !=", ".code().starts_with"];
        if path.starts_with("src/app/store/decisions") {
            banned.extend(["leptos", "web_sys", "browser::"]);
        }
        let code = code_of(path);
        banned.into_iter().filter(|words| code.contains(words)).map(str::to_owned).collect()
    });
    assert_eq!(faults, [""; 0]);
}

/// A formatter passes over what it cannot fit, and says nothing.
#[test]
fn every_line_of_the_page_was_formatted() {
    let faults = faults_in_sources(|path| {
        let code = if path.starts_with("src/app") { std::fs::read_to_string(path).unwrap() } else { String::new() };
        code.lines().filter(|line| line.chars().count() > LONGEST_LINE).map(|line| line.trim().to_owned()).collect()
    });
    assert_eq!(faults, [""; 0]);
}
