//! A curve carried from two periods to the next.

use std::collections::HashMap;

use super::{CurveSettings, Observed, Shape, Subject};
use crate::methods::rogers_castro::readable::Readable;
use crate::methods::rogers_castro::{self, Curve, Fit, Model};
use crate::model::{Period, When};

/// A forecast has run away once it is this many times the largest rate of the two periods before it.
const RUNAWAY: f64 = 3.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Forecast {
    pub curve: Curve,
    pub readable: Option<Readable>,
    /// Whether the parameters ran away, so that the curve is that of the last period.
    pub is_repeated: bool,
    /// Where the next period was observed: the mean squared error of the forecast, and of repeating the last curve.
    pub errors: Option<[f64; 2]>,
}

impl Forecast {
    /// How these periods are fitted. Both must have one model. It is the readable fit, unless the settings ask for a
    /// model or hold a parameter that only the free fit has, or too few rates are left without the very old.
    pub fn settings(chosen: &CurveSettings, mut periods: impl Iterator<Item = Observed>) -> CurveSettings {
        let model = chosen.model.unwrap_or(Model::Eleven);
        let has_rates = |own: Observed| {
            own.shaped(Shape::Readable).is_ok_and(|own| own.ages.len() >= Model::Seven.parameter_count())
        };
        let can_be_read =
            chosen.fixed.is_empty() && Shape::Readable.models().contains(&model) && periods.any(has_rates);
        let shape = if can_be_read { Shape::Readable } else { chosen.shape };
        CurveSettings { model: Some(model), shape, ..chosen.clone() }
    }

    /// From each two consecutive periods of a region and sex, under the period that follows them.
    pub fn all(fits: &[(Observed, Fit)]) -> Vec<(Subject, Self)> {
        let start = |subject: Subject| Some((subject.region, subject.sex, subject.period()?.from));
        let starting: HashMap<_, _> = fits.iter().filter_map(|own| Some((start(own.0.subject)?, own))).collect();
        let after = |subject: Subject| starting.get(&(subject.region, subject.sex, subject.period()?.to)).copied();
        let forecast = |first: &(Observed, Fit)| {
            let second = after(first.0.subject)?;
            let (last, third) = (second.0.subject.period()?, after(second.0.subject).map(|(third, _)| third));
            let next = When::Period(Period { from: last.to, to: last.to.saturating_add(last.years() as i16) });
            let subject = third.map_or(Subject { when: next, ..second.0.subject }, |third| third.subject);
            Some((subject, Self::new(first, second, third)?))
        };
        fits.iter().filter_map(forecast).collect()
    }

    fn new(
        (first, earlier): &(Observed, Fit),
        (second, later): &(Observed, Fit),
        third: Option<&Observed>,
    ) -> Option<Self> {
        let carried = match first.readable(&earlier.curve).zip(second.readable(&later.curve)) {
            Some((earlier, later)) => later.carried_on_from(&earlier).and_then(|carried| carried.curve()),
            None => rogers_castro::carry_forward(&earlier.curve, &later.curve),
        };
        let carried = carried.ok()?;
        let ages: Vec<f64> = second.single_ages().map(|(_, x)| x).chain(second.schedule.x().iter().copied()).collect();
        let limit = RUNAWAY * first.schedule.scale().max(second.schedule.scale());
        let is_repeated = carried.at_each(&ages).iter().any(|rate| rate.abs() > limit);
        let curve = if is_repeated { later.curve.clone() } else { carried };
        let errors = third.map(|third| [&curve, &later.curve].map(|curve| curve.errors(&third.schedule).mse));
        Some(Self { readable: second.readable(&curve), curve, is_repeated, errors })
    }
}
