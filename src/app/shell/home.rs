//! The first screen. `index.html` has its first words too, for the time before this has loaded.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::browser::files;
use crate::app::browser::storage::{self, Slot};
use crate::app::components::{
    Button, ByHand, Card, Fold, Offer, Picker, Plot, TEMPLATES, TemplateButton, country_options,
};
use crate::app::store::{Dialog, computed, session, use_store, words};
use crate::atlas::Country;
use crate::charts::figures::{self, Focus};
use crate::methods::Choice;
use crate::model::{Message, Sex};
use crate::study::Estimate;
use crate::study::net::Aligned;
use crate::study::samples::Sample;

const OFFICES: [Message; 4] = [msg!("where-inegi"), msg!("where-ibge"), msg!("where-us"), msg!("where-un")];
/// The sample and the region whose chart the first screen shows.
const SHOWCASE: (Sample, &str) = (Sample::Queretaro, "Pinal de Amoles");

#[component]
pub fn Home() -> impl IntoView {
    let store = use_store();
    let sample = move |&sample: &Sample| {
        view! {
            <Offer
                title=words(sample)
                about=words(sample.about())
                on_press=move |()| session::open_sample(store, sample)
            />
        }
    };
    let exercise = move |&sample: &Sample| {
        let name =
            Signal::derive(move || format!("{}: {}", store.text().get(msg!("exercise")), store.text().get(sample)));
        view! { <Button label=words(sample) name on_press=move |()| session::open_exercise(store, sample) /> }
    };
    let open_country = move |code: String| {
        if let Some(country) = Country::with_code(&code) {
            session::open_country(store, country);
        }
    };
    let ask_to_clear = move |()| store.overlays.dialog.set(Some(Dialog::Clear));
    view! {
        <div class="home" id="content" tabindex="-1">
            <div class="hero">
                <h1>{t!("home-sentence")}</h1>
                <Showcase />
                <div class="drop">
                    <p>{t!("home-drop")}</p>
                    <Button label=t!("choose-files") look="primary large" on_press=|()| files::pick() />
                    <p class="muted">{t!("home-formats")}</p>
                    <ByHand />
                </div>
            </div>
            <div class="countries">
                <Picker label=t!("home-country") options=move || country_options(store.text()) on_pick=open_country />
                <p class="muted">{t!("home-country-about")}</p>
            </div>
            <SavedStudies />
            <h2>{t!("home-samples")}</h2>
            <div class="samples">{Sample::ALL.iter().map(sample).collect_view()}</div>
            <h2>{t!("home-exercises")}</h2>
            <p class="muted">{t!("home-exercises-about")}</p>
            <div class="tools">{Sample::ALL.iter().map(exercise).collect_view()}</div>
            <h2>{t!("home-templates")}</h2>
            <p class="muted">{t!("home-templates-how")}</p>
            <div class="tools">{TEMPLATES.map(|(kind, _)| view! { <TemplateButton kind label=words(kind) /> })}</div>
            <Fold summary=t!("home-where")>
                <div class="stack">{OFFICES.map(|office| view! { <p>{words(office)}</p> })}</div>
            </Fold>
            <div class="foot">
                <p class="muted">{t!("home-private")}</p>
                <Button label=t!("clear-all") look="quiet" on_press=ask_to_clear />
            </div>
        </div>
    }
}

/// A sample's result, computed like any other, which opens that sample.
#[component]
fn Showcase() -> impl IntoView {
    let store = use_store();
    let (sample, label) = SHOWCASE;
    // It has no moved borders, so the code that searches for them stays out of the first download.
    let estimate = sample.open().and_then(|study| {
        let data = Arc::new(study.data()?);
        let aligned = Aligned::begin(data.clone(), study.selection.period_in(&data)?, &study.settings)?;
        Estimate::new(Arc::new(aligned.advance(usize::MAX)?), &study.settings)
    });
    let estimate = estimate.ok().map(Arc::new);
    let shown = computed(move || {
        let estimate = estimate.as_ref()?;
        let text = store.text();
        let focus = Focus { data: estimate.data(), region: estimate.data().find(label)?, sex: Sex::Both, text };
        Some((text.headline(estimate, focus.region, focus.sex), figures::net::by_age(focus, estimate, None)?))
    });
    let figure = computed(move || shown.get().map(|(_, figure)| figure));
    let open = move |()| {
        session::open_sample(store, sample);
        store.go_to_region(label.to_owned());
    };
    view! {
        <figure class="card showcase" data-figure="showcase">
            <figcaption>
                <h2>{move || shown.read().as_ref().map(|(headline, _)| headline.clone())}</h2>
            </figcaption>
            <Plot figure on_choose=open />
            <Button label=t!("home-showcase") look="link" on_press=open />
        </figure>
    }
}

#[component]
fn SavedStudies() -> impl IntoView {
    let store = use_store();
    let erased = Trigger::new();
    let slots = Memo::new(move |_| {
        erased.track();
        store.study.track();
        storage::slots()
    });
    view! {
        <Show when=move || !store.study.read().is_empty()>
            <Button label=t!("home-back") on_press=move |()| store.overlays.home.set(false) />
        </Show>
        <Show when=move || !slots.read().is_empty()>
            <Card title=t!("home-saved")>
                <For each=move || slots.get() key=|slot| (slot.key.clone(), slot.time.to_bits()) let:saved>
                    <SavedStudy saved on_erased=move |()| erased.notify() />
                </For>
                <p class="muted" hidden=move || !store.keeping.is_erasable.get()>
                    {t!("store-erasable")}
                    " "
                    {t!("store-keep-files")}
                </p>
            </Card>
        </Show>
    }
}

#[component]
fn SavedStudy(saved: Slot, #[prop(into)] on_erased: Callback<()>) -> impl IntoView {
    let store = use_store();
    let saved_at = saved.saved_at();
    let key = StoredValue::new(saved.key);
    let title = saved.title.clone();
    let time = move || saved_at.map(|(day, hour, minute)| format!("{}, {hour}:{minute:02}", store.text().date(day)));
    let name = Signal::derive(move || format!("{}: {title}", store.text().get(msg!("erase"))));
    let erase = move |()| {
        session::forget(store, &key.get_value());
        on_erased.run(());
    };
    view! {
        <div class="saved">
            <Button label=saved.title look="link" on_press=move |()| session::open_slot(store, &key.get_value()) />
            <p class="muted">{time}</p>
            <Button label="×" name look="icon" on_press=erase />
        </div>
    }
}
