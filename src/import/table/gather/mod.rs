//! Gives each figure of a sheet its labels: from its row, else its column, else the titles.

mod cells;

use super::conventions;
use super::flows::{self, End, Ends};
use super::harvest::{Entry, Harvest, Key};
use super::places::{Locator, split_code};
use super::rows::Stubs;
use super::{defaults, defaults::Defaults};
use crate::import::hash::Map;
use crate::import::label::{Age, Label, SexWord};
use crate::import::layout::figures::Figure;
use crate::import::layout::outline::{Outline, Scope};
use crate::import::layout::{Layout, Plan, context};
use crate::import::reading::Fault;
use crate::import::sheet::{Sheet, Slot, cell};
use crate::import::{DecimalMark, Hints, Orientation, Part};
use crate::model::{Measure, Notice, Role, Sex, When};

#[inline(never)]
pub fn gather(sheet: &Sheet, layout: &Layout, file: &str, hints: &Hints) -> Harvest {
    let mut harvest = Harvest::default();
    harvest.sheets.extend(Some(sheet.name.clone()).filter(|name| !name.is_empty()));
    match sheet.remark.clone() {
        Some(doubt) if doubt.code() == crate::import::container::decode::DOUBTFUL => harvest.notes.warn(doubt),
        remark => harvest.notes.remarks.extend(remark),
    }
    if layout.plans.iter().all(|plan| plan.figures.is_empty()) {
        return harvest;
    }
    let defaults = Defaults::new(sheet, layout, file, hints, &mut harvest);
    let mut gatherer = Gatherer {
        sheet,
        hints,
        mark: DecimalMark::Point,
        meaning_of_m: None,
        is_month_first: false,
        defaults,
        harvest,
        ends: Ends::default(),
        repeats: Map::default(),
    };
    let fault = gatherer.read(layout).err();
    let Gatherer { mut harvest, defaults, .. } = gatherer;
    harvest.fault = harvest.fault.take().or(fault);
    defaults.explain(&mut harvest);
    let context = Some(&layout.context).filter(|_| !harvest.is_tidy);
    let (mut refined, mut notes) = (Map::default(), std::mem::take(&mut harvest.notes));
    let is_population = harvest.drafts.iter().all(|draft| draft.key.measure == Measure::Population);
    harvest.rekey(|key| {
        let when = *refined.entry(key.when).or_insert_with(|| {
            let (when, remark) = context::refine(key.when, &hints.dates, context.filter(|_| is_population));
            remark.into_iter().for_each(|remark| notes.remark(remark));
            when
        });
        Some(Key { when, ..key })
    });
    harvest.notes = notes;
    harvest
}

struct Gatherer<'a> {
    sheet: &'a Sheet,
    hints: &'a Hints,
    mark: DecimalMark,
    meaning_of_m: Option<Sex>,
    is_month_first: bool,
    defaults: Defaults,
    harvest: Harvest,
    ends: Ends,
    /// How often each region's name has come with the same other labels.
    repeats: Map<(u32, Row, Age, usize), u32>,
}

/// What a row says of all its figures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Row {
    sex: Option<SexWord>,
    when: Option<When>,
    measure: Option<Measure>,
}

/// One block as it is being read.
struct Walk<'a> {
    plan: &'a Plan,
    stubs: Stubs<'a>,
    mixed: Option<usize>,
    sex_column: Option<usize>,
    year_column: Option<usize>,
    measure_column: Option<usize>,
    /// For each figure, the column of its age.
    age_columns: Vec<Option<usize>>,
    /// For each figure, its region if regions stand in columns.
    column_ends: Vec<Option<End>>,
    /// For each figure, whether it differs from the one before only in age.
    shares_key: Vec<bool>,
    is_flows: bool,
    is_transposed: bool,
    /// Where nothing but their order tells namesakes apart.
    numbers_namesakes: bool,
    known: Map<Vec<Slot>, (End, Option<End>)>,

    /// The cells of the last row's regions, and what they named.
    last: (Vec<Slot>, Option<(End, Option<End>)>),
}

impl<'a> Gatherer<'a> {
    fn read(&mut self, layout: &'a Layout) -> Result<(), Fault> {
        let (sheet, plans) = (self.sheet, &layout.plans[..]);
        // A doubt about the spelling still lets the sheet be gathered, so that its kind is known.
        let mark = self.hints.decimal_mark.map_or_else(
            || {
                conventions::decimal_mark(
                    sheet,
                    plans,
                    self.defaults.measure,
                    self.harvest.unit,
                    &mut self.harvest.notes,
                )
            },
            Ok,
        );
        let order = conventions::is_month_first(sheet, plans, self.hints);
        self.harvest.fault = mark.clone().err().or(order.clone().err());
        (self.mark, self.is_month_first) = (mark.unwrap_or(DecimalMark::Point), order.unwrap_or(false));
        self.meaning_of_m = conventions::meaning_of_m(sheet, plans, self.hints);
        let outlines = defaults::outlines(sheet, plans)?;
        for (at, (plan, (mixed, outline, scope))) in plans.iter().zip(outlines).enumerate() {
            outline.stray.iter().for_each(|stray| self.harvest.notes.warn(stray.clone()));
            let mut walk = self.walk(plan, mixed)?;
            self.read_block(&mut walk, &outline, scope, at)?;
            if walk.is_flows && walk.column_ends.iter().any(Option::is_some) {
                flows::check_square(&self.harvest).map_err(|notice| notice.at(sheet.whole_place()))?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn walk(&mut self, plan: &'a Plan, mixed: Option<usize>) -> Result<Walk<'a>, Fault> {
        let own = |part| plan.columns(part).find(|column| Some(*column) != mixed);
        let has_row_regions = plan.column(Part::Region).or(plan.column(Part::Origin)).is_some();
        let is_matrix = has_row_regions && plan.figures.iter().any(|figure| figure.region.is_some());
        let is_flows = is_matrix || (plan.column(Part::Origin).is_some() && plan.column(Part::Region).is_some());
        let mut is_transposed = false;
        if is_matrix {
            let found = self.hints.orientation.map_or_else(|| flows::orientation(self.sheet, plan), Ok);
            self.harvest.fault = self.harvest.fault.take().or(found.clone().err());
            is_transposed = matches!(found, Ok(Orientation::OriginsInRows));
            let remark = if is_transposed {
                Notice::new("read-origins-in-rows")
            } else {
                Notice::new("read-origins-in-columns")
            };
            self.harvest.notes.remark(remark);
        }
        let mut column_ends = Vec::new();
        for figure in &plan.figures {
            let locator = figure.region.as_deref().map(|text| {
                let (code, name) = split_code(text);
                let role = if super::places::is_total(&Label::new(name)) { Role::Aggregate } else { Role::Unit };
                Locator { code: code.map(str::to_owned), name: name.to_owned(), role, ..Locator::default() }
            });
            column_ends.push(match locator {
                Some(locator) if is_flows => Some(self.ends.find(Some(locator), &mut self.harvest.places)?),
                Some(locator) => Some(End::Place(self.harvest.places.add(locator)?)),
                None => None,
            });
        }
        let ages: Vec<usize> = plan.columns(Part::Age).filter(|column| Some(*column) != mixed).collect();
        let age_column =
            |figure: &Figure| ages.iter().rfind(|column| **column < figure.column).or(ages.first()).copied();
        let has_other_labels = plan.column(Part::Category).is_some() || plan.column(Part::Code).is_some();
        let labels = |figure: &'a Figure| (figure.sex, figure.when, figure.measure, &figure.region);
        let follows_alike = plan.figures.windows(2).map(|pair| labels(&pair[0]) == labels(&pair[1]));
        Ok(Walk {
            plan,
            shares_key: std::iter::once(false).chain(follows_alike).collect(),
            stubs: Stubs::new(self.sheet, plan),
            mixed,
            sex_column: own(Part::Sex),
            year_column: own(Part::Year),
            measure_column: own(Part::Measure),
            age_columns: plan.figures.iter().map(age_column).collect(),
            column_ends,
            is_flows,
            is_transposed,
            numbers_namesakes: !plan.is_tidy
                && !is_flows
                && !has_other_labels
                && (plan.figures.len() > 1 || mixed.is_some()),
            known: Map::default(),

            last: (Vec::new(), None),
        })
    }

    fn read_block(&mut self, walk: &mut Walk, outline: &Outline, mut scope: Scope, block: usize) -> Result<(), Fault> {
        let mut steps = outline.steps.iter().peekable();
        for (at, line) in walk.plan.block.lines.iter().enumerate() {
            match steps.next_if(|(position, _)| *position == at) {
                Some((_, None)) => continue,
                Some((_, Some(step))) => {
                    scope.enter(step, &outline.frequency);
                    if step.region.is_some() {
                        walk.known.clear();
                        walk.last.1 = None;
                    }
                }
                None => {}
            }
            if !line.is_caption && walk.stubs.advance(line.row()) && scope.is_aside != Some(true) {
                self.read_row(walk, &scope, line.row(), block)?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn read_row(&mut self, walk: &mut Walk, scope: &Scope, row: usize, block: usize) -> Result<(), Fault> {
        walk.stubs.check_width(row)?;
        let Some(labels) = self.row_labels(walk, scope, row)? else { return Ok(()) };
        let (mut here, from) = self.row_ends(walk, scope)?;
        let plan = walk.plan;
        let (mut row_age, mut key) = (None, None);
        for (at, figure) in plan.figures.iter().enumerate() {
            let age = match walk.age_columns[at] {
                Some(column) if at == 0 || walk.age_columns[at - 1] != Some(column) => {
                    self.row_age(walk, row, column)?
                }
                Some(_) => row_age,
                None => {
                    scope.age.filter(|_| figure.age.is_none()).or(figure.age).or(self.defaults.age).or(Some(Age::All))
                }
            };
            row_age = age;
            let Some(age) = age else {
                key = None;
                continue;
            };
            if let (0, true, End::Place(place)) = (at, walk.numbers_namesakes, here) {
                here = End::Place(self.namesake(place, (labels, age, block))?);
            }
            if !walk.shares_key[at] || key.is_none() {
                key = self.key(walk, at, labels, (here, from), row)?;
            }
            let Some(key) = key else { continue };
            let value = self.value(row, figure.column, key.measure)?;
            let entry = Entry { age, is_part: walk.stubs.are_parts, value, cell: cell(row, figure.column) };
            self.harvest.add(key, entry)?;
        }
        Ok(())
    }

    /// The series of a row's figure; none for a sum of other flows.
    fn key(
        &self,
        walk: &Walk,
        at: usize,
        labels: Row,
        (here, from): (End, Option<End>),
        row: usize,
    ) -> Result<Option<Key>, Fault> {
        let figure = &walk.plan.figures[at];
        let (region, origin) = match (here, walk.column_ends[at].or(from)) {
            (_, Some(End::Place(column))) if !walk.is_flows => (column, None),
            (End::Place(here), None) => (here, None),
            (End::Place(here), Some(End::Same)) | (End::Same, Some(End::Place(here))) => (here, Some(here)),
            (End::Place(here), Some(End::Place(there))) if walk.is_transposed => (there, Some(here)),
            (End::Place(here), Some(End::Place(there))) => (here, Some(there)),
            _ => return Ok(None),
        };
        let measure = if walk.is_flows {
            Measure::Migrants
        } else {
            labels.measure.or(self.defaults.measure_of(figure)).unwrap_or(self.defaults.measure)
        };
        let sex =
            match labels.sex.filter(|sex| *sex != SexWord::Known(Sex::Both) || figure.sex.is_none()).or(figure.sex) {
                Some(word) => self.sex(word, row, figure.column)?,
                None => self.defaults.sex(),
            };
        let when = figure.when.or(labels.when).unwrap_or_else(|| self.defaults.when());
        Ok(Some(Key { measure, region, origin, when, sex }))
    }

    /// The row's region, and in a long table of flows its origin.
    fn row_ends(&mut self, walk: &mut Walk, scope: &Scope) -> Result<(End, Option<End>), Notice> {
        let (cells, last) = &mut walk.last;
        if let Some(ends) = last.filter(|_| walk.stubs.region_cells().eq(cells.iter().copied())) {
            return Ok(ends);
        }
        cells.clear();
        cells.extend(walk.stubs.region_cells());
        let ends = match walk.known.get(&walk.last.0) {
            Some(ends) => *ends,
            None => {
                let ends = self.locate(walk, scope)?;
                walk.known.insert(walk.last.0.clone(), ends);
                ends
            }
        };

        walk.last.1 = Some(ends);
        Ok(ends)
    }

    #[inline(never)]
    fn locate(&mut self, walk: &Walk, scope: &Scope) -> Result<(End, Option<End>), Notice> {
        let outer = scope.region.as_ref().map(|(code, name, _)| (code.as_deref(), name.as_str()));
        let here = walk.stubs.region(outer, walk.mixed);
        let places = &mut self.harvest.places;
        if walk.column_ends.iter().any(Option::is_some) {
            let is_matrix = walk.is_flows;
            return Ok((
                if is_matrix { self.ends.find(here.or(walk.stubs.origin()), places)? } else { End::Sum },
                None,
            ));
        }
        if walk.is_flows {
            let origin = self.ends.find(walk.stubs.origin(), places)?;
            return Ok((self.ends.find(here, places)?, Some(origin)));
        }
        Ok((End::Place(places.add(here.or(walk.stubs.origin()).unwrap_or_else(|| self.defaults.region()))?), None))
    }

    /// The next region of this name, if its labels have all come before.
    fn namesake(&mut self, place: u32, (row, age, block): (Row, Age, usize)) -> Result<u32, Notice> {
        let locator = &self.harvest.places.list[place as usize];
        let repeat = self.repeats.entry((place, row, age, block)).and_modify(|repeat| *repeat += 1).or_default();
        if *repeat == 0 || locator.name.is_empty() || locator.code.is_some() || self.defaults.names_region() {
            return Ok(place);
        }
        self.harvest.places.add(Locator { repeat: *repeat, ..locator.clone() })
    }
}
