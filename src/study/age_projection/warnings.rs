//! What a projection assumes, and what may mislead in it.

use std::ops::RangeInclusive;

use super::period::USUAL_INTERVALS;
use super::{Base, Migration, Model, Projection};
use crate::methods::age_projection::censuses::step_for;
use crate::methods::age_projection::indicators::OLD_AGE;
use crate::model::{Kind, Notice, RegionId};
use crate::study::data::Data;

/// Past this many years, nearly every mother is herself a projection.
const TRUSTED_YEARS: i16 = 50;
/// A region that grows so many times in thirty years has run away.
const RUNAWAY: f64 = 3.0;
/// A total that asks for a factor outside these is likely of another area, or in thousands.
const USUAL_FACTORS: RangeInclusive<f64> = 0.8..=1.25;

impl Projection {
    pub fn warnings(&self) -> Vec<Notice> {
        let base = &*self.base;
        let mut notices = Vec::from_iter([far_totals, horizon, runaway].into_iter().filter_map(|check| check(self)));
        notices.extend(base.notices.clone());
        notices
            .extend([interval, short_base, empty, new, alone, young_end].into_iter().filter_map(|check| check(base)));
        notices.extend([other_band, unused_files].into_iter().filter_map(|check| check(self)));
        if self.scenario.reads_fertility {
            notices.extend(base.fertility.notices.clone());
        }
        notices
    }

    /// The model and all that it was given, in sentences.
    pub fn assumptions(&self) -> Vec<Notice> {
        let (base, scenario) = (&*self.base, &self.scenario);
        let about = match base.model {
            Model::CohortChange => notice!("about-cohort-change"),
            Model::HamiltonPerry => notice!("about-hamilton-perry"),
            Model::Components => notice!("about-components"),
            Model::Multiregional => notice!("about-multiregional"),
            Model::Biregional => notice!("about-biregional"),
        };
        let mut notices = vec![match base.period() {
            Some(period) => about.text("from", period.from).text("to", period.to),
            None => about.text("to", base.year),
        }];
        notices.extend(base.mid_year_remark());
        if base.are_apart && base.regions.len() > 1 {
            notices.push(notice!("ahead-apart"));
        }
        notices.extend(base.moves.iter().map(|given| given.source.clone()));
        if base.model.has_levers() {
            let levers = scenario.levers();
            let migration = match scenario.migration {
                _ if levers.migration == 0.0 && base.model == Model::Components => notice!("assumes-no-migration"),
                _ if levers.migration == 0.0 => notice!("assumes-closed"),
                Migration::Fading if base.model.has_trends() => notice!("assumes-fading"),
                _ => notice!("assumes-observed"),
            };
            if base.shown.iter().any(|row| base.sets_migration_apart(base.regions[*row])) {
                notices.push(migration.number("percent", 100.0 * levers.migration, 0));
            }
            notices.push(self.fertility_source());
            if levers.fertility != 1.0 {
                notices.push(notice!("assumes-fertility-scaled").number("percent", 100.0 * levers.fertility, 0));
            }
        }
        let sources = base.tables.iter().flat_map(|tables| &tables.sources);
        notices.extend(sources.map(|source| notice!("assumes-mortality").term("source", source.clone())));
        if let Some(scaling) = self.scalings.first() {
            notices.push(notice!("assumes-totals").in_file(&scaling.control.file));
        }
        notices
    }

    fn fertility_source(&self) -> Notice {
        let (base, scenario) = (&self.base, &self.scenario);
        if base.model.has_components() && !scenario.tfr.is_empty() {
            notice!("assumes-fertility-typed")
        } else if base.has_fertility_files() && scenario.reads_fertility {
            notice!("assumes-fertility-files").list("files", base.fertility.files.clone())
        } else if base.interval.is_some() && (scenario.fertility_falls || base.model.has_flows()) {
            notice!("assumes-fertility-falls")
        } else {
            notice!("assumes-fertility-steady")
        }
    }
}

pub(super) fn left_out(data: &Data, regions: impl Iterator<Item = RegionId>) -> Option<Notice> {
    let names = data.labels(regions.filter(|region| data.is_shown(*region)));
    (!names.is_empty()).then(|| notice!("ahead-left-out").list("regions", names))
}

/// A notice of the regions on show for which something holds, if there are any.
fn of_regions(base: &Base, notice: Notice, holds: impl Fn(usize) -> bool) -> Option<Notice> {
    let names = base.data.labels(base.shown.iter().filter(|row| holds(**row)).map(|row| base.regions[*row]));
    (!names.is_empty()).then(|| notice.list("regions", names))
}

fn horizon(projection: &Projection) -> Option<Notice> {
    (projection.years > TRUSTED_YEARS).then(|| notice!("ahead-long").text("year", projection.base.year + TRUSTED_YEARS))
}

fn runaway(projection: &Projection) -> Option<Notice> {
    let base = &projection.base;
    let steps = (projection.years.min(30) / 5) as usize;
    let runs_away = |row| {
        let (part, row) = projection.locate(row);
        part.course.populations[steps].total(row) > RUNAWAY * part.course.populations[0].total(row)
    };
    of_regions(base, notice!("ahead-runaway").text("year", base.year + 5 * steps as i16), runs_away)
}

fn far_totals(projection: &Projection) -> Option<Notice> {
    projection.scalings.iter().find_map(|scaling| {
        let (ahead, factor) = scaling.factors.iter().find(|(_, factor)| !USUAL_FACTORS.contains(factor))?;
        let notice = notice!("totals-far").text("year", projection.base.year + *ahead as i16);
        Some(notice.number("factor", *factor, 3).in_file(&scaling.control.file))
    })
}

pub(super) fn interval(base: &Base) -> Option<Notice> {
    let years = base.interval.filter(|years| step_for(*years).unsigned_abs() != *years)?;
    let notice = if USUAL_INTERVALS.contains(&years) { notice!("ahead-spaced") } else { notice!("ahead-spaced-far") };
    Some(notice.count("years", years.into()).text("step", step_for(years)))
}

fn short_base(base: &Base) -> Option<Notice> {
    (step_for(base.interval?) == 5).then(|| notice!("ahead-short-base"))
}

fn empty(base: &Base) -> Option<Notice> {
    of_regions(base, notice!("ahead-empty").text("year", base.year), |row| base.latest.total(row) <= 0.0)
}

fn new(base: &Base) -> Option<Notice> {
    let earlier = base.earlier.as_ref()?;
    let is_new = |row| earlier.total(row) <= 0.0 && base.latest.total(row) > 0.0;
    of_regions(base, notice!("ahead-new").text("year", earlier.year), is_new)
}

fn alone(base: &Base) -> Option<Notice> {
    if base.row(RegionId::ELSEWHERE).is_some() {
        return Some(notice!("ahead-rest"));
    }
    let is_alone = base.regions.len() == 1 && !base.are_apart && base.model == Model::CohortChange;
    is_alone.then(|| notice!("ahead-alone"))
}

fn young_end(base: &Base) -> Option<Notice> {
    let open = base.ages.last().filter(|open| open.start() < OLD_AGE.start())?;
    Some(notice!("ahead-young-end").text("age", open))
}

/// The band was set on the default scenario of two models.
fn other_band(projection: &Projection) -> Option<Notice> {
    let base = &projection.base;
    let is_as_tested = base.model.has_trends()
        && projection.scenario.levers() == super::Scenario::default().levers()
        && projection.scalings.is_empty()
        && projection.fertility_source().is(msg!("assumes-fertility-falls"));
    (base.interval.is_some() && !is_as_tested).then(|| notice!("ahead-band-other"))
}

fn unused_files(projection: &Projection) -> Option<Notice> {
    let base = &projection.base;
    let files = Some(base.data.file_names(Kind::Fertility)).filter(|files| !files.is_empty())?;
    (!base.model.has_components()).then(|| notice!("fertility-unused").list("files", files))
}
