//! Pyramids, quality, smoothing and single ages.

use leptos::prelude::*;

use super::{columns, pair, settings, tabs};
use crate::app::page::parts::chart::chart;
use crate::app::page::parts::controls::{menu, segments};
use crate::app::page::parts::table::{folded_table, table};
use crate::app::page::parts::{all, group, live, notice_list, paragraph, unless, warnings};
use crate::app::page::state::{App, Shared};
use crate::charts::figures::population::{self as figures, Look};
use crate::charts::figures::{Focus, quality};
use crate::export::tables::census as tables;
use crate::methods::Choice;
use crate::methods::single_ages::Split;
use crate::model::{Notice, RegionId, Scope, Sex};
use crate::study::Corrections;
use crate::study::quality::Ranges;

const SPLITS: &[&str] = &["sprague", "beers-ordinary", "beers-modified", "monotone-spline"];
const UNITS: &[&str] = &["counts", "shares"];
const AGES: &[&str] = &["five-year", "single"];
const STAGES: &[&str] = &["corrected", "counted"];

/// Something of the chosen region's censuses: those of the period, or the only one.
fn of_censuses<T>(app: App, make: impl FnOnce(Focus, &[i16], &Corrections) -> Option<T>) -> Option<T> {
    let data = app.results.read().data.clone();
    let years = app
        .selection
        .read()
        .period_in(&data)
        .map_or_else(|_| data.census_years().to_vec(), |period| vec![period.from, period.to]);
    let apart = data.sexes_counted(RegionId::ALL, *years.last()?);
    let focus = app.focus(&data, data.units(), if apart.len() == 2 { &Sex::ALL } else { &apart });
    let years: Vec<i16> =
        years.into_iter().filter(|year| data.has_census(Scope::year(focus.region, focus.sex, *year))).collect();
    make(focus, &years, &app.study.read_untracked().settings.corrections)
}

fn scopes(focus: Focus, years: &[i16]) -> Vec<Scope> {
    years.iter().map(|year| Scope::year(focus.region, focus.sex, *year)).collect()
}

fn split(app: App) -> Split {
    Split::from_name(app.selection.read().option("split", SPLITS)).unwrap_or_default()
}

pub fn view(app: App) -> AnyView {
    let fault = move || app.results.read().data.census_years().is_empty().then(|| Notice::new("census-none"));
    unless(app, fault, move || {
        let lead = all![warnings(app, move || app.results.read().data.periods().err().into_iter().collect())];
        let settings = move || {
            all![
                settings::smoothing(app, true),
                menu(app.t("setting-split"), app.options("split", SPLITS), app.shown("split", SPLITS))
            ]
        };
        let content = move |tab: &str| match tab {
            "quality" => quality(app),
            "smoothing" => smoothing(app),
            _ => pyramids(app),
        };
        columns(app, lead, settings, tabs(app, "population", &["pyramids", "quality", "smoothing"], content))
    })
}

/// The pyramids alone, as the net migration uses them.
pub fn overlaid(app: App) -> AnyView {
    chart(app, move || {
        of_censuses(app, |focus, years, corrections| figures::pyramids(focus, years, corrections, Look::default()).ok())
    })
}

fn pyramids(app: App) -> Vec<AnyView> {
    let figure = Memo::new(move |_| {
        let chosen = |name, names: &'static [&'static str]| app.selection.read().option(name, names) == names[1];
        let look = Look {
            shares: chosen("unit", UNITS),
            single_ages: chosen("ages", AGES).then(|| split(app)),
            as_counted: chosen("stage", STAGES),
        };
        of_censuses(app, |focus, years, corrections| {
            Some(Shared::new(figures::pyramids(focus, years, corrections, look)))
        })
    });
    let look = [("unit", UNITS), ("ages", AGES), ("stage", STAGES)].map(|(name, names)| {
        segments(app.text().term("look", name), "segments", app.options("look", names), app.shown(name, names))
    });
    all![
        group("tools", look.into()),
        warnings(app, move || figure.get().and_then(|figure| (*figure).as_ref().err().cloned()).into_iter().collect()),
        chart(app, move || (*figure.get()?).clone().ok()),
        table(app, "structure", move || of_censuses(app, |focus, years, _| Some(
            tables::structure(focus.data, &scopes(focus, years)).without(&["region"])
        ))),
    ]
}

fn quality(app: App) -> Vec<AnyView> {
    let indices = move |focus: Focus, years: &[i16], _: &Corrections| {
        let mut own = scopes(focus, years);
        own.extend(scopes(Focus { sex: Sex::Both, ..focus }, years).into_iter().filter(|_| focus.sex != Sex::Both));
        Some(tables::quality(focus.data, &own, &Ranges::default()).without(&["region"]))
    };
    let has_single_ages = |focus: Focus, years: &[i16]| {
        let first = focus.data.parts(focus.region).next().unwrap_or(focus.region);
        years.iter().any(|year| {
            focus
                .data
                .count::<f64>(Scope::year(first, focus.sex, *year))
                .is_some_and(|count| count.by_age.is_single_ages())
        })
    };
    let by_region = move |focus: Focus, years: &[i16], _: &Corrections| {
        (focus.data.units().len() > 1).then(|| {
            tables::quality_by_region(
                app.results.read().data.clone(),
                years.to_vec(),
                focus.sex,
                has_single_ages(focus, years),
            )
        })
    };
    all![
        table(app, "quality", move || of_censuses(app, indices)),
        live(move || of_censuses(app, |focus, years, _| (!has_single_ages(focus, years))
            .then(|| paragraph("muted", app.t("quality-needs-single-ages"))))
        .into_any()),
        live(move || {
            let lacks_a_sex = |focus: Focus, year: &i16| focus.data.sexes_counted(focus.region, *year).len() < 2;
            let lacking =
                of_censuses(app, |focus, years, _| years.iter().find(|year| lacks_a_sex(focus, year)).copied());
            lacking.map(|_| paragraph("muted", app.t("quality-needs-sexes"))).into_any()
        }),
        chart(app, move || of_censuses(app, |focus, years, _| quality::digits(focus, years))),
        pair([
            chart(app, move || of_censuses(app, |focus, years, _| quality::age_ratios(focus, *years.last()?))),
            chart(app, move || of_censuses(app, |focus, years, _| quality::sex_ratios(focus, years))),
        ]),
        table(app, "quality-by-region", move || of_censuses(app, by_region)),
    ]
}

fn smoothing(app: App) -> Vec<AnyView> {
    let smoothed = [0, 1].map(|at| {
        chart(app, move || {
            of_censuses(app, |focus, years, corrections| figures::smoothing(focus, *years.get(at)?, corrections).ok())
        })
    });
    let single = Memo::new(move |_| {
        of_censuses(app, |focus, years, corrections| {
            Some(Shared::new(figures::single_ages(focus, *years.last()?, corrections, split(app))))
        })
    });
    let caution = move || match single.get().as_deref() {
        Some(Ok((_, Some(notice))) | Err(notice)) => notice_list(app, "warning", std::slice::from_ref(notice)),
        _ => ().into_any(),
    };
    let steps = |focus: Focus, years: &[i16], corrections: &Corrections| {
        let own = years.iter().flat_map(|&year| {
            focus
                .data
                .sexes_counted(focus.region, year)
                .into_iter()
                .map(move |sex| Scope::year(focus.region, sex, year))
        });
        let own: Vec<Scope> = own.filter(|scope| focus.sex == Sex::Both || scope.sex == focus.sex).collect();
        Some(tables::corrections(focus.data, &own, corrections).ok()?.without(&["region"]))
    };
    let has_own_steps = move || of_censuses(app, |focus, _, _| Some(focus.region != RegionId::ALL)).unwrap_or(false);
    all![
        pair(smoothed),
        live(caution),
        chart(app, move || Some((*single.get()?).as_ref().ok()?.0.clone())),
        crate::app::page::parts::when(has_own_steps, move || folded_table(app, "corrections", move || of_censuses(
            app, steps
        ))),
    ]
}
