//! Reads the sheets of a file into one table, with the account of all their numbers.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::account::Ledger;
use super::check::{Finished, Grade, Totals};
use super::container::{Book, archive, decode};
use super::interpret::harvest::Harvest;
use super::pieces::{Attempt, Piece, Source};
use super::plan::Plan;
use super::reading::{Fault, Notes};
use super::sheet::{Area, Sheet};
use super::tables::{self, Found};
use super::thresholds::{FEWEST_FIGURES, WORKING_FRACTIONS};
use super::{AccountLine, Fate, Hints, Offer, Question, Reading, fixes, habits, limits, preview, sheet, zones};
use crate::model::{AgeGroup, Content, Kind, Notice, Place, Role, Table, When, fold, parallel};

/// The sheets that were read, and what was found on them.
struct Contents {
    /// By position in the file.
    sheets: Vec<Option<Sheet>>,
    tables: Vec<Found>,
    plans: Vec<(usize, Plan)>,
    /// Parts of sheets in which no table was found.
    blanks: Vec<(usize, Area)>,
    notes: Notes,
}

pub fn read(file: &str, mut book: Box<dyn Book + '_>, hints: &Hints) -> Result<Reading, Notice> {
    let names: Arc<[String]> = book.names().into();
    if names.len() > limits::SHEETS {
        return Err(archive::too_many_sheets());
    }
    if habits::is_own_workbook(&names) {
        return Err(notice!("read-own-workbook"));
    }
    let listed: Vec<String> = names.iter().filter(|name| !name.is_empty()).cloned().collect();
    let Some(wanted) = wanted_sheets(&names, hints) else {
        let notice = notice!("read-no-sheet").text("sheet", hints.sheet.clone().unwrap_or_default());
        let reading = Reading::refused(notice.list("sheets", listed.clone()));
        return Ok(Reading { question: Some(Question::Sheet), sheets: listed, ..reading });
    };
    let mut sheets: Vec<Option<Sheet>> = names.iter().map(|_| None).collect();
    let (mut unread, mut notes, mut cells) = (Vec::new(), Notes::default(), 0);
    let source = |position| Source { position, sheet_names: &names, file, hints, has_company: wanted.len() > 1 };
    for &position in &wanted {
        let sheet = fixes::apply(book.sheet(position)?, &hints.cells, &mut notes)?;
        cells += sheet.height() as u64 * sheet.width() as u64;
        if cells > limits::CELLS {
            return Err(sheet::too_many_cells(limits::CELLS));
        }
        unread.push((source(position), sheet));
    }
    let is_hidden: Vec<bool> = (0..names.len()).map(|at| hints.sheet.is_none() && book.is_hidden(at)).collect();
    // A workbook's own cells take more memory than all that is made of them.
    drop(book);
    let mut pieces = Vec::new();
    for (position, sheet, own) in read_sheets(unread) {
        sheets[position] = Some(sheet);
        pieces.extend(own);
    }
    let has_table = pieces.iter().flat_map(|piece| &piece.reading).any(|own| own.verdict.grade() > Grade::OtherTable);
    if let Some(sheet) =
        wanted.first().and_then(|first| sheets[*first].as_mut()).filter(|_| wanted.len() == 1 || !has_table)
        && let Some(reading) = zones::read(sheet, hints)
    {
        return Ok(Reading { sheets: listed, ..reading });
    }
    let is_alone = pieces.iter().filter(|piece| piece.reading.is_some()).count() < 2;
    let (mut found, mut plans, mut blanks) = (Vec::new(), Vec::new(), Vec::new());
    for Piece { sheet, area, reading } in pieces {
        let (Some(Attempt { proposal, verdict, figures }), Some(own)) = (reading, &sheets[sheet]) else {
            blanks.push((sheet, area));
            continue;
        };
        let figures = if is_alone {
            Harvest::default()
        } else {
            figures.unwrap_or_else(|| source(sheet).harvest(own, &proposal))
        };
        found.push(Found::new(sheet, area, verdict, is_hidden[sheet], figures));
        plans.push((sheet, proposal.plan));
    }
    let contents = Contents { sheets, tables: tables::gather(found, hints), plans, blanks, notes };
    Ok(Reading { sheets: listed, ..contents.into_reading(hints) })
}

/// The first sheet, and then the others together, with what its words were found to mean.
fn read_sheets(mut sheets: Vec<(Source, Sheet)>) -> Vec<(usize, Sheet, Vec<Piece>)> {
    let read = |(source, mut sheet): (Source, Sheet)| {
        let pieces = source.pieces(&mut sheet);
        (source.position, sheet, pieces)
    };
    let others = sheets.split_off(sheets.len().min(1));
    let mut all: Vec<_> = sheets.into_iter().map(read).collect();
    if let Some((_, first, _)) = all.first().filter(|_| !others.is_empty()) {
        let glossary = first.glossary();
        for (_, sheet) in others.iter() {
            sheet.learn_from(&glossary);
        }
        all.extend(parallel::map(others, read));
    }
    all
}

/// The hinted sheet, or else all.
fn wanted_sheets(names: &[String], hints: &Hints) -> Option<Vec<usize>> {
    let Some(wanted) = hints.sheet.as_ref().filter(|_| names.iter().any(|name| !name.is_empty())) else {
        return Some((0..names.len()).collect());
    };
    let find = |is_it: &dyn Fn(&String) -> bool| names.iter().position(is_it);
    let by_name = find(&|name| name == wanted).or_else(|| find(&|name| fold(name) == fold(wanted)));
    let by_end = || find(&|name| name.rsplit('/').next() == Some(wanted) || name.trim_start_matches('0') == wanted);
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|at| *at < names.len());
    Some(vec![by_name.or_else(by_end).or_else(by_number)?])
}

impl Contents {
    fn into_reading(mut self, hints: &Hints) -> Reading {
        let is_offered = |at: &usize| self.tables[*at].is_usable() && (*at == 0 || !self.tables[*at].is_lone_figure());
        let usable: Vec<usize> = (0..self.tables.len()).filter(is_offered).collect();
        let (taken, fault) = self.take(&usable, hints);
        let mut reading = Reading::refused(notice!("read-no-table"));
        reading.tables = usable.iter().filter_map(|at| self.offer(*at, fault.is_none() && *at == taken)).collect();
        let table = self.tables.get(taken);
        let fault = fault.or_else(|| table?.verdict.outcome.as_ref().err().cloned());
        let ledgers: Vec<(usize, Ledger)> =
            self.read_sheets().map(|(at, sheet)| (at, self.ledger(at, sheet, taken, hints))).collect();
        if fault.is_none() && table.is_some() {
            reading.account = ledgers.iter().flat_map(|(_, ledger)| ledger.lines()).collect();
        }
        let place = fault.as_ref().and_then(|fault| fault.notice.place());
        let at_fault =
            self.read_sheets().find(|(_, sheet)| place.is_some_and(|place| place.sheet.as_ref() == Some(&sheet.name)));
        let shown = at_fault.map(|(at, _)| at).or(table.map(Found::sheet));
        if let Some((at, ledger)) =
            ledgers.iter().find(|(at, _)| shown.is_none_or(|shown| shown == *at)).filter(|_| !hints.skip_preview)
        {
            let plans = self.plans.iter().filter(|(sheet, plan)| {
                sheet == at && table.is_some_and(|own| own.areas.contains(&(*at, plan.area.clone())))
            });
            let plans: Vec<&Plan> = plans.map(|(_, plan)| plan).collect();
            reading.preview = preview::preview(ledger, &plans, fault.is_none(), place.and_then(|place| place.cell));
        }
        let mut notes = std::mem::take(&mut self.notes);
        if taken < self.tables.len() {
            self.describe(taken, fault.is_none(), &reading.account, &mut notes);
            notes.answers.push(self.name(&self.tables[taken]));
            let idle: Vec<String> = hints.keep.iter().filter(|kept| !notes.answers.contains(kept)).cloned().collect();
            if !idle.is_empty() {
                notes.remark(notice!("read-answer-unused").list("answers", idle));
            }
            let table = self.tables.swap_remove(taken);
            match (fault, table.verdict.outcome) {
                (None, Ok(finished)) => self.seal(finished, &table.areas, &mut reading),
                (Some(fault), _) | (_, Err(fault)) => {
                    let place = self.sheets[table.areas[0].0].as_ref().map(Sheet::whole_place).unwrap_or_default();
                    reading.outcome =
                        Err(if fault.notice.place().is_some() { fault.notice } else { fault.notice.at(place) });
                    (reading.question, reading.choices) = (fault.question, fault.choices);
                }
            }
        }
        Reading { warnings: notes.warnings, remarks: notes.remarks, ..reading }
    }

    fn read_sheets(&self) -> impl Iterator<Item = (usize, &Sheet)> {
        self.sheets.iter().enumerate().filter_map(|(at, sheet)| Some((at, sheet.as_ref()?)))
    }

    /// The table that the user asked for, else the likeliest; and the question if there is one to ask.
    fn take(&self, usable: &[usize], hints: &Hints) -> (usize, Option<Fault>) {
        if let Some(number) = hints.take {
            let notice = notice!("read-no-such-table").count("number", number + 1).count("count", usable.len());
            return usable.get(number).map_or((0, Some(notice.into())), |at| (*at, None));
        }
        let rivals = match tables::choose(&self.tables) {
            Ok(at) => return (at, None),
            Err(rivals) => rivals,
        };
        let names: Vec<String> = rivals.iter().map(|at| self.name(&self.tables[*at])).collect();
        if let Some(answer) = names.iter().position(|name| hints.keep.contains(name)) {
            return (rivals[answer], None);
        }
        let choices = names.iter().map(|name| (name.clone(), notice!("read-choice").text("text", name))).collect();
        let notice = notice!("read-ask-table").list("tables", names).at(Place::default());
        (0, Some(Fault { choices, ..Fault::asking(Question::Choice, notice) }))
    }

    /// A table's first sheet, and its first cell if it is not the first table there.
    fn name(&self, table: &Found) -> String {
        let (sheet, area) = &table.areas[0];
        let name = self.sheets[*sheet].as_ref().map_or("", |sheet| &sheet.name);
        let is_alone = self.tables.iter().filter(|other| other.sheet() == *sheet).count() == 1;
        let corner = sheet::cell(area.rows.start, area.columns.start).address();
        if is_alone { name.to_owned() } else { format!("{name} {corner}").trim().to_owned() }
    }

    fn sheet_names(&self, areas: &[(usize, Area)]) -> Vec<String> {
        let mut names: Vec<String> =
            areas.iter().filter_map(|(at, _)| Some(self.sheets[*at].as_ref()?.name.clone())).collect();
        names.dedup();
        names.retain(|name| !name.is_empty());
        names
    }

    fn offer(&self, at: usize, is_taken: bool) -> Option<Offer> {
        let table = &self.tables[at];
        let summary = match &table.verdict.outcome {
            Ok(finished) => summary(&finished.table, Totals::None),
            Err(fault) => fault.notice.clone(),
        };
        Some(Offer {
            kind: table.verdict.kind.unwrap_or(Kind::Population),
            sheets: self.sheet_names(&table.areas),
            summary,
            is_taken,
        })
    }

    /// The fate of each number of a sheet, when the `taken` table is read.
    fn ledger<'a>(&self, position: usize, sheet: &'a Sheet, taken: usize, hints: &Hints) -> Ledger<'a> {
        let mut ledger = Ledger::new(sheet);
        let Some(table) = self.tables.get(taken) else { return ledger };
        if let Some(range) = hints.range {
            ledger.mark(&Area::WHOLE, Fate::Excluded);
            ledger.mark(&range.into(), Fate::Unexplained);
        }
        let own: Vec<&Area> = table.areas.iter().filter(|(at, _)| *at == position).map(|(_, area)| area).collect();
        let others = self.tables.iter().filter(|other| !std::ptr::eq(*other, table));
        let others = others.flat_map(|other| other.areas.iter().map(move |(at, area)| (*at, area, Some(other))));
        for (_, area, other) in
            others.chain(self.blanks.iter().map(|(at, area)| (*at, area, None))).filter(|(at, ..)| *at == position)
        {
            let grade = other.map_or(Grade::Nothing, |other| other.verdict.grade());
            let is_working = own
                .first()
                .is_some_and(|own| sheet.fraction_share(area) > sheet.fraction_share(own) + WORKING_FRACTIONS);
            let is_twin =
                other.is_some_and(|other| other.is_twin(table) && other.is_whole_numbers == table.is_whole_numbers);
            let fate = match grade {
                _ if is_working => Fate::Working,
                Grade::Asks | Grade::Serves => Fate::OtherTable,
                _ if !own.is_empty() => Fate::Unexplained,
                _ if other.is_some_and(|other| other.is_hidden) => Fate::OtherTable,
                Grade::Piece | Grade::OtherTable if !is_twin => Fate::OtherTable,
                _ if ledger.count(area, Fate::Unexplained) < FEWEST_FIGURES => Fate::Note,
                _ => Fate::Unexplained,
            };
            ledger.mark(area, fate);
        }
        table.verdict.mark(position, &mut ledger);
        ledger
    }

    /// The notes of the table that is read, and what is to be said of the rest of the file.
    fn describe(&self, taken: usize, serves: bool, account: &[AccountLine], notes: &mut Notes) {
        let table = &self.tables[taken];
        if let Some(warning) = unexplained(account) {
            notes.warn(warning);
        }
        let others = || self.tables.iter().filter(|other| !std::ptr::eq(*other, table));
        let is_unexplained = |other: &&Found| {
            account
                .iter()
                .any(|line| line.fate == Fate::Unexplained && self.sheet_names(&other.areas).contains(&line.sheet))
        };
        let failed = others()
            .filter(|other| other.verdict.grade() == Grade::Fails && other.sheet() != table.sheet())
            .find(is_unexplained);
        if let Some((other, Err(fault))) = failed.map(|other| (other, &other.verdict.outcome)) {
            notes
                .warn(notice!("read-sheet-failed").text("sheet", self.name(other)).term("error", fault.notice.clone()));
        }
        let unused: Vec<String> =
            others().filter(|other| other.verdict.grade() > Grade::Fails).map(|other| self.name(other)).collect();
        if serves && !unused.is_empty() {
            let sheets = Some(self.sheet_names(&table.areas))
                .filter(|names| !names.is_empty())
                .unwrap_or_else(|| vec![self.name(table)]);
            notes.remark(notice!("read-sheets-chosen").list("sheets", sheets).list("others", unused));
        }
        if table.is_hidden {
            notes.warn(notice!("read-hidden-sheet").text("sheet", self.name(table)));
        }
        let working: Vec<String> = account.iter().filter(|line| line.fate == Fate::Working).flat_map(ranges).collect();
        if !working.is_empty() {
            notes.remark(notice!("read-working").list("ranges", working));
        }
        for remark in table.areas.iter().filter_map(|(at, _)| self.sheets[*at].as_ref()?.remark.clone()) {
            if remark.is(decode::DOUBTFUL) { notes.warn(remark) } else { notes.remark(remark) }
        }
        notes.absorb(table.verdict.harvest.notes.clone());
    }

    /// Gives the table its own list of sheets, and its summary.
    fn seal(
        &self,
        Finished { mut table, totals, parents, bare_parents, .. }: Finished,
        areas: &[(usize, Area)],
        reading: &mut Reading,
    ) {
        // The first and the last row in use, by sheet.
        let mut extents = vec![(u32::MAX, 0); self.sheets.len()];
        for series in &table.series {
            for cell in &series.cells {
                let (first, last) = &mut extents[usize::from(cell.sheet)];
                (*first, *last) = (cell.row.min(*first), cell.row.max(*last));
            }
        }
        let used: Vec<(usize, Area)> =
            areas.iter().filter(|(at, _)| extents[*at].0 <= extents[*at].1).cloned().collect();
        let mut positions: Vec<usize> = used.iter().map(|(at, _)| *at).collect();
        positions.dedup();
        table.sheets = self.sheet_names(&used);
        if let Some((at, Some(sheet))) = positions.first().map(|at| (*at, &self.sheets[*at])) {
            reading.titles = sheet.lines_around(extents[at].0 as usize, extents[at].1 as usize);
        }
        if positions.iter().enumerate().any(|(own, in_file)| own != *in_file) {
            for cell in table.series.iter_mut().flat_map(|series| &mut series.cells) {
                cell.sheet = positions.binary_search(&cell.sheet.into()).unwrap_or(0) as u16;
            }
        }
        let is_all_explained = reading.account.iter().all(|line| line.fate != Fate::Unexplained);
        reading.summary =
            Some(summary(&table, if is_all_explained || totals == Totals::Differ { totals } else { Totals::None }));
        (reading.parents, reading.bare_parents) = (parents, bare_parents);
        reading.outcome = Ok(Content::Table(table));
    }
}

/// A line's ranges as a spreadsheet writes them, each after its sheet.
fn ranges(line: &AccountLine) -> impl Iterator<Item = String> {
    line.ranges
        .iter()
        .map(|range| if line.sheet.is_empty() { range.to_string() } else { format!("{}!{range}", line.sheet) })
}

fn unexplained(account: &[AccountLine]) -> Option<Notice> {
    let lines = || account.iter().filter(|line| line.fate == Fate::Unexplained);
    let count: usize = lines().map(|line| line.cells as usize).sum();
    (count > 0)
        .then(|| notice!("read-unexplained").count("count", count).list("ranges", lines().flat_map(ranges).collect()))
}

fn summary(table: &Table, totals: Totals) -> Notice {
    let times: FxHashSet<When> =
        table.series.iter().map(|series| series.when).filter(|when| *when != When::Any).collect();
    let ages = table.series.iter().map(|series| series.values.ages()).filter(|ages| ages[..] != [AgeGroup::ALL]);
    let (censuses, dates) = if table.kind == Kind::Population { (times.len(), 0) } else { (0, times.len()) };
    notice!("read-summary")
        .count("regions", table.regions.iter().filter(|region| region.role == Role::Unit).count())
        .count("censuses", censuses)
        .count("dates", dates)
        .count("ages", ages.map(|ages| ages.len()).max().unwrap_or(0))
        .text("totals", totals.name())
}
