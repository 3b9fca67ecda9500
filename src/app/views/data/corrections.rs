//! Each figure that was corrected by hand, with the way back from it.

use leptos::prelude::*;

use super::file::File;
use crate::app::components::Button;
use crate::app::store::use_store;
use crate::study::hand::Correction;
use crate::text::corrections::listed;

#[component]
pub fn Corrections(file: File) -> impl IntoView {
    let store = use_store();
    let all = Memo::new(move |_| file.input.get().map(|input| listed(&input, store.text())).unwrap_or_default());
    let item = move |(Correction { spot, original, .. }, words): (Correction, String)| {
        let restore = move |()| {
            if let Err(fault) = store.try_edit(|study| study.correct(&file.name(), &[(spot, original)])) {
                store.overlays.alert(fault);
            }
        };
        let name = format!("{}: {words}", untrack(|| store.text()).get(msg!("data-restore")));
        view! {
            <li>
                <p>{words}</p>
                <Button label=t!("data-restore") name on_press=restore />
            </li>
        }
    };
    view! {
        <Show when=move || !all.read().is_empty()>
            <h3>{t!("corrected-counts")}</h3>
            <ul class="lines corrections">
                <For
                    each=move || all.get()
                    key=|(own, words)| (own.spot.series, own.spot.value, words.clone())
                    children=item
                />
            </ul>
        </Show>
    }
}
