//! The schedules of a study that Rogers-Castro curves are fitted to.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::Estimate;
use super::data::Data;
use super::selection::Selection;
use crate::methods::rogers_castro::{self, Curve, Fit, Kind as Flow, Model, Options, Schedule};
use crate::model::{AgeGroup, ByAge, Kind, Measure, Notice, Period, RegionId, Series, Sex, When};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CurveSettings {
    /// For dropped schedules. None for net if the file has a negative rate, else gross.
    pub kind: Option<Flow>,
    /// None for the best by AICc.
    pub model: Option<Model>,
    pub poisson: bool,
    pub fixed: Vec<(String, f64)>,
    /// The parameters that the user has moved by hand.
    pub manual: Vec<(String, f64)>,
    /// Whether the study's own rates are fitted although it has dropped schedules.
    pub own_rates: bool,
}

/// Which schedule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subject {
    pub region: RegionId,
    pub when: When,
    pub sex: Sex,
}

/// Rates by age, placed at the ages where a curve meets them.
#[derive(Clone, Debug, PartialEq)]
pub struct Observed {
    pub subject: Subject,
    pub kind: Flow,
    pub ages: Vec<AgeGroup>,
    pub schedule: Schedule,
    /// For how many years a dropped schedule's ages are taken to have been followed, as cohorts.
    assumed_years: u16,
}

impl Observed {
    /// An estimate's net rates. Empty cohorts are gaps.
    pub fn of_estimate(estimate: &Estimate, region: RegionId, sex: Sex) -> Result<Self, Notice> {
        let subject = Subject { region, when: When::Period(estimate.period()), sex };
        let rates =
            estimate.cohorts(region, sex).iter().filter_map(|cohort| Some((cohort.age, estimate.rate(cohort)?)));
        Self::new(subject, Flow::Net, rates.collect(), estimate.years())
    }

    /// A dropped schedule, of rates or of migrants with their exposure.
    pub fn of_file(data: &Data, subject: Subject, kind: Flow) -> Result<Self, Notice> {
        let column = |measure| -> Option<&ByAge> {
            let wanted =
                |series: &Series| (series.measure, series.when, series.sex) == (measure, subject.when, subject.sex);
            data.of(subject.region, Kind::Schedule)
                .filter(|(_, series)| wanted(series))
                .last()
                .map(|(_, series)| &series.values)
        };
        let counts = |age| {
            Some((
                column(Measure::Migrants)?.get(age)?,
                column(Measure::Exposure)?.get(age).filter(|people| *people > 0.0)?,
            ))
        };
        let rates = match (column(Measure::Rate), column(Measure::Migrants)) {
            (Some(rates), _) => rates.iter().collect(),
            (None, Some(migrants)) => migrants
                .iter()
                .filter_map(|(age, _)| counts(age).map(|(moved, people)| (age, moved / people)))
                .collect(),
            (None, None) => Vec::new(),
        };
        let years = period(subject).filter(|_| kind == Flow::Net).map_or(0, Period::years);
        let mut observed = Self { assumed_years: years, ..Self::new(subject, kind, rates, years)? };
        if let Some(counts) =
            observed.ages.iter().map(|age| counts(*age)).collect::<Option<Vec<_>>>().filter(|_| kind == Flow::Gross)
        {
            let (migrants, exposure) = counts.into_iter().unzip();
            observed.schedule = observed.schedule.with_counts(migrants, exposure)?;
        }
        Ok(observed)
    }

    /// A gross rate stands at its group's midpoint, and the open group is left out. A net rate stands at its cohort's
    /// middle age at mid-period, and the open cohort is one more step.
    fn new(subject: Subject, kind: Flow, mut rates: Vec<(AgeGroup, f64)>, years: u16) -> Result<Self, Notice> {
        rates.retain(|(age, _)| kind == Flow::Net || !age.is_open());
        let step = rates.iter().rev().find_map(|(age, _)| age.width()).unwrap_or(5);
        let ageing = f64::from(years) / 2.0;
        let (ages, rates): (Vec<AgeGroup>, Vec<f64>) = rates.into_iter().unzip();
        let schedule = Schedule::new(ages.iter().map(|age| age.midpoint(step) + ageing).collect(), rates)?;
        Ok(Self { subject, kind, ages, schedule, assumed_years: 0 })
    }

    /// Says that a dropped schedule's ages were moved.
    pub fn remark(&self) -> Option<Notice> {
        let half = f64::from(self.assumed_years) / 2.0;
        (half > 0.0).then(|| notice!("schedule-of-cohorts").text("period", self.subject.when).number("half", half, 1))
    }

    pub fn options(&self, settings: &CurveSettings) -> Options {
        Options { kind: self.kind, model: settings.model, poisson: settings.poisson, fixed: settings.fixed.clone() }
    }

    /// The middle of each whole year of age within the observed span.
    pub fn single_ages(&self) -> impl Iterator<Item = (u16, f64)> + use<> {
        let (first, last) = self.schedule.span();
        (0..=last as u16).map(|age| (age, f64::from(age) + 0.5)).filter(move |(_, x)| (first..=last).contains(x))
    }
}

impl Subject {
    /// Says of which schedule a notice speaks.
    pub fn about(self, data: &Data, cause: Notice) -> Notice {
        let notice = notice!("about-schedule")
            .region(data.label(self.region))
            .sex(self.sex)
            .text("when", if self.when == When::Any { String::new() } else { format!(", {}", self.when) })
            .term("cause", cause);
        match data
            .of(self.region, Kind::Schedule)
            .find(|(_, series)| (series.when, series.sex) == (self.when, self.sex))
        {
            Some((entry, _)) => notice.at(data.place(entry.source(0))),
            None => notice,
        }
    }
}

/// Every dropped schedule, in the files' order, with what its rates measure.
pub fn dropped(data: &Data, settings: &CurveSettings) -> Vec<(Subject, Flow)> {
    let mut seen = HashSet::new();
    let mut found = Vec::new();
    for (input, table) in data.tables(Kind::Schedule) {
        let has_losses = table.series.iter().flat_map(|series| series.values.values()).any(|value| *value < 0.0);
        let kind = settings.kind.unwrap_or(if has_losses { Flow::Net } else { Flow::Gross });
        let subjects = table.series.iter().map(|series| Subject {
            region: data.id(input, series.region),
            when: series.when,
            sex: series.sex,
        });
        let subjects = subjects.filter(|subject| data.is_shown(subject.region));
        found.extend(subjects.filter(|subject| seen.insert(*subject)).map(|subject| (subject, kind)));
    }
    found
}

/// A curve carried from two periods to the next.
#[derive(Clone, Debug, PartialEq)]
pub struct Forecast {
    pub curve: Curve,
    /// Where the next period was observed: the mean squared error of the forecast, and of repeating the last curve.
    pub errors: Option<[f64; 2]>,
}

impl Forecast {
    /// From each two consecutive periods of a region and sex, under the period that follows them.
    pub fn all(fits: &[(Observed, Fit)]) -> Vec<(Subject, Self)> {
        let by_subject: HashMap<Subject, _> = fits.iter().map(|own| (own.0.subject, own)).collect();
        let starting: HashMap<_, _> = fits
            .iter()
            .filter_map(|own| {
                Some(((own.0.subject.region, own.0.subject.sex, period(own.0.subject)?.from), own.0.subject))
            })
            .collect();
        let after =
            |subject: Subject| by_subject.get(starting.get(&(subject.region, subject.sex, period(subject)?.to))?);
        let forecast = |(first, earlier): &(Observed, Fit)| {
            let (second, later) = after(first.subject)?;
            let curve = rogers_castro::carry_forward(&earlier.curve, &later.curve).ok()?;
            let (last, third) = (period(second.subject)?, after(second.subject).map(|(third, _)| third));
            let next = When::Period(Period { from: last.to, to: last.to.saturating_add(last.years() as i16) });
            let errors = third.map(|third| [&curve, &later.curve].map(|curve| curve.errors(&third.schedule).mse));
            Some((
                third.map_or(Subject { when: next, ..second.subject }, |third| third.subject),
                Self { curve, errors },
            ))
        };
        fits.iter().filter_map(forecast).collect()
    }
}

fn period(subject: Subject) -> Option<Period> {
    match subject.when {
        When::Period(period) => Some(period),
        _ => None,
    }
}

/// The fit of each model that the schedule has rates enough for.
pub fn every_model(schedule: &Schedule, options: &Options) -> Result<Vec<Fit>, Notice> {
    let attempts = rogers_castro::fit_models(schedule, options, &Model::ALL);
    let failure = attempts.iter().find_map(|attempt| attempt.as_ref().err()).cloned();
    let own = attempts
        .into_iter()
        .zip(Model::ALL)
        .filter_map(|(fit, model)| fit.ok().filter(|fit| fit.curve.model() == model));
    let fits: Vec<Fit> = own.collect();
    failure.filter(|_| fits.is_empty()).map_or(Ok(fits), Err)
}

/// The model of a forecast when none is chosen: both periods must have the same.
pub const FORECAST_MODEL: Model = Model::Eleven;

/// Of the dropped schedules, the one nearest to a selection: its region counts most, then its period, then its sex.
pub fn selected(data: &Data, all: &[(Subject, Flow)], selection: &Selection) -> Option<(Subject, Flow)> {
    let region = selection.region.as_deref().and_then(|label| data.find(label));
    let region = region
        .filter(|region| all.iter().any(|(own, _)| own.region == *region))
        .or(all.first().map(|(own, _)| own.region));
    let is_chosen = |when: When| {
        selection.period.is_some_and(|period| when == When::Period(period) || when.year() == Some(period.to))
    };
    let of_region = all.iter().filter(|(own, _)| Some(own.region) == region);
    of_region.max_by_key(|(own, _)| (is_chosen(own.when), own.when, own.sex == selection.sex, own.sex)).copied()
}
