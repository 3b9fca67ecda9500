//! What holds for a figure when its row and column do not say: the user's hints, else the titles.

use rustc_hash::FxHashSet;

use super::doubts::Doubts;
use super::flows;
use super::heads::Head;
use super::places::Names;
use super::sketch::Sketch;
use super::titles::{Source, Titles};
use crate::import::interpret::harvest::{Harvest, Traits};
use crate::import::label::{Age, Heading, SexWord};
use crate::import::plan::{Labels, Name};
use crate::import::sheet::Sheet;
use crate::import::{Hints, Part};
use crate::model::{Kind, Measure, Notice, Sex, When};

#[derive(Clone, Default)]
pub struct Given {
    pub labels: Labels,
    pub unit: Option<f64>,
    pub is_tidy: bool,
    /// Whether the given measure wins over a header's "population" or "persons".
    pub overrules: bool,
    /// Where the time, the place and the sex come from, to be said if some figure needs them.
    pub time_remarks: Vec<Notice>,
    place_remark: Option<Notice>,
    sex_remark: Option<Notice>,
    /// Those that the user gave, to be named if no figure needs them.
    hinted: Vec<Part>,
    traits: Traits,
}

impl Given {
    pub fn new(
        sheet: &Sheet,
        sketch: &Sketch,
        titles: &Titles,
        hints: &Hints,
        is_tidy: bool,
        names: &mut Names,
        doubts: &mut Doubts,
    ) -> Self {
        let mut given = Self { is_tidy, ..Self::default() };
        let only_people = sketch.heads.iter().all(|head| head.measure.is_none_or(|own| own == Measure::Population));
        given.find_measure(sheet, sketch, titles, hints, only_people);
        given.find_unit(sheet, sketch, titles, hints, doubts);
        // A tidy table of rates or ratios without a date serves every date.
        let year = titles.year().filter(|_| !is_tidy || (only_people && sketch.has_ages()));
        given.find_time(sheet, sketch, year, hints);
        given.find_sex(sketch, titles.sex().filter(|_| !is_tidy || only_people), hints);
        let titled = titles.region().filter(|_| !is_tidy);
        given.traits.title_place = titled.as_ref().map(|place| place.name.clone());
        given.place_remark = titled.as_ref().map(|place| notice!("read-region").text("region", &place.name));
        if hints.region.is_some() {
            given.place_remark = None;
            given.hinted.push(Part::Region);
        }
        let hinted = hints.region.clone().map(|name| Name { code: None, name });
        given.labels.place = hinted.or(titled).map(|name| names.add(name));
        given.labels.age = age_in_titles(sheet, sketch);
        let is_flows = sketch.is_matrix || sketch.column(Part::Origin).is_some();
        given.traits.is_preferred = titles.is_mid_year() || (is_flows && !flows::is_by_birthplace(sheet, sketch));
        // Like tables may have different places over their columns, or none over their sums.
        let is_place = |column: usize| {
            !sketch.is_matrix && sketch.heads.iter().any(|head| head.place.is_some() && head.column <= column)
        };
        let read: FxHashSet<usize> = sketch.heads.iter().map(|head| head.column).collect();
        let is_read =
            |column: usize| read.contains(&column) || sketch.parts.get(column).is_some_and(|part| part.is_label());
        let header = sketch.band.header.iter().flat_map(|row| sheet.cells(*row));
        let header = header.filter(|(column, _)| is_read(*column) && !is_place(*column));
        given.traits.header = header.map(|(_, slot)| sheet.label(slot).kind_of_heading()).collect();
        given.traits.header.dedup();
        given.traits.titles = titles.own_lines();
        given
    }

    fn find_measure(&mut self, sheet: &Sheet, sketch: &Sketch, titles: &Titles, hints: &Hints, only_people: bool) {
        let headed: Vec<Measure> = sketch.heads.iter().filter_map(|head| head.measure).collect();
        let mut sources = vec![Source::Sheet, Source::Title, Source::Shared];
        if headed.is_empty() {
            sources.push(Source::File);
        }
        let titled = if self.is_tidy { Ok(None) } else { titles.measure(&sources, sketch.is_of_whole_numbers(sheet)) };
        self.traits.doubtful_title = titled.err().filter(|_| hints.kind.is_none() && only_people).map(str::to_owned);
        self.traits.names_measure = !headed.is_empty() || sketch.column(Part::Measure).is_some();
        self.traits.is_assumed = !self.traits.names_measure && hints.kind.is_none() && titled == Ok(None);
        self.labels.measure = hints.kind.map(main_measure).or(titled.ok().flatten()).or(Some(Measure::Population));
        let has_one_measure = headed.windows(2).all(|pair| pair[0] == pair[1]);
        self.overrules = only_people || (has_one_measure && hints.kind.is_some_and(|kind| kind != Kind::LifeTable));
    }

    fn find_unit(&mut self, sheet: &Sheet, sketch: &Sketch, titles: &Titles, hints: &Hints, doubts: &mut Doubts) {
        let stated = sketch.habit.unit.or_else(|| titles.unit());
        // The title speaks of what the screen shows, which the cells' format may have divided already.
        let of_cells = stated.map(|unit| unit / sheet.shown_divided_by.unwrap_or(1.0));
        self.unit = hints.unit.or(of_cells);
        if let Some(unit) = self.unit.filter(|unit| *unit != 1.0) {
            doubts.notes.remark(notice!("read-unit").number("unit", unit, 3));
        } else if hints.unit.is_none() && stated != of_cells {
            doubts.notes.remark(notice!("read-unit-by-format"));
        }
    }

    fn find_time(&mut self, sheet: &Sheet, sketch: &Sketch, titled: Option<(i16, Source)>, hints: &Hints) {
        let hinted_day = if let [date] = hints.dates[..] { Some(When::Day(date)) } else { None };
        let hinted = hints.year.map(When::Year).or(hinted_day);
        let found = titled.map(|(year, _)| When::Year(year));
        let time = hinted.or(found).or(hints.missing_year.map(When::Year));
        let period = flows::period(sheet, sketch, time.and_then(When::year)).filter(|_| !self.is_tidy);
        self.labels.when = time.map(|time| period.unwrap_or(time)).filter(|when| *when != When::Any);
        if hints.year.is_some() {
            self.hinted.push(Part::Year);
        }
        if let (None, Some((_, source)), Some(when)) = (hinted, titled, self.labels.when) {
            self.time_remarks.push(notice!("read-year").text("year", when).term("source", source.term()));
        }
    }

    fn find_sex(&mut self, sketch: &Sketch, titled: Option<(Sex, Source)>, hints: &Hints) {
        let is_in_table = sketch.column(Part::Sex).is_some() || sketch.heads.iter().any(|head| head.sex.is_some());
        let found = sex_of_total_column(sketch).map(|sex| (sex, Source::Title)).or(titled.filter(|_| !is_in_table));
        self.traits.states_sex = is_in_table || found.is_some() || hints.sex.is_some();
        let hinted = hints.sex.filter(|_| !is_in_table || found.is_some());
        self.labels.sex = hinted.or(found.map(|(sex, _)| sex));
        match (hinted, found) {
            (Some(_), _) => self.hinted.push(Part::Sex),
            (None, Some((sex, source))) => {
                self.sex_remark = Some(notice!("read-sex").sex(sex).term("source", source.term()))
            }
            (None, None) => {}
        }
    }

    /// Remarks on what some figure took from here, and on the hints that none did.
    pub fn annotate(&self, harvest: &mut Harvest) {
        harvest.traits = self.traits.clone();
        let needs = harvest.needs;
        for (part, is_needed, remarks) in [
            (Part::Year, needs.when, &self.time_remarks[..]),
            (Part::Region, needs.place, self.place_remark.as_slice()),
            (Part::Sex, needs.sex, self.sex_remark.as_slice()),
        ] {
            if is_needed {
                for remark in remarks.iter() {
                    harvest.notes.remark(remark.clone());
                }
            } else if self.hinted.contains(&part) {
                harvest.notes.remark(notice!("read-hint-unused").term("part", Notice::of(part)));
            }
        }
    }
}

fn main_measure(kind: Kind) -> Measure {
    match kind {
        Kind::Population | Kind::Components => Measure::Population,
        Kind::LifeTable => Measure::DeathRate,
        Kind::SurvivalRatios => Measure::SurvivalRatio,
        Kind::Deaths => Measure::Deaths,
        Kind::Births => Measure::Births,
        Kind::SeparationFactors => Measure::Separation,
        Kind::InfantDeaths => Measure::InfantDeaths,
        Kind::Schedule => Measure::Rate,
        Kind::Fertility => Measure::FertilityRate,
        Kind::Flows => Measure::Migrants,
        Kind::MigrantsByAge => Measure::InMigrants,
    }
}

/// "Población total de hombres" over the total speaks for the ages beside it.
fn sex_of_total_column(sketch: &Sketch) -> Option<Sex> {
    let (totals, ages): (Vec<&Head>, Vec<&Head>) = sketch.heads.iter().partition(|head| head.age.is_none());
    let [Head { sex: Some(SexWord::Known(sex)), .. }] = totals[..] else { return None };
    (!ages.is_empty() && ages.iter().all(|head| head.sex.is_none())).then_some(*sex)
}

/// `Age class | From 5 to 9 years` above a table that has no ages of its own.
fn age_in_titles(sheet: &Sheet, sketch: &Sketch) -> Option<Age> {
    sketch.band.above.iter().filter(|_| !sketch.has_ages()).find_map(|row| {
        let [(_, key), (_, value)] = sheet.cells(*row).collect::<Vec<_>>()[..] else { return None };
        sheet.age(value).filter(|_| sheet.label(key).heading == Some(Heading::Age))
    })
}
