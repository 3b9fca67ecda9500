//! Every message has the same variables in every language. The build checks that it exists.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use saldo::Language;

fn files(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(path) } else { vec![path] }).collect()
}

/// Each id with the variables that it uses.
fn messages(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let (mut all, mut current) = (BTreeMap::new(), String::new());
    for path in files(format!("locales/{}", language.code())) {
        let text = std::fs::read_to_string(&path).unwrap();
        assert!(fluent_bundle::FluentResource::try_new(text.clone()).is_ok(), "{} does not parse", path.display());
        for line in text.lines().filter(|line| !line.starts_with('#') && !line.is_empty()) {
            if !line.starts_with(' ') {
                current = line.split(' ').next().unwrap().to_owned();
                assert!(all.insert(current.clone(), BTreeSet::new()).is_none(), "{current} is repeated");
            }
            let variables = line
                .split('$')
                .skip(1)
                .map(|rest| rest.chars().take_while(|letter| letter.is_alphanumeric()).collect::<String>());
            all.get_mut(&current).unwrap().extend(variables);
        }
    }
    all
}

#[test]
fn the_languages_have_the_same_messages() {
    let english = messages(Language::English);
    for language in Language::ALL {
        let own = messages(*language);
        let differing: Vec<_> =
            english.keys().chain(own.keys()).filter(|id| english.get(*id) != own.get(*id)).collect();
        assert!(differing.is_empty(), "{language:?}: {differing:?}");
    }
}
