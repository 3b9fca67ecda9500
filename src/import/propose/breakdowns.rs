//! Columns that break the figures down further, as by nationality or by estimator: which of their values to read.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Drafter;
use super::doubts::{ADD, Answer, Choice, EACH};
use super::sketch::Sketch;
use crate::import::label::Label;
use crate::import::label::tokens::tokens;
use crate::import::label::words::Word;
use crate::import::plan::{Block, LabelColumn, Labels};
use crate::import::sheet::{Sheet, Slot};
use crate::import::stubs::Stubs;
use crate::import::thresholds::{MOST_CHOICES, SAME_PEOPLE};
use crate::import::{Fate, Part, Question};
use crate::model::{Measure, only};

/// A row that is still to be read.
struct Row {
    number: usize,
    /// A hash of all the labels that have been settled.
    key: u64,
    /// Its cell in each column that has not.
    values: Vec<Slot>,
    size: f64,
    has_fractions: bool,
}

/// One value of a column, over all its rows.
struct Value<'a> {
    slot: Slot,
    label: &'a Label,
    size: f64,
    has_fractions: bool,
}

/// Gives a code table to each column that tells rows with the same labels apart. The others are only remarks.
pub fn settle(drafter: &mut Drafter, sketch: &Sketch, block: &mut Block) {
    let sheet = drafter.sheet;
    let is_varied = |column: &usize| sketch.band.figure_rows().any(|row| !sheet.get(row, *column).is_empty());
    let columns: Vec<usize> = sketch.columns(Part::Category).filter(is_varied).collect();
    let mut open: Vec<usize> = (0..columns.len()).collect();
    let mut rows = if columns.is_empty() { Vec::new() } else { rows(sheet, block, &columns) };
    while let Some(at) = most_telling(sheet, &rows, &open) {
        open.retain(|other| *other != at);
        let (column, values) = (columns[at], values(sheet, &rows, at));
        let are_codes = values.iter().all(|value| value.slot.is_number());
        let divides_places = are_codes && !block.regions.is_empty() && are_many_and_local(&rows, &values);
        let sum = sum_of_others(sheet, block, &rows, at, &values);
        let evident = evident(&values, sum, drafter.is_of_one_day(sketch))
            .or((divides_places && drafter.is_of_one_day(sketch)).then_some(Answer::Each));
        let answer = decide(drafter, sketch, block, column, &values, evident);
        if answer == Answer::Each && are_codes && !block.regions.codes.is_empty() {
            let width = values.iter().map(|value| sheet.text(value.slot).len()).max().unwrap_or(0);
            block.regions.codes.push((column, width));
            block.regions.codes_are_pieces = true;
        } else if answer == Answer::Each {
            block.regions.names.push(column);
        } else {
            let measure = if let Answer::One(kept) = answer { measure_of(drafter, &values, kept) } else { None };
            let meaning = |slot: Slot| match answer {
                Answer::One(kept) if values[kept].slot == slot => Labels { measure, ..Labels::default() },
                Answer::One(_) if sheet.label(slot).is_derived => Labels::aside(Fate::Derived),
                Answer::One(_) => Labels::aside(Fate::Breakdown),
                _ => Labels { is_part: true, ..Labels::default() },
            };
            let all = sketch.distinct(sheet, column).iter().copied().map(|(slot, _)| slot);
            let all = all.chain(values.iter().map(|value| value.slot).filter(|slot| slot.is_empty()));
            let meanings = all.map(|slot| (sheet.text(slot).into_owned(), meaning(slot))).collect();
            block.label_columns.push(LabelColumn { column, part: Part::Category, meanings });
        }
        match answer {
            Answer::One(kept) => rows.retain(|row| row.values[at] == values[kept].slot),
            _ => rows.iter_mut().for_each(|row| row.key = hash((row.key, row.values[at]))),
        }
    }
    let unread =
        sketch.columns(Part::Category).filter(|column| !block.stub_columns().iter().any(|(own, _)| own == column));
    let unread: Vec<usize> = unread.collect();
    block.spare.extend(unread.into_iter().map(|column| (column, Fate::Label)));
}

/// Where some values are events, such as deaths, the one that is kept says what is counted, or else the user must.
fn measure_of(drafter: &mut Drafter, values: &[Value], kept: usize) -> Option<Measure> {
    let is_event =
        |value: &Value| value.label.is_clean() && value.label.measure.is_some_and(|own| own != Measure::Population);
    let Value { slot, label, .. } = values[kept];
    let is_everyone = slot.is_empty() || label.means_total() || label.measure == Some(Measure::Population);
    if drafter.setting.hints.kind.is_some() || is_everyone || !values.iter().any(is_event) {
        return None;
    }
    if !is_event(&values[kept]) {
        drafter.doubts.ask(Question::Kind, notice!("read-ask-counted").text("text", drafter.sheet.text(slot)));
    }
    label.measure
}

fn hash(value: impl std::hash::Hash) -> u64 {
    FxBuildHasher.hash_one(value)
}

fn rows(sheet: &Sheet, block: &Block, columns: &[usize]) -> Vec<Row> {
    let settled = block.stub_columns();
    let mut all = block.walked_columns();
    all.extend(columns.iter().map(|column| (*column, Part::Category)));
    all.sort_by_key(|(column, _)| *column);
    let aside: FxHashSet<(usize, &str)> = block
        .label_columns
        .iter()
        .flat_map(|own| {
            own.meanings
                .iter()
                .filter(|(_, labels)| labels.aside.is_some())
                .map(|(text, _)| (own.column, text.as_str()))
        })
        .collect();
    let (mut stubs, mut rows) = (Stubs::new(sheet, &all), Vec::new());
    for run in &block.runs {
        for row in run.rows.clone() {
            stubs.advance(row);
            let is_aside = |own: &LabelColumn| {
                !aside.is_empty() && aside.contains(&(own.column, &sheet.text(stubs.get(own.column))))
            };
            if run.labels.aside.is_some() || block.label_columns.iter().any(is_aside) {
                continue;
            }
            let figures = block.figures.iter().map(|figure| sheet.get(row, figure.column));
            rows.push(Row {
                number: row,
                key: settled.iter().fold(hash(run.labels), |key, (column, _)| hash((key, stubs.get(*column)))),
                values: columns.iter().map(|column| stubs.get(*column)).collect(),
                size: figures.clone().filter_map(|slot| sheet.magnitude(slot)).sum(),
                has_fractions: figures.clone().any(|slot| sheet.is_fraction(slot)),
            });
        }
    }
    rows
}

/// The column that does most to tell apart rows with the same labels; words before codes, and no serial number.
fn most_telling(sheet: &Sheet, rows: &[Row], open: &[usize]) -> Option<usize> {
    let keys = rows.iter().map(|row| row.key).collect::<FxHashSet<_>>().len();
    if keys == rows.len() {
        return None;
    }
    let rank = |at: usize| {
        let values: FxHashSet<Slot> = rows.iter().map(|row| row.values[at]).collect();
        let told = rows.iter().map(|row| (row.key, row.values[at])).collect::<FxHashSet<_>>().len() - keys;
        let has_total = values.iter().any(|slot| sheet.label(*slot).means_total());
        let length: usize = values.iter().map(|slot| sheet.text(*slot).len()).sum();
        (told > 0 && (has_total || 2 * values.len() <= rows.len())).then_some((has_total, told, length))
    };
    open.iter().filter_map(|at| Some((rank(*at)?, *at))).max().map(|(_, at)| at)
}

fn values<'a>(sheet: &'a Sheet, rows: &[Row], at: usize) -> Vec<Value<'a>> {
    let mut positions: FxHashMap<Slot, usize> = FxHashMap::default();
    let mut values = Vec::new();
    for row in rows {
        let slot = row.values[at];
        let position = *positions.entry(slot).or_insert_with(|| {
            values.push(Value { slot, label: sheet.label(slot), size: 0.0, has_fractions: false });
            values.len() - 1
        });
        values[position].size += row.size;
        values[position].has_fractions |= row.has_fractions;
    }
    values
}

/// The one value whose grand total is that of two or more others together.
fn as_large_as_others(values: &[Value]) -> Option<usize> {
    let all: f64 = values.iter().map(|value| value.size).sum();
    let is_half = |at: &usize| (2.0 * values[*at].size - all).abs() <= SAME_PEOPLE * values[*at].size;
    only((0..values.len()).filter(is_half)).filter(|_| values.len() > 2)
}

/// The value that is the sum of the others in every figure: grand totals can agree by chance.
fn sum_of_others(sheet: &Sheet, block: &Block, rows: &[Row], at: usize, values: &[Value]) -> Option<usize> {
    let whole = as_large_as_others(values)?;
    let mut gaps: FxHashMap<(u64, usize), f64> = FxHashMap::default();
    for row in rows {
        let sign = if row.values[at] == values[whole].slot { -1.0 } else { 1.0 };
        for figure in &block.figures {
            let size = sheet.magnitude(sheet.get(row.number, figure.column)).unwrap_or(0.0);
            *gaps.entry((row.key, figure.column)).or_default() += sign * size;
        }
    }
    let missed: f64 = gaps.values().map(|gap| gap.abs()).sum();
    (missed <= SAME_PEOPLE * values[whole].size).then_some(whole)
}

/// Every place has the values of a breakdown, but only its own among the codes of smaller places.
fn are_many_and_local(rows: &[Row], values: &[Value]) -> bool {
    let keys = rows.iter().map(|row| row.key).collect::<FxHashSet<_>>().len();
    values.len() > MOST_CHOICES && 2 * rows.len() < keys * values.len()
}

fn decide(
    drafter: &mut Drafter,
    sketch: &Sketch,
    block: &Block,
    column: usize,
    values: &[Value],
    evident: Option<Answer>,
) -> Answer {
    let sheet = drafter.sheet;
    let heading = sheet.text(sketch.band.heading_cell(sheet, column)).into_owned();
    let subject = if heading.is_empty() { crate::import::hints::column_letters(column) } else { heading };
    let texts = values.iter().map(|value| sheet.text(value.slot).into_owned());
    let mut choice = Choice { subject, values: texts.collect(), others: Vec::new() };
    if values.iter().all(|value| value.has_fractions == values[0].has_fractions && !value.label.is_derived) {
        choice.others.push((ADD, notice!("read-choice-add")));
    }
    if !block.is_flows() && sketch.band.heading(sheet, column).heading.is_none() {
        choice.others.push((EACH, notice!("read-choice-places")));
    }
    let Some(answer) = choice.answer(drafter.setting.hints, &mut drafter.doubts).or(evident) else {
        let notice = notice!("read-ask-value").text("column", &choice.subject).count("count", values.len());
        let place = sheet.place(sketch.band.header.last().copied().unwrap_or(0), column);
        drafter.doubts.ask_choice(notice.at(place), &choice);
        return Answer::One(0);
    };
    match answer {
        Answer::One(at) => drafter
            .doubts
            .notes
            .remark(notice!("read-value-kept").text("column", &choice.subject).text("text", &choice.values[at])),
        Answer::Add => drafter
            .doubts
            .notes
            .remark(notice!("read-values-added").text("column", &choice.subject).list("values", choice.values)),
        Answer::Each => {}
    }
    answer
}

/// A total that its sum or its size confirms, the only count among estimators, or parts that make a whole.
fn evident(values: &[Value], sum: Option<usize>, is_of_one_day: bool) -> Option<Answer> {
    let keep_only =
        |is_it: &dyn Fn(&Value) -> bool| only((0..values.len()).filter(|at| is_it(&values[*at]))).map(Answer::One);
    let largest = values.iter().map(|value| value.size).fold(0.0, f64::max);
    let is_largest = |value: &Value| value.size >= (1.0 - SAME_PEOPLE) * largest;
    let is_count = |value: &Value| value.label.is_clean() && (value.label.is_count || value.label.measure.is_some());
    let is_month = |value: &Value| matches!(tokens(&value.label.spelled)[..], [token] if matches!(token.word(), Some(Word::Month(_))));
    let are_parts =
        values.iter().all(|value| value.label.is_part || value.label.is_unknown || (is_month(value) && !is_of_one_day));
    let may_hold_total = as_large_as_others(values).is_some_and(|at| values[at].label.is_unknown);
    keep_only(&|value| (value.label.means_total() || value.slot.is_empty()) && is_largest(value))
        .or(sum.map(Answer::One))
        .or((are_parts && !may_hold_total).then_some(Answer::Add))
        .or_else(|| keep_only(&|value| !value.label.is_derived))
        .or_else(|| keep_only(&is_count).filter(|_| values.iter().any(|value| value.label.is_derived)))
}
