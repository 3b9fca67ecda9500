//! A guided tour of each sample, which ends in a finding.

use leptos::prelude::*;

use super::parts::controls::{button, named_button};
use super::parts::{all, group, live, paragraph, when};
use super::state::App;
use crate::methods::Choice;
use crate::model::{Notice, Period, Sex};
use crate::study::samples::Sample;
use crate::study::selection::View;

/// A view with its tab, a region (empty for all), and the first year of a ten-year period (0 for the latest).
/// Its words are the message `tour-<sample>-<number>`.
type Stop = (View, &'static str, &'static str, i16);

fn stops(sample: Sample) -> &'static [Stop] {
    use View::{Curves, Flows, Mortality, Net, Population, Projection};
    match sample {
        Sample::Queretaro => &[
            (Population, "pyramids", "", 0),
            (Mortality, "", "", 0),
            (Net, "summary", "", 0),
            (Net, "regions", "", 0),
            (Net, "summary", "Pinal de Amoles", 0),
        ],
        Sample::Campeche => &[
            (Net, "summary", "", 1970),
            (Net, "summary", "", 1980),
            (Curves, "fit", "Tenabo", 1980),
            (Curves, "forecast", "Tenabo", 1980),
        ],
        Sample::MexicoCity => {
            &[(Mortality, "", "", 0), (Population, "pyramids", "", 0), (Net, "trust", "", 0), (Net, "summary", "", 0)]
        }
        Sample::Interstate => {
            &[(Flows, "", "", 0), (Projection, "regions", "Quintana Roo", 0), (Flows, "", "Distrito Federal", 0)]
        }
        Sample::Yucatan => &[
            (Population, "quality", "", 0),
            (Flows, "", "", 0),
            (Projection, "scenarios", "", 0),
            (Projection, "profiles", "", 0),
        ],
    }
}

fn go(app: App, number: usize) {
    let Some(&(view, tab, region, from)) =
        app.study.read_untracked().sample().and_then(|sample| stops(sample).get(number))
    else {
        return app.overlay(&|overlays| overlays.tour = None);
    };
    app.overlay(&|overlays| overlays.tour = Some(number));
    app.select(&|selection| {
        (selection.view, selection.sex) = (view, Sex::Both);
        selection.region = Some(region.to_owned()).filter(|region| !region.is_empty());
        selection.period = (from > 0).then_some(Period { from, to: from + 10 });
        selection.set_option(view.name(), tab);
    });
}

pub fn offer(app: App) -> AnyView {
    let start = move || {
        go(app, 0);
        super::browser::focus_soon("tour-next");
    };
    when(move || app.study.read().sample().is_some(), move || button(app.t("tour-start"), "plain", start))
}

pub fn guide(app: App) -> AnyView {
    let at = Memo::new(move |_| app.study.read().sample().zip(app.overlays.read().tour));
    let number = move || at.get().map_or(0, |(_, number)| number);
    let length = move || at.get().map_or(0, |(sample, _)| stops(sample).len());
    let panel = move || {
        let words = live(move || {
            let step =
                app.text().notice(&Notice::new("tour-step").count("step", number() + 1).count("steps", length()));
            let sample = at.get().map_or("", |(sample, _)| sample.name());
            all![paragraph("muted", step), paragraph("", app.t(&format!("tour-{sample}-{}", number() + 1)))].into_any()
        });
        let moves = view! {
            <button type="button" class="plain" disabled=move || number() == 0 on:click=move |_| go(app, untrack(number).saturating_sub(1))>{app.t("tour-back")}</button>
            <button type="button" class="primary" id="tour-next" on:click=move |_| go(app, untrack(number) + 1)>
                {move || app.t(if number() + 1 < length() { "tour-next" } else { "tour-end" })}
            </button>
        };
        let close = named_button("×", app.t("close"), "icon close", move || go(app, usize::MAX));
        view! { <section class="tour" aria-label=app.t("tour-start")><div aria-live="polite">{words}</div>{group("tools", all![moves])}{close}</section> }.into_any()
    };
    when(move || at.get().is_some(), panel)
}
