//! The files of this visit, kept so that their readings can be seen and corrected.

use std::sync::Arc;

use crate::import::{Hints, Offer, Preview, Question};
use crate::model::Notice;
use crate::study::Study;

/// `Handle` is the browser's way to a file's bytes.
#[derive(Clone, Debug, PartialEq)]
pub struct Dropped<Handle> {
    /// That of its input.
    pub name: String,
    /// One, or the pieces of one table, each with its own name.
    pub files: Vec<(String, Handle)>,
    /// Whether it is a table taken from a file beside that file's first.
    pub is_further: bool,
    pub hints: Hints,
    pub sheets: Vec<String>,
    pub tables: Vec<Offer>,
    pub preview: Arc<Preview>,
    pub question: Option<Question>,
    pub choices: Vec<(String, Notice)>,
    /// Why the last reading did not get in.
    pub fault: Option<Notice>,
}

impl<Handle: Clone> Dropped<Handle> {
    pub fn new(files: Vec<(String, Handle)>) -> Self {
        Self {
            name: files.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>().join(" + "),
            files,
            is_further: false,
            hints: Hints::default(),
            sheets: Vec::new(),
            tables: Vec::new(),
            preview: Arc::default(),
            question: None,
            choices: Vec::new(),
            fault: None,
        }
    }

    /// Without what its last reading gave.
    pub fn unread(self) -> Self {
        Self { name: self.name, is_further: self.is_further, hints: self.hints, ..Self::new(self.files) }
    }

    pub fn is_piece(&self) -> bool {
        self.question == Some(Question::OtherFiles)
    }

    fn is_within(&self, other: &Self) -> bool {
        self.files.iter().all(|(name, _)| other.files.iter().any(|(own, _)| own == name))
    }
}

/// New pieces of a table with those that wait, if that makes more than any of the new ones has.
pub fn joined<Handle: Clone>(all: &[Dropped<Handle>], new: &[&Dropped<Handle>]) -> Option<Dropped<Handle>> {
    let most = new.iter().map(|own| own.files.len()).max()?;
    let mut files: Vec<(String, Handle)> = Vec::new();
    for piece in all.iter().filter(|own| own.is_piece()).chain(new.iter().copied()) {
        for file in &piece.files {
            // A file that is dropped again takes its own place.
            files.retain(|(name, _)| *name != file.0);
            files.push(file.clone());
        }
    }
    (files.len() > most).then(|| Dropped::new(files))
}

/// Puts a file in the place of its namesake, and of the pieces that it joins.
pub fn put<Handle: Clone>(all: &mut Vec<Dropped<Handle>>, new: Dropped<Handle>) {
    all.retain(|own| !(own.is_piece() && own.files.len() < new.files.len() && own.is_within(&new)));
    match all.iter_mut().find(|own| own.name == new.name) {
        Some(own) => *own = new,
        None => all.push(new),
    }
}

/// After an undo or a redo, each file whose input changed is shown as it was being read then.
pub fn restore<Handle: Clone>(all: &mut Vec<Dropped<Handle>>, then: Vec<Dropped<Handle>>, studies: [&Study; 2]) {
    for file in then {
        let [left, restored] = studies.map(|study| study.inputs().iter().find(|input| input.name() == file.name));
        if left != restored {
            put(all, file);
        }
    }
}

/// The names on screen: the files that wait for an answer, and then the study's.
pub fn listed<Handle>(all: &[Dropped<Handle>], study: &Study) -> Vec<String> {
    let loaded: Vec<String> = study.inputs().iter().map(|input| input.name().to_owned()).collect();
    let waiting = all.iter().filter(|own| own.fault.is_some() && !loaded.contains(&own.name));
    waiting.map(|own| own.name.clone()).chain(loaded.clone()).collect()
}

#[cfg(test)]
mod tests {
    use super::super::examples::census;
    use super::*;

    fn piece(name: &str) -> Dropped<()> {
        Dropped { question: Some(Question::OtherFiles), ..Dropped::new(vec![(name.to_owned(), ())]) }
    }

    #[test]
    fn pieces_are_joined_once_each_and_give_way_to_their_whole() {
        let mut all = vec![piece("a.csv")];
        assert_eq!(joined(&all, &[&piece("a.csv")]), None);
        let whole = joined(&all, &[&piece("b.csv")]).unwrap();
        put(&mut all, whole);
        assert_eq!(all.iter().map(|own| &own.name).collect::<Vec<_>>(), ["a.csv + b.csv"]);
    }

    #[test]
    fn undoing_an_answer_asks_again_and_leaves_the_other_files() {
        let file = |name: &str, fault| Dropped { fault, ..Dropped::new(vec![(name.to_owned(), ())]) };
        let asked = Some(notice!("read-ask-year"));
        let mut answered = Study::default();
        answered.add(census("a.csv", 2010)).unwrap();
        let mut all = vec![file("a.csv", None), file("b.csv", asked.clone())];
        restore(&mut all, vec![file("a.csv", asked), file("b.csv", None)], [&answered, &Study::default()]);
        assert_eq!(listed(&all, &Study::default()), ["a.csv", "b.csv"]);
    }
}
