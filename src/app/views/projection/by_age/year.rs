//! The projected year, on a slider that can play.

use std::time::Duration;

use leptos::prelude::*;

use super::Projections;
use crate::app::browser::{after_paint, sleep, spawn};
use crate::app::components::Button;

const YEAR_SHOWN: Duration = Duration::from_millis(180);

#[component]
pub fn YearSlider(projections: Projections) -> impl IntoView {
    let Projections { store, passing, year, .. } = projections;
    let limits = Memo::new(move |_| projections.main().map_or([0, 0], |main| [main.base.year, main.last_year()]));
    // Which press is playing, so that a quick second one does not play twice as fast.
    let (playing, presses) = (RwSignal::new(None::<u32>), StoredValue::new(0));
    // History takes only the year that the slider comes to rest on.
    let rest = move || {
        playing.try_set(None);
        if let Some(Some(year)) = passing.try_get_untracked() {
            store.select(|selection| selection.year = Some(year));
            passing.set(None);
        }
    };
    on_cleanup(move || _ = passing.try_set(None));
    let play = move |()| {
        if playing.get().is_some() {
            return rest();
        }
        presses.update_value(|count| *count += 1);
        let (press, [first, last]) = (Some(presses.get_value()), limits.get());
        let from = if year.get() < last { year.get() + 1 } else { first };
        playing.set(press);
        spawn(async move {
            for year in from..=last {
                passing.set(Some(year));
                after_paint().await;
                sleep(YEAR_SHOWN).await;
                if playing.try_get_untracked() != Some(press) {
                    return;
                }
            }
            rest();
        });
    };
    let moved = move |event| {
        playing.set(None);
        passing.set(event_target_value(&event).parse().ok());
    };
    let is_playing = move || playing.get().is_some();
    let name =
        Signal::derive(move || store.text().get(if is_playing() { msg!("ahead-pause") } else { msg!("ahead-play") }));
    let look = Signal::derive(move || if is_playing() { "❚❚" } else { "▶\u{fe0e}" }.to_owned());
    // The value follows the limits, which would otherwise cut it off.
    let value = move || limits.with(|_| year.get().to_string());
    view! {
        <div class="years">
            <Button label=look name look="icon" on_press=play />
            <input
                type="range"
                aria-label=t!("ahead-year")
                min=move || limits.get()[0].to_string()
                max=move || limits.get()[1].to_string()
                step="1"
                prop:value=value
                on:input=moved
                on:change=move |_| rest()
            />
            <strong aria-hidden="true">{move || year.get().to_string()}</strong>
        </div>
    }
}
