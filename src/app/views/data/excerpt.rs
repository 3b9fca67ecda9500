//! A few cells of a sheet that the file's grid does not hold, fetched when the account points at them.

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;

use super::file::{first_row_of, holds};
use crate::app::store::use_store;
use crate::import::{CellRange, Preview, PreviewRow, column_letters};
use crate::model::Cell;
use crate::tables::account::address;

const ROWS: usize = 30;
const COLUMNS: u16 = 30;
/// Rows above and columns before the range, where its labels are likely to be.
const CONTEXT: u16 = 4;

#[derive(Clone)]
pub struct Excerpt {
    pub sheet: String,
    pub range: CellRange,
    pub preview: Arc<Preview>,
}

/// It has no colours: read alone, a sheet's numbers may meet other fates than they did in the whole file.
#[component]
pub fn ExcerptTable(excerpt: Excerpt) -> impl IntoView {
    let Excerpt { sheet, range, preview } = excerpt;
    let title = if sheet.is_empty() { address(range) } else { format!("{sheet}: {}", address(range)) };
    let Some(first_row) = first_row_of(range, &preview) else {
        let words = use_store().say(&notice!("data-account-far").text("range", title));
        return Either::Left(view! { <p class="hint">{words}</p> });
    };
    let left = range.first.column.saturating_sub(CONTEXT);
    let columns = left..left.saturating_add(COLUMNS).min(preview.columns.len() as u16);
    let row = |row: &PreviewRow| {
        let cell = |column: u16| {
            let (words, ..) = row.cells().nth(column.into()).unwrap_or_default();
            view! {
                <td class:spotlit=holds(
                    range,
                    Cell {
                        sheet: 0,
                        row: row.row,
                        column,
                    },
                )>{words.to_owned()}</td>
            }
        };
        view! {
            <tr>
                <th scope="row">{(row.row + 1).to_string()}</th>
                {columns.clone().map(cell).collect_view()}
            </tr>
        }
    };
    let rows = preview.rows.iter().skip(first_row.saturating_sub(CONTEXT.into())).take(ROWS).map(row).collect_view();
    let heads =
        columns.clone().map(|column| view! { <th scope="col">{column_letters(column.into())}</th> }).collect_view();
    let label = title.clone();
    Either::Right(view! {
        <h3>{title}</h3>
        <div class="scroller original excerpt" tabindex="0" role="group" aria-label=label>
            <table>
                <thead>
                    <tr>
                        <td></td>
                        {heads}
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    })
}
