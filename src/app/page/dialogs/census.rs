//! The form in which a census is typed.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::app::page::browser::{focus, storage};
use crate::app::page::parts::controls::{Binding, button, menu};
use crate::app::page::parts::sheet::{self, Cells, Headings, Shown};
use crate::app::page::parts::{all, group, keyed, live, notice_list, paragraph};
use crate::app::page::state::{App, Dialog, new_study};
use crate::app::page::{intake, session};
use crate::export::corrections::age_name;
use crate::model::{AgeGroup, Kind, Notice};
use crate::study::hand::draft::{Draft, History, OPEN_AGES};
use crate::study::hand::paste::{self, Position};
use crate::study::selection::View;

const REGION_FIELD: &str = "census-region";
const DATE_FIELD: &str = "census-date";

#[derive(Clone, Copy)]
struct Form {
    app: App,
    history: RwSignal<History>,
    /// Once the user has tried to add the census, its empty cells are faults too.
    is_finished: RwSignal<bool>,
    /// The cell being typed in, which is not wrong until it is left: `1.234` starts as `1.`.
    typing: RwSignal<Option<Position>>,
    faults: Memo<Vec<(Position, Notice)>>,
    /// What came of the last paste or addition, with its class of notice.
    outcome: RwSignal<Option<(&'static str, Notice)>>,
}

pub fn form(app: App) -> AnyView {
    let kept = storage::draft().and_then(|json| serde_json::from_value(serde_json::from_str(&json).ok()?).ok());
    let history = RwSignal::new(History::new(kept.unwrap_or_default()));
    let is_finished = RwSignal::new(false);
    let typing = RwSignal::new(None);
    let faults = Memo::new(move |_| {
        let mut faults = history.read().draft().faults(is_finished.get());
        faults.retain(|(at, _)| Some(*at) != typing.get());
        faults
    });
    let form = Form { app, history, is_finished, typing, faults, outcome: RwSignal::new(None) };
    let shape = move || form.with(|draft| format!("{:?} {:?} {}", draft.groups, draft.sexes, draft.open_age));
    let grid = keyed(shape, move |_| sheet::sheet(app, &form.headings(), Arc::new(form)));
    let said = live(move || {
        let outcome = form.outcome.get().map(|(class, notice)| notice_list(app, class, &[notice]));
        let remark = notice_list(app, "remark", form.with(Draft::remark).as_slice());
        all![outcome, form.headings().faults(app, &faults.read()), remark].into_any()
    });
    let send = all![
        button(app.t("type-another"), "plain", move || form.send(true)),
        button(app.t("type-add"), "primary", move || form.send(false)),
    ];
    // The page behind has its own undo, and would read a paste as a file.
    let pressed = move |event: web_sys::KeyboardEvent| {
        if let Some(back) = sheet::step_asked(&event) {
            event.prevent_default();
            event.stop_propagation();
            form.step(back);
        }
    };
    view! {
        <div class="stack census" on:keydown=pressed on:paste=|event| event.stop_propagation()>
            {form.fields()}
            {paragraph("muted", app.t("type-how"))}
            <div class="stack" on:focusout=move |_| _ = typing.try_set(None)>{grid}</div>
            {form.tools()}
            <div class="stack" role="status">{said}</div>
            {group("tools send", send)}
        </div>
    }
    .into_any()
}

impl Form {
    fn with<T>(self, read: impl FnOnce(&Draft) -> T) -> T {
        read(self.history.read().draft())
    }

    fn update(self, change: &dyn Fn(&mut History)) {
        let json = self.history.try_update(|history| {
            change(history);
            serde_json::to_value(history.draft()).unwrap_or_default().to_string()
        });
        if let Some(json) = json {
            storage::keep_draft(json);
            self.outcome.set(None);
        }
    }

    fn change(self, control: Option<String>, change: &dyn Fn(&mut Draft)) {
        self.update(&|history| history.change(control.clone(), change));
    }

    fn binding<T: Clone + 'static>(self, field: fn(&mut Draft) -> &mut T) -> Binding<T> {
        Binding::new(
            move || field(&mut self.with(Draft::clone)).clone(),
            move |value: T| self.change(None, &|draft| *field(draft) = value.clone()),
        )
    }

    /// Unlike the page's other fields it is kept at each key, since the dialog may be closed at any time.
    fn words(
        self,
        id: &'static str,
        label: String,
        hint: &'static str,
        field: fn(&mut Draft) -> &mut String,
    ) -> AnyView {
        let value = self.binding(field).get;
        let typed = move |event| self.change(Some(id.to_owned()), &|draft| *field(draft) = event_target_value(&event));
        view! {
            <label class="field">
                <span>{label}</span>
                <input type="text" id=id autocomplete="off" placeholder=hint prop:value=move || value() on:input=typed/>
            </label>
        }
        .into_any()
    }

    fn fields(self) -> AnyView {
        let app = self.app;
        let open_ages = OPEN_AGES.map(|age| (age.to_string(), AgeGroup::open(age).to_string()));
        let open_age = self.binding(|draft| &mut draft.open_age).map(|age| age.to_string(), |age| age.parse().ok());
        let fields = all![
            self.words(REGION_FIELD, app.t("hint-region"), "", |draft| &mut draft.region),
            self.words(DATE_FIELD, app.t("type-date"), "2020, 2020-03-15", |draft| &mut draft.date),
            app.choice("sexes", self.binding(|draft| &mut draft.sexes)),
            app.choice("groups", self.binding(|draft| &mut draft.groups)),
            menu(app.t("type-open-age"), open_ages.into(), open_age),
            app.choice("notation", self.binding(|draft| &mut draft.notation)),
        ];
        group("fields", fields)
    }

    fn headings(self) -> Headings {
        let text = self.app.text();
        self.with(|draft| Headings {
            corner: text.get("column-age"),
            rows: draft.rows().into_iter().map(|age| age_name(Kind::Population, age, text)).enumerate().collect(),
            columns: draft.columns().iter().map(|sex| text.term("sex", sex.name())).collect(),
        })
    }

    fn tools(self) -> AnyView {
        let app = self.app;
        let step = |back: bool, face: &'static str, name: String| {
            let is_idle = move || !self.history.read().can_step(back);
            let click = move |_| self.step(back);
            view! {
                <button type="button" class="icon" aria-label=name.clone() title=name disabled=is_idle on:click=click>
                    {face}
                </button>
            }
        };
        let everyone = move || {
            let people = self.with(|draft| draft.columns().iter().map(|sex| draft.total(*sex)).sum());
            app.text().notice(&Notice::new("type-everyone").number("people", people, 2))
        };
        let tools = all![
            step(true, "↶", app.t("undo")),
            step(false, "↷", app.t("redo")),
            button(app.t("type-clear"), "quiet", move || self.clear()),
            view! { <strong>{everyone}</strong> },
        ];
        group("tools", tools)
    }

    fn clear(self) {
        self.is_finished.set(false);
        self.change(None, &Draft::clear_counts);
    }

    fn send(self, has_next: bool) {
        let app = self.app;
        let name = match self.add() {
            Ok(name) => name,
            Err(fault) => return self.refuse(fault),
        };
        self.clear();
        app.show(if intake::has_two_censuses(&app.study.get_untracked()) { View::Net } else { View::Population });
        if has_next {
            // A new study closes whatever was open.
            app.overlay(&|overlays| overlays.dialog = Dialog::Census);
            self.outcome.set(Some(("done", Notice::new("type-added").text("name", name))));
            focus(DATE_FIELD);
        } else {
            super::close(app);
        }
    }

    /// Gives the name that it has in the study.
    fn add(self) -> Result<String, Notice> {
        let app = self.app;
        let input = self.history.read_untracked().draft().input()?;
        let name = input.name().to_owned();
        if intake::starts_a_study(app, true, true) {
            session::open_new(app, new_study(), false);
        }
        let mut study = app.study.get_untracked();
        study.add_typed(input)?;
        app.edit(&name, &|own| own.clone_from(&study));
        Ok(name)
    }

    /// Says why, and puts the keyboard where the remedy is.
    fn refuse(self, fault: Notice) {
        match fault.code() {
            "typed-needs-region" => focus(REGION_FIELD),
            "typed-unfinished" => {
                self.is_finished.set(true);
                let grid = document().query_selector(".census").ok().flatten();
                let first = self.faults.get_untracked().first().and_then(|(at, _)| sheet::field_at(&grid?, *at));
                if let Some(field) = first {
                    _ = field.unchecked_into::<web_sys::HtmlElement>().focus();
                }
            }
            _ => focus(DATE_FIELD),
        }
        self.outcome.set(Some(("fault", fault)));
    }
}

impl Cells for Form {
    fn follows_keys(&self) -> bool {
        true
    }

    fn shown(&self, at: Position) -> Option<Shown> {
        let text =
            self.with(|draft| Some(draft.text(*draft.rows().get(at.0)?, *draft.columns().get(at.1)?).to_owned()));
        Some(Shown { text: text?, is_wrong: self.faults.read().iter().any(|(own, _)| *own == at), was: None })
    }

    fn total(&self, column: usize) -> Option<String> {
        self.with(|draft| Some(self.app.text().trimmed(draft.total(*draft.columns().get(column)?), 2)))
    }

    fn enter(&self, at: Position, text: &str) {
        self.typing.set(Some(at));
        self.change(Some(format!("{at:?}")), &|draft| draft.write(at, text));
    }

    fn paste(&self, at: Position, block: &str) {
        self.typing.set(None);
        match untrack(|| self.with(|draft| paste::lay(block, at, &draft.rows(), draft.columns()))) {
            Ok(cells) => self.change(None, &|draft| {
                for (at, text) in &cells {
                    draft.write(*at, text);
                }
            }),
            Err(fault) => self.outcome.set(Some(("fault", fault))),
        }
    }

    fn step(&self, back: bool) {
        self.update(&|history| history.step(back));
    }
}
