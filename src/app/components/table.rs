//! A table that sorts, draws only its visible rows, and opens the working of its numbers.

use leptos::either::Either;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, HtmlTableCellElement, HtmlTableRowElement, KeyboardEvent};

use super::{Button, Card, Fold, Takeaway};
use crate::app::store::{computed, use_store, words};
use crate::model::{Key, Term};
use crate::tables::grid::{Column, Format, Grid, Value};

/// As `style/tables.css` sets it.
const ROW_HEIGHT: f64 = 30.0;
const ROWS_DRAWN: usize = 48;
const ROWS_ABOVE: usize = 12;
/// Scrolling changes the rows so many at a time.
const ROWS_IN_A_STEP: usize = 6;
/// A matrix can have thousands; its file has them all.
const MOST_COLUMNS: usize = 80;
/// The arrow keys pass over at most so many cells that have no button.
const LONGEST_JUMP: i32 = 7;

/// A table under a title, with its downloads. It is absent while it has no rows.
#[component]
pub fn Table(
    /// Its title, and what its downloads are called.
    kind: Term,
    #[prop(into)] grid: Signal<Option<Grid>>,
) -> impl IntoView {
    let grid = computed(move || grid.get().filter(|grid| !grid.is_empty()));
    view! {
        <Show when=move || grid.read().is_some()>
            <Card title=words(kind)>
                <TableBody label=words(kind) grid />
                <div class="tools">
                    <TableDownloads name=kind.name grid />
                </div>
            </Card>
        </Show>
    }
}

/// The same, not computed until it is opened.
#[component]
pub fn FoldedTable(
    #[prop(into)] title: Signal<String>,
    /// What its downloads are called.
    name: &'static str,
    #[prop(into)] grid: Signal<Option<Grid>>,
    #[prop(optional)] open: bool,
) -> impl IntoView {
    let grid = computed(move || grid.get());
    view! {
        <Fold summary=title open>
            <TableBody label=title grid />
            <div class="tools">
                <TableDownloads name grid />
            </div>
        </Fold>
    }
}

#[component]
pub fn TableDownloads(#[prop(into)] name: Signal<&'static str>, grid: Memo<Option<Grid>>) -> impl IntoView {
    let store = use_store();
    let give = move |takeaway: fn(&'static str, Grid) -> Takeaway| {
        if let Some(grid) = grid.get() {
            takeaway(name.get(), grid).give(store);
        }
    };
    view! {
        <Button label="CSV" name=t!("download-csv") look="quiet" on_press=move |()| give(Takeaway::Csv) />
        <Button label="CSV (R)" name=t!("download-plain") look="quiet" on_press=move |()| give(Takeaway::PlainCsv) />
        <Button label=t!("copy-table") look="quiet" on_press=move |()| give(|_, grid| Takeaway::Copied(grid)) />
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Sorting {
    column: usize,
    descending: bool,
}

fn class_of(format: Format) -> &'static str {
    if format == Format::Label { "words" } else { "figures" }
}

#[component]
pub fn TableBody(#[prop(into)] label: Signal<String>, grid: Memo<Option<Grid>>) -> impl IntoView {
    let store = use_store();
    let sorting = RwSignal::new(None::<Sorting>);
    let order = Memo::new(move |_| {
        let Sorting { column, descending } = sorting.get()?;
        Some(grid.read().as_ref()?.order(column, descending, store.text()))
    });
    let length = Memo::new(move |_| grid.read().as_ref().map_or(0, Grid::len));
    let first_wanted = RwSignal::new(0);
    let drawn = Memo::new(move |_| {
        let start = first_wanted.get().min(length.get().saturating_sub(ROWS_DRAWN));
        start..length.get().min(start + ROWS_DRAWN)
    });
    let columns = move || {
        let columns = grid.read().as_ref().map(|grid| grid.columns.clone()).unwrap_or_default();
        columns.into_iter().take(MOST_COLUMNS).enumerate()
    };
    let heading = move |(at, column)| view! { <Heading at column sorting /> };
    let row = move |position: usize| {
        let at = Signal::derive(move || {
            order.read().as_ref().and_then(|order| order.get(position).copied()).unwrap_or(position)
        });
        let is_first = Memo::new(move |_| drawn.read().start == position);
        view! { <Row grid position at is_first /> }
    };
    let scrolled = move |event: Event| {
        let top = (f64::from(event_target::<Element>(&event).scroll_top()) / ROW_HEIGHT) as usize;
        first_wanted.set(top.saturating_sub(ROWS_ABOVE) / ROWS_IN_A_STEP * ROWS_IN_A_STEP);
    };
    let height_of = |rows: usize| format!("{}px", rows as f64 * ROW_HEIGHT);
    view! {
        <div class="scroller" tabindex="0" role="group" aria-label=label on:scroll=scrolled>
            <table aria-rowcount=move || (length.get() + 1).to_string()>
                <thead>
                    <tr aria-rowindex="1">
                        <For each=columns key=Clone::clone children=heading />
                    </tr>
                </thead>
                <tbody aria-hidden="true">
                    <tr class="spacer" style:height=move || height_of(drawn.read().start)></tr>
                </tbody>
                <tbody on:keydown=move |event| _ = move_focus(&event)>
                    <For each=move || drawn.get() key=|position| *position children=row />
                </tbody>
                <tbody aria-hidden="true">
                    <tr class="spacer" style:height=move || height_of(length.get() - drawn.read().end)></tr>
                </tbody>
            </table>
        </div>
    }
}

#[component]
fn Heading(at: usize, column: Column, sorting: RwSignal<Option<Sorting>>) -> impl IntoView {
    let store = use_store();
    let format = column.format;
    let is_descending = move || sorting.get().filter(|own| own.column == at).map(|own| own.descending);
    let sort = move |_| {
        let descending = is_descending().map_or(format != Format::Label, |descending| !descending);
        sorting.set(Some(Sorting { column: at, descending }));
    };
    let direction = move || is_descending().map(|descending| if descending { "descending" } else { "ascending" });
    view! {
        <th scope="col" class=class_of(format) aria-sort=direction>
            <button type="button" on:click=sort>
                {move || column.heading(store.text())}
            </button>
        </th>
    }
}

/// What pressing a cell does.
#[derive(Clone)]
enum Action {
    Explain(Key),
    GoTo(String),
}

fn action(grid: &Grid, row: usize, column: &Column, value: &Value) -> Option<Action> {
    match (grid.key(row, &column.name), value) {
        (_, Value::Empty) => None,
        (Some(key), _) => Some(Action::Explain(key)),
        (None, Value::Text(label) | Value::Region(label, _)) if column.is(col!("region")) && grid.len() > 1 => {
            Some(Action::GoTo(label.clone()))
        }
        _ => None,
    }
}

#[component]
fn Row(
    grid: Memo<Option<Grid>>,
    /// Among the rows as they are sorted.
    position: usize,
    /// Among the grid's own.
    at: Signal<usize>,
    /// The first row's first button is the table's one stop of the Tab key.
    is_first: Memo<bool>,
) -> impl IntoView {
    let store = use_store();
    let cells = move || {
        let grid = grid.get()?;
        let mut is_stop = is_first.get();
        let cell = |(value, column): (Value, &Column)| {
            let words = value.shown(column.format, store.text());
            let content = match action(&grid, at.get(), column, &value) {
                None => Either::Left(words),
                Some(action) => {
                    let act = move |_| match action.clone() {
                        Action::Explain(key) => store.overlays.explain(key),
                        Action::GoTo(label) => store.go_to_region(label),
                    };
                    let stop = if std::mem::take(&mut is_stop) { "0" } else { "-1" };
                    Either::Right(view! {
                        <button type="button" tabindex=stop on:click=act>
                            {words}
                        </button>
                    })
                }
            };
            view! { <td class=class_of(column.format)>{content}</td> }
        };
        Some(grid.row(at.get()).into_iter().zip(&grid.columns).take(MOST_COLUMNS).map(cell).collect_view())
    };
    view! { <tr aria-rowindex=(position + 2).to_string()>{cells}</tr> }
}

/// For a table's body: the arrows move among its buttons.
pub fn move_focus(event: &KeyboardEvent) -> Option<()> {
    let (down, across) = match event.key().as_str() {
        "ArrowDown" => (1, 0),
        "ArrowUp" => (-1, 0),
        "ArrowRight" => (0, 1),
        "ArrowLeft" => (0, -1),
        _ => return None,
    };
    let cell: HtmlTableCellElement = event_target::<Element>(event).closest("td, th").ok()??.unchecked_into();
    let row: HtmlTableRowElement = cell.parent_element()?.unchecked_into();
    let body = row.parent_element()?;
    let button_at = |distance: i32| {
        let row = row.section_row_index() + 1 + down * distance;
        let column = cell.cell_index() + 1 + across * distance;
        body.query_selector(&format!(":scope > tr:nth-child({row}) > td:nth-child({column}) > button")).ok()?
    };
    event.prevent_default();
    (1..=LONGEST_JUMP).find_map(button_at)?.unchecked_into::<HtmlElement>().focus().ok()
}
