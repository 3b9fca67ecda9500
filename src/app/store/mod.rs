//! The page's state: one study, and what is derived from it. Components find it in their context.

mod atlas;
pub mod batch;
mod binding;
pub mod decisions;
pub mod documents;
pub mod fitting;
pub mod intake;
pub mod keeping;
mod overlays;
mod places;
mod reading;
pub mod results;
pub mod session;
mod turns;

use std::ops::Deref;
use std::sync::Arc;

use leptos::prelude::*;

use self::decisions::dropped;
use self::decisions::edits::{Edits, Gesture};
use self::keeping::Keeping;
use self::results::Results;
use super::browser::{now, preferences, screen};
use crate::charts::Theme;
use crate::charts::figures::Focus;
use crate::model::{Message, Notice, RegionId, Sex, Words};
use crate::study::data::Data;
use crate::study::exercise::Examiner;
use crate::study::net::trust::Trust;
use crate::study::selection::{Selection, View};
use crate::study::{Estimate, Recipe, Study};
use crate::text::{Language, Text};
pub use binding::Binding;
pub use overlays::{Dialog, Overlays, Progress};
pub use turns::{Latest, Turns};

pub type Dropped = dropped::Dropped<web_sys::File>;

/// A large value that counts as changed only when it is another one.
pub struct Shared<T>(pub Arc<T>);

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// A memo of something that cannot be compared, and so counts as changed whenever it is computed.
pub fn computed<T: Send + Sync + 'static>(compute: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    Memo::new_with_compare(move |_| compute(), |_, _| true)
}

pub struct Store {
    pub study: RwSignal<Study>,
    pub selection: Memo<Selection>,
    /// Whether the study is the user's own, and no longer a sample or a link as it came.
    is_own: RwSignal<bool>,
    /// Each study with how its files were being read.
    edits: RwSignal<Edits<(Study, Vec<Dropped>)>>,
    pub dropped: RwSignal<Vec<Dropped>>,
    pub results: RwSignal<Results>,
    /// It follows the estimate, a moment later.
    pub trust: RwSignal<Option<Arc<Trust>>>,
    /// The estimate under the other recipe, which follows it too.
    pub other_recipe: RwSignal<Option<Arc<Estimate>>>,
    /// Notified when another study takes the place of this one.
    opened: Trigger,
    /// Notified when the names of places have been fetched, which may tell the study's country.
    places: Trigger,
    /// Whether the first chart has had the network to itself for long enough.
    pub is_settled: RwSignal<bool>,
    pub overlays: Overlays,
    pub keeping: Keeping,
    pub language: RwSignal<Language>,
    pub theme: RwSignal<Theme>,
    text: Memo<Text>,
    pub title: Memo<String>,
}

pub fn use_store() -> &'static Store {
    expect_context()
}

/// A message in the page's language. `t!` is short for it.
pub fn words(words: impl Words) -> Signal<String> {
    message_signal(words.message())
}

fn message_signal(message: Message) -> Signal<String> {
    let store = use_store();
    Signal::derive(move || store.text().get(message))
}

impl Store {
    /// Makes the page's one store, which lives as long as the page, and puts it in the context.
    pub fn provide() -> &'static Self {
        let study = RwSignal::new(decisions::new_study());
        let language = RwSignal::new(preferences::language());
        let text = Memo::new(move |_| {
            Text::new(language.get()).in_country_of(&preferences::tag_of(language.get())).for_study(&study.read())
        });
        let results = RwSignal::new(Results::default());
        let places = Trigger::new();
        // Naming a country's regions is too slow to repeat at each move of a slider.
        let naming = Memo::new(move |_| {
            study.with(|own| (own.title.clone(), own.sample(), own.settings.recommended.country.clone()))
        });
        let title = Memo::new(move |_| {
            places.track();
            naming.with(|_| text.get().title(&study.read_untracked(), &results.read().data))
        });
        let store: &'static Self = Box::leak(Box::new(Self {
            study,
            selection: Memo::new(move |_| study.read().selection.clone()),
            is_own: RwSignal::default(),
            edits: RwSignal::default(),
            dropped: RwSignal::default(),
            results,
            trust: RwSignal::default(),
            other_recipe: RwSignal::default(),
            opened: Trigger::new(),
            places,
            is_settled: RwSignal::default(),
            overlays: Overlays::default(),
            keeping: Keeping::default(),
            language,
            theme: RwSignal::new(preferences::theme()),
            text,
            title,
        }));
        provide_context(store);
        store
    }

    pub fn text(&self) -> Text {
        self.text.get()
    }

    /// A notice in the page's language.
    pub fn say(&self, notice: &Notice) -> String {
        self.text().notice(notice)
    }

    pub fn recipe(&self) -> Recipe {
        self.study.read().settings.recipe
    }

    pub fn data(&self) -> Arc<Data> {
        self.results.read().data.clone()
    }

    pub fn estimate(&self) -> Result<Arc<Estimate>, Notice> {
        self.results.read().estimate.clone()
    }

    /// The chosen region and sex, as far as these allow them.
    pub fn focus<'a>(&self, data: &'a Data, regions: &[RegionId], sexes: &[Sex]) -> Focus<'a> {
        let selection = self.selection.read();
        Focus {
            data,
            region: selection.region_among(data, regions),
            sex: selection.sex_among(sexes),
            text: self.text(),
        }
    }

    /// Something of the estimate, for the chosen region and sex.
    pub fn of_estimate<T>(&self, make: impl FnOnce(Focus, &Arc<Estimate>) -> Option<T>) -> Option<T> {
        let estimate = self.estimate().ok()?;
        make(self.focus(estimate.data(), estimate.regions(), estimate.sexes()), &estimate)
    }

    /// Something of the study with its results.
    pub fn of_examiner<T>(&self, make: impl FnOnce(Examiner) -> T) -> T {
        let (study, data, estimate) = (self.study.get(), self.data(), self.estimate());
        make(Examiner { study: &study, data: &data, estimate: estimate.as_deref().ok() })
    }

    /// Changes the study, as one step that can be undone.
    pub fn edit(&self, change: impl FnOnce(&mut Study)) {
        let mut study = self.study.get_untracked();
        change(&mut study);
        self.commit(study, None);
    }

    /// The same for a slider or the like, whose quick changes are undone together.
    pub fn edit_by(&self, control: &'static str, change: impl FnOnce(&mut Study)) {
        let mut study = self.study.get_untracked();
        change(&mut study);
        self.commit(study, Some(Gesture { control, time: now() }));
    }

    /// A change that may be refused, which then leaves the study as it is.
    pub fn try_edit(&self, change: impl FnOnce(&mut Study) -> Result<(), Notice>) -> Result<(), Notice> {
        let mut study = self.study.get_untracked();
        change(&mut study)?;
        self.commit(study, None);
        Ok(())
    }

    fn commit(&self, mut study: Study, gesture: Option<Gesture>) {
        let before = self.study.get_untracked();
        if study != before {
            // An exercise would hide what the change did, such as a dropped file's results.
            study.exercise = None;
            self.edits.write().record((before, self.dropped.get_untracked()), gesture);
            self.is_own.set(true);
            self.study.set(study);
        }
    }

    pub fn can_step(&self, back: bool) -> bool {
        self.edits.read().can_step(back)
    }

    /// Undoes or redoes an edit, staying on the same screen.
    pub fn step(&self, back: bool) {
        let left = self.study.get_untracked();
        let restored = self.edits.write().step(back, (left.clone(), self.dropped.get_untracked()));
        if let Some((mut study, files)) = restored {
            dropped::restore(&mut self.dropped.write(), files, [&left, &study]);
            study.selection = left.selection;
            self.study.set(study);
        }
    }

    /// Puts another study in the place of this one, with no way back by undoing.
    fn open(&self, study: Study, is_own: bool) {
        self.edits.set(Edits::default());
        self.is_own.set(is_own);
        self.dropped.set(Vec::new());
        self.overlays.close_all();
        self.results.set(Results::default());
        self.opened.notify();
        self.study.set(study);
    }

    pub fn select(&self, change: impl FnOnce(&mut Selection)) {
        change(&mut self.study.write().selection);
    }

    pub fn show(&self, view: View) {
        self.overlays.home.set(false);
        self.select(|selection| selection.view = view);
    }

    /// Merges the regions of every suggestion on show, as one edit.
    pub fn accept_borders(&self) {
        let data = self.data();
        let Ok(period) = self.selection.read_untracked().period_in(&data) else { return };
        let borders = data.known_borders(period).unwrap_or_default();
        self.edit(|study| study.settings.accept_borders(&data, period, &borders));
    }

    /// Goes to a region that was chosen on a chart or in a table, whose finding is at the top of the page.
    pub fn go_to_region(&self, label: String) {
        self.select(|selection| selection.region = Some(label));
        screen::scroll_to_top();
    }
}
