//! Has files read in workers, with a progress bar if that takes long.

use std::cell::Cell;
use std::pin::pin;
use std::time::Duration;

use futures::future::{Either, join_all, select};
use leptos::prelude::*;
use web_sys::File;

use super::{Dropped, Progress, Store, atlas};
use crate::app::browser::files::bytes_of;
use crate::app::browser::workers::{self, Lane, Lost};
use crate::app::browser::{breathe, preferences, sleep, spawn};
use crate::app::heap;
use crate::app::jobs::{Read, Response};
use crate::import;
use crate::model::Notice;
use crate::study::{Input, Study, saved};

/// A progress bar that came and went sooner would only be a flicker.
const PROGRESS_AFTER: Duration = Duration::from_millis(200);
/// If no file has come by then, readers that were started early give their memory back.
const PATIENCE: Duration = Duration::from_secs(300);
const LARGE_BYTES: u64 = 20 << 20;

#[allow(clippy::large_enum_variant, reason = "there is one for each dropped file")]
pub enum Outcome {
    Table(Dropped, Option<Input>),
    Study(Result<Study, Notice>),
}

/// How many files are read at once. While a reader is new, the browser needs a core to optimise its code; only large
/// files take longer than that.
fn readers(bytes: u64) -> usize {
    (workers::cores() - usize::from(bytes < LARGE_BYTES)).clamp(1, 2)
}

/// Starts the readers while files are still being chosen.
pub fn prepare() {
    for reader in 0..readers(0) {
        workers::start_early(Lane::SpreadsheetReader(reader));
    }
    spawn(async {
        sleep(PATIENCE).await;
        workers::release(Lane::is_reader);
    });
}

/// Nothing if the user cancels.
pub async fn read_all(store: &Store, files: Vec<Dropped>) -> Vec<Outcome> {
    let progress = store.overlays.progress;
    let total = files.len();
    let what = notice!("progress-reading").list("files", files.iter().map(|own| own.name.clone()).collect());
    store.overlays.alerts.set(Vec::new());
    // What nearly every reading is followed by comes meanwhile.
    spawn(async { _ = preferences::fetch_later_words().await });
    spawn(async { _ = atlas::fetch_places().await });
    let bytes = files.iter().flat_map(|own| &own.files).map(|(_, file)| file.size() as u64).sum();
    heap::make_room_for(bytes);
    let done = &Cell::new(0);
    let reads = files.into_iter().enumerate().map(|(at, dropped)| async move {
        let outcome = read(dropped.unread(), at % readers(bytes)).await;
        done.set(done.get() + 1);
        if let Some(progress) = progress.write().as_mut() {
            progress.done = done.get();
        }
        outcome
    });
    let outcomes = match select(join_all(reads), pin!(sleep(PROGRESS_AFTER))).await {
        Either::Left((outcomes, _)) => outcomes,
        Either::Right(((), reading)) => {
            progress.set(Some(Progress { what, done: done.get(), total }));
            let outcomes = reading.await;
            progress.set(None);
            outcomes
        }
    };
    // Their memory is given back before the results take theirs.
    workers::release(Lane::is_reader);
    if !preferences::fetch_later_words().await {
        store.overlays.alert(notice!("page-incomplete"));
    }
    outcomes.into_iter().collect::<Option<_>>().unwrap_or_default()
}

async fn read(dropped: Dropped, reader: usize) -> Option<Outcome> {
    let name = dropped.name.clone();
    let files: Vec<File> = dropped.files.iter().map(|(_, file)| file.clone()).collect();
    let refused = |dropped: Dropped, notice: Notice| {
        Some(Outcome::Table(Dropped { fault: Some(notice.in_file(&dropped.name)), ..dropped }, None))
    };
    if let Err(notice) = import::check_size(&name, files.iter().map(|file| file.size() as u64).sum()) {
        return refused(dropped, notice);
    }
    let unreadable = notice!("file-unreadable");
    let Some(start) = first_bytes(&files[0]).await else { return refused(dropped, unreadable) };
    if saved::is_study(&start) {
        let study = bytes_of(&files[0]).await.ok_or(unreadable).and_then(|bytes| Study::from_file(&bytes));
        return Some(Outcome::Study(study.map_err(|notice| notice.in_file(&name))));
    }
    // The reader of spreadsheets reads text too, but is the larger download.
    let lane = match Lane::SpreadsheetReader(reader) {
        lane if files.len() > 1 || import::needs_spreadsheet_code(&start) || workers::is_idle(lane) => lane,
        _ => Lane::TextReader(reader),
    };
    let read = match workers::read(lane, &files, dropped.hints.clone()).await {
        Ok(Response::Read(read)) => *read,
        Err(Lost::Cancelled) => return None,
        _ => return refused(dropped, notice!("worker-died-reading")),
    };
    let Read { packed, source, question, choices, tables, sheets, preview } = read;
    let dropped = Dropped { question, choices, tables, sheets, preview: preview.into(), ..dropped };
    breathe().await;
    match packed.and_then(|packed| Input::unpack(name, &packed)) {
        Ok(mut input) => {
            input.stated_source = source;
            Some(Outcome::Table(dropped, Some(input)))
        }
        Err(notice) => refused(dropped, notice),
    }
}

/// Enough to tell a file's format.
async fn first_bytes(file: &File) -> Option<Vec<u8>> {
    bytes_of(&file.slice_with_i32_and_i32(0, 8).ok()?).await
}
