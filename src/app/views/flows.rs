//! Origin-destination flows.

use std::sync::Arc;

use leptos::prelude::*;

use super::zones::Zones;
use crate::app::browser::{preferences, spawn};
use crate::app::components::{
    Assumptions, Chart, Checkbox, FileMenu, Hint, Menu, Notices, Options, Table, Tone, Unless,
};
use crate::app::store::{Shared, Store, computed, use_store};
use crate::charts::figures::{Focus, flows as figures};
use crate::model::{Kind, Notice, Term};
use crate::study::data::Data;
use crate::study::flows::{self, Flows};
use crate::tables::flows as tables;

const WHOSE: [Term; 2] = [col!("sex"), col!("period")];

type Matrix = (Arc<Data>, Arc<Flows>);

/// The matrix of the chosen period and sex.
#[derive(Clone, Copy)]
struct Loaded {
    store: &'static Store,
    matrix: Memo<Result<Matrix, Notice>>,
}

impl Loaded {
    fn new(store: &'static Store) -> Self {
        let causes = Memo::new(move |_| {
            let selection = store.selection.read();
            (Shared(store.data()), store.study.read().settings.flows.clone(), selection.period, selection.sex)
        });
        let matrix = computed(move || {
            let (Shared(data), settings, period, _) = causes.get();
            let sex = store.selection.read_untracked().sex_among(&flows::sexes(&data, &settings));
            let flows = Arc::new(Flows::of_period(&data, &settings, period, sex)?);
            Ok((data, flows))
        });
        Self { store, matrix }
    }

    fn with<T>(self, make: impl FnOnce(Focus, &Arc<Data>, &Arc<Flows>) -> Option<T>) -> Option<T> {
        let (data, flows) = self.matrix.get().ok()?;
        make(self.store.focus(&data, &flows.regions, &[flows.sex]), &data, &flows)
    }
}

fn headline(focus: Focus, flows: &Flows) -> String {
    let notice = match flows.position(focus.region).map(|at| flows.matrix.exchange(at)) {
        Some(own) => notice!("flows-headline")
            .number("arrived", own.in_migrants, 0)
            .number("left", own.out_migrants, 0)
            .text("net", focus.text.signed(own.net(), 0)),
        None => {
            notice!("title-matrix").number("people", flows.matrix.migrants(), 0).count("regions", flows.regions.len())
        }
    };
    focus.text.notice(&notice.region(&focus.region_name()))
}

#[component]
pub fn FlowsView() -> impl IntoView {
    let store = use_store();
    let loaded = Loaded::new(store);
    let matrices = computed(move || loaded.with(figures::matrix));
    let matrix = move |at: usize| Some(matrices.read().as_ref()?[at].clone());
    let regions = move || loaded.with(|_, data, flows| Some(tables::regions(data, &[flows]).without(&WHOSE)));
    let system = move || loaded.with(|_, data, flows| Some(tables::system(data, &[flows]).without(&WHOSE)));
    let remarks = move || {
        let remarks = loaded.with(|_, data, flows| {
            let repeated = flows::repeated_files(data, &store.study.read().settings.flows);
            Some(repeated.into_iter().chain(flows.stayers_missing()).chain([flows.indices(data).1]).collect::<Vec<_>>())
        });
        remarks.unwrap_or_default()
    };
    view! {
        <Unless fault=move || loaded.matrix.get().err()>
            <div class="columns">
                <div class="lead">
                    <p class="headline">{move || loaded.with(|focus, _, flows| Some(headline(focus, flows)))}</p>
                    <Chart figure=move || matrix(0) />
                </div>
                <FlowAssumptions loaded />
                <div class="results">
                    <Chart figure=move || loaded.with(|focus, _, flows| figures::ranking(focus, flows)) />
                    <Chart figure=move || matrix(1) />
                    <Table kind=term!("table", "flows") grid=regions />
                    <Table kind=term!("table", "system") grid=system />
                    <Notices notices=remarks tone=Tone::Remark />
                    <Comparison loaded />
                    <Zones />
                </div>
            </div>
        </Unless>
    }
}

#[component]
fn FlowAssumptions(loaded: Loaded) -> impl IntoView {
    let store = use_store();
    let ages = Memo::new(move |_| flows::ages(&store.data(), &store.study.read().settings.flows));
    let age_options = move || {
        let mut options: Options =
            ages.get().into_iter().map(|age| (age.start().to_string(), age.to_string())).collect();
        options.insert(0, (String::new(), store.text().get(msg!("workbook-all-ages"))));
        options
    };
    let age = store.setting(|settings| &mut settings.flows.age);
    let age = age.map(|age| age.map(|age| age.to_string()).unwrap_or_default(), |age| Some(age.parse().ok()));
    let spread = store.setting(|settings| &mut settings.flows.spread_unspecified);
    let has_unspecified = move || {
        spread.get()
            || loaded.with(|_, _, flows| flows.unspecified.iter().copied().find(|people| *people > 0.0)).is_some()
    };
    // The largest flow, read aloud, is the quickest check that the matrix runs the right way.
    let direction = move || {
        loaded.with(|focus, data, flows| {
            let (origin, destination, people) = flows.matrix.moves().max_by(|one, other| one.2.total_cmp(&other.2))?;
            let [origin, destination] = [origin, destination].map(|at| focus.text.region_of(data, flows.regions[at]));
            let example = notice!("flows-direction").text("origin", origin).text("destination", destination);
            Some(focus.text.notice(&example.number("people", people, 0)))
        })
    };
    // The reader's messages are one more download, which the first chart goes without.
    let has_words = RwSignal::new(false);
    Effect::new(move || {
        if store.is_settled.get() {
            spawn(async move { _ = has_words.try_set(preferences::fetch_later_words().await) });
        }
    });
    let remarks = move || {
        let input =
            loaded.with(|_, data, flows| data.inputs().iter().find(|input| input.name() == flows.file).cloned());
        input.filter(|_| has_words.get()).map(|input| input.findings().remarks.clone()).unwrap_or_default()
    };
    view! {
        <Assumptions>
            <FileMenu
                label=t!("setting-flows-file")
                names=move || store.data().file_names(Kind::Flows)
                value=store.setting(|settings| &mut settings.flows.file)
                neither=msg!("automatic")
            />
            <Show when=move || !ages.read().is_empty()>
                <Menu label=t!("column-age") options=age_options value=age />
            </Show>
            <Show when=has_unspecified>
                <Checkbox label=t!("setting-spread-unspecified") value=spread />
            </Show>
            <Checkbox label=t!("setting-transposed") value=store.setting(|settings| &mut settings.flows.transposed) />
            <p class="muted">{direction}</p>
            <Notices notices=remarks tone=Tone::Remark />
        </Assumptions>
    }
}

/// The residual estimate against the matrix, where a study has both.
#[component]
pub fn BesideResidual() -> impl IntoView {
    view! { <Comparison loaded=Loaded::new(use_store()) /> }
}

#[component]
fn Comparison(loaded: Loaded) -> impl IntoView {
    let store = use_store();
    let figure = computed(move || {
        loaded.with(|focus, _, flows| figures::beside_residual(focus, flows, &*store.estimate().ok()?))
    });
    view! {
        <Chart figure />
        <Hint when=move || figure.read().is_some() words=t!("flows-why-differ") />
    }
}
