//! The workers, each started when first needed and replaced when it dies.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use futures::channel::oneshot::{Sender, channel};
use gloo::events::EventListener;
use gloo::worker::{Spawnable, WorkerBridge};
use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::File;

use crate::app::jobs::{Clerk, Curves, Request, Response};
use crate::import::Hints;

/// Each lane is one worker, so that no long job stands in the way of what is on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    /// The curve on screen.
    Foreground,
    /// One of the pool that fits everything else.
    Background(usize),
    TextReader(usize),
    SpreadsheetReader(usize),
    Writer,
}

impl Lane {
    pub fn is_reader(self) -> bool {
        matches!(self, Self::TextReader(_) | Self::SpreadsheetReader(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lost {
    Cancelled,
    Died,
}

/// Answers come in the order asked.
type Waiting = Rc<RefCell<VecDeque<Sender<Result<Response, Lost>>>>>;

struct Running {
    lane: Lane,
    // All workers speak the same messages, so one type of bridge serves.
    bridge: WorkerBridge<Clerk<Curves>>,
    worker: Option<web_sys::Worker>,
    waiting: Waiting,
    _on_death: Option<EventListener>,
}

thread_local! {
    static RUNNING: RefCell<Vec<Running>> = RefCell::default();
}

/// How many workers can be busy at once.
pub fn cores() -> usize {
    (window().navigator().hardware_concurrency() as usize).clamp(1, 4)
}

/// Starts a lane's worker ahead of its first job.
pub fn start_early(lane: Lane) {
    RUNNING.with_borrow_mut(|running| position_of(lane, running));
}

/// Starts its worker if it has none.
fn position_of(lane: Lane, running: &mut Vec<Running>) -> usize {
    running.iter().position(|own| own.lane == lane).unwrap_or_else(|| {
        running.push(start(lane));
        running.len() - 1
    })
}

/// Whether the lane's worker has answered all that it was asked, and so needs no download.
pub fn is_idle(lane: Lane) -> bool {
    RUNNING.with_borrow(|running| running.iter().any(|own| own.lane == lane && own.waiting.borrow().is_empty()))
}

pub async fn ask(lane: Lane, request: Request) -> Result<Response, Lost> {
    send(lane, request, &[]).await
}

pub async fn read(lane: Lane, files: &[File], hints: Hints) -> Result<Response, Lost> {
    send(lane, Request::Read { names: files.iter().map(File::name).collect(), hints }, files).await
}

async fn send(lane: Lane, request: Request, files: &[File]) -> Result<Response, Lost> {
    let (sender, answer) = channel();
    RUNNING.with_borrow_mut(|running| {
        let at = position_of(lane, running);
        running[at].waiting.borrow_mut().push_back(sender);
        if let Some(worker) = &running[at].worker {
            for file in files {
                _ = worker.post_message(file);
            }
        }
        running[at].bridge.send(request);
    });
    answer.await.unwrap_or(Err(Lost::Cancelled))
}

/// Ends the workers of some lanes at once, which also frees their memory.
pub fn cancel(lanes: impl Fn(Lane) -> bool) {
    end(&|running| lanes(running.lane), Lost::Cancelled);
}

/// Ends those of them that have nothing to do.
pub fn release(lanes: impl Fn(Lane) -> bool) {
    end(&|running| lanes(running.lane) && running.waiting.borrow().is_empty(), Lost::Cancelled);
}

fn end(which: &dyn Fn(&Running) -> bool, why: Lost) {
    let ended: Vec<Running> = RUNNING.with_borrow_mut(|running| running.extract_if(.., |own| which(own)).collect());
    for own in ended {
        if let Some(worker) = &own.worker {
            worker.terminate();
        }
        for sender in own.waiting.take() {
            _ = sender.send(Err(why));
        }
    }
}

fn start(lane: Lane) -> Running {
    let (waiting, announced) = (Waiting::default(), Rc::new(RefCell::new(None)));
    let (answers, heard) = (waiting.clone(), announced.clone());
    // web/start.js announces each worker as gloo creates it.
    let listening = EventListener::new(&window(), "saldo-worker", move |event| {
        heard
            .replace(js_sys::Reflect::get(event, &"detail".into()).ok().map(JsCast::unchecked_into::<web_sys::Worker>));
    });
    let script = match lane {
        Lane::Foreground | Lane::Background(_) => "start-curve_worker.js",
        Lane::TextReader(_) => "start-text_worker.js",
        Lane::SpreadsheetReader(_) => "start-spreadsheet_worker.js",
        Lane::Writer => "start-document_worker.js",
    };
    let answer = move |response| _ = answers.borrow_mut().pop_front().map(|sender| sender.send(Ok(response)));
    let bridge = Clerk::<Curves>::spawner().with_loader(true).callback(answer).spawn(script);
    drop(listening);
    let worker = announced.take();
    let options = gloo::events::EventListenerOptions::enable_prevent_default();
    let on_death = worker.as_ref().map(|worker| {
        let own = waiting.clone();
        EventListener::new_with_options(worker, "error", options, move |event| {
            event.prevent_default();
            // Later, because ending the worker drops this very listener.
            let own = own.clone();
            super::spawn(async move { end(&|running| Rc::ptr_eq(&running.waiting, &own), Lost::Died) });
        })
    });
    Running { lane, bridge, worker, waiting, _on_death: on_death }
}
