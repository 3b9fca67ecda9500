//! What is open on top of the study.

use std::time::Duration;

use leptos::html;
use leptos::prelude::*;

use crate::app::browser::{files, screen, sleep, spawn};
use crate::charts::Figure;
use crate::export::clipboard::Copied;
use crate::export::report::Contents;
use crate::model::{Key, Message, Notice, Place};

const STATUS_SHOWN: Duration = Duration::from_secs(3);

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Share,
    Download,
    /// Asks before fetching a study from this address.
    Fetch(String),
    Clear,
    /// A census to type in.
    Census,
    /// An exercise to set.
    Exercise,
    /// It starts on the chart of this name.
    Projector(&'static str),
}

/// Long work in a worker, which the user can cancel.
#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    pub what: Notice,
    pub done: usize,
    pub total: usize,
}

type PlacedChart = (NodeRef<html::Figure>, Memo<Option<Figure>>);

#[derive(Clone, Copy, Default)]
pub struct Overlays {
    /// The first screen, although a study is open.
    pub home: RwSignal<bool>,
    pub dialog: RwSignal<Option<Dialog>>,
    /// The number being explained, after those that led to it.
    pub trail: RwSignal<Vec<Key>>,
    /// The cell of a file that the Data view points at.
    pub spotlight: RwSignal<Option<Place>>,
    /// The stop of the sample's tour.
    pub tour: RwSignal<Option<usize>>,
    /// What the user wants in a report.
    pub contents: RwSignal<Contents>,
    /// Those of the view, for the projector.
    pub charts: RwSignal<Vec<PlacedChart>>,
    pub progress: RwSignal<Option<Progress>>,
    pub alerts: RwSignal<Vec<Notice>>,
    /// A passing word, such as "Copied".
    pub status: RwSignal<Option<Message>>,
}

impl Overlays {
    /// Whether a dialog or the working is open.
    pub fn has_panel(&self) -> bool {
        self.dialog.read().is_some() || !self.trail.read().is_empty()
    }

    pub fn close_panels(&self) {
        self.dialog.set(None);
        self.trail.set(Vec::new());
    }

    pub(super) fn close_all(&self) {
        self.close_panels();
        self.home.set(false);
        self.spotlight.set(None);
        self.tour.set(None);
        self.contents.set(Contents::default());
        self.progress.set(None);
        self.alerts.set(Vec::new());
    }

    pub fn alert(&self, notice: Notice) {
        if !self.alerts.read_untracked().contains(&notice) {
            self.alerts.write().push(notice);
        }
    }

    pub fn explain(&self, key: Key) {
        self.trail.set(vec![key]);
        screen::focus_soon("working-title");
    }

    /// Copies a table, and says for a moment whether it worked.
    pub fn copy(&self, Copied { plain, html }: Copied) {
        let status = self.status;
        spawn(async move {
            let has_worked = match html {
                Some(html) => files::copy_formatted(&plain, &html).await,
                None => files::copy(&plain).await,
            };
            status.set(Some(if has_worked { msg!("copied") } else { msg!("copy-refused") }));
            sleep(STATUS_SHOWN).await;
            status.set(None);
        });
    }
}
