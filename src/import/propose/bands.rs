//! Cuts a sheet into bands.

use std::ops::Range;

use super::band::{Band, Line};
use crate::import::label::{Heading, date, is_small_count};
use crate::import::sheet::{Sheet, Slot};
use crate::import::{Hints, Part};

/// More rows of words than this never make one header.
const DEEPEST_HEADER: usize = 12;
/// The rows among which a label is expected to come again.
const RECENT_ROWS: usize = 50;

pub struct Split {
    pub bands: Vec<Band>,
    /// The rows of words after the last band.
    pub footer: Vec<usize>,
}

pub fn split(sheet: &Sheet, hints: &Hints) -> Split {
    let mut splitter = Splitter { sheet, hints, bands: Vec::new(), words: Vec::new(), last_figures: None };
    let says_something = |slot: &Slot| slot.is_number() || (slot.is_words() && sheet.label(*slot).sign.is_none());
    let mut rows = sheet.rows();
    while let Some(row) = rows.find(|row| sheet.shown(*row).iter().rev().any(says_something)) {
        let is_figures = match hints.row(row) {
            Some(Part::Ignored) => continue,
            Some(part) => part == Part::Count,
            None => splitter.continues_figures(row) || (splitter.has_figures(row) && !splitter.is_numbered_header(row)),
        };
        if is_figures || (hints.row(row).is_none() && splitter.is_broken_first_row(row)) {
            splitter.add_figures(row);
            rows.start += splitter.add_like_rows(rows.clone());
        } else if !is_column_numbering(sheet, row) {
            splitter.words.push(row);
        }
    }
    splitter.add_broken_rows();
    Split { bands: splitter.bands, footer: splitter.words }
}

struct Splitter<'a> {
    sheet: &'a Sheet,
    hints: &'a Hints,
    bands: Vec<Band>,
    /// The rows since the last figures.
    words: Vec<usize>,
    last_figures: Option<usize>,
}

impl Splitter<'_> {
    fn follows_figures(&self, row: usize) -> bool {
        self.last_figures.is_some_and(|last| last + 1 == row)
    }

    /// Adds the next rows for as long as each repeats a label of the one above and ends in a count that is no year, as
    /// most of a long table do. Tells how many.
    fn add_like_rows(&mut self, rows: Range<usize>) -> usize {
        let mut above = self.sheet.shown(rows.start - 1);
        let is_alike = |row: &usize| {
            let cells = self.sheet.shown(*row);
            let mut pairs = cells.iter().zip(std::mem::replace(&mut above, cells));
            cells.last().and_then(|last| last.whole()).is_some_and(|last| date::year(last).is_none())
                && pairs.any(|(own, above)| own.is_words() && own == above)
                && self.hints.row(*row).is_none()
        };
        let count = rows.clone().take_while(is_alike).count();
        if let Some(band) = self.bands.last_mut() {
            band.lines.extend(rows.clone().take(count).map(|row| Line::new(row, false)));
            self.last_figures = Some(rows.start + count - 1);
        }
        count
    }

    /// Whether the row repeats a label of the figures above it, and ends in a number or fills the same columns.
    fn continues_figures(&self, row: usize) -> bool {
        let sheet = self.sheet;
        let Some((_, last)) = sheet.cells(row).next_back().filter(|_| self.follows_figures(row)) else { return false };
        let repeats = |above: usize| {
            sheet.shown(row).iter().zip(sheet.shown(above)).any(|(own, above)| own.is_words() && own == above)
        };
        if last.is_number() {
            let may_be_years = sheet.integer(last).and_then(date::year).is_some();
            return repeats(row - 1) && !(may_be_years && self.is_years_again(row));
        }
        let columns = |row| sheet.cells(row).map(|(column, _)| column);
        let mut recent = self.bands.last().into_iter().flat_map(|band| band.figure_rows().rev().take(RECENT_ROWS));
        columns(row).eq(columns(row - 1))
            && recent.any(repeats)
            && (is_small_count(&sheet.text(last)) || !self.is_header_like(row, figures_start(sheet, row - 1)))
    }

    /// In a list whose figures stand before their labels, the first may be mistyped, and its labels look like a header's.
    fn is_broken_first_row(&self, row: usize) -> bool {
        let sheet = self.sheet;
        let columns = |row| sheet.cells(row).map(|(column, _)| column);
        let repeats_below = |(column, slot): (usize, Slot)| slot.is_words() && sheet.get(row + 1, column) == slot;
        self.bands.is_empty()
            && self.words.last().is_some_and(|header| header + 1 == row && columns(*header).eq(columns(row)))
            && columns(row).eq(columns(row + 1))
            && sheet.cells(row + 1).enumerate().all(|(at, (_, slot))| slot.is_number() == (at == 0))
            && sheet.cells(row).any(repeats_below)
    }

    /// Whether rising years stand where the header has years.
    fn is_years_again(&self, row: usize) -> bool {
        let sheet = self.sheet;
        let years = |row: usize| {
            let numbers = sheet.cells(row).rev().filter(|(_, slot)| slot.is_number());
            numbers.map(|(_, slot)| sheet.integer(slot).and_then(date::year))
        };
        let is_row_of_years = |row: usize| {
            years(row).all(|year| year.is_some())
                && years(row).count() > 2
                && years(row).is_sorted_by(|later, earlier| later > earlier)
        };
        let Some(band) = self.bands.last().filter(|_| is_row_of_years(row)) else { return false };
        // A small place's counts may look like years.
        let is_label_of_figures = |(column, slot): (usize, Slot)| {
            slot.is_words() && band.figure_rows().rev().take(RECENT_ROWS).any(|above| sheet.get(above, column) == slot)
        };
        let has_own_label = self.follows_figures(row) && sheet.cells(row).any(is_label_of_figures);
        band.header.iter().any(|own| is_row_of_years(*own) && (!has_own_label || years(*own).eq(years(row))))
    }

    fn has_figures(&self, row: usize) -> bool {
        let sheet = self.sheet;
        let mut cells = sheet.cells(row).map(|(_, slot)| slot);
        let (Some(first), Some(last)) = (cells.next(), cells.clone().next_back()) else { return false };
        let is_note = sheet.label(first).is_note && cells.clone().filter(|slot| slot.is_number()).count() < 2;
        if !self.follows_figures(row) && (is_note || is_column_numbering(sheet, row)) {
            return false;
        }
        if cells.clone().rev().any(Slot::is_number) {
            return true;
        }
        if sheet.label(last).sign.is_some() && !sheet.text(last).eq_ignore_ascii_case("x") {
            return true;
        }
        // The count may come before its labels.
        let ages = cells.clone().filter(|slot| sheet.label(*slot).clean_age().is_some()).count();
        first.is_number()
            && cells.count() >= 2
            && (ages == 1 || (ages == 0 && sheet.integer(first).and_then(date::year).is_none()))
    }

    /// Whether the numbers of a row are the years or ages of the columns under it.
    fn is_numbered_header(&self, row: usize) -> bool {
        let sheet = self.sheet;
        let numbers = || sheet.cells(row).filter(|(_, slot)| slot.is_number());
        let labels = || sheet.cells(row).filter(|(_, slot)| slot.is_words()).map(|(_, slot)| sheet.label(slot));
        let header = self.bands.last().map_or(&[][..], |band| &band.header);
        let follows_figures = self.follows_figures(row);
        let are_years = numbers().next().is_some()
            && numbers().rev().all(|(_, slot)| sheet.integer(slot).and_then(date::year).is_some());
        if !are_years && !counts_off_ages(sheet, row) {
            let ages = || labels().filter(|label| label.clean_age().is_some()).count();
            return !follows_figures && ages() > numbers().count().max(2);
        }
        if are_years && labels().any(|label| label.clean_age().is_some() || label.is_unknown) {
            return false;
        }
        if self.is_years_again(row)
            || header.iter().any(|earlier| numbers().eq(sheet.cells(*earlier).filter(|(_, slot)| slot.is_number())))
        {
            return true;
        }
        let stub = sheet.cells(row).next().map(|(_, slot)| sheet.label(slot));
        if stub.is_some_and(|label| label.heading.is_some() && label.is_clean() && !label.is_total) {
            return true;
        }
        if follows_figures {
            return false;
        }
        // Numbers are figures if the row above already tells their columns apart.
        let above = self.words.iter().rfind(|row| sheet.cells(**row).count() > 1).or(header.last());
        let Some(&above) = above else { return true };
        let mut heads: Vec<Slot> = numbers().map(|(column, _)| sheet.get(above, column)).collect();
        let columns = heads.len();
        heads.dedup();
        let are_told_apart = heads.len() == columns && heads.iter().all(|head| !head.is_empty());
        let has_stub = sheet.cells(row).next().is_some_and(|(_, slot)| slot.is_words());
        let has_own_year = heads.iter().any(|head| sheet.label(*head).heading == Some(Heading::When));
        !(are_told_apart && (has_stub || (has_own_year && columns > 1)))
    }

    fn add_figures(&mut self, row: usize) {
        if !self.words.is_empty() || self.bands.is_empty() {
            self.place_words(row);
        }
        self.push(Line::new(row, false));
    }

    fn push(&mut self, line: Line) {
        if !line.is_caption {
            self.last_figures = Some(line.row());
        }
        if let Some(band) = self.bands.last_mut() {
            band.lines.push(line);
        }
    }

    /// Sorts the words before a row of figures into a header and captions.
    fn place_words(&mut self, figures: usize) {
        self.add_broken_rows();
        let sheet = self.sheet;
        let words = std::mem::take(&mut self.words);
        let start = figures_start(sheet, figures);
        // A few stray numbers among the titles are no table, and whatever follows them may be the header.
        let is_first = self.bands.last().is_none_or(|band| band.header.is_empty() && band.lines.len() < 4);
        let header = self.header_among(&words, start, is_first);
        let current = self.bands.last().map(|band| &band.header);
        let is_repeated = current.is_some_and(|current| {
            header.len() <= current.len()
                && header
                    .iter()
                    .rev()
                    .zip(current.iter().rev())
                    .all(|(one, other)| sheet.cells(*one).eq(sheet.cells(*other)))
        });
        let mut captions = words;
        captions.retain(|row| !header.contains(row));
        if !is_repeated {
            let under = header.last().map_or(captions.len(), |last| captions.partition_point(|row| row < last));
            let above = captions.drain(..under).collect();
            self.bands.push(Band::new(above, header));
        }
        for row in captions {
            let is_broken = self.is_broken_row(row, figures);
            self.push(Line::new(row, !is_broken));
        }
    }

    /// Rows whose figures are all empty or mistyped stay rows of figures, so that the fault is reported.
    fn add_broken_rows(&mut self) {
        let Some(model) = self.last_figures else { return };
        let is_next = |(at, row): &(usize, &usize)| **row == model + 1 + at && self.is_broken_row(**row, model);
        let broken = self.words.iter().enumerate().take_while(is_next).count();
        for row in self.words.drain(..broken).collect::<Vec<_>>() {
            self.push(Line::new(row, false));
        }
    }

    fn is_broken_row(&self, row: usize, model: usize) -> bool {
        let sheet = self.sheet;
        let start = figures_start(sheet, model);
        let ages = sheet.cells(row).filter(|(_, slot)| sheet.age(*slot).is_some_and(|age| age.start().is_some()));
        let has_age = |row, column| sheet.age(sheet.get(row, column)).is_some();
        if self.hints.row(row).is_some() || self.is_header_like(row, start) {
            return false;
        }
        let same_columns = sheet.cells(row).map(|cell| cell.0).eq(sheet.cells(model).map(|cell| cell.0));
        let is_titled = sheet
            .cells(row)
            .next()
            .is_some_and(|(_, slot)| sheet.label(slot).is_note || sheet.label(slot).heading.is_some());
        let is_lone_number = sheet
            .cells(row)
            .next()
            .is_some_and(|(column, slot)| slot.is_number() && sheet.get(model, column).is_words());
        (same_columns && !is_titled)
            || (!is_lone_number && ages.filter(|(column, _)| *column < start && has_age(model, *column)).count() == 1)
    }

    fn is_header_like(&self, row: usize, start: usize) -> bool {
        let sheet = self.sheet;
        let heads = sheet.cells(row).filter(|(column, _)| *column >= start);
        let is_head =
            |(_, slot): (usize, Slot)| slot.is_number() || sheet.label(slot).is_known() || sheet.label(slot).is_derived;
        let is_same = |earlier: &usize| sheet.cells(row).eq(sheet.cells(*earlier));
        let has_heading =
            || sheet.cells(row).next().is_some_and(|(_, slot)| sheet.label(slot).heading == Some(Heading::Age));
        let is_age_row =
            || sheet.cells(row).any(|(column, slot)| column < start && sheet.label(slot).clean_age().is_some());
        sheet.cells(row).count() > 1
            && (((heads.clone().any(is_head) || has_heading()) && !is_age_row())
                || self.bands.last().is_some_and(|band| band.header.iter().any(is_same)))
    }

    fn header_among(&self, words: &[usize], start: usize, is_first: bool) -> Vec<usize> {
        let sheet = self.sheet;
        let hinted: Vec<usize> = words.iter().copied().filter(|row| self.hints.row(*row).is_some()).collect();
        let heads = |row: usize| sheet.cells(row).filter(move |(column, _)| *column >= start);
        let is_title = |row: usize| {
            let first = sheet.cells(row).next().map_or(Slot::EMPTY, |cell| cell.1);
            let is_sentence = sheet.cells(row).count() <= 2 && sheet.text(first).split(' ').count() > 8;
            is_sentence || sheet.text(first).starts_with("# ")
        };
        let is_wide = |row: &usize| sheet.cells(*row).count() > 1 && heads(*row).next().is_some() && !is_title(*row);
        let last = match hinted.last() {
            Some(last) => words.iter().position(|row| row == last),
            None => words.iter().rposition(|row| self.is_header_like(*row, start) && !is_title(*row)).filter(|at| {
                // Below it may stand a row of names, which no dictionary knows.
                words[at + 1..].iter().all(|row| heads(*row).count() < 2)
            }),
        };
        let is_names = |row: &usize| is_wide(row) && (is_first || heads(*row).count() > 1) && !self.has_one_age(*row);
        let last = last.or_else(|| words.iter().rposition(is_names));
        let lone = || words.iter().rposition(|row| is_first && heads(*row).next().is_some() && !is_title(*row));
        let Some(last) = last.or_else(lone) else { return Vec::new() };
        let mut first = last;
        for at in (last.saturating_sub(DEEPEST_HEADER)..last).rev() {
            let row = words[at];
            let known = heads(row).filter(|(_, slot)| slot.is_number() || sheet.label(*slot).is_known()).count();
            let touches = row + 1 == words[at + 1];
            if hinted.contains(&row) || (heads(row).next().is_some() && !is_title(row) && (touches || known > 1)) {
                // A caption such as "AREA # 02014 | Comuna 2" changes from band to band.
                let names_region = sheet.cells(row).count() == 2
                    && known == 0
                    && sheet.cells(row).next().is_some_and(|(column, slot)| {
                        sheet.label(slot).heading == Some(Heading::Region) && !sheet.get(words[last], column).is_empty()
                    });
                if names_region && !hinted.contains(&row) {
                    break;
                }
                first = at;
            } else {
                // The headings of the labels may run over a line that those of the figures leave empty.
                let is_of_headings = sheet.cells(row).any(|(_, slot)| sheet.label(slot).heading.is_some());
                let is_caption = sheet.cells(row).count() == 1 && !is_of_headings;
                if !touches || is_caption || is_title(row) {
                    break;
                }
            }
        }
        words[first..=last].to_vec()
    }

    fn has_one_age(&self, row: usize) -> bool {
        self.sheet.cells(row).filter(|(_, slot)| self.sheet.label(*slot).clean_age().is_some()).count() == 1
    }
}

/// The column where a row's figures begin: after the last label that has figures to its right.
fn figures_start(sheet: &Sheet, row: usize) -> usize {
    let is_figure = |slot: Slot| slot.is_number() || sheet.label(slot).sign.is_some();
    let mut cells = sheet.cells(row);
    cells.next();
    let run = cells.rev().skip_while(|(_, slot)| !is_figure(*slot)).take_while(|(_, slot)| is_figure(*slot));
    let first = run.last().map_or(0, |(column, _)| column);
    // The first figures of a row may be empty.
    sheet.cells(row).rfind(|(column, _)| *column < first).map_or(0, |(column, _)| column + 1)
}

/// Whether the row's numbers run 0, 1, 2… or 0, 5, 10…, perhaps once for each sex.
fn counts_off_ages(sheet: &Sheet, row: usize) -> bool {
    let (mut previous, mut steps, mut jumps) = (None, 0, 0);
    for (_, slot) in sheet.cells(row).rev().filter(|(_, slot)| slot.is_number()) {
        let Some(age) = sheet.integer(slot).filter(|age| *age <= 130) else { return false };
        match previous.map(|next: u32| next.checked_sub(age)) {
            Some(Some(1 | 5)) => steps += 1,
            Some(Some(0)) | None => {}
            Some(_) => jumps += 1,
        }
        previous = Some(age);
    }
    steps >= 4 && steps >= 4 * jumps && previous.is_some_and(|first| first <= 5)
}

/// The `1, 2, 3…` or `(1), (2), (3)…` that printed tables put under their header.
pub fn is_column_numbering(sheet: &Sheet, row: usize) -> bool {
    let is_own_number =
        |(at, (_, slot)): (usize, (usize, Slot))| sheet.text(slot).trim_matches(['(', ')', '-']).parse() == Ok(at + 1);
    let starts_row = sheet.cells(row).next().map(|cell| cell.0) <= sheet.cells(row + 1).next().map(|cell| cell.0);
    let is_under_header =
        || row > 0 && sheet.cells(row).skip(1).all(|(column, _)| sheet.get(row - 1, column).is_words());
    sheet.cells(row).enumerate().all(is_own_number) && sheet.cells(row).count() > 2 && (starts_row || is_under_header())
}
