//! The one interpreter: follows a plan to the letter, and gives each figure its labels.

mod codes;
mod figures;
pub mod harvest;
mod long;
pub mod places;
mod rows;

use rustc_hash::FxHashMap;

use super::label::Age;
use super::plan::{Block, Figure, Labels, Plan, Run};
use super::reading::Fault;
use super::sheet::{Area, Sheet, Slot};
use super::stubs::Stubs;
use super::{Fate, Orientation, Part, Question};
use crate::model::{Cell, Measure, Notice, Sex, When};
use codes::CodeTable;
use harvest::{Entry, Harvest, Key};
use rows::{End, Ends, Namer};

/// Adds the figures of one sheet, the `position`th of its file, to `harvest`.
pub fn interpret(sheet: &Sheet, position: usize, plan: &Plan, harvest: &mut Harvest) {
    harvest.is_tidy = plan.is_tidy;
    harvest.unit = plan.unit;
    let namer = Namer::new(sheet, plan);
    let mut interpreter = Interpreter { sheet, position, plan, harvest, namer, repeats: FxHashMap::default() };
    for block in &plan.blocks {
        if let Err(fault) = interpreter.read_block(block) {
            interpreter.harvest.fault.get_or_insert(fault);
        }
    }
    for (area, fate) in &plan.aside {
        interpreter.set_aside(area.clone(), *fate);
    }
}

struct Interpreter<'a> {
    sheet: &'a Sheet,
    position: usize,
    plan: &'a Plan,
    harvest: &'a mut Harvest,
    namer: Namer<'a>,
    /// How often each place's name has come with the same other labels, in this block.
    repeats: FxHashMap<(u32, Labels), u32>,
}

/// One block as it is being read.
struct Walk<'a> {
    block: &'a Block,
    stubs: Stubs<'a>,
    /// The columns of labels, but for those of the figures' ages.
    steady: Vec<usize>,
    tables: Vec<CodeTable<'a>>,
    /// For each figure, the position in `tables` of its ages.
    age_tables: Vec<Option<usize>>,
    /// For each figure, its place if places stand in columns.
    column_ends: Vec<Option<End>>,
    /// The column in which a tidy row may have no number: `5,432` without quotes would be read as 5.
    past_header: Option<usize>,
    /// The places that the row names, for as long as only its age changes.
    ends: Option<Ends>,
    /// For each figure, all that is said of it but for its cell of age, and the row's labels that this follows from.
    said: (Option<Labels>, Vec<Said>),
    /// For each figure, where it went in the row above, for as long as only the age changes.
    targets: Vec<Option<Target>>,
}

/// The series that a figure belongs to.
#[derive(Clone, Copy)]
struct Target {
    draft: usize,
    is_part: bool,
}

/// What a column, a row and the plan say of a figure together.
struct Said {
    /// Without the plan's.
    own: Labels,
    measure: Measure,
    when: When,
    sex: Sex,
    age: Age,
    /// Whether it differs from the figure to its left only in age.
    is_of_same_series: bool,
}

impl Said {
    fn new(own: Labels, given: Labels) -> Self {
        let labels = own.over(given);
        Self {
            own,
            measure: labels.measure.unwrap_or(Measure::Population),
            when: labels.when.unwrap_or(When::Any),
            sex: labels.sex.unwrap_or(Sex::Both),
            age: labels.age.unwrap_or(Age::All),
            is_of_same_series: false,
        }
    }

    fn of_figures(block: &Block, of_row: Labels, given: Labels) -> Vec<Self> {
        let mut all: Vec<Self> =
            block.figures.iter().map(|own| Self::new(combined(own.labels, of_row), given)).collect();
        let but_age = |labels: Labels| Labels { age: None, ..labels };
        for (at, pair) in block.figures.windows(2).enumerate() {
            all[at + 1].is_of_same_series = but_age(pair[0].labels) == but_age(pair[1].labels);
        }
        all
    }
}

impl<'a> Interpreter<'a> {
    fn read_block(&mut self, block: &'a Block) -> Result<(), Fault> {
        let age_table =
            |figure: &Figure| block.label_columns.iter().position(|own| Some(own.column) == figure.age_column);
        let is_steady = |column: &usize| block.figures.iter().all(|figure| figure.age_column != Some(*column));
        let is_plain_csv = self.plan.is_tidy && self.sheet.separator == Some(b',');
        let mut walk = Walk {
            block,
            stubs: Stubs::new(self.sheet, &block.walked_columns()),
            tables: block.label_columns.iter().map(CodeTable::new).collect(),
            age_tables: block.figures.iter().map(age_table).collect(),
            column_ends: self.namer.start(block, self.harvest)?,
            past_header: block.header.first().filter(|_| is_plain_csv).map(|row| self.sheet.whole_row(*row).len()),
            ends: None,
            said: Default::default(),
            steady: block.walked_columns().into_iter().map(|(column, _)| column).filter(is_steady).collect(),
            targets: vec![None; block.figures.len()],
        };
        self.repeats.clear();
        for run in &block.runs {
            let mut row = run.rows.start;
            while row < run.rows.end {
                if walk.stubs.advance(row) || row == run.rows.start {
                    walk.ends = None;
                }
                self.read_row(&mut walk, run, row)?;
                row += 1 + self.read_further_ages(&mut walk, row + 1..run.rows.end)?;
            }
        }
        let stubs = block.stub_columns().into_iter().map(|(column, _)| (column, Fate::Label));
        let columns: Vec<(usize, Fate)> = stubs.chain(block.spare.iter().copied()).collect();
        for alike in columns.chunk_by(|one, next| (one.0 + 1, one.1) == *next) {
            let (first, fate) = alike[0];
            self.set_aside(Area { rows: block.span(), columns: first..first + alike.len() }, fate);
        }
        for &row in block.header.iter().chain(&block.captions) {
            self.set_aside(Area { rows: row..row + 1, columns: self.plan.area.columns.clone() }, Fate::Label);
        }
        Ok(())
    }

    fn set_aside(&mut self, area: Area, fate: Fate) {
        self.harvest.set_aside(self.position, area, fate);
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        Cell { sheet: self.position as u16, column: column as u16, row: row as u32 }
    }

    /// What a row's cells say, but for its age.
    fn row_labels(&self, walk: &mut Walk, run: &Run, row: usize) -> Result<Labels, Fault> {
        let mut labels = run.labels;
        let mut unknown = None;
        for table in &mut walk.tables {
            let column = table.column;
            match table.turn_to(self.sheet, walk.stubs.get(column.column)) {
                Some(_) if column.part == Part::Age => {}
                Some(own) => labels = own.over(labels),
                None => unknown = unknown.or(Some((column, table.cells.slot()))),
            }
        }
        let Some((column, slot)) = unknown.filter(|_| labels.aside.is_none()) else { return Ok(labels) };
        let notice = match column.part {
            Part::Age => notice!("read-bad-age"),
            Part::Sex => notice!("read-bad-sex"),
            _ => notice!("read-bad-date"),
        };
        Err(self.cell_fault(notice, slot, row, column.column))
    }

    fn cell_fault(&self, notice: Notice, slot: Slot, row: usize, column: usize) -> Fault {
        let text: String = self.sheet.text(slot).chars().take(80).collect();
        Fault::asking(Question::Cell, notice.text("text", text).at(self.sheet.place(row, column)))
    }

    #[inline]
    fn read_row(&mut self, walk: &mut Walk, run: &Run, row: usize) -> Result<(), Fault> {
        if let Some(column) = walk.past_header.filter(|column| self.sheet.get(row, *column).is_number()) {
            return Err(Fault::asking(Question::Cell, notice!("read-long-row").at(self.sheet.place(row, column))));
        }
        let mut ages = walk.tables.iter_mut().filter(|table| table.column.part == Part::Age);
        if !ages.all(|table| table.turn_to(self.sheet, walk.stubs.get(table.column.column)).is_some()) {
            walk.ends = None;
        }
        if walk.ends.is_none() {
            self.begin_series(walk, run, row)?;
        }
        match walk.ends {
            Some(ends) => Ok(self.read_figures(walk, ends, row)?),
            None => Ok(()),
        }
    }

    /// Reads a row's labels anew. A row that they set aside gets no ends.
    #[inline(never)]
    fn begin_series(&mut self, walk: &mut Walk, run: &Run, row: usize) -> Result<(), Fault> {
        let of_row = self.row_labels(walk, run, row)?;
        if let Some(fate) = of_row.aside {
            self.set_aside(Area { rows: row..row + 1, columns: self.plan.area.columns.clone() }, fate);
            return Ok(());
        }
        walk.ends = Some(self.namer.row_ends(walk.block, &walk.stubs, of_row.place, self.harvest)?);
        walk.targets.fill(None);
        if walk.said.0 != Some(of_row) {
            walk.said = (Some(of_row), Said::of_figures(walk.block, of_row, self.plan.given));
        }
        Ok(())
    }

    #[inline]
    fn read_figures(&mut self, walk: &mut Walk, (mut here, from): Ends, row: usize) -> Result<(), Notice> {
        let block = walk.block;
        let mut to_the_left = None;
        for (at, (figure, said)) in block.figures.iter().zip(&walk.said.1).enumerate() {
            let of_age = walk.age_tables[at].and_then(|table| walk.tables[table].meaning());
            let age = of_age.and_then(|labels| labels.age);
            let aside = of_age.and_then(|labels| labels.aside).or(said.own.aside);
            if let (0, true, End::Place(place)) = (at, block.has_namesakes, here) {
                here = End::Place(self.namesake(place, Labels { age: age.or(said.own.age), aside, ..said.own })?);
                walk.targets.fill(None);
            }
            let cell = self.cell(row, figure.column);
            let target = match walk.targets[at].or(to_the_left.filter(|_| said.is_of_same_series)) {
                _ if aside.is_some() => None,
                Some(known) => Some(known),
                None => self.target(block, said, here, walk.column_ends[at].or(from))?,
            };
            (walk.targets[at], to_the_left) = (target, target);
            match target {
                Some(Target { draft, is_part }) => {
                    let age = age.unwrap_or(said.age);
                    let value = self.value(cell, draft, age);
                    self.harvest.add(draft, Entry { age, is_part, value, cell })?;
                }
                None => self.harvest.fates.push((cell, aside.unwrap_or(Fate::Total))),
            }
        }
        Ok(())
    }

    /// None for a sum of other flows.
    #[inline(never)]
    fn target(&mut self, block: &Block, said: &Said, here: End, there: Option<End>) -> Result<Option<Target>, Notice> {
        let Some((region, origin)) = route(block, here, there) else { return Ok(None) };
        self.harvest.needs.sex |= said.own.sex.is_none();
        self.harvest.needs.when |= said.own.when.is_none();
        let measure = if origin.is_some() { Measure::Migrants } else { said.measure };
        let draft = self.harvest.draft(Key { measure, region, origin, when: said.when, sex: said.sex })?;
        // A matrix's diagonal is added to its columns of stayers.
        let is_stayers = block.matrix.is_some() && origin == Some(region);
        Ok(Some(Target { draft, is_part: said.own.is_part || self.plan.given.is_part || is_stayers }))
    }

    /// The next place of this name, if its labels have all come before.
    fn namesake(&mut self, place: u32, labels: Labels) -> Result<u32, Notice> {
        let locator = &self.harvest.places.list[place as usize];
        if locator.name.is_empty() || locator.code.is_some() || self.namer.given == Some(place) || labels.is_part {
            return Ok(place);
        }
        let labels = Labels { place: None, ..labels };
        match *self.repeats.entry((place, labels)).and_modify(|repeat| *repeat += 1).or_default() {
            0 => Ok(place),
            repeat => self.harvest.places.add(places::Locator { repeat, ..locator.clone() }),
        }
    }
}

/// A column's labels win over its row's, but for a measure, and for one sex against both.
fn combined(column: Labels, row: Labels) -> Labels {
    let sex = if column.sex == Some(Sex::Both) { row.sex.or(column.sex) } else { column.sex.or(row.sex) };
    Labels { sex, measure: row.measure.or(column.measure), ..column.over(row) }
}

/// A figure's region and origin, from the places of its row and its column; none for a sum of other flows.
fn route(block: &Block, here: End, there: Option<End>) -> Option<(u32, Option<u32>)> {
    match (here, there) {
        (_, Some(End::Place(column))) if !block.is_flows() => Some((column, None)),
        (End::Place(here), None) => Some((here, None)),
        (End::Place(here), Some(End::Same)) | (End::Same, Some(End::Place(here))) => Some((here, Some(here))),
        (End::Place(here), Some(End::Place(there))) if block.matrix == Some(Orientation::OriginsInRows) => {
            Some((there, Some(here)))
        }
        (End::Place(here), Some(End::Place(there))) => Some((here, Some(there))),
        _ => None,
    }
}
