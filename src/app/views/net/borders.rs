//! Every region that only one census has: the suggestions with their evidence, and pairing or merging by hand.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::components::{Button, Card, FoldedTable, Hint, Items, Picker, Table, Takeaway, region_options};
use crate::app::store::{Store, use_store};
use crate::app::views::zones::Zones;
use crate::model::{Period, RegionId};
use crate::study::borders::Borders;
use crate::study::data::Data;
use crate::study::regions::Renamed;
use crate::tables::borders as tables;

/// Longer lists grow by so many at each press.
const PAGE: usize = 20;

fn of_borders<T>(store: &Store, make: impl FnOnce(&Arc<Data>, Period, &Borders) -> Option<T>) -> Option<T> {
    let data = store.data();
    let period = store.selection.read().period_in(&data).ok()?;
    make(&data, period, &data.known_borders(period).unwrap_or_default())
}

fn merge(store: &Store, regions: &[RegionId]) {
    of_borders(store, |data, period, _| {
        store.edit(|study| study.settings.merge(data, regions, Some(period), ""));
        Some(())
    });
}

#[component]
pub fn BordersTab() -> impl IntoView {
    let store = use_store();
    let table = move || of_borders(store, |data, period, borders| Some(tables::regions(data, period, borders)));
    let is_settled = move || table().is_none_or(|table| table.is_empty()) && store.data().renamed().is_empty();
    let has_zones = move || !store.data().zone_pairs().is_empty();
    view! {
        <Hint when=is_settled words=t!("borders-none") />
        <Suggestions />
        <Unexplained />
        <Codes />
        <Table kind=term!("table", "borders") grid=table />
        <Zones />
        <Show when=has_zones>
            <div class="tools">
                <Button
                    label=t!("zones-save")
                    on_press=move |()| Takeaway::Csv("zones", tables::zones(&store.data())).give(store)
                />
            </div>
        </Show>
    }
}

/// The first of a list, and a button for more.
#[component]
fn Listed<T: Clone + PartialEq + Eq + std::hash::Hash + Send + Sync + 'static>(
    items: Memo<Vec<T>>,
    item: Callback<T, AnyView>,
) -> impl IntoView {
    let store = use_store();
    let shown = RwSignal::new(PAGE);
    let left = move || items.read().len().saturating_sub(shown.get());
    view! {
        <ul class="borders">
            <For
                each=move || { items.get().into_iter().take(shown.get()).collect::<Vec<_>>() }
                key=T::clone
                children=move |own| item.run(own)
            />
        </ul>
        <Show when=move || left() != 0>
            <Button
                label=move || store.say(&notice!("borders-more").count("count", left()))
                look="link"
                on_press=move |()| *shown.write() += PAGE
            />
        </Show>
    }
}

#[component]
fn Suggestions() -> impl IntoView {
    let store = use_store();
    // Each by the key of its largest region.
    let items = Memo::new(move |_| {
        let keys = of_borders(store, |data, _, borders| {
            Some(borders.shown(data).map(|own| data.key(own.members[0].0).to_owned()).collect())
        });
        keys.unwrap_or_else(Vec::new)
    });
    let item = Callback::new(|key| view! { <Suggested key /> }.into_any());
    view! {
        <Show when=move || !items.read().is_empty()>
            <Card title=t!("borders-suggested")>
                <p class="muted">{t!("borders-how")}</p>
                <div class="tools">
                    <Button label=t!("borders-accept-all") look="primary" on_press=move |()| store.accept_borders() />
                </div>
                <Listed items item />
            </Card>
        </Show>
    }
}

#[component]
fn Suggested(key: String) -> impl IntoView {
    let store = use_store();
    let found = Memo::new(move |_| {
        of_borders(store, |data, period, borders| {
            let suggestion = borders.suggestions.iter().find(|own| data.key(own.members[0].0) == key)?;
            Some((suggestion.clone(), borders.usual, period))
        })
    });
    let names = move || Some(store.data().labels(found.get()?.0.regions()).join(" + "));
    let sentences = move || {
        let words = |(own, usual, period)| store.text().evidence(&store.data(), &own, &usual, period);
        found.get().map(words).unwrap_or_default()
    };
    let by_age = move || found.get().map(|(own, usual, period)| tables::evidence(&own, &usual, period));
    let accept = move |()| merge(store, &found.get().map_or(Vec::new(), |(own, ..)| own.regions().collect()));
    view! {
        <li class:doubtful=move || found.get().is_some_and(|(own, ..)| !own.is_clear)>
            <div class="tools">
                <h3>{names}</h3>
                <Button label=t!("borders-accept") on_press=accept />
            </div>
            <ul class="evidence">
                <Items sentences />
            </ul>
            <FoldedTable title=t!("borders-by-age") name="evidence" grid=by_age />
        </li>
    }
}

/// Those with no suggestion, each with a search for its counterpart.
#[component]
fn Unexplained() -> impl IntoView {
    let store = use_store();
    let items = Memo::new(move |_| {
        let keys = of_borders(store, |data, _, borders| {
            Some(borders.unexplained(data).map(|own| data.key(own).to_owned()).collect())
        });
        keys.unwrap_or_else(Vec::new)
    });
    let item = Callback::new(|key| view! { <Alone key /> }.into_any());
    view! {
        <Show when=move || !items.read().is_empty()>
            <Card title=t!("borders-unexplained")>
                <p class="muted">{t!("borders-unexplained-how")}</p>
                <Listed items item />
            </Card>
        </Show>
    }
}

#[component]
fn Alone(key: String) -> impl IntoView {
    let store = use_store();
    let finest = move |key: &str| {
        let data = store.data();
        data.finest().iter().copied().find(|own| data.key(*own) == key)
    };
    let region = Memo::new(move |_| finest(&key));
    let label = move || {
        let words = of_borders(store, |data, period, borders| {
            let year = if borders.unmatched[0].contains(&region.get()?) { period.from } else { period.to };
            Some(store.say(&notice!("borders-pair").region(data.label(region.get()?)).text("year", year)))
        });
        words.unwrap_or_default()
    };
    let options = move || {
        let others = of_borders(store, |data, _, borders| {
            Some(region_options(data, borders.partners(data, region.get()?), store.text()))
        });
        others.unwrap_or_default()
    };
    let pair = move |key: String| merge(store, &finest(&key).into_iter().chain(region.get()).collect::<Vec<_>>());
    view! {
        <li>
            <Picker label options on_pick=pair />
        </li>
    }
}

/// One code under two names.
#[component]
fn Codes() -> impl IntoView {
    let store = use_store();
    let items = Memo::new(move |_| {
        let data = store.data();
        let shown = data.renamed().iter().filter(|own| data.is_shown(own.region));
        shown.map(|Renamed { code, names, .. }| format!("{code}: {}", names.join(" → "))).collect::<Vec<_>>()
    });
    let tell = move |is_one: bool, lines: &[String]| {
        let codes = lines.iter().filter_map(|line| Some((line.split_once(": ")?.0.to_owned(), is_one)));
        store.edit(|study| study.settings.codes.extend(codes));
    };
    let item = Callback::new(move |line: String| {
        let lines = StoredValue::new([line.clone()]);
        view! {
            <li class="tools">
                <h3>{line}</h3>
                <Button label=t!("codes-same") on_press=move |()| tell(true, &lines.get_value()) />
                <Button label=t!("codes-apart") on_press=move |()| tell(false, &lines.get_value()) />
            </li>
        }
        .into_any()
    });
    let told = move || store.study.read().settings.codes.len();
    view! {
        <Show when=move || !items.read().is_empty() || told() != 0>
            <Card title=t!("codes-title")>
                <Show when=move || !items.read().is_empty()>
                    <p class="muted">{t!("codes-how")}</p>
                    <div class="tools">
                        <Button label=t!("codes-all-same") on_press=move |()| tell(true, &items.get()) />
                    </div>
                    <Listed items item />
                </Show>
                <Show when=move || told() != 0>
                    <Button
                        label=move || store.say(&notice!("codes-ask-again").count("count", told()))
                        look="link"
                        on_press=move |()| store.edit(|study| study.settings.codes.clear())
                    />
                </Show>
            </Card>
        </Show>
    }
}
