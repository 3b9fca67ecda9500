//! A census while it is being typed.

use serde::{Deserialize, Serialize};

use super::number::Notation;
use super::paste::Position;
use crate::methods::choice;
use crate::model::{AgeGroup, ByAge, Content, Date, Kind, Measure, Notice, Region, Series, Sex, Table, When};
use crate::study::{Input, Study};

pub const OPEN_AGES: [u16; 11] = [50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100];
const YEARS: std::ops::RangeInclusive<i16> = 1500..=2500;
const UNDO_DEPTH: usize = 200;

choice! {
    Groups in "groups" {
        #[default]
        FiveYear = "five-year",
        InfantsApart = "infants-apart",
        Single = "single",
    }
}

choice! {
    Sexes in "sexes" {
        #[default]
        Apart = "apart",
        Together = "together",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub region: String,
    pub date: String,
    pub groups: Groups,
    pub open_age: u16,
    pub sexes: Sexes,
    pub notation: Notation,
    /// Kept by age and sex, so that trying other groups loses nothing.
    cells: Vec<(Option<AgeGroup>, Sex, String)>,
}

impl Default for Draft {
    fn default() -> Self {
        Self {
            region: String::new(),
            date: String::new(),
            groups: Groups::default(),
            open_age: 85,
            sexes: Sexes::default(),
            notation: Notation::default(),
            cells: Vec::new(),
        }
    }
}

impl Draft {
    /// The last is that of unknown age.
    pub fn rows(&self) -> Vec<Option<AgeGroup>> {
        let mut ages = AgeGroup::ladder(if self.groups == Groups::Single { 1 } else { 5 }, self.open_age);
        if self.groups == Groups::InfantsApart {
            ages.splice(..1, [AgeGroup::single(0), AgeGroup::span(1, 4)]);
        }
        ages.into_iter().map(Some).chain([None]).collect()
    }

    pub fn columns(&self) -> &'static [Sex] {
        match self.sexes {
            Sexes::Apart => &[Sex::Male, Sex::Female],
            Sexes::Together => &[Sex::Both],
        }
    }

    pub fn text(&self, age: Option<AgeGroup>, sex: Sex) -> &str {
        self.cells.iter().find(|cell| (cell.0, cell.1) == (age, sex)).map_or("", |cell| &cell.2)
    }

    pub fn write(&mut self, (row, column): Position, text: &str) {
        let Some((&age, &sex)) = self.rows().get(row).zip(self.columns().get(column)) else { return };
        if self.text(age, sex) == text {
            return;
        }
        self.cells.retain(|cell| (cell.0, cell.1) != (age, sex));
        if !text.is_empty() {
            self.cells.push((age, sex, text.to_owned()));
        }
    }

    pub fn clear_counts(&mut self) {
        self.cells.clear();
    }

    pub fn count(&self, age: Option<AgeGroup>, sex: Sex) -> Result<f64, Notice> {
        let text = self.text(age, sex).trim();
        if age.is_none() && text.is_empty() {
            return Ok(0.0);
        }
        let count = self.notation.read(text, Measure::Population)?;
        // A column copied with its total would put that in the last row.
        if age.is_none() && count > 0.0 && count == self.known_total(sex) {
            return Err(notice!("typed-is-total").text("text", text));
        }
        Ok(count)
    }

    fn known_total(&self, sex: Sex) -> f64 {
        self.rows().into_iter().flatten().filter_map(|age| self.count(Some(age), sex).ok()).sum()
    }

    /// Of the counts that can be read so far.
    pub fn total(&self, sex: Sex) -> f64 {
        self.known_total(sex) + self.count(None, sex).unwrap_or(0.0)
    }

    /// Each cell that cannot be read, down each column in turn. Empty ones count only if `is_finished`.
    pub fn faults(&self, is_finished: bool) -> Vec<(Position, Notice)> {
        let mut faults = Vec::new();
        for (column, &sex) in self.columns().iter().enumerate() {
            for (row, age) in self.rows().into_iter().enumerate() {
                if let Err(fault) = self.count(age, sex)
                    && (is_finished || !self.text(age, sex).trim().is_empty())
                {
                    faults.push(((row, column), fault));
                }
            }
        }
        faults
    }

    /// How the first count with two possible readings was taken.
    pub fn remark(&self) -> Option<Notice> {
        let of_row = |age| self.columns().iter().find_map(|sex| self.notation.remark(self.text(age, *sex)));
        self.rows().into_iter().find_map(of_row)
    }

    pub fn when(&self) -> Result<When, Notice> {
        let typed = self.date.trim();
        let when = Date::from_iso(typed).map(When::Day).or_else(|| typed.parse().ok().map(When::Year));
        when.filter(|when| when.year().is_some_and(|year| YEARS.contains(&year)))
            .ok_or_else(|| notice!("typed-needs-date"))
    }

    /// The census as an input, named for its region and year.
    pub fn input(&self) -> Result<Input, Notice> {
        let region = self.region.trim();
        if region.is_empty() {
            return Err(notice!("typed-needs-region"));
        }
        let when = self.when()?;
        let unfinished = |_| notice!("typed-unfinished").count("count", self.faults(true).len());
        let ages: Vec<AgeGroup> = self.rows().into_iter().flatten().collect();
        let mut series = Vec::new();
        for &sex in self.columns() {
            let counts: Result<Vec<f64>, Notice> = ages.iter().map(|age| self.count(Some(*age), sex)).collect();
            series.push(Series {
                measure: Measure::Population,
                region: 0,
                origin: None,
                when,
                sex,
                values: ByAge::new(ages.clone(), counts.map_err(unfinished)?)?,
                unknown: self.count(None, sex).map_err(unfinished)?,
                cells: Vec::new(),
            });
        }
        let table = Table { kind: Kind::Population, regions: vec![Region::named(region)], sheets: Vec::new(), series };
        let mut input = Input::new(format!("{region} {}", when.year().unwrap_or_default()), Content::Table(table));
        input.hand.is_typed = true;
        input.findings.summary = Some(notice!("typed-summary").count("ages", ages.len()));
        input.findings.remarks.extend(self.remark());
        Ok(input)
    }
}

#[doc(hidden)]
impl Study {
    /// Unlike a file, a typed census never replaces its namesake: the year was most likely left unchanged.
    pub fn add_typed(&mut self, input: Input) -> Result<(), Notice> {
        if self.inputs.iter().any(|old| old.name() == input.name()) {
            return Err(notice!("typed-twice").text("name", input.name()));
        }
        self.put(None, input)
    }
}

/// A draft with its earlier and later states.
#[derive(Default)]
pub struct History {
    draft: Draft,
    undo: Vec<Draft>,
    redo: Vec<Draft>,
    last_control: Option<String>,
}

impl History {
    pub fn new(draft: Draft) -> Self {
        Self { draft, ..Self::default() }
    }

    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    /// Consecutive changes through one `control`, such as the keys typed in a cell, are undone as one.
    pub fn change(&mut self, control: Option<String>, change: &dyn Fn(&mut Draft)) {
        let before = self.draft.clone();
        change(&mut self.draft);
        if self.draft == before {
            return;
        }
        if control.is_none() || control != self.last_control {
            self.undo.push(before);
        }
        if self.undo.len() > UNDO_DEPTH {
            self.undo.remove(0);
        }
        self.redo.clear();
        self.last_control = control;
    }

    pub fn can_step(&self, back: bool) -> bool {
        !if back { &self.undo } else { &self.redo }.is_empty()
    }

    pub fn step(&mut self, back: bool) {
        let (from, to) = if back { (&mut self.undo, &mut self.redo) } else { (&mut self.redo, &mut self.undo) };
        if let Some(restored) = from.pop() {
            to.push(std::mem::replace(&mut self.draft, restored));
            self.last_control = None;
        }
    }
}
