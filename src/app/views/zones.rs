//! Merging regions into comparable units or larger zones.

use leptos::prelude::*;

use crate::app::components::{Button, Card, Chips, Hint, Picker, TextField, region_options};
use crate::app::store::use_store;
use crate::model::{RegionId, Role};

#[component]
pub fn Zones() -> impl IntoView {
    let store = use_store();
    let members = RwSignal::new(Vec::<String>::new());
    let name = RwSignal::new(String::new());
    let options = move || {
        let data = store.data();
        let is_free = |&region: &RegionId| {
            let label = data.label(region);
            let is_plain = data.region(region).role == Role::Unit && data.members(region).is_empty();
            is_plain
                && data.unit_of(region) == region
                && !label.is_empty()
                && !members.read().iter().any(|own| own == label)
        };
        region_options(&data, data.regions().filter(is_free), store.text())
    };
    let merge = move |()| {
        let chosen = std::mem::take(&mut *members.write());
        let typed = std::mem::take(&mut *name.write());
        let zone = if typed.is_empty() { chosen.join(" + ") } else { typed };
        store.edit(|study| study.settings.zones.extend(chosen.into_iter().map(|member| (member, zone.clone()))));
    };
    let zones = Memo::new(move |_| {
        let mut names: Vec<String> = Vec::new();
        for (_, zone) in &store.study.read().settings.zones {
            if !names.contains(zone) {
                names.push(zone.clone());
            }
        }
        names
    });
    let part = move |zone: String| store.edit(|study| study.settings.zones.retain(|(_, own)| *own != zone));
    view! {
        <Card title=t!("zones")>
            <p class="muted">{t!("zones-how")}</p>
            <div class="tools">
                <Picker label=t!("zones-add") options on_pick=move |label| members.write().push(label) />
                <TextField label=t!("zones-name") value=name.into() />
                <Show when=move || !members.read().is_empty()>
                    <Button label=t!("zones-merge") look="primary" on_press=merge />
                </Show>
            </div>
            <Chips names=members on_remove=move |label: String| members.write().retain(|own| *own != label) />
            <Hint when=move || !zones.read().is_empty() look="muted" words=t!("zones-existing") />
            <Chips names=zones on_remove=part />
        </Card>
    }
}
