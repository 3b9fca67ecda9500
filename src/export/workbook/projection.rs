//! Projections, as values.

use std::sync::Arc;

use rust_xlsxwriter::{Format as CellFormat, Worksheet, XlsxError};

use super::{MOST_REGIONS, Part, failed, heading_format};
use crate::export::projections::{self, Totals};
use crate::model::{Message, Notice, RegionId};
use crate::study::Study;
use crate::study::age_projection::Projection;
use crate::study::data::Data;
use crate::tables::grid::{Format, Grid, Value};
use crate::tables::{age_projection as tables, projection as asnm_tables};
use crate::text::Text;

pub(super) fn part(study: &Study, data: &Arc<Data>, text: Text) -> Result<Part, Notice> {
    let (mut part, mut grids) = (Part::default(), Vec::new());
    let scenarios = projections::by_age(study, data, text).unwrap_or_else(|fault| {
        part.warnings.push(fault);
        Vec::new()
    });
    if let Some((_, main)) = scenarios.first() {
        let mut regions = main.base.shown_regions();
        let on_show = study.selection.region_among(data, &regions);
        // As with the net migration, a whole country is not written unasked.
        if regions.len() > MOST_REGIONS && !study.is_projected() {
            regions = vec![on_show];
        } else if regions.len() > 1 {
            regions.push(RegionId::ALL);
        }
        let cells = |own: &Arc<Projection>| tables::by_age(own, &regions, &own.every(5));
        grids.push((msg!("sheet-projection"), tables::of_scenarios(&scenarios, 0, cells)));
        let totals = |own: &Arc<Projection>| tables::totals(own, &regions, &own.every(5));
        grids.push((msg!("sheet-totals"), tables::of_scenarios(&scenarios, 0, totals)));
        if main.base.model.has_components() {
            grids.push((
                msg!("sheet-balance"),
                tables::of_scenarios(&scenarios, 0, |own| tables::balance(own, &regions)),
            ));
        }
        part.methods = projections::methods(&scenarios, text);
        part.warnings = projections::warnings(&scenarios);
    }
    match Totals::new(study, data, text) {
        Ok(Some(totals)) => {
            let regions: Vec<_> = totals.start.shown.iter().copied().map(Some).collect();
            grids.push((msg!("sheet-asnm"), asnm_tables::years(data, &totals.start, &totals.named(), &regions)));
            part.methods.extend(totals.methods);
            part.warnings.extend(totals.warnings);
        }
        Ok(None) => {}
        Err(fault) => part.warnings.push(fault),
    }
    part.introduction.extend(grids.first().map(|_| text.get(msg!("workbook-values"))));
    part.sheets =
        grids.iter().map(|(name, grid)| sheet(*name, grid, text)).collect::<Result<_, _>>().map_err(failed)?;
    Ok(part)
}

fn sheet(name: Message, grid: &Grid, text: Text) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    for (at, column) in (0..).zip(&grid.columns) {
        sheet.set_column_width(at, if at == 0 { 26 } else { 13 })?;
        sheet.write_string_with_format(0, at, column.heading(text), &heading_format())?;
    }
    let [whole, fine] = ["#,##0", "0.00"].map(|code| CellFormat::new().set_num_format(code));
    for (row, values) in (1..).zip(grid.rows()) {
        for ((at, value), column) in (0..).zip(values).zip(&grid.columns) {
            let format = if matches!(column.format, Format::Fixed(0) | Format::Signed(0)) { &whole } else { &fine };
            match value {
                Value::Empty => continue,
                Value::Number(number) => sheet.write_number_with_format(row, at, number, format)?,
                words => sheet.write_string(row, at, words.shown(column.format, text))?,
            };
        }
    }
    sheet.set_name(text.get(name))?.set_row_height(0, 32)?.set_freeze_panes(1, 2)?;
    Ok(sheet)
}
