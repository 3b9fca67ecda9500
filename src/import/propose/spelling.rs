//! Habits that no single cell reveals: the decimal mark, what `M` means, and the order of day and month.

use super::Setting;
use super::doubts::Doubts;
use super::given::Given;
use super::sketch::Sketch;
use crate::import::interpret::harvest::is_count;
use crate::import::label::date::DayOrder;
use crate::import::label::{Label, SexWord};
use crate::import::sheet::{Sheet, Slot};
use crate::import::{DecimalMark, Hints, Part, Question};
use crate::model::{Place, Sex};

/// A number such as `1.234`, which either mark explains.
#[derive(Clone, Copy)]
struct Ambiguity {
    /// The mark under which its separator groups thousands.
    grouping: DecimalMark,
    row: usize,
    column: usize,
    is_count: bool,
}

/// The mark that explains the figures. Where both do, counts of people are whole and rates are not.
pub fn decimal_mark(
    sheet: &Sheet,
    sketches: &[Sketch],
    given: &Given,
    hints: &Hints,
    doubts: &mut Doubts,
) -> DecimalMark {
    if hints.decimal_mark.is_some() || !sheet.has_numerals {
        return hints.decimal_mark.unwrap_or(DecimalMark::Point);
    }
    let (mut points, mut commas, mut largest_plain) = (0, 0, 0);
    let mut first: Option<Ambiguity> = None;
    for sketch in sketches {
        for row in sketch.band.figure_rows() {
            for head in &sketch.heads {
                let slot = sheet.get(row, head.column);
                largest_plain = largest_plain.max(slot.whole().unwrap_or(0));
                let Some(numeral) = sheet.numeral(slot) else { continue };
                points += usize::from(numeral.needs() == Some(DecimalMark::Point));
                commas += usize::from(numeral.needs() == Some(DecimalMark::Comma));
                let is_count = head.measure.or(given.labels.measure).is_none_or(is_count);
                if let Some(grouping) = numeral.grouped_under()
                    && first.is_none_or(|first| is_count && !first.is_count)
                {
                    first = Some(Ambiguity { grouping, row, column: head.column, is_count });
                }
            }
        }
    }
    let Some(Ambiguity { grouping, row, column, is_count }) = first.filter(|_| points + commas == 0) else {
        return if commas > points { DecimalMark::Comma } else { DecimalMark::Point };
    };
    let decimal = if grouping == DecimalMark::Point { DecimalMark::Comma } else { DecimalMark::Point };
    let text = sheet.text(sheet.get(row, column));
    let is_by_program = sheet.separator == Some(b',') && (given.is_tidy || sketches[0].habit.unit.is_some());
    let has_usual_point = is_by_program && decimal == DecimalMark::Point;
    if !is_count || (has_usual_point && (largest_plain >= 1000 || given.unit.is_some())) {
        return decimal;
    }
    if given.unit.is_some_and(|unit| unit > 1.0) || largest_plain >= 10_000 || has_usual_point {
        let notice = notice!("read-ask-decimal-mark").text("text", text).at(sheet.place(row, column));
        doubts.ask(Question::DecimalMark, notice);
    } else {
        doubts.notes.remark(notice!("read-thousands-mark").text("text", text));
    }
    grouping
}

/// Reads the words for sexes, of which `M` depends on its neighbours.
pub struct Sexes {
    meaning_of_m: Option<Sex>,
}

impl Sexes {
    pub fn new(sheet: &Sheet, sketches: &[Sketch], setting: Setting) -> Self {
        let mut words: Vec<SexWord> = Vec::new();
        for sketch in sketches {
            words.extend(sketch.heads.iter().filter_map(|head| head.sex));
            for column in
                [Part::Sex, Part::Age, Part::Region, Part::Year].into_iter().flat_map(|part| sketch.columns(part))
            {
                words.extend(
                    sketch.distinct(sheet, column).iter().filter_map(|(slot, _)| sheet.label(*slot).clean_sex()),
                );
            }
            let captions = sketch.band.lines.iter().filter(|line| line.is_caption).map(|line| line.row());
            let cells = captions.chain(sketch.band.above.iter().copied()).flat_map(|row| sheet.cells(row));
            words.extend(cells.filter_map(|(_, slot)| sheet.label(slot).clean_sex()));
        }
        Self::among(&words, setting.hints.sex)
    }

    /// The sex that a sheet is called by, be it only with a letter.
    pub fn of_sheet(sheet: &Sheet, setting: Setting) -> Option<Sex> {
        let word = Label::new(&sheet.name).clean_sex()?;
        let all: Vec<SexWord> = setting.sheet_names.iter().filter_map(|name| Label::new(name).clean_sex()).collect();
        let mut doubts = Doubts::default();
        let sex = Self::among(&all, None).sex(word, Place::default(), &mut doubts);
        (all.len() > 1 && doubts.question.is_none()).then_some(sex)
    }

    fn among(words: &[SexWord], hinted: Option<Sex>) -> Self {
        let has = |word| words.contains(&word);
        let letters = (has(SexWord::MaleLetter), has(SexWord::FemaleLetter));
        let meaning_of_m = match (letters, has(SexWord::Known(Sex::Male)), has(SexWord::Known(Sex::Female))) {
            ((true, false), ..) | ((false, false), true, false) => Some(Sex::Female),
            ((false, true), ..) | ((false, false), false, true) => Some(Sex::Male),
            _ => hinted,
        };
        Self { meaning_of_m }
    }

    pub fn sex(&self, word: SexWord, place: Place, doubts: &mut Doubts) -> Sex {
        match word {
            SexWord::Known(sex) => sex,
            SexWord::MaleLetter => Sex::Male,
            SexWord::FemaleLetter => Sex::Female,
            SexWord::M => self.meaning_of_m.unwrap_or_else(|| {
                doubts.ask(Question::Sex, notice!("read-ask-m").at(place));
                Sex::Male
            }),
        }
    }
}

/// Whether dates such as `03/12/1990` have the month first. `cells` are a column's, each with its row.
pub fn is_month_first(
    sheet: &Sheet,
    column: usize,
    cells: &[(Slot, usize)],
    hints: &Hints,
    doubts: &mut Doubts,
) -> bool {
    let mut doubt = None;
    for &(slot, row) in cells {
        let label = sheet.label(slot);
        match label.day_order {
            Some(DayOrder::DayFirst) => return false,
            Some(DayOrder::MonthFirst) => return true,
            Some(DayOrder::Either(other)) if hints.dates.contains(&other) => return true,
            Some(DayOrder::Either(other)) if hints.dates.iter().any(|date| date.year() == other.year()) => {
                return false;
            }
            Some(DayOrder::Either(other)) => doubt = doubt.or(label.when.map(|one| (slot, row, one, other))),
            None => {}
        }
    }
    if let Some((slot, row, one, other)) = doubt {
        let notice = notice!("read-ask-date").text("text", sheet.text(slot)).text("one", one).text("other", other);
        doubts.ask(Question::Date, notice.at(sheet.place(row, column)));
    }
    false
}
