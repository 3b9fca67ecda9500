//! The life table or ratios in use, and where they came from.

use leptos::prelude::*;

use super::{columns, pair, settings};
use crate::app::page::parts::chart::{chart, charts};
use crate::app::page::parts::controls::number;
use crate::app::page::parts::table::table;
use crate::app::page::parts::{all, group, live, paragraph, unless, warnings, when};
use crate::app::page::state::{App, Shared};
use crate::charts::figures::{Focus, mortality as figures};
use crate::export::tables::mortality as tables;
use crate::model::{Kind, LifeTable, Notice, RegionId, Scope, Sex};
use crate::study::mortality;
use crate::study::net::Schedule;

/// A yearly series has more tables than a chart can hold; the latest are shown.
const MOST_TABLES: usize = 6;

#[derive(Default)]
struct Shown {
    tables: Vec<(Scope, String, LifeTable)>,
    notices: Vec<Notice>,
}

/// All regions together have no ratios of their own, so the first region stands for them.
fn one_region(focus: Focus, regions: &[RegionId]) -> RegionId {
    if focus.region == RegionId::ALL { regions.first().copied().unwrap_or(focus.region) } else { focus.region }
}

/// The tables behind the estimate; without one, those that the files give.
fn shown(app: App) -> Result<Shown, Notice> {
    let (results, mut shown) = (app.results.get(), Shown::default());
    let data = &*results.data;
    if let Ok(estimate) = &results.estimate {
        let survivorship = estimate.survivorship();
        let owner = survivorship.owner(one_region(app.focus(data, estimate.regions(), &[]), estimate.regions()))?;
        for &sex in &estimate.aligned().coverage.sexes {
            for share in survivorship.shares::<f64>(owner, sex, &mut shown.notices)? {
                if let Schedule::Table(scope, table) = share.schedule
                    && shown.tables.iter().all(|(known, ..)| *known != scope)
                {
                    let member = share.member.map(|member| data.label(member).to_owned());
                    let label =
                        [member, scope.year.map(|year| year.to_string())].into_iter().flatten().collect::<Vec<_>>();
                    shown.tables.push((scope, label.join(" "), table));
                }
            }
        }
        return Ok(shown);
    }
    let settings = app.study.read_untracked().settings.mortality.clone();
    let lacking = || {
        results
            .estimate
            .as_ref()
            .err()
            .filter(|_| results.aligned.is_ok())
            .cloned()
            .unwrap_or_else(|| Notice::new("life-table-none"))
    };
    let given = mortality::with_life_tables(data, &settings).ok_or_else(lacking)?;
    let regions: Vec<RegionId> = data.regions().filter(|region| !given.tables_of(data, *region).is_empty()).collect();
    let ids = given.tables_of(data, one_region(app.focus(data, &regions, &[]), &regions));
    for sex in Sex::ALL {
        let own: Vec<_> = ids.iter().filter(|id| id.sex == sex).collect();
        for id in &own[own.len().saturating_sub(MOST_TABLES / 3)..] {
            let (table, notices) = given.life_table(data, **id, &settings)?;
            shown.notices.extend(notices);
            shown.tables.push((id.scope(), id.when.to_string(), table));
        }
    }
    shown.notices.extend(results.aligned.is_ok().then(lacking));
    Ok(shown)
}

pub fn view(app: App) -> AnyView {
    let shown = Memo::new(move |_| shown(app).map(Shared::new));
    let source = live(move || {
        app.of_estimate(|_, estimate| {
            Some(paragraph(
                "headline",
                app.text().notice(&Notice::new("method-survival").term("source", estimate.survival_source())),
            ))
        })
        .into_any()
    });
    let ratios = move || {
        app.of_estimate(|focus, estimate| {
            let region = one_region(focus, estimate.regions());
            let own = estimate.survivorship().owner(region) == Ok(region);
            let whose = if own {
                format!("{} · {}", focus.data.label(region), estimate.period())
            } else {
                estimate.period().to_string()
            };
            figures::ratios(Focus { region, ..focus }, estimate, &whose)
        })
    };
    let with_tables = move |make: &dyn Fn(Focus, &Shown) -> Option<_>| {
        let data = app.results.read().data.clone();
        make(app.focus(&data, &[], &[]), &*shown.get().ok()?)
    };
    let results = move || {
        let life_tables = move || {
            let shown = shown.get().ok()?;
            let is_dated = shown.tables.iter().any(|(_, date, _)| !date.is_empty());
            let hidden = if is_dated { &["region"][..] } else { &["region", "date"] };
            Some(tables::life_tables(&app.results.read().data, &shown.tables).without(hidden))
        };
        group(
            "results",
            all![
                warnings(app, move || shown.get().map(|shown| shown.notices.clone()).unwrap_or_default()),
                chart(app, ratios),
                pair(charts(app, move || with_tables(&|focus, shown| figures::life_tables(focus, &shown.tables)))),
                table(app, "life-table", life_tables),
            ],
        )
    };
    columns(app, all![source], move || controls(app), all![unless(app, move || shown.get().err(), results)])
}

fn controls(app: App) -> Vec<AnyView> {
    let has = move |kind| app.results.read().data.has(kind);
    let separation = move |at: usize, label, most| {
        number(
            app,
            app.t(label),
            app.t("automatic"),
            [0.0, most],
            app.setting(label, move |settings| &mut settings.mortality.separation[at]),
        )
    };
    // Separation factors change nothing in a table whose years lived are given.
    let builds_tables = move || {
        let data = &app.results.read().data;
        has(Kind::Deaths)
            || data
                .tables(Kind::LifeTable)
                .any(|(_, table)| table.of(crate::model::Measure::YearsLived).next().is_none())
    };
    let two_censuses = move || app.results.read().aligned.is_ok();
    all![
        when(two_censuses, move || settings::survival(app)),
        when(move || !two_censuses(), move || settings::mortality_file(app)),
        when(builds_tables, move || group(
            "stack",
            all![separation(0, "setting-a0", 1.0), separation(1, "setting-a1", 4.0)]
        )),
        when(
            move || has(Kind::Deaths),
            move || app.switch("exposure-from-births", |settings| &mut settings.mortality.exposure_from_births)
        ),
        paragraph("muted", app.t("mortality-how")),
    ]
}
