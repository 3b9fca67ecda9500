//! The two censuses that a projection starts from.

use std::ops::RangeInclusive;

use crate::model::{Notice, Period};
use crate::study::data::Data;
use crate::study::selection::Selection;

/// Censuses so many years apart are near enough to five or ten for a straight line.
pub(super) const USUAL_INTERVALS: RangeInclusive<u16> = 4..=13;

/// The period on show. Unless one was chosen, yearly figures give their last decade, or what they have of it.
pub fn period_on_show(data: &Data, selection: &Selection) -> Result<Period, Notice> {
    let shown = selection.period_in(data)?;
    if selection.period == Some(shown) || shown.years() >= *USUAL_INTERVALS.start() {
        return Ok(shown);
    }
    let longer = data.census_years().iter().map(|&from| Period { from, to: shown.to });
    let usual = longer.filter(|period| USUAL_INTERVALS.contains(&period.years()));
    Ok(usual.min_by_key(|period| period.years().abs_diff(10)).unwrap_or(shown))
}
