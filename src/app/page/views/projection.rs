//! Regions projected forward under named scenarios.

use std::sync::Arc;

use leptos::prelude::*;

use super::{columns, profiles};
use crate::app::page::parts::chart::{chart, charts};
use crate::app::page::parts::controls::{Binding, button, checkbox, entry, number, required, segments};
use crate::app::page::parts::table::{folded_table, table};
use crate::app::page::parts::{all, group, keyed, unless, warnings, when};
use crate::app::page::state::{App, Shared};
use crate::charts::figures::{Focus, projection as figures};
use crate::export::tables::projection as tables;
use crate::model::{Kind, Notice};
use crate::study::data::Data;
use crate::study::projection::{self, MOST_YEARS, Projection, Scenario, Start};

const TABS: &[&str] = &["regions", "profiles", "scenarios"];
const MOST_SCENARIOS: usize = 6;

/// A study with migrants by age and nothing to project opens on its profiles.
fn tab(app: App) -> &'static str {
    let data = &app.results.read().data;
    let profiles_first = data.has(Kind::MigrantsByAge) && !data.has(Kind::Components);
    app.selection.read().option("projection", if profiles_first { &["profiles", "regions", "scenarios"] } else { TABS })
}

pub fn shows_profiles(app: App) -> bool {
    tab(app) != "regions"
}

pub fn view(app: App) -> AnyView {
    let chosen = Binding::new(
        move || tab(app).to_owned(),
        move |tab: String| app.select(&|selection| selection.set_option("projection", &tab)),
    );
    let names = TABS
        .iter()
        .map(|name| ((*name).to_owned(), app.text().term("tab", if *name == "regions" { "projected" } else { name })));
    let content = move |tab: &str| match tab {
        "profiles" => profiles::fitted(app),
        "scenarios" => profiles::scenarios(app),
        _ => regions(app),
    };
    group(
        "results",
        all![
            segments(app.t("sections"), "subtabs", names.collect(), chosen),
            keyed(move || tab(app).to_owned(), content)
        ],
    )
}

struct Projected {
    data: Arc<Data>,
    start: Start,
    scenarios: Vec<(String, Projection)>,
}

type Loaded = Memo<Result<Shared<Projected>, Notice>>;

fn of_projection<T>(
    app: App,
    loaded: Loaded,
    make: impl FnOnce(Focus, &Start, &[(String, &Projection)]) -> Option<T>,
) -> Option<T> {
    let own = loaded.get().ok()?;
    make(
        app.focus(&own.data, &own.start.regions, &[]),
        &own.start,
        &own.scenarios.iter().map(|(name, own)| (name.clone(), own)).collect::<Vec<_>>(),
    )
}

fn regions(app: App) -> AnyView {
    let causes = Memo::new(move |_| {
        (
            Shared(app.results.read().data.clone()),
            app.study.with(|study| (study.settings.flows.clone(), study.settings.projection.clone())),
        )
    });
    let loaded: Loaded = Memo::new(move |_| {
        let (Shared(data), (flows, settings)) = causes.get();
        if ![Kind::Components, Kind::Flows, Kind::Births].into_iter().any(|kind| data.has(kind)) {
            return Err(Notice::new("projection-no-population"));
        }
        let start = Start::new(&data, &flows, settings.base_year)?;
        let project = |(at, scenario)| {
            Ok((app.text().scenario_name(&settings.scenarios, at), start.project(&data, scenario, settings.years)?))
        };
        let scenarios = settings.scenarios.iter().enumerate().map(project).collect::<Result<_, Notice>>()?;
        Ok(Shared::new(Projected { data, start, scenarios }))
    });
    let results = move || {
        let [populations, components] = charts(app, move || of_projection(app, loaded, figures::years));
        let errors = |focus: Focus, start: &Start, all: &[(String, &Projection)]| {
            Some(figures::errors(focus, start, &start.check(focus.data, all.first()?.1)?))
        };
        let side_by_side = |focus: Focus, start: &Start, all: &[(String, &Projection)]| {
            Some(tables::last_year(focus.data, start, all))
        };
        let every_year = |focus: Focus, start: &Start, all: &[(String, &Projection)]| {
            Some(tables::years(focus.data, start, all, &(0..start.regions.len()).map(Some).collect::<Vec<_>>()))
        };
        group(
            "results",
            all![
                warnings(app, move || loaded
                    .get()
                    .map(|own| own.start.warnings(causes.read().1.1.years, &causes.read().1.1.scenarios))
                    .unwrap_or_default()),
                populations,
                components,
                chart(app, move || of_projection(app, loaded, errors)),
                table(app, "last-year", move || of_projection(app, loaded, side_by_side)),
                folded_table(app, "projection", move || of_projection(app, loaded, every_year)),
            ],
        )
    };
    let lacks_files = move || loaded.get().err().filter(|fault| fault.code() == "projection-no-population");
    unless(app, lacks_files, move || {
        columns(app, Vec::new(), move || controls(app), all![unless(app, move || loaded.get().err(), results)])
    })
}

fn controls(app: App) -> Vec<AnyView> {
    let suggested = projection::suggested_base_year(&app.results.read().data, &app.study.read().settings.flows);
    let base_year = app
        .setting("base-year", |settings| &mut settings.projection.base_year)
        .map(|year| year.map(f64::from), |year| Some(year.map(|year| year as i16)));
    let years =
        app.setting("years", |settings| &mut settings.projection.years).map(f64::from, |years| Some(years as u16));
    let count = move || app.study.read().settings.projection.scenarios.len();
    let add = move || {
        app.edit("add-scenario", &|study| {
            let scenarios = &mut study.settings.projection.scenarios;
            scenarios.push(Scenario { name: String::new(), ..scenarios.last().cloned().unwrap_or_default() });
        });
    };
    let dates = all![
        number(
            app,
            app.t("setting-base-year"),
            suggested.map_or("?".to_owned(), |year| year.to_string()),
            [1500.0, 2500.0],
            base_year
        ),
        required(app, app.t("setting-years"), [1.0, MOST_YEARS.into()], years),
    ];
    all![
        group("side-by-side", dates),
        keyed(
            move || count().to_string(),
            move |_| group("stack", (0..count()).map(|at| scenario(app, at, count() > 1)).collect())
        ),
        when(move || count() < MOST_SCENARIOS, move || button(app.t("scenario-add"), "plain", add)),
    ]
}

fn scenario(app: App, at: usize, removable: bool) -> AnyView {
    // A scenario that was just removed is still read once, so the list is made long enough for that.
    fn own(settings: &mut crate::study::Settings, at: usize) -> &mut Scenario {
        let scenarios = &mut settings.projection.scenarios;
        scenarios.resize_with(scenarios.len().max(at + 1), Scenario::default);
        &mut scenarios[at]
    }
    let switch = |name: &'static str, lens: fn(&mut Scenario) -> &mut bool| {
        checkbox(app.text().term("switch", name), app.setting(name, move |settings| lens(own(settings, at))))
    };
    let remove = move || app.edit("remove-scenario", &|study| _ = study.settings.projection.scenarios.remove(at));
    let divisor = Binding::new(
        move || app.study.read().settings.projection.scenarios.get(at).and_then(Scenario::chosen_divisor),
        move |divisor| app.edit("divisor", &|study| own(&mut study.settings, at).choose_divisor(divisor)),
    );
    let numbered = app.text().scenario_name(&[], at);
    let fields = all![
        entry(
            app.t("setting-scenario-name"),
            numbered.clone(),
            app.setting("scenario-name", move |settings| &mut own(settings, at).name),
            |_| None
        ),
        number(app, app.t("setting-divisor"), app.t("divisor-automatic"), [0.1, 100.0], divisor),
        switch("natural", |scenario| &mut scenario.natural),
        switch("internal", |scenario| &mut scenario.internal),
        switch("international", |scenario| &mut scenario.international),
        switch("moving", |scenario| &mut scenario.moving_mean),
        removable.then(|| button(app.t("remove"), "quiet", remove)),
    ];
    view! { <fieldset><legend>{numbered}</legend>{group("stack", fields)}</fieldset> }.into_any()
}
