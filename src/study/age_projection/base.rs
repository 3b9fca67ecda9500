//! What every scenario starts from.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::counts::{Counts, Rest, ladder};
use super::fertility::GivenFertility;
use super::life_tables::Tables;
use super::moves::GivenMoves;
use super::totals::{self, Control};
use super::{Model, period_on_show, warnings};
use crate::methods::age_projection::censuses::Censuses;
use crate::methods::age_projection::{Frame, People};
use crate::model::{AgeGroup, Date, Kind, Notice, Number, Period, RegionId};
use crate::study::Settings;
use crate::study::country::Told;
use crate::study::data::Data;
use crate::study::mortality::Between;
use crate::study::net::{Coverage, Interval};
use crate::study::selection::Selection;

pub struct Base {
    pub data: Arc<Data>,
    pub model: Model,
    /// All are projected, since each one's result depends on the whole.
    pub regions: Vec<RegionId>,
    /// The positions of those on show.
    pub shown: Vec<usize>,
    /// What the sum of all is called.
    pub whole: RegionId,
    /// Whether they are countries, which make no whole and are each projected alone.
    pub are_apart: bool,
    pub ages: Vec<AgeGroup>,
    /// That of the census that it starts from.
    pub year: i16,
    /// The whole years since the census before it, where the model reads that one.
    pub interval: Option<u16>,
    pub(super) earlier: Option<Counts>,
    pub(super) latest: Counts,
    pub(super) tables: Option<Tables>,
    pub(super) moves: Option<GivenMoves>,
    pub(super) fertility: GivenFertility,
    pub(super) controls: Vec<Control>,
    pub(super) notices: Vec<Notice>,
    prepared: OnceLock<Vec<Censuses>>,
}

impl Base {
    /// From the period on show. A model of flows needs only its second census, or the study's only one.
    pub fn on_show(data: Arc<Data>, settings: &Settings, selection: &Selection) -> Result<Self, Notice> {
        match (data.census_years(), settings.age_projection.model.has_flows()) {
            ([], _) => Err(notice!("ahead-no-census")),
            (&[year], true) => Self::of_census(data, settings, year),
            ([year], false) => Err(notice!("ahead-one-census")
                .text("year", year)
                .in_file(&data.file_names(Kind::Population).join(", "))),
            _ => Self::new(data.clone(), settings, period_on_show(&data, selection)?),
        }
    }

    pub fn new(data: Arc<Data>, settings: &Settings, period: Period) -> Result<Self, Notice> {
        if settings.age_projection.reads_one_census() {
            return Self::of_census(data, settings, period.to);
        }
        let Coverage { mut regions, matching, .. } = Coverage::new(&data, period)?;
        let interval = Interval::new(&data, period, regions[0])?;
        let first_mid_year = Date::mid_year(period.to.saturating_sub_unsigned(interval.years));
        let mut earlier = Counts::new(&data, &regions, period.from, first_mid_year)?;
        let mut latest = Counts::new(&data, &regions, period.to, Date::mid_year(period.to))?;
        let left_out = matching.unmatched.iter().chain(&matching.outside).flatten().copied();
        let mut notices = Vec::from_iter(warnings::left_out(&data, left_out));
        notices.extend(data.known_borders(period).and_then(|borders| borders.warning(&data)));
        if let Some(rest) = settings
            .age_projection
            .rest
            .as_ref()
            .filter(|rest| rest.serves(period) && !settings.age_projection.model.has_flows())
        {
            regions.push(RegionId::ELSEWHERE);
            earlier.add_rest(&rest.people[0]);
            latest.add_rest(&rest.people[1]);
        }
        let base = Self::begin(data, settings, regions, latest, notices);
        Self { interval: Some(interval.years), earlier: Some(earlier), ..base }.complete(settings, interval.between)
    }

    /// For the models of flows.
    pub fn of_census(data: Arc<Data>, settings: &Settings, year: i16) -> Result<Self, Notice> {
        data.require_census(year)?;
        let (regions, left_out): (Vec<RegionId>, Vec<RegionId>) =
            data.all_units().iter().partition(|region| data.any_census_entry(**region, year).is_some());
        let latest = Counts::new(&data, &regions, year, Date::mid_year(year))?;
        let notices = Vec::from_iter(warnings::left_out(&data, left_out.into_iter()));
        let period = Period { from: year.saturating_sub(5), to: year };
        let between = Between { period, moments: [period.from, year].map(|own| f64::from(own) + 0.5) };
        Self::begin(data, settings, regions, latest, notices).complete(settings, between)
    }

    fn begin(
        data: Arc<Data>,
        settings: &Settings,
        regions: Vec<RegionId>,
        latest: Counts,
        notices: Vec<Notice>,
    ) -> Self {
        let model = settings.age_projection.model;
        let is_shown = |row: &usize| !regions[*row].is_sum() && data.is_shown(regions[*row]);
        let shown: Vec<usize> = (0..regions.len()).filter(is_shown).collect();
        let whole = match regions[..] {
            [only] => only,
            _ if shown.len() < regions.len() => RegionId::WHOLE,
            _ => RegionId::ALL,
        };
        let are_countries = Told::new(&data, &settings.recommended).is_ok_and(Told::is_each);
        Self {
            model,
            are_apart: are_countries && !model.has_flows(),
            shown,
            whole,
            ages: Vec::new(),
            year: latest.year,
            interval: None,
            earlier: None,
            tables: None,
            moves: None,
            fertility: GivenFertility::default(),
            controls: Vec::new(),
            notices: [data.warnings.clone(), notices].concat(),
            prepared: OnceLock::new(),
            latest,
            regions,
            data,
        }
    }

    /// Adds what the other files give. `between` are the years whose mortality is kept.
    fn complete(mut self, settings: &Settings, between: Between) -> Result<Self, Notice> {
        let (data, notices) = (&*self.data, &mut self.notices);
        if self.shown.iter().all(|row| self.latest.total(*row) <= 0.0) {
            let files = data.file_names(Kind::Population).join(", ");
            return Err(notice!("ahead-nobody").text("year", self.year).in_file(&files));
        }
        let mut groups = self.earlier.iter().map(Counts::groups).fold(self.latest.groups(), usize::min);
        if self.model.has_flows() && !data.has(Kind::Flows) {
            return Err(notice!("ahead-needs-flows"));
        }
        if self.model.has_components() {
            let tables = Tables::new(data, settings, (&self.regions, self.whole), between, groups, notices)?;
            groups = tables.groups;
            self.tables = Some(tables);
            self.fertility = GivenFertility::new(data, &self.regions)?;
        }

        self.ages = ladder(groups);
        let mut notices = Vec::new();
        self.controls = totals::of_files(&self, &mut notices);
        if self.model.has_flows() {
            self.moves = Some(GivenMoves::new(&self, &settings.flows, &mut notices)?);
        }
        self.notices.extend(notices);
        Ok(self)
    }

    pub fn period(&self) -> Option<Period> {
        self.earlier.as_ref().map(|earlier| Period { from: earlier.year, to: self.year })
    }

    /// Why its first year need not be the count that was published.
    pub fn mid_year_remark(&self) -> Option<Notice> {
        self.earlier.as_ref().map(|_| notice!("assumes-mid-year").text("year", self.year))
    }

    pub fn shown_regions(&self) -> Vec<RegionId> {
        self.shown.iter().map(|row| self.regions[*row]).collect()
    }

    pub fn row(&self, region: RegionId) -> Option<usize> {
        self.regions.binary_search(&region).ok()
    }

    /// The rows that add up to a region, or to all on show.
    pub(super) fn rows(&self, region: RegionId) -> Vec<usize> {
        if region == RegionId::ALL { self.shown.clone() } else { Vec::from_iter(self.row(region)) }
    }

    /// The runs of rows that are projected together.
    pub(super) fn parts(&self) -> Vec<Range<usize>> {
        let size = if self.are_apart { 1 } else { self.regions.len() };
        (0..self.regions.len()).step_by(size).map(|first| first..first + size).collect()
    }

    pub(super) fn frame(&self, rows: Range<usize>) -> Frame<'_> {
        let whole = if rows.len() == 1 { &self.regions[rows.start] } else { &self.whole };
        Frame { regions: &self.regions[rows], whole, ages: &self.ages, base_year: self.year, ahead: 0 }
    }

    /// Both censuses on 30 June, if the model reads two.
    pub(super) fn mid_year<N: Number>(&self, rows: Range<usize>) -> Option<[People<N>; 2]> {
        let both = [self.earlier.as_ref()?, &self.latest];
        Some(both.map(|counts| counts.people(self.frame(rows.clone()), rows.start, Some(both))))
    }

    /// Those of each part; none for a model of one census.
    pub(super) fn censuses<N: Number>(&self) -> Vec<Censuses<N>> {
        let of_part = |rows: Range<usize>| {
            let [first, second] = self.mid_year(rows.clone())?;
            Some(Censuses::new(self.frame(rows), first, second, self.interval?))
        };
        self.parts().into_iter().filter_map(of_part).collect()
    }

    /// The same, made once for all scenarios.
    pub(super) fn prepared(&self) -> &[Censuses] {
        self.prepared.get_or_init(|| self.censuses())
    }

    /// Whether migration is a part of the model that a region can be shown without.
    pub fn sets_migration_apart(&self, region: RegionId) -> bool {
        match self.model {
            Model::Components => true,
            Model::HamiltonPerry => false,
            _ => !self.are_apart && region != self.whole,
        }
    }

    pub fn has_fertility_files(&self) -> bool {
        !self.fertility.files.is_empty()
    }

    pub fn has_totals_files(&self) -> bool {
        !self.controls.is_empty()
    }

    /// All regions but one, as one.
    pub fn rest(&self, region: RegionId) -> Option<Rest> {
        let (own, rows) = (self.row(region)?, 0..self.regions.len());
        let censuses = self.mid_year::<f64>(rows.clone()).filter(|_| !self.are_apart && rows.len() > 1)?;
        let people = censuses.map(|census| {
            let others = |cell: usize| {
                let (sex, age) = (cell / self.ages.len(), cell % self.ages.len());
                rows.clone().filter(|row| *row != own).map(|row| census.get(row, sex, age)).sum::<f64>().round()
            };
            (0..2 * self.ages.len()).map(others).collect()
        });
        Some(Rest { period: self.period()?, people })
    }
}
