//! Habits that no single cell reveals: the decimal mark, what `M` means, and the order of day and month.

use crate::import::label::SexWord;
use crate::import::label::date::DayOrder;
use crate::import::layout::Plan;
use crate::import::reading::{Fault, Notes};
use crate::import::sheet::{Sheet, Slot};
use crate::import::{DecimalMark, Hints, Part, Question};
use crate::model::{Measure, Notice, Sex};

pub fn is_count(measure: Measure) -> bool {
    use Measure::{DeathProbability, DeathRate, InternationalRate, NaturalRate, Rate, Separation, SurvivalRatio};
    ![DeathProbability, DeathRate, Separation, SurvivalRatio, Rate, NaturalRate, InternationalRate].contains(&measure)
}

/// The mark that explains the figures. Where both do, as in `1.234`, counts of people are whole and rates are not.
#[inline(never)]
pub fn decimal_mark(
    sheet: &Sheet,
    plans: &[Plan],
    measure: Measure,
    unit: Option<f64>,
    notes: &mut Notes,
) -> Result<DecimalMark, Fault> {
    let (mut points, mut commas, mut largest_plain) = (0, 0, 0);
    let mut doubt: Option<(DecimalMark, usize, usize, bool)> = None;
    for plan in plans {
        for row in plan.block.figure_rows() {
            for figure in &plan.figures {
                let slot = sheet.get(row, figure.column);
                let counts = || is_count(figure.measure.unwrap_or(measure));
                if let Some(whole) = slot.whole() {
                    largest_plain = largest_plain.max(whole);
                } else if let Some(numeral) = sheet.numeral(slot) {
                    points += usize::from(numeral.needs() == Some(DecimalMark::Point));
                    commas += usize::from(numeral.needs() == Some(DecimalMark::Comma));
                    if let Some(mark) = numeral
                        .grouped_under()
                        .filter(|_| doubt.is_none_or(|(_, _, _, was_count)| counts() && !was_count))
                    {
                        doubt = Some((mark, row, figure.column, counts()));
                    }
                }
            }
        }
    }
    let Some((grouping, row, column, counts)) = doubt.filter(|_| points + commas == 0) else {
        return Ok(if commas > points { DecimalMark::Comma } else { DecimalMark::Point });
    };
    let decimal = if grouping == DecimalMark::Point { DecimalMark::Comma } else { DecimalMark::Point };
    let text = sheet.text(sheet.get(row, column));
    let is_plain_csv =
        sheet.separator == Some(b',') && plans.iter().all(|plan| plan.is_tidy || plan.convention.unit.is_some());
    if !counts || (is_plain_csv && decimal == DecimalMark::Point && (largest_plain >= 1000 || unit.is_some())) {
        Ok(decimal)
    } else if unit.is_some_and(|unit| unit > 1.0)
        || largest_plain >= 10_000
        || (is_plain_csv && decimal == DecimalMark::Point)
    {
        Err(Fault::asking(
            Question::DecimalMark,
            Notice::new("read-ask-decimal-mark").text("text", text).at(sheet.place(row, column)),
        ))
    } else {
        notes.remark(Notice::new("read-thousands-mark").text("text", text));
        Ok(grouping)
    }
}

/// The distinct cells of every column with this part, each with a row and column where it stands.
fn distinct<'a>(sheet: &'a Sheet, plans: &'a [Plan], part: Part) -> impl Iterator<Item = (Slot, usize, usize)> + 'a {
    let mut seen = crate::import::hash::Set::default();
    let mut last = Slot::EMPTY;
    let cells = plans.iter().flat_map(move |plan| {
        plan.columns(part)
            .flat_map(move |column| plan.block.figure_rows().map(move |row| (sheet.get(row, column), row, column)))
    });
    cells.filter(move |(slot, _, _)| std::mem::replace(&mut last, *slot) != *slot && seen.insert(*slot))
}

/// What `M` stands for, if its neighbours tell.
pub fn meaning_of_m(sheet: &Sheet, plans: &[Plan], hints: &Hints) -> Option<Sex> {
    let in_headers = plans.iter().flat_map(|plan| &plan.figures).filter_map(|figure| figure.sex);
    let in_rows = [Part::Sex, Part::Age]
        .into_iter()
        .filter(|part| *part == Part::Sex || !plans[0].is_tidy)
        .flat_map(|part| distinct(sheet, plans, part));
    let words: Vec<SexWord> =
        in_headers.chain(in_rows.filter_map(|(slot, _, _)| sheet.label(slot).clean_sex())).collect();
    let has = |word| words.contains(&word);
    match (
        has(SexWord::MaleLetter),
        has(SexWord::FemaleLetter),
        has(SexWord::Known(Sex::Male)),
        has(SexWord::Known(Sex::Female)),
    ) {
        (true, false, ..) | (false, false, true, false) => Some(Sex::Female),
        (false, true, ..) | (false, false, false, true) => Some(Sex::Male),
        _ => hints.sex,
    }
}

/// Whether dates such as `03/12/1990` have the month first.
pub fn is_month_first(sheet: &Sheet, plans: &[Plan], hints: &Hints) -> Result<bool, Fault> {
    let mut doubt = None;
    for (slot, row, column) in distinct(sheet, plans, Part::Year) {
        let label = sheet.label(slot);
        match label.day_order {
            Some(DayOrder::DayFirst) => return Ok(false),
            Some(DayOrder::MonthFirst) => return Ok(true),
            Some(DayOrder::Either(other)) if hints.dates.contains(&other) => return Ok(true),
            Some(DayOrder::Either(other)) => match hints.dates.iter().find(|date| date.year() == other.year()) {
                Some(_) => return Ok(false),
                None => doubt = doubt.or(label.when.map(|when| (slot, when, other, sheet.place(row, column)))),
            },
            None => {}
        }
    }
    let Some((slot, one, other, place)) = doubt else { return Ok(false) };
    let notice = Notice::new("read-ask-date").text("text", sheet.text(slot)).text("one", one).text("other", other);
    Err(Fault::asking(Question::Date, notice.at(place)))
}
