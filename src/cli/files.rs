//! Loading files.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::Console;
use super::reading_flags::{self, ReadFlags};
use crate::import::{self, Hints, Question, Reading, limits};
use crate::model::{Notice, parallel};
use crate::study::Input;

/// A file, and one table of it.
pub struct Loaded<'a> {
    pub path: &'a Path,
    pub name: String,
    pub reading: Reading,
}

pub fn bytes(path: &Path) -> Result<Vec<u8>, Notice> {
    let failed = |error| notice!("command-cannot-open").text("reason", error).in_file(&path.to_string_lossy());
    let file = File::open(path).map_err(failed)?;
    let length = file.metadata().map_err(failed)?.len();
    import::check_size(&name(path), length)?;
    let mut bytes = Vec::with_capacity(length as usize + 1);
    // A pipe states no length.
    file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(failed)?;
    Ok(bytes)
}

pub fn name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

/// The tables of the files. Files that each hold some of the ages are read as one.
pub fn load<'a>(paths: &[&'a PathBuf], flags: &ReadFlags) -> Result<Vec<Loaded<'a>>, Notice> {
    flags.check_files(paths)?;
    let load_one = |path: &&'a PathBuf| -> Result<Vec<Loaded<'a>>, Notice> {
        let (bytes, all_hints) = (bytes(path)?, flags.hints(path, paths));
        let load = |hints: &Hints| {
            let reading = import::read(&name(path), &bytes, hints);
            let name = match hints.take.filter(|_| all_hints.len() > 1) {
                Some(take) => format!("{} ({})", name(path), take + 1),
                None => name(path),
            };
            Loaded { path, name, reading }
        };
        Ok(all_hints.iter().map(load).collect())
    };
    let mut all = Vec::new();
    for loaded in parallel::map(paths.iter().collect(), load_one) {
        all.extend(loaded?);
    }
    if all.iter().any(|loaded| loaded.reading.question == Some(Question::OtherFiles)) {
        let pieces: Vec<Loaded> = all.extract_if(.., |loaded| loaded.reading.may_be_a_piece()).collect();
        let piece_paths: Vec<&Path> = pieces.iter().map(|loaded| loaded.path).collect();
        match piece_paths[..] {
            [first, _, ..] => all.push(together(&piece_paths, &flags.hints(first, paths)[0])?),
            _ => all.extend(pieces),
        }
    }
    Ok(all)
}

/// One table that is split over several files.
pub fn together<'a>(paths: &[&'a Path], hints: &Hints) -> Result<Loaded<'a>, Notice> {
    let names: Vec<String> = paths.iter().map(|path| name(path)).collect();
    let contents: Vec<Vec<u8>> = paths.iter().map(|path| bytes(path)).collect::<Result<_, _>>()?;
    let files: Vec<(&str, &[u8])> =
        names.iter().zip(&contents).map(|(name, bytes)| (name.as_str(), &bytes[..])).collect();
    Ok(Loaded { path: paths[0], name: names.join(" + "), reading: import::read_together(&files, hints) })
}

/// Prints the warnings. An error that a flag would answer names the flag, for this file if it is one of several.
pub fn accept(name: &str, reading: Reading, scope: Option<&Path>, console: Console) -> Result<Input, Notice> {
    console.warn_all(&reading.warnings);
    let flag = reading_flags::answering(&reading, scope.map(self::name).as_deref(), console.text);
    Input::of_reading(name, reading).map_err(|error| match flag {
        Some(flag) => notice!("read-with-flag").term("error", error).text("flag", flag),
        None => error,
    })
}
