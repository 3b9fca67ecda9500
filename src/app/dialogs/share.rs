//! The link that holds a study.

use leptos::prelude::*;

use super::frame::Modal;
use super::link::{CopyableLink, Hosted, Length, QrCode, is_long, link_to, of_sharing};
use crate::app::components::{Button, Checkbox, Fold, Notices, Picker, TextField, Tone, region_options};
use crate::app::store::decisions::links::Extent;
use crate::app::store::{Binding, Dialog, use_store};
use crate::study::Study;
use crate::study::saved::CLASSROOM_LINK;

#[component]
pub fn ShareDialog() -> impl IntoView {
    let store = use_store();
    let extent = RwSignal::new(Extent::Whole);
    let shared =
        Memo::new(move |_| of_sharing(store, |own| own.cut(extent.get())).unwrap_or_else(|| store.study.get()));
    let link = link_to(shared);
    let title =
        Binding::new(move || store.study.read().title.clone(), move |title| store.edit(|study| study.title = title));
    let noted = move |event| store.edit_by("note", |study| study.note = event_target_value(&event));
    view! {
        <Modal title=t!("share")>
            <div class="stack">
                <p>{t!("share-holds-data")}</p>
                <CopyableLink link name=msg!("share-link") />
                <Length link />
                <Show when=move || is_long(link)>
                    <Shorter extent />
                </Show>
                <Extents extent shared />
                <TextField label=t!("share-title") hint=store.title value=title />
                <label class="field">
                    <span>{t!("share-note")}</span>
                    <textarea rows="2" prop:value=store.study.read_untracked().note.clone() on:input=noted></textarea>
                </label>
                <QrCode link />
                <Fold summary=t!("share-as-file") open=move || link.read().is_none()>
                    <Hosted shared />
                </Fold>
                <Button label=t!("exercise-set") on_press=move |()| store.overlays.dialog.set(Some(Dialog::Exercise)) />
            </div>
        </Modal>
    }
}

/// What would fit a classroom tool.
#[component]
fn Shorter(extent: RwSignal<Extent>) -> impl IntoView {
    let store = use_store();
    let region = Memo::new(move |_| of_sharing(store, |own| Some(own.of.data.label(own.region()?).to_owned())));
    // Typing a note is no reason to cut the study down again.
    let fitting = Memo::new(move |_| region.with(|_| untrack(|| of_sharing(store, |own| own.fitting(CLASSROOM_LINK)))));
    let offer = move || {
        let (fits, link) = fitting.get().filter(|(fits, _)| *fits > extent.get())?;
        let notice = if fits == Extent::Region { notice!("share-fits-region") } else { notice!("share-fits-result") };
        let label = store.say(&notice.region(&region.get()?).count("length", link.len()));
        Some(view! { <Button label on_press=move |()| extent.set(fits) /> })
    };
    let options = move || region_options(&store.data(), store.of_examiner(|own| own.regions()), store.text());
    let choose = move |key: String| store.select(|selection| selection.region = Some(key));
    let can_choose = move || region.read().is_none() && store.data().units().len() > 1;
    view! {
        <Show when=can_choose>
            <Picker label=t!("share-choose-region") options on_pick=choose />
        </Show>
        {offer}
        <p class="muted" hidden=move || can_choose() || fitting.read().is_some()>
            {t!("share-fits-file")}
        </p>
    }
}

#[component]
fn Extents(extent: RwSignal<Extent>, shared: Memo<Study>) -> impl IntoView {
    let store = use_store();
    let region = Memo::new(move |_| of_sharing(store, |own| own.region()));
    let period = Memo::new(move |_| of_sharing(store, |own| Some(own.with_result()?.period())));
    let at_least = move |own: Extent, wider: Extent| {
        Binding::new(move || extent.get() >= own, move |is_on| extent.set(if is_on { own } else { wider }))
    };
    let of_region = move || {
        let data = store.data();
        store.say(&notice!("share-only").region(region.get().map_or("", |region| data.label(region))))
    };
    let of_result = move || {
        period.get().map(|own| store.say(&notice!("share-only-result").text("period", own))).unwrap_or_default()
    };
    let remarks = move || {
        let (shared, mut remarks) = (shared.read(), Vec::new());
        let Some(region) = region.get().filter(|_| extent.get() != Extent::Whole) else { return remarks };
        if shared.settings.age_projection.model.has_flows() {
            remarks.push(notice!("share-only-flows"));
        } else if shared.settings.age_projection.rest.is_some() {
            remarks.push(notice!("share-only-projection"));
        }
        if period.get().is_some() && store.estimate().is_ok_and(|whole| !shared.gives_the_result_of(&whole, region)) {
            remarks.push(notice!("share-only-differs"));
        }
        remarks
    };
    view! {
        <Show when=move || region.get().is_some()>
            <Checkbox label=of_region value=at_least(Extent::Region, Extent::Whole) />
        </Show>
        <Show when=move || period.get().is_some() && extent.get() != Extent::Whole>
            <Checkbox label=of_result value=at_least(Extent::Result, Extent::Region) />
        </Show>
        <Notices notices=remarks tone=Tone::Remark />
    }
}
