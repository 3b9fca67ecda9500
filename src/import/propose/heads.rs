//! What the header says about each column of figures.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::band::Band;
use super::joined;
use super::peers;
use super::spans::spread_header;
use crate::import::habits::Habit;
use crate::import::label::date::Season;
use crate::import::label::name::looks_like_code;
use crate::import::label::{Age, Heading, Label, SexWord};
use crate::import::sheet::{Sheet, Slot};
use crate::import::thresholds::FIRST_ROWS;
use crate::import::{Hints, Part};
use crate::model::{AgeGroup, Measure, Sex, When};

/// A column of figures. Whatever its header leaves unsaid comes from the row, or else the figure is a total.
#[derive(Clone, Debug, Default)]
pub struct Head {
    pub column: usize,
    pub age: Option<Age>,
    pub sex: Option<SexWord>,
    pub when: Option<When>,
    pub season: Option<Season>,
    pub measure: Option<Measure>,
    /// Where places stand in columns, this column's.
    pub place: Option<String>,
    /// Whether it is added to others with the same labels.
    pub is_added: bool,
    /// The words of its header that set it apart from a plain count. Columns that share them are a family.
    pub qualifier: String,
    /// Its header's cells from the top, and those of them that have such words.
    pub cells: Vec<Slot>,
    pub names: Vec<Slot>,
    /// Those words, where they share their cell with labels.
    pub name: Option<String>,
    /// The cell that gave its age.
    pub age_cell: Slot,
    pub is_derived: bool,
    pub is_percent: bool,
    pub is_part: bool,
    pub is_total: bool,
    pub is_count: bool,
    pub is_unknown: bool,
    pub is_hinted: bool,
}

impl Head {
    /// Takes a cell of its header for words that set it apart.
    pub fn qualify(&mut self, slot: Slot, words: &str) {
        self.qualifier.push_str(words);
        if !self.names.contains(&slot) {
            self.names.push(slot);
        }
    }

    fn take_words(&mut self, slot: Slot, label: &Label) {
        self.season = label.season.or(self.season);
        // A letter among unknown words is an initial.
        self.sex = label.sex.filter(|sex| label.residue.is_empty() || matches!(sex, SexWord::Known(_))).or(self.sex);
        self.measure = label.measure.or(self.measure);
        self.is_derived |= label.is_derived;
        self.is_percent |= label.is_percent;
        self.is_total |= label.is_total;
        self.is_count |= label.is_count;
        // "Sexo registrado al nacer" only announces the labels under it.
        let announces = label.age.is_none()
            && label.sex.is_none()
            && label.measure.is_none()
            && label.heading.is_some_and(|heading| heading != Heading::Category && heading <= Heading::Sex);
        if label.is_part {
            self.is_part = true;
            self.qualify(slot, &label.part_words());
        } else if !label.residue.is_empty() && !announces {
            self.qualify(slot, &label.residue);
        }
    }

    fn says_nothing(&self) -> bool {
        let has_labels = self.age.is_some() || self.sex.is_some() || self.when.is_some() || self.measure.is_some();
        !(has_labels || self.is_total || self.is_count || self.is_unknown || self.is_derived)
            && self.qualifier.is_empty()
    }

    /// Its header as the file writes it.
    pub fn words(&self, sheet: &Sheet) -> String {
        self.cells.iter().map(|slot| sheet.text(*slot)).collect::<Vec<_>>().join(" ")
    }
}

pub fn read(sheet: &Sheet, band: &Band, parts: &[Part], hints: &Hints, habit: &Habit) -> Vec<Head> {
    let is_count = |column: &usize| matches!(parts[*column], Part::Count | Part::Men | Part::Women);
    let columns: Vec<usize> = (0..parts.len()).filter(is_count).collect();
    let start = |&column: &usize| Head { column, is_hinted: hints.column(column).is_some(), ..Head::default() };
    let mut heads: Vec<Head> = columns.iter().map(start).collect();
    let spread = spread_header(sheet, band, &columns);
    let has_sexes = |slots: &[Slot]| slots.iter().any(|slot| sheet.label(*slot).clean_sex().is_some());
    let is_sex_told = parts.contains(&Part::Sex) || Label::new(&sheet.name).clean_sex().is_some();
    for (row, slots) in band.header.iter().zip(&spread) {
        // A row of variable names above the row that explains them.
        let is_code =
            |slot: &Slot| slot.is_words() && sheet.age(*slot).is_none() && looks_like_code(&sheet.text(*slot));
        let is_of_codes = slots.iter().all(is_code) && slots.windows(2).all(|pair| pair[0] != pair[1]);
        if Some(row) == band.header.last() || !is_of_codes {
            let has_sexes = is_sex_told || spread.iter().any(|other| other != slots && has_sexes(other));
            Row { sheet, band, hint: hints.row(*row), has_sexes }.read(slots, habit, &mut heads);
        }
    }
    for head in &mut heads {
        match parts[head.column] {
            Part::Men => head.sex = Some(SexWord::Known(Sex::Male)),
            Part::Women => head.sex = Some(SexWord::Known(Sex::Female)),
            _ => {}
        }
        let mut cells =
            band.figure_rows().take(FIRST_ROWS).filter_map(|row| sheet.numeral(sheet.get(row, head.column)));
        let has_signs = cells.any(|numeral| numeral.is_derived) && head.measure != Some(Measure::Rate);
        head.is_derived = has_signs || (head.is_derived && !head.is_hinted);
        head.is_percent |= has_signs;
        // "Grupo A" is made of empty words, but is no plainer than "Grupo B".
        if let Some(&cell) = head.cells.last().filter(|_| head.says_nothing()) {
            head.qualify(cell, &sheet.label(cell).spelled);
        }
    }
    tell_survivors_from_years_lived(sheet, band, &mut heads);
    heads
}

/// A header in one case no longer tells `lx` from `Lx`, but only survivors start at a round radix.
fn tell_survivors_from_years_lived(sheet: &Sheet, band: &Band, heads: &mut [Head]) {
    let Some(row) = band.figure_rows().next() else { return };
    let is_radix = |head: &Head| {
        let size = sheet.magnitude(sheet.get(row, head.column));
        size.is_some_and(|size| size >= 1.0 && size.log10().fract() == 0.0)
    };
    let is_either = |head: &Head| matches!(head.measure, Some(Measure::Survivors | Measure::YearsLived));
    if heads.iter().any(|head| is_either(head) && is_radix(head)) {
        for head in heads.iter_mut().filter(|head| is_either(head)) {
            head.measure = Some(if is_radix(head) { Measure::Survivors } else { Measure::YearsLived });
        }
    }
}

/// A header cell's meaning, where it differs from that of the same words elsewhere.
fn reread(sheet: &Sheet, slot: Slot, habit: &Habit) -> Option<Label> {
    let text = sheet.text(slot);
    // Among rows, these are Mexico and Texas.
    if ["MX", "TX"].contains(&&*text) {
        return Some(Label::new(&text.to_lowercase()));
    }
    let mut codes = habit.header_codes.iter().filter(|(code, _)| text.contains(code)).peekable();
    codes.peek()?;
    Some(Label::new(&codes.fold(text.to_string(), |text, (code, meaning)| text.replace(code, meaning))))
}

/// Together, `q`, `l`, `d`, `L` and `T` are a life table's symbols.
fn bare_symbols(sheet: &Sheet, slots: &[Slot]) -> Vec<(Slot, Label)> {
    let letters = slots.iter().filter(|slot| slot.is_words() && sheet.text(**slot).len() == 1);
    let symbols: Vec<(Slot, Label)> =
        letters.map(|slot| (*slot, Label::new(&format!("{}x", sheet.text(*slot))))).collect();
    let has = |measure| symbols.iter().any(|(_, label)| label.measure == Some(measure));
    if has(Measure::DeathProbability) && has(Measure::Survivors) { symbols } else { Vec::new() }
}

/// One level of the header over one column.
struct Cell<'a> {
    slot: Slot,
    label: Cow<'a, Label>,
    /// Its words, where they are only some of the cell's.
    piece: Option<&'a str>,
}

struct Row<'a> {
    sheet: &'a Sheet,
    band: &'a Band,
    hint: Option<Part>,
    /// Whether a column, the sheet's name or another row of the header, tells the sexes.
    has_sexes: bool,
}

impl Row<'_> {
    fn read(&self, slots: &[Slot], habit: &Habit, heads: &mut [Head]) {
        let sheet = self.sheet;
        for (slot, head) in slots.iter().zip(&mut *heads).filter(|(slot, _)| !slot.is_empty()) {
            head.cells.push(*slot);
        }
        let levels = if self.hint.is_none() { joined::levels(sheet, slots, self.has_sexes) } else { Vec::new() };
        if levels.is_empty() {
            let mut in_company = joined::with_glued_sexes(sheet, slots);
            in_company.extend(bare_symbols(sheet, slots));
            let label = |slot| {
                let own = reread(sheet, slot, habit).or_else(|| in_company.get(&slot).cloned());
                own.map_or(Cow::Borrowed(sheet.label(slot)), Cow::Owned)
            };
            let cells: Vec<Cell> = slots.iter().map(|&slot| Cell { slot, label: label(slot), piece: None }).collect();
            self.read_level(&cells, heads);
        }
        let row = Self { has_sexes: self.has_sexes || levels.iter().rev().skip(1).any(joined::are_sexes), ..*self };
        for level in &levels {
            let cell = |&slot: &Slot| match level.get(&slot) {
                Some(text) => Cell { slot, label: Cow::Owned(Label::of_piece(text)), piece: Some(text) },
                None => {
                    Cell { slot: if slot.is_number() { slot } else { Slot::EMPTY }, label: Cow::default(), piece: None }
                }
            };
            row.read_level(&slots.iter().map(cell).collect::<Vec<_>>(), heads);
        }
    }

    fn read_level(&self, cells: &[Cell], heads: &mut [Head]) {
        let Self { sheet, hint, .. } = *self;
        let labels = || cells.iter().map(|cell| &*cell.label);
        let small = cells.iter().filter(|cell| sheet.integer(cell.slot).is_some_and(|number| number <= 130)).count();
        let is_ages = hint == Some(Part::Age) || small + labels().filter(|own| own.clean_age().is_some()).count() > 2;
        let is_packed = labels().any(|label| label.packed_age == Some(AgeGroup::span(10, 5)));
        let mut seen = FxHashSet::default();
        let distinct: Vec<&Label> = labels().filter(|label| seen.insert(&label.spelled)).collect();
        let are_names = hint.is_none() && !is_ages && peers::are_names(&distinct, self.has_sexes);
        for (&Cell { slot, ref label, piece }, head) in
            cells.iter().zip(heads).filter(|(cell, _)| !cell.slot.is_empty())
        {
            if !label.is_clean() || peers::is_computed(label) {
                head.name = piece.map(str::to_owned);
            }
            if are_names && peers::could_be_name(label) && label.when.is_none() {
                head.qualify(slot, &label.spelled);
                continue;
            }
            let mut figures = self.band.figure_rows().take(FIRST_ROWS).map(|row| sheet.get(row, head.column));
            if are_names && peers::is_computed(label) && !label.is_percent && !figures.any(|own| sheet.is_fraction(own))
            {
                head.is_derived = true;
                continue;
            }
            let age = match label.packed_age.filter(|_| is_packed) {
                Some(group) => Some(Age::Years(group)),
                None if is_ages && piece.is_none() => sheet.age(slot).filter(|age| *age != Age::All).or(label.age),
                None => label.age,
            };
            let is_dated_age = age.is_some_and(|age| age != Age::Unknown) && label.age.is_none();
            let of_number = || sheet.when(slot).filter(|when| piece.is_none() && matches!(when, When::Year(_)));
            let when = label.when.or_else(of_number).filter(|_| !is_dated_age);
            if hint == Some(Part::Region) || (slot.is_number() && age.is_none() && when.is_none()) {
                head.qualify(slot, &sheet.text(slot));
                continue;
            }
            if age.is_some() {
                (head.age, head.age_cell) = (age, slot);
            }
            head.when = when.or(head.when);
            head.is_unknown |= label.is_unknown && age.is_none();
            head.take_words(slot, label);
        }
    }
}
