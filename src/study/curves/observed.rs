//! The rates of one region, period and sex, as a curve meets them.

use super::{CurveSettings, Method, Shape, Subject};
use crate::methods::recommended::{Parts, is_estimated};
use crate::methods::rogers_castro::pattern::{Doubt, Pattern};
use crate::methods::rogers_castro::readable::Readable;
use crate::methods::rogers_castro::{Curve, Fit, Kind as Flow, Options, Schedule};
use crate::methods::survival_ratio::Cohort;
use crate::model::{AgeGroup, ByAge, Kind, Measure, Notice, Period, RegionId, Series, Sex};
use crate::study::Estimate;
use crate::study::data::Data;

/// A net rate under this much a year is little movement.
const SLIGHT_IN_A_YEAR: f64 = 0.005;
/// Net migrants over a cohort's mean size cannot pass this.
const LARGEST_RATE: f64 = 2.0;

/// What a rate is counted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    PerPerson,
    PerPersonYear,
    /// A file's rates are too large to be per person.
    Unknown,
}

/// Rates by age, placed at the ages where a curve meets them.
#[derive(Clone, Debug, PartialEq)]
pub struct Observed {
    pub subject: Subject,
    pub kind: Flow,
    pub ages: Vec<AgeGroup>,
    pub schedule: Schedule,
    pub shape: Shape,
    pub unit: Unit,
    /// For how many years its ages are followed, as cohorts.
    years: u16,
    is_dropped: bool,
    /// The cohorts whose net does not pass its margin.
    unclear: Vec<AgeGroup>,
    has_moved_border: bool,
}

impl Observed {
    /// An estimate's net rates. Empty cohorts are gaps.
    pub fn of_estimate(estimate: &Estimate, region: RegionId, sex: Sex) -> Result<Self, Notice> {
        let subject = Subject::of_estimate(estimate, region, sex);
        let cohorts = estimate.cohorts(region, sex);
        let rates = cohorts.iter().filter_map(|cohort| Some((cohort.age, estimate.rate(cohort)?)));
        let unclear =
            |(cohort, parts): (&Cohort, &Parts)| (estimate.net(cohort).abs() <= parts.margin).then_some(cohort.age);
        Ok(Self {
            unit: if estimate.settings().per_year { Unit::PerPersonYear } else { Unit::PerPerson },
            unclear: cohorts.iter().zip(estimate.parts(region, sex)).filter_map(unclear).collect(),
            has_moved_border: estimate.has_moved_border(region),
            ..Self::new(subject, Flow::Net, rates.collect(), estimate.years())?
        })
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
        let years = subject.period().filter(|_| kind == Flow::Net).map_or(0, Period::years);
        let mut observed = Self { is_dropped: true, ..Self::new(subject, kind, rates, years)? };
        if observed.schedule.rates().iter().any(|rate| rate.abs() > LARGEST_RATE) {
            observed.unit = Unit::Unknown;
        }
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
        let (shape, unit, unclear) = (Shape::Free, Unit::PerPerson, Vec::new());
        Ok(Self {
            subject,
            kind,
            ages,
            schedule,
            shape,
            unit,
            years,
            is_dropped: false,
            unclear,
            has_moved_border: false,
        })
    }

    /// The rates that a fit of this shape takes. A readable one is for net rates, and leaves out the very old.
    pub fn shaped(mut self, shape: Shape) -> Result<Self, Notice> {
        if shape == Shape::Readable && self.kind == Flow::Net {
            self.ages.retain(|age| is_estimated(*age, self.years));
            let [x, rates] = [self.schedule.x(), self.schedule.rates()].map(|all| all[..self.ages.len()].to_vec());
            (self.shape, self.schedule) = (shape, Schedule::new(x, rates)?);
        }
        Ok(self)
    }

    /// Says that a dropped schedule's ages were moved.
    pub fn remark(&self) -> Option<Notice> {
        let half = f64::from(self.years) / 2.0;
        (self.is_dropped && half > 0.0)
            .then(|| notice!("schedule-of-cohorts").text("period", self.subject.when).number("half", half, 1))
    }

    pub fn method(&self, settings: &CurveSettings) -> Method {
        let CurveSettings { model, poisson, .. } = *settings;
        Method {
            shape: self.shape,
            options: Options { kind: self.kind, model, poisson, fixed: settings.fixed.clone() },
        }
    }

    /// The readable parameters of a curve of these rates, if that is their shape.
    pub fn readable(&self, curve: &Curve) -> Option<Readable> {
        Readable::of(curve, self.schedule.span().0).filter(|_| self.shape == Shape::Readable)
    }

    /// A curve with some of its parameters changed, by the names of this shape.
    pub fn moved(&self, curve: &Curve, changes: &[(String, f64)]) -> Curve {
        match self.readable(curve) {
            Some(own) => {
                let moved = changes.iter().fold(own, |own, (name, value)| own.with(name, *value));
                moved.curve().unwrap_or_else(|_| curve.clone())
            }
            None => changes.iter().fold(curve.clone(), |curve, (name, value)| curve.with(name, *value)),
        }
    }

    /// The rate under which a net curve shows little movement.
    pub fn slight(&self) -> f64 {
        match (self.kind, self.unit) {
            (Flow::Gross, _) | (_, Unit::Unknown) => 0.0,
            (_, Unit::PerPerson) => SLIGHT_IN_A_YEAR * f64::from(self.years.max(1)),
            (_, Unit::PerPersonYear) => SLIGHT_IN_A_YEAR,
        }
    }

    /// What its fit shows.
    pub fn pattern(&self, fit: &Fit) -> Option<Pattern> {
        let pattern = Pattern::of(fit, &self.schedule, self.slight())?;
        let distances = self.schedule.x().iter().map(|x| (x - pattern.main.age).abs());
        let (nearest, _) = self.ages.iter().zip(distances).min_by(|one, other| one.1.total_cmp(&other.1))?;
        let doubt = match () {
            () if self.has_moved_border => Some(Doubt::MovedBorder),
            () if self.unclear.contains(nearest) => Some(Doubt::WithinMargin),
            () => pattern.doubt,
        };
        Some(Pattern { doubt, ..pattern })
    }

    /// The middle of each whole year of age within the observed span.
    pub fn single_ages(&self) -> impl Iterator<Item = (u16, f64)> + use<> {
        let (first, last) = self.schedule.span();
        (0..=last as u16).map(|age| (age, f64::from(age) + 0.5)).filter(move |(_, x)| (first..=last).contains(x))
    }
}
