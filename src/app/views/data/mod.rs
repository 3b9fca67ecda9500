//! Each file: how it was read, where it comes from, and what is wrong with it.

mod account;
mod cell;
mod corrections;
mod counts;
mod excerpt;
mod file;
mod hints;
mod offers;
mod original;
mod question;
mod roles;

use leptos::prelude::*;

use self::account::Account;
use self::corrections::Corrections;
use self::counts::Counts;
use self::file::File;
use self::hints::HintsForm;
use self::offers::Offers;
use self::original::Original;
use self::question::Asked;
use crate::app::browser::files;
use crate::app::components::{Button, ByHand, Card, Fold, FoldedTable, Hint, Notices, TextField, Tone};
use crate::app::store::decisions::dropped;
use crate::app::store::{Binding, use_store};
use crate::tables::tidy;

/// With more files than these, what is long starts folded.
const FEW_FILES: usize = 2;

#[component]
pub fn DataView() -> impl IntoView {
    let store = use_store();
    let sample = move || store.study.read().sample();
    let credit = move || {
        let text = store.text();
        sample()
            .map(|sample| format!("{} {}", text.get(sample.credit()), text.get(sample.derived())))
            .unwrap_or_default()
    };
    let populations = move || Some(tidy::grid(store.data().inputs().last()?.table()?));
    view! {
        <div class="results">
            <Hint when=move || sample().is_some() words=credit />
            <Show when=move || store.study.read().is_of_countries()>
                <Card title=t!("source-atlas")>
                    <p>{t!("atlas-estimates")}</p>
                    <FoldedTable title=t!("data-tidy") name="population" grid=populations />
                </Card>
            </Show>
            <Notices notices=move || store.data().warnings.clone() />
            <For each=move || dropped::listed(&store.dropped.read(), &store.study.read()) key=String::clone let:name>
                <FileCard name />
            </For>
            <div class="drop small">
                <p>{t!("data-drop")}</p>
                <Button label=t!("choose-files") on_press=|()| files::pick() />
                <ByHand />
            </div>
        </div>
    }
}

#[component]
fn FileCard(name: String) -> impl IntoView {
    let store = use_store();
    let file = File::new(store, name);
    let title = Signal::derive(move || store.text().file_heading(&file.name()));
    let remove = move |()| {
        let name = file.name();
        store.dropped.write().retain(|own| own.name != name || own.fault.is_none());
        store.edit(|study| study.remove(&name));
    };
    let remove_name = Signal::derive(move || format!("{}: {}", store.text().get(msg!("remove")), title.get()));
    let has_cells =
        move || file.of_reading(|own| Some(!own.preview.rows.is_empty() || own.question.is_some())) == Some(true);
    let is_in_view = move || store.dropped.read().len() <= FEW_FILES || file.is_pointed_at() || file.fault().is_some();
    let opens_table = untrack(|| file.is_pointed_at() && file.dropped.read().is_none());
    view! {
        <Card title>
            <Notices notices=move || Vec::from_iter(file.fault()) tone=Tone::Fault />
            <Asked file />
            <Show when=move || file.input.read().is_some()>
                <Findings file />
            </Show>
            <Offers file />
            <Account file />
            <Show when=has_cells>
                <Fold summary=t!("data-original") open=is_in_view>
                    <Original file />
                </Fold>
                <Fold summary=t!("data-correct")>
                    <HintsForm file />
                </Fold>
            </Show>
            <Show when=move || file.of_table(|_| Some(())).is_some()>
                <FoldedTable
                    title=t!("data-tidy")
                    name="table"
                    grid=move || file.of_table(|table| Some(tidy::grid(table)))
                    open=opens_table
                />
                <Fold summary=t!("data-counts")>
                    <Counts file />
                </Fold>
                <Corrections file />
            </Show>
            <Button label="×" name=remove_name look="icon close" on_press=remove />
        </Card>
    }
}

/// What the reader made of a file, and its source line.
#[component]
fn Findings(file: File) -> impl IntoView {
    let store = use_store();
    let source = Binding::new(
        move || store.text().source_of(&store.study.read(), &file.name()).unwrap_or_default(),
        move |line: String| store.edit(|study| study.set_source(&file.name(), &line)),
    );
    let findings = move || file.input.get().map(|input| input.findings().clone()).unwrap_or_default();
    view! {
        <p>
            <span class="badge">{move || file.input.get().map(|input| store.text().get(input.kind()))}</span>
            " "
            {move || Some(store.say(&file.input.get()?.summary()?))}
        </p>
        <Notices notices=move || findings().warnings />
        <Notices notices=move || findings().remarks tone=Tone::Remark />
        <TextField label=t!("data-source") hint=t!("data-source-hint") value=source />
    }
}
