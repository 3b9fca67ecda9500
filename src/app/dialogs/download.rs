//! The files that a whole study can be, and what goes into a report.

use leptos::prelude::*;

use super::frame::{Modal, close};
use crate::app::components::{Checkbox, Chips, Fold, Offer, Picker, TextField, region_options};
use crate::app::store::documents::{self, Document};
use crate::app::store::{Binding, use_store, words};
use crate::export::report::Section;
use crate::methods::Choice;
use crate::model::RegionId;

/// Stands for all regions together, and is no region's key.
const ALL: &str = "\u{0}";

#[component]
pub fn DownloadDialog() -> impl IntoView {
    let store = use_store();
    let offer = move |title: Signal<String>, about: Signal<String>, document: Document| {
        let write = move |()| {
            close(store);
            documents::write(store, document);
        };
        view! { <Offer title about on_press=write /> }
    };
    let save = move |()| documents::save_study(store, &store.study.get());
    view! {
        <Modal title=t!("download")>
            <div class="stack">
                <Sources />
                <Fold summary=t!("report-contents")>
                    <div class="stack">
                        <Sections />
                        <Regions />
                    </div>
                </Fold>
                {offer(t!("document-word"), t!("about-word"), Document::Word)}
                {offer(t!("document-latex"), t!("about-latex"), Document::Latex)}
                {offer(t!("document-report"), t!("about-report"), Document::Report)}
                <Show when=move || {
                    store.estimate().is_ok() || store.study.read().is_projected()
                }>{offer(t!("document-workbook"), t!("about-workbook"), Document::Workbook)}</Show>
                <Offer title=t!("document-study") about=t!("about-study") on_press=save />
                <p class="muted">{t!("download-others")}</p>
            </div>
        </Modal>
    }
}

/// Asks for the sources that the tables lack. A field stays once it is filled.
#[component]
fn Sources() -> impl IntoView {
    let store = use_store();
    let files = store.study.read_untracked().uncredited_files();
    let field = move |file: String| {
        let label = store.say(&notice!("report-source-of").text("file", &file));
        let file = StoredValue::new(file);
        let value = Binding::new(
            move || store.study.read().source_of(&file.read_value()).unwrap_or_default().to_owned(),
            move |line: String| store.edit(|study| study.set_source(&file.read_value(), &line)),
        );
        view! { <TextField label hint=t!("data-source-hint") value /> }
    };
    files.into_iter().map(field).collect_view()
}

#[component]
fn Sections() -> impl IntoView {
    let store = use_store();
    let contents = store.overlays.contents;
    let sections = move || Section::ALL.iter().copied().filter(|own| own.suits(&store.data())).collect::<Vec<_>>();
    let section = move |section: Section| {
        let choose = move |is_on: bool| {
            contents.update(|contents| {
                contents.sections.retain(|own| *own != section);
                if is_on {
                    contents.sections.push(section);
                }
            });
        };
        let value = Binding::new(move || contents.read().sections.contains(&section), choose);
        view! { <Checkbox label=words(section) value /> }
    };
    view! {
        <fieldset class="choices">
            <legend>{t!("sections")}</legend>
            <For each=sections key=|section| *section children=section />
        </fieldset>
    }
}

#[component]
fn Regions() -> impl IntoView {
    let store = use_store();
    let contents = store.overlays.contents;
    let regions = Memo::new(move |_| store.of_examiner(|own| own.regions()));
    // Until the user chooses, it is the region on show.
    let chosen = move || match contents.get().regions {
        none if none.is_empty() => vec![store.selection.get().region],
        regions => regions,
    };
    let name = move |key: &Option<String>| {
        let data = store.data();
        let region = key.as_deref().map_or(Some(RegionId::ALL), |key| data.find(key));
        region.map_or_else(|| key.clone().unwrap_or_default(), |region| store.text().region_of(&data, region))
    };
    let options = move || {
        [vec![(ALL.to_owned(), name(&None))], region_options(&store.data(), regions.get(), store.text())].concat()
    };
    let add = move |key: String| {
        let (key, mut regions) = (Some(key).filter(|key| key != ALL), chosen());
        if !regions.contains(&key) {
            regions.push(key);
        }
        contents.write().regions = regions;
    };
    let remove = move |removed: String| {
        let left = chosen().into_iter().filter(|key| name(key) != removed).collect();
        contents.write().regions = left;
    };
    let names = move || chosen().iter().map(name).collect::<Vec<_>>();
    let has_several = move || regions.read().len() > 1;
    view! {
        <Show when=has_several>
            <Picker label=t!("report-add-region") options on_pick=add />
            <Chips names on_remove=remove />
            <Show when=move || store.estimate().is_ok()>
                <Checkbox label=t!("report-with-annex") value=Binding::from(contents).field(|own| &mut own.annex) />
            </Show>
        </Show>
    }
}
