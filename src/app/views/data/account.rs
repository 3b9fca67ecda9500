//! What became of each number of a file.

use leptos::either::Either;
use leptos::prelude::*;

use super::FEW_FILES;
use super::excerpt::{Excerpt, ExcerptTable};
use super::file::{File, first_row_of};
use crate::app::browser::spawn;
use crate::app::components::{Button, Fold, Hint};
use crate::app::store::{intake, use_store, words};
use crate::import::{CellRange, Fate};
use crate::tables::account::{Entry, address, by_fate};

const MOST_RANGES: usize = 5;
const MOST_UNEXPLAINED_RANGES: usize = 30;

#[component]
pub fn FateBadge(fate: Fate) -> impl IntoView {
    view! { <span class=format!("badge fate-{}", fate.name())>{words(fate)}</span> }
}

#[component]
pub fn Account(file: File) -> impl IntoView {
    let store = use_store();
    let entries =
        Memo::new(move |_| file.input.get().map(|input| by_fate(&input.findings().account)).unwrap_or_default());
    let summary = move || {
        let numbers = entries.read().iter().fold(0, |sum: usize, entry| sum.saturating_add(entry.cells));
        store.say(&notice!("data-account").count("count", numbers))
    };
    let is_open = move || {
        entries.read().iter().any(|entry| entry.fate == Fate::Unexplained)
            || store.study.read().inputs().len() <= FEW_FILES
    };
    let excerpt = RwSignal::new(None);
    let show = Callback::new(move |(sheet, range): (String, CellRange)| {
        let Some(dropped) = file.dropped.get() else { return };
        excerpt.set(None);
        if dropped.preview.sheet.as_deref().unwrap_or_default() == sheet
            && first_row_of(range, &dropped.preview).is_some()
        {
            return file.point_at(range);
        }
        spawn(async move {
            let preview = intake::look_at(store, dropped, sheet.clone()).await;
            excerpt.try_set(preview.map(|preview| Excerpt { sheet, range, preview }));
        });
    });
    // Without its file, as in a shared study, there is no way to show a range.
    let lines = move || {
        let on_show = file.dropped.read().is_some().then_some(show);
        entries.get().into_iter().map(|entry| view! { <Line entry on_show /> }).collect_view()
    };
    let is_corrected = move || file.input.get().is_some_and(|input| !input.hand().corrections.is_empty());
    view! {
        <Show when=move || !entries.read().is_empty()>
            <Fold summary open=is_open>
                <div class="stack">
                    <ul class="lines account">{lines}</ul>
                    <Hint when=is_corrected look="muted" words=t!("data-account-before") />
                    {move || excerpt.get().map(|excerpt| view! { <ExcerptTable excerpt /> })}
                </div>
            </Fold>
        </Show>
    }
}

#[component]
fn Line(entry: Entry, on_show: Option<Callback<(String, CellRange)>>) -> impl IntoView {
    let text = use_store().text();
    let is_doubtful = entry.fate == Fate::Unexplained;
    let most = if is_doubtful { MOST_UNEXPLAINED_RANGES } else { MOST_RANGES };
    let has_more = entry.ranges.len() > most;
    let mut last_sheet = String::new();
    let place = |(sheet, range): (String, CellRange)| {
        let is_other_sheet = std::mem::replace(&mut last_sheet, sheet.clone()) != sheet;
        let heading = is_other_sheet.then(|| view! { <span>{format!("{sheet}:")}</span> });
        let label = address(range);
        let cells = match on_show {
            Some(show) => {
                let name = text.notice(&notice!("data-account-show").text("range", &label));
                Either::Left(
                    view! { <Button label name look="link" on_press=move |()| show.run((sheet.clone(), range)) /> },
                )
            }
            None => Either::Right(view! { <span>{label}</span> }),
        };
        (heading, cells)
    };
    let places = entry.ranges.into_iter().take(most).map(place).collect_view();
    view! {
        <li class:doubtful=is_doubtful>
            <span class="fate">
                <FateBadge fate=entry.fate />
            </span>
            <strong>{text.number(entry.cells as f64, 0)}</strong>
            <p class="where">{places} {has_more.then_some("…")}</p>
        </li>
    }
}
