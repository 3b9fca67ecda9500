//! One region's future: its pyramid, its total, what planners ask, and what migration does.

use std::sync::Arc;

use leptos::prelude::*;

use super::Projections;
use super::year::YearSlider;
use crate::app::components::{AfterPaint, Card, Chart, FoldedTable, Hint, Items, Table};
use crate::app::store::{Shared, computed};
use crate::charts::figures::age_projection::{lines, pyramids};
use crate::model::{Key, RegionId};
use crate::study::age_projection::Projection;
use crate::tables::age_projection as tables;
use crate::tables::grid::{Grid, Value};

#[component]
pub fn Lead(projections: Projections) -> impl IntoView {
    let reach = Memo::new(move |_| projections.with(|focus, main| Some(pyramids::reach(focus, main))).unwrap_or(0.0));
    let pyramid = move || {
        projections.with(|focus, main| {
            Some(pyramids::ahead(focus, main, projections.year.get(), reach.get(), &projections.name()))
        })
    };
    view! {
        <YearSlider projections />
        <Chart figure=pyramid />
    }
}

#[component]
pub fn Rest(projections: Projections) -> impl IntoView {
    let of_region = move |table: fn(&Arc<Projection>, &[RegionId]) -> Grid| {
        projections.with(|focus, main| Some(table(main, &[focus.region]).without(&[col!("region")])))
    };
    let planning = move || of_region(|main, region| tables::totals(main, region, &main.every(5)));
    let of_all = move |table: fn(&Arc<Projection>, &[RegionId]) -> Grid| {
        projections.main().map(|main| table(&main, &main.base.shown_regions()))
    };
    let cells = move || of_all(|main, regions| tables::cells(main, regions, &main.every(5)));
    let assumptions = move || {
        let notices = projections.main().map(|main| main.assumptions()).unwrap_or_default();
        projections.store.text().notices(&notices)
    };
    view! {
        <Facts projections />
        <AfterPaint>
            <Chart figure=move || projections.with(lines::total) />
            <WhatMigrationDoes projections />
            <Chart figure=move || projections.with(lines::broad_ages) />
            <Table kind=term!("table", "planning") grid=planning />
            <Chart figure=move || projections.with(lines::balance) />
            <Card title=t!("ahead-how")>
                <ul class="sentences">
                    <Items sentences=assumptions />
                </ul>
                <FoldedTable title=t!("table-cells-ahead") name="projection" grid=cells />
                <FoldedTable title=t!("table-fertility") name="fertility" grid=move || of_all(tables::fertility) />
            </Card>
        </AfterPaint>
    }
}

/// What planners ask, in the chosen year and at the census.
#[component]
fn Facts(projections: Projections) -> impl IntoView {
    let store = projections.store;
    let title = move || {
        let census = projections.base().map_or(0, |base| base.year);
        store.say(&notice!("ahead-in-year").text("year", projections.year.get()).text("census", census))
    };
    let facts = Memo::new(move |_| {
        let grid = projections.with(|focus, main| {
            Some(tables::totals(main, &[focus.region], &[projections.year.get(), main.base.year]))
        })?;
        let (grid, text) = (grid.without(&[col!("region"), col!("year"), col!("low"), col!("high")]), store.text());
        let figures = grid.columns.iter().zip(grid.row(0).into_iter().zip(grid.row(1)));
        let facts = figures.filter(|(_, (now, _))| *now != Value::Empty).map(|(column, (now, then))| {
            let was = text.notice(&notice!("ahead-was").text("value", then.shown(column.format, text)));
            (column.heading(text), now.shown(column.format, text), was, grid.key(0, &column.name))
        });
        Some(facts.collect::<Vec<_>>())
    });
    let fact = move |(name, value, was, key): (String, String, String, Option<Key>)| {
        let explain = move |_| {
            if let Some(key) = key {
                store.overlays.explain(key);
            }
        };
        view! {
            <div>
                <dt>{name}</dt>
                <dd>
                    <button type="button" class="link" on:click=explain>
                        {value}
                    </button>
                    <small>{was}</small>
                </dd>
            </div>
        }
    };
    view! {
        <Card title>
            <dl class="facts wide">{move || facts.get().into_iter().flatten().map(fact).collect_view()}</dl>
            <p class="muted">{move || Some(store.say(&projections.base()?.mid_year_remark()?))}</p>
        </Card>
    }
}

#[component]
fn WhatMigrationDoes(projections: Projections) -> impl IntoView {
    let is_apart = Memo::new(move |_| {
        projections.with(|focus, main| Some(main.base.sets_migration_apart(focus.region))) == Some(true)
    });
    // The slider of migration changes none of these.
    let causes = Memo::new(move |_| {
        projections.main().map(|main| (Shared(main.base.clone()), main.scenario.closed(), main.years))
    });
    let closed = computed(move || {
        let (Shared(base), scenario, years) = causes.get()?;
        Projection::new(base, &scenario, years.unsigned_abs()).ok()
    });
    let figure = move || {
        projections.with(|focus, main| {
            let year = Some(projections.year.get()).filter(|year| is_apart.get() && *year > main.base.year)?;
            Some(pyramids::migration(focus, main, closed.read().as_ref()?, year))
        })
    };
    let needs_a_region =
        move || !is_apart.get() && projections.base().is_some_and(|base| base.sets_migration_apart(base.regions[0]));
    view! {
        <Chart figure />
        <Hint when=needs_a_region words=t!("ahead-choose-region") />
    }
}
