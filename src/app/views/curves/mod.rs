//! Age curves: observed rates, the fitted curve and its components.

mod fit;
mod groups;
mod many;
mod sliders;
mod splines;

use leptos::prelude::*;

use self::fit::{FitDetails, FittedCurve};
use self::groups::Groups;
use self::many::{EveryFit, Forecasts};
use self::splines::Splines;
use crate::app::components::{Assumptions, Checkbox, ChoiceMenu, Menu, Notices, Options, Tabs, Unless, options_of};
use crate::app::store::decisions::showing::CurvesTab;
use crate::app::store::{Binding, Store, fitting, use_store};
use crate::charts::figures::Focus;
use crate::methods::rogers_castro::{Kind as Flow, Model};
use crate::model::{Kind, Notice, Term};
use crate::study::curves::{self, Observed, Shape, Subject};

/// Each is named by its number of parameters.
const MODELS: [Term; 6] = [
    term!("model", "auto"),
    term!("model", "7"),
    term!("model", "9"),
    term!("model", "11"),
    term!("model", "13"),
    term!("model", "15"),
];
const READABLE_MODELS: [Term; 3] = [Term { message: msg!("model-auto-readable"), ..MODELS[0] }, MODELS[1], MODELS[3]];

/// The rates that the selection asks to be fitted.
type Wanted = Memo<Result<Observed, Notice>>;

fn observed(store: &Store) -> Result<Observed, Notice> {
    let data = store.data();
    if store.fits_files() {
        let all = curves::dropped(&data, &store.study.read().settings.curves);
        let (subject, kind) =
            curves::selected(&data, &all, &store.selection.read()).ok_or_else(|| notice!("curves-none"))?;
        return Observed::of_file(&data, subject, kind).map_err(|cause| subject.about(&data, cause));
    }
    if store.results.read().aligned.is_err() {
        return Err(notice!("curves-none"));
    }
    let estimate = store.estimate()?;
    let focus = store.focus(&data, estimate.regions(), estimate.sexes());
    estimate
        .unmeasured_ages(focus.region)
        .map_or_else(|| Observed::of_estimate(&estimate, focus.region, focus.sex), Err)
}

/// Something of a schedule, with the focus on its region and sex.
fn of_schedule<T>(store: &Store, subject: Subject, make: impl FnOnce(Focus) -> T) -> T {
    make(Focus { data: &store.data(), region: subject.region, sex: subject.sex, text: store.text() })
}

#[component]
pub fn CurvesView() -> impl IntoView {
    let store = use_store();
    let tab = store.showing::<CurvesTab>();
    let wanted = Memo::new(move |_| observed(store));
    let fitted = fitting::on_screen(store, true, move || wanted.get().ok());
    view! {
        <Unless fault=move || wanted.get().err().filter(|fault| fault.is(msg!("curves-none")))>
            <div class="columns">
                <div class="lead">
                    <Tabs value=tab />
                    <Show when=move || tab.get() == CurvesTab::Fit>
                        <FittedCurve wanted fitted />
                    </Show>
                    <Show when=move || tab.get() == CurvesTab::Groups>
                        <Groups wanted />
                    </Show>
                    <Show when=move || tab.get() == CurvesTab::EveryFit>
                        <EveryFit />
                    </Show>
                    <Show when=move || tab.get() == CurvesTab::Forecast>
                        <Forecasts wanted />
                    </Show>
                    <Show when=move || tab.get() == CurvesTab::Spline>
                        <Splines wanted />
                    </Show>
                </div>
                <CurveAssumptions wanted />
                <div class="results">
                    <Show when=move || tab.get() == CurvesTab::Fit>
                        <FitDetails fitted />
                    </Show>
                </div>
            </div>
        </Unless>
    }
}

#[component]
fn CurveAssumptions(wanted: Wanted) -> impl IntoView {
    let store = use_store();
    let model = move || {
        let chosen = store.study.read().settings.curves.model;
        chosen.map_or(MODELS[0].name.to_owned(), |model| model.parameter_count().to_string())
    };
    let choose_model = move |count: String| {
        store.edit(|study| {
            let curves = &mut study.settings.curves;
            curves.model = count.parse().ok().and_then(Model::from_count);
            // Parameters held or moved by hand belong to one model.
            curves.fixed.clear();
            curves.manual.clear();
        });
    };
    let is_net = move || wanted.read().as_ref().is_ok_and(|own| own.kind == Flow::Net) || !store.fits_files();
    let chosen_shape = move || store.study.read().settings.curves.shape;
    let shape = move || if is_net() { chosen_shape() } else { Shape::Free };
    let choose_shape = move |shape| store.edit(|study| study.settings.curves.set_shape(shape));
    let models = move || options_of(if shape() == Shape::Free { &MODELS } else { &READABLE_MODELS }, store.text());
    let how =
        move || store.text().get(if shape() == Shape::Free { msg!("curves-how") } else { msg!("curves-how-readable") });
    let kinds = move || {
        let mut options: Options = options_of(&Flow::ALL, store.text());
        options.insert(0, (String::new(), store.text().get(msg!("flow-auto"))));
        options
    };
    let kind = store.setting(|settings| &mut settings.curves.kind).map(
        |kind| kind.map_or("", Flow::name).to_owned(),
        |name| Some(Flow::ALL.into_iter().find(|kind| kind.name() == name)),
    );
    let has_counts = move || wanted.read().as_ref().is_ok_and(|observed| observed.schedule.has_counts());
    view! {
        <Assumptions>
            <Show when=is_net>
                <ChoiceMenu label=t!("setting-curve-shape") value=Binding::new(chosen_shape, choose_shape) />
            </Show>
            <Menu label=t!("setting-model") options=models value=Binding::new(model, choose_model) />
            <Show when=move || store.fits_files()>
                <Menu label=t!("setting-flow") options=kinds value=kind />
            </Show>
            <Show when=has_counts>
                <Checkbox label=t!("setting-poisson") value=store.setting(|settings| &mut settings.curves.poisson) />
            </Show>
            <Show when=move || store.data().has(Kind::Schedule) && store.estimate().is_ok()>
                <Checkbox
                    label=t!("setting-own-rates")
                    value=store.setting(|settings| &mut settings.curves.own_rates)
                />
            </Show>
            <Notices notices=move || Vec::from_iter(wanted.get().ok().and_then(|observed| observed.remark())) />
            <p class="muted">{how}</p>
        </Assumptions>
    }
}
