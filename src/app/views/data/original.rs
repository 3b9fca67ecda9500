//! A file's own grid, coloured by what each cell was taken as. Rows and columns can be given another role, and cells
//! another text.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::prelude::*;

use super::account::FateBadge;
use super::cell::{CellEditor, fix_of};
use super::file::{File, first_row_of, holds};
use super::roles::{Line, RoleMenu};
use crate::app::browser::{after_paint, screen, spawn};
use crate::app::components::{Button, Hint, move_focus};
use crate::app::store::{Dropped, use_store, words};
use crate::import::{Fate, Part, PreviewRow, column_letters};
use crate::model::Cell;
use crate::text::Text;

/// Rows, and columns, that are drawn at a time.
const SCREEN: usize = 30;
/// Pixels left above and beside a cell that is brought into sight, for the headings.
const MARGIN: i32 = 80;

#[derive(Clone, Copy)]
struct Grid {
    file: File,
    /// Tells its elements from those of other files.
    number: usize,
    /// Counted in screens: down, then across.
    page: RwSignal<(usize, usize)>,
    /// At most one of these two is chosen.
    line: RwSignal<Option<Line>>,
    cell: RwSignal<Option<Cell>>,
}

impl Grid {
    fn id(self, cell: Cell) -> String {
        format!("original-{}-{}", self.number, cell.address())
    }

    /// How many rows and columns the preview has.
    fn size(self) -> (usize, usize) {
        self.file.of_reading(|own| Some((own.preview.rows.len(), own.preview.columns.len()))).unwrap_or_default()
    }

    fn rows(self) -> Range<usize> {
        on_screen(self.page.get().0, self.size().0)
    }

    fn columns(self) -> Range<usize> {
        on_screen(self.page.get().1, self.size().1)
    }

    fn turn_to_lit(self) -> Option<()> {
        let range = self.file.lit()?;
        let preview = self.file.dropped.get_untracked()?.preview;
        let position = first_row_of(range, &preview)?;
        self.page.set((position / SCREEN, usize::from(range.first.column) / SCREEN));
        let id = self.id(Cell { row: preview.rows[position].row, ..range.first });
        let takes_focus = self.file.is_pointed_at();
        spawn(async move {
            after_paint().await;
            bring_into_sight(&id, takes_focus);
        });
        Some(())
    }

    fn choose(self, line: Option<Line>, cell: Option<Cell>) {
        self.line.set(line);
        self.cell.set(cell);
    }
}

fn last_screen(length: usize) -> usize {
    length.saturating_sub(1) / SCREEN
}

fn on_screen(screen: usize, length: usize) -> Range<usize> {
    let start = screen.min(last_screen(length)) * SCREEN;
    start..length.min(start + SCREEN)
}

#[component]
pub fn Original(file: File) -> impl IntoView {
    static GRIDS: AtomicUsize = AtomicUsize::new(0);
    let number = GRIDS.fetch_add(1, Ordering::Relaxed);
    let grid = Grid { file, number, page: RwSignal::default(), line: RwSignal::default(), cell: RwSignal::default() };
    Effect::new(move || _ = grid.turn_to_lit());
    let editor = move |cell: Cell| {
        let sheet = untrack(|| file.of_reading(|own| own.preview.sheet.clone()));
        view! { <CellEditor file sheet cell opener=grid.id(cell) /> }
    };
    view! {
        <div class="stack">
            <Hint
                when=move || grid.line.get().is_none() && grid.cell.get().is_none()
                look="muted"
                words=t!("data-roles-how")
            />
            <For each=move || grid.line.get() key=|line| *line let:line>
                <RoleMenu file line />
            </For>
            <For each=move || grid.cell.get() key=|cell| cell.address() children=editor />
            <Legend file />
            <div class="scroller original" tabindex="0" role="group" aria-label=t!("data-original")>
                <table>
                    <thead>
                        <tr>
                            <td></td>
                            <For each=move || grid.columns() key=|column| *column let:column>
                                <ColumnHead grid column />
                            </For>
                        </tr>
                    </thead>
                    <tbody on:keydown=move |event| _ = move_focus(&event)>
                        <For each=move || grid.rows() key=|position| *position let:position>
                            <Row grid position />
                        </For>
                    </tbody>
                </table>
            </div>
            <Paging grid />
        </div>
    }
}

/// The button that chooses a row or a column.
#[component]
fn Handle(grid: Grid, #[prop(into)] line: Signal<Line>, #[prop(into)] face: Signal<String>) -> impl IntoView {
    view! {
        <button
            type="button"
            aria-pressed=move || (grid.line.get() == Some(line.get())).to_string()
            on:click=move |_| grid.choose(Some(line.get()), None)
        >
            {face}
        </button>
    }
}

#[component]
fn ColumnHead(grid: Grid, column: usize) -> impl IntoView {
    let store = use_store();
    let face = move || match grid.file.of_reading(|own| own.preview.columns.get(column).copied()) {
        None | Some(Part::Ignored) => column_letters(column),
        Some(part) => format!("{} · {}", column_letters(column), store.text().get(part)),
    };
    view! {
        <th scope="col">
            <Handle grid line=Line::Column(column as u16) face />
        </th>
    }
}

/// How one cell looks.
struct Look {
    words: String,
    class: String,
    title: String,
}

fn look(file: &Dropped, row: &PreviewRow, at: Cell, text: Text) -> Look {
    let (mut words, part, fate) = row.cells().nth(at.column.into()).unwrap_or_default();
    let mut class = format!("part-{}", part.name());
    let mut title = format!("{} · {}", at.address(), fate.map_or_else(|| text.get(part), |fate| text.get(fate)));
    if let Some(fate) = fate {
        class += &format!(" fate-{}", fate.name());
    }
    if let Some(fix) = fix_of(&file.hints, file.preview.sheet.as_deref(), at) {
        words = fix.text.as_deref().unwrap_or(words);
        class += if fix.text.is_some() { " corrected" } else { " corrected left-out" };
        title += &format!(" · {}", text.get(msg!("data-fixed")));
    }
    Look { words: words.to_owned(), class, title }
}

/// `position` is among the preview's rows.
#[component]
fn Row(grid: Grid, position: usize) -> impl IntoView {
    let store = use_store();
    let number = move || grid.file.of_reading(|own| Some(own.preview.rows.get(position)?.row)).unwrap_or_default();
    let cells = move || {
        let file = grid.file.dropped.get()?;
        let row = file.preview.rows.get(position)?;
        let lit = grid.file.lit();
        // The first cell on screen is the cells' one stop of the Tab key.
        let first = (grid.rows().start, grid.columns().start);
        let cell = |column: usize| {
            let at = Cell { sheet: 0, row: row.row, column: column as u16 };
            let Look { words, mut class, title } = look(&file, row, at, store.text());
            if lit.is_some_and(|range| holds(range, at)) {
                class += " spotlit";
            }
            let stop = if (position, column) == first { "0" } else { "-1" };
            view! {
                <td class=class>
                    <button
                        type="button"
                        id=grid.id(at)
                        tabindex=stop
                        title=title
                        on:click=move |_| grid.choose(None, Some(at))
                    >
                        {words}
                    </button>
                </td>
            }
        };
        Some(grid.columns().map(cell).collect_view())
    };
    view! {
        <tr>
            <th scope="row">
                <Handle grid line=move || Line::Row(number()) face=move || (number() + 1).to_string() />
            </th>
            {cells}
        </tr>
    }
}

#[component]
fn Paging(grid: Grid) -> impl IntoView {
    let store = use_store();
    let size = move || {
        grid.file.of_reading(|own| {
            let preview = &own.preview;
            let size =
                notice!("data-size").count("rows", preview.height as usize).count("columns", preview.width as usize);
            Some(preview.sheet.as_ref().map(|sheet| format!("{sheet}: ")).unwrap_or_default() + &store.say(&size))
        })
    };
    let turns = move || {
        let (down, across) = (grid.rows().start / SCREEN, grid.columns().start / SCREEN);
        let (bottom, right) = (last_screen(grid.size().0), last_screen(grid.size().1));
        let all = [
            (msg!("data-up"), down > 0, (down.saturating_sub(1), across)),
            (msg!("data-down"), down < bottom, (down + 1, across)),
            (msg!("data-end"), down + 1 < bottom, (bottom, across)),
            (msg!("data-left"), across > 0, (down, across.saturating_sub(1))),
            (msg!("data-right"), across < right, (down, across + 1)),
        ];
        all.into_iter()
            .filter(|(_, is_possible, _)| *is_possible)
            .map(|(label, _, page)| (label, page))
            .collect::<Vec<_>>()
    };
    let turn = move |label| {
        if let Some((_, page)) = turns().into_iter().find(|(own, _)| *own == label) {
            grid.page.set(page);
        }
    };
    view! {
        <div class="tools">
            <p class="muted">{size}</p>
            <For each=turns key=|(label, _)| *label let((label, _))>
                <Button label=words(label) look="quiet" on_press=move |()| turn(label) />
            </For>
        </div>
    }
}

/// Words are coloured by their part, and numbers by their fate.
#[component]
fn Legend(file: File) -> impl IntoView {
    let seen = Memo::new(move |_| file.of_reading(|own| Some(parts_and_fates(own))).unwrap_or_default());
    let has_fixes = move || file.of_reading(|own| Some(!own.hints.cells.is_empty())) == Some(true);
    view! {
        <div class="tools legend">
            <For each=move || seen.get().0 key=|part| part.name() let:part>
                <span class=format!("badge part-{}", part.name())>{words(part)}</span>
            </For>
            <For each=move || seen.get().1 key=|fate| fate.name() let:fate>
                <FateBadge fate />
            </For>
            <span class="badge corrected" hidden=move || !has_fixes()>
                {t!("data-fixed")}
            </span>
        </div>
    }
}

fn parts_and_fates(file: &Dropped) -> (Vec<Part>, Vec<Fate>) {
    let cells = || file.preview.rows.iter().flat_map(PreviewRow::cells);
    let mut parts = Vec::new();
    for (words, part, fate) in cells() {
        if !words.is_empty() && fate.is_none_or(|fate| fate == Fate::Label) && !parts.contains(&part) {
            parts.push(part);
        }
    }
    (parts, Fate::ALL.into_iter().filter(|fate| cells().any(|(.., own)| own == Some(*fate))).collect())
}

/// Without the focus only the grid scrolls, and the question above it stays in sight.
fn bring_into_sight(id: &str, takes_focus: bool) -> Option<()> {
    let cell = screen::find(&format!("td:has(> #{id})"))?;
    let scroller = cell.closest(".scroller").ok()??;
    scroller.set_scroll_top(cell.offset_top() - MARGIN);
    scroller.set_scroll_left(cell.offset_left() + cell.offset_width() + MARGIN - scroller.client_width());
    if takes_focus {
        scroller.scroll_into_view_with_bool(false);
        screen::focus(id);
    }
    Some(())
}
