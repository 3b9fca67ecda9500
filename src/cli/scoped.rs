//! A flag's value for every file, or as `FILE:VALUE` for one.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, TypedValueParser};

/// Both ways to take a value. Which holds is known only when the files are, since a value may have a colon of its own.
#[derive(Clone)]
pub struct Scoped<T> {
    for_all: Option<T>,
    /// For each colon, the file before it and the value after it.
    for_one: Vec<(String, T)>,
}

impl<T> Scoped<T> {
    /// Each value that it can mean.
    pub fn readings(&self) -> impl Iterator<Item = &T> {
        self.for_all.iter().chain(self.for_one.iter().map(|(_, value)| value))
    }
}

impl<T: Clone> Scoped<T> {
    fn scope(&self, paths: &[&PathBuf]) -> Option<&(String, T)> {
        self.for_one.iter().find(|(file, _)| paths.iter().any(|path| path.ends_with(file)))
    }

    /// The file that it names, if that is none of those given.
    pub fn unknown_file(&self, paths: &[&PathBuf]) -> Option<&str> {
        let (file, _) = self.for_one.first().filter(|_| self.for_all.is_none() && self.scope(paths).is_none())?;
        Some(file)
    }
}

/// The values of one flag that apply to a file.
pub struct Applied<T> {
    pub general: Vec<T>,
    pub own: Vec<T>,
}

impl<T: Clone> Applied<T> {
    pub fn new(values: &[Scoped<T>], path: &Path, paths: &[&PathBuf]) -> Self {
        let mut applied = Self { general: Vec::new(), own: Vec::new() };
        for value in values {
            match value.scope(paths) {
                Some((file, own)) if path.ends_with(file) => applied.own.push(own.clone()),
                Some(_) => {}
                None => applied.general.extend(value.for_all.clone()),
            }
        }
        applied
    }

    /// The file's own value wins.
    pub fn one(self) -> Option<T> {
        self.all().pop()
    }

    pub fn all(self) -> Vec<T> {
        [self.general, self.own].concat()
    }
}

#[derive(Clone)]
pub struct ScopedParser<Parser>(Parser);

pub fn scoped<Parser: TypedValueParser>(parser: Parser) -> ScopedParser<Parser> {
    ScopedParser(parser)
}

impl<Parser: TypedValueParser> TypedValueParser for ScopedParser<Parser> {
    type Value = Scoped<Parser::Value>;

    fn parse_ref(
        &self,
        command: &clap::Command,
        flag: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<Self::Value, clap::Error> {
        let text = value.to_string_lossy();
        let split = |(at, _)| {
            let (file, rest) = text.split_at(at);
            Some((file.to_owned(), self.0.parse_ref(command, flag, rest[1..].as_ref()).ok()?))
                .filter(|_| !file.is_empty())
        };
        let for_one: Vec<_> = text.match_indices(':').filter_map(split).collect();
        match self.0.parse_ref(command, flag, value) {
            Err(error) if for_one.is_empty() => Err(error),
            for_all => Ok(Scoped { for_all: for_all.ok(), for_one }),
        }
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        self.0.possible_values()
    }
}
