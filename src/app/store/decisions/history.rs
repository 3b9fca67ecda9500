//! What an address asks for, and what the back button returns to.
//!
//! Another view, place or study is a new entry. An open panel is an entry too, laid over the page's, so that going
//! back closes it. Closing it in the page cannot remove that entry, so it stays as a spare, which the next step reuses
//! and going back passes over.

use serde::{Deserialize, Serialize};

use crate::atlas::Country;
use crate::methods::Choice;
use crate::model::Notice;
use crate::study::Study;
use crate::study::samples::Sample;
use crate::study::selection::Selection;

#[derive(Debug, PartialEq)]
pub enum Wanted<'a> {
    /// A sample, or the study that a link holds.
    Study(Box<Result<Study, Notice>>),
    Countries(Vec<Country>),
    /// The address of a study file, still encoded.
    Hosted(&'a str),
    Nothing,
}

pub fn wanted(fragment: &str) -> Wanted<'_> {
    let sample = |name| Sample::from_name(name).ok_or_else(|| notice!("study-damaged"));
    let study = match fragment.trim_start_matches('#').split_once('=') {
        Some(("study", text)) => Study::from_text(text),
        Some(("sample", name)) => sample(name).and_then(Sample::open),
        Some(("exercise", name)) => sample(name).and_then(Sample::open_as_exercise),
        Some(("country", codes)) => match codes.replace("%2C", ",").split(',').map(Country::find).collect() {
            Ok(countries) => return Wanted::Countries(countries),
            Err(notice) => Err(notice),
        },
        Some(("open", address)) => return Wanted::Hosted(address),
        _ if fragment.len() > 1 && "#study=".starts_with(fragment) => Err(notice!("study-cut-off")),
        _ => return Wanted::Nothing,
    };
    Wanted::Study(Box::new(study))
}

/// The shortest address that opens a study as it is.
pub fn of_study(study: &Study) -> String {
    let as_opened = Study::of_countries(study.countries().map(|(country, name)| (country, name.to_owned())));
    if study.is_of_countries() && *study == as_opened {
        return of_countries(study.countries().map(|(country, _)| country));
    }
    format!("#study={}", study.to_text())
}

/// The address of countries as they open.
pub fn of_countries(countries: impl Iterator<Item = Country>) -> String {
    format!("#country={}", countries.map(Country::code).collect::<Vec<_>>().join(","))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Layer {
    #[default]
    Page,
    Panel,
    Spare,
}

/// What a history entry remembers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    /// Where the browser keeps the study, once it is the user's own.
    pub slot: Option<String>,
    pub home: bool,
    pub selection: Selection,
    pub layer: Layer,
    /// How many of this page's entries come before it.
    pub depth: u32,
}

#[derive(Debug, PartialEq)]
pub enum Step {
    Push(Entry),
    Replace(Entry),
}

/// What going back or forward does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Return {
    /// Shows what the entry remembers.
    Follow,
    /// Nothing else changes, not even what was edited in the panel.
    ClosePanel,
    /// The same screen would show again, so it goes back once more.
    PassOver,
}

impl Entry {
    /// How history comes to say `screen`, whose layer is `Panel` or `Page`, when this is its present entry.
    pub fn step_to(&self, screen: Self, is_other_study: bool) -> Step {
        let place = |Self { home, selection: own, .. }: &Self| {
            (*home, own.view, own.region.clone(), own.within.clone(), own.level)
        };
        let has_moved = is_other_study || place(self) != place(&screen);
        let here = Self { depth: self.depth, ..screen };
        match (self.layer, here.layer) {
            (Layer::Page, Layer::Page) if !has_moved => Step::Replace(here),
            (Layer::Page, _) => Step::Push(Self { depth: self.depth + 1, ..here }),
            (_, Layer::Page) if !has_moved => Step::Replace(Self { layer: Layer::Spare, ..here }),
            _ => Step::Replace(here),
        }
    }

    /// What happens when the browser leaves this entry for another.
    pub fn return_to(&self, arrived: Option<&Self>) -> Return {
        match self.layer {
            _ if arrived.is_none_or(|arrived| arrived.depth + 1 != self.depth) => Return::Follow,
            Layer::Page => Return::Follow,
            Layer::Panel => Return::ClosePanel,
            Layer::Spare => Return::PassOver,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Sex;
    use crate::study::selection::View;

    fn screen(view: View, layer: Layer) -> Entry {
        let mut entry = Entry { layer, ..Entry::default() };
        entry.selection.view = view;
        entry
    }

    fn entries_after(screens: &[Entry]) -> Vec<Entry> {
        let mut entries = vec![screen(View::Net, Layer::Page)];
        for next in screens {
            match entries[entries.len() - 1].step_to(next.clone(), false) {
                Step::Push(entry) => entries.push(entry),
                Step::Replace(entry) => *entries.last_mut().unwrap() = entry,
            }
        }
        entries
    }

    #[test]
    fn another_view_or_study_is_a_new_entry_and_another_sex_is_not() {
        let mut women = screen(View::Net, Layer::Page);
        women.selection.sex = Sex::Female;
        assert_eq!(entries_after(&[women.clone()]), [women.clone()]);
        assert!(matches!(women.step_to(women.clone(), true), Step::Push(_)));
        let entries = entries_after(&[screen(View::Data, Layer::Page)]);
        assert_eq!(entries[1].return_to(Some(&entries[0])), Return::Follow);
    }

    #[test]
    fn going_back_closes_a_panel_but_a_typed_address_is_followed() {
        let entries = entries_after(&[screen(View::Net, Layer::Panel)]);
        assert_eq!(entries[1].return_to(Some(&entries[0])), Return::ClosePanel);
        assert_eq!(entries[1].return_to(None), Return::Follow);
    }

    #[test]
    fn panels_that_were_closed_leave_one_spare_entry_which_is_passed_over_or_reused() {
        let [open, closed] = [Layer::Panel, Layer::Page].map(|layer| screen(View::Net, layer));
        let mut screens = vec![open.clone(), closed.clone(), open, closed];
        let entries = entries_after(&screens);
        assert_eq!((entries.len(), entries[1].return_to(Some(&entries[0]))), (2, Return::PassOver));
        screens.push(screen(View::Flows, Layer::Page));
        let entries = entries_after(&screens);
        assert_eq!((entries.len(), entries[1].return_to(Some(&entries[0]))), (2, Return::Follow));
    }

    #[test]
    fn an_entry_of_an_earlier_release_still_reads() {
        let entry: Entry = serde_json::from_str(r#"{"slot":"saldo:study:1","home":true,"selection":{}}"#).unwrap();
        assert_eq!((entry.layer, entry.home), (Layer::Page, true));
    }

    #[test]
    fn each_kind_of_address_is_told() {
        let fault = |notice| Wanted::Study(Box::new(Err(notice)));
        assert_eq!(wanted("#sample=campeche"), Wanted::Study(Box::new(Sample::Campeche.open())));
        assert_eq!(wanted("#sample=atlantis"), fault(notice!("study-damaged")));
        assert_eq!(
            wanted("#country=mx,PER"),
            Wanted::Countries(["MX", "PE"].map(|code| Country::find(code).unwrap()).into())
        );
        assert_eq!(wanted("#country=XX"), fault(notice!("atlas-no-such-country").text("name", "XX")));
        assert_eq!(wanted("#stu"), fault(notice!("study-cut-off")));
        assert_eq!(wanted("#open=a%2Fb"), Wanted::Hosted("a%2Fb"));
        assert_eq!(["", "#", "#content"].map(wanted), [Wanted::Nothing, Wanted::Nothing, Wanted::Nothing]);
    }
}
