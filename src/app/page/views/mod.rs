//! The views, in the order of the method.

pub mod curves;
mod data;
mod flows;
mod mortality;
pub mod net;
mod population;
mod profiles;
pub mod projection;
mod settings;

use std::sync::Arc;

use leptos::prelude::*;

use super::parts::controls::segments;
use super::parts::{all, folded, group, keyed};
use super::state::App;
use crate::charts::figures::Focus;
use crate::model::{Kind, Notice};
use crate::study::Estimate;
use crate::study::selection::View;

/// Narrower screens have the settings above the results, folded.
const TWO_COLUMNS: f64 = 980.0;

pub fn view(app: App, view: View) -> AnyView {
    match view {
        View::Data => data::view(app),
        View::Population => population::view(app),
        View::Mortality => mortality::view(app),
        View::Net => net::view(app),
        View::Curves => curves::view(app),
        View::Flows => flows::view(app),
        View::Projection => projection::view(app),
    }
}

/// Whether a view has anything to show; one that has not still opens, and says which file it needs.
pub fn has_input(app: App, view: View) -> bool {
    let results = app.results.read();
    let (has, estimated) = (|kinds: &[Kind]| kinds.iter().any(|kind| results.data.has(*kind)), results.aligned.is_ok());
    match view {
        View::Data => true,
        View::Population => has(&[Kind::Population]),
        View::Mortality => estimated || has(&[Kind::LifeTable, Kind::Deaths]),
        View::Net => estimated,
        View::Curves => estimated || has(&[Kind::Schedule]),
        View::Flows => has(&[Kind::Flows]),
        View::Projection => has(&[Kind::Components, Kind::MigrantsByAge]),
    }
}

/// Results beside their settings, under whatever leads the view.
fn columns(
    app: App,
    lead: Vec<AnyView>,
    settings: impl Fn() -> Vec<AnyView> + Send + Sync + 'static,
    results: Vec<AnyView>,
) -> AnyView {
    let wide = window().inner_width().ok().and_then(|width| width.as_f64()).is_none_or(|width| width >= TWO_COLUMNS);
    let settings = group("settings", all![folded(app.t("settings"), wide, move || group("stack", settings()))]);
    group("columns", all![group("lead", lead), settings, group("results", results)])
}

/// A view's tabs, and the content of the one chosen.
fn tabs(
    app: App,
    view: &'static str,
    names: &'static [&'static str],
    content: impl Fn(&str) -> Vec<AnyView> + Send + Sync + 'static,
) -> Vec<AnyView> {
    let chosen = move || app.selection.read().option(view, names).to_owned();
    all![
        segments(app.t("sections"), "subtabs", app.options("tab", names), app.shown(view, names)),
        keyed(chosen, move |tab| group("results", content(tab)))
    ]
}

/// Charts side by side where there is room.
fn pair(children: impl Into<Vec<AnyView>>) -> AnyView {
    group("pair", children.into())
}

impl App {
    fn estimate_fault(self) -> Option<Notice> {
        self.results.read().estimate.as_ref().err().cloned()
    }

    /// Something of the estimate, for the chosen region and sex.
    fn of_estimate<T>(self, make: impl FnOnce(Focus, &Arc<Estimate>) -> Option<T>) -> Option<T> {
        let estimate = self.results.read().estimate.clone().ok()?;
        make(self.focus(estimate.data(), estimate.regions(), estimate.sexes()), &estimate)
    }
}
