//! The study as a file: written, or fetched from where it is hosted.

use leptos::prelude::*;

use super::{Progress, Store, session};
use crate::app::browser::address::Remote;
use crate::app::browser::files::{self, download};
use crate::app::browser::workers::{self, Lane, Lost};
use crate::app::browser::{preferences, spawn};
pub use crate::app::jobs::Document;
use crate::app::jobs::{Request, Response};
use crate::model::{Notice, fold};
use crate::study::{Study, saved};

const LONGEST_NAME: usize = 60;
const BYTES: &str = "application/octet-stream";

fn stem(store: &Store) -> String {
    let stem: String = fold(&store.title.get_untracked()).replace(' ', "-").chars().take(LONGEST_NAME).collect();
    if stem.is_empty() { "saldo".to_owned() } else { stem }
}

fn file_name(store: &Store, ending: &str) -> String {
    format!("{}.{ending}", stem(store))
}

pub fn save_study(store: &Store, study: &Study) {
    download(&file_name(store, "saldo"), BYTES, &study.to_file());
}

pub fn write(store: &'static Store, document: Document) {
    let language = store.language.get_untracked();
    let request = Request::Write {
        document,
        contents: store.overlays.contents.get_untracked(),
        stem: stem(store),
        study: store.study.read_untracked().to_file().into(),
        language: language.code().to_owned(),
        country: preferences::tag_of(language),
        atlas: crate::atlas::files::provided(),
    };
    let (name, kind) = match document {
        Document::Report => (file_name(store, "html"), "text/html"),
        Document::Workbook => (file_name(store, "xlsx"), BYTES),
        Document::Word => (file_name(store, "docx"), BYTES),
        Document::Latex => (file_name(store, "zip"), BYTES),
    };
    store.overlays.progress.set(Some(Progress { what: notice!("progress-writing"), done: 0, total: 1 }));
    spawn(async move {
        let answer = workers::ask(Lane::Writer, request).await;
        workers::release(|lane| lane == Lane::Writer);
        store.overlays.progress.set(None);
        match answer {
            Ok(Response::Written(Ok(bytes))) => download(&name, kind, &bytes),
            Ok(Response::Written(Err(notice))) => store.overlays.alert(notice),
            Err(Lost::Cancelled) => {}
            _ => store.overlays.alert(notice!("worker-died-writing")),
        }
    });
}

/// Only once the user has agreed.
pub fn open_hosted(store: &'static Store, remote: Remote) {
    spawn(async move { session::open_file(store, fetch(&remote).await) });
}

async fn fetch(Remote { address, host }: &Remote) -> Result<Study, Notice> {
    let blob = files::fetch(address).await.map_err(|status| match status {
        Some(status) => notice!("fetch-status").text("host", host).text("status", status),
        None => notice!("fetch-refused").text("host", host),
    })?;
    crate::import::check_size(address, blob.size() as u64)?;
    let bytes = files::bytes_of(&blob).await.filter(|bytes| saved::is_study(bytes));
    Study::from_file(&bytes.ok_or_else(|| notice!("fetch-not-study").text("host", host))?)
}
