//! What a population must have: a year, and every age from 0 to old age in groups that cohorts can be followed through.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::fitting::Checked;
use super::hierarchy::Tree;
use super::ladder::group;
use super::rounding::Rounding;
use super::totals::{self, Totals};
use super::withheld::{confirmed_by_both_sexes, drop_withheld, is_confirmed, leave_out, time};
use crate::import::interpret::harvest::Harvest;
use crate::import::reading::Fault;
use crate::import::thresholds::{
    CENTENARIANS, EARLIEST_LAST_AGE, FEW_PEOPLE, MOST_OLD, MOST_PERCENT, MOST_VERSIONS, OLD_AGE, OPEN_AGE_STEP,
    SAME_PEOPLE, WIDEST_GROUP,
};
use crate::import::{Fate, Question};
use crate::model::{AgeGroup, ByAge, Notice, Series, Sex, When, is_whole};

/// Completes and checks the series, and says how they compare with the file's totals.
pub fn complete(all: &mut Vec<Checked>, harvest: &mut Harvest, rounding: Rounding) -> Result<Totals, Fault> {
    check_ages(all)?;
    check_are_counts(all, harvest)?;
    check_shape(all, harvest)?;
    let confirmed = confirmed_by_both_sexes(all);
    let mut withheld = drop_withheld(all, harvest, &confirmed)?;
    open_last_age(all, harvest);
    let mut longest: FxHashMap<When, Arc<[AgeGroup]>> = FxHashMap::default();
    for own in all.iter() {
        let (ages, known) = (own.series.values.ages(), longest.entry(own.key.when).or_default());
        let reach = |ages: &[AgeGroup]| (ages.last().map(|age| age.end().unwrap_or(u16::MAX)), ages.len());
        if reach(ages) > reach(known) {
            *known = ages.clone();
        }
    }
    let mut short = FxHashSet::default();
    for own in all.iter_mut().filter(|own| own.has_ages()) {
        if let Err(notice) = fill_gaps(own, &longest[&own.key.when], &confirmed, harvest) {
            // An office that withholds some places' ages may also omit others'.
            short.insert(time(own));
            if short.len() > withheld.len() {
                return Err(notice.into());
            }
        }
    }
    if !short.is_empty() && all.iter().all(|own| short.contains(&time(own))) {
        return Err(Fault::other_table(notice!("read-no-figures")));
    }
    withheld.extend(leave_out(all, harvest, |own| short.contains(&time(own)), &short));
    if !withheld.is_empty() {
        harvest.notes.warn(notice!("read-regions-withheld").list("regions", withheld));
    }
    let totals = totals::check_ages(all, harvest, rounding)?.max(totals::check_sexes(all, harvest, rounding));
    for own in all.iter().filter(|own| !own.has_ages()) {
        harvest.fates.extend(own.total.map(|total| (total.cell, Fate::Total)));
    }
    all.retain(Checked::has_ages);
    totals::check_lone_sexes(all, harvest, rounding)?;
    check_labels(all, harvest)?;
    Ok(totals)
}

fn check_ages(all: &[Checked]) -> Result<(), Fault> {
    let ladders = || all.iter().filter(|own| own.has_ages()).map(|own| own.series.values.ages());
    let is_masked = all.iter().any(|own| own.masked.is_some());
    let Some(youngest) = ladders().map(|ages| ages[0].start()).min() else {
        return Err(Fault::other_table(Notice::of(if is_masked {
            msg!("read-no-figures")
        } else {
            msg!("read-no-ages")
        })));
    };
    let is_broad = |age: &&AgeGroup| {
        let straddles = |end: u16| {
            age.start() / 5 != (end - 1) / 5
                && !(age.start().is_multiple_of(5) && end.is_multiple_of(5))
                && age.start() != 1
        };
        age.start() < OLD_AGE && age.end().is_some_and(|end| end - age.start() > WIDEST_GROUP || straddles(end))
    };
    if let Some(broad) = ladders().max_by_key(|ages| ages.len()).and_then(|ages| ages.iter().find(is_broad)) {
        return Err(Fault::other_table(notice!("read-broad-groups").text("age", broad)));
    }
    let is_young =
        |own: &Checked| own.masked.is_some_and(|masked| masked.age.start().is_some_and(|age| age < youngest));
    if youngest > 0 && !all.iter().any(is_young) {
        return Err(Fault::asking(Question::OtherFiles, notice!("read-starts-late").text("age", youngest)));
    }
    let oldest = ladders().filter_map(|ages| ages.last()).max_by_key(|age| age.end().unwrap_or(u16::MAX));
    match oldest.filter(|age| age.end().is_some_and(|end| end <= EARLIEST_LAST_AGE)) {
        Some(age) if !is_masked => {
            Err(Fault::asking(Question::OtherFiles, notice!("read-ends-early").text("age", age)))
        }
        _ => Ok(()),
    }
}

/// Figures with decimals may be percentages, rates or thousands.
fn check_are_counts(all: &[Checked], harvest: &Harvest) -> Result<(), Fault> {
    let values = || all.iter().flat_map(|own| own.series.values.values());
    if values().all(|value| is_whole(*value)) {
        return Ok(());
    }
    let lacks_unit = !harvest.is_tidy && harvest.unit.is_none();
    let other_table = |question, notice| Err(Fault { question: Some(question), ..Fault::other_table(notice) });
    if lacks_unit && all.iter().all(|own| own.series.values.total() < MOST_PERCENT) {
        return other_table(Question::Unit, notice!("read-shares"));
    }
    if let Some(title) = &harvest.traits.doubtful_title {
        return other_table(Question::Kind, notice!("read-ask-kind").text("text", title));
    }
    if lacks_unit && values().all(|value| ((value * 1e3).round() - value * 1e3).abs() < 1e-5) {
        return Err(Fault::asking(Question::Unit, notice!("read-ask-unit")));
    }
    Ok(())
}

/// Where nothing says what is counted, figures that are mostly of the old are more likely deaths.
fn check_shape(all: &[Checked], harvest: &Harvest) -> Result<(), Fault> {
    if !harvest.traits.is_assumed {
        return Ok(());
    }
    let (mut old, mut everyone) = (0.0, 0.0);
    for (age, people) in all.iter().flat_map(|own| own.series.values.iter()) {
        old += if age.start() >= EARLIEST_LAST_AGE { people } else { 0.0 };
        everyone += people;
    }
    if old > MOST_OLD * everyone {
        return Err(Fault::asking(Question::Kind, notice!("read-ask-deaths").share("share", old / everyone)));
    }
    Ok(())
}

/// A last single age that has clearly more people than the one before it holds all who are older.
fn open_last_age(all: &mut [Checked], harvest: &mut Harvest) {
    let Some(last) = all.iter().filter_map(|own| own.series.values.ages().last().copied()).max() else { return };
    let sum = |age: AgeGroup| all.iter().filter_map(|own| own.series.values.get(age)).sum::<f64>();
    let is_single = last.width() == Some(1) && last.start() >= EARLIEST_LAST_AGE && last.start() <= CENTENARIANS + 10;
    let before = if is_single { sum(AgeGroup::single(last.start() - 1)) } else { 0.0 };
    if harvest.is_tidy || before == 0.0 || sum(last) < OPEN_AGE_STEP * before {
        return;
    }
    for own in all.iter_mut().filter(|own| own.series.values.ages().last() == Some(&last)) {
        let opened =
            own.series.values.ages().iter().map(|age| if *age == last { AgeGroup::open(last.start()) } else { *age });
        own.series.values =
            ByAge::new(opened.collect::<Vec<_>>(), own.series.values.values().to_vec()).unwrap_or_default();
    }
    harvest.notes.remark(notice!("read-last-age-open").text("age", last));
}

/// Ages that the file omits are zeros if its total confirms that, and otherwise an error.
fn fill_gaps(
    own: &mut Checked,
    longest: &Arc<[AgeGroup]>,
    confirmed: &FxHashSet<(u32, When)>,
    harvest: &mut Harvest,
) -> Result<(), Notice> {
    let values = &own.series.values;
    let (Some(first), Some(last)) = (values.ages().first(), values.ages().last()) else { return Ok(()) };
    let start = Some(AgeGroup::span(0, first.start())).filter(|_| first.start() > 0);
    let tail = last.end().map_or(&[][..], |end| &longest[longest.partition_point(|age| age.start() < end)..]);
    let gap = start.or(values.first_gap());
    let Some(missing) = gap.or(tail.first().copied()) else {
        if last.end().is_some_and(|end| end < CENTENARIANS) {
            harvest.notes.warn(notice!("read-closed-last").text("age", last));
        }
        return Ok(());
    };
    let is_extinct = missing.start() >= CENTENARIANS;
    if is_extinct && gap.is_none() && harvest.is_tidy {
        return Ok(());
    }
    match own.masked.filter(|masked| harvest.left_out.contains(&masked.cell)) {
        _ if is_confirmed(own, confirmed) || is_extinct => harvest.notes.remark(notice!("read-zeros-filled")),
        Some(masked) => {
            let notice = harvest.about(own.key, notice!("read-left-out-as-zero").text("age", group(&masked)));
            harvest.notes.warn(notice.at(harvest.place(masked.cell)));
        }
        // Both sexes may lack what men and women have.
        None if own.masked.is_some() && own.key.sex == Sex::Both => {}
        None if own.masked.is_none() && !harvest.is_tidy && lacks_only_rare_ages(values, tail) => {
            let notice = harvest.about(own.key, notice!("read-rare-ages-filled").text("age", missing));
            harvest.notes.warn(notice.at(harvest.place(own.series.cells[0])));
        }
        None => {
            let near = values.ages().partition_point(|age| age.start() < missing.start()).min(values.ages().len() - 1);
            let notice = harvest.about(own.key, notice!("read-missing-age").text("age", missing));
            return Err(notice.at(harvest.place(own.series.cells[near])));
        }
    }
    let spare = own.total.or(own.masked).map_or(own.series.cells[0], |entry| entry.cell);
    let known = values.iter().zip(&own.series.cells).map(|((age, value), cell)| (age, value, *cell));
    let step = if longest.iter().filter(|age| age.width() == Some(1)).count() * 2 > longest.len() { 1 } else { 5 };
    let mut rows = Vec::new();
    let mut next = 0;
    for row in known.chain(tail.iter().map(|age| (*age, 0.0, spare))) {
        while next < row.0.start() {
            let width = (step - next % step).min(row.0.start() - next);
            rows.push((AgeGroup::span(next, width), 0.0, spare));
            next += width;
        }
        next = row.0.end().unwrap_or(next);
        rows.push(row);
    }
    let ages: Arc<[AgeGroup]> = rows.iter().map(|row| row.0).collect();
    let unknown = own.series.cells.get(values.ages().len()).copied();
    own.series.cells = rows.iter().map(|row| row.2).chain(unknown).collect();
    own.series.values =
        ByAge::new(if ages == *longest { longest.clone() } else { ages }, rows.iter().map(|row| row.1).collect())?;
    Ok(())
}

/// Programs that count records list no age that nobody has.
fn lacks_only_rare_ages(values: &ByAge, tail: &[AgeGroup]) -> bool {
    let rows: Vec<(AgeGroup, f64)> = values.iter().collect();
    let is_rare =
        |(age, people): &(AgeGroup, f64)| *people <= FEW_PEOPLE && people.fract() == 0.0 && age.start() >= OLD_AGE;
    let is_gap = |pair: &&[(AgeGroup, f64)]| pair[0].0.end() != Some(pair[1].0.start());
    rows.first().is_some_and(|(age, _)| age.start() == 0)
        && rows.windows(2).filter(is_gap).all(|pair| pair.iter().any(is_rare))
        && (tail.is_empty() || rows.last().is_some_and(is_rare))
}

fn check_labels(all: &[Checked], harvest: &mut Harvest) -> Result<(), Fault> {
    if let Some(own) = all.iter().find(|own| own.key.when.year().is_none()) {
        return Err(match own.key.when {
            When::Period(period) => {
                notice!("read-period").text("text", period).at(harvest.place(own.series.cells[0])).into()
            }
            _ => Fault::asking(Question::Year, notice!("read-ask-year")),
        });
    }
    if !harvest.traits.states_sex && all.iter().all(|own| own.key.sex == Sex::Both) {
        if harvest.is_tidy {
            return Err(Fault::asking(Question::Sex, notice!("read-ask-sex")));
        }
        harvest.notes.remark(notice!("read-no-sex"));
    }
    Ok(())
}

/// Whether two of a few regions hold the same number of people, as a census and its smoothing do.
pub fn has_versions(series: &[Series], tree: &Tree, harvest: &mut Harvest) -> bool {
    let places = &harvest.places.list;
    let units: Vec<usize> = (0..places.len()).filter(|at| !tree.is_sum(*at) && tree.total(*at) > 0.0).collect();
    if units.len() > MOST_VERSIONS {
        return false;
    }
    let size = |at: usize| -> f64 {
        series.iter().filter(|own| own.region as usize == at).map(|own| own.values.total() + own.unknown).sum()
    };
    let has_whole_numbers = |at: usize| {
        series
            .iter()
            .filter(|own| own.region as usize == at)
            .flat_map(|own| own.values.values())
            .all(|value| is_whole(*value))
    };
    let pairs =
        units.iter().flat_map(|one| units.iter().map(move |other| (*one, *other))).filter(|(one, other)| one < other);
    let mut alike = pairs.filter(|(one, other)| {
        (size(*one) - size(*other)).abs() <= SAME_PEOPLE * size(*one)
            || has_whole_numbers(*one) != has_whole_numbers(*other)
    });
    let Some((one, other)) = alike.next() else { return false };
    let names = vec![places[one].name.clone(), places[other].name.clone()];
    harvest.notes.warn(notice!("read-regions-alike").list("regions", names));
    true
}
