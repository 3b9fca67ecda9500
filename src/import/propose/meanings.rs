//! The code table of each column of ages, sexes, times or measures.

use super::doubts::{Answer, Choice};
use super::profile::words_around_ages;
use super::sketch::Sketch;
use super::{Drafter, spelling, times};
use crate::import::habits::Edition;
use crate::import::label::Age;
use crate::import::label::date::DayOrder;
use crate::import::plan::{LabelColumn, Labels};
use crate::import::sheet::Slot;
use crate::import::{Fate, Part};
use crate::model::{AgeGroup, Sex, When};

/// A column's distinct cells, each with the first row that has it.
type Cells = [(Slot, usize)];

pub fn label_columns(drafter: &mut Drafter, sketch: &Sketch, mixed: Option<usize>) -> Vec<LabelColumn> {
    let mut columns = Vec::new();
    for (column, &part) in sketch.parts.iter().enumerate().filter(|(column, _)| Some(*column) != mixed) {
        if !matches!(part, Part::Age | Part::Sex | Part::Year | Part::Measure) {
            continue;
        }
        let cells = sketch.distinct(drafter.sheet, column);
        let labels = match part {
            Part::Age => ages(drafter, sketch, column, cells),
            Part::Sex => sexes(drafter, column, cells),
            Part::Year => whens(drafter, sketch, column, cells),
            _ => measures(drafter, cells),
        };
        let text = |slot: Slot| drafter.sheet.text(slot).into_owned();
        let known = cells.iter().zip(labels).filter_map(|((slot, _), labels)| Some((text(*slot), labels?)));
        let mut meanings: Vec<(String, Labels)> = known.collect();
        // Programs write nothing for an age that is not known, and people for a total.
        if part == Part::Age && drafter.sheet.separator.is_some() {
            meanings.push((String::new(), Labels { age: Some(Age::UnknownOrAll), ..Labels::default() }));
        }
        columns.push(LabelColumn { column, part, meanings });
    }
    columns
}

fn ages(drafter: &Drafter, sketch: &Sketch, column: usize, cells: &Cells) -> Vec<Option<Labels>> {
    let sheet = drafter.sheet;
    let codes =
        sketch.habit.age_codes.as_ref().filter(|codes| sketch.band.heading(sheet, column).spelled == codes.column);
    let around = words_around_ages(cells.iter().map(|(slot, _)| sheet.label(*slot)));
    let meaning = |&(slot, _): &(Slot, usize)| {
        let coded = codes.zip(sheet.integer(slot)).and_then(|(codes, code)| codes.age(code));
        let open = sketch.habit.open_age.filter(|age| sheet.integer(slot) == Some((*age).into()));
        let coded = coded.or(open.map(|age| Age::Years(AgeGroup::open(age))));
        let coded = coded.or(sheet.label(slot).is_at_birth().then_some(Age::Years(AgeGroup::single(0))));
        match coded.or_else(|| sheet.age(slot)).or_else(|| sheet.label(slot).age_among(around)) {
            Some(age) => Some(Labels { age: Some(age), ..Labels::default() }),
            None => sheet.label(slot).is_derived.then(|| Labels::aside(Fate::Derived)),
        }
    };
    cells.iter().map(meaning).collect()
}

fn sexes(drafter: &mut Drafter, column: usize, cells: &Cells) -> Vec<Option<Labels>> {
    let sheet = drafter.sheet;
    // With 0 and 1 alone, nothing says which is which.
    let has_usual_codes = cells.iter().any(|(slot, _)| sheet.integer(*slot) == Some(2))
        || cells.iter().all(|(slot, _)| sheet.integer(*slot) == Some(1));
    let mut meanings = Vec::new();
    for &(slot, row) in cells {
        let (label, place) = (sheet.label(slot), sheet.place(row, column));
        let code = sheet.integer(slot).filter(|_| has_usual_codes);
        let sex = match code.and_then(|code| [Sex::Both, Sex::Male, Sex::Female].get(code as usize)) {
            Some(sex) => {
                drafter.doubts.notes.warn(notice!("read-sex-codes"));
                Some(*sex)
            }
            None => label.as_sex().map(|word| drafter.sexes.sex(word, place.clone(), &mut drafter.doubts)),
        };
        meanings.push(match sex {
            Some(_) => Some(Labels { sex, ..Labels::default() }),
            None if label.is_unknown || label.sign.is_some() || code == Some(9) => {
                drafter.doubts.notes.warn(notice!("read-sex-unknown").at(place));
                Some(Labels::aside(Fate::Incomplete))
            }
            None => label.is_derived.then(|| Labels::aside(Fate::Derived)),
        });
    }
    meanings
}

fn whens(drafter: &mut Drafter, sketch: &Sketch, column: usize, cells: &Cells) -> Vec<Option<Labels>> {
    let sheet = drafter.sheet;
    let last_code = cells.iter().filter_map(|(slot, _)| sheet.integer(*slot)).max().filter(|code| *code < 100);
    let edition = last_code.and_then(|last| edition(drafter, sketch, column, last as usize));
    let is_month_first = spelling::is_month_first(sheet, column, cells, drafter.setting.hints, &mut drafter.doubts);
    let texts: Vec<_> = cells.iter().map(|(slot, _)| sheet.text(*slot)).collect();
    let mut meanings = Vec::new();
    for (&(slot, _), text) in cells.iter().zip(&texts) {
        let label = sheet.label(slot);
        let when = match (edition.zip(sheet.integer(slot)), label.day_order) {
            (Some((edition, code)), _) => edition.time(code),
            (_, Some(DayOrder::Either(other))) if is_month_first => Some(When::Day(other)),
            // Digits that are left over, as from 2010-02-30, belong to no date.
            _ if label.age.is_some() || label.residue.contains(|letter: char| letter.is_ascii_digit()) => None,
            _ => sheet.when(slot),
        };
        // In the year that a territory changed, "1959-" is the old one and "1959+" the new.
        let is_replaced =
            text.strip_suffix('-').is_some_and(|year| texts.iter().any(|other| other.strip_suffix('+') == Some(year)));
        if is_replaced {
            drafter.doubts.notes.remark(notice!("read-earlier-territory").text("text", text));
        }
        meanings.push(match when {
            _ if is_replaced || when == Some(When::Any) => Some(Labels::aside(Fate::Breakdown)),
            Some(_) => Some(Labels { when, ..Labels::default() }),
            None if label.means_total() => Some(Labels::aside(Fate::Total)),
            None => label.is_unknown.then(|| Labels::aside(Fate::Incomplete)),
        });
    }
    let seasons = cells.iter().map(|(slot, _)| sheet.label(*slot).season);
    let mut timed: Vec<_> =
        seasons.zip(&mut meanings).filter_map(|(season, own)| Some((season, own.as_mut()?))).collect();
    times::settle_seasons(&mut timed, drafter.is_of_one_day(sketch), &mut drafter.doubts);
    meanings
}

/// The edition whose codes a column of years holds: by the file's name, else by how many there are.
fn edition(drafter: &mut Drafter, sketch: &Sketch, column: usize, codes: usize) -> Option<&'static Edition> {
    let all = sketch.habit.editions;
    let file = format!("{} {}", drafter.setting.file, drafter.sheet.name).to_lowercase();
    let named = all.iter().filter(|own| file.contains(own.name)).max_by_key(|own| own.name.len());
    let exact: Vec<&Edition> = all.iter().filter(|own| own.codes() == codes).collect();
    let possible: Vec<&Edition> = all.iter().filter(|own| own.codes() >= codes).collect();
    let values = possible.iter().map(|own| own.name.to_owned()).collect();
    let choice = Choice {
        subject: drafter.sheet.text(sketch.band.heading_cell(drafter.sheet, column)).into_owned(),
        values,
        others: Vec::new(),
    };
    let edition = match (choice.answer(drafter.setting.hints, &mut drafter.doubts), named, &exact[..]) {
        (Some(Answer::One(at)), ..) => possible[at],
        (_, Some(edition), _) | (_, _, &[edition]) => edition,
        _ => {
            let first = *possible.first()?;
            drafter.doubts.ask_choice(notice!("read-ask-edition").text("column", &choice.subject), &choice);
            first
        }
    };
    drafter.doubts.notes.remark(notice!("read-edition").text("column", &choice.subject).text("edition", edition.name));
    Some(edition)
}

/// Where several texts name one measure, the plain one is it.
fn measures(drafter: &Drafter, cells: &Cells) -> Vec<Option<Labels>> {
    let labels = || cells.iter().map(|(slot, _)| drafter.sheet.label(*slot));
    let meaning = |label: &crate::import::label::Label| {
        let has_plain_twin =
            !label.is_clean() && labels().any(|other| other.is_clean() && other.measure == label.measure);
        Some(match label.measure {
            _ if label.is_derived => Labels::aside(Fate::Derived),
            Some(_) if !has_plain_twin => Labels { measure: label.measure, ..Labels::default() },
            _ => Labels::aside(Fate::Breakdown),
        })
    };
    labels().map(meaning).collect()
}
