//! The page's state: one study, and what is derived from it.

use std::ops::Deref;
use std::sync::Arc;

use leptos::prelude::*;

use super::browser::now;
use super::dropped::{self, Dropped};
use super::results::Results;
use crate::charts::Theme;
use crate::import::Hints;
use crate::model::{Key, Notice, Place};
use crate::study::net::trust::Trust;
use crate::study::selection::{Selection, View};
use crate::study::{Estimate, Recipe, Study};
use crate::text::Text;

const UNDO_DEPTH: usize = 100;
/// Changes of one control this close together, such as a slider's, are undone as one.
const ONE_GESTURE_MS: f64 = 700.0;

/// A computed value that counts as changed only when it was computed again.
pub struct Shared<T>(pub Arc<T>);

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Self(Arc::new(value))
    }
}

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

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Dialog {
    #[default]
    None,
    Share,
    Download,
    /// Asks before fetching a study from this address.
    Fetch(String),
    Clear,
    /// A census to type in.
    Census,
}

/// Long work in a worker, which the user can cancel.
#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    pub what: Notice,
    pub done: usize,
    pub total: usize,
}

/// The page starts a study on the recommended recipe. A saved one that names no recipe has the textbook's.
pub fn new_study() -> Study {
    let mut study = Study::default();
    study.settings.recipe = Recipe::Recommended;
    study
}

/// A study, and how its files were being read.
type Moment = (Study, Vec<Dropped>);

#[derive(Default)]
pub struct Edits {
    undo: Vec<Moment>,
    redo: Vec<Moment>,
    last: Option<(String, f64)>,
    /// Whether the study is the user's own, and no longer a sample or a link as it came.
    pub own: bool,
}

/// What is open on top of the study.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overlays {
    /// The first screen, although a study is open.
    pub home: bool,
    pub dialog: Dialog,
    /// The number being explained, after those that led to it.
    pub trail: Vec<Key>,
    /// The cell of a file that the Data view points at.
    pub spotlight: Option<Place>,
    pub tour: Option<usize>,
    pub progress: Option<Progress>,
    pub alerts: Vec<Notice>,
    /// A passing word, such as "Copied".
    pub status: String,
}

#[derive(Clone, Copy)]
pub struct App {
    pub study: RwSignal<Study>,
    pub selection: Memo<Selection>,
    pub edits: RwSignal<Edits, LocalStorage>,
    pub results: RwSignal<Results>,
    /// It follows the estimate, a moment later.
    pub trust: RwSignal<Option<Arc<Trust>>>,
    /// The estimate under the other recipe, which follows it too.
    pub other_recipe: RwSignal<Option<Arc<Estimate>>>,
    pub dropped: RwSignal<Vec<Dropped>, LocalStorage>,
    /// The files that are being read again, by name, each with the latest hints asked for.
    pub rereading: StoredValue<Vec<(String, Hints)>>,
    pub overlays: RwSignal<Overlays>,
    pub words: RwSignal<Text>,
    pub theme: RwSignal<Theme>,
}

impl App {
    pub fn new(words: Text, theme: Theme) -> Self {
        let study = RwSignal::new(new_study());
        Self {
            study,
            selection: Memo::new(move |_| study.read().selection.clone()),
            edits: RwSignal::new_local(Edits::default()),
            results: RwSignal::default(),
            trust: RwSignal::default(),
            other_recipe: RwSignal::default(),
            dropped: RwSignal::new_local(Vec::new()),
            rereading: StoredValue::default(),
            overlays: RwSignal::default(),
            words: RwSignal::new(words),
            theme: RwSignal::new(theme),
        }
    }

    /// The whole page is drawn again when the language changes, so nothing else need follow it.
    pub fn text(self) -> Text {
        self.words.get_untracked()
    }

    pub fn t(self, id: &str) -> String {
        self.text().get(id)
    }

    /// Changes the study in a way that can be undone. `control` tells one gesture from the next.
    pub fn edit(self, control: &str, change: &dyn Fn(&mut Study)) {
        let before = self.study.get_untracked();
        let mut after = before.clone();
        change(&mut after);
        if after == before {
            return;
        }
        self.edits.update(|edits| {
            let continues =
                edits.last.take().is_some_and(|(last, time)| last == control && now() - time < ONE_GESTURE_MS);
            if !continues || edits.undo.is_empty() {
                edits.undo.push((before, self.dropped.get_untracked()));
            }
            edits.undo.drain(..edits.undo.len().saturating_sub(UNDO_DEPTH));
            (edits.redo, edits.last, edits.own) = (Vec::new(), Some((control.to_owned(), now())), true);
        });
        self.study.set(after);
    }

    /// Makes the next edit a step of its own, however soon it comes.
    pub fn end_gesture(self) {
        self.edits.update(|edits| edits.last = None);
    }

    pub fn can_step(self, back: bool) -> bool {
        self.edits.with(|edits| !if back { &edits.undo } else { &edits.redo }.is_empty())
    }

    /// Undoes or redoes an edit, staying on the same screen.
    pub fn step(self, back: bool) {
        let current = self.study.get_untracked();
        let restored = self.edits.try_update(|edits| {
            let (from, to) = if back { (&mut edits.undo, &mut edits.redo) } else { (&mut edits.redo, &mut edits.undo) };
            let restored = from.pop()?;
            to.push((current.clone(), self.dropped.get_untracked()));
            edits.last = None;
            Some(restored)
        });
        let Some((mut study, files)) = restored.flatten() else { return };
        for file in files {
            let [now, then] = [&current, &study].map(|own| own.inputs().iter().find(|own| own.name() == file.name));
            if now != then {
                self.dropped.update(|all| dropped::put(all, file));
            }
        }
        study.selection = current.selection;
        self.study.set(study);
    }

    /// Puts another study in the place of this one, with no way back by undoing.
    pub fn open(self, study: Study, own: bool) {
        self.edits.set(Edits { own, ..Edits::default() });
        self.dropped.set(Vec::new());
        self.overlays.set(Overlays::default());
        self.study.set(study);
    }

    pub fn select(self, change: &dyn Fn(&mut Selection)) {
        self.study.update(|study| change(&mut study.selection));
    }

    pub fn show(self, view: View) {
        self.overlays.update(|overlays| overlays.home = false);
        self.select(&|selection| selection.view = view);
    }

    pub fn overlay(self, change: &dyn Fn(&mut Overlays)) {
        self.overlays.update(|overlays| change(overlays));
    }

    pub fn alert(self, notice: Notice) {
        self.overlay(&|overlays| overlays.alerts.extend((!overlays.alerts.contains(&notice)).then(|| notice.clone())));
    }

    pub fn explain(self, key: Key) {
        self.overlay(&|overlays| overlays.trail = vec![key]);
        super::browser::focus_soon("working-title");
    }

    /// Copies text, and says for a moment whether it worked.
    pub fn copy(self, text: String) {
        const SHOWN_MS: u32 = 3000;
        super::browser::spawn(async move {
            let said = self.t(if super::browser::copy(&text).await { "copied" } else { "copy-refused" });
            self.overlay(&|overlays| overlays.status.clone_from(&said));
            gloo::timers::future::TimeoutFuture::new(SHOWN_MS).await;
            self.overlay(&|overlays| overlays.status.clear());
        });
    }
}
