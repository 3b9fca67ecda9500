//! Fitting a schedule: which model, and the report on it.

use serde::{Deserialize, Serialize};

use super::errors::{aicc, deviance, normal_misfit};
use super::solver::{Solution, Solver, Stop};
use super::{Curve, Errors, Features, Kind, Model, Options, Schedule};
use crate::model::Notice;

/// A curve that leaves the range of the rates by more than this share of it is pointed out.
const NOTABLE_OVERSHOOT: f64 = 0.15;
/// So are components that undo each other by more than this multiple of the largest rate.
const NOTABLE_CANCELLING: f64 = 1.0;

/// A fitted curve and the report on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    /// The curve, which holds only between the first and last observed age.
    pub curve: Curve,
    /// Its errors. The AICc counts only the free parameters, and in a Poisson fit rests on the deviance.
    pub errors: Errors,
    /// The Poisson deviance, if that is what was minimised.
    pub deviance: Option<f64>,
    /// How many rates were fitted.
    pub points: usize,
    /// Why the search stopped.
    pub stop: Stop,
    /// How many curves were tried, with those of the simpler models that led to this one.
    pub evaluations: usize,
    /// The parameters that ended on one of their bounds.
    pub at_bound: Vec<String>,
    /// What a demographer reads from the curve.
    pub reading: Features,
    /// What the user should know about this fit.
    pub notices: Vec<Notice>,
}

/// Fits a curve to a schedule. With fewer rates than the model has parameters it fits a simpler one, and says so.
///
/// # Errors
/// If there are too few rates for any model, all are zero, a gross rate is negative, or a fixed value is unusable.
pub fn fit(schedule: &Schedule, options: &Options) -> Result<Fit, Notice> {
    let mut fitter = Fitter::new(schedule, options)?;
    match options.model {
        Some(model) => fitter.fit_at_most(model),
        None => fitter.fit_best(),
    }
}

/// What [`fit`] gives for each of `models`, sooner, since the larger models start from the smaller ones.
pub fn fit_models(schedule: &Schedule, options: &Options, models: &[Model]) -> Vec<Result<Fit, Notice>> {
    match Fitter::new(schedule, options) {
        Ok(mut fitter) => models.iter().map(|&model| fitter.fit_at_most(model)).collect(),
        Err(notice) => vec![Err(notice); models.len()],
    }
}

struct Fitter<'a> {
    schedule: &'a Schedule,
    options: &'a Options,
    solver: Solver<'a>,
    points: usize,
}

impl<'a> Fitter<'a> {
    fn new(schedule: &'a Schedule, options: &'a Options) -> Result<Self, Notice> {
        options.check(Model::Fifteen.parameter_names())?;
        check_schedule(schedule, options.free_parameters(Model::Seven))?;
        if let (Kind::Gross, Some(index)) = (options.kind, schedule.rates().iter().position(|&rate| rate < 0.0)) {
            return Err(notice!("fit-negative-rate").number("age", schedule.x()[index], 2));
        }
        Ok(Self { schedule, options, solver: Solver::new(schedule, options), points: schedule.x().len() })
    }

    /// Fits `wanted`, or the largest model below it that the points allow.
    fn fit_at_most(&mut self, wanted: Model) -> Result<Fit, Notice> {
        let allowed = |model: &Model| *model <= wanted && self.options.free_parameters(*model) <= self.points;
        let model = Model::ALL.into_iter().rfind(allowed).unwrap_or(Model::Seven);
        let mut fit = self.fit_exactly(model)?;
        fit.note_if_simpler(wanted);
        Ok(fit)
    }

    /// Fits the model with the lowest AICc among those that have the fixed parameters, or else the simplest of them.
    fn fit_best(&mut self) -> Result<Fit, Notice> {
        let options = self.options;
        let mut models =
            Model::ALL.into_iter().filter(|&model| options.unused_among(model.parameter_names()).is_empty());
        let mut best = self.fit_at_most(models.next().unwrap_or(Model::Fifteen))?;
        let perfect = if best.deviance.is_some() { 0.0 } else { normal_misfit(self.schedule, 0.0) };
        for model in models {
            let Some(to_beat) = best.errors.aicc else { break };
            // A model that would lose even with no error at all need not be fitted.
            if aicc(perfect, options.free_parameters(model), self.points).is_some_and(|least| least < to_beat)
                && let Ok(fit) = self.fit_exactly(model)
                && fit.errors.aicc.is_some_and(|aicc| aicc < to_beat)
            {
                best = fit;
            }
        }
        Ok(best)
    }

    fn fit_exactly(&mut self, model: Model) -> Result<Fit, Notice> {
        let (schedule, options) = (self.schedule, self.options);
        options.check_bounds(model)?;
        let mut fit = Fit::new(schedule, options, self.solver.solve(model)?, model.parameter_names());
        if options.kind == Kind::Net && fit.curve.cancelling(schedule) > NOTABLE_CANCELLING {
            fit.notices.push(notice!("fit-components-cancel"));
        }
        Ok(fit)
    }
}

/// Refuses a schedule that cannot set so many parameters.
pub(super) fn check_schedule(schedule: &Schedule, parameters: usize) -> Result<(), Notice> {
    let (points, needed) = (schedule.x().len(), parameters.max(2));
    if points < needed {
        return Err(notice!("fit-too-few-points").count("points", points).count("needed", needed));
    }
    if schedule.is_zero() { Err(notice!("fit-all-zero")) } else { Ok(()) }
}

impl Fit {
    /// The report on a solution, whose parameters go by these names.
    pub(super) fn new(schedule: &Schedule, options: &Options, solution: Solution, names: &[&str]) -> Self {
        let Solution { curve, at_bound, stop, evaluations, .. } = solution;
        let points = schedule.x().len();
        let deviance = options.counts(schedule).map(|counts| deviance(counts, &curve.at_each(schedule.x())));
        let mut errors = curve.errors(schedule);
        let misfit = deviance.unwrap_or_else(|| normal_misfit(schedule, errors.mse));
        errors.aicc = aicc(misfit, options.free_among(names), points);
        let (reading, notices) = (curve.features(options.kind, schedule), notices(schedule, options, names, &errors));
        Self { curve, errors, deviance, points, stop, evaluations, at_bound, reading, notices }
    }

    pub(super) fn note_if_simpler(&mut self, wanted: Model) {
        let used = self.curve.model();
        if used != wanted {
            let notice = notice!("fit-simpler-model").count("points", self.points);
            self.notices.push(notice.count("wanted", wanted.parameter_count()).count("used", used.parameter_count()));
        }
    }
}

fn notices(schedule: &Schedule, options: &Options, names: &[&str], errors: &Errors) -> Vec<Notice> {
    let (mut notices, points) = (Vec::new(), schedule.x().len());
    if schedule.is_flat() {
        notices.push(notice!("fit-flat"));
    } else if options.free_among(names) == points {
        notices.push(notice!("fit-interpolation").count("points", points));
    }
    if let Some((from, to)) = schedule.widest_gap() {
        notices.push(notice!("fit-gap").number("from", from, 2).number("to", to, 2));
    }
    if options.poisson && options.counts(schedule).is_none() {
        notices.push(notice!("fit-poisson-unavailable"));
    }
    let unused = options.unused_among(names);
    if !unused.is_empty() {
        notices.push(notice!("fit-fixed-unused").count("parameters", names.len()).list("names", unused));
    }
    if errors.overshoot > NOTABLE_OVERSHOOT {
        notices.push(notice!("fit-overshoot").share("overshoot", errors.overshoot));
    }
    notices
}
