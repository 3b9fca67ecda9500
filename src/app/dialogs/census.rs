//! The form in which a census is typed.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use super::frame::{Modal, close};
use crate::app::browser::screen::{self, focus};
use crate::app::browser::storage;
use crate::app::components::{
    Button, ChoiceMenu, Headings, Menu, Notices, Options, Sheet, SheetFaults, Shown, StepButtons, Tone, field_at,
};
use crate::app::store::{Binding, Dialog, Store, intake, use_store};
use crate::model::{AgeGroup, Kind, Notice};
use crate::study::hand::draft::{Draft, History, OPEN_AGES};
use crate::study::hand::paste::{self, Position};
use crate::text::corrections::age_name;

const REGION_FIELD: &str = "census-region";
const DATE_FIELD: &str = "census-date";

#[derive(Clone, Copy)]
struct Form {
    store: &'static Store,
    history: RwSignal<History>,
    /// Once the user has tried to add the census, its empty cells are faults too.
    is_finished: RwSignal<bool>,
    /// The cell being typed in, which is not wrong until it is left: `1.234` starts as `1.`.
    typing: RwSignal<Option<Position>>,
    faults: Memo<Vec<(Position, Notice)>>,
    /// What came of the last paste or addition.
    outcome: RwSignal<Option<(Tone, Notice)>>,
}

#[component]
pub fn CensusDialog() -> impl IntoView {
    let form = Form::new(use_store());
    let headings = Memo::new(move |_| form.headings());
    let everyone = move || {
        let people = form.with(|draft| draft.columns().iter().map(|sex| draft.total(*sex)).sum());
        form.store.say(&notice!("type-everyone").number("people", people, 2))
    };
    // The page behind has its own undo, and would read a paste as a file.
    let pressed = move |event: KeyboardEvent| {
        if let Some(back) = screen::step_asked(&event) {
            event.prevent_default();
            event.stop_propagation();
            form.step(back);
        }
    };
    view! {
        <Modal title=t!("type-census")>
            <div class="stack census" on:keydown=pressed on:paste=|event| event.stop_propagation()>
                <Description form />
                <p class="muted">{t!("type-how")}</p>
                <div class="stack" on:focusout=move |_| _ = form.typing.try_set(None)>
                    <Sheet
                        headings
                        shown=move |at| form.shown(at)
                        total=move |column| form.total(column)
                        follows_keys=true
                        on_enter=move |(at, text): (Position, String)| form.enter(at, &text)
                        on_paste=move |(at, block): (Position, String)| form.paste(at, &block)
                        on_step=move |back| form.step(back)
                    />
                </div>
                <div class="tools">
                    <StepButtons
                        can_step=move |back| form.history.read().can_step(back)
                        on_step=move |back| form.step(back)
                    />
                    <Button label=t!("type-clear") look="quiet" on_press=move |()| form.clear() />
                    <strong>{everyone}</strong>
                </div>
                <div class="stack" role="status">
                    <Notices
                        notices=move || Vec::from_iter(form.outcome.get().map(|(_, notice)| notice))
                        tone=move || form.outcome.get().map_or(Tone::Done, |(tone, _)| tone)
                    />
                    <SheetFaults headings faults=form.faults />
                    <Notices notices=move || Vec::from_iter(form.with(Draft::remark)) tone=Tone::Remark />
                </div>
                <div class="tools send">
                    <Button label=t!("type-another") on_press=move |()| form.send(true) />
                    <Button label=t!("type-add") look="primary" on_press=move |()| form.send(false) />
                </div>
            </div>
        </Modal>
    }
}

/// Whose census it is, and the shape of its table.
#[component]
fn Description(form: Form) -> impl IntoView {
    let open_ages: Options = OPEN_AGES.map(|age| (age.to_string(), AgeGroup::open(age).to_string())).into();
    let open_age = form.binding(|draft| &mut draft.open_age).map(|age| age.to_string(), |age| age.parse().ok());
    view! {
        <div class="fields">
            <DraftField form id=REGION_FIELD label=t!("hint-region") hint="" field=|draft| &mut draft.region />
            <DraftField
                form
                id=DATE_FIELD
                label=t!("type-date")
                hint="2020, 2020-03-15"
                field=|draft| &mut draft.date
            />
            <ChoiceMenu label=t!("setting-sexes") value=form.binding(|draft| &mut draft.sexes) />
            <ChoiceMenu label=t!("setting-groups") value=form.binding(|draft| &mut draft.groups) />
            <Menu label=t!("type-open-age") options=open_ages value=open_age />
            <ChoiceMenu label=t!("setting-notation") value=form.binding(|draft| &mut draft.notation) />
        </div>
    }
}

/// Unlike the page's other fields it is kept at each key, since the dialog may be closed at any time.
#[component]
fn DraftField(
    form: Form,
    id: &'static str,
    label: Signal<String>,
    hint: &'static str,
    field: fn(&mut Draft) -> &mut String,
) -> impl IntoView {
    let value = form.binding(field);
    let typed = move |event| form.change(Some(id.to_owned()), &|draft| *field(draft) = event_target_value(&event));
    view! {
        <label class="field">
            <span>{label}</span>
            <input
                type="text"
                id=id
                autocomplete="off"
                placeholder=hint
                prop:value=move || value.get()
                on:input=typed
            />
        </label>
    }
}

impl Form {
    fn new(store: &'static Store) -> Self {
        let kept = storage::draft().and_then(|json| serde_json::from_value(serde_json::from_str(&json).ok()?).ok());
        let history = RwSignal::new(History::new(kept.unwrap_or_default()));
        let is_finished = RwSignal::new(false);
        let typing = RwSignal::new(None);
        let faults = Memo::new(move |_| {
            let mut faults = history.read().draft().faults(is_finished.get());
            faults.retain(|(at, _)| Some(*at) != typing.get());
            faults
        });
        Self { store, history, is_finished, typing, faults, outcome: RwSignal::new(None) }
    }

    fn with<T>(self, read: impl FnOnce(&Draft) -> T) -> T {
        read(self.history.read().draft())
    }

    fn keep(self) {
        storage::keep_draft(self.with(|draft| serde_json::to_value(draft).unwrap_or_default().to_string()));
        self.outcome.set(None);
    }

    fn change(self, control: Option<String>, change: &dyn Fn(&mut Draft)) {
        self.history.write().change(control, change);
        self.keep();
    }

    fn step(self, back: bool) {
        self.history.write().step(back);
        self.keep();
    }

    fn binding<T: Clone + Send + Sync>(self, field: fn(&mut Draft) -> &mut T) -> Binding<T> {
        Binding::new(
            move || field(&mut self.with(Draft::clone)).clone(),
            move |value: T| self.change(None, &|draft| *field(draft) = value.clone()),
        )
    }

    fn headings(self) -> Headings {
        let text = self.store.text();
        self.with(|draft| Headings {
            corner: text.get(col!("age")),
            rows: draft.rows().into_iter().map(|age| age_name(Kind::Population, age, text)).enumerate().collect(),
            columns: draft.columns().iter().map(|sex| text.get(*sex)).collect(),
        })
    }

    fn shown(self, at: Position) -> Option<Shown> {
        let text =
            self.with(|draft| Some(draft.text(*draft.rows().get(at.0)?, *draft.columns().get(at.1)?).to_owned()));
        Some(Shown { text: text?, is_wrong: self.faults.read().iter().any(|(own, _)| *own == at), was: None })
    }

    fn total(self, column: usize) -> Option<String> {
        self.with(|draft| Some(self.store.text().trimmed(draft.total(*draft.columns().get(column)?), 2)))
    }

    fn enter(self, at: Position, text: &str) {
        self.typing.set(Some(at));
        self.change(Some(format!("{at:?}")), &|draft| draft.write(at, text));
    }

    fn paste(self, at: Position, block: &str) {
        self.typing.set(None);
        match self.with(|draft| paste::lay(block, at, &draft.rows(), draft.columns())) {
            Ok(cells) => self.change(None, &|draft| {
                for (at, text) in &cells {
                    draft.write(*at, text);
                }
            }),
            Err(fault) => self.outcome.set(Some((Tone::Fault, fault))),
        }
    }

    fn clear(self) {
        self.is_finished.set(false);
        self.change(None, &Draft::clear_counts);
    }

    fn send(self, has_next: bool) {
        let added = self.with(Draft::input).and_then(|input| {
            let name = input.name().to_owned();
            intake::add_typed(self.store, input).map(|()| name)
        });
        let name = match added {
            Ok(name) => name,
            Err(fault) => return self.refuse(fault),
        };
        self.clear();
        if has_next {
            // A new study closes whatever was open.
            self.store.overlays.dialog.set(Some(Dialog::Census));
            self.outcome.set(Some((Tone::Done, notice!("type-added").text("name", name))));
            focus(DATE_FIELD);
        } else {
            close(self.store);
        }
    }

    /// Says why, and puts the keyboard where the remedy is.
    fn refuse(self, fault: Notice) {
        if fault.is(msg!("typed-unfinished")) {
            self.is_finished.set(true);
            let first = self.faults.get().first().and_then(|(at, _)| field_at(screen::find(".census")?.as_ref(), *at));
            if let Some(field) = first {
                _ = field.unchecked_into::<HtmlElement>().focus();
            }
        } else {
            focus(if fault.is(msg!("typed-needs-region")) { REGION_FIELD } else { DATE_FIELD });
        }
        self.outcome.set(Some((Tone::Fault, fault)));
    }
}
