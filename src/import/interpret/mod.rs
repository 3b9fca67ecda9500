//! The one interpreter: follows a plan to the letter, and gives each figure its labels.

mod figures;
pub mod harvest;
pub mod places;
mod rows;

use rustc_hash::FxHashMap;

use super::label::{Age, Sign};
use super::plan::{Block, Figure, LabelColumn, Labels, Plan, Run};
use super::reading::Fault;
use super::sheet::{Area, Sheet, Slot};
use super::stubs::Stubs;
use super::{Fate, Orientation, Part, Question};
use crate::model::{Cell, Measure, Notice, Sex, When};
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

/// A label column's meanings, by cell.
struct CodeTable<'a> {
    column: &'a LabelColumn,
    meanings: FxHashMap<&'a str, Labels>,
    by_slot: FxHashMap<Slot, Option<Labels>>,
    /// The cell of the row being read, and its meaning.
    current: (Slot, Option<Labels>),
}

impl<'a> CodeTable<'a> {
    fn new(column: &'a LabelColumn) -> Self {
        let meanings = column.meanings.iter().map(|(text, labels)| (text.as_str(), *labels)).collect();
        let mut table = Self { column, meanings, by_slot: FxHashMap::default(), current: Default::default() };
        table.current.1 = Some(table.meanings.get("").copied().unwrap_or_default());
        table.by_slot.insert(Slot::EMPTY, table.current.1);
        table
    }

    /// Whether the cell has a meaning.
    #[inline]
    fn turn_to(&mut self, sheet: &Sheet, slot: Slot) -> bool {
        if slot != self.current.0 {
            self.current = (slot, self.by_slot.get(&slot).copied().unwrap_or_else(|| self.learn(sheet, slot)));
        }
        self.current.1.is_some()
    }

    #[cold]
    fn learn(&mut self, sheet: &Sheet, slot: Slot) -> Option<Labels> {
        let meaning = match sheet.label(slot).sign {
            Some(Sign::LeftOut) => Some(Labels::aside(Fate::Excluded)),
            _ => self.meanings.get(&*sheet.text(slot)).copied(),
        };
        self.by_slot.insert(slot, meaning);
        meaning
    }
}

/// One block as it is being read.
struct Walk<'a> {
    block: &'a Block,
    stubs: Stubs<'a>,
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
}

/// What a column, a row and the plan say of a figure together.
struct Said {
    /// Without the plan's.
    own: Labels,
    measure: Measure,
    when: When,
    sex: Sex,
    age: Age,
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
        }
    }
}

impl<'a> Interpreter<'a> {
    fn read_block(&mut self, block: &'a Block) -> Result<(), Fault> {
        let age_table =
            |figure: &Figure| block.label_columns.iter().position(|own| Some(own.column) == figure.age_column);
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
        };
        self.repeats.clear();
        for run in &block.runs {
            for row in run.rows.clone() {
                if walk.stubs.advance(row) || row == run.rows.start {
                    walk.ends = None;
                }
                self.read_row(&mut walk, run, row)?;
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
            table.turn_to(self.sheet, walk.stubs.get(table.column.column));
            match table.current.1 {
                Some(_) if table.column.part == Part::Age => {}
                Some(own) => labels = own.over(labels),
                None => unknown = unknown.or(Some((table.column, table.current.0))),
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

    fn read_row(&mut self, walk: &mut Walk, run: &Run, row: usize) -> Result<(), Fault> {
        let block = walk.block;
        if let Some(column) = walk.past_header.filter(|column| self.sheet.get(row, *column).is_number()) {
            return Err(Fault::asking(Question::Cell, notice!("read-long-row").at(self.sheet.place(row, column))));
        }
        let mut ages = walk.tables.iter_mut().filter(|table| table.column.part == Part::Age);
        if !ages.all(|table| table.turn_to(self.sheet, walk.stubs.get(table.column.column))) {
            walk.ends = None;
        }
        if walk.ends.is_none() {
            let of_row = self.row_labels(walk, run, row)?;
            if let Some(fate) = of_row.aside {
                self.set_aside(Area { rows: row..row + 1, columns: self.plan.area.columns.clone() }, fate);
                return Ok(());
            }
            walk.ends = Some(self.namer.row_ends(block, &walk.stubs, of_row.place, self.harvest)?);
            if walk.said.0 != Some(of_row) {
                let said = |figure: &Figure| Said::new(combined(figure.labels, of_row), self.plan.given);
                walk.said = (Some(of_row), block.figures.iter().map(said).collect());
            }
        }
        let Some((mut here, from)) = walk.ends else { return Ok(()) };
        for (at, (figure, said)) in block.figures.iter().zip(&walk.said.1).enumerate() {
            let of_age = walk.age_tables[at].and_then(|table| walk.tables[table].current.1.as_ref());
            let (age, aside) = of_age.map_or((None, None), |labels| (labels.age, labels.aside));
            let aside = aside.or(said.own.aside);
            if let (0, true, End::Place(place)) = (at, block.has_namesakes, here) {
                here = End::Place(self.namesake(place, Labels { age: age.or(said.own.age), aside, ..said.own })?);
            }
            let cell = self.cell(row, figure.column);
            match (aside, route(block, here, walk.column_ends[at].or(from))) {
                (Some(fate), _) => self.harvest.fates.push((cell, fate)),
                (None, None) => self.harvest.fates.push((cell, Fate::Total)),
                (None, Some((region, origin))) => {
                    // A matrix's diagonal is added to its columns of stayers.
                    let is_stayers = block.matrix.is_some() && origin == Some(region);
                    self.read_figure(cell, said, age.unwrap_or(said.age), (region, origin), is_stayers)?;
                }
            }
        }
        Ok(())
    }

    fn read_figure(
        &mut self,
        cell: Cell,
        said: &Said,
        age: Age,
        (region, origin): (u32, Option<u32>),
        is_stayers: bool,
    ) -> Result<(), Notice> {
        self.harvest.needs.sex |= said.own.sex.is_none();
        self.harvest.needs.when |= said.own.when.is_none();
        let measure = if origin.is_some() { Measure::Migrants } else { said.measure };
        let key = Key { measure, region, origin, when: said.when, sex: said.sex };
        let is_part = said.own.is_part || self.plan.given.is_part || is_stayers;
        let value = self.value(cell, key, age);
        self.harvest.add(key, Entry { age, is_part, value, cell })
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
