//! Regions by the shape of their curves.

use leptos::prelude::*;

use super::many::Progress;
use super::{Wanted, of_schedule};
use crate::app::components::{AfterPaint, Chart, Hint, Table};
use crate::app::store::batch::{Fits, Keep};
use crate::app::store::{computed, use_store};
use crate::charts::Figure;
use crate::charts::figures::{Focus, curve_groups as figures};
use crate::study::curves::{Grouped, Shape, Subject};

#[component]
pub fn Groups(wanted: Wanted) -> impl IntoView {
    let store = use_store();
    // The sum of all regions may have no curve of its own, although they do.
    let subject = Memo::new(move |_| {
        let of_estimate =
            || store.of_estimate(|own, estimate| Some(Subject::of_estimate(estimate, own.region, own.sex)));
        wanted.get().ok().map(|own| own.subject).or_else(of_estimate)
    });
    let fits =
        Fits::start(store, false, Memo::new(move |_| Keep::RegionsOf(subject.get().map(|own| (own.when, own.sex)))));
    let stage = Memo::new(move |_| fits.batch.with(|batch| (!batch.running).then_some(batch.done)));
    let figure = move |draw: &dyn Fn(Focus, &Grouped) -> Option<Figure>| {
        let subject = stage.get().and(subject.get())?;
        let batch = fits.batch.read_untracked();
        of_schedule(store, subject, |focus| draw(focus, &Grouped::new(&batch.fits, subject)?))
    };
    let groups = computed(move || figure(&figures::groups));
    let map = move || figure(&|focus, grouped| figures::map(focus, grouped, &store.results.read().map));
    let regions = move || figure(&|focus, grouped| Some(figures::regions(focus, grouped)));
    let grid = move || Some(groups.read().as_ref()?.table.clone().without(&[col!("period"), col!("sex")]));
    let is_whole = move || fits.batch.with(|batch| !batch.running && batch.fits.len() == batch.total);
    let is_slow = move || stage.get().is_none() && store.study.read().settings.curves.shape == Shape::Free;
    view! {
        <Show when=move || !is_whole()>
            <Progress fits />
        </Show>
        <Hint when=is_slow words=t!("groups-sooner") />
        <Hint when=move || stage.get().is_some() && groups.read().is_none() words=t!("groups-none") />
        <Chart figure=map />
        <Chart figure=groups />
        <Show when=move || groups.read().is_some()>
            <AfterPaint>
                <Chart figure=regions />
                <Table kind=term!("table", "groups") grid />
                <p class="muted">{t!("groups-how")}</p>
            </AfterPaint>
        </Show>
    }
}
