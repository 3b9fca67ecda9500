//! The proposers. They guess, and only they do: each offers a plan for the part of a sheet that is in view.

mod band;
mod bands;
mod breakdowns;
mod captions;
mod columns;
pub mod cuts;
mod doubts;
mod families;
mod flows;
mod given;
mod heads;
mod joined;
mod loose;
mod meanings;
mod outline;
mod peers;
mod places;
mod profile;
mod selection;
mod sketch;
mod spans;
mod spelling;
mod times;
pub mod title_places;
mod titles;
mod twins;
mod working;

use super::habits::{HABITS, Habit, NO_HABIT};
use super::interpret::harvest::Harvest;
use super::plan::{Block, Figure, Labels, Plan};
use super::sheet::Sheet;
use super::{Fate, Hints, Part};
use crate::model::Measure;
use doubts::Doubts;
use given::Given;
use places::Names;
use sketch::Sketch;
use spelling::Sexes;
use titles::Titles;

/// What is known of a sheet from outside the part in view.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub file: &'a str,
    pub sheet_names: &'a [String],
    pub hints: &'a Hints,
    /// The titles of the sheet's first table, which may speak for those beside and under it.
    pub shared_titles: &'a [String],
}

#[derive(Clone, Copy)]
pub enum Proposer {
    /// Saldo's own form, whose cells are taken at their word.
    Tidy,
    /// A family of files that an office publishes.
    Habit(&'static Habit),
    General,
}

/// A plan, with what was assumed or doubted in making it.
#[derive(Clone)]
pub struct Proposal {
    pub plan: Plan,
    /// The titles in view.
    pub titles: Vec<String>,
    doubts: Doubts,
    given: Given,
}

impl Proposal {
    /// Tells the harvest of this plan what was assumed for it, and what must be asked.
    pub fn annotate(&self, harvest: &mut Harvest) {
        harvest.fault = self.doubts.question.clone().or(harvest.fault.take());
        harvest.notes.absorb(self.doubts.notes.clone());
        self.given.annotate(harvest);
        harvest.traits.is_matrix = self.plan.blocks.iter().any(|block| block.matrix.is_some());
    }
}

/// The part of a sheet in view, cut into bands of rows.
pub struct Survey<'a> {
    sheet: &'a Sheet,
    setting: Setting<'a>,
    split: bands::Split,
}

impl<'a> Survey<'a> {
    pub fn new(sheet: &'a Sheet, setting: Setting<'a>) -> Self {
        Self { sheet, setting, split: bands::split(sheet, setting.hints) }
    }

    /// Those that have something to offer, the most particular first.
    pub fn proposers(&self) -> Vec<Proposer> {
        let Some(band) = self.split.bands.iter().max_by_key(|band| band.lines.len()) else { return Vec::new() };
        let particular = match HABITS.iter().find(|habit| sketch::has_habit(self.sheet, band, habit)) {
            Some(habit) => Some(Proposer::Habit(habit)),
            None => sketch::has_tidy_header(self.sheet, band).then_some(Proposer::Tidy),
        };
        particular.into_iter().chain([Proposer::General]).collect()
    }

    /// None if it finds no figures.
    pub fn propose(&self, proposer: Proposer) -> Option<Proposal> {
        let Self { sheet, setting, .. } = *self;
        let hints = setting.hints;
        let habit = if let Proposer::Habit(habit) = proposer { habit } else { &NO_HABIT };
        let sketch = |band| Sketch::new(sheet, band, hints, habit);
        let sketches = sketch::of_the_table(self.split.bands.iter().map(sketch).collect());
        let first = sketches.first()?;
        let is_tidy = matches!(proposer, Proposer::Tidy);
        if is_tidy && !sketches.iter().all(|sketch| sketch.is_tidy(sheet)) {
            return None;
        }
        let titles = Titles::new(sheet, first, &self.split.footer, setting);
        let (mut doubts, mut names) = (Doubts::default(), Names::default());
        let given = Given::new(sheet, first, &titles, hints, is_tidy, &mut names, &mut doubts);
        let decimal_mark = spelling::decimal_mark(sheet, &sketches, &given, hints, &mut doubts);
        let mut drafter =
            Drafter { sheet, setting, sexes: Sexes::new(sheet, &sketches, setting), given, names, doubts };
        let outlines = outline::outlines(&mut drafter, &sketches);
        let blocks = sketches.iter().zip(outlines).map(|(sketch, outline)| drafter.block(sketch, outline)).collect();
        let Drafter { mut given, names, mut doubts, .. } = drafter;
        let mut plan = Plan {
            area: sheet.window().clone(),
            blocks,
            given: given.labels,
            places: names.finish(),
            standings: Vec::new(),
            unit: given.unit,
            decimal_mark,
            men_are_negative: false,
            is_tidy,
            aside: loose::numbers(sheet, &sketches, hints),
        };
        plan.standings = places::standings(sheet, &sketches, &plan);
        times::give_days(&mut plan, hints, &titles, &mut given, &mut doubts);
        Some(Proposal { plan, titles: titles.own_lines(), doubts, given })
    }
}

/// Turns sketches into the blocks of a plan.
struct Drafter<'a> {
    sheet: &'a Sheet,
    setting: Setting<'a>,
    sexes: Sexes,
    given: Given,
    names: Names,
    doubts: Doubts,
}

impl Drafter<'_> {
    fn block(&mut self, sketch: &Sketch, outline: outline::Outline) -> Block {
        let (sheet, hints) = (self.sheet, self.setting.hints);
        self.doubts.absorb(sketch.doubts.clone());
        let mut block = Block {
            header: sketch.band.header.clone(),
            captions: sketch.band.lines.iter().filter(|line| line.is_caption).map(|line| line.row()).collect(),
            runs: outline.runs,
            mixed: outline.mixed,
            runs_name_smaller_places: outline.stubs_name_places,
            label_columns: meanings::label_columns(self, sketch, outline.mixed),
            regions: places::columns(sheet, sketch, (Part::Region, Part::Code), outline.mixed),
            origins: places::columns(sheet, sketch, (Part::Origin, Part::OriginCode), outline.mixed),
            figures: self.figures(sketch, outline.mixed),
            spare: sketch.spare.clone(),
            matrix: sketch.is_matrix.then(|| flows::orientation(sheet, sketch, hints, &mut self.doubts)),
            has_namesakes: false,
        };
        block.spare.extend(outline.mixed.map(|column| (column, Fate::Label)));
        breakdowns::settle(self, sketch, &mut block);
        let is_broken_down = block.label_columns.iter().any(|column| column.part == Part::Category);
        block.has_namesakes = !self.given.is_tidy
            && !block.is_flows()
            && !is_broken_down
            && block.regions.codes.is_empty()
            && (block.figures.len() > 1 || outline.mixed.is_some());
        block
    }

    fn figures(&mut self, sketch: &Sketch, mixed: Option<usize>) -> Vec<Figure> {
        let ages: Vec<usize> = sketch.columns(Part::Age).filter(|column| Some(*column) != mixed).collect();
        let header_row = sketch.band.header.last().copied().unwrap_or(0);
        let mut figures = Vec::new();
        for head in &sketch.heads {
            let place = self.sheet.place(header_row, head.column);
            let labels = Labels {
                age: head.age,
                sex: head.sex.map(|word| self.sexes.sex(word, place, &mut self.doubts)),
                when: head.when,
                measure: head.measure.filter(|_| !self.given.overrules),
                place: head.place.as_deref().map(|text| self.names.of_text(text)),
                is_part: head.is_added,
                aside: None,
            };
            let age_column = ages.iter().rfind(|column| **column < head.column).or(ages.first()).copied();
            figures.push(Figure { column: head.column, labels, age_column });
        }
        let seasons = sketch.heads.iter().map(|head| head.season);
        let mut timed: Vec<_> = seasons.zip(figures.iter_mut().map(|figure| &mut figure.labels)).collect();
        times::settle_seasons(&mut timed, self.is_of_one_day(sketch), &mut self.doubts);
        figures
    }

    /// Whether the figures count people on a day, and not events over a time.
    fn is_of_one_day(&self, sketch: &Sketch) -> bool {
        let measure = |head: &heads::Head| head.measure.filter(|_| !self.given.overrules).or(self.given.labels.measure);
        !sketch.is_matrix
            && sketch.column(Part::Origin).is_none()
            && sketch.heads.iter().all(|head| measure(head) == Some(Measure::Population))
    }
}
