//! Net curves whose parameters can be read: each peak is seen within a window of ages, and no component undoes another.

pub(super) mod parameters;

pub use parameters::{Readable, can_be_fixed, handles};

use self::parameters::{NAMES, WINDOWS, has};
use super::fit::check_schedule;
use super::solver::readable::{Bounds, solve};
use super::{Band, Fit, Kind, Model, Options, Schedule, bootstrap};
use crate::model::Notice;

/// One peak, or two.
pub const MODELS: [Model; 2] = [Model::Seven, Model::Eleven];
/// The second peak is kept where it leaves no more than this share of the mean squared error.
const WORTH_A_PEAK: f64 = 0.5;
/// Errors of a hundredth of the largest rate are the ridge's own, which a second peak halves by sharing the first.
const NOTHING_LEFT: f64 = 1e-4;

/// Fits net rates with a first peak that is seen at 12-35, and a second at 30-70.
///
/// The model has 7 or 11 parameters. With none given, the second peak is kept where it halves the mean squared error.
/// Those that can be fixed are `height1`, `alpha1` and `c`, and a peak's `age2`, `height2`, `alpha2` and `lambda2`, with
/// a 3 for the second. Leave out the oldest cohorts, whose rates are mostly errors in mortality.
///
/// # Errors
/// For gross rates or another model, if the rates are too few or all zero, or if a fixed value is unusable.
pub fn fit_readable(schedule: &Schedule, options: &Options) -> Result<Fit, Notice> {
    if options.kind != Kind::Net || options.model.is_some_and(|model| !MODELS.contains(&model)) {
        return Err(notice!("fit-readable-models"));
    }
    options.check(&NAMES)?;
    check_schedule(schedule, options.free_among(&names(Model::Seven)))?;
    let solve = |model| solve(schedule, model, &bounds(options, model)?, None);
    let wanted = options.model.or((!options.unused_among(&names(Model::Seven)).is_empty()).then_some(Model::Eleven));
    let solution = match wanted {
        _ if options.free_among(&NAMES) > schedule.x().len() => solve(Model::Seven)?,
        Some(model) => solve(model)?,
        None => {
            let (one, two) = (solve(Model::Seven)?, solve(Model::Eleven)?);
            let [with_one, with_two] = [&one, &two].map(|own| own.curve.mean_squared_error(schedule));
            let is_worth_it = with_two <= WORTH_A_PEAK * with_one && with_one > NOTHING_LEFT * schedule.scale().powi(2);
            if is_worth_it { two } else { one }
        }
    };
    let model = solution.curve.model();
    let mut fit = Fit::new(schedule, options, solution, &names(model));
    fit.note_if_simpler(wanted.unwrap_or(model));
    Ok(fit)
}

/// As [`super::bootstrap_band`], for a readable fit.
pub fn bootstrap_band(schedule: &Schedule, options: &Options, fit: &Fit, seed: u64) -> Band {
    let (model, start) = (fit.curve.model(), Readable::of(&fit.curve, schedule.span().0));
    bootstrap::band(schedule, options, fit, options.free_among(&names(model)), seed, |simulated| {
        Ok(solve(simulated, model, &bounds(options, model)?, start)?.curve)
    })
}

fn names(model: Model) -> Vec<&'static str> {
    NAMES.into_iter().filter(|name| has(model, name)).collect()
}

/// Each parameter's window, closed on one value where it is fixed. A peak that the model lacks has no height.
fn bounds(options: &Options, model: Model) -> Result<Bounds, Notice> {
    let mut bounds = WINDOWS;
    for (name, window) in NAMES.into_iter().zip(&mut bounds) {
        let fixed =
            if has(model, name) { options.fixed_within(name, *window)? } else { Some(0f64.clamp(window.0, window.1)) };
        *window = fixed.map_or(*window, |value| (value, value));
    }
    Ok(bounds)
}
