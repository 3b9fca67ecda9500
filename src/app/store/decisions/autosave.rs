//! When the open study is written to the browser's storage, and under which key.
//!
//! A sample or a link is in the address until its first edit, and only then takes a slot of its own. So opening one
//! never overwrites anything.

use crate::study::Study;

#[derive(Debug, PartialEq)]
pub enum Due {
    Write(String),
    Remove(String),
    Nothing,
}

#[derive(Debug, Default)]
pub struct Autosave {
    /// The fragment that the open study came from, while it is unedited.
    fragment: String,
    slot: Option<String>,
    /// The study as its slot holds it.
    stored: Study,
    /// The title that it was written under in this visit. A place and years are known only a moment after the files.
    title: Option<String>,
    was_refused: bool,
}

impl Autosave {
    pub fn of_link(fragment: &str) -> Self {
        Self { fragment: fragment.to_owned(), ..Self::default() }
    }

    pub fn of_slot(key: &str, study: Study) -> Self {
        Self { slot: Some(key.to_owned()), stored: study, ..Self::default() }
    }

    pub fn fragment(&self) -> &str {
        &self.fragment
    }

    pub fn slot(&self) -> Option<&str> {
        self.slot.as_deref()
    }

    /// The study has become the user's own.
    pub fn claim(&mut self, new_key: impl FnOnce() -> String) {
        self.fragment.clear();
        self.slot.get_or_insert_with(new_key);
    }

    /// Looking at a study, which changes only its selection, does not write it.
    pub fn due(&mut self, study: &Study, title: &str) -> Due {
        let Some(slot) = self.slot.clone() else { return Due::Nothing };
        self.stored.selection.clone_from(&study.selection);
        match study.is_empty() {
            _ if self.stored == *study && self.title.as_ref().is_none_or(|own| own == title) => Due::Nothing,
            true => Due::Remove(slot),
            false => Due::Write(slot),
        }
    }

    pub fn done(&mut self, study: Study, title: String) {
        self.title = Some(title);
        self.stored = study;
        self.was_refused = false;
    }

    /// Whether the user is to be told: only of the first refusal in a row.
    pub fn refused(&mut self) -> bool {
        !std::mem::replace(&mut self.was_refused, true)
    }

    /// Another tab wrote to a slot. If it is this study's, that tab keeps it, and this study must claim another.
    pub fn yields(&mut self, written: &str) -> bool {
        let is_own = self.slot() == Some(written);
        if is_own {
            *self = Self::default();
        }
        is_own
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::samples::Sample;
    use crate::study::selection::View;

    #[test]
    fn a_link_is_not_saved_until_it_is_claimed_and_then_keeps_its_slot() {
        let study = Sample::Campeche.open().unwrap();
        let mut autosave = Autosave::of_link("#sample=campeche");
        assert_eq!(autosave.due(&study, ""), Due::Nothing);
        autosave.claim(|| "first".to_owned());
        autosave.claim(|| "second".to_owned());
        assert_eq!((autosave.due(&study, ""), autosave.fragment()), (Due::Write("first".to_owned()), ""));
    }

    #[test]
    fn looking_writes_nothing_an_edit_does_and_an_emptied_study_is_removed() {
        let mut study = Sample::Campeche.open().unwrap();
        let mut autosave = Autosave::of_slot("own", study.clone());
        study.selection.view = View::Curves;
        assert_eq!(autosave.due(&study, ""), Due::Nothing);
        study.title = "Tesis".to_owned();
        assert_eq!(autosave.due(&study, ""), Due::Write("own".to_owned()));
        autosave.done(study.clone(), String::new());
        assert_eq!(autosave.due(&study, ""), Due::Nothing);
        assert_eq!(autosave.due(&study, "Campeche"), Due::Write("own".to_owned()));
        assert_eq!(autosave.due(&Study::default(), ""), Due::Remove("own".to_owned()));
    }

    #[test]
    fn a_refusal_is_told_once_until_a_write_succeeds() {
        let mut autosave = Autosave::default();
        assert_eq!([autosave.refused(), autosave.refused()], [true, false]);
        autosave.done(Study::default(), String::new());
        assert!(autosave.refused());
    }

    #[test]
    fn a_slot_that_another_tab_writes_is_left_to_it_and_the_study_is_saved_anew() {
        let study = Sample::Campeche.open().unwrap();
        let mut autosave = Autosave::of_slot("shared", study.clone());
        assert_eq!([autosave.yields("other"), autosave.yields("shared")], [false, true]);
        autosave.claim(|| "new".to_owned());
        assert_eq!(autosave.due(&study, ""), Due::Write("new".to_owned()));
    }
}
