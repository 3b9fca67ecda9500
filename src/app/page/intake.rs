//! Files that are dropped, picked or pasted: read in workers, and added to the study.

use std::cell::Cell;
use std::rc::Rc;

use futures::future::{Either, join_all, select};
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{File, FileList};

use super::browser::workers::{self, Lane, Lost};
use super::browser::{self, breathe, bytes_of, on_window};
use super::dropped::{self, Dropped};
use super::state::{App, Progress, new_study};
use super::{rehearsal, session};
use crate::app::jobs::{Read, Response};
use crate::import::{self, Hints, Preview};
use crate::model::{Content, Kind, Notice};
use crate::study::selection::View;
use crate::study::{Input, Study, saved, unused_name};
use crate::text::{Language, Text};

/// A progress bar that came and went sooner would only be a flicker.
const PROGRESS_AFTER_MS: u32 = 200;
/// Ending a worker takes time, which the first result should not wait for.
const RELEASE_AFTER_MS: u32 = 300;

enum Outcome {
    Table(Dropped, Option<Input>),
    Study(Result<Study, Notice>),
    Cancelled,
}

pub fn files_of(list: Option<FileList>) -> Vec<File> {
    list.map_or(Vec::new(), |list| (0..list.length()).filter_map(|at| list.get(at)).collect())
}

/// Takes files dropped or pasted anywhere on the page.
pub fn listen(app: App) {
    let mark =
        |dragging: bool| _ = document().body().map(|body| body.class_list().toggle_with_force("dragging", dragging));
    on_window("dragenter", move |event| {
        let transfer = event.unchecked_ref::<web_sys::DragEvent>().data_transfer();
        if transfer.is_some_and(|transfer| transfer.types().includes(&"Files".into(), 0)) {
            rehearsal::begin(app);
        }
    });
    on_window("dragover", move |event| {
        event.prevent_default();
        mark(true);
    });
    on_window("dragleave", move |_| mark(false));
    on_window("drop", move |event| {
        event.prevent_default();
        mark(false);
        take(
            app,
            files_of(event.unchecked_ref::<web_sys::DragEvent>().data_transfer().and_then(|transfer| transfer.files())),
        );
    });
    on_window("paste", move |event| {
        let Some(pasted) =
            event.unchecked_ref::<web_sys::ClipboardEvent>().clipboard_data().filter(|_| !browser::is_typing(event))
        else {
            return;
        };
        // A spreadsheet also puts a picture of its cells on the clipboard.
        match pasted.get_data("text/plain").ok().filter(|cells| cells.trim().contains('\n')) {
            Some(cells) => paste(app, &cells),
            None => take(app, files_of(pasted.files())),
        }
    });
}

/// Each paste has a name of its own: a file with the name of an earlier one would be taken as its correction.
pub fn paste(app: App, cells: &str) {
    let name = free_name(app, &app.t("pasted-name"));
    let file = File::new_with_str_sequence(&js_sys::Array::of1(&cells.into()), &name);
    bring(app, file.into_iter().collect(), true);
}

pub fn take(app: App, files: Vec<File>) {
    bring(app, files, false);
}

/// Whether something is on screen under this name: an input, or a file that waits.
pub fn is_listed(app: App, name: &str) -> bool {
    app.study.read_untracked().inputs().iter().any(|input| input.name() == name)
        || app.dropped.read_untracked().iter().any(|own| own.name == name && own.fault.is_some())
}

pub fn free_name(app: App, name: &str) -> String {
    unused_name(name, &|name| is_listed(app, name))
}

/// Whether what is brought now begins another study. Tables given by hand come one at a time, even from the first
/// screen, so each joins those before it.
pub fn starts_a_study(app: App, is_by_hand: bool, has_census: bool) -> bool {
    let study = app.study.read_untracked();
    if !app.overlays.read_untracked().home {
        // The user's own census does not belong in a sample that was only being looked at.
        return has_census && study.sample().is_some() && !app.edits.read_untracked().own;
    }
    let is_pasted = |name: &str| Language::ALL.iter().any(|own| name.starts_with(&Text::new(*own).get("pasted-name")));
    let continues = is_by_hand
        && (study.inputs().iter().any(|input| input.hand().is_typed || is_pasted(input.name()))
            || app.dropped.read_untracked().iter().any(|own| is_pasted(&own.name)));
    !continues
}

fn bring(app: App, files: Vec<File>, is_by_hand: bool) {
    if files.is_empty() {
        return;
    }
    super::deferred::fetch_after(0);
    browser::spawn(async move {
        let unread = files.into_iter().map(|file| Dropped::new(vec![file])).collect();
        let outcomes = join_pieces(app, read_all(app, unread).await).await;
        let has_table = outcomes.iter().any(|outcome| matches!(outcome, Outcome::Table(..)));
        let has_census = outcomes
            .iter()
            .any(|outcome| matches!(outcome, Outcome::Table(_, Some(input)) if input.is(Kind::Population)));
        if has_table && starts_a_study(app, is_by_hand, has_census) {
            session::open_new(app, new_study(), false);
        }
        admit(app, outcomes, None).await;
    });
}

/// Reads a file again with other hints, in the place of its earlier reading.
pub fn correct(app: App, name: &str, change: &dyn Fn(Hints) -> Hints) {
    let found = app.dropped.read_untracked().iter().find(|own| own.name == name).cloned();
    if let Some(earlier) = found {
        // A correction adds to one that is still being read.
        let asked = app.rereading.read_value().iter().find(|(own, _)| own == name).map(|(_, hints)| hints.clone());
        reread(app, Dropped { hints: change(asked.unwrap_or_else(|| earlier.hints.clone())), ..earlier });
    }
}

/// Reads a file of this visit as the input of its name, which keeps the figures that were corrected by hand.
pub fn reread(app: App, dropped: Dropped) {
    let asked = (dropped.name.clone(), dropped.hints.clone());
    app.rereading.write_value().retain(|(name, _)| *name != asked.0);
    app.rereading.write_value().push(asked.clone());
    browser::spawn(async move {
        let mut outcomes = read_all(app, vec![dropped]).await;
        if !app.rereading.read_value().contains(&asked) {
            return;
        }
        let name = asked.0.clone();
        let earlier = app.study.read_untracked().inputs().iter().find(|input| input.name() == name).cloned();
        match (earlier, outcomes.first_mut()) {
            (Some(earlier), Some(Outcome::Table(_, input))) => {
                *input = input.take().map(|input| keep_corrections(app, input, &earlier));
            }
            _ => outcomes = join_pieces(app, outcomes).await,
        }
        admit(app, outcomes, Some(name)).await;
        app.rereading.write_value().retain(|own| *own != asked);
    });
}

/// The cells of one of a file's sheets. The study stays as it is.
pub async fn look_at(app: App, dropped: Dropped, sheet: String) -> Option<Rc<Preview>> {
    let hints = Hints { sheet: Some(sheet), cells: dropped.hints.cells.clone(), ..Hints::default() };
    match read_all(app, vec![Dropped { hints, ..dropped }]).await.pop()? {
        Outcome::Table(read, _) => Some(read.preview),
        _ => None,
    }
}

fn keep_corrections(app: App, input: Input, earlier: &Input) -> Input {
    let (input, lost) = input.with_corrections_of(earlier);
    if lost > 0 {
        app.alert(Notice::new("corrections-lost").count("count", lost).in_file(input.name()));
    }
    input
}

/// Reads the files that are pieces of a table as one, with any that were waiting for them.
async fn join_pieces(app: App, mut outcomes: Vec<Outcome>) -> Vec<Outcome> {
    fn piece(outcome: &Outcome) -> Option<&Dropped> {
        match outcome {
            Outcome::Table(dropped, _) if dropped.is_piece() => Some(dropped),
            _ => None,
        }
    }
    let new: Vec<&Dropped> = outcomes.iter().filter_map(piece).collect();
    let Some(joined) = dropped::joined(&app.dropped.read_untracked(), &new) else { return outcomes };
    outcomes.retain(|outcome| piece(outcome).is_none());
    outcomes.extend(read_all(app, vec![joined]).await);
    outcomes
}

pub fn cancel() {
    workers::cancel(|lane| matches!(lane, Lane::TextReader(_) | Lane::SpreadsheetReader(_) | Lane::Writer));
}

/// How many files are read at once.
pub fn readers() -> usize {
    workers::cores().min(2)
}

pub fn release_readers() {
    workers::release(|lane| matches!(lane, Lane::TextReader(_) | Lane::SpreadsheetReader(_)));
}

async fn read_all(app: App, files: Vec<Dropped>) -> Vec<Outcome> {
    rehearsal::stop();
    let total = files.len();
    let what = Notice::new("progress-reading").list("files", files.iter().map(|own| own.name.clone()).collect());
    app.overlay(&|overlays| overlays.alerts.clear());
    let done = &Cell::new(0);
    let reads = files.into_iter().enumerate().map(|(at, dropped)| async move {
        let outcome = read(dropped.unread(), at % readers()).await;
        done.set(done.get() + 1);
        app.overlay(&|overlays| overlays.progress.iter_mut().for_each(|progress| progress.done = done.get()));
        outcome
    });
    let outcomes = match select(join_all(reads), TimeoutFuture::new(PROGRESS_AFTER_MS)).await {
        Either::Left((outcomes, _)) => outcomes,
        Either::Right(((), reading)) => {
            app.overlay(&|overlays| overlays.progress = Some(Progress { what: what.clone(), done: done.get(), total }));
            let outcomes = reading.await;
            app.overlay(&|overlays| overlays.progress = None);
            outcomes
        }
    };
    browser::spawn(async {
        TimeoutFuture::new(RELEASE_AFTER_MS).await;
        release_readers();
    });
    if outcomes.iter().any(|outcome| matches!(outcome, Outcome::Cancelled)) { Vec::new() } else { outcomes }
}

async fn read(dropped: Dropped, lane: usize) -> Outcome {
    let name = dropped.name.clone();
    let refused = |dropped: Dropped, notice: Notice| {
        Outcome::Table(Dropped { fault: Some(notice.in_file(&dropped.name)), ..dropped }, None)
    };
    if let Err(notice) = import::check_size(&name, dropped.files.iter().map(|file| file.size() as u64).sum()) {
        return refused(dropped, notice);
    }
    let unreadable = || Notice::new("file-unreadable");
    let Some(start) = first_bytes(&dropped.files[0]).await else { return refused(dropped, unreadable()) };
    if saved::is_study(&start) {
        let study = bytes_of(&dropped.files[0]).await.ok_or_else(unreadable).and_then(|bytes| Study::from_file(&bytes));
        return Outcome::Study(study.map_err(|notice| notice.in_file(&name)));
    }
    // The reader of spreadsheets reads text too, but is the larger download.
    let lane = match Lane::SpreadsheetReader(lane) {
        lane if dropped.files.len() > 1 || import::needs_spreadsheet_code(&start) || workers::is_idle(lane) => lane,
        _ => Lane::TextReader(lane),
    };
    let read = match workers::read(lane, &dropped.files, dropped.hints.clone()).await {
        Ok(Response::Read(read)) => *read,
        Err(Lost::Cancelled) => return Outcome::Cancelled,
        _ => return refused(dropped, Notice::new("worker-died-reading")),
    };
    let Read { packed, question, choices, tables, sheets, preview } = read;
    let dropped = Dropped { question, choices, tables, sheets, preview: preview.into(), ..dropped };
    breathe().await;
    match packed.and_then(|packed| Input::unpack(name, &packed)) {
        Ok(input) => Outcome::Table(dropped, Some(input)),
        Err(notice) => refused(dropped, notice),
    }
}

/// Enough to tell a file's format.
async fn first_bytes(file: &File) -> Option<Vec<u8>> {
    bytes_of(&file.slice_with_i32_and_i32(0, 8).ok()?).await
}

/// Adds what was read, as one edit. A file that fails leaves the others, and all that was loaded, as they are.
async fn admit(app: App, outcomes: Vec<Outcome>, corrected: Option<String>) {
    let mut tables = Vec::new();
    for outcome in outcomes {
        match outcome {
            Outcome::Study(Ok(study)) => session::open_new(app, study, true),
            Outcome::Study(Err(notice)) => app.alert(notice),
            Outcome::Table(dropped, input) => tables.push((dropped, input)),
            Outcome::Cancelled => {}
        }
    }
    let (mut study, mut wanted, mut records) = (app.study.get_untracked(), None, Vec::new());
    // Whoever gives a row or a column its role may have others to give, and so stays at the grid.
    let gives_roles = tables.iter().any(|(own, _)| !own.hints.rows.is_empty() || !own.hints.columns.is_empty());
    let was_asked = |own: &Dropped| Some(&own.name) == corrected.as_ref() && own.question.is_some();
    let answered = !gives_roles && app.dropped.read_untracked().iter().any(was_asked);
    for (mut dropped, input) in tables {
        if let Some(input) = input {
            breathe().await;
            let (view, count) = (view_of(&input), study.inputs().len());
            let replaced = study.inputs().iter().position(|old| Some(old.name()) == corrected.as_deref());
            match if replaced.is_some() { study.put(replaced, input) } else { study.add(input) } {
                Ok(()) => wanted = [wanted, view].into_iter().flatten().min_by_key(|view| *view as u8),
                Err(notice) => dropped.fault = Some(notice),
            }
            study.inputs().get(count).into_iter().for_each(|added| added.name().clone_into(&mut dropped.name));
        }
        records.push(dropped);
    }
    if records.is_empty() {
        return;
    }
    breathe().await;
    let asks = records.iter().any(|own| own.question.is_some());
    if corrected.is_none() && !asks {
        records.iter().filter_map(|own| own.fault.clone()).for_each(|fault| app.alert(fault));
    }
    app.end_gesture();
    // First, so that undoing finds the files as they were read before.
    app.edit("files", &|own| own.clone_from(&study));
    app.dropped.update(|all| {
        for record in records {
            dropped::put(all, record);
        }
    });
    let still_asks = app.dropped.read_untracked().iter().any(|own| own.question.is_some());
    let view = match wanted {
        _ if asks || study.inputs().is_empty() || (corrected.is_some() && (!answered || still_asks)) => {
            Some(View::Data)
        }
        Some(View::Population | View::Mortality) | None if has_two_censuses(&study) => wanted.map(|_| View::Net),
        Some(View::Population) if study.inputs().iter().any(|input| input.is(Kind::MigrantsByAge)) => {
            Some(View::Projection)
        }
        Some(View::Population) if study.inputs().iter().any(|input| input.is(Kind::Deaths)) => Some(View::Mortality),
        other => other,
    };
    view.into_iter().for_each(|view| app.show(view));
}

pub fn has_two_censuses(study: &Study) -> bool {
    let tables = study.inputs().iter().filter(|input| input.is(Kind::Population)).filter_map(|input| input.table());
    let mut years = tables.flat_map(|table| &table.series).map(|series| series.when.year());
    years.next().is_some_and(|first| years.any(|year| year != first))
}

/// Where a file leads when it is dropped alone.
fn view_of(input: &Input) -> Option<View> {
    let Content::Table(table) = input.content() else { return Some(View::Net) };
    Some(match table.kind {
        Kind::Population => View::Population,
        Kind::Schedule => View::Curves,
        Kind::Flows => View::Flows,
        Kind::Components | Kind::MigrantsByAge => View::Projection,
        _ => View::Mortality,
    })
}
