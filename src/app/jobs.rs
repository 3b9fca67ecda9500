//! What the page asks of its workers, and the workers' side of it.

use std::marker::PhantomData;
use std::mem::take;

use gloo::worker::{HandlerId, Registrable, Worker, WorkerScope};
use js_sys::{Function, Reflect, Uint8Array};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::heap;
use crate::atlas::files;
use crate::export::report::{self, Contents};
use crate::export::workbook;
use crate::import::{self, Hints, Offer, Preview, Question, Reading};
use crate::methods::rogers_castro::{Band, Fit, Schedule};
use crate::model::Notice;
use crate::study::curves::Method;
use crate::study::{Input, Study};
use crate::text::{Language, Text};

/// Everyone who opens a link must see the same band.
const BOOTSTRAP_SEED: u64 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Document {
    Workbook,
    Report,
    Word,
    /// With its figures, in a zip.
    Latex,
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// The files that were posted just before: one, or the pieces of one table.
    Read {
        names: Vec<String>,
        hints: Hints,
    },
    Fit(Vec<(Schedule, Method)>),
    /// A fit's bootstrap band, and every model's fit of the same schedule.
    Examine(Schedule, Method),
    Write {
        document: Document,
        contents: Contents,
        /// What its files are named after.
        stem: String,
        study: ByteBuf,
        language: String,
        country: String,
        /// The files of the atlas that the page has fetched, by name.
        atlas: Vec<(String, String)>,
    },
}

#[derive(Serialize, Deserialize)]
pub enum Response {
    Read(Box<Read>),
    Fits(Vec<Result<Fit, Notice>>),
    Examined(Option<Band>, Vec<Fit>),
    Written(Result<ByteBuf, Notice>),
    /// The job belongs to another worker.
    Misdirected,
}

/// A reading whose content is in its saved form, which crosses to the page far faster than its values would.
#[derive(Serialize, Deserialize)]
pub struct Read {
    pub packed: Result<ByteBuf, Notice>,
    /// The source that the file states.
    pub source: Option<String>,
    pub question: Option<Question>,
    pub choices: Vec<(String, Notice)>,
    pub tables: Vec<Offer>,
    pub sheets: Vec<String>,
    pub preview: Preview,
}

impl Read {
    fn new(mut reading: Reading, hints: &Hints) -> Self {
        let question = reading.question;
        let choices = take(&mut reading.choices);
        let tables = take(&mut reading.tables);
        let sheets = take(&mut reading.sheets);
        let preview = take(&mut reading.preview);
        let input = Input::of_reading("", reading).map(|input| input.with_fixes(&hints.cells));
        let source = input.as_ref().ok().and_then(|input| input.stated_source.clone());
        Self {
            packed: input.map(|input| input.packed().to_vec().into()),
            source,
            question,
            choices,
            tables,
            sheets,
            preview,
        }
    }
}

/// `web/start-worker.js` keeps the files that the page posts.
fn next_file() -> Option<Vec<u8>> {
    let scope = js_sys::global();
    let bytes = Reflect::get(&scope, &"nextFile".into()).and_then(|next| Function::from(next).call0(&scope));
    Some(Uint8Array::new(&bytes.ok()?).to_vec())
}

fn read_next_files(names: &[String], hints: &Hints, read: impl Fn(&[(&str, &[u8])]) -> Reading) -> Response {
    // All are taken even if one fails, or the next request would be given the rest.
    let contents: Vec<Option<Vec<u8>>> = names.iter().map(|_| next_file()).collect();
    heap::make_room_for(contents.iter().flatten().map(|bytes| bytes.len() as u64).sum());
    let files: Option<Vec<(&str, &[u8])>> =
        names.iter().zip(&contents).map(|(name, bytes)| Some((name.as_str(), bytes.as_deref()?))).collect();
    let reading = files.map_or_else(|| Reading::refused(notice!("file-unreadable")), |files| read(&files));
    Response::Read(Box::new(Read::new(reading, hints)))
}

/// The jobs of one worker. Each worker links only the code of its own.
pub trait Trade: 'static {
    fn work(request: Request) -> Response;
}

pub struct TextFiles;

impl Trade for TextFiles {
    fn work(request: Request) -> Response {
        match request {
            Request::Read { names, hints } if names.len() == 1 => {
                read_next_files(&names, &hints, |files| import::read_text(files[0].0, files[0].1, &hints))
            }
            _ => Response::Misdirected,
        }
    }
}

pub struct Curves;

impl Trade for Curves {
    fn work(request: Request) -> Response {
        match request {
            Request::Fit(jobs) => Response::Fits(jobs.iter().map(|(schedule, method)| method.fit(schedule)).collect()),
            Request::Examine(schedule, method) => {
                let band = method.fit(&schedule).ok().map(|fit| method.band(&schedule, &fit, BOOTSTRAP_SEED));
                Response::Examined(band, method.every_model(&schedule).unwrap_or_default())
            }
            _ => Response::Misdirected,
        }
    }
}

pub struct Spreadsheets;

impl Trade for Spreadsheets {
    fn work(request: Request) -> Response {
        match request {
            Request::Read { names, hints } => read_next_files(&names, &hints, |files| match files {
                [(name, bytes)] => import::read(name, bytes, &hints),
                pieces => import::read_together(pieces, &hints),
            }),
            _ => Response::Misdirected,
        }
    }
}

pub struct Documents;

impl Trade for Documents {
    fn work(request: Request) -> Response {
        match request {
            Request::Write { document, contents, stem, study, language, country, atlas } => {
                for (name, text) in &atlas {
                    files::provide(name, text);
                }
                let text = Text::new(Language::from_tag(&language).unwrap_or_default()).in_country_of(&country);
                let written = Study::from_file(&study).and_then(|study| match document {
                    Document::Workbook => workbook::workbook(&study, text),
                    Document::Report => report::html(&study, &contents, text).map(String::into_bytes),
                    Document::Word => report::word(&study, &contents, text),
                    Document::Latex => report::latex(&study, &contents, text, &stem)?.zipped(&format!("{stem}.tex")),
                });
                Response::Written(written.map(Into::into))
            }
            _ => Response::Misdirected,
        }
    }
}

pub struct Clerk<T>(PhantomData<T>);

impl<T: Trade> Worker for Clerk<T> {
    type Message = ();
    type Input = Request;
    type Output = Response;

    fn create(_: &WorkerScope<Self>) -> Self {
        Self(PhantomData)
    }

    fn update(&mut self, _: &WorkerScope<Self>, (): ()) {}

    fn received(&mut self, scope: &WorkerScope<Self>, request: Request, asker: HandlerId) {
        scope.respond(asker, T::work(request));
    }
}

/// Answers the page until it ends the worker.
pub fn serve<T: Trade>() {
    Clerk::<T>::registrar().register();
}
