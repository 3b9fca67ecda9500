//! Giving a row or a column of a file its role.

use leptos::prelude::*;

use super::file::File;
use crate::app::components::{Menu, options_of};
use crate::app::store::{Binding, use_store};
use crate::import::{Part, column_letters};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Line {
    Row(u32),
    Column(u16),
}

fn role_among<T: PartialEq>(roles: &[(T, Part)], line: T) -> Option<Part> {
    roles.iter().find(|(own, _)| *own == line).map(|(_, part)| *part)
}

fn assign<T: Copy + PartialEq>(roles: &mut Vec<(T, Part)>, line: T, part: Option<Part>) {
    roles.retain(|(own, _)| *own != line);
    roles.extend(part.map(|part| (line, part)));
}

#[component]
pub fn RoleMenu(file: File, line: Line) -> impl IntoView {
    let store = use_store();
    let (label, parts) = match line {
        Line::Row(row) => (notice!("data-row-is").text("row", row + 1), Part::FOR_ROWS),
        Line::Column(column) => {
            (notice!("data-column-is").text("column", column_letters(column.into())), Part::FOR_COLUMNS)
        }
    };
    let chosen = move || {
        let part = file.of_reading(|own| match line {
            Line::Row(row) => role_among(&own.hints.rows, row),
            Line::Column(column) => role_among(&own.hints.columns, column),
        });
        part.map_or("", Part::name).to_owned()
    };
    let choose = move |name: String| {
        let part = parts.iter().copied().find(|part| part.name() == name);
        file.correct(|hints| match line {
            Line::Row(row) => assign(&mut hints.rows, row, part),
            Line::Column(column) => assign(&mut hints.columns, column, part),
        });
    };
    let options =
        move || [vec![(String::new(), store.text().get(msg!("automatic")))], options_of(parts, store.text())].concat();
    view! {
        <div class="tools">
            <Menu label=move || store.say(&label) options value=Binding::new(chosen, choose) />
        </div>
    }
}
