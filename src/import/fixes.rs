//! The user's corrections of single cells.

use super::CellFix;
use super::reading::Notes;
use super::sheet::{LEFT_OUT, Sheet, SheetBuilder};
use crate::model::Notice;

/// The sheet with its fixes made. Each is remarked on, so that a saved study tells of it.
pub fn apply(sheet: Sheet, fixes: &[CellFix], notes: &mut Notes) -> Result<Sheet, Notice> {
    let is_own = |fix: &&CellFix| {
        fix.sheet.as_ref().is_none_or(|name| *name == sheet.name) && (fix.cell.row as usize) < sheet.height()
    };
    let fixes: Vec<&CellFix> = fixes.iter().filter(is_own).collect();
    if fixes.is_empty() {
        return Ok(sheet);
    }
    let (mut builder, mut left_out) = (SheetBuilder::new(&sheet.name), Vec::new());
    for row in 0..sheet.height() {
        let own = || fixes.iter().filter(|fix| fix.cell.row as usize == row);
        let width = own().map(|fix| usize::from(fix.cell.column) + 1).fold(sheet.whole_row(row).len(), usize::max);
        for column in 0..width {
            let slot = sheet.get(row, column);
            let Some(fix) = own().rfind(|fix| usize::from(fix.cell.column) == column) else {
                builder.copy(row, column, &sheet, slot)?;
                continue;
            };
            builder.text(row, column, fix.text.as_deref().unwrap_or(LEFT_OUT))?;
            let notice = match &fix.text {
                Some(text) => notice!("read-cell-corrected").text("text", text),
                None => {
                    left_out.push(((row, column), sheet.text(slot).to_string()));
                    notice!("read-cell-left-out")
                }
            };
            notes.remarks.push(notice.text("old", sheet.text(slot)).at(sheet.place(row, column)));
        }
    }
    let mut fixed = builder.finish();
    (fixed.separator, fixed.remark) = (sheet.separator, sheet.remark);
    (fixed.merges, fixed.shown_divided_by) = (sheet.merges, sheet.shown_divided_by);
    fixed.left_out = left_out;
    Ok(fixed)
}
