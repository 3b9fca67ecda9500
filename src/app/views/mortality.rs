//! The life table or ratios in use, and where they came from.

use leptos::prelude::*;

use super::assumptions::{MortalityFile, SurvivalFields};
use crate::app::components::{Assumptions, Chart, ChartPair, Checkbox, Lacking, Notices, OptionalNumberField, Table};
use crate::app::store::{Store, computed, use_store};
use crate::charts::figures::{Focus, mortality as figures};
use crate::model::{Kind, LifeTable, Measure, Notice, RegionId, Scope, Sex};
use crate::study::{Estimate, mortality};
use crate::tables::mortality as tables;

/// A yearly series has more tables than a chart can hold; the latest are shown.
const MOST_TABLES_OF_A_SEX: usize = 2;

#[derive(Clone, Default)]
struct Shown {
    tables: Vec<(Scope, String, LifeTable)>,
    notices: Vec<Notice>,
}

/// All regions together have no ratios of their own, so the first region stands for them.
fn one_region(focus: Focus, regions: &[RegionId]) -> RegionId {
    if focus.region == RegionId::ALL { regions.first().copied().unwrap_or(focus.region) } else { focus.region }
}

fn behind_estimate(store: &Store, estimate: &Estimate) -> Result<Shown, Notice> {
    let region = one_region(store.focus(estimate.data(), estimate.regions(), &[]), estimate.regions());
    let mut notices = Vec::new();
    let tables = estimate.survivorship().life_tables(region, &mut notices)?;
    Ok(Shown { tables, notices })
}

/// `fault` is what keeps two censuses from an estimate.
fn of_files(store: &Store, fault: Option<Notice>) -> Result<Shown, Notice> {
    let data = &store.data();
    let settings = store.study.read_untracked().settings.mortality.clone();
    let Some(given) = mortality::with_life_tables(data, &settings) else {
        return Err(fault.unwrap_or_else(|| notice!("life-table-none")));
    };
    let regions: Vec<RegionId> = data.regions().filter(|region| !given.tables_of(data, *region).is_empty()).collect();
    let ids = given.tables_of(data, one_region(store.focus(data, &regions, &[]), &regions));
    let mut shown = Shown::default();
    for sex in Sex::ALL {
        let own: Vec<_> = ids.iter().filter(|id| id.sex == sex).collect();
        for id in &own[own.len().saturating_sub(MOST_TABLES_OF_A_SEX)..] {
            let (table, notices) = given.life_table(data, **id, &settings)?;
            shown.notices.extend(notices);
            shown.tables.push((id.scope(), id.when.to_string(), table));
        }
    }
    shown.notices.extend(fault);
    Ok(shown)
}

#[component]
pub fn MortalityView() -> impl IntoView {
    let store = use_store();
    let shown = computed(move || match store.estimate() {
        Ok(estimate) => behind_estimate(store, &estimate),
        Err(fault) => of_files(store, Some(fault).filter(|_| store.results.read().aligned.is_ok())),
    });
    let source = move || {
        let estimate = store.estimate().ok()?;
        Some(store.say(&notice!("method-survival").term("source", estimate.survival_source())))
    };
    let ratios = move || {
        store.of_estimate(|focus, estimate| {
            let region = one_region(focus, estimate.regions());
            let mut whose = estimate.period().to_string();
            if estimate.survivorship().owner(region) == Ok(region) {
                whose = format!("{} · {whose}", focus.data.label(region));
            }
            figures::ratios(Focus { region, ..focus }, estimate, &whose)
        })
    };
    let curves = move || figures::life_tables(store.focus(&store.data(), &[], &[]), &shown.get().ok()?.tables);
    let life_tables = move || {
        let all = shown.get().ok()?.tables;
        let grid = tables::life_tables(&store.data(), &all).without(&[col!("region")]);
        Some(if all.iter().all(|(_, date, _)| date.is_empty()) { grid.without(&[col!("date")]) } else { grid })
    };
    view! {
        <div class="columns">
            <div class="lead">
                <Lacking fault=move || shown.get().err() />
                <p class="headline">{source}</p>
                <Chart figure=ratios />
                <ChartPair figures=curves />
                <Notices notices=move || shown.get().map(|shown| shown.notices).unwrap_or_default() />
            </div>
            <MortalityAssumptions />
            <div class="results">
                <Table kind=term!("table", "life-table") grid=life_tables />
            </div>
        </div>
    }
}

#[component]
fn MortalityAssumptions() -> impl IntoView {
    let store = use_store();
    let separation = store.setting(|settings| &mut settings.mortality.separation);
    let has_deaths = move || store.data().has(Kind::Deaths);
    // Separation factors change nothing in a table whose years lived are given.
    let builds_tables = move || {
        let data = store.data();
        has_deaths() || data.tables(Kind::LifeTable).any(|(_, table)| table.of(Measure::YearsLived).next().is_none())
    };
    view! {
        <Assumptions>
            <Show when=move || store.results.read().aligned.is_ok() fallback=MortalityFile>
                <SurvivalFields />
            </Show>
            <Show when=builds_tables>
                <OptionalNumberField
                    label=t!("setting-a0")
                    hint=t!("automatic")
                    limits=[0.0, 1.0]
                    value=separation.item(0)
                />
                <OptionalNumberField
                    label=t!("setting-a1")
                    hint=t!("automatic")
                    limits=[0.0, 4.0]
                    value=separation.item(1)
                />
            </Show>
            <Show when=has_deaths>
                <Checkbox
                    label=t!("setting-exposure-from-births")
                    value=store.setting(|settings| &mut settings.mortality.exposure_from_births)
                />
            </Show>
            <p class="muted">{t!("mortality-how")}</p>
        </Assumptions>
    }
}
