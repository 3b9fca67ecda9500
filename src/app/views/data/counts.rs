//! Correcting the figures of a table that is in the study, whether or not its file is at hand.

use leptos::prelude::*;

use super::file::File;
use crate::app::components::{ChoiceMenu, Headings, Menu, Notices, Options, Picker, Sheet, SheetFaults, Shown, Tone};
use crate::app::store::{Binding, Store, use_store};
use crate::model::{Kind, Measure, Notice, Sex, Table, When};
use crate::study::hand::grid::{self, Grid, Row};
use crate::study::hand::number::Notation;
use crate::study::hand::paste::{self, Position};
use crate::text::Text;
use crate::text::corrections::{DECIMALS, age_name};

/// Single ages fit on one page; a matrix of flows may need many.
const ROWS_AT_A_TIME: usize = 135;

fn region_name(table: &Table, region: u32, text: Text) -> Option<String> {
    let region = table.regions.get(region as usize)?;
    let name = text.region(&region.name);
    Some(region.code.as_ref().map_or(name.clone(), |code| format!("{name} ({code})")))
}

fn among<T: Copy + PartialEq>(all: &[T], wanted: Option<T>) -> Option<T> {
    wanted.filter(|wanted| all.contains(wanted)).or(all.first().copied())
}

fn region_on_show(store: &Store, table: &Table) -> Option<u32> {
    let name = store.selection.get().region?;
    table.regions.iter().position(|region| region.name == name).map(|at| at as u32)
}

#[component]
pub fn Counts(file: File) -> impl IntoView {
    let store = use_store();
    let regions = Memo::new(move |_| file.of_table(|table| Some(grid::regions(table))).unwrap_or_default());
    let wanted_region = RwSignal::new(untrack(|| file.of_table(|table| region_on_show(store, table))));
    let region = Memo::new(move |_| among(&regions.read(), wanted_region.get()));
    let times = Memo::new(move |_| file.of_table(|table| Some(grid::times(table, region.get()?))).unwrap_or_default());
    let wanted_time = RwSignal::new(None::<When>);
    let time = Memo::new(move |_| among(&times.read(), wanted_time.get()));
    let grid = Memo::new(move |_| file.of_table(|table| Some(Grid::new(table, region.get()?, time.get()?))));
    let editor = Editor::new(store, file, grid);

    let has_regions = move || regions.read().len() > 1;
    let region_label = move || {
        let is_flows = file.input.get().is_some_and(|input| input.is(Kind::Flows));
        store.text().get(if is_flows { col!("destination") } else { col!("region") })
    };
    let name_of =
        move |region: u32| file.of_table(|table| region_name(table, region, store.text())).unwrap_or_default();
    let region_options = move || regions.read().iter().map(|own| (own.to_string(), name_of(*own))).collect::<Options>();
    let time_options =
        move || times.read().iter().map(|when| (when.to_string(), store.text().when(*when))).collect::<Options>();
    let chosen_time = Binding::new(
        move || time.get().map(|when| when.to_string()).unwrap_or_default(),
        move |picked: String| wanted_time.set(times.get().into_iter().find(|own| own.to_string() == picked)),
    );
    view! {
        <div class="stack counts">
            <p class="muted">{t!("data-counts-how")}</p>
            <div class="fields">
                <Show when=has_regions>
                    <Picker
                        label=region_label
                        options=region_options
                        chosen=move || region.get().map(name_of).unwrap_or_default()
                        on_pick=move |picked: String| wanted_region.set(picked.parse().ok())
                    />
                </Show>
                <Show when=move || times.read().iter().any(|when| *when != When::Any)>
                    <Menu label=t!("data-counts-when") options=time_options value=chosen_time />
                </Show>
                <ChoiceMenu<Notation> label=t!("setting-notation") value=editor.notation.into() />
                <PageMenu editor />
            </div>
            <Figures editor />
        </div>
    }
}

#[component]
fn PageMenu(editor: Editor) -> impl IntoView {
    let rows = move || editor.grid.read().as_ref().map_or(0, |grid| grid.rows.len());
    let page = move |first: usize| (first.to_string(), format!("{}–{}", first + 1, rows().min(first + ROWS_AT_A_TIME)));
    let options = move || (0..rows()).step_by(ROWS_AT_A_TIME).map(page).collect::<Options>();
    let value = Binding::from(editor.first_row).map(|row: usize| row.to_string(), |row| row.parse().ok());
    let has_pages = move || rows() > ROWS_AT_A_TIME;
    view! {
        <Show when=has_pages>
            <Menu label=t!("data-counts-rows") options value />
        </Show>
    }
}

#[component]
fn Figures(editor: Editor) -> impl IntoView {
    let headings = Memo::new(move |_| editor.headings().unwrap_or_default());
    let faults = move || editor.refused.get().into_iter().map(|(at, _, fault)| (at, fault)).collect::<Vec<_>>();
    let total =
        move |column| editor.with(|table, grid| Some(editor.store.text().trimmed(grid.total(table, column)?, 2)));
    view! {
        <Sheet
            headings
            shown=move |at| editor.shown(at)
            total
            on_enter=move |entry| editor.take(vec![entry])
            on_paste=move |(at, block): (Position, String)| editor.paste(at, &block)
            on_step=move |back| editor.step(back)
        />
        <div class="stack" role="status">
            <SheetFaults headings faults />
            <Notices
                notices=move || Vec::from_iter(editor.said.get().map(|(_, notice)| notice))
                tone=move || editor.said.get().map_or(Tone::Remark, |(tone, _)| tone)
            />
        </div>
    }
}

#[derive(Clone, Copy)]
struct Editor {
    store: &'static Store,
    file: File,
    grid: Memo<Option<Grid>>,
    first_row: RwSignal<usize>,
    notation: RwSignal<Notation>,
    /// What was typed and not taken, and why.
    refused: RwSignal<Vec<(Position, String, Notice)>>,
    /// A word on the last entry.
    said: RwSignal<Option<(Tone, Notice)>>,
}

impl Editor {
    fn new(store: &'static Store, file: File, grid: Memo<Option<Grid>>) -> Self {
        let editor = Self {
            store,
            file,
            grid,
            first_row: RwSignal::default(),
            notation: RwSignal::default(),
            refused: RwSignal::default(),
            said: RwSignal::default(),
        };
        untrack(|| editor.start_over());
        Effect::watch(move || grid.with(|_| ()), move |_, _, _| editor.start_over(), false);
        editor
    }

    /// For another region's or date's figures.
    fn start_over(self) {
        let mark = self.store.text().decimal_mark();
        self.notation
            .set(self.with(|table, grid| Some(Notation::suiting(grid.figures(table), mark))).unwrap_or_default());
        self.first_row.set(0);
        self.refused.set(Vec::new());
        self.said.set(None);
    }

    fn with<T>(self, read: impl FnOnce(&Table, &Grid) -> Option<T>) -> Option<T> {
        self.file.of_table(|table| read(table, self.grid.read().as_ref()?))
    }

    fn headings(self) -> Option<Headings> {
        let text = self.store.text();
        self.with(|table, grid| {
            let row = |(at, row): (usize, &Row)| {
                let origin = row.origin.and_then(|origin| region_name(table, origin, text)).unwrap_or_default();
                (at, format!("{origin} {}", age_name(table.kind, row.age, text)).trim().to_owned())
            };
            let column = |&(measure, sex): &(Measure, Sex)| match table.kind {
                Kind::Population => text.get(sex),
                _ => format!("{} · {}", text.get(measure), text.get(sex)),
            };
            Some(Headings {
                corner: text.get(if table.kind == Kind::Flows { col!("origin") } else { col!("age") }),
                rows: grid.rows.iter().enumerate().skip(self.first_row.get()).take(ROWS_AT_A_TIME).map(row).collect(),
                columns: grid.columns.iter().map(column).collect(),
            })
        })
    }

    /// In a form that the grid's notation reads back.
    fn written(self, figure: f64) -> String {
        match self.notation.get().decimal_mark() {
            None => self.store.text().trimmed(figure, DECIMALS),
            Some(mark) => {
                let digits = format!("{figure:.*}", DECIMALS.into());
                digits.trim_end_matches('0').trim_end_matches('.').replace('.', &mark.to_string())
            }
        }
    }

    fn shown(self, at: Position) -> Option<Shown> {
        let (spot, figure) = self.with(|table, grid| grid.spot(at).map(|spot| (spot, spot.figure(table))))?;
        let was = self.file.input.get()?.correction(spot).map(|correction| self.written(correction.original));
        let refused = self.refused.read().iter().find(|(own, ..)| *own == at).map(|(_, text, _)| text.clone());
        Some(Shown { is_wrong: refused.is_some(), text: refused.unwrap_or_else(|| self.written(figure)), was })
    }

    /// Takes the entries that can be read, as one edit, and keeps the others on screen.
    fn take(self, entries: Vec<(Position, String)>) {
        let Some(grid) = self.grid.get() else { return };
        let notation = self.notation.get();
        let mut refused = self.refused.get();
        let mut changes = Vec::new();
        let mut said = None;
        for (at, text) in entries {
            let Some(spot) = grid.spot(at) else { continue };
            refused.retain(|(own, ..)| *own != at);
            match notation.read(&text, grid.columns[at.1].0) {
                Ok(figure) => {
                    changes.push((spot, figure));
                    said = said.or_else(|| Some((Tone::Remark, notation.remark(&text)?)));
                }
                Err(fault) => refused.push((at, text, fault)),
            }
        }
        if let Err(fault) = self.store.try_edit(|study| study.correct(&self.file.name(), &changes)) {
            said = Some((Tone::Fault, fault));
        }
        self.refused.set(refused);
        self.said.set(said);
    }

    fn paste(self, at: Position, block: &str) {
        let Some(grid) = self.grid.get() else { return };
        let ages: Vec<_> = grid.rows.iter().map(|row| row.age).collect();
        let sexes: Vec<_> = grid.columns.iter().map(|(_, sex)| *sex).collect();
        match paste::lay(block, at, &ages, &sexes) {
            Ok(entries) => self.take(entries),
            Err(fault) => self.said.set(Some((Tone::Fault, fault))),
        }
    }

    fn step(self, back: bool) {
        self.said.set(None);
        if back && !self.refused.read().is_empty() {
            self.refused.set(Vec::new());
        } else {
            self.store.step(back);
        }
    }
}
