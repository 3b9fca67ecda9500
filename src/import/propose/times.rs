//! Months, quarters, and the day that a bare year stands for.

use rustc_hash::{FxHashMap, FxHashSet};

use super::doubts::Doubts;
use super::given::Given;
use super::titles::Titles;
use crate::import::label::date::Season;
use crate::import::plan::{Labels, Plan};
use crate::import::{Fate, Hints};
use crate::model::{Date, Measure, When};

/// Of a population by month or quarter, keeps the one nearest mid-year. Events are added up to whole years.
pub fn settle_seasons(timed: &mut [(Option<Season>, &mut Labels)], is_of_one_day: bool, doubts: &mut Doubts) {
    let mut seasons: FxHashMap<i16, FxHashSet<Season>> = FxHashMap::default();
    let mut whole_years = FxHashSet::default();
    for (season, labels) in timed.iter() {
        match (season, labels.when) {
            (Some(season), Some(When::Year(year))) => _ = seasons.entry(year).or_default().insert(*season),
            (None, Some(When::Year(year))) => _ = whole_years.insert(year),
            _ => {}
        }
    }
    for (season, labels) in timed {
        let (Some(season), Some(When::Year(year))) = (*season, labels.when) else { continue };
        let all = &seasons[&year];
        if whole_years.contains(&year) {
            labels.aside = Some(Fate::Breakdown);
        } else if is_of_one_day {
            let days = all.iter().filter_map(|season| season.day(year));
            let nearest = days.min_by_key(|day| (day.days_until(Date::mid_year(year)).abs(), *day));
            // "March 2020" alone is the month of a census, whose day may be known.
            if all.len() > 1 || season.months > 1 {
                labels.when = season.day(year).map(When::Day);
                labels.aside = (season.day(year) != nearest).then_some(Fate::Breakdown);
                doubts.notes.remark(notice!("read-season-chosen"));
            }
        } else if all.iter().map(|season| usize::from(season.months)).sum::<usize>() == 12 {
            labels.is_part = true;
            doubts.notes.remark(notice!("read-seasons-added"));
        } else if seasons.values().any(|all| all.len() > 1) {
            labels.aside = Some(Fate::Incomplete);
            doubts.notes.warn(notice!("read-year-incomplete").text("year", year));
        }
    }
}

/// Gives each year the day that the user names, or for a population the one that the titles do.
pub fn give_days(plan: &mut Plan, hints: &Hints, titles: &Titles, given: &mut Given, doubts: &mut Doubts) {
    let is_people = |labels: &Labels| labels.measure.is_none_or(|measure| measure == Measure::Population);
    let is_population = is_people(&plan.given)
        && plan.labels_mut().all(|labels| is_people(labels))
        && !plan.blocks.iter().any(|block| block.is_flows());
    let uses_titles = is_population && !plan.is_tidy;
    let refined = |when: When| match (hints.dates.iter().find(|date| Some(date.year()) == when.year()), when) {
        (Some(date), _) => (When::Day(*date), None),
        (None, When::Year(year)) if uses_titles => {
            titles.day(year).map_or((when, None), |(date, remark)| (When::Day(date), Some(remark)))
        }
        _ => (when, None),
    };
    if let Some(when) = &mut plan.given.when {
        let (day, remark) = refined(*when);
        *when = day;
        given.time_remarks.extend(remark);
    }
    let mut days = FxHashMap::default();
    for when in plan.labels_mut().filter(|labels| labels.aside.is_none()).filter_map(|labels| labels.when.as_mut()) {
        *when = *days.entry(*when).or_insert_with(|| {
            let (day, remark) = refined(*when);
            if let Some(remark) = remark {
                doubts.notes.remark(remark);
            }
            day
        });
    }
}
