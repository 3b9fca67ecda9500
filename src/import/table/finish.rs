//! Checks gathered figures and makes a table of them.

use std::sync::Arc;

use super::conventions::is_count;
use super::harvest::{Draft, Entry, Harvest, Key};
use super::ladder::{self, group};
use super::{hierarchy, places, population};
use crate::import::hash::{Map, Set};
use crate::import::label::Age;
use crate::import::reading::{Fault, Notes};
use crate::model::{AgeGroup, ByAge, Kind, Measure, Notice, Region, Role, Series, Table};

/// A series with what the file says of it besides.
pub struct Checked {
    pub key: Key,
    pub series: Series,
    pub total: Option<Entry>,
    /// The first figure that the file withholds.
    pub masked: Option<Entry>,
}

/// The table, and the sentence that describes it.
pub fn finish(mut harvest: Harvest, kind: Kind, notes: &mut Notes) -> Result<(Table, Notice), Fault> {
    notes.absorb(std::mem::take(&mut harvest.notes));
    if let Some(fault) = harvest.fault.take() {
        return Err(fault);
    }
    let left_out = harvest.keep_measures_of(kind);
    if !left_out.is_empty() && kind != Kind::LifeTable {
        notes.remark(
            Notice::new("read-measures-left-out")
                .list("columns", left_out.iter().map(|measure| measure.name().to_owned()).collect()),
        );
    }
    let mut drafts = std::mem::take(&mut harvest.drafts);
    if kind != Kind::Population && drafts.iter().any(Draft::has_ages) {
        // The row of totals under a table by age.
        let may_lack_ages = matches!(kind, Kind::Deaths | Kind::Births | Kind::Flows | Kind::MigrantsByAge);
        drafts.retain(|draft| {
            draft.has_ages()
                || (may_lack_ages
                    && draft.key.sex != crate::model::Sex::Both
                    && draft.key.when != crate::model::When::Any)
        });
    }
    let mut fitter = Fitter { harvest: &harvest, kind, notes, ladders: Map::default(), last: None };
    let mut checked = Vec::with_capacity(drafts.len());
    for draft in drafts {
        checked.push(fitter.fit(draft)?);
    }
    let totals = if kind == Kind::Population { population::complete(&mut checked, &harvest, notes)? } else { "none" };
    let mut series: Vec<Series> =
        checked.into_iter().map(|checked| checked.series).filter(|series| !series.values.ages().is_empty()).collect();
    if series.is_empty() {
        return Err(Notice::new("read-no-figures").into());
    }
    if kind == Kind::LifeTable {
        mend_life_table(&mut series, notes);
    }
    let mut regions = harvest.places.regions();
    if kind != Kind::Flows {
        hierarchy::mark_aggregates(&mut regions, &series, harvest.is_tidy, notes);
    }
    if !harvest.is_tidy {
        places::mend_codes(&mut regions);
        harvest.places.tell_namesakes_apart(&mut regions, notes);
    }
    let regions = without_unused(regions, &mut series);
    let table = Table { kind, regions, sheets: harvest.sheets, series };
    let summary = summary(&table, totals);
    Ok((table, summary))
}

type Ladder = (Arc<[AgeGroup]>, Vec<usize>);

struct Fitter<'a> {
    harvest: &'a Harvest,
    kind: Kind,
    notes: &'a mut Notes,
    /// For each list of groups met, those that are kept and their positions.
    ladders: Map<Vec<AgeGroup>, Arc<Ladder>>,
    last: Option<(Vec<AgeGroup>, Arc<Ladder>)>,
}

impl Fitter<'_> {
    #[inline(never)]
    fn fit(&mut self, Draft { key, mut entries }: Draft) -> Result<Checked, Notice> {
        let masked = entries.iter().find(|entry| entry.value.is_nan() && entry.age != Age::All).copied();
        // A rate is empty where nobody was at risk, and a matrix often leaves its diagonal empty.
        let may_be_empty = matches!(self.kind, Kind::Population | Kind::Schedule) || key.origin == Some(key.region);
        if let Some(empty) = entries.iter().find(|entry| entry.value.is_nan()).filter(|_| !may_be_empty) {
            self.notes.warn(Notice::new("read-empty-skipped").at(self.harvest.place(empty.cell)));
        }
        entries.retain(|entry| !entry.value.is_nan());
        if entries.first().is_some_and(|entry| entry.age == Age::All)
            && entries[1..].iter().all(|entry| entry.age != Age::All)
        {
            // A leading total is all that is out of order in most files.
            entries.rotate_left(1);
        }
        entries.sort_by_key(|entry| entry.age);
        let has_ages = entries.first().is_some_and(|entry| entry.age.start().is_some()) || masked.is_some();
        self.join_repeats(key, &mut entries, has_ages)?;
        if self.kind == Kind::Population && ladder::lacks_some_months(&entries) {
            self.notes.warn(Notice::new("read-months-missing").at(self.harvest.place(entries[0].cell)));
        }
        let total = entries.pop_if(|entry| entry.age == Age::All);
        let unknown = entries.pop_if(|entry| entry.age == Age::Unknown);
        if !has_ages && self.kind != Kind::Population {
            entries.extend(total);
        } else {
            ladder::settle(&mut entries, self.kind);
        }
        let mut fitted = self.ladder(&entries);
        while fitted.1.len() < entries.len()
            && is_count(key.measure)
            && entries.len() < 300
            && ladder::drop_filler_zeros(&mut entries)
        {
            fitted = self.ladder(&entries);
        }
        let (ages, kept) = &*fitted;
        let values = ByAge::new(ages.clone(), kept.iter().map(|at| entries[*at].value).collect())?;
        if kept.len() < entries.len() {
            self.check_subtotals(key, &entries, &values)?;
        }
        let cells = kept.iter().map(|at| entries[*at].cell).chain(unknown.map(|entry| entry.cell)).collect();
        let Key { measure, region, origin, when, sex } = key;
        let unknown = unknown.filter(|_| is_count(measure)).map_or(0.0, |entry| entry.value);
        Ok(Checked {
            key,
            series: Series { measure, region, origin, when, sex, values, unknown, cells },
            total,
            masked,
        })
    }

    /// Adds up parts, lets a repeated figure pass, and refuses two different ones.
    fn join_repeats(&mut self, key: Key, entries: &mut Vec<Entry>, has_ages: bool) -> Result<(), Notice> {
        let mut conflict = None;
        entries.dedup_by(|later, first| {
            if later.age != first.age {
                return false;
            }
            if later.is_part {
                first.value += later.value;
                self.notes.remark(Notice::new("read-parts-added"));
            } else if later.value == first.value {
                if self.harvest.is_tidy {
                    self.notes.warn(Notice::new("read-repeated").at(self.harvest.place(later.cell)));
                }
            } else if later.age != Age::All || !(has_ages || self.kind == Kind::Population) {
                conflict = conflict.or(Some((*first, *later)));
            }
            true
        });
        let Some((first, later)) = conflict else { return Ok(()) };
        let age = match first.age {
            Age::Unknown => Notice::new("read-age-unknown"),
            Age::All => Notice::new("read-age-all"),
            _ => Notice::new("read-age").text("age", group(&first)),
        };
        let notice = Notice::new("read-conflict").term("age", age).number("first", first.value, 6).number(
            "second",
            later.value,
            6,
        );
        Err(self
            .harvest
            .about(key, notice.text("row", u64::from(first.cell.row) + 1))
            .at(self.harvest.place(later.cell)))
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
    #[inline(never)]
    fn check_subtotals(&mut self, key: Key, entries: &[Entry], values: &ByAge) -> Result<(), Notice> {
        let left_out = || entries.iter().filter(|entry| values.get(group(entry)).is_none());
        if let Some(open) = values.open_from().filter(|_| self.kind == Kind::Population) {
            let finer: Vec<&Entry> = left_out()
                .filter(|entry| group(entry).start() >= open && group(entry).width().is_some_and(|width| width <= 5))
                .collect();
            if let [_, .., last] = finer[..] {
                let gap = finer.windows(2).find_map(|pair| {
                    Some((group(pair[0]).end()?, group(pair[1]).start())).filter(|(end, next)| end < next)
                });
                let missing = gap.map_or(AgeGroup::open(group(last).end().unwrap_or(open)), |(end, next)| {
                    AgeGroup::span(end, next - end)
                });
                return Err(self
                    .harvest
                    .about(key, Notice::new("read-missing-age").text("age", missing))
                    .at(self.harvest.place(last.cell)));
            }
        }
        for entry in left_out() {
            let place = || self.harvest.place(entry.cell);
            match values.sum(group(entry)).filter(|_| is_count(key.measure)) {
                Some(sum)
                    if (sum - entry.value).abs()
                        > population::rounding(entry.value, entries.len(), self.harvest.unit) =>
                {
                    let notice =
                        Notice::new("read-subtotal-differs").text("age", group(entry)).number("stated", entry.value, 2);
                    self.notes.warn(self.harvest.about(key, notice.number("sum", sum, 2)).at(place()));
                }
                None if self.harvest.is_tidy => {
                    let other = values
                        .ages()
                        .iter()
                        .find(|other| other.overlaps(group(entry)))
                        .copied()
                        .unwrap_or(AgeGroup::ALL);
                    return Err(Notice::new("ages-overlap")
                        .text("first", other)
                        .text("second", group(entry))
                        .at(place()));
                }
                _ => {}
            }
        }
        Ok(())
    }
}

/// Opens the last age, and puts probabilities and rates that are given per thousand on the unit.
#[inline(never)]
fn mend_life_table(series: &mut [Series], notes: &mut Notes) {
    // One impossible figure is a mistake, not a unit: most of the column must be too large as well.
    let is_too_large = |measure, most| {
        let values = || series.iter().filter(|own| own.measure == measure).flat_map(|own| own.values.values());
        values().any(|value| *value > most) && 2 * values().filter(|value| **value > 0.3).count() > values().count()
    };
    let per_thousand = [(Measure::DeathProbability, 1.0), (Measure::DeathRate, 10.0)]
        .map(|(measure, most)| is_too_large(measure, most).then_some(measure));
    let last_age = |series: &Series| series.values.ages().last().map(|age| age.start());
    let mut oldest: Map<_, Option<u16>> = Map::default();
    for series in &*series {
        let known = oldest.entry((series.region, series.when, series.sex)).or_default();
        *known = last_age(series).max(*known);
    }
    for series in series {
        if per_thousand.contains(&Some(series.measure)) {
            series.values = series.values.scaled(1e-3);
            notes.remark(Notice::new("read-per-thousand").text("column", series.measure.name()));
        }
        let mut ages = series.values.ages().to_vec();
        let is_last = oldest.get(&(series.region, series.when, series.sex)) == Some(&last_age(series));
        if let Some(last) = ages.last_mut().filter(|last| is_last && last.width() == Some(1) && last.start() >= 60) {
            *last = AgeGroup::open(last.start());
            series.values = ByAge::new(ages, series.values.values().to_vec()).unwrap_or_default();
        }
    }
}

#[inline(never)]
fn without_unused(regions: Vec<Region>, series: &mut [Series]) -> Vec<Region> {
    let mut positions = vec![None; regions.len()];
    series
        .iter()
        .flat_map(|series| [Some(series.region), series.origin])
        .flatten()
        .for_each(|at| positions[at as usize] = Some(0));
    positions.iter_mut().flatten().zip(0..).for_each(|(position, at)| *position = at);
    for series in series {
        series.region = positions[series.region as usize].unwrap_or(0);
        series.origin = series.origin.and_then(|origin| positions[origin as usize]);
    }
    let mut regions: Vec<Region> =
        regions.into_iter().zip(positions).filter_map(|(region, position)| position.map(|_| region)).collect();
    if let [only] = &mut regions[..] {
        only.role = Role::Unit;
    }
    regions
}

#[inline(never)]
fn summary(table: &Table, totals: &str) -> Notice {
    let times: Set<_> =
        table.series.iter().map(|series| series.when).filter(|when| *when != crate::model::When::Any).collect();
    let ages = table.series.iter().map(|series| series.values.ages()).filter(|ages| ages[..] != [AgeGroup::ALL]);
    Notice::new("read-summary")
        .count("regions", table.regions.iter().filter(|region| region.role == Role::Unit).count())
        .count(if table.kind == Kind::Population { "censuses" } else { "dates" }, times.len())
        .count(if table.kind == Kind::Population { "dates" } else { "censuses" }, 0)
        .count("ages", ages.map(|ages| ages.len()).max().unwrap_or(0))
        .text("totals", totals)
}
