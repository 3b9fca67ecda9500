//! Makes a series of the figures that share their labels: each age once, in the finest groups.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::ladder::{self, group};
use super::rounding::Rounding;
use crate::import::Fate;
use crate::import::interpret::harvest::{Entry, Harvest, Key, is_count};
use crate::import::label::Age;
use crate::model::{AgeGroup, ByAge, Kind, Measure, Notice, Series};

/// More entries than this are no ladder with a few fillers in it.
const MOST_ENTRIES: usize = 300;

/// A series with what the file says of it besides.
pub struct Checked {
    pub key: Key,
    pub series: Series,
    pub total: Option<Entry>,
    /// The first figure that the file withholds.
    pub masked: Option<Entry>,
}

impl Checked {
    pub fn has_ages(&self) -> bool {
        !matches!(self.series.values.ages()[..], [] | [AgeGroup::ALL])
    }

    pub fn size(&self) -> f64 {
        self.series.values.total() + self.series.unknown
    }
}

/// The groups that are kept, and their positions among those met.
type Ladder = (Arc<[AgeGroup]>, Vec<usize>);

pub struct Fitter<'a> {
    harvest: &'a mut Harvest,
    kind: Kind,
    rounding: Rounding,
    ladders: FxHashMap<Vec<AgeGroup>, Arc<Ladder>>,
    last: Option<(Vec<AgeGroup>, Arc<Ladder>)>,
}

impl<'a> Fitter<'a> {
    pub fn new(harvest: &'a mut Harvest, kind: Kind, rounding: Rounding) -> Self {
        Self { harvest, kind, rounding, ladders: FxHashMap::default(), last: None }
    }

    pub fn fit(&mut self, key: Key, entries: &mut Vec<Entry>) -> Result<Checked, Notice> {
        ladder::tell_unknown_from_all(entries, is_count(key.measure));
        if entries.first().is_some_and(|entry| entry.age == Age::All) {
            // A leading total is all that is out of order in most files.
            let totals = entries.iter().take_while(|entry| entry.age == Age::All).count();
            entries.rotate_left(totals);
        }
        if !entries.is_sorted_by(|one, next| one.age < next.age) {
            entries.sort_by_key(|entry| entry.age);
            self.join_repeats(key, entries)?;
        }
        let has_ages = entries.first().is_some_and(|entry| entry.age.start().is_some());
        if self.kind == Kind::Population && ladder::lacks_some_months(entries) {
            self.harvest.notes.warn(notice!("read-months-missing").at(self.harvest.place(entries[0].cell)));
        }
        let total = entries.pop_if(|entry| entry.age == Age::All).filter(|entry| !entry.value.is_nan() || !has_ages);
        let unknown = entries.pop_if(|entry| entry.age == Age::Unknown).filter(|entry| !entry.value.is_nan());
        if !has_ages && self.kind != Kind::Population {
            entries.extend(total);
        } else {
            self.harvest.fates.extend(
                total.map(|total| (total.cell, if is_count(key.measure) { Fate::Checked } else { Fate::Total })),
            );
            ladder::settle(entries, self.kind, &mut self.harvest.fates);
        }
        if self.kind != Kind::Population && is_count(key.measure) {
            fill_blanks(entries, total, unknown);
        }
        let masked = self.take_masked(key, entries);
        let mut fitted = self.ladder(entries);
        while fitted.1.len() < entries.len()
            && is_count(key.measure)
            && entries.len() < MOST_ENTRIES
            && ladder::drop_filler_zeros(entries, &mut self.harvest.fates)
        {
            fitted = self.ladder(entries);
        }
        let (ages, kept) = &*fitted;
        let values = ByAge::new(ages.clone(), kept.iter().map(|at| entries[*at].value).collect())?;
        if kept.len() < entries.len() {
            self.check_subtotals(key, entries, &values)?;
        }
        let cells = kept.iter().map(|at| entries[*at].cell).chain(unknown.map(|entry| entry.cell)).collect();
        let Key { measure, region, origin, when, sex } = key;
        let unknown = unknown.filter(|_| is_count(measure)).map_or(0.0, |entry| entry.value);
        let series = Series { measure, region, origin, when, sex, values, unknown, cells };
        Ok(Checked { key, series, total: total.filter(|total| !total.value.is_nan()), masked })
    }

    /// Takes out the figures that are missing, and gives the first.
    fn take_masked(&mut self, key: Key, entries: &mut Vec<Entry>) -> Option<Entry> {
        let masked = *entries.iter().find(|entry| entry.value.is_nan())?;
        // A rate is empty where nobody was at risk, a matrix often leaves its diagonal empty, and an open age has no `ax`.
        let is_last = entries.last().is_some_and(|last| last.cell == masked.cell);
        let may_be_empty = matches!(self.kind, Kind::Population | Kind::Schedule)
            || key.origin == Some(key.region)
            || key.measure == Measure::Exposure
            || (is_last && !is_count(key.measure) && entries.len() > 1);
        if !may_be_empty {
            self.harvest.notes.warn(notice!("read-empty-skipped").at(self.harvest.place(masked.cell)));
        }
        entries.retain(|entry| !entry.value.is_nan());
        Some(masked)
    }

    /// Adds up parts, lets a repeated figure pass, and refuses two different ones.
    fn join_repeats(&mut self, key: Key, entries: &mut Vec<Entry>) -> Result<(), Notice> {
        let has_ages =
            self.kind == Kind::Population || entries.first().is_some_and(|entry| entry.age.start().is_some());
        let (mut conflict, mut subtotals) = (None, Vec::new());
        entries.dedup_by(|later, first| {
            if later.age != first.age {
                return false;
            }
            let mut fate = Fate::Checked;
            if first.value.is_nan() || later.value.is_nan() {
                if first.value.is_nan() {
                    std::mem::swap(first, later);
                }
            } else if later.is_part && first.is_part {
                first.value += later.value;
                fate = if first.age == Age::All && has_ages { Fate::Checked } else { Fate::Used };
            } else if later.value == first.value {
                if self.harvest.is_tidy {
                    self.harvest.notes.warn(notice!("read-repeated").at(self.harvest.place(later.cell)));
                }
            } else if later.age == Age::All && has_ages {
                // Of a total and its subtotals, the total is the largest.
                if later.value > first.value {
                    std::mem::swap(first, later);
                }
                subtotals.push(*later);
                return true;
            } else {
                conflict = conflict.or(Some((*first, *later)));
            }
            self.harvest.fates.push((later.cell, fate));
            true
        });
        for subtotal in subtotals {
            let fate =
                if sums_some_ages(subtotal.value, entries, self.rounding) { Fate::Checked } else { Fate::Unexplained };
            self.harvest.fates.push((subtotal.cell, fate));
        }
        let Some((first, later)) = conflict else { return Ok(()) };
        let age = match first.age {
            Age::Unknown => notice!("read-age-unknown"),
            Age::All => notice!("read-age-all"),
            _ => notice!("read-age").text("age", group(&first)),
        };
        let notice = notice!("read-conflict").term("age", age).text("row", u64::from(first.cell.row) + 1);
        let notice = notice.number("first", first.value, 6).number("second", later.value, 6);
        Err(self.harvest.about(key, notice).at(self.harvest.place(later.cell)))
    }

    fn ladder(&mut self, entries: &[Entry]) -> Arc<Ladder> {
        if let Some((_, ladder)) =
            self.last.as_ref().filter(|(groups, _)| groups.iter().copied().eq(entries.iter().map(group)))
        {
            return ladder.clone();
        }
        let groups: Vec<AgeGroup> = entries.iter().map(group).collect();
        let ladder = self.ladders.entry(groups.clone()).or_insert_with(|| {
            let kept = ladder::finest(&groups);
            Arc::new((kept.iter().map(|at| groups[*at]).collect(), kept))
        });
        self.last.insert((groups, ladder.clone())).1.clone()
    }

    /// A group that was left out must equal the finer ones inside it, and must not be finer than those kept.
    fn check_subtotals(&mut self, key: Key, entries: &[Entry], values: &ByAge) -> Result<(), Notice> {
        let left_out: Vec<&Entry> = entries.iter().filter(|entry| values.get(group(entry)).is_none()).collect();
        if let Some(open) = values.open_from().filter(|_| self.kind == Kind::Population) {
            self.check_open_group(key, &left_out, open)?;
        }
        for entry in left_out {
            let (age, place) = (group(entry), self.harvest.place(entry.cell));
            let sum = values.sum(age).filter(|_| is_count(key.measure));
            self.harvest.fates.push((entry.cell, if sum.is_some() { Fate::Checked } else { Fate::Overlap }));
            match sum {
                Some(sum) if (sum - entry.value).abs() > self.rounding.tolerance(entry.value, entries.len()) => {
                    let notice = notice!("read-subtotal-differs").text("age", age).number("stated", entry.value, 2);
                    self.harvest.notes.warn(self.harvest.about(key, notice.number("sum", sum, 2)).at(place));
                }
                None if self.harvest.is_tidy => {
                    let other =
                        values.ages().iter().copied().find(|other| other.overlaps(age)).unwrap_or(AgeGroup::ALL);
                    return Err(notice!("ages-overlap").text("first", other).text("second", age).at(place));
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Fine groups that were passed over for a wide open one have a gap among them.
    fn check_open_group(&self, key: Key, left_out: &[&Entry], open: u16) -> Result<(), Notice> {
        let is_finer =
            |entry: &&&Entry| group(entry).start() >= open && group(entry).width().is_some_and(|width| width <= 5);
        let finer: Vec<&&Entry> = left_out.iter().filter(is_finer).collect();
        let [_, .., last] = finer[..] else { return Ok(()) };
        let gap = finer.windows(2).find_map(|pair| {
            let (end, next) = (group(pair[0]).end()?, group(pair[1]).start());
            (end < next).then(|| AgeGroup::span(end, next - end))
        });
        let missing = gap.unwrap_or(AgeGroup::open(group(last).end().unwrap_or(open)));
        Err(self.harvest.about(key, notice!("read-missing-age").text("age", missing)).at(self.harvest.place(last.cell)))
    }
}

/// Blanks are zeros if the other figures make up the total.
fn fill_blanks(entries: &mut [Entry], total: Option<Entry>, unknown: Option<Entry>) {
    let sum: f64 = entries.iter().chain(&unknown).map(|entry| entry.value).filter(|value| !value.is_nan()).sum();
    if total.is_some_and(|total| total.value == sum) {
        for entry in entries.iter_mut().filter(|entry| entry.value.is_nan()) {
            entry.value = 0.0;
        }
    }
}

/// Whether some ages in a row add up to `value`.
fn sums_some_ages(value: f64, entries: &[Entry], rounding: Rounding) -> bool {
    let ages: Vec<f64> =
        entries.iter().filter(|entry| entry.age != Age::All).take(MOST_ENTRIES).map(|entry| entry.value).collect();
    (0..ages.len()).any(|first| {
        let mut sum = 0.0;
        ages[first..].iter().zip(1..).any(|(people, count)| {
            sum += people;
            (sum - value).abs() <= rounding.tolerance(value, count)
        })
    })
}
