//! A spline through the observed rates.

use leptos::prelude::*;

use super::{Wanted, of_schedule};
use crate::app::components::{Chart, ChoiceMenu, Notices, TextField, parse_number};
use crate::app::store::use_store;
use crate::charts::figures::curves as figures;
use crate::methods::spline::Interpolation;
use crate::model::Notice;

/// Slopes are typed as rates are shown, per 100.
fn slopes_in(typed: &str) -> Option<Vec<f64>> {
    typed.split([' ', ';']).filter(|slope| !slope.is_empty()).map(|slope| Some(parse_number(slope)? / 100.0)).collect()
}

#[component]
pub fn Splines(wanted: Wanted) -> impl IntoView {
    let store = use_store();
    let kind = store.showing::<Interpolation>();
    let typed = RwSignal::new(String::new());
    let takes_slopes = move || matches!(kind.get(), Interpolation::Clamped | Interpolation::Hermite);
    let spline = move || {
        let observed = wanted.get()?;
        let slopes = slopes_in(&typed.read()).filter(|_| takes_slopes()).unwrap_or_default();
        let spline = kind.get().through(observed.schedule.x(), observed.schedule.rates(), &slopes)?;
        Ok::<_, Notice>((observed, spline))
    };
    let figure = move || {
        let (observed, spline) = spline().ok()?;
        Some(of_schedule(store, observed.subject, |focus| {
            figures::interpolated(focus, &observed, focus.text.get(kind.get()), spline)
        }))
    };
    let check = move |typed: String| slopes_in(&typed).is_none().then(|| store.text().get(msg!("slopes-fault")));
    view! {
        <Chart figure />
        <Notices notices=move || Vec::from_iter(spline().err()) />
        <div class="tools">
            <ChoiceMenu label=t!("setting-spline") value=kind />
            <Show when=takes_slopes>
                <TextField label=t!("setting-slopes") hint=t!("automatic") value=typed.into() check />
            </Show>
        </div>
    }
}
