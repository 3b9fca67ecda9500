//! Files that are dropped, picked, pasted or typed, on their way into the study.

use std::cell::RefCell;
use std::sync::Arc;

use leptos::prelude::*;
use web_sys::File;

use super::decisions::arrival::{self, Arrival, Situation};
use super::decisions::dropped;
pub use super::reading::prepare;
use super::reading::{Outcome, read_all};
use super::{Dropped, Store, session};
use crate::app::browser::workers::{self, Lane};
use crate::app::browser::{breathe, files, spawn};
use crate::import::{Hints, Preview};
use crate::model::{Kind, Notice};
use crate::study::selection::View;
use crate::study::{Input, unused_name};

thread_local! {
    /// The files that are being read again, by name, each with the latest hints asked for.
    static REREADING: RefCell<Vec<(String, Hints)>> = RefCell::default();
}

fn decide<T>(store: &Store, decision: impl FnOnce(Situation<File>) -> T) -> T {
    decision(Situation {
        study: &store.study.read_untracked(),
        dropped: &store.dropped.read_untracked(),
        is_at_home: store.overlays.home.get_untracked(),
        is_own: store.is_own.get_untracked(),
    })
}

pub fn take(store: &'static Store, files: Vec<File>) {
    bring(store, files, false);
}

/// Each paste has a name of its own: a file with the name of an earlier one would be taken as its correction.
pub fn paste(store: &'static Store, cells: &str) {
    let name = free_name(store, &store.text().get(msg!("pasted-name")));
    bring(store, files::of_text(&name, cells).into_iter().collect(), true);
}

/// Adds a census that was typed, and goes to what it shows.
pub fn add_typed(store: &Store, input: Input) -> Result<(), Notice> {
    if decide(store, |situation| situation.starts_a_study(true, true)) {
        session::open_empty(store);
    }
    store.try_edit(|study| study.add_typed(input))?;
    let view = arrival::furthest(View::Population, &store.study.read_untracked());
    store.show(view);
    Ok(())
}

pub fn free_name(store: &Store, name: &str) -> String {
    let taken = decide(store, |situation| dropped::listed(situation.dropped, situation.study));
    unused_name(name, &|name| taken.iter().any(|own| own == name))
}

fn bring(store: &'static Store, files: Vec<File>, is_by_hand: bool) {
    if files.is_empty() {
        return;
    }
    spawn(async move {
        let unread = files.into_iter().map(|file| Dropped::new(vec![(file.name(), file)])).collect();
        let outcomes = join_pieces(store, read_all(store, unread).await).await;
        let has_table = outcomes.iter().any(|outcome| matches!(outcome, Outcome::Table(..)));
        let is_census =
            |outcome: &Outcome| matches!(outcome, Outcome::Table(_, Some(input)) if input.is(Kind::Population));
        let has_census = outcomes.iter().any(is_census);
        if has_table && decide(store, |situation| situation.starts_a_study(is_by_hand, has_census)) {
            session::open_empty(store);
        }
        admit(store, outcomes, None).await;
    });
}

/// Reads a file again with other hints, in the place of its earlier reading.
pub fn correct(store: &'static Store, name: &str, change: impl FnOnce(&mut Hints)) {
    let Some(mut file) = store.dropped.read_untracked().iter().find(|own| own.name == name).cloned() else { return };
    // A correction adds to one that is still being read.
    if let Some((_, asked)) = REREADING.with_borrow(|all| all.iter().find(|(own, _)| own == name).cloned()) {
        file.hints = asked;
    }
    change(&mut file.hints);
    reread(store, file);
}

/// Reads a file of this visit as the input of its name, which keeps the figures that were corrected by hand.
pub fn reread(store: &'static Store, file: Dropped) {
    let asked = (file.name.clone(), file.hints.clone());
    REREADING.with_borrow_mut(|all| {
        all.retain(|(name, _)| *name != file.name);
        all.push(asked.clone());
    });
    spawn(async move {
        let name = file.name.clone();
        let mut outcomes = read_all(store, vec![file]).await;
        if !REREADING.with_borrow(|all| all.contains(&asked)) {
            return;
        }
        let earlier = store.study.read_untracked().inputs().iter().find(|input| input.name() == name).cloned();
        match (earlier, outcomes.first_mut()) {
            (Some(earlier), Some(Outcome::Table(_, input))) => {
                *input = input.take().map(|input| keep_corrections(store, input, &earlier));
            }
            _ => outcomes = join_pieces(store, outcomes).await,
        }
        admit(store, outcomes, Some(&name)).await;
        REREADING.with_borrow_mut(|all| all.retain(|own| *own != asked));
    });
}

/// The cells of one of a file's sheets. The study stays as it is.
pub async fn look_at(store: &Store, file: Dropped, sheet: String) -> Option<Arc<Preview>> {
    let hints = Hints { sheet: Some(sheet), cells: file.hints.cells.clone(), ..Hints::default() };
    match read_all(store, vec![Dropped { hints, ..file }]).await.pop()? {
        Outcome::Table(read, _) => Some(read.preview),
        Outcome::Study(_) => None,
    }
}

/// Stops the reading or the writing that the progress bar is of.
pub fn cancel() {
    workers::cancel(|lane| lane.is_reader() || lane == Lane::Writer);
}

fn keep_corrections(store: &Store, input: Input, earlier: &Input) -> Input {
    let (input, lost) = input.with_corrections_of(earlier);
    if lost > 0 {
        store.overlays.alert(notice!("corrections-lost").count("count", lost).in_file(input.name()));
    }
    input
}

/// Reads the files that are pieces of a table as one, with any that were waiting for them.
async fn join_pieces(store: &Store, mut outcomes: Vec<Outcome>) -> Vec<Outcome> {
    fn piece(outcome: &Outcome) -> Option<&Dropped> {
        match outcome {
            Outcome::Table(dropped, _) if dropped.is_piece() => Some(dropped),
            _ => None,
        }
    }
    let new: Vec<&Dropped> = outcomes.iter().filter_map(piece).collect();
    let Some(joined) = dropped::joined(&store.dropped.read_untracked(), &new) else { return outcomes };
    outcomes.retain(|outcome| piece(outcome).is_none());
    outcomes.extend(read_all(store, vec![joined]).await);
    outcomes
}

/// Adds what was read, as one edit.
async fn admit(store: &Store, outcomes: Vec<Outcome>, corrected: Option<&str>) {
    let mut tables = Vec::new();
    for outcome in outcomes {
        match outcome {
            Outcome::Study(study) => session::open_file(store, study),
            Outcome::Table(dropped, input) => tables.push((dropped, input)),
        }
    }
    if tables.is_empty() {
        return;
    }
    breathe().await;
    let Arrival { study, dropped, view, alerts } = decide(store, |situation| situation.admit(tables, corrected));
    // First, so that undoing finds the files as they were read before.
    store.commit(study, None);
    store.dropped.set(dropped);
    for alert in alerts {
        store.overlays.alert(alert);
    }
    if let Some(view) = view {
        store.show(view);
    }
}
