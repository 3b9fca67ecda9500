//! What single cells say, and the errors of those that say nothing usable.

use super::{Gatherer, Row, Walk};
use crate::import::label::date::DayOrder;
use crate::import::label::{Age, SexWord, Sign};
use crate::import::layout::outline::Scope;
use crate::import::reading::Fault;
use crate::import::sheet::Slot;
use crate::import::table::conventions::is_count;
use crate::import::{Question, offices};
use crate::model::{AgeGroup, Measure, Notice, Sex, When};

impl Gatherer<'_> {
    fn fault(&self, notice: Notice, slot: Slot, row: usize, column: usize) -> Fault {
        notice
            .text("text", self.sheet.text(slot).chars().take(80).collect::<String>())
            .at(self.sheet.place(row, column))
            .into()
    }

    /// None for a row that is left out.
    pub(super) fn row_labels(&mut self, walk: &Walk, scope: &Scope, row: usize) -> Result<Option<Row>, Fault> {
        let sheet = self.sheet;
        let mut labels = Row { sex: scope.sex, when: scope.when, measure: scope.measure };
        let filled = |column: Option<usize>| {
            column.map(|column| (column, walk.stubs.get(column))).filter(|(_, slot)| !slot.is_empty())
        };
        if let Some((_, slot)) = filled(walk.measure_column) {
            let label = sheet.label(slot);
            let Some(measure) = label.measure.filter(|_| !label.is_derived) else { return Ok(None) };
            labels.measure = Some(measure);
        }
        if let Some((column, slot)) = filled(walk.sex_column) {
            let code = sheet.integer(slot).and_then(|code| [Sex::Both, Sex::Male, Sex::Female].get(code as usize));
            if code.is_some() {
                self.harvest.notes.warn(Notice::new("read-sex-codes"));
            } else if sheet.label(slot).is_unknown || sheet.integer(slot) == Some(9) {
                self.harvest.notes.warn(Notice::new("read-sex-unknown").at(sheet.place(row, column)));
                return Ok(None);
            }
            let sex = code.map(|sex| SexWord::Known(*sex)).or(sheet.label(slot).as_sex());
            labels.sex = Some(sex.ok_or_else(|| self.fault(Notice::new("read-bad-sex"), slot, row, column))?);
        }
        if let Some((column, slot)) = filled(walk.year_column) {
            let label = sheet.label(slot);
            let when = match label.day_order {
                _ if walk.plan.convention.is_coded && sheet.integer(slot).is_some_and(|code| code < 100) => {
                    self.harvest.notes.remark(Notice::new("read-year-codes"));
                    sheet
                        .integer(slot)
                        .zip(self.defaults.edition)
                        .and_then(|(code, edition)| offices::coded_year(code, edition))
                }
                Some(DayOrder::Either(other)) if self.is_month_first => Some(When::Day(other)),
                // Digits that are left over, as from 2010-02-30, belong to no date.
                _ => sheet
                    .when(slot)
                    .filter(|_| label.age.is_none() && !label.residue.contains(|letter: char| letter.is_ascii_digit())),
            };
            if when == Some(When::Any) || (when.is_none() && sheet.label(slot).means_total()) {
                return Ok(None);
            }
            labels.when = Some(when.ok_or_else(|| self.fault(Notice::new("read-bad-date"), slot, row, column))?);
        }
        Ok(Some(labels))
    }

    /// None for a row that is no age, such as the median.
    pub(super) fn row_age(&mut self, walk: &Walk, row: usize, column: usize) -> Result<Option<Age>, Fault> {
        let slot = walk.stubs.get(column);
        if slot.is_empty() {
            return Ok(Some(Age::All));
        }
        if let Some(code) = self.sheet.integer(slot).filter(|code| walk.plan.convention.is_coded && *code <= 18) {
            let group = |start| if code == 18 { AgeGroup::open(start) } else { AgeGroup::span(start, 5) };
            return Ok(Some(code.checked_sub(1).map_or(Age::All, |at| Age::Years(group(at as u16 * 5)))));
        }
        match self.sheet.age(slot) {
            None if self.sheet.label(slot).is_derived => Ok(None),
            None => Err(self.fault(Notice::new("read-bad-age"), slot, row, column)),
            age => Ok(age),
        }
    }

    pub(super) fn sex(&self, word: SexWord, row: usize, column: usize) -> Result<Sex, Fault> {
        match word {
            SexWord::Known(sex) => Ok(sex),
            SexWord::MaleLetter => Ok(Sex::Male),
            SexWord::FemaleLetter => Ok(Sex::Female),
            SexWord::M => self.meaning_of_m.ok_or_else(|| {
                Fault::asking(Question::Sex, Notice::new("read-ask-m").at(self.sheet.place(row, column)))
            }),
        }
    }

    #[inline]
    pub(super) fn value(&mut self, row: usize, column: usize, measure: Measure) -> Result<f64, Fault> {
        let slot = self.sheet.get(row, column);
        let fault = match (self.sheet.number(slot, self.mark), self.harvest.unit) {
            (Some(number), _) if number.abs() > 1e15 => Notice::new("read-too-large"),
            (Some(number), _) if number < 0.0 && !self.defaults.may_be_negative(measure) => {
                Notice::new("read-negative")
            }
            // 613.106 thousand is a whole number of people, whatever the product's last digits.
            (Some(number), Some(unit)) if unit != 1.0 && is_count(measure) => {
                return Ok((number * unit * 1e4).round() / 1e4);
            }
            (Some(number), _) => return Ok(number),
            _ if slot.is_empty() => return Ok(f64::NAN),
            _ => match self.sheet.label(slot).sign {
                Some(Sign::Zero) => return Ok(0.0),
                Some(Sign::Missing) => return Ok(f64::NAN),
                None => Notice::new("read-bad-number"),
            },
        };
        // The first fault is kept and the gathering goes on, so that the sheet's kind is known.
        if self.harvest.fault.is_none() {
            self.harvest.fault = Some(self.fault(fault, slot, row, column));
        }
        Ok(f64::NAN)
    }
}
