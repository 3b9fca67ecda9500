//! A file's own grid, coloured by what each cell was taken as. Each row and column can be given another role.

use leptos::prelude::*;

use super::dropped;
use crate::app::page::browser::{after_paint, spawn};
use crate::app::page::intake;
use crate::app::page::parts::controls::{Binding, button, menu};
use crate::app::page::parts::{all, group, live, nothing, paragraph};
use crate::app::page::state::App;
use crate::import::{Hints, Part, PreviewRow};
use crate::model::{Cell, Notice};

const ROWS_AT_A_TIME: usize = 30;
const COLUMNS_AT_A_TIME: usize = 30;

#[derive(Clone, Copy, PartialEq)]
enum Line {
    Row(u32),
    Column(u16),
}

fn letters(column: u16) -> String {
    Cell { column, ..Cell::default() }.address().trim_end_matches('1').to_owned()
}

pub fn grid(app: App, name: StoredValue<String>) -> AnyView {
    let spotlight =
        app.overlays.read_untracked().spotlight.clone().filter(|place| name.with_value(|name| *name == place.file));
    let preview = untrack(|| dropped(app, name)).map(|own| own.preview).unwrap_or_default();
    let target =
        spotlight.filter(|place| place.sheet.is_none() || place.sheet == preview.sheet).and_then(|place| place.cell);
    let first_row = target
        .and_then(|cell| preview.rows.iter().position(|row| row.row == cell.row))
        .map_or(0, |at| at / ROWS_AT_A_TIME);
    let (page, chosen) = (
        RwSignal::new((first_row, target.map_or(0, |cell| usize::from(cell.column) / COLUMNS_AT_A_TIME))),
        RwSignal::new(None::<Line>),
    );
    spawn(async {
        after_paint().await;
        document()
            .query_selector(".spotlit")
            .ok()
            .flatten()
            .iter()
            .for_each(|cell| cell.scroll_into_view_with_bool(false));
    });
    let cells = live(move || {
        let Some(preview) = dropped(app, name).map(|own| own.preview) else { return nothing() };
        let (rows, columns) = (
            preview.rows.len().div_ceil(ROWS_AT_A_TIME).max(1),
            preview.columns.len().div_ceil(COLUMNS_AT_A_TIME).max(1),
        );
        let (down, across) = (page.get().0.min(rows - 1), page.get().1.min(columns - 1));
        let shown = across * COLUMNS_AT_A_TIME..preview.columns.len().min((across + 1) * COLUMNS_AT_A_TIME);
        let handle = move |line: Line, face: String| view! { <button type="button" aria-pressed=move || (chosen.get() == Some(line)).to_string() on:click=move |_| chosen.set(Some(line))>{face}</button> };
        let head = |column: usize| {
            let role = Some(preview.columns[column])
                .filter(|part| *part != Part::Ignored)
                .map(|part| format!(" · {}", app.text().term("part", part.name())));
            view! { <th scope="col">{handle(Line::Column(column as u16), letters(column as u16) + &role.unwrap_or_default())}</th> }
        };
        let row = |own: &PreviewRow| {
            let cell = |column: usize| {
                let (words, part) =
                    own.cells().nth(column).map(|(words, part)| (words.to_owned(), part)).unwrap_or_default();
                let lit = target.is_some_and(|cell| cell.row == own.row && usize::from(cell.column) == column);
                view! { <td class=format!("part-{}{}", part.name(), if lit { " spotlit" } else { "" }) title=app.text().term("part", part.name())>{words}</td> }
            };
            view! { <tr><th scope="row">{handle(Line::Row(own.row), (own.row + 1).to_string())}</th>{shown.clone().map(cell).collect::<Vec<_>>()}</tr> }
        };
        let mut parts: Vec<Part> = Vec::new();
        preview
            .rows
            .iter()
            .flat_map(|row| row.cells())
            .filter(|(words, _)| !words.is_empty())
            .for_each(|(_, part)| parts.extend((!parts.contains(&part)).then_some(part)));
        let legend = parts.iter().map(|part| view! { <span class=format!("badge part-{}", part.name())>{app.text().term("part", part.name())}</span> }.into_any());
        let size = app.text().notice(
            &Notice::new("data-size").count("rows", preview.height as usize).count("columns", preview.width as usize),
        );
        let turn = |label, allowed: bool, to: (usize, usize)| {
            allowed.then(|| button(app.t(label), "quiet", move || page.set(to)))
        };
        let paging = all![
            paragraph("muted", size),
            turn("data-up", down > 0, (down.saturating_sub(1), across)),
            turn("data-down", down + 1 < rows, (down + 1, across)),
            turn("data-end", down + 2 < rows, (rows - 1, across)),
            turn("data-left", across > 0, (down, across.saturating_sub(1))),
            turn("data-right", across + 1 < columns, (down, across + 1)),
        ];
        let body: Vec<_> = preview.rows.iter().skip(down * ROWS_AT_A_TIME).take(ROWS_AT_A_TIME).map(row).collect();
        let table = view! {
            <div class="scroller original" tabindex="0" role="group" aria-label=app.t("data-original")>
                <table><thead><tr><td></td>{shown.clone().map(head).collect::<Vec<_>>()}</tr></thead><tbody>{body}</tbody></table>
            </div>
        };
        all![group("tools", legend.collect()), table, group("tools", paging)].into_any()
    });
    group(
        "stack",
        all![
            live(move || chosen
                .get()
                .map_or_else(|| paragraph("muted", app.t("data-roles-how")), |line| role(app, name, line))),
            cells
        ],
    )
}

/// The menu that gives one row or column a role.
fn role(app: App, name: StoredValue<String>, line: Line) -> AnyView {
    let (label, parts) = match line {
        Line::Row(row) => (Notice::new("data-row-is").text("row", row + 1), Part::FOR_ROWS),
        Line::Column(column) => (Notice::new("data-column-is").text("column", letters(column)), Part::FOR_COLUMNS),
    };
    let hinted = move |hints: Hints| match line {
        Line::Row(row) => hints.rows.iter().find(|(own, _)| *own == row).map(|(_, part)| *part),
        Line::Column(column) => hints.columns.iter().find(|(own, _)| *own == column).map(|(_, part)| *part),
    };
    let choose = move |chosen: String| {
        let part = parts.iter().copied().find(|part| part.name() == chosen);
        intake::correct(app, &name.get_value(), &|hints| match line {
            Line::Row(row) => Hints { rows: reassigned(&hints.rows, row, part), ..hints },
            Line::Column(column) => Hints { columns: reassigned(&hints.columns, column, part), ..hints },
        });
    };
    let options = [
        vec![(String::new(), app.t("automatic"))],
        app.options("part", &parts.iter().map(|part| part.name()).collect::<Vec<_>>()),
    ]
    .concat();
    let value = Binding::new(
        move || dropped(app, name).and_then(|own| hinted(own.hints)).map_or("", Part::name).to_owned(),
        choose,
    );
    group("tools", all![menu(app.text().notice(&label), options, value)])
}

fn reassigned<T: Copy + PartialEq>(parts: &[(T, Part)], line: T, part: Option<Part>) -> Vec<(T, Part)> {
    parts.iter().copied().filter(|(own, _)| *own != line).chain(part.map(|part| (line, part))).collect()
}
