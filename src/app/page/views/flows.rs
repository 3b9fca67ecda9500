//! Origin-destination flows.

use std::sync::Arc;

use leptos::prelude::*;

use super::{columns, settings};
use crate::app::page::parts::chart::{chart, charts};
use crate::app::page::parts::controls::menu;
use crate::app::page::parts::table::table;
use crate::app::page::parts::{all, group, keyed, live, nothing, notice_list, paragraph, unless, when};
use crate::app::page::state::{App, Shared};
use crate::charts::figures::{Focus, flows as figures};
use crate::export::tables::flows as tables;
use crate::model::{Kind, Notice};
use crate::study::data::Data;
use crate::study::flows::{self, Flows};

type Loaded = Memo<Result<Shared<(Arc<Data>, Arc<Flows>)>, Notice>>;

fn load(app: App) -> Loaded {
    let causes = Memo::new(move |_| {
        (
            Shared(app.results.read().data.clone()),
            app.study.read().settings.flows.clone(),
            app.selection.read().period,
            app.selection.read().sex,
        )
    });
    Memo::new(move |_| {
        let (Shared(data), settings, period, _) = causes.get();
        let sex = app.selection.read_untracked().sex_among(&flows::sexes(&data, &settings));
        let flows = Arc::new(Flows::of_period(&data, &settings, period, sex)?);
        Ok(Shared::new((data, flows)))
    })
}

fn of_flows<T>(app: App, loaded: Loaded, make: impl FnOnce(Focus, &Arc<Data>, &Arc<Flows>) -> Option<T>) -> Option<T> {
    let loaded = loaded.get().ok()?;
    let (data, flows) = &*loaded;
    make(app.focus(data, &flows.regions, &[flows.sex]), data, flows)
}

pub fn view(app: App) -> AnyView {
    let loaded = load(app);
    unless(
        app,
        move || loaded.get().err(),
        move || {
            let [chords, heat] = charts(app, move || of_flows(app, loaded, figures::matrix));
            let populations = move |_: Focus, data: &Arc<Data>, flows: &Arc<Flows>| {
                let repeated = flows::repeated_files(data, &app.study.read().settings.flows);
                let notices: Vec<_> =
                    repeated.into_iter().chain(flows.stayers_missing()).chain([flows.indices(data).1]).collect();
                Some(crate::app::page::parts::notice_list(app, "remark", &notices))
            };
            let results = all![
                chords,
                chart(app, move || of_flows(app, loaded, |focus, _, flows| figures::ranking(focus, flows))),
                heat,
                table(app, "flows", move || of_flows(app, loaded, |_, data, flows| Some(
                    tables::regions(data, &[flows]).without(&["sex", "period"])
                ))),
                table(app, "system", move || of_flows(app, loaded, |_, data, flows| Some(
                    tables::system(data, &[flows]).without(&["sex", "period"])
                ))),
                live(move || of_flows(app, loaded, populations).unwrap_or_else(nothing)),
                comparison(app, loaded),
                super::net::regions::zones(app),
            ];
            columns(app, all![headline(app, loaded)], move || controls(app, loaded), results)
        },
    )
}

fn headline(app: App, loaded: Loaded) -> AnyView {
    let sentence = move |focus: Focus, _: &Arc<Data>, flows: &Arc<Flows>| {
        let notice = match flows.position(focus.region).map(|at| flows.matrix.exchange(at)) {
            Some(own) => Notice::new("flows-headline")
                .number("arrived", own.in_migrants, 0)
                .number("left", own.out_migrants, 0)
                .text("net", focus.text.signed(own.net(), 0)),
            None => Notice::new("title-matrix")
                .number("people", flows.matrix.moves().map(|(.., people)| people).sum(), 0)
                .count("regions", flows.regions.len()),
        };
        Some(paragraph("headline", focus.text.notice(&notice.region(&focus.region_name()))))
    };
    live(move || of_flows(app, loaded, sentence).unwrap_or_else(nothing))
}

fn controls(app: App, loaded: Loaded) -> Vec<AnyView> {
    let ages = move || flows::ages(&app.results.read().data, &app.study.read().settings.flows);
    let by_age = move |names: &str| {
        let options = [(String::new(), app.t("workbook-all-ages"))]
            .into_iter()
            .chain(ages().into_iter().map(|age| (age.start().to_string(), age.to_string())));
        let value = app
            .setting("flow-age", |settings| &mut settings.flows.age)
            .map(|age| age.map_or(String::new(), |age| age.to_string()), |age| Some(age.parse().ok()));
        (!names.is_empty()).then(|| menu(app.t("column-age"), options.collect(), value)).into_any()
    };
    // The largest flow, read aloud, is the quickest check that the matrix runs the right way.
    let reading = move |focus: Focus, data: &Arc<Data>, flows: &Arc<Flows>| {
        let (origin, destination, people) = flows.matrix.moves().max_by(|one, other| one.2.total_cmp(&other.2))?;
        let example = Notice::new("flows-direction")
            .text("origin", data.label(flows.regions[origin]))
            .text("destination", data.label(flows.regions[destination]));
        let remarks = data
            .inputs()
            .iter()
            .find(|input| input.name() == flows.file)
            .map(|input| input.findings().remarks.clone())
            .unwrap_or_default();
        Some(
            all![
                paragraph("muted", focus.text.notice(&example.number("people", people, 0))),
                notice_list(app, "remark", &remarks)
            ]
            .into_any(),
        )
    };
    let has_unspecified = move || {
        app.study.read().settings.flows.spread_unspecified
            || loaded.get().is_ok_and(|loaded| loaded.1.unspecified.iter().any(|people| *people > 0.0))
    };
    all![
        settings::file_menu(
            app,
            "setting-flows-file",
            Some("automatic"),
            move || app.results.read().data.file_names(Kind::Flows),
            |settings| &mut settings.flows.file
        ),
        keyed(move || ages().iter().map(ToString::to_string).collect(), by_age),
        when(has_unspecified, move || app
            .switch("spread-unspecified", |settings| &mut settings.flows.spread_unspecified)),
        app.switch("transposed", |settings| &mut settings.flows.transposed),
        live(move || of_flows(app, loaded, reading).unwrap_or_else(nothing)),
    ]
}

/// The residual estimate against the matrix, where a study has both.
pub fn beside_residual(app: App) -> AnyView {
    when(move || app.results.read().data.has(Kind::Flows), move || comparison(app, load(app)))
}

fn comparison(app: App, loaded: Loaded) -> AnyView {
    let figure = Memo::new(move |_| {
        of_flows(app, loaded, |focus, _, flows| {
            figures::beside_residual(focus, flows, app.results.read().estimate.as_ref().ok()?)
        })
        .map(Shared::new)
    });
    when(
        move || figure.read().is_some(),
        move || {
            group(
                "results",
                all![chart(app, move || Some((*figure.get()?).clone())), paragraph("hint", app.t("flows-why-differ"))],
            )
        },
    )
}
