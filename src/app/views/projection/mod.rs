//! Regions projected forward, the age profiles of migrants, and scenarios of both.

mod asnm;
mod by_age;
mod profiles;
mod scenarios;

use leptos::prelude::*;

pub use self::asnm::Asnm;
pub use self::by_age::ByAge;
use self::profiles::Profiles;
use self::scenarios::ScenarioEditor;
use crate::app::components::{Later, Piece, Tabs};
use crate::app::store::decisions::showing::{ProjectionTab, Showing, projection_tab};
use crate::app::store::{Binding, use_store};

#[component]
pub fn ProjectionView() -> impl IntoView {
    let store = use_store();
    let shown = Memo::new(move |_| projection_tab(&store.study.read(), &store.data()));
    let tab =
        Binding::new(move || shown.get(), move |tab: ProjectionTab| store.select(|selection| tab.choose(selection)));
    view! {
        <div class="lead">
            <Tabs value=tab />
            <Later piece=Piece::ByAge when=move || tab.get().is_by_age() />
            <Later piece=Piece::Asnm when=move || tab.get() == ProjectionTab::Regions />
            <Show when=move || tab.get() == ProjectionTab::Profiles>
                <Profiles />
            </Show>
            <Show when=move || tab.get() == ProjectionTab::Scenarios>
                <ScenarioEditor />
            </Show>
        </div>
    }
}
