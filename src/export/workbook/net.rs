//! A net migration as sheets whose cells are the formulas that computed it.

use std::collections::BTreeMap;

use rust_xlsxwriter::utility::{quote_sheet_name, row_col_to_cell};
use rust_xlsxwriter::{Format, Formula as CellFormula, Worksheet, XlsxError};

use super::{Part, failed, heading_format};
use crate::export::formulas::arithmetic;
use crate::model::working::{Formula, Recorded, Working};
use crate::model::{AgeGroup, Key, Message, Notice, RegionId, Scope, Step, Term};
use crate::study::data::Data;
use crate::study::{Estimate, Study};
use crate::text::Text;

/// A formula can have 8,192 characters, and the sum over all regions names a cell of each.
pub const MOST_REGIONS: usize = 1000;
const LABEL_COLUMNS: [Term; 4] = [col!("region"), col!("sex"), col!("year"), col!("age")];
const SHEETS: [Message; 3] = [msg!("sheet-net"), msg!("sheet-census"), msg!("sheet-mortality")];
const INPUT_BLUE: u32 = 0x0000ff;
const FIXED_GREY: u32 = 0x6b7280;

fn sheet_of(step: Step) -> usize {
    match step {
        _ if step <= Step::SingleAge => 1,
        _ if step <= Step::GivenRatio || step == Step::CensusRatio => 2,
        _ => 0,
    }
}

/// A row for each scope and age, that of all ages last, and a column for each step.
#[derive(Default)]
struct Layout {
    rows: BTreeMap<(Scope, bool, AgeGroup), u32>,
    columns: BTreeMap<Step, u16>,
}

impl Layout {
    fn row_key(key: Key) -> (Scope, bool, AgeGroup) {
        (key.scope, key.age == AgeGroup::ALL, key.age)
    }

    fn of(working: &Working) -> [Self; 3] {
        let mut sheets: [Self; 3] = Default::default();
        for (key, _) in working.results() {
            sheets[sheet_of(key.step)].rows.insert(Self::row_key(key), 0);
            sheets[sheet_of(key.step)].columns.insert(key.step, 0);
        }
        for sheet in &mut sheets {
            for (row, number) in sheet.rows.values_mut().zip(1..) {
                *row = number;
            }
            for (column, number) in sheet.columns.values_mut().zip(LABEL_COLUMNS.len() as u16..) {
                *column = number;
            }
        }
        sheets
    }

    fn cell(&self, key: Key) -> (u32, u16) {
        (self.rows[&Self::row_key(key)], self.columns[&key.step])
    }
}

/// The period on show. A study with too many regions gives only the one on show.
pub(super) fn part(study: &Study, data: &Data, text: Text) -> Result<Part, Notice> {
    let period = study.selection.period_in(data)?;
    let mut estimate = study.net_migration(period)?;
    if estimate.compared().len() > MOST_REGIONS {
        let region = study.selection.region_among(estimate.data(), estimate.regions());
        if region == RegionId::ALL {
            return Err(notice!("workbook-too-large")
                .count("regions", estimate.compared().len())
                .count("limit", MOST_REGIONS));
        }
        estimate = study.only(estimate.data(), region, Some(&estimate)).net_migration(period)?;
    }
    let mut outcome = Ok(());
    let working = Working::record(|| {
        let regions = estimate.retraced_regions().into_iter();
        let mut scopes = regions.flat_map(|region| estimate.sexes().iter().map(move |sex| (region, *sex)));
        outcome = scopes.try_for_each(|(region, sex)| estimate.retrace::<Recorded>(region, sex));
    });
    outcome?;
    write(&estimate, &working, text).map_err(failed)
}

fn write(estimate: &Estimate, working: &Working, text: Text) -> Result<Part, XlsxError> {
    let (layouts, names) = (Layout::of(working), SHEETS.map(|sheet| text.get(sheet)));
    let mut sheets = Vec::new();
    for (layout, name) in layouts.iter().zip(&names) {
        sheets.push(labelled_sheet(estimate, layout, name, text)?);
    }
    let (large, small) = (Format::new().set_num_format("#,##0.0"), Format::new().set_num_format("0.000000"));
    let mut fixed_steps = Vec::new();
    for (key, formula) in working.results() {
        let (sheet, value) = (sheet_of(key.step), formula.evaluate());
        let (row, column) = layouts[sheet].cell(key);
        let format =
            if value.abs() < 5.0 && !(Step::Survivors..=Step::Margin).contains(&key.step) { &small } else { &large };
        let reference = |other: Key, value: f64| match working.formula(other).map(|_| sheet_of(other.step)) {
            None => value.to_string(),
            Some(own) => {
                let (row, column) = layouts[own].cell(other);
                let prefix = if own == sheet { String::new() } else { format!("{}!", quote_sheet_name(&names[own])) };
                prefix + &row_col_to_cell(row, column)
            }
        };
        match **formula {
            Formula::Read(..) => {
                sheets[sheet].write_number_with_format(row, column, value, &Format::new().set_font_color(INPUT_BLUE))?
            }
            Formula::Constant(_) => {
                if !fixed_steps.contains(&key.step) {
                    fixed_steps.push(key.step);
                }
                sheets[sheet].write_number_with_format(
                    row,
                    column,
                    value,
                    &Format::new().set_font_color(FIXED_GREY).set_italic(),
                )?
            }
            _ => sheets[sheet].write_formula_with_format(
                row,
                column,
                CellFormula::new(arithmetic(formula, &reference)).set_result(value.to_string()),
                format,
            )?,
        };
    }
    let fixed = fixed_steps.iter().map(|step| text.get(*step)).collect::<Vec<_>>().join("; ");
    let introduction =
        vec![text.get(msg!("workbook-how")), text.notice(&notice!("workbook-fixed").text("steps", fixed))];
    Ok(Part { sheets, introduction, methods: text.methods(estimate), warnings: estimate.warnings() })
}

fn labelled_sheet(estimate: &Estimate, layout: &Layout, name: &str, text: Text) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    let heading = heading_format();
    let labels = LABEL_COLUMNS.iter().map(|column| text.get(*column));
    for (column, words) in (0..).zip(labels.chain(layout.columns.keys().map(|step| text.get(*step)))) {
        sheet
            .set_column_width(column, if column == 0 { 26 } else { 14 })?
            .write_string_with_format(0, column, words, &heading)?;
    }
    for (&(scope, all_ages, age), &row) in &layout.rows {
        sheet.write_string(row, 0, text.region_of(estimate.data(), scope.region))?.write_string(
            row,
            1,
            text.get(scope.sex),
        )?;
        sheet.write_string(
            row,
            2,
            scope.year.map_or_else(|| estimate.period().to_string(), |year| year.to_string()),
        )?;
        sheet.write_string(row, 3, if all_ages { text.get(msg!("workbook-all-ages")) } else { age.to_string() })?;
    }
    sheet.set_name(name)?.set_row_height(0, 46)?.set_freeze_panes(1, LABEL_COLUMNS.len() as u16)?;
    Ok(sheet)
}
