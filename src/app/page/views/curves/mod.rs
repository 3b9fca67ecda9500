//! Age curves: observed rates, the fitted curve and its components.

mod many;
mod sliders;

use leptos::prelude::*;

use super::{columns, tabs};
use crate::app::page::fitting::{self, Fitted};
use crate::app::page::parts::chart::chart;
use crate::app::page::parts::controls::{Binding, checkbox, entry, menu};
use crate::app::page::parts::table::table;
use crate::app::page::parts::{all, card, group, heading, live, nothing, paragraph, unless, warnings, when};
use crate::app::page::state::App;
use crate::charts::figures::{Focus, curves as figures};
use crate::export::tables::curves as tables;
use crate::methods::Choice;
use crate::methods::rogers_castro::{Fit, Kind as Flow, Model};
use crate::methods::spline::Interpolation;
use crate::model::{Kind, Notice};
use crate::study::curves::{self, Observed};

const SPLINES: &[&str] = &["not-a-knot", "natural", "clamped", "hermite"];

/// Whether the curves are those of dropped schedules, not of the study's own rates.
pub fn fits_files(app: App) -> bool {
    let results = app.results.read();
    results.data.has(Kind::Schedule) && (results.estimate.is_err() || !app.study.read().settings.curves.own_rates)
}

fn observed(app: App) -> Result<Observed, Notice> {
    let data = app.results.read().data.clone();
    if fits_files(app) {
        let all = curves::dropped(&data, &app.study.read().settings.curves);
        let (subject, kind) =
            curves::selected(&data, &all, &app.selection.read()).ok_or_else(|| Notice::new("curves-none"))?;
        return Observed::of_file(&data, subject, kind).map_err(|cause| subject.about(&data, cause));
    }
    let own = app.of_estimate(|focus, estimate| match estimate.unmeasured_ages(focus.region) {
        Some(notice) => Some(Err(notice)),
        None => Some(Observed::of_estimate(estimate, focus.region, focus.sex)),
    });
    own.unwrap_or_else(|| {
        Err(app
            .estimate_fault()
            .filter(|_| app.results.read().aligned.is_ok())
            .unwrap_or_else(|| Notice::new("curves-none")))
    })
}

/// Something of a schedule, with the focus on its region and sex.
fn of_schedule<T>(app: App, observed: &Observed, make: impl FnOnce(Focus) -> T) -> T {
    let data = app.results.read().data.clone();
    make(Focus { data: &data, region: observed.subject.region, sex: observed.subject.sex, text: app.text() })
}

pub fn view(app: App) -> AnyView {
    let wanted = Memo::new(move |_| observed(app));
    let fitted = fitting::on_screen(app, true, move || wanted.get().ok());
    let content = move |tab: &str| match tab {
        "every-fit" => many::every_fit(app),
        "forecast" => many::forecast(app, wanted),
        "spline" => splines(app, wanted),
        _ => all![unless(
            app,
            move || wanted.get().err().or_else(|| fitted.get()?.fit.err()),
            move || group("results", fit(app, fitted))
        )],
    };
    let has_none = move || wanted.get().err().filter(|fault| fault.code() == "curves-none");
    unless(app, has_none, move || {
        columns(
            app,
            Vec::new(),
            move || controls(app, wanted),
            tabs(app, "curves", &["fit", "every-fit", "forecast", "spline"], content),
        )
    })
}

fn controls(app: App, wanted: Memo<Result<Observed, Notice>>) -> Vec<AnyView> {
    let count = |model: Option<Model>| model.map_or("auto".to_owned(), |model| model.parameter_count().to_string());
    // Parameters held or moved by hand belong to one model.
    let choose = move |count: String| {
        app.edit("model", &|study| {
            let curves = &mut study.settings.curves;
            (curves.model, curves.fixed, curves.manual) =
                (count.parse().ok().and_then(Model::from_count), Vec::new(), Vec::new());
        });
    };
    let model = menu(
        app.t("setting-model"),
        app.options("model", &["auto", "7", "9", "11", "13", "15"]),
        Binding::new(move || count(app.study.read().settings.curves.model), choose),
    );
    let kind = move || {
        let value = app.setting("kind", |settings| &mut settings.curves.kind).map(
            |kind| kind.map_or("auto", Flow::name).to_owned(),
            |name| Some(Flow::ALL.into_iter().find(|kind| kind.name() == name)),
        );
        menu(app.t("setting-flow"), app.options("flow", &["auto", "net", "gross"]), value)
    };
    let has_both = move || app.results.read().data.has(Kind::Schedule) && app.results.read().estimate.is_ok();
    all![
        model,
        when(move || fits_files(app), kind),
        when(
            move || wanted.read().as_ref().is_ok_and(|observed| observed.schedule.has_counts()),
            move || app.switch("poisson", |settings| &mut settings.curves.poisson)
        ),
        when(has_both, move || checkbox(
            app.t("setting-own-rates"),
            app.setting("own-rates", |settings| &mut settings.curves.own_rates)
        )),
        warnings(app, move || wanted.get().ok().and_then(|observed| observed.remark()).into_iter().collect()),
        paragraph("muted", app.t("curves-how")),
    ]
}

fn fit(app: App, fitted: RwSignal<Option<Fitted>>) -> Vec<AnyView> {
    fn with_fit<T>(
        app: App,
        fitted: RwSignal<Option<Fitted>>,
        make: impl FnOnce(Focus, &Fitted, &Fit) -> Option<T>,
    ) -> Option<T> {
        let fitted = fitted.get()?;
        of_schedule(app, &fitted.observed, |focus| make(focus, &fitted, fitted.fit.as_ref().ok()?))
    }
    let curve = move |focus: Focus, own: &Fitted, fit: &Fit| {
        Some(figures::fitted(focus, &own.observed, fit, own.band.as_ref(), sliders::by_hand(app, fit).as_ref()))
    };
    let models = |focus: Focus, own: &Fitted, _: &Fit| {
        Some(
            tables::models(focus.data, &[(own.observed.subject, own.models.clone())])
                .without(&["region", "period", "sex"]),
        )
    };
    all![
        when(move || fitted.read().is_none(), move || paragraph("hint", app.t("curves-fitting"))),
        warnings(app, move || with_fit(app, fitted, |_, _, fit| Some(fit.notices.clone())).unwrap_or_default()),
        group("pinned", all![chart(app, move || with_fit(app, fitted, curve)), sliders::sliders(app, fitted)]),
        chart(app, move || with_fit(app, fitted, |focus, own, fit| figures::residuals(focus, &own.observed, fit))),
        live(move || with_fit(app, fitted, |focus, own, fit| Some(facts(
            app,
            &tables::fits(focus.data, [(own.observed.subject, fit)].into_iter())
        )))
        .unwrap_or_else(nothing)),
        table(app, "models", move || with_fit(app, fitted, models)),
    ]
}

/// The one row of a fit's table, as a list of what it has.
fn facts(app: App, grid: &crate::export::grid::Grid) -> AnyView {
    let listed = |name: &str| !["region", "period", "sex"].contains(&name) && !tables::PARAMETERS.contains(&name);
    let cells = grid.row(0).into_iter().zip(&grid.columns).filter(|(_, column)| listed(&column.name));
    let cells = cells
        .map(|(value, column)| (column.heading(app.text()), value.shown(column.format, app.text())))
        .filter(|(_, value)| !value.is_empty());
    let items: Vec<_> = cells.map(|(name, value)| view! { <div><dt>{name}</dt><dd>{value}</dd></div> }).collect();
    card(all![heading(app.t("curves-reading")), view! { <dl class="facts">{items}</dl> }])
}

fn splines(app: App, wanted: Memo<Result<Observed, Notice>>) -> Vec<AnyView> {
    let (name, typed) = (move || app.selection.read().option("spline", SPLINES), RwSignal::new(String::new()));
    let numbers = |typed: &str| {
        typed
            .split([' ', ';'])
            .filter(|slope| !slope.is_empty())
            .map(crate::app::page::parts::controls::parse)
            .collect::<Option<Vec<f64>>>()
    };
    let takes_slopes = move || matches!(name(), "clamped" | "hermite");
    let spline = move || {
        let (observed, slopes) = (wanted.get()?, numbers(&typed.read()).filter(|_| takes_slopes()).unwrap_or_default());
        let spline = Interpolation::from_name(name()).unwrap_or_default().through(
            observed.schedule.x(),
            observed.schedule.rates(),
            &slopes,
        )?;
        Ok::<_, Notice>((observed, spline))
    };
    let slopes = move || {
        entry(
            app.t("setting-slopes"),
            app.t("automatic"),
            Binding::new(move || typed.get(), move |own| typed.set(own)),
            move |own| numbers(own).is_none().then(|| app.t("slopes-fault")),
        )
    };
    all![
        group(
            "tools",
            all![
                menu(app.t("setting-spline"), app.options("spline", SPLINES), app.shown("spline", SPLINES)),
                when(takes_slopes, slopes)
            ]
        ),
        warnings(app, move || spline().err().into_iter().collect()),
        chart(app, move || spline().ok().map(|(observed, spline)| of_schedule(app, &observed, |focus| {
            figures::interpolated(focus, &observed, app.text().term("spline", name()), spline)
        }))),
    ]
}
