//! The region, sex and period, chosen once for all views.

use std::sync::Arc;

use leptos::prelude::*;

use super::parts::controls::{Binding, Options, menu, segments};
use super::parts::picker::picker;
use super::parts::{all, group, keyed, nothing, when};
use super::state::App;
use super::views::projection;
use crate::charts::figures::Focus;
use crate::model::{Kind, Period, RegionId, Role, Sex, When};
use crate::study::data::Data;
use crate::study::selection::View;
use crate::study::{curves, flows, profile};

/// With more censuses than these, only pairs that are consecutive, or 5 or 10 years apart, are listed.
const FEW_CENSUSES: usize = 7;
const ALL: &str = "\u{0}";

/// What the view on show has to choose from.
#[derive(Clone, Default, PartialEq)]
pub struct Offer {
    regions: Vec<RegionId>,
    /// Whether all regions together are a choice.
    together: bool,
    sexes: Vec<Sex>,
    periods: Vec<Period>,
}

fn census_periods(data: &Data) -> Vec<Period> {
    let (mut periods, years) = (data.periods().unwrap_or_default(), data.census_years());
    let longer =
        years.iter().enumerate().flat_map(|(at, &from)| years.iter().skip(at + 2).map(move |&to| Period { from, to }));
    periods.extend(longer.filter(|period| years.len() <= FEW_CENSUSES || matches!(period.years(), 5 | 10)));
    periods
}

fn period_of(when: When) -> Option<Period> {
    match when {
        When::Period(period) => Some(period),
        when => when.year().map(|year| Period { from: year, to: year }),
    }
}

impl Offer {
    pub fn of(app: App) -> Self {
        let (results, view) = (app.results.get(), app.selection.read().view);
        let (data, settings) = (&*results.data, &app.study.read_untracked().settings);
        let with_regions = |regions: Vec<RegionId>| Self { together: regions.len() > 1, regions, ..Self::default() };
        let regions_in = |kind| {
            let ids = data
                .tables(kind)
                .flat_map(|(input, table)| (0..table.regions.len() as u32).map(move |region| data.id(input, region)));
            let mut present = vec![false; data.regions().count()];
            ids.filter(|id| data.region(*id).role == Role::Unit)
                .for_each(|id| present[data.unit_of(id).index()] = true);
            data.regions().filter(|region| present[region.index()]).collect::<Vec<_>>()
        };
        match (view, &results.aligned) {
            (View::Data, _) => Self::default(),
            (View::Flows, _) => {
                let periods = flows::times(data, &settings.flows).into_iter().filter_map(period_of).collect();
                Self { sexes: flows::sexes(data, &settings.flows), periods, ..with_regions(regions_in(Kind::Flows)) }
            }
            (View::Projection, _) if projection::shows_profiles(app) => with_regions(profile::regions(data)),
            (View::Projection, _) => with_regions(
                Some(regions_in(Kind::Components))
                    .filter(|own| !own.is_empty())
                    .unwrap_or_else(|| data.units().to_vec()),
            ),
            (View::Curves, _) if super::views::curves::fits_files(app) => {
                let all = curves::dropped(data, &settings.curves);
                let region = curves::selected(data, &all, &app.selection.read()).map(|(subject, _)| subject.region);
                let own = || all.iter().map(|(subject, _)| subject).filter(|subject| Some(subject.region) == region);
                let mut periods: Vec<Period> = Vec::new();
                own()
                    .filter_map(|subject| period_of(subject.when))
                    .for_each(|period| periods.extend((!periods.contains(&period)).then_some(period)));
                let sexes = Sex::ALL.into_iter().filter(|sex| own().any(|subject| subject.sex == *sex)).collect();
                Self { regions: regions_in(Kind::Schedule), together: false, sexes, periods }
            }
            (View::Population, _) => {
                let year = data.census_years().last().copied().unwrap_or_default();
                let sexes = data.sexes_counted(RegionId::ALL, year);
                Self {
                    sexes: if sexes.len() == 2 { Sex::ALL.into() } else { sexes },
                    periods: census_periods(data),
                    ..with_regions(data.units().to_vec())
                }
            }
            (View::Mortality, Err(_)) => Self {
                together: false,
                ..with_regions([regions_in(Kind::LifeTable), regions_in(Kind::Deaths)].concat())
            },
            (_, Ok(aligned)) => {
                let sexes =
                    if view == View::Mortality { Vec::new() } else { aligned.coverage.reported_sexes().to_vec() };
                Self { sexes, periods: census_periods(data), ..with_regions(aligned.coverage.regions.clone()) }
            }
            (_, Err(_)) => Self { periods: census_periods(data), ..Self::default() },
        }
    }
}

impl App {
    /// The chosen region and sex, as far as these allow them.
    pub fn focus<'a>(self, data: &'a Data, regions: &[RegionId], sexes: &[Sex]) -> Focus<'a> {
        let selection = self.selection.read();
        Focus {
            data,
            region: selection.region_among(data, regions),
            sex: selection.sex_among(sexes),
            text: self.text(),
        }
    }

    /// Regions as a picker's options.
    pub fn region_options(self, data: &Data, regions: impl IntoIterator<Item = RegionId>) -> Options {
        let option = |region| {
            (
                if region == RegionId::ALL { ALL } else { data.label(region) }.to_owned(),
                self.text().region_of(data, region),
            )
        };
        regions.into_iter().map(option).collect()
    }
}

pub fn bar(app: App) -> AnyView {
    let offer = Memo::new(move |_| Offer::of(app));
    let data = move || app.results.read().data.clone();
    let region = move || {
        let chosen = move || {
            let (offer, data) = (offer.read(), data());
            let region = app.selection.read().region_among(&data, &offer.regions);
            app.text().region_of(
                &data,
                if region == RegionId::ALL && !offer.together {
                    offer.regions.first().copied().unwrap_or(region)
                } else {
                    region
                },
            )
        };
        let options = move || {
            app.region_options(
                &data(),
                offer.read().together.then_some(RegionId::ALL).into_iter().chain(offer.read().regions.clone()),
            )
        };
        let choose = move |label: String| {
            app.select(&|selection| selection.region = Some(label.clone()).filter(|label| label != ALL))
        };
        picker(app, app.t("column-region"), Arc::new(options), Binding::new(chosen, choose))
    };
    let sex = move |names: &str| {
        let chosen = move || app.selection.read().sex_among(&offer.read().sexes).name().to_owned();
        let choose = move |name: String| {
            app.select(&|selection| {
                selection.sex = Sex::ALL.into_iter().find(|sex| sex.name() == name).unwrap_or_default()
            })
        };
        let names: Vec<&str> = names.split(' ').collect();
        if names.len() > 1 {
            segments(app.t("column-sex"), "segments", app.options("sex", &names), Binding::new(chosen, choose))
        } else {
            nothing()
        }
    };
    let name = |period: &Period| if period.from == period.to { period.to.to_string() } else { period.to_string() };
    let period = move |names: &str| {
        let chosen = move || {
            let periods = &offer.read().periods;
            let latest = periods.iter().max_by_key(|period| (period.to, period.from));
            app.selection
                .read()
                .period
                .as_ref()
                .filter(|period| periods.contains(period))
                .or(latest)
                .map(name)
                .unwrap_or_default()
        };
        let choose = move |wanted: String| {
            app.select(&|selection| {
                selection.period = offer.read_untracked().periods.iter().copied().find(|own| name(own) == wanted)
            })
        };
        let options: Options = names.split(' ').map(|name| (name.to_owned(), name.to_owned())).collect();
        if options.len() > 1 { menu(app.t("column-period"), options, Binding::new(chosen, choose)) } else { nothing() }
    };
    group(
        "bar",
        all![
            when(move || offer.read().regions.len() > 1, region),
            keyed(move || offer.read().periods.iter().map(name).collect::<Vec<_>>().join(" "), period),
            keyed(move || offer.read().sexes.iter().map(|sex| sex.name()).collect::<Vec<_>>().join(" "), sex),
        ],
    )
}
