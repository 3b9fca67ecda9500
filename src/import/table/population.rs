//! What a population must have: a year, every age from 0, and sums that agree with the file's own totals.

use std::sync::Arc;

use super::finish::Checked;
use super::harvest::{Harvest, Key};
use super::ladder::{CENTENARIANS, group};
use crate::import::Question;
use crate::import::hash::{Map, Set};
use crate::import::reading::{Fault, Notes};
use crate::model::{AgeGroup, ByAge, Notice, Sex, When};

/// More than this share beyond the ages is no unknown age, but a wrong total or a missing part of the table.
const MOST_UNKNOWN: f64 = 0.2;
/// Cohorts cannot be followed through wider groups.
const WIDEST_GROUP: u16 = 10;

/// How far a sum of rounded figures may be from its rounded total.
pub fn rounding(total: f64, figures: usize, unit: Option<f64>) -> f64 {
    (0.5 * figures as f64 * unit.unwrap_or(1.0)).min(0.002 * total).max(0.5)
}

/// Completes and checks the series, and says how they compare with the file's totals.
#[inline(never)]
pub fn complete(all: &mut Vec<Checked>, harvest: &Harvest, notes: &mut Notes) -> Result<&'static str, Fault> {
    check_is_population(all, harvest)?;
    drop_withheld(all, harvest, notes)?;
    let mut longest: Map<When, Arc<[AgeGroup]>> = Map::default();
    for checked in all.iter() {
        let (ages, known) = (checked.series.values.ages(), longest.entry(checked.key.when).or_default());
        let reach = |ages: &[AgeGroup]| (ages.last().map(|age| age.end().unwrap_or(u16::MAX)), ages.len());
        if reach(ages) > reach(known) {
            *known = ages.clone();
        }
    }
    let (mut stated, mut beyond, mut differs) = (0.0, 0.0, false);
    for checked in all.iter_mut() {
        fill_gaps(checked, &longest[&checked.key.when], harvest, notes)?;
        let Some(total) = checked.total else { continue };
        let series = &mut checked.series;
        let sum = series.values.total() + series.unknown;
        let tolerance = rounding(total.value, series.cells.len(), harvest.unit);
        stated += total.value;
        if total.value - sum > if harvest.unit.is_some() || sum.fract() != 0.0 { tolerance } else { 0.5 } {
            beyond += total.value - sum;
            series.unknown += total.value - sum;
            series.cells.resize(series.cells.len().max(series.values.ages().len() + 1), total.cell);
        } else if sum - total.value > tolerance {
            differs = true;
            let notice = Notice::new("read-total-differs").number("stated", total.value, 2).number("sum", sum, 2);
            notes.warn(harvest.about(checked.key, notice).at(harvest.place(total.cell)));
        }
    }
    if beyond > MOST_UNKNOWN * stated {
        let worst = all
            .iter()
            .filter_map(|checked| Some((checked, checked.total?)))
            .max_by(|one, other| one.0.series.unknown.total_cmp(&other.0.series.unknown));
        if let Some((checked, total)) = worst {
            let notice = Notice::new("read-total-far").number("stated", total.value, 2).number(
                "sum",
                checked.series.values.total(),
                2,
            );
            return Err(harvest.about(checked.key, notice).at(harvest.place(total.cell)).into());
        }
    }
    if beyond > 0.0 {
        notes.remark(Notice::new("read-unknown-from-total").share("share", beyond / stated));
    }
    differs |= !drop_both_sexes(all, harvest, notes);
    check_labels(all, harvest, notes)?;
    Ok(match () {
        () if differs => "differ",
        () if beyond > 0.0 => "unknown",
        () if stated > 0.0 => "agree",
        () => "none",
    })
}

/// Refuses what only looks like a population by age.
fn check_is_population(all: &[Checked], harvest: &Harvest) -> Result<(), Fault> {
    let ladders = || all.iter().map(|checked| checked.series.values.ages());
    let Some(youngest) = ladders().filter_map(|ages| ages.first()).map(|age| age.start()).min() else {
        return Err(if all.iter().any(|checked| checked.masked.is_some()) {
            Notice::new("read-no-figures")
        } else {
            Notice::new("read-no-ages")
        }
        .into());
    };
    let is_broad = |age: &&AgeGroup| {
        let straddles = |end: u16| {
            age.start() / 5 != (end - 1) / 5
                && !(age.start().is_multiple_of(5) && end.is_multiple_of(5))
                && age.start() != 1
        };
        age.start() < 65 && age.end().is_some_and(|end| end - age.start() > WIDEST_GROUP || straddles(end))
    };
    if let Some(broad) = ladders().max_by_key(|ages| ages.len()).and_then(|ages| ages.iter().find(is_broad)) {
        return Err(Notice::new("read-broad-groups").text("age", broad).into());
    }
    if youngest > 0 && all.iter().all(|checked| checked.masked.is_none()) {
        return Err(Notice::new("read-starts-late").text("age", youngest).into());
    }
    let values = || all.iter().flat_map(|checked| checked.series.values.values());
    if values().all(|value| value.fract() == 0.0) {
        return Ok(());
    }
    let are_shares =
        all.iter().all(|checked| checked.series.values.total() < 101.0) && !harvest.is_tidy && harvest.unit.is_none();
    if let Some(title) = harvest.doubtful_title.as_ref().filter(|_| !are_shares) {
        return Err(Fault::asking(Question::Kind, Notice::new("read-ask-kind").text("text", title)));
    }
    let are_rounded = values().all(|value| ((value * 1e3).round() - value * 1e3).abs() < 1e-5);
    match () {
        () if are_shares => Err(Fault::asking(Question::Unit, Notice::new("read-shares"))),
        () if are_rounded && harvest.unit.is_none() && !harvest.is_tidy => {
            Err(Fault::asking(Question::Unit, Notice::new("read-ask-unit")))
        }
        () => Ok(()),
    }
}

fn is_confirmed(checked: &Checked) -> bool {
    checked
        .total
        .is_some_and(|total| (total.value - checked.series.values.total() - checked.series.unknown).abs() < 0.5)
}

/// Leaves out, with a warning, each region and date that has no ages or withholds some.
fn drop_withheld(all: &mut Vec<Checked>, harvest: &Harvest, notes: &mut Notes) -> Result<(), Notice> {
    let lacks = |checked: &Checked| {
        let masked = checked.masked.filter(|entry| entry.age.start().is_some() && !is_confirmed(checked))?;
        let ages = checked.series.values.ages();
        (!ages.iter().any(|age| age.overlaps(group(&masked))) || checked.series.values.first_gap().is_some())
            .then_some(masked)
    };
    let time = |checked: &Checked| (checked.key.region, checked.key.when);
    let withheld: Set<_> = all.iter().filter(|checked| lacks(checked).is_some()).map(time).collect();
    let with_ages: Set<_> = all.iter().filter(|checked| !checked.series.values.ages().is_empty()).map(time).collect();
    let is_kept = |checked: &Checked| with_ages.contains(&time(checked)) && !withheld.contains(&time(checked));
    if let Some((checked, masked)) = all.iter().find_map(|checked| Some((checked, lacks(checked)?))) {
        // One blank among a region's figures is a slip to mend; offices withhold whole rows.
        let is_slip = withheld.len() == 1 && checked.series.values.ages().len() > 1;
        if harvest.is_tidy || is_slip || !all.iter().any(is_kept) {
            let notice = Notice::new("read-empty-count").text("age", group(&masked));
            return Err(harvest.about(checked.key, notice).at(harvest.place(masked.cell)));
        }
    }
    let mut seen = Set::default();
    let lost = all.iter().filter(|checked| !is_kept(checked) && seen.insert(time(checked)));
    let place = |checked: &Checked| &harvest.places.list[checked.key.region as usize];
    let lost =
        lost.filter(|checked| place(checked).role == crate::model::Role::Unit && !place(checked).name.is_empty());
    let names: Vec<String> =
        lost.map(|checked| format!("{} {}", place(checked).name, checked.key.when).trim().to_owned()).collect();
    if !names.is_empty() {
        notes.warn(Notice::new("read-regions-withheld").list("regions", names));
    }
    all.retain(|checked| is_kept(checked) && !checked.series.values.ages().is_empty());
    Ok(())
}

/// Ages that the file omits are zeros if its total confirms that, and otherwise an error.
fn fill_gaps(
    checked: &mut Checked,
    longest: &Arc<[AgeGroup]>,
    harvest: &Harvest,
    notes: &mut Notes,
) -> Result<(), Notice> {
    let values = &checked.series.values;
    let (Some(first), Some(last)) = (values.ages().first(), values.ages().last()) else { return Ok(()) };
    let start = Some(AgeGroup::span(0, first.start())).filter(|_| first.start() > 0);
    let tail = last.end().map_or(&[][..], |end| &longest[longest.partition_point(|age| age.start() < end)..]);
    let gap = start.or(values.first_gap());
    let is_extinct = gap.is_none() && last.end().is_some_and(|end| end >= CENTENARIANS);
    let Some(missing) = gap.or(tail.first().copied()) else {
        if !last.is_open() && !is_extinct {
            notes.warn(Notice::new("read-closed-last").text("age", last));
        }
        return Ok(());
    };
    if is_extinct && harvest.is_tidy {
        return Ok(());
    }
    if !is_confirmed(checked) && !is_extinct {
        let near = values.ages().partition_point(|age| age.start() < missing.start()).min(values.ages().len() - 1);
        let notice = harvest.about(checked.key, Notice::new("read-missing-age").text("age", missing));
        return Err(notice.at(harvest.place(checked.series.cells[near])));
    }
    notes.remark(Notice::new("read-zeros-filled"));
    let spare = checked.total.map_or(checked.series.cells[0], |total| total.cell);
    let known = values.iter().zip(&checked.series.cells).map(|((age, value), cell)| (age, value, *cell));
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
    let unknown = checked.series.cells.get(values.ages().len()).copied();
    checked.series.cells = rows.iter().map(|row| row.2).chain(unknown).collect();
    checked.series.values =
        ByAge::new(if ages == *longest { longest.clone() } else { ages }, rows.iter().map(|row| row.1).collect())?;
    Ok(())
}

/// Leaves out both sexes where men and women are given, and tells whether the two always add up to it.
fn drop_both_sexes(all: &mut Vec<Checked>, harvest: &Harvest, notes: &mut Notes) -> bool {
    if all.iter().all(|checked| checked.key.sex != Sex::Both) {
        return true;
    }
    let size = |checked: &Checked| checked.series.values.total() + checked.series.unknown;
    let sizes: Map<Key, f64> = all.iter().map(|checked| (checked.key, size(checked))).collect();
    let mut agree = true;
    all.retain(|checked| {
        let of = |sex| sizes.get(&Key { sex, ..checked.key });
        let (Sex::Both, Some(men), Some(women)) = (checked.key.sex, of(Sex::Male), of(Sex::Female)) else {
            return true;
        };
        if (men + women - size(checked)).abs() > rounding(men + women, 2 * checked.series.cells.len(), harvest.unit) {
            agree = false;
            let notice =
                Notice::new("read-sexes-differ").number("stated", size(checked), 2).number("sum", men + women, 2);
            notes.warn(harvest.about(checked.key, notice).at(harvest.place(checked.series.cells[0])));
        }
        false
    });
    agree
}

fn check_labels(all: &[Checked], harvest: &Harvest, notes: &mut Notes) -> Result<(), Fault> {
    if let Some(checked) = all.iter().find(|checked| checked.key.when.year().is_none()) {
        return Err(match checked.key.when {
            When::Period(period) => {
                Notice::new("read-period").text("text", period).at(harvest.place(checked.series.cells[0])).into()
            }
            _ => Fault::asking(Question::Year, Notice::new("read-ask-year")),
        });
    }
    if !harvest.states_sex && all.iter().all(|checked| checked.key.sex == Sex::Both) {
        if harvest.is_tidy {
            return Err(Fault::asking(Question::Sex, Notice::new("read-ask-sex")));
        }
        notes.remark(Notice::new("read-no-sex"));
    }
    Ok(())
}
