//! A study as a workbook: its net migration as live formulas, and its projections as values.

mod net;
mod projection;

use std::sync::Arc;

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use crate::model::Notice;
use crate::study::Study;
use crate::text::Text;
pub use net::MOST_REGIONS;

/// Some sheets, with what the first sheet says of them.
#[derive(Default)]
struct Part {
    sheets: Vec<Worksheet>,
    introduction: Vec<String>,
    methods: Vec<String>,
    warnings: Vec<Notice>,
}

/// The period on show. A study that is about its projection gives that, even if it has no net migration to write.
pub fn workbook(study: &Study, text: Text) -> Result<Vec<u8>, Notice> {
    let (text, data) = (text.for_study(study), Arc::new(study.data()?));
    let projected = projection::part(study, &data, text)?;
    let net = match net::part(study, &data, text) {
        Err(_) if data.periods().is_err() && !projected.sheets.is_empty() => Part::default(),
        Err(fault) if study.is_projected() && !projected.sheets.is_empty() => {
            Part { warnings: vec![fault], ..Part::default() }
        }
        net => net?,
    };
    let title = match study.selection.period_in(&data) {
        Ok(period) => format!("{} · {period}", text.title(study, &data)),
        Err(_) => text.title(study, &data),
    };
    write(study, title, [net, projected], text).map_err(failed)
}

fn failed(error: XlsxError) -> Notice {
    notice!("workbook-failed").text("reason", error)
}

fn heading_format() -> Format {
    Format::new().set_bold().set_text_wrap().set_background_color(0xeef2f6)
}

fn write(study: &Study, title: String, parts: [Part; 2], text: Text) -> Result<Vec<u8>, XlsxError> {
    let (mut all, mut book) = (Part { introduction: vec![study.note.clone()], ..Part::default() }, Workbook::new());
    for mut part in parts {
        part.warnings.retain(|own| !all.warnings.contains(own));
        all.sheets.extend(part.sheets);
        all.introduction.extend(part.introduction);
        all.methods.extend(part.methods);
        all.warnings.extend(part.warnings);
    }
    all.introduction.push(text.source(study));
    let sections = [
        (title, all.introduction),
        (text.get(msg!("report-methods")), all.methods),
        (text.get(msg!("report-warnings")), text.notices(&all.warnings)),
    ];
    let (sheet, mut row) = (book.add_worksheet(), 0);
    sheet.set_name(text.get(msg!("sheet-about")))?.set_column_width(0, 120)?;
    for (heading, lines) in sections.into_iter().filter(|(_, lines)| !lines.is_empty()) {
        sheet.write_string_with_format(row, 0, heading, &Format::new().set_bold().set_font_size(13))?;
        for line in lines.into_iter().filter(|line| !line.is_empty()) {
            row += 1;
            sheet.write_string_with_format(row, 0, line, &Format::new().set_text_wrap())?;
        }
        row += 2;
    }
    for sheet in all.sheets {
        book.push_worksheet(sheet);
    }
    book.save_to_buffer()
}
