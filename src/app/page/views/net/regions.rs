//! Regions ranked, classed, mapped, compared and merged.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::page::parts::chart::chart;
use crate::app::page::parts::controls::{Binding, button, entry, named_button, required, segments};
use crate::app::page::parts::picker::picker;
use crate::app::page::parts::table::table;
use crate::app::page::parts::{all, card, group, heading, live, paragraph, warnings, when};
use crate::app::page::results::every_period;
use crate::app::page::state::{App, Shared};
use crate::charts::figures::regions as figures;
use crate::model::{RegionId, Role};

const COLOURS: &[&str] = &["rate", "class"];
const PERIODS: &[&str] = &["this-period", "every-period"];
const MOST_COMPARED: usize = 8;

pub fn ranking(app: App) -> AnyView {
    chart(app, move || app.of_estimate(|focus, estimate| figures::ranking(focus, estimate, app.trust.get().as_ref())))
}

pub fn has_map(app: App) -> bool {
    app.study.read().inputs().iter().any(|input| input.kind_name() == "map")
}

pub fn map(app: App) -> AnyView {
    let by_class = move || app.selection.read().option("colour", COLOURS) == "class";
    let map = Memo::new(move |_| {
        app.of_estimate(|focus, estimate| figures::map(focus, estimate, by_class())).map(Shared::new)
    });
    let colours =
        segments(app.t("look-colour"), "segments", app.options("look", COLOURS), app.shown("colour", COLOURS));
    group(
        "results",
        all![
            group("tools", all![colours]),
            warnings(app, move || map.get().map(|map| map.1.clone()).unwrap_or_default()),
            chart(app, move || Some((*map.get()?).0.clone()))
        ],
    )
}

pub fn tab(app: App) -> Vec<AnyView> {
    let ranked = move || {
        app.of_estimate(|focus, estimate| {
            Some(figures::ranked_in_brief(figures::ranked(focus, estimate, app.trust.get().as_ref()).1))
        })
    };
    let band = move |at: usize, label, limits| {
        required(
            app,
            app.t(label),
            limits,
            app.setting(label, move |settings| &mut settings.net.band[at])
                .map(|share| 100.0 * share, |percent| Some(percent / 100.0)),
        )
    };
    all![
        table(app, "classes", ranked),
        paragraph("muted", app.t("classes-how")),
        when(move || has_map(app), move || map(app)),
        when(move || !has_map(app), move || paragraph("hint", app.t("map-how"))),
        chart(app, move || app.of_estimate(|focus, estimate| figures::classes(focus, estimate))),
        group("tools", all![band(0, "setting-band-plus", [0.0, 500.0]), band(1, "setting-band-minus", [-100.0, 0.0])]),
        comparison(app),
        zones(app),
    ]
}

/// Chips that each take one name out of a list.
fn chips(app: App, names: Vec<String>, remove: impl Fn(&str) + Clone + Send + Sync + 'static) -> AnyView {
    let chip = |name: String| {
        let remove = remove.clone();
        named_button(&format!("{name} ×"), format!("{}: {name}", app.t("remove")), "chip", move || remove(&name))
    };
    group("tools", names.into_iter().map(chip).collect())
}

fn comparison(app: App) -> AnyView {
    let options = move || {
        app.of_estimate(|focus, estimate| Some(app.region_options(focus.data, estimate.regions().iter().copied())))
            .unwrap_or_default()
    };
    let add = move |label: String| {
        app.select(&|selection| {
            selection.compared.retain(|own| *own != label);
            selection.compared.push(label.clone());
            selection.compared.drain(..selection.compared.len().saturating_sub(MOST_COMPARED));
        });
    };
    let chosen = live(move || {
        chips(app, app.selection.read().compared.clone(), move |label| {
            app.select(&|selection| selection.compared.retain(|own| own != label))
        })
    });
    let figure = move |estimates: &dyn Fn() -> Vec<_>| {
        app.of_estimate(|focus, _| {
            let others = app
                .selection
                .read()
                .compared
                .iter()
                .filter_map(|label| focus.data.find(label))
                .filter(|region| *region != focus.region)
                .collect::<Vec<_>>();
            figures::comparison(focus, &estimates(), &[&[focus.region], &others[..]].concat())
        })
    };
    let drawn = move |periods: &str| match periods {
        "every-period" => {
            let all = every_period(app);
            chart(app, move || figure(&|| all.get()))
        }
        _ => chart(app, move || figure(&|| app.results.read().estimate.iter().cloned().collect())),
    };
    let periods = move || {
        segments(app.t("column-period"), "segments", app.options("look", PERIODS), app.shown("compare", PERIODS))
    };
    let controls = all![
        picker(app, app.t("compare-add"), Arc::new(options), Binding::new(String::new, add)),
        when(move || app.results.read().data.census_years().len() > 2, periods)
    ];
    let figure =
        crate::app::page::parts::keyed(move || app.selection.read().option("compare", PERIODS).to_owned(), drawn);
    group("results", all![card(all![heading(app.t("compare")), group("tools", controls), chosen]), figure])
}

/// Merging regions into comparable units or larger zones.
pub fn zones(app: App) -> AnyView {
    let (members, name) = (RwSignal::new(Vec::<String>::new()), RwSignal::new(String::new()));
    let options = move || {
        let data = app.results.read().data.clone();
        let is_free = |region: &RegionId| {
            data.region(*region).role == Role::Unit
                && data.members(*region).is_empty()
                && data.unit_of(*region) == *region
        };
        app.region_options(
            &data,
            data.regions().filter(is_free).filter(|region| {
                !data.label(*region).is_empty() && !members.read().iter().any(|own| own == data.label(*region))
            }),
        )
    };
    let merge = move || {
        let chosen = members.get_untracked();
        let zone = Some(name.get_untracked()).filter(|name| !name.is_empty()).unwrap_or_else(|| chosen.join(" + "));
        app.edit("merge", &|study| {
            study.settings.zones.extend(chosen.iter().map(|member| (member.clone(), zone.clone())))
        });
        members.set(Vec::new());
        name.set(String::new());
    };
    let existing = live(move || {
        let mut names: Vec<String> = Vec::new();
        app.study
            .read()
            .settings
            .zones
            .iter()
            .for_each(|(_, zone)| names.extend((!names.contains(zone)).then(|| zone.clone())));
        let label = (!names.is_empty()).then(|| paragraph("muted", app.t("zones-existing")));
        all![
            label,
            chips(app, names, move |zone| app
                .edit("unmerge", &|study| study.settings.zones.retain(|(_, own)| own != zone)))
        ]
        .into_any()
    });
    let fields = all![
        picker(
            app,
            app.t("zones-add"),
            Arc::new(options),
            Binding::new(String::new, move |label| members.update(|members| members.push(label)))
        ),
        entry(
            app.t("zones-name"),
            String::new(),
            Binding::new(move || name.get(), move |typed| name.set(typed)),
            |_| None
        ),
        when(move || !members.read().is_empty(), move || button(app.t("zones-merge"), "primary", merge)),
    ];
    let pending = live(move || {
        chips(app, members.get(), move |label| members.update(|members| members.retain(|own| own != label)))
    });
    card(all![
        heading(app.t("zones")),
        paragraph("muted", app.t("zones-how")),
        group("tools", fields),
        pending,
        existing
    ])
}
