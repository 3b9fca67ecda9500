//! Merging regions into comparable units or larger zones.

use leptos::prelude::*;

use crate::app::components::{Button, Card, Chips, Hint, Picker, TextField, region_options};
use crate::app::store::use_store;

#[component]
pub fn Zones() -> impl IntoView {
    let store = use_store();
    let members = RwSignal::new(Vec::<String>::new());
    let name = RwSignal::new(String::new());
    let find = move |label: &String| {
        let data = store.data();
        data.finest().iter().copied().find(|own| data.key(*own) == label || data.label(*own) == label)
    };
    let options = move || {
        let data = store.data();
        let is_free = |label: &str| !label.is_empty() && !members.read().iter().any(|own| own == label);
        let regions = data.finest().iter().copied().filter(|own| data.is_shown(*own) && is_free(data.label(*own)));
        region_options(&data, regions, store.text())
    };
    let add = move |key: String| members.write().extend(find(&key).map(|own| store.data().label(own).to_owned()));
    let merge = move |()| {
        let chosen: Vec<_> = std::mem::take(&mut *members.write()).iter().filter_map(find).collect();
        let typed = std::mem::take(&mut *name.write());
        store.edit(|study| study.settings.merge(&store.data(), &chosen, None, &typed));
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
                <Picker label=t!("zones-add") options on_pick=add />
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
