//! Where a teacher sets an exercise.

use leptos::prelude::*;

use super::frame::Modal;
use super::link::{CopyableLink, Hosted, Length, QrCode, is_long, link_to, of_sharing};
use crate::app::components::{Checkbox, ChoiceMenu, Fold, Menu, Options, Picker, options_of, region_options};
use crate::app::store::{Binding, use_store, words};
use crate::methods::Choice;
use crate::model::{AgeGroup, Sex};
use crate::study::exercise::{Case, Examiner, Exercise, Task};

/// A sample's own, or else the main steps, for the region and sex on show.
fn proposed(examiner: Examiner) -> Exercise {
    let Examiner { study, data, .. } = examiner;
    let (regions, sexes) = (examiner.regions(), examiner.sexes());
    let usual = [Task::UnknownAges, Task::SurvivalRatio, Task::Net, Task::Rate, Task::FlowNet];
    let ready = study.sample().map(|sample| sample.exercise());
    let mut exercise = ready.unwrap_or_else(|| Exercise::new(&usual, String::new(), Sex::Female));
    let wanted = [study.selection.region.as_deref(), Some(&exercise.region)];
    let region = wanted.into_iter().filter_map(|key| data.find(key?)).find(|region| regions.contains(region));
    exercise.region = region.or(regions.first().copied()).map_or("", |region| data.key(region)).to_owned();
    exercise.sex = [study.selection.sex, exercise.sex].into_iter().find(|sex| sexes.contains(sex)).unwrap_or(sexes[0]);
    exercise
}

#[component]
pub fn ExerciseDialog() -> impl IntoView {
    let store = use_store();
    let draft = RwSignal::new(untrack(|| store.of_examiner(proposed)));
    let case = Memo::new(move |_| {
        draft.with(|own| Some(Case { region: store.data().find(&own.region)?, sex: own.sex, age: own.age }))
    });
    let possible = Memo::new(move |_| {
        let can_ask =
            |task: &Task| case.get().is_some_and(|case| store.of_examiner(|own| own.question(*task, case).is_some()));
        Task::ALL.iter().copied().filter(can_ask).collect::<Vec<_>>()
    });
    let exercise = Memo::new(move |_| {
        let tasks = possible.get().into_iter().filter(|task| draft.read().tasks.contains(task)).collect();
        Exercise { tasks, ..draft.get() }
    });
    let task = move |task: Task| {
        let choose = move |is_on: bool| {
            draft.update(|draft| {
                draft.tasks.retain(|own| *own != task);
                if is_on {
                    draft.tasks.push(task);
                }
            });
        };
        view! { <Checkbox label=words(task) value=Binding::new(move || draft.read().tasks.contains(&task), choose) /> }
    };
    let lacking =
        move || if possible.read().is_empty() { msg!("exercise-impossible") } else { msg!("exercise-choose") };
    let lacking = move || view! { <p class="hint">{move || store.text().get(lacking())}</p> };
    view! {
        <Modal title=t!("exercise-set")>
            <div class="stack">
                <p>{t!("exercise-about")}</p>
                <Whom draft />
                <fieldset class="choices">
                    <legend>{t!("exercise-steps")}</legend>
                    <For each=move || possible.get() key=|task| *task children=task />
                </fieldset>
                <Show when=move || !exercise.read().tasks.is_empty() fallback=lacking>
                    <Shared exercise />
                </Show>
            </div>
        </Modal>
    }
}

#[component]
fn Whom(draft: RwSignal<Exercise>) -> impl IntoView {
    let store = use_store();
    let value = Binding::from(draft);
    let regions = move || region_options(&store.data(), store.of_examiner(|own| own.regions()), store.text());
    let chosen = move || {
        let data = store.data();
        data.find(&draft.read().region).map(|region| store.text().region_of(&data, region)).unwrap_or_default()
    };
    let sexes = move || options_of(&store.of_examiner(|own| own.sexes()), store.text());
    let sex = value.field(|own| &mut own.sex);
    let sex = sex.map(|sex| sex.name().to_owned(), |name| Sex::from_name(&name));
    let ages = move || {
        let (ages, width) = store.of_examiner(|own| (own.ages(), own.width()));
        ages.into_iter().map(|age| (age.to_string(), AgeGroup::span(age, width).to_string())).collect::<Options>()
    };
    let age = value.field(|own| &mut own.age).map(|age| age.to_string(), |name| name.parse().ok());
    view! {
        <div class="fields">
            <Picker label=t!("column-region") options=regions chosen on_pick=move |key| draft.write().region = key />
            <Menu label=t!("column-sex") options=sexes value=sex />
            <Menu label=t!("exercise-cohort") options=ages value=age />
            <ChoiceMenu label=t!("exercise-variety") value=value.field(|own| &mut own.variety) />
        </div>
    }
}

#[component]
fn Shared(exercise: Memo<Exercise>) -> impl IntoView {
    let store = use_store();
    let shared = Memo::new(move |_| of_sharing(store, |own| own.exercise(&exercise.read())));
    let link = link_to(shared);
    view! {
        <CopyableLink link name=msg!("exercise-link") />
        <Length link />
        <p class="muted" hidden=move || !is_long(link)>
            {t!("exercise-long")}
        </p>
        <p class="hint">{t!("exercise-practice")}</p>
        <a class="link" href=link target="_blank" rel="noopener" hidden=move || link.read().is_none()>
            {t!("exercise-try")}
        </a>
        <QrCode link />
        <Fold summary=t!("share-as-file") open=move || link.read().is_none()>
            <Hosted shared />
        </Fold>
    }
}
