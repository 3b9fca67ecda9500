//! The regions, sexes and periods that a view has to choose from.

use super::showing::{ProjectionTab, projection_tab};
use crate::model::{Kind, Period, RegionId, Sex, When};
use crate::study::age_projection::period_on_show;
use crate::study::data::Data;
use crate::study::net::Aligned;
use crate::study::projection::has_components;
use crate::study::selection::View;
use crate::study::{Study, curves, flows, profile};

/// With more censuses than these, only pairs that are consecutive, or 5 or 10 years apart, are listed.
const FEW_CENSUSES: usize = 7;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Offer {
    pub regions: Vec<RegionId>,
    /// Whether all regions together are a choice.
    pub together: bool,
    pub sexes: Vec<Sex>,
    pub periods: Vec<Period>,
    /// The one that is used unless another is chosen, if that is not the latest.
    usual: Option<Period>,
}

impl Offer {
    /// `fits_files` says whether the curves are those of dropped schedules.
    pub fn new(study: &Study, data: &Data, aligned: Option<&Aligned>, fits_files: bool) -> Self {
        match (study.selection.view, aligned) {
            (View::Data, _) => Self::default(),
            (View::Flows, _) => {
                let settings = &study.settings.flows;
                let periods = flows::times(data, settings).into_iter().filter_map(period_of).collect();
                Self { sexes: flows::sexes(data, settings), periods, ..Self::of(regions_in(data, Kind::Flows)) }
            }
            (View::Projection, _) => match projection_tab(study, data) {
                ProjectionTab::Profiles | ProjectionTab::Scenarios => Self::of(profile::regions(data)),
                ProjectionTab::Regions if has_components(data) => Self::of(regions_in(data, Kind::Components)),
                ProjectionTab::Regions => Self::of(data.units().to_vec()),
                _ => {
                    let of_both = aligned.filter(|_| !study.settings.age_projection.reads_one_census());
                    let regions = of_both.map_or(data.units(), |aligned| &aligned.coverage.shown);
                    let (mut periods, usual) = (census_periods(data), period_on_show(data, &study.selection).ok());
                    periods.extend(usual.filter(|period| !periods.contains(period)));
                    Self { periods, usual, ..Self::of(regions.to_vec()) }
                }
            },
            (View::Curves, _) if fits_files => Self::of_schedules(study, data),
            (View::Population, _) => {
                let year = data.census_years().last().copied().unwrap_or_default();
                let apart = data.sexes_counted(RegionId::ALL, year);
                let sexes = if apart.len() == 2 { Sex::ALL.into() } else { apart };
                Self { sexes, periods: census_periods(data), ..Self::of(data.units().to_vec()) }
            }
            (View::Mortality, None) => {
                let regions = [regions_in(data, Kind::LifeTable), regions_in(data, Kind::Deaths)].concat();
                Self { regions, ..Self::default() }
            }
            (view, Some(Aligned { coverage, .. })) => {
                let sexes = if view == View::Mortality { Vec::new() } else { coverage.reported_sexes().to_vec() };
                Self { sexes, periods: census_periods(data), ..Self::of(coverage.shown.clone()) }
            }
            (_, None) => Self { periods: census_periods(data), ..Self::default() },
        }
    }

    fn of(regions: Vec<RegionId>) -> Self {
        Self { together: regions.len() > 1, regions, ..Self::default() }
    }

    fn of_schedules(study: &Study, data: &Data) -> Self {
        let all = curves::dropped(data, &study.settings.curves);
        let region = curves::selected(data, &all, &study.selection).map(|(subject, _)| subject.region);
        let own: Vec<_> = all.iter().map(|(subject, _)| subject).filter(|own| Some(own.region) == region).collect();
        let mut periods = Vec::new();
        for period in own.iter().filter_map(|subject| period_of(subject.when)) {
            if !periods.contains(&period) {
                periods.push(period);
            }
        }
        let sexes = Sex::ALL.into_iter().filter(|sex| own.iter().any(|subject| subject.sex == *sex)).collect();
        Self { regions: regions_in(data, Kind::Schedule), sexes, periods, ..Self::default() }
    }

    /// The chosen period if it is on offer, else the latest.
    pub fn period(&self, chosen: Option<Period>) -> Option<Period> {
        let latest = self.periods.iter().copied().max_by_key(|period| (period.to, period.from));
        chosen.filter(|period| self.periods.contains(period)).or(self.usual).or(latest)
    }
}

/// Whether a view has anything to show; one that has not still opens, and says which file it needs.
pub fn has_input(view: View, data: &Data, has_two_censuses: bool) -> bool {
    match view {
        View::Data => true,
        View::Population => data.has(Kind::Population),
        View::Mortality => has_two_censuses || data.has(Kind::LifeTable) || data.has(Kind::Deaths),
        View::Net => has_two_censuses,
        View::Curves => has_two_censuses || data.has(Kind::Schedule),
        View::Flows => data.has(Kind::Flows),
        View::Projection => {
            let has_flows_of_census = data.has(Kind::Flows) && data.has(Kind::Population);
            has_two_censuses || has_flows_of_census || data.has(Kind::Components) || data.has(Kind::MigrantsByAge)
        }
    }
}

fn regions_in(data: &Data, kind: Kind) -> Vec<RegionId> {
    let mut present = vec![false; data.regions().count()];
    for (input, table) in data.tables(kind) {
        for id in (0..table.regions.len() as u32).map(|region| data.id(input, region)) {
            if data.is_place(id) && data.is_shown(data.unit_of(id)) {
                present[data.unit_of(id).index()] = true;
            }
        }
    }
    data.regions().filter(|region| present[region.index()]).collect()
}

fn census_periods(data: &Data) -> Vec<Period> {
    let mut periods = data.periods().unwrap_or_default();
    let years = data.census_years();
    for (at, &from) in years.iter().enumerate() {
        let longer = years.iter().skip(at + 2).map(|&to| Period { from, to });
        periods.extend(longer.filter(|period| years.len() <= FEW_CENSUSES || matches!(period.years(), 5 | 10)));
    }
    periods
}

fn period_of(when: When) -> Option<Period> {
    match when {
        When::Period(period) => Some(period),
        when => when.year().map(|year| Period { from: year, to: year }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::samples::Sample;

    #[test]
    fn four_censuses_offer_six_periods_and_open_on_the_last_decade() {
        let mut study = Sample::Campeche.open().unwrap();
        study.selection.view = View::Population;
        let offer = Offer::new(&study, &study.data().unwrap(), None, false);
        assert_eq!((offer.regions.len(), offer.together, offer.periods.len()), (8, true, 6));
        assert_eq!(offer.period(Some(Period { from: 1900, to: 1910 })), Some(Period { from: 1980, to: 1990 }));
    }
}
