//! What a sample's first chart can do without. Code that only `draw` reaches is cut into a second download.

use leptos::prelude::*;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use super::browser::spawn;
use super::parts::{group, keyed, nothing, paragraph};
use super::state::App;
use super::views::{self, net};
use super::{dialogs, working};
use crate::model::Notice;
use crate::study::selection::View;

/// Long enough for the first chart to have had the network to itself.
pub const AFTER_FIRST_CHART_MS: u32 = 1000;

#[derive(Clone, Copy)]
pub enum Part {
    View(View),
    NetRegions,
    NetTrust,
    NetSteps,
    Accuracy,
    Map,
    Zones,
    Dialog,
    Working,
}

type Draw = fn(App, Part) -> AnyView;

thread_local! {
    static DRAW: ArcRwSignal<Option<Draw>> = ArcRwSignal::new(None);
}

fn draw(app: App, part: Part) -> AnyView {
    match part {
        Part::View(view) => views::view(app, view),
        Part::NetRegions => group("results", net::regions::tab(app)),
        Part::NetTrust => group("results", net::trust(app)),
        Part::NetSteps => group("results", net::steps(app)),
        Part::Accuracy => group("results", net::accuracy::accuracy(app)),
        Part::Map => net::regions::map(app),
        Part::Zones => net::regions::zones(app),
        Part::Dialog => dialogs::current(app),
        Part::Working => working::panel(app),
    }
}

#[wasm_split(deferred, fallible)]
fn second_download() -> Result<Draw, SplitLoaderError> {
    Ok(draw)
}

async fn fetch() -> bool {
    let draw = second_download().await;
    draw.map(|draw| DRAW.with(|own| own.maybe_update(|own| own.replace(draw).is_none()))).is_ok()
}

/// Has the rest ready before it is asked for.
pub fn fetch_after(milliseconds: u32) {
    spawn(async move {
        gloo::timers::future::TimeoutFuture::new(milliseconds).await;
        fetch().await;
    });
}

pub fn has_come() -> bool {
    DRAW.with(Get::get).is_some()
}

/// The part, at once if its code has come, and else when it does.
pub fn deferred(app: App, part: Part) -> AnyView {
    if let Some(draw) = DRAW.with(GetUntracked::get_untracked) {
        return draw(app, part);
    }
    spawn(async move {
        if !fetch().await {
            app.alert(Notice::new("page-incomplete"));
        }
    });
    keyed(
        || has_come().to_string(),
        move |_| match (DRAW.with(Get::get), part) {
            (Some(draw), _) => draw(app, part),
            (None, Part::Dialog | Part::Working) => nothing(),
            (None, _) => paragraph("muted", app.t("page-loading")),
        },
    )
}
